/** Sound runs of Enzo print a few at most, and those that are stuck on one print this many in a second. */
const MANY = 10_000;

/** Counts the NaNs in a run's log. */
export class NanFlood {
  private count = 0;

  write(chunk: Buffer): void {
    if (!this.isFlooded) this.count += chunk.toString('latin1').match(/\bnan\b/gi)?.length ?? 0;
  }

  get isFlooded(): boolean {
    return this.count >= MANY;
  }
}
