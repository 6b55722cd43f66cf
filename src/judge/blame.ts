import { isDeepStrictEqual } from 'node:util';
import { short } from '../store/origin.js';
import { declaringRemedy } from './checks.js';
import { isRed, type TestResult } from './results/results.js';

/** How the base is known to do on a test. */
export type BaseEvidence =
  | { readonly kind: 'unknown'; readonly why?: string }
  /** It does not have the test, or passes it. */
  | { readonly kind: 'green' }
  | { readonly kind: 'row'; readonly commit: string; readonly row: TestResult };

const OF_THE_CODE: readonly TestResult['outcome'][] = ['failed', 'crashed', 'timed-out', 'errored'];

/** Whether a row is red for a cause that may lie in the source or in the test's own files. */
export function mayBeBlamed({ outcome, fault = 'change' }: TestResult): boolean {
  return OF_THE_CODE.includes(outcome) && fault === 'change';
}

/** A change that only weakens a test is its cause, however the base does. */
export function isOnlyWeakened({ outcome, checks }: TestResult): boolean {
  return (
    outcome === 'failed' && checks.every(({ passed, basis }) => passed || basis === 'declaration')
  );
}

/** Says "this change" only where the base is known to behave otherwise. */
export function blame(row: TestResult, base: BaseEvidence = { kind: 'unknown' }): TestResult {
  if (!mayBeBlamed(row)) return row;
  const remedy = row.remedy ?? declaringRemedy(row);
  if (isOnlyWeakened(row) || base.kind === 'green' || (base.kind === 'row' && !isRed(base.row)))
    return { ...row, fault: 'change', remedy };
  if (base.kind === 'unknown' || !mayBeBlamed(base.row)) {
    const why = base.kind === 'unknown' ? base.why : base.row.message;
    return {
      ...row,
      fault: undefined,
      remedy,
      onBase: why && `The test could not be compared on the base. ${why}`,
    };
  }

  const already = `It is already red on the base, ${short(base.commit)}`;
  const otherwise = `${already}, though in another way: ${base.row.outcome}. ${base.row.message ?? ''}`;
  if (row.outcome !== 'failed' && row.outcome !== base.row.outcome)
    return { ...row, fault: undefined, onBase: otherwise.trim() };
  const failures = ({ checks }: TestResult) =>
    new Map(checks.filter(({ passed }) => !passed).map(({ name, error }) => [name, error]));
  const [own, old] = [failures(row), failures(base.row)];
  const further =
    base.row.outcome === 'failed' ? [...own.keys()].filter((name) => !old.has(name)) : [];
  const difference =
    further.length > 0
      ? `These checks fail only with this change: ${further.join(', ')}.`
      : 'It fails there by other amounts, or in other checks.';
  return {
    ...row,
    fault: 'base',
    message: `${already}. ${row.message ?? ''}`.trim(),
    onBase: isDeepStrictEqual(own, old) ? undefined : difference,
    // A declaration would make the base's fault gold.
    remedy:
      'Fix it on the base branch first. `enzo-test --bisect --good REVISION --name TEST` finds the commit that broke it.',
  };
}
