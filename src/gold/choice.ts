import type { History } from '../checkout/checkout.js';
import { requireCommit } from '../checkout/open.js';

export interface GoldRevision {
  /** The tag or ref, or `base`. */
  readonly name: string;
  readonly commit: string;
}

/** The gold standards among a commit's ancestors, newest first. */
export async function goldStandards(history: History, commit: string): Promise<string[]> {
  const number = (tag: string): number => Number(/^gold-standard-v(\d+)$/.exec(tag)?.[1] ?? NaN);
  const tags = await history.tagsAmongAncestors(commit);
  return tags.filter((tag) => !Number.isNaN(number(tag))).sort((a, b) => number(b) - number(a));
}

export async function chooseGold(
  history: History,
  ref: string,
  base: string,
): Promise<GoldRevision> {
  const name = ref === 'latest' ? ((await goldStandards(history, base))[0] ?? 'base') : ref;
  return { name, commit: name === 'base' ? base : await requireCommit(history, name) };
}
