import type { DroppedCandidate, Exploration } from '../judge/results/exploration.js';
import { shellCommand } from '../system/shell-words.js';
import { indented, oneLine, plural } from './plain-text.js';
import { namesOf } from './repeat.js';
import { describeCandidate } from './seek.js';

const MOST_LISTED = 10;
const HEADINGS: Record<DroppedCandidate['kind'], string> = {
  crash: 'Crashes, which may be bugs in Enzo',
  'not finite': 'Runs whose outputs were not finite',
  'does not repeat': 'Runs that were not reproducible',
  'stray memory': 'Runs that depend on uninitialised or stray memory',
  refusal: "Enzo's own refusals",
};

/** What a search ends with. `file` is where its probes went. */
export function explorationLines(found: Exploration, file: string): string[] {
  const { lines, probes, probeIds, reachedBy, tried } = found;
  const reaching = [...(reachedBy ?? []), ...probeIds];
  const compare = ['enzo-test', '--gold-ref=base', `--name=${namesOf(reaching)}`];
  const share = (count: number): string => `${((100 * count) / lines.all).toFixed(1)}%`;
  const written =
    probeIds.length > 0 ? `Added ${plural(probeIds.length, 'probe')} to ${file}` : 'Added no probe';
  const outcome = reachedBy
    ? [
        ...reachedBy.map((id) => `${id} already executes changed lines.`),
        ...(probeIds.length > 0 ? [indented(probes.trimEnd())] : []),
        `${written}. The smoke suite now executes ${lines.after} of the ${plural(lines.all, 'changed line')}.`,
        ...(reaching.length > 0
          ? [`To see whether the change moves any result: ${shellCommand(compare)}`]
          : []),
      ]
    : [
        `${written}, of ${plural(tried, 'candidate')}. The smoke suite goes from ${share(lines.before)} to ${share(lines.after)} of ${lines.all} lines.`,
      ];
  return [...mishapLines(found), ...outcome];
}

function mishapLines({ mishaps, stateFile }: Exploration): string[] {
  const lines = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const alike = mishaps.filter((one) => one.kind === kind).sort((a, b) => b.times - a.times);
    const rows = alike.slice(0, MOST_LISTED).map(({ candidate, message }) => {
      const run = describeCandidate(candidate);
      return indented(`${run}\n${indented(oneLine(message, 200))}`, '  ');
    });
    return alike.length > 0 ? [`${heading} (${alike.length}):`, ...rows] : [];
  });
  return lines.length > 0 ? [...lines, `All are listed in ${stateFile}.`, ''] : [];
}
