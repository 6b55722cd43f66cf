import { expect, test } from '@jest/globals';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { examine } from '../../../src/execute/workers/examine.js';
import { answersOf, compare, GAS, gasOutput, runOf } from '../../support/examining.js';

/** A run with an output for each of the relative changes to Density. */
const offBy = (...changes) =>
  runOf(
    changes.map((off) =>
      gasOutput({ fields: { Density: (...at) => (1 + off) * GAS.Density(...at) } }),
    ),
  );
const answersFile = await answersOf(offBy(0, 0));
const measure = (runFolder, noise) =>
  examine({ runFolder, plan: EMPTY_PLAN, compare: { answersFile, noise, strictness: 'noise' } });

test('a field passes within 20 times its noise, pooled over outputs', async () => {
  const { noise } = await measure(offBy(1e-6, 2e-4));
  expect(Object.keys(noise)).toEqual(['Density']);
  const within = await compare(answersFile, offBy(3.9e-3, 0), 'low', { noise });
  expect(within.check.Density).toMatchObject({ passed: true, decidedByNoise: true });
  expect(within.notes).toEqual([
    expect.stringMatching(/within 20 times the measured noise: Density/),
  ]);
  expect((await compare(answersFile, offBy(4.1e-3, 0), 'low', { noise })).failed).toEqual([
    'Density',
  ]);
});

test('noise does not narrow the tolerance, and has no part in bitwise comparison', async () => {
  const { noise } = await measure(offBy(0, 1e-9));
  const { check } = await compare(answersFile, offBy(0, 5e-4), 'low', { noise });
  expect([check.Density.passed, check.Density.decidedByNoise]).toEqual([true, undefined]);
  expect((await compare(answersFile, offBy(0, 1e-9), 'high', { noise })).failed).toEqual([
    'Density',
  ]);
});

test('a second build adds to the noise of the first', async () => {
  const first = await measure(offBy(0, 1e-4));
  expect((await measure(offBy(0, 1e-6), first.noise)).noise).toEqual(first.noise);
  expect((await measure(offBy(0, 1e-3), first.noise)).noise.Density.overall).toBeCloseTo(1e-3, 9);
});

test('a field that is too noisy to tell much is named', async () => {
  const { noise, checks } = await measure(offBy(0, 0.02));
  expect(checks.every(({ passed }) => passed)).toBe(true);
  const { notes } = await compare(answersFile, offBy(0, 0), 'low', { noise });
  expect(notes).toEqual([expect.stringMatching(/noise is so large .*: Density/)]);
});

test('a missing output or a new field is not taken for noise', async () => {
  const { checks } = await measure(runOf(gasOutput({ fields: { Extra: () => 1 } })));
  const failed = checks.filter(({ passed }) => !passed).map(({ name }) => name);
  expect(failed).toEqual(['number of outputs', 'Extra']);
});
