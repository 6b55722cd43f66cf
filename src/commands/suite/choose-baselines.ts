import { orQuickSuite, selectTests } from '../../enzo/catalog/selection.js';
import type { Skips } from '../../enzo/catalog/skips.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { readTests, unreadTest } from '../../execute/read-tests.js';
import type { TestSet } from '../../plan/plan-tests.js';
import type { Policy } from '../../request/request.js';
import { exists } from '../../system/files.js';
import type { Engine } from '../engine.js';
import { namedDatabase } from '../folders.js';
import { againstGold } from '../gold/against-gold.js';
import { withoutAnswers, type Baselines } from '../gold/baselines.js';
import { againstNamedAnswers } from '../gold/named-answers.js';

/** With no base to compare them with, the files of the tests that are not selected go unread. */
export async function readSelected(
  catalog: readonly TestCase[],
  skips: Skips,
  policy: Policy,
): Promise<TestSet> {
  const selected = selectTests(catalog, orQuickSuite(policy.selection));
  const others = catalog.filter((test) => !selected.includes(test));
  return { tests: [...(await readTests(selected, policy)), ...others.map(unreadTest)], skips };
}

export async function chooseBaselines(
  engine: Engine,
  catalog: readonly TestCase[],
  skips: Skips,
): Promise<Baselines> {
  const { request, policy, listen } = engine;
  const { kind } = request.goal;
  const named = namedDatabase(request);
  const isNamed =
    !policy['gold-ref'] &&
    (policy['answer-name'] !== undefined || policy.local || (await exists(named.folder)));
  if (kind === 'compare' && !isNamed)
    return againstGold(engine, async () => ({ tests: await readTests(catalog, policy), skips }));

  const head = await readSelected(catalog, skips, policy);
  if (kind === 'compare' || kind === 'noise') return againstNamedAnswers(engine, head, kind);
  const change = { head, bases: [], declarations: new Map() };
  if (kind === 'simulate') return { mode: kind, change, of: withoutAnswers(kind) };
  listen({ kind: 'note', text: `Storing answers in ${named.folder}.` });
  const gold = { name: named.name };
  return { mode: 'store', gold, database: named.folder, change, of: withoutAnswers('store') };
}
