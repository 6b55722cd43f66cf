// node bench/variants.js CHECKOUT [--warm] [FLAG...]: what all three variants add to the quick suite, for a
// checkout whose source differs from gold's. A first run warms the caches, unless --warm says that
// those of --store are warm already.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { ratio, timeCommand } from './command.js';

const [checkout, ...flags] = process.argv.slice(2).filter((word) => word !== '--warm');
if (!checkout) {
  console.error('Name a checkout of Enzo that has a harmless change.');
  process.exit(2);
}
const VARIANTS = '--variants=restart,ranks,memory';
const run = (...args) =>
  timeCommand(checkout, ['--gold-ref=latest', '--strict=high', ...args, ...flags]);

if (!process.argv.includes('--warm')) await run(VARIANTS);
const plain = await run('--clobber');
const varied = await run('--clobber', VARIANTS);
ratio('What the variants add, against the suite', varied.seconds - plain.seconds, plain.seconds);

// A run's log is written from its start to its end.
const runs = path.join(varied.folder, '.variants');
const used = {};
for (const file of readdirSync(runs, { recursive: true })) {
  if (path.basename(file) !== 'estd.out') continue;
  const { birthtimeMs, mtimeMs } = statSync(path.join(runs, file));
  (used[path.basename(path.dirname(file))] ??= []).push((mtimeMs - birthtimeMs) / 1000);
}
for (const [kind, times] of Object.entries(used).sort()) {
  const [total, longest] = [times.reduce((a, b) => a + b), Math.max(...times)];
  console.log(
    `${kind}: ${times.length} runs, ${total.toFixed(0)} s, the longest ${longest.toFixed(0)} s`,
  );
}
