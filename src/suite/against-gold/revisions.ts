import type { History } from '../../checkout/checkout.js';
import { requireCommit, requireHistory } from '../../checkout/open.js';
import { chooseGold, type GoldRevision } from '../../gold/choice.js';
import { short } from '../../results/origin.js';
import { ExpectedError } from '../../system/errors.js';
import type { Run } from '../run.js';

/** The base and the gold revision, fetching what a runner's checkout lacks. */
export async function chooseRevisions(
  run: Run,
  baseRef = run.surroundings.base ?? run.settings.base,
): Promise<{ history: History; base: string; gold: GoldRevision }> {
  const history = requireHistory(run.checkout);
  const ref = run.settings['gold-ref'] ?? 'latest';
  const refs = [baseRef, ref].filter(
    (name) => name !== undefined && name !== 'latest' && name !== 'base',
  ) as string[];
  await history.complete(refs, {
    always: run.settings.surface === 'input',
    access: run.surroundings.gitAccess,
  });
  const target = baseRef
    ? await requireCommit(history, baseRef)
    : ((await history.forkPoint(run.checkout.revision)) ??
      (await baseWithoutBranch(run, history, ref)));
  // What the target gained since the checkout left it is not something that this change removes.
  const base = (await history.commonAncestor(target, run.checkout.revision)) ?? target;
  const gold = await chooseGold(history, ref, base);
  const why =
    ref === 'latest' && gold.name === 'base'
      ? ', as no gold-standard-vN tag is among its ancestors'
      : '';
  run.listen({
    kind: 'note',
    text: `Gold is ${gold.name} (${short(gold.commit)})${why}. The base is ${short(base)}.`,
  });
  return { history, base, gold };
}

/** With no default branch, all that happened since gold counts as this change, and is held to account. */
async function baseWithoutBranch(
  { checkout }: Run,
  history: History,
  ref: string,
): Promise<string> {
  const gold = await chooseGold(history, ref, checkout.revision);
  if (gold.name !== 'base') return gold.commit;
  throw new ExpectedError('The base is not known: the checkout has no branch main or master.', {
    fault: 'settings',
    remedy: 'Name the branch that the change is made against with --base.',
  });
}
