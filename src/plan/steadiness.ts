import { ExpectedError } from '../system/errors.js';
import { holds, isObserved, isSound, type Evidence } from './evidence.js';
import { attemptOf, OTHER_CONDITIONS, under } from './related-runs.js';
import { TIME_MARGIN } from './repeats.js';
import type { Obligation } from './specs.js';
import type { Steps } from './steps.js';
import { sanitized, SANITIZED_SLOWER } from './variants/memory.js';

/** Why a run's result cannot be relied on. */
export type Unsteadiness = 'does not repeat' | 'stray memory';

/** Ranks may happen to arrive in the same order a few times. */
const ATTEMPTS_ON_RANKS = 3;
const SAME_BUT_FOR_ROUNDING = { tolerance: 8, bitwise: false };

/** What a run has given: its numbers, or only that it failed. */
export const resultOf = (evidence: Evidence): string | undefined =>
  isObserved(evidence) && isSound(evidence) ? evidence.findings?.fingerprint : undefined;

/** The same run with AddressSanitizer, which lays memory out otherwise and fills it. */
export function sanitizedRun(own: Obligation, heap: 'zero' | 'NaN' = 'NaN'): Obligation {
  const seconds = SANITIZED_SLOWER.seconds + 3 * own.seconds;
  return { ...own, run: sanitized(heap)(own.run), folder: `${own.folder}~sanitized`, seconds };
}

/**
 * Shows nothing if a run gives the same result at other paths below `root`, with other contents of fresh
 * memory and, if there is one, with the sanitizer. A run that fails has to fail each time.
 */
export function* unsteadinessOf(
  first: Obligation,
  root: string,
  hasSanitizer: boolean,
): Steps<Unsteadiness | undefined> {
  const result = resultOf(yield first);
  const own = { ...first, seconds: TIME_MARGIN * first.seconds };
  for (let attempt = 1; attempt <= (own.run.ranks > 1 ? ATTEMPTS_ON_RANKS : 1); attempt++)
    for (const conditions of OTHER_CONDITIONS)
      if (resultOf(yield attemptOf(under(own, conditions, root), attempt)) !== result)
        return 'does not repeat';
  if (!hasSanitizer) return undefined;

  const filled = sanitizedRun(first);
  const evidence = yield filled;
  if (evidence.kind === 'error' && evidence.problem.fault === 'machine')
    throw ExpectedError.of(evidence.problem);
  if (evidence.kind === 'unsupported' || resultOf(evidence) === result) return undefined;
  if (!result)
    return isObserved(evidence) && evidence.memory?.errors.length ? undefined : 'stray memory';
  if (!resultOf(evidence)) return 'stray memory';
  // It is optimised less, and so may round otherwise.
  const compared = yield { ...filled, agrees: { with: own, limits: SAME_BUT_FOR_ROUNDING } };
  return isObserved(compared) && holds(compared) ? undefined : 'stray memory';
}
