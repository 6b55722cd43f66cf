import type { Check } from '../../compare/check.js';
import type { SourcePlace } from '../../enzo/build/symbols.js';
import type { Unfinished } from '../../enzo/simulate/ending.js';
import type { Problem } from '../../system/errors.js';
import type { Observation, Observed } from '../evidence.js';
import type { Obligation } from '../specs.js';

export const FAULT_KINDS = [
  'field',
  'parameter',
  'crash',
  'time-out',
  'memory error',
  'leak',
  'not checked',
] as const;

/** One check of a variant. One that has not passed is a fault. */
export interface PartCheck extends Check {
  /** The part of the variant that it belongs to, such as `after a restart`. */
  readonly part: string;
  readonly kind?: (typeof FAULT_KINDS)[number];
  readonly place?: SourcePlace;
  /** The title of the run that shows it, and of the run that that was compared with. */
  readonly run?: string;
  readonly against?: string;
  /** Of a run that did not finish. */
  readonly stop?: Pick<Observation, 'seconds'> & { readonly ending: Unfinished };
  /** It follows from reading garbage, so how far that moves a field is chance. */
  readonly isOfGarbage?: boolean;
  /** A parameter's value before and after it was written, or read back. */
  readonly lost?: {
    readonly on: 'writing' | 'reading';
    readonly before: string;
    readonly after?: string;
  };
  readonly gap?: Gap;
  readonly plots?: string;
}

/** Why a part could not be checked. */
export type Gap =
  | {
      readonly kind:
        | 'no MPI'
        | 'no launcher'
        | 'no stack fill'
        | 'no Fortran'
        | 'no leak check'
        | 'too short to leak';
    }
  | { readonly kind: 'too short to restart' | 'no output'; readonly cycle: number }
  | { readonly kind: 'cannot be pinned' | 'stops on several ranks'; readonly ending: Unfinished }
  | { readonly kind: 'unsupported'; readonly problem: Problem };

/** Shown only if the variant is red. */
export type Hint =
  | { readonly kind: 'valgrind'; readonly folder: string }
  | {
      readonly kind: 'converted';
      readonly name: string;
      readonly before: string;
      readonly after: string;
    };

export interface VariantRun {
  /** A noun, such as `restarted run`. */
  readonly title: string;
  readonly obligation: Obligation;
  readonly evidence: Observed;
}

/** What a variant's runs showed of one test on one build. */
export interface VariantFindings {
  readonly kind: 'findings';
  readonly checks: PartCheck[];
  /** By part. */
  readonly gaps: Map<string, Gap>;
  readonly hints: Hint[];
  readonly runs: VariantRun[];
}

export const faultsOf = <One extends Check>({
  checks,
}: {
  readonly checks: readonly One[];
}): One[] => checks.filter(({ passed }) => !passed);

export const hasFinished = ({ evidence }: VariantRun): boolean =>
  evidence.ending.kind === 'finished';
