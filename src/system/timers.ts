/** Node's timers wrap around beyond this. */
const LONGEST_MILLISECONDS = 2 ** 31 - 1;

/** A time limit as a timer can take it. */
export function timerMilliseconds(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), LONGEST_MILLISECONDS);
}
