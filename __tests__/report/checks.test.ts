import { expect, test } from '@jest/globals';
import { describeCheck } from '../../src/report/checks.js';

test.each([
  [{ passed: true }, 'F: passed.'],
  [{ size: 'identical' }, 'F: identical.'],
  [{ message: 'Two\nlines \u001b[31m' }, 'F: Two lines  [31m'],
  [{ error: 1.004e-3, limit: 1e-3 }, 'F: relative error 1.004e-3, limit 1e-3.'],
  [
    { error: 0.02, limit: 0.1, decidedByNoise: true },
    'F: relative error 0.02, limit 0.1; within the measured noise.',
  ],
  [
    {
      size: 'different',
      error: 2.345e-7,
      limit: 0,
      measure: 'worst cell',
      worst: { position: [0.5, 0.25], level: 2, gold: 1.5, value: 1.5000004 },
      affected: 0.0312,
      since: 'DD0003/data0003',
    },
    'F: different; relative error 2.3e-7 (worst cell), where none is allowed; worst cell at (0.5, 0.25) on level 2 is 1.5000004, gold 1.5; 3.1% of cells affected; since DD0003/data0003.',
  ],
  [
    { worst: { position: [0], particle: '7', gold: 1e10, value: -2e10 }, affected: 1 },
    'F: worst particle 7 at (0) is -2e10, gold 1e10; 100% of particles affected.',
  ],
])('%j', (check, line) => {
  expect(describeCheck({ name: 'F', passed: false, basis: 'gold', ...check })).toBe(line);
});
