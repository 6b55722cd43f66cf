import { expect, test } from '@jest/globals';
import { checkWarmAgainstCold } from '../../support/model/property.js';

test('after any edits, the verdict with warm caches is the verdict from nothing', async () => {
  const { failure, cause, seen } = await checkWarmAgainstCold({ seed: 12, numRuns: 12 });
  expect([failure, cause ?? undefined]).toEqual([undefined, undefined]);
  expect(Object.keys(seen)).toEqual(
    expect.arrayContaining(['passed', 'failed', 'cached pass', 'earlier run', 'same as gold']),
  );
});
