import { failedChecks, haveSameNumbers, isObserved, type Unobserved } from '../plan/evidence.js';
import type { Declaration } from '../plan/plan-tests.js';
import type { Rematch } from '../plan/repeats.js';
import {
  faultsOf,
  hasFinished,
  type PartCheck,
  type VariantFindings,
  type VariantRun,
} from '../plan/variants/findings.js';
import { comparesRuns } from '../plan/variants/trial.js';
import type { Variant } from '../request/variant-names.js';
import type { Fault } from '../system/errors.js';
import { excuses } from './excuses.js';
import { fixedFaults, formerErrors, knownFaults, lostParts } from './known-faults.js';
import type { VariantFinding } from './outcome.js';

/** What another commit showed under a variant, each time that it was tried. */
export interface ReferenceResults {
  readonly commit: string;
  readonly attempts: readonly (VariantFindings | Unobserved)[];
}

/** All the evidence for one variant of one test. Without gold and a base, no fault is known. */
export interface VariantEvidence {
  own?: VariantFindings | Unobserved;
  base?: ReferenceResults;
  gold?: ReferenceResults;
  /** How each run with an old fault compares with the base's, by its title. */
  rematches?: ReadonlyMap<string, Rematch>;
}

export interface VariantJudgement {
  readonly name: Variant;
  readonly finding: VariantFinding;
  readonly evidence?: VariantEvidence;
  /** The faults that gold and the base both have. */
  readonly known?: ReadonlySet<PartCheck>;
  /** The base's faults that are gone. */
  readonly fixed?: readonly PartCheck[];
  /** The base's error, for each fault that it has too. */
  readonly before?: ReadonlyMap<PartCheck, number>;
  /** The old faults that have come closer to right. */
  readonly closer?: readonly PartCheck[];
  /** How runs with an old fault differ from the base's otherwise. These can be declared. */
  readonly moved?: readonly PartCheck[];
  readonly fault?: Fault;
}

/** An error that shrinks by less has only moved by round-off. */
const CLOSER = 0.999;

export const findingsIn = (reference?: Pick<ReferenceResults, 'attempts'>): VariantFindings[] =>
  (reference?.attempts ?? []).filter((attempt) => attempt.kind === 'findings');

/** The faults that a commit has shown at least twice. */
function knownAt(own: VariantFindings, reference?: ReferenceResults): Set<PartCheck> {
  const sightings = findingsIn(reference).map((old) => knownFaults(own, old));
  return new Set(
    faultsOf(own).filter((fault) => sightings.filter((known) => known.has(fault)).length > 1),
  );
}

/** Whether a commit's attempts so far leave it open which faults it has. Two of three decide. */
export function needsAnotherAttempt(
  own: VariantFindings,
  attempts: readonly VariantFindings[],
): boolean {
  const [first, second, third] = attempts;
  if (!first || third) return !first;
  if (!second)
    return [own, first].some((one) => faultsOf(one).length > 0 || !one.runs.every(hasFinished));
  if (lostParts(own, [[first, second]], true).length > 0) return true;
  const [inFirst, inSecond] = [knownFaults(own, first), knownFaults(own, second)];
  return faultsOf(own).some((fault) => inFirst.has(fault) !== inSecond.has(fault));
}

/** Gold matters only for a fault that the base has too, or a part that was not checked. */
export function needsGold(own: VariantFindings, base?: ReferenceResults): boolean {
  return own.gaps.size > 0 || knownAt(own, base).size > 0;
}

function oldFaults(own: VariantFindings, { base, gold }: VariantEvidence): Set<PartCheck> {
  const atGold = knownAt(own, gold);
  return new Set([...knownAt(own, base)].filter((fault) => atGold.has(fault)));
}

/** The runs with an old fault in a field, whose numbers are not those of the base's. The old fault may hide a new one. */
export function runsToRematch(
  own: VariantFindings,
  evidence: VariantEvidence,
): { run: VariantRun; atBase: VariantRun }[] {
  const titles = new Set(
    [...oldFaults(own, evidence)].flatMap(({ kind, run }) => (kind === 'field' ? run : [])),
  );
  return [...titles].flatMap((title) => {
    const isIt = (run: VariantRun) => run.title === title && hasFinished(run);
    const [run, olds] = [
      own.runs.find(isIt),
      findingsIn(evidence.base).flatMap(({ runs }) => runs.filter(isIt)),
    ];
    const isSame = olds.some((old) => haveSameNumbers(old.evidence, run?.evidence));
    return run && olds[0] && !isSame ? { run, atBase: olds[0] } : [];
  });
}

/** A variant with no evidence is red. */
export function judgeVariant(
  name: Variant,
  evidence: VariantEvidence,
  declaration?: Declaration,
): VariantJudgement {
  const { own = { kind: 'no evidence' }, base, gold, rematches } = evidence;
  if (own.kind !== 'findings') return { name, finding: own };
  const awaited = [base, gold]
    .flatMap((one) => one?.attempts ?? [])
    .find(({ kind }) => kind === 'pending');
  if (awaited?.kind === 'pending') return { name, finding: awaited };
  const olds = findingsIn(base);
  const known = oldFaults(own, evidence);
  const before = new Map(olds.toReversed().flatMap((old) => [...formerErrors(own, old)]));
  const isCloser = (fault: PartCheck) =>
    (fault.error ?? Infinity) < CLOSER * (before.get(fault) ?? 0);

  const [moved, closer]: [PartCheck[], PartCheck[]] = [[], []];
  for (const { run } of runsToRematch(own, evidence)) {
    const rematch = rematches?.get(run.title);
    if (!rematch) return { name, finding: { kind: 'no evidence' } };
    if (rematch.kind === 'random') continue;
    if (!isObserved(rematch.evidence)) return { name, finding: rematch.evidence };
    const faults = [...known].filter((fault) => fault.run === run.title);
    const changes = failedChecks(rematch.evidence).filter(comparesRuns);
    if (rematch.kind === 'differs' && changes.length === 0)
      return { name, finding: { kind: 'unchecked', basis: 'gold' } };
    // A run that has moved by much more than its error has shrunk holds another change too.
    const isExplained = (fault: PartCheck): boolean => {
      const change = changes.find((one) => one.name === fault.name);
      const shrunk = (before.get(fault) ?? 0) - (fault.error ?? 0);
      return (
        !change ||
        (isCloser(fault) &&
          (change.measure !== fault.measure || (change.error ?? Infinity) <= 2 * shrunk))
      );
    };
    if (faults.some(isCloser) && faults.every(isExplained)) closer.push(...faults.filter(isCloser));
    else {
      const where = {
        part: faults[0]?.part ?? name,
        kind: 'field',
        run: run.title,
        plots: rematch.evidence.findings?.plots,
      } as const;
      moved.push(...changes.map((change) => ({ ...change, ...where })));
    }
  }

  const lost = lostParts(own, [olds, findingsIn(gold)], declaration !== undefined);
  const fresh = [...faultsOf(own).filter((fault) => !known.has(fault)), ...lost];
  const faults = [
    ...fresh,
    ...moved.filter((check) => !declaration || !excuses(declaration, check)),
  ];
  const judged = { name, evidence, known, before, closer, moved, fixed: fixedFaults(own, olds) };
  if (faults.length > 0) {
    const atBase = knownAt(own, base);
    const isOfBase = faults.every((fault) => atBase.has(fault));
    const fault = isOfBase ? findingsIn(gold)[0] && 'base' : base && olds[0] && 'change';
    return { ...judged, finding: { kind: 'faults', faults }, fault };
  }
  const [gap] = own.gaps.values();
  if (gap && (gap.kind === 'unsupported' || own.checks.length === 0))
    return { name, evidence, finding: { kind: 'gap', gap } };
  if (own.checks.length === 0) return { name, finding: { kind: 'unchecked', basis: 'sanity' } };
  return { ...judged, finding: { kind: known.size > 0 ? 'only old faults' : 'no fault' } };
}
