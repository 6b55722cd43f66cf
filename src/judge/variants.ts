import type { Check } from '../compare/check.js';
import type { VariantEvidence } from '../plan/evidence.js';
import type { TestPlan } from '../plan/plan-tests.js';
import { variantsOf } from '../plan/variants.js';
import type { Policy } from '../request/request.js';
import type { Variant } from '../request/variant-names.js';
import { short } from '../store/origin.js';
import { fixedFaults, formerErrors, knownFaults, lostParts } from './known-faults.js';
import { isRed, type TestResult } from './results/results.js';
import {
  describeFaults,
  faultsOf,
  isRedVariant,
  type VariantCheck,
  type VariantFindings,
  type VariantResult,
} from './results/variants.js';

/** What another commit showed under a variant, each time that it was tried. */
export interface ReferenceResults {
  readonly commit: string;
  readonly attempts: readonly VariantEvidence[];
}

interface Context {
  /** The reference commit. Without one, no fault is known. */
  readonly held?: ReferenceResults;
  readonly onBase?: ReferenceResults | 'is the reference';
  readonly isDeclared?: boolean;
}

const MOST_SENTENCES = 4;

const findingsIn = (held?: ReferenceResults): VariantFindings[] =>
  (held?.attempts ?? []).flatMap((one) => (one.kind === 'findings' ? one.findings : []));

/** The result of a variant that need not or cannot run. */
export function waivedVariant(
  name: Variant,
  { test }: TestPlan,
  { outcome }: TestResult,
  policy: Policy,
): VariantResult | undefined {
  const isGiven = variantsOf(test, policy).includes(name);
  const reason = isGiven ? test.exemptions[name] : 'The test is outside the variant-suite.';
  if (reason) return { name, outcome: 'skipped', checks: [], message: reason };
  const message = `The test itself has the outcome ${outcome}.`;
  const hasNotRun = ['crashed', 'timed-out', 'errored', 'cancelled', 'skipped'].includes(outcome);
  return hasNotRun ? { name, outcome: 'not-applicable', checks: [], message } : undefined;
}

/** A variant with no evidence is red. */
export function judgeVariant(
  name: Variant,
  own: VariantEvidence | undefined,
  { held, onBase, isDeclared }: Context = {},
): VariantResult {
  if (!own) return { name, outcome: 'cancelled', checks: [], message: 'It did not run.' };
  if (own.kind !== 'findings') {
    const outcome = own.kind === 'pending' ? 'cancelled' : 'errored';
    return { name, outcome, checks: [], ...own.problem };
  }
  const { findings, unreached } = own;
  const first = held?.attempts[0];
  if (first?.kind === 'pending') return judgeVariant(name, first);

  const olds = findingsIn(held);
  const known = new Set(olds.flatMap((old) => [...knownFaults(findings, old)]));
  const before = olds[0] && formerErrors(findings, olds[0]);
  const marked = findings.checks.map((check) =>
    known.has(check) ? { ...check, known: true } : check,
  );
  const lost = olds[0] && !isDeclared ? lostParts(findings, olds[0]) : [];
  const fresh = [...faultsOf(findings).filter((fault) => !known.has(fault)), ...lost];
  const fixed = olds[0] ? fixedFaults(findings, olds[0]) : [];
  const gaps = Object.entries(findings.gaps);
  const notes = [
    ...(unreached ? [`This is the base's result. ${unreached}`] : []),
    ...gaps.map(([part, cause]) => `Not checked: ${part}. ${cause}`),
    ...(first?.kind === 'error'
      ? [
          `No fault counts as known, as ${short(held!.commit)} could not be tried. ${first.problem.message}`,
        ]
      : []),
  ];
  const result = {
    name,
    // An identical field says nothing that the variant's outcome does not.
    checks: [...withoutIdenticalFields(marked), ...lost],
    reference: olds[0] && held!.commit,
    fixed: fixed.length > 0 ? fixed : undefined,
    unaffected: unreached ? true : undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
  if (fresh.length === 0) {
    if (findings.checks.length > 0)
      return { ...result, outcome: known.size > 0 ? 'known' : 'passed' };
    const message = gaps[0]?.[1];
    return message
      ? { ...result, outcome: 'not-applicable', message, notes: undefined }
      : { ...result, outcome: 'errored', message: 'Nothing was checked.' };
  }

  const grown = fresh.flatMap((fault) => before?.get(fault) ?? []);
  const sentences = describeFaults(fresh);
  const more = sentences.length - MOST_SENTENCES;
  const has = (kind: VariantCheck['kind']): boolean => fresh.some((fault) => fault.kind === kind);
  return {
    ...result,
    outcome: has('crash') ? 'crashed' : has('time-out') ? 'timed-out' : 'failed',
    message: [
      ...sentences.slice(0, MOST_SENTENCES),
      ...(more > 0 ? [`There are ${more} more faults.`] : []),
      ...(grown.length > 0
        ? [
            `At ${short(held!.commit)} the error was at most ${Math.max(...grown).toExponential(1)}.`,
          ]
        : []),
    ].join(' '),
    log: has('crash') || has('time-out') ? findings.log : undefined,
    notes: [...notes, ...(findings.hints ?? [])],
    ...blameOf(name, findings, fresh, onBase, first?.kind !== 'error'),
  };
}

function withoutIdenticalFields(checks: readonly VariantCheck[]): VariantCheck[] {
  return checks.filter(({ passed, field, size }) => !(passed && field && size === 'identical'));
}

/** Says "this change" only where the base is known to behave otherwise. */
function blameOf(
  name: Variant,
  own: VariantFindings,
  fresh: readonly VariantCheck[],
  onBase: Context['onBase'],
  isReferenceTried: boolean,
): Pick<VariantResult, 'fault' | 'remedy'> {
  const remedy = `Fix it, or give the test's checks file "exempt-from: { ${name}: REASON }" and declare that.`;
  if (onBase === 'is the reference')
    return { fault: isReferenceTried ? 'change' : undefined, remedy };
  const [base] = findingsIn(onBase);
  if (!base) return { remedy };
  const known = knownFaults(own, base);
  return fresh.every((fault) => known.has(fault))
    ? {
        fault: 'base',
        remedy: `The base, ${short(onBase!.commit)}, has this fault already. Fix it on the base branch first.`,
      }
    : { fault: 'change', remedy };
}

/** A row is red if one of its variants is. */
export function withVariants(row: TestResult, variants: VariantResult[]): TestResult {
  const red = variants.filter(isRedVariant);
  const [first] = red;
  if (!first) return { ...row, variants };
  const failures = red.map(({ name, message }): Check => ({
    name,
    message,
    passed: false,
    basis: 'variant',
  }));
  const checks = [...failures, ...row.checks];
  if (isRed(row)) return { ...row, variants, checks };
  const { outcome, fault, remedy, log } = first;
  const message = red.map((one) => `${one.name}: ${one.message}`).join(' ');
  return { ...row, variants, checks, outcome, message, fault, remedy, log };
}

/** A green row that should have variants and has none is red. */
export function requireVariants(row: TestResult, names: readonly Variant[] = []): TestResult {
  const isWaived = row.evidence === 'waiver' || row.outcome === 'skipped';
  if (names.length === 0 || row.variants || isWaived || isRed(row)) return row;
  return withVariants(
    row,
    names.map((name) => judgeVariant(name, undefined)),
  );
}
