// node bench/variants.js CHECKOUT [FLAG...]: what all three variants add to the quick suite, for a
// checkout whose source differs from gold's. A first run warms the caches; --store keeps them.
import { ratio, timeCommand } from './command.js';

const [checkout, ...flags] = process.argv.slice(2);
if (!checkout) {
  console.error('Name a checkout of Enzo that has a harmless change.');
  process.exit(2);
}
const VARIANTS = '--variants=restart,ranks,memory';
const run = (...args) =>
  timeCommand(checkout, ['--gold-ref=latest', '--strict=high', ...args, ...flags]);

await run(VARIANTS);
const plain = await run('--clobber');
const varied = await run('--clobber', VARIANTS);
ratio('What the variants add, against the suite', varied.seconds - plain.seconds, plain.seconds);
