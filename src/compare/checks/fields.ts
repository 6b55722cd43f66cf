import type { RunRecord } from '../dataset/run-record.js';
import { isOnMesh } from '../dataset/snapshot.js';
import { compareCells, type ComparedField } from './cells.js';
import type { Difference, Measure } from './difference.js';
import { limitsFor, type Rules } from './limits.js';
import { domainChange } from './mesh.js';
import type { OutputPair } from './pairs.js';
import { compareParticles } from './particles.js';
import { compareProjections } from './projections.js';
import { scaleOf } from './scale.js';
import {
  areIdentical,
  compareAllStatistics,
  dependsOnGrids,
  fieldOf,
  haveSameGrids,
} from './statistics.js';

/** Measures every field of either side. Data is read only for those whose digests differ. */
export function compareFields(
  gold: RunRecord,
  run: RunRecord,
  pairs: readonly OutputPair[],
  rules: Rules,
): Difference[] {
  const differences = compareAllStatistics(pairs);
  const last = pairs.at(-1)!;
  const subjects = domainChange(last)
    ? []
    : differences.flatMap((difference) => subjectOf(difference, last, rules) ?? []);
  const where = (test: (field: ComparedField['field']) => boolean): ComparedField[] =>
    subjects.filter(({ field }) => test(field));
  const [inCells, ofParticles] = [
    where(({ kind }) => kind === 'cell'),
    where(({ kind }) => kind === 'particle'),
  ];
  const details = new Map([
    ...compareCells(gold.last, run.last, where(isOnMesh)),
    ...compareParticles(gold.last, run.last, ofParticles),
  ]);
  const projections = compareProjections(gold.last, run.last, inCells);

  const { output } = last;
  return differences.map((difference) => {
    const detail = details.get(difference.name);
    if (!detail) return difference;
    const matched = ofParticles.some(({ field }) => field.name === difference.name);
    // Matched particles say all that their statistics do, and cells more than a signature's blocks.
    const isOutdone = ({ reach }: Measure): boolean =>
      reach !== 'sign' && (matched || reach === 'relative');
    const statistics = difference.measures.filter(
      (found) => found.output !== output || !isOutdone(found),
    );
    const added = [...detail.measures, ...(projections.get(difference.name) ?? [])];
    const measures = [...added.map((found) => ({ ...found, output })), ...statistics];
    return { ...difference, ...detail, measures };
  });
}

function subjectOf(
  difference: Difference,
  last: OutputPair,
  rules: Rules,
): ComparedField | undefined {
  const [gold, run] = [fieldOf(last.gold, difference.name), fieldOf(last.run, difference.name)];
  if (!gold || !run || difference.mismatch || areIdentical(last, gold, run)) return undefined;
  if (dependsOnGrids(gold) && !haveSameGrids(last)) return undefined;
  const scale = scaleOf(gold, last.gold, run);
  const { allowed } = limitsFor(difference.name, rules);
  const threshold = Math.min(allowed.overall * scale.overall, allowed.local * scale.local) || 0;
  return { field: { ...run, min: gold.min }, scale, threshold };
}
