import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Builds,
  COUNTS_FOLDER,
  DIALECTS,
  GOAL,
  INITIALISER,
  NEEDS_GCC,
  OF_EXCEPTIONS,
  OF_THE_SANITIZER,
  OutsideFiles,
  WITHOUT_MAKEDEPEND,
  allowedCores,
  configure,
  fill,
  fillTemplate,
  fingerprintToolchain,
  isOwnCode,
  isPreamble,
  isRelative,
  loadDisassembler,
  loadMachine,
  nodeLayoutOf,
  notesOf,
  objectsReading,
  offsetMeant,
  probeCompilers,
  readConfiguration,
  readElf,
  readLink,
  readRecipe,
  requestedBuild,
  setUpScript,
  sharedLibraries,
  transfer,
  wallTime
} from "./chunk-S75FUKE2.js";
import {
  openCheckout,
  plainCheckout,
  requireCommit,
  requireHistory,
  userRoot
} from "./chunk-TRMKAETW.js";
import {
  judgeRun,
  judgeUnrun,
  requireVariants
} from "./chunk-3AZQQFS6.js";
import {
  linkAsLatest,
  ownAnswers,
  readManifest,
  refuseUnsafeFolders,
  requireDataFolders,
  storeAnswers,
  verifiedAnswers
} from "./chunk-OHNT6KPH.js";
import {
  withLock
} from "./chunk-BSGU5Z2R.js";
import {
  TIME_MARGIN,
  VALUES_LIMIT,
  attemptOf,
  bare,
  isOldFailure,
  isRedFinding,
  keptOf,
  ofBuild,
  oldFaultOf,
  readKept,
  rowOf,
  scriptReportSchema,
  shownValues,
  verdictOfShard
} from "./chunk-MO4XZ5BF.js";
import {
  instrumentOf,
  instrumented,
  plainBuild
} from "./chunk-6RJLHZSC.js";
import {
  isChangeFile,
  readCheckPlan,
  readExemptions
} from "./chunk-PIXIJWJX.js";
import {
  DEFAULT_PYTHON,
  bridgeCommand,
  describeScripts,
  digestWithModules,
  initialConditionsOf,
  pythonProblem,
  scriptEnvironment
} from "./chunk-JUNUHOQD.js";
import {
  digestInputs,
  digestOutsideFiles,
  isReadOnlyByUs,
  missingDataFiles,
  namedDataFiles,
  runFiles,
  withDataFrom,
  withWholeFolder
} from "./chunk-HX6NT7IW.js";
import {
  TOTALS
} from "./chunk-LMBGBTDW.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  AbortError,
  pRetry
} from "./chunk-LMN5JV7Z.js";
import {
  hasLowMemoryOption,
  resourceLimits
} from "./chunk-F5G24NU3.js";
import {
  PROJECT_FILE,
  parseSettingsFile,
  readSettingsFile
} from "./chunk-43MU4PAX.js";
import {
  endFamily
} from "./chunk-SW4QSNOJ.js";
import {
  require_src
} from "./chunk-62AYHMXS.js";
import {
  filesOfOutput
} from "./chunk-ELHIO44Z.js";
import {
  PROBES_FILE,
  parseProbes,
  readCatalog,
  smokeOverrides,
  versionIn
} from "./chunk-X6GMGL5F.js";
import {
  listSome
} from "./chunk-LNV4JN4D.js";
import {
  DEFAULT_SCRIPT_MINUTES,
  FINISHED_FILE,
  LOG_BYTES_READ,
  LOG_FILE,
  NoSanitizer,
  RESULTS_FORMAT_VERSION,
  SHARE_WITH_NANS,
  SOURCE_FOLDER,
  STEP_FAILED,
  answersKey,
  closedObject,
  committedSkips,
  crashOf,
  decodeText,
  definitionsById,
  endOfLog,
  endingOf,
  endingSchema,
  evidenceSpec,
  expectedSeconds,
  goldOf,
  hasGoldsSpec,
  holds,
  isRefusalId,
  isSmokeId,
  isSound,
  keyOf,
  keysOf,
  librariesNeededBy,
  makeEnvironment,
  namingFullDisk,
  observationSchema,
  once,
  otherRunOf,
  pLimit,
  parameterFilesAmong,
  parameterText,
  plainPlan,
  plansOfShard,
  probeId,
  readMemoryReport,
  readSkips,
  readTypedText,
  readYamlFile,
  repeatCommand,
  requestOf,
  requestedSkips,
  resolveSettings,
  savedPolicy,
  secondsOf,
  smokeId,
  withOverrides
} from "./chunk-IJ7RXSIY.js";
import {
  KEY_OPTIONS,
  SELECTION_OPTIONS
} from "./chunk-QDJ4T3YQ.js";
import {
  childEnvironment,
  findProgram,
  tryCommand,
  variablesNamedIn
} from "./chunk-Q45NWJVV.js";
import {
  shellCommand,
  shellWord
} from "./chunk-YMNML3MK.js";
import {
  CHANGES_FOLDER,
  EMPTY_PLAN,
  LATEST_LINK,
  REPORT_FILES,
  changedParts,
  groupBy,
  hasKnownSource,
  partsSchema,
  short,
  weakeningCheck
} from "./chunk-LLZ65BVQ.js";
import {
  digestOf,
  digestOfFile,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  didYouMean,
  require_mod
} from "./chunk-HZGOF57Q.js";
import {
  copyAtomically,
  exists,
  listFiles,
  listFilesThroughLinks,
  readHead,
  readRecord,
  readTail,
  realPathOf,
  remove,
  sizeOfFolder,
  statIfThere,
  temporaryName,
  unlessMissing,
  writeAtomically,
  writeJson
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  MachineError,
  UsageError,
  array,
  boolean,
  errorCode,
  expectedProblem,
  external_exports,
  int,
  isOurBug,
  literal,
  messageOf,
  number,
  object,
  orProblem,
  preprocess,
  problemOf,
  record,
  string,
  union,
  unlessProblem
} from "./chunk-QVNYQHTX.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/execute/read-tests.ts
var TESTS_AT_ONCE = 8;
function unreadTest(test) {
  return {
    ...test,
    checks: EMPTY_PLAN,
    scripts: { toRun: [], covered: [], warnings: [] },
    libraries: [],
    exemptions: {}
  };
}
function readTests(tests, policy) {
  return pLimit(TESTS_AT_ONCE).map(tests, async (entry) => {
    let test = unreadTest(entry);
    try {
      if (test.problem) return test;
      test = { ...test, libraries: await librariesNeededBy(test) };
      test = { ...test, exemptions: await readExemptions(test) };
      if (test.smoke) return test;
      const scripts = await describeScripts(test, policy["all-scripts"]);
      return { ...test, scripts, checks: await readCheckPlan(test) };
    } catch (error) {
      return { ...test, problem: problemOf(error) };
    }
  });
}

// src/execute/ready-tests.ts
import path from "node:path";
async function readyTests(engine, plans, refuse = () => void 0) {
  const ready = [];
  for (const plan of plans) {
    try {
      if (plan.test.problem) refuse(plan, plan.test.problem);
      else ready.push(await readyTest(engine, plan));
    } catch (error) {
      engine.signal.throwIfAborted();
      refuse(plan, problemOf(error));
    }
  }
  return ready;
}
async function readyTest({ data, inputs, checkout, machine }, plan) {
  const { test } = plan;
  const twin = path.join(checkout.root, "run", test.home);
  const supplied = await data.supply(test, twin === test.folder ? void 0 : twin);
  const files = await runFiles(
    supplied,
    test.checks.sideFiles.map(({ name }) => name)
  );
  const digests = await Promise.all(
    files.map(async ([name, from]) => [name, await inputs.add(from)])
  );
  const read = digests.filter(([name]) => !isReadOnlyByUs(test, name));
  const parameters = await parameterText(test);
  const additions = {
    outside: await digestOutsideFiles(parameters),
    overrides: smokeOverrides(test, parameters),
    initialConditions: await initialConditionsOf(supplied)
  };
  return {
    ...plan,
    ...additions,
    parameters,
    inputs: Object.fromEntries(read),
    companions: Object.fromEntries(digests.filter((file) => !read.includes(file))),
    inputsDigest: digestInputs(test, read, additions),
    variables: variablesNamedIn(parameters, machine.env)
  };
}

// src/commands/pipeline.ts
async function admit(engine, plans, record2) {
  for (const plan of plans) if (plan.task !== "run") record2(judgeUnrun(plan));
  const toRun = plans.filter(({ task }) => task === "run");
  return readyTests(
    engine,
    toRun,
    (plan, problem) => record2(judgeUnrun(plan, { kind: "error", problem }))
  );
}
function* runAndJudge(planned) {
  const { obligation } = planned;
  const first = judgeRun(planned, yield obligation);
  if (first.evidence?.ending.kind !== "timed-out" || !obligation.stopAfter) return first;
  const stopAfter = isRedFinding(first.finding) ? void 0 : obligation.stopAfter;
  return judgeRun(planned, yield attemptOf({ ...obligation, stopAfter }, 2));
}
var reuseOf = ({ site }) => site.clobber ? "nothing" : "the folder";

// src/commands/collector.ts
var Collector = class {
  constructor(request, checkout, listener) {
    this.request = request;
    this.checkout = checkout;
    this.listener = listener;
  }
  request;
  checkout;
  listener;
  began = performance.now();
  plans = [];
  rows = /* @__PURE__ */ new Map();
  warnings = /* @__PURE__ */ new Set();
  description = {};
  /** Passes events on, and keeps each warning once. */
  listen = (event) => {
    if (event.kind === "warning") {
      if (this.warnings.has(event.text)) return;
      this.warnings.add(event.text);
    }
    this.listener(event);
  };
  /** Takes the plans of all shards, in place of any earlier ones, and returns this shard's. */
  expect(plans) {
    this.plans = plans;
    return plansOfShard(plans, this.request.policy);
  }
  record(judged, { mayChange } = {}) {
    this.add(rowOf(judged), mayChange);
    this.keep(judged);
  }
  /** Takes a row that is finished already. */
  add(result, mayChange = false) {
    this.rows.set(result.id, result);
    this.listen({ kind: "test-ended", result, mayChange });
  }
  /** Replaces earlier judgements of the same tests. One that is red no longer is logged anew. */
  amend(kind, judgements) {
    const isWithdrawn = ({ finding }) => kind === "blamed" && !isRedFinding(finding);
    for (const judged of judgements) {
      if (isWithdrawn(judged)) this.record(judged);
      else this.keep(judged);
    }
    this.listen({ kind, results: judgements.filter((judged) => !isWithdrawn(judged)).map(rowOf) });
  }
  /** Leaves what has no row yet to the run that collects the batch jobs. */
  postpone(problem) {
    for (const plan of this.open()) this.record(judgeUnrun(plan, { kind: "pending", problem }));
  }
  keep(judged) {
    this.rows.set(
      judged.plan.test.id,
      rowOf(requireVariants(judged, this.request.policy.variants))
    );
  }
  describe(description) {
    this.description = { ...this.description, ...description };
  }
  open() {
    return plansOfShard(this.plans, this.request.policy).filter(
      ({ test }) => !this.rows.has(test.id)
    );
  }
  /** `problem` is what stopped the run, unless it ended or was cancelled. */
  results(problem) {
    const { request, checkout, description, plans } = this;
    const { shard, strictness, "gold-ref": goldRef } = request.policy;
    const stopped = problem && { kind: "stopped", fault: problem.fault };
    const tests = [
      ...this.rows.values(),
      ...this.open().map((plan) => rowOf(judgeUnrun(plan, stopped)))
    ];
    const gold = goldRef && description.gold;
    const resolved = gold ? gold.name === "base" ? gold.revision : gold.name : goldRef;
    const policy = savedPolicy({ ...request.policy, "gold-ref": resolved });
    return {
      formatVersion: RESULTS_FORMAT_VERSION,
      verdict: verdictOfShard({ ...description, tests, problem }, plans.length),
      mode: "compare",
      revision: checkout.revision,
      modified: checkout.modified,
      strictness,
      seconds: Math.round(performance.now() - this.began) / 1e3,
      ...description,
      shard: shard && { ...shard, selected: plans.map(({ test }) => test.id) },
      policy,
      command: repeatCommand(request, policy),
      problem,
      warnings: [...this.warnings],
      tests: tests.sort((a, b) => a.id < b.id ? -1 : 1)
    };
  }
};

// src/commands/gold/declarations.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
import path2 from "node:path";
var NEEDS_REASON = "say why the answers change";
var NEEDS_SIZE = "give the largest error to accept, such as 1e-3, or the word any";
var NEEDS_TESTS = "list the ids of the tests that change";
var bound = union(
  [
    string().trim().toLowerCase().pipe(literal("any")),
    union([number(), string().trim().min(1).transform(Number)]).pipe(number().min(0))
  ],
  NEEDS_SIZE
);
function withBounds(typed) {
  const items = [typed].flat().map((item) => typeof item === "string" ? { [item]: null } : item);
  return items.every((item) => item && typeof item === "object") ? Object.assign({}, ...items) : typed;
}
var changeSchema = closedObject({
  tests: preprocess(
    withBounds,
    record(string(), bound.nullable(), NEEDS_TESTS).refine((tests) => Object.keys(tests).length > 0, NEEDS_TESTS)
  ),
  reason: string(NEEDS_REASON).trim().min(1, NEEDS_REASON),
  "up-to": bound.optional()
}).refine((change) => "up-to" in change || !Object.values(change.tests).includes(null), {
  path: ["up-to"],
  message: NEEDS_SIZE
});
async function readChangeFiles(root) {
  const names = await listFilesThroughLinks(path2.join(root, CHANGES_FOLDER));
  const declared = [];
  const unreadable = /* @__PURE__ */ new Map();
  for (const file of names.map((name) => `${CHANGES_FOLDER}/${name}`).filter(isChangeFile)) {
    const change = await exists(path2.join(root, file)) ? await orProblem(readYamlFile(path2.join(root, file), changeSchema, file)) : { message: `${file} is a broken symlink.`, remedy: "Put the file itself there." };
    if ("message" in change) {
      unreadable.set(file, change);
      continue;
    }
    for (const [typed, own] of Object.entries(change.tests)) {
      const id = typed.trim().replace(/^run\/|\/$/g, "");
      declared.push({ id, file, reason: change.reason, upTo: own ?? change["up-to"] });
    }
  }
  return { declared, unreadable };
}
function withNewIds(files, newIds) {
  const declared = files.declared.map((one) => ({ ...one, id: newIds.get(one.id) ?? one.id }));
  return { ...files, declared };
}
var TOUCH_UP = 0.5;
var LONGEST_COMPARED = 2e3;
var wordsOf = ({ reason }) => reason.replace(/\s+/g, " ");
var sameReason = (a, b) => wordsOf(a) === wordsOf(b);
var sameClaim = (a, b) => a.id === b.id && a.upTo === b.upTo;
function isTouchedUp(old, now) {
  const [a, b] = [old, now].map((one) => wordsOf(one).slice(0, LONGEST_COMPARED));
  return (0, import_fastest_levenshtein.distance)(a, b) <= TOUCH_UP * Math.max(a.length, b.length);
}
function predecessorOf(change, before, after) {
  const isGone = (old) => !after.declared.some(
    (now) => now.file === old.file && sameClaim(now, old) && sameReason(now, old)
  );
  return before.declared.find((old) => {
    const [reason, claim] = [sameReason(old, change), sameClaim(old, change)];
    if (old.file === change.file || reason && claim) return reason || claim;
    return (reason || claim && isTouchedUp(old, change)) && isGone(old);
  });
}
function newDeclarations(before, after) {
  return after.declared.filter((change) => !predecessorOf(change, before, after));
}
function ownDeclarations(merged, present, knownIds) {
  for (const [file, problem] of present.unreadable) {
    if (merged.unreadable.get(file)?.message !== problem.message)
      throw ExpectedError.of({ ...problem, fault: "change" });
  }
  const declarations = /* @__PURE__ */ new Map();
  const warnings = /* @__PURE__ */ new Set();
  for (const change of present.declared) {
    const { id, ...declaration } = change;
    const { file, upTo } = declaration;
    const old = predecessorOf(change, merged, present);
    if (old) {
      const isUntouched = merged.declared.some(
        (one) => one.file === file && sameClaim(one, change)
      );
      if (!isUntouched)
        warnings.add(
          `${file} repeats or edits ${old.file}, which is already merged, so it declares nothing. A new declaration needs a new file with its own reason.`
        );
      continue;
    }
    const refuse = (cause, remedy) => new ExpectedError(`${file}: ${cause}`, remedy, {
      fault: "change",
      sourceNotes: [{ file, line: 1, message: cause }]
    });
    if (!knownIds.includes(id) && !isRefusalId(id)) {
      const byFolder = knownIds.find((known) => known.endsWith(`/${id}`));
      const suggestion = byFolder ? ` Did you mean "${byFolder}"?` : didYouMean(id, knownIds);
      throw refuse(
        `no test has the id ${JSON.stringify(id)}.${suggestion}`,
        "`enzo-test list` shows the ids; most are a test's folder under run/."
      );
    }
    const earlier = declarations.get(id);
    if (earlier && (earlier.file !== file || earlier.upTo !== upTo))
      throw refuse(`${id} is already declared in ${earlier.file}.`, "Declare each test once.");
    if (upTo !== "any" && upTo >= 1)
      warnings.add(
        `${file}: up-to is a relative error, so ${upTo} accepts a change of ${+(100 * upTo).toPrecision(3)}%. A change of 0.1% is written 1e-3.`
      );
    declarations.set(id, declaration);
  }
  return { declarations, warnings: [...warnings] };
}

// src/commands/session.ts
import { mkdtemp as mkdtemp5 } from "node:fs/promises";
import { tmpdir as tmpdir2 } from "node:os";
import path30 from "node:path";

// src/enzo/checkout/export.ts
import path3 from "node:path";
async function exportFolder(history, commit, root, folder) {
  await history.exportTo(commit, root, folder);
  const names = await listFilesThroughLinks(path3.join(root, folder));
  const found = await Promise.all(names.map((name) => exists(path3.join(root, folder, name))));
  if (found.includes(false)) await history.exportTo(commit, root);
}

// src/enzo/simulate/batch/uncollected.ts
var Uncollected = class extends ExpectedError {
  constructor(message) {
    super(
      message,
      "Repeat this run to collect it: with submit-only it takes what has finished, and without it waits."
    );
  }
};

// src/commands/engine.ts
import { mkdir as mkdir6 } from "node:fs/promises";
import path29 from "node:path";

// src/compare/scripts/launch.ts
import { mkdtemp, writeFile } from "node:fs/promises";
import path4 from "node:path";

// src/system/long-command.ts
import { spawn as spawn2 } from "node:child_process";
import { once as once2 } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

// src/system/watchdog.ts
import { spawn } from "node:child_process";
var SCRIPT = 'while read -r line; do last=$line; done; [ -z "$last" ] || exec "$0" "$1" $last';
var leaders = /* @__PURE__ */ new Set();
var pipe;
function startWatchdog() {
  return pipe ??= start();
}
function endIfWeAreKilled(leader) {
  leaders.add(leader);
  tell();
  return () => {
    leaders.delete(leader);
    tell();
  };
}
function tell() {
  startWatchdog().write(`${[...leaders].join(" ")}
`);
}
function start() {
  const watchdog = spawn(
    "/bin/sh",
    ["-c", SCRIPT, process.execPath, packageFile("dist", "reaper.js")],
    {
      cwd: "/",
      env: childEnvironment(),
      detached: true,
      stdio: ["pipe", "ignore", "ignore"]
    }
  );
  watchdog.on("error", () => void 0).unref();
  return watchdog.stdin.on("error", () => void 0).unref();
}

// src/system/long-command.ts
var DRAIN_MILLISECONDS = 2e3;
async function runLongCommand([program = "", ...args], { cwd, env, signal, onOutput }) {
  startWatchdog();
  const child = spawn2(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"]
  });
  const release = child.pid === void 0 ? void 0 : endIfWeAreKilled(child.pid);
  try {
    await once2(child, "spawn");
  } catch (error) {
    throw new MachineError(
      `${program} could not be started (${messageOf(error)}).`,
      "Check that it is installed, on PATH and executable."
    );
  }
  const closed = once2(child, "close");
  const exited = once2(child, "exit");
  let ending;
  const end = () => void (ending ??= endFamily(child.pid));
  const failures = [];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      try {
        if (failures.length === 0) onOutput(chunk);
      } catch (error) {
        failures.push(error);
        end();
      }
    });
  }
  if (signal.aborted) end();
  signal.addEventListener("abort", end);
  const [code, endedBy] = await exited;
  signal.removeEventListener("abort", end);
  end();
  await ending;
  release?.();
  await Promise.race([closed, sleep(DRAIN_MILLISECONDS, void 0, { ref: false })]);
  child.stdout.destroy();
  child.stderr.destroy();
  if (failures.length > 0) throw failures[0];
  return { code, signal: endedBy };
}
var LONGEST_MILLISECONDS = 2 ** 31 - 1;
function timerMilliseconds(seconds) {
  return Math.min(Math.ceil(seconds * 1e3), LONGEST_MILLISECONDS);
}

// src/compare/scripts/launch.ts
var OUTPUT_KEPT = 4e3;
function notRun(script, problem, output = "") {
  return { script, assertions: [], values: [], notes: [], output, problem };
}
async function launchScript(script, options) {
  const { runFolder, strictness, gold, python, seconds, signal } = options;
  if (!script.language) {
    return notRun(script, {
      message: `${script.file} is neither a JavaScript nor a Python script.`,
      remedy: "Have answer_testing_script name a file that ends in .mjs, .cjs, .js or .py."
    });
  }
  const folder = await mkdtemp(path4.join(options.scratch, "script-"));
  try {
    const [jobFile, reportFile] = [path4.join(folder, "job.json"), path4.join(folder, "report.json")];
    const job = { script: script.path, runFolder, strictness, gold, reportFile };
    await writeFile(jobFile, JSON.stringify(job));
    const host = packageFile("dist", "javascript-host.js");
    const command = script.language === "Python" ? bridgeCommand(python, jobFile) : [process.execPath, "--experimental-detect-module", "--no-warnings", host, jobFile];
    let output = "";
    const limit = AbortSignal.timeout(timerMilliseconds(seconds));
    const exit = await runLongCommand(command, {
      cwd: runFolder,
      env: scriptEnvironment(),
      signal: AbortSignal.any([signal, limit]),
      onOutput: (chunk) => output = (output + chunk.toString()).slice(-OUTPUT_KEPT)
    });
    signal.throwIfAborted();
    const broken = (what, remedy2) => notRun(
      script,
      { message: `${script.file} ${what}.`, remedy: remedy2, log: output || void 0 },
      output
    );
    const tooLarge = `recorded more than ${VALUES_LIMIT} bytes`;
    const recordLess = "Record sums or profiles. Whole fields are compared already.";
    if (((await statIfThere(reportFile))?.size ?? 0) > 4 * VALUES_LIMIT)
      return broken(tooLarge, recordLess);
    const report = exit.code === 0 ? await readRecord(reportFile, scriptReportSchema) : void 0;
    if (!report && limit.aborted)
      return broken(`timed out after ${+seconds.toPrecision(3)} s`, "Raise script-minutes.");
    if (!report) {
      const how = exit.signal ?? `status ${exit.code}`;
      return broken(`ended early, with ${how}`, "Make the script return instead of exiting.");
    }
    if (JSON.stringify(report.values).length > VALUES_LIMIT) return broken(tooLarge, recordLess);
    const { thrown, ...found } = report;
    if (thrown) {
      const message = `${script.file} threw: ${thrown.message.slice(0, 500)}`;
      const log = `${output}${thrown.trace.slice(-OUTPUT_KEPT)}`;
      return { ...found, script, output, problem: { message, log } };
    }
    if (found.assertions.length + found.values.length > 0) return { ...found, script, output };
    const remedy = script.language === "Python" ? "Give it a function whose name starts with test_, and that is not skipped." : "Have it call record, assert or assertClose.";
    return broken("tested nothing", remedy);
  } finally {
    await remove(folder);
  }
}

// src/compare/scripts/runner.ts
var ScriptRunner = class {
  constructor(options) {
    this.options = options;
  }
  options;
  limit = pLimit(allowedCores());
  python;
  /** Python is looked for only once a script needs it. */
  async obstacleTo({ language }) {
    if (language !== "Python") return void 0;
    return this.python ??= pythonProblem(this.options.python);
  }
  async run(script, runFolder, gold = []) {
    const obstacle = await this.obstacleTo(script);
    if (obstacle) {
      const message2 = `${script.file} could not be run. ${obstacle.message}`;
      return notRun(script, { ...obstacle, message: message2 });
    }
    const ran = await this.limit(() => launchScript(script, { ...this.options, runFolder, gold }));
    if (await unlessMissing(digestWithModules(script)) === script.digest) return ran;
    const message = `${script.file} changed while the tests ran.`;
    return notRun(script, { message, fault: "settings", remedy: "Run again." });
  }
};

// src/enzo/simulate/launchers.ts
var OPEN_MPI = {
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
  OMPI_MCA_rmaps_base_oversubscribe: "1",
  PRTE_MCA_rmaps_default_mapping_policy: ":oversubscribe",
  // Left to itself, every concurrent mpirun binds its first rank to the same core.
  OMPI_MCA_hwloc_base_binding_policy: "none",
  PRTE_MCA_hwloc_default_binding_policy: "none",
  // After a rank has crashed, mpirun would sleep for two seconds before it ends the others.
  OMPI_MCA_odls_base_sigkill_timeout: "0"
};
var SESSION_FOLDER_VARIABLES = ["OMPI_MCA_orte_tmpdir_base", "PRTE_MCA_prte_tmpdir_base"];
var ONE_COMPUTER = { OMPI_MCA_pml: "ob1" };
var LONE_RANK = { OMPI_MCA_btl: "self" };
var LAUNCHER_WORDS = {
  mpirun: (ranks) => ["mpirun", "-n", ranks],
  mpiexec: (ranks) => ["mpiexec", "-n", ranks],
  // Otherwise the other ranks wait for a dead one until the time is up.
  srun: (ranks) => ["srun", "-n", ranks, "--kill-on-bad-exit=1"],
  aprun: (ranks) => ["aprun", "-n", ranks],
  // It takes a count only together with an offset into the job's cores.
  ibrun: (ranks) => ["ibrun", "-n", ranks, "-o", "0"]
};
function launch(machine, job) {
  const { template, launcher } = machine;
  const start2 = job.usesMpi || launcher === "aprun" ? launcherWords(machine, job.ranks) : [];
  const isHere = machine.scheduler === "local" && !template && job.ranks <= allowedCores();
  const settings = Object.entries(job.variables ?? {}).map(([name, value]) => `${name}=${value}`);
  const setting = settings.length > 0 ? ["env", ...settings] : [];
  const input = job.restartDump ? ["-r", job.restartDump] : [job.parameterFile];
  const enzo = template ? [...setting, ...fillTemplate(template, machine, job).command] : [...start2, ...setting, "./enzo.exe", "-d", ...input];
  const env = {
    ...OPEN_MPI,
    ...isHere && ONE_COMPUTER,
    ...isHere && job.ranks === 1 && LONE_RANK,
    ...job.env
  };
  if (!job.initialConditions) return { command: enzo, env };
  const { inits, ring } = job.initialConditions;
  if (ring && template) {
    throw new UsageError(
      "This test needs ring, and a run template can start only Enzo.",
      "Use a machine file, or put the initial conditions in a folder that data-dir names."
    );
  }
  const step = (name, words) => `${shellCommand(words)} || { echo "${name} ${STEP_FAILED} $?"; exit 1; }`;
  const script = [
    step("inits", ["./inits.exe", "-d", inits]),
    ...ring ? [step("ring", [...start2, "./ring.exe", ...ring])] : [],
    `exec ${shellCommand(enzo)}`
  ];
  return { command: ["sh", "-c", script.join("; ")], env };
}
async function describeLauncher(machine) {
  const { launcher, template, cores, env, "launcher-options": options } = machine;
  const file = launcher in LAUNCHER_WORDS ? await findProgram(launcher, { env }) : void 0;
  const program = file && await digestOfFile(file).catch(() => file);
  return {
    launcher,
    program,
    options,
    cores: options && cores,
    template,
    setUp: setUpScript(machine)
  };
}
function launcherWords(machine, ranks) {
  const { launcher, cores, "launcher-options": options = [] } = machine;
  if (launcher === "none" || launcher === "other") return [];
  return [
    ...LAUNCHER_WORDS[launcher](String(ranks)),
    ...options.map((option) => fill(option, nodeLayoutOf(ranks, cores)))
  ];
}

// src/enzo/simulate/simulator.ts
import { symlink } from "node:fs/promises";
import path12 from "node:path";

// src/enzo/simulate/batch/batch-runner.ts
import { link } from "node:fs/promises";
import path9 from "node:path";

// src/enzo/simulate/run-folder.ts
import { constants } from "node:fs";
import { copyFile, mkdir, readdir } from "node:fs/promises";
import path5 from "node:path";
var RECORD_FILE = ".enzo-test-run.json";
var recordSchema = object({
  /** Of the run's whole spec. A run is reused only under this key. */
  key: string().optional(),
  /** These five let --test-only say what has changed since. */
  executable: string(),
  libraries: string().optional(),
  source: string().optional(),
  inputs: string(),
  ranks: number(),
  /** Stays absent if we were killed, whatever the folder then holds. */
  ending: endingSchema.optional(),
  seconds: number(),
  timeMultiplier: number().optional(),
  /** Where a batch job really ran. */
  processor: string().optional()
});
function readRunStamp(folder) {
  return readRecord(path5.join(folder, RECORD_FILE), recordSchema);
}
function writeRunStamp(folder, record2) {
  return writeJson(path5.join(folder, RECORD_FILE), record2);
}
async function prepareRunFolder(folder, files, record2, placeExecutable) {
  await remove(path5.join(folder, FINISHED_FILE));
  await remove(folder);
  await writeRunStamp(folder, record2);
  for (const [file, from] of files) {
    await mkdir(path5.dirname(path5.join(folder, file)), { recursive: true });
    await copyFile(from, path5.join(folder, file), constants.COPYFILE_FICLONE);
  }
  await placeExecutable(path5.join(folder, "enzo.exe"));
}
function executableChanged(file) {
  return new ExpectedError(
    `${file} changed while the tests ran.`,
    "Let the build finish, and run again."
  );
}
async function removeOutputs(folder) {
  await remove(path5.join(folder, FINISHED_FILE));
  const names = await unlessMissing(readdir(folder)) ?? [];
  await Promise.all(
    names.filter((name) => name !== LOG_FILE).map((name) => remove(path5.join(folder, name)))
  );
}

// src/enzo/simulate/batch/batch-scheduler.ts
import { setTimeout as sleep4 } from "node:timers/promises";

// src/enzo/simulate/slots.ts
var Slots = class {
  constructor(total) {
    this.total = total;
    this.free = total;
  }
  total;
  free;
  waiting = [];
  /** Work that wants more slots than there are takes them all. */
  async with(wanted, work) {
    const count = Math.min(wanted, this.total);
    await new Promise((start2) => {
      this.waiting.push({ count, start: start2 });
      this.dispatch();
    });
    try {
      return await work();
    } finally {
      this.free += count;
      this.dispatch();
    }
  }
  dispatch() {
    for (const request of [...this.waiting]) {
      if (request.count > this.free) continue;
      this.free -= request.count;
      this.waiting.splice(this.waiting.indexOf(request), 1);
      request.start();
    }
  }
};

// src/enzo/simulate/batch/batch-job.ts
import { randomBytes } from "node:crypto";
import path7 from "node:path";
import { setTimeout as sleep3 } from "node:timers/promises";

// src/enzo/simulate/batch/dialect.ts
function isInQueue({ state }) {
  return ["queued", "held", "unfit", "doubtful", "running"].includes(state);
}

// src/enzo/simulate/batch/job-end.ts
function jobEndOf(remains) {
  const { title, entry, receipt, started, missing, log, limitSeconds } = remains;
  const end = {
    exit: { code: receipt?.how === "exited" ? receipt.status : null, signal: null },
    timedOut: false,
    seconds: receipt?.seconds ?? 0,
    receipt
  };
  const failed = (message, remedy, fault) => ({
    ...end,
    problem: { message: `${title} ${message}.`, fault, remedy, log: log || void 0 }
  });
  const lost = (message) => ({
    ...failed(message, "Run again, or choose another queue.", "machine"),
    lost: true
  });
  if (missing) {
    return failed(
      `wrote ${missing}, which has not reached this host in full`,
      "If the shared file system is slow, raise file-wait-seconds in the machine file.",
      "machine"
    );
  }
  if (end.exit.code === 0) return end;
  if (receipt?.how === "overtime") return { ...end, timedOut: true };
  switch (entry?.state) {
    case "time-limit":
      return { ...end, timedOut: true, seconds: receipt?.seconds ?? limitSeconds };
    case "out-of-memory":
      return failed(
        "ran out of memory",
        "Ask for more in submit-options. If gold has enough, this change needs more memory than gold.",
        void 0
      );
    case "cancelled":
      return failed(`was cancelled from outside (${entry.said})`, "Run again.", "machine");
    case "lost":
      return lost(`was dropped by the cluster (${entry.said})`);
    default:
      if (receipt) return receipt.how === "exited" ? end : lost("was stopped by the scheduler");
      if (started) return lost("disappeared from the queue while it ran");
      if (!entry) return lost("disappeared from the queue, and wrote nothing in its folder");
      return failed(
        `ended (${entry.said}) without writing anything in its folder`,
        "Put output-dir on a file system that the compute nodes share with this host.",
        "machine"
      );
  }
}

// src/enzo/simulate/batch/job-files.ts
import { readdir as readdir2, readFile } from "node:fs/promises";
import path6 from "node:path";
var JOB_FOLDER = ".enzo-test-job";
var SCHEDULER_LOG = `${JOB_FOLDER}/scheduler.log`;
var TICKET_FILE = `${JOB_FOLDER}/ticket.json`;
var ticketSchema = object({
  /** Written before the submission, so that a job is found even if we never learn its id. */
  name: string(),
  id: string().optional(),
  scheduler: string(),
  machine: string(),
  attempt: number(),
  /** We cancelled it ourselves. */
  withdrawn: boolean().optional()
});
function readTicket(folder) {
  return readRecord(path6.join(folder, TICKET_FILE), ticketSchema);
}
function writeTicket(folder, ticket) {
  return writeJson(path6.join(folder, TICKET_FILE), ticket);
}
function removeTicket(folder) {
  return remove(path6.join(folder, TICKET_FILE));
}
function filesOf(name) {
  const stem = `${JOB_FOLDER}/${name}`;
  return {
    script: `${stem}.sh`,
    claim: `${stem}.started`,
    logged: `${stem}.logged`,
    receipt: `${stem}.ended`
  };
}
async function readReceipt(folder, name) {
  const file = path6.join(folder, filesOf(name).receipt);
  const text = await lookAfresh(file) && await unlessMissing(readFile(file, "utf8"));
  if (!text || !text.endsWith("\nend\n")) return void 0;
  const value = (key) => new RegExp(`^${key}=(.*)`, "m").exec(text)?.[1] ?? "";
  const time = (key) => Number(value(key).replace(",", "."));
  return {
    how: value("how"),
    status: Number(value("status")),
    seconds: Math.round(1e3 * (time("ended") - time("began"))) / 1e3,
    processor: value("processor").trim() || "unknown",
    libc: value("libc"),
    sizes: [...text.matchAll(/^ *(\d+) \.\/(.+)$/gm)].map(([, size, name2]) => [
      name2,
      Number(size)
    ])
  };
}
async function hasStarted(folder, name) {
  return await lookAfresh(path6.join(folder, filesOf(name).claim)) !== void 0;
}
async function lateFile(folder, { sizes }) {
  for (const [name, size] of sizes) {
    const file = path6.join(folder, name);
    const isWhole = ((await statIfThere(file))?.size ?? -1) >= size;
    if (!isWhole && ((await lookAfresh(file))?.size ?? -1) < size) return name;
  }
  return void 0;
}
async function lookAfresh(file) {
  await unlessMissing(readdir2(path6.dirname(file)));
  return statIfThere(file);
}

// src/enzo/simulate/batch/job-script.ts
var LOG_BYTES = { head: 32 * 1024 * 1024, tail: 1024 * 1024 };
var PRINT_PROCESSOR = `{ cat /proc/cpuinfo; LC_ALL=C lscpu; } 2>/dev/null |
  sed -n "s/^[Mm]odel name[[:space:]]*:[[:space:]]*//p" | head -n 1`;
var END_FAMILY = `family() {
  ps -A -o pid= -o ppid= -o pgid= -o state= | awk -v leader="$leader" -v known="$members" '
    $4 !~ /^Z/ { parent[$1] = $2; if ($3 == leader) ours[$1] = 1 }
    END {
      for (count = split(known, pids); count > 0; count--) ours[pids[count]] = 1
      do {
        grown = 0
        for (pid in parent) if (!(pid in ours) && (parent[pid] in ours)) ours[pid] = grown = 1
      } while (grown)
      for (pid in parent) if (pid in ours) printf "%s ", pid
    }'
}
end_family() {
  members=$(family)
  kill -TERM -- "-$leader" $members
  local deadline=$((SECONDS + 3))
  while [ -n "$members" ] && ((SECONDS < deadline)); do sleep 0.1; members=$(family); done
  kill -KILL -- "-$leader" $members
} 2>/dev/null`;
function jobScript(machine, task, name) {
  const { script, claim, logged, receipt } = filesOf(name);
  const onNode = machine.launcher === "aprun" ? "aprun -q -n 1 " : "";
  const { limitSeconds } = task;
  return `#!/bin/bash
${(task.directives ?? []).join("\n")}
folder=${shellWord(task.folder)}

# A shared file system may be slow to show the folder. If it never does, the job was withdrawn.
for ((tries = 0; tries < 30; tries++)); do [ -e "$folder/${script}" ] && break; sleep 1; done
cd "$folder" && [ -e ${script} ] || exit 1
mkdir ${claim} || exit 1

${END_FAMILY}

processor=$(${onNode}${shellCommand(["sh", "-c", PRINT_PROCESSOR])})
libc=$(${onNode}getconf GNU_LIBC_VERSION 2>/dev/null)
exec 3> >(
  trap '' TERM
  { head -c ${LOG_BYTES.head}; tail -c ${LOG_BYTES.tail}; } >${LOG_FILE}
  : >${logged}
)

# Jobs that share a node must not share mpirun's session folder.
session=$(mktemp -d "\${TMPDIR:-/tmp}/enzo-mpi-XXXXXX")

how=exited
trap 'how=stopped' TERM
trap 'how=overtime' USR1
began=\${EPOCHREALTIME:-$(date +%s)}
set -m
(
export PBS_O_WORKDIR=$folder
${SESSION_FOLDER_VARIABLES.map((name2) => `export ${name2}=\${${name2}:-$session}`).join("\n")}
${setUpScript(machine)}
cd "$folder" && exec ${shellCommand(task.command)}
) >&3 2>&1 3>&- </dev/null &
leader=$!
exec 3>&-
# Second by second, so that time spent suspended does not count.
(
  sleep ${(limitSeconds % 1).toFixed(3)}
  for ((left = ${Math.floor(limitSeconds)}; left > 0; left--)); do sleep 1; kill -0 $$ || exit; done
  kill -USR1 $$
) &
clock=$!
set +m

status=1
[ $how = exited ] && { wait $leader; status=$?; }
ended=\${EPOCHREALTIME:-$(date +%s)}
trap '' USR1
kill -KILL -- "-$clock" 2>/dev/null
end_family
rm -rf "$session"
for ((tries = 0; tries < 100; tries++)); do [ -e ${logged} ] && break; sleep 0.05; done

{
  printf '%s\\n' "how=$how" "status=$status" "began=$began" "ended=$ended" "processor=$processor" "libc=$libc"
  find . -type f ! -path './.*' -exec wc -c {} +
  echo end
} >${receipt}
exit $status
`;
}

// src/enzo/simulate/batch/queue.ts
import { setTimeout as sleep2 } from "node:timers/promises";
var POLL_SECONDS = { least: 2, most: 30 };
var COMMAND_MILLISECONDS = 12e4;
var MOST_FAILED_POLLS = 70;
var CANCEL_MILLISECONDS = 6e3;
var STOP_MILLISECONDS = 3500;
var UNWANTED = /^(SQUEUE|SCANCEL|SACCT)_|^SBATCH_WAIT$|^RUNNER_TRACKING_ID$/;
var OF_OUR_OWN_JOB = /^SLURM_(?!CONF|CLUSTERS$|MPI_TYPE$)/;
var Queue = class {
  constructor(dialect, machine, signal, listen) {
    this.dialect = dialect;
    this.machine = machine;
    this.signal = signal;
    this.listen = listen;
    const variables = Object.entries({ ...OPEN_MPI, ...machine.env }).filter(
      ([name]) => !UNWANTED.test(name) && !(machine.env.SLURM_JOB_ID && OF_OUR_OWN_JOB.test(name))
    );
    this.env = Object.fromEntries(variables);
  }
  dialect;
  machine;
  signal;
  listen;
  env;
  watched = /* @__PURE__ */ new Map();
  coming;
  cancelling;
  asking = false;
  askedAt = 0;
  stirredAt = 0;
  /** Runs one of the scheduler's commands. One that hangs is ended, and has no status. */
  async command(words, signal, cwd = "/") {
    const chunks = [];
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), COMMAND_MILLISECONDS);
    const { code } = await runLongCommand(words, {
      cwd,
      // qsub takes the folder from PWD.
      env: { ...this.env, PWD: cwd },
      signal: AbortSignal.any([signal, patience.signal]),
      onOutput: (chunk) => chunks.push(chunk)
    }).finally(() => clearTimeout(timer));
    return { status: code, output: Buffer.concat(chunks).toString().trim() };
  }
  /** The job's entry in a listing that is made after this call. */
  async look(ticket) {
    if (!this.watched.has(ticket.name)) this.stirredAt = Date.now();
    this.watched.set(ticket.name, ticket);
    return entryOf(ticket, await (this.coming ??= this.poll()));
  }
  /** Whether the user has a job in the queue. A scheduler that does not answer may well hold one. */
  async holdsJobs() {
    const { status, output } = await this.command(this.dialect.list(void 0), this.signal);
    return this.dialect.entries(output, status)?.some(isInQueue) ?? true;
  }
  forget({ name }) {
    this.watched.delete(name);
  }
  async history(ticket) {
    if (!ticket.id) return void 0;
    const answer = await this.command(this.dialect.history(ticket.id), this.signal).catch(
      () => void 0
    );
    return answer && entryOf(ticket, this.dialect.entries(answer.output, answer.status) ?? []);
  }
  /** Cancels a job, together with those asked for at the same time. True once all are seen to be gone. */
  cancel(ticket) {
    const tickets = [];
    this.cancelling ??= {
      tickets,
      done: sleep2(100).then(() => {
        this.cancelling = void 0;
        return this.cancelAll(tickets);
      })
    };
    this.cancelling.tickets.push(ticket);
    return this.cancelling.done;
  }
  /** Goes by the listing, since an old ticket's id may by now be another job's. */
  async cancelAll(tickets) {
    const deadline = AbortSignal.timeout(CANCEL_MILLISECONDS);
    const stopped = /* @__PURE__ */ new Set();
    const cancelled = /* @__PURE__ */ new Set();
    const tell2 = async (jobs, told, command) => {
      const ids = jobs.map(({ id }) => id).filter((id) => !told.has(id));
      if (ids.length === 0) return;
      const { status } = await this.command(command(ids), deadline);
      if (status === 0) ids.forEach((id) => told.add(id));
    };
    const { stop, cancel } = this.dialect;
    const graceEnds = Date.now() + STOP_MILLISECONDS;
    while (!deadline.aborted) {
      const { entries } = await this.list(tickets, deadline);
      const ours = (entries ?? []).filter(
        (entry) => isInQueue(entry) && tickets.some((ticket) => isOf(ticket, entry))
      );
      if (entries && ours.length === 0) return true;
      const asked = ours.filter(
        ({ state }) => stop && state === "running" && Date.now() < graceEnds
      );
      await tell2(
        ours.filter((entry) => !asked.includes(entry)),
        cancelled,
        cancel
      );
      if (stop) await tell2(asked, stopped, stop);
      await sleep2(400);
    }
    return false;
  }
  async poll() {
    do
      await this.pause();
    while (this.asking || !this.isDue());
    this.coming = void 0;
    this.asking = true;
    try {
      for (let failures = 1; ; failures++) {
        const { entries, output } = await this.list([...this.watched.values()], this.signal);
        this.askedAt = Date.now();
        this.signal.throwIfAborted();
        if (entries) return entries;
        const { scheduler } = this.machine;
        if (failures >= MOST_FAILED_POLLS) throw noAnswer(scheduler, output);
        const text = `${scheduler} does not answer, and will be asked again: ${output.slice(-300)}`;
        if (failures === 1) this.listen({ kind: "warning", text });
        while (!this.isDue()) await this.pause();
      }
    } finally {
      this.asking = false;
    }
  }
  /** Soon after a submission, and ever less often while the same jobs go on. */
  isDue() {
    const most = this.machine["poll-seconds"] ?? POLL_SECONDS.most;
    const quiet = (Date.now() - this.stirredAt) / 1e3;
    const seconds = Math.min(most, Math.max(POLL_SECONDS.least, quiet / 4));
    return Date.now() - this.askedAt >= 1e3 * seconds;
  }
  pause() {
    return sleep2(50, void 0, { signal: this.signal });
  }
  async list(tickets, signal) {
    const ids = tickets.flatMap(({ id }) => id ?? []);
    const words = this.dialect.list(ids.length === tickets.length ? ids : void 0);
    const { status, output } = await this.command(words, signal).catch((error) => ({
      status: null,
      output: messageOf(error)
    }));
    return { entries: this.dialect.entries(output, status), output };
  }
};
function isOf({ name }, entry) {
  return entry.name.includes(name);
}
function entryOf(ticket, entries) {
  const own = entries.filter((entry) => isOf(ticket, entry));
  return own.find(isInQueue) ?? own[0];
}
function noAnswer(scheduler, log) {
  return new MachineError(
    `${scheduler} has stopped answering. The job was left as it is.`,
    "Run the same command again when it is back; it will reconnect to the job.",
    { log }
  );
}

// src/enzo/simulate/batch/batch-job.ts
var FILE_WAIT_SECONDS = 90;
var MOST_SUBMISSIONS = 10;
var MOST_DOUBTFUL_LOOKS = 70;
var LAST_SUBMISSION_MILLISECONDS = 1e3;
var QUEUE_IS_FULL = /MaxSubmit|maximum number of jobs|would exceed .*limit|temporarily unable to accept/i;
var NO_REPLY = /timed out|unable to contact|(cannot|could not|unable to) connect|connection refused|temporarily unavailable|try again|end of file/i;
var BatchJob = class _BatchJob {
  constructor(cluster, task, ticket) {
    this.cluster = cluster;
    this.task = task;
    this.ticket = ticket;
  }
  cluster;
  task;
  ticket;
  static async create(cluster, task, attempt) {
    const { machine } = cluster;
    const name = `enzo-${randomBytes(5).toString("hex")}`;
    const ticket = { name, scheduler: machine.scheduler, machine: machine.name, attempt };
    const script = path7.join(task.folder, filesOf(name).script);
    await writeAtomically(script, jobScript(machine, task, name));
    await writeTicket(task.folder, ticket);
    return new _BatchJob(cluster, task, ticket);
  }
  get title() {
    return `Job ${this.ticket.id ?? this.ticket.name}`;
  }
  /** The scheduler's words, if it takes no more of the user's jobs just now. */
  async submit() {
    const { dialect, queue, signal, listen } = this.cluster;
    const { folder } = this.task;
    const words = this.submitCommand();
    for (let tries = 1; ; tries++) {
      signal.throwIfAborted();
      listen({ kind: "detail", text: `In ${folder}: ${shellCommand(words)}` });
      const { status, output } = await withDelayed(
        signal,
        (delayed) => queue.command(words, delayed, folder)
      );
      const id = status === 0 ? dialect.submittedId(output) : void 0;
      if (id) return this.note({ id }).then(() => void 0);
      signal.throwIfAborted();
      const refusal = output.split("\n").find((line) => QUEUE_IS_FULL.test(line));
      if (refusal) return removeTicket(folder).then(() => refusal.trim());
      const isUnsure = !status || NO_REPLY.test(output);
      if (isUnsure && await this.isSubmitted()) return void 0;
      if (isUnsure && status !== 0 && tries < MOST_SUBMISSIONS) continue;
      await removeTicket(folder);
      throw new UsageError(
        `${words[0]} refused the job: ${lastWords(output)}`,
        "Check the queue, the account and what the machine asks for.",
        { log: `${shellCommand(words)}
${output}`.slice(-4e3) }
      );
    }
  }
  /** For a ticket without an id: its submission may have got through, or may yet. */
  async isSubmitted() {
    if (this.ticket.id) return true;
    return this.patiently(async () => {
      const entry = await this.cluster.queue.look(this.ticket);
      if (entry) await this.note({ id: entry.id });
      return entry !== void 0 || hasStarted(this.task.folder, this.ticket.name);
    });
  }
  /** Waits for the job to leave the queue, but not beyond the time `leaveAt`. */
  async end(leaveAt) {
    const { queue, listen } = this.cluster;
    const { folder, id, limitSeconds } = this.task;
    const { name } = this.ticket;
    let before;
    let doubts = 0;
    for (; ; ) {
      let entry = await queue.look(this.ticket);
      doubts = entry?.state === "doubtful" ? doubts + 1 : 0;
      if (entry && (entry.state === "unfit" || doubts > MOST_DOUBTFUL_LOOKS))
        throw await this.neverStarts(entry);
      if (entry && isInQueue(entry)) {
        const state = entry.state === "doubtful" ? `queued (${entry.said})` : entry.state;
        if (Date.now() >= leaveAt) throw new Uncollected(`${this.title} is ${state}.`);
        if (entry.state !== before && entry.state === "running")
          listen({ kind: "step-started", name: id });
        if (entry.state !== before && entry.state === "held")
          listen({ kind: "warning", text: `${this.title} for ${id} is held (${entry.said}).` });
        if (doubts === 1) {
          const text = `${this.title} for ${id} cannot start now (${entry.said}). It is cancelled if that lasts.`;
          listen({ kind: "warning", text });
        }
        before = entry.state;
        continue;
      }
      let receipt = await readReceipt(folder, name);
      if (!entry && receipt?.status !== 0) entry = await queue.history(this.ticket);
      if (!receipt && (!entry || entry.state === "ended" || isInQueue(entry))) {
        let isBack = false;
        await this.patiently(async () => {
          const again = await queue.look(this.ticket);
          isBack = again !== void 0 && isInQueue(again);
          receipt = await readReceipt(folder, name);
          return isBack || receipt !== void 0;
        });
        if (isBack) continue;
      }
      let missing;
      await this.patiently(
        async () => !(missing = receipt && await lateFile(folder, receipt))
      );
      const started = await hasStarted(folder, name);
      const log = (await readTail(path7.join(folder, SCHEDULER_LOG), 2e3)).trim();
      return jobEndOf({ title: this.title, entry, receipt, started, missing, log, limitSeconds });
    }
  }
  /** Cancels the job, and says whether it is gone. If it had already ended, its results stay. */
  async withdraw() {
    const { folder } = this.task;
    const { name } = this.ticket;
    const deadline = Date.now() + CANCEL_MILLISECONDS;
    const gone = this.cluster.queue.cancel(this.ticket);
    await remove(path7.join(folder, filesOf(name).script));
    await this.note({ withdrawn: true }).catch(() => void 0);
    if (!await gone) return false;
    const isEnding = async () => await hasStarted(folder, name) && !await readReceipt(folder, name);
    while (Date.now() < deadline && await isEnding()) await sleep3(100);
    return true;
  }
  stopWatching() {
    this.cluster.queue.forget(this.ticket);
  }
  submitCommand() {
    const { machine, dialect } = this.cluster;
    const { ranks, limitSeconds, directives } = this.task;
    const layout = nodeLayoutOf(ranks, machine.cores);
    return dialect.submit(machine, {
      name: this.ticket.name,
      script: filesOf(this.ticket.name).script,
      log: SCHEDULER_LOG,
      needs: directives ? void 0 : { layout, wallTime: wallTime(limitSeconds) },
      options: (machine["submit-options"] ?? []).map((option) => fill(option, layout))
    });
  }
  async neverStarts({ state, said }) {
    await this.withdraw();
    const { ranks, limitSeconds } = this.task;
    return new UsageError(
      `${this.title} ${state === "unfit" ? "would never" : "still cannot"} start (${said}), so it was cancelled.`,
      `Choose a queue and an account that allow ${ranks} ranks for ${wallTime(limitSeconds)}.`
    );
  }
  note(news) {
    this.ticket = { ...this.ticket, ...news };
    return writeTicket(this.task.folder, this.ticket);
  }
  /** Whether a condition becomes true within the time that a shared file system may lag. */
  async patiently(holds2) {
    const { machine, signal } = this.cluster;
    const milliseconds = 1e3 * (machine["file-wait-seconds"] ?? FILE_WAIT_SECONDS);
    const deadline = Date.now() + milliseconds;
    for (; ; ) {
      const isLastLook = Date.now() >= deadline;
      if (await holds2()) return true;
      if (isLastLook) return false;
      await sleep3(Math.min(1e3, milliseconds / 20), void 0, { signal });
    }
  }
};
function lastWords(output) {
  return output.split("\n").findLast((line) => /\w/.test(line))?.trim() ?? "(no reason given)";
}
async function withDelayed(signal, work) {
  const delayed = new AbortController();
  const pass = () => void setTimeout(() => delayed.abort(), LAST_SUBMISSION_MILLISECONDS).unref();
  signal.addEventListener("abort", pass);
  return work(delayed.signal).finally(() => signal.removeEventListener("abort", pass));
}

// src/enzo/simulate/batch/batch-scheduler.ts
var MAX_JOBS = 50;
var MOST_ATTEMPTS = 3;
var FULL_QUEUE_SECONDS = 60;
var MOST_REFUSALS_ALONE = 5;
var BatchScheduler = class {
  constructor(dialect, settings) {
    this.settings = settings;
    const { machine, jobs = machine["max-jobs"] ?? MAX_JOBS, signal, listen } = settings;
    const queue = new Queue(dialect, machine, signal, listen);
    this.cluster = { machine, dialect, queue, signal, listen };
    this.slots = new Slots(jobs);
  }
  settings;
  cluster;
  slots;
  /** A job that is left in the queue keeps its slot, until no slot is free of them. */
  keptSlots = [];
  isFull = false;
  hasLeftJobs = false;
  async requirePrograms() {
    const { machine, dialect } = this.cluster;
    for (const program of dialect.programs) {
      if (await findProgram(program, { env: machine.env })) continue;
      throw new MachineError(
        `The machine ${machine.name} needs ${program}, which is not on PATH.`,
        "Run on one of the cluster's login nodes, or choose the machine local."
      );
    }
  }
  /** Does `work` once fewer jobs than the limit are submitted, whatever their size. */
  withRoom(_ranks, work) {
    return new Promise((resolve) => {
      void this.slots.with(1, async () => {
        const working = work();
        resolve(working);
        await working.catch(
          (error) => error instanceof Uncollected ? this.keepSlot() : void 0
        );
      });
    });
  }
  /** Resolves when the job has left the queue. A cancellation ends it, and rejects. */
  async run(task, { prepare, resume, staySeconds = 0 }) {
    const { signal, listen, submitOnly } = this.settings;
    const leaveAt = submitOnly ? Date.now() + 1e3 * staySeconds : Infinity;
    const ticket = await readTicket(task.folder);
    let job = ticket && await this.pickUp(task, ticket, resume);
    let attempt = job ? ticket.attempt : 1;
    let refusalsAlone = 0;
    try {
      if (job && !await job.isSubmitted() && await job.submit()) job = void 0;
      for (; ; attempt++) {
        while (!job) {
          signal.throwIfAborted();
          if (this.isFull) throw notSubmitted("the queue holds as many jobs as are allowed");
          await prepare();
          job = await BatchJob.create(this.cluster, task, attempt);
          const refusal = await job.submit();
          if (!refusal) break;
          job = void 0;
          refusalsAlone = await this.cluster.queue.holdsJobs() ? 0 : refusalsAlone + 1;
          await this.waitForRoomAtTheSite(refusal, refusalsAlone);
        }
        const end = await job.end(leaveAt);
        if (!end.lost || attempt >= MOST_ATTEMPTS) return end;
        listen({ kind: "warning", text: `${end.problem.message} Submitting ${task.id} again.` });
        job.stopWatching();
        job = void 0;
      }
    } catch (error) {
      if (error instanceof Uncollected) this.hasLeftJobs = true;
      if (job && signal.aborted && !submitOnly && !await job.withdraw()) {
        const text = `The job for ${task.id} was not seen to leave the queue after its cancellation.`;
        listen({ kind: "warning", text });
      }
      throw error;
    } finally {
      job?.stopWatching();
    }
  }
  /** The earlier job, if it runs the same task. If not, it is cancelled, as it must not write into the new run. */
  async pickUp(task, ticket, resume) {
    const { listen } = this.settings;
    const job = new BatchJob(this.cluster, task, ticket);
    const title = `job ${ticket.id ?? ticket.name} for ${task.id}`;
    const receipt = await readReceipt(task.folder, ticket.name);
    if (resume && (!ticket.withdrawn || receipt?.how === "exited")) {
      listen({ kind: "detail", text: `Picking up ${title}.` });
      return job;
    }
    if (!resume)
      listen({
        kind: "note",
        text: `Discarding ${title}: its executable, inputs or ranks differ.`
      });
    if (receipt || await job.withdraw()) return void 0;
    throw new MachineError(
      `The earlier ${title} is cancelled, but has not left the queue.`,
      "Run again when it has."
    );
  }
  /** `refusalsAlone` counts those in a row that came while the user had no job in the queue. */
  async waitForRoomAtTheSite(refusal, refusalsAlone) {
    const { machine, submitOnly, signal, listen } = this.settings;
    if (refusalsAlone >= MOST_REFUSALS_ALONE) {
      throw new UsageError(
        `${machine.scheduler} refuses the job, although you have none in its queue: ${refusal}`,
        "Check that you may use the account and the queue, and that others have not filled them."
      );
    }
    const cause = `${machine.scheduler} takes no more of this user's jobs for now (${refusal})`;
    if (submitOnly) throw notSubmitted(cause);
    listen({ kind: "warning", text: `Waiting, as ${cause}. A lower jrun avoids that.` });
    await sleep4(1e3 * (machine["poll-seconds"] ?? FULL_QUEUE_SECONDS), void 0, { signal });
  }
  async keepSlot() {
    if (this.isFull) return;
    await new Promise((release) => {
      this.isFull = this.keptSlots.push(release) >= this.slots.total;
      if (this.isFull) this.keptSlots.forEach((kept) => kept());
    });
  }
};
function notSubmitted(cause) {
  return new Uncollected(`Its job is not submitted yet, as ${cause}.`);
}

// src/enzo/simulate/batch/compute-node.ts
import path8 from "node:path";
var PROBE = { id: "probe", ranks: 1, limitSeconds: 60 };
var STAY_SECONDS = 300;
var memorySchema = object({ processor: string() });
var ComputeNode = class {
  /** `folder` is the revision's. */
  constructor(machine, folder) {
    this.machine = machine;
    const { scheduler, queue, resources, template, "submit-options": options } = machine;
    const key = keyOf({ scheduler, queue, resources, template, options }).slice(0, 16);
    this.probeFolder = path8.join(folder, ".probe", key);
    this.memories = [folder, path8.dirname(folder)].map(
      (place) => path8.join(place, ".processors", `${key}.json`)
    );
  }
  machine;
  probeFolder;
  /** For this revision, whose queued jobs were built for it, and for later ones. */
  memories;
  hostLibc;
  async remembered() {
    const memories = await Promise.all(this.memories.map((file) => readRecord(file, memorySchema)));
    return memories.find(Boolean)?.processor;
  }
  async remember(processor) {
    await Promise.all(this.memories.map((file) => writeJson(file, { processor })));
  }
  async forget() {
    await Promise.all(this.memories.map(remove));
  }
  async probe(scheduler) {
    const { machine, probeFolder: folder } = this;
    const job = { ...PROBE, folder, parameterFile: "none", usesMpi: false };
    const directives = machine.template ? fillTemplate(machine.template, machine, job).directives : void 0;
    const { receipt, problem, exit } = await scheduler.run(
      { ...job, directives, command: ["true"] },
      { prepare: () => remove(folder), resume: true, staySeconds: STAY_SECONDS }
    ).catch((error) => {
      if (!(error instanceof Uncollected)) throw error;
      throw new Uncollected(`Waiting for a job that finds the processor. ${error.message}`);
    });
    if (receipt && exit.code === 0) return remove(folder).then(() => this.describe(receipt));
    await removeTicket(folder);
    const cause = problem ?? {
      message: "The machine's set-up does not work on the compute node.",
      remedy: "Correct its modules or its setup.",
      log: await readTail(path8.join(folder, LOG_FILE), 4e3)
    };
    const message = `A small trial job failed. ${cause.message}`;
    throw ExpectedError.of({ ...cause, message, fault: "machine" });
  }
  /** This host's C library is in the toolchain already; a node's own brings another libm. */
  async describe({ processor, libc }) {
    this.hostLibc ??= tryCommand(["getconf", "GNU_LIBC_VERSION"]).then(
      ({ stdout }) => stdout.trim()
    );
    return !libc || libc === await this.hostLibc ? processor : `${processor} with ${libc}`;
  }
};

// src/enzo/simulate/batch/batch-runner.ts
async function holdsJob(folder, machine) {
  const ticket = await readTicket(folder);
  if (!ticket || ticket.scheduler === machine.scheduler) return ticket !== void 0;
  if (ticket.withdrawn || await readReceipt(folder, ticket.name)) {
    await removeTicket(folder);
    return false;
  }
  throw new UsageError(
    `${folder} belongs to ${ticket.scheduler} job ${ticket.id ?? ticket.name}, which may still run.`,
    `Collect it with the machine ${ticket.machine}, or cancel it and remove the folder.`
  );
}
var BatchRunner = class {
  constructor(dialect, settings) {
    this.settings = settings;
    this.scheduler = new BatchScheduler(dialect, settings);
    this.node = new ComputeNode(settings.machine, settings.folder);
  }
  settings;
  scheduler;
  node;
  copies = /* @__PURE__ */ new Map();
  unfinished = [];
  spent = [];
  expectedProcessor;
  sawOtherProcessor = false;
  async processor(maySubmit) {
    let processor = await this.node.remembered();
    if (!maySubmit) return processor ?? "unknown";
    await this.scheduler.requirePrograms();
    if (!processor) {
      const text = "Waiting for a small job that finds the compute nodes' processor.";
      this.settings.listen({ kind: "note", text });
      processor = await this.node.probe(this.scheduler);
    }
    await this.node.remember(processor);
    return this.expectedProcessor = processor;
  }
  async run(job, handling) {
    const { machine, listen } = this.settings;
    const { command } = launch(machine, job);
    const directives = machine.template ? fillTemplate(machine.template, machine, job).directives : void 0;
    const end = await this.scheduler.run({ ...job, command, directives }, handling);
    const processor = end.receipt && await this.node.describe(end.receipt);
    if (processor && processor !== (this.expectedProcessor ?? processor)) {
      this.sawOtherProcessor = true;
      listen({
        kind: "warning",
        text: `Some jobs ran on ${processor}, not on ${this.expectedProcessor}, which can move round-off. Keep to one kind of node with queue or submit-options.`
      });
    }
    return { ...end, processor };
  }
  /** Gives a run folder an executable of its own. All folders share one copy where they can. */
  async placeExecutable(executable, target) {
    const copy = await once(this.copies, executable.digest, () => this.copy(executable));
    await link(copy, target).catch(() => copyAtomically(copy, target));
  }
  /**
   * Closes a job's ticket. With submit-only a red one stays open until all are in, or each
   * collecting run would submit it again and none would see the end.
   */
  async collected(folder, finished) {
    if (finished || !this.settings.submitOnly) await removeTicket(folder);
    else this.unfinished.push(folder);
  }
  /** With submit-only, the run that collects the last job has to check this one again. */
  async discard(folder) {
    if (this.settings.submitOnly) this.spent.push(folder);
    else await removeOutputs(folder);
  }
  async close() {
    if (this.scheduler.hasLeftJobs || this.settings.signal.aborted) return;
    await Promise.all([...this.unfinished.map(removeTicket), ...this.spent.map(removeOutputs)]);
    if (this.sawOtherProcessor) await this.node.forget();
  }
  async copy({ file, digest }) {
    const copy = path9.join(this.settings.scratch, `${digest}.exe`);
    const copied = await unlessMissing(copyAtomically(file, copy).then(() => digestOfFile(copy)));
    if (copied !== digest) throw executableChanged(file);
    return copy;
  }
};

// src/enzo/simulate/local-scheduler.ts
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import { tmpdir } from "node:os";
import path10 from "node:path";
import { setTimeout as sleep5 } from "node:timers/promises";

// src/enzo/simulate/bounded-log.ts
import { appendFileSync, closeSync, openSync } from "node:fs";
var HEAD_BYTES = 32 * 1024 * 1024;
var TAIL_BYTES = 1024 * 1024;
var BoundedLog = class {
  descriptor;
  written = 0;
  tail = [];
  tailBytes = 0;
  dropped = 0;
  constructor(file) {
    this.descriptor = openSync(file, "w");
  }
  write(chunk) {
    if (this.written < HEAD_BYTES) {
      appendFileSync(this.descriptor, chunk);
      this.written += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailBytes += chunk.length;
    if (this.tailBytes < 2 * TAIL_BYTES) return;
    this.dropped += this.tailBytes - TAIL_BYTES;
    this.tail = [Buffer.concat(this.tail).subarray(-TAIL_BYTES)];
    this.tailBytes = TAIL_BYTES;
  }
  close() {
    try {
      const gap = this.dropped > 0 ? `
[enzo-test left out ${this.dropped} bytes here]
` : "";
      appendFileSync(this.descriptor, Buffer.concat([Buffer.from(gap), ...this.tail]));
    } finally {
      closeSync(this.descriptor);
    }
  }
};

// src/enzo/simulate/nan-flood.ts
var MANY = 1e4;
var NanFlood = class {
  count = 0;
  write(chunk) {
    if (!this.isFlooded) this.count += chunk.toString("latin1").match(/\bnan\b/gi)?.length ?? 0;
  }
  get isFlooded() {
    return this.count >= MANY;
  }
};

// src/enzo/simulate/local-scheduler.ts
var WATCH_MILLISECONDS = 5e3;
var LocalScheduler = class {
  constructor(machine, slots, signal, listen, traces) {
    this.machine = machine;
    this.signal = signal;
    this.listen = listen;
    this.traces = traces;
    this.slots = new Slots(slots);
  }
  machine;
  signal;
  listen;
  traces;
  slots;
  withRoom(ranks, work) {
    return this.slots.with(ranks, work);
  }
  async run(job) {
    const { command, env } = launch(this.machine, await this.traces?.enable(job) ?? job);
    this.listen({ kind: "step-started", name: job.id });
    this.listen({ kind: "detail", text: `In ${job.folder}: ${shellCommand(command)}` });
    const base = SESSION_FOLDER_VARIABLES.map((name) => env[name]).find(Boolean) ?? tmpdir();
    const session = await mkdtemp2(path10.join(base, "enzo-mpi-"));
    const log = new BoundedLog(path10.join(job.folder, LOG_FILE));
    const overtime = new AbortController();
    const timer = setTimeout(() => overtime.abort(), timerMilliseconds(job.limitSeconds));
    const nans = new NanFlood();
    let isOverdue = false;
    const stopIfStuck = () => void (isOverdue && nans.isFlooded && overtime.abort());
    const earlierTimer = setTimeout(
      () => {
        isOverdue = true;
        stopIfStuck();
      },
      timerMilliseconds(job.secondsWithNans ?? job.limitSeconds)
    );
    const unwanted = new AbortController();
    const watching = watch(job, unwanted);
    const began = performance.now();
    try {
      const signal = AbortSignal.any([this.signal, overtime.signal, unwanted.signal]);
      const exit = await runLongCommand(command, {
        cwd: job.folder,
        env: {
          ...env,
          ...Object.fromEntries(SESSION_FOLDER_VARIABLES.map((name) => [name, session]))
        },
        signal,
        onOutput(chunk) {
          log.write(chunk);
          nans.write(chunk);
          stopIfStuck();
        }
      });
      this.signal.throwIfAborted();
      return {
        exit,
        timedOut: overtime.signal.aborted,
        printedNans: nans.isFlooded,
        seconds: Math.round(performance.now() - began) / 1e3
      };
    } finally {
      clearTimeout(timer);
      clearTimeout(earlierTimer);
      unwanted.abort();
      await watching;
      log.close();
      await remove(session);
    }
  }
};
async function watch({ isHopeless }, unwanted) {
  const { signal } = unwanted;
  while (isHopeless && await sleep5(WATCH_MILLISECONDS, true, { signal }).catch(() => false))
    if (await isHopeless()) unwanted.abort();
}

// src/enzo/simulate/stack-traces.ts
import { copyFile as copyFile2 } from "node:fs/promises";
import path11 from "node:path";
var LIBRARY = ".stack-trace.so";
var StackTraces = class {
  constructor(machine, scratch) {
    this.machine = machine;
    this.scratch = scratch;
  }
  machine;
  scratch;
  library;
  /** The job as it is, where the library cannot be built or loaded. */
  async enable(job) {
    if (process.platform !== "linux" || this.machine.template || job.env?.LD_PRELOAD) return job;
    const isCompiled = await readHead(path11.join(job.folder, "enzo.exe"), 4) === "\x7FELF";
    const library = isCompiled && await (this.library ??= this.build());
    if (!library) return job;
    await copyFile2(library, path11.join(job.folder, LIBRARY));
    return { ...job, variables: { ...job.variables, LD_PRELOAD: `./${LIBRARY}` } };
  }
  async build() {
    const [source, file] = [packageFile("dist", "stack-trace.c"), path11.join(this.scratch, LIBRARY)];
    const command = ["cc", "-shared", "-fPIC", "-Wl,-z,now", "-o", file, source];
    return (await tryCommand(command, { env: this.machine.env })).exitCode === 0 ? file : void 0;
  }
};

// src/enzo/simulate/simulator.ts
var Simulator = class {
  constructor(settings) {
    this.settings = settings;
    const { machine, jobs = allowedCores(), signal, listen } = settings;
    this.slots = Math.min(jobs, machine.cores ?? Infinity);
    const traces = new StackTraces(machine, settings.scratch);
    this.local = settings.scheduler ?? new LocalScheduler(machine, this.slots, signal, listen, traces);
    if (machine.scheduler !== "local")
      this.batch = new BatchRunner(DIALECTS[machine.scheduler], settings);
  }
  settings;
  local;
  batch;
  /** How many ranks run at once. */
  slots;
  /** This run has collected a batch job that an earlier one submitted. */
  hasCollected = false;
  digests = /* @__PURE__ */ new Map();
  /** The model that simulations run on. A batch machine may submit a job to learn it. */
  async processor({ maySubmit }) {
    return this.settings.machine.processor ?? this.batch.processor(maySubmit);
  }
  /** The time that a run gets here, given its test's own limit. */
  limitFor(seconds, ranks) {
    return seconds * this.timeMultiplier(ranks);
  }
  /** Rejects if the run is cancelled, cannot be prepared, or is left `Uncollected`. */
  simulate(order) {
    const { folder, ranks, executable, stamp } = order;
    const job = {
      ...order,
      limitSeconds: this.limitFor(order.seconds, ranks),
      secondsWithNans: order.secondsWithNans && this.limitFor(order.secondsWithNans, ranks)
    };
    const timeMultiplier = this.timeMultiplier(ranks);
    const made = { ...stamp, executable: executable.digest, ranks, timeMultiplier };
    return (this.batch?.scheduler ?? this.local).withRoom(ranks, async () => {
      this.settings.signal.throwIfAborted();
      const earlier = await readRunStamp(folder);
      const same = earlier?.key === stamp.key;
      const hasJob = await holdsJob(folder, this.settings.machine);
      this.hasCollected ||= same && hasJob;
      if (same && earlier.ending) {
        const { ending, seconds, processor } = earlier;
        const isFinished = ending.kind === "finished";
        const stands = order.reuse && seconds <= job.limitSeconds && await exists(path12.join(folder, FINISHED_FILE));
        if (hasJob) await this.batch?.collected(folder, isFinished);
        if (isFinished ? stands : hasJob) return { ending, seconds, processor, reused: true };
      }
      const end = await this.run(job, { ...made, seconds: 0 }, same);
      const ended = {
        ending: await endingOf(job, end),
        seconds: end.seconds,
        processor: end.processor
      };
      await writeRunStamp(folder, { ...made, ...ended });
      await this.batch?.collected(folder, ended.ending.kind === "finished");
      return { ...ended, reused: false };
    });
  }
  /** Does some work while no local run goes on. */
  alone(work) {
    return this.local.withRoom(this.slots, work);
  }
  /** Removes a checked run's outputs, unless a run that collects other jobs will want them again. */
  discard(folder) {
    return this.batch?.discard(folder) ?? removeOutputs(folder);
  }
  /** Called when all simulations have been asked for. */
  async close() {
    await this.batch?.close();
  }
  /** Local ranks that share a core take turns. */
  timeMultiplier(ranks) {
    return this.settings.timeMultiplier * (this.batch ? 1 : Math.max(1, ranks / this.slots));
  }
  async run(job, record2, resume) {
    const { batch } = this;
    const { folder, files, executable } = job;
    const prepare = () => prepareRunFolder(
      folder,
      files,
      record2,
      (target) => batch ? batch.placeExecutable(executable, target) : symlink(executable.file, target)
    );
    if (batch) return batch.run(job, { prepare, resume });
    await prepare();
    const state = await this.verify(executable);
    const end = await this.local.run(job);
    if (await this.verify(executable) !== state) throw executableChanged(executable.file);
    return end;
  }
  /** A rebuild in mid-run would file one executable's results under another's key. */
  async verify({ file, digest }) {
    const { mtimeMs, ctimeMs, ino } = await statIfThere(file) ?? {};
    const state = `${file} ${ino} ${mtimeMs}`;
    const memo = `${state} ${ctimeMs}`;
    if (await once(this.digests, memo, () => unlessMissing(digestOfFile(file))) !== digest)
      throw executableChanged(file);
    return state;
  }
};

// src/enzo/simulate/test-data.ts
import { cp as cp2 } from "node:fs/promises";
import path15 from "node:path";

// src/enzo/simulate/cached-downloads.ts
import { cp } from "node:fs/promises";
import path13 from "node:path";
async function digestOfFolder(folder) {
  const digests = [];
  for (const file of await listFiles(folder))
    digests.push([file, await digestOfFile(path13.join(folder, file))]);
  return digestOfValue(digests);
}
async function restoreDownload(name, into, { cache, listen }) {
  if (!cache) return false;
  await transfer("A download could not be read from the cache", listen, async (entry) => {
    await cache.restore(`download-${name}`, entry);
    const digest = (await listFiles(entry))[0]?.split("/")[0];
    if (!digest || digest !== await digestOfFolder(path13.join(entry, digest))) return;
    await cp(path13.join(entry, digest), into, { recursive: true }).catch(() => remove(into));
  });
  return exists(into);
}
async function saveDownload(name, folder, { cache, listen }) {
  if (!cache?.save) return;
  await transfer("A download could not be saved to the cache", listen, async (entry) => {
    await cp(folder, path13.join(entry, await digestOfFolder(folder)), { recursive: true });
    await cache.save?.(`download-${name}`, entry);
  });
}

// src/enzo/simulate/girder.ts
import { createWriteStream } from "node:fs";
import { mkdir as mkdir2 } from "node:fs/promises";
import path14 from "node:path";
import { pipeline } from "node:stream/promises";
var PAGE = 100;
var MOST_ENTRIES = 2e4;
var DEEPEST_FOLDER = 16;
var LARGEST_LISTING_BYTES = 16 * 1024 * 1024;
var LONGEST_STALL_MILLISECONDS = 6e4;
var WAIT_MILLISECONDS = { minTimeout: 500, maxTimeout: 6e4 };
var GIRDER_ID = /^[0-9a-f]{24}$/i;
var entrySchema = object({ _id: string().regex(GIRDER_ID), name: string().min(1) });
var fileSchema = entrySchema.extend({ size: int().nonnegative() });
var safeName = (name) => name.replace(/[/\\\p{Cc}]/gu, "_").replace(/^\.\.?$/, "_$&");
var Girder = class {
  constructor(apiUrl, retries, signal, listen) {
    this.apiUrl = apiUrl;
    this.retries = retries;
    this.signal = signal;
    this.listen = listen;
  }
  apiUrl;
  retries;
  signal;
  listen;
  entriesSeen = 0;
  /** Every retry of a request has failed. */
  hasGivenUp = false;
  async download(id, into) {
    try {
      const files = await this.filesOf(id);
      const bytes = files.reduce((sum, { size }) => sum + size, 0);
      this.listen({
        kind: "phase",
        title: `Downloading ${id}, ${(bytes / 1e6).toFixed(1)} MB`,
        steps: files.length,
        work: bytes
      });
      await mkdir2(into, { recursive: true });
      for (const file of files) {
        this.listen({ kind: "step-started", name: file.place });
        await this.save(file, path14.join(into, file.place));
        this.listen({ kind: "progress", name: file.place, work: file.size });
      }
    } catch (error) {
      this.signal.throwIfAborted();
      if (expectedProblem(error)) throw error;
      const cause = error instanceof Error && error.cause ? ` (${messageOf(error.cause)})` : "";
      throw new MachineError(
        `${id} could not be downloaded from ${this.apiUrl}: ${messageOf(error)}${cause}.`,
        "Try again, or put the data in the test's folder or in a folder that data-dir names."
      );
    }
  }
  /** An id does not say what it names; the server answers 400 for the wrong kind. */
  async filesOf(id) {
    if (await this.get(`folder/${id}`, entrySchema)) return this.filesBelow("folder", id, "", 0);
    const item = await this.get(`item/${id}`, entrySchema);
    if (item) return this.filesOfItem(item, "");
    const file = await this.get(`file/${id}`, fileSchema);
    if (file) return [{ ...file, place: safeName(file.name) }];
    if (await this.get(`collection/${id}`, entrySchema))
      return this.filesBelow("collection", id, "", 0);
    throw new ExpectedError(
      `${this.apiUrl} has no collection, folder, item or file ${id}.`,
      "Check the id, and hub-url."
    );
  }
  async filesBelow(kind, id, place, depth) {
    if (depth > DEEPEST_FOLDER)
      throw new Error(`its folders are nested more than ${DEEPEST_FOLDER} deep`);
    const files = [];
    for (const folder of await this.list(
      `folder?parentType=${kind}&parentId=${id}&`,
      entrySchema
    )) {
      files.push(
        ...await this.filesBelow(
          "folder",
          folder._id,
          path14.join(place, safeName(folder.name)),
          depth + 1
        )
      );
    }
    const items = kind === "folder" ? await this.list(`item?folderId=${id}&`, entrySchema) : [];
    for (const item of items) files.push(...await this.filesOfItem(item, place));
    return files;
  }
  /** An item that is just one file of its own name is that file, and any other is a folder. */
  async filesOfItem(item, place) {
    const files = await this.list(`item/${item._id}/files?`, fileSchema);
    const folder = files.length === 1 && files[0].name === item.name ? place : path14.join(place, safeName(item.name));
    return files.map((file) => ({ ...file, place: path14.join(folder, safeName(file.name)) }));
  }
  async list(route, schema) {
    const all = [];
    for (; ; ) {
      const page = await this.get(`${route}limit=${PAGE}&offset=${all.length}`, array(schema));
      if (!page) throw new Error("a listing was refused");
      if ((this.entriesSeen += page.length) > MOST_ENTRIES)
        throw new Error(`it has over ${MOST_ENTRIES} entries`);
      all.push(...page);
      if (page.length < PAGE) return all;
    }
  }
  async get(route, schema) {
    return this.request(route, LARGEST_LISTING_BYTES, async (body) => {
      const chunks = [];
      for await (const chunk of body) chunks.push(chunk);
      const parsed = schema.safeParse(JSON.parse(Buffer.concat(chunks).toString()));
      if (!parsed.success) throw new AbortError("the server's answer is not Girder's");
      return parsed.data;
    });
  }
  async save({ _id, size, place }, file) {
    await mkdir2(path14.dirname(file), { recursive: true });
    const saved = await this.request(`file/${_id}/download`, size, async (body) => {
      const stream = createWriteStream(file);
      await pipeline(body, stream);
      if (stream.bytesWritten !== size)
        throw new Error(`${place} has ${stream.bytesWritten} of its ${size} bytes`);
      return true;
    });
    if (!saved) throw new Error(`${place} is listed, but not served`);
  }
  /** Undefined where the server has no such thing. Retries transient errors. */
  request(route, mostBytes, read) {
    const attempt = async () => {
      const stall = new AbortController();
      const timer = setTimeout(
        () => stall.abort(new Error("the server stopped answering")),
        LONGEST_STALL_MILLISECONDS
      );
      try {
        const signal = AbortSignal.any([this.signal, stall.signal]);
        const { ok, status, body } = await fetch(`${this.apiUrl.replace(/\/+$/, "")}/${route}`, {
          signal
        });
        if (ok) return await read(bounded(body ?? [], mostBytes, timer));
        await body?.cancel();
        if (status === 400 || status === 404) return void 0;
        const refusal = `the server answered ${status}`;
        throw status >= 500 || status === 429 || status === 408 ? new Error(refusal) : new AbortError(refusal);
      } finally {
        clearTimeout(timer);
      }
    };
    return pRetry(attempt, {
      ...WAIT_MILLISECONDS,
      retries: this.retries,
      onFailedAttempt: ({ error, attemptNumber, retriesLeft }) => {
        if (this.signal.aborted || expectedProblem(error)) return;
        this.hasGivenUp = retriesLeft === 0;
        const text = `${this.apiUrl} does not answer (${messageOf(error)}). Trying up to ${retriesLeft} times more.`;
        if (attemptNumber === 2) this.listen({ kind: "note", text });
      },
      signal: this.signal,
      shouldRetry: ({ error }) => !expectedProblem(error)
    });
  }
};
async function* bounded(body, mostBytes, stallTimer) {
  let bytes = 0;
  for await (const chunk of body) {
    stallTimer.refresh();
    if ((bytes += chunk.length) > mostBytes)
      throw new AbortError(`an answer is longer than the ${mostBytes} bytes expected`);
    yield chunk;
  }
}

// src/enzo/simulate/test-data.ts
var RETRIES = { watched: 6, unattended: 14 };
var TestData = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  downloads = /* @__PURE__ */ new Map();
  oneAtATime = pLimit(1);
  /** Once one download has used up its retries, the others try only once. */
  isHubDown = false;
  /** `twin` is the folder of the same test in the user's checkout, for a test of another commit. */
  async supply(bare2, twin) {
    const { folders, hubIds, listen } = this.settings;
    const id = keysOf(bare2).hub_download;
    let test = await withDataFrom(bare2, folders, twin);
    if (id && !await hasItsInitialConditions(test, folders)) {
      try {
        test = await withWholeFolder(test, await this.fetch(id));
      } catch (error) {
        const problem = expectedProblem(error);
        if (!problem || (await missingDataFiles(test)).length > 0) throw error;
        listen({
          kind: "warning",
          text: `${test.id} runs with the files that it has. ${problem.message}`
        });
      }
    }
    for (const further of hubIds) {
      if ((await missingDataFiles(test)).length > 0 || id)
        test = await withDataFrom(test, [await this.fetch(further)]);
    }
    return test;
  }
  fetch(id) {
    return once(this.downloads, id, () => this.findOrDownload(id));
  }
  async findOrDownload(id) {
    const { folders, hubUrl, store, scratch } = this.settings;
    if (!GIRDER_ID.test(id)) {
      throw new ExpectedError(
        `${JSON.stringify(id)} is not a Girder id.`,
        "An id has 24 hexadecimal digits."
      );
    }
    for (const folder2 of folders)
      if (await exists(path15.join(folder2, id))) return path15.join(folder2, id);
    const name = `${id}-${digestOf(hubUrl).slice(0, 8)}`;
    const kept = await store.find("downloads", name);
    if (kept) return kept;
    const folder = path15.join(scratch, name);
    if (!await restoreDownload(name, folder, this.settings)) {
      await this.oneAtATime(() => this.download(id, folder));
      await saveDownload(name, folder, this.settings);
    }
    await store.keep("downloads", name, (target) => cp2(folder, target, { recursive: true }));
    return folder;
  }
  async download(id, folder) {
    const { hubUrl, retries, signal, listen } = this.settings;
    const girder = new Girder(hubUrl, this.isHubDown ? 0 : retries, signal, listen);
    await girder.download(id, folder).finally(() => this.isHubDown = girder.hasGivenUp);
  }
};
async function hasItsInitialConditions(test, folders) {
  const ownFolders = folders.map((folder) => exists(path15.join(folder, path15.basename(test.home))));
  const isKnown = (await Promise.all(ownFolders)).includes(true) || (await namedDataFiles(test)).some(({ isTable }) => !isTable);
  return isKnown && (await missingDataFiles(test)).length === 0;
}

// src/execute/evidence-store.ts
import path16 from "node:path";
var recordSchema2 = observationSchema.extend({
  libraries: partsSchema,
  /** The limits under which it happened: the seconds that it was given, and those of `ulimit`. */
  limits: object({ seconds: number(), resources: string() })
});
var BUNDLE_FILE = "results.json";
var prefixOf = (run) => keyOf(run).slice(0, 12);
var EvidenceStore = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  bundles = /* @__PURE__ */ new Map();
  restoring = /* @__PURE__ */ new Map();
  grown = /* @__PURE__ */ new Set();
  resources = resourceLimits();
  /** What a new run would show again, given the libraries and the limits of today. */
  async find(obligation) {
    const { libraries, simulator } = this.settings;
    const record2 = await this.recordOf(obligation);
    if (!record2 || (await libraries.changed(record2.libraries)).length > 0) return void 0;
    const { ending, seconds, limits } = record2;
    const fits = ending.kind === "timed-out" ? limits.seconds >= this.secondsGiven(obligation) : seconds <= simulator.limitFor(obligation.seconds, obligation.run.ranks);
    return fits && (ending.kind === "finished" || limits.resources === await this.resources) ? record2 : void 0;
  }
  async keep(obligation, observation, libraries) {
    const name = await this.nameOf(obligation);
    const { ending, memory } = observation;
    if (!name || ending.kind === "not-started" || memory && !memory.leaks) return;
    const limits = { seconds: this.secondsGiven(obligation), resources: await this.resources };
    const record2 = recordSchema2.parse({ ...observation, libraries, limits });
    this.recordsOf(name.bundle).set(name.key, record2);
    this.grown.add(name.bundle);
    await this.settings.store.keepRecord(name.key, record2);
  }
  /** Looks up what any earlier command saw of a run. That may be out of date, so it only steers a search. */
  async glimpses() {
    const { store } = this.settings;
    const names = (await store.findAll("records", "")).map((file) => path16.basename(file));
    const byRun = groupBy(names, (name) => name.split("-")[0]);
    return async (run) => {
      for (const name of byRun.get(prefixOf(run)) ?? []) {
        const record2 = await store.findRecord(name, recordSchema2);
        if (record2?.map) return record2;
      }
      return void 0;
    };
  }
  async publish() {
    const { cache, listen } = this.settings;
    for (const bundle of cache?.save ? this.grown : []) {
      await transfer("Results could not be saved to the cache", listen, async (folder) => {
        await writeJson(path16.join(folder, BUNDLE_FILE), Object.fromEntries(this.recordsOf(bundle)));
        await cache?.save?.(bundle, folder);
      });
    }
  }
  secondsGiven(obligation) {
    return this.settings.simulator.limitFor(secondsOf(obligation), obligation.run.ranks);
  }
  /** The bundle leaves out the tests' own files, so an edit of one test still finds the others. */
  async nameOf(obligation) {
    const { job, program } = this.settings;
    const [spec, { build, launch: launch2 }] = [evidenceSpec(obligation), obligation.run];
    const bundle = `results-${keyOf({ build: plainBuild(build), processor: launch2.processor, job }).slice(0, 36)}`;
    return spec && {
      bundle,
      key: `${prefixOf(obligation.run)}-${keyOf({ ...spec, program: await program() })}`
    };
  }
  async recordOf(obligation) {
    const name = await this.nameOf(obligation);
    if (!name) return void 0;
    const records = this.recordsOf(name.bundle);
    if (!records.has(name.key) && !this.settings.ignoresEarlier) {
      const local = await this.settings.store.findRecord(name.key, recordSchema2);
      if (local) records.set(name.key, local);
      else await once(this.restoring, name.bundle, () => this.restore(name.bundle));
    }
    return records.get(name.key);
  }
  recordsOf(bundle) {
    return once(this.bundles, bundle, () => /* @__PURE__ */ new Map());
  }
  async restore(bundle) {
    const { cache, listen } = this.settings;
    if (!cache) return;
    await transfer("Earlier results could not be read from the cache", listen, async (folder) => {
      await cache.restore(bundle, folder);
      const records = await readRecord(
        path16.join(folder, BUNDLE_FILE),
        record(string(), recordSchema2)
      );
      for (const [key, record2] of Object.entries(records ?? {}))
        once(this.recordsOf(bundle), key, () => record2);
    });
  }
};

// src/coverage/gcov.ts
import { readdir as readdir3, readFile as readFile2, symlink as symlink2 } from "node:fs/promises";
import path17 from "node:path";
var FILES_A_CALL = 300;
var SUMMARY_BYTES = 32;
var MOST_REMEMBERED = 2e4;
var Gcov = class {
  constructor(build, root, env) {
    this.build = build;
    this.root = root;
    this.env = env;
    this.folder = path17.join(root, SOURCE_FOLDER);
  }
  build;
  root;
  env;
  folder;
  program;
  /** Most objects are never entered, so their counts are the same in most runs. */
  remembered = /* @__PURE__ */ new Map();
  /** By file. It throws if an object that should have counters was built without. */
  async notes() {
    const files = await listFiles(this.folder);
    const names = files.filter((file) => file.endsWith(".gcno"));
    const wanted = this.build.spec.counted ?? (names.length > 0 ? [] : files);
    const bare2 = wanted.find((one) => files.includes(one) && !names.includes(notesOf(one)));
    if (bare2) throw new MachineError("The compiler does not support coverage.", NEEDS_GCC);
    const notes = /* @__PURE__ */ new Map();
    for (const report of await this.run(this.folder, names)) {
      for (const { file, lines, functions } of ownFiles(report)) {
        const known = once(notes, file, () => ({ lines: /* @__PURE__ */ new Set(), functions: [] }));
        for (const { line_number } of lines) known.lines.add(line_number);
        for (const { name, demangled_name, start_line: first, end_line: last } of functions) {
          if (!INITIALISER.test(name) && !known.functions.some((one) => one.first === first))
            known.functions.push({ name: demangled_name, first, last });
        }
      }
    }
    return notes;
  }
  /** What a finished run executed. */
  async counts(runFolder) {
    const folder = path17.join(runFolder, COUNTS_FOLDER);
    const all = await unlessMissing(readdir3(folder)) ?? [];
    const names = all.filter((name) => name.endsWith(".gcda"));
    if (names.length === 0) throw new MachineError("The run wrote no coverage data.", NEEDS_GCC);
    const objectOf = (name) => name.replace(/gcda$/, "o").replaceAll("#", "/");
    const found = /* @__PURE__ */ new Map();
    const unread = /* @__PURE__ */ new Map();
    await Promise.all(
      names.map(async (name) => {
        const content = await readFile2(path17.join(folder, name));
        const key = name + digestOf(content.subarray(SUMMARY_BYTES));
        const known = this.remembered.get(key);
        const notes = path17.join(this.folder, notesOf(objectOf(name)));
        if (known) found.set(name, known);
        if (known || !await exists(notes)) return;
        const link3 = path17.join(folder, name.replace(/gcda$/, "gcno"));
        await remove(link3);
        await symlink2(notes, link3);
        unread.set(name, key);
      })
    );
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear();
    for (const report of await this.run(folder, [...unread.keys()])) {
      const name = path17.basename(report.data_file);
      found.set(name, countsOf(report));
      this.remembered.set(unread.get(name), found.get(name));
    }
    const lines = /* @__PURE__ */ new Map();
    for (const [file, numbers] of [...found.values()].flat()) {
      const known = once(lines, file, () => /* @__PURE__ */ new Set());
      for (const line of numbers) known.add(line);
    }
    return Object.fromEntries([...lines].map(([file, numbers]) => [file, [...numbers]]));
  }
  async run(cwd, files) {
    const program = await (this.program ??= this.choose());
    const reports = [];
    for (let start2 = 0; start2 < files.length; start2 += FILES_A_CALL) {
      const some = files.slice(start2, start2 + FILES_A_CALL).map((file) => `./${file}`);
      const { exitCode, stdout, stderr } = await tryCommand(
        [program, "--json-format", "--stdout", ...some],
        { cwd, env: { ...this.env, LC_ALL: "C" } }
      );
      const documents = stdout.split("\n").filter((line) => line.startsWith("{"));
      const isForeign = /version '|stamp mismatch|corrupted|not a gcov/.test(stderr);
      if (exitCode !== 0 || isForeign || documents.length !== some.length) {
        const why = stderr.trim().split("\n")[0] || `status ${exitCode}`;
        throw new MachineError(`${program} cannot read the coverage data: ${why}.`, NEEDS_GCC);
      }
      reports.push(...documents.map((document) => JSON.parse(document)));
    }
    return reports;
  }
  /** Only the compiler's own version of gcov reads its files. */
  async choose() {
    const options = { cwd: this.folder, env: this.env };
    const compiler = (this.build.configuration.flags.CXX ?? "g++").split(" ");
    const ask = async (flag) => (await tryCommand([...compiler, flag], options)).stdout.trim();
    const [version, target] = [parseInt(await ask("-dumpversion")), await ask("-dumpmachine")];
    for (const name of [`${target}-gcov-${version}`, `gcov-${version}`, `${target}-gcov`])
      if (await findProgram(name, options)) return name;
    return "gcov";
  }
};
function ownFiles({ files, current_working_directory: cwd }) {
  return files.map((one) => {
    const inTree = path17.relative(cwd, path17.resolve(cwd, one.file));
    return { ...one, file: path17.join(SOURCE_FOLDER, inTree) };
  }).filter(({ file }) => file.startsWith("src/"));
}
function countsOf(report) {
  const executed = ownFiles(report).map(
    ({ file, lines }) => [file, lines.filter(({ count }) => count > 0).map((line) => line.line_number)]
  );
  return executed.filter(([, lines]) => lines.length > 0);
}

// src/coverage/run-map.ts
import { readdir as readdir4, readFile as readFile3 } from "node:fs/promises";
import path18 from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
var BLOCKS_FILE = ".blocks";
var NO_MAP = "";
var RunMap = class _RunMap {
  constructor(bits) {
    this.bits = bits;
  }
  bits;
  /** Undefined for the map of another executable. */
  static unpack(packed, { digest }) {
    if (!packed.startsWith(`${digest}:`)) return void 0;
    const bytes = Buffer.from(packed.slice(digest.length + 1), "base64");
    return new _RunMap(inflateSync(bytes, { maxOutputLength: 2 ** 24 }));
  }
  /** An exception took it along a path that no jump shows. */
  get hasThrown() {
    return this.bits[0] === 1;
  }
  has(block) {
    return ((this.bits[1 + (block >> 3)] ?? 0) & 1 << (block & 7)) !== 0;
  }
  /** Without those of initialisers, which every run executes. */
  blocksIn({ sections }) {
    const blocks = [];
    for (const { first, count, startUp } of sections)
      for (let at = 0; at < count; at++)
        if (this.has(first + at) && !startUp.includes(at)) blocks.push(first + at);
    return blocks;
  }
};
async function readRunMap(folder, layout, ranks) {
  await remove(path18.join(folder, BLOCKS_FILE));
  const names = (await unlessMissing(readdir4(folder)) ?? []).filter(
    (name) => name.startsWith(`${BLOCKS_FILE}.`)
  );
  const count = layout.objects.flatMap((one) => one.sections).reduce((n, one) => n + one.count, 0);
  const bits = new Uint8Array(1 + Math.ceil(count / 8));
  for (const name of names) {
    const record2 = await readFile3(path18.join(folder, name));
    if (record2.length !== count + 2) return NO_MAP;
    bits[0] |= record2.readUInt8(count);
    for (let block = 0; block < count; block++)
      if (record2[block]) bits[1 + (block >> 3)] |= 1 << (block & 7);
  }
  return names.length < ranks ? NO_MAP : `${layout.digest}:${deflateSync(bits).toString("base64")}`;
}
function objectsExecuted(packed, layout) {
  const map = RunMap.unpack(packed, layout);
  return map && layout.objects.flatMap((one) => map.blocksIn(one).length > 0 ? one.name : []);
}

// src/execute/reach.ts
import { isDeepStrictEqual } from "node:util";
var MOST_NAMED = 12;
var Reach = class {
  constructor(settings, specs, title) {
    this.settings = settings;
    this.specs = specs;
    this.title = title;
  }
  settings;
  specs;
  title;
  change;
  programs = /* @__PURE__ */ new Map();
  /** Undefined if the run may reach the change. */
  async spares(map, { initialConditions }) {
    const change = await (this.change ??= this.compare());
    if (!change || change.reaches(map)) return void 0;
    if (initialConditions && !await this.isSame("inits")) return void 0;
    if (initialConditions?.ring && !await this.isSame("ring")) return void 0;
    return { hasCodeChanged: change.objects.length > 0 };
  }
  async compare() {
    const { title, specs, settings } = this;
    const isSanitized = instrumentOf(specs[1]) === "address";
    const compared = await orProblem(this.compareExecutables());
    if (!title) return "reaches" in compared ? compared : void 0;
    if ("reaches" in compared) {
      const text2 = `Objects changed since ${title}: ${listSome(compared.objects, MOST_NAMED) || "none"}.`;
      settings.listen({ kind: isSanitized ? "detail" : "note", text: text2 });
      return compared;
    }
    const why = "doubt" in compared ? compared.doubt : compared.message.replace(/\.$/, "");
    const text = `No ${isSanitized ? "check of memory" : "test"} can be left out by the maps of ${title}: ${why}.`;
    return void settings.listen({ kind: "note", text });
  }
  async compareExecutables() {
    const { builds, coverage, build } = this.settings;
    const programOf = async (spec) => {
      await build(spec);
      const { product } = await builds.executable(spec) ?? {};
      const { layout } = await product?.contents() ?? {};
      if (!product || !layout || !("source" in spec)) return void 0;
      return {
        file: product.file,
        layout,
        bytesOf: (object2) => builds.executables.bytesOf(spec, object2)
      };
    };
    const [reference, head] = this.specs;
    const [other] = "source" in reference && "source" in head ? changedParts(
      { ...reference.settings, ...reference.toolchain },
      { ...head.settings, ...head.toolchain }
    ) : [];
    if (other) return { doubt: `it was built differently (${other})` };
    const [now, old] = [await programOf(head), await programOf(reference)];
    const loaded = await Promise.all(
      this.specs.map(async (spec) => (await builds.executable(spec))?.spec.libraries)
    );
    if (!isDeepStrictEqual(loaded[0], loaded[1])) return { doubt: "it loads other libraries" };
    return old && now ? coverage.compareCode(old, now) : { doubt: "the linker did not say what it linked" };
  }
  /** These programs have no maps, so any difference counts. */
  isSame(name) {
    const digestOf2 = async (spec) => (await unlessProblem(this.settings.builds.program(spec, name)))?.digest;
    return once(this.programs, name, async () => {
      const [old, now] = [await digestOf2(this.specs[0]), await digestOf2(this.specs[1])];
      return old !== void 0 && old === now;
    });
  }
};

// src/execute/known-evidence.ts
var SAME_AS_GOLD = [
  { name: "gold's own checks", passed: true, basis: "sanity" },
  { name: "same run as gold", passed: true, basis: "gold" }
];
var KnownEvidence = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  reaches = /* @__PURE__ */ new Map();
  hasSaidWhy = false;
  async of(obligation, requiresMaps = this.settings.requiresMaps) {
    const { trusts, run, seconds } = obligation;
    if (!trusts || !evidenceSpec(obligation)) return void 0;
    const gold = goldOf(obligation);
    if (gold && (gold.executedBlocks || !requiresMaps) && hasGoldsSpec(obligation) && gold.seconds <= this.settings.simulator.limitFor(seconds, run.ranks)) {
      const findings = {
        checks: SAME_AS_GOLD,
        notes: [],
        parameterChanges: [],
        fingerprint: gold.made?.fingerprint
      };
      const {
        origin: { revision },
        seconds: seconds2,
        executedBlocks: map
      } = gold;
      return {
        kind: "same as gold",
        revision,
        ending: { kind: "finished" },
        seconds: seconds2,
        findings,
        map
      };
    }
    const cached = await this.settings.evidence.find(obligation);
    return cached && trusts(cached) && (cached.map !== void 0 || !requiresMaps) ? { ...cached, kind: "cached pass" } : void 0;
  }
  /** The base's evidence, or else gold's, if the runs behind it execute nothing that the checkout changes. */
  async unreached(obligation, base) {
    const gold = goldOf(obligation);
    const references = [
      ...base ? [{ ...base, by: "base" }] : [],
      ...gold?.run ? [{ spec: gold.run.build, origin: gold.origin, by: "gold" }] : []
    ];
    for (const { spec, origin, by } of references) {
      const old = ofBuild(obligation, spec);
      const observed = await this.of(old, true);
      if (!observed?.map) continue;
      const title = `${by === "base" ? "the base" : "gold"} ${short(origin.revision)}`;
      const how = await this.spares(old, obligation.run.build, title);
      return how && { ...observed, kind: "unreached", revision: origin.revision, spared: { by, ...how } };
    }
    const text = "Some tests cannot be left out, as it is not known what they execute. A run of the base or gold with the coverage option records that.";
    if (gold && evidenceSpec(obligation) && !this.hasSaidWhy)
      this.settings.listen({ kind: "note", text });
    this.hasSaidWhy ||= gold !== void 0;
    return void 0;
  }
  /** The base's evidence as an older commit's own. It is cached, so that no later change has to build that commit. */
  async borrowed(obligation, base) {
    const { builds, evidence } = this.settings;
    const old = base && ofBuild(obligation, base.spec);
    const observed = old && await this.of(old, true);
    if (!old || !observed || !await this.spares(old, obligation.run.build)) return void 0;
    const own = { ...observed, revision: obligation.origin.revision, map: NO_MAP };
    await evidence.keep(
      obligation,
      own,
      (await builds.executable(obligation.run.build))?.libraries ?? {}
    );
    return own;
  }
  /** Undefined if a run, or one that it needs, may go otherwise on the `other` build. With a title, what differs is told. */
  async spares(old, other, title) {
    const { build } = old.run;
    const specs = [build, instrumented(other, { instrument: instrumentOf(build) })];
    const reach = once(this.reaches, keyOf(specs), () => new Reach(this.settings, specs, title));
    const { map } = await this.of(old, true) ?? {};
    const how = map ? await reach.spares(map, old.run) : void 0;
    for (const needed of how ? [old.restartOf, otherRunOf(old)] : [])
      if (needed && !await this.spares(needed, other, title)) return void 0;
    return how;
  }
};

// src/execute/observe.ts
import path20 from "node:path";

// src/coverage/counted-lines.ts
import { deflateSync as deflateSync2, inflateSync as inflateSync2 } from "node:zlib";
var MOST_BYTES = 64 * 2 ** 20;
function packLines(lines) {
  return deflateSync2(JSON.stringify(lines)).toString("base64");
}
function unpackLines(packed) {
  const json = inflateSync2(Buffer.from(packed, "base64"), { maxOutputLength: MOST_BYTES });
  return JSON.parse(json.toString());
}

// src/enzo/simulate/ignored-parameters.ts
import path19 from "node:path";
var NOT_INTERPRETED = /parameter line .*was not interpreted:\n[ \t]*([\w[\]]{1,80})/g;
var MOST_NAMED2 = 10;
async function notesOnIgnoredParameters(runFolder) {
  const log = await readHead(path19.join(runFolder, LOG_FILE), LOG_BYTES_READ);
  const names = [...new Set([...log.matchAll(NOT_INTERPRETED)].map((match) => match[1]))];
  if (names.length === 0) return [];
  return [
    `Enzo's log says that it did not interpret ${listSome(names, MOST_NAMED2)}. Check the spelling in the parameter file.`
  ];
}

// src/execute/record.ts
function describeAnswers(obligation, { fingerprint, libraries, sideFiles }) {
  const { id, origin, checks } = obligation;
  const key = answersKey(obligation);
  const made = { key, parts: keyParts(obligation), fingerprint, libraries, sideFiles };
  return { id, origin, plan: digestOfValue(checks), made };
}
function shortDigests(environment) {
  return Object.fromEntries(
    Object.entries(environment).map(([name, value]) => [name, digestOf(value).slice(0, 4)])
  );
}
function keyParts({ run: { build, launch: launch2 }, origin }) {
  return {
    source: short(origin.source),
    ...origin.settings,
    ...origin.toolchain,
    processor: launch2.processor,
    ..."recipe" in build && { "make commands": short(build.recipe) },
    launcher: short(digestOfValue(launch2.launcher)),
    ...Object.fromEntries(
      Object.entries(shortDigests(launch2.environment)).map(([name, value]) => [`$${name}`, value])
    )
  };
}
function goldAsOwn(obligation, known) {
  const [gold, database] = [goldOf(obligation), obligation.record?.database];
  if (!database || !gold?.made || known.findings?.fingerprint !== gold.made.fingerprint) return [];
  const own = describeAnswers(obligation, {
    ...gold.made,
    libraries: known.libraries ?? gold.made.libraries
  });
  return [
    { database, answers: { ...gold, ...own, executes: void 0, executedBlocks: void 0 } }
  ];
}

// src/compare/scripts/script-checks.ts
function assertionChecks({ script, assertions }) {
  return assertions.map(({ name, message, ...finding }) => ({
    ...finding,
    name: `${script.file}: ${name}`,
    basis: "script",
    message: message && `${script.file}: ${name}: ${message}`
  }));
}
function oneSided(file, name, message) {
  return { name: `${file}: ${name}`, passed: false, basis: "gold", size: "different", message };
}
function valueChecks(run, gold, whyLacking) {
  const { file } = run.script;
  const compared = run.values.map(({ name, comparison }) => {
    if (!comparison) return oneSided(file, name, whyLacking);
    const { error, passed } = comparison;
    return {
      ...comparison,
      name: `${file}: ${name}`,
      basis: "gold",
      ...passed && error === 0 ? { size: "identical" } : { measure: "worst entry" }
    };
  });
  const told = [...run.values, ...run.assertions.filter(({ passed }) => !passed)];
  const made = new Set(told.map(({ name }) => name));
  const vanished = gold.filter(({ name }) => !run.problem && !made.has(name)).map(({ name }) => oneSided(file, name, "Gold has this value, and the run did not record it."));
  return [...compared, ...vanished];
}
function lossesOf(earlier, present) {
  const was = `${earlier.script.file}, as the base has it,`;
  const asserted = present.flatMap(({ assertions }) => assertions);
  const recorded = present.flatMap(({ values }) => values);
  const lackedBy = (now) => (then) => !now.some(({ name }) => name === then.name);
  const lost = [
    ...earlier.assertions.filter(lackedBy(asserted)),
    ...earlier.values.filter(lackedBy(recorded))
  ];
  const eased = earlier.assertions.filter(
    ({ name, passed }) => !passed && asserted.some((now) => now.name === name && now.passed)
  );
  const list = (items) => items.map(({ name }) => name).join(", ");
  return [
    earlier.problem && `${was} does not run, so it is not known whether the new version checks less. ${earlier.problem.message}`,
    lost.length > 0 && `${was} made checks that no script makes now: ${list(lost)}.`,
    eased.length > 0 && `${was} fails on this run: ${list(eased)}.`
  ].filter((sentence) => typeof sentence === "string");
}

// src/execute/run-scripts.ts
var LACKING = {
  named: {
    message: "The answers do not hold this value, so it was not compared.",
    remedy: "Store the answers again with --answer-store, from a good revision with this script."
  },
  made: {
    message: "The script gave no such value on gold's run, so it was not compared.",
    remedy: `Make gold with --gold-ref. If gold's outputs cannot give the value, declare that in ${CHANGES_FOLDER}/ with up-to: any.`
  }
};
async function runScripts({ scripts: runner, listen }, obligation) {
  const { scripts, coveredScripts, earlierScripts, agrees, record: record2, folder } = obligation;
  const kept = agrees && agrees.limits !== "noise" ? readKept(goldOf(obligation)?.values) : void 0;
  const isNamed = agrees?.isNamed;
  const lacking = LACKING[isNamed ? "named" : "made"];
  const keptFor = ({ digest, file }) => kept?.find((one) => one.digest === digest) ?? kept?.find((one) => isNamed && one.file === file);
  const runs = [];
  const checks = [];
  const notes = [];
  for (const script of scripts) {
    const gold = keptFor(script);
    const ran = await runner.run(script, folder, gold?.values);
    runs.push(ran);
    if (ran.output) listen({ kind: "detail", text: `${script.file} printed:
${ran.output}` });
    checks.push(...assertionChecks(ran));
    if (kept) checks.push(...valueChecks(ran, gold?.values ?? [], lacking.message));
    notes.push(...ran.notes.map((note) => `${script.file}: ${note}`));
    if (gold?.values.length && gold.digest !== script.digest)
      notes.push(`The answers' values were recorded by another version of ${script.file}.`);
  }
  const claimed = [...scripts, ...coveredScripts].map((script) => keptFor(script)?.file);
  for (const { file, values } of isNamed ? kept ?? [] : []) {
    const message = "The answers hold this value, and the test no longer has its script.";
    if (!claimed.includes(file))
      checks.push(...values.map(({ name }) => oneSided(file, name, message)));
  }
  const problem = runs.find((ran) => ran.problem)?.problem;
  for (const script of problem ? [] : earlierScripts)
    checks.push(...lossesOf(await runner.run(script, folder), runs).map(weakeningCheck));
  for (const script of record2?.scripts ?? []) {
    const ran = await runner.run(script, folder);
    if (ran.problem) listen({ kind: "warning", text: `On gold's run, ${ran.problem.message}` });
    runs.push(ran);
  }
  const remedy = checks.some(({ message }) => message === lacking.message) ? lacking.remedy : void 0;
  return { checks, notes, problem, remedy, values: keptOf(runs) };
}

// src/execute/observe.ts
var MADE_NOW = "a new build";
var STOPPED_EARLY = "It was stopped at the first output that was seen to hold a NaN.";
async function observe(observer, planned) {
  const { runs, builds, gcovOf } = observer;
  const { run, folder, checks } = planned;
  const other = otherRunOf(planned);
  const simulation = await runs.of(planned);
  const { ending, seconds, ranks, reused, map, nans = [] } = simulation;
  const executable = await builds.executable(run.build);
  const obligation = withActualHost(planned, simulation);
  const memory = executable?.product?.sanitizer && {
    ...executable.product.sanitizer,
    ...await readMemoryReport(folder, executable.symbols)
  };
  const kind = reused ? "earlier run" : "run";
  const seen = {
    kind,
    revision: planned.origin.revision,
    ending,
    seconds,
    ranks,
    memory,
    map
  };
  if (ending.kind !== "finished") {
    const findings = nans.length > 0 ? { checks: nans, notes: [STOPPED_EARLY], parameterChanges: [] } : void 0;
    const frames = ending.kind === "crashed" && executable && await unlessProblem(executable.symbols.locate(ending.frames));
    return [{ ...seen, ending: { ...ending, ...frames && { frames } }, findings }, obligation];
  }
  if (other) await runs.finished(other);
  const counts = instrumentOf(run.build) === "coverage" ? await (await gcovOf(run.build)).counts(folder) : void 0;
  const read = checks && await readRun(observer, obligation, checks, seen);
  return [{ ...seen, lines: counts && packLines(counts), ...read }, obligation];
}
function withActualHost(obligation, simulation) {
  const { run, origin } = obligation;
  const { processor, ranks = run.ranks } = simulation;
  const actual = processor && { processor };
  return {
    ...obligation,
    run: { ...run, ranks, launch: { ...run.launch, ...actual } },
    origin: { ...origin, ranks, toolchain: { ...origin.toolchain, ...actual } }
  };
}
async function readRun(observer, obligation, plan, seen) {
  const { examiner, databases, builds, scratch } = observer;
  const { run, folder, agrees, record: record2, drawsPlots, isNew } = obligation;
  const [gold, other] = [goldOf(obligation), otherRunOf(obligation)];
  const file = record2 && agrees?.limits !== "noise" ? temporaryName(path20.join(scratch, "answers")) : void 0;
  const reference = other ? { runFolder: other.folder, isUnbroken: Boolean(run.restartFrom && !other.run.restartFrom) } : gold && { answersFile: gold.file, statistics: gold.statistics, noise: gold.noise };
  const examined = await orProblem(
    examiner.examine({
      runFolder: folder,
      plan,
      writeAnswersTo: file,
      moreSideFiles: record2?.sideFiles,
      showsFields: isNew,
      plotsBeside: drawsPlots ? observer.folder : void 0,
      compare: reference && agrees && {
        ...reference,
        strictness: agrees.limits,
        under: agrees.under,
        unconserved: agrees.unconserved
      }
    })
  );
  if ("message" in examined) {
    const problem = await namingFullDisk(examined, folder);
    if (problem.fault === "machine" || problem.fault === "gold" || isOurBug(problem))
      throw ExpectedError.of(problem);
    return { findings: { checks: [], notes: [], parameterChanges: [], problem } };
  }
  const { values, ...scripted } = await runScripts(observer, obligation);
  const ignored = isNew ? await notesOnIgnoredParameters(folder) : [];
  const findings = {
    ...examined,
    ...scripted,
    checks: [...examined.checks, ...scripted.checks],
    notes: [...examined.notes, ...scripted.notes, ...ignored],
    recorded: isNew && values ? shownValues(values) : void 0
  };
  if (!record2 || !isSound({ ...seen, findings })) return { findings };
  if (!file) {
    if (record2.database && gold && holds({ ...seen, findings }))
      await databases.add(record2.database, { ...gold, noise: findings.noise });
    return { findings };
  }
  const executable = await builds.executable(run.build);
  const { layout } = seen.map && await builds.contentsOf(run.build) || {};
  const mapped = seen.map && layout && { executedBlocks: seen.map, executes: objectsExecuted(seen.map, layout) };
  const described = describeAnswers(obligation, {
    fingerprint: examined.fingerprint,
    libraries: executable?.libraries ?? {},
    sideFiles: [...plan.sideFiles.map(({ name }) => name), ...record2.sideFiles ?? []]
  });
  const answers = { ...described, ...mapped, file, seconds: seen.seconds, values, from: MADE_NOW };
  if (!record2.database) return { findings, answers };
  await databases.add(record2.database, answers);
  await remove(file);
  return { findings };
}

// src/execute/runs.ts
import { mkdir as mkdir3, rename } from "node:fs/promises";
import path22 from "node:path";

// src/enzo/simulate/earlier-run.ts
import { readdir as readdir5 } from "node:fs/promises";
import path21 from "node:path";
async function earlierRun(folder, expected) {
  const refuse = (cause) => new UsageError(cause, "Run it without --test-only.");
  if (!await exists(folder)) throw refuse(`There is no earlier run in ${folder}.`);
  if ((await readdir5(folder)).join() === LOG_FILE)
    throw refuse(
      "The earlier run has only its log left, as after --remove-passed or a large run against gold."
    );
  const record2 = await readRunStamp(folder);
  const complete = await exists(path21.join(folder, FINISHED_FILE));
  if (!record2 && await exists(path21.join(folder, RECORD_FILE)))
    throw refuse("The earlier run was made by another version of enzo-test.");
  if (record2) {
    const { ending: ending2, seconds, processor, ranks } = record2;
    if (!ending2) throw refuse("The earlier run was interrupted.");
    if (record2.executable !== (expected.executable ?? record2.executable))
      throw refuse("The earlier run was made by another executable.");
    const differs = (part) => [record2, expected].every((side) => side[part]) && record2[part] !== expected[part];
    if (differs("source")) throw refuse("The source has changed since the earlier run.");
    if (differs("libraries")) throw refuse("A library has changed since the earlier run.");
    if (differs("ranks")) throw refuse(`The earlier run had ${record2.ranks} ranks.`);
    const limit = expected.seconds * (record2.timeMultiplier ?? Infinity);
    if (ending2.kind === "finished" && seconds > limit)
      throw refuse(`The earlier run took ${record2.seconds} s, and its limit is now ${limit} s.`);
    if (record2.inputs !== expected.inputs)
      throw refuse("The test's inputs have changed since the earlier run.");
    if (complete || ending2.kind !== "finished")
      return { ending: ending2, seconds, processor, ranks, reused: true };
  }
  if (complete) return { ending: { kind: "finished" }, seconds: 0, reused: true };
  const log = endOfLog(await readTail(path21.join(folder, LOG_FILE), 64 * 1024));
  const ending = crashOf({ message: `The earlier run has no ${FINISHED_FILE}.`, log });
  return { ending, seconds: 0, reused: true };
}

// src/plan/environment.ts
var UNHASHED = [
  /^(PATH|HOME|USER|LOGNAME|SHELL|HOSTNAME|TMPDIR|TZ|TERM|LANG|LC_\w+)$/,
  // For reaching other nodes, and for a runner to end what a job leaves behind.
  /^(SSH_AUTH_SOCK|KRB5CCNAME|XDG_RUNTIME_DIR|RUNNER_TRACKING_ID)$/,
  // For the demo's Enzo, which is written in JavaScript.
  /^NODE_OPTIONS$/,
  // The allocation that we run in, and the `module` command of run templates.
  /^(SLURM|PBS|LSB|LSF|SGE|TACC|ALPS|PALS|LMOD|BASH_FUNC)_|^MODULE/
];
var OF_LIBRARIES = /^((DY)?LD|GLIBC|MALLOC|GFORTRAN|FOR|G?OMP|KMP|MKL|OPENBLAS|HDF5|HYPRE|GRACKLE|CUDA|OPAL|ORTE|PRTE|PMIX?|HYDRA|MV2|UCX|FI|PSM\d?|HWLOC|CRAY|PE)_|(^|_)O?MPI/;
var isUnhashed = (name) => UNHASHED.some((pattern) => pattern.test(name));
var only = (env, isKept) => Object.fromEntries(Object.entries(env).filter(([name]) => isKept(name)));
function hashedEnvironment(env, named) {
  return only(
    env,
    (name) => !isUnhashed(name) && (named.includes(name) || OF_LIBRARIES.test(name))
  );
}
function unhashedEnvironment(env) {
  return only(env, isUnhashed);
}

// src/execute/nan-watch.ts
var NanWatch = class {
  constructor(examiner, folder) {
    this.examiner = examiner;
    this.folder = folder;
  }
  examiner;
  folder;
  /** The failed checks, once there are any. */
  found = [];
  seen;
  /** An output that cannot be read yet shows nothing; all are read again when the run ends. */
  look = async () => {
    const task = { runFolder: this.folder, after: this.seen };
    const newest = await this.examiner.checkNewest(task).catch(() => void 0);
    this.seen = newest?.name ?? this.seen;
    this.found = newest?.checks.filter(({ size }) => size === "not finite") ?? [];
    return this.found.length > 0;
  };
};

// src/execute/runs.ts
var Runs = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  made = /* @__PURE__ */ new Map();
  async of(obligation) {
    const [key, seconds] = [keyOf(obligation.run), secondsOf(obligation)];
    const earlier = this.made.get(obligation.folder);
    if (earlier?.key === key) {
      const run2 = await earlier.run;
      if (run2.ending.kind !== "timed-out" || seconds <= earlier.seconds) return run2;
    }
    const run = this.atItsPath(obligation);
    this.made.set(obligation.folder, { key, seconds, run });
    return run;
  }
  /** The folder of a run that another one needs. Its own evidence may have come from the cache. */
  async finished(obligation) {
    const { ending } = await this.of({ ...obligation, stopAfter: void 0 });
    if (ending.kind === "finished") return obligation.folder;
    const { message, log } = ending.problem;
    throw new ExpectedError(
      `It needs the run in ${obligation.folder}, which did not finish. ${message}`,
      "Run again.",
      { log }
    );
  }
  /** Removes all of a run but its log. */
  discard({ folder }) {
    this.made.delete(folder);
    return this.settings.simulator.discard(folder);
  }
  /** What lies at that path waits in the scratch folder meanwhile. A batch job may outlive us, so it is never moved. */
  async atItsPath(obligation) {
    const { folder, runsAt } = obligation;
    if (!runsAt || this.settings.machine.scheduler !== "local")
      return this.simulate(obligation, folder);
    const aside = temporaryName(path22.join(this.settings.scratch, "run"));
    await unlessMissing(rename(runsAt, aside));
    try {
      return await this.simulate(obligation, runsAt);
    } finally {
      await remove(folder);
      await mkdir3(path22.dirname(folder), { recursive: true });
      await unlessMissing(rename(runsAt, folder));
      await unlessMissing(rename(aside, runsAt));
    }
  }
  /** The one function that runs Enzo for a spec. */
  async simulate(obligation, folder) {
    const { builds, simulator, examiner, machine, policy, coverage, recordsMaps } = this.settings;
    const { id, run, reuse, origin, usesMpi, secondsWithNans } = obligation;
    const [executable, seconds] = [await builds.executable(run.build), secondsOf(obligation)];
    const made = {
      source: hasKnownSource(origin) ? origin.source : void 0,
      libraries: executable && keyOf(executable.spec.libraries),
      inputs: origin.inputs
    };
    if (reuse === "only the folder" || !executable) {
      const ranks = policy.ranks && run.ranks;
      return earlierRun(folder, { ...made, executable: executable?.digest, ranks, seconds });
    }
    const watch2 = obligation.stopsAtNan ? new NanWatch(examiner, folder) : void 0;
    const { product } = executable;
    const { layout } = recordsMaps && await product?.contents() || {};
    const blocks = product && layout ? [[BLOCKS_FILE, product.blocksFile]] : [];
    const simulation = await simulator.simulate({
      ...{ id, folder, seconds, secondsWithNans, usesMpi, executable },
      ranks: run.ranks,
      parameterFile: run.parameterFile,
      env: { ...unhashedEnvironment(machine.env), ...run.launch.environment },
      variables: run.variables,
      isHopeless: watch2?.look,
      restartDump: run.restartFrom?.output,
      initialConditions: run.initialConditions,
      files: [...await this.filesOf(obligation), ...blocks],
      // The executable does not tell what source the programs that make initial conditions have.
      stamp: {
        ...made,
        key: keyOf({
          ...run,
          build: executable.spec,
          programs: run.initialConditions && run.build,
          layout: layout?.digest
        })
      },
      reuse: reuse !== "nothing" && !(run.initialConditions && "foreign" in run.build)
    });
    const map = layout ? await coverage.readRunMap(folder, layout, run.ranks) : NO_MAP;
    return { ...simulation, nans: watch2?.found, map: recordsMaps ? map : void 0 };
  }
  async filesOf({
    run,
    companions,
    restartOf
  }) {
    const { inputs, builds } = this.settings;
    const { parameterFile, overrides, initialConditions: first, restartFrom } = run;
    const files = [];
    for (const [name, digest] of Object.entries({ ...companions, ...run.inputs })) {
      const more = name === parameterFile ? overrides : name === first?.inits ? first.overrides : void 0;
      files.push([name, await inputs.fileWith(digest, more)]);
    }
    if (first) files.push(["inits.exe", (await builds.program(run.build, "inits")).file]);
    if (first?.ring) files.push(["ring.exe", (await builds.program(run.build, "ring")).file]);
    if (restartOf && restartFrom) {
      const folder = await this.finished(restartOf);
      for (const name of await filesOfOutput(folder, restartFrom.output))
        files.push([name, path22.join(folder, name)]);
    }
    return files;
  }
};

// src/execute/start-order.ts
var SHARE_OF_TIME = 0.1;
function firstToRun(items, timeOf, mayFail) {
  let room = SHARE_OF_TIME * items.reduce((sum, item) => sum + timeOf(item), 0);
  return items.filter(mayFail).sort((a, b) => timeOf(a) - timeOf(b)).filter((item, at) => (room -= timeOf(item)) >= 0 || at === 0);
}
async function startOrder(builds, items, slots) {
  const changedSince = /* @__PURE__ */ new Map();
  const mayDiffer = async (obligation) => {
    const gold = goldOf(obligation);
    if (!gold?.run) return false;
    if (!gold.executes || gold.origin.inputs !== obligation.origin.inputs) return true;
    const changed = await once(
      changedSince,
      keyOf(gold.run.build),
      () => objectsEdited(builds, gold.run.build, obligation.run.build)
    );
    return gold.executes.some((object2) => changed?.has(object2) ?? true);
  };
  const likely = /* @__PURE__ */ new Set();
  for (const item of items.length > slots ? items : [])
    if (await mayDiffer(item.obligation)) likely.add(item);
  const timeOf = ({ obligation }) => obligation.expectedSeconds;
  const first = firstToRun(items, timeOf, (item) => likely.has(item));
  return [.../* @__PURE__ */ new Set([...first, ...items.toSorted((a, b) => timeOf(b) - timeOf(a))])];
}
async function objectsEdited(builds, old, now) {
  const [before, after] = [await builds.sourceOf(old), await builds.sourceOf(now)];
  const contents = await builds.contentsOf(now);
  if (!before || !after || !contents) return void 0;
  const edited = [...after.files].filter(
    ([file, { digest }]) => before.files.get(file)?.digest !== digest
  );
  return new Set(edited.flatMap(([file]) => objectsReading(contents, file)));
}

// src/execute/executor.ts
var BEGUN_A_SLOT = 8;
var Executor = class {
  constructor(settings) {
    this.settings = settings;
    this.runs = new Runs(settings);
    this.known = new KnownEvidence({ ...settings, build: (spec) => this.build(spec) });
  }
  settings;
  runs;
  known;
  gcovs = /* @__PURE__ */ new Map();
  /** The folders that a batch has kept. A later one may look into such a run again. */
  kept = /* @__PURE__ */ new Set();
  /** Tells the running batch's title again, after a build has told its own. */
  announce;
  building = /* @__PURE__ */ new Map();
  /** Reads the notes and counts of a build with counters, which is made first. */
  gcovOf = (build) => once(this.gcovs, keyOf(build), async () => {
    const { builds, machine } = this.settings;
    const [executable, tree] = [await builds.executable(build), await builds.sourceOf(build)];
    const root = executable?.product?.root;
    if (!root || !tree) throw new Error("Only a build from source has counters.");
    return this.settings.coverage.openGcov(tree, root, machine.env);
  });
  /** Follows the steps of all items side by side. It throws if Enzo does not build, or on a cancellation. */
  async follow(items, stepsOf, { title, mayRun = true, leavesOutBy, borrowsFrom, keeps, onShown }) {
    const { builds, simulator, examiner, machine, listen, signal } = this.settings;
    const shown = /* @__PURE__ */ new Map();
    const copies = [];
    const find = async (obligation) => {
      const known = await this.known.of(obligation);
      if (known) copies.push(...goldAsOwn(obligation, known));
      if (known || !mayRun) return known;
      if (obligation.checks) examiner.warmUp();
      for (const { run } of [obligation, otherRunOf(obligation) ?? obligation])
        await builds.executable(plainBuild(run.build));
      if (!obligation.trusts) return void 0;
      if (borrowsFrom) return this.known.borrowed(obligation, await borrowsFrom());
      return leavesOutBy && this.known.unreached(obligation, await leavesOutBy());
    };
    const advance = async (item, steps, last) => {
      for (let next = last ? steps.next(last) : steps.next(); ; ) {
        if (next.done) {
          shown.set(item, next.value);
          return void await onShown?.(next.value, item);
        }
        signal.throwIfAborted();
        const evidence = await find(next.value);
        if (!evidence) return next.value;
        next = steps.next(evidence);
      }
    };
    const open = /* @__PURE__ */ new Set();
    for (const item of items) {
      const steps = await stepsOf(item);
      const obligation = await advance(item, steps);
      if (obligation && mayRun) open.add({ item, steps, obligation });
    }
    for (const [database, group] of groupBy(copies, (copy) => copy.database))
      await storeAnswers(
        database,
        group.map(({ answers }) => answers)
      );
    const announce = () => {
      const work = [...open].reduce((sum, { obligation }) => sum + obligation.expectedSeconds, 0);
      if (title && open.size > 0) listen({ kind: "phase", title, steps: open.size, work });
    };
    for (const { obligation } of open) await this.build(obligation.run.build);
    const order = await startOrder(builds, [...open], simulator.slots);
    announce();
    if (title) this.announce = announce;
    const inTurn = pLimit(
      machine.scheduler === "local" ? BEGUN_A_SLOT * simulator.slots : Infinity
    );
    const started = order.map(
      (one) => inTurn(async () => {
        const ran = [];
        for (let next = one.obligation; next; ) {
          await this.build(next.run.build);
          ran.push(next);
          const evidence = await this.run(next);
          listen({ kind: "step-paused", name: next.id });
          next = await advance(one.item, one.steps, evidence);
        }
        for (const run of withNeeded(ran)) {
          if (await keeps?.(run, shown.get(one.item), one.item)) this.kept.add(run.folder);
          else if (keeps || !this.kept.has(run.folder)) await this.runs.discard(run);
        }
        open.delete(one);
        if (title)
          listen({
            kind: "progress",
            name: one.obligation.id,
            work: one.obligation.expectedSeconds
          });
      })
    );
    await Promise.allSettled(started);
    await Promise.all(started);
    return shown;
  }
  /** Makes an obligation's run, and caches its evidence. A failure is returned as evidence. */
  async run(obligation) {
    const { builds, evidence, signal, folder } = this.settings;
    try {
      const [observed, asRun] = await observe(
        { ...this.settings, runs: this.runs, gcovOf: this.gcovOf },
        obligation
      );
      const { libraries = {} } = await builds.executable(obligation.run.build) ?? {};
      await evidence.keep(asRun, observed, libraries);
      return observed;
    } catch (error) {
      signal.throwIfAborted();
      const kind = error instanceof Uncollected ? "pending" : error instanceof NoSanitizer ? "unsupported" : "error";
      return { kind, problem: await namingFullDisk(problemOf(error), folder) };
    }
  }
  /** An instrumented copy is built while nothing runs, or runs would miss their limits. A failure shows in its runs. */
  build(spec) {
    const { builds, simulator } = this.settings;
    const make2 = () => simulator.alone(() => unlessProblem(builds.executable(spec))).then(() => this.announce?.());
    return instrumentOf(spec) && once(this.building, keyOf(spec), make2);
  }
};
function withNeeded(runs) {
  const all = runs.flatMap((run) => [run, run.restartOf ?? run, otherRunOf(run) ?? run]);
  return [...new Map(all.map((run) => [run.folder, run])).values()];
}

// src/execute/input-copies.ts
import { constants as constants2 } from "node:fs";
import { copyFile as copyFile3, mkdir as mkdir4, readFile as readFile4 } from "node:fs/promises";
import path23 from "node:path";
var InputCopies = class {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  byOriginal = /* @__PURE__ */ new Map();
  byDigest = /* @__PURE__ */ new Map();
  /** Returns the copy's digest. */
  add(file) {
    return once(this.byOriginal, file, () => this.copy(file, String(this.byOriginal.size)));
  }
  /** A parameter file with further lines. Its own bytes stay as they are. */
  async fileWith(digest, overrides) {
    if (!overrides) return this.fileOf(digest);
    const text = withOverrides(await readFile4(this.fileOf(digest), "latin1"), overrides);
    const file = path23.join(this.folder, digestOf(text));
    await writeAtomically(file, Buffer.from(text, "latin1"));
    return file;
  }
  fileOf(digest) {
    return this.byDigest.get(digest);
  }
  async copy(file, name) {
    const copy = path23.join(this.folder, name);
    await mkdir4(this.folder, { recursive: true });
    await copyFile3(file, copy, constants2.COPYFILE_FICLONE);
    const digest = await digestOfFile(copy);
    this.byDigest.set(digest, copy);
    return digest;
  }
};

// src/store/answers/answer-store.ts
import { link as link2, mkdtemp as mkdtemp3 } from "node:fs/promises";
import path24 from "node:path";
var IN_STORE = "the runner's store";
var shelfPrefix = (id) => `${digestOf(id).slice(0, 12)}-`;
function labelOf(build, tests) {
  const keys = tests.map(({ id, key }) => `${id} ${key}`).sort();
  return { build: keyOf(build).slice(0, 24), tests: keyOf(keys).slice(0, 12) };
}
var AnswerStore = class {
  constructor(store, places, libraries, scratch, listen) {
    this.store = store;
    this.places = places;
    this.libraries = libraries;
    this.scratch = scratch;
    this.listen = listen;
  }
  store;
  places;
  libraries;
  scratch;
  listen;
  /** The answers, all of one `build`, that exist already, by test id. */
  async find(build, wanted) {
    const found = /* @__PURE__ */ new Map();
    const missing = () => wanted.filter(({ id, suffice = () => true }) => !found.has(id) || !suffice(found.get(id)));
    const takeFrom = async (folder, from, tests) => {
      const fits = async (id, { made }) => tests.some((one) => one.id === id && one.key === made?.key) && (await this.libraries.changed(made.libraries)).length === 0;
      const better = (await this.take(folder, from, fits)).filter(
        (answers) => !found.has(answers.id) || tests.find(({ id }) => id === answers.id).suffice?.(answers)
      );
      for (const answers of better) found.set(answers.id, answers);
      return better;
    };
    for (const one of wanted) {
      const folder = await this.store.find("answers", shelfPrefix(one.id) + one.key);
      if (folder) await takeFrom(folder, IN_STORE, [one]);
    }
    for (const place of this.places) {
      if (missing().length === 0) break;
      await this.warnOnError(`Gold could not be read from ${place.name}`, async () => {
        for await (const folder of place.fetch(labelOf(build, wanted), await this.newFolder())) {
          await this.keep(await takeFrom(folder, place.name, missing()));
          if (missing().length === 0) break;
        }
      });
    }
    return found;
  }
  /** The answers that were last kept for these tests, whatever their key. They are never gold. */
  async previous(ids) {
    const found = [];
    const isAsked = (id) => Promise.resolve(ids.includes(id));
    for (const id of ids) {
      const [folder] = await this.store.findAll("answers", shelfPrefix(id));
      if (folder) found.push(...await this.take(folder, IN_STORE, isAsked, false));
    }
    for (const place of this.places) {
      if (found.length > 0 || ids.length === 0) break;
      const folder = await place.newest?.(await this.newFolder()).catch(() => void 0);
      if (folder) found.push(...await this.take(folder, place.name, isAsked, false));
    }
    return found;
  }
  /** The objects that tests executed when their answers were last kept here, where that is known. */
  async maps(ids) {
    const maps = /* @__PURE__ */ new Map();
    for (const id of ids) {
      const [folder] = await this.store.findAll("answers", shelfPrefix(id));
      const entry = folder ? (await unlessProblem(readManifest(folder)))?.tests[id] : void 0;
      const map = entry?.executes;
      if (map) maps.set(id, map);
    }
    return maps;
  }
  /** Answers that are there already may have noise or coverage, so `replace` can be turned off. */
  async keep(answers, { replace = true } = {}) {
    for (const item of answers) {
      const name = shelfPrefix(item.id) + item.made.key;
      if (replace || !await this.store.find("answers", name))
        await this.store.keep("answers", name, (folder) => storeAnswers(folder, [item]));
    }
  }
  /** Saves the answers of one build in each remote cache that did not supply them all. */
  async publish(build, answers) {
    const lacking = this.places.filter(
      (place) => place.keep && answers.some(({ from }) => from !== place.name)
    );
    if (lacking.length === 0) return;
    const folder = await this.newFolder();
    await storeAnswers(folder, answers);
    const keys = answers.map(({ id, made }) => ({ id, key: made.key }));
    for (const place of lacking) {
      await this.warnOnError(
        `Gold could not be saved to ${place.name}`,
        () => place.keep(labelOf(build, keys), folder)
      );
    }
  }
  /** Whatever a database is called, only a test that `fits` and matches its digest is taken. */
  async take(folder, from, fits, warns = true) {
    const taken = [];
    const attempt = (work) => this.warnOnError(warns ? `Answers in ${from} cannot be used` : void 0, work);
    await attempt(async () => {
      for (const [id, entry] of Object.entries((await readManifest(folder)).tests)) {
        if (!await fits(id, entry)) continue;
        await attempt(async () => {
          const file = path24.join(this.scratch, `${entry.sha256}.h5`);
          const stored = await verifiedAnswers(folder, id, entry);
          if (!await exists(file))
            await link2(stored, file).catch(() => copyAtomically(stored, file));
          taken.push({ ...entry, id, file, from });
        });
      }
    });
    return taken;
  }
  newFolder() {
    return mkdtemp3(path24.join(this.scratch, "answers-"));
  }
  /** Gold can always be made again, so trouble in keeping it costs time and never the verdict. */
  async warnOnError(what, work) {
    try {
      await work();
    } catch (error) {
      if (what) this.listen({ kind: "warning", text: `${what}: ${messageOf(error)}` });
    }
  }
};

// src/store/answers/gathering-store.ts
var GatheringStore = class {
  waiting = /* @__PURE__ */ new Map();
  latest = Promise.resolve();
  async add(folder, item) {
    const round = this.waiting.get(folder) ?? this.newRound(folder);
    round.items.push(item);
    await round.stored.catch((error) => {
      if (round.items.length === 1) throw error;
      return storeAnswers(folder, [item]);
    });
  }
  newRound(folder) {
    const items = [];
    const stored = this.latest.then(() => {
      this.waiting.delete(folder);
      return storeAnswers(folder, items);
    });
    this.latest = stored.catch(() => void 0);
    this.waiting.set(folder, { items, stored });
    return { items, stored };
  }
};

// src/store/store.ts
import { access, constants as constants3, mkdir as mkdir5, readdir as readdir6, rename as rename2, utimes, writeFile as writeFile2 } from "node:fs/promises";
import path25 from "node:path";
var SHELVES = ["answers", "executables", "objects", "records", "downloads"];
var OURS = /^(([a-z]+-)?[0-9a-f]{64}|[0-9a-f]{12}-[0-9a-f]{24,64}|[0-9a-f]{24}-[0-9a-f]{8})(\.[0-9a-f]{12}\.tmp)?$/i;
var ABANDONED_MILLISECONDS = 6 * 36e5;
var Store = class {
  /** Reads from all `roots`, and writes to the first alone. */
  constructor(roots, warn) {
    this.roots = roots;
    this.warn = warn;
  }
  roots;
  warn;
  grown = false;
  warned = false;
  async find(shelf, name) {
    for (const root of this.roots) {
      const entry = path25.join(root, shelf, name);
      if (!await exists(entry).catch(() => false)) continue;
      if (root === this.roots[0])
        await utimes(entry, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()).catch(() => void 0);
      return entry;
    }
    return void 0;
  }
  /** The entries whose names start with a prefix, last used first. */
  async findAll(shelf, prefix) {
    const entries = (await Promise.all(this.roots.map((root) => entriesOf(root, shelf, prefix).catch(() => [])))).flat();
    return entries.filter(({ file }) => !file.endsWith(".tmp")).sort((a, b) => b.used - a.used).map(({ file }) => file);
  }
  /** `write` makes the entry at the path that it is given. A store that cannot be written only warns. */
  async keep(shelf, name, write) {
    const entry = path25.join(this.roots[0], shelf, name);
    const temporary = temporaryName(entry);
    try {
      await mkdir5(path25.dirname(entry), { recursive: true });
      await write(temporary);
      if ((await statIfThere(entry))?.isDirectory()) await discard(entry);
      await rename2(temporary, entry);
      this.grown = true;
    } catch (error) {
      const anotherJobWasFirst = errorCode(error) === "ENOTEMPTY";
      if (!anotherJobWasFirst && !this.warned) {
        this.warned = true;
        this.warn(
          `The store cannot be written, so later runs will repeat work: ${messageOf(error)}`
        );
      }
      await remove(temporary).catch(() => void 0);
    }
  }
  /** A small piece of data. One that is damaged, or of another shape, is a miss. */
  async findRecord(name, schema) {
    const entry = await this.find("records", name);
    return entry ? readRecord(entry, schema) : void 0;
  }
  keepRecord(name, value) {
    return this.keep("records", name, (file) => writeFile2(file, JSON.stringify(value)));
  }
  /** A folder for work that later runs go on with, and that the store's size leaves out. Undefined if it cannot be written. */
  async workFolder(name) {
    const folder = path25.join(this.roots[0], name);
    return mkdir5(folder, { recursive: true }).then(() => access(folder, constants3.W_OK)).then(
      () => folder,
      () => void 0
    );
  }
  async forget(shelf, name) {
    await remove(path25.join(this.roots[0], shelf, name)).catch(() => void 0);
  }
  /** Removes the least recently used entries until the rest fit. */
  async shrinkTo(bytes) {
    if (!this.grown) return;
    const entries = (await Promise.all(SHELVES.map((shelf) => entriesOf(this.roots[0], shelf, "")))).flat();
    let total = 0;
    for (const { file, used, size } of entries.sort((a, b) => b.used - a.used)) {
      if (file.endsWith(".tmp")) {
        if (Date.now() - used > ABANDONED_MILLISECONDS) await remove(file);
        continue;
      }
      total += size ?? await sizeOfFolder(file);
      if (total > bytes) await discard(file);
    }
  }
};
async function entriesOf(root, shelf, prefix) {
  const names = await unlessMissing(readdir6(path25.join(root, shelf))) ?? [];
  const entries = await Promise.all(
    names.filter((name) => name.startsWith(prefix) && OURS.test(name)).map(async (name) => {
      const file = path25.join(root, shelf, name);
      const status = await statIfThere(file);
      return status ? [{ file, used: status.mtimeMs, size: status.isFile() ? status.size : void 0 }] : [];
    })
  );
  return entries.flat();
}
async function discard(entry) {
  const aside = temporaryName(entry);
  await unlessMissing(rename2(entry, aside));
  await remove(aside);
}

// src/commands/gold/committed-tests.ts
import { mkdtemp as mkdtemp4 } from "node:fs/promises";
import path26 from "node:path";
var CommittedTests = class {
  constructor(checkout, scratch) {
    this.checkout = checkout;
    this.scratch = scratch;
  }
  checkout;
  scratch;
  folders = /* @__PURE__ */ new Map();
  at(commit) {
    return once(this.folders, commit, () => this.read(commit));
  }
  async read(commit) {
    const root = await mkdtemp4(path26.join(this.scratch, "tests-"));
    await exportFolder(requireHistory(this.checkout), commit, root, "run");
    return { root, catalog: await readCatalog(root) };
  }
};

// src/coverage/code/code-change.ts
import { readFile as readFile5 } from "node:fs/promises";

// src/coverage/code/compared-object.ts
var ComparedObject = class {
  constructor(linked, elf, disassemble) {
    this.linked = linked;
    this.elf = elf;
    this.disassemble = disassemble;
  }
  linked;
  elf;
  disassemble;
  decoded;
  contents = /* @__PURE__ */ new Map();
  get code() {
    return (this.decoded ??= { code: this.disassemble(this.elf) }).code;
  }
  /** What it defines for other objects, as far as the linker has kept that. */
  get definitions() {
    return this.elf.symbols.filter(
      ({ binding, isDefined, section }) => binding !== "local" && isDefined && !this.linked.discarded.includes(section?.name ?? "")
    );
  }
  ofInstruction(instruction) {
    return once(this.contents, instruction, () => {
      const { section, offset, end, branch, distanceAt, relocations } = instruction;
      const bytes = Buffer.from(section.bytes.subarray(offset, end));
      if (distanceAt !== void 0) bytes.fill(0, distanceAt, distanceAt + 4);
      const isFileName = instruction.next?.relocations[0]?.symbol.name === "__asan_before_dynamic_init";
      const named = relocations.filter(
        (one) => !isOwnCode(one) && !(isFileName && one.symbol.section?.isWritable === false)
      );
      const targets = named.map((one) => ({ ...this.targetOf(one), at: end - one.offset }));
      const parts = targets.map(({ at, digest }) => `${at} ${digest}`);
      return {
        digest: [branch ?? `${bytes.toString("hex")}h`, ...parts].join(),
        pointers: targets.flatMap(({ pointers }) => pointers)
      };
    });
  }
  ofVariable({ section, offset, size }) {
    if (!section) return { digest: `common ${offset} ${size}`, pointers: [] };
    const own = section.relocations.filter(
      (one) => one.offset >= offset && one.offset < offset + size
    );
    const targets = own.map((one) => ({ ...this.targetOf(one), at: one.offset - offset }));
    const bytes = digestOf(section.bytes.subarray(offset, offset + size));
    return {
      digest: digestOfValue([
        size,
        section.isWritable,
        bytes,
        targets.map((one) => [one.at, one.digest])
      ]),
      pointers: targets.flatMap(({ pointers }) => pointers)
    };
  }
  /** A section with all of this object's data that it points to. */
  ofSection(start2) {
    return once(this.contents, start2, () => {
      const reached = /* @__PURE__ */ new Set([start2]);
      const pointers = [];
      const parts = [];
      for (const section of reached) {
        const targets = section.relocations.map((relocation) => {
          const target = this.targetOf(relocation, (further) => {
            reached.add(further);
            return { digest: String([...reached].indexOf(further)), pointers: [] };
          });
          pointers.push(...target.pointers);
          return [relocation.offset, target.digest];
        });
        const skipped = this.ownStartOf(section);
        const variables = this.elf.symbols.flatMap(
          (one) => one.section === section && one.size > 0 && one.offset >= skipped ? [[one.offset - skipped, one.size]] : []
        );
        const owner = section.isWritable && [this.linked.name, section.name];
        parts.push([owner, section.size - skipped, digestOf(section.bytes), variables, targets]);
      }
      return { digest: digestOfValue(parts), pointers };
    });
  }
  /**
   * A reference to a file's own data names only a section and an offset, which may lie outside the
   * variable that is meant, as with an array that counts from 1. So it stands for the whole section.
   */
  targetOf(relocation, ofSection = (section) => this.ofSection(section)) {
    const { symbol, addend, type } = relocation;
    const { section } = symbol;
    if (isOwnCode(relocation)) return { digest: `${type} code`, pointers: [relocation] };
    if (symbol.binding !== "local" || !section)
      return {
        digest: `${type} ${symbol.name} ${symbol.binding === "local" ? symbol.offset : ""} ${addend}`,
        pointers: []
      };
    const isNamed = symbol.kind !== "section";
    if (section.pieces && (isNamed || !isRelative(relocation))) {
      const start2 = isNamed ? symbol.offset : addend;
      const end = section.pieces === "strings" ? section.bytes.indexOf(0, start2) : start2 + section.pieces;
      const piece = section.bytes.toString("hex", start2, end);
      return { digest: `${type} '${piece}' ${isNamed ? addend : 0}`, pointers: [] };
    }
    const { digest, pointers } = ofSection(section);
    return {
      digest: `${type} ${digest} ${symbol.offset + addend - this.ownStartOf(section)}`,
      pointers
    };
  }
  /** A new global that starts at zero moves the file's own such variables, and changes nothing else. */
  ownStartOf(section) {
    if (section.bytes.length > 0) return 0;
    const own = this.elf.symbols.filter(
      (one) => one.section === section && one.binding === "local" && one.size > 0
    );
    return own.length > 0 ? Math.min(...own.map(({ offset }) => offset)) : 0;
  }
};

// src/coverage/code/start-up.ts
var PLAIN_DATA = /^\.(l?rodata|[lt]?data|[lt]?bss|note)\b/;
var OF_IOSTREAM = /^(_ZNSt8ios_base4Init|__cxa_atexit$|__dso_handle$|_GLOBAL_OFFSET_TABLE_$|__asan_(before|after)_dynamic_init$)/;
var IOSTREAM_VARIABLE = "_ZStL8__ioinit";
function startUpOf(object2) {
  const { elf, linked } = object2;
  const harmless = /* @__PURE__ */ new Set();
  const sections = elf.sections.filter((section) => {
    const { name, isCode: isCode2, size, relocations } = section;
    if (isCode2) return /^\.(init|fini)$/.test(name);
    if (size === 0 || PLAIN_DATA.test(name) || OF_EXCEPTIONS.test(name)) return false;
    if (!/^\.(init|fini)_array/.test(name)) return true;
    const functions = relocations.map((pointer) => {
      const { symbol, addend } = pointer;
      const entry = isOwnCode(pointer) && object2.code?.at(symbol.section, symbol.offset + addend);
      return entry ? harmlessCodeFrom(object2, entry) : void 0;
    });
    if (!functions.every((code) => code !== void 0)) return true;
    for (const { section: section2, block } of functions.flat()) {
      const placed = linked.sections.find((one) => one.name === section2.name);
      if (placed) harmless.add(placed.first + block);
    }
    return false;
  });
  return { sections, harmless };
}
function harmlessCodeFrom({ elf }, entry) {
  const reached = /* @__PURE__ */ new Set([entry]);
  for (const { next, target } of reached)
    for (const further of [next, target]) if (further) reached.add(further);
  const isAt = (pattern, section, offset) => elf.symbols.some(
    (one) => one.section === section && one.offset === offset && one.name.match(pattern)
  );
  const isHarmless = isAt(OF_THE_SANITIZER, entry.section, entry.offset) || [...reached].every(
    (instruction) => instruction.isSimple && instruction.relocations.every((relocation) => {
      const { name, binding, section } = relocation.symbol;
      if (binding !== "local") return OF_IOSTREAM.test(name);
      return !section?.isWritable || isAt(IOSTREAM_VARIABLE, section, offsetMeant(relocation, instruction));
    })
  );
  return isHarmless ? [...reached] : void 0;
}

// src/coverage/code/walk.ts
var MOST_IDLE_STEPS = 1e3;
var Walk = class {
  constructor(map) {
    this.map = map;
  }
  map;
  paired = /* @__PURE__ */ new Map();
  visited = /* @__PURE__ */ new Set();
  firsts = /* @__PURE__ */ new Map();
  /** Whether a function does the same. There may be no new one, if the run never entered it. */
  agreesFrom(old, symbol, now) {
    const entryOf2 = (object2, { section, offset }) => section && object2.code?.at(section, offset);
    const entry = entryOf2(old, symbol);
    if (!entry || !this.wasExecuted(old, entry)) return true;
    return now !== void 0 && this.follow([old, now[0]], [[entry, entryOf2(...now)]]);
  }
  /** Whether the code that two equal pieces of data point to does the same. */
  agreesBehind(objects, contents) {
    return this.follow(objects, pairsOf(objects, contents));
  }
  /** Whether the walk has come to every block that the run executed, apart from the `excused`. */
  hasCovered({ linked }, excused) {
    return linked.sections.every(({ first, count }) => {
      for (let block = first; block < first + count; block++)
        if (this.map.has(block) && !this.visited.has(block) && !excused.has(block)) return false;
      return true;
    });
  }
  follow(objects, open) {
    const [old, now] = objects;
    const followed = /* @__PURE__ */ new Set();
    for (let pair = open.pop(); pair; pair = open.pop()) {
      const before = skipIdle(pair[0], (one) => this.visit(old, one));
      if (!before) continue;
      const after = skipIdle(pair[1], () => true);
      const partners = once(this.paired, before, () => /* @__PURE__ */ new Set());
      if (partners.has(after)) continue;
      partners.add(after);
      if (!after || !before.target !== !after.target) return false;
      const contents = [old.ofInstruction(before), now.ofInstruction(after)];
      const { digest, pointers } = contents[0];
      if (digest !== contents[1].digest) return false;
      open.push([before.next, after.next], [before.target, after.target]);
      if (pointers.length === 0 || followed.has(digest)) continue;
      followed.add(digest);
      open.push(...pairsOf(objects, contents));
    }
    return true;
  }
  visit(object2, instruction) {
    const block = this.blockOf(object2, instruction);
    return block !== void 0 && this.map.has(block) && Boolean(this.visited.add(block));
  }
  wasExecuted(object2, instruction) {
    const block = this.blockOf(object2, instruction);
    return block !== void 0 && this.map.has(block);
  }
  blockOf({ linked }, { section, block }) {
    const first = once(
      this.firsts,
      section,
      () => linked.sections.find(({ name }) => name === section.name)?.first
    );
    return first === void 0 ? void 0 : first + block;
  }
};
function skipIdle(start2, mayEnter) {
  let at = start2;
  for (let step = 0; at && mayEnter(at); step++) {
    if (!at.isIdle || step === MOST_IDLE_STEPS) return at;
    at = at.next ?? at.target;
  }
  return void 0;
}
function pairsOf([old, now], [before, after]) {
  return before.pointers.flatMap((pointer, index) => {
    const at = ({ code }, { symbol, addend } = pointer, distance2 = 0) => symbol.section && code?.at(symbol.section, symbol.offset + addend - distance2);
    return (old.code?.pointers.get(pointer) ?? []).map(
      (distance2) => [at(old, pointer, distance2), at(now, after.pointers[index], distance2)]
    );
  });
}

// src/coverage/code/code-change.ts
async function compareCode(...programs) {
  const [{ layout: before }, { layout: after }] = programs;
  const describe = ({ name, code, discarded }) => [name, code, ...discarded].join();
  const without = (own, other) => {
    const same = new Set(other.objects.map(describe));
    return own.objects.filter((object2) => !same.has(describe(object2)));
  };
  const orderOf = (own, other) => {
    const names = new Set(other.objects.map(({ name }) => name));
    return own.objects.flatMap(({ name }) => names.has(name) ? name : []).join();
  };
  if (before.link !== after.link || orderOf(before, after) !== orderOf(after, before))
    return { doubt: "it was linked differently" };
  const differing = [without(before, after), without(after, before)];
  const disassemble = await loadDisassembler();
  const [old, now] = [[], []];
  for (const [side, objects] of [old, now].entries()) {
    for (const object2 of differing[side]) {
      const bytes = await programs[side].bytesOf(object2);
      const elf = bytes && readElf(bytes);
      if (!elf) return { doubt: `${object2.name} is no longer in the store` };
      objects.push(new ComparedObject(object2, elf, disassemble));
    }
  }
  const change = new Change(before, old, now);
  const doubt = change.changedVariable() ?? await nameInDoubt(programs, change.definitions);
  return doubt ? { doubt } : change;
}
var Change = class {
  constructor(layout, old, now) {
    this.layout = layout;
    this.old = old;
    this.now = now;
    this.objects = [...new Set([...now, ...old].map(({ linked }) => linked.name))];
    this.definitions = [definitionsOf(old), definitionsOf(now)];
  }
  layout;
  old;
  now;
  objects;
  definitions;
  /** The variables that point to code, such as tables of virtual functions. */
  tables = [];
  startUps = /* @__PURE__ */ new Map();
  /** Most runs execute the same blocks of these objects. */
  verdicts = /* @__PURE__ */ new Map();
  /** Any code may read a variable that has a name outside its file. */
  changedVariable() {
    for (const [key, olds] of this.definitions[0]) {
      const news = this.definitions[1].get(key);
      for (const [at, [object2, symbol]] of news ? olds.entries() : []) {
        const [partner, other] = news?.length === olds.length && news[at] || [];
        const doubt = `${object2.linked.name} has changed data that other files can read (${symbol.name})`;
        if (!partner || !other || isCode(symbol) !== isCode(other)) return doubt;
        if (isCode(symbol)) continue;
        const contents = [object2.ofVariable(symbol), partner.ofVariable(other)];
        if (contents[0].digest !== contents[1].digest) return doubt;
        if (contents[0].pointers.length > 0) this.tables.push([[object2, partner], contents]);
      }
    }
    return void 0;
  }
  reaches(packed) {
    const map = RunMap.unpack(packed, this.layout);
    if (!map) return true;
    const executed = this.old.flatMap(({ linked }) => map.blocksIn(linked));
    if (map.hasThrown && executed.length > 0) return true;
    const startUp = this.old.flatMap(
      ({ linked }) => linked.sections.flatMap(({ first, startUp: startUp2 }) => startUp2.map((at) => map.has(first + at)))
    );
    return once(this.verdicts, [executed, startUp].join(), () => !this.agrees(new Walk(map)));
  }
  agrees(walk) {
    const functionsAgree = [...this.definitions[0]].every(
      ([key, olds]) => olds.every(([object2, symbol], at) => {
        if (!isCode(symbol)) return true;
        return isMapped(object2) && walk.agreesFrom(object2, symbol, this.definitions[1].get(key)?.[at]);
      })
    );
    return functionsAgree && this.tables.every(([objects, contents]) => walk.agreesBehind(objects, contents)) && this.objects.every((name) => this.startsAlike(name, walk)) && this.old.every((one) => isMapped(one) && walk.hasCovered(one, this.startUpOf(one).harmless));
  }
  startsAlike(name, walk) {
    const [old, now] = [this.old, this.now].map(
      (side) => side.find((one) => one.linked.name === name)
    );
    const [before = [], after = []] = [old, now].map((one) => one && this.startUpOf(one).sections);
    if (!old || !now || before.length !== after.length) return before.length + after.length === 0;
    return before.every((section, at) => {
      const contents = [old.ofSection(section), now.ofSection(after[at])];
      return section.name === after[at].name && contents[0].digest === contents[1].digest && walk.agreesBehind([old, now], contents);
    });
  }
  startUpOf(object2) {
    return once(this.startUps, object2, () => startUpOf(object2));
  }
};
var isCode = ({ section }) => section?.isCode === true;
function isMapped({ code, linked }) {
  const counts = new Map([...code?.blocks ?? []].map(([{ name }, { length }]) => [name, length]));
  const isPlaced = linked.sections.length > 0 || counts.size === 0;
  return code !== void 0 && isPlaced && linked.sections.every(({ name, count }) => counts.get(name) === count);
}
function definitionsOf(objects) {
  return groupBy(
    objects.flatMap((object2) => object2.definitions.map((symbol) => [object2, symbol])),
    ([, { name, binding }]) => `${name} ${binding}`
  );
}
async function nameInDoubt(programs, definitions) {
  const own = definitions.map(
    (side, at) => [...side].flatMap(([key, [first]]) => definitions[1 - at].has(key) ? [] : first[1].name)
  );
  if (own.flat().length === 0) return void 0;
  const [old, now] = await Promise.all(
    programs.map(async ({ file }) => readElf(await readFile5(file)))
  );
  if (!old || !now) return "the executable has no symbols";
  const namesOf = (symbols) => symbols.map(({ name: name2 }) => name2.replace(/@.*/, ""));
  const [removed, added] = [
    new Set(namesOf([...now.symbols, ...old.dynamicSymbols])),
    new Set(namesOf([...old.symbols, ...now.dynamicSymbols]))
  ];
  const name = own[0].find((one) => removed.has(one)) ?? own[1].find((one) => added.has(one));
  return name && `${name} was added or removed, and other code or a library has that name too`;
}

// src/enzo/build/make.ts
import { writeFile as writeFile3 } from "node:fs/promises";
import path27 from "node:path";
import { StringDecoder } from "node:string_decoder";
var MOST_OUTPUT_KEPT = 4e6;
var ADDITIONS = "enzo-test.mk";
async function make(root, product, { folder, rules, goals }, { env, jobs, signal, listen }) {
  const cwd = path27.join(root, folder);
  await writeFile3(path27.join(cwd, ADDITIONS), `${rules.join("\n")}
${GOAL}: ${goals.join(" ")}
`);
  const makefiles = ["-f", "Makefile", "-f", ADDITIONS];
  const command = ["make", `-j${jobs}`, ...WITHOUT_MAKEDEPEND, ...makefiles, GOAL];
  listen({ kind: "detail", text: `In ${cwd}: ${shellCommand(command)}` });
  const decoder = new StringDecoder();
  let output = "";
  let unfinished = "";
  const { code } = await runLongCommand(command, {
    cwd,
    env: makeEnvironment(root, env),
    signal,
    onOutput: (chunk) => {
      const text = decoder.write(chunk);
      output = (output + text).slice(-MOST_OUTPUT_KEPT);
      const lines = (unfinished + text).split("\n");
      unfinished = lines.pop().slice(0, 1e3);
      for (const line of lines.filter(
        (candidate) => candidate.startsWith("Compiling ") && !isPreamble(candidate)
      )) {
        listen({ kind: "progress", name: line.slice("Compiling ".length), work: 1 });
      }
    }
  });
  const succeeded = code === 0 && !signal.aborted && !/^Failed!/m.test(output) && await exists(path27.join(cwd, product));
  if (!succeeded) await remove(path27.join(cwd, product));
  signal.throwIfAborted();
  return { succeeded, output };
}

// src/enzo/build/tools.ts
var BUILD_TOOLS = {
  configure,
  readConfiguration,
  readRecipe,
  fingerprintToolchain,
  probeCompilers,
  make,
  readLink,
  sharedLibraries
};

// src/execute/workers/workers.ts
var import_workerpool = __toESM(require_src(), 1);
var MOST_THREADS = 8;
var BACKLOG = { tasks: 4, milliseconds: 2e3 };
var Workers = class {
  constructor(signal) {
    this.signal = signal;
    signal.addEventListener("abort", () => void this.close(), { once: true });
  }
  signal;
  threads = hasLowMemoryOption() ? 1 : Math.min(allowedCores(), MOST_THREADS);
  limit = pLimit(1);
  pool = import_workerpool.default.pool(packageFile("dist", "worker.js"), {
    workerType: "thread",
    maxWorkers: this.threads
  });
  isClosed = false;
  isWarm = false;
  /** Starts the first thread, so that it loads while Enzo is built or runs. A failure shows at its first real task. */
  warmUp() {
    if (!this.isWarm) this.inTurn("warmUp", void 0).catch(() => void 0);
    this.isWarm = true;
  }
  examine(task) {
    return this.ask("examine", task, task.runFolder);
  }
  checkNewest(task) {
    return this.ask("checkNewest", task, task.runFolder);
  }
  compareAnswers(task) {
    return this.ask("compareAnswers", task, task.files.join(" and "));
  }
  portableOf(answersFile) {
    return this.ask("portableOf", answersFile, answersFile);
  }
  async close() {
    this.isClosed = true;
    await this.pool.terminate(true);
  }
  async ask(method, task, reading) {
    const reply = await this.inTurn(method, task).catch((error) => {
      this.signal.throwIfAborted();
      throw new MachineError(
        `The thread that read ${reading} died: ${messageOf(error).split("\n")[0]}`,
        "It may have run out of memory."
      );
    });
    if ("value" in reply) return reply.value;
    throw ExpectedError.of(reply.problem);
  }
  inTurn(method, task) {
    const useAllThreads = () => void (this.limit.concurrency = this.threads);
    const patience = setTimeout(useAllThreads, BACKLOG.milliseconds);
    const reply = this.limit(async () => {
      clearTimeout(patience);
      if (this.isClosed) throw new Error("The threads are closed.");
      return await this.pool.exec(method, [task]);
    });
    if (this.limit.pendingCount >= BACKLOG.tasks) useAllThreads();
    return reply;
  }
};

// src/commands/host.ts
var REAL_TOOLS = {
  openCheckout,
  loadMachine,
  build: BUILD_TOOLS,
  coverage: { compareCode, readRunMap, openGcov: (...words) => new Gcov(...words) },
  startExaminer: (signal) => new Workers(signal),
  async digestProgram() {
    const files = await listFiles(packageFile("dist"));
    return digestOfValue(
      await Promise.all(files.map((file) => digestOfFile(packageFile("dist", file))))
    );
  }
};
var toolsOf = ({ tools }) => tools ?? REAL_TOOLS;

// src/commands/kept-runs.ts
import { readdir as readdir7 } from "node:fs/promises";
import path28 from "node:path";
var MOST_BYTES2 = 1e9;
var LIST_FILE = ".kept-runs.json";
var listSchema = external_exports.record(external_exports.string(), external_exports.object({ bytes: external_exports.number(), time: external_exports.number() }));
var KeptRuns = class {
  constructor(folder, removesPassed) {
    this.folder = folder;
    this.removesPassed = removesPassed;
  }
  folder;
  removesPassed;
  listed = {};
  unbounded = /* @__PURE__ */ new Set();
  greenBytes = 0;
  /** For a run that a later command may check again, as with --test-only. */
  keepsForLater({ folder, checks }, isRed) {
    this.unbounded.add(path28.relative(this.folder, folder));
    return isRed || !checks || !this.removesPassed;
  }
  /** For a run that only people may want to open. */
  async keepsToOpen({ folder }, isRed) {
    if (!isRed && (this.removesPassed || this.greenBytes > MOST_BYTES2)) return false;
    const bytes = await sizeOfFolder(folder);
    if (!isRed && this.greenBytes + bytes > MOST_BYTES2) return false;
    if (!isRed) this.greenBytes += bytes;
    this.listed[path28.relative(this.folder, folder)] = { bytes, time: Date.now() };
    return true;
  }
  /** Removes the oldest outputs of earlier commands until the rest fit. */
  async removeOldest() {
    if (this.unbounded.size + Object.keys(this.listed).length === 0) return;
    const output = path28.dirname(this.folder);
    const lists = /* @__PURE__ */ new Map();
    for (const folder of (await readdir7(output)).map((name) => path28.join(output, name))) {
      const isInUse = folder !== this.folder && await exists(`${folder}.lock`);
      const isLink = path28.basename(folder) === LATEST_LINK;
      const list = !isInUse && !isLink && await readRecord(path28.join(folder, LIST_FILE), listSchema);
      if (list) lists.set(folder, list);
    }
    const own = lists.get(this.folder) ?? {};
    for (const name of [...this.unbounded, ...Object.keys(this.listed)]) delete own[name];
    const earlier = [...lists].flatMap(
      ([folder, list]) => Object.entries(list).map(([name, entry]) => ({ ...entry, name, folder, list }))
    );
    let total = 0;
    const changed = /* @__PURE__ */ new Map([[this.folder, own]]);
    for (const { bytes, name, folder, list } of earlier.sort((a, b) => b.time - a.time)) {
      if ((total += bytes) <= MOST_BYTES2 || name.includes("..")) continue;
      await removeOutputs(path28.join(folder, name));
      delete list[name];
      changed.set(folder, list);
    }
    Object.assign(own, this.listed);
    for (const [folder, list] of changed) await writeJson(path28.join(folder, LIST_FILE), list);
  }
};

// src/commands/engine.ts
async function withEngine(session, work) {
  const { request, host, checkout, machine, folder, listen } = session;
  const { goal, policy, site } = request;
  const { signal, cache, places = [], trusted = true } = host;
  const tools = toolsOf(host);
  const scratch = path29.join(folder, ".scratch");
  await remove(scratch);
  await mkdir6(scratch, { recursive: true });
  const store = new Store(
    trusted ? [site.store] : [path29.join(scratch, "store"), site.store],
    (text) => listen({ kind: "warning", text })
  );
  const common = { store, scratch, signal, listen };
  const libraries = new OutsideFiles();
  const examiner = tools.startExaminer(signal);
  const simulator = new Simulator({
    ...common,
    machine,
    folder,
    jobs: site.jrun,
    timeMultiplier: policy["time-multiplier"],
    submitOnly: site["submit-only"],
    scheduler: tools.scheduler
  });
  const kept = new KeptRuns(folder, site["remove-passed"] === true);
  let program;
  try {
    const processor = await simulator.processor({ maySubmit: !goal["test-only"] });
    const jobs = site.jcompile ?? allowedCores();
    const builder = {
      ...common,
      cache,
      outside: libraries,
      processor,
      jobs,
      env: machine.env,
      tools: tools.build
    };
    const builds = new Builds(builder, checkout, requestedBuild(policy, machine), folder);
    const inputs = new InputCopies(path29.join(scratch, "inputs"));
    const scripts = new ScriptRunner({
      ...common,
      python: policy.python ?? DEFAULT_PYTHON,
      seconds: 60 * (policy["script-minutes"] ?? DEFAULT_SCRIPT_MINUTES) * policy["time-multiplier"],
      strictness: policy.strictness
    });
    const evidence = new EvidenceStore({
      ...{ store, cache, libraries, simulator, listen },
      program: () => program ??= tools.digestProgram(),
      job: [policy.selection, policy.shard, policy.strictness],
      ignoresEarlier: site.clobber === true || goal.kind === "regenerate"
    });
    const shared = { ...session, ...common, policy, simulator, examiner, builds, inputs, scripts };
    const requiresMaps = Boolean(
      host.servesLaterRuns ? policy.coverage || policy.affected : policy.coverage && trusted
    );
    const result = await work({
      ...shared,
      kept,
      evidence,
      willBeBase: host.servesLaterRuns === true || requiresMaps,
      launcher: await describeLauncher(machine),
      processor: { model: processor, instructionSets: machine.instructionSets },
      committed: new CommittedTests(checkout, scratch),
      data: new TestData({
        ...common,
        folders: policy["data-dir"],
        hubUrl: policy["hub-url"],
        hubIds: policy["hub-ids"] ?? [],
        cache,
        retries: host.isUnattended ? RETRIES.unattended : RETRIES.watched
      }),
      answers: new AnswerStore(store, places, libraries, scratch, listen),
      executor: new Executor({
        ...shared,
        evidence,
        coverage: tools.coverage,
        databases: new GatheringStore(),
        recordsMaps: Boolean(
          policy.coverage || policy.affected || policy["diff-coverage"] || policy.seek
        ),
        requiresMaps
      })
    }).finally(() => signal.aborted ? void 0 : evidence.publish());
    await simulator.close();
    return result;
  } finally {
    await examiner.close();
    if (trusted && !signal.aborted) await store.shrinkTo(site["store-size"] * 1e9);
    await remove(scratch);
    await kept.removeOldest().catch(() => void 0);
  }
}

// src/commands/session.ts
async function withCheckout({ goal, site }, host, work) {
  const checkout = await toolsOf(host).openCheckout(site.repo);
  if (!goal.changeset) return work(checkout);
  const history = requireHistory(checkout);
  const commit = await requireCommit(history, goal.changeset);
  const root = await mkdtemp5(path30.join(tmpdir2(), "enzo-test-changeset-"));
  try {
    await exportFolder(history, commit, root, "run");
    return await work({ ...plainCheckout(root, commit), history, exportedFrom: checkout.root });
  } finally {
    await remove(root);
  }
}
async function withSession({ request, host, checkout, collector, name, doing }, work) {
  const { policy, site } = request;
  const { listen } = collector;
  const { signal } = host;
  await requireDataFolders(policy["data-dir"]);
  const choices = { ...policy, ...site, root: checkout.root };
  const machine = await toolsOf(host).loadMachine(policy.machine, choices);
  const folder = path30.join(site["output-dir"], name + (site["run-suffix"] ?? ""));
  await refuseUnsafeFolders(userRoot(checkout), folder, request);
  listen({ kind: "note", text: `${doing}. Output goes to ${folder}.` });
  const answers = ownAnswers(folder);
  const conduct = async () => {
    const reports = Object.values(REPORT_FILES).map((file) => path30.join(folder, file));
    await Promise.all([...reports, answers].map(remove));
    if (!host.isUnattended) await linkAsLatest(folder, request);
    let problem;
    try {
      if (policy.shard) collector.describe({ testFiles: await digestOfEditedTests(checkout) });
      await withEngine({ request, host, checkout, machine, folder, listen }, work);
    } catch (error) {
      if (error instanceof Uncollected) collector.postpone(error.problem);
      else if (!signal.aborted) problem = problemOf(error);
    }
    const results = collector.results(problem);
    await host.report(results, folder);
    return { results, folder, answers: await exists(answers) ? answers : void 0 };
  };
  const onWait = () => listen({ kind: "note", text: `Waiting for another run that uses ${folder}.` });
  return withLock(folder, conduct, { signal, onWait });
}
async function digestOfEditedTests(checkout) {
  const { root, history, revision, modified } = checkout;
  if (!history || !modified) return void 0;
  const digests = [];
  for (const file of await history.filesAt(revision, "run"))
    digests.push(await digestOfFile(path30.join(root, file)).catch(() => "no file"));
  return digestOfValue(digests);
}

// src/plan/plan-run.ts
import path31 from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";
var UNOPTIMISED = { levels: ["debug", "warn", "cudadebug"], factor: 5 };
var SECONDS_OF_OLD_HANG = 10;
var BEYOND_GOLD = { factor: 4, seconds: 30 };
function planRun(plan, { build, baseline, folder, reuse, record: record2, trusts, drawsPlots = false }, context) {
  const { policy, machine, launcher } = context;
  const { test, inputs, companions, inputsDigest, earlierScripts } = plan;
  const { nprocs, max_time_minutes: minutes } = keysOf(test);
  const usesMpi = build.config.CONFIG_USE_MPI !== "no";
  const ranks = usesMpi && machine.launcher !== "none" ? policy.ranks ?? nprocs : 1;
  const isSlow = UNOPTIMISED.levels.includes(build.config.CONFIG_OPT ?? "");
  const margin = test.isUnvetted && "answers" in baseline ? TIME_MARGIN : 1;
  const stated = minutes * 60 * (isSlow ? UNOPTIMISED.factor : 1) * margin;
  const named = [...machine.declared, ...build.variables, ...plan.variables];
  const byGold = limitByGold(plan, baseline, build, ranks);
  const oldFault = oldFaultOf(plan, baseline);
  const hangs = oldFault?.lack.kind === "failures" && oldFault.lack.failures.some(({ ending }) => ending.kind === "timed-out");
  const obligation = {
    id: test.id,
    run: {
      build: build.spec,
      inputs,
      outside: plan.outside,
      parameterFile: test.parameterFile,
      overrides: plan.overrides,
      initialConditions: plan.initialConditions,
      ranks,
      launch: {
        launcher,
        processor: processorFor(build.spec, context),
        environment: hashedEnvironment(machine.env, named)
      }
    },
    seconds: Math.min(stated, byGold),
    stopAfter: hangs ? SECONDS_OF_OLD_HANG : void 0,
    secondsWithNans: Number.isFinite(byGold) ? SHARE_WITH_NANS * byGold : void 0,
    checks: baseline.kind === "simulate" ? void 0 : { ...test.checks, ...baseline.kind === "alone" && { requiresPositive: true } },
    scripts: test.scripts.toRun,
    coveredScripts: test.scripts.covered,
    earlierScripts,
    agrees: "answers" in baseline ? {
      with: baseline.answers,
      limits: baseline.kind === "noise" ? "noise" : limitsOf(plan, policy),
      under: plan.strictestChecks,
      unconserved: baseline.kind === "noise" ? void 0 : unconservedBy(test),
      isNamed: baseline.isNamed
    } : void 0,
    record: record2,
    reuse,
    trusts: trusts && oldFault ? (cached) => isSound(cached) || isOldFailure(cached, oldFault) : trusts,
    folder: path31.join(folder, test.id),
    expectedSeconds: "answers" in baseline && baseline.answers.seconds || expectedSeconds(test),
    // A smoke test is short, and whether it fails as its reference does must not depend on the clock.
    stopsAtNan: !test.isUnvetted && baseline.kind !== "simulate",
    origin: { ...build.origin, inputs: inputsDigest, ranks },
    usesMpi,
    companions,
    drawsPlots,
    isNew: baseline.kind === "new" || void 0
  };
  return { plan, baseline, obligation };
}
function limitByGold(plan, baseline, build, ranks) {
  if (baseline.kind !== "compare" || !baseline.answers.run || plan.declaration) return Infinity;
  const { origin, seconds } = baseline.answers;
  const isAlike = origin.inputs === plan.inputsDigest && origin.ranks === ranks && isDeepStrictEqual2(origin.settings, build.origin.settings);
  return isAlike ? BEYOND_GOLD.seconds + BEYOND_GOLD.factor * seconds : Infinity;
}
function processorFor(build, { processor }) {
  const isBound = "foreign" in build || build.processor !== void 0;
  return !isBound && processor.instructionSets || processor.model;
}
function limitsOf({ declaration, baseStrictness }, { strictness }) {
  const { tolerance, bitwise } = baseStrictness ?? strictness;
  const declared = !declaration?.upTo || declaration.upTo === "any" ? 0 : -Math.log10(declaration.upTo);
  return {
    tolerance: Math.max(strictness.tolerance, tolerance, declared),
    bitwise: strictness.bitwise || bitwise
  };
}
var unconservedBy = ({ exemptions }) => TOTALS.filter((name) => exemptions[name]);

// src/commands/other-commits.ts
import path32 from "node:path";
var commitFolder = (folder, place, commit) => path32.join(folder, `.${place}`, short(commit));
async function recalledTree({ builds, committed }, commit, title) {
  const build = await builds.recall(commit, { title });
  return build && { ...build, ...await committed.at(commit) };
}
async function testsOfTree(tree, wanted, policy) {
  const catalog = tree.catalog ?? await readCatalog(tree.root);
  const entries = [...groupBy(wanted, ({ id }) => id)].flatMap(
    ([id, [{ like }]]) => versionIn(tree.root, catalog, id, like) ?? []
  );
  return readTests(entries, policy);
}
function ordinaryRun({ build, plan, folder }, engine) {
  return bare(
    planRun(
      plan,
      { build, folder, baseline: { kind: "store" }, reuse: reuseOf(engine.request) },
      engine
    ).obligation
  );
}
async function onCommits(engine, items, { who, doing, at, steps, borrowsFrom }) {
  const found = /* @__PURE__ */ new Map();
  for (const [commit, group] of groupBy(items, (item) => at(item).commit)) {
    const title = `${who} ${short(commit)}`;
    const folder = commitFolder(engine.folder, who === "gold" ? who : "base", commit);
    const refuse = (item, problem) => (found.set(item, { kind: "error", problem }), []);
    const unplanned = group.map(at).filter(({ plan }) => !plan);
    const testsIn = (tree) => testsOfTree(tree, unplanned, engine.policy);
    const visit = async (build) => {
      const tests = await testsIn(build);
      const ready = await readyTests(
        engine,
        tests.map((test) => plainPlan(test))
      );
      const sides = group.flatMap((item) => {
        const {
          id,
          source = build.origin.source,
          plan = ready.find(({ test }) => test.id === id)
        } = at(item);
        if (source !== build.origin.source)
          return refuse(item, { message: "The answers were stored from different source code." });
        return plan ? { item, side: { build, plan, folder } } : refuse(item, { message: "It cannot run this test." });
      });
      await engine.executor.follow(sides, ({ item, side }) => steps(item, side), {
        title: `${doing} on ${title}`,
        borrowsFrom,
        onShown: (shown, { item }) => found.set(item, shown)
      });
    };
    const recalled = await recalledTree(engine, commit, title);
    const suffices = recalled && (await testsIn(recalled)).every(({ scripts }) => scripts.toRun.length === 0);
    const isDone = suffices && await unlessProblem(visit(recalled).then(() => true));
    const tried = !isDone && await engine.builds.withCommit(commit, { title }, visit);
    if (tried && "message" in tried) for (const item of group) refuse(item, tried);
  }
  return found;
}

// src/commands/gold/renames.ts
import path33 from "node:path";
async function listingAt(history, commit) {
  const files = (await history.filesAt(commit, "run")).map((file) => file.slice("run/".length));
  const read = async (file) => files.includes(file) ? decodeText(await history.bytesAt(commit, `run/${file}`)) : "";
  const probes = await unlessProblem(read(path33.posix.basename(PROBES_FILE)).then(parseProbes));
  const tests = /* @__PURE__ */ new Map();
  for (const [id, { home, stem }] of definitionsById(files))
    tests.set(id, { file: `${home}/${stem}.enzo` });
  for (const file of parameterFilesAmong(files)) tests.set(smokeId(file), { file });
  for (const { name, problem, set } of probes ?? [])
    tests.set(probeId(name), { file: problem, set });
  return {
    ids: new Set(tests.keys()),
    parameters: async (id) => withOverrides(await read(tests.get(id).file), tests.get(id).set ?? {})
  };
}
function listingOf(catalog) {
  const tests = new Map(catalog.map((test) => [test.id, test]));
  return {
    ids: new Set(tests.keys()),
    parameters: async (id) => await unlessMissing(parameterText(tests.get(id))) ?? ""
  };
}
var LEAST_LIKENESS = 0.5;
var kindOf = (id) => id.startsWith(probeId("")) ? "probe" : isSmokeId(id) ? "smoke test" : "test";
async function findRenames(before, after) {
  const vanished = [...before.ids].filter((id) => !after.ids.has(id));
  const appeared = [...after.ids].filter((id) => !before.ids.has(id));
  const renames = /* @__PURE__ */ new Map();
  if (vanished.length === 0 || appeared.length === 0) return renames;
  const [olds, news] = [
    await parameterLines(before, vanished),
    await parameterLines(after, appeared)
  ];
  const pairs = olds.flatMap(
    (old) => news.filter(({ id }) => kindOf(id) === kindOf(old.id)).map((now) => {
      const shared = [...old.lines].filter((line) => now.lines.has(line)).length;
      const sameFolderName = path33.posix.basename(old.id) === path33.posix.basename(now.id);
      return {
        from: old.id,
        to: now.id,
        likeness: 2 * shared / (old.lines.size + now.lines.size || 1) + Number(sameFolderName)
      };
    })
  );
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || taken.has(from) || renames.has(to)) continue;
    taken.add(from);
    renames.set(to, from);
  }
  return renames;
}
async function parameterLines(listing, ids) {
  const read = [];
  for (const id of ids) {
    const lines = (await listing.parameters(id)).split("\n").map((line) => line.replace(/(#|\/\/).*|\s/g, ""));
    read.push({ id, lines: new Set(lines.filter(Boolean)) });
  }
  return read;
}

// src/commands/gold/change.ts
import path35 from "node:path";

// src/commands/gold/settings-edits.ts
import path34 from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
async function settingsEdits({ checkout, request }, commit, exported) {
  const { site, policy: own } = request;
  const oldFile = path34.join(exported, PROJECT_FILE);
  const readOld = async () => parseSettingsFile(await readTypedText(oldFile), "project", checkout.root);
  const old = await exists(oldFile) ? await unlessProblem(readOld()) : void 0;
  const present = await readSettingsFile("project", checkout.root);
  const layers = present ? [present.values, ...present.profiles.values()] : [];
  const namesSkipFile = layers.some((values) => values["skip-file"]);
  if (isDeepStrictEqual3(old, present) && !namesSkipFile) return [];
  const ask = async (project, profile, skipsOf) => {
    const given = { profile: project?.profiles.has(profile ?? "") ? profile : void 0 };
    const { policy } = requestOf(resolveSettings(given, site.surface, { project }));
    return { policy, skips: await skipsOf(policy) };
  };
  const skipsNow = (policy) => readSkips(policy.skip, policy["skip-file"]);
  const skipsThen = async ({ skip, "skip-file": file }) => {
    const listed = file && await committedSkips(requireHistory(checkout), commit, path34.relative(checkout.root, file));
    return { ...requestedSkips(skip), ...listed };
  };
  const edits = [];
  for (const profile of /* @__PURE__ */ new Set([void 0, own.profile, ...old?.profiles.keys() ?? []])) {
    const before = await unlessProblem(ask(old, profile, skipsThen));
    const [had, has] = [old, present].map((file) => file?.profiles.has(profile ?? ""));
    if (!before) continue;
    edits.push({
      profile,
      before,
      after: had && !has ? void 0 : await ask(present, profile, skipsNow),
      isFirst: !old,
      governsRun: profile === own.profile && site.given.some((name) => name in SELECTION_OPTIONS)
    });
  }
  return edits;
}

// src/commands/gold/change.ts
async function readChange(engine, head, { base, merged }) {
  const newest = await readCommit(engine, merged, head);
  const older = base === merged ? void 0 : await readCommit(engine, base, head);
  const settled = older ? newDeclarations(older.changeFiles, newest.changeFiles) : [];
  const bases = older ? [newest, { ...older, settled: new Set(settled.map(({ id }) => id)) }] : [newest];
  const known = [head, ...bases].flatMap(({ tests }) => tests.map(({ id }) => id));
  const present = await readChangeFiles(engine.checkout.root);
  const unpushed = older && isOnDefaultBranch(engine.checkout, merged) ? older : void 0;
  const before = { ...newest.changeFiles, unreadable: (unpushed ?? newest).changeFiles.unreadable };
  const { declarations, warnings } = ownDeclarations(
    withNewIds(before, newest.renames),
    withNewIds(present, newest.renames),
    known
  );
  for (const text of warnings) engine.listen({ kind: "warning", text });
  const unproved = unpushed ? settled.filter(({ upTo }) => upTo !== "any") : [];
  const isNarrowed = engine.request.site.given.some(
    (name) => name === "name" || name in KEY_OPTIONS
  );
  return { head, bases, declarations, isNarrowed, unproved: new Set(unproved.map(({ id }) => id)) };
}
function isOnDefaultBranch({ revision, modified }, merged) {
  return merged === revision && !modified;
}
async function readCommit(engine, commit, head) {
  const history = requireHistory(engine.checkout);
  const { root, catalog } = await engine.committed.at(commit);
  const tests = await readTests(catalog, engine.policy);
  const oldIds = await findRenames(listingOf(tests), listingOf(head.tests));
  return {
    commit,
    tests,
    renames: new Map([...oldIds].map(([now, before]) => [before, now])),
    skips: await skipsAt(engine, history, commit) ?? head.skips,
    changeFiles: await readChangeFiles(root),
    settingsEdits: await settingsEdits(engine, commit, root)
  };
}
async function skipsAt({ policy, checkout }, history, commit) {
  if (!policy["skip-file"]) return void 0;
  const typed = path35.resolve(policy["skip-file"]);
  const itself = path35.join(await realPathOf(path35.dirname(typed)), path35.basename(typed));
  const files = [itself, await realPathOf(typed)].map((file) => path35.relative(userRoot(checkout), file)).filter((file) => !file.startsWith(".."));
  const isIn = async (at, file) => (await history.filesAt(at, file)).includes(file);
  let isTracked = false;
  for (const file of files) {
    const wasThere = await isIn(commit, file);
    const listed = wasThere && await committedSkips(history, commit, file);
    if (listed) return { ...requestedSkips(policy.skip), ...listed };
    isTracked ||= wasThere || await isIn(checkout.revision, file);
  }
  return isTracked ? requestedSkips(policy.skip) : void 0;
}

export {
  unreadTest,
  readTests,
  hashedEnvironment,
  planRun,
  processorFor,
  limitsOf,
  unconservedBy,
  readyTests,
  admit,
  runAndJudge,
  reuseOf,
  commitFolder,
  recalledTree,
  testsOfTree,
  ordinaryRun,
  onCommits,
  Collector,
  make,
  unpackLines,
  NO_MAP,
  RunMap,
  readChangeFiles,
  withNewIds,
  newDeclarations,
  listingAt,
  findRenames,
  readChange,
  isOnDefaultBranch,
  shortDigests,
  keyParts,
  exportFolder,
  withCheckout,
  withSession
};
