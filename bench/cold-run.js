// node bench/cold-run.js CHECKOUT [FLAG...]: the default branch's run from an empty store, with maps. It gives
// the processor time of all its processes, and the most disk that its output and store took.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cloneOf, timeCommand } from './command.js';
import { scratch } from './measure.js';

const [checkout, ...flags] = process.argv.slice(2);
if (!checkout) {
  console.error('Name a checkout of Enzo.');
  process.exit(2);
}
const ticks = Number(execFileSync('getconf', ['CLK_TCK']));
/** The user and system time of the children that have ended. */
const childSeconds = () =>
  readFileSync('/proc/self/stat', 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(13, 15)
    .reduce((sum, field) => sum + field / ticks, 0);

const clone = cloneOf(checkout);
const megabytes = () => parseInt(spawnSync('du', ['-sm', scratch]).stdout);
const [before, checkedOut] = [childSeconds(), megabytes()];
let most = 0;
const watching = setInterval(() => (most = Math.max(most, megabytes() - checkedOut)), 45_000);
const { seconds } = await timeCommand(clone, ['--coverage', ...flags]);
clearInterval(watching);
console.log(
  `${seconds.toFixed(0)} s, ${(childSeconds() - before).toFixed(0)} s of processor time, and at most ${most} MB`,
);
