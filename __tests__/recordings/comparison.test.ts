import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { readCheckPlan } from '../../src/enzo/catalog/checks-file.js';
import { inspect } from '../../src/cli/inspect.js';
import { examine } from '../../src/execute/workers/examine.js';
import { answersOf, compare } from '../support/examining.js';
import { enzoData, playbackCheckout } from '../support/recordings.js';

const reference = (name) => JSON.parse(readFileSync(path.join(enzoData, name), 'utf8'));
const tests = path.join(enzoData, 'run');
const ids = readdirSync(tests, { recursive: true })
  .filter((file) => file.endsWith('.enzotest'))
  .map((file) => path.dirname(file));

const laidOut = new Map();
/** Each problem of a recording, with the folder of its run. */
function runsOf(recording) {
  if (!laidOut.has(recording))
    laidOut.set(recording, path.join(playbackCheckout(recording), '.recorded'));
  const folder = laidOut.get(recording);
  return readdirSync(folder).map((name) => [name, path.join(folder, name)]);
}

const gold = {};
beforeAll(async () => {
  for (const [stem, runFolder] of runsOf('gold')) {
    const id = ids.find((found) => path.basename(found) === stem);
    const plan = await readCheckPlan({ id, folder: path.join(tests, id), stem });
    gold[stem] = { id, plan, runFolder, answersFile: await answersOf(runFolder, plan) };
  }
  for (const [name, runFolder] of runsOf('round-off')) {
    const { plan, answersFile } = gold[name];
    gold[name].noise = (
      await examine({ runFolder, plan, compare: { answersFile, strictness: 'noise' } })
    ).noise;
  }
}, 180_000);

async function failing(recording, strict, withNoise = false) {
  const names = [];
  for (const [name, runFolder] of runsOf(recording)) {
    const { answersFile, plan, noise } = gold[name];
    const { failed } = await compare(answersFile, runFolder, strict, {
      plan,
      noise: withNoise ? noise : undefined,
    });
    if (failed.length > 0) names.push(name);
  }
  return names;
}

test('inspect agrees with yt on all 60 problems, to 1e-12 of the largest magnitude', async () => {
  const values = Object.entries(reference('yt-values.json'));
  expect(values).toHaveLength(60);
  const apart = [];
  for (const [name, { fields, particleFields, projections, ...counts }] of values) {
    const found = JSON.parse(await inspect(gold[name].runFolder, true));
    expect(found).toMatchObject(counts);
    expect(Object.keys(found.fields).sort()).toEqual(Object.keys(fields).sort());
    expect(found.projections).toHaveLength(projections.length);
    for (const [group, entries] of Object.entries({ fields, particleFields, projections })) {
      for (const [key, figures] of Object.entries(entries)) {
        const limit = 1e-12 * Math.max(-figures.min, figures.max);
        for (const [figure, expected] of Object.entries(figures)) {
          const value = found[group][key][figure];
          const isNear = figure !== 'columns' && Math.abs(value - expected) <= limit;
          if (value !== expected && !isNear) apart.push([name, key, figure, value, expected]);
        }
      }
    }
  }
  expect(apart).toEqual([]);
});

test("Enzo's 16 known solutions are built in, and hold on gold", async () => {
  const known = Object.entries(reference('analytic-checks.json'));
  expect(known).toHaveLength(16);
  for (const [id, expected] of known) {
    const { plan, runFolder } = gold[path.basename(id)];
    expect(plan.solutions).toMatchObject([expected]);
    const checks = (await examine({ runFolder, plan })).checks.filter(
      ({ basis }) => basis === 'solution',
    );
    expect(checks.map(({ passed }) => passed)).toEqual(
      (expected.quantities ?? ['one']).map(() => true),
    );
  }
});

describe('verdicts', () => {
  test.each(['gold', 'hdf5-hierarchy', 'ghost-zones'])('%s passes at high', async (recording) => {
    expect(await failing(recording, 'high')).toEqual([]);
  });

  test('two-ranks passes at high only where Enzo gives the same numbers', async () => {
    const failed = await failing('two-ranks', 'high');
    const passed = runsOf('two-ranks')
      .map(([name]) => name)
      .filter((name) => !failed.includes(name));
    expect(passed).toEqual(['BrioWu-MHD-1D', 'KelvinHelmholtz', 'SodShockTube']);
  });

  test('round-off has at most 4 false alarms at low, and none with noise', async () => {
    expect((await failing('round-off', 'low')).length).toBeLessThanOrEqual(4);
    expect(await failing('round-off', 'low', true)).toEqual([]);
  });

  test.each([
    ['bug-gravity-units', [1, 1, 1]],
    ['bug-temperature', [1, 1, 1]],
    ['bug-field-centering', [1, 1, 1]],
    ['bug-source-strength', [1, 1, 1]],
    ['bug-particle-drift', [0, 1, 1]],
    ['bug-short-pi', [0, 0, 2]],
  ])(
    '%s fails %j problems at low, medium and high, with noise or without',
    async (recording, counts) => {
      for (const withNoise of [false, true]) {
        const found = [];
        for (const strict of ['low', 'medium', 'high'])
          found.push((await failing(recording, strict, withNoise)).length);
        expect(found).toEqual(counts);
      }
    },
  );
});

test('round-off breaks no total that gold conserves, and most problems have one', async () => {
  const [broken, conserving] = [[], []];
  for (const [name, runFolder] of runsOf('round-off')) {
    const { answersFile, plan } = gold[name];
    const compare = { answersFile, strictness: { tolerance: 13, bitwise: true }, unconserved: [] };
    const { checks, drift } = await examine({ runFolder, plan, compare });
    broken.push(
      ...checks.flatMap((one) => (one.basis === 'conservation' ? `${name} ${one.message}` : [])),
    );
    if (drift) conserving.push(name);
  }
  expect(broken).toEqual([]);
  expect(conserving.length).toBeGreaterThan(30);
});
