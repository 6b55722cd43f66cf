import { rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { building, makefile } from '../../support/building.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const prints = (value, includes = '') =>
  `${includes}\nextern "C" int printf(const char *, ...);\nint main() { printf("%d", ${value}); }\n`;
const defining = (value) => `#define VALUE ${value}\n`;

test.each([
  ['CPATH', '#include <value.h>', (folder) => ['', { CPATH: folder }]],
  ['a system folder', '#include <value.h>', (folder) => ['', { CPLUS_INCLUDE_PATH: folder }]],
  ['-include', '', (folder) => [`CXXFLAGS = -include ${folder}/value.h`, {}]],
  ["the makefile's own CPATH", '#include <value.h>', (folder) => [`export CPATH = ${folder}`, {}]],
])('a header that is found through %s', async (_how, line, settingsFor) => {
  const [build, folder] = [building(), writeFiles(temporaryFolder(), { 'value.h': defining(1) })];
  const [more, env] = settingsFor(folder);
  const files = { Makefile: makefile('main.o', more), 'main.C': prints('VALUE', line) };
  expect((await build(files, env)).prints()).toBe('1');
  expect((await build(files, env)).compiled).toEqual([]);
  writeFiles(folder, { 'value.h': defining(2) });
  expect((await build(files, env)).prints()).toBe('2');
});

test('a new header that the compiler finds first, in the source or outside it', async () => {
  const [build, first, second] = [building(), temporaryFolder(), temporaryFolder()];
  writeFiles(second, { 'value.h': defining(1) });
  const files = {
    Makefile: makefile('main.o', `CXXFLAGS = -I${first} -I${second}`),
    'main.C': prints('VALUE', '#include "value.h"'),
  };
  expect((await build(files)).prints()).toBe('1');
  writeFiles(first, { 'value.h': defining(2) });
  expect((await build(files)).prints()).toBe('2');
  expect((await build({ ...files, 'value.h': defining(3) })).prints()).toBe('3');
});

test.each(['F90', 'f90'])("a module's constant, in .%s files", async (ending) => {
  const build = building();
  const withValue = (value, comment = '') => ({
    Makefile: makefile('m.o user.o main.o', 'LIBS = -lgfortran\nall: enzo.exe\nuser.o: m.o'),
    [`m.${ending}`]: `module m\ninteger, parameter :: k = ${value}\nend module\n`,
    [`user.${ending}`]: `${comment}integer function k2()\nuse, non_intrinsic :: m\nk2 = k\nend\n`,
    'main.C': prints('k2_()', 'extern "C" int k2_();'),
  });
  expect((await build(withValue(1))).prints()).toBe('1');
  const changed = await build(withValue(2));
  expect([changed.prints(), changed.compiled]).toEqual(['2', [`m.${ending}`, `user.${ending}`]]);
  rmSync(`${build.storeFolder}/trees`, { recursive: true });
  expect((await build(withValue(1, '! The module comes from the store.\n'))).prints()).toBe('1');
});

test.each([
  ['includes', 'include ../../site.mk', 'site.mk', (value) => `CXXFLAGS = -DVALUE=${value}\n`],
  ['reads in a shell', 'CXXFLAGS := -DVALUE=$(shell cat ../../doc/v)', 'doc/v', String],
  [
    'gives to the compiler',
    'CXXFLAGS = @../../doc/flags',
    'doc/flags',
    (value) => `-DVALUE=${value}`,
  ],
  ['has the compiler search', 'CXXFLAGS = -I../../inc -include v.h', 'inc/v.h', defining],
  [
    'makes a header of',
    'CXXFLAGS = -include v.h\nall: enzo.exe\nmain.o: v.h\nv.h: ; cp ../../doc/v v.h',
    'doc/v',
    defining,
  ],
])('a file outside src/ that the makefile %s', async (_how, more, file, textOf) => {
  const build = building();
  for (const value of [1, 2]) {
    const files = { Makefile: makefile('main.o', more), 'main.C': prints('VALUE') };
    expect((await build({ ...files, [`../../${file}`]: textOf(value) })).prints()).toBe(`${value}`);
  }
});

test('a file outside src/ that only the compiler knows of is refused, and not missed', async () => {
  const files = {
    Makefile: makefile('main.o', 'CXXFLAGS = -I../..'),
    'main.C': prints('VALUE', '#include "doc/v.h"'),
    '../../doc/v.h': defining(1),
  };
  await expect(building()(files)).rejects.toThrow('The compiler read doc/v.h');
});

test('a wrapper that runs the compiler otherwise, under the same version', async () => {
  const [build, folder] = [building(), temporaryFolder()];
  const files = { Makefile: makefile('main.o', `CXX = ${folder}/cxx`), 'main.C': prints('VALUE') };
  writeFiles(folder, { cxx: `#!/bin/sh\nexec g++ $(cat ${folder}/flags) "$@"\n` });
  for (const value of [1, 2]) {
    writeFiles(folder, { flags: `-DVALUE=${value}` });
    expect((await build(files)).prints()).toBe(`${value}`);
  }
});

test('only the objects that read a changed file, or have other commands, are compiled', async () => {
  const build = building();
  const files = {
    Makefile: makefile('main.o rk/b.o'),
    'main.C': prints(0, '#if 0\n#include "inner.h"\n#endif'),
    'rk/b.C': '#define NAME "../outer.h"\n#include NAME\n',
    'outer.h': '#include "inner.h"\n',
    'inner.h': '',
    'c.C': '',
  };
  const compiledAfter = async (edits) => (await build({ ...files, ...edits })).compiled;
  expect(await compiledAfter({})).toEqual(['main.C', 'rk/b.C']);
  expect(await compiledAfter({ 'inner.h': '// Edited\n' })).toEqual(['rk/b.C']);
  expect(await compiledAfter({ Makefile: makefile('main.o c.o rk/b.o') })).toEqual(['c.C']);
  const more = 'all: enzo.exe\nmain.o: CXXFLAGS += -O1';
  expect(await compiledAfter({ Makefile: makefile('main.o rk/b.o', more) })).toEqual(['main.C']);
});

test('only the variables that the source asks for are named', async () => {
  const variablesOf = async (code) =>
    (await building()({ Makefile: makefile('main.o'), 'main.C': prints(0), 'other.C': code }))
      .variables;
  expect(await variablesOf('solve("T", "HOME"); getenv("TABLE"); // $Id')).toEqual(['TABLE']);
  expect(await variablesOf('solve("T"); getenv(name); ask("TABLE");')).toContain('TABLE');
});
