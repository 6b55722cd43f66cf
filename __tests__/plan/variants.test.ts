import { expect, test } from '@jest/globals';
import { pairOutputs } from '../../src/compare/checks/pairs.js';
import { Parameters } from '../../src/compare/dataset/parameters.js';
import { assignmentsOf } from '../../src/enzo/catalog/parameter-file.js';
import { parseSanitizerLog } from '../../src/enzo/simulate/sanitizer-log.js';
import { lostOnWriting } from '../../src/plan/variants/lost-parameters.js';
import { pinnedLayout } from '../../src/plan/variants/ranks.js';
import { restartCycle } from '../../src/plan/variants/restart.js';

test.each([
  [12, 3, 6],
  [7, 3, 6],
  [100, 2, 48],
  [6, 3, 3],
  [3, 2, 2],
  [2, 1, 1],
  [3, 3, undefined],
  [1, 1, undefined],
])('%i cycles in %i dimensions are broken at %s', (cycles, rank, expected) => {
  expect(restartCycle(cycles, `TopGridRank = ${rank}\n`)).toBe(expected);
});

test('the root grid is cut along its longest axis', () => {
  const { overrides } = pinnedLayout(
    3,
    'TopGridRank = 2\r\nTopGridDimensions = 4 64 128 // z\r\n',
  )({});
  expect(overrides.UserDefinedRootGridLayout).toBe('1 3 1');
});

test('outputs are paired by time where one run has more', () => {
  const run = (...times) => ({ outputs: times.map((time) => ({ time })) });
  const pairs = (a, b) => pairOutputs(a, b).map(({ gold, run }) => [gold.time, run.time]);
  expect(pairs(run(0, 1, 2, 2, 3, 4), run(2.01, 3, 4))).toEqual([
    [2, 2.01],
    [3, 3],
    [4, 4],
  ]);
  expect(pairs(run(0, 2, 3), run(0, 1, 2, 9))).toEqual([
    [0, 0],
    [2, 2],
    [3, 9],
  ]);
});

test('a parameter is lost if a restart would read it, and the dump lacks or rounds it', () => {
  const input =
    'A = 1.6666666667\nB = 1e-8\nC = 1\nD[0] = 2\nE = 0.10 3 # same\nF = 2\nOnlyAtStart = 1\n';
  const dump = new Parameters('A = 1.66667\nB = 0.000000\nE = 0.1 3 0\nF = 64\n', 'dump');
  const lost = lostOnWriting('', assignmentsOf(input), dump.values, new Set('ABCDEF'));
  expect(lost.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'D[0]']);
});

test("the sanitizer's log gives each error's own stack, and who made each direct leak", () => {
  const frames = (...places) => places.map((place, at) => `    #${at} 0x1  (${place})\n`).join('');
  const text = [
    '==1==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6\nREAD of size 8 at 0x6\n',
    frames('/lib/libasan.so.8+0x4', '/a (b)/enzo.exe+0x10'),
    `\nallocated by thread T0 here:\n${frames('/a/enzo.exe+0x20')}`,
    `==1==ERROR: AddressSanitizer: attempting double-free on 0x6\n${frames('/a/enzo.exe+0x30')}`,
    `\nDirect leak of 64 byte(s)\n${frames('/lib/libasan.so.8+0x4', '/a/enzo.exe+0x40')}`,
    `\nDirect leak of 9 byte(s)\n${frames('/lib/libasan.so.8+0x4', '/lib/libmpi.so+0x5', '/a/enzo.exe+0x50')}`,
    `\nIndirect leak of 8 byte(s)\n${frames('/lib/libasan.so.8+0x4', '/a/enzo.exe+0x60')}`,
  ].join('');
  expect(parseSanitizerLog(text)).toEqual({
    errors: [
      { kind: 'heap-buffer-overflow (read)', frames: [{}, { address: '0x10' }] },
      { kind: 'double-free', frames: [{ address: '0x30' }] },
    ],
    leaks: [
      { bytes: 64, caller: { address: '0x40' } },
      { bytes: 9, caller: {} },
    ],
  });
  expect(parseSanitizerLog('LeakSanitizer has encountered a fatal error.').leaks).toBeUndefined();
});
