import * as z from 'zod';

const faultSchema = z.enum(['change', 'base', 'gold', 'machine', 'settings']);
export type Fault = z.infer<typeof faultSchema>;

/** A place in the checkout, such as a compiler error's. `file` is relative to its root. */
const sourceNoteSchema = z.object({
  file: z.string(),
  line: z.number().int(),
  message: z.string(),
});
export type SourceNote = z.infer<typeof sourceNoteSchema>;

/** Something expected that went wrong: its cause, whose fault it is, and what to do. */
export const problemSchema = z.object({
  message: z.string(),
  fault: faultSchema.optional(),
  remedy: z.string().optional(),
  /** Another program's own words, such as the end of a log. */
  log: z.string().optional(),
  sourceNotes: z.array(sourceNoteSchema).optional(),
});
export type Problem = z.infer<typeof problemSchema>;

/** An expected failure, and not a bug in enzo-test. It is shown with its remedy and without a stack. */
export class ExpectedError extends Error {
  readonly problem: Problem;

  constructor(message: string, remedy?: string, details: Partial<Problem> = {}) {
    super(message);
    this.problem = { ...details, message, remedy };
  }

  static of(problem: Problem): ExpectedError {
    return new ExpectedError(problem.message, problem.remedy, problem);
  }
}

/** The options or the settings are at fault. */
export class UsageError extends ExpectedError {
  constructor(message: string, remedy: string, details?: Partial<Problem>) {
    super(message, remedy, { ...details, fault: 'settings' });
  }
}

export class MachineError extends ExpectedError {
  constructor(message: string, remedy: string, details?: Partial<Problem>) {
    super(message, remedy, { ...details, fault: 'machine' });
  }
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

export const FULL_DISK = 'Free some space, or choose another disk with --output-dir and --store.';
const NO_ACCESS = 'Correct its permissions, or choose another folder.';
const NOT_A_FOLDER =
  'Move the file or the broken link that is in the way, or choose another folder.';
const DANGLING_LINK = {
  cause: 'A folder cannot be made; its path may contain a broken symlink',
  remedy: 'Repair the symlink, or choose another folder.',
};
const SYSTEM_ERRORS: Record<string, { cause: string; remedy: string } | undefined> = {
  ENOSPC: { cause: 'The disk is full', remedy: FULL_DISK },
  EDQUOT: { cause: 'The disk quota is used up', remedy: FULL_DISK },
  EACCES: { cause: 'Access is denied', remedy: NO_ACCESS },
  EPERM: { cause: 'Access is denied', remedy: NO_ACCESS },
  EROFS: { cause: 'The file system is read-only', remedy: 'Choose a folder that can be written.' },
  ELOOP: {
    cause: 'A symlink points back to itself',
    remedy: 'Repair the symlink, or choose another folder.',
  },
  ENAMETOOLONG: {
    cause: 'A name is too long for the file system',
    remedy: 'Choose a shorter one.',
  },
  ENOTDIR: { cause: 'A part of the path is a file and not a folder', remedy: NOT_A_FOLDER },
  EEXIST: { cause: 'A part of the path is a file and not a folder', remedy: NOT_A_FOLDER },
};

/** The problem behind an error, or undefined if the error is a bug. */
export function expectedProblem(error: unknown): Problem | undefined {
  if (error instanceof ExpectedError) return error.problem;
  const isDanglingLink =
    errorCode(error) === 'ENOENT' && (error as { syscall?: string }).syscall === 'mkdir';
  const known = isDanglingLink ? DANGLING_LINK : SYSTEM_ERRORS[errorCode(error) ?? ''];
  if (!known) return undefined;
  return {
    message: `${known.cause} (${messageOf(error)}).`,
    fault: 'machine',
    remedy: known.remedy,
  };
}

/** The problem behind an error. A bug is rethrown. */
export function problemUnlessBug(error: unknown): Problem {
  const problem = expectedProblem(error);
  if (problem) return problem;
  throw error;
}

export function orProblem<T>(work: Promise<T>): Promise<T | Problem> {
  return work.catch(problemUnlessBug);
}

/** Undefined where the work fails for an expected cause. */
export function unlessProblem<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => void problemUnlessBug(error));
}

const REPORT_THE_BUG = 'This is a bug in enzo-test. Please report it with the lines shown.';

export const isOurBug = ({ remedy }: Partial<Problem>): boolean => remedy === REPORT_THE_BUG;

/** Any error as a problem; a bug keeps its stack. */
export function problemOf(error: unknown): Problem {
  return (
    expectedProblem(error) ?? {
      message: `Internal error: ${messageOf(error)}`,
      remedy: REPORT_THE_BUG,
      log: error instanceof Error ? error.stack : undefined,
    }
  );
}
