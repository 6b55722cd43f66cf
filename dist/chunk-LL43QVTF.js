import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  AbortError,
  pRetry
} from "./chunk-LMN5JV7Z.js";
import {
  announceAndPublish,
  chooseRevisions,
  findReferences,
  goldAnswers,
  groupByCommit,
  ownAnswers,
  readChange,
  readManifest,
  readResults,
  readSkips,
  rowOf,
  settle,
  storeAnswers,
  verifiedAnswers
} from "./chunk-KHEZRVCE.js";
import {
  RESULTS_FORMAT_VERSION,
  testResultSchema
} from "./chunk-EOMHOXNY.js";
import {
  loadMachine
} from "./chunk-5NQ4MHBJ.js";
import {
  builtSubject,
  headSubject,
  requestedBuildElsewhere
} from "./chunk-YSJYRPYY.js";
import {
  DEFAULT_PYTHON,
  bridgeCommand,
  missingDataFiles,
  namedDataFiles,
  pythonProblem,
  scriptEnvironment,
  withDataFrom,
  withWholeFolder
} from "./chunk-LJBO5D64.js";
import {
  CHANGES_FOLDER,
  FINISHED_FILE,
  LIBRARIES,
  LOG_FILE,
  MENDED,
  ReferenceBuild,
  SOURCE_FOLDER,
  Simulator,
  Uncollected,
  VALUES_LIMIT,
  allowedCores,
  answerKey,
  build,
  buildKey,
  changeFilesIn,
  describeScripts,
  digestInputs,
  endOfLog,
  isGold,
  keptOf,
  labelOf,
  librariesNeededBy,
  namingFullDisk,
  objectsOf,
  orProblem,
  originOfRun,
  pLimit,
  readCheckPlan,
  readKept,
  readRunRecord,
  readSourceFile,
  runBatch,
  runGold,
  runLongCommand,
  scriptEvents,
  scriptReportSchema,
  scriptsForGold,
  scriptsToRun,
  short,
  transfer,
  unbuildable,
  wantedOf,
  waysToBuild,
  withLock
} from "./chunk-BSFRWGEN.js";
import {
  expectedSeconds,
  isSelected,
  keysOf,
  openCheckout,
  orQuickSuite,
  plainCheckout,
  readCatalog,
  requireCommit,
  requireHistory,
  selectTests,
  testsOfShard,
  userRoot
} from "./chunk-AS5AXA4I.js";
import {
  packageFile
} from "./chunk-MPTOF64U.js";
import {
  DEFAULT_ANSWER_NAME,
  resolveSettings
} from "./chunk-5HONAHIT.js";
import {
  isRed,
  verdictOf
} from "./chunk-BKCQBVAT.js";
import {
  require_src
} from "./chunk-62AYHMXS.js";
import {
  digestOf,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  changedParts,
  hasKnownSource
} from "./chunk-74UEFDRR.js";
import {
  BISECTION_PREFIX,
  REPORT_FILES
} from "./chunk-EZ2RH6ON.js";
import {
  STRICTNESS
} from "./chunk-R4IPMUAG.js";
import {
  copyAtomically,
  exists,
  listFiles,
  readRecord,
  readTail,
  realPathOf,
  remove,
  statIfThere,
  temporaryName,
  unlessMissing,
  writeJson
} from "./chunk-XZHFR6LY.js";
import {
  array,
  int,
  object,
  record,
  string
} from "./chunk-B7M4U42P.js";
import {
  ExpectedError,
  errorCode,
  expectedProblem,
  messageOf,
  problemOf
} from "./chunk-AATSHCUI.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/suite/run-suite.ts
import path18 from "node:path";

// src/suite/bisect/red-run.ts
import path10 from "node:path";

// src/suite/bisect/attempt.ts
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import path9 from "node:path";

// src/suite/changeset.ts
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
async function withCheckout({ repo, changeset }, work) {
  const checkout = await openCheckout(repo);
  if (!changeset) return work(checkout);
  const history = requireHistory(checkout);
  const commit = await requireCommit(history, changeset);
  const root = await mkdtemp(path.join(tmpdir(), "enzo-test-changeset-"));
  try {
    await history.exportTo(commit, root, "run");
    return await work({ ...plainCheckout(root, commit), history, exportedFrom: checkout.root });
  } finally {
    await remove(root);
  }
}
async function changesetExecutable(run) {
  const { exportedFrom, revision } = run.checkout;
  if (!exportedFrom) return void 0;
  const built = await buildRevision(run, revision);
  if ("file" in built) return built;
  const { message, ...details } = built;
  throw new ExpectedError(`At ${short(revision)}: ${message}`, details);
}
async function buildRevision(run, commit) {
  let failure;
  for await (const way of waysToBuild(run, commit, await requestedBuildElsewhere(run))) {
    const built = "message" in way ? way : await orProblem(way.build(short(commit)));
    if ("file" in built) {
      const text = `${short(commit)} does not build as it stands, so it was built with the current machine file.`;
      if (failure) run.listen({ kind: "warning", text });
      return built;
    }
    failure = built;
  }
  return failure;
}

// src/suite/test-checkout.ts
import path8 from "node:path";

// src/suite/aim.ts
function aimAllAt(kind) {
  return (tests) => Promise.resolve(new Map(tests.map(({ id }) => [id, { kind }])));
}

// src/suite/gold-copy.ts
import path2 from "node:path";
var GOLD_COPY = ".gold.h5";
async function leaveGoldBeside(folder, aim, result) {
  const copy = path2.join(folder, GOLD_COPY);
  await remove(copy);
  if (isRed(result) && "gold" in aim) await copyAtomically(aim.gold.file, copy);
}

// src/suite/kept-results.ts
import { readFileSync } from "node:fs";
import path3 from "node:path";
var keptSchema = object({ gold: string(), revision: string(), row: testResultSchema });
var CACHED_FILE = "results.json";
async function loadKeptResults(run, { origin }, yardstick, tests) {
  if (!hasKnownSource(origin) || !yardstick.baseTests || run.settings["test-only"] || tests.length === 0)
    return void 0;
  const kept = new KeptResults(run, tests);
  if (!run.settings.clobber) await kept.load();
  return kept;
}
var KeptResults = class {
  constructor(run, tests) {
    this.run = run;
    this.tests = tests;
  }
  run;
  tests;
  found = /* @__PURE__ */ new Map();
  earned = /* @__PURE__ */ new Map();
  /** The worker's entry names its chunks by their content. */
  program = digestOf(readFileSync(packageFile("dist", "worker.js")));
  async load() {
    const { store, cache, listen } = this.run;
    for (const key of this.tests.map((test) => this.keyOf(test))) {
      const entry = await store.find("records", `result-${key}`);
      const kept = entry && await readRecord(entry, keptSchema);
      if (kept) this.found.set(key, kept);
    }
    if (!cache || this.found.size === this.tests.length) return;
    await transfer("Earlier results could not be read from the cache", listen, async (folder) => {
      await cache.restore(this.cacheName(), folder);
      const cached = await readRecord(
        path3.join(folder, CACHED_FILE),
        record(string(), keptSchema)
      );
      for (const [key, kept] of Object.entries(cached ?? {})) this.found.set(key, kept);
    });
  }
  rowFor(trial) {
    if (trial.aim.kind !== "compare") return void 0;
    const { gold } = trial.aim;
    const row = { ...rowOf(trial.test, "passed"), reused: true, ranks: trial.origin.ranks };
    const against = { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds };
    const kept = this.found.get(this.keyOf(trial));
    if (kept?.gold === goldKey(trial) && kept.row.outcome === "passed") {
      const message2 = `Not run again: it passed at ${kept.revision.slice(0, 12)} with the same source, settings, toolchain and inputs.`;
      return {
        ...kept.row,
        ...row,
        seconds: kept.row.seconds,
        checks: kept.row.checks,
        gold: against,
        message: message2
      };
    }
    if (answerKey(gold.origin) !== answerKey(trial.origin) || !hasGoldsChecks(trial))
      return void 0;
    const message = "Not run again: its source, settings, toolchain, inputs and checks are gold's own.";
    return {
      ...row,
      seconds: gold.seconds,
      gold: against,
      message,
      checks: [{ name: "same run as gold", passed: true, basis: "gold" }]
    };
  }
  note(trial, row) {
    if (row.outcome !== "passed") return;
    this.earned.set(this.keyOf(trial), {
      gold: goldKey(trial),
      revision: this.run.checkout.revision,
      row
    });
  }
  async save() {
    const { store, cache, listen } = this.run;
    for (const [key, kept] of this.earned)
      await store.keep("records", `result-${key}`, (file) => writeJson(file, kept));
    if (!cache?.save || this.earned.size === 0) return;
    await transfer("Results could not be saved to the cache", listen, async (folder) => {
      await writeJson(
        path3.join(folder, CACHED_FILE),
        Object.fromEntries([...this.found, ...this.earned])
      );
      await cache.save(this.cacheName(), folder);
    });
  }
  keyOf({ id, origin, plan, scripts }) {
    const digests = scripts.toRun.map(({ digest }) => digest);
    return digestOfValue([
      id,
      answerKey(origin),
      plan,
      digests,
      this.run.settings.strictness,
      this.program
    ]);
  }
  /** By the tests' ids alone, so that an edit of one test's inputs still finds the others. */
  cacheName() {
    const ids = this.tests.map(({ id }) => id);
    return `results-${buildKey(this.tests[0].origin)}-${digestOfValue([ids, this.run.settings.strictness]).slice(0, 12)}`;
  }
};
function goldKey({ aim }) {
  if (!("gold" in aim)) return "";
  const { origin, noise, values } = aim.gold;
  return digestOfValue([answerKey(origin), noise, values]);
}
function hasGoldsChecks({ aim, plan, scripts }) {
  return "gold" in aim && aim.gold.plan === digestOfValue(plan) && scripts.toRun.length === 0;
}

// src/suite/named-answers.ts
import path4 from "node:path";
function namedDatabase(settings) {
  const name = settings["answer-name"] ?? DEFAULT_ANSWER_NAME;
  return { name, folder: path4.resolve(settings["output-dir"], name) };
}
async function namedAnswers(run, mode) {
  const { name, folder } = namedDatabase(run.settings);
  const manifest = await readManifest(folder);
  run.listen({
    kind: "note",
    text: `Answers: ${folder}, stored from ${manifest.revision.slice(0, 12)}.`
  });
  return {
    mode,
    gold: { name, revision: manifest.revision },
    database: mode === "noise" ? folder : void 0,
    declarations: mode === "compare" ? await ownDeclarations(run) : void 0,
    aims: async (tests) => {
      const aims = /* @__PURE__ */ new Map();
      for (const test of tests) aims.set(test.id, await aimOf(test, manifest, folder, mode));
      return aims;
    }
  };
}
async function aimOf({ id }, { tests }, folder, kind) {
  const entry = Object.hasOwn(tests, id) ? tests[id] : void 0;
  if (!entry) {
    const remedy = "Store it from a good revision with --answer-store; the other answers are kept.";
    return {
      kind: "no-gold",
      id,
      problem: {
        message: `The answers in ${folder} do not hold this test.`,
        fault: "settings",
        remedy
      }
    };
  }
  const file = await orProblem(verifiedAnswers(folder, id, entry));
  if (typeof file !== "string") return { kind: "no-gold", id, problem: file };
  return { kind, gold: { ...entry, id, file, from: folder } };
}
async function ownDeclarations({
  checkout,
  catalog,
  scratch
}) {
  const { root, history, revision } = checkout;
  if (!history || (await changeFilesIn(root)).length === 0) return void 0;
  return (await readChange(
    root,
    catalog,
    history,
    await history.forkPoint(revision) ?? revision,
    path4.join(scratch, "base")
  )).declarations;
}

// src/suite/run-test.ts
import path6 from "node:path";

// src/simulate/earlier-run.ts
import path5 from "node:path";
async function earlierRun(folder, expected) {
  const refuse = (cause) => new ExpectedError(cause, { fault: "settings", remedy: "Run it without --test-only." });
  if (!await exists(folder)) throw refuse(`There is no earlier run in ${folder}.`);
  const record2 = await readRunRecord(folder);
  const complete = await exists(path5.join(folder, FINISHED_FILE));
  if (record2) {
    if (record2.ending === "started") throw refuse("The earlier run was interrupted.");
    if (record2.executable !== (expected.executable ?? record2.executable))
      throw refuse("The earlier run was made by another executable.");
    if (!expected.executable && record2.source && record2.source !== expected.source)
      throw refuse("The source has changed since the earlier run.");
    if (record2.inputs !== expected.inputs)
      throw refuse("The test's inputs have changed since the earlier run.");
    if (complete || record2.ending !== "finished") {
      return {
        ending: record2.ending,
        seconds: record2.seconds,
        problem: record2.problem,
        processor: record2.processor,
        ranks: record2.ranks,
        reused: true
      };
    }
  }
  if (complete) return { ending: "finished", seconds: 0, reused: true };
  const log = endOfLog(await readTail(path5.join(folder, LOG_FILE), 64 * 1024));
  return {
    ending: "crashed",
    seconds: 0,
    reused: true,
    problem: { message: `The earlier run has no ${FINISHED_FILE}.`, log }
  };
}

// src/scripts/script-checks.ts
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
  const told2 = [...run.values, ...run.assertions.filter(({ passed }) => !passed)];
  const made = new Set(told2.map(({ name }) => name));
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
    earlier.problem && `${was} does not run, so it may guard more. ${earlier.problem.message}`,
    lost.length > 0 && `${was} tests what no script does now: ${list(lost)}.`,
    eased.length > 0 && `${was} fails on this run: ${list(eased)}.`
  ].filter((sentence) => typeof sentence === "string");
}

// src/suite/run-scripts.ts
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
async function runScripts(run, { test, scripts, aim }, runFolder, yardstick) {
  const kept = aim.kind === "compare" ? readKept(aim.gold.values) : void 0;
  const isNamed = !yardstick.baseTests && !run.settings["gold-ref"];
  const lacking = LACKING[isNamed ? "named" : "made"];
  const keptFor = ({ digest, file }) => kept?.find((one) => one.digest === digest) ?? kept?.find((one) => isNamed && one.file === file);
  const runs = [];
  const checks = [];
  const notes = [];
  for (const script of scripts.toRun) {
    const gold = keptFor(script);
    const ran = await run.scripts.run(script, runFolder, gold?.values);
    runs.push(ran);
    if (ran.output) run.listen({ kind: "detail", text: `${script.file} printed:
${ran.output}` });
    checks.push(...assertionChecks(ran));
    if (kept) checks.push(...valueChecks(ran, gold?.values ?? [], lacking.message));
    notes.push(...ran.notes.map((note) => `${script.file}: ${note}`));
    if (gold?.values.length && gold.digest !== script.digest)
      notes.push(`The answers' values were recorded by another version of ${script.file}.`);
  }
  const claimed = [...scripts.toRun, ...scripts.covered].map((script) => keptFor(script)?.file);
  for (const { file, values } of kept?.filter((one) => isNamed && !claimed.includes(one.file)) ?? []) {
    const message = "The answers hold this value, and the test no longer has its script.";
    checks.push(...values.map(({ name }) => oneSided(file, name, message)));
  }
  const problem = runs.find((ran) => ran.problem)?.problem;
  const before = yardstick.baseTests?.get(test.id);
  if (before && !problem) checks.push(...await weakenings(run, before, runs, runFolder));
  const isLacking = checks.some(({ message }) => message === lacking.message);
  const remedy = isLacking ? lacking.remedy : void 0;
  return { checks, notes, problem, remedy, values: keptOf(runs) };
}
async function weakenings(run, before, present, runFolder) {
  const losses = [];
  for (const script of await scriptsToRun(before)) {
    if (present.some((ran) => ran.script.digest === script.digest)) continue;
    losses.push(...lossesOf(await run.scripts.run(script, runFolder), present));
  }
  const name = `declared in ${CHANGES_FOLDER}`;
  return losses.map((message) => ({ name, passed: false, basis: "declaration", message }));
}
function withScriptTrouble(row, { problem, remedy }) {
  if (problem)
    return { ...row, outcome: "errored", fault: "change", remedy: void 0, ...problem };
  return remedy && row.outcome === "failed" ? { ...row, remedy } : row;
}

// src/suite/run-test.ts
var SLOWER = { factor: 1.5, seconds: 5 };
async function runTest(run, trial, executable, yardstick) {
  const { test, origin } = trial;
  const folder = path6.join(run.folder, test.id);
  let facts = { ranks: origin.ranks };
  try {
    const { inputs, ranks } = origin;
    const simulation = executable && !run.settings["test-only"] ? await run.simulator.simulate({
      test,
      folder,
      executable,
      inputs,
      ranks,
      reuse: !run.settings.clobber
    }) : await earlierRun(folder, {
      executable: executable?.digest,
      source: origin.source,
      inputs
    });
    facts = {
      ranks: simulation.ranks ?? ranks,
      seconds: simulation.seconds,
      reused: simulation.reused || void 0
    };
    if (simulation.ending !== "finished")
      return { ...rowOf(test, simulation.ending, simulation.problem), ...facts };
    if (trial.aim.kind === "no-gold" && trial.aim.uncollected)
      return { ...rowOf(test, "cancelled", trial.aim.problem), ...facts };
    const asRun = { ...trial, origin: originOfRun(origin, simulation) };
    const result = { ...await judge(run, asRun, folder, simulation, yardstick), ...facts };
    const isSpent = !isRed(result) && result.outcome !== "simulated";
    if (isSpent && run.settings["remove-passed"]) await run.simulator.discard(folder);
    return result;
  } catch (error) {
    if (error instanceof Uncollected)
      return { ...rowOf(test, "cancelled", error.problem), ...facts };
    if (run.signal.aborted) return { ...rowOf(test, "cancelled"), ...facts };
    return {
      ...rowOf(test, "errored", await namingFullDisk(problemOf(error), run.folder)),
      ...facts
    };
  }
}
async function judge(run, trial, runFolder, simulation, yardstick) {
  const { id, test, plan, origin, aim } = trial;
  if (aim.kind === "simulate") return rowOf(test, "simulated");
  const { database, mode } = yardstick;
  const file = database && mode !== "noise" ? path6.join(run.scratch, `${digestOf(id)}.own.h5`) : void 0;
  const against = "gold" in aim ? { answersFile: aim.gold.file, noise: aim.gold.noise } : void 0;
  const examination = await run.workers.examine({
    runFolder,
    plan,
    writeAnswersTo: file,
    plotsBeside: run.reportFolder,
    compare: against && aim.kind === "compare" ? { ...against, strictness: run.settings.strictness } : void 0,
    measureNoiseAgainst: aim.kind === "noise" ? against : void 0
  });
  const scripted = await runScripts(run, trial, runFolder, yardstick);
  examination.checks.push(...scripted.checks);
  examination.notes.push(...scripted.notes);
  const isSound = !scripted.problem && examination.checks.every(
    ({ passed, basis }) => passed || basis === "declaration" || basis === "gold" && aim.kind !== "noise"
  );
  if (database && isSound) {
    const { seconds } = simulation;
    if (file)
      await storeAnswers(database, [
        { id, file, origin, seconds, values: scripted.values, plan: digestOfValue(plan) }
      ]);
    if (aim.kind === "noise")
      await storeAnswers(database, [{ ...aim.gold, noise: examination.noise }]);
  }
  if (file) await remove(file);
  if ("gold" in aim && !run.settings["gold-ref"]) warnOfOtherOrigin(run, trial, aim.gold.origin);
  return withScriptTrouble(outcomeOf(trial, examination, simulation, yardstick, isSound), scripted);
}
function outcomeOf({ id, test, origin, aim }, examination, { seconds }, yardstick, isSound) {
  const declared = yardstick.declarations?.get(id);
  const notes = [...examination.notes];
  const row = {
    ...rowOf(test, aim.kind === "compare" ? "passed" : aim.kind === "new" ? "new" : "stored"),
    checks: [...examination.checks, ...yardstick.weakenings?.get(id) ?? []],
    plots: examination.plots,
    parameterChanges: examination.parameterChanges.length > 0 ? examination.parameterChanges : void 0
  };
  if (aim.kind === "no-gold") {
    if (!isSound) return settle(row, declared);
    if (!aim.broken || declared?.upTo !== "any")
      return { ...row, outcome: "no-gold", declared, ...aim.problem };
    return {
      ...row,
      outcome: "accepted",
      declared,
      message: declared.reason,
      notes: [aim.problem.message]
    };
  }
  if (aim.kind === "compare") {
    const { gold } = aim;
    if (!examination.checks.some(({ basis }) => basis === "gold"))
      throw new ExpectedError("Nothing was compared with gold.");
    row.gold = { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds };
    const isComparable = gold.seconds > 0 && gold.origin.toolchain.processor === origin.toolchain.processor && gold.origin.ranks === origin.ranks;
    if (isComparable && seconds > gold.seconds * SLOWER.factor + SLOWER.seconds) {
      notes.push(
        `It took ${seconds.toFixed(1)} s, ${(seconds / gold.seconds).toFixed(1)} times as long as gold on the same kind of processor.`
      );
    }
    if (gold.origin.inputs !== origin.inputs) notes.push("Its input files differ from gold's.");
  }
  return settle({ ...row, notes: notes.length > 0 ? notes : void 0 }, declared);
}
function warnOfOtherOrigin({ listen }, { id, origin }, stored) {
  const toolchain = changedParts(stored.toolchain, origin.toolchain);
  const warnings = [
    toolchain.length > 0 && `The answers were made with another toolchain (${toolchain.join("; ")}).`,
    stored.inputs !== origin.inputs && `The answers for ${id} were made from other inputs.`,
    stored.ranks !== origin.ranks && `The answers were made on ${stored.ranks} ranks for tests that now ran on ${origin.ranks}.`
  ];
  for (const text of warnings) if (text) listen({ kind: "warning", text });
}

// src/suite/skipping.ts
async function lackingLibrary({ settings }, test, config) {
  for (const library of await librariesNeededBy(test)) {
    const { title, setting } = LIBRARIES[library];
    const isKnownToLack = settings.surface === "flag" && config[setting] === "no";
    if (isKnownToLack || settings.without?.includes(library))
      return `It needs ${title}, which this build goes without.`;
  }
  return void 0;
}

// src/build/reach/changed-objects.ts
import { readFile } from "node:fs/promises";
import path7 from "node:path";

// src/build/reach/elf.ts
var MAGIC_64_BIT_LITTLE_ENDIAN = Buffer.from("\x7FELF", "latin1");
var SECTION_TYPE = { symbols: 2, references: 4, zeros: 8, referencesWithoutAddends: 9 };
var EXECUTABLE_FLAG = 4;
var ENTRY_BYTES = 24;
var KINDS = {
  1: "data",
  2: "function",
  3: "section",
  5: "data",
  6: "data"
};
function readElf(file) {
  if (!file.subarray(0, 6).equals(MAGIC_64_BIT_LITTLE_ENDIAN)) return void 0;
  try {
    return parse(file);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return void 0;
    throw error;
  }
}
function parse(file) {
  const wide = (bytes, at) => Number(bytes.readBigUInt64LE(at));
  const headers = Array.from({ length: file.readUInt16LE(60) }, (_, index) => {
    const header = file.subarray(wide(file, 40) + index * file.readUInt16LE(58));
    const [type, start] = [header.readUInt32LE(4), wide(header, 24)];
    return {
      type,
      nameAt: header.readUInt32LE(0),
      isCode: (header.readUInt32LE(8) & EXECUTABLE_FLAG) !== 0,
      bytes: file.subarray(start, type === SECTION_TYPE.zeros ? start : start + wide(header, 32)),
      link: header.readUInt32LE(40),
      target: header.readUInt32LE(44)
    };
  });
  const table = headers.find(({ type }) => type === SECTION_TYPE.symbols);
  if (!table || headers.some(({ type }) => type === SECTION_TYPE.referencesWithoutAddends))
    return void 0;
  const nameIn = (section, at) => {
    const { bytes } = headers[section];
    return bytes.toString("latin1", at, bytes.indexOf(0, at));
  };
  const entries = (bytes) => Array.from(
    { length: bytes.length / ENTRY_BYTES },
    (_, index) => bytes.subarray(index * ENTRY_BYTES)
  );
  const symbols = entries(table.bytes).map((entry) => {
    const info = entry.readUInt8(4);
    return {
      name: nameIn(table.link, entry.readUInt32LE(0)),
      kind: KINDS[info & 15] ?? "other",
      binding: ["local", "global"][info >> 4] ?? "weak",
      section: entry.readUInt16LE(6),
      offset: wide(entry, 8),
      size: wide(entry, 16)
    };
  });
  const sections = headers.map(({ nameAt, isCode, bytes }) => ({
    name: nameIn(file.readUInt16LE(62), nameAt),
    isCode,
    bytes,
    references: []
  }));
  for (const { bytes, target } of headers.filter(({ type }) => type === SECTION_TYPE.references)) {
    for (const entry of entries(bytes)) {
      sections[target].references.push({
        offset: wide(entry, 0),
        symbol: symbols[entry.readUInt32LE(12)],
        addend: entry.readBigInt64LE(16)
      });
    }
  }
  return { sections, symbols };
}

// src/build/reach/object-change.ts
var INITIALISER = /^_GLOBAL__sub_[ID]_|^_Z41__static_initialization_and_destruction_0/;
function widerEffect(before, after) {
  const [old, now] = [readElf(before), readElf(after)];
  if (!old || !now || [old, now].some(({ sections }) => sections.some(({ name }) => name.startsWith(".gnu.lto")))) {
    return "is not a plain 64-bit ELF object";
  }
  if (definedNames(old) !== definedNames(now)) return "defines other symbols";
  if (digestOfSymbols(old, isSharedData) !== digestOfSymbols(now, isSharedData))
    return "has changed data that other files can read";
  return digestOfSymbols(old, isInitialiser) === digestOfSymbols(now, isInitialiser) ? void 0 : "has changed initialisers, which run in every test";
}
var isSharedData = ({ kind, binding }) => kind !== "function" && binding !== "local";
var isInitialiser = ({ name }) => INITIALISER.test(name);
function definedNames({ symbols }) {
  return symbols.filter(({ section, binding }) => section !== 0 && binding === "global").map(({ name }) => name).sort().join();
}
function digestOfSymbols(object2, matters) {
  const defined = object2.symbols.filter((symbol) => symbol.section !== 0 && matters(symbol));
  const contents = defined.map(
    ({ name, section, offset, size }) => digestOfValue([name, size, contentOf(object2, section, /* @__PURE__ */ new Set(), offset, size)])
  );
  return digestOfValue(contents.sort());
}
function contentOf(object2, index, seen, from = 0, size = Infinity) {
  const section = object2.sections[index];
  if (!section) return void 0;
  const targets = section.references.filter(({ offset }) => offset >= from && offset < from + size).map(({ offset, symbol, addend }) => {
    const isFollowed = symbol.binding === "local" && !seen.has(symbol.section) && !object2.sections[symbol.section]?.isCode;
    if (isFollowed) seen.add(symbol.section);
    return [
      offset - from,
      symbol.name,
      String(addend),
      isFollowed && contentOf(object2, symbol.section, seen)
    ];
  });
  return [digestOf(section.bytes.subarray(from, from + size)), targets];
}

// src/build/reach/changed-objects.ts
var MOST_GOLD_OBJECTS_TO_COMPILE = 150;
async function changedObjects(gold, head, context) {
  const [goldObjects, headObjects] = [objectsOf(gold), objectsOf(head)];
  const doubt = otherBuild(gold, head) ?? otherFiles(gold, head, headObjects);
  if (doubt) return { doubt };
  const headKeys = new Set(headObjects.map(({ key }) => key));
  const suspects = goldObjects.filter(({ key }) => !headKeys.has(key));
  const kept = await Promise.all(suspects.map(({ key }) => context.store.find("objects", key)));
  if (kept.filter((entry) => !entry).length > MOST_GOLD_OBJECTS_TO_COMPILE) {
    return { doubt: `${suspects.length} objects may have changed, and gold's are no longer kept` };
  }
  if (suspects.length > 0)
    await build(gold, context, { title: "gold, to compare its objects", withObjects: true });
  const changed = [];
  for (const { name } of suspects) {
    const [before, after] = await Promise.all(
      [gold, head].map(
        ({ checkout }) => unlessMissing(readFile(path7.join(checkout.root, SOURCE_FOLDER, name)))
      )
    );
    if (!before && !after) continue;
    if (!before || !after) return { doubt: `only one side builds ${name}` };
    if (before.equals(after)) continue;
    const effect = widerEffect(before, after);
    if (effect) return { doubt: `${name} ${effect}` };
    changed.push(name);
  }
  return { changed };
}
function otherBuild({ origin: gold }, { origin: head }) {
  const [change] = changedParts(
    { ...gold.settings, ...gold.toolchain },
    { ...head.settings, ...head.toolchain }
  );
  return change && `it is built otherwise than gold (${change})`;
}
function otherFiles(gold, head, objects) {
  const compiled = new Set(objects.flatMap(({ reads }) => [...reads]));
  for (const file of /* @__PURE__ */ new Set([...gold.sources, ...head.sources])) {
    if (file.startsWith("src/") && !file.startsWith(`${SOURCE_FOLDER}/`)) continue;
    const [before, after] = [gold, head].map(
      ({ checkout }) => readSourceFile(path7.join(checkout.root, file))
    );
    if (!before || !after) return `${file} is ${before ? "removed" : "new"}`;
    if (!before.equals(after) && !compiled.has(path7.basename(file)))
      return `${file} changed, and is no source of an object`;
  }
  return void 0;
}

// src/suite/affected.ts
var MOST_NAMED = 12;
function selectsByReach({ settings, surroundings }) {
  return Boolean(settings.affected) && !(settings.surface === "input" && surroundings.trusted);
}
async function findUnaffected(run, head, trials) {
  const changesByBuild = /* @__PURE__ */ new Map();
  const rows = /* @__PURE__ */ new Map();
  let unmapped = 0;
  for (const trial of trials) {
    if (trial.aim.kind !== "compare") continue;
    const { executes, origin } = trial.aim.gold;
    if (!executes) unmapped++;
    if (!executes || origin.inputs !== trial.origin.inputs || origin.ranks !== trial.origin.ranks || !hasGoldsChecks(trial))
      continue;
    const changes = changesByBuild.get(buildKey(origin)) ?? await changesSince(run, origin.revision, buildKey(origin), head);
    changesByBuild.set(buildKey(origin), changes);
    if ("doubt" in changes || changes.changed.some((object2) => executes.includes(object2))) continue;
    const since = `since gold ${short(origin.revision)}`;
    const message = changes.changed.length > 0 ? `It executes no object that changed ${since}.` : `No object changed ${since}.`;
    rows.set(trial.id, rowOf(trial.test, "unaffected", { message }));
  }
  if (unmapped > 0) {
    const text = `Gold has no map of what ${unmapped} of the tests execute, so they run. Regenerating with coverage records it.`;
    run.listen({ kind: "note", text });
  }
  return rows;
}
async function changesSince(run, commit, key, head) {
  const compare = async () => {
    const { prepared } = await ReferenceBuild.prepare(
      run,
      commit,
      await requestedBuildElsewhere(run)
    );
    if (buildKey(prepared.origin) !== key) return { doubt: "the map is of another build" };
    return changedObjects(prepared, head, run);
  };
  const found = await orProblem(compare());
  const changes = "message" in found ? { doubt: found.message.replace(/\.$/, "") } : found;
  const text = "doubt" in changes ? `Every test of gold ${short(commit)} runs: ${changes.doubt}.` : `Objects changed since gold ${short(commit)}: ${listed(changes.changed)}.`;
  run.listen({ kind: "note", text });
  return changes;
}
function listed(names) {
  const more = names.length - MOST_NAMED;
  return `${names.slice(0, MOST_NAMED).join(", ") || "none"}${more > 0 ? ` and ${more} more` : ""}`;
}

// src/suite/sparing.ts
async function spareTests(run, trials, {
  subject,
  yardstick,
  kept
}) {
  const rows = /* @__PURE__ */ new Map();
  const others = [];
  for (const trial of trials) {
    if (await isTouched(run, trial, yardstick)) continue;
    const row = run.settings.clobber ? void 0 : kept?.rowFor(trial);
    if (row) rows.set(trial.id, row);
    else others.push(trial);
    if (row && yardstick.database) await standInWithGold(run, trial, row, yardstick.database);
  }
  if (others.length === 0 || !subject.prepared || !selectsByReach(run)) return rows;
  await subject.executable();
  return new Map([...rows, ...await findUnaffected(run, subject.prepared, others)]);
}
async function isTouched(run, { id, scripts }, yardstick) {
  const before = yardstick.baseTests?.get(id);
  if (!before || yardstick.weakenings?.has(id) || yardstick.declarations?.has(id)) return true;
  const earlier = await orProblem(describeScripts(before, run.settings["all-scripts"]));
  const digests = (described) => digestOfValue(described.toRun.map(({ digest }) => digest));
  return !("toRun" in earlier) || digests(earlier) !== digests(scripts);
}
async function standInWithGold(run, { id, origin, aim, plan }, row, database) {
  const isIdentical = run.settings.strictness.bitwise && row.checks.every(({ basis, size = "identical" }) => basis !== "gold" || size === "identical");
  if (isIdentical && "gold" in aim)
    await storeAnswers(database, [
      { ...aim.gold, id, origin, plan: digestOfValue(plan), executes: void 0 }
    ]);
}

// src/suite/test-checkout.ts
async function testCheckout(run, selection, ledger) {
  const yardstick = await chooseYardstick(run, selection);
  ledger.describe({ mode: yardstick.mode, gold: yardstick.gold });
  ledger.addRows(yardstick.otherRows ?? []);
  ledger.requireTests();
  for (const row of ledger.skipped()) {
    const checks = yardstick.weakenings?.get(row.id);
    if (checks)
      ledger.record(settle({ ...row, checks: [...checks] }, yardstick.declarations?.get(row.id)));
  }
  if (ledger.open().length === 0) return { yardstick, trials: [] };
  const ofChangeset = await changesetExecutable(run);
  const subject = ofChangeset ? builtSubject(ofChangeset) : await headSubject(run);
  ledger.describe({ build: subject.origin });
  const trials = await testSubject(
    run,
    ledger.open(),
    subject,
    yardstick,
    (row) => ledger.record(row)
  );
  if (!run.signal.aborted) await yardstick.conclude?.(trials.map(({ test }) => test));
  return { yardstick, trials };
}
async function testSubject(run, selected, subject, yardstick, record2) {
  const ready = [];
  for (const test of selected) {
    const prepared = await prepare(run, test, subject, yardstick);
    if ("outcome" in prepared) record2(prepared);
    else ready.push(prepared);
  }
  if (yardstick.mode !== "simulate") scriptEvents(ready).forEach((event) => run.listen(event));
  const tests = ready.map(({ test }) => test);
  const kept = await loadKeptResults(run, subject, yardstick, ready);
  const aims = await yardstick.aims(tests, () => subject.executable());
  const aimed = ready.map((trial) => ({ ...trial, aim: aims.get(trial.id) }));
  const spared = await spareTests(run, aimed, { subject, yardstick, kept });
  spared.forEach(record2);
  const trials = aimed.filter(({ id }) => !spared.has(id));
  const executable = trials.length > 0 ? await subject.executable() : void 0;
  const secondsOf = ({ aim, test }) => "gold" in aim && aim.gold.seconds || expectedSeconds(test);
  await runBatch(
    run,
    run.settings["test-only"] ? "Checking" : "Testing",
    trials,
    secondsOf,
    async (trial) => {
      const result = await runTest(run, trial, executable, yardstick);
      record2(result);
      kept?.note(trial, result);
      if (run.settings.pdb)
        await leaveGoldBeside(path8.join(run.folder, trial.id), trial.aim, result);
    }
  );
  if (!run.signal.aborted) await kept?.save();
  return aimed;
}
async function chooseYardstick(run, selection) {
  const { settings } = run;
  const named = namedDatabase(settings);
  if (settings["sim-only"]) return { mode: "simulate", aims: aimAllAt("simulate") };
  if (settings["noise-store"]) return namedAnswers(run, "noise");
  if (settings["answer-store"]) {
    run.listen({ kind: "note", text: `Storing answers in ${named.folder}.` });
    return {
      mode: "store",
      gold: { name: named.name },
      database: named.folder,
      aims: aimAllAt("store")
    };
  }
  const isNamed = !settings["gold-ref"] && (settings["answer-name"] !== void 0 || settings.local || await exists(named.folder));
  return isNamed ? namedAnswers(run, "compare") : goldAnswers(run, selection);
}
async function prepare(run, test, subject, yardstick) {
  if (test.problem) return rowOf(test, "errored", test.problem);
  const { config } = subject;
  try {
    const lacking = await lackingLibrary(run, test, config);
    if (lacking) {
      const checks = [...yardstick.weakenings?.get(test.id) ?? []];
      return settle(
        { ...rowOf(test, "skipped", { message: lacking }), checks },
        yardstick.declarations?.get(test.id)
      );
    }
    const supplied = await run.data.supply(test);
    const origin = {
      ...subject.origin,
      inputs: await digestInputs(supplied),
      ranks: run.simulator.ranksFor(test, config)
    };
    const scripts = await describeScripts(test, run.settings["all-scripts"]);
    return { id: test.id, test: supplied, origin, scripts, plan: await readCheckPlan(test) };
  } catch (error) {
    run.signal.throwIfAborted();
    return rowOf(test, "errored", problemOf(error));
  }
}

// src/suite/bisect/attempt.ts
async function attemptCommit(run, commit, tests, yardstick) {
  const place = yardstick.mode === "store" ? `${short(commit)}-answers` : short(commit);
  const scratch = await mkdtemp2(path9.join(run.scratch, "attempt-"));
  const there = { ...run, scratch, folder: path9.join(run.folder, place) };
  try {
    const built = await buildRevision(there, commit);
    run.signal.throwIfAborted();
    if ("message" in built) {
      stopForMachine(commit, await namingFullDisk(built, scratch));
      return built;
    }
    const rows = [];
    await testSubject(there, tests, builtSubject(built), yardstick, (row) => rows.push(row));
    run.signal.throwIfAborted();
    for (const row of rows) stopForMachine(commit, row);
    const reused = rows.filter((row) => row.reused).length;
    if (reused > 0)
      run.listen({ kind: "note", text: `Earlier runs stood in for ${reused} of the tests.` });
    return rows.sort((a, b) => a.id < b.id ? -1 : 1);
  } finally {
    await remove(scratch);
  }
}
function stopForMachine(commit, { fault, message, remedy, log }) {
  if (fault !== "machine") return;
  throw new ExpectedError(`${short(commit)} could not be tried. ${message}`, {
    fault,
    remedy,
    log
  });
}

// src/suite/bisect/search.ts
async function searchCommits(commits, goodEnd, attempt) {
  const marks = /* @__PURE__ */ new Map([[goodEnd, "good"]]);
  let suspects = new Map(commits.map((commit2) => [commit2.hash, commit2]));
  for (let next; next = mostTelling(suspects, marks); ) {
    const mark = await attempt(next, suspects.size);
    marks.set(next, mark);
    if (mark === "skipped") continue;
    const below = ancestry(next, suspects);
    suspects = new Map([...suspects].filter(([hash]) => below.has(hash) === (mark === "bad")));
  }
  if (suspects.size > 1) return { kind: "hidden", suspects: [...suspects.keys()] };
  const [commit] = [...suspects.values()];
  for (const parent of commit.parents) {
    if (!marks.has(parent)) marks.set(parent, await attempt(parent, 1));
    if (marks.get(parent) === "bad") return { kind: "mended", commit: parent };
  }
  const unknown = commit.parents.filter((parent) => marks.get(parent) === "skipped");
  return unknown.length > 0 ? { kind: "hidden", suspects: [...unknown, commit.hash] } : { kind: "found", commit };
}
function mostTelling(suspects, marks) {
  const weights = /* @__PURE__ */ new Map();
  for (const { hash, parents } of suspects.values()) {
    const weight = parents.length > 1 ? ancestry(hash, suspects).size : 1 + (weights.get(parents[0]) ?? 0);
    weights.set(hash, weight);
  }
  const skipped = [...weights].filter(([hash]) => marks.get(hash) === "skipped");
  const posts = [0, suspects.size, ...skipped.map(([, weight]) => weight)];
  let best;
  for (const [hash, weight] of weights) {
    if (marks.has(hash) || weight === suspects.size) continue;
    const room = Math.min(...posts.map((post) => Math.abs(post - weight)));
    if (!best || room > best.room) best = { hash, room };
  }
  return best?.hash;
}
function ancestry(hash, commits) {
  const found = /* @__PURE__ */ new Set([hash]);
  for (const member of found) {
    for (const parent of commits.get(member).parents) if (commits.has(parent)) found.add(parent);
  }
  return found;
}

// src/suite/bisect/bisector.ts
var GOOD = ["passed", "accepted", "stored"];
var BAD = ["failed", "crashed", "timed-out"];
var isGood = ({ outcome }) => GOOD.includes(outcome);
var told = ({ id, outcome, message }) => `${id} ${outcome}${message ? `: ${message}` : "."}`;
var Bisector = class {
  constructor(run, ends, tests) {
    this.run = run;
    this.ends = ends;
    this.tests = tests;
    this.history = requireHistory(run.checkout);
  }
  run;
  ends;
  tests;
  /** The outcomes at the bad end, once it has been tried. */
  rowsAtBadEnd = [];
  history;
  steps = [];
  redRows = /* @__PURE__ */ new Map();
  /** Whatever stops it becomes its `problem`. */
  async bisect(chooseYardstick2) {
    const ending = await this.search(chooseYardstick2).catch((error) => ({
      problem: this.run.signal.aborted ? { message: "The bisection was cancelled.", remedy: "Start it again to resume." } : problemOf(error)
    }));
    return { ...this.ends, tests: this.tests.map(({ id }) => id), steps: this.steps, ...ending };
  }
  /** Stores the good end's answers. The tests that it cannot run are left out from then on. */
  async storeGoodAnswers(yardstick) {
    this.keepGood(await this.attemptEnd("good", yardstick));
  }
  async search(chooseYardstick2) {
    const { good, bad } = this.ends;
    const yardstick = await chooseYardstick2();
    this.rowsAtBadEnd = await this.attemptEnd("bad", yardstick);
    await this.judge(bad, this.rowsAtBadEnd);
    this.keepOnly(this.rowsAtBadEnd, (row) => this.isBad(row), {
      message: `No test fails at the bad revision ${short(bad)}.`,
      remedy: "Check the revisions, and that the tests and the strictness are those of the red run."
    });
    const rows = await this.attemptEnd("good", yardstick);
    await this.judge(good, rows.some(isGood) ? rows.filter(isGood) : rows);
    this.keepGood(rows);
    const commits = await this.history.commitsBetween(good, bad);
    return this.describe(
      await searchCommits(commits, good, async (commit, suspects) => {
        this.note(
          suspects > 1 ? `${suspects} commits remain. Trying ${short(commit)}.` : `Trying ${short(commit)}, a parent of the commit that remains.`
        );
        return this.judge(commit, await attemptCommit(this.run, commit, this.tests, yardstick));
      })
    );
  }
  async attemptEnd(end, yardstick) {
    const commit = this.ends[end];
    const doing = yardstick.mode === "store" ? "Making the answers of" : "Verifying";
    this.note(`${doing} the ${end} revision ${short(commit)}.`);
    const rows = await attemptCommit(this.run, commit, this.tests, yardstick);
    if (Array.isArray(rows)) return rows;
    throw new ExpectedError(
      `The ${end} revision ${short(commit)} does not build. ${rows.message}`,
      {
        remedy: rows.fault === "change" ? "Choose one that builds." : rows.remedy,
        log: rows.log
      }
    );
  }
  keepGood(rows) {
    const { good } = this.ends;
    for (const row of rows.some(isGood) ? rows.filter((one) => !isGood(one)) : [])
      this.note(`Left out, as it does not pass at the good revision either: ${told(row)}`);
    this.keepOnly(rows, isGood, {
      message: `The tests do not pass at the good revision ${short(good)}.`,
      remedy: "The fault is older, or lies in the tests' own files, or their results do not repeat."
    });
  }
  keepOnly(rows, isKept, { message, remedy }) {
    const kept = rows.filter(isKept).map(({ id }) => id);
    if (kept.length === 0)
      throw new ExpectedError(message, { remedy, log: rows.map(told).join("\n") });
    this.tests = this.tests.filter(({ id }) => kept.includes(id));
  }
  /** A run that cannot be read says nothing, unless that is the very fault that is sought. */
  isBad({ id, outcome }) {
    const atBadEnd = this.rowsAtBadEnd.find((row) => row.id === id)?.outcome;
    return BAD.includes(outcome) || outcome === "errored" && atBadEnd === outcome;
  }
  async judge(commit, rows) {
    let mark = "skipped";
    let message;
    if ("message" in rows) {
      message = rows.message;
    } else {
      const red = rows.filter((row) => this.isBad(row));
      const telling = red[0] ?? rows.find((row) => !isGood(row));
      mark = red.length > 0 ? "bad" : telling ? "skipped" : "good";
      message = telling && told(telling);
      this.redRows.set(commit, red);
    }
    const step = { ...await this.named(commit), mark, message };
    this.steps.push(step);
    this.note(`${short(commit)} is ${mark}: ${step.subject}${message ? `
    ${message}` : ""}`);
    return mark;
  }
  async describe(finding) {
    switch (finding.kind) {
      case "found": {
        const { hash, parents } = finding.commit;
        const isFollowed = (row) => this.tests.some(({ id }) => id === row.id);
        const tests = this.redRows.get(hash).filter(isFollowed);
        return { firstBad: { ...await this.named(hash), parents: [...parents], tests } };
      }
      case "hidden": {
        const suspects = [];
        for (const commit of finding.suspects) suspects.push(await this.named(commit));
        return { suspects };
      }
      case "mended":
        throw new ExpectedError(
          `${short(finding.commit)} is bad, though a later commit is good: the fault was mended there, and not on the way to ${short(this.ends.bad)}.`,
          {
            remedy: `Bring in that mend, or bisect from a good revision before ${short(finding.commit)}.`
          }
        );
    }
  }
  async named(commit) {
    return { commit, subject: await this.history.subjectOf(commit) };
  }
  note(text) {
    this.run.listen({ kind: "note", text });
  }
};

// src/suite/bisect/red-run.ts
function mayLieInSource({ outcome, checks }) {
  const failed = checks.filter(({ passed, basis }) => !passed && basis !== "declaration");
  return outcome === "failed" ? failed.length > 0 : BAD.includes(outcome);
}
async function bisectRedTests(run, { yardstick, trials }, ledger) {
  const [good, bad] = [yardstick.base, run.checkout.revision];
  const red = ledger.results().tests.filter(mayLieInSource);
  const aims = new Map(
    trials.filter(({ id, aim }) => aim.kind === "compare" && red.some((row) => row.id === id)).map(({ id, aim }) => [id, aim])
  );
  if (!good || good === bad || aims.size === 0 || run.signal.aborted) return;
  const sameGold = {
    ...yardstick,
    database: void 0,
    weakenings: void 0,
    aims: () => Promise.resolve(aims)
  };
  const bisector = new Bisector(
    {
      ...run,
      folder: path10.join(run.folder, ".bisect"),
      // A warning about one of the commits is none about the run.
      listen: (event) => run.listen(event.kind === "warning" ? { ...event, kind: "note" } : event)
    },
    { good, bad },
    run.catalog.filter(({ id }) => aims.has(id))
  );
  ledger.describe({ bisection: await bisector.bisect(() => Promise.resolve(sameGold)) });
}

// src/options/repeat-command.ts
var ALWAYS_REPEATED = [
  "changeset",
  "answer-name",
  "local",
  "tolerance",
  "bitwise",
  "base",
  "answer-store",
  "noise-store",
  "sim-only",
  "build",
  "make-machine",
  "make-config",
  "make-settings",
  "without",
  "ranks",
  "hub-ids",
  "all-scripts",
  "script-minutes"
];
var REPEATED_REGENERATION = ["regenerate", "repeat", "coverage", "noise-settings"];
var REPEATED_ON_THE_SAME_COMPUTER = [
  "repo",
  "output-dir",
  "run-suffix",
  "machine",
  "queue",
  "account",
  "python",
  "store",
  "hub-url",
  "time-multiplier"
];
function repeatCommand(settings, goldRef = settings["gold-ref"]) {
  const names = [
    ...ALWAYS_REPEATED,
    ...settings.regenerate ? REPEATED_REGENERATION : [],
    ...settings.surface === "flag" ? REPEATED_ON_THE_SAME_COMPUTER : []
  ];
  const defaults = resolveSettings({}, "flag");
  const values = {
    "gold-ref": goldRef,
    strict: settings.strict ?? (settings.surface === "input" ? "high" : void 0),
    ...Object.fromEntries(
      names.filter((name) => settings[name] !== defaults[name]).map((name) => [name, settings[name]])
    )
  };
  return [
    "enzo-test",
    ...Object.entries(values).filter(([name, value]) => value !== void 0 && (value !== false || name === "bitwise")).map(([name, value]) => value === true ? `--${name}` : `--${name}=${String(value)}`),
    ...settings.surface === "flag" ? settings["data-dir"].map((folder) => `--data-dir=${folder}`) : []
  ];
}

// src/suite/ledger.ts
var Ledger = class {
  constructor(settings, checkout, selected, listener) {
    this.settings = settings;
    this.checkout = checkout;
    this.listener = listener;
    this.mine = settings.shard ? testsOfShard(selected, settings.shard) : selected;
    this.allIds = selected.map(({ id }) => id);
  }
  settings;
  checkout;
  listener;
  began = performance.now();
  mine;
  allIds;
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
  open() {
    return this.mine.filter(({ id }) => !this.rows.has(id));
  }
  skipped() {
    return [...this.rows.values()].filter(({ outcome }) => outcome === "skipped");
  }
  record(result) {
    this.rows.set(result.id, result);
    this.listen({ kind: "test-ended", result });
  }
  /** Rows beyond the selection. Every shard finds the same ones, and the first reports them. */
  addRows(rows) {
    this.allIds.push(...rows.map(({ id }) => id));
    if ((this.settings.shard?.index ?? 1) === 1) rows.forEach((row) => this.record(row));
  }
  requireTests() {
    if (this.allIds.length === 0) throw emptySelection();
  }
  describe(description) {
    this.description = { ...this.description, ...description };
  }
  /** `problem` is what stopped the run, unless it ended or was cancelled. */
  results(problem) {
    const { settings, checkout, description } = this;
    const message = problem ? "The run stopped before this test." : void 0;
    const unfinished = this.open().map((test) => ({
      ...rowOf(test, problem ? "errored" : "cancelled"),
      message,
      fault: problem?.fault
    }));
    const tests = [...this.rows.values(), ...unfinished].sort((a, b) => a.id < b.id ? -1 : 1);
    const isIdleShard = settings.shard && this.allIds.length > tests.length && tests.every(({ outcome }) => outcome === "skipped");
    const goldName = settings["gold-ref"] && description.gold;
    return {
      formatVersion: RESULTS_FORMAT_VERSION,
      verdict: problem ? "fail" : isIdleShard ? "pass" : verdictOf(tests),
      mode: "compare",
      revision: checkout.revision,
      modified: checkout.modified,
      strictness: settings.strictness,
      seconds: Math.round(performance.now() - this.began) / 1e3,
      ...description,
      shard: settings.shard && { ...settings.shard, selected: this.allIds.toSorted() },
      command: repeatCommand(
        settings,
        goldName ? goldName.name === "base" ? goldName.revision : goldName.name : void 0
      ),
      problem,
      warnings: [...this.warnings],
      tests
    };
  }
};
function emptySelection() {
  return new ExpectedError("No test matches the selection.", {
    fault: "settings",
    remedy: "`enzo-test list` shows every test, and takes the same selection flags."
  });
}

// src/suite/gold-trials.ts
async function compareWithPrevious(run, build2, executable, candidates) {
  const same = await run.keeper.find(candidates.map(({ gold }) => gold));
  const others = await run.keeper.previous(
    candidates.map(({ id }) => id).filter((id) => !same.some((gold) => gold.id === id))
  );
  await tryEach(run, "Comparing with the previous gold", candidates, async (candidate) => {
    const previous = [...same, ...others].find(({ id }) => id === candidate.id);
    if (!previous) return addNote(candidate, "No previous gold was found to compare with.");
    const task = { compare: { answersFile: previous.file, strictness: STRICTNESS.high } };
    const { checks, parameterChanges } = await examineRun(build2, executable, candidate, {
      place: "gold",
      reuse: true,
      task
    });
    const moved = checks.filter(({ passed }) => !passed);
    const isSameBuild = answerKey(previous.origin) === answerKey(candidate.gold.origin);
    if (isSameBuild && moved.length === 0)
      candidate.gold = { ...candidate.gold, noise: previous.noise, executes: previous.executes };
    const toolchain = changedParts(previous.origin.toolchain, candidate.gold.origin.toolchain);
    const which = `the previous gold (${[short(previous.origin.revision), ...toolchain].join("; ")})`;
    candidate.row = { ...candidate.row, parameterChanges };
    addNote(
      candidate,
      moved.length === 0 ? `Identical to ${which}.` : `Differs from ${which}: ${sizes(moved)}.`
    );
  });
}
function proveRepeatable(run, build2, executable, candidates) {
  return tryEach(run, "Running gold again", candidates, async (candidate) => {
    const task = { compare: { answersFile: candidate.gold.file, strictness: STRICTNESS.high } };
    const { checks } = await examineRun(build2, executable, candidate, {
      place: "gold-again",
      reuse: false,
      task
    });
    const moved = checks.filter(({ passed }) => !passed);
    candidate.row = { ...candidate.row, checks };
    if (moved.length === 0) return;
    const message = `Gold does not repeat: a second run of the same executable moved ${sizes(moved)}.`;
    const remedy = "Look for uninitialised memory or a race between ranks, or skip the test.";
    candidate.row = { ...candidate.row, outcome: "failed", fault: "gold", message, remedy };
  });
}
function measureNoise(run, build2, executable, candidates) {
  return tryEach(run, "Measuring noise", candidates, async (candidate) => {
    const task = { measureNoiseAgainst: { answersFile: candidate.gold.file } };
    const { checks, noise, notes } = await examineRun(build2, executable, candidate, {
      place: "gold-noise",
      reuse: false,
      task
    });
    const wrong = checks.filter(({ passed }) => !passed);
    if (wrong.length > 0)
      throw new ExpectedError(
        `The build with noise-settings differs by more than round-off: ${sizes(wrong)}.`
      );
    candidate.gold = { ...candidate.gold, noise };
    notes.forEach((note) => addNote(candidate, note));
  });
}
async function recordCoverage(run, tree, candidates) {
  const title = `gold ${short(tree.prepared.origin.revision)} for coverage`;
  const executable = await orProblem(build(tree.prepared, run, { title, coverage: true }));
  if ("message" in executable) {
    return run.listen({
      kind: "warning",
      text: `No coverage was recorded; it needs GCC 11 or later. ${executable.message}`
    });
  }
  await tryEach(run, "Recording coverage", candidates, async (candidate) => {
    const task = { compare: { answersFile: candidate.gold.file, strictness: STRICTNESS.high } };
    const ran = await orProblem(
      tree.runTest(candidate.gold, executable, {
        place: "gold-coverage",
        reuse: false,
        task,
        coverage: true
      })
    );
    const refuse = (why) => addNote(candidate, `It has no map of what it executes. ${why}`);
    if ("message" in ran) return refuse(ran.message);
    if (!ran.examination) return refuse(ran.simulation.problem.message);
    if (ran.examination.checks.some(({ passed }) => !passed))
      return refuse("The coverage build gave other results.");
    candidate.gold = { ...candidate.gold, executes: ran.executes };
  });
}
async function tryEach(run, title, candidates, trial) {
  const standing = candidates.filter(({ row }) => row.outcome === "stored");
  await runBatch(
    run,
    title,
    standing,
    ({ gold }) => gold.seconds,
    async (candidate) => {
      try {
        await trial(candidate);
      } catch (error) {
        run.signal.throwIfAborted();
        const problem = problemOf(error);
        candidate.row = {
          ...candidate.row,
          outcome: "errored",
          fault: "gold",
          ...problem,
          message: `${title}: ${problem.message}`
        };
      }
    }
  );
}
async function examineRun(build2, executable, { gold }, attempt) {
  const { simulation, examination } = await build2.runTest(gold, executable, attempt);
  if (examination) return examination;
  const { message, ...details } = simulation.problem;
  throw new ExpectedError(message, details);
}
function addNote(candidate, note) {
  candidate.row = { ...candidate.row, notes: [...candidate.row.notes ?? [], note] };
}
function sizes(checks) {
  return checks.map(
    ({ field, name, error }) => `${field ?? name}${error === void 0 ? "" : ` by ${error.toExponential(1)}`}`
  ).join(", ");
}

// src/suite/regenerate.ts
async function regenerate(run, ledger) {
  ledger.requireTests();
  const { history, base, gold } = await chooseRevisions(run, run.checkout.revision);
  ledger.describe({ mode: "store", gold: { name: gold.name, revision: gold.commit } });
  const references = await findReferences(history, gold.commit, base);
  const request = await requestedBuildElsewhere(run);
  const tests = ledger.open();
  const rows = [];
  const made = [];
  for (const test of tests.filter(({ id }) => !references.has(id))) {
    rows.push(
      rowOf(test, "skipped", { message: `It is not in ${gold.name} or the history since.` })
    );
  }
  for (const [commit, ids] of groupByCommit(tests.flatMap(({ id }) => references.get(id) ?? []))) {
    const testOf = (id) => tests.find(
      (test) => references.get(test.id)?.commit === commit && references.get(test.id)?.id === id
    );
    const { build: build2, executable } = await buildAfresh(run, commit, request);
    ledger.describe({ build: executable.origin });
    const { wanted, unfit } = await wantedOf(build2, ids);
    const runnable = [];
    const scripts = /* @__PURE__ */ new Map();
    for (const one of wanted) {
      const message = await lackingLibrary(run, build2.test(one.id), executable.config);
      if (message) rows.push(rowOf(testOf(one.id), "skipped", { message }));
      else runnable.push(one);
      scripts.set(one.id, await scriptsForGold(run, testOf(one.id)));
    }
    const candidates = [];
    const ran = await runGold(run, build2, executable, runnable, false, (id) => scripts.get(id));
    for (const one of [...unfit, ...ran]) {
      if (isGold(one))
        candidates.push({
          id: one.id,
          gold: one,
          row: { ...rowOf(testOf(one.id), "stored"), seconds: one.seconds }
        });
      else rows.push(rowOf(testOf(one.id), "no-gold", one.problem));
    }
    await compareWithPrevious(run, build2, executable, candidates);
    if (run.settings.repeat) await proveRepeatable(run, build2, executable, candidates);
    if (run.settings.coverage) {
      const isMended = MENDED in executable.origin.settings;
      await recordCoverage(
        run,
        await ReferenceBuild.prepare(run, commit, request, isMended),
        candidates
      );
    }
    const noiseSettings = run.settings["noise-settings"];
    if (noiseSettings) {
      const other = await buildAfresh(run, commit, {
        ...request,
        settings: [...request.settings ?? [], ...noiseSettings]
      });
      await measureNoise(run, other.build, other.executable, candidates);
    }
    rows.push(...candidates.map(({ row }) => row));
    made.push([commit, candidates.map((candidate) => candidate.gold)]);
  }
  if (rows.some(isRed)) {
    run.listen({
      kind: "warning",
      text: "Regeneration failed, so nothing was kept and the old gold stays in place."
    });
    for (const row of rows)
      ledger.record(row.outcome === "stored" ? { ...row, outcome: "simulated" } : row);
    return;
  }
  for (const [commit, answers] of made) {
    await run.keeper.shelve(answers);
    await storeAnswers(ownAnswers(run), answers);
    await announceAndPublish(run, commit, answers);
  }
  for (const row of rows) ledger.record(row);
}
async function buildAfresh(run, commit, request) {
  let failure;
  for await (const build2 of waysToBuild(run, commit, request)) {
    if ("message" in build2) {
      failure ??= build2;
      continue;
    }
    const executable = await orProblem(build2.build(`gold ${short(commit)}`, true));
    if (!("message" in executable)) return { build: build2, executable };
    failure ??= executable;
  }
  const { message, ...details } = unbuildable(commit, failure);
  throw new ExpectedError(`${message} The old gold stays in place.`, details);
}

// src/suite/last-red.ts
import { readdir } from "node:fs/promises";
import path11 from "node:path";
async function lastRedTests(outputFolder) {
  let newest;
  for (const name of await unlessMissing(readdir(outputFolder)) ?? []) {
    if (name.startsWith(BISECTION_PREFIX)) continue;
    const folder = path11.join(outputFolder, name);
    const time = (await statIfThere(path11.join(folder, REPORT_FILES.results)))?.mtimeMs;
    if (time !== void 0 && time > (newest?.time ?? -1)) newest = { folder, time };
  }
  if (!newest) return void 0;
  const results = await readResults(newest.folder);
  return { folder: newest.folder, results, ids: results.tests.filter(isRed).map(({ id }) => id) };
}

// src/suite/rerun-red.ts
async function withLastRun(settings) {
  if (!settings["rerun-red"]) return settings;
  const last = await lastRedTests(settings["output-dir"]);
  if (!last?.ids.length) {
    throw new ExpectedError(
      last ? `No test was red in the last run, ${last.folder}.` : `${settings["output-dir"]} holds no earlier run.`,
      {
        fault: "settings",
        remedy: "Leave out --rerun-red, or name the output folder of the run that you mean."
      }
    );
  }
  const { strictness, command } = last.results;
  const { tolerance = strictness.tolerance, bitwise = strictness.bitwise } = settings;
  const earlier = (name) => command.find((word) => word.startsWith(`--${name}=`))?.slice(name.length + 3);
  const namesItsOwn = settings["gold-ref"] ?? settings["answer-name"] ?? settings["answer-store"] ?? settings["noise-store"] ?? settings.bisect;
  return {
    ...settings,
    ...!settings.strict && { tolerance, bitwise, strictness: { tolerance, bitwise } },
    ...!namesItsOwn && { "gold-ref": earlier("gold-ref"), "answer-name": earlier("answer-name") },
    selection: { ...settings.selection, ids: last.ids }
  };
}

// src/suite/run.ts
import { mkdir as mkdir3 } from "node:fs/promises";
import path17 from "node:path";

// src/gold/keeping.ts
import { mkdtemp as mkdtemp3 } from "node:fs/promises";
import path12 from "node:path";
var IN_STORE = "the runner's store";
var shelfPrefix = (id) => `${digestOf(id).slice(0, 12)}-`;
var shelfName = ({ id, origin }) => shelfPrefix(id) + answerKey(origin);
var GoldKeeper = class {
  constructor(store, places, scratch, listen) {
    this.store = store;
    this.places = places;
    this.scratch = scratch;
    this.listen = listen;
  }
  store;
  places;
  scratch;
  listen;
  /** The answers, all of one build, that exist already. */
  async find(wanted) {
    const found = [];
    const missing = () => wanted.filter(({ id }) => !found.some((gold) => gold.id === id));
    for (const one of wanted) {
      const folder = await this.store.find("answers", shelfName(one));
      if (folder) found.push(...await this.take(folder, [one], IN_STORE));
    }
    for (const place of this.places) {
      if (missing().length === 0) break;
      await this.warnOnError(`Gold could not be read from ${place.name}`, async () => {
        for await (const folder of place.fetch(
          labelOf(wanted[0].origin, wanted),
          await this.newFolder()
        )) {
          const taken = await this.take(folder, missing(), place.name);
          found.push(...taken);
          await this.shelve(taken);
          if (missing().length === 0) break;
        }
      });
    }
    return found;
  }
  /** The answers that were last kept for these tests, whatever their build. They are never gold. */
  async previous(ids) {
    const found = [];
    const takeAny = async (folder, from) => {
      const { tests } = await readManifest(folder);
      const lacking = ids.filter(
        (id) => Object.hasOwn(tests, id) && !found.some((gold) => gold.id === id)
      );
      found.push(
        ...await this.take(
          folder,
          lacking.map((id) => ({ id, origin: tests[id].origin })),
          from
        )
      );
    };
    for (const id of ids) {
      const [folder] = await this.store.findAll("answers", shelfPrefix(id));
      if (folder) await takeAny(folder, IN_STORE).catch(() => void 0);
    }
    for (const place of this.places) {
      if (found.length > 0) break;
      const folder = await place.newest?.(await this.newFolder()).catch(() => void 0);
      if (folder) await takeAny(folder, place.name).catch(() => void 0);
    }
    return found;
  }
  async shelve(answers) {
    for (const item of answers) {
      await this.store.keep("answers", shelfName(item), (folder) => storeAnswers(folder, [item]));
    }
  }
  /** Answers that are there already may have noise or coverage, which these lack. */
  async shelveIfAbsent(answers) {
    for (const item of answers)
      if (!await this.store.find("answers", shelfName(item))) await this.shelve([item]);
  }
  /** Offers the answers of one build to each place that did not supply them all. */
  async publish(answers) {
    const lacking = this.places.filter(
      (place) => place.keep && answers.some(({ from }) => from !== place.name)
    );
    if (lacking.length === 0) return;
    const folder = await this.newFolder();
    await storeAnswers(folder, answers);
    for (const place of lacking) {
      await this.warnOnError(
        `Gold could not be saved to ${place.name}`,
        () => place.keep(labelOf(answers[0].origin, answers), folder)
      );
    }
  }
  /** Whatever a database is called, only a test whose own key and digest hold is taken from it. */
  async take(folder, wanted, from) {
    const taken = [];
    await this.warnOnError(`Answers in ${from} are unusable, and count as missing`, async () => {
      const { tests } = await readManifest(folder);
      for (const one of wanted) {
        const entry = Object.hasOwn(tests, one.id) ? tests[one.id] : void 0;
        if (!entry || answerKey(entry.origin) !== answerKey(one.origin)) continue;
        await this.warnOnError(`Answers in ${from} count as missing`, async () => {
          const file = path12.join(this.scratch, `${entry.sha256}.h5`);
          await copyAtomically(await verifiedAnswers(folder, one.id, entry), file);
          taken.push({ ...entry, ...one, file, from });
        });
      }
    });
    return taken;
  }
  newFolder() {
    return mkdtemp3(path12.join(this.scratch, "answers-"));
  }
  /** Gold can always be made again, so trouble in keeping it costs time and never the verdict. */
  async warnOnError(what, work) {
    try {
      await work();
    } catch (error) {
      this.listen({ kind: "warning", text: `${what}: ${messageOf(error)}` });
    }
  }
};

// src/scripts/launch.ts
import { mkdtemp as mkdtemp4, writeFile } from "node:fs/promises";
import path13 from "node:path";
var OUTPUT_KEPT = 4e3;
var LONGEST_TIMER = 2 ** 31 - 1;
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
  const folder = await mkdtemp4(path13.join(options.scratch, "script-"));
  try {
    const [jobFile, reportFile] = [path13.join(folder, "job.json"), path13.join(folder, "report.json")];
    const job = { script: script.path, runFolder, strictness, gold, reportFile };
    await writeFile(jobFile, JSON.stringify(job));
    const host = packageFile("dist", "javascript-host.js");
    const command = script.language === "Python" ? bridgeCommand(python, jobFile) : [process.execPath, "--experimental-detect-module", "--no-warnings", host, jobFile];
    let output = "";
    const limit = AbortSignal.timeout(Math.min(LONGEST_TIMER, Math.ceil(seconds * 1e3)));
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
      return broken(`passed its limit of ${+seconds.toPrecision(3)} s`, "Raise script-minutes.");
    if (!report) {
      const how = exit.signal ?? `status ${exit.code}`;
      return broken(`ended early, with ${how}`, "Have it return, and not exit.");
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

// src/scripts/runner.ts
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
      const message = `${script.file} could not be run. ${obstacle.message}`;
      return notRun(script, { ...obstacle, message });
    }
    return this.limit(() => launchScript(script, { ...this.options, runFolder, gold }));
  }
};

// src/simulate/test-data.ts
import { cp } from "node:fs/promises";
import path15 from "node:path";

// src/simulate/girder.ts
import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import path14 from "node:path";
import { pipeline } from "node:stream/promises";
var PAGE = 100;
var MOST_ENTRIES = 2e4;
var DEEPEST_FOLDER = 16;
var LARGEST_LISTING_BYTES = 16 * 1024 * 1024;
var LONGEST_STALL_MILLISECONDS = 6e4;
var RETRIES = { retries: 3, minTimeout: 500 };
var GIRDER_ID = /^[0-9a-f]{24}$/i;
var entrySchema = object({ _id: string().regex(GIRDER_ID), name: string().min(1) });
var fileSchema = entrySchema.extend({ size: int().nonnegative() });
var safeName = (name) => name.replace(/[/\\\p{Cc}]/gu, "_").replace(/^\.\.?$/, "_$&");
var Girder = class {
  constructor(apiUrl, signal, listen) {
    this.apiUrl = apiUrl;
    this.signal = signal;
    this.listen = listen;
  }
  apiUrl;
  signal;
  listen;
  entriesSeen = 0;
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
      await mkdir(into, { recursive: true });
      for (const file of files) {
        this.listen({ kind: "step-started", name: file.place });
        await this.save(file, path14.join(into, file.place));
        this.listen({ kind: "progress", name: file.place, work: file.size });
      }
    } catch (error) {
      this.signal.throwIfAborted();
      if (expectedProblem(error)) throw error;
      const cause = error instanceof Error && error.cause ? ` (${messageOf(error.cause)})` : "";
      throw new ExpectedError(
        `${id} could not be downloaded from ${this.apiUrl}: ${messageOf(error)}${cause}.`,
        {
          fault: "machine",
          remedy: "Try again, or put the data in the test's folder or in a folder that data-dir names."
        }
      );
    }
  }
  /** An id does not say what it names; the server answers 400 for the wrong kind. */
  async filesOf(id) {
    if (await this.get(`folder/${id}`, entrySchema)) return this.filesOfFolder(id, "", 0);
    const item = await this.get(`item/${id}`, entrySchema);
    if (item) return this.filesOfItem(item, "");
    const file = await this.get(`file/${id}`, fileSchema);
    if (file) return [{ ...file, place: safeName(file.name) }];
    throw new ExpectedError(`${this.apiUrl} has no folder, item or file ${id}.`, {
      remedy: "Check the id, and hub-url."
    });
  }
  async filesOfFolder(id, place, depth) {
    if (depth > DEEPEST_FOLDER)
      throw new Error(`its folders are nested more than ${DEEPEST_FOLDER} deep`);
    const files = [];
    for (const folder of await this.list(`folder?parentType=folder&parentId=${id}&`, entrySchema)) {
      files.push(
        ...await this.filesOfFolder(
          folder._id,
          path14.join(place, safeName(folder.name)),
          depth + 1
        )
      );
    }
    for (const item of await this.list(`item?folderId=${id}&`, entrySchema))
      files.push(...await this.filesOfItem(item, place));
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
    await mkdir(path14.dirname(file), { recursive: true });
    const saved = await this.request(`file/${_id}/download`, size, async (body) => {
      const stream = createWriteStream(file);
      await pipeline(body, stream);
      if (stream.bytesWritten !== size)
        throw new Error(`${place} has ${stream.bytesWritten} of its ${size} bytes`);
      return true;
    });
    if (!saved) throw new Error(`${place} is listed, but not served`);
  }
  /** Undefined where the server has no such thing. What may pass is tried again. */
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
      ...RETRIES,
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

// src/simulate/test-data.ts
var TestData = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  downloads = /* @__PURE__ */ new Map();
  /** `twin` is the folder of the same test in the user's checkout, for a test of another commit. */
  async supply(bare, twin) {
    const { folders, hubIds, listen } = this.settings;
    const id = keysOf(bare).hub_download;
    let test = await withDataFrom(bare, folders, twin);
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
    if (!this.downloads.has(id)) this.downloads.set(id, this.findOrDownload(id));
    return this.downloads.get(id);
  }
  async findOrDownload(id) {
    const { folders, hubUrl, store, scratch, signal, listen } = this.settings;
    if (!GIRDER_ID.test(id)) {
      throw new ExpectedError(`${JSON.stringify(id)} is not a Girder id.`, {
        remedy: "An id has 24 hexadecimal digits."
      });
    }
    for (const folder2 of folders)
      if (await exists(path15.join(folder2, id))) return path15.join(folder2, id);
    const name = `${id}-${digestOf(hubUrl).slice(0, 8)}`;
    const kept = await store.find("downloads", name);
    if (kept) return kept;
    const folder = path15.join(scratch, name);
    await new Girder(hubUrl, signal, listen).download(id, folder);
    await store.keep("downloads", name, (target) => cp(folder, target, { recursive: true }));
    return folder;
  }
};
async function hasItsInitialConditions(test, folders) {
  const ownFolders = folders.map((folder) => exists(path15.join(folder, path15.basename(test.id))));
  const isKnown = (await Promise.all(ownFolders)).includes(true) || (await namedDataFiles(test)).some(({ isTable }) => !isTable);
  return isKnown && (await missingDataFiles(test)).length === 0;
}

// src/system/store.ts
import { mkdir as mkdir2, readdir as readdir2, rename, utimes } from "node:fs/promises";
import path16 from "node:path";
var SHELVES = ["answers", "executables", "objects", "records", "downloads"];
var OURS = /^(([a-z]+-)?[0-9a-f]{64}|[0-9a-f]{12}-[0-9a-f]{24}|[0-9a-f]{24}-[0-9a-f]{8})(\.[0-9a-f]{12}\.tmp)?$/i;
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
      const entry = path16.join(root, shelf, name);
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
    const entry = path16.join(this.roots[0], shelf, name);
    const temporary = temporaryName(entry);
    try {
      await mkdir2(path16.dirname(entry), { recursive: true });
      await write(temporary);
      if ((await statIfThere(entry))?.isDirectory()) await discard(entry);
      await rename(temporary, entry);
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
  const names = await unlessMissing(readdir2(path16.join(root, shelf))) ?? [];
  const entries = await Promise.all(
    names.filter((name) => name.startsWith(prefix) && OURS.test(name)).map(async (name) => {
      const file = path16.join(root, shelf, name);
      const status = await statIfThere(file);
      return status ? [{ file, used: status.mtimeMs, size: status.isFile() ? status.size : void 0 }] : [];
    })
  );
  return entries.flat();
}
async function sizeOfFolder(folder) {
  const files = await Promise.all(
    (await listFiles(folder)).map((file) => statIfThere(path16.join(folder, file)))
  );
  return files.reduce((sum, status) => sum + (status?.size ?? 0), 0);
}
async function discard(entry) {
  const aside = temporaryName(entry);
  await unlessMissing(rename(entry, aside));
  await remove(aside);
}

// src/suite/workers.ts
var import_workerpool = __toESM(require_src(), 1);
var MOST_THREADS = 8;
var Workers = class {
  constructor(signal) {
    this.signal = signal;
    signal.addEventListener("abort", () => void this.close(), { once: true });
  }
  signal;
  pool = import_workerpool.default.pool(packageFile("dist", "worker.js"), {
    workerType: "thread",
    maxWorkers: Math.min(allowedCores(), MOST_THREADS)
  });
  async examine(task) {
    this.signal.throwIfAborted();
    let reply;
    try {
      reply = await this.pool.exec("examine", [task]);
    } catch (error) {
      this.signal.throwIfAborted();
      throw new ExpectedError(
        `The thread that read ${task.runFolder} died: ${messageOf(error).split("\n")[0]}`,
        {
          fault: "machine",
          remedy: "It may have run out of memory."
        }
      );
    }
    if ("value" in reply) return reply.value;
    const { message, ...details } = reply.problem;
    throw new ExpectedError(message, details);
  }
  async close() {
    await this.pool.terminate(true);
  }
};

// src/suite/run.ts
async function withRun(given, work) {
  const { settings, surroundings, machine, folder, listen } = given;
  const { signal, places = [], trusted = true } = surroundings;
  const scratch = path17.join(folder, ".scratch");
  await remove(scratch);
  await mkdir3(scratch, { recursive: true });
  const store = new Store(
    trusted ? [settings.store] : [path17.join(scratch, "store"), settings.store],
    (text) => listen({ kind: "warning", text })
  );
  const workers = new Workers(signal);
  const simulator = new Simulator({
    machine,
    folder,
    scratch,
    signal,
    listen,
    jobs: settings.jrun,
    ranks: settings.ranks,
    timeMultiplier: settings["time-multiplier"],
    submitOnly: settings["submit-only"]
  });
  try {
    const result = await work({
      ...given,
      reportFolder: folder,
      scratch,
      store,
      workers,
      cache: surroundings.cache,
      signal,
      env: machine.env,
      processor: await simulator.processor({ maySubmit: !settings["test-only"] }),
      jobs: settings.jcompile ?? allowedCores(),
      data: new TestData({
        folders: settings["data-dir"],
        hubUrl: settings["hub-url"],
        hubIds: settings["hub-ids"] ?? [],
        store,
        scratch,
        signal,
        listen
      }),
      keeper: new GoldKeeper(store, places, scratch, listen),
      scripts: new ScriptRunner({
        python: settings.python ?? DEFAULT_PYTHON,
        seconds: 60 * (settings["script-minutes"] ?? 10) * settings["time-multiplier"],
        strictness: settings.strictness,
        scratch,
        signal
      }),
      simulator
    });
    await simulator.close();
    return result;
  } finally {
    await workers.close();
    if (trusted && !signal.aborted) await store.shrinkTo(settings["store-size"] * 1e9);
    await remove(scratch);
  }
}

// src/suite/run-suite.ts
async function runSuite(given, surroundings) {
  const settings = await withLastRun(given);
  return withCheckout(settings, (checkout) => runOn(checkout, settings, surroundings));
}
async function runOn(checkout, settings, surroundings) {
  const catalog = await readCatalog(checkout.root);
  const selection = orQuickSuite(settings.selection);
  const knowsTheBase = settings["gold-ref"] && !settings.regenerate && !settings["sim-only"];
  const selected = knowsTheBase ? catalog.filter((test) => isSelected(test, selection)) : selectTests(catalog, selection);
  if (selected.length === 0 && !knowsTheBase) throw emptySelection();
  const skips = await readSkips(catalog, settings.skip, settings["skip-file"]);
  await requireDataFolders(settings["data-dir"]);
  const machine = await loadMachine(settings.machine, { ...settings, root: checkout.root });
  const folder = path18.join(
    settings["output-dir"],
    checkout.revision + (settings["run-suffix"] ?? "")
  );
  await refuseUnsafeFolders(userRoot(checkout), folder, settings);
  const ledger = new Ledger(settings, checkout, selected, surroundings.listen);
  const { listen } = ledger;
  const { signal } = surroundings;
  listen({
    kind: "note",
    text: `Testing ${checkout.exportedFrom ? `revision ${short(checkout.revision)} of ` : ""}${userRoot(checkout)}${checkout.modified ? ", with its uncommitted changes" : ""}. Output goes to ${folder}.`
  });
  const onWait = () => listen({ kind: "note", text: `Waiting for another run that uses ${folder}.` });
  const conduct = async () => {
    await Promise.all(
      [
        ...Object.values(REPORT_FILES).map((file) => path18.join(folder, file)),
        ownAnswers({ folder })
      ].map(remove)
    );
    for (const text of [...skips.warnings, ...selected.flatMap((test) => test.warnings)])
      listen({ kind: "warning", text });
    for (const test of ledger.open()) {
      const message = skips.reasons.get(test.id);
      if (message) ledger.record(rowOf(test, "skipped", { message }));
    }
    let problem;
    try {
      await withRun(
        { settings, surroundings, checkout, catalog, machine, folder, listen },
        async (run) => {
          if (settings.regenerate) return regenerate(run, ledger);
          const tested = await testCheckout(run, selection, ledger);
          if (surroundings.bisect) await bisectRedTests(run, tested, ledger);
        }
      );
    } catch (error) {
      if (error instanceof Uncollected)
        for (const test of ledger.open()) ledger.record(rowOf(test, "cancelled", error.problem));
      else if (!signal.aborted) problem = problemOf(error);
    }
    const results = ledger.results(problem);
    await surroundings.report(results, folder);
    return {
      results,
      folder,
      answers: await exists(ownAnswers({ folder })) ? ownAnswers({ folder }) : void 0
    };
  };
  return withLock(folder, conduct, { signal, onWait });
}
async function refuseUnsafeFolders(root, folder, settings) {
  const isWithin = (inner, outer) => `${inner}/`.startsWith(`${outer}/`);
  const database = namedDatabase(settings).folder;
  const written = await Promise.all(
    [folder, settings.store, ...settings["answer-store"] ? [database] : []].map(realPathOf)
  );
  for (const part of ["run", "src"]) {
    const inside = written.find((place) => isWithin(place, path18.join(root, part)));
    if (!inside) continue;
    throw new ExpectedError(
      `${inside} lies in the checkout's ${part}/ folder, where nothing is written.`,
      {
        fault: "settings",
        remedy: "Choose a folder outside the checkout."
      }
    );
  }
  if (isWithin(database, ownAnswers({ folder })) && settings["answer-store"]) {
    throw new ExpectedError(`${database} is emptied by every run.`, {
      fault: "settings",
      remedy: "Choose another answer name."
    });
  }
}
async function requireDataFolders(folders) {
  for (const folder of folders) {
    if (await exists(folder)) continue;
    throw new ExpectedError(`The data folder ${folder} does not exist.`, {
      fault: "settings",
      remedy: "Correct data-dir."
    });
  }
}

export {
  aimAllAt,
  withCheckout,
  changesetExecutable,
  Ledger,
  emptySelection,
  namedAnswers,
  GOLD_COPY,
  Bisector,
  lastRedTests,
  withLastRun,
  withRun,
  runSuite,
  refuseUnsafeFolders,
  requireDataFolders
};
