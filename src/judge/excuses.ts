import type { Check } from '../compare/check.js';
import type { Declaration } from '../plan/plan-tests.js';

/** Whether a declaration accepts a failed check. It never accepts a NaN or a wrong solution. */
export function excuses({ upTo }: Pick<Declaration, 'upTo'>, check: Check): boolean {
  if (check.basis === 'declaration') return true;
  return (
    check.basis === 'gold' && (upTo === 'any' || (check.error !== undefined && check.error <= upTo))
  );
}
