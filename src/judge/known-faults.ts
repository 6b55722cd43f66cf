import {
  faultsOf,
  isUnfinished,
  type VariantCheck,
  type VariantFindings,
} from './results/variants.js';

/** An error that is more than this many times the old one has clearly grown. */
const GROWTH = 3;

type Key = (check: VariantCheck) => unknown[];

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
function identityOf({ part, kind, name, measure }: VariantCheck): unknown[] {
  if (kind === 'memory error') return [part, kind, /\((read|write)\)/.exec(name)?.[1] ?? name];
  return [part, kind, name, kind === 'crash' && measure];
}

/** For each check that has one, its counterpart among the old checks. */
function counterparts(
  checks: readonly VariantCheck[],
  old: readonly VariantCheck[],
): Map<VariantCheck, VariantCheck> {
  const pairs = new Map<VariantCheck, VariantCheck>();
  const free = new Set(old);
  for (const placeKey of PLACE_KEYS) {
    const keyOf = (check: VariantCheck) => JSON.stringify([identityOf(check), placeKey(check)]);
    for (const check of checks.filter((one) => !pairs.has(one))) {
      const match = [...free].find((other) => keyOf(other) === keyOf(check));
      if (!match) continue;
      pairs.set(check, match);
      free.delete(match);
    }
  }
  return pairs;
}

/** The two may be sized by different measures, so the error has to grow against its limit too. */
function hasGrown(fault: VariantCheck, old: VariantCheck): boolean {
  if (old.error === undefined) return old.passed;
  if (fault.error === undefined) return true;
  const share = ({ error, limit }: VariantCheck): number => error! / (limit || 1);
  return fault.error > GROWTH * old.error && share(fault) > GROWTH * share(old);
}

const hasChecked = ({ checks }: VariantFindings, part: string): boolean =>
  checks.some((check) => check.part === part && !isUnfinished(check));

/** The faults that the old findings have too, and are no worse now. */
export function knownFaults(own: VariantFindings, old: VariantFindings): Set<VariantCheck> {
  const faults = faultsOf(own);
  const pairs = counterparts(faults, old.checks);
  const stops = faultsOf(old).filter(isUnfinished);
  const isKnown = (fault: VariantCheck): boolean => {
    const match = pairs.get(fault);
    if (match) return !hasGrown(fault, match);
    if (fault.kind === 'time-out') return stops.some(({ name }) => name === fault.name);
    // A change that lets a run finish is not to blame for what that brings to light.
    const wasHidden = !hasChecked(old, fault.part) && !(fault.part in old.gaps);
    return fault.kind !== 'crash' && stops.length > 0 && wasHidden;
  };
  return new Set(faults.filter(isKnown));
}

/** The old size of each fault that has grown. */
export function formerErrors(
  own: VariantFindings,
  old: VariantFindings,
): Map<VariantCheck, number> {
  const pairs = [...counterparts(faultsOf(own), faultsOf(old))];
  return new Map(pairs.flatMap(([fault, { error }]) => (error ? [[fault, error]] : [])));
}

/** The old faults that were looked for, and are gone. */
export function fixedFaults(own: VariantFindings, old: VariantFindings): VariantCheck[] {
  const left = new Set(counterparts(faultsOf(own), faultsOf(old)).values());
  const stillStops = (part: string) =>
    own.checks.some((one) => one.part === part && isUnfinished(one));
  return faultsOf(old).filter(
    (fault) => !left.has(fault) && hasChecked(own, fault.part) && !stillStops(fault.part),
  );
}

/** A fault for each part that was checked before, and now cannot be. */
export function lostParts(own: VariantFindings, old: VariantFindings): VariantCheck[] {
  return Object.entries(own.gaps)
    .filter(([part]) => !(part in old.gaps) && old.checks.length > 0)
    .filter(([part]) => hasChecked(old, part) || own.checks.length === 0)
    .map(([part, cause]) => ({
      part,
      name: part,
      kind: 'not checked',
      passed: false,
      basis: 'variant',
      message: `This check worked at the gold commit, and cannot be made with this change. ${cause}`,
    }));
}
