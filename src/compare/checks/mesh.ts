import type { Check } from '../check.js';
import { intersection, product } from '../dataset/box.js';
import type { Mesh } from '../dataset/mesh.js';
import type { OutputSummary } from '../dataset/summary.js';
import type { OutputPair } from './pairs.js';

/** Says how two outputs differ in their domain, if they do. Their cells then cannot be paired. */
export function domainChange({ gold, run }: OutputPair): string | undefined {
  const refined = gold.mesh.levelCells.length > 1 && run.mesh.levelCells.length > 1;
  const describe = ({ domain: { rank, cells, left, right, refineBy } }: OutputSummary): string =>
    `${cells.slice(0, rank).join(' × ')} cells from (${left.join(', ')}) to (${right.join(', ')})` +
    (refined ? `, refined by ${refineBy}` : '');
  if (describe(gold) === describe(run)) return undefined;
  return `The root grid has ${describe(run)}; gold's has ${describe(gold)}.`;
}

/** Another mesh is reported, but fails only under --bitwise. Another root grid always fails. */
export function checkMesh(
  pairs: readonly OutputPair[],
  last: { gold: Mesh; run: Mesh } | undefined,
  bitwise: boolean,
): Check {
  const base = { name: 'mesh', basis: 'gold' } as const;
  const moved = pairs.find(domainChange);
  if (moved) {
    const message = domainChange(moved);
    return { ...base, passed: false, size: 'different', message, since: moved.run.name };
  }
  const changed = pairs.filter(({ gold, run }) => gold.mesh.digest !== run.mesh.digest);
  const shown = changed.at(-1);
  if (!shown) return { ...base, passed: true, size: 'identical' };

  const describe = ({ mesh }: OutputSummary): string =>
    `${mesh.leafCells} leaf cells down to level ${mesh.levelCells.length - 1}`;
  const error = changed.reduce(
    (share, pair) => Math.max(share, leastShareMoved(pair)),
    last ? shareMoved(last.gold, last.run) : 0,
  );
  return {
    ...base,
    passed: !bitwise,
    size: 'different',
    since: changed[0]!.run.name,
    message: `Other cells are refined: ${shown.run.name} has ${describe(shown.run)}, and gold has ${describe(shown.gold)}.`,
    ...(bitwise && error > 0 && { error, limit: 0, measure: 'fraction of the domain' }),
  };
}

/** The largest fraction of the domain that one level covers on one side only. */
function shareMoved(gold: Mesh, run: Mesh): number {
  const deeper = gold.levelCells.length > run.levelCells.length ? gold : run;
  const oneSided = deeper.levelCells.map(
    (_, level) => (gold.levelCells[level] ?? 0) + (run.levelCells[level] ?? 0),
  );
  for (const patch of run.patches) {
    for (const other of gold.touching(patch.level, patch)) {
      oneSided[patch.level]! -= 2 * product(intersection(patch, other).size);
    }
  }
  return Math.max(...oneSided.map((cells, level) => cells * deeper.cellShare(level)));
}

/** The same for an earlier output, as far as its counts of cells can tell. */
function leastShareMoved({ gold, run }: OutputPair): number {
  const shares = ({ mesh, domain }: OutputSummary): number[] =>
    mesh.levelCells.map(
      (cells, level) => cells / product(domain.cells) / domain.refineBy ** (domain.rank * level),
    );
  const [before, after] = [shares(gold), shares(run)];
  const deeper = before.length > after.length ? before : after;
  return Math.max(
    ...deeper.map((_, level) => Math.abs((after[level] ?? 0) - (before[level] ?? 0))),
  );
}
