import type { FieldTolerance } from '../results/check-plan.js';
import type { Noise, Strictness } from '../results/check.js';
import type { Measure } from './difference.js';

/** A field passes within this many times its measured noise. */
export const NOISE_MULTIPLE = 20;
/** A single cell may be this many times the tolerance off, and at most this share of the scale. */
const LOCAL_MULTIPLE = 250;
const LOCAL_CEILING = 0.25;

export interface Rules {
  readonly strictness: Strictness;
  readonly tolerances: readonly FieldTolerance[];
  readonly noise?: Noise;
}

type PerReach = Readonly<Record<Measure['reach'], number>>;

export interface Limits {
  readonly bitwise: boolean;
  /** By the tolerance alone. */
  readonly tolerated: PerReach;
  /** By the tolerance or the noise, whichever is wider. */
  readonly allowed: PerReach;
  /** Why this field has a tolerance of its own. */
  readonly reason?: string;
}

export function limitsFor(name: string, { strictness, tolerances, noise }: Rules): Limits {
  const own = tolerances.find(({ field }) => field === name);
  if (strictness.bitwise && (own?.bitwise ?? true)) {
    const none = { overall: 0, local: 0 };
    return { bitwise: true, tolerated: none, allowed: none };
  }
  const overall = own?.tolerance ?? 1 / 10 ** strictness.tolerance;
  const local = Math.max(overall, Math.min(LOCAL_CEILING, LOCAL_MULTIPLE * overall));
  const measured = noise?.[name];
  return {
    bitwise: false,
    tolerated: { overall, local },
    allowed: {
      overall: Math.max(overall, NOISE_MULTIPLE * (measured?.overall ?? 0)),
      local: Math.max(local, NOISE_MULTIPLE * (measured?.local ?? 0)),
    },
    reason: own?.reason,
  };
}
