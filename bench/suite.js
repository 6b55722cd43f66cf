// node bench/suite.js CHECKOUT [--reading] [FLAG...]: the quick suite at `high` with the checkout's
// enzo.exe, beside its simulations alone, and --test-only beside just reading and hashing the outputs.
// With --reading it measures only the second.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, openSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { ratio, timeCommand } from './command.js';
import { measure, scratch } from './measure.js';

// As the command sets mpirun for one rank, which spares each start a fifth of a second.
const LONE_RANK = ['--mca', 'pml', 'ob1', '--mca', 'btl', 'self'];

const [checkout, ...flags] = process.argv.slice(2).filter((word) => word !== '--reading');
if (!checkout) {
  console.error('Name a checkout that has src/enzo/enzo.exe.');
  process.exit(2);
}
const run = (...args) => timeCommand(checkout, ['--strict=high', ...args, ...flags]);

const stored = await run('--answer-store');
const tests = stored.results.tests.filter(({ outcome }) => outcome === 'stored');
if (!process.argv.includes('--reading')) {
  const plain = await simulateAlone(tests.toSorted((a, b) => b.seconds - a.seconds));
  const compared = await run('--run-suffix=again');
  const used = `${compared.processorSeconds.toFixed(1)} s of processor time`;
  ratio(`${tests.length} tests, against their simulations alone`, compared.seconds, plain, used);
}

const hashed = measure(
  'hash',
  tests.map(({ id }) => path.join(stored.folder, id)),
);
const checked = await run('--test-only');
const remark = `${checked.processorSeconds.toFixed(1)} s of processor time, ${checked.megabytes.toFixed(0)} MB`;
ratio(
  `--test-only on ${hashed.outputs} outputs, against hashing`,
  checked.seconds,
  hashed.seconds,
  remark,
);

/** In the order given, a test on each core. Only the simulations are timed. */
async function simulateAlone(inOrder) {
  const folder = mkdtempSync(path.join(scratch, 'alone'));
  const queue = inOrder.map(({ id, definition }) => {
    const cwd = path.join(folder, id);
    cpSync(path.join(checkout, 'run', id), cwd, { recursive: true });
    symlinkSync(path.resolve(checkout, 'src/enzo/enzo.exe'), path.join(cwd, 'enzo.exe'));
    return { cwd, parameters: path.basename(definition, 'test') };
  });
  const began = performance.now();
  const core = async () => {
    for (let next; (next = queue.shift());) {
      const log = openSync(path.join(next.cwd, 'estd.out'), 'w');
      const options = ['--allow-run-as-root', '--bind-to', 'none', ...LONE_RANK, '-n', '1'];
      const child = spawn('mpirun', [...options, './enzo.exe', '-d', next.parameters], {
        cwd: next.cwd,
        stdio: ['ignore', log, log],
      });
      const [status] = await once(child, 'exit');
      if (status !== 0) throw new Error(`${next.parameters} exited with ${status}.`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, core));
  return (performance.now() - began) / 1000;
}
