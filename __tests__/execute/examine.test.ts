import path from 'node:path';
import { expect, test } from '@jest/globals';
import { checkSchema } from '../../src/compare/check.js';
import { EMPTY_PLAN } from '../../src/enzo/catalog/check-plan.js';
import { examine } from '../../src/execute/workers/examine.js';
import { STRICTNESS } from '../../src/request/strictness.js';
import { answersOf, compare, gasOutput, runOf } from '../support/examining.js';
import { temporaryFolder } from '../support/folders.js';

test('one reading of a run both compares it and writes its own answers', async () => {
  const runFolder = runOf(gasOutput({ fields: { Density: () => 1 } }));
  const writeAnswersTo = path.join(temporaryFolder(), 'new', 'answers.h5');
  const gold = { answersFile: await answersOf(runOf(gasOutput())), strictness: STRICTNESS.low };
  const { checks } = await examine({ runFolder, plan: EMPTY_PLAN, writeAnswersTo, compare: gold });
  const saved = checkSchema.array().parse(JSON.parse(JSON.stringify(checks)));
  expect(saved.filter(({ passed }) => !passed)).toMatchObject([{ field: 'Density' }]);
  expect((await compare(writeAnswersTo, runFolder, 'high')).failed).toEqual([]);
});

test('parts of a plan that the run gives nothing to do are noted', async () => {
  const plan = {
    solutions: [],
    sideFiles: [{ name: 'forces.out', required: false }],
    tolerances: [{ field: 'Densty', tolerance: 0.1, bitwise: true, reason: 'A front.' }],
  };
  expect((await examine({ runFolder: runOf(gasOutput()), plan })).notes).toEqual([
    'A tolerance is set for Densty, which the run does not have. Did you mean "Density"?',
    'The run did not write forces.out.',
  ]);
});
