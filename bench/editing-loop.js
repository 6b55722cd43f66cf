// node bench/editing-loop.js CHECKOUT [--header] [FLAG...]: one short test with nothing changed, and after a
// change to one file, the latter beside plain make and that run by hand. With --header, also
// after a line is added to global_data.h.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { cloneOf, median, ratio, timeCommand } from './command.js';
import { scratch } from './measure.js';

const [checkout, ...flags] = process.argv.slice(2).filter((word) => word !== '--header');
if (!checkout) {
  console.error('Name a checkout of Enzo.');
  process.exit(2);
}
const [TEST, ROUNDS] = ['Hydro/Hydro-1D/SodShockTube', 5];
const clone = cloneOf(checkout);
const source = path.join(clone, 'src/enzo');
const args = ['--gold-ref=HEAD', '--base=HEAD', `--name=${path.basename(TEST)}`, ...flags];
const test = async () => (await timeCommand(clone, args)).seconds;
/** Each edit is new to every cache. */
const declareIn = (file, kind) =>
  appendFileSync(path.join(source, file), `${kind} Unused${Date.now()};\n`);

async function medianOf(work, { before }) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    before?.();
    times.push(await work());
  }
  return median(times);
}

function byHand() {
  const cwd = mkdtempSync(path.join(scratch, 'by-hand'));
  cpSync(path.join(clone, 'run', TEST), cwd, { recursive: true });
  const began = performance.now();
  execFileSync('make', [`-j${availableParallelism()}`], { cwd: source, stdio: 'ignore' });
  const enzo = [path.join(source, 'enzo.exe'), '-d', `${path.basename(TEST)}.enzo`];
  execFileSync('mpirun', ['--allow-run-as-root', '-n', '1', ...enzo], { cwd, stdio: 'ignore' });
  return (performance.now() - began) / 1000;
}

// It has to change the executable, or the test would not run again.
const edit = { before: () => declareIn('Grid_FindShocks.C', 'int') };
edit.before();
await test();
// As in any checkout that is in use, git's index is fresh.
execFileSync('git', ['status'], { cwd: clone });
console.log(`With nothing changed: ${(await medianOf(test, {})).toFixed(2)} s`);
const edited = await medianOf(test, edit);
ratio('After a change to one file, against make and mpirun', edited, await medianOf(byHand, edit));

if (process.argv.includes('--header')) {
  declareIn('global_data.h', 'extern int');
  console.log(`After a line is added to global_data.h: ${(await test()).toFixed(1)} s`);
}
