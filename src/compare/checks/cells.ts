import { cellAt, forEachRow, indexIn, intersection } from '../dataset/box.js';
import type { Patch } from '../dataset/mesh.js';
import { perCell, type Field, type Snapshot } from '../dataset/snapshot.js';
import { measure, PairTally, type Detail } from './difference.js';
import { MedianErrors } from './medians.js';
import type { ErrorScale } from './scale.js';

/** A field to be compared value by value. A value is affected if it is off by over `threshold`. */
export interface ComparedField {
  /** As gold has it. */
  readonly field: Field & { readonly min: number };
  readonly scale: ErrorScale;
  readonly threshold: number;
}

/**
 * Compares each place at the finest level that both meshes have there. Where one side is finer,
 * its coarser grid stands for it: Enzo keeps that at the average of the finer cells.
 */
export function compareCells(
  gold: Snapshot,
  run: Snapshot,
  subjects: readonly ComparedField[],
): Map<string, Detail> {
  const tallies = subjects.map(({ threshold }) => new PairTally<Patch>(threshold));
  const medians = subjects.map(({ field, scale }) => new MedianErrors(field, scale.overall));
  for (const patch of subjects.length > 0 ? run.mesh.patches : []) {
    const { level } = patch;
    const [finer, goldFiner] = [run.mesh.covered(level, patch), gold.mesh.covered(level, patch)];
    const volume = run.mesh.cellShare(level);
    const others = gold.mesh.touching(level, patch);
    subjects.forEach(({ field }, index) => {
      const [tally, median] = [tallies[index]!, medians[index]!];
      const sides = perCell(run.onPatch(patch, field), patch, field);
      for (const other of others) {
        const shared = intersection(patch, other);
        perCell(gold.onPatch(other, field), other, field).forEach((goldValues, side) => {
          const values = sides[side]!;
          forEachRow(shared, (y, z) => {
            const from = indexIn(patch, shared.start[0], y, z);
            const shift = indexIn(other, shared.start[0], y, z) - from;
            for (let at = from; at < from + shared.size[0]; at++) {
              if (finer[at] && goldFiner[at]) continue;
              tally.add(goldValues[at + shift]!, values[at]!, volume, patch, at);
              median.add(goldValues[at + shift]!, values[at]!, volume);
            }
          });
        });
      }
    });
  }
  return new Map(
    subjects.map(({ field, scale }, index) => {
      const detail = detailOf(tallies[index]!, scale, run);
      const measures = [...detail.measures, ...medians[index]!.measures()];
      return [field.name, { ...detail, measures }];
    }),
  );
}

function detailOf(tally: PairTally<Patch>, scale: ErrorScale, { mesh }: Snapshot): Detail {
  if (!tally.worst) return { measures: [] };
  const { place, at, gold, value } = tally.worst;
  // By volume alone, a small and finely resolved region would hardly count.
  const perCellScale = Math.max(scale.overall, tally.plainGold / tally.count);
  return {
    measures: [
      measure('mean error', 'overall', tally.weighted / tally.weight, scale.overall),
      measure('mean error per cell', 'overall', tally.plain / tally.count, perCellScale),
      measure('worst cell', 'local', tally.largest, scale.local),
    ],
    worst: {
      position: mesh.centre(place.level, cellAt(place, at)),
      level: place.level,
      gold,
      value,
    },
    affected: tally.beyond / tally.count,
  };
}
