import type { Snapshot } from '../dataset/snapshot.js';
import { feedSinks, type Reader, type Sides } from './blocks.js';
import { axisOf, framesFor, gridsIn, type MapCentre } from './frame.js';
import { linear, pack, rangeOfDifferences, rangeOfValues } from './pack.js';
import type { FieldMap, Packed } from './plots.js';
import { Raster } from './raster.js';

/** A field in two or three dimensions. All its maps come from one reading. */
export function mapsOf(sides: Sides, read: Reader, worst: MapCentre | undefined): FieldMap[] {
  const { gold, run } = sides;
  const { mesh } = run;
  const pictures = framesFor(mesh, worst).map((frame) => {
    const keep = frame.cut === undefined ? 'mean' : 'largest';
    return {
      frame,
      gold: new Raster(gold?.mesh ?? mesh, frame, 'mean'),
      new: new Raster(mesh, frame, 'mean'),
      difference: new Raster(mesh, frame, keep),
      relative: frame.cut === undefined ? undefined : new Raster(mesh, frame, keep),
    };
  });
  feedSinks(sides, read, pictures);

  const isPaired = gold !== undefined && sides.meshes !== 'other domain';
  return pictures.map(({ frame, ...rasters }) => {
    const [expected, found] = [gold && rasters.gold.image(), rasters.new.image()];
    const range = rangeOfValues(expected, found);
    const apart = rasters.difference.image();
    // That of a projection is of its pixels: one empty cell would spoil a mean of ratios.
    const relative = (): Float64Array =>
      rasters.relative?.image() ?? apart.map((value, at) => value / expected![at]!);
    const [u, v] = frame.spans;
    const gridsOf = (side: Snapshot): Packed => pack(gridsIn(side.mesh, frame), linear(0, 1), 16);
    return {
      kind: 'map',
      title: frame.title,
      axes: [axisOf(mesh, u), axisOf(mesh, v)],
      pixels: [u.pixels, v.pixels],
      gold: expected && pack(expected, range, 8),
      new: pack(found, range, 8),
      difference: isPaired ? packDifferences(apart) : undefined,
      // Over many decades, the plain difference shows only where the field is largest.
      relative: isPaired && range.kind === 'log' ? packDifferences(relative()) : undefined,
      grids: { gold: gold && gridsOf(gold), new: gridsOf(run) },
      worst: worst && [worst.position[u.axis] ?? 0.5, worst.position[v.axis] ?? 0.5],
    };
  });
}

function packDifferences(image: Float64Array): Packed {
  return pack(image, rangeOfDifferences(image, 'colour'), 8);
}
