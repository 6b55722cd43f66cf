export const EXIT = { pass: 0, fail: 1, couldNotStart: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
