import type { Measure } from '../checks/difference.js';
import type { OutputPair } from '../checks/pairs.js';
import { compareStatistics } from '../checks/statistics.js';
import type { Moment } from '../results/plots.js';

const MOST_MOMENTS = 200;

/** A field's error in each output, as far as its statistics show it. Of too many, the worst. */
export function historyOf(field: string, pairs: readonly OutputPair[]): Moment[] {
  const moments = pairs.map((pair): Moment => {
    const { differs, measures } = compareStatistics(field, [pair]);
    const largest = (wanted: Measure['reach']): number =>
      Math.max(0, ...measures.filter(({ reach }) => reach === wanted).map(({ error }) => error));
    const { time } = pair.run;
    return differs ? { time, overall: largest('overall'), local: largest('local') } : { time };
  });
  const stride = Math.ceil(moments.length / MOST_MOMENTS);
  const sizeOf = ({ overall = -1, local = -1 }: Moment): number => Math.max(overall, local);
  return Array.from({ length: Math.ceil(moments.length / stride) }, (_, group) =>
    moments
      .slice(group * stride, (group + 1) * stride)
      .reduce((worst, next) => (sizeOf(next) >= sizeOf(worst) ? next : worst)),
  );
}
