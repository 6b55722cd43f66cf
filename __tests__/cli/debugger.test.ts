import path from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, test } from '@jest/globals';
import { debugFailures } from '../../src/cli/debugger.js';
import { leaveGoldBeside } from '../../src/execute/gold-copy.js';
import { answersOf, gasOutput, runOf } from '../support/examining.js';

test('the prompt has both sides and the findings of each red test, until .quit', async () => {
  const dense = (density) => runOf(gasOutput({ fields: { Density: () => density } }));
  const folder = dense(3);
  const checks = [
    { name: 'Density', passed: false },
    { name: 'mesh', passed: true },
  ];
  const moved = { id: path.basename(folder), outcome: 'failed', ranks: 1, checks };
  await leaveGoldBeside(folder, await answersOf(dense(2)));
  const tests = [
    { id: 'Green', outcome: 'passed', checks: [] },
    { id: 'Crashed', outcome: 'crashed', ranks: 1, checks: [] },
    moved,
    { id: 'LeftOut', outcome: 'failed', checks: [] },
  ];

  const [input, output] = [0, 1].map(() => Object.assign(new PassThrough(), { isTTY: true }));
  const typed = [
    '.exit',
    "`${run.max('Density')}/${gold.max('Density')}/${gold.max('pressure') > 0}/${findings.length}`",
    '.quit',
  ];
  let seen = '';
  output.on('data', (chunk) => {
    seen += chunk;
    if (String(chunk) === 'enzo-test> ') setImmediate(() => input.write(`${typed.shift()}\r`));
  });
  await debugFailures({ results: { tests }, folder: path.dirname(folder) }, { input, output });
  expect(seen).toContain('There is no run to look at');
  expect(seen).toContain('3/2/true/1');
  expect(seen).not.toMatch(/Green|LeftOut/);
});
