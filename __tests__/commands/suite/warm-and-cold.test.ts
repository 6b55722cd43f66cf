import { expect, test } from '@jest/globals';
import { checkHistories } from '../../support/model/property.js';

test('neither a warm store, nor leaving tests out, nor one accident makes a red green', async () => {
  const { failure, cause, seen } = await checkHistories({ seed: 12, numRuns: 24 });
  expect([failure, cause ?? undefined]).toEqual([undefined, undefined]);
  expect(Object.keys(seen)).toEqual(
    expect.arrayContaining([
      'passed',
      'failed',
      'cached pass',
      'same as gold',
      'unreached',
      'variant known',
      'after an accident',
    ]),
  );
});
