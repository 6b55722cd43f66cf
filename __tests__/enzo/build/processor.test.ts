import { expect, test } from '@jest/globals';
import { dependsOnProcessorModel } from '../../../src/enzo/build/processor.js';
import { answersKey } from '../../../src/plan/specs.js';
import { instructionSets } from '../../../src/system/instruction-sets.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { plannedRun } from '../../support/planning.js';

const GCC = { CXX: 'g++ (Ubuntu 13.3.0-6ubuntu2~24.04) 13.3.0', FC: 'GNU Fortran (GCC) 13.3.0' };

test.each([
  ['-O2 -mfma', {}, false],
  ['-O2 -march=native', {}, true],
  ['-O2', { OMPI_CXXFLAGS: '-march=native' }, true],
  ['-Ofast', {}, true],
  ['-O2 -DCONFIG_PFLOAT_16', {}, true],
  ['-O2', { libopenblas: 'libopenblas.so 0123' }, true],
  ['-O2', { CXX: 'Intel(R) oneAPI DPC++/C++ Compiler 2025.0.0' }, true],
])('a build with %s and %j is bound to the model: %s', (CXXFLAGS, toolchain, isBound) => {
  const flags = { CXX: 'mpic++', FC: 'gfortran', CXXFLAGS };
  expect(dependsOnProcessorModel(flags, { ...GCC, ...toolchain })).toBe(isBound);
});

test('only the instruction sets that the maths library chooses by tell processors apart', async () => {
  const setsOf = (line) => instructionSets(`${writeFiles(temporaryFolder(), { info: line })}/info`);
  const epyc = await setsOf('flags\t\t: fpu lm avx fma avx2 sse4a');
  expect(await setsOf('flags\t\t: lm fma avx avx2 avx512f')).toBe(epyc);
  expect(await setsOf('flags\t\t: lm avx')).not.toBe(epyc);
  expect(await setsOf('Features\t: fp asimd')).toBeUndefined();
});

test.each([
  [{ source: 's' }, 1],
  [{ source: 's', processor: 'a model' }, 2],
  [{ foreign: 'f' }, 2],
])('on two models with the same instruction sets, %j has %d gold', (spec, count) => {
  const keys = ['EPYC', 'Xeon'].map((model) =>
    answersKey(
      plannedRun({ build: { spec }, processor: { model, instructionSets: 'avx2' } }).obligation,
    ),
  );
  expect(new Set(keys).size).toBe(count);
});
