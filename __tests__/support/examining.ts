import path from 'node:path';
import { EMPTY_PLAN, TABLE_QUANTITIES } from '../../src/enzo/catalog/check-plan.js';
import { examine } from '../../src/execute/workers/examine.js';
import { STRICTNESS } from '../../src/request/strictness.js';
import { sampleOutput, writeRun } from './enzo-output.js';
import { temporaryFolder, writeFiles } from './folders.js';

export const GAS = {
  Density: (x, y, z) => 1 + x + 2 * y + 4 * z,
  TotalEnergy: (x, y) => 5 - x + y,
  'x-velocity': (x, y, z) => x - 0.4 + z / 3,
};

/** Density 1 + x, moving at 2, with a thermal energy of 5 and so a pressure of 2 + 2x. */
export const EXACT = {
  kind: 'exact solution',
  name: 'ramp',
  output: 'last',
  table: 'ramp.txt',
  columns: [
    [0, 1],
    [1, 2],
    [2, 2],
    [2, 4],
    [5, 5],
  ],
  quantities: TABLE_QUANTITIES,
  windows: [[0, 0.5]],
  rtol: 1e-9,
  atol: 0,
};

/** A square of gas, whose middle is refined. */
export function gasOutput(changes = {}) {
  const boxes = [{}, { level: 1, start: [8, 8], size: [16, 12] }];
  return sampleOutput({
    cells: [16, 16],
    boxes,
    ...changes,
    fields: { ...GAS, ...changes.fields },
  });
}

/** A run folder of these outputs, with any other `files`. */
export function runOf(outputs, { files = {}, ...options } = {}) {
  return writeFiles(writeRun(temporaryFolder(), [outputs].flat(), options), files);
}

export async function answersOf(runFolder, plan = EMPTY_PLAN) {
  const writeAnswersTo = path.join(temporaryFolder(), 'answers.h5');
  await examine({ runFolder, plan, writeAnswersTo });
  return writeAnswersTo;
}

/** The examination, with the names of the `failed` checks and each check by its name. */
export async function compare(answersFile, runFolder, strict, { plan = EMPTY_PLAN, noise } = {}) {
  const strictness = STRICTNESS[strict];
  const found = await examine({ runFolder, plan, compare: { answersFile, strictness, noise } });
  return {
    ...found,
    failed: found.checks.filter(({ passed }) => !passed).map(({ name }) => name),
    check: Object.fromEntries(found.checks.map((check) => [check.name, check])),
  };
}

export async function compareOutputs(gold, changed, strict, options) {
  return compare(await answersOf(runOf(gold)), runOf(changed), strict, options);
}
