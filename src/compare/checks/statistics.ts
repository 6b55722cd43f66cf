import { idFieldOf, ownName } from '../dataset/particles.js';
import { layoutOf } from '../dataset/snapshot.js';
import type { FieldSummary, OutputSummary } from '../dataset/summary.js';
import { measure, type Difference, type Measure } from './difference.js';
import type { OutputPair } from './pairs.js';
import { positionSpan, scaleOf } from './scale.js';
import { compareSignatures, strayParticle } from './signatures.js';

export function fieldOf(output: OutputSummary, name: string): FieldSummary | undefined {
  return output.fields.find((field) => field.name === name);
}

export function compareAllStatistics(pairs: readonly OutputPair[]): Difference[] {
  const fields = pairs.flatMap((pair) => [...pair.gold.fields, ...pair.run.fields]);
  const names = new Set(fields.map(({ name }) => name));
  return [...names].sort().map((name) => compareStatistics(name, pairs));
}

/** What the digests and statistics of all outputs show of one field. */
export function compareStatistics(name: string, pairs: readonly OutputPair[]): Difference {
  const measures: Measure[] = [];
  let firstDiffering: number | undefined;
  let singlePrecision = false;
  let remark: string | undefined;
  for (const pair of pairs) {
    const [gold, run] = [fieldOf(pair.gold, name), fieldOf(pair.run, name)];
    const { output } = pair;
    const mismatch = mismatchOf(gold, run, pair.run.name);
    if (mismatch) {
      firstDiffering ??= output;
      return { name, field: name, differs: true, measures, firstDiffering, mismatch };
    }
    if (!gold || !run || areIdentical(pair, gold, run)) continue;
    if (dependsOnGrids(gold) && !haveSameGrids(pair)) {
      remark = 'It depends on the layout of grids, and was left out where that differs.';
      continue;
    }
    firstDiffering ??= output;
    singlePrecision ||= !gold.integer && Math.min(gold.bytes, run.bytes) <= 4;
    measures.push(...measuresOf(pair, gold, run).map((found) => ({ ...found, output })));
  }
  const differs = firstDiffering !== undefined;
  return { name, field: name, differs, measures, firstDiffering, singlePrecision, remark };
}

export function areIdentical(pair: OutputPair, gold: FieldSummary, run: FieldSummary): boolean {
  const ids = idFieldOf(gold.name);
  const sameCount = gold.name !== ids || pair.gold.particles[ids] === pair.run.particles[ids];
  return sameCount && gold.digest === run.digest && gold.min === run.min && gold.max === run.max;
}

/**
 * Values that say something else once the grids are cut differently: a checkpoint's arrays, an
 * active particle's level, and AvgElec, which Enzo writes with another array's strides.
 */
export function dependsOnGrids({ name, kind }: Pick<FieldSummary, 'name' | 'kind'>): boolean {
  return kind === 'restart' || /^(AvgElec[012]|level)$/.test(ownName(name));
}

export function haveSameGrids({ gold, run }: OutputPair): boolean {
  return gold.mesh.digest === run.mesh.digest && gold.mesh.grids === run.mesh.grids;
}

function mismatchOf(
  gold: FieldSummary | undefined,
  run: FieldSummary | undefined,
  output: string,
): string | undefined {
  if (!gold) return run && `The field has appeared: ${output} has it, and gold does not.`;
  if (!run) return `The field has disappeared: gold has it, and ${output} does not.`;
  if (layoutOf(gold) !== layoutOf(run)) return `The field has another shape in ${output}.`;
  if (gold.integer !== run.integer)
    return `The field holds ${run.integer ? 'whole' : 'real'} numbers in ${output}, and gold's does not.`;
  if (gold.nonFinite === run.nonFinite) return undefined;
  return `${output} has ${run.nonFinite} values that are not finite; gold has ${gold.nonFinite}.`;
}

function measuresOf(pair: OutputPair, gold: FieldSummary, run: FieldSummary): Measure[] {
  if (gold.name === idFieldOf(gold.name)) {
    const [before, after] = [pair.gold.particles[gold.name]!, pair.run.particles[gold.name]!];
    return [
      measure('number of particles', 'overall', after - before, Math.max(before, after)),
      measure('set of particle ids', 'local', 1, 1),
    ];
  }
  const scale = scaleOf(gold, pair.gold, run);
  const { overall, local } = scale;
  const ids = idFieldOf(gold.name);
  const hasSameParticles =
    gold.kind === 'particle' &&
    !gold.integer &&
    fieldOf(pair.gold, ids)?.digest === fieldOf(pair.run, ids)?.digest;
  const period = positionSpan(gold.name, pair.gold.domain)?.width;
  return [
    measure('minimum', 'local', run.min - gold.min, local),
    measure('maximum', 'local', run.max - gold.max, local),
    measure('mean', 'overall', run.volumeMean - gold.volumeMean, overall),
    measure('mean magnitude', 'overall', run.meanMagnitude - gold.meanMagnitude, overall),
    ...gold.moments.map((moment, axis) => {
      const name = gold.kind === 'particle' ? 'moment over ids' : `moment along ${'xyz'[axis]}`;
      return measure(name, 'overall', run.moments[axis]! - moment, overall);
    }),
    ...compareSignatures(gold, run, scale),
    ...(hasSameParticles
      ? strayParticle(gold, run, { count: pair.gold.particles[ids]!, period, scale })
      : []),
  ];
}
