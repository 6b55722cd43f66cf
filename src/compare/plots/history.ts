import type { Measure } from '../checks/difference.js';
import type { OutputPair } from '../checks/pairs.js';
import { compareStatistics } from '../checks/statistics.js';
import type { OutputErrors } from './plots.js';

const MOST_MOMENTS = 200;

/** A field's error in each output, as far as its statistics show it. Of too many, the worst and `reported`. */
export function historyOf(
  field: string,
  pairs: readonly OutputPair[],
  reported?: string,
): OutputErrors[] {
  const moments = pairs.map((pair): OutputErrors => {
    const { differs, measures, mismatch } = compareStatistics(field, [pair]);
    const largest = (...wanted: Measure['reach'][]): number =>
      Math.max(
        0,
        ...measures.filter(({ reach }) => wanted.includes(reach)).map(({ error }) => error),
      );
    const { name, time } = pair.run;
    if (mismatch || !differs) return { name, time, mismatch };
    const relative = largest('relative', 'faint', 'sign');
    return { name, time, overall: largest('overall'), local: largest('local'), relative };
  });
  const stride = Math.ceil(moments.length / MOST_MOMENTS);
  const sizeOf = ({
    name,
    mismatch,
    overall = -1,
    local = -1,
    relative = -1,
  }: OutputErrors): number =>
    name === reported ? Infinity : mismatch ? Number.MAX_VALUE : Math.max(overall, local, relative);
  return Array.from({ length: Math.ceil(moments.length / stride) }, (_, group) =>
    moments
      .slice(group * stride, (group + 1) * stride)
      .reduce((worst, next) => (sizeOf(next) >= sizeOf(worst) ? next : worst)),
  );
}
