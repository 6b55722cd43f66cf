import path from 'node:path';
import { expect, test } from '@jest/globals';
import { diff } from '../../src/cli/diff.js';
import { inspect } from '../../src/cli/inspect.js';
import { STRICTNESS } from '../../src/request/strictness.js';
import { GAS, gasOutput, runOf } from '../support/examining.js';
import { temporaryFolder } from '../support/folders.js';

const gold = runOf([gasOutput({ time: 0 }), gasOutput()]);

test("inspect gives a run's last output, as JSON or as a table", async () => {
  expect(JSON.parse(await inspect(gold, true))).toMatchObject({
    output: 'DD0001/data0001',
    time: 1,
    rank: 2,
    grids: 2,
    maxLevel: 1,
    leafCells: 400,
    particles: 0,
    fields: { Density: { min: 1.09375, max: 3.90625, volumeMean: 2.5 } },
  });
  expect(await inspect(gold, false)).toMatch(/^Density +1.09375 +3.90625 +[\d.]+ +2.5$/m);
});

test('a path that holds no output is named', async () => {
  await expect(inspect(temporaryFolder(), false)).rejects.toThrow('neither an Enzo output nor');
  await expect(diff(gold, `${gold}/nope`, STRICTNESS.low)).rejects.toThrow('nope is missing');
});

test('diff says what failed and which parameters differ', async () => {
  const fields = { Density: (...at) => 1.0001 * GAS.Density(...at) };
  const run = runOf([gasOutput({ time: 0 }), gasOutput({ fields, parameters: { Gamma: 2 } })]);
  expect((await diff(gold, run, STRICTNESS.low)).passed).toBe(true);
  const { text, passed } = await diff(gold, run, STRICTNESS.medium);
  expect(passed).toBe(false);
  expect(text).toMatch(
    /^FAIL {2}Density: different; relative error 1e-4.*\n\nParameters that differ:\n {2}Gamma: 1.4 → 2\n\n1 of 8 checks failed/m,
  );
});

test('against one output, a run stands for its last', async () => {
  const passes = async (name) => (await diff(gold, path.join(gold, name), STRICTNESS.high)).passed;
  expect([await passes('DD0000'), await passes('DD0001')]).toEqual([false, true]);
});
