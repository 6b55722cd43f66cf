import { weakeningCheck } from '../compare/check.js';
import { isSound, type CheckResults, type Evidence } from '../plan/evidence.js';
import type { PlannedRun } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import type { Answers } from '../store/answers/database.js';
import { short, type Origin } from '../store/origin.js';
import type { Problem } from '../system/errors.js';
import { applyChecks } from './checks.js';
import type { Outcome, TestResult } from './results/results.js';

/** Runs differ by this much on a busy machine, and short ones by more. */
const SLOWER = { factor: 1.5, seconds: 5 };

/** The outcome of a run whose checks all pass. */
const WHEN_SOUND: Record<PlannedRun['baseline']['kind'], Outcome> = {
  simulate: 'simulated',
  store: 'stored',
  noise: 'stored',
  new: 'new',
  alone: 'passed',
  compare: 'passed',
  missing: 'no-gold',
};

export function rowOf({ test }: TestPlan, outcome: Outcome, problem?: Problem): TestResult {
  const { id, name, definition } = test;
  return { id, name, outcome, seconds: 0, checks: [], definition, ...problem };
}

/**
 * The row of a test with no evidence. It is green only if it did not have to run. `problem` is what
 * kept it from running; without one, the run was cancelled.
 */
export function judgeUnrun(plan: TestPlan, problem?: Problem): TestResult {
  const { task, weakenings, declaration, skipReason: message } = plan;
  if (task === 'run') return rowOf(plan, problem ? 'errored' : 'cancelled', problem);
  if (weakenings.length === 0 && declaration && declaration.upTo !== 'any') {
    return {
      ...rowOf(plan, 'errored'),
      declared: declaration,
      message: `${declaration.file} says that it changes by at most ${declaration.upTo}, but this run skips it and cannot check that. ${message}`,
      remedy: 'Let this run include the test, or declare it with the bound "any".',
    };
  }
  const row = { ...rowOf(plan, 'skipped'), message, checks: weakenings.map(weakeningCheck) };
  return applyChecks({ ...row, evidence: 'waiver' }, declaration);
}

export function judgePending(plan: TestPlan, problem: Problem): TestResult {
  return plan.task === 'run' ? rowOf(plan, 'cancelled', problem) : judgeUnrun(plan);
}

/** The row of a planned run, before a failure is traced to the change or the base. */
export function judgeRun(planned: PlannedRun, evidence: Evidence | undefined): TestResult {
  const { plan, baseline, obligation } = planned;
  const { ranks } = obligation.run;
  switch (evidence?.kind) {
    case undefined:
      return { ...judgeUnrun(plan), ranks };
    case 'error':
      return { ...judgeUnrun(plan, evidence.problem), ranks };
    case 'pending':
      return { ...judgePending(plan, evidence.problem), ranks };
    case 'unreached': {
      const row = rowOf(plan, 'unaffected', { message: evidence.reason });
      const checks = plan.weakenings.map(weakeningCheck);
      return applyChecks({ ...row, evidence: evidence.kind, checks }, plan.declaration);
    }
    case 'same as gold': {
      const checks = [
        { name: "gold's own checks", passed: true, basis: 'sanity' } as const,
        { name: 'same run as gold', passed: true, basis: 'gold' } as const,
      ];
      return judgeFindings(
        planned,
        { checks, notes: [], parameterChanges: [] },
        {
          evidence: evidence.kind,
          seconds: obligation.agrees?.with.seconds ?? 0,
          reused: true,
          message:
            "Not run again: its source, settings, toolchain, inputs and checks are the same as gold's.",
        },
      );
    }
    case 'cached pass':
      return judgeFindings(planned, evidence.pass, {
        evidence: evidence.kind,
        seconds: evidence.pass.seconds,
        reused: true,
        message: `Not run again: it passed at ${short(evidence.pass.revision)} with the same source, settings, toolchain and inputs.`,
      });
    case 'run': {
      const { ending, problem, seconds, reused } = evidence.simulation;
      const facts = {
        evidence: reused ? 'earlier run' : 'run',
        seconds,
        ranks: evidence.simulation.ranks ?? ranks,
        reused: reused || undefined,
      } as const;
      if (ending !== 'finished') {
        // A run that was stopped for what it had written fails for that.
        const { checks = [], notes } = evidence.findings ?? {};
        const row = { ...rowOf(plan, ending, checks.length > 0 ? undefined : problem), ...facts };
        return checks.length > 0
          ? applyChecks({ ...row, checks: [...checks], notes: notes?.slice() })
          : row;
      }
      if (baseline.kind === 'simulate') return { ...rowOf(plan, WHEN_SOUND.simulate), ...facts };
      if (baseline.kind === 'missing' && baseline.pending)
        return { ...judgePending(plan, baseline.problem), ...facts };
      return judgeFindings(planned, evidence.findings, facts);
    }
  }
}

function judgeFindings(
  { plan, baseline, obligation }: PlannedRun,
  findings: CheckResults | undefined,
  facts: Partial<TestResult> & { seconds: number },
): TestResult {
  const { declaration } = plan;
  const answers = baseline.kind === 'compare' ? baseline.answers : undefined;
  const rests = (basis: string) => findings?.checks.some((check) => check.basis === basis);
  if (!findings || !rests('sanity') || (answers && !rests('gold')))
    return judgeUnrun(plan, {
      message: `Nothing was ${answers ? 'compared with gold' : 'checked'}.`,
    });

  const { plots, accuracy, recorded, parameterChanges, scriptProblem, remedy } = findings;
  const notes = [
    ...findings.notes,
    ...(answers ? notesOnGold(answers, obligation.origin, facts.seconds) : []),
  ];
  const row = applyChecks(
    {
      ...rowOf(plan, WHEN_SOUND[baseline.kind]),
      ranks: obligation.run.ranks,
      ...facts,
      checks: [...findings.checks, ...plan.weakenings.map(weakeningCheck)],
      gold: answers && {
        revision: answers.origin.revision,
        from: answers.from,
        seconds: answers.seconds,
      },
      parameterChanges: parameterChanges.length > 0 ? [...parameterChanges] : undefined,
      notes: notes.length > 0 ? notes : undefined,
      plots,
      accuracy,
      recorded,
    },
    declaration,
  );
  if (scriptProblem) return { ...row, outcome: 'errored', ...scriptProblem };
  if (baseline.kind === 'missing') {
    const { problem, broken } = baseline;
    if (!isSound(findings))
      return broken
        ? { ...row, ...problem, message: row.message, notes: [...notes, problem.message] }
        : row;
    return broken && declaration?.upTo === 'any'
      ? { ...row, outcome: 'accepted', message: declaration.reason, notes: [problem.message] }
      : { ...row, outcome: 'no-gold', ...problem };
  }
  if (row.outcome !== 'failed') return row;
  const isStoring = baseline.kind === 'store' || baseline.kind === 'noise';
  return {
    ...row,
    remedy: isStoring
      ? 'A failing run is not stored as an answer. Fix the test, or skip it.'
      : remedy,
  };
}

function notesOnGold(gold: Answers, origin: Origin, seconds: number): string[] {
  const isSlower =
    gold.seconds > 0 &&
    gold.origin.toolchain.processor === origin.toolchain.processor &&
    gold.origin.ranks === origin.ranks &&
    seconds > gold.seconds * SLOWER.factor + SLOWER.seconds;
  return [
    isSlower &&
      `It took ${seconds.toFixed(1)} s, ${(seconds / gold.seconds).toFixed(1)} times as long as gold on the same kind of processor.`,
    gold.origin.inputs !== origin.inputs && "Its input files differ from gold's.",
  ].filter((note) => typeof note === 'string');
}
