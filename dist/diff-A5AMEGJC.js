import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  writePage
} from "./chunk-36EPN22J.js";
import {
  judgeChecks
} from "./chunk-3AZQQFS6.js";
import {
  plainRow,
  verdictOf
} from "./chunk-MO4XZ5BF.js";
import "./chunk-6RJLHZSC.js";
import {
  BUILT_IN_SIDE_FILES
} from "./chunk-KIEN666O.js";
import "./chunk-LMBGBTDW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-43MU4PAX.js";
import {
  checkSanity,
  compareRuns,
  plotRun,
  readSideFiles,
  recordRun
} from "./chunk-HUBM6FTJ.js";
import "./chunk-6EZLL2R4.js";
import {
  parameterChanges
} from "./chunk-LZB3SYMF.js";
import "./chunk-P7L62ND6.js";
import "./chunk-XRV4OMKU.js";
import "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import {
  findOutputs,
  fromCommonStart
} from "./chunk-ELHIO44Z.js";
import "./chunk-LNV4JN4D.js";
import "./chunk-WQG6DD3V.js";
import {
  RESULTS_FORMAT_VERSION,
  faultsOf
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import {
  describeCheck,
  describeParameterChange
} from "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import {
  EMPTY_PLAN
} from "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import {
  UsageError,
  messageOf
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/diff-page.ts
import path from "node:path";
var LIMITS = { figures: 100, bytes: 8e6, cells: 4e8 };
async function writeDiffPage(file, compared) {
  const { paths, gold, run, checks, strictness } = compared;
  const test = {
    ...plainRow(
      { id: paths.run, name: path.basename(paths.run) },
      judgeChecks(faultsOf({ checks }), { weakenings: [] }, { kind: "holds", baseline: "compare" })
    ),
    checks,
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
  const [ofGold, ofRun] = bothRuns ? fromCommonStart(first.outputs, second.outputs) : [first.outputs.slice(-1), second.outputs.slice(-1)];
  const left = first.outputs.length + second.outputs.length - ofGold.length - ofRun.length;
  const sideFiles = bothRuns && left === 0 ? BUILT_IN_SIDE_FILES : [];
  const aside = bothRuns && left > 0 ? `One run begins later, as after a restart, so the comparison starts at ${ofGold[0].name} and ${ofRun[0].name}.
` : "";
  const gold = await recordRun(ofGold, readSideFiles(first.runFolder ?? a, sideFiles));
  let run;
  try {
    run = await recordRun(ofRun, readSideFiles(second.runFolder ?? b, sideFiles));
    const { text, passed, checks } = describe(gold, run, strictness);
    if (page !== void 0)
      await writeDiffPage(page, { paths: { gold: a, run: b }, gold, run, checks, strictness });
    return { text: `Gold: ${a}
New:  ${b}
${aside}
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
