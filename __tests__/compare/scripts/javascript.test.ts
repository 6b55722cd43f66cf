import { expect, test } from '@jest/globals';
import { recorder } from '../../../src/compare/scripts/recorder.js';
import { STRICTNESS } from '../../../src/request/strictness.js';
import { exampleScript, runScript, testModule } from '../../support/custom-tests.js';
import { gasOutput, runOf } from '../../support/examining.js';

const folder = runOf(gasOutput());
const HOLDS = "run.assert('fine', true);";

test.each([
  ['throws a string', `${HOLDS} throw 'up';`, 'threw: up'],
  ['is not JavaScript', 'if (', 'threw'],
  ['tests nothing', '', 'tested nothing'],
  ['exits', `${HOLDS} process.exit(0);`, 'ended early, with status 0'],
  ['waits for ever', `${HOLDS} await new Promise(() => {});`, 'never settles'],
  ['fails after it returned', `${HOLDS} setTimeout(() => run.last.cells('Nil'), 50);`, 'Nil'],
  ['records too much', "run.record('all', Array(1e6).fill(Math.PI));", 'recorded more than'],
])('a script that %s is a problem', async (_, body, message) => {
  expect((await runScript(folder, testModule(body))).problem.message).toContain(message);
});

test('the time limit ends a script that ignores signals', async () => {
  const body = "process.on('SIGTERM', () => {}); for (;;);";
  const { problem } = await runScript(folder, testModule(body), { seconds: 1 });
  expect(problem.message).toContain('timed out after 1 s');
});

test('a script sees no token, and what it prints is kept', async () => {
  process.env.SOME_TOKEN = 'secret';
  const body = `${HOLDS} console.log('token:', process.env.SOME_TOKEN);`;
  expect((await runScript(folder, testModule(body))).output).toBe('token: undefined\n');
});

test.each([
  ['own.js', `import { two } from './two.mjs';\n${testModule("run.record('n', two);")}`],
  ['own.cjs', "module.exports = (run) => run.record('n', 2);"],
])('%s may be a module of its kind', async (file, text) => {
  const beside = { 'two.mjs': 'export const two = 2;' };
  const { values, problem } = await runScript(folder, text, { file, beside });
  expect({ values, problem }).toEqual({ values: [{ name: 'n', data: [2] }] });
});

test('the angular momentum example notices a spin that is lost', async () => {
  const spinning = (rate) =>
    gasOutput({
      fields: { 'x-velocity': (x, y) => rate * (0.5 - y), 'y-velocity': (x) => rate * (x - 0.5) },
    });
  const after = (rate) =>
    runScript(runOf([spinning(1), spinning(rate)]), exampleScript('angular-momentum.mjs'));
  expect((await after(1)).assertions).toMatchObject([{ passed: true }]);
  expect((await after(0.9)).assertions).toMatchObject([{ passed: false }]);
});

function recording(data, strict = 'low') {
  const report = { assertions: [], values: [], notes: [] };
  const job = { gold: [{ name: 'v', data }], strictness: STRICTNESS[strict] };
  return { ...recorder(job, report), report };
}

test.each([
  [[0, 100], [0.05, 100], 'low', {}, { passed: true, error: 5e-4 }],
  [[0, 100], [0.05, 100], 'medium', {}, { passed: false, error: 5e-4 }],
  [[1], [1 + 2 ** -52], 'high', {}, { passed: false, error: 2 ** -52 }],
  [[0], [1e-9], 'low', {}, { passed: false, error: 1 }],
  [[0], [1e-9], 'low', { scale: 1 }, { passed: true, error: 1e-9 }],
  [[1, 2], [1], 'low', {}, { passed: false }],
  ['damaged', [1], 'low', {}, { passed: false }],
])('gold %j against %j at %s with %j', (gold, value, strict, options, expected) => {
  const { record, report } = recording(gold, strict);
  record('v', value, options);
  expect(report.values[0].comparison).toMatchObject(expected);
});

test('a NaN holds nothing, and misuse throws', () => {
  const { record, assert, assertClose, report } = recording([1]);
  record('v', [NaN]);
  assertClose('close', NaN, 1, { rtol: 1 });
  expect(report).toMatchObject({ values: [], assertions: [{ passed: false }, { passed: false }] });
  expect(() => record('v', 1)).toThrow('used twice');
  expect(() => record('empty', [])).toThrow('one or more');
  expect(() => assert(true, 'swapped')).toThrow('its name');
  expect(() => assert('late', Promise.resolve(false))).toThrow('neither true nor false');
  expect(() => assertClose('wide', 1, 2, { atol: Infinity })).toThrow('finite');
});
