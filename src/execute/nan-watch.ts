import type { Check } from '../compare/check.js';
import type { Examiner } from './workers/workers.js';

/** Looks at the newest output of a run that is still going. One NaN makes it red, however it ends. */
export class NanWatch {
  /** The failed checks, once there are any. */
  found: Check[] = [];
  private seen?: string;

  constructor(
    private readonly examiner: Examiner,
    private readonly folder: string,
  ) {}

  /** An output that cannot be read yet shows nothing; all are read again when the run ends. */
  readonly look = async (): Promise<boolean> => {
    const task = { runFolder: this.folder, after: this.seen };
    const newest = await this.examiner.checkNewest(task).catch(() => undefined);
    this.seen = newest?.name ?? this.seen;
    this.found = newest?.checks.filter(({ size }) => size === 'not finite') ?? [];
    return this.found.length > 0;
  };
}
