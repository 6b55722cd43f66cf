import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { compareCode } from '../../../src/coverage/code/code-change.js';
import { BLOCKS_FILE, readRunMap } from '../../../src/coverage/run-map.js';
import { building, makefile } from '../../support/building.js';
import { temporaryFolder } from '../../support/folders.js';

const C = 'extern "C" int printf(const char *, ...);\n';
const FILES = {
  'main.C': `${C}#include "shared.h"
extern "C" void table_(int *);
extern "C" int fflush(void *), pause();
int main(int, char **words) {
  int run = words[1][0] - '0', value = run;
  if (run < 2) loop(run);
  else if (run < 6) choose(run);
  else if (run == 6) { try { risky(run); } catch (int) { printf("caught"); } }
  else if (run == 7) { table_(&value); printf("%d", value); }
  else if (run == 8) { late(); fflush(0); *(volatile int *)0 = 1; }
  else { hooks[0](); fflush(0); pause(); }
}`,
  'shared.h': `#define STEP 3
void loop(int), choose(int), risky(int), late(), show(int);
extern void (*hooks[])();
__attribute__((noinline)) inline int twice(int value) { return 2 * value; }
`,
  'loop.C': `${C}#include "shared.h"
void loop(int count) {
  for (int i = 0; i < count; i++)
    show(i + STEP);
  static volatile int calls;
  printf("done %d", twice(count) + calls);
}`,
  'choose.C': `${C}#include "shared.h"
void choose(int run) {
  switch (run) {
  case 2: printf("two");
  case 3: show(3); break;
  case 4: show(__LINE__); show(4); break;
  case 5: printf("five %f", run * 0.25); break;
  case 6: printf("six"); break;
  case 7: show(7); show(7); break;
  }
}`,
  'other.C': `${C}#include "shared.h"
void show(int value) { printf("%d ", value); }
__attribute__((noinline)) static void thrower(int run) { if (run == 6) throw run; }
void risky(int run) { thrower(run); show(0); }
void late() { printf("late"); }
static void hook() { printf("hook"); }
void (*hooks[])() = {hook};
`,
  'table.F90': `subroutine table(at)
integer, save :: before(2) = (/ 1, 2 /), cells(8) = (/ 1, 2, 3, 4, 5, 6, 7, 8 /)
before(at - 6) = before(at - 6) + 1
cells(at + 1) = 0
at = cells(at) + before(1)
end
`,
};
const RUNS = [...'0123456789'];
const EDITS = [
  ['a loop that a run reaches and never enters', 'loop.C', 'i < count', 'i <= count'],
  ['a statement after a body without braces', 'loop.C', 'STEP);', 'STEP);\n    show(9);'],
  ['a macro in that body', 'shared.h', 'STEP 3', 'STEP 4', '023456789'],
  ['an inline function', 'shared.h', '2 * value', '3 * value', '23456789'],
  [
    'an inline function that an earlier object now has',
    'main.C',
    'int main',
    'int unused() { return twice(1); }\nint main',
    '012345789',
  ],
  ['a case that another falls into', 'choose.C', 'show(3)', 'show(33)', '01456789'],
  ['a case that no longer falls through', 'choose.C', '"two");', '"two"); break;', '016789'],
  ['labels that change places', 'choose.C', /case 3(.*\n) {2}case 4/, 'case 4$1  case 3', '016789'],
  ['a comment that moves __LINE__', 'choose.C', 'void choose', '\nvoid choose', '012356789'],
  ['a string', 'choose.C', 'five', 'FIVE', '016789'],
  ['a number among the constants', 'choose.C', '0.25', '0.75', '016789'],
  [
    'a handler that no instruction on the way shows',
    'other.C',
    'thrower(run);',
    'try { thrower(run); } catch (int) {}',
  ],
  ["a table's entry", 'table.F90', '6, 7, 8', '6, 9, 8', '012345689'],
  ['what a run does before it crashes', 'other.C', '"late"', '"later"', '7'],
  ['a function that a hanging run reaches through data', 'other.C', '"hook"', '"crook"', '7'],
  [
    'a new constructor that names nothing',
    'loop.C',
    'void loop',
    '__attribute__((constructor)) static void flush() { __builtin_ia32_ldmxcsr(0x9f80); }\nvoid loop',
  ],
  [
    'a new global beside a variable of the file',
    'loop.C',
    'void loop',
    'int floor;\nvoid loop',
    '0123456789',
  ],
  ['a name', 'loop.C', /\bcount\b/g, 'steps', '0123456789'],
];

async function run({ file, blocksFile, layout }, input, isMapped) {
  const cwd = temporaryFolder();
  if (isMapped) copyFileSync(blocksFile, `${cwd}/${BLOCKS_FILE}`);
  // Only the last run hangs. Its output is flushed before it does.
  const timeout = input === '9' ? 500 : undefined;
  const { stdout, signal } = spawnSync(file, [input], { cwd, timeout, killSignal: 'SIGKILL' });
  return { result: `${stdout} ${signal}`, map: isMapped && (await readRunMap(cwd, layout, 1)) };
}

describe.each(['-O0', '-O2'])('at %s', (level) => {
  const build = building();
  const objects = 'main.o loop.o choose.o other.o table.o';
  const Makefile = makefile(objects, `CXXFLAGS = ${level}\nFFLAGS = ${level}`);
  const runs = new Map();
  let base;

  beforeAll(async () => {
    base = await build({ ...FILES, Makefile });
    for (const input of RUNS) runs.set(input, await run(base, input, true));
  });

  test('every run has a map, and does with breakpoints what it does without', async () => {
    for (const [input, { result, map }] of runs)
      expect([result, map.length > 0]).toEqual([(await run(base, input)).result, true]);
    expect([runs.get('8').result, runs.get('9').result]).toEqual(['late SIGSEGV', 'hook SIGKILL']);
  });

  test.each(EDITS.map((edit) => [edit[0], edit.slice(1)]))(
    '%s',
    async (_what, [file, from, to, spared = '']) => {
      const edited = await build({ ...FILES, Makefile, [file]: FILES[file].replace(from, to) });
      const change = await compareCode(base, edited);
      const leftOut = RUNS.filter((input) => !change.reaches(runs.get(input).map));
      expect(leftOut).toEqual(expect.arrayContaining([...spared]));
      expect(leftOut.length === RUNS.length).toBe(spared.length === RUNS.length);
      for (const input of leftOut.filter((one) => one !== '9' || file === 'other.C'))
        expect([input, (await run(edited, input)).result]).toEqual([input, runs.get(input).result]);
    },
  );
});

test('a run of which a rank has left no record has no map', async () => {
  const program = await building()({ Makefile: makefile('main.o'), 'main.C': 'int main() {}' });
  const cwd = temporaryFolder();
  copyFileSync(program.blocksFile, `${cwd}/${BLOCKS_FILE}`);
  spawnSync(program.file, { cwd });
  expect(await readRunMap(cwd, program.layout, 2)).toBe('');
  expect(await readRunMap(cwd, program.layout, 1)).not.toBe('');
});
