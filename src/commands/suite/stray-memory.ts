import { judgeRun, type JudgedRun, type Judgement } from '../../judge/judge.js';
import { isRedFinding } from '../../judge/outcome.js';
import { holds, isObserved } from '../../plan/evidence.js';
import { goldOf } from '../../plan/specs.js';
import { resultOf, sanitizedRun } from '../../plan/steadiness.js';
import type { Steps } from '../../plan/steps.js';
import { faultsOf } from '../../plan/variants/findings.js';
import type { Subject } from '../../plan/variants/trial.js';
import { tryVariant } from '../../plan/variants/variants.js';
import { onCommits, type OtherCommits } from '../other-commits.js';
import { subjectOf } from '../variants.js';

/** A few at a time, as one that stays red settles the verdict. */
const AT_ONCE = 4;

/**
 * Any edit may move a test that reads uninitialised or stray memory at its gold commit. Such a test is
 * compared with gold under AddressSanitizer, where both sides find the same there.
 */
export async function excuseStrayMemory(
  engine: OtherCommits,
  judged: readonly Judgement[],
): Promise<Judgement[]> {
  const red = judged.filter(({ finding }) => isRedFinding(finding));
  const suspects = red.filter(mayBeExcused);
  if (!engine.policy.variants?.includes('memory') || suspects.length < red.length)
    return [...judged];
  suspects.sort((a, b) => a.obligation.expectedSeconds - b.obligation.expectedSeconds);

  const excused = new Map<Judgement, Judgement>();
  for (let done = 0; done === excused.size && done < suspects.length; done += AT_ONCE) {
    const found = await onCommits(engine, suspects.slice(done, done + AT_ONCE), {
      who: 'gold',
      doing: 'Checking whether the red tests read stray memory',
      at({ obligation, plan }) {
        const { id, origin } = goldOf(obligation)!;
        return { commit: origin.revision, id, like: plan.test };
      },
      steps: (run, side) => compareSanitized(run, subjectOf(engine, side)),
    });
    for (const [run, again] of found) if (again && 'finding' in again) excused.set(run, again);
  }
  return judged.map((one) => excused.get(one) ?? one);
}

function mayBeExcused(judged: Judgement): judged is JudgedRun {
  const { obligation, finding, plan } = judged;
  const isOfItsRun =
    finding.kind === 'unfinished' || (finding.kind === 'failed' && plan.weakenings.length === 0);
  return isOfItsRun && obligation?.scripts.length === 0 && goldOf(obligation)?.run !== undefined;
}

/** Undefined unless gold has such a fault, and the two sides then agree. */
function* compareSanitized(run: JudgedRun, gold: Subject): Steps<JudgedRun | undefined> {
  const found = yield* tryVariant('memory', { ...gold, isCombined: false });
  const faults = found.kind === 'findings' ? faultsOf(found) : [];
  if (!faults.some(({ isOfGarbage, kind }) => isOfGarbage || kind === 'memory error'))
    return undefined;

  const reference = sanitizedRun(gold.own, 'zero');
  if (!resultOf(yield reference)) return undefined;
  const { agrees, ...own } = sanitizedRun(run.obligation, 'zero');
  const evidence = yield {
    ...own,
    agrees: { ...agrees!, with: reference },
    record: undefined,
    secondsWithNans: undefined,
    seconds: reference.seconds,
  };
  if (!isObserved(evidence) || !holds(evidence)) return undefined;
  const remarks = [{ kind: 'rematched', commit: gold.build.origin.revision } as const];
  return { ...judgeRun(run, evidence), remarks };
}
