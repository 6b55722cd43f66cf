import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { readManifest, verifiedAnswers } from '../../src/store/answers/database.js';
import { EMPTY_PLAN } from '../../src/enzo/catalog/check-plan.js';
import { readKept } from '../../src/compare/scripts/kept-values.js';
import { compare } from '../support/examining.js';
import { sampleRun } from './sample-run.js';

const plan = { ...EMPTY_PLAN, sideFiles: [{ name: 'energy.out', required: true }] };

test.each(['format-1'])('answers of %s open whole, and still judge a run', async (name) => {
  const folder = fileURLToPath(new URL(name, import.meta.url));
  const entry = (await readManifest(folder)).tests.Sample;
  const file = await verifiedAnswers(folder, 'Sample', entry);
  expect(entry).toMatchObject({
    origin: { ranks: 1 },
    seconds: 1.5,
    plan: expect.any(String),
    executes: ['enzo.o'],
  });
  expect(readKept(entry.values)[0].values).toEqual([{ name: 'mass', data: 2.5 }]);

  const same = await compare(file, sampleRun(), 'high', { plan });
  expect(same.failed).toEqual([]);
  expect(same.notes).toEqual([expect.stringMatching(/older enzo-test. They lack .* signatures/)]);
  expect(Object.keys(same.check)).toEqual(
    expect.arrayContaining(['Density', 'BxF', 'particle_mass', 'energy.out']),
  );
  // Near gold, the stored statistics and cells decide, and not the digests.
  expect((await compare(file, sampleRun(1 + 1e-9), 'medium', { plan })).failed).toEqual([]);
  expect((await compare(file, sampleRun(1.01), 'low', { plan })).failed).toEqual(['BxF']);
  expect(
    (await compare(file, sampleRun(1.01), 'low', { plan, noise: entry.noise })).failed,
  ).toEqual([]);
});

test('answers of format-1 judge the faint cells of their last output', async () => {
  const folder = fileURLToPath(new URL('format-1', import.meta.url));
  const file = await verifiedAnswers(folder, 'Sample', (await readManifest(folder)).tests.Sample);
  const { check } = await compare(file, sampleRun(1, { Density: () => -1e-9 }), 'low', { plan });
  expect(check.Density.message).toBe('It is negative where gold is not.');
});
