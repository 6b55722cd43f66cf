import { mayLeaveOut } from '../../execute/out-of-reach.js';
import type { TestResult } from '../../judge/results/results.js';
import { judgeVariant, waivedVariant, withVariants } from '../../judge/variants.js';
import { examineReferences, type VariantReference } from '../../variants/reference.js';
import { runVariants } from '../../variants/run-variants.js';
import type { Collector } from '../collector.js';
import type { Engine } from '../engine.js';
import type { JudgedRun } from '../pipeline.js';
import type { RegeneratedTest } from '../regenerate.js';
import type { Tested } from './test-checkout.js';

/** Adds the variants to the rows of the checkout's tests. A test's gold commit is its reference. */
export async function addVariants(
  engine: Engine,
  { runs, build, baselines }: Tested,
  collector: Collector,
): Promise<void> {
  if (!engine.policy.variants || !build || engine.signal.aborted) return;
  const referenceOf = ({ plan, baseline }: JudgedRun): VariantReference | undefined => {
    if (baseline.kind !== 'compare' || !engine.checkout.history) return undefined;
    const { id, origin } = baseline.answers;
    const source = baseline.isNamed ? origin.source : undefined;
    return { commit: origin.revision, id, source, probe: plan.test.smoke?.probe };
  };
  const commit = baselines.base?.commit;
  const baseOf = ({ plan: { test, before } }: JudgedRun): VariantReference | undefined =>
    before && { commit: commit!, id: before.id, probe: test.smoke?.probe };
  const blamed = runs.map((run) => ({ ...run, row: collector.rowOf(run.row.id) ?? run.row }));
  const base =
    mayLeaveOut(engine) && !engine.request.site.clobber ? await baselines.base?.tree() : undefined;
  const choices = { build, title: 'Enzo', folder: engine.folder, referenceOf, base };
  const results = await runVariants(engine, blamed, { ...choices, ...(commit && { baseOf }) });
  engine.listen({ kind: 'variants-ended', results });
}

/** Gold is its own reference, so this lists its faults, and caches them for the changes to come. */
export async function addVariantsOfGold(
  engine: Engine,
  tests: readonly RegeneratedTest[],
  collector: Collector,
): Promise<void> {
  const { variants } = engine.policy;
  if (!variants) return;
  const rowOf = ({ plan }: RegeneratedTest): TestResult => collector.rowOf(plan.test.id)!;
  const questions = tests.flatMap((test) =>
    variants
      .filter((variant) => !waivedVariant(variant, test.plan, rowOf(test), engine.policy))
      .map((variant) => ({ test, variant, reference: { ...test, plan: undefined } })),
  );
  const found = await examineReferences(engine, questions);
  const results = tests.map((test) => {
    const judged = variants.map((variant) => {
      const question = questions.find((one) => one.test === test && one.variant === variant);
      if (!question) return waivedVariant(variant, test.plan, rowOf(test), engine.policy)!;
      const own = found.get(question)!;
      return judgeVariant(variant, own, { held: { commit: test.commit, attempts: [own] } });
    });
    return withVariants(rowOf(test), judged);
  });
  engine.listen({ kind: 'variants-ended', results });
}
