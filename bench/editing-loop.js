// node bench/editing-loop.js CHECKOUT [FLAG...]: one short test with nothing changed, and after a change to
// one line that it executes, the latter beside plain make and that run by hand. The checkout has to be
// built with make, and is only copied.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { cloneOf, median, ratio, timeCommand } from './command.js';
import { scratch } from './measure.js';

const [checkout, ...flags] = process.argv.slice(2);
if (!checkout) {
  console.error('Name a checkout of Enzo that has been built with make.');
  process.exit(2);
}
const [TEST, FILE, ROUNDS] = ['Hydro/Hydro-1D/SodShockTube', 'src/enzo/Grid_SolvePPM_DE.C', 5];
const [clone, built] = [cloneOf(checkout), path.join(scratch, 'built')];
cpSync(checkout, built, { recursive: true, preserveTimestamps: true });
const original = readFileSync(path.join(clone, FILE), 'latin1');

/** Each edit is new to every cache. */
function edit(root) {
  const statement = `if (GridRank == ${Date.now() % 1e9}) return FAIL;`;
  writeFileSync(
    path.join(root, FILE),
    original.replace('return SUCCESS;', `${statement} $&`),
    'latin1',
  );
}

/** The first round only warms up. */
async function medianOf(work) {
  const times = [];
  for (let round = 0; round <= ROUNDS; round++) times.push(await work());
  return median(times.slice(1));
}

async function withCommand() {
  return (await timeCommand(clone, ['--base=HEAD', `--name=${path.basename(TEST)}`, ...flags]))
    .seconds;
}

function byHand() {
  const [cwd, source] = [mkdtempSync(path.join(scratch, 'by-hand')), path.join(built, 'src/enzo')];
  cpSync(path.join(built, 'run', TEST), cwd, { recursive: true });
  edit(built);
  const began = performance.now();
  execFileSync('make', [`-j${availableParallelism()}`], { cwd: source, stdio: 'ignore' });
  const enzo = [path.join(source, 'enzo.exe'), '-d', `${path.basename(TEST)}.enzo`];
  execFileSync('mpirun', ['--allow-run-as-root', '-n', '1', ...enzo], { cwd, stdio: 'ignore' });
  return (performance.now() - began) / 1000;
}

// As in any checkout that is in use, git's index is fresh.
execFileSync('git', ['status'], { cwd: clone });
console.log(`With nothing changed: ${(await medianOf(withCommand)).toFixed(2)} s`);
const edited = await medianOf(() => (edit(clone), withCommand()));
ratio('After a change to one file, against make and mpirun', edited, await medianOf(byHand));
