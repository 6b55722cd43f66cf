// node bench/playback.js CHECKOUT SECONDS: two jobs on an enzo.exe that only waits and copies
// outputs, beside half of SECONDS, the sum of its waits. What is left is our own overhead.
import { ratio, timeCommand } from './command.js';

const [checkout, sum] = process.argv.slice(2);
if (!(Number(sum) > 0)) {
  console.error('Name a checkout that plays runs back, and the sum of their times in seconds.');
  process.exit(2);
}
const flags = ['--strict=high', '--machine=local_nompi', '--jrun=2'];
await timeCommand(checkout, ['--answer-store', ...flags]);
const { seconds, results } = await timeCommand(checkout, ['--clobber', ...flags]);
ratio(`${results.tests.length} tests played back, against half their sum`, seconds, sum / 2);
