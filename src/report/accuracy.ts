import type { Accuracy } from '../compare/check.js';
import type { TestResult } from '../judge/results/results.js';
import { groupBy } from '../system/group-by.js';
import { figure } from './checks.js';

/** Distances that differ by less than this share are the same. */
const SAME = 1e-6;

function changeOf({ gold, new: found }: Accuracy): { way?: 'closer' | 'further'; by: string } {
  const change = Math.abs(found / gold - 1);
  if (found === gold || change < SAME) return { by: '' };
  const by = gold > 0 ? ` by ${figure(100 * change)}%` : '';
  return { way: found < gold ? 'closer' : 'further', by };
}

/** Such as `closer by 12%`. */
export function describeAccuracy(accuracy: Accuracy): string {
  const { way = 'as close', by } = changeOf(accuracy);
  return way + by;
}

const LEADS = { closer: 'Closer to', further: 'Further from' };

/** What tells a fix from a bug: a sentence for each way in which some quantities moved. */
export function accuracySentences({ accuracy = [] }: TestResult): string[] {
  const ways = groupBy(accuracy, (one) => changeOf(one).way ?? '');
  return (['closer', 'further'] as const).flatMap((way) => {
    const moved = ways.get(way)?.map((one) => one.quantity + changeOf(one).by);
    return moved ? `${LEADS[way]} the exact solution than gold: ${moved.join(', ')}.` : [];
  });
}

/** The same in a few words, if all quantities that moved agree. */
export function accuracyClause({ accuracy = [] }: TestResult): string {
  const [way, ...others] = new Set(accuracy.flatMap((one) => changeOf(one).way ?? []));
  return way && others.length === 0
    ? `; ${LEADS[way].toLowerCase()} the exact solution than gold`
    : '';
}
