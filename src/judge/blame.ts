import { endsAlike } from '../plan/same-failure.js';
import type { Fault } from '../system/errors.js';
import type { Judgement } from './judge.js';
import { isRedFinding, outcomeOf, type Finding } from './outcome.js';

/** The fault that a finding names by itself. */
function ownFault(finding: Finding): Fault | undefined {
  switch (finding.kind) {
    case 'unfinished':
      return finding.ending.problem.fault;
    case 'stopped':
      return finding.fault;
    case 'failed':
      return finding.missing && 'gold';
    case 'no gold':
      return finding.missing.lack.kind === 'absent' ? finding.missing.lack.problem.fault : 'gold';
    case 'repeat':
    case 'noise':
      return finding.isOfGold ? 'gold' : ownFault(finding.second);
    case 'shards':
      return 'machine';
    default:
      return 'problem' in finding ? finding.problem.fault : undefined;
  }
}

/** Whether a test is red for a cause that may lie in the source or in its own files. */
export function mayBeBlamed({ finding }: Pick<Judgement, 'finding'>): boolean {
  const isOfTheCode = isRedFinding(finding) && outcomeOf(finding) !== 'cancelled';
  return isOfTheCode && finding.kind !== 'no gold' && (ownFault(finding) ?? 'change') === 'change';
}

/** A change that only weakens a test is its cause, however the base does. */
export function isOnlyWeakened({ finding }: Pick<Judgement, 'finding'>): boolean {
  return finding.kind === 'failed' && finding.checks.every(({ basis }) => basis === 'declaration');
}

/** Says "this change" only where the base is known to behave otherwise, and "the base" where it fails alike. */
export function faultOf(judgement: Pick<Judgement, 'finding' | 'onBase'>): Fault | undefined {
  const { finding, onBase } = judgement;
  if (!mayBeBlamed(judgement) || finding.kind === 'stopped') return ownFault(finding);
  if (isOnlyWeakened(judgement) || onBase?.kind === 'green') return 'change';
  if (onBase?.kind !== 'judged') return undefined;
  const base = onBase.judgement;
  if (base.finding.kind === 'old fault' || !isRedFinding(base.finding)) return 'change';
  return mayBeBlamed(base) && hasTheFailure(base.finding, finding) ? 'base' : undefined;
}

/** A base that does not even finish would hide any failed check. */
function hasTheFailure(base: Finding, own: Finding): boolean {
  if (own.kind === 'unfinished')
    return base.kind === 'unfinished' && endsAlike(own.ending, base.ending);
  if (own.kind !== 'failed') return outcomeOf(own) === outcomeOf(base);
  if (base.kind !== 'failed') return base.kind === 'unfinished';
  return own.checks.some(({ name }) => base.checks.some((check) => check.name === name));
}
