import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BAD,
  Bisector,
  Ledger,
  MENDED,
  ReferenceBuild,
  Uncollected,
  announceAndPublish,
  answerKey,
  chooseRevisions,
  emptySelection,
  findReferences,
  groupByCommit,
  isGold,
  lackingLibrary,
  readSkips,
  rowOf,
  runBatch,
  runGold,
  scriptsForGold,
  testCheckout,
  unbuildable,
  wantedOf,
  waysToBuild,
  withCheckout,
  withLastRun,
  withRun
} from "./chunk-XLLKJUYA.js";
import {
  ownAnswers,
  refuseUnsafeFolders,
  requireDataFolders,
  storeAnswers
} from "./chunk-GVFEFBNW.js";
import {
  build,
  loadMachine,
  requestedBuildElsewhere
} from "./chunk-TO4GGDST.js";
import {
  withLock
} from "./chunk-QW7U4456.js";
import {
  require_dist
} from "./chunk-VESU75LX.js";
import {
  isSelected,
  orQuickSuite,
  readCatalog,
  selectTests,
  userRoot
} from "./chunk-Z3GMB6CL.js";
import {
  isRed
} from "./chunk-I5QQ3F3B.js";
import {
  changedParts,
  short
} from "./chunk-QREJ4YIZ.js";
import {
  STRICTNESS
} from "./chunk-R4IPMUAG.js";
import {
  REPORT_FILES
} from "./chunk-EZ2RH6ON.js";
import {
  exists,
  remove
} from "./chunk-5AF2TWHT.js";
import {
  ExpectedError,
  orProblem,
  problemOf,
  unlessProblem
} from "./chunk-U4TL3IR4.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/suite/run-suite.ts
import path2 from "node:path";

// src/suite/against-gold/gold-trials.ts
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
  throw ExpectedError.of(simulation.problem);
}
function addNote(candidate, note) {
  candidate.row = { ...candidate.row, notes: [...candidate.row.notes ?? [], note] };
}
function sizes(checks) {
  return checks.map(
    ({ field, name, error }) => `${field ?? name}${error === void 0 ? "" : ` by ${error.toExponential(1)}`}`
  ).join(", ");
}

// src/suite/against-gold/regenerate.ts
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
    const runnable = [];
    const scripts = /* @__PURE__ */ new Map();
    for (const id of ids) {
      const lacking = async () => lackingLibrary(run, build2.test(id), executable.config);
      const message = await unlessProblem(lacking());
      if (message) {
        rows.push(rowOf(testOf(id), "skipped", { message }));
        continue;
      }
      runnable.push(id);
      scripts.set(id, await scriptsForGold(run, testOf(id)));
    }
    const { wanted, unfit } = await wantedOf(build2, runnable);
    const candidates = [];
    const ran = await runGold(run, build2, executable, wanted, false, (id) => scripts.get(id));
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

// src/suite/bisect/red-run.ts
import path from "node:path";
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
      folder: path.join(run.folder, ".bisect"),
      // A warning about one of the commits is none about the run.
      listen: (event) => run.listen(event.kind === "warning" ? { ...event, kind: "note" } : event)
    },
    { good, bad },
    run.catalog.filter(({ id }) => aims.has(id))
  );
  ledger.describe({ bisection: await bisector.bisect(() => Promise.resolve(sameGold)) });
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
  const folder = path2.join(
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
        ...Object.values(REPORT_FILES).map((file) => path2.join(folder, file)),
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

// src/report/answer-change.ts
var import_yaml = __toESM(require_dist(), 1);
var MARGIN = 1.2;
function declarableTests({ tests }) {
  return tests.filter(
    ({ outcome, checks, declared, fault }) => outcome === "failed" && fault !== "gold" && !declared && checks.every(({ passed, basis }) => passed || basis === "gold" || basis === "declaration")
  );
}
function answerChangeFor(results, reason) {
  const tests = declarableTests(results);
  if (tests.length === 0) return void 0;
  const moved = tests.flatMap(
    ({ checks }) => checks.filter(({ passed, basis }) => !passed && basis === "gold")
  );
  const largest = moved.reduce((most, { error }) => Math.max(most, error ?? Infinity), 0) * MARGIN;
  return [
    (0, import_yaml.stringify)({ tests: tests.map(({ id }) => id) }, { lineWidth: 0 }),
    reason === void 0 ? "reason: # say why the answers change\n" : (0, import_yaml.stringify)({ reason }, { lineWidth: 0 }),
    `up-to: ${Number.isFinite(largest) ? largest.toExponential(1) : "any"}
`
  ].join("");
}

export {
  runSuite,
  answerChangeFor
};
