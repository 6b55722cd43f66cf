import type { FieldTolerance } from '../../enzo/catalog/check-plan.js';
import type { Strictness } from '../../request/strictness.js';
import type { Noise } from '../../store/answers/noise.js';
import { ERROR_KINDS, type ErrorKind } from '../check.js';

/** A field passes within this many times its measured noise. */
export const NOISE_MULTIPLE = 20;
/** A single cell may be this many times the tolerance off, and at most this share of the scale. */
const LOCAL_MULTIPLE = 250;
const LOCAL_CEILING = 0.25;
/** A solver converges relative to a field's large values, so its small values are less exact. */
const RELATIVE_MULTIPLE = 10;

export interface Rules {
  readonly strictness: Strictness;
  readonly tolerances: readonly FieldTolerance[];
  readonly noise?: Noise;
}

export type PerErrorKind = Readonly<Record<ErrorKind, number>>;

export const perErrorKind = (valueOf: (reach: ErrorKind) => number): PerErrorKind =>
  Object.fromEntries(ERROR_KINDS.map((reach) => [reach, valueOf(reach)])) as PerErrorKind;

/** Older noise has only the first two kinds, and the nearer of those stands in for the others. */
export function noiseOf(measured: Noise[string]): PerErrorKind {
  const {
    overall,
    local,
    median = overall,
    relative = overall,
    faint = local,
    sign = 0,
  } = measured;
  return { overall, local, median, relative, faint, sign };
}

export interface Limits {
  readonly bitwise: boolean;
  /** By the tolerance alone. */
  readonly tolerated: PerErrorKind;
  /** By the tolerance or the noise, whichever is wider. */
  readonly allowed: PerErrorKind;
  /** Why this field has a tolerance of its own. */
  readonly reason?: string;
}

export function limitsFor(name: string, { strictness, tolerances, noise }: Rules): Limits {
  const own = tolerances.find(({ field }) => field === name);
  if (strictness.bitwise && (own?.bitwise ?? true)) {
    const none = perErrorKind(() => 0);
    return { bitwise: true, tolerated: none, allowed: none };
  }
  const overall = own?.tolerance ?? 1 / 10 ** strictness.tolerance;
  const local = Math.max(overall, Math.min(LOCAL_CEILING, LOCAL_MULTIPLE * overall));
  const relative = Math.min(local, RELATIVE_MULTIPLE * overall);
  const tolerated = { overall, local, median: overall, relative, faint: local, sign: 0 };
  const measured = noise?.[name] && noiseOf(noise[name]);
  return {
    bitwise: false,
    tolerated,
    allowed: perErrorKind((reach) =>
      Math.max(tolerated[reach], NOISE_MULTIPLE * (measured?.[reach] ?? 0)),
    ),
    reason: own?.reason,
  };
}
