import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Bisector,
  againstNamedAnswers,
  checkOrigins,
  isBadStep,
  runVariants,
  subjectOf
} from "./chunk-ALZ7KWNB.js";
import {
  CANDIDATE_SECONDS,
  CandidateRunner,
  Candidates,
  ExecutedLines,
  LineCounter,
  QUICK_SECONDS,
  Search,
  SeededRandom,
  aimOf,
  baseOfChange,
  builtChanges,
  candidateOf,
  chooseRevisions,
  freeName,
  indicesOf,
  linesAround,
  locateChanges,
  namesTaken,
  objectsOfChangedSources,
  refusalOf,
  resultOf,
  sanitizedRun,
  simplest,
  startingPoints,
  unsteadinessOf,
  workInOrder
} from "./chunk-BNYSOFVM.js";
import {
  chooseGold
} from "./chunk-RHDVZ2XA.js";
import {
  Collector,
  NO_MAP,
  RunMap,
  admit,
  commitFolder,
  exportFolder,
  findRenames,
  hashedEnvironment,
  isOnDefaultBranch,
  keyParts,
  listingAt,
  newDeclarations,
  onCommits,
  ordinaryRun,
  planRun,
  processorFor,
  readChange,
  readChangeFiles,
  readTests,
  readyTests,
  recalledTree,
  reuseOf,
  runAndJudge,
  shortDigests,
  testsOfTree,
  unconservedBy,
  unreadTest,
  withCheckout,
  withNewIds,
  withSession
} from "./chunk-H7AKI37A.js";
import {
  objectsReading,
  requestedBuild
} from "./chunk-S75FUKE2.js";
import {
  userRoot
} from "./chunk-TRMKAETW.js";
import {
  judgeNoGold,
  judgeRun,
  judgeSecondRun,
  judgeUnrun,
  needsSource,
  onlyDiffers,
  tryVariant
} from "./chunk-3AZQQFS6.js";
import {
  namedDatabase,
  ownAnswers,
  readManifest,
  storeAnswers,
  storeCannotRun
} from "./chunk-OHNT6KPH.js";
import {
  OTHER_CONDITIONS,
  atPathOf,
  bare,
  cannotRun,
  counted,
  describeMissing,
  describeOldFault,
  excuses,
  faultOf,
  hasGold,
  holdsAll,
  isBroken,
  isMissing,
  isOnlyWeakened,
  isRedFinding,
  isRedVariantFinding,
  makeGold,
  mayBeBlamed,
  oldFaultOf,
  plainRow,
  rematch,
  repeatability,
  rowOf,
  sizesOf,
  worded
} from "./chunk-MO4XZ5BF.js";
import {
  instrumentOf,
  instrumented
} from "./chunk-6RJLHZSC.js";
import {
  findNearMisses
} from "./chunk-PIXIJWJX.js";
import {
  scriptEvents
} from "./chunk-JUNUHOQD.js";
import {
  PORTABLE_FILE,
  addToPortable,
  readPortable
} from "./chunk-MF4GUJIR.js";
import {
  probesText,
  readCatalog,
  runsInAnyTree
} from "./chunk-X6GMGL5F.js";
import {
  describeFaults
} from "./chunk-LNV4JN4D.js";
import {
  NOT_BEGUN,
  answersKey,
  emptySelection,
  expectedSeconds,
  failedChecks,
  faultsOf,
  goldOf,
  hasGoldsSpec,
  haveSameNumbers,
  holds,
  idleSkips,
  isObserved,
  isRed,
  isRefusalId,
  isSelected,
  isSound,
  keyOf,
  keysOf,
  lacksSomething,
  observationSchema,
  once,
  orQuickSuite,
  plainPlan,
  planTests,
  probeId,
  readSkips,
  refusalId,
  repeatCommand,
  requireNamedTests,
  require_dist,
  savedPolicy,
  selectTests,
  skipOf,
  soughtId,
  termsOf
} from "./chunk-IJ7RXSIY.js";
import {
  VARIANTS
} from "./chunk-QDJ4T3YQ.js";
import {
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  CHANGES_FOLDER,
  STRICTNESS,
  changedParts,
  groupBy,
  hasKnownSource,
  short
} from "./chunk-LLZ65BVQ.js";
import {
  copyAtomically,
  exists,
  remove
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  expectedProblem,
  orProblem,
  problemOf,
  unlessProblem
} from "./chunk-QVNYQHTX.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/commands/bisect/red-run.ts
import path from "node:path";
async function bisectRedTests(engine, base, runs, collector) {
  const isRedNow = (row) => isBadStep(row) && row.fault !== "base";
  const tests = runs.filter(
    (run) => run.baseline.kind === "compare" && isRedNow(rowOf(run)) && !isOnlyWeakened(run)
  ).map(({ plan, baseline }) => ({
    plan: { ...plan, weakenings: [], earlierScripts: [] },
    baseline
  }));
  const ends = { good: base, bad: engine.checkout.revision };
  if (ends.good === ends.bad || tests.length === 0 || engine.signal.aborted) return;
  const listen = (event) => engine.listen(event.kind === "warning" ? { ...event, kind: "note" } : event);
  const bisector = new Bisector({ ...engine, listen }, ends, path.join(engine.folder, ".bisect"));
  collector.describe({ bisection: await bisector.bisect(() => Promise.resolve(tests)) });
}

// src/commands/suite/build-under-test.ts
async function buildUnderTest(engine, isFromSource) {
  const { builds, checkout, policy, request, host } = engine;
  if (checkout.exportedFrom) return builds.requireCommit(checkout.revision);
  if (request.goal["test-only"]) return builds.ofEarlierRuns();
  const isAsked = isFromSource || policy["gold-ref"] || policy.build || policy.affected || policy["diff-coverage"] || policy.variants?.some(needsSource) || policy["make-machine"] || policy["make-config"] || policy["make-settings"];
  const existing = !isAsked && await builds.ofUser();
  const offer = host.trusted ? "any" : "many";
  return existing || builds.ofCheckout({ title: "Enzo", offer });
}

// src/commands/build-only.ts
async function buildOnly(engine, collector) {
  const { request, policy, machine, builds, signal } = engine;
  const asked = requestedBuild(policy, machine);
  const targets = [asked.config, ...asked.settings ?? []];
  const lasting = targets.slice(targets.lastIndexOf("default") + 1);
  const name = [asked.machine, ...lasting].filter(Boolean).join("+");
  const began = performance.now();
  const build = await buildUnderTest(engine, true);
  collector.describe({ build: build.origin });
  const built = await orProblem(builds.executable(build.spec).then(() => void 0));
  signal.throwIfAborted();
  const again = `Repeat with: ${shellCommand(repeatCommand(request, savedPolicy(policy)))}`;
  const problem = built && { ...built, remedy: [built.remedy, again].filter(Boolean).join(" ") };
  const seconds = Math.round(performance.now() - began) / 1e3;
  const row = plainRow(
    { id: `build/${name || "default"}`, name: name || "default" },
    problem ? { kind: "error", problem } : { kind: "built" }
  );
  collector.add({ ...row, seconds, evidence: "run" });
}

// src/coverage/tally.ts
var CoverageTally = class {
  constructor(places) {
    this.places = places;
  }
  places;
  executed = /* @__PURE__ */ new Set();
  /** Takes a run's lines, and returns the changed lines that it is the first to execute. */
  add(lines) {
    return [...this.open()].flatMap(([file, places]) => {
      const hit = places.filter(
        ({ counters = [], usedAt }) => [[file, counters], ...Object.entries(usedAt ?? {})].some(
          ([where, some]) => some.some((line) => lines[where]?.includes(line))
        )
      );
      for (const place of hit) this.executed.add(place);
      return hit.length > 0 ? { file, lines: hit.map(({ line }) => line) } : [];
    });
  }
  /** The places that a further run may yet execute, by file. */
  open() {
    const isOpen = (place) => (place.counters?.length || place.usedAt) && !this.executed.has(place);
    const files = [...this.places].map(([file, all]) => [file, all.filter(isOpen)]);
    return new Map(files.filter(([, places]) => places.length > 0));
  }
  changedLines() {
    return [...this.places].flatMap(([file, places]) => {
      const lines = (keep) => places.filter(keep).map(({ line }) => line);
      if (places.length === 0) return [];
      return {
        file,
        executed: lines((place) => this.executed.has(place)),
        notExecuted: lines((place) => place.counters && !this.executed.has(place)),
        notCompiled: lines((place) => !place.counters)
      };
    });
  }
};

// src/system/in-parallel.ts
async function repeatInParallel(count, step) {
  let hasFailed = false;
  const lanes = Array.from({ length: count }, async () => {
    try {
      while (!hasFailed && await step()) ;
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}

// src/commands/coverage/novel-runs.ts
function runsOf({ obligation, evidence, variants = [] }) {
  const further = variants.flatMap(
    ({ name, evidence: { own } = {} }) => own?.kind === "findings" ? own.runs.map((run) => ({ ...run, name: `${obligation.id} (${name})` })) : []
  );
  return [{ name: obligation.id, obligation, evidence }, ...further];
}
var NovelRuns = class {
  /** A map is of one of the `layouts`: the checkout's, or that of the build whose run stands in. */
  constructor(layouts) {
    this.layouts = layouts;
  }
  layouts;
  counted = /* @__PURE__ */ new Map();
  /** A run without a map may execute anything. */
  isNovel(run, objects) {
    const found = this.blocksOf(run, objects);
    return !found || found.blocks.some((block) => !found.counted.has(block));
  }
  noteCounted(run, objects) {
    const found = this.blocksOf(run, objects);
    for (const block of found?.blocks ?? []) found?.counted.add(block);
  }
  blocksOf({ evidence }, objects) {
    for (const layout of this.layouts) {
      const map = RunMap.unpack(evidence?.map ?? NO_MAP, layout);
      if (!map) continue;
      const own = layout.objects.filter(({ name }) => objects.has(name));
      const counted2 = once(this.counted, layout, () => /* @__PURE__ */ new Set());
      return { blocks: own.flatMap((object) => map.blocksIn(object)), counted: counted2 };
    }
    return void 0;
  }
};

// src/commands/coverage/other-tests.ts
import path2 from "node:path";
var SECONDS = { likely: 15, blind: 2 };
async function findOtherTests(engine, counter, tally, changes, { tests, skips }) {
  const { policy, machine, answers, simulator } = engine;
  const open = changes.filter(({ file }) => tally.open().has(file));
  if (open.length === 0 || machine.scheduler !== "local" || (policy.shard?.index ?? 1) > 1)
    return [];
  const selection = orQuickSuite(policy.selection);
  const selected = tests.filter((test) => isSelected(test, selection));
  const isShorterRun = ({ smoke, home, stem }) => smoke && !smoke.probe && selected.some((one) => one.home === home && one.stem === stem);
  const others = tests.filter(
    (test) => !(selected.includes(test) || isShorterRun(test)) && !(test.problem || keysOf(test).hub_download || skipOf(test, skips))
  );
  const maps = await answers.maps(others.map(({ id }) => id));
  const isLikely = ({ id, smoke }) => open.some(
    ({ file, objects }) => smoke?.probe?.reaches.includes(path2.basename(file)) || objects.some((object) => maps.get(id)?.includes(object))
  );
  const byTime = others.sort((a, b) => expectedSeconds(a) - expectedSeconds(b));
  const rounds = [
    [SECONDS.likely, byTime.filter(isLikely)],
    [SECONDS.blind, byTime.filter((test) => !isLikely(test) && !maps.has(test.id))]
  ];
  const found = [];
  for (const [budget, queue] of rounds) {
    const end = performance.now() + 1e3 * budget;
    await repeatInParallel(simulator.slots, async () => {
      const seconds = (end - performance.now()) / 1e3;
      const test = seconds > 0 && tally.open().size > 0 && queue.shift();
      if (!test) return false;
      const [plan] = await readyTests(engine, [plainPlan(unreadTest(test))]);
      const counts = plan && await unlessProblem(counter.countTest(plan, { seconds }));
      engine.listen({ kind: "progress", name: test.id, work: 0 });
      if (counts && "lines" in counts)
        found.push(...tally.add(counts.lines).map((hit) => ({ test: test.id, ...hit })));
      return true;
    });
  }
  return found;
}

// src/commands/coverage/diff-coverage.ts
var SECONDS_FOR_ADVICE = 600;
var MOST_DIFF_LINES = 3e3;
var LONGEST_DIFF_LINE = 300;
async function buildCountersEarly(engine, base) {
  const { builds, machine } = engine;
  const { spec } = await buildUnderTest(engine, true);
  const prepared = machine.scheduler === "local" && await builds.sourceOf(spec);
  const counted2 = prepared ? await objectsOfChangedSources(engine, base, prepared) : [];
  if (counted2.length > 0 && counted2.length <= builds.builder.jobs)
    await builds.executable(instrumented(spec, { instrument: "coverage", counted: counted2 }));
}
async function measureDiffCoverage(engine, tested) {
  const required = engine.policy["require-coverage"];
  const found = await measure(engine, tested).catch((error) => {
    engine.signal.throwIfAborted();
    return problemOf(error);
  });
  if (!("message" in found)) return { ...found, diffCoverage: { ...found.diffCoverage, required } };
  return { diffCoverage: { unknown: `${found.message} ${found.remedy ?? ""}`.trim(), required } };
}
async function measure(engine, tested) {
  const base = tested.base ?? await baseOfChange(engine);
  const changes = await builtChanges(engine, base, tested.build);
  const objects = [...new Set(changes.flatMap((change) => change.objects))].sort();
  const { request, machine, policy } = engine;
  const isWorthTheQueue = policy["require-coverage"] !== void 0 && !request.site["submit-only"];
  if (objects.length > 0 && machine.scheduler !== "local" && !isWorthTheQueue) {
    throw new UsageError(
      "Measuring coverage would send the tests through the batch queue again.",
      "To do that, set require-coverage, and leave out submit-only."
    );
  }
  const counter = objects.length > 0 ? await LineCounter.open(engine, tested.build, objects) : void 0;
  const tally = new CoverageTally(await locateChanges(engine.builds.builder, changes, counter));
  const uncounted = counter ? await countTests(engine, counter, tally, tested, changes) : [];
  const changedLines = tally.changedLines();
  const reachedBy = counter && await findOtherTests(engine, counter, tally, changes, tested.head);
  const shown = changes.filter(({ file }) => changedLines.some((one) => one.file === file));
  return { changedLines, diffCoverage: { base, uncounted, reachedBy, diffs: diffsOf(shown) } };
}
async function countTests(engine, counter, tally, { runs }, changes) {
  if (tally.open().size === 0) return [];
  const all = runs.flatMap(runsOf);
  for (const { obligation } of all.filter(({ evidence }) => evidence?.map && !evidence.spared))
    await unlessProblem(engine.builds.executable(obligation.run.build));
  const novel = new NovelRuns(
    (await engine.builds.executables.mapped()).map(({ layout }) => layout)
  );
  const openObjects = () => new Set(changes.flatMap(({ file, objects: objects2 }) => tally.open().has(file) ? objects2 : []));
  const objects = openObjects();
  const near = all.filter((run) => novel.isNovel(run, objects));
  const finished = near.filter(({ evidence }) => evidence?.ending.kind === "finished");
  const uncounted = near.filter((run) => !finished.includes(run));
  const distinct = new Map(finished.map((run) => [keyOf(counted(run.obligation, "").run), run]));
  const chosen = [...distinct.values()].sort(
    (a, b) => (a.evidence?.seconds ?? 0) - (b.evidence?.seconds ?? 0)
  );
  const steps = chosen.length;
  if (steps > 0)
    engine.listen({
      kind: "phase",
      title: "Measuring coverage of the changed lines",
      steps,
      work: steps
    });
  const budget = engine.policy["require-coverage"] === void 0 ? SECONDS_FOR_ADVICE : Infinity;
  const end = performance.now() + 1e3 * budget;
  await repeatInParallel(engine.simulator.slots, async () => {
    const run = tally.open().size > 0 && chosen.shift();
    if (!run) return false;
    if (novel.isNovel(run, openObjects())) {
      const fits = performance.now() + 1e3 * (run.evidence?.seconds ?? 0) < end;
      const counts = fits && await counter.count(run.obligation);
      if (counts && "lines" in counts) {
        if (budget < Infinity) novel.noteCounted(run, openObjects());
        tally.add(counts.lines);
      } else uncounted.push(run);
    }
    engine.listen({ kind: "progress", name: run.obligation.id, work: 1 });
    return true;
  });
  if (tally.open().size === 0) return [];
  const names = new Set(uncounted.map(({ name }) => name));
  if (all.length > 0 && all.every(({ name }) => names.has(name)))
    throw new ExpectedError(
      "Every test either did not finish or would take too long with coverage."
    );
  return [...names].sort();
}
function diffsOf(changes) {
  let room = MOST_DIFF_LINES;
  return changes.flatMap(({ file, diff }) => {
    const lines = diff.slice(0, room);
    room -= lines.length;
    const clipped = lines.map((one) => ({ ...one, text: one.text.slice(0, LONGEST_DIFF_LINE) }));
    return lines.length > 0 ? { file, lines: clipped } : [];
  });
}

// src/commands/gold/obtain-gold.ts
import { isDeepStrictEqual } from "node:util";

// src/commands/gold/plan-gold.ts
async function needOf(engine, { test, before }, { commit, id }) {
  const scripts = [];
  for (const script of test.scripts.toRun)
    if (script.language && !await engine.scripts.obstacleTo(script)) scripts.push(script);
  const sideFiles = [test, before].flatMap((one) => one?.checks.sideFiles ?? []);
  const names = [...new Set(sideFiles.map(({ name }) => name))];
  return { commit, id, scripts, sideFiles: names, like: test };
}
async function planGold(engine, tree, needs, reuse) {
  const commit = tree.origin.revision;
  const tests = (await testsOfTree(tree, needs, engine.policy)).map((test) => ({
    ...test,
    scripts: { ...test.scripts, toRun: [] }
  }));
  const unfit = /* @__PURE__ */ new Map();
  const refuse = (id, problem) => unfit.set(id, { kind: "missing", commit, lack: { kind: "cannot start", problem } });
  for (const { id } of needs)
    if (!tests.some((test) => test.id === id)) refuse(id, { message: `It has no test ${id}.` });
  const ready = await readyTests(
    engine,
    tests.map((test) => plainPlan(test)),
    ({ test }, problem) => refuse(test.id, problem)
  );
  const choices = {
    build: tree,
    baseline: { kind: "store" },
    folder: commitFolder(engine.folder, "gold", commit),
    reuse
  };
  const planned = ready.map((plan) => {
    const { scripts, sideFiles } = needs.find(({ id }) => id === plan.test.id) ?? {};
    return planRun(
      plan,
      { ...choices, record: { scripts, sideFiles }, trusts: (cached) => !isSound(cached) },
      engine
    );
  });
  return { planned, unfit };
}
function againstEarlier(planned, earlier, limits) {
  if (!earlier) return planned;
  return { ...planned, obligation: { ...planned.obligation, agrees: { with: earlier, limits } } };
}

// src/commands/gold/obtain-gold.ts
async function obtainGold(engine, needs, making) {
  const obtained = /* @__PURE__ */ new Map();
  for (const [commit, group] of groupBy(needs, (need) => need.commit))
    obtained.set(commit, await obtainFromCommit(engine, commit, group, making));
  return ({ commit, id }) => obtained.get(commit)?.get(id) ?? {
    kind: "missing",
    commit,
    lack: { kind: "error", problem: { message: "It was not asked for." } }
  };
}
async function obtainFromCommit(engine, commit, needs, { mayBuild, beforeBuilding }) {
  const title = `gold ${short(commit)}`;
  const obtained = /* @__PURE__ */ new Map();
  const open = () => needs.filter(({ id }) => !obtained.has(id));
  const stillOpen = (runs) => runs.filter(({ plan }) => !obtained.has(plan.test.id));
  const ways = [];
  let failure;
  const make = (runs, mayRun) => engine.executor.follow(stillOpen(runs), ({ obligation }) => makeGold(obligation), {
    title: `Running ${title}`,
    mayRun,
    async onShown({ gold }, { plan }) {
      obtained.set(plan.test.id, gold);
      if (!isMissing(gold)) await engine.answers.keep([gold]);
    }
  });
  const lookUp = async (tree, isLastLook) => {
    const { planned, unfit } = await planGold(engine, tree, open(), reuseOf(engine.request));
    if (isLastLook) for (const [id, why] of unfit) obtained.set(id, why);
    await make(planned, false);
    const found = await findGold(engine, tree, stillOpen(planned), { mayBuild, isLastLook });
    for (const { obligation } of planned) {
      const [answers, { id, origin, run, checks }] = [found.get(obligation.id), obligation];
      if (answers && suffice(engine, obligation, answers, mayBuild))
        obtained.set(id, { ...answers, origin, run, checks });
    }
    return { planned, found };
  };
  const recalled = await recalledTree(engine, commit, title);
  if (recalled) await lookUp(recalled, false);
  for await (const tree of open().length > 0 ? engine.builds.ofCommit(commit, { title }) : []) {
    if ("message" in tree) {
      failure ??= tree;
      continue;
    }
    const { planned, found } = await lookUp(tree, true);
    const again = planned.map(
      (run) => againstEarlier(run, found.get(run.plan.test.id), engine.policy.strictness)
    );
    ways.push({ tree, planned: again });
    if (open().length === 0) break;
  }
  if (open().length > 0) {
    await explainMiss(engine, stillOpen(ways[0]?.planned ?? []));
    if (!mayBuild) throw noGoldHere(open().length);
    await beforeBuilding?.();
  }
  for (const { planned } of ways) {
    const made = await orProblem(make(planned, true));
    if ("message" in made) failure ??= made;
  }
  if (failure)
    for (const { id } of open())
      obtained.set(id, {
        kind: "missing",
        commit,
        lack: { kind: "does not build", problem: failure }
      });
  const golds = [...obtained.values()].filter((one) => !isMissing(one));
  for (const tree of ways.length === 0 && recalled ? [recalled] : ways.map(({ tree: tree2 }) => tree2))
    await publishGold(
      engine,
      tree,
      golds.filter(({ run }) => isDeepStrictEqual(run?.build, tree.spec))
    );
  return obtained;
}
var buildLabel = (engine, { spec }) => ({
  spec,
  processor: processorFor(spec, engine)
});
async function findGold(engine, tree, planned, { mayBuild, isLastLook = true }) {
  const wanted = planned.map(({ obligation }) => ({
    id: obligation.id,
    key: answersKey(obligation),
    suffice: (answers) => suffice(engine, obligation, answers, mayBuild)
  }));
  const found = await engine.answers.find(buildLabel(engine, tree), wanted);
  const isMiss = found.size < wanted.length;
  if (planned[0] && (isLastLook || !isMiss)) {
    const parts = Object.entries(keyParts(planned[0].obligation));
    const text = [
      `Gold ${short(tree.origin.revision)} has this key, with each test's inputs, ranks and checks:`,
      ...parts.map(([name, value]) => `  ${name}: ${value}`)
    ];
    engine.listen({ kind: isMiss ? "note" : "detail", text: text.join("\n") });
  }
  return found;
}
function suffice({ simulator }, { record, seconds, run }, { made, values, seconds: taken }, mayBuild) {
  const holdsEverything = holdsAll(values, record?.scripts ?? []) && (record?.sideFiles ?? []).every((name) => made?.sideFiles.includes(name));
  return !mayBuild || holdsEverything && taken <= simulator.limitFor(seconds, run.ranks);
}
async function explainMiss({ answers, listen }, planned) {
  const missing = planned.map(({ obligation }) => obligation).filter(({ agrees }) => !agrees);
  for (const { obligation } of planned.filter((run) => run.obligation.agrees)) {
    const text = `Gold runs ${obligation.id} again, for a new script, side file or time limit.`;
    listen({ kind: "note", text });
  }
  if (missing.length === 0) return;
  const changes = /* @__PURE__ */ new Set();
  for (const { id, origin, made } of await answers.previous(missing.map((one) => one.id))) {
    const now = missing.find((one) => one.id === id);
    if (!now) continue;
    const own = [
      ...made ? changedParts(made.parts, keyParts(now)) : ["the version of enzo-test"],
      ...origin.inputs !== now.origin.inputs ? [`the inputs of ${id}`] : [],
      ...origin.ranks !== now.origin.ranks ? [`the ranks of ${id}`] : []
    ];
    const isSameKey = made?.key === answersKey(now);
    if (own.length === 0)
      own.push(isSameKey ? "a library, or a header outside the checkout" : `the checks of ${id}`);
    for (const change of own) changes.add(change);
  }
  const why = changes.size > 0 ? ["Changed since answers were last saved:", ...changes].join("\n  ") : "No earlier answers were found.";
  listen({ kind: "note", text: `Gold is missing for ${missing.length} of the tests. ${why}` });
}
async function publishGold(engine, tree, golds) {
  if (golds.length === 0) return;
  const commit = short(tree.origin.revision);
  const counts = [...groupBy(golds, ({ from }) => from)].map(
    ([from, some]) => `${some.length} from ${from}`
  );
  engine.listen({ kind: "note", text: `Gold ${commit}: ${counts.join(", ")}.` });
  engine.builds.warnIfPatched(tree, `gold ${commit}`);
  await engine.answers.publish(buildLabel(engine, tree), golds);
}
function noGoldHere(count) {
  return new UsageError(
    `No gold answers that fit this machine were found for ${count} of the tests.`,
    "Make them here with --gold-ref latest, or store your own with --answer-store. With GITHUB_TOKEN set and without --local, the repository's artifacts are searched too."
  );
}

// src/commands/gold/follow-lineages.ts
async function followLineages(engine, tests, making) {
  const needs = [];
  for (const [plan, { start, moves }] of tests)
    for (const reference of [start, ...moves]) needs.push(await needOf(engine, plan, reference));
  const goldAt = await obtainGold(engine, needs, making);
  const found = /* @__PURE__ */ new Map();
  for (const [plan, { start, moves }] of tests) {
    let current = { reference: start, gold: goldAt(start) };
    for (const move of moves) {
      const [gold, next] = [current.gold, goldAt(move)];
      if (isMissing(gold)) break;
      const beyond = isMissing(next) ? isBroken(next) && describeMissing(next).message : await beyondBound(engine, plan, gold, next, move);
      if (!beyond) current = { reference: move, gold: next };
      else {
        const text = `Gold for ${plan.test.id} does not move to ${short(move.commit)}, whose ${move.file} declares a change of up to ${move.upTo}. ${beyond}`;
        engine.listen({ kind: "warning", text });
      }
    }
    found.set(plan.test.id, current);
  }
  return found;
}
async function beyondBound({ examiner, policy }, { test, before = test }, gold, next, move) {
  const tolerance = Math.min(policy.strictness.tolerance, -Math.log10(move.upTo));
  const checks = await examiner.compareAnswers({
    files: [gold.file, next.file],
    // The commit that declares the bound may have loosened the tolerances too.
    plan: { ...before.checks, tolerances: (gold.checks ?? before.checks).tolerances },
    strictness: { tolerance, bitwise: false },
    noise: gold.noise
  });
  const sizes = sizesOf(checks.filter((check) => !excuses(move, check)));
  return sizes ? `That commit changed ${sizes}.` : void 0;
}

// src/commands/gold/references.ts
import { mkdtemp } from "node:fs/promises";
import path3 from "node:path";
var latestOf = ({ start, moves }) => moves.at(-1) ?? start;
async function findLineages(history, { gold, base }, { scratch, listen }) {
  const changeFilesAt = async (commit) => {
    const root = await mkdtemp(path3.join(scratch, "declared-"));
    await exportFolder(history, commit, root, CHANGES_FOLDER);
    return readChangeFiles(root);
  };
  let before = await listingAt(history, gold);
  let lineages = new Map(
    [...before.ids].map((id) => [id, { start: { commit: gold, id }, moves: [] }])
  );
  const commits = await history.lineOfDescent(gold, base, "run");
  if (commits.length === 0) return lineages;
  const declaring = await history.lineOfDescent(gold, base, CHANGES_FOLDER);
  let files = await changeFilesAt(gold);
  for (const commit of commits) {
    const now = await listingAt(history, commit);
    const renames = await findRenames(before, now);
    const earlierFiles = files;
    if (declaring.includes(commit)) files = await changeFilesAt(commit);
    for (const [file, { message }] of files.unreadable) {
      const text = `A declaration merged at ${short(commit)} cannot be read, so gold stays at the earlier commit. ${message}`;
      if (!earlierFiles.unreadable.has(file)) listen({ kind: "warning", text });
    }
    const newIds = new Map([...renames].map(([id, oldId]) => [oldId, id]));
    const declared = files === earlierFiles ? [] : newDeclarations(withNewIds(earlierFiles, newIds), withNewIds(files, newIds));
    const earlier = lineages;
    lineages = new Map(
      [...now.ids].map((id) => {
        const lineage = earlier.get(renames.get(id) ?? id);
        const change = declared.find((one) => one.id === id);
        if (!lineage || change?.upTo === "any") return [id, { start: { commit, id }, moves: [] }];
        if (!change) return [id, lineage];
        const move = { commit, id, file: change.file, upTo: change.upTo };
        return [id, { ...lineage, moves: [...lineage.moves, move] }];
      })
    );
    before = now;
  }
  return lineages;
}

// src/commands/regenerate/one-test.ts
function* regenerateTest(engine, planned, noisy) {
  const { policy, request, folder } = engine;
  const { plan, obligation } = planned;
  const made = yield* makeGold(obligation, { replaces: request.site.clobber });
  const first = { ...planned, baseline: { kind: "store" }, evidence: made.evidence };
  if (!hasGold(made)) {
    const { lack } = made.gold;
    const missing = {
      ...made.gold,
      lack: lack.kind === "moved" && plan.test.isUnvetted ? { ...lack, kind: "random" } : lack
    };
    return { judged: { ...first, finding: judgeNoGold(plan, missing) } };
  }
  let gold = made.gold;
  const own = { ...gold, noise: void 0, values: void 0 };
  const remarks = [
    {
      kind: "previous",
      gold: goldOf(obligation),
      checks: failedChecks(made.evidence)
    }
  ];
  const evidence = made.evidence.findings && {
    ...made.evidence,
    findings: { ...made.evidence.findings, checks: [] }
  };
  const judged = (finding) => ({ ...first, evidence, finding, remarks });
  if (policy.repeat) {
    const { isUnvetted } = plan.test;
    const { deviation, isRandom, isConditional } = yield* repeatability(
      obligation,
      own,
      folder,
      OTHER_CONDITIONS.slice(0, isUnvetted ? 2 : 1)
    );
    if (deviation && !(isUnvetted && isObserved(deviation)))
      return { judged: judged(judgeSecondRun("repeat", deviation, true)) };
    if (deviation && (isRandom || isConditional)) {
      const lack = { kind: "random", checks: failedChecks(deviation) };
      return {
        judged: judged(judgeNoGold(plan, { kind: "missing", commit: gold.origin.revision, lack })),
        gold
      };
    }
  }
  if (noisy) {
    const choices = {
      build: noisy,
      folder: commitFolder(folder, "gold-noise", gold.origin.revision),
      reuse: "nothing"
    };
    const measured = yield planRun(
      plan,
      { ...choices, baseline: { kind: "noise", answers: own } },
      engine
    ).obligation;
    if (!isObserved(measured) || !holds(measured))
      return { judged: judged(judgeSecondRun("noise", measured, true)) };
    remarks.push({ kind: "noise", evidence: measured });
    gold = { ...gold, noise: measured.findings?.noise };
  }
  return { judged: judged({ kind: "holds", baseline: "store" }), gold };
}

// src/commands/regenerate/write-portable.ts
async function writePortable({ examiner, policy, listen }, file, golds) {
  const tests = {};
  for (const { id, origin, noise, values, file: answers } of golds)
    tests[id] = { origin, noise, values, statistics: await examiner.portableOf(answers) };
  const kilobytes = Math.ceil(await addToPortable(file, tests) / 1e3);
  listen({ kind: "note", text: `Wrote ${golds.length} tests to ${file} (${kilobytes} kB).` });
  if (policy["noise-settings"] || golds.some(({ noise }) => noise)) return;
  listen({
    kind: "warning",
    text: "The portable answers have no noise, so round-off alone will fail a few tests on another compiler. Add noise-settings."
  });
}

// src/commands/regenerate/regenerate.ts
async function regenerate(engine, tests, collector) {
  const { policy, folder, listen } = engine;
  const plans = collector.expect(
    planTests({ head: tests, bases: [], declarations: /* @__PURE__ */ new Map() }, policy)
  );
  const portableFile = policy["portable-file"];
  if (portableFile) await readPortable(portableFile);
  const { history, base, gold } = await chooseRevisions(engine, engine.checkout.revision);
  collector.describe({ mode: "store", gold: { name: gold.name, revision: gold.commit } });
  const lineages = await findLineages(history, { gold: gold.commit, base }, engine);
  const declared = plans.flatMap((plan) => {
    const lineage = lineages.get(plan.test.id);
    return plan.task === "run" && lineage?.moves.length ? [[plan, lineage]] : [];
  });
  const moved = await followLineages(engine, declared, { mayBuild: true });
  const unrun = [];
  const wanted = [];
  for (const head of plans) {
    const reference = moved.get(head.test.id)?.reference ?? lineages.get(head.test.id)?.start;
    if (head.task === "run" && reference)
      wanted.push({ ...await needOf(engine, head, reference), head });
    else unrun.push(judgeUnrun(plainPlan(head.test, head.skip ?? { notInGold: gold.name })));
  }
  const trees = [];
  for (const [commit, group] of groupBy(wanted, (one) => one.commit)) {
    const tree = await buildAfresh(engine, commit);
    collector.describe({ build: tree.origin });
    trees.push({ tree, group, made: await regenerateTree(engine, tree, group, unrun) });
  }
  const all = trees.flatMap(({ made }) => made);
  const isKept = ![...unrun, ...all.map(({ judged }) => judged)].some(
    ({ finding }) => isRedFinding(finding)
  );
  if (!isKept)
    listen({
      kind: "warning",
      text: "Regeneration failed, so nothing was saved and the old gold stays in place."
    });
  for (const { tree, made } of isKept ? trees : []) {
    const golds = made.flatMap((one) => one.gold ?? []);
    await engine.answers.keep(golds);
    await storeAnswers(ownAnswers(folder), golds);
    await publishGold(engine, tree, golds);
  }
  if (isKept && portableFile)
    await writePortable(
      engine,
      portableFile,
      all.flatMap(({ judged, gold: gold2 }) => judged.plan.test.isUnvetted ? [] : gold2 ?? [])
    );
  for (const judged of unrun) collector.record(judged);
  for (const { tree, made, group } of trees) {
    const runs = made.map(
      ({ judged }) => isKept || judged.finding.kind !== "holds" ? judged : { ...judged, finding: { kind: "holds", baseline: "simulate" } }
    );
    const asHead = (run) => ({
      ...run,
      plan: group.find(({ id }) => id === run.plan.test.id)?.head ?? run.plan
    });
    for (const run of runs) collector.record(asHead(run));
    if (!policy.variants) continue;
    const itself = ({ plan }) => ({
      commit: tree.origin.revision,
      id: plan.test.id,
      plan
    });
    collector.amend(
      "variants-ended",
      (await runVariants(engine, runs, { build: tree, folder, goldOf: itself })).map(asHead)
    );
  }
}
async function regenerateTree(engine, tree, wanted, unrun) {
  const { policy, answers, executor } = engine;
  const commit = tree.origin.revision;
  const tests = await testsOfTree(tree, wanted, policy);
  const skips = new Map(
    tests.map((test) => [test.id, termsOf(test, {}, tree.config, policy).skip])
  );
  const { planned, unfit } = await planGold(
    engine,
    tree,
    wanted.filter(({ id }) => !skips.get(id)),
    "nothing"
  );
  for (const { id, head } of wanted) {
    const [skip, missing] = [skips.get(id), unfit.get(id)];
    if (skip) unrun.push(judgeUnrun(plainPlan(head.test, skip)));
    if (missing) unrun.push({ plan: head, finding: judgeNoGold(head, missing) });
  }
  const earlier = await findGold(engine, tree, planned, { mayBuild: false });
  const others = await answers.previous(
    planned.map(({ plan }) => plan.test.id).filter((id) => !earlier.has(id))
  );
  for (const other of others) earlier.set(other.id, { ...other, made: void 0 });
  const moreSettings = policy["noise-settings"];
  const noisy = moreSettings && await buildAfresh(engine, commit, moreSettings);
  const steps = (run) => regenerateTest(
    engine,
    againstEarlier(run, earlier.get(run.plan.test.id), STRICTNESS.high),
    noisy
  );
  return [
    ...(await executor.follow(planned, steps, {
      title: `Running gold ${short(commit)}`,
      keeps: (run, { judged }) => engine.kept.keepsToOpen(run, isRedFinding(judged.finding))
    })).values()
  ];
}
async function buildAfresh({ builds }, commit, moreSettings) {
  const title = `gold ${short(commit)}${moreSettings ? ` with ${moreSettings.join(", ")}` : ""}`;
  const tree = await builds.buildCommit(commit, { title, moreSettings, afresh: true });
  if ("spec" in tree) return tree;
  const problem = describeMissing({
    kind: "missing",
    commit,
    lack: { kind: "does not build", problem: tree }
  });
  throw ExpectedError.of({
    ...problem,
    message: `${problem.message} The old gold stays in place.`
  });
}

// src/commands/seek/finds.ts
var PATIENCE = 6;
var ONE_VARIANT = "It was generated to try another thing.";
var Finds = class {
  constructor(engine, trials, declarations, taken, rows) {
    this.engine = engine;
    this.trials = trials;
    this.declarations = declarations;
    this.taken = taken;
    this.rows = rows;
  }
  engine;
  trials;
  declarations;
  taken;
  rows;
  /** Reduces a candidate on which the two sides differ, and repeats it. If that holds up, it returns what the change showed. */
  async confirm(start, isTelling) {
    const { trials } = this;
    const plain = start.variants && await this.confirm({ ...start, variants: void 0 }, isTelling);
    if (plain) return plain;
    const shown = /* @__PURE__ */ new Map();
    const differs = async (candidate) => {
      const { own, differences } = await trials.run(candidate, isTelling) ?? {};
      if (own) shown.set(candidate, own);
      return Boolean(differences?.length);
    };
    const isSteady = async (candidate) => candidate.variants?.[0] === "memory" || trials.isSteady(candidate);
    if (!await differs(start) || !await isSteady(start)) return void 0;
    for (const candidate of /* @__PURE__ */ new Set([await simplest(start, differs), start])) {
      const row = await isSteady(candidate) && await this.judge(candidate, shown.get(candidate));
      if (!row) continue;
      if (!this.rows.some(({ plan }) => plan.test.id === row.plan.test.id)) this.rows.push(row);
      return shown.get(candidate);
    }
    return void 0;
  }
  /** A candidate with a setting that the base does not know. Returns whether it is fit to be a probe. */
  async offer(start, serves) {
    const { trials } = this;
    const candidate = await simplest(start, async (simpler) => {
      const { own } = await trials.run(simpler, () => false) ?? {};
      return own !== void 0 && own.runs.every(isSound) && serves(simpler, own);
    });
    const planned = await trials.isSteady(candidate, ["own"]) && await this.plan(candidate);
    const judged = planned && await this.follow(planned, runAndJudge(planned));
    if (!judged || judged.finding.kind !== "holds") return false;
    this.rows.push(...await this.withVariants(judged));
    return true;
  }
  /** Undefined if the two sides turn out to agree, as the suite would judge them. */
  async judge(candidate, { runs: [seen] }) {
    const { engine } = this;
    const { older, commit } = this.trials.rivals;
    const refusal = !candidate.variants && refusalOf(seen.ending);
    const id = refusal ? refusalId(refusal.file) : void 0;
    const planned = await this.plan(candidate, id);
    if (!planned) return void 0;
    const { plan, obligation } = planned;
    const folder = commitFolder(engine.folder, "base", commit);
    const reference = {
      ...ordinaryRun({ build: older, plan, folder }, engine),
      seconds: obligation.seconds
    };
    const limits = engine.policy.strictness;
    const own = { ...obligation, isNew: void 0 };
    function* steps() {
      const old = yield reference;
      if (!isObserved(old)) return void 0;
      if (isSound(old))
        return judgeRun(
          planned,
          yield {
            ...own,
            agrees: { with: reference, limits, unconserved: unconservedBy(plan.test) }
          }
        );
      const judged2 = judgeRun(planned, yield own);
      const how = describeOldFault({
        kind: "missing",
        commit,
        lack: { kind: "failures", failures: [old] }
      });
      return judged2.finding.kind === "holds" ? mended(judged2, "run", `It runs with this change. ${how}`) : void 0;
    }
    const first = await this.follow(planned, steps());
    if (!first || !first.evidence) return void 0;
    const [judged] = await this.withVariants(first);
    const onBase = { kind: "green" };
    if (refusal && plan.declaration) return { ...judged, finding: { kind: "declared" } };
    if (!candidate.variants)
      return isRedFinding(judged.finding) ? { ...judged, onBase } : void 0;
    const variant = judged.variants?.find(({ name }) => name === candidate.variants[0]);
    if (!variant || isRedFinding(judged.finding)) return void 0;
    if (variant.finding.kind === "faults") return variant.fault === "change" ? judged : void 0;
    const fixed = [...variant.fixed ?? [], ...variant.closer ?? []];
    const message = `This change mends a fault that the base has: ${describeFaults(fixed.map(worded)).join(" ")}`;
    return fixed.length > 0 ? { ...mended(judged, variant.name, message), onBase } : void 0;
  }
  async plan(candidate, fixedId) {
    const { engine, trials } = this;
    const name = freeName(candidate, this.taken);
    const id = fixedId ?? soughtId(name);
    const ready = await trials.runner.ready(candidate, name, id);
    if (!ready) return void 0;
    const others = VARIANTS.filter((one) => !candidate.variants?.includes(one));
    const exemptions = {
      ...ready.test.exemptions,
      ...Object.fromEntries(others.map((one) => [one, ONE_VARIANT]))
    };
    const plan = {
      ...ready,
      test: { ...ready.test, exemptions },
      declaration: fixedId ? this.declarations.get(id) : void 0
    };
    const choices = {
      build: trials.rivals.build,
      baseline: { kind: "new" },
      folder: engine.folder,
      reuse: "nothing",
      drawsPlots: true
    };
    const planned = planRun(plan, choices, engine);
    return {
      ...planned,
      obligation: { ...planned.obligation, seconds: PATIENCE * CANDIDATE_SECONDS }
    };
  }
  async follow(planned, steps) {
    const { executor, kept } = this.engine;
    const shown = await executor.follow([planned], () => steps, {
      keeps: (run) => kept.keepsToOpen(run, true)
    });
    return shown.get(planned);
  }
  withVariants(judged) {
    const { engine } = this;
    const { build, commit } = this.trials.rivals;
    const goldOf2 = ({ plan }) => ({ commit, id: plan.test.id, plan });
    return engine.policy.variants ? runVariants(engine, [judged], { build, folder: engine.folder, goldOf: goldOf2 }) : Promise.resolve([judged]);
  }
};
function mended(judged, name, message) {
  const { findings, ...evidence } = judged.evidence;
  const check = { name, message, passed: false, basis: "gold" };
  const checks = [...findings.checks, check];
  return { ...judged, ...judgeRun(judged, { ...evidence, findings: { ...findings, checks } }) };
}

// src/commands/seek/seeker.ts
import path4 from "node:path";
var VARIANT_CHANCE = { memory: 0.12, restart: 0.05 };
var VARIANT_SHARE = 0.12;
var MOST_FIRST_VARIANTS = 4;
var SUSPECT_SHARE = 0.08;
var FOR_THE_CHANGE = 2;
var Seeker = class {
  constructor(parts) {
    this.parts = parts;
    this.open = new Set(indicesOf(parts.aim.lines));
    this.around = linesAround(parts.lines.map, parts.aim);
  }
  parts;
  open;
  explained = /* @__PURE__ */ new Set();
  around;
  /** By variant, and apart for several ranks. */
  underVariant = /* @__PURE__ */ new Map();
  /** Differences that came to nothing. */
  dismissed = /* @__PURE__ */ new Set();
  offered = /* @__PURE__ */ new Set();
  counts = { begun: 0, runs: 0, reaching: 0, doubtful: 0, suspects: 0 };
  targets;
  get hasOpenLines() {
    return this.open.size > 0;
  }
  summary() {
    const { runs, reaching, doubtful } = this.counts;
    return {
      runs,
      reaching,
      doubtful,
      isOutOfReach: runs === 0 && this.hasOpenLines || void 0
    };
  }
  /** What the suite's runs executed is known already, so those are the first parents. */
  async startFrom(tests, runs) {
    const { lines, search } = this.parts;
    for (const run of runs.filter(showsTheChange)) {
      for (const { evidence } of plainRunsOf(run))
        this.explain(await lines.of(evidence?.map) ?? this.parts.aim.lines);
    }
    if (!this.hasOpenLines) return;
    const byId = new Map(runs.map((run) => [run.plan.test.id, run]));
    const owners = groupBy(
      runs.filter(({ plan }) => !plan.test.smoke),
      ({ plan: { test } }) => path4.posix.join(test.home, test.parameterFile)
    );
    for (const test of tests) {
      const candidate = candidateOf(test);
      const owner = test.smoke?.probe ? void 0 : owners.get(candidate.problem)?.[0];
      const own = byId.get(test.id) ?? owner;
      if (!own) search.unmeasured.push(test);
      for (const { obligation, evidence } of [
        ...own ? runsOf(own).slice(0, 1) : [],
        ...runsToVary(owner)
      ]) {
        const executed = evidence && isSound(evidence) && await lines.of(evidence.map);
        const { ranks, restartFrom } = obligation.run;
        const like = {
          ...candidate,
          ranks: Math.min(ranks, 2),
          ...restartFrom && { variants: ["restart"] }
        };
        if (executed)
          search.addParent(
            { candidate: like },
            { executed, seconds: roughSecondsOf(byId.get(test.id)) }
          );
      }
    }
    const reaching = search.parents.filter(
      ({ executed, candidate }) => !candidate.variants && this.isTelling(executed)
    );
    for (const parent of reaching.toSorted(
      (a, b) => a.seconds - b.seconds || b.lineCount - a.lineCount
    ))
      this.tryVariants(parent, { mayRepeat: false, most: MOST_FIRST_VARIANTS });
  }
  /** Undefined if there is nothing to try, at least until another run has ended. */
  begin() {
    const { search, trials, lines, budget } = this.parts;
    if (this.counts.begun >= budget || !this.hasOpenLines) return void 0;
    const proposal = search.next(this.targets ??= this.chooseTargets());
    if (!proposal) return void 0;
    this.counts.begun++;
    const { candidate } = proposal;
    const isWorthAsking = ({ runs }) => this.newSettingsOf(candidate).length === 0 && (isSanitized(candidate) || this.isTelling(lines.ofOwn(runs)));
    return trials.run(candidate, isWorthAsking).then((trial) => ({ proposal, trial }));
  }
  async take({ proposal, trial }) {
    const { search, lines } = this.parts;
    const { candidate, parent } = proposal;
    this.counts.runs++;
    if (!trial) return;
    const { own, differences = [] } = trial;
    const executed = isSanitized(candidate) ? parent.executed : lines.ofOwn(own.runs);
    const isTelling = this.isTelling(executed);
    if (isTelling && differences.length > 0) {
      const isNew = differences.some((one) => !this.dismissed.has(one));
      if (!isNew || !await this.lookInto(proposal, differences, executed)) this.counts.doubtful++;
      return;
    }
    if (isTelling && trial.differences && own.runs.every(isSound)) this.counts.reaching++;
    if (isSanitized(candidate)) return;
    if (!own.runs.every(isSound)) return search.learnFrom(proposal, own.runs[0].ending);
    const fresh = search.newIn(executed);
    if (parent && fresh.length === 0 && !isTelling) return;
    const added = search.addParent(proposal, { executed, fingerprint: resultOf(own.runs[0]) });
    if (isTelling && this.newSettingsOf(candidate).length > 0) await this.offer(added, fresh);
    else if (isTelling && !candidate.variants) this.tryVariants(added, { mayRepeat: true });
  }
  /** Returns whether it is a find. */
  async lookInto({ candidate, parent }, differences, executed) {
    const { finds, lines, search, trials, budget } = this.parts;
    if (this.counts.suspects >= Math.ceil(SUSPECT_SHARE * budget)) return false;
    const isTelling = ({ runs }) => isSanitized(candidate) || this.isTelling(lines.ofOwn(runs));
    const found = await finds.confirm(candidate, isTelling);
    if (found) {
      this.explain(isSanitized(candidate) ? executed : lines.ofOwn(found.runs));
      return true;
    }
    this.counts.suspects++;
    for (const one of differences) if (one !== "fails") this.dismissed.add(one);
    if (!candidate.variants && trials.variants.includes("memory")) {
      const plain = { candidate, executed, lineCount: 0, seconds: parent?.seconds ?? 0 };
      search.suggest({ candidate: { ...candidate, variants: ["memory"] }, parent: plain });
    }
    return false;
  }
  /** The first run in which a new setting leads to changed lines is offered as a probe. */
  async offer({ candidate }, fresh) {
    const { finds, lines } = this.parts;
    const settings = this.newSettingsOf(candidate);
    const gained = fresh.filter((index) => this.open.has(index));
    if (gained.length === 0 || settings.every((name) => this.offered.has(name))) return;
    const serves = (simpler, { runs }) => {
      const executed = lines.ofOwn(runs);
      return this.newSettingsOf(simpler).length > 0 && gained.every((index) => executed[index]);
    };
    if (await finds.offer(candidate, serves)) for (const name of settings) this.offered.add(name);
  }
  tryVariants(parent, { mayRepeat, most = Infinity }) {
    const { trials, search, random, budget } = this.parts;
    for (const variant of trials.variants) {
      const way = `${variant} ${parent.candidate.ranks > 1}`;
      const done = once(this.underVariant, way, () => ({ lines: /* @__PURE__ */ new Set(), count: 0 }));
      const watched = variant === "memory" ? [...this.open, ...this.around] : [...this.open];
      const fresh = watched.filter((index) => parent.executed[index] && !done.lines.has(index));
      const isWorthIt = fresh.length > 0 || mayRepeat && random.chance(VARIANT_CHANCE[variant]);
      if (!isWorthIt || done.count >= Math.min(most, VARIANT_SHARE * budget)) continue;
      done.count++;
      for (const index of fresh) done.lines.add(index);
      search.suggest({ candidate: { ...parent.candidate, variants: [variant] }, parent });
    }
  }
  /** Whether a run executes changed lines, and none of those is explained. */
  isTelling(executed) {
    const executes = (some) => [...some].some((index) => executed[index]);
    return executes(this.open) && !executes(this.explained);
  }
  explain(executed) {
    for (const index of this.open)
      if (executed[index] && this.open.delete(index)) this.explained.add(index);
    this.targets = void 0;
  }
  chooseTargets() {
    const copies = Math.max(1, Math.round(FOR_THE_CHANGE * this.around.length / this.open.size));
    return [...this.around, ...Array.from({ length: copies }, () => [...this.open]).flat()];
  }
  newSettingsOf({ set }) {
    return this.parts.aim.newParameters.flatMap(({ name }) => name in set ? name : []);
  }
};
var isSanitized = ({ variants }) => variants?.[0] === "memory";
function showsTheChange({ plan, finding, variants = [] }) {
  const hasMoved = ({ finding: finding2, fixed, closer }) => isRedVariantFinding(finding2) || Boolean(fixed?.length) || Boolean(closer?.length);
  const isFixed = finding.kind === "old fault" && finding.isFixed;
  return plan.declaration !== void 0 || isFixed || isRedFinding(finding) || variants.some(hasMoved);
}
var plainRunsOf = (test) => runsOf(test).filter(({ obligation }) => !instrumentOf(obligation.run.build));
function runsToVary(test) {
  const made = test ? plainRunsOf(test) : [];
  return [
    made.find(({ obligation: { run } }) => run.restartFrom),
    made.find(({ obligation: { run } }) => run.ranks > 1 && !run.restartFrom)
  ].filter((run) => run !== void 0);
}
function roughSecondsOf(run) {
  const steps = Math.log2((run?.obligation.expectedSeconds ?? 0) / QUICK_SECONDS) / 2;
  return QUICK_SECONDS * 4 ** Math.max(0, Math.round(steps));
}

// src/plan/disagreement.ts
var MUCH_QUICKER = 6;
function* show(subject, variant) {
  if (variant === "restart") {
    const found = yield* tryVariant(variant, {
      ...subject,
      isCombined: false,
      patience: "first try"
    });
    if (found.kind !== "findings") return void 0;
    const runs = found.runs.map(({ evidence: evidence2 }) => evidence2);
    const faults = faultsOf(found).map(({ part, name }) => `${part} ${name}`);
    return { runs, facts: [...runs.flatMap(factsOf), ...faults] };
  }
  const evidence = yield variant ? sanitizedRun(subject.own) : subject.own;
  if (!isObserved(evidence) || evidence.ending.kind === "not-started") return void 0;
  return { runs: [evidence], facts: factsOf(evidence) };
}
function factsOf(evidence) {
  const { errors = [], leaks = [] } = evidence.memory ?? {};
  const lost = [...groupBy(leaks, ({ place }) => place.function)].map(
    ([name, some]) => `${name} leaks ${some.reduce((sum, { bytes }) => sum + bytes, 0)}`
  );
  const strays = errors.map(({ place }) => `${place?.function} strays`);
  return [resultOf(evidence) ?? "fails", ...strays, ...lost];
}
function* differencesFrom(mine, { own, base, limits }, variant) {
  const theirs = yield* show(base, variant);
  if (!theirs || isCloseCall([...mine.runs, ...theirs.runs])) return [];
  const only = (one, other) => one.facts.filter((fact) => !other.facts.includes(fact));
  const differences = [...only(mine, theirs), ...only(theirs, mine)];
  if (variant || differences.length === 0 || differences.includes("fails")) return differences;
  const compared = yield { ...own.own, agrees: { with: base.own, limits } };
  return isObserved(compared) && failedChecks(compared).length > 0 ? differences : [];
}
function isCloseCall(runs) {
  const [stopped] = runs.filter(({ ending }) => ending.kind === "timed-out");
  return runs.some(
    (run) => stopped && run.ending.kind === "finished" && run.seconds > stopped.seconds / MUCH_QUICKER
  );
}

// src/commands/seek/trials.ts
var Trials = class {
  constructor(engine, runner, rivals) {
    this.engine = engine;
    this.runner = runner;
    this.rivals = rivals;
    this.variants = (engine.policy.variants ?? []).filter((name) => name !== "ranks");
  }
  engine;
  runner;
  rivals;
  /** The variants in whose way a candidate may be run. Ranks are a part of any candidate. */
  variants;
  /** Runs the change, and the base too if what the change did `isWorthAsking` about. */
  run(candidate, isWorthAsking = () => true) {
    const [variant] = candidate.variants ?? [];
    return this.runner.try(candidate, (attempt) => {
      const pair = this.pairOf(attempt);
      return (function* () {
        const own = variant && attempt.plan.test.exemptions[variant] ? void 0 : yield* show(pair.own, variant);
        if (!own || !isWorthAsking(own)) return own && { own };
        return { own, differences: yield* differencesFrom(own, pair, variant) };
      })();
    });
  }
  /** Whether a candidate's plain runs give one result each, whatever their memory holds and wherever they are. */
  async isSteady(candidate, sides = ["own", "base"]) {
    const hasSanitizer = this.variants.includes("memory");
    const found = await this.runner.try(candidate, (attempt) => {
      const pair = this.pairOf(attempt);
      return (function* () {
        for (const side of sides)
          if (yield* unsteadinessOf(pair[side].own, attempt.folder, hasSanitizer)) return false;
        return true;
      })();
    });
    return found === true;
  }
  pairOf({ plan, folder, on }) {
    const { engine, rivals } = this;
    const subject = (build, name) => ({
      ...subjectOf(engine, { build, plan, folder }),
      own: on(build, name)
    });
    return {
      own: subject(rivals.build, "new"),
      base: subject(rivals.older, "old"),
      limits: engine.policy.strictness
    };
  }
};

// src/commands/seek/seek.ts
var WIDTH = 8;
var NO_MAPS = "The runs of the change or of its base cannot record what they execute here.";
function isSeeking({ policy, request, host }, { base, change }) {
  const isAsked = !policy.selection.ids && (!change.isNarrowed || request.site.given.includes("seek"));
  const isItsPart = (policy.shard?.index ?? 1) === 1 && !host.servesLaterRuns;
  return Boolean(policy.seek && base) && isAsked && isItsPart;
}
async function seek(engine, baselines, tested) {
  const rows = [];
  try {
    const summary = await seekIn(engine, baselines, tested, rows);
    return summary && { summary, rows };
  } catch (error) {
    engine.signal.throwIfAborted();
    const problem = expectedProblem(error);
    if (!problem) throw error;
    engine.listen({
      kind: "warning",
      text: `No run was sought in which the change and its base disagree. ${problem.message}`
    });
    return { rows, summary: { ...NOT_BEGUN, unknown: problem.message } };
  }
}
async function seekIn(engine, baselines, { build, runs }, rows) {
  const { builds, machine, policy } = engine;
  const { head, declarations } = baselines.change;
  const { commit } = baselines.base;
  const older = await baselines.base.build();
  if (older?.origin.source === build.origin.source) return void 0;
  if (machine.scheduler !== "local")
    throw new ExpectedError("Its runs are too many for a batch queue.");
  const [before, after] = [
    older && await builds.contentsOf(older.spec),
    await builds.contentsOf(build.spec)
  ];
  if (!older || !before?.layout || !after?.layout) throw new ExpectedError(NO_MAPS);
  const objects = differingObjects(after.layout, before.layout).filter(
    (name) => !name.includes("auto_show_")
  );
  if (objects.length === 0) return void 0;
  const changes = await builtChanges(engine, commit, build);
  const lines = await ExecutedLines.open(builds, build, changes);
  if (!lines) throw new ExpectedError(NO_MAPS);
  const { map } = lines;
  const aim = aimOf(map, changes);
  if (!aim.lines.includes(1))
    for (const [index, { file }] of map.lines.entries())
      aim.lines[index] = Number(objects.includes(objectsReading(after, file).join()));
  const { tests, problems } = await startingPoints(head.tests, head.skips);
  const random = new SeededRandom(1);
  const search = new Search(map, new Candidates(map, problems, random, aim.parameters), random);
  const trials = new Trials(engine, new CandidateRunner(engine, head.tests), {
    build,
    older,
    commit
  });
  const finds = new Finds(engine, trials, declarations, namesTaken(head.tests), rows);
  const seeker = new Seeker({ lines, aim, search, random, trials, finds, budget: policy.seek });
  await seeker.startFrom(tests, runs);
  if (seeker.hasOpenLines && trials.variants.includes("memory"))
    for (const { spec } of [build, older])
      await unlessProblem(builds.executable(instrumented(spec, { instrument: "address" })));
  const title = "Seeking a run in which the change and its base disagree";
  if (seeker.hasOpenLines)
    engine.listen({ kind: "phase", title, steps: policy.seek, work: policy.seek });
  await workInOrder(
    WIDTH,
    () => seeker.begin(),
    async (tried) => {
      await seeker.take(tried);
      engine.listen({ kind: "progress", name: "candidate", work: 1 });
    }
  );
  return seeker.summary();
}
var differingObjects = (own, other) => {
  const codes = new Map(other.objects.map(({ name, code }) => [name, code]));
  return own.objects.flatMap(({ name, code }) => codes.get(name) === code ? [] : name);
};

// src/commands/verify.ts
import path5 from "node:path";
var ONLY_STATISTICS = "Portable answers hold each field's extremes and averages, and no cells, so a difference in a few cells can pass.";
async function verify(engine, head, collector) {
  const { policy, request, executor, folder, listen } = engine;
  collector.describe({ mode: "verify" });
  const portable = await findPortable(engine);
  const build = await buildUnderTest(engine, false);
  const revision = Object.values(portable?.tests ?? {})[0]?.origin.revision;
  collector.describe({ build: build.origin, gold: portable && { name: portable.file, revision } });
  const change = { head: { ...head, config: build.config }, bases: [], declarations: /* @__PURE__ */ new Map() };
  const ready = await admit(
    engine,
    collector.expect(planTests(change, policy)),
    (judged) => collector.record(judged)
  );
  scriptEvents(ready.map(({ test }) => test)).forEach(listen);
  const choices = { build, folder, reuse: reuseOf(request), record: {}, drawsPlots: true };
  const planned = ready.map(
    (plan) => planRun(plan, { ...choices, baseline: baselineOf(plan, portable) }, engine)
  );
  for (const text of limitsOfTheProof(planned, portable)) listen({ kind: "warning", text });
  await executor.follow(planned, (run) => verifyTest(run, folder), {
    title: "Verifying",
    keeps: (run, { finding }) => engine.kept.keepsToOpen(run, isRedFinding(finding)),
    onShown: (judged) => collector.record(judged)
  });
  if (portable) listen({ kind: "note", text: ONLY_STATISTICS });
}
function* verifyTest(planned, root) {
  const first = yield* runAndJudge(planned);
  const { answers, findings } = first.evidence ?? {};
  if (isRedFinding(first.finding) || !first.evidence || !answers || !findings) return first;
  const { deviation } = yield* repeatability(
    { ...planned.obligation, reuse: "nothing" },
    answers,
    root,
    OTHER_CONDITIONS.slice(0, 1)
  );
  const checks = [
    ...findings.checks,
    { name: "repeatability", passed: !deviation, basis: "sanity" }
  ];
  const finding = deviation ? judgeSecondRun("repeat", deviation, false) : first.finding;
  return { ...first, finding, evidence: { ...first.evidence, findings: { ...findings, checks } } };
}
async function findPortable({
  policy,
  checkout
}) {
  const named = policy["portable-file"];
  const tests = await readPortable(named ?? path5.join(checkout.root, PORTABLE_FILE));
  if (tests) return { file: named ?? path5.join(userRoot(checkout), PORTABLE_FILE), tests };
  if (!named) return void 0;
  throw new UsageError(
    `The portable answers ${named} do not exist.`,
    "Correct --portable-file, or leave it out to run the checks that need no answers."
  );
}
function baselineOf({ test: { id }, inputsDigest }, portable) {
  const entry = portable && Object.hasOwn(portable.tests, id) ? portable.tests[id] : void 0;
  if (!portable || entry?.origin.inputs !== inputsDigest) return { kind: "alone" };
  const { file } = portable;
  return {
    kind: "compare",
    answers: { ...entry, id, file, from: file, seconds: 0 },
    isNamed: true
  };
}
function limitsOfTheProof(planned, portable) {
  const alone = planned.filter(({ baseline }) => baseline.kind === "alone");
  const unsolved = alone.filter(({ plan }) => plan.test.checks.solutions.length === 0);
  const weak = `${unsolved.length} of them have no known solution either, and were only checked to be finite, positive and repeatable`;
  const other = planned.find(
    ({ obligation: { origin, agrees } }) => agrees && hasKnownSource(origin) && agrees.with.origin.source !== origin.source
  )?.obligation.agrees?.with.origin;
  const names = alone.map(({ plan }) => plan.test.name).join(", ");
  return [
    !portable && `There is no ${PORTABLE_FILE}, so the ${alone.length} tests have no answers. ${weak}.`,
    portable && alone.length > 0 && `The portable answers lack ${alone.length} tests, or have them with other inputs. ${weak}: ${names}.`,
    other && `The portable answers come from different source code, ${short(other.revision)}, so a failure may be a change to Enzo and not a fault of this machine.`
  ].filter((text) => typeof text === "string");
}

// src/commands/gold/against-gold.ts
import { realpathSync } from "node:fs";
import path6 from "node:path";

// src/commands/gold/base.ts
var Base = class {
  /** Gold at one of the `later` commits is newer than the base, and is used instead of it. */
  constructor(engine, side, later) {
    this.engine = engine;
    this.side = side;
    this.later = later;
    this.commit = side.commit;
    this.choices = { title: `the base ${short(side.commit)}` };
  }
  engine;
  side;
  later;
  commit;
  choices;
  found;
  /** Its source is configured unless an earlier command has found its spec, and it is not compiled. */
  build = async () => {
    const { builds } = this.engine;
    const configure = async () => {
      const found = await builds.withCommit(
        this.commit,
        this.choices,
        (tree) => Promise.resolve(tree)
      );
      return "value" in found ? found.value : void 0;
    };
    return this.found ??= builds.recall(this.commit, this.choices).then((known) => known ?? configure());
  };
  /** The base's version of a test, unless it has none or the test's gold is newer. */
  testAt({ test }, gold) {
    const before = this.versionOf(test);
    return before && !this.later.includes(gold ?? "") ? { commit: this.commit, id: before.id, like: test } : void 0;
  }
  /** The checkout's compile error, with the fault put on the change only if the base builds. */
  async blameBuild(problem) {
    const { builds, policy, listen } = this.engine;
    if (!policy["gold-ref"]) return ExpectedError.of({ ...problem, fault: void 0 });
    listen({ kind: "note", text: `${problem.message}
Checking whether the base builds.` });
    const built = await builds.buildCommit(this.commit, this.choices);
    if ("spec" in built) return ExpectedError.of(problem);
    if (built.fault !== "change") return ExpectedError.of({ ...problem, fault: void 0 });
    const message = `The build is already red on the base, ${short(this.commit)}. ${problem.message}`;
    return new ExpectedError(message, "Fix it on the base branch first.", {
      ...problem,
      fault: "base"
    });
  }
  /** How the base does on some red tests, each at the very path that the red run had. */
  async tryTests(red, mayRun) {
    const { commit, engine } = this;
    const found = /* @__PURE__ */ new Map();
    const toRun = red.flatMap((judged) => {
      const { plan, obligation, baseline } = judged;
      const before = this.versionOf(plan.test);
      const at = this.testAt(plan, obligation && goldOf(obligation)?.origin.revision);
      if (before?.problem)
        found.set(judged, {
          kind: "judged",
          commit,
          judgement: judgeUnrun(plainPlan(before), { kind: "error", problem: before.problem })
        });
      else found.set(judged, { kind: !at || plan.test.problem ? "green" : "unknown" });
      return found.get(judged)?.kind === "unknown" && at && obligation && baseline && mayRun ? { judged, at, obligation, baseline } : [];
    });
    const tried = await onCommits(engine, toRun, {
      who: "the base",
      doing: "Running the red tests",
      at: ({ at }) => at,
      *steps({ judged, obligation: own, baseline }, { plan, ...side }) {
        const planned = planRun(
          plan,
          { ...side, baseline, reuse: "nothing", trusts: holds },
          engine
        );
        const isSame = own.scripts.length === 0 && workOf(planned.obligation) === workOf(own);
        if (isSame && hasGoldsSpec(own)) return { kind: "same as both" };
        const judgement = isSame ? judged : judgeRun(planned, yield atPathOf(own, planned.obligation));
        return { kind: "judged", commit, judgement };
      }
    });
    for (const [{ judged }, onBase] of tried)
      found.set(
        judged,
        "problem" in onBase ? { kind: "unknown", problem: onBase.problem } : onBase
      );
    return found;
  }
  versionOf({ id }) {
    return this.side.tests.find((one) => (this.side.renames.get(one.id) ?? one.id) === id);
  }
};
var workOf = ({ run, checks, seconds, scripts }) => keyOf({ run, checks, seconds, scripts });

// src/commands/gold/against-gold.ts
async function againstGold(engine, readHead) {
  const { checkout, policy, host, listen } = engine;
  const revisions = await chooseRevisions(engine);
  const { history, gold, base, merged } = revisions;
  const [head] = await Promise.all([
    readHead(),
    engine.committed.at(merged),
    engine.committed.at(gold.commit)
  ]);
  const change = await readChange(engine, head, revisions);
  const lineages = await findLineages(history, { gold: gold.commit, base: merged }, engine);
  const lineageOf = ({ test, before = test }) => lineages.get(before.id) ?? lineages.get(test.id);
  const known = [head, ...change.bases].flatMap(({ tests }) => tests);
  requireNamedTests(known, policy.selection);
  const blamed = isOnDefaultBranch(checkout, merged) ? change.bases.at(-1) : change.bases[0];
  const later = blamed.commit === merged ? [] : await history.lineOfDescent(base, merged);
  const mayBuild = policy["gold-ref"] !== void 0;
  const baseCommit = new Base(engine, blamed, later);
  const withoutGold = /* @__PURE__ */ new Set();
  return {
    mode: "compare",
    gold: { name: gold.name, revision: gold.commit },
    database: host.keepsAnswers || policy.shard ? ownAnswers(engine.folder) : void 0,
    change,
    async of(tests, beforeBuilding) {
      const traced = tests.flatMap((plan) => {
        const atBase2 = { start: { commit: merged, id: plan.test.id }, moves: [] };
        const lineage = lineageOf(plan) ?? (isNewProbe(plan) ? atBase2 : void 0);
        return lineage ? [[plan, lineage]] : [];
      });
      const found = await followLineages(engine, traced, { mayBuild, beforeBuilding });
      const own = [...found.values()].filter(
        ({ reference }) => reference.commit === checkout.revision
      );
      if (own.length > 0 && !checkout.modified) {
        const text = `For ${own.length} of the tests, gold is the commit under test, so no difference can show.`;
        listen({ kind: "warning", text });
      }
      const atBase = tests.flatMap((plan) => {
        const { gold: missing, reference } = found.get(plan.test.id) ?? {};
        if (!plan.test.isUnvetted || !missing || !isMissing(missing) || !cannotRun(missing))
          return [];
        withoutGold.add(plan.test.id);
        const start = baseCommit.testAt(plan, reference?.commit);
        return start && start.commit !== reference?.commit ? [[plan, { start, moves: [] }]] : [];
      });
      for (const [id, newer] of await followLineages(engine, atBase, { mayBuild, beforeBuilding }))
        found.set(id, newer);
      const baselineOf2 = (plan) => {
        const answers = found.get(plan.test.id)?.gold;
        if (!answers) return withoutReference(plan, revisions);
        if (!isMissing(answers)) return { kind: "compare", answers };
        return cannotRun(answers) && isNewProbe(plan) ? { kind: "new" } : answers;
      };
      return tests.map((plan) => [plan, baselineOf2(plan)]);
    },
    base: baseCommit,
    async conclude(plans) {
      if (host.servesLaterRuns)
        await keepLaterGold(engine, revisions, plans, { lineageOf, withoutGold });
    }
  };
}
var isNewProbe = ({ test, before }) => runsInAnyTree(test) && !before;
function withoutReference({ test, before }, { gold }) {
  const refuse = (message, remedy) => ({
    kind: "missing",
    commit: gold.commit,
    lack: { kind: "absent", problem: { message, fault: "settings", remedy } }
  });
  if (realpathSync(test.folder) !== test.folder)
    return refuse(
      `run/${test.home} is reached through a symlink, so version control has no history for it.`,
      "Move the folder itself under run/."
    );
  if (!before) return { kind: "new" };
  return refuse(
    `Gold ${gold.name} does not have this test, and is not an ancestor of the base.`,
    "Choose a gold-ref on the base branch."
  );
}
async function keepLaterGold(engine, { history }, plans, {
  lineageOf,
  withoutGold
}) {
  const { checkout, policy, request, folder, listen } = engine;
  const gold = await chooseGold(history, policy["gold-ref"] ?? "latest", checkout.revision);
  const later = await findLineages(history, { gold: gold.commit, base: checkout.revision }, engine);
  const moved = plans.flatMap((plan) => {
    const { id } = plan.test;
    const here = { start: { commit: checkout.revision, id }, moves: [] };
    const [before, after] = [lineageOf(plan), withoutGold.has(id) ? here : later.get(id)];
    const isSame = before && after && latestOf(before).commit === latestOf(after).commit;
    return after && !isSame ? [[{ ...plan, before: void 0 }, after]] : [];
  });
  if (moved.length === 0) return;
  listen({
    kind: "note",
    text: `Saving the gold that later changes will need, for ${moved.length} of the tests.`
  });
  const database = ownAnswers(folder);
  const own = await exists(database) ? (await readManifest(database)).tests : {};
  const ids = moved.map(([{ test }]) => test.id);
  const items = ids.flatMap(
    (id) => own[id] ? { ...own[id], id, file: path6.join(database, own[id].file) } : []
  );
  await engine.answers.keep(items, { replace: false });
  if (!request.site["submit-only"]) await followLineages(engine, moved, { mayBuild: true });
}

// src/commands/gold/baselines.ts
function withoutAnswers(kind) {
  return (tests) => Promise.resolve(tests.map((plan) => [plan, { kind }]));
}

// src/commands/suite/choose-baselines.ts
async function readSelected(catalog, skips, policy) {
  const selected = selectTests(catalog, orQuickSuite(policy.selection));
  const others = catalog.filter((test) => !selected.includes(test));
  return { tests: [...await readTests(selected, policy), ...others.map(unreadTest)], skips };
}
async function chooseBaselines(engine, catalog, skips) {
  const { request, policy, listen } = engine;
  const { kind } = request.goal;
  const named = namedDatabase(request);
  const isNamed = !policy["gold-ref"] && (policy["answer-name"] !== void 0 || policy.local || await exists(named.folder));
  if (kind === "compare" && !isNamed)
    return againstGold(engine, async () => ({ tests: await readTests(catalog, policy), skips }));
  const head = await readSelected(catalog, skips, policy);
  if (kind === "compare" || kind === "noise") return againstNamedAnswers(engine, head, kind);
  const change = { head, bases: [], declarations: /* @__PURE__ */ new Map() };
  if (kind === "simulate") return { mode: kind, change, of: withoutAnswers(kind) };
  listen({ kind: "note", text: `Storing answers in ${named.folder}.` });
  const gold = { name: named.name };
  return { mode: "store", gold, database: named.folder, change, of: withoutAnswers("store") };
}

// src/commands/suite/fail-fast.ts
import { setMaxListeners } from "node:events";

// src/judge/results/events.ts
function finalRedRow(event) {
  if (event.kind !== "test-ended" || event.mayChange) return void 0;
  return isRed(event.result) && event.result.outcome !== "cancelled" ? event.result : void 0;
}

// src/commands/suite/fail-fast.ts
function stoppingAtRed(host) {
  const stop = new AbortController();
  const signal = AbortSignal.any([host.signal, stop.signal]);
  setMaxListeners(0, signal);
  return {
    ...host,
    signal,
    listen(event) {
      host.listen(event);
      if (signal.aborted || !finalRedRow(event)) return;
      host.listen({ kind: "note", text: "Stopping at the first red test, as fail-fast asks." });
      stop.abort();
    }
  };
}

// src/execute/gold-copy.ts
import path7 from "node:path";
var GOLD_COPY = ".gold.h5";
async function leaveGoldBeside(folder, goldFile) {
  const copy = path7.join(folder, GOLD_COPY);
  await (goldFile ? copyAtomically(goldFile, copy) : remove(copy));
}

// src/commands/suite/stray-memory.ts
var AT_ONCE = 4;
async function excuseStrayMemory(engine, judged) {
  const red = judged.filter(({ finding }) => isRedFinding(finding));
  const suspects = red.filter(mayBeExcused);
  if (!engine.policy.variants?.includes("memory") || suspects.length < red.length)
    return [...judged];
  suspects.sort((a, b) => a.obligation.expectedSeconds - b.obligation.expectedSeconds);
  const excused = /* @__PURE__ */ new Map();
  for (let done = 0; done === excused.size && done < suspects.length; done += AT_ONCE) {
    const found = await onCommits(engine, suspects.slice(done, done + AT_ONCE), {
      who: "gold",
      doing: "Checking whether the red tests read stray memory",
      at({ obligation, plan }) {
        const { id, origin } = goldOf(obligation);
        return { commit: origin.revision, id, like: plan.test };
      },
      steps: (run, side) => compareSanitized(run, subjectOf(engine, side))
    });
    for (const [run, again] of found) if (again && "finding" in again) excused.set(run, again);
  }
  return judged.map((one) => excused.get(one) ?? one);
}
function mayBeExcused(judged) {
  const { obligation, finding, plan } = judged;
  const isOfItsRun = finding.kind === "unfinished" || finding.kind === "failed" && plan.weakenings.length === 0;
  return isOfItsRun && obligation?.scripts.length === 0 && goldOf(obligation)?.run !== void 0;
}
function* compareSanitized(run, gold) {
  const found = yield* tryVariant("memory", { ...gold, isCombined: false });
  const faults = found.kind === "findings" ? faultsOf(found) : [];
  if (!faults.some(({ isOfGarbage, kind }) => isOfGarbage || kind === "memory error"))
    return void 0;
  const reference = sanitizedRun(gold.own, "zero");
  if (!resultOf(yield reference)) return void 0;
  const { agrees, ...own } = sanitizedRun(run.obligation, "zero");
  const evidence = yield {
    ...own,
    agrees: { ...agrees, with: reference },
    record: void 0,
    secondsWithNans: void 0,
    seconds: reference.seconds
  };
  if (!isObserved(evidence) || !holds(evidence)) return void 0;
  const remarks = [{ kind: "rematched", commit: gold.build.origin.revision }];
  return { ...judgeRun(run, evidence), remarks };
}

// src/commands/suite/red-tests.ts
var needsBase = (judged) => judged.plan.task === "run" && mayBeBlamed(judged) && !isOnlyWeakened(judged);
async function lookIntoRedTests(engine, red, base, mayRun) {
  const differing = (all2) => [...all2].filter(isRun).filter((run) => mayRun && onlyDiffers(run));
  const ofSmoke = await rematchAll(
    engine,
    differing(red).filter(({ plan }) => plan.test.isUnvetted),
    base
  );
  const tried = await base.tryTests(
    red.filter((judged) => !ofSmoke.has(judged)),
    mayRun
  );
  const blamed = [...tried].map(([judged, onBase]) => ({ ...judged, onBase }));
  const ofOthers = await rematchAll(
    engine,
    differing(blamed).filter((run) => faultOf(run) !== "change"),
    base
  );
  const all = [...ofSmoke.values(), ...blamed.map((judged) => ofOthers.get(judged) ?? judged)];
  return mayRun ? excuseStrayMemory(engine, all) : all;
}
async function rematchAll(engine, runs, base) {
  const found = /* @__PURE__ */ new Map();
  const suspects = runs.flatMap((run) => {
    const gold = goldOf(run.obligation);
    return gold ? {
      run,
      gold,
      at: { commit: gold.origin.revision, id: gold.id, like: run.plan.test }
    } : [];
  });
  const unsteady = [];
  for (const [{ run, at }, result] of await rematchOn(engine, "gold", suspects)) {
    const atBase = base.testAt(run.plan, at.commit);
    const isRandom = result.kind === "random";
    if (result.kind === "agrees") found.set(run, rejudged(run, result, at));
    else if (isRandom && (!run.plan.test.isUnvetted || !atBase || atBase.commit === at.commit))
      found.set(run, unrepeatable(run, result, at));
    else if (atBase && (isRandom || result.kind === "differs"))
      unsteady.push({ run, at: atBase, isRandom });
  }
  for (const [{ run, at, isRandom }, result] of await rematchOn(engine, "the base", unsteady)) {
    if (result.kind === "differs")
      found.set(run, {
        ...isRandom ? rejudged(run, result, at) : run,
        onBase: { kind: "green" }
      });
    else if (isRandom && result.kind === "agrees") found.set(run, rejudged(run, result, at));
    else if (isRandom && result.kind === "random") found.set(run, unrepeatable(run, result, at));
  }
  return found;
}
async function repeatUnsteadyTests({ executor, folder }, runs) {
  const unsteady = runs.filter(
    ({ finding }) => finding.kind === "old fault" && finding.missing.lack.kind === "random"
  );
  await executor.follow(
    unsteady,
    ({ obligation }) => repeatability(obligation, bare(obligation), folder),
    {
      title: "Repeating the smoke tests that do not repeat, for later changes"
    }
  );
}
var isRun = (judged) => judged.obligation !== void 0;
function rejudged(run, { evidence }, { commit }) {
  return { ...judgeRun(run, evidence), remarks: [{ kind: "rematched", commit }] };
}
function unrepeatable(run, { evidence }, { commit }) {
  const lack = {
    kind: "random",
    checks: isObserved(evidence) ? failedChecks(evidence) : []
  };
  return { ...run, finding: judgeNoGold(run.plan, { kind: "missing", commit, lack }) };
}
function rematchOn(engine, who, items) {
  return onCommits(engine, items, {
    who,
    doing: "Checking that the tests give the same results twice",
    at: ({ at }) => at,
    *steps({ run, gold }, side) {
      const reference = ordinaryRun(side, engine);
      const { agrees } = run.obligation;
      const repeats = yield* repeatability(reference, gold ?? reference, engine.folder);
      if (!agrees || gold && !repeats.deviation && !run.onBase) return { kind: "steady" };
      const accepts = (evidence) => isSound(evidence) && !onlyDiffers(judgeRun(run, evidence));
      const found = yield* rematch(
        { own: { ...run.obligation, agrees }, reference, repeats, accepts },
        engine.folder
      );
      return gold && found.kind === "differs" && !repeats.deviation ? { kind: "steady" } : found;
    }
  });
}

// src/commands/suite/store-smoke.ts
function* storeSmokeTest(planned, root) {
  const obligation = { ...planned.obligation, record: {} };
  const made = yield* makeGold(obligation);
  const without = (missing) => ({
    ...planned,
    evidence: made.evidence,
    finding: judgeNoGold(planned.plan, missing)
  });
  if (!hasGold(made)) return without(made.gold);
  const { gold, evidence } = made;
  const { isRandom, isConditional, deviation } = yield* repeatability(obligation, gold, root);
  if (deviation && !isObserved(deviation)) return judgeRun(planned, deviation);
  if (!deviation || !(isRandom || isConditional)) return judgeRun(planned, evidence);
  const again = yield atPathOf(obligation, obligation);
  if (!isRandom && isObserved(again) && haveSameNumbers(again, deviation))
    return judgeRun(planned, again);
  return without({
    kind: "missing",
    commit: gold.origin.revision,
    lack: { kind: "random", checks: failedChecks(deviation) }
  });
}
async function keepSmokeTests(database, runs) {
  await storeAnswers(
    database,
    runs.flatMap(({ finding, evidence }) => finding.kind === "holds" && evidence?.answers || [])
  );
  const [causes, failures] = [{}, {}];
  for (const { plan, finding } of runs) {
    if (finding.kind !== "old fault") continue;
    const { lack } = finding.missing;
    causes[plan.test.id] = describeOldFault(finding.missing);
    if (lack.kind !== "cannot start")
      failures[plan.test.id] = lack.kind === "failures" ? lack.failures.map((one) => observationSchema.parse(one)) : [];
  }
  await storeCannotRun(database, causes, failures);
}

// src/commands/suite/test-checkout.ts
async function testCheckout(engine, baselines, collector) {
  const { policy, request, checkout, simulator } = engine;
  const { mode, gold, base } = baselines;
  collector.describe({ mode, gold });
  const awaiting = [];
  const record = (judged) => {
    const isAwaited = base !== void 0 && needsBase(judged);
    if (isAwaited) awaiting.push(judged);
    const onBase = isAwaited ? { kind: "awaited" } : judged.obligation && baselines.baseOf?.(judged.obligation);
    collector.record(
      { ...judged, onBase },
      { mayChange: isAwaited && judged.plan.test.isUnvetted && judged.finding.kind === "failed" }
    );
    return { ...judged, onBase };
  };
  const { build, firsts } = await planAndRun(engine, baselines, collector, record).catch(
    async (error) => {
      const problem = expectedProblem(error);
      if (problem?.fault !== "change") throw error;
      throw await base?.blameBuild(problem) ?? ExpectedError.of({ ...problem, fault: checkout.modified ? "change" : void 0 });
    }
  );
  const mayRun = policy["gold-ref"] !== void 0 && !request.site["submit-only"] && !simulator.hasCollected;
  const settled = base ? await lookIntoRedTests(engine, awaiting, base, mayRun) : [];
  collector.amend("blamed", settled);
  let runs = firsts.map((run) => ({
    ...run,
    ...settled.find(({ plan }) => plan === run.plan),
    plan: run.plan
  }));
  const willBeBase = engine.willBeBase && !request.site["submit-only"];
  if (willBeBase) await repeatUnsteadyTests(engine, runs);
  await baselines.conclude?.(runs.map(({ plan }) => plan));
  if (policy.variants) {
    runs = await runVariants(engine, runs, {
      build,
      folder: engine.folder,
      goldOf: ({ plan, baseline }) => {
        if (baseline.kind !== "compare" || !checkout.history) return void 0;
        const { id, origin } = baseline.answers;
        return {
          commit: origin.revision,
          id,
          source: baseline.isNamed ? origin.source : void 0,
          like: plan.test
        };
      },
      baseOf: ({ plan, obligation }) => base?.testAt(plan, goldOf(obligation)?.origin.revision),
      leavesOutBy: leavingOut(engine, baselines),
      borrowsFrom: policy.affected ? base?.build : void 0,
      willBeBase
    });
    collector.amend("variants-ended", runs);
  }
  return { build, runs };
}
function leavingOut({ policy, willBeBase }, { base }) {
  return policy.affected && !willBeBase ? base?.build : void 0;
}
async function planAndRun(engine, baselines, collector, record) {
  const { policy, request, builds, executor, folder, listen } = engine;
  const { goal, site } = request;
  const { mode, change, base, database } = baselines;
  const build = await buildUnderTest(engine, base !== void 0);
  const { config, variables } = build;
  const environment = policy.shard && shortDigests(hashedEnvironment(engine.machine.env, [...engine.machine.declared, ...variables]));
  collector.describe({ build: build.origin, environment });
  const baseConfig = lacksSomething(config) ? (await base?.build())?.config : config;
  const bases = change.bases.map((side) => ({ ...side, config: baseConfig }));
  const all = planTests({ ...change, head: { ...change.head, config }, bases }, policy);
  const plans = collector.expect(all);
  if (all.length === 0) throw emptySelection();
  const ready = await admit(engine, plans, record);
  const further = ready.filter(({ isSelected: isSelected2 }) => !isSelected2).length;
  if (further > 0)
    listen({
      kind: "note",
      text: `A test that the change declares, or whose script it edits, runs even if it is not selected. That adds ${further} here.`
    });
  if (mode !== "simulate") scriptEvents(ready.map(({ test }) => test)).forEach(listen);
  const choices = {
    build,
    folder,
    reuse: goal["test-only"] ? "only the folder" : reuseOf(request),
    trusts: mode === "compare" && !site.clobber ? holds : void 0,
    record: database ? { database } : void 0,
    drawsPlots: true
  };
  const planned = [];
  for (const [plan, baseline] of await baselines.of(ready, () => builds.executable(build.spec))) {
    const old = oldFaultOf(plan, baseline);
    if (old && "problem" in old.lack) record({ plan, finding: judgeNoGold(plan, old) });
    else planned.push(planRun(plan, { ...choices, baseline }, engine));
  }
  if (policy.ranks && planned.some(({ obligation }) => obligation.run.ranks !== policy.ranks))
    listen({
      kind: "warning",
      text: `The tests run on one rank and not on ${policy.ranks}, as the machine or the build has no MPI.`
    });
  if (!base) for (const { obligation } of planned) checkOrigins(listen, obligation);
  const firsts = [];
  const isVetted = ({ plan }) => mode !== "store" || !plan.test.isUnvetted || goal["test-only"];
  await executor.follow(
    planned,
    (run) => isVetted(run) ? runAndJudge(run) : storeSmokeTest(run, folder),
    {
      title: goal["test-only"] ? "Checking" : "Testing",
      leavesOutBy: leavingOut(engine, baselines),
      keeps: (run, { finding }) => base && !goal["test-only"] ? engine.kept.keepsToOpen(run, isRedFinding(finding)) : engine.kept.keepsForLater(run, isRedFinding(finding)),
      async onShown(run) {
        firsts.push({ ...run, onBase: record(run).onBase });
        const { obligation, finding } = run;
        const isRed2 = isRedFinding(finding);
        if (site.pdb)
          await leaveGoldBeside(obligation.folder, isRed2 ? goldOf(obligation)?.file : void 0);
      }
    }
  );
  if (database)
    await keepSmokeTests(
      database,
      firsts.filter((run) => !isVetted(run))
    );
  return { build, firsts };
}

// src/commands/suite/run-suite.ts
var NOT_COUNTED = "The run stopped before coverage was measured.";
function runSuite(request, caller) {
  const { goal, policy, site } = request;
  const host = site["fail-fast"] ? stoppingAtRed(caller) : caller;
  return withCheckout(request, host, async (checkout) => {
    const { root, revision, exportedFrom, modified } = checkout;
    const collector = new Collector(request, checkout, host.listen);
    const subject = `${exportedFrom ? `revision ${short(revision)} of ` : ""}${userRoot(checkout)}${modified ? ", with its uncommitted changes" : ""}`;
    const session = { request, host, checkout, collector, name: revision };
    if (goal.kind === "build") {
      collector.describe({ mode: "build" });
      const building = { ...session, name: `${revision}-build`, doing: `Building ${subject}` };
      return withSession(building, (engine) => buildOnly(engine, collector));
    }
    const [catalog, nearMisses] = await Promise.all([readCatalog(root), findNearMisses(root)]);
    const knowsTheBase = policy["gold-ref"] && goal.kind === "compare";
    if (!knowsTheBase && selectTests(catalog, orQuickSuite(policy.selection)).length === 0)
      throw emptySelection();
    const skips = await readSkips(policy.skip, policy["skip-file"]);
    const selected = catalog.filter(
      (test) => policy.selection.ids?.includes(test.id) ?? isSelected(test, orQuickSuite(policy.selection))
    );
    collector.expect(
      selected.map(unreadTest).map((test) => plainPlan(test, termsOf(test, skips, {}, policy).skip))
    );
    return withSession({ ...session, doing: `Testing ${subject}` }, async (engine) => {
      const warnings = [
        ...idleSkips(catalog, skips),
        ...nearMisses.map(({ text }) => text),
        ...catalog.flatMap((test) => test.warnings)
      ];
      for (const text of warnings) engine.listen({ kind: "warning", text });
      if (goal.kind === "regenerate" || goal.kind === "verify") {
        const head = await readSelected(catalog, skips, policy);
        return (goal.kind === "verify" ? verify : regenerate)(engine, head, collector);
      }
      const required = policy["require-coverage"];
      if (required) collector.describe({ diffCoverage: { required, unknown: NOT_COUNTED } });
      const isBuilt = policy["gold-ref"] && !checkout.exportedFrom && !goal["test-only"];
      const preparing = isBuilt && engine.builds.prepareCheckout().catch(() => void 0);
      const baselines = await chooseBaselines(engine, catalog, skips).finally(() => preparing);
      const base = baselines.base?.commit;
      const seeks = isSeeking(engine, baselines);
      if (seeks) collector.describe({ seek: { ...NOT_BEGUN, stopped: true } });
      const counting = isBuilt && base && policy["diff-coverage"] && buildCountersEarly(engine, base).catch(() => void 0);
      const { build, runs } = await testCheckout(engine, baselines, collector).finally(
        () => counting
      );
      if (seeks) {
        const { rows = [], summary } = await seek(engine, baselines, { build, runs }) ?? {};
        for (const row of rows) collector.record(row);
        collector.describe({ seek: summary });
      }
      if (policy["diff-coverage"])
        collector.describe(
          await measureDiffCoverage(engine, {
            build,
            runs,
            head: baselines.change.head,
            base
          })
        );
      if (host.bisect && base) await bisectRedTests(engine, base, runs, collector);
    });
  });
}

// src/report/answer-change.ts
var import_yaml = __toESM(require_dist(), 1);
var MARGIN = 1.2;
function declarableTests({ tests }) {
  return tests.filter(({ id, outcome, checks, declared, fault, probe }) => {
    if (declared || fault === "gold" || fault === "base") return false;
    if (isRefusalId(id) || probe && outcome === "new") return true;
    return outcome === "failed" && checks.every(({ passed, basis }) => passed || basis === "gold" || basis === "declaration");
  });
}
function soughtProbesOf(results) {
  return probesText(
    declarableTests(results).flatMap(({ probe }) => probe ? { ...probe, reaches: [] } : [])
  );
}
function answerChangeFor(results, reason) {
  const tests = declarableTests(results);
  if (tests.length === 0) return void 0;
  const lines = tests.map(
    (test) => `  ${(0, import_yaml.stringify)(test.probe ? probeId(test.probe.name) : test.id, { lineWidth: 0 }).trim()}: ${boundOf(test)}
`
  );
  return [
    "tests: # each with the largest relative error to accept\n",
    ...lines,
    reason === void 0 ? "reason: # say why the answers change\n" : (0, import_yaml.stringify)({ reason }, { lineWidth: 0 })
  ].join("");
}
function boundOf({ checks, outcome }) {
  if (outcome !== "failed") return "any";
  const largest = checks.filter(({ passed, basis }) => !passed && basis === "gold").reduce((most, { error }) => Math.max(most, error ?? Infinity), 0);
  return Number.isFinite(largest) ? (largest * MARGIN).toExponential(1) : "any";
}

export {
  finalRedRow,
  GOLD_COPY,
  runSuite,
  soughtProbesOf,
  answerChangeFor
};
