/** The N of a tag gold-standard-vN, and NaN for any other name. */
export function goldNumber(tag: string): number {
  return Number(/^gold-standard-v(\d+)$/.exec(tag)?.[1] ?? NaN);
}

export const isGoldTag = (name: string): boolean => !Number.isNaN(goldNumber(name));
