import { faultOf, isOnlyWeakened, mayBeBlamed } from '../../judge/blame.js';
import {
  judgeNoGold,
  judgeRun,
  onlyDiffers,
  type JudgedRun,
  type Judgement,
} from '../../judge/judge.js';
import {
  failedChecks,
  isObserved,
  isSound,
  type Observed,
  type Unobserved,
} from '../../plan/evidence.js';
import { bare } from '../../plan/related-runs.js';
import { rematch, repeatability, type Rematch } from '../../plan/repeats.js';
import { goldOf, type Gold } from '../../plan/specs.js';
import type { Steps } from '../../plan/steps.js';
import type { Engine } from '../engine.js';
import type { Base } from '../gold/base.js';
import { onCommits, ordinaryRun, type OtherCommits, type TestAt } from '../other-commits.js';
import { excuseStrayMemory } from './stray-memory.js';

/** Whether the base has yet to be asked about a test. */
export const needsBase = (judged: Judgement): boolean =>
  judged.plan.task === 'run' && mayBeBlamed(judged) && !isOnlyWeakened(judged);

/**
 * Asks the base about each red test. One whose numbers differ from stored answers that may not
 * repeat is compared with new runs of gold, and of the base, under the same conditions.
 */
export async function lookIntoRedTests(
  engine: OtherCommits,
  red: readonly Judgement[],
  base: Base,
  mayRun: boolean,
): Promise<Judgement[]> {
  const differing = (all: Iterable<Judgement>) =>
    [...all].filter(isRun).filter((run) => mayRun && onlyDiffers(run));
  // Nobody has vetted a smoke test, and some give the same results only most of the time.
  const ofSmoke = await rematchAll(
    engine,
    differing(red).filter(({ plan }) => plan.test.isUnvetted),
    base,
  );
  const tried = await base.tryTests(
    red.filter((judged) => !ofSmoke.has(judged)),
    mayRun,
  );
  const blamed = [...tried].map(([judged, onBase]) => ({ ...judged, onBase }));
  const ofOthers = await rematchAll(
    engine,
    differing(blamed).filter((run) => faultOf(run) !== 'change'),
    base,
  );
  const all = [...ofSmoke.values(), ...blamed.map((judged) => ofOthers.get(judged) ?? judged)];
  return mayRun ? excuseStrayMemory(engine, all) : all;
}

/** New judgements for the runs whose gold turns out not to be steady. */
async function rematchAll(
  engine: OtherCommits,
  runs: readonly JudgedRun[],
  base: Base,
): Promise<Map<Judgement, Judgement>> {
  const found = new Map<Judgement, Judgement>();
  const suspects = runs.flatMap((run) => {
    const gold = goldOf(run.obligation);
    return gold
      ? {
          run,
          gold,
          at: { commit: gold.origin.revision, id: gold.id, like: run.plan.test },
        }
      : [];
  });
  const unsteady = [];
  for (const [{ run, at }, result] of await rematchOn(engine, 'gold', suspects)) {
    const atBase = base.testAt(run.plan, at.commit);
    const isRandom = result.kind === 'random';
    if (result.kind === 'agrees') found.set(run, rejudged(run, result, at));
    else if (isRandom && (!run.plan.test.isUnvetted || !atBase || atBase.commit === at.commit))
      found.set(run, unrepeatable(run, result, at));
    else if (atBase && (isRandom || result.kind === 'differs'))
      unsteady.push({ run, at: atBase, isRandom });
  }
  for (const [{ run, at, isRandom }, result] of await rematchOn(engine, 'the base', unsteady)) {
    if (result.kind === 'differs')
      found.set(run, {
        ...(isRandom ? rejudged(run, result, at) : run),
        onBase: { kind: 'green' },
      });
    else if (isRandom && result.kind === 'agrees') found.set(run, rejudged(run, result, at));
    else if (isRandom && result.kind === 'random') found.set(run, unrepeatable(run, result, at));
  }
  return found;
}

/** Caches what changes against this build will ask of the smoke tests that do not repeat. */
export async function repeatUnsteadyTests(
  { executor, folder }: Pick<Engine, 'executor' | 'folder'>,
  runs: readonly JudgedRun[],
): Promise<void> {
  const unsteady = runs.filter(
    ({ finding }) => finding.kind === 'old fault' && finding.missing.lack.kind === 'random',
  );
  await executor.follow(
    unsteady,
    ({ obligation }) => repeatability(obligation, bare(obligation), folder),
    {
      title: 'Repeating the smoke tests that do not repeat, for later changes',
    },
  );
}

const isRun = (judged: Judgement): judged is JudgedRun => judged.obligation !== undefined;

function rejudged(run: JudgedRun, { evidence }: Rematch, { commit }: TestAt): Judgement {
  return { ...judgeRun(run, evidence), remarks: [{ kind: 'rematched', commit }] };
}

function unrepeatable(run: JudgedRun, { evidence }: Rematch, { commit }: TestAt): Judgement {
  const lack = {
    kind: 'random',
    checks: isObserved(evidence) ? failedChecks(evidence) : [],
  } as const;
  return { ...run, finding: judgeNoGold(run.plan, { kind: 'missing', commit, lack }) };
}

/** `steady` is for a commit whose runs all give its stored answers, so that the first comparison stands. */
function rematchOn<Item extends { run: JudgedRun; at: TestAt; gold?: Gold }>(
  engine: OtherCommits,
  who: 'gold' | 'the base',
  items: readonly Item[],
): Promise<Map<Item, Rematch | Unobserved | { kind: 'steady' }>> {
  return onCommits(engine, items, {
    who,
    doing: 'Checking that the tests give the same results twice',
    at: ({ at }) => at,
    *steps({ run, gold }, side): Steps<Rematch | { kind: 'steady' }> {
      const reference = ordinaryRun(side, engine);
      const { agrees } = run.obligation;
      const repeats = yield* repeatability(reference, gold ?? reference, engine.folder);
      // Until the base is known to be red at this path, nothing speaks against the stored answers.
      if (!agrees || (gold && !repeats.deviation && !run.onBase)) return { kind: 'steady' };
      const accepts = (evidence: Observed) =>
        isSound(evidence) && !onlyDiffers(judgeRun(run, evidence));
      const found = yield* rematch(
        { own: { ...run.obligation, agrees }, reference, repeats, accepts },
        engine.folder,
      );
      return gold && found.kind === 'differs' && !repeats.deviation ? { kind: 'steady' } : found;
    },
  });
}
