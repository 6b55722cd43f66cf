// node bench/build-matrix.js CHECKOUT FILE [FLAG...]: the builds that `init` sets up, first cold and then
// after a change to one file of src/enzo. Each is in a fresh clone, and the warm ones share the cores.
import { appendFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { importSource } from '../scripts/generating.js';
import { cloneOf, ratio, timeCommand } from './command.js';

const [checkout, file, ...flags] = process.argv.slice(2);
if (!file) {
  console.error('Name a checkout of Enzo, and a file to change, such as Grid_FindShocks.C.');
  process.exit(2);
}
const { BUILDS } = await importSource(['src/cli/init/survey.ts']);
const build = (clone, settings) =>
  timeCommand(clone, ['--build-only', `--make-settings=default,${settings}`, ...flags], {
    outputName: `${path.basename(clone)}-output`,
  });

const cold = [];
for (const settings of BUILDS) {
  const clone = cloneOf(checkout);
  cold.push((await build(clone, settings)).seconds);
  console.log(`Cold, ${settings}: ${cold.at(-1).toFixed(1)} s`);
  rmSync(clone, { recursive: true });
}

const clones = BUILDS.map(() => cloneOf(checkout));
for (const clone of clones) appendFileSync(path.join(clone, 'src/enzo', file), '\n// Changed.\n');
const began = performance.now();
const warm = await pLimit(availableParallelism()).map(BUILDS, (settings, at) =>
  build(clones[at], settings),
);
const seconds = (performance.now() - began) / 1000;
const median = cold.toSorted((a, b) => a - b)[Math.floor(cold.length / 2)];
const each = warm.map((one) => one.seconds.toFixed(1)).join(', ');
ratio('The warm matrix, against the median cold build', seconds, median, `(${each} s each)`);
