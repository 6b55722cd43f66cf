import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkSanity,
  compareRuns,
  parameterChanges,
  plotRun,
  readSideFiles,
  recordRun
} from "./chunk-5FS2IPEO.js";
import "./chunk-UP2GHHTX.js";
import "./chunk-3UUHLHWX.js";
import {
  findOutputs
} from "./chunk-4YENRZCC.js";
import {
  writePage
} from "./chunk-4CLKMV2J.js";
import {
  judgeComparison
} from "./chunk-UHVW42W7.js";
import {
  verdictOf
} from "./chunk-NBFXG4LX.js";
import {
  BUILT_IN_SIDE_FILES
} from "./chunk-27CSTTI2.js";
import "./chunk-FOKOIQGK.js";
import {
  RESULTS_FORMAT_VERSION
} from "./chunk-Q25W66OG.js";
import {
  describeCheck,
  describeParameterChange
} from "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import {
  EMPTY_PLAN
} from "./chunk-VDYSAKZF.js";
import "./chunk-QNOUG2WO.js";
import "./chunk-6D5LLONH.js";
import {
  UsageError,
  messageOf
} from "./chunk-SCU2QFDK.js";
import "./chunk-LQK3ML4U.js";

// src/cli/diff-page.ts
import path from "node:path";
var LIMITS = { figures: 100, bytes: 8e6, cells: 4e8 };
async function writeDiffPage(file, compared) {
  const { paths, gold, run, checks, strictness } = compared;
  const test = {
    ...judgeComparison(paths.run, path.basename(paths.run), checks),
    parameterChanges: parameterChanges(gold, run)
  };
  let plots;
  try {
    plots = plotRun(compared, LIMITS);
  } catch (error) {
    test.notes = [`Its plots could not be made: ${messageOf(error)}`];
  }
  const results = {
    formatVersion: RESULTS_FORMAT_VERSION,
    verdict: verdictOf({ tests: [test] }),
    mode: "compare",
    revision: paths.run,
    modified: false,
    strictness,
    seconds: 0,
    gold: { name: paths.gold },
    command: [],
    warnings: [],
    tests: [{ ...test, plots: plots && "in memory" }]
  };
  await writePage(file, results, () => Promise.resolve(plots)).catch((error) => {
    throw new UsageError(
      `The page "${file}" was not written: ${messageOf(error)}`,
      "Give --html a file in a folder that you can write to."
    );
  });
}

// src/cli/diff.ts
async function diff(a, b, strictness, page) {
  const [first, second] = [findOutputs(a), findOutputs(b)];
  const bothRuns = first.runFolder !== void 0 && second.runFolder !== void 0;
  const read = ({ outputs, runFolder }) => bothRuns ? recordRun(outputs, readSideFiles(runFolder, BUILT_IN_SIDE_FILES)) : recordRun(outputs.slice(-1), /* @__PURE__ */ new Map());
  const gold = await read(first);
  let run;
  try {
    run = await read(second);
    const { text, passed, checks } = describe(gold, run, strictness);
    if (page !== void 0)
      await writeDiffPage(page, { paths: { gold: a, run: b }, gold, run, checks, strictness });
    return { text: `Gold: ${a}
New:  ${b}

${text}`, passed };
  } finally {
    gold.last.close();
    run?.last.close();
  }
}
function describe(gold, run, strictness) {
  const sideFiles = BUILT_IN_SIDE_FILES.map((name) => ({ name, required: false }));
  const { checks } = compareRuns(gold, run, { ...EMPTY_PLAN, sideFiles }, { strictness });
  checks.unshift(...checkSanity(run.outputs));
  const failed = checks.filter((check) => !check.passed);
  const changes = parameterChanges(gold, run).map(
    (change) => `  ${describeParameterChange(change)}`
  );
  const rule = strictness.bitwise ? "bitwise" : `at a tolerance of 1e-${strictness.tolerance}`;
  const lines = [
    ...checks.filter((check) => check.passed).map((check) => `ok    ${describeCheck(check)}`),
    ...failed.map((check) => `FAIL  ${describeCheck(check)}`),
    ...changes.length > 0 ? ["", "Parameters that differ:", ...changes] : [],
    "",
    failed.length > 0 ? `${failed.length} of ${checks.length} checks failed, ${rule}.` : `All ${checks.length} checks passed, ${rule}.`
  ];
  return { text: lines.join("\n"), passed: failed.length === 0, checks };
}
export {
  diff
};
