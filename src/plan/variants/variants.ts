import { numberOf } from '../../enzo/catalog/parameter-file.js';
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

/** Each variant's steps, and how many cycles it runs by default. */
const METHODS: Record<
  Variant,
  { steps: (trial: Trial) => Steps<void>; cycles: number; hasOwnBuild?: true }
> = {
  restart: { steps: restart, cycles: 12 },
  ranks: { steps: ranks, cycles: 3 },
  memory: { steps: memory, cycles: 4, hasOwnBuild: true },
};

/** The variants that a policy gives a test. */
export function variantsOf(test: TestCase, policy: Policy): readonly Variant[] {
  const { variants = [], 'variant-suite': suites } = policy;
  return !suites || isSelected(test, { suites, keys: {} }) ? variants : [];
}

/** An executable that we did not build cannot be built again with an instrument. */
export const needsSource = (variant: Variant): boolean => METHODS[variant].hasOwnBuild === true;

export function cyclesAsked(variant: Variant, policy: Policy): number {
  const asked = policy['variant-cycles'] ?? METHODS[variant].cycles;
  return asked === 'all' ? Infinity : asked;
}

export function* tryVariant(
  variant: Variant,
  subject: Subject,
): Steps<VariantFindings | Unobserved> {
  const own = Number(
    subject.own.run.overrides?.StopCycle ?? numberOf(subject.parameters, 'StopCycle'),
  );
  const window = Math.min(cyclesAsked(variant, subject.context.policy), own >= 0 ? own : Infinity);
  const trial = new Trial(variant, subject, window);
  try {
    yield* METHODS[variant].steps(trial);
  } catch (error) {
    if (!(error instanceof Unfounded)) throw error;
    if (error.evidence.kind !== 'unsupported') return error.evidence;
    trial.leaveOut(variant, { kind: 'unsupported', problem: error.evidence.problem });
  }
  return trial.found;
}
