import { crop, forEachRow, indexIn, intersection, product, type Box } from '../dataset/box.js';
import type { Patch } from '../dataset/mesh.js';
import { perCell, type Field, type Snapshot } from '../dataset/snapshot.js';

/** Cells of one level. A plot is made block by block, so no field is ever held whole. */
export interface Block extends Box {
  readonly level: number;
  /** 1 for the cells that finer ones stand for. */
  readonly covered: Uint8Array;
}

/** One value for each cell of a patch: one such array, or one for each face or edge. */
export type Reader = (snapshot: Snapshot, patch: Patch) => Float64Array[];

/** Collects values for one plot. */
export interface Sink {
  add(block: Block, values: Float64Array): void;
}

export interface Sinks {
  readonly gold: Sink;
  readonly new: Sink;
  readonly difference: Sink;
  readonly relative?: Sink;
}

export function fieldReader(field: Field): Reader {
  return (snapshot, patch) => perCell(snapshot.onPatch(patch, field), patch, field);
}

export function forEachLeafBlock(snapshot: Snapshot, read: Reader, visit: Sink['add']): void {
  for (const patch of snapshot.mesh.patches) {
    const block = { ...patch, covered: snapshot.mesh.covered(patch.level, patch) };
    for (const values of read(snapshot, patch)) visit(block, values);
  }
}

export interface Sides {
  readonly run: Snapshot;
  readonly gold?: Snapshot;
  /** `other domain` leaves no cells to pair. */
  readonly meshes: 'same' | 'other refinement' | 'other domain';
}

/** Shows each side's leaves to the sinks, and the differences of the cells that were compared. */
export function feedSinks(
  { gold, run, meshes }: Sides,
  read: Reader,
  sinks: readonly Sinks[],
): void {
  const into =
    (side: 'gold' | 'new'): Sink['add'] =>
    (block, values) =>
      sinks.forEach((sink) => sink[side].add(block, values));
  if (!gold || meshes !== 'same') {
    forEachLeafBlock(run, read, into('new'));
    if (gold) forEachLeafBlock(gold, read, into('gold'));
  }
  if (!gold || meshes === 'other domain') return;
  forEachPairedBlock(gold, run, read, (block, expected, found) => {
    if (meshes === 'same') {
      into('gold')(block, expected);
      into('new')(block, found);
    }
    feedDifferences(block, expected, found, sinks);
  });
}

/** Differences are taken here, in full precision, so that round-off still shows. */
export function feedDifferences(
  block: Block,
  expected: Float64Array,
  found: Float64Array,
  sinks: readonly Sinks[],
): void {
  const apart = new Float64Array(found.length);
  for (let at = 0; at < apart.length; at++) apart[at] = found[at]! - expected[at]!;
  for (const { difference } of sinks) difference.add(block, apart);
  for (let at = 0; at < apart.length; at++) if (apart[at] !== 0) apart[at]! /= expected[at]!;
  for (const { relative } of sinks) relative?.add(block, apart);
}

/** Each place at the finest level that both meshes have there, as the comparison takes it. */
function forEachPairedBlock(
  gold: Snapshot,
  run: Snapshot,
  read: Reader,
  visit: (block: Block, expected: Float64Array, found: Float64Array) => void,
): void {
  for (const patch of run.mesh.patches) {
    const { level } = patch;
    const [finer, goldFiner] = [run.mesh.covered(level, patch), gold.mesh.covered(level, patch)];
    const sides = read(run, patch);
    for (const other of gold.mesh.touching(level, patch)) {
      const shared = intersection(patch, other);
      const covered = new Uint8Array(product(shared.size));
      let to = 0;
      forEachRow(shared, (y, z) => {
        const from = indexIn(patch, shared.start[0], y, z);
        for (let at = from; at < from + shared.size[0]; at++) {
          covered[to++] = finer[at]! & goldFiner[at]!;
        }
      });
      read(gold, other).forEach((expected, side) => {
        const found = crop(sides[side]!, patch, shared);
        visit({ ...shared, level, covered }, crop(expected, other, shared), found);
      });
    }
  }
}
