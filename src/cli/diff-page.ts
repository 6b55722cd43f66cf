import path from 'node:path';
import type { Check } from '../compare/check.js';
import { parameterChanges } from '../compare/checks/parameters.js';
import type { RunRecord } from '../compare/dataset/run-record.js';
import { plotRun, type PlotLimits } from '../compare/plots/plot-run.js';
import type { TestPlots } from '../compare/plots/plots.js';
import { judgeChecks } from '../judge/judge.js';
import { RESULTS_FORMAT_VERSION, type Results, type TestResult } from '../judge/results/results.js';
import { verdictOf } from '../judge/verdict.js';
import { faultsOf } from '../plan/variants/findings.js';
import { writePage } from '../report/html/file.js';
import { plainRow } from '../report/rows/row.js';
import type { Strictness } from '../request/strictness.js';
import { messageOf, UsageError } from '../system/errors.js';

/** One comparison has the page to itself. */
const LIMITS: PlotLimits = { figures: 100, bytes: 8_000_000, cells: 400_000_000 };

interface Compared {
  readonly paths: { readonly gold: string; readonly run: string };
  readonly gold: RunRecord;
  readonly run: RunRecord;
  readonly checks: Check[];
  readonly strictness: Strictness;
}

/** `enzo-test diff --html`: the page of a suite that has this one test. */
export async function writeDiffPage(file: string, compared: Compared): Promise<void> {
  const { paths, gold, run, checks, strictness } = compared;
  const test: TestResult = {
    ...plainRow(
      { id: paths.run, name: path.basename(paths.run) },
      judgeChecks(faultsOf({ checks }), { weakenings: [] }, { kind: 'holds', baseline: 'compare' }),
    ),
    checks,
    parameterChanges: parameterChanges(gold, run),
  };
  let plots: TestPlots | undefined;
  try {
    plots = plotRun(compared, LIMITS);
  } catch (error) {
    test.notes = [`Its plots could not be made: ${messageOf(error)}`];
  }
  const results: Results = {
    formatVersion: RESULTS_FORMAT_VERSION,
    verdict: verdictOf({ tests: [test] }),
    mode: 'compare',
    revision: paths.run,
    modified: false,
    strictness,
    seconds: 0,
    gold: { name: paths.gold },
    command: [],
    warnings: [],
    tests: [{ ...test, plots: plots && 'in memory' }],
  };
  await writePage(file, results, () => Promise.resolve(plots)).catch((error: unknown) => {
    throw new UsageError(
      `The page "${file}" was not written: ${messageOf(error)}`,
      'Give --html a file in a folder that you can write to.',
    );
  });
}
