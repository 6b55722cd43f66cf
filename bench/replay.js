// node bench/replay.js CHECKOUT MERGE... [-- FLAG...]: reverts each merge in a fresh clone, and times its
// test against the checkout's tip, with the start of each phase. Give --store a warm store, or the
// first time includes making gold.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { cloneOf, median, timeCommand } from './command.js';

const words = process.argv.slice(2);
const split = words.includes('--') ? words.indexOf('--') : words.length;
const [[checkout, ...merges], flags] = [words.slice(0, split), words.slice(split + 1)];
if (merges.length === 0) {
  console.error('Name a checkout of Enzo, and some merges that revert cleanly.');
  process.exit(2);
}

const times = [];
for (const merge of merges) {
  const clone = cloneOf(checkout);
  execFileSync('git', ['revert', '--no-commit', '--mainline=1', merge], { cwd: clone });
  const args = ['--gold-ref=HEAD', '--base=HEAD', '--strict=high', ...flags];
  const began = performance.now();
  const onLine = (line) => {
    const at = ((performance.now() - began) / 1000).toFixed(0).padStart(6);
    if (/ to do\)$|can be left out/.test(line)) console.log(`${at} s  ${line}`);
  };
  const { seconds, results } = await timeCommand(clone, args, { mayFail: true, onLine });
  const ran = results.tests.filter(
    ({ outcome }) => !['unaffected', 'skipped'].includes(outcome),
  ).length;
  console.log(
    `${merge}: ${results.verdict}, ${ran} of ${results.tests.length} run, ${seconds.toFixed(0)} s`,
  );
  times.push(seconds);
  rmSync(clone, { recursive: true });
}
const total = times.reduce((a, b) => a + b);
console.log(`In all ${total.toFixed(0)} s, with a median of ${median(times).toFixed(0)} s`);
