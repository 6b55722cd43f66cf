import { expect, test } from '@jest/globals';
import { planObjects } from '../../../src/enzo/build/object-keys.js';
import { scanSource } from '../../../src/enzo/build/source-scan.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const tree = {
  Makefile: 'all:\n',
  'Make.config.objects': 'OBJS = \\\n\ta.o \\\n\tb.o\n',
  'Make.mach.here': '',
  'Make.mach.elsewhere': '',
  'a.C': '#ifdef X\n#  include "outer.h"\n#endif\n',
  'outer.h': '#include "inner.h"\n',
  'inner.h': '',
  'rk/b.C': '#include "../inner.h"\n#include <lib.h>\n',
  'c.F': '      INCLUDE "MTLPARAM.h"\n',
  'MTLPARAM.h': '',
  'maker.F90': 'module Shapes\nend module\n',
  'user.F90': '  use shapes\n',
  '../../vendor/lib.h': '',
};

function plan(edits = {}, { flags = {}, toolchain = {} } = {}) {
  const files = Object.entries({ ...tree, ...edits }).map(([name, text]) => [
    `src/enzo/${name}`,
    text,
  ]);
  const root = writeFiles(temporaryFolder(), Object.fromEntries(files));
  const configuration = { machine: 'here', flags: { INCLUDES: `-I${root}/vendor -I.`, ...flags } };
  const names = files.map(([name]) => name);
  return planObjects(scanSource(root, names, configuration), configuration, toolchain);
}

const before = plan();
const changed = (after) =>
  after.filter(({ key }) => !before.some((old) => old.key === key)).map(({ name }) => name);
const all = ['a.o', 'rk/b.o', 'c.o', 'maker.o', 'user.o'];

test.each([
  ['nothing, in another folder', {}, []],
  ['a source', { 'a.C': '' }, ['a.o']],
  ['a header two deep', { 'inner.h': 'x' }, ['a.o', 'rk/b.o']],
  ['a Fortran include', { 'MTLPARAM.h': 'x' }, ['c.o']],
  ['a Fortran module', { 'maker.F90': 'module shapes\n! x\n' }, ['maker.o', 'user.o']],
  ["a library's header", { '../../vendor/lib.h': 'x' }, ['rk/b.o']],
  ['a new header that hides another', { 'lib.h': 'x' }, ['rk/b.o']],
  ['the list of objects', { 'Make.config.objects': 'OBJS = \\\n\tb.o\n' }, []],
  ['a flag among the objects', { 'Make.config.objects': 'a.o: CXXFLAGS += -O0\n' }, all],
  ['a source whose name begins like a makefile', { 'MakeField.C': '' }, ['MakeField.o']],
  ['another machine', { 'Make.mach.elsewhere': 'x' }, []],
  ['this machine', { 'Make.mach.here': 'x' }, all],
])('editing %s', (_what, edits, objects) => {
  expect(changed(plan(edits))).toEqual(objects);
});

test('other flags or another compiler change every object', () => {
  expect(changed(plan({}, { flags: { CXXFLAGS: '-O3' } }))).toEqual(all);
  expect(changed(plan({}, { toolchain: { CXX: 'g++ 13' } }))).toEqual(all);
});

test('a file that includes by macro depends on every file', () => {
  const keyWith = (edits) => plan({ 'a.C': '#include NAME\n', ...edits })[0].key;
  expect(keyWith({ 'MTLPARAM.h': 'x' })).not.toBe(keyWith({}));
});

test('an object that comes with a module file is never kept', () => {
  expect(before.filter(({ modules }) => modules.length > 0).map(({ name }) => name)).toEqual([
    'maker.o',
  ]);
});
