import type { Probe } from '../enzo/catalog/test-case.js';
import { isSoughtId } from '../enzo/catalog/test-ids.js';
import { isRed, type Results } from '../judge/results/results.js';
import { plural } from './plain-text.js';

/** What a search that found nothing adds to a green verdict, with its semicolon. */
export function seekClause({ seek, tests }: Pick<Results, 'seek' | 'tests'>): string {
  if (!seek || tests.some(isRed)) return '';
  if (seek.stopped) return '; it was stopped before its search had ended';
  if (seek.unknown) return '; no run was sought';
  if (seek.runs === 0) return seek.isOutOfReach ? '; no way to reach the change was found' : '';
  const runs = plural(seek.runs, 'generated run');
  const doubtful = seek.doubtful > 0 && `${seek.doubtful} differed, but not reliably`;
  if (seek.reaching > 0)
    return `; changed lines ran without effect in ${seek.reaching} of ${runs}${doubtful ? `, and ${doubtful}` : ''}`;
  if (doubtful) return `; of ${runs}, ${doubtful}`;
  return tests.some(({ id }) => isSoughtId(id)) ? '' : `; none of ${runs} reached the change`;
}

/** Such as `Hydro/Tube.enzo with HydroMethod = 2, for 3 cycles on 2 ranks`. */
export function describeCandidate({
  problem,
  set,
  cycles,
  ranks,
}: Omit<Probe, 'name' | 'reaches'>): string {
  const settings = Object.entries(set).map((setting) => setting.join(' = '));
  const run = settings.length > 0 ? `${problem} with ${settings.join(', ')},` : problem;
  return `${run} for ${plural(cycles, 'cycle')}${ranks > 1 ? ` on ${ranks} ranks` : ''}`;
}
