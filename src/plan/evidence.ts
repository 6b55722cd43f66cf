import type { Check, ParameterChange } from '../compare/check.js';
import type { Simulation } from '../enzo/simulate/simulator.js';
import type { TestResult } from '../judge/results/results.js';
import type { VariantFindings } from '../judge/results/variants.js';
import type { Answers } from '../store/answers/database.js';
import type { Noise } from '../store/answers/noise.js';
import type { Pass } from '../store/pass-store.js';
import type { Problem } from '../system/errors.js';

/** What the checks and scripts found in a finished run. */
export interface CheckResults extends Pick<TestResult, 'accuracy' | 'recorded'> {
  readonly checks: readonly Check[];
  readonly notes: readonly string[];
  readonly parameterChanges: readonly ParameterChange[];
  readonly plots?: string;
  readonly noise?: Noise;
  /** The objects that an instrumented run executed. */
  readonly executes?: string[];
  /** Its lines, packed for a manifest. */
  readonly executedLines?: string;
  /** A script did not do its whole job. */
  readonly scriptProblem?: Problem;
  /** What to do about a script's value that the answers lack. */
  readonly remedy?: string;
}

/** What was observed for one obligation. An obligation with no evidence is red. */
export type Evidence =
  | {
      readonly kind: 'run';
      readonly simulation: Simulation;
      readonly findings?: CheckResults;
      /** Only of a run that passed the checks which need no gold. */
      readonly answers?: Answers;
    }
  | { readonly kind: 'cached pass'; readonly pass: Pass }
  /** Its spec and checks are those of the answers that it has to agree with. */
  | { readonly kind: 'same as gold' }
  /** It executes nothing that differs from the build of those answers. */
  | { readonly kind: 'unreached'; readonly reason: string }
  | { readonly kind: 'error'; readonly problem: Problem }
  /** Its batch job is left for a later run to collect. */
  | { readonly kind: 'pending'; readonly problem: Problem };

export type VariantEvidence =
  | {
      readonly kind: 'findings';
      readonly findings: VariantFindings;
      /** Why they are the base's findings, and the variant did not run. */
      readonly unreached?: string;
    }
  | Extract<Evidence, { kind: 'error' | 'pending' }>;

/** A NaN, a wrong solution or a failed script never becomes an answer. */
export function isSound({ checks, scriptProblem }: CheckResults): boolean {
  const holds = ({ passed, basis }: Check) => passed || basis === 'gold' || basis === 'declaration';
  return !scriptProblem && checks.every(holds);
}
