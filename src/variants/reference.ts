import type { Engine } from '../commands/engine.js';
import { goldFolder, testsOfTree, type GoldNeed } from '../commands/gold/plan-gold.js';
import { readyTests } from '../commands/pipeline.js';
import type { VariantEvidence } from '../plan/evidence.js';
import type { ReadyTest } from '../plan/plan-run.js';
import { plainPlan } from '../plan/plan-tests.js';
import { short } from '../store/origin.js';
import type { Problem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import { examineCases } from './examine.js';
import type { VariantCase } from './variant-runs.js';

/** A commit to try a variant on, and its version of the test. */
export interface VariantReference extends Pick<GoldNeed, 'commit' | 'id' | 'probe'> {
  /** In place of the commit's own version. */
  readonly plan?: ReadyTest;
  /** The digest that the commit's source has to have. */
  readonly source?: string;
}

export interface ReferenceRequest extends Pick<VariantCase, 'variant' | 'wholeSeconds'> {
  readonly reference: VariantReference;
}

/** What other commits show under some variants. They are built only for what is not in the cache. */
export async function examineReferences<Asked extends ReferenceRequest>(
  engine: Engine,
  questions: readonly Asked[],
  attempt = 1,
): Promise<Map<Asked, VariantEvidence>> {
  const found = new Map<Asked, VariantEvidence>();
  const refuse = (question: Asked, problem: Problem) =>
    void found.set(question, { kind: 'error', problem });

  for (const [commit, group] of groupBy(questions, ({ reference }) => reference.commit)) {
    const title = short(commit);
    const tried = await engine.builds.withCommit(commit, { title }, async (build) => {
      const needs = new Map(
        group
          .filter(({ reference }) => !reference.plan)
          .map(({ reference }) => [reference.id, { ...reference, scripts: [], sideFiles: [] }]),
      );
      const tests = await testsOfTree(engine, build, [...needs.values()]);
      const ready = await readyTests(engine, tests.map(plainPlan), () => undefined);
      const subjects = new Map<VariantCase, Asked>();
      for (const question of group) {
        const { variant, wholeSeconds } = question;
        const { id, source = build.origin.source } = question.reference;
        const plan = question.reference.plan ?? ready.find(({ test }) => test.id === id);
        if (source !== build.origin.source)
          refuse(question, { message: 'The answers were stored from different source code.' });
        else if (!plan) refuse(question, { message: 'It cannot run this test.' });
        else subjects.set({ variant, wholeSeconds, plan, build }, question);
      }
      const examined = await examineCases(engine, [...subjects.keys()], {
        title,
        attempt,
        folder: goldFolder(engine, `variants-${attempt}`, commit),
        reuse: 'the folder',
        patience: 'reference',
        trusts: () => true,
      });
      for (const [subject, evidence] of examined) {
        found.set(subjects.get(subject)!, evidence);
        if (evidence.kind !== 'findings') continue;
        for (const folder of evidence.folders ?? []) await engine.simulator.discard(folder);
      }
    });
    engine.signal.throwIfAborted();
    if ('message' in tried) for (const question of group) refuse(question, tried);
  }
  return found;
}
