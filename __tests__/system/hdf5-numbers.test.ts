import { expect, test } from '@jest/globals';
import { decodeNumbers } from '../../src/system/hdf5-numbers.js';

const longDoubles = (hex) =>
  decodeNumbers(Uint8Array.from(Buffer.from(hex, 'hex')).buffer, { integer: false, bytes: 16 });

test("reads x86's long doubles, whatever their padding holds", () => {
  const [threeHalves, minusThird, zero] = [
    '00000000000000c0ff3f',
    'abaaaaaaaaaaaaaafdbf',
    '00'.repeat(10),
  ];
  const padded = (padding) => longDoubles([threeHalves, minusThird, zero, ''].join(padding));
  expect([...padded('b71ed67f0000').values]).toEqual([1.5, -1 / 3, 0]);
  expect(padded('b71ed67f0000').remainders[1]).toBe(-683 * 2 ** -65);
  expect(padded('b71ed67f0000')).toEqual(padded('000000000000'));
});

test("reads IEEE's 128-bit floats", () => {
  const [half, minusThird] = [`${'00'.repeat(14)}fe3f`, `${'55'.repeat(14)}fdbf`];
  const [infinity, nan] = [`${'00'.repeat(14)}ff7f`, `${'00'.repeat(13)}80ff7f`];
  const { values } = longDoubles(half + minusThird + infinity + nan);
  expect([...values]).toEqual([0.5, -1 / 3, Infinity, NaN]);
});

test('keeps the low bits of an integer that a double cannot hold', () => {
  const raw = BigInt64Array.of(-7n, 2n ** 60n + 1n).buffer;
  const { values, remainders } = decodeNumbers(raw, { integer: true, signed: true, bytes: 8 });
  expect([...values, ...remainders]).toEqual([-7, 2 ** 60, 0, 1]);
});
