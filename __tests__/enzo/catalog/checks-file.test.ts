import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readCheckPlan } from '../../../src/enzo/catalog/checks-file.js';
import { describeWeakening } from '../../../src/report/rows/weakenings.js';
import { loosenings } from '../../../src/plan/looser-checks.js';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { ExpectedError } from '../../../src/system/errors.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const SOD = 'Hydro/Hydro-1D/SodShockTube';
const TABLE = 'SodShockTube_t=0.25_exact.txt';
const ROWS = '0 1 0 1 2.5\n1 0.1 0 0.1 2\n';

function planOf(text, id = SOD, files = { [TABLE]: ROWS }) {
  const folder = writeFiles(temporaryFolder(), {
    ...files,
    ...(text !== undefined && { 'T.checks.yml': text }),
  });
  return readCheckPlan({ id, folder, stem: 'T' });
}
const changing = (keys) => `solutions:\n  exact solution: { reason: Why, ${keys} }\n`;

describe('reading', () => {
  test('a built-in check follows its folder, and an empty file changes nothing', async () => {
    const plan = await planOf();
    expect(plan.solutions).toMatchObject([
      {
        name: 'exact solution',
        rtol: 0.01,
        columns: [
          [0, 1],
          [1, 0.1],
          [0, 0],
          [1, 0.1],
          [2.5, 2],
        ],
      },
    ]);
    expect(await planOf('# none\nsolutions:\ntolerances:\n', 'Moved/SodShockTube')).toEqual(plan);
    expect(await planOf(undefined, 'Other')).toEqual(EMPTY_PLAN);
  });

  test('a file adds checks, and changes built-in ones key by key', async () => {
    const plan = await planOf(`${changing('rtol: 2e-2')}
  peak: { kind: maximum below a bound, field: Density, bound: '3' }
side-files: [energy.out]
tolerances:
  Temperature: { tolerance: 1e-2, reason: A front, bitwise: False }`);
    expect(plan).toMatchObject({
      solutions: [
        { rtol: 0.02, atol: 1e-7, output: 'DD0001/data0001' },
        { name: 'peak', bound: 3, output: 'last' },
      ],
      sideFiles: [{ name: 'energy.out', required: true }],
      tolerances: [{ field: 'Temperature', tolerance: 0.01, reason: 'A front', bitwise: false }],
    });
  });

  test.each([
    [
      'tolerances:\n  Density: { tolerance: 0.1 }',
      /T.checks.yml:2: tolerances.Density.reason: .*required/,
    ],
    ['tolerances:\n  Density: { tolerance: 3, reason: x }', /:2: .*below 1/],
    ['tolerance: {}', /:1: .*Did you mean "tolerances"/],
    ['solutions:\n  exact solution: { rtol: 1 }', /:2: .*needs a reason/],
    [changing('rtoll: 1'), /:2: .*Did you mean "rtol"/],
    [changing('windows: [[1, 0]]'), /:2: .*from below to/],
    [changing('rtol: .inf'), /:2: .*expected a number/],
    [changing('table: gone.txt'), /needs run\/.*\/gone.txt, which is missing/],
    ['solutions:\n  exact: { rtol: 1 }', /:2: .*kind/],
    ['solutions:\n  exact: { kind: none, reason: x }', /:2: .*no built-in check/],
    ['side-files: [../secret]', /:1: .*inside the test's folder/],
  ])('refuses %j', (text, message) => expect(planOf(text)).rejects.toThrow(message));

  test.each([
    [{ [TABLE]: '1 1 1 1 1\n0 1 1 1 1\n' }, /not a table of an exact solution/],
    [{ [TABLE]: '0 1\n1 1\n' }, /not a table of an exact solution/],
    [{ [TABLE]: ROWS, 'T.checks.yaml': '' }, /T.checks.yaml would not be read/],
  ])('refuses %j', (files, message) =>
    expect(planOf(undefined, SOD, files)).rejects.toThrow(message),
  );

  test('any damage to a file gives a plan or an expected error', () => {
    const text = `${changing('windows: [[0, 1]]')}side-files: [a]\ntolerances:\n  D: { tolerance: 0.1, reason: x }\n`;
    return fc.assert(
      fc.asyncProperty(
        fc.nat(text.length),
        fc.nat(9),
        fc.string({ maxLength: 3 }),
        async (at, cut, put) => {
          const result = await planOf(text.slice(0, at) + put + text.slice(at + cut)).catch(
            (error) => error,
          );
          expect(result instanceof ExpectedError || Array.isArray(result.solutions)).toBe(true);
        },
      ),
      { seed: 11, numRuns: 150 },
    );
  });
});

describe('loosenings', () => {
  const own = (keys) => `tolerances:\n  Density: { reason: Why, ${keys} }`;
  test.each([
    ['', changing('rtol: 1e-3, windows: [[0, 0.3], [0.3, 1]]'), []],
    ['', changing('kind: none'), [/is removed/]],
    ['', changing('atol: 1, output: last'), [/changes output/, /widens atol from 1e-7 to 1/]],
    ['', changing('windows: [[0.25, 0.39], [0.8, 1]]'), [/no longer covers all of \[0.25, 0.4\]/]],
    ['', changing('quantities: [density, pressure]'), [/no longer covers the specific thermal/]],
    ['side-files: [a]', '', [/side file a is no longer compared/]],
    ['', own('tolerance: 1e-5'), [/Density goes from the run's to 0.00001/]],
    [own('tolerance: 1e-5'), '', [/Density goes from 0.00001 to the run's/]],
    [own('tolerance: 0.1'), '', []],
    [own('tolerance: 0.1'), own('tolerance: 0.01, bitwise: false'), [/no longer compared bitwise/]],
  ])('from %j to %j', async (before, after, expected) => {
    expect(loosenings(await planOf(before), await planOf(after)).map(describeWeakening)).toEqual(
      expected.map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('an edited table is one, and an edited comment is not', async () => {
    const withTable = (rows) => planOf('', SOD, { [TABLE]: rows });
    expect(loosenings(await planOf(), await withTable(`# x\n${ROWS}`))).toEqual([]);
    expect(
      loosenings(await planOf(), await withTable(ROWS.replace('2.5', '2.6'))).map(
        describeWeakening,
      ),
    ).toEqual([expect.stringMatching(/other numbers in its table/)]);
  });
});
