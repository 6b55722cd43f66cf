import { expect, test } from '@jest/globals';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { answersOf, compare, gasOutput, runOf } from '../../support/examining.js';

const TABLE = '# r force\n0 nan\n1 inf\n2 1e-9\n';
const plan = { ...EMPTY_PLAN, sideFiles: [{ name: 'f.out', required: true }] };
const runWith = (files) => runOf(gasOutput(), { files });
const answers = await answersOf(runWith({ 'f.out': TABLE }), plan);

test.each([
  [{ 'f.out': TABLE.replace('nan', '-nan') }, 'high', []],
  [{ 'f.out0000': '# r force\n0 nan\n', 'f.out0001': '# r force\n1 inf\n2 1e-9\n' }, 'high', []],
  [{ 'f.out': TABLE.replace('1e-9', '1.0001e-9') }, 'low', []],
  [{ 'f.out': TABLE.replace('1e-9', '1.0001e-9') }, 'medium', ['f.out']],
  [{ 'f.out': TABLE.replace('1e-9', 'nan') }, 'low', ['f.out']],
  [{ 'f.out': TABLE.replace('inf', '-inf') }, 'low', ['f.out']],
  [{ 'f.out': `${TABLE}3 0\n` }, 'low', ['f.out']],
  [{}, 'low', ['f.out is written', 'f.out']],
])('%j at %s fails %j', async (files, strict, failing) => {
  expect((await compare(answers, runWith(files), strict, { plan })).failed).toEqual(failing);
});

test('a file that the answers lack has not passed', async () => {
  const older = await answersOf(runWith({}));
  expect((await compare(older, runWith({ 'f.out': TABLE }), 'low', { plan })).failed).toEqual([
    'f.out',
  ]);
});
