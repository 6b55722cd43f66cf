import type { Strictness } from '../request/strictness.js';
import type { Variant } from '../request/variant-names.js';
import { groupBy } from '../system/group-by.js';
import { failedChecks, isObserved, type Observed } from './evidence.js';
import { resultOf, sanitizedRun } from './steadiness.js';
import type { Steps } from './steps.js';
import { faultsOf } from './variants/findings.js';
import type { Subject } from './variants/trial.js';
import { tryVariant } from './variants/variants.js';

const MUCH_QUICKER = 6;

/** One candidate, as the change and its base run it. */
export interface Pair {
  readonly own: Subject;
  readonly base: Subject;
  readonly limits: Strictness;
}

/** All that one side's runs of a candidate show. */
export interface Showing {
  readonly runs: readonly Observed[];
  /** Its results and its faults, without what may differ by chance. */
  readonly facts: readonly string[];
}

/** Runs a candidate on one side, plainly or in the way of a variant. Undefined where that shows nothing. */
export function* show(subject: Subject, variant?: Variant): Steps<Showing | undefined> {
  if (variant === 'restart') {
    const found = yield* tryVariant(variant, {
      ...subject,
      isCombined: false,
      patience: 'first try',
    });
    if (found.kind !== 'findings') return undefined;
    const runs = found.runs.map(({ evidence }) => evidence);
    const faults = faultsOf(found).map(({ part, name }) => `${part} ${name}`);
    return { runs, facts: [...runs.flatMap(factsOf), ...faults] };
  }
  const evidence = yield variant ? sanitizedRun(subject.own) : subject.own;
  if (!isObserved(evidence) || evidence.ending.kind === 'not-started') return undefined;
  return { runs: [evidence], facts: factsOf(evidence) };
}

function factsOf(evidence: Observed): string[] {
  const { errors = [], leaks = [] } = evidence.memory ?? {};
  const lost = [...groupBy(leaks, ({ place }) => place.function)].map(
    ([name, some]) => `${name} leaks ${some.reduce((sum, { bytes }) => sum + bytes, 0)}`,
  );
  const strays = errors.map(({ place }) => `${place?.function} strays`);
  return [resultOf(evidence) ?? 'fails', ...strays, ...lost];
}

/** The facts that only one side has, given what the change has shown. */
export function* differencesFrom(
  mine: Showing,
  { own, base, limits }: Pair,
  variant?: Variant,
): Steps<string[]> {
  const theirs = yield* show(base, variant);
  if (!theirs || isCloseCall([...mine.runs, ...theirs.runs])) return [];
  const only = (one: Showing, other: Showing) =>
    one.facts.filter((fact) => !other.facts.includes(fact));
  const differences = [...only(mine, theirs), ...only(theirs, mine)];
  if (variant || differences.length === 0 || differences.includes('fails')) return differences;
  const compared = yield { ...own.own, agrees: { with: base.own, limits } };
  return isObserved(compared) && failedChecks(compared).length > 0 ? differences : [];
}

/** One side ran out of time, and the other was not much quicker. */
function isCloseCall(runs: readonly Observed[]): boolean {
  const [stopped] = runs.filter(({ ending }) => ending.kind === 'timed-out');
  return runs.some(
    (run) =>
      stopped && run.ending.kind === 'finished' && run.seconds > stopped.seconds / MUCH_QUICKER,
  );
}
