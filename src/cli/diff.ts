import type { Check } from '../compare/check.js';
import { compareRuns } from '../compare/checks/compare.js';
import { parameterChanges } from '../compare/checks/parameters.js';
import { checkSanity } from '../compare/checks/sanity.js';
import { findOutputs, fromCommonStart } from '../compare/dataset/run-folder.js';
import { recordRun, type RunRecord } from '../compare/dataset/run-record.js';
import { readSideFiles } from '../compare/dataset/side-files.js';
import { BUILT_IN_SIDE_FILES } from '../enzo/catalog/built-in-checks.js';
import { EMPTY_PLAN } from '../enzo/catalog/check-plan.js';
import { describeCheck, describeParameterChange } from '../report/checks.js';
import type { Strictness } from '../request/strictness.js';
import { writeDiffPage } from './diff-page.js';

interface Diff {
  readonly text: string;
  readonly passed: boolean;
}

/** `enzo-test diff`, with `a` as gold. Against a single output, a run stands for its last one. */
export async function diff(
  a: string,
  b: string,
  strictness: Strictness,
  page?: string,
): Promise<Diff> {
  const [first, second] = [findOutputs(a), findOutputs(b)];
  const bothRuns = first.runFolder !== undefined && second.runFolder !== undefined;
  const [ofGold, ofRun] = bothRuns
    ? fromCommonStart(first.outputs, second.outputs)
    : [first.outputs.slice(-1), second.outputs.slice(-1)];
  const left = first.outputs.length + second.outputs.length - ofGold.length - ofRun.length;
  // A restarted run's side files lack what came before it.
  const sideFiles = bothRuns && left === 0 ? BUILT_IN_SIDE_FILES : [];
  const aside =
    bothRuns && left > 0
      ? `One run begins later, as after a restart, so the comparison starts at ${ofGold[0]!.name} and ${ofRun[0]!.name}.\n`
      : '';
  const gold = await recordRun(ofGold, readSideFiles(first.runFolder ?? a, sideFiles));
  let run: RunRecord | undefined;
  try {
    run = await recordRun(ofRun, readSideFiles(second.runFolder ?? b, sideFiles));
    const { text, passed, checks } = describe(gold, run, strictness);
    if (page !== undefined)
      await writeDiffPage(page, { paths: { gold: a, run: b }, gold, run, checks, strictness });
    return { text: `Gold: ${a}\nNew:  ${b}\n${aside}\n${text}`, passed };
  } finally {
    gold.last.close();
    run?.last.close();
  }
}

function describe(
  gold: RunRecord,
  run: RunRecord,
  strictness: Strictness,
): Diff & { checks: Check[] } {
  const sideFiles = BUILT_IN_SIDE_FILES.map((name) => ({ name, required: false }));
  const { checks } = compareRuns(gold, run, { ...EMPTY_PLAN, sideFiles }, { strictness });
  checks.unshift(...checkSanity(run.outputs));
  const failed = checks.filter((check) => !check.passed);
  const changes = parameterChanges(gold, run).map(
    (change) => `  ${describeParameterChange(change)}`,
  );
  const rule = strictness.bitwise ? 'bitwise' : `at a tolerance of 1e-${strictness.tolerance}`;
  const lines = [
    ...checks.filter((check) => check.passed).map((check) => `ok    ${describeCheck(check)}`),
    ...failed.map((check) => `FAIL  ${describeCheck(check)}`),
    ...(changes.length > 0 ? ['', 'Parameters that differ:', ...changes] : []),
    '',
    failed.length > 0
      ? `${failed.length} of ${checks.length} checks failed, ${rule}.`
      : `All ${checks.length} checks passed, ${rule}.`,
  ];
  return { text: lines.join('\n'), passed: failed.length === 0, checks };
}
