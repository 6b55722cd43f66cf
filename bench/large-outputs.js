// node bench/large-outputs.js [WORD]: the time and memory that checking takes, at two sizes a factor of ten apart.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { measure, row, scratch } from './measure.js';

/** A root grid with separate subgrids of 4³ cells, `grids` in all. */
function manyGrids(grids) {
  const side = Math.ceil(Math.cbrt(grids));
  const subgrids = Array.from({ length: grids - 1 }, (_, index) => ({
    level: 1,
    start: [1, side, side * side].map((step) => 6 * (Math.floor(index / step) % side)),
    size: [4, 4, 4],
  }));
  return { cells: Array(3).fill(3 * side), boxes: [{}, ...subgrids] };
}

const SHAPES = {
  '119³ cells': { cells: [119, 119, 119] },
  '256³ cells': { cells: [256, 256, 256] },
  '2,000 grids': manyGrids(2000),
  '20,000 grids': manyGrids(20_000),
  '1 million particles': { count: 1e6 },
  '10 million particles': { count: 1e7 },
};

const [only = ''] = process.argv.slice(2);
for (const [name, shape] of Object.entries(SHAPES).filter(([name]) => name.includes(only))) {
  const generate = shape.count ? 'generateParticles' : 'generate';
  const [gold, changed, answersFile] = ['gold', 'changed', 'gold.h5'].map((file) =>
    path.join(scratch, file),
  );
  measure(generate, { ...shape, folder: gold, off: 0 });
  measure(generate, { ...shape, folder: changed, off: 1e-9 });
  const compare = { answersFile, strictness: { tolerance: 13, bitwise: true } };
  for (const [label, task, expected] of [
    ['store', { runFolder: gold, writeAnswersTo: answersFile }, 0],
    ['compare, identical', { runFolder: gold, compare }, 0],
    ['compare, every cell differs', { runFolder: changed, compare }, 5],
    ['compare and plot', { runFolder: changed, compare, plotsBeside: scratch }, 5],
  ]) {
    const found = measure('examine', [task]);
    if (found.failed !== expected)
      throw new Error(`${found.failed} checks failed, not ${expected}.`);
    row(`${name}: ${label}`, found);
  }
  for (const made of [gold, changed, answersFile]) rmSync(made, { recursive: true });
}
