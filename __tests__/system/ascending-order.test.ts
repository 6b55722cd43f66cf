import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ascendingOrder } from '../../src/system/ascending-order.js';

test('orders whole numbers of any size as a stable sort does', () => {
  const numbers = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.integer(),
    fc.maxSafeNat(),
    fc.constant(-(2 ** 62)),
  );
  const property = fc.property(fc.array(numbers), (list) => {
    const sorted = [...list.keys()].sort((a, b) => list[a] - list[b]);
    expect([...ascendingOrder(Float64Array.from(list))]).toEqual(sorted);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});
