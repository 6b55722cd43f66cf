import { AXES, product, type Axis, type Triple } from '../dataset/box.js';
import { addToImage, leafTerms, otherAxes } from '../dataset/projection.js';
import { cellValues, type Snapshot } from '../dataset/snapshot.js';
import type { ComparedField } from './cells.js';
import { measure, type Measure } from './difference.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs } = Math;
const { isFinite } = Number;

/** A field's mean along each axis, with one pixel for each root cell, which every mesh resolves. */
interface Images {
  readonly plain: Float64Array[];
  readonly weighted: Float64Array[];
}

const DENSITY = 'Density';

/** Compares plain and density-weighted projections of the leaf cells along each axis. */
export function compareProjections(
  gold: Snapshot,
  run: Snapshot,
  subjects: readonly ComparedField[],
): Map<string, Measure[]> {
  const names = subjects.map(({ field }) => field.name);
  if (names.length === 0) return new Map();
  const weigh = gold.fields.has(DENSITY) && run.fields.has(DENSITY);
  const [expected, found] = [imagesOf(gold, names, weigh), imagesOf(run, names, weigh)];
  return new Map(
    subjects.map(({ field, scale }, index) => {
      const along = (kind: keyof Images, label: string): Measure[] =>
        expected[index]![kind].map((goldImage, axis) => {
          const image = found[index]![kind][axis]!;
          let [difference, size] = [0, 0];
          goldImage.forEach((goldPixel, at) => {
            const apart = abs(image[at]! - goldPixel);
            if (!isFinite(apart)) return;
            difference += apart / image.length;
            size += abs(goldPixel) / image.length;
          });
          const name = `${label} along ${'xyz'[axis]}`;
          return measure(name, 'overall', difference, Math.max(size, scale.overall));
        });
      const weighted = along('weighted', 'density-weighted projection');
      return [field.name, [...along('plain', 'projection'), ...weighted]];
    }),
  );
}

function imagesOf(snapshot: Snapshot, names: readonly string[], weigh: boolean): Images[] {
  const { mesh } = snapshot;
  const { cells, rank } = mesh.domain;
  const axes = AXES.slice(0, rank);
  const blank = (): Float64Array[] =>
    axes.map((axis) => new Float64Array(product(cells) / cells[axis]));
  const pixelAlong = (axis: Axis): ((...cell: Triple) => number) => {
    const [u, v] = otherAxes(axis);
    return (...cell) => cell[u] + cells[u] * cell[v];
  };
  const pixels = axes.map(pixelAlong);
  const sums = names.map(() => ({ plain: blank(), weighted: weigh ? blank() : [] }));
  const mass = blank();

  for (const patch of mesh.patches) {
    const covered = mesh.covered(patch.level, patch);
    const span = mesh.refinement(patch.level);
    const add = (images: Float64Array[], values: Float64Array, weights?: Float64Array): void => {
      const terms = leafTerms(covered, 1 / product(span), values, weights);
      images.forEach((image, axis) => addToImage(image, pixels[axis]!, patch, span, terms));
    };
    const density = weigh ? cellValues(snapshot, patch, DENSITY) : undefined;
    if (density) add(mass, density);
    names.forEach((name, index) => {
      const values = density && name === DENSITY ? density : cellValues(snapshot, patch, name);
      add(sums[index]!.plain, values);
      if (density) add(sums[index]!.weighted, values, density);
    });
  }
  return sums.map(({ plain, weighted }) => ({
    plain: plain.map((image, axis) => image.map((sum) => sum / cells[axis]!)),
    weighted: weighted.map((image, axis) => image.map((sum, at) => sum / mass[axis]![at]!)),
  }));
}
