import { expect, test } from '@jest/globals';
import { readCatalog } from '../../../src/enzo/catalog/catalog.js';
import { runFiles } from '../../../src/enzo/catalog/inputs.js';
import { librariesNeededBy } from '../../../src/enzo/catalog/libraries.js';
import { orQuickSuite, selectTests } from '../../../src/enzo/catalog/selection.js';
import { testsOfShard } from '../../../src/enzo/catalog/shards.js';
import { idleSkips, readSkips, skipOf } from '../../../src/enzo/catalog/skips.js';
import { TYPED_FILE_LIMIT } from '../../../src/system/typed-text.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const testAt = (id, keys, parameters = '') => ({
  [`run/${id}/T.enzotest`]: keys,
  [`run/${id}/T.enzo`]: parameters,
});
const catalogOf = async (files) =>
  (await readCatalog(writeFiles(temporaryFolder(), files))).filter(({ smoke }) => !smoke);
const ids = (tests) => tests.map(({ id }) => id);

const catalog = await catalogOf({
  ...testAt('Hydro/Toro-1', "name = 'Toro-1'\nquicksuite = True\nhydro = True"),
  ...testAt('Hydro/Toro-2', "name = 'Toro-2'\nhydro = True\nAMR = True\nmax_time_minutes = 30"),
  ...testAt('Light/Ray (old)', "name = 'Toro-1'\nradiation = 'ray'\nmax_time_minutes = 2.5"),
});

test.each([
  [{}, ['Hydro/Toro-1']],
  [{ keys: { hydro: true } }, ['Hydro/Toro-1', 'Hydro/Toro-2']],
  [{ keys: { hydro: true, AMR: false } }, ['Hydro/Toro-1']],
  [{ keys: { radiation: null } }, ['Hydro/Toro-1', 'Hydro/Toro-2']],
  [{ keys: { max_time_minutes: 2.5 } }, ['Hydro/Toro-1', 'Light/Ray (old)']],
  [{ names: ['Toro-1'] }, ['Hydro/Toro-1', 'Light/Ray (old)']],
  [{ names: ['Hydro/**'] }, ['Hydro/Toro-1', 'Hydro/Toro-2']],
  [{ names: ['run/Light/Ray (old)/', '*-2'] }, ['Hydro/Toro-2', 'Light/Ray (old)']],
  [{ suites: ['full'] }, []],
])('a run with %j takes %j', (selection, expected) => {
  expect(ids(selectTests(catalog, orQuickSuite({ keys: {}, ...selection })))).toEqual(expected);
});

test('a mistyped name is an error even beside a right one', () => {
  expect(() => selectTests(catalog, { keys: {}, names: ['Toro-1', 'Torro-2'] })).toThrow(
    'No test is named "Torro-2". Did you mean "Toro-2"?',
  );
});

test('a part of a name is an error that offers the pattern', () => {
  expect(() => selectTests(catalog, { keys: {}, names: ['Ray'] })).toThrow(
    'No test is named "Ray". The pattern "*Ray*" matches some.',
  );
});

test('a test that cannot be read stays in every suite, with its cause', async () => {
  const tests = await catalogOf({
    ...testAt('code', 'import os'),
    ...testAt('huge', '#'.repeat(TYPED_FILE_LIMIT + 1)),
    'run/lone/A.enzotest': 'quicksuite = True',
    'run/lone/B.enzo': '',
  });
  expect(
    selectTests(tests, { suites: ['quick'], keys: {} }).map(({ problem }) => problem.message),
  ).toEqual([
    'run/code/T.enzotest:1: "import os" is not a plain assignment.',
    expect.stringContaining('the limit for such a file is 262144'),
    'run/lone has no parameter file A.enzo, only B.enzo.',
  ]);
});

test('shards share the tests out once each, with the longest on its own', () => {
  const shards = [1, 2].map((index) => ids(testsOfShard(catalog, { index, count: 2 })));
  expect(shards).toEqual([['Hydro/Toro-2'], ['Hydro/Toro-1', 'Light/Ray (old)']]);
});

test('a skip file gives reasons, and needs them', async () => {
  const folder = writeFiles(temporaryFolder(), {
    good: 'Toro-2: hangs\nGone: old\n',
    bad: 'Toro-2:\n',
  });
  const skips = await readSkips([], `${folder}/good`);
  expect(catalog.map((one) => skipOf(one, skips))).toEqual([
    undefined,
    ['Toro-2', 'hangs'],
    undefined,
  ]);
  expect(idleSkips(catalog, skips)).toEqual(['Nothing to skip: No test is named "Gone".']);
  await expect(readSkips([], `${folder}/bad`)).rejects.toThrow(/bad:1: Toro-2: say why/);
});

test("a run by hand leaves nothing among a test's inputs", async () => {
  const [used] = await catalogOf({
    ...testAt('a', ''),
    'run/a/tables/rates.in': '1',
    'run/a/RunFinished': '',
    'run/a/OutputLog': 'DATASET WRITTEN ./DD0000/data0000 0 0\n',
    'run/a/DD0000/data0000': '',
    'run/a/DD0007/data0007.hierarchy': '',
    'run/a/forces.out': '',
    'run/a/forces.out0001': '',
  });
  const files = await runFiles(used, ['./forces.out']);
  expect(files.map(([name]) => name)).toEqual(['T.enzo', 'T.enzotest', 'tables/rates.in']);
});

test.each([
  ['use_grackle = 1 // on', ['grackle']],
  ['#use_grackle = 1\nRadiativeTransferFLDCallOnLevel = 1', []],
  ['use_grackle = 1\r\nuse_grackle = 0\r\nRadiativeTransferFLD\t= 2', ['hypre']],
])('%j needs %j', async (parameters, libraries) => {
  const [one] = await catalogOf(testAt('a', '', parameters));
  expect(await librariesNeededBy(one)).toEqual(libraries);
});
