import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ZEROED_HEAP,
  excuses,
  isBroken,
  isMissing,
  isOldFailure,
  isRedFinding,
  oldFaultOf,
  outcomeOf
} from "./chunk-MO4XZ5BF.js";
import {
  instrumented
} from "./chunk-6RJLHZSC.js";
import {
  isState
} from "./chunk-LZB3SYMF.js";
import {
  SANITIZER_LOG,
  Trial,
  Unfounded,
  assignmentsOf,
  cyclesOf,
  failedChecks,
  faultsOf,
  hasFinished,
  isObserved,
  isSelected,
  isSound,
  numberOf,
  onSeveralRanks,
  ranks,
  stoppingAt,
  windowOf,
  withVariables
} from "./chunk-IJ7RXSIY.js";
import {
  groupBy
} from "./chunk-LLZ65BVQ.js";

// src/plan/variants/memory.ts
import { isDeepStrictEqual } from "node:util";
var [ERRORS, LEAKS] = ["memory errors", "leaks"];
var ON_RANKS = { errors: "memory errors on several ranks", leaks: "leaks on several ranks" };
var HEAP = "reads uninitialised memory on the heap";
var STACK = "reads uninitialised memory on the stack";
var SANITIZED_SLOWER = { factor: 10, seconds: 10 };
var SANITIZER_OPTIONS = [
  `log_path=${SANITIZER_LOG}`,
  "halt_on_error=0",
  "exitcode=0",
  "handle_segv=2",
  // Looking up names would take each process longer than its run, so we do that once for a build.
  "symbolize=0",
  "malloc_context_size=3",
  // Enzo often frees an array with plain delete, which does no harm to arrays of numbers.
  "alloc_dealloc_mismatch=0",
  "new_delete_type_mismatch=0",
  "detect_odr_violation=0",
  "verify_asan_link_order=0",
  `max_malloc_fill_size=${2 ** 31 - 1}`
];
var sanitized = (heap) => (run) => {
  const options = [...SANITIZER_OPTIONS, `malloc_fill_byte=${heap === "zero" ? 0 : 255}`];
  const build = instrumented(run.build, { instrument: "address" });
  return withVariables({ ASAN_OPTIONS: options.join(":") })({ ...run, build });
};
function* memory(trial) {
  const window = stoppingAt(trial.window);
  const plain = yield* trial.run("ordinary run", [window, withVariables(ZEROED_HEAP)], {
    listsOutputs: []
  });
  if (!trial.canUse(ERRORS, plain)) return;
  const limit = {
    seconds: SANITIZED_SLOWER.seconds + SANITIZED_SLOWER.factor * plain.evidence.seconds,
    mayCrawl: true
  };
  const runFilled = (against) => trial.run("filled run", [window, sanitized("NaN")], { ...limit, against });
  const garbageIn = (part, run, against) => faultsOf({ checks: trial.checksOf(part, run, against) }).map((one) => ({
    ...one,
    isOfGarbage: true
  }));
  const filled = yield* runFilled(plain);
  const isClean = garbageIn(HEAP, filled, plain).length === 0;
  const checked = isClean ? filled : yield* trial.run("sanitized run", [window, sanitized("zero")], { ...limit, against: plain });
  const errors = errorsIn(ERRORS, [checked, filled]);
  trial.conclude(ERRORS, errors);
  if (!isClean) trial.found.hints.push({ kind: "valgrind", folder: plain.obligation.folder });
  if (errors.length > 0 && !trial.canUse(ERRORS, checked)) return;
  trial.conclude(STACK, garbageIn(STACK, checked, plain));
  if (!hasFinished(checked)) return;
  trial.conclude(HEAP, isClean ? [] : garbageIn(HEAP, yield* runFilled(checked), checked));
  if (!checked.evidence.memory?.stackFill)
    trial.leaveOut("the stack of C++", { kind: "no stack fill" });
  if (!checked.evidence.memory?.fortran) trial.leaveOut("Fortran", { kind: "no Fortran" });
  const cycles = cyclesOf(plain);
  function* lookForLeaks(part, longer, changes) {
    const half = Math.floor(cycles / 2);
    if (half === 0) return void trial.leaveOut(part, { kind: "too short to leak" });
    const title = `shorter sanitized run${part.slice(LEAKS.length)}`;
    const shorter = yield* trial.run(
      title,
      [stoppingAt(half), sanitized("zero"), ...changes],
      limit
    );
    if (!trial.canUse(part, shorter)) return void 0;
    return growingLeaks(part, shorter, longer, cycles - half) ?? void trial.leaveOut(part, { kind: "no leak check" });
  }
  const leaks = yield* lookForLeaks(LEAKS, checked, []);
  if (leaks) trial.conclude(LEAKS, leaks);
  const onRanks = yield* onSeveralRanks(trial, ON_RANKS.errors);
  if (!onRanks) return;
  const parallel = yield* trial.run(
    "sanitized run on several ranks",
    [window, sanitized("zero"), onRanks],
    limit
  );
  const further = errorsIn(ON_RANKS.errors, [parallel]);
  trial.conclude(ON_RANKS.errors, apartFrom(errors, further));
  if (!trial.canUse(ON_RANKS.errors, parallel)) return;
  const more = yield* lookForLeaks(ON_RANKS.leaks, parallel, [onRanks]);
  if (more) trial.conclude(ON_RANKS.leaks, apartFrom(leaks ?? [], more));
}
function apartFrom(told, faults) {
  return faults.filter(({ place }) => !told.some((one) => isDeepStrictEqual(one.place, place)));
}
var FAULT = { passed: false, basis: "variant" };
function errorsIn(part, runs) {
  const errors = runs.flatMap(({ evidence }) => evidence.memory?.errors ?? []);
  const distinct = new Map(errors.map((error) => [JSON.stringify(error), error]));
  return [...distinct.values()].map((error) => ({
    ...FAULT,
    ...error,
    part,
    kind: "memory error"
  }));
}
function growingLeaks(part, shorter, longer, cycles) {
  const [early, late] = [shorter, longer].map(({ evidence }) => evidence.memory?.leaks);
  if (!early || !late) return void 0;
  const changes = [...late, ...early.map((leak) => ({ ...leak, bytes: -leak.bytes }))];
  const byLine = groupBy(changes, ({ place }) => `${place.file}:${place.line}`);
  return [...byLine.values()].flatMap((leaks) => {
    const error = leaks.reduce((sum, { bytes }) => sum + bytes, 0) / cycles;
    const leak = { part, name: "leak", kind: "leak", measure: "bytes a cycle" };
    return error > 0 ? { ...FAULT, ...leak, place: leaks[0].place, error } : [];
  });
}

// src/plan/variants/lost-parameters.ts
var USED_UP = /^(Initialdt|CosmologyOutputRedshift\w*\[\d+\])$/;
var FOLLOWING = /^(BoundaryConditionName|dtPhoton)$/;
var CLOSE = { same: 1e-12, rounded: 1e-5 };
var MOST_HINTS = 5;
function lostOnWriting(part, given, dumped, readAtRestart) {
  const matters = (name) => readAtRestart.size === 0 || readAtRestart.has(name.replace(/\[.*/, ""));
  return [...given].flatMap(([name, before]) => {
    if (!matters(name) || isState(name) || USED_UP.test(name)) return [];
    const after = dumped.get(name);
    const lost = fault(part, name, { on: "writing", before, after });
    if (after === void 0) return lost;
    const { error, isRounded } = distance(before, after);
    return error > CLOSE.same && isRounded ? { ...lost, error } : [];
  });
}
function convertedInDump(given, dumped) {
  const converted = [...given].flatMap(([name, before]) => {
    const after = dumped.get(name) ?? before;
    const isOurs = name === "StopCycle" || name === "CycleSkipDataDump";
    return isOurs || isState(name) || distance(before, after).isRounded ? [] : { kind: "converted", name, before, after };
  });
  return converted.slice(0, MOST_HINTS);
}
function lostOnReading(part, changes) {
  return changes.flatMap(({ name, gold: before, value: after }) => {
    if (before === void 0 || FOLLOWING.test(name)) return [];
    const isKept = after !== void 0 && distance(before, after).error <= CLOSE.rounded;
    return isKept ? [] : fault(part, name, { on: "reading", before, after });
  });
}
function fault(part, name, lost) {
  return { part, name, lost, kind: "parameter", passed: false, basis: "variant" };
}
function distance(before, after) {
  const [olds, news] = [before.split(/\s+/), after.split(/\s+/)];
  const pairs = olds.slice(0, news.length).map((word, at) => {
    const written = news[at] ?? "";
    const [old, now] = [parseFloat(word), parseFloat(written)];
    if (word === written || old === now) return { error: 0, isRounded: true };
    const error = Math.abs(now - old) / Math.max(Math.abs(old), Math.abs(now)) || 1;
    const decimals = /^-?\d*\.(\d+)$/.exec(written)?.[1]?.length;
    const isCut = decimals !== void 0 && Math.abs(now - old) < 0.51 / 10 ** decimals;
    return { error, isRounded: error <= CLOSE.rounded || isCut };
  });
  return {
    error: Math.max(...pairs.map(({ error }) => error)),
    isRounded: pairs.every(({ isRounded }) => isRounded)
  };
}

// src/plan/variants/restart.ts
var [WRITING, READING] = ["written parameters", "read parameters"];
var IN_STEP = { part: "after a restart", title: "", changes: [] };
var OUT_OF_STEP = {
  part: "after a restart at cycle 1",
  title: " with an early dump",
  changes: []
};
var ON_RANKS2 = "after a restart on several ranks";
var EARLY_WINDOW = 4;
var SLOWER = { factor: 3, seconds: 10 };
var SWEEP_PERIOD = 6;
function* restart(trial) {
  const { parameters } = trial.subject;
  const planned = restartCycle(trial.window, parameters);
  let unbroken = yield* runUnbroken(trial, IN_STEP, trial.window, planned);
  if (!trial.canUse(IN_STEP.part, unbroken)) return;
  const cycles = cyclesOf(unbroken);
  const cycle = planned && planned < cycles ? planned : restartCycle(cycles, parameters);
  if (!cycle) trial.leaveOut(IN_STEP.part, { kind: "too short to restart", cycle: cycles });
  else if (cycle !== planned) {
    unbroken = yield* runUnbroken(
      trial,
      { ...IN_STEP, title: " with another dump" },
      trial.window,
      cycle
    );
    if (!trial.canUse(IN_STEP.part, unbroken)) return;
  }
  const restarted = cycle && (yield* restartFrom(trial, IN_STEP, unbroken, cycle, { checksParameters: true }));
  if (cycle && !restarted) return;
  const seconds = SLOWER.seconds + SLOWER.factor * unbroken.evidence.seconds;
  if (cycles > 1 && cycle !== 1) {
    const early = yield* runUnbroken(
      trial,
      OUT_OF_STEP,
      Math.min(cycles, EARLY_WINDOW),
      1,
      seconds
    );
    if (trial.canUse(OUT_OF_STEP.part, early))
      yield* restartFrom(trial, OUT_OF_STEP, early, 1, { checksParameters: !cycle });
  }
  const onRanks = cycle && (yield* onSeveralRanks(trial, ON_RANKS2));
  if (!onRanks) return;
  const way = { part: ON_RANKS2, title: " on several ranks", changes: [onRanks] };
  const parallel = yield* runUnbroken(trial, way, trial.window, cycle, seconds);
  if (trial.canUse(ON_RANKS2, parallel)) yield* restartFrom(trial, way, parallel, cycle);
}
function runUnbroken(trial, { title, changes }, window, stride, seconds) {
  return trial.run(`unbroken run${title}`, [stoppingAt(window, stride), ...changes], {
    seconds,
    listsOutputs: [...assignmentsOf(trial.subject.parameters).keys()]
  });
}
function* restartFrom(trial, { part, title }, unbroken, cycle, { checksParameters = false } = {}) {
  const dump = unbroken.evidence.findings?.outputs?.findLast((one) => one.cycle === cycle);
  if (!dump) return trial.leaveOut(part, { kind: "no output", cycle }), false;
  if (checksParameters) {
    const { parameters, readAtRestart } = trial.subject;
    const [given, dumped] = [assignmentsOf(parameters), new Map(Object.entries(dump.parameters))];
    trial.conclude(WRITING, lostOnWriting(WRITING, given, dumped, readAtRestart));
    trial.found.hints.push(...convertedInDump(given, dumped));
  }
  const { run } = unbroken.obligation;
  const fromDump = () => ({
    ...run,
    initialConditions: void 0,
    restartFrom: { run, output: dump.name }
  });
  const restarted = yield* trial.run(`restarted run${title}`, [fromDump], {
    restartOf: unbroken,
    against: unbroken,
    seconds: SLOWER.seconds + SLOWER.factor * unbroken.evidence.seconds
  });
  if (!trial.canUse(part, restarted)) return false;
  trial.conclude(part, trial.checksOf(part, restarted, unbroken));
  const changes = restarted.evidence.findings?.parameterChanges ?? [];
  if (checksParameters) trial.conclude(READING, lostOnReading(READING, changes));
  return true;
}
function restartCycle(cycles, parameters) {
  const dimensions = numberOf(parameters, "TopGridRank") || 1;
  const period = [SWEEP_PERIOD, dimensions].find((one) => one < cycles);
  if (!period || !Number.isFinite(cycles)) return void 0;
  return period * Math.max(1, Math.floor(cycles / 2 / period));
}

// src/plan/variants/variants.ts
var METHODS = {
  restart: { steps: restart },
  ranks: { steps: ranks },
  memory: { steps: memory, hasOwnBuild: true }
};
function variantsOf(test, policy) {
  const { variants = [], "variant-suite": suites } = policy;
  if (!suites || isSelected(test, { suites, keys: {} })) return variants;
  return variants.filter((name) => test.smoke?.probe?.variants?.includes(name));
}
var needsSource = (variant) => METHODS[variant].hasOwnBuild === true;
function* tryVariant(variant, subject) {
  const trial = new Trial(variant, subject, windowOf(variant, subject));
  try {
    yield* METHODS[variant].steps(trial);
  } catch (error) {
    if (!(error instanceof Unfounded)) throw error;
    if (error.evidence.kind !== "unsupported") return error.evidence;
    trial.leaveOut(variant, { kind: "unsupported", problem: error.evidence.problem });
  }
  return trial.found;
}

// src/judge/judge.ts
function judgeChecks(failed, { declaration, weakenings }, holding) {
  if (failed.length + weakenings.length === 0) return holding;
  const checks = failed.filter((check) => !declaration || !excuses(declaration, check));
  return declaration && checks.length === 0 ? { kind: "declared" } : { kind: "failed", checks };
}
function judgeUnrun(plan, why = { kind: "no evidence" }) {
  const { task, weakenings, declaration, skip } = plan;
  if (task === "run") return { plan, finding: why };
  if (weakenings.length === 0 && declaration && declaration.upTo !== "any")
    return { plan, finding: { kind: "unproved", declaration, skip } };
  return { plan, finding: judgeChecks([], plan, { kind: "skipped", skip }) };
}
function judgeRun(planned, evidence) {
  if (!isObserved(evidence)) return { ...planned, finding: evidence };
  return { ...planned, evidence, finding: findingOf(planned, evidence) };
}
function findingOf({ plan, baseline }, evidence) {
  const { ending, findings } = evidence;
  const oldFault = oldFaultOf(plan, baseline);
  if (oldFault && (isSound(evidence) || isOldFailure(evidence, oldFault)))
    return judgeOldFault(plan, oldFault, isSound(evidence) && oldFault.lack.kind === "failures");
  if (evidence.kind === "unreached") return judgeChecks([], plan, { kind: "unreached" });
  const failed = failedChecks(evidence);
  if (ending.kind !== "finished")
    return failed.length > 0 ? { kind: "failed", checks: failed } : { kind: "unfinished", ending };
  const holding = { kind: "holds", baseline: baseline.kind };
  if (baseline.kind === "simulate") return holding;
  if (findings?.problem) return { kind: "error", problem: findings.problem };
  for (const basis of baseline.kind === "compare" ? ["sanity", "gold"] : ["sanity"])
    if (!findings?.checks.some((check) => check.basis === basis))
      return { kind: "unchecked", basis };
  if (!isMissing(baseline)) return judgeChecks(failed, plan, holding);
  const isWrongToo = isBroken(baseline) && !oldFault;
  if (!isSound(evidence))
    return { kind: "failed", checks: failed, missing: isWrongToo ? baseline : void 0 };
  return isWrongToo && plan.declaration?.upTo === "any" ? { kind: "declared" } : judgeNoGold(plan, baseline);
}
function judgeNoGold(plan, missing) {
  if (oldFaultOf(plan, missing)) return judgeOldFault(plan, missing);
  return missing.lack.kind === "pending" ? missing.lack : { kind: "no gold", missing };
}
function judgeOldFault(plan, missing, isFixed = false) {
  return judgeChecks([], plan, { kind: "old fault", missing, isFixed });
}
function judgeSecondRun(kind, evidence, isOfGold) {
  if (!isObserved(evidence)) return { kind, isOfGold, second: evidence };
  const { ending, findings: { problem } = {} } = evidence;
  if (ending.kind !== "finished") return { kind, isOfGold, second: { kind: "unfinished", ending } };
  const second = problem ? { kind: "error", problem } : { kind: "failed", checks: failedChecks(evidence) };
  return { kind, isOfGold, second };
}
function onlyDiffers({ finding, obligation }) {
  if (finding.kind !== "failed" || obligation.scripts.length > 0) return false;
  return finding.checks.length > 0 && finding.checks.every(({ basis }) => basis === "gold" || basis === "conservation");
}
function withVariants(judged, variants) {
  const isDeclared = judged.plan.declaration && variants.some(({ moved }) => moved?.length);
  const finding = isDeclared && !isRedFinding(judged.finding) ? { kind: "declared" } : judged.finding;
  return { ...judged, finding, variants };
}
function requireVariants(judgement, names = []) {
  const { plan, finding, variants } = judgement;
  const isWaived = plan.task !== "run" || finding.kind === "old fault" || isRedFinding(finding);
  if (names.length === 0 || variants || isWaived) return judgement;
  return withVariants(
    judgement,
    names.map((name) => ({ name, finding: { kind: "no evidence" } }))
  );
}
var NOT_RUN = ["crashed", "timed-out", "errored", "cancelled", "skipped"];
function waivedVariant(name, { plan: { test }, finding }, policy) {
  if (!variantsOf(test, policy).includes(name)) return { name, finding: { kind: "exempt" } };
  const reason = test.exemptions[name];
  if (reason) return { name, finding: { kind: "exempt", reason } };
  const hasNotRun = NOT_RUN.includes(outcomeOf(finding));
  return hasNotRun ? { name, finding: { kind: "test did not run", test: finding } } : void 0;
}

export {
  SANITIZED_SLOWER,
  sanitized,
  variantsOf,
  needsSource,
  tryVariant,
  judgeChecks,
  judgeUnrun,
  judgeRun,
  judgeNoGold,
  judgeSecondRun,
  onlyDiffers,
  withVariants,
  requireVariants,
  waivedVariant
};
