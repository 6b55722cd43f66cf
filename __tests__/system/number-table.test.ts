import { expect, test } from '@jest/globals';
import { parseColumns } from '../../src/system/number-table.js';

test('reads numbers as C and Fortran print them, below a heading', () => {
  expect(parseColumns('r force\n# note\n1. -nan\n\n2.5D+01,\t-inf # why\r\n', 'f')).toEqual([
    [1, 25],
    [NaN, -Infinity],
  ]);
});

test.each([
  ['1 2\n3\n', 'f:2: this row has 1 columns, and those above have 2.'],
  ['1 2\n3 ****\n', 'f:2: "****" is not a number.'],
  ['1 0x10\n', 'f:1: "0x10" is not a number.'],
  ['# nothing\n', 'f holds no numbers.'],
])('refuses %j', (text, message) => {
  expect(() => parseColumns(text, 'f')).toThrow(message);
});
