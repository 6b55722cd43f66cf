import { existsSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from '@jest/globals';
import { annotationsOf } from '../../src/action/github/annotations.js';
import { headline } from '../../src/report/headline.js';
import { enzoTest } from '../support/command.js';
import { compiledProject } from '../support/compiled-project.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';

const project = compiledProject({
  'run/Stars/Stars.enzo': 'ProblemType = 1\nStarCreation = 8\nSelfGravity = 2\n',
  'run/Stars/Stars.enzotest': 'fullsuite = True\n',
});
const { edit, lineOf } = project;
const run = (...flags) => project.suite.run('--gold-ref=latest', '--diff-coverage', ...flags);
const [EVOLVE, COOL, GALAXY, HEADER] = [
  'Evolve.C',
  'solve_cool.F',
  'Galaxy.C',
  'global_data.h',
].map((name) => `src/enzo/${name}`);
const lines = (file, some) => ({ file, executed: [], notExecuted: [], notCompiled: [], ...some });

beforeEach(() => project.reset());

test('a failure planted where no test goes passes, and every report says what that is worth', async () => {
  edit(GALAXY, '  int disk', '  ENZO_FAIL("<b>");\n  int disk');
  const { status, results, folder, stdout } = await run();
  expect([status, results.changedLines]).toEqual([0, [lines(GALAXY, { notExecuted: [5] })]]);
  const words = '2 passed, but none executed the changed line of Galaxy.C';
  expect(headline(results)).toBe(words);
  expect(stdout.trim().split('\n').at(-1)).toContain(`PASS: ${words}`);
  expect(annotationsOf(results)).toMatchObject([{ file: GALAXY, line: 5, level: 'warning' }]);
  expect(readFileSync(`${folder}/lcov.info`, 'utf8')).toContain(
    `SF:${GALAXY}\nDA:5,0\nLF:1\nLH:0\n`,
  );
  expect(readFileSync(`${folder}/report.html`, 'utf8')).toContain(
    '<td>not executed</td><td>+   ENZO_FAIL(&#34;&#60;b&#62;&#34;);</td>',
  );
  expect(project.git('status', '--porcelain', '--ignored').toString()).not.toMatch(/gcno|gcda/);

  const required = await run('--require-coverage=1');
  expect([required.status, required.results.verdict]).toEqual([1, 'fail']);
  expect(required.stdout).toContain('with coverage (0 to do)');
});

test('C++, Fortran, a header and code that is not compiled, in one change', async () => {
  edit(EVOLVE, 'Twice(StopCycle);', 'Twice(StopCycle + 0); // The same');
  edit(EVOLVE, 'value += floor;', 'value -= floor;');
  edit(COOL, 'value + 1', '1 + value');
  edit(COOL, '2 *', '5 *');
  edit(HEADER, '2 * value', 'value * 2');
  edit(HEADER, '3 * value', 'value * 3');
  edit(HEADER, 'extern int Unstable', 'extern int Unused;\nextern int Unstable');
  project.write({ 'src/enzo/Unlisted.C': '// Not built\nint Unlisted()\n{\n  return 1;\n}\n' });
  const { results, status } = await run('--require-coverage=30');
  expect(results.changedLines).toEqual([
    lines(EVOLVE, {
      executed: [lineOf(EVOLVE, 'Twice(')],
      notCompiled: [lineOf(EVOLVE, '-= floor')],
    }),
    lines('src/enzo/Unlisted.C', { notCompiled: [2, 4] }),
    lines(HEADER, {
      executed: [lineOf(HEADER, 'value * 2')],
      notExecuted: [lineOf(HEADER, 'value * 3')],
    }),
    lines(COOL, { executed: [lineOf(COOL, '1 + value')], notExecuted: [lineOf(COOL, '5 *')] }),
  ]);
  expect(status).toBe(0);

  const withGrackle = await run('--make-settings=grackle-yes');
  expect(withGrackle.results.changedLines[0].executed).toContain(lineOf(EVOLVE, '-= floor'));
});

test('a changed macro or constant counts as executed where a line that uses it is', async () => {
  project.write({
    [HEADER]: `#ifdef NEVER\n#define UNUSED_FLOOR 1\n#endif\n${project.read(HEADER)}`,
  });
  edit(
    HEADER,
    '#define POPULATION_III 3',
    '#define POPULATION_III (3)\n#define HALO 1\n#define UNUSED_FLOOR 2',
  );
  edit(HEADER, 'Tube = 1,', 'Tube = 1,\n  Unused = 2,');
  edit(GALAXY, 'disk + 1', 'disk + HALO + 0 * UNUSED_FLOOR');
  const { results } = await run();
  expect(results.changedLines.find(({ file }) => file === HEADER)).toMatchObject({
    executed: expect.arrayContaining([lineOf(HEADER, 'POPULATION_III (3)')]),
    notExecuted: expect.arrayContaining([lineOf(HEADER, 'HALO'), lineOf(HEADER, 'FLOOR 2')]),
    notCompiled: [2],
  });
});

test("a Fortran constant's uses count however they are spelt", async () => {
  edit(
    COOL,
    '      value = value + 1',
    '      integer step\n      parameter (STEP = 1)\n      value = value + step',
  );
  expect((await run()).results.changedLines[0].executed).toContain(lineOf(COOL, 'STEP = 1'));
});

test('a deletion counts by its place, and comments and moved files count for nothing', async () => {
  edit(EVOLVE, '    fclose(runs);\n', '');
  edit(EVOLVE, '  int value = 0;\n', '  int value = 0;\n  /* A\n  note */\n');
  edit(COOL, '      value = value + 1\n', 'c     value = value + 1\n');
  project.git('mv', GALAXY, 'src/enzo/Disk.C');
  edit('src/enzo/Makefile', 'Galaxy.o', 'Disk.o');
  const { results } = await run();
  expect(results.changedLines).toEqual([
    lines(EVOLVE, { notExecuted: [lineOf(EVOLVE, 'ftell') + 1] }),
    lines(COOL, { executed: [lineOf(COOL, 'value = value + 1')] }),
  ]);
});

test('a test outside the selection that executes the lines is named', async () => {
  edit('src/enzo/stars/MakeStars.C', '+ 4', '+ 5');
  const { results } = await run();
  expect(results.changedLines).toEqual([lines('src/enzo/stars/MakeStars.C', { notExecuted: [5] })]);
  expect(results.diffCoverage.reachedBy).toEqual([
    { test: expect.stringContaining('Stars'), file: 'src/enzo/stars/MakeStars.C', lines: [5] },
  ]);
});

test('lines that only a crashed test may have reached are not called unexecuted in silence', async () => {
  edit(COOL, 'value = value + 1', 'call abort');
  expect((await run()).results.diffCoverage.uncounted).toEqual(['Cooling']);
  const alone = (await run('--name=Cooling')).results;
  expect([alone.changedLines, typeof alone.diffCoverage.unknown]).toEqual([undefined, 'string']);
});

test.each([
  ['refuses the flags', 'case "$*" in *--coverage*) exit 1;; esac; exec g++ "$@"'],
  ['ignores them', 'exec g++ $(printf "%s\\n" "$@" | grep -v -e coverage -e profile)'],
])('a compiler that %s gives no share at all', async (_, script) => {
  const tools = writeFiles(temporaryFolder(), { cxx: `#!/bin/sh\n${script}\n` });
  edit('src/enzo/Makefile', 'CXX = g++', `CXX = ${tools}/cxx`);
  edit(EVOLVE, 'Twice(StopCycle)', 'Twice(StopCycle + 0)');
  const { status, results, folder } = await run();
  expect([status, results.changedLines]).toEqual([0, undefined]);
  expect(results.diffCoverage.unknown).toContain('GCC');
  expect(existsSync(`${folder}/lcov.info`)).toBe(false);
  expect((await run('--require-coverage=1')).status).toBe(1);
});

test('shards answer for their lines together', async () => {
  edit(COOL, 'value + 1', '1 + value');
  const shards = [];
  for (const index of [1, 2])
    shards.push(
      await run('--require-coverage=100', `--shard=${index}/2`, `--run-suffix=-${index}`),
    );
  expect(shards.map(({ status }) => status)).toEqual([0, 0]);
  expect(shards.map(({ results }) => results.changedLines[0].executed).sort()).toEqual([[], [5]]);
  const merged = temporaryFolder();
  const { status } = await enzoTest(['merge', '-o', merged, ...shards.map((one) => one.folder)]);
  const { changedLines } = JSON.parse(readFileSync(`${merged}/results.json`, 'utf8'));
  expect([status, changedLines]).toEqual([0, [lines(COOL, { executed: [5] })]]);
});

test('only the runs whose maps show new code of the changed files are counted', async () => {
  const store = `--store=${temporaryFolder()}`;
  edit(GALAXY, 'disk + 1', 'disk + 2');
  const far = await run(store, '--affected');
  expect([far.outcomes.Tube, far.stdout.includes('Measuring coverage')]).toEqual([
    'unaffected',
    false,
  ]);
  expect(far.results.changedLines).toEqual([lines(GALAXY, { notExecuted: [6] })]);

  edit(COOL, 'value + 1', '1 + value');
  const near = await run(store, '--affected');
  expect(near.stdout).toContain('Measuring coverage of the changed lines (1 to do)');
  expect(near.results.changedLines[1]).toEqual(lines(COOL, { executed: [5] }));
});
