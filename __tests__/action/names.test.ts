import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { latestResults, parseName, spellName } from '../../src/action/artifact-names.js';
import { checkName, isVariantOf } from '../../src/action/check-name.js';

const second = { index: 2, count: 3 };

describe("a check's name", () => {
  test.each([
    [{}, null, 'Enzo tests'],
    [{}, { opt: 'high', mpi: true }, 'Enzo tests (true, high)'],
    [{ label: 'fast', 'check-name': 'Suite' }, { opt: 'high' }, 'Suite (fast)'],
    [{ shard: second }, { shard: 2 }, 'Enzo tests'],
    [{ shard: second }, { shard: 2, ranks: 2 }, 'Enzo tests (2)'],
    [{ shard: second }, { part: '2/3', opt: 'high' }, 'Enzo tests (high)'],
  ])('with %j in the matrix %j is %s', (inputs, matrix, name) => {
    expect(checkName(inputs, matrix)).toBe(name);
  });

  test('differs between long matrix values, and can always be published', () => {
    const names = ['a', 'b\n'].map((end) => checkName({}, { flags: 'x'.repeat(90) + end }));
    expect(names[0]).not.toBe(names[1]);
    expect(names.map((name) => isVariantOf('Enzo tests', name))).toEqual([true, true]);
  });

  test.each(['lint', 'Enzo tests 2', 'Enzo tests ()', 'Enzo tests (a\nb)'])(
    'is not a variant when it is %j',
    (name) => expect(isVariantOf('Enzo tests', name)).toBe(false),
  );
});

describe("an artifact's name", () => {
  test('is valid and gives back its parts, whatever the check is called', () => {
    const pieces = ['a', '/', ':', '%2f', '"', '\\', '*', ' results', ', shard 1 of 2', ', copy a'];
    const parts = fc.record({
      check: fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((it) => it.join('')),
      holds: fc.constantFrom('results', 'answers'),
      shard: fc.constantFrom(undefined, second),
      attempt: fc.constantFrom(1, 12),
      copy: fc.constantFrom(undefined, 'ab12'),
    });
    const property = fc.property(parts, (name) => {
      expect(spellName(name)).not.toMatch(/["<>|*?:/\\]/);
      expect(parseName(spellName(name))).toEqual(name);
    });
    fc.assert(property, { seed: 7 });
  });

  test("picks each job's last attempt, and keeps a repeated shard", () => {
    const kept = [
      'T results, shard 1 of 2',
      'T results, shard 1 of 2, copy ab12',
      'T results, shard 2 of 2, attempt 2',
      'T (b) results',
    ];
    const all = [...kept, 'T results, shard 2 of 2', 'T answers', 'coverage'];
    const latest = latestResults(all.map((name) => ({ name })));
    expect(latest.map(({ artifact }) => artifact.name)).toEqual(kept);
  });
});
