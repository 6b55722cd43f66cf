import type { Check } from '../../compare/check.js';
import { isSoughtId } from '../../enzo/catalog/test-ids.js';
import type { Unfinished } from '../../enzo/simulate/ending.js';
import type { Finding } from '../../judge/outcome.js';
import { isBroken, type Lack, type MissingAnswers } from '../../plan/baseline.js';
import { unsoundChecks, type Observed } from '../../plan/evidence.js';
import type { Declaration, TestPlan } from '../../plan/plan-tests.js';
import { faultsOf } from '../../plan/variants/findings.js';
import { CHANGES_FOLDER } from '../../request/file-names.js';
import { short } from '../../store/origin.js';
import type { Problem } from '../../system/errors.js';
import { groupBy } from '../../system/group-by.js';
import { describeSkip, describeWeakening } from './weakenings.js';

/** The failed checks in a few words, such as `Density by 1.2e-3, mesh`. */
export function sizesOf(checks: readonly Check[]): string {
  const sizeOf = ({ field, name, error }: Check): string =>
    `${field ?? name}${error === undefined ? '' : ` by ${error.toExponential(1)}`}`;
  return faultsOf({ checks }).map(sizeOf).join(', ');
}

/** What a finding says. The fault is the judge's to name. */
export function describeFinding(finding: Finding, plan?: TestPlan): Partial<Problem> {
  switch (finding.kind) {
    case 'holds':
    case 'unreached':
    case 'no evidence':
      return {};
    case 'built':
      return { message: 'It compiles and links.' };
    case 'declared':
      return { message: plan?.declaration?.reason };
    case 'skipped':
      return { message: finding.skip && describeSkip(finding.skip) };
    case 'old fault':
      return {
        message:
          describeOldFault(finding.missing) + (finding.isFixed ? ' It runs with this change.' : ''),
      };
    case 'failed':
      return {
        ...(finding.missing && describeMissing(finding.missing)),
        message: describeFailures(finding.checks, plan),
      };
    case 'unfinished':
      return describeEnding(finding.ending);
    case 'no gold':
      return describeMissing(finding.missing);
    case 'unproved': {
      const { declaration, skip } = finding;
      return {
        message:
          `${declaration.file} says that it changes by at most ${declaration.upTo}, but this run skips it and cannot check that. ${skip ? describeSkip(skip) : ''}`.trim(),
        remedy: 'Let this run include the test, or declare it with the bound "any".',
      };
    }
    case 'stopped':
      return { message: 'The run stopped before this test.' };
    case 'unchecked':
      return {
        message: `Nothing was ${finding.basis === 'gold' ? 'compared with gold' : 'checked'}.`,
      };
    case 'repeat':
    case 'noise':
      return describeSecondRun(finding);
    case 'shards': {
      const { length } = finding.outcomes;
      return {
        message:
          length > 0
            ? `${length} shards reported this test: ${finding.outcomes.join(', ')}.`
            : 'No shard reported this test.',
      };
    }
    default:
      return finding.problem;
  }
}

/** A fatal message names its own place. */
export function describeEnding(ending: Unfinished): Problem {
  const top = ending.kind === 'crashed' ? ending.frames[0] : undefined;
  if (!top?.function) return ending.problem;
  const line = top.file ? `, at ${top.file}:${top.line}` : '';
  return {
    ...ending.problem,
    message: `${ending.problem.message} It was in ${top.function}${line}.`,
  };
}

/** What is true of several fields is said once. */
function describeFailures(checks: readonly Check[], plan?: TestPlan): string {
  const { declaration, weakenings = [] } = plan ?? {};
  const wrong = checks.filter(({ basis }) => basis !== 'gold');
  const sentences = [...groupBy(wrong, ({ name, message }) => message ?? `${name} failed.`)].map(
    ([sentence, alike]) => {
      const fields = alike.flatMap(({ field }) => field ?? []);
      return fields.length > 0 ? `${fields.join(', ')}: ${sentence}` : sentence;
    },
  );
  if (!declaration) sentences.push(...weakenings.map(describeWeakening));
  const moved = new Set(
    checks.filter(({ basis }) => basis === 'gold').map(({ field, name }) => field ?? name),
  );
  const lead = declaration
    ? `Changed by more than the declared ${declaration.upTo}`
    : `Differs from ${plan && isSoughtId(plan.test.id) ? 'the base' : 'gold'}`;
  return [...sentences, ...(moved.size > 0 ? [`${lead}: ${[...moved].join(', ')}.`] : [])].join(
    ' ',
  );
}

const UNREPEATABLE =
  'Look for uninitialised memory with --variants memory, or for a race between ranks.';

function describeSecondRun({
  kind,
  isOfGold,
  second,
}: Extract<Finding, { second: Finding }>): Partial<Problem> {
  if (second.kind !== 'failed') {
    const problem = describeFinding(second);
    const lead = kind === 'noise' ? 'Measuring noise' : 'In a second run of the same executable';
    return { ...problem, message: `${lead}: ${problem.message}` };
  }
  const sizes = sizesOf(second.checks);
  if (kind === 'noise')
    return {
      message: `Measuring noise: The build with noise-settings differs by more than round-off: ${sizes}.`,
    };
  const message = isOfGold
    ? `Gold is not reproducible: a second run of the same executable changed ${sizes}.`
    : `A second run of the same executable gave other numbers: ${sizes}.`;
  return { message, remedy: UNREPEATABLE };
}

/** How a commit failed, as the end of a sentence that names it, and the cause. */
function describeLack(lack: Lack): { how: string; cause: Problem } {
  switch (lack.kind) {
    case 'failures': {
      const [failure] = lack.failures;
      const { ending, findings } = failure;
      const [wrong] = unsoundChecks(failure);
      if (wrong)
        return {
          how: 'is itself wrong',
          cause: { message: `${wrong.field ?? wrong.name}: ${wrong.message ?? 'failed'}` },
        };
      if (ending.kind === 'finished')
        return { how: 'cannot be checked', cause: findings?.problem ?? { message: '' } };
      return {
        how: ending.kind === 'timed-out' ? 'timed out' : 'crashed',
        cause: describeEnding(ending),
      };
    }
    case 'random':
      return {
        how: 'is not reproducible',
        cause: {
          message: `A second run changed ${sizesOf(lack.checks) || 'its results'}.`,
          remedy: UNREPEATABLE,
        },
      };
    case 'moved': {
      const message = `With the same source, settings, toolchain and inputs as the previous gold, the results differ: ${sizesOf(lack.checks)}.`;
      return {
        how: 'is not reproducible',
        cause: {
          message,
          remedy: `${UNREPEATABLE} To replace the previous gold, regenerate with clobber.`,
        },
      };
    }
    case 'does not build': {
      const remedy =
        'Correct the Make.mach file so that the old source builds, tag a newer gold standard, or set gold-ref to base.';
      return {
        how: lack.kind,
        cause: lack.problem.fault === 'change' ? { ...lack.problem, remedy } : lack.problem,
      };
    }
    default:
      return {
        how: lack.kind === 'cannot start' ? lack.kind : 'could not be made',
        cause: lack.problem,
      };
  }
}

/** It has no source notes, which would point into the wrong revision. */
export function describeMissing(missing: MissingAnswers): Problem {
  const { commit, lack } = missing;
  if (lack.kind === 'absent') return lack.problem;
  const { how, cause } = describeLack(lack);
  const declaring = `If this change fixes the test, declare it in ${CHANGES_FOLDER}/ with up-to: any. Otherwise skip the test, or move gold.`;
  return {
    message: `Gold ${short(commit)} ${how}, which is not this change's fault. ${cause.message}`,
    fault: 'gold',
    remedy: cause.remedy ?? (isBroken(missing) ? declaring : undefined),
    log: cause.log,
  };
}

export function describeOldFault({ commit, lack }: MissingAnswers): string {
  if (lack.kind === 'absent') return lack.cannotRun ?? lack.problem.message;
  const { how, cause } = describeLack(lack);
  return `At ${short(commit)} it ${how}. ${cause.message}`;
}

export function describeReuse({ kind, revision, spared }: Observed): string | undefined {
  if (kind === 'same as gold')
    return "Not run again: its source, settings, toolchain, inputs and checks are the same as gold's.";
  if (kind === 'cached pass')
    return `Not run again: it passed at ${short(revision)} with the same source, settings, toolchain and inputs.`;
  if (!spared) return undefined;
  const since = `since ${spared.by === 'base' ? 'the base' : 'gold'} ${short(revision)}`;
  return spared.hasCodeChanged
    ? `It executes none of the compiled code that changed ${since}.`
    : `No compiled code changed ${since}.`;
}

export function howToDeclare(declared?: Declaration): string {
  return declared
    ? `If that is intended, raise its bound in ${declared.file}.`
    : `If that is intended, declare it in a new file in ${CHANGES_FOLDER}/, which --accept REASON writes.`;
}
