import { isDeepStrictEqual } from 'node:util';
import { weakeningCheck } from '../../compare/check.js';
import { TOTALS } from '../../enzo/catalog/checks-schema.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { isRefusalId, isSoughtId } from '../../enzo/catalog/test-ids.js';
import { faultOf, mayBeBlamed } from '../../judge/blame.js';
import { excuses } from '../../judge/excuses.js';
import type { Judgement, Remark } from '../../judge/judge.js';
import { outcomeOf, type Finding } from '../../judge/outcome.js';
import { candidateSchema } from '../../judge/results/exploration.js';
import { isRed, type TestResult } from '../../judge/results/results.js';
import { isMissing } from '../../plan/baseline.js';
import { isObserved } from '../../plan/evidence.js';
import { faultsOf } from '../../plan/variants/findings.js';
import { changedParts, short, type Origin } from '../../store/origin.js';
import { describeCandidate } from '../seek.js';
import {
  describeFinding,
  describeMissing,
  describeReuse,
  howToDeclare,
  sizesOf,
} from './findings.js';
import { withVariantRows } from './variants.js';
import { describeWeakening } from './weakenings.js';

/** Runs differ by this much on a busy machine, and short ones by more. */
const SLOWER = { factor: 1.5, seconds: 5 };

/** The row of something that is not a planned test, such as a build. */
export function plainRow(
  { id, name }: Pick<TestCase, 'id' | 'name'>,
  finding: Finding,
): TestResult {
  const row = { id, name, outcome: outcomeOf(finding), seconds: 0, checks: [] };
  return { ...row, ...describeFinding(finding), fault: faultOf({ finding }) };
}

/** A judgement as results.json has it. */
export function rowOf(judgement: Judgement): TestResult {
  const { plan, finding, baseline, obligation, evidence } = judgement;
  const findings = evidence?.kind === 'unreached' ? undefined : evidence?.findings;
  const gold = baseline?.kind === 'compare' && findings ? baseline.answers : undefined;
  const said = describeFinding(finding, plan);
  const notes = [...(findings?.notes ?? []), ...notesOn(judgement)];
  const row: TestResult = {
    ...plainRow(plan.test, finding),
    definition: plan.test.definition,
    seconds: evidence?.kind === 'unreached' ? 0 : (evidence?.seconds ?? 0),
    ranks: evidence?.ranks ?? obligation?.run.ranks,
    evidence:
      evidence?.kind ??
      (plan.task !== 'run' || finding.kind === 'old fault' ? 'waiver' : undefined),
    reused: (evidence && !['run', 'unreached'].includes(evidence.kind)) || undefined,
    // An old fault is told by the message, and fails no check.
    checks: [
      ...(finding.kind === 'old fault' ? [] : (findings?.checks ?? [])),
      ...plan.weakenings.map(describeWeakening).map(weakeningCheck),
    ],
    gold: gold && { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds },
    declared: plan.declaration,
    parameterChanges: findings?.parameterChanges.length ? findings.parameterChanges : undefined,
    notes: notes.length > 0 ? [...new Set(notes)] : undefined,
    plots: findings?.plots,
    accuracy: findings?.accuracy,
    drift: findings?.drift,
    recorded: findings?.recorded,
    message: said.message ?? (evidence && describeReuse(evidence)),
    remedy: said.remedy ?? remedyOf(judgement),
    fault: faultOf(judgement),
  };
  return asSought(withVariantRows(withBlame(row, judgement), judgement), plan.test);
}

/** A generated run says what it is, and how to keep it. */
function asSought(row: TestResult, { id, smoke }: TestCase): TestResult {
  if (!isSoughtId(id) || !smoke?.probe) return row;
  const what = `A search made this run up: ${describeCandidate(smoke.probe)}.`;
  const offer =
    'The base does not know one of those settings. --accept REASON saves the run as a probe.';
  const notes = [row.outcome === 'new' ? `${what} ${offer}` : what, ...(row.notes ?? [])];
  if (isRefusalId(id)) return { ...row, notes, remedy: isRed(row) ? howToDeclare() : undefined };
  const probe = { ...candidateSchema.parse(smoke.probe), name: smoke.probe.name };
  return { ...row, notes, probe };
}

function remedyOf({ plan, finding, baseline, evidence, onBase }: Judgement): string | undefined {
  if (finding.kind !== 'failed' || onBase?.kind === 'awaited') return undefined;
  if (baseline?.kind === 'store' || baseline?.kind === 'noise')
    return 'A failing run is not stored as an answer. Fix the test, or skip it.';
  if (finding.checks.some(({ basis }) => basis === 'conservation'))
    return `No declaration accepts that. If it is intended, give ${plan.test.stem}.checks.yml "exempt-from: { TOTAL: REASON }", where TOTAL is one of ${TOTALS.join(', ')}.`;
  const canBeDeclared = finding.checks.every((check) => excuses({ upTo: 'any' }, check));
  return evidence?.findings?.remedy ?? (canBeDeclared ? howToDeclare(plan.declaration) : undefined);
}

function withBlame(row: TestResult, judgement: Judgement): TestResult {
  const { onBase } = judgement;
  if (!onBase || !mayBeBlamed(judgement) || row.fault === 'change') return row;
  const unknown = (why?: string) => ({
    ...row,
    onBase: why && `The test could not be compared on the base. ${why}`,
  });
  if (onBase.kind === 'same as both')
    return unknown(
      "The base, this change and gold all have the same source and inputs, so the test's results change from run to run.",
    );
  if (onBase.kind !== 'judged')
    return unknown(onBase.kind === 'unknown' ? onBase.problem?.message : undefined);
  const base = rowOf(onBase.judgement);
  if (!mayBeBlamed(onBase.judgement)) return unknown(base.message);
  const already = `It is already red on the base, ${short(onBase.commit)}`;
  if (row.fault !== 'base')
    return {
      ...row,
      onBase: `${already}, though in another way: ${base.outcome}. ${base.message ?? ''}`.trim(),
    };
  const [own, old] = [row, base].map(
    (one) => new Map(faultsOf(one).map(({ name, error }) => [name, error])),
  );
  const further =
    onBase.judgement.finding.kind === 'failed'
      ? faultsOf(row).filter(({ name }) => !old?.has(name))
      : [];
  const difference =
    further.length > 0
      ? `These checks fail only with this change: ${further.map(({ name }) => name).join(', ')}.`
      : 'It fails there by other amounts, or in other checks.';
  return {
    ...row,
    message: `${already}. ${row.message ?? ''}`.trim(),
    onBase: isDeepStrictEqual(own, old) ? undefined : difference,
    // A declaration would make the base's fault gold.
    remedy:
      'Fix it on the base branch first. `enzo-test bisect --good REVISION --name TEST` finds the commit that broke it.',
  };
}

function notesOn({ finding, baseline, obligation, evidence, remarks = [] }: Judgement): string[] {
  const notes = remarks.flatMap((remark) => describeRemark(remark, obligation?.origin));
  if (!baseline || !obligation || !evidence?.findings || evidence.kind === 'unreached')
    return notes;
  if (isMissing(baseline) && (finding.kind === 'failed' || finding.kind === 'declared'))
    return [...notes, describeMissing(baseline).message];
  if (baseline.kind !== 'compare') return notes;
  const [gold, { origin }, { seconds }] = [baseline.answers, obligation, evidence];
  const isAlike =
    gold.origin.toolchain.processor === origin.toolchain.processor &&
    gold.origin.ranks === origin.ranks;
  if (isAlike && gold.seconds > 0 && seconds > gold.seconds * SLOWER.factor + SLOWER.seconds)
    notes.push(
      `It took ${seconds.toFixed(1)} s, ${(seconds / gold.seconds).toFixed(1)} times as long as gold on the same kind of processor.`,
    );
  if (gold.origin.inputs !== origin.inputs) notes.push("Its input files differ from gold's.");
  return notes;
}

function describeRemark(remark: Remark, origin?: Origin): string | string[] {
  if (remark.kind === 'rematched')
    return `It was compared with a new run of ${short(remark.commit)} under the same conditions, as gold's own results depend on the run's path or on uninitialised memory, or did not repeat.`;
  if (remark.kind === 'previous') {
    if (!remark.gold) return 'No previous gold was found to compare with.';
    const { revision, toolchain } = remark.gold.origin;
    const which = `the previous gold (${[short(revision), ...changedParts(toolchain, origin?.toolchain ?? {})].join('; ')})`;
    return remark.checks.length > 0
      ? `Differs from ${which}: ${sizesOf(remark.checks)}.`
      : `Identical to ${which}.`;
  }
  const { evidence } = remark;
  return (isObserved(evidence) && evidence.findings?.notes) || [];
}
