import type { Check } from '../compare/check.js';
import type { Unfinished } from '../enzo/simulate/ending.js';
import type { Baseline, MissingAnswers } from '../plan/baseline.js';
import type { Unobserved } from '../plan/evidence.js';
import type { Declaration } from '../plan/plan-tests.js';
import type { Gap, PartCheck } from '../plan/variants/findings.js';
import type { Skip } from '../plan/weakening.js';
import type { Fault } from '../system/errors.js';
import { isRed, type Outcome } from './results/results.js';
import { isRedVariant, type VariantResult } from './results/variants.js';

/** The findings that a test and a variant have in common. */
type CommonFinding =
  | Unobserved
  | { readonly kind: 'no evidence' }
  /** The run was read, and no check of this kind was made. */
  | { readonly kind: 'unchecked'; readonly basis: 'sanity' | 'gold' };

/** What decides a test's outcome. */
export type Finding =
  | CommonFinding
  | { readonly kind: 'holds'; readonly baseline: Baseline['kind'] }
  | { readonly kind: 'built' | 'unreached' | 'declared' }
  | { readonly kind: 'skipped'; readonly skip?: Skip }
  /** A smoke test that its reference cannot run, and that does no worse with the change. */
  | { readonly kind: 'old fault'; readonly missing: MissingAnswers; readonly isFixed?: boolean }
  /** `checks` are those that no declaration excuses. With `missing`, gold is wrong too. */
  | {
      readonly kind: 'failed';
      readonly checks: readonly Check[];
      readonly missing?: MissingAnswers;
    }
  | { readonly kind: 'unfinished'; readonly ending: Unfinished }
  | { readonly kind: 'no gold'; readonly missing: MissingAnswers }
  /** A skipped test has a declared bound, which nothing has checked. */
  | { readonly kind: 'unproved'; readonly declaration: Declaration; readonly skip?: Skip }
  /** The whole command stopped first. */
  | { readonly kind: 'stopped'; readonly fault?: Fault }
  /** What a further run of gold, or of a verified test, found against its first. */
  | { readonly kind: 'repeat' | 'noise'; readonly isOfGold: boolean; readonly second: Finding }
  /** What the shards reported, where that is not one outcome. */
  | { readonly kind: 'shards'; readonly outcomes: readonly Outcome[] };

export type VariantFinding =
  | CommonFinding
  | { readonly kind: 'no fault' | 'only old faults' }
  | { readonly kind: 'exempt'; readonly reason?: string }
  | { readonly kind: 'gap'; readonly gap: Gap }
  | { readonly kind: 'test did not run'; readonly test: Finding }
  | { readonly kind: 'faults'; readonly faults: readonly PartCheck[] };

export type RedVariantFinding = Extract<VariantFinding, CommonFinding | { kind: 'faults' }>;

const WHEN_IT_HOLDS: Record<Baseline['kind'], Outcome> = {
  simulate: 'simulated',
  store: 'stored',
  noise: 'stored',
  new: 'new',
  alone: 'passed',
  compare: 'passed',
  missing: 'no-gold',
};

/** The one function that names an outcome. */
export function outcomeOf(finding: RedVariantFinding): Outcome & VariantResult['outcome'];
export function outcomeOf(finding: VariantFinding): VariantResult['outcome'];
export function outcomeOf(finding: Finding): Outcome;
export function outcomeOf(finding: Finding | VariantFinding): Outcome | VariantResult['outcome'] {
  switch (finding.kind) {
    case 'holds':
      return WHEN_IT_HOLDS[finding.baseline];
    case 'built':
    case 'no fault':
      return 'passed';
    case 'unreached':
      return 'unaffected';
    case 'declared':
      return 'accepted';
    case 'skipped':
    case 'old fault':
    case 'exempt':
      return 'skipped';
    case 'only old faults':
      return 'known';
    case 'gap':
    case 'test did not run':
      return 'not-applicable';
    case 'failed':
      return 'failed';
    case 'unfinished':
      return finding.ending.kind === 'timed-out' ? 'timed-out' : 'crashed';
    case 'faults': {
      const kinds = finding.faults.map(({ kind }) => kind);
      return kinds.includes('crash')
        ? 'crashed'
        : kinds.includes('time-out')
          ? 'timed-out'
          : 'failed';
    }
    case 'repeat':
      return outcomeOf(finding.second);
    case 'no gold':
      return ['random', 'moved'].includes(finding.missing.lack.kind) ? 'failed' : 'no-gold';
    case 'no evidence':
    case 'pending':
      return 'cancelled';
    case 'error':
    case 'unsupported':
    case 'unchecked':
    case 'unproved':
    case 'stopped':
    case 'noise':
    case 'shards':
      return 'errored';
  }
}

export const isRedFinding = (finding: Finding): boolean => isRed({ outcome: outcomeOf(finding) });

export const isRedVariantFinding = (finding: VariantFinding): finding is RedVariantFinding =>
  isRedVariant({ outcome: outcomeOf(finding) });
