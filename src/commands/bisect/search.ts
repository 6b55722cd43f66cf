import type { Commit } from '../../enzo/checkout/checkout.js';

export type CommitMark = 'good' | 'bad' | 'skipped';

export type SearchResult =
  | { readonly kind: 'found'; readonly commit: Commit }
  /** The first bad commit is one of these. Only the last could be tested. */
  | { readonly kind: 'hidden'; readonly suspects: readonly string[] }
  /** This commit is bad, though a later one is good. */
  | { readonly kind: 'mended'; readonly commit: string };

/**
 * Finds a bad commit whose parents are all good. `commits` lie between the ends, parents first, so
 * that the bad end is the last. `attempt` is asked about a commit once at most.
 */
export async function searchCommits(
  commits: readonly Commit[],
  goodEnd: string,
  attempt: (commit: string, suspects: number) => Promise<CommitMark>,
): Promise<SearchResult> {
  const marks = new Map<string, CommitMark>([[goodEnd, 'good']]);
  let suspects = new Map(commits.map((commit) => [commit.hash, commit]));
  for (let next; (next = mostTelling(suspects, marks));) {
    const mark = await attempt(next, suspects.size);
    marks.set(next, mark);
    if (mark === 'skipped') continue;
    const below = ancestry(next, suspects);
    suspects = new Map([...suspects].filter(([hash]) => below.has(hash) === (mark === 'bad')));
  }
  if (suspects.size > 1) return { kind: 'hidden', suspects: [...suspects.keys()] };

  // So far a parent may be good only by inference, as an ancestor of a good commit on another branch.
  const [commit] = [...suspects.values()] as [Commit];
  for (const parent of commit.parents) {
    if (!marks.has(parent)) marks.set(parent, await attempt(parent, 1));
    if (marks.get(parent) === 'bad') return { kind: 'mended', commit: parent };
  }
  const unknown = commit.parents.filter((parent) => marks.get(parent) === 'skipped');
  return unknown.length > 0
    ? { kind: 'hidden', suspects: [...unknown, commit.hash] }
    : { kind: 'found', commit };
}

/** The untried commit that best halves the suspects, away from skipped ones, whose neighbours often fail to build too. */
function mostTelling(
  suspects: ReadonlyMap<string, Commit>,
  marks: ReadonlyMap<string, CommitMark>,
): string | undefined {
  const weights = new Map<string, number>();
  for (const { hash, parents } of suspects.values()) {
    const weight =
      parents.length > 1 ? ancestry(hash, suspects).size : 1 + (weights.get(parents[0]!) ?? 0);
    weights.set(hash, weight);
  }
  const skipped = [...weights].filter(([hash]) => marks.get(hash) === 'skipped');
  const posts = [0, suspects.size, ...skipped.map(([, weight]) => weight)];
  let best: { hash: string; room: number } | undefined;
  for (const [hash, weight] of weights) {
    if (marks.has(hash) || weight === suspects.size) continue;
    const room = Math.min(...posts.map((post) => Math.abs(post - weight)));
    if (!best || room > best.room) best = { hash, room };
  }
  return best?.hash;
}

/** A commit and its ancestors, as far as they are among `commits`. */
function ancestry(hash: string, commits: ReadonlyMap<string, Commit>): Set<string> {
  const found = new Set([hash]);
  for (const member of found) {
    for (const parent of commits.get(member)!.parents) if (commits.has(parent)) found.add(parent);
  }
  return found;
}
