import { beforeEach, expect, test } from '@jest/globals';
import { annotationsOf } from '../../src/action/github/annotations.js';
import { compiledProject } from '../support/compiled-project.js';

const [EVOLVE, COOL] = ['src/enzo/Evolve.C', 'src/enzo/solve_cool.F'];
const project = compiledProject();
const { edit, lineOf } = project;
const run = (...flags) => project.suite.run('--gold-ref=base', '--strict=high', ...flags);
const memory = (...flags) => run('--variants=memory', ...flags);
const inEvolve = (code) =>
  edit(EVOLVE, '  if (RadiativeCooling)', `${code}\n  if (RadiativeCooling)`);

const overflow = (name) => `  volatile char *${name} = new char[StopCycle];
  ${name}[StopCycle] = 1;
  delete[] ${name};`;

beforeEach(() => {
  project.git('checkout', '--force', 'main');
  project.reset();
});

test('an overflow that moves no output is reported once, at its line, with the tests that reach it', async () => {
  inEvolve(overflow('cells'));
  expect((await run()).status).toBe(0);
  const { status, results } = await memory();
  const line = lineOf(EVOLVE, 'cells[StopCycle] = 1');
  const words = `heap-buffer-overflow (write) in Evolve, at ${EVOLVE}:${line}.`;
  expect([status, ...results.tests.map(({ message }) => message)]).toEqual([
    1,
    `memory: ${words}`,
    `memory: ${words}`,
  ]);
  expect(annotationsOf(results).filter(({ file }) => file === EVOLVE)).toMatchObject([
    { line, message: expect.stringMatching(/reached by (Cooling, Tube|Tube, Cooling)/) },
  ]);
});

test('an old error is known after its line has moved, and a second one beside it is not', async () => {
  inEvolve(overflow('cells'));
  project.commit();
  project.git('checkout', '-B', 'work');
  edit(EVOLVE, 'int Evolve()', '\n\nint Evolve()');
  const moved = await memory();
  expect([moved.status, moved.test('Tube').variants[0].outcome]).toEqual([0, 'known']);

  edit(EVOLVE, '  switch (', `${overflow('faces')}\n  switch (`);
  const { message } = (await memory()).test('Tube');
  expect(message).toMatch(
    new RegExp(`^memory: [^:]*:${lineOf(EVOLVE, 'faces[StopCycle] = 1')}\\.$`),
  );
});

test.each([
  [
    'heap',
    () =>
      inEvolve(
        '  volatile double *work = new double[9];\n  value += work[5] != work[5];\n  delete[] work;',
      ),
  ],
  ['stack', () => inEvolve('  volatile double work[9];\n  value += work[5] < -1e300;')],
  ['stack', () => inEvolve('  volatile double work[9];\n  if (work[5] < -1e300) ENZO_FAIL("No");')],
  [
    'stack',
    () =>
      edit(
        COOL,
        '      value = value + 1',
        '      real*8, volatile :: work(9)\n      if (work(5) .ne. work(5)) value = value + 1\n      value = value + 1',
      ),
  ],
])('a read of uninitialised memory on the %s is named', async (where, plant) => {
  plant();
  const { message, checks } = (await memory('--name=Cooling')).test('Cooling');
  expect(checks.filter(({ passed }) => !passed)).toMatchObject([{ basis: 'variant' }]);
  expect(message.match(/uninitialised memory on the \w+/g)).toEqual([
    `uninitialised memory on the ${where}`,
  ]);
});

test('a leak counts only if it grows with the cycles', async () => {
  const lose =
    'for (int i = 0; i < COUNT; i++) { static char *volatile last; last = new char[100]; last = 0; }';
  inEvolve(`  ${lose.replace('COUNT', '50')}`);
  expect((await memory('--name=Tube')).test('Tube').variants[0].outcome).toBe('passed');
  edit(EVOLVE, 'i < 50', 'i < 50 * StopCycle');
  expect((await memory('--name=Tube')).test('Tube').message).toBe(
    `memory: leak in Evolve, at ${EVOLVE}:${lineOf(EVOLVE, 'new char[100]')}: 5000 bytes a cycle.`,
  );
});

test('a test that reads the stack at gold is not red for an edit that only leaves other garbage there', async () => {
  const leave = (number) =>
    `volatile int left[64]; for (int i = 0; i < 64; i++) left[i] = ${number};`;
  const functions = `__attribute__((noinline)) void Leave() { ${leave(1)} }
__attribute__((noinline)) int Read() { volatile int unset[64]; return unset[30] & 3; }\n`;
  edit(EVOLVE, 'int Evolve()', `${functions}int Evolve()`);
  inEvolve('  Leave();\n  value += Read();');
  project.commit();
  project.git('checkout', '-B', 'work');
  edit(EVOLVE, leave(1), leave(3));
  expect((await run('--name=Tube')).outcomes.Tube).toBe('failed');
  expect((await memory('--name=Tube')).outcomes.Tube).toBe('passed');

  edit(EVOLVE, 'Twice(StopCycle)', 'Twice(StopCycle) + 1');
  expect((await memory('--name=Tube')).test('Tube').message).toContain('Differs from gold');
});
