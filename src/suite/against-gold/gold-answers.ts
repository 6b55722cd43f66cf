import { realpathSync } from 'node:fs';
import path from 'node:path';
import { readManifest } from '../../answers/database.js';
import type { TestCase } from '../../catalog/catalog.js';
import { isSelected, requireTestNamed, type Selection } from '../../catalog/selection.js';
import type { History } from '../../checkout/checkout.js';
import { readChange } from '../../gold/change.js';
import { chooseGold, type GoldRevision } from '../../gold/choice.js';
import { findReferences, type Reference } from '../../gold/references.js';
import { exists } from '../../system/files.js';
import type { Aim, Yardstick } from '../aim.js';
import { ownAnswers } from '../folders.js';
import type { Run } from '../run.js';
import { withScripts } from './gold-values.js';
import { isGold } from './make-gold.js';
import { obtainGold } from './obtain-gold.js';
import { chooseRevisions } from './revisions.js';
import { findWeakenings, skippedByChange } from './weakened-rows.js';

/** Each test is measured against its reference commit. */
export async function goldAnswers(run: Run, selection: Selection): Promise<Yardstick> {
  const { checkout, catalog, settings } = run;
  const { history, base, gold } = await chooseRevisions(run);
  const change = await readChange(
    checkout.root,
    catalog,
    history,
    base,
    path.join(run.scratch, 'base'),
  );
  const references = await findReferences(history, gold.commit, base);
  const idAtBase = new Map(
    change.tests.flatMap(({ before, after }) => (after ? [[after.id, before.id]] : [])),
  );
  const referenceOf = ({ id }: TestCase): Reference | undefined =>
    references.get(idAtBase.get(id) ?? id) ?? references.get(id);
  for (const name of selection.names ?? [])
    requireTestNamed([...catalog, ...change.tests.map(({ before }) => before)], name);
  const ownGold = catalog.filter(
    (test) => isSelected(test, selection) && referenceOf(test)?.commit === checkout.revision,
  );
  if (ownGold.length > 0 && !checkout.modified) {
    const text = `For ${ownGold.length} of the tests, gold is the very commit under test, so they can show no change.`;
    run.listen({ kind: 'warning', text });
  }
  for (const id of change.declarations.keys()) {
    if (!catalog.some((test) => test.id === id && !isSelected(test, selection))) continue;
    run.listen({
      kind: 'warning',
      text: `A change to ${id} is declared, but this run does not select it, so its size is not checked.`,
    });
  }

  return {
    mode: 'compare',
    gold: { name: gold.name, revision: gold.commit },
    database: settings.surface === 'input' || settings.shard ? ownAnswers(run) : undefined,
    base,
    declarations: change.declarations,
    baseTests: new Map(
      change.tests.flatMap(({ before, after }) => (after ? [[after.id, before]] : [])),
    ),
    ...(await findWeakenings(change, selection, await skippedByChange(run, history, base))),
    aims: async (tests, beforeBuilding) => {
      const goldOf = await obtainGold(run, await withScripts(run, tests, referenceOf), {
        mayBuild: settings['gold-ref'] !== undefined,
        beforeBuilding,
      });
      const aimOf = (test: TestCase): Aim => {
        const reference = referenceOf(test);
        if (!reference) return withoutReference(test, idAtBase.has(test.id), gold);
        const answers = goldOf(reference);
        return isGold(answers)
          ? { kind: 'compare', gold: answers }
          : { kind: 'no-gold', ...answers };
      };
      return new Map(tests.map((test) => [test.id, aimOf(test)]));
    },
    conclude: async (tests) => {
      if (settings.surface === 'input' && run.surroundings.trusted)
        await keepForLaterChanges(run, history, tests, referenceOf);
    },
  };
}

function withoutReference({ id, folder }: TestCase, isInBase: boolean, gold: GoldRevision): Aim {
  const refuse = (message: string, remedy: string): Aim => ({
    kind: 'no-gold',
    id,
    problem: { message, fault: 'settings', remedy },
  });
  // It would be new in every change for ever.
  if (realpathSync(folder) !== folder)
    return refuse(
      'It lies behind a link, where the history does not show it.',
      'Move the folder itself under run/.',
    );
  if (!isInBase) return { kind: 'new' };
  return refuse(
    `Gold ${gold.name} does not have this test, and is no ancestor of the base.`,
    'Choose a gold-ref on the base branch.',
  );
}

/** Once this commit is the base, some tests have a new reference: most often this very commit. */
async function keepForLaterChanges(
  run: Run,
  history: History,
  tests: readonly TestCase[],
  referenceOf: (test: TestCase) => Reference | undefined,
): Promise<void> {
  const head = run.checkout.revision;
  const gold = await chooseGold(history, run.settings['gold-ref'] ?? 'latest', head);
  const later = await findReferences(history, gold.commit, head);
  const moved = tests.filter(
    (test) => later.has(test.id) && later.get(test.id)!.commit !== referenceOf(test)?.commit,
  );
  if (moved.length === 0) return;
  run.listen({
    kind: 'note',
    text: `Keeping gold that later changes will need, for ${moved.length} of the tests.`,
  });
  const own = (await exists(ownAnswers(run))) ? (await readManifest(ownAnswers(run))).tests : {};
  const items = moved.flatMap(({ id }) =>
    own[id] ? [{ ...own[id], id, file: path.join(ownAnswers(run), own[id].file) }] : [],
  );
  await run.keeper.shelveIfAbsent(items);
  // Nobody would come back for the jobs of a run that is green.
  if (run.settings['submit-only']) return;
  await obtainGold(run, await withScripts(run, moved, ({ id }) => later.get(id)));
}
