import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DEFAULT_RANKS,
  SANITIZER_LOG,
  SHARE_WITH_NANS,
  Uncollected,
  judgeVariant,
  mergeKept,
  observe,
  onRanks,
  outOfReach,
  pinnedLayout,
  plainPlan,
  planRun,
  readChange,
  readTests,
  readyTests,
  restartCycle,
  restartedFrom,
  runBatch,
  runPipeline,
  sanitized,
  stoppingAt,
  waivedVariant,
  windowOf,
  withVariants,
  withZeroedHeap
} from "./chunk-2SLSPUYW.js";
import {
  declaringRemedy,
  sizesOf
} from "./chunk-QOU3X7OC.js";
import {
  namedDatabase,
  readManifest,
  verifiedAnswers
} from "./chunk-TVVOWXRM.js";
import {
  keyOf,
  namingFullDisk,
  pLimit,
  readSourceFile,
  sanitizerSupport,
  sourceFiles
} from "./chunk-WF4G6HQ7.js";
import {
  SOURCE_FOLDER
} from "./chunk-UZM5JD5P.js";
import {
  requireHistory
} from "./chunk-H7RFRIXU.js";
import {
  parameterText
} from "./chunk-OWC7LDHN.js";
import {
  runCommand
} from "./chunk-34MHXQD5.js";
import {
  dependsOnGrids,
  isState
} from "./chunk-7WKQQYMX.js";
import {
  EMPTY_PLAN
} from "./chunk-P7SJNCKW.js";
import {
  Parameters,
  listOutputs
} from "./chunk-AMXJGKTF.js";
import {
  expectedSeconds
} from "./chunk-N2D4NPVF.js";
import {
  assignmentsOf,
  probeTest,
  readCatalog
} from "./chunk-HPWWEK7W.js";
import {
  decodeText
} from "./chunk-TCFCU726.js";
import {
  groupBy
} from "./chunk-JIV5ZZWW.js";
import {
  faultsOf,
  isRed,
  isRedVariant
} from "./chunk-WEZY7U25.js";
import {
  VARIANTS
} from "./chunk-VGP2NCTF.js";
import {
  CHANGES_FOLDER,
  changedParts,
  hasKnownSource,
  short
} from "./chunk-64R5IQNN.js";
import {
  exists
} from "./chunk-PNJ2FCIM.js";
import {
  ExpectedError,
  MachineError,
  UsageError,
  isOurBug,
  orProblem,
  problemOf
} from "./chunk-GOPPQXR3.js";

// src/judge/bisection.ts
var GOOD = ["passed", "accepted", "stored"];
var BAD = ["failed", "crashed", "timed-out"];
var isGoodStep = ({ outcome }) => GOOD.includes(outcome);
function isBadStep({ outcome }, atBadEnd) {
  return BAD.includes(outcome) || outcome === "errored" && atBadEnd?.outcome === outcome;
}

// src/commands/bisect/attempt.ts
import path8 from "node:path";

// src/variants/run-variants.ts
import path7 from "node:path";

// src/variants/cache-name.ts
async function cacheName({ engine, subject, spec }, { attempt: attempt2 = 1, build = spec.build } = {}) {
  const { selection, shard, "variant-cycles": cycles, "variant-ranks": ranks } = engine.policy;
  const { variant, plan } = subject;
  const { tolerances } = plan.test.checks;
  const bundle = { variants: build, processor: spec.launch.processor, selection, shard };
  const program = await engine.program();
  return [
    keyOf(bundle).slice(0, 36),
    keyOf({ variant, run: { ...spec, build }, cycles, ranks, tolerances, attempt: attempt2, program })
  ];
}

// src/variants/lost-parameters.ts
import path from "node:path";
var GENERAL_READER = /Read\w*(Parameter|Units)\w*\.C$/;
var READ_NAME = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)/g;
var USED_UP = /^(Initialdt|CosmologyOutputRedshift\w*\[\d+\])$/;
var FOLLOWING = /^(BoundaryConditionName|dtPhoton)$/;
var CLOSE = { same: 1e-12, rounded: 1e-5 };
var MOST_HINTS = 5;
async function parametersReadAtRestart(checkout) {
  const readers = (await sourceFiles(checkout)).filter(
    (file) => file.startsWith("src/enzo/") && GENERAL_READER.test(file)
  );
  const texts = readers.map((file) => readSourceFile(path.join(checkout.root, file)));
  return new Set(
    texts.flatMap((text) => [...String(text).matchAll(READ_NAME)].map(([, name]) => name))
  );
}
function lostOnWriting(part, input, { values }, readAtRestart) {
  const matters = (name) => readAtRestart.size === 0 || readAtRestart.has(name.replace(/\[.*/, ""));
  return [...assignmentsOf(input)].flatMap(([name, given]) => {
    if (!matters(name) || isState(name) || USED_UP.test(name)) return [];
    const dumped = values.get(name);
    const lead = `${name} is ${given} in the parameter file, and`;
    if (dumped === void 0) return fault(part, name, `${lead} is not written to the dump.`);
    const { error, isRounded } = distance(given, dumped);
    const isLost = error > CLOSE.same && isRounded;
    return isLost ? { ...fault(part, name, `${lead} ${spaced(dumped)} in the dump.`), error } : [];
  });
}
function changedInDump(input, { values }) {
  const changed = [...assignmentsOf(input)].flatMap(([name, given]) => {
    const dumped = values.get(name);
    const isOurs = name === "StopCycle" || name === "CycleSkipDataDump";
    if (dumped === void 0 || isOurs || isState(name) || distance(given, dumped).isRounded)
      return [];
    return `${name} is ${given} in the parameter file, and ${spaced(dumped)} in the dump.`;
  });
  return changed.slice(0, MOST_HINTS);
}
function lostOnReading(part, { values: unbroken }, { values: restarted }) {
  return [...unbroken].flatMap(([name, before]) => {
    const after = restarted.get(name);
    if (isState(name) || FOLLOWING.test(name)) return [];
    if (after !== void 0 && distance(before, after).error <= CLOSE.rounded) return [];
    const now = after === void 0 ? "is missing" : spaced(after);
    const message = `${name} is ${spaced(before)} in the unbroken run, and ${now} after the restart.`;
    return fault(part, name, message);
  });
}
var spaced = (value) => value.replace(/\s+/g, " ");
function fault(part, name, message) {
  return { part, name, message, kind: "parameter", passed: false, basis: "variant" };
}
function distance(before, after) {
  const [olds, news] = [before.split(/\s+/), after.split(/\s+/)];
  const pairs = olds.slice(0, news.length).map((word, at) => {
    const [old, now] = [parseFloat(word), parseFloat(news[at])];
    if (word === news[at] || old === now) return { error: 0, isRounded: true };
    const error = Math.abs(now - old) / Math.max(Math.abs(old), Math.abs(now)) || 1;
    const decimals = /^-?\d*\.(\d+)$/.exec(news[at])?.[1]?.length;
    const isCut = decimals !== void 0 && Math.abs(now - old) < 0.51 / 10 ** decimals;
    return { error, isRounded: error <= CLOSE.rounded || isCut };
  });
  return {
    error: Math.max(...pairs.map(({ error }) => error)),
    isRounded: pairs.every(({ isRounded }) => isRounded)
  };
}

// src/variants/memory-errors.ts
import { readdir, readFile } from "node:fs/promises";
import path3 from "node:path";

// src/variants/sanitizer-log.ts
import path2 from "node:path";
var FRAME = /^ *#\d+ 0x\w+ +\((.*)\+(0x\w+)\)/gm;
function parseSanitizerLog(text) {
  const errors = text.split(/ERROR: AddressSanitizer:? /).slice(1).map((report) => {
    const name = /^(?:attempting )?([\w-]+)/.exec(report)?.[1] ?? "error";
    const access = /^(READ|WRITE) of size|caused by a (READ|WRITE)/m.exec(report);
    const how = (access?.[1] ?? access?.[2])?.toLowerCase();
    return { kind: how ? `${name} (${how})` : name, frames: firstStack(report) };
  });
  if (/LeakSanitizer has encountered a fatal error|detect_leaks is not supported/.test(text))
    return { errors };
  const leaks = text.split(/^Direct leak of /m).slice(1).map((report) => ({ bytes: parseInt(report), caller: firstStack(report)[1] }));
  return { errors, leaks };
}
function firstStack(report) {
  const stack = /^(?: *#\d+ .*\n)+/m.exec(report)?.[0] ?? "";
  return [...stack.matchAll(FRAME)].map(
    ([, file, address]) => path2.basename(file) === "enzo.exe" ? address : void 0
  );
}

// src/variants/memory-errors.ts
var placeKey = (place) => `${place?.file}:${place?.line}`;
async function logOf({ folder }) {
  const names = (await readdir(folder)).filter((name) => name.startsWith(`${SANITIZER_LOG}.`));
  const texts = names.sort().map((name) => readFile(path3.join(folder, name), "utf8"));
  return parseSanitizerLog((await Promise.all(texts)).join("\n"));
}
async function memoryErrors(part, build, runs) {
  const errors = (await Promise.all([...new Set(runs)].map(logOf))).flatMap((log) => log.errors);
  const places = await build.locate(errors.map(({ frames }) => frames));
  const faults = errors.map(({ kind: name }, at) => {
    const place = places[at];
    const message = place ? void 0 : `${name}, at no line of Enzo's that could be found.`;
    const fault2 = { part, name, place, message, passed: false };
    return [`${name} ${placeKey(place)}`, { ...fault2, kind: "memory error", basis: "variant" }];
  });
  return [...new Map(faults).values()];
}
async function growingLeaks(part, build, { short: short2, long, cycles }) {
  const [{ leaks: early }, { leaks: late }] = await Promise.all([logOf(short2), logOf(long)]);
  if (!early || !late) return void 0;
  const changes = [...late, ...early.map((leak) => ({ ...leak, bytes: -leak.bytes }))];
  const places = await build.locate(changes.map(({ caller }) => [caller]));
  const growth = /* @__PURE__ */ new Map();
  changes.forEach(({ bytes }, at) => {
    const place = places[at];
    const key = placeKey(place);
    if (place) growth.set(key, { place, bytes: (growth.get(key)?.bytes ?? 0) + bytes });
  });
  return [...growth.values()].filter(({ bytes }) => bytes > 0).map(({ place, bytes }) => ({
    part,
    place,
    name: "leak",
    kind: "leak",
    passed: false,
    basis: "variant",
    error: bytes / cycles,
    measure: "bytes a cycle",
    message: `${Math.ceil(bytes / cycles)} bytes a cycle.`
  }));
}

// src/variants/memory.ts
var [ERRORS, LEAKS] = ["memory errors", "leaks"];
var HEAP = "reads uninitialised memory on the heap";
var STACK = "reads uninitialised memory on the stack";
var SLOWER = { factor: 10, seconds: 10 };
async function tryMemory(trials, build) {
  if (typeof build === "string") return trials.leaveOut(ERRORS, build);
  const window = await stoppingAtWindow(trials);
  const plain = await trials.run("ordinary run", [window, withZeroedHeap]);
  if (!trials.finished(ERRORS, plain)) return;
  const limit = {
    seconds: SLOWER.seconds + SLOWER.factor * plain.seconds,
    mayCrawl: true
  };
  const filled = await trials.run("filled run", [window, sanitized(build.spec, "NaN")], limit);
  const against = async (part, expected, run) => {
    if (run.ending === "finished")
      return faultsOf({ checks: await trials.compare(part, expected, run) });
    const fault2 = trials.unfinished(part, run);
    return [{ ...fault2, message: `It probably ${part}. ${fault2.message}` }];
  };
  const isClean = filled.ending === "finished" && (await against(HEAP, plain, filled)).length === 0;
  const checked = isClean ? filled : await trials.run("sanitized run", [window, sanitized(build.spec, "zero")], limit);
  const errors = await memoryErrors(ERRORS, build, [checked, filled]);
  trials.conclude(ERRORS, errors);
  if (!isClean)
    trials.hint(
      `To find the line that reads uninitialised memory, run ./enzo.exe under valgrind --track-origins=yes in ${plain.folder}.`
    );
  if (checked.ending !== "finished") {
    if (errors.length === 0) return trials.add(...await against(STACK, plain, checked));
    return trials.add(trials.unfinished(ERRORS, checked));
  }
  const unsized = (faults) => faults.map(({ error, ...fault2 }) => ({
    ...fault2,
    message: error === void 0 ? fault2.message : `It moves by ${error.toExponential(1)}.`
  }));
  trials.conclude(HEAP, isClean ? [] : unsized(await against(HEAP, checked, filled)));
  trials.conclude(STACK, isClean ? [] : unsized(await against(STACK, plain, checked)));
  if (!build.support.stackFill)
    trials.leaveOut("the stack of C++", "Filling it needs GCC 12 or Clang.");
  if (!build.support.fortran) trials.leaveOut("Fortran", "Its compiler has no AddressSanitizer.");
  await tryLeaks(trials, build, checked, limit);
}
async function traceMemory(trials) {
  const long = await trials.run("ordinary run", [await stoppingAtWindow(trials), withZeroedHeap]);
  const half = long.ending === "finished" && Math.floor(cyclesOf(long) / 2);
  if (half) await trials.run("shorter run", [stoppingAt(half), withZeroedHeap]);
}
async function stoppingAtWindow({ subject, engine, spec }) {
  const text = await parameterText(subject.plan.test);
  return stoppingAt(windowOf("memory", engine.policy, spec, text));
}
function cyclesOf({ folder }) {
  return Parameters.read(listOutputs(folder).at(-1).dump).number("InitialCycleNumber");
}
async function tryLeaks(trials, build, long, limit) {
  const cycles = cyclesOf(long);
  const half = Math.floor(cycles / 2);
  if (half === 0) return trials.leaveOut(LEAKS, "It runs too few cycles for a leak to grow.");
  const changes = [stoppingAt(half), sanitized(build.spec, "zero")];
  const short2 = await trials.run("shorter sanitized run", changes, limit);
  if (!trials.finished(LEAKS, short2)) return;
  const leaks = await growingLeaks(LEAKS, build, { short: short2, long, cycles: cycles - half });
  if (leaks) trials.conclude(LEAKS, leaks);
  else trials.leaveOut(LEAKS, "LeakSanitizer does not work here; it needs Linux and ptrace.");
}

// src/variants/ranks.ts
var [PINNED, OWN] = ["on several ranks with a pinned layout", "on several ranks"];
var SLOWER2 = { factor: 2, seconds: 4 };
var BRIEF_SECONDS = 3;
var limitAfter = (seconds) => ({ seconds: SLOWER2.seconds + SLOWER2.factor * seconds });
async function tryRanks(trials) {
  const { policy, machine } = trials.engine;
  if (!trials.usesMpi) return trials.leaveOut(OWN, "Enzo is built without MPI.");
  if (machine.launcher === "none")
    return trials.leaveOut(OWN, "This machine starts Enzo without MPI.");
  const ranks = policy["variant-ranks"] ?? DEFAULT_RANKS;
  const text = await parameterText(trials.subject.plan.test);
  const window = stoppingAt(windowOf("ranks", policy, trials.spec, text));
  const pinned = pinnedLayout(ranks, text);
  const { wholeSeconds = Infinity } = trials.subject;
  const runAlone = () => trials.run("run on 1 rank", [window, onRanks(1)]);
  const alone = wholeSeconds > BRIEF_SECONDS ? await runAlone() : void 0;
  if (alone && !trials.finished(OWN, alone)) return;
  let one = await trials.run("pinned run on 1 rank", [window, pinned, onRanks(1)], {
    ...limitAfter(alone?.seconds ?? wholeSeconds),
    mayCrawl: true
  });
  const canBePinned = one.ending === "finished";
  if (!canBePinned) {
    const why = `It does not finish with a pinned layout even on one rank. ${one.problem?.message}`;
    trials.leaveOut(PINNED, why);
    one = alone ?? await runAlone();
    if (!trials.finished(OWN, one)) return;
  }
  const limit = limitAfter(one.seconds);
  const runs = [
    trials.run(`run on ${ranks} ranks`, [window, onRanks(ranks)], limit),
    canBePinned ? trials.run(`pinned run on ${ranks} ranks`, [window, pinned, onRanks(ranks)], limit) : Promise.resolve(void 0)
  ];
  await Promise.allSettled(runs);
  const [own, several] = await Promise.all(runs);
  if (trials.finished(OWN, own)) trials.add(...await trials.inspect(OWN, own));
  if (several && trials.finished(PINNED, several))
    trials.add(...await trials.compare(PINNED, one, several));
}

// src/variants/restart.ts
var [RESTART, WRITING, READING] = ["after a restart", "written parameters", "read parameters"];
var SLOWER3 = { factor: 3, seconds: 10 };
async function tryRestart(trials, readAtRestart) {
  const text = await parameterText(trials.subject.plan.test);
  const window = windowOf("restart", trials.engine.policy, trials.spec, text);
  const runUnbroken = (title, cycle2) => trials.run(title, [stoppingAt(window, cycle2)]);
  let cycle = restartCycle(window, text);
  let unbroken = await runUnbroken("unbroken run", cycle);
  if (!trials.finished(RESTART, unbroken)) return;
  const cycles = dumpsOf(unbroken).at(-1).cycle;
  if (!cycle || cycle >= cycles) {
    cycle = restartCycle(cycles, text);
    if (!cycle) {
      const ran = cycles === 1 ? "one cycle" : `${cycles} cycles`;
      return trials.leaveOut(RESTART, `It runs ${ran}, which is too few to restart in between.`);
    }
    unbroken = await runUnbroken("second unbroken run", cycle);
    if (!trials.finished(RESTART, unbroken)) return;
  }
  const dumps = dumpsOf(unbroken);
  const dump = dumps.findLast((one) => one.cycle === cycle);
  if (!dump)
    return trials.leaveOut(RESTART, `It writes no output at cycle ${cycle} when asked to.`);
  trials.conclude(WRITING, lostOnWriting(WRITING, text, dump.parameters, readAtRestart));
  for (const hint of changedInDump(text, dump.parameters)) trials.hint(hint);
  const restarted = await trials.run("restarted run", [restartedFrom(unbroken.run, dump.name)], {
    restartFolder: unbroken.folder,
    seconds: SLOWER3.seconds + SLOWER3.factor * unbroken.seconds
  });
  if (!trials.finished(RESTART, restarted)) return;
  const checks = await trials.compare(RESTART, unbroken, restarted);
  trials.add(...checks);
  if (checks.some(({ name }) => name === "outputs")) return;
  const [before, after] = [dumps.at(-1), dumpsOf(restarted).at(-1)];
  trials.conclude(READING, lostOnReading(READING, before.parameters, after.parameters));
}
function dumpsOf({ folder }) {
  return listOutputs(folder).map(({ name, dump }) => {
    const parameters = Parameters.read(dump);
    return { name, parameters, cycle: parameters.number("InitialCycleNumber") };
  });
}

// src/variants/sanitized-build.ts
import { readFile as readFile2 } from "node:fs/promises";
import path4 from "node:path";
var ADDRESSES_A_CALL = 2e3;
var SanitizedBuild = class _SanitizedBuild {
  constructor(spec, support, prepared, file, env) {
    this.spec = spec;
    this.support = support;
    this.prepared = prepared;
    this.file = file;
    this.env = env;
  }
  spec;
  support;
  prepared;
  file;
  env;
  places = /* @__PURE__ */ new Map();
  /** Each call reads all of the debugging data, and later ones mostly find their addresses known. */
  inTurn = pLimit(1);
  /** Gives the cause in place of a build where the compiler has no sanitizer. */
  static async open({ builds, machine }, plain, title) {
    const { spec } = await builds.sanitizing(plain, `${title} with AddressSanitizer`);
    const prepared = builds.prepared(spec);
    const support = await sanitizerSupport(prepared, machine.env);
    if (!support.addresses) return "The C++ compiler has no AddressSanitizer.";
    const built = await orProblem(builds.executable(spec));
    if ("message" in built) {
      throw new MachineError(
        `${title} does not build with AddressSanitizer. ${built.message}`,
        "Install the compiler's libasan, or leave out the variant memory.",
        { log: built.log }
      );
    }
    if (!(await readFile2(built.file)).includes("__asan_report_"))
      return "The makefile does not pass CXXFLAGS to the compiler, so nothing was instrumented.";
    return new _SanitizedBuild(spec, support, prepared, built.file, machine.env);
  }
  /** For each stack, its innermost place in Enzo's own source. */
  locate(stacks) {
    return this.inTurn(async () => {
      const unknown = [...new Set(stacks.flat())].filter(
        (frame) => frame !== void 0 && !this.places.has(frame)
      );
      while (unknown.length > 0) await this.lookUp(unknown.splice(0, ADDRESSES_A_CALL));
      return stacks.map(
        (frames) => frames.map((frame) => this.places.get(frame ?? "")).find(Boolean)
      );
    });
  }
  async lookUp(addresses) {
    const command = ["addr2line", "-aifC", "-e", this.file, ...addresses];
    const answers = (await runCommand(command, { env: this.env })).split(/^0x\w+\n/m).slice(1);
    addresses.forEach((address, at) => {
      const calls = [...(answers[at] ?? "").matchAll(/^(.*)\n(.*):(\d+|\?).*\n/gm)];
      const own = calls.map(([, name, file, line]) => this.placeOf(name, file, Number(line)));
      this.places.set(address, own.find(Boolean));
    });
  }
  /** A cached object names the tree that it was first built in. */
  placeOf(name, compiled, line) {
    const { checkout, sources } = this.prepared;
    const inTree = compiled.split(`/${SOURCE_FOLDER}/`).slice(1).at(-1);
    const file = inTree && path4.posix.join(SOURCE_FOLDER, inTree);
    if (!file || !sources.includes(file) || !(line > 0)) return void 0;
    const text = decodeText(readSourceFile(path4.join(checkout.root, file)) ?? new Uint8Array());
    const code = (text.split("\n")[line - 1] ?? "").trim().replace(/\s+/g, " ").slice(0, 200);
    return { file, line, function: name.replace(/\(.*/, "") || name, code };
  }
};

// src/variants/unreached-variants.ts
async function findUnreachedVariants(engine, all, base) {
  const mapped = [];
  for (const trials of all) {
    const pass = await engine.passes.find(...await cacheName(trials, { build: base.spec }));
    const { variant: findings, executes, executedLines } = pass ?? {};
    if (findings && executes) mapped.push({ trials, findings, executes, executedLines });
  }
  const found = [];
  for (const [variant, maps] of groupBy(mapped, ({ trials }) => trials.subject.variant)) {
    if (variant === "restart" && !await readsSameParameters(engine, base)) continue;
    const change = {
      title: `the base ${short(base.origin.revision)}`,
      reference: base.spec,
      head: maps[0].trials.spec.build,
      // The sanitizer sees edits that leave the ordinary code as it was, such as a shorter array.
      sensitivity: variant === "memory" ? "source" : "code"
    };
    for (const [{ trials, findings }, unreached] of await outOfReach(engine, change, maps))
      found.push([trials, { kind: "findings", findings, unreached }]);
  }
  return found;
}
async function readsSameParameters({ builds, checkout }, base) {
  const old = await parametersReadAtRestart(builds.prepared(base.spec).checkout);
  const now = await parametersReadAtRestart(checkout);
  return old.size === now.size && [...now].every((name) => old.has(name));
}

// src/variants/variant-runs.ts
import path5 from "node:path";
var PATIENCE = { reference: { usual: 5, crawling: 2 }, "second try": { usual: 5, crawling: 5 } };
var TOLERANCE = { double: 8, single: 4 };
var VariantRuns = class {
  constructor(engine, subject, choices) {
    this.engine = engine;
    this.subject = subject;
    this.choices = choices;
    const { plan, build } = subject;
    const { folder, reuse } = choices;
    const baseline = { kind: "simulate" };
    this.own = planRun(plan, { build, folder, reuse, baseline }, engine).obligation;
  }
  engine;
  subject;
  choices;
  folders = /* @__PURE__ */ new Set();
  allFinished = true;
  own;
  found = { checks: [], gaps: {} };
  /** The test's ordinary run. */
  get spec() {
    return this.own.run;
  }
  get usesMpi() {
    return this.own.usesMpi;
  }
  async run(title, changes, further = {}) {
    const { engine, own, subject, choices } = this;
    const run = changes.reduce((spec, vary) => vary(spec), own.run);
    const name = `${subject.variant}.${title.replaceAll(" ", "-")}`;
    const folder = path5.join(own.folder, name);
    const factors = choices.patience && PATIENCE[choices.patience];
    const factor = (further.mayCrawl ? factors?.crawling : factors?.usual) ?? 1;
    const seconds = further.seconds && further.seconds * factor;
    this.folders.add(folder);
    const evidence = await observe(engine, {
      ...own,
      run,
      folder,
      seconds: seconds ?? own.seconds,
      secondsWithNans: seconds && SHARE_WITH_NANS * seconds,
      restartFolder: further.restartFolder
    });
    engine.signal.throwIfAborted();
    if (evidence?.kind === "pending") throw new Uncollected(evidence.problem.message);
    if (evidence?.kind === "error") throw ExpectedError.of(evidence.problem);
    if (evidence?.kind !== "run") throw new Error("A trial is always run.");
    const { problem } = evidence.simulation;
    if (problem?.fault === "machine") throw ExpectedError.of(problem);
    this.allFinished &&= evidence.simulation.ending === "finished";
    return { ...evidence.simulation, title, folder, run };
  }
  /** Records a fault if the run did not finish. */
  finished(part, trial) {
    if (trial.ending !== "finished") this.add(this.unfinished(part, trial));
    return trial.ending === "finished";
  }
  /** A crash is known by the file in which Enzo stopped, as its line and numbers may move. */
  unfinished(part, { title, ending, seconds, problem }) {
    this.found.log ??= problem?.log;
    const base = { part, passed: false, basis: "variant" };
    if (ending === "timed-out") {
      const message2 = `The ${title} hangs: it was stopped after ${Math.round(seconds)} s.`;
      return { ...base, name: title, kind: "time-out", message: message2 };
    }
    const file = /Enzo stopped at (\S+):\d+/.exec(problem?.message ?? "")?.[1];
    const message = `The ${title} crashed. ${problem?.message ?? ""}`.trim();
    return { ...base, name: title, kind: "crash", message, measure: file };
  }
  /** The checks of `other` against `expected`, from the time at which both have begun. */
  async compare(part, expected, other) {
    const { plan, build } = this.subject;
    const precision = build.config.CONFIG_PRECISION === "32" ? "single" : "double";
    const checks = await this.read(
      this.engine.examiner.compareFolders({
        folders: [expected.folder, other.folder],
        tolerances: plan.test.checks.tolerances,
        strictness: { tolerance: TOLERANCE[precision], bitwise: false }
      })
    );
    const named = (text) => text?.replace(/\bgold\b/gi, `the ${expected.title}`);
    return this.ofFields(part, checks).map((check) => ({
      ...check,
      message: named(check.message),
      measure: named(check.measure)
    }));
  }
  /** The checks that need no other run: outputs that can be read, and no NaN. */
  async inspect(part, { folder }) {
    const examined = this.engine.examiner.examine({ runFolder: folder, plan: EMPTY_PLAN });
    return this.ofFields(part, await this.read(examined.then(({ checks }) => checks)));
  }
  add(...checks) {
    this.found.checks.push(...checks);
  }
  /** Records the faults of a part, or that it has none. */
  conclude(part, faults) {
    this.add(...faults);
    if (faults.length === 0) this.add({ part, name: part, passed: true, basis: "variant" });
  }
  leaveOut(part, cause) {
    this.found.gaps[part] = cause;
  }
  hint(text) {
    (this.found.hints ??= []).push(text);
  }
  findings() {
    return this.found;
  }
  ofFields(part, checks) {
    const isOfTheGrids = ({ field }) => field && dependsOnGrids({ name: field, kind: "cell" });
    return checks.filter((check) => !isOfTheGrids(check)).map((check) => ({ ...check, part, kind: "field", basis: "variant" }));
  }
  /** Outputs that cannot be read are a fault of the run that wrote them. */
  async read(reading) {
    const checks = await orProblem(reading);
    if (Array.isArray(checks)) return checks;
    if (checks.fault === "machine" || isOurBug(checks)) throw ExpectedError.of(checks);
    return [{ name: "outputs", passed: false, basis: "variant", message: checks.message }];
  }
};

// src/variants/examine.ts
async function examineCases(engine, subjects, choices) {
  const found = /* @__PURE__ */ new Map();
  const all = subjects.map((subject) => new VariantRuns(engine, subject, choices));
  for (const trials of all) {
    const cached = (await engine.passes.find(...await cacheName(trials, choices)))?.variant;
    if (cached && choices.trusts(trials.subject, cached))
      found.set(trials.subject, { kind: "findings", findings: cached });
  }
  const unanswered = () => all.filter(({ subject }) => !found.has(subject));
  if (choices.base && unanswered().length > 0) {
    await engine.builds.executable(subjects[0].build.spec);
    const unreached = await findUnreachedVariants(engine, unanswered(), choices.base);
    for (const [{ subject }, evidence] of unreached)
      if (choices.trusts(subject, evidence.findings)) found.set(subject, evidence);
  }
  for (const variant of VARIANTS) {
    const open = unanswered().filter(({ subject }) => subject.variant === variant);
    if (open.length === 0) continue;
    const { build } = open[0].subject;
    await engine.builds.executable(build.spec);
    const method = METHODS[variant](engine, build, choices.title);
    await method.catch(() => void 0);
    await runBatch(
      engine.listen,
      `Running the variant ${variant} on ${choices.title}`,
      open.map((trials) => ({ id: trials.subject.plan.test.id, trials })),
      ({ trials }) => expectedSeconds(trials.subject.plan.test),
      async ({ trials }) => {
        const evidence = await attempt(trials, method, choices);
        found.set(trials.subject, { ...evidence, folders: [...trials.folders] });
      }
    );
  }
  await engine.passes.publish();
  return found;
}
var METHODS = {
  async restart({ builds, checkout }, { spec }) {
    const read = await parametersReadAtRestart(builds.prepared(spec)?.checkout ?? checkout);
    return (trials) => tryRestart(trials, read);
  },
  ranks: () => Promise.resolve(tryRanks),
  async memory(engine, { spec }, title) {
    const sanitized2 = await SanitizedBuild.open(engine, spec, title);
    return (trials) => tryMemory(trials, sanitized2);
  }
};
async function attempt(trials, method, choices) {
  const { engine, subject } = trials;
  try {
    await (await method)(trials);
  } catch (error) {
    engine.signal.throwIfAborted();
    if (error instanceof Uncollected) return { kind: "pending", problem: error.problem };
    return { kind: "error", problem: await namingFullDisk(problemOf(error), engine.folder) };
  }
  const findings = trials.findings();
  if (choices.patience || !faultsOf(findings).some(({ kind }) => kind === "time-out")) {
    await engine.passes.keep(...await cacheName(trials, choices), {
      revision: subject.build.origin.revision,
      libraries: (await engine.builds.executable(subject.build.spec)).libraries,
      variant: findings,
      seconds: 0,
      checks: [],
      notes: [],
      parameterChanges: []
    });
  }
  return { kind: "findings", findings };
}

// src/commands/gold/plan-gold.ts
import path6 from "node:path";

// src/judge/blame.ts
import { isDeepStrictEqual } from "node:util";
var OF_THE_CODE = ["failed", "crashed", "timed-out", "errored"];
function mayBeBlamed({ outcome, fault: fault2 = "change" }) {
  return OF_THE_CODE.includes(outcome) && fault2 === "change";
}
function isOnlyWeakened({ outcome, checks }) {
  return outcome === "failed" && checks.every(({ passed, basis }) => passed || basis === "declaration");
}
function blame(row, base = { kind: "unknown" }) {
  if (!mayBeBlamed(row)) return row;
  const remedy = row.remedy ?? declaringRemedy(row);
  if (isOnlyWeakened(row) || base.kind === "green" || base.kind === "row" && !isRed(base.row))
    return { ...row, fault: "change", remedy };
  if (base.kind === "unknown" || !mayBeBlamed(base.row)) {
    const why = base.kind === "unknown" ? base.why : base.row.message;
    return {
      ...row,
      fault: void 0,
      remedy,
      onBase: why && `The test could not be compared on the base. ${why}`
    };
  }
  const already = `It is already red on the base, ${short(base.commit)}`;
  const otherwise = `${already}, though in another way: ${base.row.outcome}. ${base.row.message ?? ""}`;
  if (row.outcome !== "failed" && row.outcome !== base.row.outcome)
    return { ...row, fault: void 0, onBase: otherwise.trim() };
  const failures = ({ checks }) => new Map(checks.filter(({ passed }) => !passed).map(({ name, error }) => [name, error]));
  const [own, old] = [failures(row), failures(base.row)];
  const further = base.row.outcome === "failed" ? [...own.keys()].filter((name) => !old.has(name)) : [];
  const difference = further.length > 0 ? `These checks fail only with this change: ${further.join(", ")}.` : "It fails there by other amounts, or in other checks.";
  return {
    ...row,
    fault: "base",
    message: `${already}. ${row.message ?? ""}`.trim(),
    onBase: isDeepStrictEqual(own, old) ? void 0 : difference,
    // A declaration would make the base's fault gold.
    remedy: "Fix it on the base branch first. `enzo-test --bisect --good REVISION --name TEST` finds the commit that broke it."
  };
}

// src/judge/gold.ts
var isMissing = (gold) => "problem" in gold;
function missing(commit, how, { message, remedy, log }) {
  const what = `Gold ${short(commit)} ${how}, which is not this change's fault. ${message}`;
  return { kind: "missing", problem: { message: what, fault: "gold", remedy, log } };
}
function brokenGold(commit, how, cause) {
  const remedy = cause.remedy ?? `If this change fixes the test, declare it in ${CHANGES_FOLDER}/ with up-to: any. Otherwise skip the test, or move gold.`;
  const broken = cause.fault !== "machine";
  const cannotRun = broken ? `At ${short(commit)} it ${how}. ${cause.message}` : void 0;
  return { ...missing(commit, how, { ...cause, remedy }), broken, cannotRun };
}
function unbuildableGold(commit, cause) {
  const remedy = "Correct the Make.mach file so that the old source builds, tag a newer gold standard, or set gold-ref to base.";
  return missing(commit, "does not build", cause.fault === "change" ? { ...cause, remedy } : cause);
}
function judgeGold({ plan, obligation, evidence, row }) {
  const { origin, run, agrees } = obligation;
  const commit = origin.revision;
  const cause = {
    message: row.message ?? row.outcome,
    fault: row.fault,
    remedy: row.remedy,
    log: row.log
  };
  if (evidence?.kind === "pending") {
    const message = `Gold ${short(commit)} is not made yet. ${cause.message}`;
    return { kind: "missing", problem: { ...cause, message }, pending: true };
  }
  if (row.outcome === "timed-out") {
    const cannotRun2 = `At ${short(commit)} it timed out. ${cause.message}`;
    return { ...missing(commit, "timed out", cause), cannotRun: cannotRun2 };
  }
  if (row.outcome === "crashed") return brokenGold(commit, "crashed", cause);
  if (evidence?.kind === "error" && plan.test.smoke && mayBeBlamed(row) && !isOurBug(row))
    return brokenGold(commit, "cannot be checked", cause);
  if (evidence?.kind !== "run") return missing(commit, "could not be made", cause);
  const wrong = row.checks.find(({ passed, basis }) => !passed && basis !== "gold");
  if (wrong || !evidence.answers) {
    const message = wrong ? `${wrong.field ?? wrong.name}: ${wrong.message ?? "failed"}` : cause.message;
    return brokenGold(commit, "is itself wrong", { message });
  }
  const gold = { ...evidence.answers, run };
  const earlier = agrees?.with;
  if (!earlier || earlier.made?.key !== gold.made?.key) return gold;
  if (row.outcome === "passed") {
    const { noise, executes, executedLines, values } = earlier;
    const merged = mergeKept(gold.values, values);
    return {
      ...gold,
      noise,
      executes,
      executedLines,
      values: merged.length > 0 ? merged : void 0
    };
  }
  const why = missing(commit, "is not reproducible", {
    message: `With the same source, settings, toolchain and inputs as the previous gold, the results differ: ${sizesOf(row.checks)}.`,
    remedy: "Look for uninitialised memory, a race between ranks, or a change to this machine. To replace the previous gold, regenerate with clobber."
  });
  const cannotRun = `At ${short(commit)} it is not reproducible: a second run changed ${sizesOf(row.checks)}.`;
  return { ...why, cannotRun };
}
function noteOnPrevious({ obligation: { agrees, origin }, row }) {
  if (!agrees) return "No previous gold was found to compare with.";
  const previous = agrees.with.origin;
  const changes = [short(previous.revision), ...changedParts(previous.toolchain, origin.toolchain)];
  const which = `the previous gold (${changes.join("; ")})`;
  const sizes = sizesOf(row.checks);
  return sizes ? `Differs from ${which}: ${sizes}.` : `Identical to ${which}.`;
}

// src/commands/gold/plan-gold.ts
async function needOf(engine, { test, before }, { commit, id }) {
  const scripts = [];
  for (const script of test.scripts.toRun)
    if (script.language && !await engine.scripts.obstacleTo(script)) scripts.push(script);
  const sideFiles = [test, before].flatMap((one) => one?.checks.sideFiles ?? []);
  const names = [...new Set(sideFiles.map(({ name }) => name))];
  return { commit, id, scripts, sideFiles: names, probe: test.smoke?.probe };
}
async function testsOfTree(engine, tree, needs) {
  const catalog = tree.catalog ?? await readCatalog(tree.root);
  const entries = needs.flatMap(
    ({ id, probe }) => catalog.find((test) => test.id === id) ?? (probe ? probeTest(tree.root, probe, catalog) : [])
  );
  const tests = await readTests(entries, engine.policy);
  return tests.map((test) => ({ ...test, scripts: { ...test.scripts, toRun: [] } }));
}
var goldFolder = ({ folder }, place, commit) => path6.join(folder, `.${place}`, short(commit));
async function planGold(engine, tree, needs, reuse) {
  const commit = tree.origin.revision;
  const tests = await testsOfTree(engine, tree, needs);
  const unfit = /* @__PURE__ */ new Map();
  for (const { id } of needs.filter((need) => !tests.some((test) => test.id === need.id)))
    unfit.set(id, brokenGold(commit, "cannot start", { message: `It has no test ${id}.` }));
  const ready = await readyTests(
    engine,
    tests.map(plainPlan),
    ({ test }, problem) => unfit.set(test.id, brokenGold(commit, "cannot start", problem))
  );
  const folder = goldFolder(engine, "gold", commit);
  const planned = ready.map((plan) => {
    const { scripts, sideFiles } = needs.find(({ id }) => id === plan.test.id);
    const record = { scripts, sideFiles };
    return planRun(
      plan,
      { build: tree, baseline: { kind: "store" }, folder, reuse, record },
      engine
    );
  });
  return { planned, unfit };
}
function againstEarlier(planned, earlier, limits) {
  if (!earlier) return planned;
  return {
    ...planned,
    baseline: { kind: "compare", answers: earlier },
    obligation: { ...planned.obligation, agrees: { with: earlier, limits } }
  };
}

// src/variants/reference.ts
async function examineReferences(engine, questions, attempt2 = 1) {
  const found = /* @__PURE__ */ new Map();
  const refuse = (question, problem) => void found.set(question, { kind: "error", problem });
  for (const [commit, group] of groupBy(questions, ({ reference }) => reference.commit)) {
    const title = short(commit);
    const tried = await engine.builds.withCommit(commit, { title }, async (build) => {
      const needs = new Map(
        group.filter(({ reference }) => !reference.plan).map(({ reference }) => [reference.id, { ...reference, scripts: [], sideFiles: [] }])
      );
      const tests = await testsOfTree(engine, build, [...needs.values()]);
      const ready = await readyTests(engine, tests.map(plainPlan), () => void 0);
      const subjects = /* @__PURE__ */ new Map();
      for (const question of group) {
        const { variant, wholeSeconds } = question;
        const { id, source = build.origin.source } = question.reference;
        const plan = question.reference.plan ?? ready.find(({ test }) => test.id === id);
        if (source !== build.origin.source)
          refuse(question, { message: "The answers were stored from different source code." });
        else if (!plan) refuse(question, { message: "It cannot run this test." });
        else subjects.set({ variant, wholeSeconds, plan, build }, question);
      }
      const examined = await examineCases(engine, [...subjects.keys()], {
        title,
        attempt: attempt2,
        folder: goldFolder(engine, `variants-${attempt2}`, commit),
        reuse: "the folder",
        patience: "reference",
        trusts: () => true
      });
      for (const [subject, evidence] of examined) {
        found.set(subjects.get(subject), evidence);
        if (evidence.kind !== "findings") continue;
        for (const folder of evidence.folders ?? []) await engine.simulator.discard(folder);
      }
    });
    engine.signal.throwIfAborted();
    if ("message" in tried) for (const question of group) refuse(question, tried);
  }
  return found;
}

// src/variants/run-variants.ts
var FEW = { red: 10, attempts: [2, 3] };
async function runVariants(engine, runs, { build, title, folder, referenceOf, baseOf, base }) {
  const { policy, request, simulator } = engine;
  const { site } = request;
  const variants = policy.variants ?? [];
  const cases = runs.flatMap(
    (run) => variants.filter((variant) => !waivedVariant(variant, run.plan, run.row, policy)).map((variant) => {
      const { plan, row, obligation } = run;
      const wholeSeconds = row.seconds * obligation.run.ranks || void 0;
      return { variant, build, run, plan, wholeSeconds, reference: referenceOf(run), old: [] };
    })
  );
  const askReferences = async (some, attempt2) => {
    const asked = some.filter((one) => one.reference !== void 0);
    for (const [one, evidence] of await examineReferences(engine, asked, attempt2))
      one.old.push(evidence);
  };
  const examine = async (some, choices) => {
    const found = await examineCases(engine, some, {
      title,
      attempt: 1,
      folder: path7.join(folder, ".variants"),
      reuse: site.clobber ? "nothing" : "the folder",
      trusts: () => false,
      ...choices
    });
    for (const one of some) one.own = found.get(one);
  };
  const withNewFaults = () => cases.filter((one) => one.own?.kind === "findings" && isRedVariant(judge(one)));
  await askReferences(cases, 1);
  await examine(cases, {
    base,
    // A red result from the cache is confirmed by a new run.
    trusts: (one, findings) => !site.clobber && !isRedVariant(judge({ ...one, own: { kind: "findings", findings } }))
  });
  const mayHaveHung = (one) => faultsOf(judge(one)).some(
    ({ kind, known }) => (kind === "time-out" || kind === "not checked") && !known
  );
  if (!site["submit-only"] && !simulator.hasCollected) {
    await examine(withNewFaults().filter(mayHaveHung), {
      patience: "second try",
      reuse: "the folder"
    });
    for (const attempt2 of FEW.attempts)
      if (withNewFaults().length <= FEW.red) await askReferences(withNewFaults(), attempt2);
    if (baseOf) await askBase(engine, withNewFaults(), baseOf);
  }
  for (const one of site["remove-passed"] ? cases : []) {
    if (isRedVariant(judge(one))) continue;
    for (const spent of one.own?.folders ?? []) await simulator.discard(spent);
  }
  return runs.map((run) => {
    const resultOf = (variant) => waivedVariant(variant, run.plan, run.row, policy) ?? judge(cases.find((one) => one.run === run && one.variant === variant));
    return withVariants(run.row, variants.map(resultOf));
  });
}
function judge({ variant, plan, own, reference, old, onBase }) {
  const held = reference && { commit: reference.commit, attempts: old };
  return judgeVariant(variant, own, { held, onBase, isDeclared: plan.declaration !== void 0 });
}
async function askBase(engine, red, baseOf) {
  const asked = red.flatMap((one) => {
    const reference = baseOf(one.run);
    if (reference && reference.commit !== one.reference?.commit)
      return { one, variant: one.variant, reference };
    one.onBase = "is the reference";
    return [];
  });
  for (const [{ one, reference }, evidence] of await examineReferences(engine, asked))
    one.onBase = { commit: reference.commit, attempts: [evidence] };
}

// src/commands/bisect/attempt.ts
async function attemptCommit(engine, commit, tests, { folder: parentFolder, good }) {
  const { builds, request, signal, listen } = engine;
  const isStoring = tests[0]?.baseline.kind === "store";
  try {
    const build = await builds.buildCommit(commit, { title: short(commit) });
    signal.throwIfAborted();
    if ("message" in build) {
      stopForMachine(commit, await namingFullDisk(build, engine.scratch));
      return build;
    }
    const choices = {
      build,
      folder: path8.join(parentFolder, `${short(commit)}${isStoring ? "-answers" : ""}`),
      reuse: request.site.clobber ? "nothing" : "the folder",
      record: isStoring ? {} : void 0,
      drawsPlots: true
    };
    const planned = tests.map(
      ({ plan, baseline }) => planRun(plan, { ...choices, baseline }, engine)
    );
    let runs = await runPipeline(engine, planned, { title: "Testing" });
    signal.throwIfAborted();
    if (engine.policy.variants && !isStoring) {
      const referenceOf = ({ plan }) => ({ commit: good, id: plan.test.id, plan });
      const rows = await runVariants(engine, runs, {
        ...choices,
        title: short(commit),
        referenceOf
      });
      runs = runs.map((run, at) => ({ ...run, row: rows[at] }));
    }
    for (const { row } of runs) stopForMachine(commit, row);
    const reused = runs.filter(({ row }) => row.reused).length;
    if (reused > 0)
      listen({ kind: "note", text: `Reused earlier runs for ${reused} of the tests.` });
    return runs;
  } finally {
    await builds.release(commit);
  }
}
function stopForMachine(commit, { fault: fault2, message, remedy, log }) {
  if (fault2 !== "machine") return;
  throw new ExpectedError(`${short(commit)} could not be tried. ${message}`, remedy, {
    fault: fault2,
    log
  });
}

// src/commands/bisect/search.ts
async function searchCommits(commits, goodEnd, attempt2) {
  const marks = /* @__PURE__ */ new Map([[goodEnd, "good"]]);
  let suspects = new Map(commits.map((commit2) => [commit2.hash, commit2]));
  for (let next; next = mostTelling(suspects, marks); ) {
    const mark = await attempt2(next, suspects.size);
    marks.set(next, mark);
    if (mark === "skipped") continue;
    const below = ancestry(next, suspects);
    suspects = new Map([...suspects].filter(([hash]) => below.has(hash) === (mark === "bad")));
  }
  if (suspects.size > 1) return { kind: "hidden", suspects: [...suspects.keys()] };
  const [commit] = [...suspects.values()];
  for (const parent of commit.parents) {
    if (!marks.has(parent)) marks.set(parent, await attempt2(parent, 1));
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

// src/commands/bisect/bisector.ts
var rowsOf = (runs) => runs.map(({ row }) => row);
var told = ({ id, outcome, message }) => `${id} ${outcome}${message ? `: ${message}` : "."}`;
var Bisector = class {
  /** `folder` gets a folder of runs for each commit that is tried. */
  constructor(engine, ends, folder) {
    this.engine = engine;
    this.ends = ends;
    this.folder = folder;
    this.history = requireHistory(engine.checkout);
  }
  engine;
  ends;
  folder;
  /** The outcomes at the bad end, once it has been tried. */
  rowsAtBadEnd = [];
  history;
  steps = [];
  redRows = /* @__PURE__ */ new Map();
  tests = [];
  /** Any error is returned as the bisection's `problem`. */
  async bisect(chooseTests) {
    const ending = await this.search(chooseTests).catch((error) => ({
      problem: this.engine.signal.aborted ? { message: "The bisection was cancelled.", remedy: "Start it again to resume." } : problemOf(error)
    }));
    const tests = this.tests.map(({ plan }) => plan.test.id);
    return { ...this.ends, tests, steps: this.steps, ...ending };
  }
  /** The tests with the answers that the good end gives. Those that it cannot run are left out. */
  async withGoodAnswers(ready) {
    this.tests = ready.map((plan) => ({ plan, baseline: { kind: "store" } }));
    const runs = await this.attemptEnd("good", "Generating answers from");
    this.keepGood(rowsOf(runs));
    return runs.flatMap(({ plan, evidence }) => {
      const answers = evidence?.kind === "run" && evidence.answers;
      return answers ? { plan, baseline: { kind: "compare", answers, isNamed: true } } : [];
    });
  }
  async search(chooseTests) {
    const { good, bad } = this.ends;
    this.tests = await chooseTests();
    this.rowsAtBadEnd = rowsOf(await this.attemptEnd("bad"));
    await this.judge(bad, this.rowsAtBadEnd);
    this.keepOnly(this.rowsAtBadEnd, (row) => this.isBad(row), {
      message: `No test fails at the bad revision ${short(bad)}.`,
      remedy: "Check the revisions, and that the tests and the strictness are those of the red run."
    });
    const rows = rowsOf(await this.attemptEnd("good"));
    await this.judge(good, rows.some(isGoodStep) ? rows.filter(isGoodStep) : rows);
    this.keepGood(rows);
    const commits = await this.history.commitsBetween(good, bad);
    return this.describe(
      await searchCommits(commits, good, async (commit, suspects) => {
        this.note(
          suspects > 1 ? `${suspects} commits remain. Trying ${short(commit)}.` : `Trying ${short(commit)}, a parent of the last candidate.`
        );
        const runs = await this.attempt(commit);
        return this.judge(commit, "message" in runs ? runs : rowsOf(runs));
      })
    );
  }
  attempt(commit) {
    return attemptCommit(this.engine, commit, this.tests, { ...this.ends, folder: this.folder });
  }
  async attemptEnd(end, doing = "Verifying") {
    const commit = this.ends[end];
    this.note(`${doing} the ${end} revision ${short(commit)}.`);
    const rows = await this.attempt(commit);
    if (Array.isArray(rows)) return rows;
    throw new ExpectedError(
      `The ${end} revision ${short(commit)} does not build. ${rows.message}`,
      rows.fault === "change" ? "Choose one that builds." : rows.remedy,
      { log: rows.log }
    );
  }
  keepGood(rows) {
    const { good } = this.ends;
    for (const row of rows.some(isGoodStep) ? rows.filter((one) => !isGoodStep(one)) : [])
      this.note(`Left out, as it does not pass at the good revision either: ${told(row)}`);
    this.keepOnly(rows, isGoodStep, {
      message: `The tests do not pass at the good revision ${short(good)}.`,
      remedy: "The bug is older or is in the tests' own files, or their results change from run to run."
    });
  }
  keepOnly(rows, isKept, { message, remedy }) {
    const kept = rows.filter(isKept).map(({ id }) => id);
    if (kept.length === 0)
      throw new ExpectedError(message, remedy, { log: rows.map(told).join("\n") });
    this.tests = this.tests.filter(({ plan }) => kept.includes(plan.test.id));
  }
  isBad(row) {
    return isBadStep(
      row,
      this.rowsAtBadEnd.find(({ id }) => id === row.id)
    );
  }
  async judge(commit, rows) {
    let mark = "skipped";
    let message;
    if ("message" in rows) {
      message = rows.message;
    } else {
      const red = rows.filter((row) => this.isBad(row));
      const telling = red[0] ?? rows.find((row) => !isGoodStep(row));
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
        const isFollowed = (row) => this.tests.some(({ plan }) => plan.test.id === row.id);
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
          `${short(finding.commit)} is bad, though a later commit is good: the bug was fixed there, but that fix is not in ${short(this.ends.bad)}.`,
          `Merge that fix, or bisect from a good revision before ${short(finding.commit)}.`
        );
    }
  }
  async named(commit) {
    return { commit, subject: await this.history.subjectOf(commit) };
  }
  note(text) {
    this.engine.listen({ kind: "note", text });
  }
};

// src/commands/gold/named-answers.ts
import path9 from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";
async function againstNamedAnswers(engine, head, mode) {
  const { root, history, revision } = engine.checkout;
  const named = await openNamedAnswers(engine);
  const merged = await history?.lastMerged(revision) ?? revision;
  const mayDeclare = mode === "compare" && history && await exists(path9.join(root, CHANGES_FOLDER));
  const change = mayDeclare && await readChange(engine, head, { base: merged, merged });
  return {
    mode,
    gold: { name: named.name, revision: named.manifest.revision },
    database: mode === "noise" ? named.folder : void 0,
    change: { head, bases: [], declarations: change ? change.declarations : /* @__PURE__ */ new Map() },
    of: (tests) => namedBaselines(named, tests, mode),
    baseOf: ({ obligation: { origin, agrees } }) => {
      const stored = agrees?.with.origin;
      const parts = ({ settings, toolchain, ranks }) => [settings, toolchain, ranks];
      const isBase = stored && [revision, merged].includes(stored.revision) && isDeepStrictEqual2(parts(stored), parts(origin)) && (stored.source !== origin.source || stored.inputs !== origin.inputs);
      return { kind: isBase ? "green" : "unknown" };
    }
  };
}
async function namedBaselines(named, tests, kind) {
  const baselines = /* @__PURE__ */ new Map();
  for (const { test } of tests) baselines.set(test.id, await namedBaseline(named, test.id, kind));
  return baselines;
}
async function openNamedAnswers({ request, listen }) {
  const { name, folder } = namedDatabase(request);
  const manifest = await readManifest(folder);
  listen({ kind: "note", text: `Answers: ${folder}, stored from ${short(manifest.revision)}.` });
  return { name, folder, manifest };
}
async function namedBaseline({ folder, manifest: { tests, cannotRun } }, id, kind) {
  const entry = Object.hasOwn(tests, id) ? tests[id] : void 0;
  if (!entry) {
    const message = `The answers in ${folder} do not hold this test.`;
    const remedy = "Store it from a good revision with --answer-store; the other answers are kept.";
    const problem = { message, fault: "settings", remedy };
    return { kind: "missing", problem, cannotRun: cannotRun?.[id] };
  }
  const file = await orProblem(verifiedAnswers(folder, id, entry));
  if (typeof file !== "string") return { kind: "missing", problem: file };
  return { kind, answers: { ...entry, id, file, from: folder }, isNamed: true };
}
function checkOrigins({ listen }, { obligation }) {
  const { id, origin, agrees } = obligation;
  if (!agrees) return;
  const stored = agrees.with.origin;
  const isNoise = agrees.limits === "noise";
  const isKnown = hasKnownSource(origin) && hasKnownSource(stored);
  const other = [
    isKnown && stored.source !== origin.source && "source",
    stored.inputs !== origin.inputs && "inputs"
  ].find(Boolean);
  if (isNoise && other) {
    throw new UsageError(
      `The answers for ${id} were made from other ${other}, at ${short(stored.revision)}. A real change would be stored as noise.`,
      "Check out that revision, and change only the build: with --make-settings, or in ~/.enzo/Make.mach.NAME."
    );
  }
  const toolchain = changedParts(stored.toolchain, origin.toolchain);
  const warnings = [
    isNoise && !isKnown && "enzo-test did not build both executables, so it cannot tell that they have the same source. If they do not, a real change is stored as noise.",
    toolchain.length > 0 && `The answers were made with another toolchain (${toolchain.join("; ")}).`,
    stored.inputs !== origin.inputs && `The answers for ${id} were made from different input files.`,
    stored.ranks !== origin.ranks && `The answers were made on ${stored.ranks} ranks for tests that now ran on ${origin.ranks}.`
  ];
  for (const text of warnings) if (text) listen({ kind: "warning", text });
}

export {
  isBadStep,
  mayBeBlamed,
  isOnlyWeakened,
  blame,
  cacheName,
  traceMemory,
  VariantRuns,
  METHODS,
  isMissing,
  unbuildableGold,
  judgeGold,
  noteOnPrevious,
  needOf,
  testsOfTree,
  goldFolder,
  planGold,
  againstEarlier,
  examineReferences,
  runVariants,
  Bisector,
  againstNamedAnswers,
  namedBaselines,
  openNamedAnswers,
  checkOrigins
};
