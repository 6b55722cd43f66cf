import { endsAlike } from '../plan/same-failure.js';
import {
  faultsOf,
  type Gap,
  type PartCheck,
  type VariantFindings,
} from '../plan/variants/findings.js';

/** An error that is more than this many times the old one is a new fault, whatever is declared. */
const GROWTH = 3;

type Key = (check: PartCheck) => unknown[];

/**
 * Ways to recognise a place, the surest first: the line may have moved, its function or its file may
 * have another name, or the line itself may be edited. Each old fault stands for one new one only.
 */
const PLACE_KEYS: readonly Key[] = [
  ({ place }) => [place?.file, place?.function, place?.code],
  ({ place }) => [place?.function, place?.code],
  ({ place }) => [place?.file, place?.code],
  ({ place }) => [place?.file, place?.function],
];

/** Which neighbour a stray access hits, and so what the sanitizer calls it, is chance. */
function identityOf({ part, kind, name }: PartCheck): unknown[] {
  return [part, kind, (kind === 'memory error' && /\((read|write)\)/.exec(name)?.[1]) || name];
}

const stopsAlike = ({ stop }: PartCheck, old: PartCheck): boolean =>
  !stop || (old.stop !== undefined && endsAlike(stop.ending, old.stop.ending));

/** For each check that has one, its counterpart among the old checks. */
function counterparts(
  checks: readonly PartCheck[],
  old: readonly PartCheck[],
): Map<PartCheck, PartCheck> {
  const pairs = new Map<PartCheck, PartCheck>();
  const free = new Set(old);
  for (const placeKey of PLACE_KEYS) {
    const keyOf = (check: PartCheck) => JSON.stringify([identityOf(check), placeKey(check)]);
    for (const check of checks.filter((one) => !pairs.has(one))) {
      const match = [...free].find(
        (other) => keyOf(other) === keyOf(check) && stopsAlike(check, other),
      );
      if (!match) continue;
      pairs.set(check, match);
      free.delete(match);
    }
  }
  return pairs;
}

/** The two may be sized by different measures, so the error has to grow against its limit too. */
function hasGrown(fault: PartCheck, old: PartCheck): boolean {
  if (old.error === undefined || fault.isOfGarbage) return old.passed;
  if (fault.error === undefined) return true;
  return fault.error > GROWTH * old.error * Math.max(1, (fault.limit || 1) / (old.limit || 1));
}

const hasChecked = ({ checks }: VariantFindings, part: string): boolean =>
  checks.some((check) => check.part === part && !check.stop);

const stopsOnRanks = ({ kind }: Gap): boolean => kind === 'stops on several ranks';

/** The faults that the old findings have too, and are no worse now. */
export function knownFaults(own: VariantFindings, old: VariantFindings): Set<PartCheck> {
  const faults = faultsOf(own);
  const pairs = counterparts(faults, old.checks);
  const hasStopped =
    old.checks.some(({ stop }) => stop) || [...old.gaps.values()].some(stopsOnRanks);
  const isKnown = (fault: PartCheck): boolean => {
    const match = pairs.get(fault);
    if (match) return !hasGrown(fault, match);
    // A change that lets a run finish is not to blame for what that brings to light, short of a NaN.
    const gap = old.gaps.get(fault.part);
    const wasHidden = !hasChecked(old, fault.part) && (!gap || stopsOnRanks(gap));
    return !fault.stop && fault.size !== 'not finite' && hasStopped && wasHidden;
  };
  return new Set(faults.filter(isKnown));
}

/** The old size of each fault that had one. */
export function formerErrors(own: VariantFindings, old: VariantFindings): Map<PartCheck, number> {
  const pairs = [...counterparts(faultsOf(own), faultsOf(old))];
  return new Map(
    pairs.flatMap(([fault, { error }]) => (error && !fault.isOfGarbage ? [[fault, error]] : [])),
  );
}

/** The faults that a commit showed twice, and that were looked for and are gone. */
export function fixedFaults(
  own: VariantFindings,
  [old, again]: readonly VariantFindings[],
): PartCheck[] {
  if (!old || !again) return [];
  const left = new Set(counterparts(faultsOf(own), faultsOf(old)).values());
  const stillStops = (part: string) => own.checks.some((one) => one.part === part && one.stop);
  return [...knownFaults(old, again)].filter(
    (fault) => !left.has(fault) && hasChecked(own, fault.part) && !stillStops(fault.part),
  );
}

/**
 * A fault for each part that was checked before, and now cannot be. A declaration excuses that,
 * unless a run now stops where it did not. `references` holds each commit's attempts.
 */
export function lostParts(
  own: VariantFindings,
  references: readonly VariantFindings[][],
  isDeclared: boolean,
): PartCheck[] {
  const wasChecked = (part: string, old: VariantFindings): boolean =>
    !old.gaps.has(part) &&
    (own.checks.length === 0 ? old.checks.length > 0 : hasChecked(old, part));
  const isLost = ([part, gap]: [string, Gap]): boolean => {
    if (!('ending' in gap))
      return !isDeclared && references.flat().some((old) => wasChecked(part, old));
    const stopsSo = ({ gaps, checks }: VariantFindings): boolean => {
      const old = gaps.get(part);
      return old
        ? 'ending' in old && endsAlike(gap.ending, old.ending)
        : !checks.some((check) => check.part === part);
    };
    return references.some(
      (attempts) => attempts.length > 0 && attempts.filter(stopsSo).length < 2,
    );
  };
  return [...own.gaps].filter(isLost).map(([part, gap]) => ({
    part,
    gap,
    name: part,
    kind: 'not checked',
    passed: false,
    basis: 'variant',
  }));
}
