import { STRICTNESS } from '../request/strictness.js';
import {
  holds,
  isObserved,
  isSound,
  type Evidence,
  type Observation,
  type Observed,
} from './evidence.js';
import { atPathOf, attemptOf, bare, OTHER_CONDITIONS, under } from './related-runs.js';
import { failsAlike } from './same-failure.js';
import type { Gold, Obligation } from './specs.js';
import type { Steps } from './steps.js';

// A bad moment is no fact: a failure or a difference counts only once it has repeated.

const ATTEMPTS = [1, 2, 3];

/** A run that only just met its time limit must not miss it by chance when it is compared. */
export const TIME_MARGIN = 3;

/** The ways in which a run failed more than once. */
export interface RepeatedFailure {
  readonly kind: 'failures';
  readonly failures: readonly [Observation, ...Observation[]];
}

/** The first evidence that is no failure of Enzo's, unless the failure repeats. */
export function* untilRepeated(obligation: Obligation): Steps<Evidence | RepeatedFailure> {
  const seen: Observed[] = [];
  for (let attempt = 1; ; attempt++) {
    const evidence = yield attemptOf(obligation, attempt);
    if (!isObserved(evidence) || isSound(evidence)) return evidence;
    if (evidence.ending.kind === 'not-started') return { ...evidence.ending, kind: 'error' };
    const twin = seen.find((old) => failsAlike(evidence, old) || failsAlike(old, evidence));
    if (twin) return { kind: 'failures', failures: [twin, evidence] };
    if (attempt === ATTEMPTS.length) return { kind: 'failures', failures: [evidence, ...seen] };
    seen.push(evidence);
  }
}

export interface Repeatability {
  /** The first repeat that did not give the same bits, if only by accident. */
  deviation?: Evidence;
  /** It gives other results each time, even under the same conditions. */
  isRandom: boolean;
  /** Its results follow from its path or from the contents of fresh memory. */
  isConditional: boolean;
  isSoundThroughout: boolean;
}

/** Repeats a run under other conditions, below `root`, and compares each repeat with its first results. */
export function* repeatability(
  obligation: Obligation,
  first: Gold | Obligation,
  root: string,
  all = OTHER_CONDITIONS,
): Steps<Repeatability> {
  const found: Repeatability = { isRandom: false, isConditional: false, isSoundThroughout: true };
  const repeat = {
    ...bare(obligation),
    seconds: TIME_MARGIN * obligation.seconds,
    agrees: { with: first, limits: STRICTNESS.high },
  };
  let strays = 0;
  for (const conditions of all) {
    const others: Observed[] = [];
    for (const attempt of ATTEMPTS) {
      const evidence = yield attemptOf(under(repeat, conditions, root), attempt);
      const isSame = isObserved(evidence) && holds(evidence);
      if (!isSame) found.deviation ??= evidence;
      if (!isObserved(evidence) || evidence.ending.kind === 'not-started') return found;
      const twin = others.findIndex(
        (old) => old.findings?.fingerprint === evidence.findings?.fingerprint,
      );
      if (!isSame && twin < 0) {
        others.push(evidence);
        continue;
      }
      found.isConditional ||= others.splice(twin, isSame ? 0 : 1).length > 0;
      found.isSoundThroughout &&= isSound(evidence);
      break;
    }
    strays += others.filter(({ findings }) => findings?.fingerprint).length;
    // One accident cannot make two.
    if (strays > 1) return { ...found, isRandom: true };
  }
  return found;
}

/** How a run compares with another build's under the same conditions. A `random` one cannot be compared. */
export interface Rematch {
  readonly kind: 'agrees' | 'differs' | 'random';
  readonly evidence: Evidence;
}

interface Sides {
  /** It has been run, and holds the limits. */
  readonly own: Obligation & Required<Pick<Obligation, 'agrees'>>;
  readonly reference: Obligation;
  readonly repeats: Repeatability;
  readonly accepts: (evidence: Observed) => boolean;
}

/** Runs both sides at one path and, if the reference depends on it, with the same fresh memory. */
export function* rematch(
  { own, reference, repeats, accepts }: Sides,
  root: string,
): Steps<Rematch> {
  if (repeats.isRandom && repeats.deviation) return { kind: 'random', evidence: repeats.deviation };
  function* compare(mine: Obligation, theirs: Obligation): Steps<Rematch> {
    const agrees = { ...own.agrees, with: bare(theirs) };
    const evidence = yield {
      ...mine,
      agrees,
      record: undefined,
      trusts: undefined,
      stopAfter: undefined,
    };
    return { kind: isObserved(evidence) && accepts(evidence) ? 'agrees' : 'differs', evidence };
  }
  const here = yield* compare(own, atPathOf(own, reference));
  // One filling of memory alone might steer both sides around the change.
  if (here.kind === 'agrees' || !repeats.isConditional || !repeats.isSoundThroughout) return here;
  let elsewhere = here;
  for (const conditions of OTHER_CONDITIONS) {
    elsewhere = yield* compare(under(own, conditions, root), under(reference, conditions, root));
    if (elsewhere.kind !== 'agrees') return here;
  }
  return elsewhere;
}
