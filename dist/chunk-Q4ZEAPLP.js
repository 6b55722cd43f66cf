import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Bisector,
  METHODS,
  VariantRuns,
  againstEarlier,
  againstNamedAnswers,
  blame,
  cacheName,
  checkOrigins,
  examineReferences,
  goldFolder,
  isBadStep,
  isMissing,
  isOnlyWeakened,
  judgeGold,
  mayBeBlamed,
  namedBaselines,
  needOf,
  noteOnPrevious,
  planGold,
  runVariants,
  testsOfTree,
  traceMemory,
  unbuildableGold
} from "./chunk-WRM6FPFL.js";
import {
  LineCounter,
  baseOfChange,
  chooseRevisions,
  locateChanges,
  repeatInParallel,
  sourceChanges,
  withObjects
} from "./chunk-BW5TH75J.js";
import {
  Collector,
  Gcov,
  SMOKE_MARGIN,
  answersKey,
  diffArrays,
  exportFolder,
  findRenames,
  hasGoldsSpec,
  holdsAll,
  idleSkips,
  isCacheable,
  isOnDefaultBranch,
  judgeUnrun,
  judgeVariant,
  keyParts,
  listingAt,
  mapOfBase,
  mayLeaveOut,
  newDeclarations,
  packLines,
  passName,
  plainPlan,
  planRun,
  planTests,
  processorFor,
  readChange,
  readChangeFiles,
  readSkips,
  readTests,
  readyTests,
  rowOf,
  runBatch,
  runPipeline,
  skipOf,
  termsOf,
  unpackLines,
  unreadTest,
  waivedVariant,
  withCheckout,
  withNewIds,
  withSession,
  withVariants
} from "./chunk-2SLSPUYW.js";
import {
  applyChecks,
  excuses,
  sizesOf
} from "./chunk-QOU3X7OC.js";
import {
  namedDatabase,
  ownAnswers,
  readManifest,
  storeAnswers,
  storeCannotRun
} from "./chunk-TVVOWXRM.js";
import {
  findNearMisses
} from "./chunk-7LQD32BA.js";
import {
  chooseGold
} from "./chunk-K6MATLEV.js";
import {
  keyOf,
  readSourceFile,
  requestedBuild
} from "./chunk-WF4G6HQ7.js";
import {
  requireHistory,
  userRoot
} from "./chunk-H7RFRIXU.js";
import {
  scriptEvents
} from "./chunk-EA33JCA3.js";
import {
  PORTABLE_FILE,
  addToPortable,
  readPortable
} from "./chunk-2QKBJMBH.js";
import {
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  expectedSeconds
} from "./chunk-N2D4NPVF.js";
import {
  emptySelection,
  isSelected,
  orQuickSuite,
  requireNamedTests,
  selectTests
} from "./chunk-ZZZKR4GQ.js";
import {
  keysOf,
  readCatalog
} from "./chunk-HPWWEK7W.js";
import {
  decodeText,
  require_dist
} from "./chunk-TCFCU726.js";
import {
  groupBy
} from "./chunk-JIV5ZZWW.js";
import {
  faultsOf,
  isRed,
  isUnfinished,
  repeatCommand,
  savedPolicy
} from "./chunk-WEZY7U25.js";
import {
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  CHANGES_FOLDER,
  STRICTNESS,
  changedParts,
  hasKnownSource,
  short
} from "./chunk-64R5IQNN.js";
import {
  copyAtomically,
  exists,
  remove
} from "./chunk-PNJ2FCIM.js";
import {
  ExpectedError,
  UsageError,
  expectedProblem,
  isOurBug,
  orProblem,
  problemOf,
  unlessProblem
} from "./chunk-GOPPQXR3.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/commands/bisect/red-run.ts
import path from "node:path";
async function bisectRedTests(engine, base, runs, collector) {
  const red = collector.results().tests.filter((row) => isBadStep(row) && !isOnlyWeakened(row) && row.fault !== "base");
  const tests = runs.filter(
    ({ row, baseline }) => baseline.kind === "compare" && red.some(({ id }) => id === row.id)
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

// src/judge/build.ts
function judgeBuild(name, seconds, problem) {
  const row = { id: `build/${name}`, name, seconds, evidence: "run" };
  if (!problem) return { ...row, checks: [], outcome: "passed", message: "It compiles and links." };
  const fault = problem.fault === "change" ? void 0 : problem.fault;
  return { ...row, checks: [], outcome: "errored", ...problem, fault };
}

// src/commands/suite/build-under-test.ts
async function buildUnderTest(engine, isFromSource) {
  const { builds, checkout, policy, request, host } = engine;
  if (checkout.exportedFrom) return builds.requireCommit(checkout.revision);
  if (request.goal["test-only"]) return await builds.existing() ?? builds.absent();
  const isAsked = isFromSource || policy["gold-ref"] || policy.build || policy.affected || policy["diff-coverage"] || policy.variants?.includes("memory") || policy["make-machine"] || policy["make-config"] || policy["make-settings"];
  const existing = !isAsked && await builds.existing();
  const offer = host.trusted ? "any" : "many";
  return existing || builds.ofCheckout({ title: "Enzo", offer, withObjects: policy.affected });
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
  collector.record(judgeBuild(name || "default", seconds, problem));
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
      const ran = new Set(lines[file]);
      const hit = places.filter(({ counters }) => counters.some((line) => ran.has(line)));
      for (const place of hit) this.executed.add(place);
      return hit.length > 0 ? { file, lines: hit.map(({ line }) => line) } : [];
    });
  }
  /** The places that a further run may yet execute, by file. */
  open() {
    const isOpen = (place) => place.counters?.length && !this.executed.has(place);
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

// src/commands/coverage/far-runs.ts
import path2 from "node:path";

// src/coverage/source/enclosing-ranges.ts
function enclosingRangesIn(old, now, counted, lines) {
  const shared = [];
  let [oldLine, line] = [1, 1];
  for (const { added, removed, count } of diffArrays(old.split("\n"), now.split("\n"))) {
    for (let step = 0; step < count && !added && !removed; step++)
      if (counted.has(line + step)) shared.push([line + step, oldLine + step]);
    if (!removed) line += count;
    if (!added) oldLine += count;
  }
  return lines.map((wanted) => [
    shared.findLast(([one]) => one < wanted)?.[1] ?? 1,
    shared.find(([one]) => one > wanted)?.[1] ?? Infinity
  ]);
}

// src/commands/coverage/far-runs.ts
async function runsFarFromChange(engine, counter, changes, runs, base) {
  const mapped = [];
  for (const run of runs.filter(({ row }) => ["passed", "unaffected"].includes(row.outcome))) {
    const map = await mapOf(engine, run, base);
    if (map) mapped.push(map);
  }
  const far = [];
  for (const [commit, group] of groupBy(mapped, (map) => map.commit)) {
    const stretches = await stretchesAt(engine, commit, counter, changes);
    const isFar = ({ executedLines }) => {
      const executed = unpackLines(executedLines);
      return stretches.every(
        ({ file, first, last }) => !executed[file]?.some((line) => first <= line && line <= last)
      );
    };
    if (stretches) far.push(...group.filter(isFar).map(({ run }) => run));
  }
  return far;
}
async function mapOf(engine, run, base) {
  const { obligation } = run;
  const ofBase = base && isCacheable(obligation) && await mapOfBase(engine, obligation, base);
  if (ofBase && ofBase.executedLines)
    return { run, commit: base.origin.revision, executedLines: ofBase.executedLines };
  const { origin, executedLines } = obligation.agrees?.with ?? {};
  const isAlike = origin?.inputs === obligation.origin.inputs && origin.ranks === obligation.origin.ranks;
  return isAlike && executedLines ? { run, commit: origin.revision, executedLines } : void 0;
}
async function stretchesAt({ checkout }, commit, { notes, prepared }, changes) {
  const stretches = [];
  for (const { file, added, deletions, diff } of changes) {
    const old = await unlessProblem(requireHistory(checkout).bytesAt(commit, file));
    if (!old && diff.every(({ sign }) => sign === "+")) continue;
    if (!old) return void 0;
    const now = decodeText(readSourceFile(path2.join(prepared.checkout.root, file)));
    const lines = [...added, ...deletions.map(({ line }) => line)];
    const counted = notes.get(file)?.lines ?? /* @__PURE__ */ new Set();
    for (const [first, last] of enclosingRangesIn(decodeText(old), now, counted, lines))
      stretches.push({ file, first, last });
  }
  return stretches;
}

// src/commands/coverage/other-tests.ts
import path3 from "node:path";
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
    ({ file, objects }) => smoke?.probe?.reaches.includes(path3.basename(file)) || objects.some((object) => maps.get(id)?.includes(object))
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
      const [plan] = await readyTests(engine, [plainPlan(unreadTest(test))], () => void 0);
      const counts = plan && await unlessProblem(counter.count(plan, { seconds }));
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
  const prepared = engine.builds.prepared(tested.build);
  const base = tested.base?.commit ?? await baseOfChange(engine);
  const changes = withObjects(await sourceChanges(engine, base, prepared), prepared);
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
  const tally = new CoverageTally(await locateChanges(engine, changes, counter));
  const uncounted = counter ? await countTests(engine, counter, tally, tested, changes) : [];
  const changedLines = tally.changedLines();
  const reachedBy = counter && await findOtherTests(engine, counter, tally, changes, tested.head);
  const shown = changes.filter(({ file }) => changedLines.some((one) => one.file === file));
  return { changedLines, diffCoverage: { base, uncounted, reachedBy, diffs: diffsOf(shown) } };
}
async function countTests(engine, counter, tally, { runs, base }, changes) {
  if (tally.open().size === 0) return [];
  const finishes = ({ evidence }) => evidence?.kind === "run" ? evidence.simulation.ending === "finished" : evidence !== void 0 && !("problem" in evidence);
  const uncounted = runs.filter((run) => !finishes(run)).map(({ row }) => row.id);
  const secondsOf = ({ row, obligation }) => row.seconds || (obligation.agrees?.with.seconds ?? 0);
  const far = await runsFarFromChange(engine, counter, changes, runs, await base?.tree());
  const chosen = runs.filter((run) => finishes(run) && !far.includes(run)).sort((a, b) => secondsOf(a) - secondsOf(b));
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
    const { plan } = run;
    const fits = performance.now() + 1e3 * secondsOf(run) < end;
    const counts = fits && await counter.count(plan);
    if (counts && "lines" in counts) tally.add(counts.lines);
    else uncounted.push(plan.test.id);
    engine.listen({ kind: "progress", name: plan.test.id, work: 1 });
    return true;
  });
  if (tally.open().size === 0) return [];
  if (runs.length > 0 && uncounted.length === runs.length)
    throw new ExpectedError(
      "Every test either did not finish or would take too long with coverage."
    );
  return uncounted.sort();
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

// src/commands/coverage/record-maps.ts
import path5 from "node:path";

// src/variants/record-variant-maps.ts
import path4 from "node:path";
var runOptions = ({ folder }) => ({ folder: path4.join(folder, ".mapping"), reuse: "nothing", patience: "reference" });
async function unmappedVariants(engine, build, runs) {
  const unmapped = [];
  for (const { plan, row } of runs.filter(({ obligation }) => !obligation.run.initialConditions)) {
    for (const variant of engine.policy.variants ?? []) {
      const subject = { variant, plan, build, wholeSeconds: row.seconds || void 0 };
      const trials = new VariantRuns(engine, subject, runOptions(engine));
      const pass = await engine.passes.find(...await cacheName(trials));
      if (!pass?.variant || pass.executes) continue;
      const isUntraceable = faultsOf(pass.variant).some(
        (fault) => isUnfinished(fault) || variant === "memory" && fault.kind === "field"
      );
      if (!isUntraceable) unmapped.push({ id: plan.test.id, trials, pass });
    }
  }
  return unmapped;
}
async function recordVariantMaps(engine, counting, unmapped) {
  if (unmapped.length === 0) return;
  const gcov = new Gcov(engine.builds.prepared(counting.spec), engine.machine.env);
  const methods = {
    restart: await METHODS.restart(engine, counting, "Enzo"),
    ranks: await METHODS.ranks(engine, counting, "Enzo"),
    memory: traceMemory
  };
  await runBatch(
    engine.listen,
    "Recording what the variants execute",
    unmapped,
    ({ trials }) => expectedSeconds(trials.subject.plan.test),
    async ({ trials, pass }) => {
      const { subject } = trials;
      const counted = new VariantRuns(engine, { ...subject, build: counting }, runOptions(engine));
      const trace = async () => {
        await methods[subject.variant](counted);
        const isAlike = subject.variant === "memory" || gist(counted.findings()) === gist(pass.variant);
        return isAlike && counted.allFinished ? executedIn(counted.folders, gcov) : void 0;
      };
      const executed = await unlessProblem(trace());
      if (executed)
        await engine.passes.keep(...await cacheName(trials), { ...pass, ...executed });
      for (const folder of counted.folders) await engine.simulator.discard(folder);
    }
  );
}
function gist({ checks, gaps }) {
  const outcomes = checks.map(({ part, name, passed, error }) => [part, name, passed, error]);
  return digestOfValue([outcomes, Object.keys(gaps)]);
}
async function executedIn(folders, gcov) {
  const objects = /* @__PURE__ */ new Set();
  const lines = {};
  for (const folder of folders) {
    const counts = await gcov.counts(folder);
    for (const object of counts.objects) objects.add(object);
    for (const [file, numbers] of Object.entries(counts.lines))
      lines[file] = [.../* @__PURE__ */ new Set([...lines[file] ?? [], ...numbers])];
  }
  return { executes: [...objects].sort(), executedLines: packLines(lines) };
}

// src/commands/coverage/record-maps.ts
function recordsMaps({ policy, request, host }) {
  if (!request.site.isShared) return Boolean(policy.coverage);
  return Boolean(host.trusted && (policy.coverage || policy.affected));
}
async function recordMaps(engine, build, runs) {
  const { builds, passes, listen } = engine;
  const unmapped = /* @__PURE__ */ new Map();
  for (const run of runs.filter(
    ({ row, obligation }) => row.outcome === "passed" && isCacheable(obligation)
  )) {
    const pass = await passOf(engine, run);
    const isIdentical = pass?.checks.every(
      ({ basis, size = "identical" }) => basis !== "gold" || size === "identical"
    );
    if (pass && isIdentical && !pass.executes) unmapped.set(run, pass);
  }
  const variants = await unmappedVariants(engine, build, runs);
  if (unmapped.size + variants.length === 0) return;
  const counting = await builds.counting(build.spec);
  const failure = await orProblem(builds.executable(counting.spec).then(() => void 0));
  if (failure)
    return listen({
      kind: "warning",
      text: `No coverage was recorded; it needs GCC 11 or later. ${failure.message}`
    });
  const folder = path5.join(engine.folder, ".mapping");
  const planned = [...unmapped.keys()].map(({ plan, obligation }) => {
    const answers = { ...obligation.agrees.with, run: void 0 };
    const baseline = { kind: "compare", answers, strictness: STRICTNESS.high };
    return planRun(plan, { build: counting, baseline, folder, reuse: "nothing" }, engine);
  });
  const counted = await runPipeline(engine, planned, { title: "Recording what the tests execute" });
  for (const [at, [run, pass]] of [...unmapped].entries()) {
    const { row, evidence } = counted[at];
    if (row.outcome !== "passed" || evidence?.kind !== "run") continue;
    const { executes, executedLines } = evidence.findings;
    await passes.keep(...await passName(engine, run.obligation), {
      ...pass,
      executes,
      executedLines
    });
  }
  await recordVariantMaps(engine, counting, variants);
  await passes.publish();
}
async function passOf(engine, { obligation, evidence, row }) {
  const cached = await engine.passes.find(...await passName(engine, obligation));
  const gold = obligation.agrees.with;
  if (cached || evidence?.kind !== "same as gold" || gold.executes) return cached;
  const { checks, seconds } = row;
  const { revision } = obligation.origin;
  return {
    revision,
    seconds,
    checks,
    libraries: gold.made.libraries,
    notes: [],
    parameterChanges: []
  };
}

// src/judge/smoke.ts
var skipped = (plan, cause) => judgeUnrun({ ...plan, task: "skip", skipReason: cause });
function judgeUnrunnable(plan, baseline) {
  const cause = baseline.kind === "missing" && baseline.cannotRun;
  return cause && plan.test.smoke && !plan.declaration ? skipped(plan, cause) : void 0;
}
function judgeStoredSmoke(plan, row) {
  const { smoke, problem } = plan.test;
  const isOfEnzo = mayBeBlamed(row.fault === "settings" ? { ...row, fault: void 0 } : row);
  if (!smoke || problem || !isOfEnzo || isOurBug(row)) return row;
  const cause = `It ${row.outcome.replace("-", " ")} when the answers were stored. ${row.message ?? ""}`;
  return { ...skipped(plan, cause.trim()), seconds: row.seconds };
}
function onlyDiffers({ outcome, checks }) {
  return outcome === "failed" && checks.every(({ passed, basis }) => passed || basis === "gold");
}
function doesNotRepeat(plan, repeat) {
  return skipped(
    plan,
    `Its gold is not reproducible: a second run changed ${sizesOf(repeat.checks)}.`
  );
}

// src/judge/regeneration.ts
function judgeNoGold(plan, why) {
  return judgeUnrunnable(plan, why) ?? rowOf(plan, "no-gold", why.problem);
}
function newGoldOf({ first, replaces }) {
  const isReplaced = replaces && isRed(first.row);
  return judgeGold(
    isReplaced ? { ...first, obligation: { ...first.obligation, agrees: void 0 } } : first
  );
}
function judgeRegenerated(plan, trials) {
  const { first, repeat, noise, coverage } = trials;
  const { seconds, evidence, parameterChanges } = first.row;
  const gold = newGoldOf(trials);
  if (isMissing(gold)) {
    const hasMoved = first.evidence?.kind === "run" && first.evidence.answers && !plan.test.smoke;
    const row2 = { ...judgeNoGold(plan, gold), seconds, evidence };
    return { row: hasMoved ? { ...row2, outcome: "failed", checks: first.row.checks } : row2 };
  }
  const findingsOf = (run) => run?.evidence?.kind === "run" ? run.evidence.findings : void 0;
  const notes = [noteOnPrevious(first), ...findingsOf(first)?.notes ?? []];
  const checks = repeat?.row.checks ?? [];
  const row = {
    ...rowOf(plan, "stored"),
    seconds,
    evidence,
    parameterChanges,
    checks,
    notes
  };
  const red = (trial, { message, remedy, log }) => ({
    row: {
      ...row,
      outcome: "errored",
      fault: "gold",
      message: `${trial}: ${message}`,
      remedy,
      log
    }
  });
  if (repeat && plan.test.smoke && onlyDiffers(repeat.row))
    return { row: doesNotRepeat(plan, repeat.row) };
  if (repeat?.row.outcome === "failed") {
    const message = `Gold is not reproducible: a second run of the same executable changed ${sizesOf(checks)}.`;
    const remedy = "Look for uninitialised memory or a race between ranks, or skip the test.";
    return { row: { ...row, outcome: "failed", fault: "gold", message, remedy } };
  }
  if (repeat && isRed(repeat.row)) return red("Running gold again", repeat.row);
  if (noise?.row.outcome === "failed") {
    const message = `The build with noise-settings differs by more than round-off: ${sizesOf(noise.row.checks)}.`;
    return red("Measuring noise", { message });
  }
  if (noise && isRed(noise.row)) return red("Measuring noise", noise.row);
  notes.push(...(noise?.row.notes ?? []).filter((note) => !notes.includes(note)));
  const isMapped = coverage && !isRed(coverage.row);
  if (coverage && !isMapped) {
    const { outcome, message } = coverage.row;
    const why = outcome === "failed" ? "The coverage build gave other results." : message;
    notes.push(`No coverage was recorded for this test. ${why}`);
  }
  return {
    row,
    gold: {
      ...gold,
      noise: findingsOf(noise)?.noise ?? gold.noise,
      executes: isMapped ? findingsOf(coverage)?.executes : gold.executes,
      executedLines: findingsOf(coverage)?.executedLines ?? gold.executedLines
    }
  };
}
function judgeAllRegenerated(rows) {
  const isKept = !rows.some(isRed);
  return rows.map(
    (row) => row.outcome === "stored" && !isKept ? { ...row, outcome: "simulated" } : row
  );
}

// src/commands/gold/cannot-run.ts
function cacheName2({ simulator }, obligation) {
  const { run, seconds } = obligation;
  return [
    keyOf({ cannotRun: run.build, processor: run.launch.processor }).slice(0, 36),
    keyOf({ cannotRun: answersKey(obligation), limit: simulator.limitFor(seconds, run.ranks) })
  ];
}
async function findCannotRun(engine, { plan, obligation }) {
  if (!plan.test.smoke) return void 0;
  if (engine.request.site.clobber) return void await forgetCannotRun(engine, { obligation });
  const [cause] = (await engine.passes.find(...cacheName2(engine, obligation)))?.notes ?? [];
  if (!cause) return void 0;
  return {
    kind: "missing",
    problem: { message: cause, fault: "gold" },
    broken: true,
    cannotRun: cause
  };
}
async function keepCannotRun(engine, { plan, obligation, evidence }, { cannotRun }) {
  if (!plan.test.smoke || !cannotRun || evidence?.kind !== "run") return;
  await engine.passes.keep(...cacheName2(engine, obligation), {
    revision: obligation.origin.revision,
    seconds: 0,
    libraries: (await engine.builds.executable(obligation.run.build)).libraries,
    checks: [],
    notes: [cannotRun],
    parameterChanges: []
  });
}
function forgetCannotRun(engine, { obligation }) {
  return engine.passes.forget(cacheName2(engine, obligation)[1]);
}

// src/commands/gold/obtain-gold.ts
async function obtainGold(engine, needs, making) {
  const obtained = /* @__PURE__ */ new Map();
  for (const [commit, group] of groupBy(needs, (need) => need.commit))
    obtained.set(commit, await obtainFromCommit(engine, commit, group, making));
  return ({ commit, id }) => obtained.get(commit).get(id);
}
async function obtainFromCommit(engine, commit, needs, { mayBuild, beforeBuilding }) {
  const title = `gold ${short(commit)}`;
  const obtained = /* @__PURE__ */ new Map();
  const open = () => needs.filter(({ id }) => !obtained.has(id));
  const stillOpen = (runs) => runs.filter(({ plan }) => !obtained.has(plan.test.id));
  const ways = [];
  let failure;
  const lookUp = async (tree, isLastLook) => {
    const reuse = engine.request.site.clobber ? "nothing" : "the folder";
    const { planned, unfit } = await planGold(engine, tree, open(), reuse);
    if (isLastLook) for (const [id, why] of unfit) obtained.set(id, why);
    for (const run of planned) {
      const why = await findCannotRun(engine, run);
      if (why) obtained.set(run.plan.test.id, why);
    }
    const found = await findGold(engine, tree, stillOpen(planned), { mayBuild, isLastLook });
    for (const { obligation } of planned) {
      const answers = found.get(obligation.id);
      if (answers && suffice(engine, obligation, answers, mayBuild))
        obtained.set(obligation.id, { ...answers, origin: obligation.origin, run: obligation.run });
    }
    return { planned, found };
  };
  const recalled = await recalledTree(engine, commit);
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
  for (const { tree, planned } of ways) {
    if (open().length === 0) break;
    const built = await orProblem(engine.builds.executable(tree.spec));
    if (built && "message" in built) {
      failure ??= built;
      continue;
    }
    await runPipeline(engine, stillOpen(planned), {
      title: `Running ${title}`,
      onJudged: async (run) => {
        const gold = judgeGold(run);
        obtained.set(run.plan.test.id, gold);
        await (isMissing(gold) ? keepCannotRun(engine, run, gold) : engine.answers.keep([gold]));
      }
    });
    engine.signal.throwIfAborted();
  }
  for (const { id } of open()) obtained.set(id, unbuildableGold(commit, failure));
  const golds = needs.map(({ id }) => obtained.get(id)).filter((one) => !isMissing(one));
  for (const tree of ways.length === 0 && recalled ? [recalled] : ways.map(({ tree: tree2 }) => tree2))
    await publishGold(
      engine,
      tree,
      golds.filter(({ run }) => keyOf(run.build) === keyOf(tree.spec))
    );
  return obtained;
}
async function recalledTree({ builds, committed }, commit) {
  const build = await builds.recall(commit);
  return build && { ...build, ...await committed.at(commit) };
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
    const own = [
      ...made ? changedParts(made.parts, keyParts(now)) : ["the version of enzo-test"],
      ...origin.inputs !== now.origin.inputs ? [`the inputs of ${id}`] : [],
      ...origin.ranks !== now.origin.ranks ? [`the ranks of ${id}`] : []
    ];
    const isSameKey = made?.key === answersKey(now);
    if (own.length === 0) own.push(isSameKey ? "a shared library" : `the checks of ${id}`);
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
  const goldOf = await obtainGold(engine, needs, making);
  const found = /* @__PURE__ */ new Map();
  for (const [plan, { start, moves }] of tests) {
    let current = { reference: start, gold: goldOf(start) };
    for (const move of moves) {
      const [gold, next] = [current.gold, goldOf(move)];
      if (isMissing(gold)) break;
      const beyond = isMissing(next) ? next.broken && next.problem.message : await beyondBound(engine, plan, gold, next, move);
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
    plan: before.checks,
    strictness: { tolerance, bitwise: false },
    noise: gold.noise
  });
  const sizes = sizesOf(checks.filter((check) => !excuses(move, check)));
  return sizes ? `That commit changed ${sizes}.` : void 0;
}

// src/commands/gold/references.ts
import { mkdtemp } from "node:fs/promises";
import path6 from "node:path";
var latestOf = ({ start, moves }) => moves.at(-1) ?? start;
async function findLineages(history, { gold, base }, { scratch, listen }) {
  const changeFilesAt = async (commit) => {
    const root = await mkdtemp(path6.join(scratch, "declared-"));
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

// src/commands/gold/write-portable.ts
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

// src/commands/regenerate.ts
async function regenerate(engine, plans, collector) {
  const portableFile = engine.policy["portable-file"];
  if (portableFile) await readPortable(portableFile);
  const { history, base, gold } = await chooseRevisions(engine, engine.checkout.revision);
  collector.describe({ mode: "store", gold: { name: gold.name, revision: gold.commit } });
  const lineages = await findLineages(history, { gold: gold.commit, base }, engine);
  const declared = plans.flatMap((plan) => {
    const lineage = lineages.get(plan.test.id);
    return plan.task === "run" && lineage?.moves.length ? [[plan, lineage]] : [];
  });
  const moved = await followLineages(engine, declared, { mayBuild: true });
  const rows = [];
  const wanted = [];
  for (const plan of plans) {
    const reference = moved.get(plan.test.id)?.reference ?? lineages.get(plan.test.id)?.start;
    const skipReason = plan.skipReason ?? `It is not in ${gold.name} or the history since.`;
    if (plan.task === "run" && reference)
      wanted.push({ ...await needOf(engine, plan, reference), plan });
    else rows.push(judgeUnrun({ ...plan, task: "skip", skipReason }));
  }
  const made = [];
  for (const [commit, group] of groupBy(wanted, (one) => one.commit)) {
    const tree = await buildAfresh(engine, commit, {});
    collector.describe({ build: tree.origin });
    made.push([tree, await regenerateTree(engine, tree, group, (row) => rows.push(row))]);
  }
  if (rows.some(isRed)) {
    const text = "Regeneration failed, so nothing was saved and the old gold stays in place.";
    engine.listen({ kind: "warning", text });
  } else {
    for (const [tree, golds2] of made) {
      await engine.answers.keep(golds2);
      await storeAnswers(ownAnswers(engine.folder), golds2);
      await publishGold(engine, tree, golds2);
    }
    const vetted = new Set(wanted.filter(({ plan }) => !plan.test.smoke).map(({ id }) => id));
    const golds = made.flatMap(([, some]) => some).filter(({ id }) => vetted.has(id));
    if (portableFile) await writePortable(engine, portableFile, golds);
  }
  for (const row of judgeAllRegenerated(rows)) collector.record(row);
  return wanted;
}
async function regenerateTree(engine, tree, wanted, report) {
  const { policy, request, answers, listen } = engine;
  const commit = tree.origin.revision;
  const planOf = (id) => wanted.find((one) => one.id === id).plan;
  let needs = wanted;
  for (const test of await testsOfTree(engine, tree, wanted)) {
    const { skip } = termsOf(test, {}, tree.config, policy);
    if (!skip) continue;
    report(judgeUnrun({ ...planOf(test.id), task: "skip", skipReason: skip.reason }));
    needs = needs.filter(({ id }) => id !== test.id);
  }
  const { planned, unfit } = await planGold(engine, tree, needs, "nothing");
  for (const [id, why] of unfit) report(judgeNoGold(planOf(id), why));
  const same = await findGold(engine, tree, planned, { mayBuild: false });
  const others = await answers.previous(
    planned.map(({ plan }) => plan.test.id).filter((id) => !same.has(id))
  );
  for (const other of others) same.set(other.id, { ...other, made: void 0 });
  const firsts = await runPipeline(
    engine,
    planned.map((run) => againstEarlier(run, same.get(run.plan.test.id), STRICTNESS.high)),
    { title: `Running gold ${short(commit)}` }
  );
  let trials = firsts.map((first) => ({
    first,
    replaces: Boolean(request.site.clobber)
  }));
  const addTrial = async (name, title, build) => {
    const folder = goldFolder(engine, `gold-${name}`, commit);
    const runs = trials.flatMap((trial) => {
      const gold = newGoldOf(trial);
      if (isMissing(gold)) return [];
      const kind = name === "noise" ? name : "compare";
      const own = { ...gold, noise: void 0, values: void 0, run: void 0 };
      const baseline = { kind, answers: own, strictness: STRICTNESS.high };
      return planRun(trial.first.plan, { build, baseline, folder, reuse: "nothing" }, engine);
    });
    const judged = await runPipeline(engine, runs, { title });
    const runOf = ({ first }) => judged.find(({ plan }) => plan === first.plan);
    trials = trials.map((trial) => ({ ...trial, [name]: runOf(trial) }));
  };
  if (policy.repeat) await addTrial("repeat", "Running gold again", tree);
  if (policy.coverage) {
    const title = `gold ${short(commit)} for coverage`;
    const counting = await engine.builds.buildCommit(commit, { title, instrument: "coverage" });
    if ("spec" in counting) await addTrial("coverage", "Recording coverage", counting);
    else
      listen({
        kind: "warning",
        text: `No coverage was recorded; it needs GCC 11 or later. ${counting.message}`
      });
  }
  const moreSettings = policy["noise-settings"];
  if (moreSettings)
    await addTrial("noise", "Measuring noise", await buildAfresh(engine, commit, { moreSettings }));
  engine.signal.throwIfAborted();
  for (const trial of trials) {
    const first = newGoldOf(trial);
    const gold = trial.repeat && !isMissing(first) && isRed(trial.repeat.row) ? judgeGold(trial.repeat) : first;
    await (isMissing(gold) ? keepCannotRun(engine, trial.first, gold) : forgetCannotRun(engine, trial.first));
  }
  await engine.passes.publish();
  return trials.flatMap((trial) => {
    const { row, gold } = judgeRegenerated(planOf(trial.first.plan.test.id), trial);
    report(row);
    return gold ?? [];
  });
}
async function buildAfresh(engine, commit, choices) {
  const more = choices.moreSettings ? ` with ${choices.moreSettings.join(", ")}` : "";
  const title = `gold ${short(commit)}${more}`;
  const tree = await engine.builds.buildCommit(commit, { ...choices, title, afresh: true });
  if ("spec" in tree) return tree;
  const { problem } = unbuildableGold(commit, tree);
  throw ExpectedError.of({
    ...problem,
    message: `${problem.message} The old gold stays in place.`
  });
}

// src/commands/verify.ts
import path8 from "node:path";

// src/judge/verification.ts
function judgeVerified(first, again) {
  if (isRed(again) && again.outcome !== "failed") {
    const { outcome, fault, remedy: remedy2, log } = again;
    const message2 = `In a second run of the same executable: ${again.message}`;
    return { ...first, outcome, message: message2, fault, remedy: remedy2, log };
  }
  const passed = !isRed(again);
  const message = `A second run of the same executable gave other numbers: ${sizesOf(again.checks)}.`;
  const check = { name: "repeatability", passed, basis: "sanity" };
  const row = applyChecks({
    ...first,
    checks: [...first.checks, passed ? check : { ...check, message }]
  });
  const remedy = "Look for uninitialised memory with --variants memory, or for a race between ranks.";
  return passed ? row : { ...row, remedy };
}

// src/commands/gold/repeats.ts
import path7 from "node:path";
var FEW = { tests: 10, tries: 3 };
async function checkGoldRepeats(engine, runs) {
  const { policy, request, simulator, builds } = engine;
  if (!policy["gold-ref"] || request.site["submit-only"] || simulator.hasCollected) return [];
  const suspects = runs.filter(({ plan, row }) => plan.test.smoke && onlyDiffers(row));
  const goldOf = ({ obligation }) => obligation.agrees.with;
  const rows = [];
  for (const [commit, group] of groupBy(suspects, (run) => goldOf(run).origin.revision)) {
    const title = `gold ${short(commit)}`;
    const open = new Map(group.map((run) => [goldOf(run).id, run]));
    const needs = await Promise.all(
      [...open].map(([id, { plan }]) => needOf(engine, plan, { commit, id }))
    );
    await builds.withCommit(commit, { title }, async (tree) => {
      const { planned } = await planGold(engine, tree, needs, "nothing");
      for (let tries = group.length <= FEW.tests ? FEW.tries : 1; tries > 0; tries--) {
        const place = goldFolder(engine, `gold-try-${tries}`, commit);
        const again = planned.filter(({ plan }) => open.has(plan.test.id)).map(
          (run) => repeatOf(run, goldOf(open.get(run.plan.test.id)), policy.strictness, place)
        );
        for (const run of await runPipeline(engine, again, {
          title: `Checking that the smoke tests of ${title} give the same results twice`
        })) {
          const why = judgeGold(run);
          if (!isMissing(why) || !onlyDiffers(run.row)) continue;
          const { obligation } = planned.find(({ plan }) => plan === run.plan);
          await keepCannotRun(engine, { ...run, obligation }, why);
          const row = judgeUnrunnable(open.get(run.plan.test.id).plan, why);
          if (row) rows.push(row);
          open.delete(run.plan.test.id);
        }
      }
    });
  }
  await engine.passes.publish();
  return rows;
}
async function checkStoredRepeats(engine, folder, runs) {
  const stored = runs.filter(({ plan, row }) => plan.test.smoke && !isRed(row));
  const { goal, site } = engine.request;
  if (stored.length === 0 || goal["test-only"] || site["submit-only"]) return [];
  const named = { name: "", folder, manifest: await readManifest(folder) };
  const baselines = await namedBaselines(
    named,
    stored.map(({ plan }) => plan),
    "compare"
  );
  const place = goldFolder(engine, "repeat", engine.checkout.revision);
  const again = stored.flatMap((run) => {
    const baseline = baselines.get(run.row.id);
    return "answers" in baseline ? repeatOf(run, baseline.answers, STRICTNESS.high, place) : [];
  });
  const judged = await runPipeline(engine, again, {
    title: "Checking that the smoke tests give the same results twice"
  });
  const rows = judged.filter(({ row }) => onlyDiffers(row)).map(({ plan, row }) => doesNotRepeat(plan, row));
  const causes = Object.fromEntries(rows.map(({ id, message }) => [id, message]));
  await storeCannotRun(folder, causes, { dropsAnswers: true });
  return rows;
}
function repeatOf(run, answers, limits, place) {
  const folder = path7.join(place, run.plan.test.id);
  const record = run.obligation.record && { ...run.obligation.record, database: void 0 };
  const obligation = {
    ...run.obligation,
    folder,
    record,
    seconds: run.obligation.seconds * (run.plan.test.smoke ? SMOKE_MARGIN : 1),
    reuse: "nothing",
    drawsPlots: false
  };
  return againstEarlier({ ...run, obligation }, answers, limits);
}

// src/commands/verify.ts
var ONLY_STATISTICS = "Portable answers hold each field's extremes and averages, and no cells, so a difference in a few cells can pass.";
async function verify(engine, head, buildEnzo, collector) {
  const { policy, request, folder, listen } = engine;
  collector.describe({ mode: "verify" });
  const portable = await findPortable(engine);
  const build = await buildEnzo();
  const revision = Object.values(portable?.tests ?? {})[0]?.origin.revision;
  collector.describe({ build: build.origin, gold: portable && { name: portable.file, revision } });
  const change = { head: { ...head, config: build.config }, bases: [], declarations: /* @__PURE__ */ new Map() };
  const plans = collector.expect(planTests(change, policy));
  for (const plan of plans) if (plan.task !== "run") collector.record(judgeUnrun(plan));
  const ready = await readyTests(
    engine,
    plans.filter(({ task }) => task === "run"),
    (plan, problem) => collector.record(judgeUnrun(plan, problem))
  );
  scriptEvents(ready.map(({ test }) => test)).forEach(listen);
  const reuse = request.site.clobber ? "nothing" : "the folder";
  const choices = { build, folder, reuse, record: {}, drawsPlots: true };
  const planned = ready.map(
    (plan) => planRun(plan, { ...choices, baseline: baselineOf(plan, portable) }, engine)
  );
  for (const text of limitsOfTheProof(planned, portable)) listen({ kind: "warning", text });
  const firsts = await runPipeline(engine, planned, {
    title: "Verifying",
    onJudged: ({ row }) => isRed(row) && collector.record(row)
  });
  const sound = new Map(firsts.filter(({ row }) => !isRed(row)).map((run) => [run.plan, run]));
  const place = goldFolder(engine, "repeat", engine.checkout.revision);
  const again = [...sound.values()].flatMap(
    ({ evidence, ...run }) => evidence?.kind === "run" && evidence.answers ? repeatOf(run, evidence.answers, STRICTNESS.high, place) : []
  );
  await runPipeline(engine, again, {
    title: "Checking that a second run gives the same results",
    onJudged: ({ plan, row }) => collector.record(judgeVerified(sound.get(plan).row, row))
  });
  if (portable) listen({ kind: "note", text: ONLY_STATISTICS });
}
async function findPortable({ policy, checkout }) {
  const named = policy["portable-file"];
  const tests = await readPortable(named ?? path8.join(checkout.root, PORTABLE_FILE));
  if (tests) return { file: named ?? path8.join(userRoot(checkout), PORTABLE_FILE), tests };
  if (!named) return void 0;
  throw new UsageError(
    `The portable answers ${named} do not exist.`,
    "Correct --portable-file, or leave it out to run the checks that need no answers."
  );
}
function baselineOf({ test: { id }, inputsDigest }, portable) {
  const entry = portable && Object.hasOwn(portable.tests, id) ? portable.tests[id] : void 0;
  if (entry?.origin.inputs !== inputsDigest) return { kind: "alone" };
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
import path9 from "node:path";

// src/commands/gold/base.ts
var DOES_NOT_REPEAT = {
  kind: "unknown",
  why: "The base, this change and gold all have the same source and inputs, so the test's results change from run to run."
};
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
  /** Its source, configured and not yet compiled. */
  tree = async () => {
    const found = await this.withTree((tree) => Promise.resolve(tree));
    return "value" in found ? found.value : void 0;
  };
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
  /** How the base does on some of the checkout's tests, by id. */
  async tryTests(red) {
    const { commit, side, later } = this;
    const found = /* @__PURE__ */ new Map();
    const toRun = /* @__PURE__ */ new Map();
    for (const test of red) {
      const { id, problem } = test.plan.test;
      const before = side.tests.find((one) => (side.renames.get(one.id) ?? one.id) === id);
      const gold = "obligation" in test ? test.obligation.agrees?.with.origin.revision : void 0;
      const row = before?.problem && judgeUnrun(plainPlan(before), before.problem);
      if (row) found.set(id, { kind: "row", commit, row });
      else if (!before || problem || later.includes(gold)) found.set(id, { kind: "green" });
      else if ("obligation" in test) toRun.set(before.id, test);
    }
    if (toRun.size === 0) return found;
    const tried = await this.withTree((tree) => this.runOn(tree, toRun));
    for (const [id, { row }] of toRun) {
      const unknown = {
        kind: "unknown",
        why: "message" in tried ? tried.message : void 0
      };
      found.set(row.id, "value" in tried && tried.value.get(id) || unknown);
    }
    return found;
  }
  withTree(work) {
    return this.engine.builds.withCommit(this.commit, this.choices, work);
  }
  /** Both maps are by each test's id at the base. */
  async runOn(build, red) {
    const { engine, side, commit } = this;
    const plans = side.tests.filter(({ id }) => red.has(id)).map(plainPlan);
    const choices = {
      build,
      folder: goldFolder(engine, "base", commit),
      reuse: "any evidence"
    };
    const found = /* @__PURE__ */ new Map();
    const planned = [];
    for (const plan of await readyTests(engine, plans, () => void 0)) {
      const { obligation, baseline, row } = red.get(plan.test.id);
      const run = planRun(plan, { ...choices, baseline }, engine);
      const isGolds = hasGoldsSpec(obligation) && obligation.scripts.length === 0;
      if (workOf(run.obligation) !== workOf(obligation)) planned.push(run);
      else found.set(plan.test.id, isGolds ? DOES_NOT_REPEAT : { kind: "row", commit, row });
    }
    const isInBatch = engine.request.site["submit-only"] || engine.simulator.hasCollected;
    const mayRun = engine.policy["gold-ref"] !== void 0 && !isInBatch;
    const title = `Running the red tests on ${this.choices.title}`;
    for (const { plan, row, evidence } of await runPipeline(engine, planned, { title, mayRun }))
      if (evidence) found.set(plan.test.id, { kind: "row", commit, row });
    return found;
  }
};
function workOf({ run, checks, seconds, scripts }) {
  return keyOf({ run, checks, seconds, scripts: scripts.map(({ digest }) => digest) });
}

// src/commands/gold/against-gold.ts
async function againstGold(engine, readHead) {
  const { checkout, policy, request, host, listen } = engine;
  const revisions = await chooseRevisions(engine);
  const { history, gold, base, merged } = revisions;
  const [head] = await Promise.all([readHead(), engine.committed.at(merged)]);
  const change = await readChange(engine, head, revisions);
  const lineages = await findLineages(history, { gold: gold.commit, base: merged }, engine);
  const lineageOf = ({ test, before = test }) => lineages.get(before.id) ?? lineages.get(test.id);
  const known = [head, ...change.bases].flatMap(({ tests }) => tests);
  requireNamedTests(known, policy.selection);
  const blamed = isOnDefaultBranch(checkout, merged) ? change.bases.at(-1) : change.bases[0];
  const later = blamed.commit === merged ? [] : await history.lineOfDescent(base, merged);
  const mayBuild = policy["gold-ref"] !== void 0;
  return {
    mode: "compare",
    gold: { name: gold.name, revision: gold.commit },
    database: request.site.isShared || policy.shard ? ownAnswers(engine.folder) : void 0,
    change,
    async of(tests, beforeBuilding) {
      const traced = tests.flatMap((plan) => {
        const atBase = { start: { commit: merged, id: plan.test.id }, moves: [] };
        const lineage = lineageOf(plan) ?? (isNewProbe(plan) ? atBase : void 0);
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
      const baselineOf2 = (plan) => {
        const answers = found.get(plan.test.id)?.gold;
        if (!answers) return withoutReference(plan, revisions);
        if (!isMissing(answers)) return { kind: "compare", answers };
        return answers.cannotRun && isNewProbe(plan) ? { kind: "new" } : answers;
      };
      return new Map(tests.map((plan) => [plan.test.id, baselineOf2(plan)]));
    },
    base: new Base(engine, blamed, later),
    async conclude(plans) {
      if (request.site.isShared && host.trusted)
        await keepLaterGold(engine, revisions, plans, lineageOf);
    }
  };
}
var isNewProbe = ({ test, before }) => Boolean(test.smoke?.probe && !before);
function withoutReference({ test, before }, { gold }) {
  const refuse = (message, remedy) => ({
    kind: "missing",
    problem: { message, fault: "settings", remedy }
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
async function keepLaterGold(engine, { history }, plans, lineageOf) {
  const { checkout, policy, request, folder, listen } = engine;
  const gold = await chooseGold(history, policy["gold-ref"] ?? "latest", checkout.revision);
  const later = await findLineages(history, { gold: gold.commit, base: checkout.revision }, engine);
  const moved = plans.flatMap((plan) => {
    const [before, after] = [lineageOf(plan), later.get(plan.test.id)];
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
  const items = moved.flatMap(
    ([
      {
        test: { id }
      }
    ]) => own[id] ? { ...own[id], id, file: path9.join(database, own[id].file) } : []
  );
  await engine.answers.keep(items, { replace: false });
  if (!request.site["submit-only"]) await followLineages(engine, moved, { mayBuild: true });
}

// src/commands/gold/baselines.ts
function withoutAnswers(kind) {
  return (tests) => Promise.resolve(new Map(tests.map(({ test }) => [test.id, { kind }])));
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
import path10 from "node:path";
var GOLD_COPY = ".gold.h5";
async function leaveGoldBeside(folder, goldFile) {
  const copy = path10.join(folder, GOLD_COPY);
  await (goldFile ? copyAtomically(goldFile, copy) : remove(copy));
}

// src/commands/suite/test-checkout.ts
async function testCheckout(engine, { catalog, skips }, collector) {
  const baselines = await chooseBaselines(engine, catalog, skips);
  const { mode, gold, base } = baselines;
  collector.describe({ mode, gold });
  let undecided = [];
  const cannotRun = {};
  const report = (test) => {
    const { plan } = test;
    const row = mode === "store" ? judgeStoredSmoke(plan, test.row) : test.row;
    if (row !== test.row) cannotRun[row.id] = row.message;
    const needsBase = base && plan.task === "run" && mayBeBlamed(row) && !isOnlyWeakened(row);
    if (needsBase) undecided.push(test);
    const known = "obligation" in test ? baselines.baseOf?.(test) : void 0;
    const mayChange = plan.test.smoke !== void 0 && row.outcome === "failed";
    collector.record(needsBase ? { ...row, fault: void 0 } : blame(row, known), { mayChange });
  };
  const { runs: firsts, build } = await planAndRun(engine, baselines, collector, report).catch(
    async (error) => {
      const problem = expectedProblem(error);
      if (problem?.fault !== "change") throw error;
      if (base) throw await base.blameBuild(problem);
      throw ExpectedError.of({
        ...problem,
        fault: engine.checkout.modified ? "change" : void 0
      });
    }
  );
  if (baselines.database) await storeCannotRun(baselines.database, cannotRun);
  const withdrawn = await skipUnrepeatable(engine, baselines, firsts);
  for (const row of withdrawn.values()) collector.record(row);
  const runs = firsts.map((run) => ({ ...run, row: withdrawn.get(run.row.id) ?? run.row }));
  undecided = undecided.filter(({ row }) => !withdrawn.has(row.id));
  if (base && undecided.length > 0 && !engine.signal.aborted) {
    const found = await base.tryTests(undecided);
    const results = undecided.map(({ row }) => blame(row, found.get(row.id)));
    engine.listen({ kind: "blamed", results });
  }
  if (!engine.signal.aborted) await baselines.conclude?.(runs.map(({ plan }) => plan));
  return { baselines, runs, build };
}
async function skipUnrepeatable(engine, { mode, database, base }, runs) {
  if (engine.signal.aborted || !base && mode !== "store") return /* @__PURE__ */ new Map();
  const rows = await (base ? checkGoldRepeats(engine, runs) : checkStoredRepeats(engine, database, runs));
  return new Map(rows.map((row) => [row.id, row]));
}
async function planAndRun(engine, baselines, collector, report) {
  const all = planTests(baselines.change, engine.policy);
  let plans = collector.expect(all);
  if (all.length === 0) throw emptySelection();
  const needsBuild = plans.some(({ task }) => task === "run");
  const build = needsBuild && await buildUnderTest(engine, baselines.base !== void 0);
  if (build) {
    collector.describe({ build: build.origin });
    plans = collector.expect(await planWithBuild(engine, baselines, all, build));
  }
  for (const plan of plans) if (plan.task !== "run") report({ plan, row: judgeUnrun(plan) });
  const toRun = plans.filter(({ task }) => task === "run");
  const further = toRun.filter(({ isSelected: isSelected2 }) => !isSelected2).length;
  if (further > 0) {
    const text = `A test that the change declares, or whose script it edits, runs even if it is not selected. That adds ${further} here.`;
    engine.listen({ kind: "note", text });
  }
  return build ? { build, runs: await runTests(engine, toRun, build, baselines, report) } : { runs: [] };
}
async function planWithBuild({ policy }, { change, base }, without, { config }) {
  const head = { ...change.head, config };
  const plans = planTests({ ...change, head }, policy);
  const count = (some) => some.flatMap(({ weakenings }) => weakenings).length;
  if (!base || count(plans) === count(without)) return plans;
  const baseConfig = (await base.tree())?.config ?? {};
  const bases = change.bases.map((side) => ({ ...side, config: baseConfig }));
  return planTests({ ...change, head, bases }, policy);
}
async function runTests(engine, plans, build, baselines, report) {
  const { request, builds, folder, listen } = engine;
  const { goal, site } = request;
  const ready = await readyTests(
    engine,
    plans,
    (plan, problem) => report({ plan, row: judgeUnrun(plan, problem) })
  );
  if (goal.kind !== "simulate") scriptEvents(ready.map(({ test }) => test)).forEach(listen);
  const found = await baselines.of(ready, () => builds.executable(build.spec));
  const { database } = baselines;
  const reuse = goal["test-only"] ? "only the folder" : site.clobber ? "nothing" : "any evidence";
  const choices = {
    build,
    folder,
    reuse,
    record: database ? { database } : void 0,
    drawsPlots: true
  };
  const planned = [];
  for (const plan of ready) {
    const baseline = found.get(plan.test.id);
    const row = judgeUnrunnable(plan, baseline);
    if (row) report({ plan, row });
    else planned.push(planRun(plan, { ...choices, baseline }, engine));
  }
  const { ranks } = engine.policy;
  if (ranks && planned.some(({ obligation }) => obligation.run.ranks !== ranks)) {
    const text = `The tests run on one rank and not on ${ranks}, as the machine or the build has no MPI.`;
    listen({ kind: "warning", text });
  }
  if (!baselines.base) for (const run of planned) checkOrigins(engine, run);
  const runs = await runPipeline(engine, planned, {
    title: goal["test-only"] ? "Checking" : "Testing",
    baseTree: baselines.base?.tree,
    onJudged: async (run) => {
      report(run);
      const { folder: folder2, agrees } = run.obligation;
      if (site.pdb) await leaveGoldBeside(folder2, isRed(run.row) ? agrees?.with.file : void 0);
    }
  });
  if (!site.isShared && !engine.signal.aborted) await builds.leaveExecutable(build.spec);
  return runs;
}

// src/commands/suite/variants-of-suite.ts
async function addVariants(engine, { runs, build, baselines }, collector) {
  if (!engine.policy.variants || !build || engine.signal.aborted) return;
  const referenceOf = ({ plan, baseline }) => {
    if (baseline.kind !== "compare" || !engine.checkout.history) return void 0;
    const { id, origin } = baseline.answers;
    const source = baseline.isNamed ? origin.source : void 0;
    return { commit: origin.revision, id, source, probe: plan.test.smoke?.probe };
  };
  const commit = baselines.base?.commit;
  const baseOf = ({ plan: { test, before } }) => before && { commit, id: before.id, probe: test.smoke?.probe };
  const blamed = runs.map((run) => ({ ...run, row: collector.rowOf(run.row.id) ?? run.row }));
  const base = mayLeaveOut(engine) && !engine.request.site.clobber ? await baselines.base?.tree() : void 0;
  const choices = { build, title: "Enzo", folder: engine.folder, referenceOf, base };
  const results = await runVariants(engine, blamed, { ...choices, ...commit && { baseOf } });
  engine.listen({ kind: "variants-ended", results });
}
async function addVariantsOfGold(engine, tests, collector) {
  const { variants } = engine.policy;
  if (!variants) return;
  const rowOf2 = ({ plan }) => collector.rowOf(plan.test.id);
  const questions = tests.flatMap(
    (test) => variants.filter((variant) => !waivedVariant(variant, test.plan, rowOf2(test), engine.policy)).map((variant) => ({ test, variant, reference: { ...test, plan: void 0 } }))
  );
  const found = await examineReferences(engine, questions);
  const results = tests.map((test) => {
    const judged = variants.map((variant) => {
      const question = questions.find((one) => one.test === test && one.variant === variant);
      if (!question) return waivedVariant(variant, test.plan, rowOf2(test), engine.policy);
      const own = found.get(question);
      return judgeVariant(variant, own, { held: { commit: test.commit, attempts: [own] } });
    });
    return withVariants(rowOf2(test), judged);
  });
  engine.listen({ kind: "variants-ended", results });
}

// src/commands/suite/run-suite.ts
var NOT_COUNTED = "The run stopped before coverage was measured.";
function runSuite(request, caller) {
  const { goal, policy, site } = request;
  const host = site["fail-fast"] ? stoppingAtRed(caller) : caller;
  const planAlone = (head) => planTests({ head, bases: [], declarations: /* @__PURE__ */ new Map() }, policy);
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
    collector.expect(planAlone({ tests: catalog.map(unreadTest), skips }));
    return withSession({ ...session, doing: `Testing ${subject}` }, async (engine) => {
      const warnings = [
        ...idleSkips(catalog, skips),
        ...nearMisses.map(({ text }) => text),
        ...catalog.flatMap((test) => test.warnings)
      ];
      for (const text of warnings) engine.listen({ kind: "warning", text });
      if (goal.kind === "regenerate") {
        const plans = planAlone(await readSelected(catalog, skips, policy));
        const made = await regenerate(engine, collector.expect(plans), collector);
        return addVariantsOfGold(engine, made, collector);
      }
      if (goal.kind === "verify") {
        const head = await readSelected(catalog, skips, policy);
        return verify(engine, head, () => buildUnderTest(engine, false), collector);
      }
      const required = policy["require-coverage"];
      if (required) collector.describe({ diffCoverage: { required, unknown: NOT_COUNTED } });
      const tested = await testCheckout(engine, { catalog, skips }, collector);
      await addVariants(engine, tested, collector);
      const { baselines, runs, build } = tested;
      if (!build) collector.describe({ diffCoverage: void 0 });
      else if (policy["diff-coverage"] && !engine.signal.aborted) {
        const { change, base } = baselines;
        const measured = { build: build.spec, runs, head: change.head, base };
        collector.describe(await measureDiffCoverage(engine, measured));
      }
      if (build && recordsMaps(engine) && !engine.signal.aborted)
        await recordMaps(engine, build, runs);
      if (host.bisect && baselines.base)
        await bisectRedTests(engine, baselines.base.commit, runs, collector);
    });
  });
}

// src/report/answer-change.ts
var import_yaml = __toESM(require_dist(), 1);
var MARGIN = 1.2;
function declarableTests({ tests }) {
  return tests.filter(
    ({ outcome, checks, declared, fault }) => outcome === "failed" && fault !== "gold" && fault !== "base" && !declared && checks.every(({ passed, basis }) => passed || basis === "gold" || basis === "declaration")
  );
}
function answerChangeFor(results, reason) {
  const tests = declarableTests(results);
  if (tests.length === 0) return void 0;
  const lines = tests.map(
    (test) => `  ${(0, import_yaml.stringify)(test.id, { lineWidth: 0 }).trim()}: ${boundOf(test)}
`
  );
  return [
    "tests: # each with the largest relative error to accept\n",
    ...lines,
    reason === void 0 ? "reason: # say why the answers change\n" : (0, import_yaml.stringify)({ reason }, { lineWidth: 0 })
  ].join("");
}
function boundOf({ checks }) {
  const largest = checks.filter(({ passed, basis }) => !passed && basis === "gold").reduce((most, { error }) => Math.max(most, error ?? Infinity), 0);
  return Number.isFinite(largest) ? (largest * MARGIN).toExponential(1) : "any";
}

export {
  finalRedRow,
  GOLD_COPY,
  runSuite,
  answerChangeFor
};
