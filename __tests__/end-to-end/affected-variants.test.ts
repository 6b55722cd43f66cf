import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { compiledProject } from '../support/compiled-project.js';

const [EVOLVE, COOL] = ['src/enzo/Evolve.C', 'src/enzo/solve_cool.F'];
const project = compiledProject();
const { edit } = project;
const run = (...flags) =>
  project.suite.run('--gold-ref=base', '--strict=high', '--variants=restart,memory', ...flags);

/** The test's outcome and then each variant's, with `unaffected` for one that did not run. */
const outcomesOf = ({ outcome, variants }) =>
  [outcome, ...variants.map((one) => (one.unaffected ? 'unaffected' : one.outcome))].join(' ');

beforeAll(async () => {
  // Only the variant memory stops after two cycles, in its shorter run.
  const work = `  if (StopCycle == 2) {
    volatile char *cells = new char[2];
    cells[1] = 1;
    if (cells[1] != 1) raise(SIGSEGV);
    delete[] cells;
  }
  if (RadiativeCooling) {
    char spare[8];
    spare[StopCycle / StopCycle + 5] = 1;
  }
`;
  edit(EVOLVE, '  if (RadiativeCooling)', `${work}  if (RadiativeCooling)`);
  edit('src/enzo/main.C', '&& touch', '&& echo InitialCycleNumber = 0 >> DD0000/data0000 && touch');
  project.commit();
  expect((await run('--coverage')).status).toBe(0);
});

beforeEach(() => project.git('checkout', '--force', 'main'));

test.each([
  [
    'a line that nothing executes',
    () => edit(COOL, '2 *', '3 *'),
    'unaffected unaffected unaffected',
    'unaffected unaffected unaffected',
  ],
  [
    'a line that one test executes',
    () => edit(COOL, 'value + 1', 'value + 8'),
    'passed not-applicable passed',
    'unaffected unaffected unaffected',
  ],
  [
    'a line that only a variant executes',
    () => edit(EVOLVE, 'cells[1] = 1', 'cells[1] = 2'),
    'crashed unaffected crashed',
    'crashed unaffected crashed',
  ],
  [
    'an array that only the sanitizer sees',
    () => edit(EVOLVE, 'spare[8]', 'spare[6]'),
    'failed unaffected failed',
    'unaffected unaffected passed',
  ],
])('%s', async (_what, change, cooling, tube) => {
  change();
  const ended = await run('--affected');
  expect(['Cooling', 'Tube'].map((id) => outcomesOf(ended.test(id)))).toEqual([cooling, tube]);
  expect(ended.stdout).toMatch(/Variant restart: .* unaffected by the change, and not run/);
});

test('a run that crashes on the base has a map too, and is left out with its known fault', async () => {
  edit(EVOLVE, 'cells[1] = 1', 'cells[1] = 2');
  project.git('checkout', '-b', 'crashing');
  project.commit();
  const againstIt = (...flags) => run('--base=crashing', ...flags);
  await againstIt('--coverage');
  edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 2');
  const ended = await againstIt('--affected');
  expect(ended.test('Tube').variants[1]).toMatchObject({ outcome: 'known', unaffected: true });
  expect(ended.stdout).not.toContain('Running the variants');
});
