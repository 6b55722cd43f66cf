import type { History } from '../../enzo/checkout/checkout.js';
import { requireCommit, requireHistory } from '../../enzo/checkout/open.js';
import { short } from '../../store/origin.js';
import { UsageError } from '../../system/errors.js';
import type { Engine } from '../engine.js';
import { chooseGold, type GoldRevision } from './choice.js';

export interface Revisions {
  readonly history: History;
  readonly gold: GoldRevision;
  /** Where the change left the default branch, as upstream has that. */
  readonly base: string;
  /** The base, or a later commit that another copy of the default branch holds already. */
  readonly merged: string;
}

/** The commit that the change is made against, fetching what a runner's checkout lacks. */
export async function chooseBase(
  { checkout, policy, host }: Pick<Engine, 'checkout' | 'policy' | 'host'>,
  baseRef = host.base ?? policy.base,
): Promise<Omit<Revisions, 'gold'>> {
  const history = requireHistory(checkout);
  const { revision } = checkout;
  const ref = policy['gold-ref'] ?? 'latest';
  const refs = [baseRef, ref].filter(
    (name) => name !== undefined && name !== 'latest' && name !== 'base',
  ) as string[];
  await history.complete(refs, {
    always: Boolean(host.isUnattended),
    access: host.gitAccess,
  });
  const target = baseRef
    ? await requireCommit(history, baseRef)
    : ((await history.forkPoint(revision)) ?? (await baseWithoutBranch(history, revision, ref)));
  // What the target gained since the checkout left it is not something that this change removes.
  const base = (await history.commonAncestor(target, revision)) ?? target;
  const merged = (!baseRef && (await history.lastMerged(revision))) || base;
  return { history, base, merged };
}

export async function chooseRevisions(
  engine: Pick<Engine, 'checkout' | 'policy' | 'host' | 'listen'>,
  baseRef?: string,
): Promise<Revisions> {
  const { history, base, merged } = await chooseBase(engine, baseRef);
  const ref = engine.policy['gold-ref'] ?? 'latest';
  const gold = await chooseGold(history, ref, base);
  const why =
    ref === 'latest' && gold.name === 'base'
      ? ', as no gold-standard-vN tag is among its ancestors'
      : '';
  engine.listen({
    kind: 'note',
    text: `Gold is ${gold.name} (${short(gold.commit)})${why}. The base is ${short(base)}.`,
  });
  return { history, gold, base, merged };
}

/** With no default branch, all that happened since gold counts as part of this change. */
async function baseWithoutBranch(history: History, revision: string, ref: string): Promise<string> {
  const gold = await chooseGold(history, ref, revision);
  if (gold.name !== 'base') return gold.commit;
  throw new UsageError(
    'The base is not known: the checkout has no branch main or master.',
    'Name the branch that the change is made against with --base.',
  );
}
