import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { searchCommits } from '../../../src/commands/bisect/search.js';

/** `parents` maps each commit to its own, oldest commit first; the last is the bad end. */
async function search(parents, good, markOf) {
  const ancestry = (hash) => {
    const found = new Set([hash]);
    for (const member of found) parents[member].forEach((parent) => found.add(parent));
    return found;
  };
  const [ofBad, ofGood] = [ancestry(Object.keys(parents).at(-1)), ancestry(good)];
  const commits = Object.keys(parents)
    .filter((hash) => ofBad.has(hash) && !ofGood.has(hash))
    .map((hash) => ({ hash, parents: parents[hash] }));
  const tried = [];
  const finding = await searchCommits(commits, good, async (hash) => {
    tried.push(hash);
    return markOf(hash, ancestry(hash));
  });
  expect(new Set(tried).size).toBe(tried.length);
  return { finding, tried };
}

const line = (length) =>
  Object.fromEntries(Array.from({ length }, (_, n) => [`c${n}`, n ? [`c${n - 1}`] : []]));

const brokenBy =
  (culprit, skipped = []) =>
  (hash, ancestry) =>
    skipped.includes(hash) ? 'skipped' : ancestry.has(culprit) ? 'bad' : 'good';

/** Each commit follows the one before it or branches off; the last merges all loose ends. */
const histories = fc
  .array(fc.array(fc.nat(), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 30 })
  .map((choices) => {
    const parents = { c0: [] };
    choices.forEach((picks, n) => {
      parents[`c${n + 1}`] = [...new Set(picks.map((pick) => `c${Math.max(0, n - (pick % 4))}`))];
    });
    const used = Object.values(parents).flat();
    return { ...parents, tip: Object.keys(parents).filter((hash) => !used.includes(hash)) };
  });

test('in any history it names the culprit, or a skipped commit hides it among the suspects', () =>
  fc.assert(
    fc.asyncProperty(histories, fc.nat(), fc.array(fc.nat(30)), async (parents, pick, skips) => {
      const hashes = Object.keys(parents).slice(1);
      const culprit = hashes[pick % hashes.length];
      const skipped = skips.filter(Boolean).map((n) => `c${n}`);
      const { finding } = await search(parents, 'c0', brokenBy(culprit, skipped));
      if ([culprit, ...parents[culprit]].some((hash) => skipped.includes(hash))) {
        expect(finding).toMatchObject({ suspects: expect.arrayContaining([culprit]) });
      } else {
        expect(finding).toMatchObject({ kind: 'found', commit: { hash: culprit } });
      }
    }),
    { seed: 6, numRuns: 500 },
  ));

test('whatever the commits do, one that it names is bad and has only good parents', () =>
  fc.assert(
    fc.asyncProperty(
      histories,
      fc.func(fc.constantFrom('good', 'bad', 'skipped')),
      async (parents, any) => {
        const markOf = (hash) => ({ c0: 'good', tip: 'bad' })[hash] ?? any(hash);
        const { finding } = await search(parents, 'c0', markOf);
        if (finding.kind !== 'found') return;
        expect(markOf(finding.commit.hash)).toBe('bad');
        expect(new Set(finding.commit.parents.map(markOf))).toEqual(new Set(['good']));
      },
    ),
    { seed: 6, numRuns: 500 },
  ));

test('a line of 1,024 commits takes ten steps', async () => {
  const { finding, tried } = await search(line(1025), 'c0', brokenBy('c700'));
  expect(finding).toMatchObject({ commit: { hash: 'c700' } });
  expect(tried).toHaveLength(10);
});

test('it steps over a row of commits that do not build, and not through it', async () => {
  const row = Array.from({ length: 100 }, (_, n) => `c${450 + n}`);
  const { finding, tried } = await search(line(1025), 'c0', brokenBy('c900', row));
  expect(finding).toMatchObject({ commit: { hash: 'c900' } });
  expect(tried.filter((hash) => row.includes(hash))).toHaveLength(1);
});

test('a branch is not blamed for a fault that it inherited, and that the good end mended', async () => {
  const parents = { old: [], mend: ['old'], one: ['old'], two: ['one'] };
  const { finding } = await search(parents, 'mend', (hash) => (hash === 'mend' ? 'good' : 'bad'));
  expect(finding).toEqual({ kind: 'mended', commit: 'old' });
});
