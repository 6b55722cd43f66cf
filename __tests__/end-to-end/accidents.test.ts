import { beforeEach, expect, test } from '@jest/globals';
import { compiledProject } from '../support/compiled-project.js';
import { temporaryFolder } from '../support/folders.js';

const [EVOLVE, READER] = ['src/enzo/Evolve.C', 'src/enzo/ReadParameterFile.C'];
const SMOKE = 'smoke/Galaxy/Galaxy.enzo';
const project = compiledProject({ 'run/Galaxy/Galaxy.enzo': 'ProblemType = 31\n' });
const { edit, lineOf, suite } = project;
const run = (...flags) => suite.run('--gold-ref=latest', '--strict=high', ...flags);
const smoke = (...flags) => run(`--name=${SMOKE},Tube`, ...flags);
const gist = ({ status, test }) => [status, test(SMOKE).outcome, test(SMOKE).fault];

const inEvolve = (code) =>
  edit(EVOLVE, '  if (RadiativeCooling)', `  ${code}\n  if (RadiativeCooling)`);
const inGalaxy = (code) => inEvolve(`if (ProblemType == Galaxy) { ${code} }`);
const segfaultInReader = () =>
  edit(READER, '  }\n}', '  }\n  if (ProblemType == Galaxy) *(volatile int *)0 = 1;\n}');

function makeGold() {
  project.commit();
  project.git('tag', '--force', 'gold-standard-v2');
}

beforeEach(() => {
  project.git('checkout', '--force', 'main');
  project.reset();
});

test('a segfault is known by its place, though the makefile asks for no debugging data and there is no MPI', async () => {
  inGalaxy('*(volatile int *)0 = 1;');
  makeGold();
  edit(EVOLVE, 'Unknown problem', 'No such problem');
  const old = await smoke();
  expect([...gist(old), old.test(SMOKE).message]).toEqual([
    0,
    'skipped',
    undefined,
    expect.stringContaining(
      `It was in Evolve, at ${EVOLVE}:${lineOf(EVOLVE, '(volatile int *)0')}.`,
    ),
  ]);
  segfaultInReader();
  const added = await smoke();
  expect([added.status, added.test(SMOKE)]).toMatchObject([
    1,
    { outcome: 'crashed', message: expect.stringContaining(`in ReadParameterFile, at ${READER}:`) },
  ]);
});

test('a smoke problem that gold cannot run is compared with the base once that can', async () => {
  inGalaxy('raise(SIGSEGV);');
  makeGold();
  edit(EVOLVE, 'if (ProblemType == Galaxy) { raise', 'if (ProblemType == -1) { raise');
  project.commit();
  project.git('checkout', '-B', 'work');
  expect(gist(await smoke())).toEqual([0, 'passed', undefined]);
  edit(EVOLVE, 'ProblemType == -1', 'ProblemType == Galaxy');
  expect(gist(await smoke())).toEqual([1, 'crashed', 'change']);
});

test.each([
  ['times out', 'sleep(100);'],
  ['differs', 'value++;'],
])('a smoke problem whose gold %s once is still compared', async (_, accident) => {
  const marker = `${temporaryFolder()}/has struck`;
  inGalaxy(`if (access("${marker}", F_OK)) { fclose(fopen("${marker}", "w")); ${accident} }`);
  makeGold();
  edit(EVOLVE, 'Unknown problem', 'No such problem');
  const brisk = () => smoke('--time-multiplier=0.05');
  expect(gist(await brisk())).toEqual([0, 'passed', undefined]);
  edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 3');
  expect(gist(await brisk())).toEqual([1, 'failed', 'change']);
  segfaultInReader();
  expect(gist(await brisk()).slice(0, 2)).toEqual([1, 'crashed']);
});

test.each([
  ['its path', 'value += strstr(getcwd(0, 0), "/.gold/") ? 0 : 1;'],
  [
    'fresh memory',
    'volatile char *old = new char[200]; old[100] = CHANGED; delete[] old; value += ((volatile char *)new char[200])[100] != 0;',
  ],
])(
  'a change is not blamed for a result that depends on %s, and a bug there is still red',
  async (_, code) => {
    edit(EVOLVE, 'int Evolve()', '#define CHANGED 0\nint Evolve()');
    inGalaxy(code);
    makeGold();
    edit(EVOLVE, 'CHANGED 0', 'CHANGED 1');
    const harmless = await smoke();
    expect([...gist(harmless), harmless.test(SMOKE).notes]).toEqual([
      0,
      'passed',
      undefined,
      [expect.stringContaining('under the same conditions')],
    ]);
    expect(harmless.stdout).not.toContain('The cause is in this change');
    edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 3');
    expect(gist(await smoke())).toEqual([1, 'failed', 'change']);
  },
);

test('a sanitizer that cannot start has shown nothing, then or later', async () => {
  inEvolve('volatile char *cells = new char[StopCycle]; cells[StopCycle] = 1; delete[] cells;');
  const flags = ['--gold-ref=base', '--name=Tube', '--variants=memory'];
  const limited = await suite.runUnder('-v 8000000', ...flags);
  expect([limited.status, limited.test('Tube')]).toMatchObject([
    1,
    { outcome: 'errored', fault: 'machine', remedy: expect.stringContaining('ulimit -v') },
  ]);
  const { status, test } = await suite.run(...flags);
  expect([status, test('Tube').message]).toEqual([
    1,
    expect.stringContaining('heap-buffer-overflow'),
  ]);
});

test('a line that only a variant runs counts as executed', async () => {
  // The variant memory stops after two cycles in its shorter run.
  inEvolve('if (StopCycle == 2)\n    puts("Short");');
  const linesOf = async (...flags) =>
    (await run('--gold-ref=base', '--name=Tube', '--diff-coverage', ...flags)).results
      .changedLines[0];
  expect((await linesOf()).notExecuted).toEqual([lineOf(EVOLVE, 'puts')]);
  expect((await linesOf('--variants=memory')).notExecuted).toEqual([]);
});
