import type { History } from '../../enzo/checkout/checkout.js';
import { requireCommit } from '../../enzo/checkout/open.js';
import { goldNumber, isGoldTag } from '../../store/gold-tags.js';

export interface GoldRevision {
  /** The tag or ref, or `base`. */
  readonly name: string;
  readonly commit: string;
}

/** The gold standards among a commit's ancestors, newest first. */
export async function goldStandards(history: History, commit: string): Promise<string[]> {
  const tags = await history.tagsAmongAncestors(commit);
  return tags.filter(isGoldTag).sort((a, b) => goldNumber(b) - goldNumber(a));
}

export async function chooseGold(
  history: History,
  ref: string,
  base: string,
): Promise<GoldRevision> {
  const name = ref === 'latest' ? ((await goldStandards(history, base))[0] ?? 'base') : ref;
  return { name, commit: name === 'base' ? base : await requireCommit(history, name) };
}
