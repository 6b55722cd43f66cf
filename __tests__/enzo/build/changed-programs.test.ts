import { expect, test } from '@jest/globals';
import { mayChangePrograms } from '../../../src/coverage/objects/changed-programs.js';
import { scanSource } from '../../../src/enzo/build/source-scan.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const FILES = {
  'src/inits/Makefile': 'VPATH = ../enzo\nOBJS = main.o random.o\n',
  'src/inits/main.F': '#include "../enzo/fortran.def"\n',
  'src/ring/ring.C': '',
  'src/enzo/fortran.def': '#include "types.def"\n',
  'src/enzo/types.def': '',
  'src/enzo/random.F90': '',
  'src/enzo/Make.config.objects': '',
  'src/enzo/Solver.C': '#include "Solver.h"\n',
  'src/enzo/Solver.h': '',
};

function treeOf(files) {
  const sources = Object.keys(files);
  const root = writeFiles(temporaryFolder(), files);
  return { sources, scan: scanSource(root, sources, { machine: 'here', flags: {} }) };
}

test.each([
  ['src/enzo/Solver.C', false],
  ['src/enzo/Solver.h', false],
  ['src/enzo/New.C', false],
  ['src/ring/ring.C', true],
  ['src/inits/new.h', true],
  ['src/enzo/fortran.def', true],
  ['src/enzo/types.def', true],
  ['src/enzo/random.F90', true],
  ['src/enzo/Make.config.objects', true],
])('whether a change of %s may change inits or ring: %s', (file, expected) => {
  const changed = { ...FILES, [file]: `${FILES[file] ?? ''}\n` };
  expect(mayChangePrograms(treeOf(FILES), treeOf(changed))).toBe(expected);
});
