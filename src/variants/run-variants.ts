import path from 'node:path';
import type { Engine } from '../commands/engine.js';
import type { JudgedRun } from '../commands/pipeline.js';
import type { Tree } from '../enzo/build/builds.js';
import type { TestResult } from '../judge/results/results.js';
import { faultsOf, isRedVariant, type VariantResult } from '../judge/results/variants.js';
import {
  judgeVariant,
  waivedVariant,
  withVariants,
  type ReferenceResults,
} from '../judge/variants.js';
import type { VariantEvidence } from '../plan/evidence.js';
import type { Build } from '../plan/specs.js';
import { examineCases, type CaseOptions, type Examined } from './examine.js';
import { examineReferences, type ReferenceRequest, type VariantReference } from './reference.js';
import type { VariantCase } from './variant-runs.js';

/** Some old faults come and go. Many red variants point to a real change, and get no further tries. */
const FEW = { red: 10, attempts: [2, 3] };

export interface VariantChoices {
  readonly build: Build;
  readonly title: string;
  /** Gets a folder for the variants' runs. */
  readonly folder: string;
  /** The commit whose faults are known. A test with none has no known faults. */
  readonly referenceOf: (run: JudgedRun) => VariantReference | undefined;
  /** The base's version of a test, for blame. */
  readonly baseOf?: (run: JudgedRun) => VariantReference | undefined;
  /** The base's build, where variants that the change cannot reach may be left out. */
  readonly base?: Tree;
}

interface Case extends VariantCase {
  readonly run: JudgedRun;
  readonly reference?: VariantReference;
  /** What each attempt at the reference showed. */
  readonly old: VariantEvidence[];
  own?: Examined;
  onBase?: ReferenceResults | 'is the reference';
}

/** The rows of some runs, each with the variants that the policy asks for. */
export async function runVariants(
  engine: Engine,
  runs: readonly JudgedRun[],
  { build, title, folder, referenceOf, baseOf, base }: VariantChoices,
): Promise<TestResult[]> {
  const { policy, request, simulator } = engine;
  const { site } = request;
  const variants = policy.variants ?? [];
  const cases = runs.flatMap((run) =>
    variants
      .filter((variant) => !waivedVariant(variant, run.plan, run.row, policy))
      .map((variant): Case => {
        const { plan, row, obligation } = run;
        const wholeSeconds = row.seconds * obligation.run.ranks || undefined;
        return { variant, build, run, plan, wholeSeconds, reference: referenceOf(run), old: [] };
      }),
  );
  const askReferences = async (some: readonly Case[], attempt: number): Promise<void> => {
    const asked = some.filter((one): one is Case & ReferenceRequest => one.reference !== undefined);
    for (const [one, evidence] of await examineReferences(engine, asked, attempt))
      one.old.push(evidence);
  };
  const examine = async (some: readonly Case[], choices: Partial<CaseOptions>): Promise<void> => {
    const found = await examineCases(engine, some, {
      title,
      attempt: 1,
      folder: path.join(folder, '.variants'),
      reuse: site.clobber ? 'nothing' : 'the folder',
      trusts: () => false,
      ...choices,
    });
    for (const one of some) one.own = found.get(one);
  };
  const withNewFaults = (): Case[] =>
    cases.filter((one) => one.own?.kind === 'findings' && isRedVariant(judge(one)));

  await askReferences(cases, 1);
  await examine(cases, {
    base,
    // A red result from the cache is confirmed by a new run.
    trusts: (one, findings) =>
      !site.clobber &&
      !isRedVariant(judge({ ...(one as Case), own: { kind: 'findings', findings } })),
  });
  // A part may have gone unchecked because its run met the short limit.
  const mayHaveHung = (one: Case): boolean =>
    faultsOf(judge(one)).some(
      ({ kind, known }) => (kind === 'time-out' || kind === 'not checked') && !known,
    );
  // A run that submits or collects batch jobs does not queue more jobs to confirm a fault.
  if (!site['submit-only'] && !simulator.hasCollected) {
    await examine(withNewFaults().filter(mayHaveHung), {
      patience: 'second try',
      reuse: 'the folder',
    });
    for (const attempt of FEW.attempts)
      if (withNewFaults().length <= FEW.red) await askReferences(withNewFaults(), attempt);
    if (baseOf) await askBase(engine, withNewFaults(), baseOf);
  }

  for (const one of site['remove-passed'] ? cases : []) {
    if (isRedVariant(judge(one))) continue;
    for (const spent of one.own?.folders ?? []) await simulator.discard(spent);
  }
  return runs.map((run) => {
    const resultOf = (variant: VariantCase['variant']): VariantResult =>
      waivedVariant(variant, run.plan, run.row, policy) ??
      judge(cases.find((one) => one.run === run && one.variant === variant)!);
    return withVariants(run.row, variants.map(resultOf));
  });
}

function judge({ variant, plan, own, reference, old, onBase }: Case): VariantResult {
  const held = reference && { commit: reference.commit, attempts: old };
  return judgeVariant(variant, own, { held, onBase, isDeclared: plan.declaration !== undefined });
}

async function askBase(
  engine: Engine,
  red: readonly Case[],
  baseOf: NonNullable<VariantChoices['baseOf']>,
): Promise<void> {
  const asked = red.flatMap((one) => {
    const reference = baseOf(one.run);
    if (reference && reference.commit !== one.reference?.commit)
      return { one, variant: one.variant, reference };
    one.onBase = 'is the reference';
    return [];
  });
  for (const [{ one, reference }, evidence] of await examineReferences(engine, asked))
    one.onBase = { commit: reference.commit, attempts: [evidence] };
}
