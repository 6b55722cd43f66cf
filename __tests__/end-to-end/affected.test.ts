import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { demoGitEnvironment } from '../../src/cli/demo/project.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { cannedRun } from '../support/scripted-checkout.js';
import { suiteOn } from '../support/suite.js';

const [right, wrong] = [cannedRun(1), cannedRun(2)];

// A real C++ program. Each test calls one module, and writes the right outputs if that gives 6.
const SOURCE = {
  Makefile: `CXX = g++
CXXFLAGS = -O2
include Make.config.objects
enzo.exe: $(OBJS_LIB)
\t$(CXX) $(LDFLAGS) -o $@ $^
%.o: %.C
\t$(CXX) $(CXXFLAGS) -c -o $@ $<
show-flags:
\t@echo 'CXX = $(CXX)'; echo 'CXXFLAGS = $(CXXFLAGS)'
show-config machine-here:
\t@true
`,
  'Make.mach.here': '',
  'Make.config.objects':
    'OBJS_LIB = \\\n  main.o \\\n  cooling.o \\\n  rk/fields.o \\\n  tables.o\nOBJS_CUDA = cuda.o\n',
  'cuda.cu': '',
  'main.C': `#include <cstdlib>
int cooling(), fields();
int extra = 0;
int main(int, char **words) {
  int six;
  if (words[2][0] == 'C') {
    six = cooling();
  } else {
    six = fields();
  }
  return system(six == 6 ? "cp -R '${right}/.' .; touch RunFinished" : "cp -R '${wrong}/.' .; touch RunFinished");
}`,
  'cooling.C':
    '#include <iostream>\nextern int rate, extra, *bias;\nint cooling() { return 2 * rate + extra + *bias; }\n',
  'rk/fields.C': '#include <iostream>\n#include <cstdlib>\nint fields() { return 6; }\n',
  'tables.C':
    '#include <cstdlib>\nint rate = 3;\nstatic int zero = 0;\nint *bias = &zero;\nint unused() { return 1; }\nstatic int set = setenv("A", "1", 1);\n',
};

const folder = temporaryFolder();
const git = (...args) => execFileSync('git', args, { cwd: folder, env: demoGitEnvironment() });
const suite = suiteOn(folder);

beforeAll(async () => {
  writeFiles(`${folder}/src/enzo`, SOURCE);
  for (const name of ['Cooling', 'Fields']) {
    writeFiles(`${folder}/run/${name}`, {
      [`${name}.enzo`]: '',
      [`${name}.enzotest`]: 'quicksuite = True',
    });
  }
  writeFiles(folder, { '.gitignore': '*.o\n*.exe\nMake.config.[mo][av]*\n' });
  git('init', '-b', 'main');
  git('add', '--all');
  git('commit', '--message', 'gold');
  git('tag', 'gold-standard-v1');
  const { outcomes, results } = await suite.run(
    '--regenerate',
    '--coverage',
    '--make-machine=here',
  );
  expect([outcomes, results.warnings]).toEqual([{ Cooling: 'stored', Fields: 'stored' }, []]);
});

beforeEach(() => {
  git('reset', '--hard');
  git('clean', '--force');
});

const edit = (file, from, to) => () => {
  const text = from ? readFileSync(`${folder}/${file}`, 'utf8') : '';
  expect(text).toContain(from);
  writeFiles(folder, { [file]: text.replace(from, to) });
};
const source = (file, from, to) => edit(`src/enzo/${file}`, from, to);
const withObject = (code) => () => {
  source('more.C', '', code)();
  source('Make.config.objects', '  tables.o', '  more.o \\\n  tables.o')();
};

test('an edit to one file leaves one object to compile, whatever other settings would link', async () => {
  source('cooling.C', '2 * rate', 'rate + rate')();
  expect((await suite.run('--gold-ref=latest')).stdout).toContain('Building Enzo (1 to do)');
});

test.each([
  ['a bug in one module', source('rk/fields.C', '6', '7'), 'unaffected', 'failed', 'rk/fields.o'],
  ['a bug in the other', source('cooling.C', '2 *', '3 *'), 'failed', 'unaffected', 'cooling.o'],
  [
    'a comment',
    source('main.C', 'int main', '/* a */ int main'),
    'unaffected',
    'unaffected',
    ': none',
  ],
  [
    'code that nothing calls',
    source('tables.C', 'return 1', 'return 2'),
    'unaffected',
    'unaffected',
    'tables.o',
  ],
  [
    'data that others read',
    source('tables.C', 'rate = 3', 'rate = 4'),
    'failed',
    'passed',
    'changed data',
  ],
  [
    'data behind a pointer',
    source('tables.C', 'zero = 0', 'zero = 1'),
    'failed',
    'passed',
    'changed data',
  ],
  ['an initialiser', source('tables.C', '"1"', '"2"'), 'passed', 'passed', 'tables.o'],
  [
    "a library's function",
    source(
      'tables.C',
      'int unused',
      'extern "C" int system(const char *) { return 0; }\nint unused',
    ),
    'crashed',
    'crashed',
    'has that name too',
  ],
  [
    'a new global',
    source('main.C', 'int main', 'int NewFloor;\nint main'),
    'unaffected',
    'unaffected',
    'main.o',
  ],
  [
    'a new object',
    withObject('#include <iostream>\nint later() { return 1; }'),
    'unaffected',
    'unaffected',
    'more.o',
  ],
  [
    'a new object that starts something',
    withObject('#include <cstdlib>\n#include <iostream>\nstatic int set = setenv("B", "1", 1);'),
    'passed',
    'passed',
    'more.o',
  ],
  [
    'data that moves to another file',
    () => [source('main.C', 'int extra = 0;', '')(), withObject('int extra = 1;')()],
    'failed',
    'passed',
    'changed data',
  ],
  [
    'a branch of a function that every test enters',
    source('main.C', 'six = fields();', 'six = fields() + 1;'),
    'unaffected',
    'failed',
    'executes none of the compiled code',
  ],
  ['the makefile', source('Makefile', '$^', '$^ -lm'), 'passed', 'passed', 'linked differently'],
  [
    'a comment in the makefile',
    source('Makefile', 'CXX =', '# Compilers\nCXX ='),
    'unaffected',
    'unaffected',
    ': none',
  ],
  ['the flags', source('Makefile', '-O2', '-O1'), 'passed', 'passed', 'built differently'],
])('%s', async (_what, change, Cooling, Fields, why) => {
  change();
  const run = await suite.run('--gold-ref=latest', '--affected', '--make-machine=here');
  expect([run.outcomes, run.stdout]).toEqual([{ Cooling, Fields }, expect.stringContaining(why)]);
});

test.each([
  ['inputs', edit('run/Fields/Fields.enzo', '', 'StopCycle = 1'), 'passed'],
  ['checks', edit('run/Fields/Fields.checks.yml', '', 'side-files: [absent.out]'), 'failed'],
])('a test whose %s changed runs, though its code did not', async (_what, change, Fields) => {
  source('tables.C', 'return 1', 'return 3')();
  change();
  expect(
    (await suite.run('--gold-ref=latest', '--affected', '--make-machine=here')).outcomes,
  ).toEqual({ Cooling: 'unaffected', Fields });
});

test('gold is built only when an object to compare is no longer kept', async () => {
  source('rk/fields.C', '6', '8')();
  const builtGold = async () => {
    const run = await suite.run('--gold-ref=latest', '--affected', '--make-machine=here');
    expect(run.outcomes).toEqual({ Cooling: 'unaffected', Fields: 'failed' });
    return run.stdout.includes('to compare its objects');
  };
  expect(await builtGold()).toBe(false);
  rmSync(`${suite.store}/objects`, { recursive: true });

  expect(await builtGold()).toBe(true);
});

test("the base's map spares what has moved since gold, and a base that is red spares nothing", async () => {
  const run = (...flags) => suite.run('--gold-ref=latest', '--make-machine=here', ...flags);
  source('tables.C', '"1"', '"3"')();
  source('cooling.C', '2 *', '5 *')();
  git('commit', '--all', '--message', 'Later');
  expect((await run('--coverage')).outcomes).toEqual({ Cooling: 'failed', Fields: 'passed' });

  source('tables.C', 'return 1', 'return 4')();
  const changed = await run('--affected');
  expect(changed.outcomes).toEqual({ Cooling: 'failed', Fields: 'unaffected' });
  expect(changed.test('Fields').message).toContain('since the base');
});

test('a red run keeps its outputs, even once it has been compared with gold again', async () => {
  const { outcomes, folder: reports } = await suite.run('--gold-ref=latest', '--make-machine=here');
  expect([outcomes.Cooling, existsSync(`${reports}/Cooling/RunFinished`)]).toEqual([
    'failed',
    true,
  ]);
});
