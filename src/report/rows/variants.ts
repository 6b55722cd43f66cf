import { checkSchema, type Check } from '../../compare/check.js';
import type { Judgement } from '../../judge/judge.js';
import { isRedVariantFinding, outcomeOf, type VariantFinding } from '../../judge/outcome.js';
import { isRed, type TestResult } from '../../judge/results/results.js';
import {
  isRedVariant,
  variantCheckSchema,
  type VariantCheck,
  type VariantResult,
} from '../../judge/results/variants.js';
import { findingsIn, type VariantJudgement } from '../../judge/variants.js';
import type { Declaration } from '../../plan/plan-tests.js';
import type { Gap, Hint, PartCheck } from '../../plan/variants/findings.js';
import { short } from '../../store/origin.js';
import type { Problem } from '../../system/errors.js';
import { describeFaults } from '../variant-faults.js';
import { describeEnding, describeFinding, describeReuse, howToDeclare } from './findings.js';

const MOST_SENTENCES = 4;

/** A row is red if one of its variants is. */
export function withVariantRows(
  row: TestResult,
  { variants: judged, plan }: Judgement,
): TestResult {
  if (!judged) return row;
  const variants = judged.map((one) => variantRow(one, plan.declaration));
  // How an old fault has moved stands among the test's own differences, so that it can be declared.
  const checks = judged.flatMap(({ name, finding, moved = [] }, at): Check[] => [
    ...(isRedVariantFinding(finding) && !onlyMoves(finding)
      ? [{ name, message: variants[at]?.message, passed: false, basis: 'variant' as const }]
      : []),
    ...moved.map((check) =>
      checkSchema.parse({ ...check, name: `${check.name} (${name}, against the base)` }),
    ),
  ]);
  const notes = [...(row.notes ?? []), ...judged.flatMap(describeCloser)];
  const whole = {
    ...row,
    variants,
    checks: [...checks, ...row.checks],
    notes: notes.length > 0 ? notes : undefined,
  };
  const red = variants.filter(isRedVariant);
  const first = judged.map(({ finding }) => finding).find(isRedVariantFinding);
  if (!first || isRed(row)) return whole;
  const { fault, remedy, log } = red[0] ?? {};
  const message = red.map((one) => `${one.name}: ${one.message}`).join(' ');
  return { ...whole, outcome: outcomeOf(first), message, fault, remedy, log };
}

const onlyMoves = (finding: VariantFinding): boolean =>
  finding.kind === 'faults' && finding.faults.every(({ basis }) => basis === 'gold');

function variantRow(judged: VariantJudgement, declaration?: Declaration): VariantResult {
  const { name, finding, evidence: { own, base } = {}, known, fixed = [] } = judged;
  const findings = own?.kind === 'findings' ? own : undefined;
  const faults = finding.kind === 'faults' ? finding.faults : [];
  // An identical field says nothing that the variant's outcome does not.
  const telling = (findings?.checks ?? []).filter(
    ({ passed, field, size }) => !(passed && field && size === 'identical'),
  );
  const spared = findings?.runs.every(({ evidence }) => evidence.spared)
    ? findings.runs[0]?.evidence
    : undefined;
  const notes = [
    ...(spared ? [`This is the base's result. ${describeReuse(spared)}`] : []),
    ...notesOn(judged),
    ...(findings && faults.length > 0 ? findings.hints.map(describeHint) : []),
  ];
  return {
    name,
    outcome: outcomeOf(finding),
    checks: [...new Set([...telling, ...faults])].map((check) => ({
      ...worded(check),
      known: known?.has(check) || undefined,
    })),
    reference: findingsIn(base)[0] && base?.commit,
    fixed: fixed.length > 0 ? fixed.map(worded) : undefined,
    unaffected: spared && true,
    notes: notes.length > 0 ? notes : undefined,
    plots: faults.find(({ plots }) => plots)?.plots,
    ...describeVariantFinding(judged, declaration),
  };
}

function describeVariantFinding(
  { name, finding, fault, before, evidence }: VariantJudgement,
  declaration?: Declaration,
): Partial<Problem> {
  switch (finding.kind) {
    case 'no fault':
    case 'only old faults':
      return {};
    case 'no evidence':
      return { message: 'It did not run.' };
    case 'exempt':
      return { message: finding.reason ?? 'The test is outside the variant-suite.' };
    case 'gap':
      return { message: describeGap(finding.gap) };
    case 'test did not run':
      return { message: `The test itself has the outcome ${outcomeOf(finding.test)}.` };
    case 'faults':
      break;
    default:
      return describeFinding(finding);
  }
  const sentences = describeFaults(finding.faults.map(worded));
  const base = short(evidence?.base?.commit ?? '');
  const grown = finding.faults.flatMap((one) => before?.get(one) ?? []);
  const message = [
    ...sentences.slice(0, MOST_SENTENCES),
    sentences.length > MOST_SENTENCES &&
      `There are ${sentences.length - MOST_SENTENCES} more faults.`,
    grown.length > 0 && `At ${base} the error was at most ${Math.max(...grown).toExponential(1)}.`,
  ];
  const exempting = `Fix it, or give the test's checks file "exempt-from: { ${name}: REASON }" and declare that.`;
  const onBase = `The base, ${base}, has this fault already. Fix it on the base branch first.`;
  return {
    message: message.filter(Boolean).join(' '),
    fault,
    remedy: fault === 'base' ? onBase : onlyMoves(finding) ? howToDeclare(declaration) : exempting,
    log: finding.faults.find(({ stop }) => stop)?.stop?.ending.problem.log,
  };
}

function notesOn({
  finding,
  evidence: { own, base, gold, rematches } = {},
}: VariantJudgement): string[] {
  const untried = [...new Set([base, gold])].flatMap((reference) => {
    const attempt = reference?.attempts.find(({ kind }) => kind === 'error');
    return reference && attempt?.kind === 'error'
      ? `No fault counts as known, as ${short(reference.commit)} could not be tried. ${attempt.problem.message}`
      : [];
  });
  return [
    ...[...(own?.kind === 'findings' && finding.kind !== 'gap' ? own.gaps : [])].map(
      ([part, gap]) => `Not checked: ${part}. ${describeGap(gap)}`,
    ),
    ...untried,
    ...[...(rematches ?? [])]
      .filter(([, { kind }]) => kind === 'random')
      .map(
        ([title]) =>
          `The base's ${title} gives other results each time, so only the size of its old fault was compared.`,
      ),
  ];
}

function describeCloser({ name, closer = [], before }: VariantJudgement): string[] {
  const sizes = closer.map(
    (one) =>
      `${one.name} from ${before?.get(one)?.toExponential(1)} to ${one.error?.toExponential(1)}`,
  );
  return sizes.length > 0
    ? [`An old fault of the variant ${name} has come closer to right: ${sizes.join(', ')}.`]
    : [];
}

export function worded(check: PartCheck): VariantCheck {
  const { part, run, against, stop, lost, gap, isOfGarbage, error, name, kind, basis } = check;
  const other = against ? `the ${against}` : `the base's ${run}`;
  const named = (text?: string) => text?.replace(/\bgold\b/gi, other);
  const plain = variantCheckSchema.parse({
    ...check,
    message: named(check.message),
    measure: named(check.measure),
  });
  if (stop) {
    const how =
      kind === 'crash'
        ? `crashed. ${describeEnding(stop.ending).message}`
        : `hangs: it was stopped after ${Math.round(stop.seconds)} s.`;
    return { ...plain, message: `${isOfGarbage ? `It probably ${part}. ` : ''}The ${run} ${how}` };
  }
  if (lost) return { ...plain, message: describeLoss(name, lost) };
  if (gap)
    return {
      ...plain,
      message: `This check worked before this change, and cannot be made with it. ${describeGap(gap)}`,
    };
  if (kind === 'leak') return { ...plain, message: `${Math.ceil(error ?? 0)} bytes a cycle.` };
  if (kind === 'memory error' && !check.place)
    return { ...plain, message: `${name}, at no line of Enzo's that could be found.` };
  if (isOfGarbage && error !== undefined)
    return { ...plain, error: undefined, message: `It moves by ${error.toExponential(1)}.` };
  return basis === 'gold' ? { ...plain, part: `${part}, against the base` } : plain;
}

function describeLoss(name: string, { on, before, after }: NonNullable<PartCheck['lost']>): string {
  const value = after?.replace(/\s+/g, ' ');
  return on === 'writing'
    ? `${name} is ${before} in the parameter file, and ${value ?? 'is not written to'}${value ? ' in' : ''} the dump.`
    : `${name} is ${before} in the unbroken run, and ${value ?? 'is missing'} after the restart.`;
}

function describeHint(hint: Hint): string {
  return hint.kind === 'converted'
    ? describeLoss(hint.name, { ...hint, on: 'writing' })
    : `To find the line that reads uninitialised memory, run ./enzo.exe under valgrind --track-origins=yes in ${hint.folder}.`;
}

const GAPS = {
  'no MPI': 'Enzo is built without MPI.',
  'no launcher': 'This machine starts Enzo without MPI.',
  'no stack fill': 'Filling it needs GCC 12 or Clang.',
  'no Fortran': 'Its compiler has no AddressSanitizer.',
  'no leak check': 'LeakSanitizer does not work here; it needs Linux and ptrace.',
  'too short to leak': 'It runs too few cycles for a leak to grow.',
};

function describeGap(gap: Gap): string {
  switch (gap.kind) {
    case 'too short to restart':
      return `It runs ${gap.cycle === 1 ? 'one cycle' : `${gap.cycle} cycles`}, which is too few to restart in between.`;
    case 'no output':
      return `It writes no output at cycle ${gap.cycle} when asked to.`;
    case 'cannot be pinned':
      return `It does not finish with a pinned layout even on one rank. ${describeEnding(gap.ending).message}`;
    case 'stops on several ranks':
      return `It does not finish there. ${describeEnding(gap.ending).message}`;
    case 'unsupported':
      return gap.problem.message;
    default:
      return GAPS[gap.kind];
  }
}
