import { product } from '../dataset/box.js';
import type { Snapshot } from '../dataset/snapshot.js';
import { feedDifferences, feedSinks, forEachLeafBlock, type Reader, type Sides } from './blocks.js';
import { exactOn, exactPoints, type Exact } from './exact.js';
import { extentOf, linear, pack, rangeOfDifferences, rangeOfValues } from './pack.js';
import type { Curve, Profile, Range } from './plots.js';
import { Trace, type Points } from './trace.js';

interface Options {
  readonly exact?: Exact;
  readonly reference: Profile['reference'];
  /** The x of the worst cell. */
  readonly worst?: number;
}

/** A field against x. */
export function profileOf(sides: Sides, read: Reader, options: Options): Profile {
  const { gold, run } = sides;
  const { exact, reference, worst } = options;
  const { mesh } = run;
  const traces = {
    gold: new Trace(gold?.mesh ?? mesh),
    new: new Trace(mesh),
    difference: new Trace(mesh),
    relative: new Trace(mesh),
  };
  if (exact && reference === 'exact') {
    if (gold) forEachLeafBlock(gold, read, (block, values) => traces.gold.add(block, values));
    forEachLeafBlock(run, read, (block, values) => {
      traces.new.add(block, values);
      feedDifferences(block, exactOn(mesh, block, exact), values, [traces]);
    });
  } else feedSinks(sides, read, [traces]);

  const along = linear(mesh.domain.left[0]!, mesh.domain.right[0]!);
  const curveOf = ({ x, y }: Points, range: Range): Curve => ({
    x: pack(x, along, 16),
    y: pack(y, range, 16),
  });
  const differencesOf = (trace: Trace): Curve | undefined => {
    const points = trace.points();
    return points.x.length > 0
      ? curveOf(points, rangeOfDifferences(points.y, 'height'))
      : undefined;
  };
  const [expected, found] = [gold && traces.gold.points(), traces.new.points()];
  const solved = exact && exactPoints(exact, along);
  const range = rangeOfValues(expected?.y, found.y, solved?.y);
  const isPositive = extentOf(expected?.y, found.y, solved?.y)[0] > 0;
  const deepest = Math.max(mesh.levelCells.length, gold?.mesh.levelCells.length ?? 1) - 1;
  const levelsOf = (side: Snapshot): Curve => curveOf(levelPoints(side), linear(0, deepest));
  return {
    kind: 'profile',
    reference,
    gold: expected && curveOf(expected, range),
    new: curveOf(found, range),
    exact: solved && curveOf(solved, range),
    difference: differencesOf(traces.difference),
    relative: isPositive ? differencesOf(traces.relative) : undefined,
    windows:
      reference === 'exact' ? exact?.solution.windows.map(([from, to]) => [from, to]) : undefined,
    levels: deepest > 0 ? { gold: gold && levelsOf(gold), new: levelsOf(run) } : undefined,
    worst,
  };
}

function levelPoints(snapshot: Snapshot): Points {
  const trace = new Trace(snapshot.mesh);
  const read: Reader = (_, { size, level }) => [new Float64Array(product(size)).fill(level)];
  forEachLeafBlock(snapshot, read, (block, levels) => trace.add(block, levels));
  return trace.points();
}
