import { numberOf } from '../../enzo/catalog/parameter-file.js';
import type { Policy } from '../../request/request.js';
import type { Variant } from '../../request/variant-names.js';
import type { Subject } from './trial.js';

const DEFAULT_CYCLES: Record<Variant, number> = { restart: 12, ranks: 3, memory: 4 };

export function cyclesAsked(variant: Variant, policy: Policy): number {
  const asked = policy['variant-cycles'] ?? DEFAULT_CYCLES[variant];
  return asked === 'all' ? Infinity : asked;
}

/** How many cycles a variant runs of a test at most. */
export function windowOf(variant: Variant, { own, parameters, context }: Subject): number {
  const last = Number(own.run.overrides?.StopCycle ?? numberOf(parameters, 'StopCycle'));
  return Math.min(cyclesAsked(variant, context.policy), last >= 0 ? last : Infinity);
}
