import { isSelected } from '../../enzo/catalog/selection.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { Policy } from '../../request/request.js';
import type { Variant } from '../../request/variant-names.js';
import type { Unobserved } from '../evidence.js';
import type { Steps } from '../steps.js';
import type { VariantFindings } from './findings.js';
import { memory } from './memory.js';
import { ranks } from './ranks.js';
import { restart } from './restart.js';
import { Trial, Unfounded, type Subject } from './trial.js';
import { windowOf } from './window.js';

const METHODS: Record<Variant, { steps: (trial: Trial) => Steps<void>; hasOwnBuild?: true }> = {
  restart: { steps: restart },
  ranks: { steps: ranks },
  memory: { steps: memory, hasOwnBuild: true },
};

/** The variants that a policy gives a test. */
export function variantsOf(test: TestCase, policy: Policy): readonly Variant[] {
  const { variants = [], 'variant-suite': suites } = policy;
  if (!suites || isSelected(test, { suites, keys: {} })) return variants;
  return variants.filter((name) => test.smoke?.probe?.variants?.includes(name));
}

/** An executable that we did not build cannot be built again with an instrument. */
export const needsSource = (variant: Variant): boolean => METHODS[variant].hasOwnBuild === true;

export function* tryVariant(
  variant: Variant,
  subject: Subject,
): Steps<VariantFindings | Unobserved> {
  const trial = new Trial(variant, subject, windowOf(variant, subject));
  try {
    yield* METHODS[variant].steps(trial);
  } catch (error) {
    if (!(error instanceof Unfounded)) throw error;
    if (error.evidence.kind !== 'unsupported') return error.evidence;
    trial.leaveOut(variant, { kind: 'unsupported', problem: error.evidence.problem });
  }
  return trial.found;
}
