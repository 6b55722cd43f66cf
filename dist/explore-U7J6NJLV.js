import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXPLORE_OPTIONS
} from "./chunk-46GO3R4X.js";
import {
  LineCounter,
  baseOfChange,
  builtChanges,
  isFortran,
  locateChanges,
  nesting,
  opensBlock,
  parseSource,
  repeatInParallel,
  withoutComments
} from "./chunk-7BBDJ5UX.js";
import "./chunk-RHDVZ2XA.js";
import {
  Collector,
  planRun,
  readyTests,
  runAndJudge,
  unreadTest,
  withCheckout,
  withSession
} from "./chunk-SBBALAYO.js";
import "./chunk-QQ3LCPXI.js";
import "./chunk-TRMKAETW.js";
import {
  judgeSecondRun
} from "./chunk-TLCEXCU7.js";
import "./chunk-VIUXRONH.js";
import "./chunk-BSGU5Z2R.js";
import {
  describeFinding,
  outcomeOf,
  repeatability
} from "./chunk-7MV62O2R.js";
import "./chunk-LOXNPJYV.js";
import "./chunk-MQFANYWF.js";
import "./chunk-KOJE3DQK.js";
import "./chunk-BX64K6PK.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-W75OXT6J.js";
import "./chunk-56XML6E7.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-62AYHMXS.js";
import "./chunk-JNRW7CIN.js";
import "./chunk-P7L62ND6.js";
import "./chunk-ELHIO44Z.js";
import {
  EXIT,
  say,
  whileWatched
} from "./chunk-VTT3RS57.js";
import {
  PROBES_FILE,
  parseProbes,
  probeTest,
  probesText,
  readCatalog
} from "./chunk-3HANR6XS.js";
import "./chunk-LIVSRJII.js";
import {
  namesOf
} from "./chunk-VMYFJPA4.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  TYPED_FILE_LIMIT,
  decodeText,
  groupBy,
  keyOf,
  numberOf,
  parameterText,
  plainPlan,
  probeId,
  readSkips,
  readTypedText,
  requestOf,
  selectTests,
  skipOf,
  valueOf,
  withOverrides
} from "./chunk-E3CQJ2YX.js";
import {
  readOptions
} from "./chunk-IDQ7OENW.js";
import {
  indented,
  oneLine,
  plural,
  printable
} from "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import {
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  short
} from "./chunk-KCLYKSQO.js";
import "./chunk-TECANJYE.js";
import {
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-S7ZBAQ4H.js";
import {
  readRecord,
  remove,
  unlessMissing,
  writeAtomically,
  writeJson
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  _enum,
  array,
  number,
  object,
  orProblem,
  record,
  string,
  tuple
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/explore.ts
import path7 from "node:path";

// src/commands/explore/explore.ts
import path6 from "node:path";

// src/commands/explore/aim.ts
async function aimOf(engine, build, counter) {
  if (!engine.checkout.history) return void 0;
  const base = await baseOfChange(engine);
  const changes = await builtChanges(engine, base, build);
  if (changes.length === 0) {
    const text = `No source has changed since ${short(base)}, so the search is for any line that the smoke suite misses.`;
    engine.listen({ kind: "note", text });
    return void 0;
  }
  const located = await locateChanges(engine.builds.builder, changes, counter);
  let unreachable = 0;
  const lines = {};
  for (const [file, places] of located) {
    for (const { counters = [], usedAt } of places) {
      const [where, some] = Object.entries(usedAt ?? {})[0] ?? [file, counters];
      if (some.length > 0) (lines[where] ??= []).push(...some.slice(-1));
      else unreachable++;
    }
  }
  if (Object.keys(lines).length === 0) {
    throw new UsageError(
      `No line that has changed since ${short(base)} can be executed with these settings.`,
      "Build with settings that compile the change, or search all of Enzo with --everywhere."
    );
  }
  engine.listen({
    kind: "note",
    text: `Aiming at the lines that have changed since ${short(base)}.`
  });
  return { lines, unreachable };
}

// src/commands/explore/candidate-runner.ts
import { mkdtemp } from "node:fs/promises";
import path from "node:path";
var CandidateRunner = class {
  constructor(engine, build, catalog) {
    this.engine = engine;
    this.build = build;
    this.catalog = catalog;
  }
  engine;
  build;
  catalog;
  count = 0;
  /** Each gets an id of its own, and so a folder of its own. */
  testOf(candidate) {
    const probe = { ...candidate, name: `candidate-${this.count++}`, reaches: [] };
    return probeTest(this.engine.checkout.root, probe, this.catalog);
  }
  async ready(test) {
    return (await readyTests(this.engine, [plainPlan(unreadTest(test))]))[0];
  }
  /** Undefined if the ordinary executable gives finite outputs, and the same bits under other conditions. */
  async faultOf(plan) {
    const { executor, scratch } = this.engine;
    const folder = await mkdtemp(path.join(scratch, "trial-"));
    const planned = planRun(
      plan,
      { build: this.build, baseline: { kind: "store" }, folder, record: {}, reuse: "nothing" },
      this.engine
    );
    function* steps() {
      const { finding: finding2, evidence } = yield* runAndJudge(planned);
      if (!evidence?.answers) return finding2;
      const { deviation } = yield* repeatability(planned.obligation, evidence.answers, folder);
      return deviation && judgeSecondRun("repeat", deviation, false);
    }
    const [finding] = (await executor.follow([planned], steps, {})).values();
    await remove(folder);
    const message = finding && (describeFinding(finding).message ?? outcomeOf(finding));
    return message === void 0 ? void 0 : { kind: finding?.kind === "failed" ? "not finite" : "does not repeat", message };
  }
};

// src/commands/explore/candidates.ts
import path2 from "node:path";

// src/coverage/source/calls.ts
function callsIn({ text }) {
  const code = text.replace(/"(?:\\.|[^"\\])*"/g, '""').replace(/\bP?FORTRAN_NAME\s*\(\s*(\w+)\s*\)/g, "$1");
  return [...code.matchAll(/(\w+)\s*\(|\b(?:new|call)\s+(\w+)\s*;?$/gi)].map((match) => ({
    name: calledName(match[1] ?? match[2]),
    arguments: argumentsFrom(code, match.index + match[0].length)
  }));
}
function calledName(compiled) {
  return (/(\w+?)_?(?:\(|<|$)/.exec(compiled)?.[1] ?? compiled).toLowerCase();
}
function argumentsFrom(code, start) {
  const found = [];
  for (let [at, from, depth] = [start, start, 0]; at < code.length && depth >= 0; at++) {
    if ("([".includes(code[at])) depth++;
    if (")]".includes(code[at])) depth--;
    if (depth >= 0 && (depth > 0 || code[at] !== ",")) continue;
    found.push(code.slice(from, at).trim());
    from = at + 1;
  }
  return found;
}

// src/coverage/source/guards.ts
var IF = /^[}\s]*(?:\d+\s+)?(?:else\s*)?if\s*\(/i;
var ELSE = /^[}\s]*else[\s{]*$/i;
var EXIT2 = /\b(return|continue;|cycle|go\s*to|ENZO_V?FAIL|my_exit)/i;
var LONGEST_EXIT_BLOCK = 3;
var negated = (terms) => terms.map(({ parameter, holds, fails }) => ({ parameter, holds: fails, fails: holds }));
function guardsOf(file, { statements }, conditions) {
  const guards = [];
  const add = (test, opener, terms, isInline = false) => {
    if (terms.length > 0) guards.push({ file, test, opener, terms, isInline });
  };
  const ifs = [];
  const switches = [];
  let depth = 0;
  for (const [index, statement] of statements.entries()) {
    const { text } = statement;
    const level = Math.max(
      0,
      /^}/.test(text) || isFortran(file) && /^else/i.test(text) ? depth - 1 : depth
    );
    depth = Math.max(0, depth + blocksOpened(file, text));
    const label = /^case\s+(-?\w+)\s*:/.exec(text)?.[1];
    const subject = switches[level - 1];
    if (/^switch\b/.test(text)) switches[level] = statement;
    else if (label && subject)
      add(subject, statement, conditions.termsOf(file, `${conditionOf(subject)} == ${label}`));
    else if (ELSE.test(text) && ifs[level])
      add(ifs[level].test, statement, negated(ifs[level].terms));
    else if (IF.test(text)) {
      const terms = conditions.termsOf(file, conditionOf(statement));
      const isInline = !opensBlock(statement);
      ifs[level] = { test: statement, terms };
      add(statement, statement, terms, isInline);
      const length = /(\{|then)$/i.test(text) ? LONGEST_EXIT_BLOCK : 1;
      const block = isInline ? [statement] : statements.slice(index + 1, index + 1 + length);
      const exit = block.find((one) => EXIT2.test(one.text));
      if (exit) add(statement, exit, negated(terms));
    }
  }
  return guards;
}
var conditionOf = (statement) => callsIn(statement)[0]?.arguments[0] ?? "";
function blocksOpened(file, text) {
  if (!isFortran(file)) return nesting(text, "{", "}");
  return /^(\d+\s+)?if\b.*\bthen$/i.test(text) ? 1 : /^(\d+\s+)?end\s*if/i.test(text) ? -1 : 0;
}

// src/commands/explore/frontier.ts
var anyIn = (set, { from, to }) => set.subarray(from, to).includes(1);
function frontierOf(map, executed, wanted) {
  const seen = /* @__PURE__ */ new Map();
  const look = ({ from, to }) => {
    let own = 0;
    const callees = [];
    for (let index = from; index < to; index++) {
      if (wanted[index] && !executed[index]) own++;
      callees.push(...map.calledAt(index).filter((callee) => !anyIn(executed, callee)));
    }
    return { own, callees };
  };
  return map.guards.flatMap((guard) => {
    if (!anyIn(executed, guard.asked)) return [];
    const { from, to } = guard.guarded;
    const next = guard.isInline ? -1 : executed.subarray(from, to).indexOf(1);
    const gap = look({ from, to: next < 0 ? to : from + next });
    let worth = gap.own;
    const functions = new Set(gap.callees);
    for (const callee of functions) {
      if (!seen.has(callee)) seen.set(callee, look(callee));
      worth += seen.get(callee).own;
      for (const further of seen.get(callee).callees) functions.add(further);
    }
    return worth > 0 ? { guard, worth } : [];
  });
}

// src/commands/explore/candidates.ts
var MOST_SETTINGS = 8;
var MOST_CYCLES = 30;
var SMALL_GRID = [Infinity, 32, 16];
var LINES_TO_REFUSAL = 8;
var Candidates = class {
  constructor(map, problems, random, attempts) {
    this.map = map;
    this.problems = problems;
    this.random = random;
    this.attempts = attempts;
    const uses = map.guards.flatMap((guard) => guard.terms.map((term) => ({ guard, term })));
    this.guardsOf = groupBy(uses, ({ term }) => term.parameter);
  }
  map;
  problems;
  random;
  attempts;
  /** The guards that name each parameter. */
  guardsOf;
  /** Sets the parameters that a guard tests, in a run that reaches it. After a miss it may add a second switch. */
  guided(frontier, parents) {
    const { random, attempts } = this;
    const tries = ({ key }) => attempts[key] ?? 0;
    const guard = random.pick(
      frontier,
      (one) => one.worth ** 0.9 / (1 + tries(one.guard)) ** 2
    )?.guard;
    if (!guard) return void 0;
    const isFirst = tries(guard) === 0;
    attempts[guard.key] = tries(guard) + 1;
    const parent = this.quickOne(parents.filter(({ executed }) => anyIn(executed, guard.asked)));
    const terms = guard.terms.filter(
      () => isFirst || guard.terms.length === 1 || random.chance(0.7)
    );
    const partner = !isFirst && terms[0] && random.chance(0.4) ? this.partnersOf(terms[0]) : [];
    return parent && this.withTerms(parent.candidate, [...partner, ...terms]);
  }
  /** Changes a run at random, without aiming at a guard: a switch, its length, its ranks, or its problem. */
  blind(parents) {
    const { random } = this;
    const parent = this.quickOne(parents)?.candidate;
    if (!parent) return void 0;
    if (random.chance(0.1)) return { ...parent, ranks: 2 };
    if (random.chance(0.1)) return { ...parent, cycles: Math.min(parent.cycles * 4, MOST_CYCLES) };
    if (random.chance(0.5)) {
      const probes = parents.filter(({ candidate }) => Object.keys(candidate.set).length > 0);
      const settings = Object.entries(random.pick(probes.slice(-30))?.candidate.set ?? {});
      const own = settings.filter(([name]) => name !== "TopGridDimensions");
      return this.withSettings(parent, Object.fromEntries(own));
    }
    const parameter = random.pick(this.map.parameters.all.filter(({ isInteger }) => isInteger));
    const term = parameter && random.pick(this.guardsOf.get(parameter) ?? [])?.term;
    return parameter && this.withTerms(parent, [term ?? { parameter, holds: [1], fails: [] }]);
  }
  /** Avoids Enzo's error at `file:line` by negating the condition before it, or setting what it names. */
  repaired(candidate, place, message) {
    const [file = "", line] = place.split(":");
    const near = this.map.guards.filter(
      (guard) => path2.basename(guard.file) === path2.basename(file) && guard.test === guard.opener && guard.test.first <= Number(line) && Number(line) <= guard.test.last + LINES_TO_REFUSAL
    );
    const words = new Set(message.split(/\W+/));
    const named = this.map.parameters.all.filter(({ name }) => words.has(name)).map((parameter) => ({ parameter, holds: [1, 2], fails: [] }));
    const isFree = ({ parameter }) => !(parameter.name in candidate.set);
    const asked = negated(near.at(-1)?.terms ?? []).filter(isFree);
    const term = this.random.pick(asked.length > 0 ? asked : named.filter(isFree));
    return term && this.withTerms(candidate, [term]);
  }
  /** The same on a coarser grid of the same shape, if it is large. */
  shrunk(candidate) {
    const text = this.textOf(candidate);
    const rank = numberOf(text, "TopGridRank");
    const cells = (valueOf(text, "TopGridDimensions") ?? "").split(/\s+/).slice(0, rank).map(Number);
    let small = cells;
    while (Math.max(...small) > SMALL_GRID[rank - 1] && small.every((one) => one >= 8))
      small = small.map((one) => Math.round(one / 2));
    if (small === cells) return void 0;
    return { ...candidate, set: { ...candidate.set, TopGridDimensions: small.join(" ") } };
  }
  /** The other terms of some condition that names the same parameter. */
  partnersOf({ parameter }) {
    const shared = this.guardsOf.get(parameter).filter(({ guard }) => guard.terms.length > 1);
    const terms = this.random.pick(shared)?.guard.terms ?? [];
    return terms.filter((term) => term.parameter !== parameter);
  }
  quickOne(parents) {
    return this.random.pick(
      parents,
      ({ seconds, candidate: { set, ranks } }) => 1 / (Math.ceil(2 * seconds + 0.01) * ranks) ** 2 / (2 + Object.keys(set).length)
    );
  }
  withTerms(candidate, terms) {
    const settings = [...groupBy(terms, ({ parameter }) => parameter)].flatMap(
      ([parameter, own]) => {
        const value = this.random.pick(own.flatMap(({ holds }) => holds));
        const count = parameter.count <= 3 ? parameter.count : 1;
        return value === void 0 ? [] : [[parameter.name, Array(count).fill(value).join(" ")]];
      }
    );
    return this.withSettings(candidate, Object.fromEntries(settings));
  }
  withSettings(candidate, settings) {
    const text = this.textOf(candidate);
    const changes = Object.entries(settings).filter(
      ([name, value]) => valueOf(text, name) !== value
    );
    const set = { ...candidate.set, ...Object.fromEntries(changes) };
    const fits = changes.length > 0 && Object.keys(set).length <= MOST_SETTINGS;
    return fits ? { ...candidate, set } : void 0;
  }
  textOf({ problem, set }) {
    return withOverrides(this.problems.get(problem), set);
  }
};

// src/commands/explore/reduce.ts
import path3 from "node:path";
var OVERHEAD_SECONDS = 0.3;
var MOST_FILES_NAMED = 4;
var LONGEST_NAME = 100;
function reduce(runs, wanted) {
  const open = wanted.slice();
  const indices = [...wanted.keys()].filter((index) => wanted[index]);
  let left = runs.map((run) => ({ run, lines: indices.filter((index) => run.executed[index]) }));
  const merit = ({ run, lines }) => lines.length / (run.seconds * run.candidate.ranks + OVERHEAD_SECONDS);
  const chosen = [];
  for (; ; ) {
    left = left.map(({ run, lines }) => ({ run, lines: lines.filter((index) => open[index]) })).filter(({ lines }) => lines.length > 0);
    if (left.length === 0) break;
    const best = left.reduce((one, other) => merit(other) > merit(one) ? other : one);
    for (const index of best.lines) open[index] = 0;
    chosen.push(best);
  }
  for (const one of [...chosen]) {
    const others = chosen.filter((other) => other !== one);
    const isSpare = (index) => !one.run.executed[index] || others.some(({ run }) => run.executed[index]);
    if (indices.every(isSpare)) chosen.splice(chosen.indexOf(one), 1);
  }
  return chosen;
}
function asProbes(chosen, map, taken) {
  const names = new Set(taken.map((name) => name.toLowerCase()));
  const probes = chosen.map(({ run: { candidate }, lines }) => {
    let name = nameOf(candidate);
    for (let copy = 2; names.has(name.toLowerCase()); copy++) name = `${nameOf(candidate)}.${copy}`;
    names.add(name.toLowerCase());
    return { ...candidate, name, reaches: map.filesOf(lines).slice(0, MOST_FILES_NAMED) };
  });
  return probes.sort((a, b) => a.name < b.name ? -1 : 1);
}
function nameOf({ problem, set, cycles }) {
  const [name, value] = Object.entries(set).at(-1) ?? ["cycles", String(cycles)];
  const words = [path3.posix.basename(problem, ".enzo"), name, value.split(" ")[0]];
  return words.join("-").replace(/^\W|[^\w.+-]/g, "_").slice(0, LONGEST_NAME);
}

// src/commands/explore/run-search.ts
var REPORT_SECONDS = 20;
async function runSearch({ simulator, signal, listen }, search, budget) {
  const { state, stateFile, all, minutes } = budget;
  const [began, earlier] = [performance.now(), state.seconds];
  const elapsed = () => (performance.now() - began) / 1e3;
  if (state.tried.length > 0)
    listen({ kind: "note", text: `Resuming after ${state.tried.length} earlier candidates.` });
  const steps = Math.ceil(60 * minutes / REPORT_SECONDS);
  listen({ kind: "phase", title: "Searching", steps, work: steps });
  let [reached, reported] = [0, 0];
  const account = async () => {
    reached = search.reached();
    state.seconds = Math.round(earlier + elapsed());
    if (reached > (state.curve.at(-1)?.[1] ?? 0)) state.curve.push([state.seconds, reached]);
    if (elapsed() < reported + REPORT_SECONDS) return;
    reported += REPORT_SECONDS;
    listen({ kind: "progress", name: "", work: 1 });
    const left = search.testsLeft > 0 ? `; ${search.testsLeft} smoke tests still need their coverage measured` : "";
    const text = `${(elapsed() / 60).toFixed(1)} of ${minutes} min: ${reached} of ${all} lines, ${search.kept.length} of ${state.tried.length} candidates kept${left}.`;
    listen({ kind: "note", text });
    await writeJson(stateFile, state);
  };
  const running = /* @__PURE__ */ new Set();
  try {
    await repeatInParallel(simulator.slots, async () => {
      if (reached === all || elapsed() >= 60 * minutes) return false;
      const step = search.step();
      running.add(step);
      const didWork = await step.finally(() => running.delete(step));
      await account();
      return didWork || (await Promise.all(running)).includes(true);
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await writeJson(stateFile, state);
  }
}

// src/commands/explore/search.ts
import path4 from "node:path";

// src/judge/results/exploration.ts
var candidateSchema = object({
  problem: string(),
  set: record(string(), string()),
  cycles: number(),
  ranks: number()
});
var droppedCandidateSchema = object({
  kind: _enum(["crash", "refusal", "not finite", "does not repeat"]),
  message: string(),
  /** The candidate with the fewest settings that met it. */
  candidate: candidateSchema,
  times: number()
});

// src/commands/explore/state.ts
var stateSchema = object({
  /** Of the build and the lines that are wanted. */
  key: string(),
  /** How long all searches under this key have taken. */
  seconds: number(),
  /** The number of wanted lines that were reached, at each time that it grew. */
  curve: array(tuple([number(), number()])),
  mishaps: record(string(), droppedCandidateSchema),
  /** The candidates that finish, repeat and added lines. */
  kept: array(candidateSchema),
  attempts: record(string(), number()),
  tried: array(string())
});
async function readSearchState(file, key) {
  const saved = await readRecord(file, stateSchema);
  if (saved?.key === key) return saved;
  return { key, seconds: 0, curve: [], mishaps: {}, kept: [], attempts: {}, tried: [] };
}
function noteDropped(state, cause, met) {
  const key = `${met.kind}: ${cause}`;
  const known = state.mishaps[key];
  const size = ({ candidate }) => Object.keys(candidate.set).length;
  const simplest = known && size(known) <= size(met) ? known : met;
  state.mishaps[key] = { ...simplest, times: (known?.times ?? 0) + 1 };
}

// src/commands/explore/search.ts
var CANDIDATE_SECONDS = 5;
var SLOW_SECONDS = 0.5;
var GUIDED_SHARE = 0.8;
var MOST_PROPOSALS = 500;
var FRUITLESS_PER_GUARD = 15;
var candidateOf = ({ smoke, home, parameterFile, keys }) => ({
  problem: `${home}/${parameterFile}`,
  set: smoke?.probe?.set ?? {},
  cycles: smoke.cycles,
  ranks: keys.nprocs
});
var Search = class {
  constructor(parts, tests) {
    this.parts = parts;
    this.tests = tests;
    this.known = new Uint8Array(parts.map.size);
    this.executed = new Uint8Array(parts.map.size);
    this.resumed = [...parts.state.kept];
    this.tried = new Set(parts.state.tried);
  }
  parts;
  tests;
  /** The candidates that finish, repeat, and added wanted lines. */
  kept = [];
  /** What the smoke suite executes already, and those of its tests that added wanted lines. */
  known;
  reachedBy = [];
  executed;
  parents = [];
  waiting = [];
  resumed;
  tried;
  frontier;
  fruitless = 0;
  get testsLeft() {
    return this.tests.likely.length + this.tests.others.length;
  }
  /** How many of the wanted lines a set holds. By default, the set of all that ran. */
  reached(lines = this.executed) {
    return this.parts.wanted.reduce((sum, flag, index) => sum + (flag & lines[index]), 0);
  }
  /** Returns false if there is nothing to try, at least until another step ends. */
  async step() {
    const { isAimed, random } = this.parts;
    const isUrgent = isAimed && this.open().length > 0 && random.chance(0.5);
    const likely = this.tests.likely.shift();
    const test = likely ?? (!isUrgent && this.tests.others.shift());
    if (test) await this.countTest(test, { mayShrink: isAimed && !likely });
    else {
      const resumed = this.resumed.shift();
      const candidate = resumed ?? this.next();
      if (!candidate) return this.testsLeft > 0;
      await this.tryCandidate(candidate, resumed !== void 0);
    }
    return true;
  }
  open() {
    return this.frontier ??= frontierOf(this.parts.map, this.executed, this.parts.wanted);
  }
  next() {
    const { candidates, random, map } = this.parts;
    if (this.waiting.length > 0) return this.waiting.shift();
    if (this.fruitless++ > FRUITLESS_PER_GUARD * map.guards.length) return void 0;
    for (let proposal = 0; proposal < MOST_PROPOSALS; proposal++) {
      const candidate = this.open().length > 0 && random.chance(GUIDED_SHARE) ? candidates.guided(this.open(), this.parents) : candidates.blind(this.parents);
      if (candidate && this.isNew(candidate)) return candidate;
    }
    return void 0;
  }
  async countTest(test, { mayShrink }) {
    const { trials, counter, candidates, isAimed, map } = this.parts;
    const candidate = candidateOf(test);
    const small = candidates.shrunk({ ...candidate, ranks: 1 });
    if (mayShrink && small) return this.tryCandidate(small, false, true);
    const plan = await trials.ready(test);
    const seconds = isAimed ? CANDIDATE_SECONDS : plan && 60 * test.keys.max_time_minutes;
    const counts = plan && await counter.countTest(plan, { seconds });
    if (!counts) return;
    if (small && counts.seconds > SLOW_SECONDS) this.waiting.push(small);
    if (!("lines" in counts)) return;
    const executed = map.setOf(counts.lines);
    const before = this.reached(this.known);
    executed.forEach((flag, index) => this.known[index] |= flag);
    if (this.reached(this.known) > before) this.reachedBy.push(test.id);
    this.addParent({ candidate, executed, seconds: counts.seconds });
  }
  async tryCandidate(candidate, isResumed, isSeed = false) {
    const { trials, counter, map, wanted, state } = this.parts;
    const plan = await trials.ready(trials.testOf(candidate));
    if (!plan) return;
    const isParent = isSeed || Object.keys(candidate.set).join() === "TopGridDimensions";
    const isWorthKeeping = ({ lines }) => isParent || this.adds(map.setOf(lines));
    const counts = await counter.countTest(plan, { seconds: CANDIDATE_SECONDS, isWorthKeeping });
    if (!("lines" in counts)) return this.learnFrom(candidate, counts);
    if (!isWorthKeeping(counts)) return;
    const run = { candidate, executed: map.setOf(counts.lines), seconds: counts.seconds };
    if (this.adds(run.executed, wanted)) {
      const fault = isResumed ? void 0 : await trials.faultOf(plan);
      if (fault) return noteDropped(state, lastSetting(candidate), { ...fault, candidate });
      this.kept.push(run);
      if (!isResumed) state.kept.push(candidate);
    }
    this.addParent(run);
  }
  /** Enzo's error message often tells which other switch is needed. */
  learnFrom(candidate, { ending }) {
    const { state, candidates } = this.parts;
    if (ending.kind !== "crashed") return;
    const {
      signal,
      frames: [top],
      lastWords: words = "",
      problem: { message }
    } = ending;
    const place = top?.line && !top.function ? `${path4.posix.basename(top.file ?? "")}:${top.line}` : void 0;
    const kind = signal && !place ? "crash" : "refusal";
    noteDropped(state, place ?? lastSetting(candidate), { kind, message, candidate });
    const repaired = place && candidates.repaired(candidate, place, words);
    if (repaired && this.isNew(repaired)) this.waiting.push(repaired);
  }
  /** True only the first time that it is asked of a candidate. */
  isNew(candidate) {
    const key = digestOfValue(candidate).slice(0, 12);
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    this.parts.state.tried.push(key);
    return true;
  }
  adds(lines, among) {
    return lines.some((flag, index) => flag && !this.executed[index] && (among?.[index] ?? true));
  }
  addParent(run) {
    if (this.adds(run.executed)) [this.frontier, this.fruitless] = [void 0, 0];
    run.executed.forEach((flag, index) => this.executed[index] |= flag);
    this.parents.push(run);
  }
};
var lastSetting = ({ set, problem }) => Object.entries(set).at(-1)?.join(" = ") ?? problem;

// node_modules/pure-rand/lib/esm/distribution/uniformFloat64.js
var scale26 = 14901161193847656e-24;
var scale53 = 11102230246251565e-32;
var mask1 = 67108863;
var mask2 = 134217727;
function uniformFloat64(rng) {
  const value1 = rng.next() & mask1;
  const value2 = rng.next() & mask2;
  return value1 * scale26 + value2 * scale53;
}

// node_modules/pure-rand/lib/esm/generator/mersenne.js
var N = 624;
var M = 397;
var A = 2567483615;
var F = 1812433253;
var U = 11;
var S = 7;
var B = 2636928640;
var T = 15;
var C = 4022730752;
var L = 18;
var MASK_LOWER = 2147483647;
var MASK_UPPER = 2147483648;
var JUMP_COEFS = "SUSgbA\\W`E[]KN2RUSo8XVU?HKBFRl11E\\KoWOg5B]XEWG;BE;1:oVK[`B^Z9Qd23^XTnhL>]Unda4f[X;_j9H5QD=cN<5H`3bW>9bk1mjoI2fK0obmAAINOV:>Mek_V9dd<hZ\\gC3?Fm7FEk07QH_3PLm^@?^i\\QMkgP<]oLHmFnlecg5F@7U^@4jhZ?WZS0k@GHehmM36:5^9;>Hmm`co>k:KOSkSbIINb1VFf>LXgP>GUAQTD>Ci>XMGkUflLlb?_FaFUk@?5N7i70@;1o68ah@I<HFH7R2^J:G][Gf962ITWID9GWK8ElD2G5=DcHcL]cA]P2n7A=[<bInM;IHDQnJMReRXDWbVldnGEIPij`E08Xdci3@0c:IBbD4:Nk]?lEN9j^;T`0blZX7eiWE8c`<ak7j05FZi>AjUDh?M1B?^??FAXKThf<aBOXZf7jXYGK>R<;NHk3S9YhM7STJ6`:MIE`S@7298X8W>PNK=@;lLX<i\\TXLL<W@X[X54H]in8M;;n?kkQbajgAMY=Tf9b;ZKf0QUB2FHYWfnfkDoU9YkcLd95T>lK6GM1YL\\lid:J>KYS=iJ]Y>QlF>?R5_[5QeYC=66;A32Ac>OHk_ne^0g>bK:g;KFPgbGUcPR_Z=TX3H9d03bKZ2IhEPKBo>LSGWd0iFdV8C<Y:<>T[O6lC\\blaZ>GoAYP4clf^j1IfnZJ]QeDe2X<HE[LJNWnaCg[P]Co^:IRbWPY?97UePBlZNNHY6LOBM8P>=h?Ye:_f_Sb9Ki5GDYBF4dWeMfdg^ccPllNWM7G1\\UMdoYeOOD5^e@foA22G?ADYo5:FVG[bWo96;>3kc_c1Ab30>30;1@4F8g2hY?DJ4[LOL;ZLLKo2]jo>[KMDUcR279N_kF=3WL@Dd620bMTdA\\U9k``ef2iD9JgJ8CZBHS>F^Uk;<laeaeHS<15OSeS`PcSSKBRBFY]aQ=EgUXGNg=?d56`KA@2BejY0^[_DCX`L=CGMT=BW^6S1i@2ATBVk>3_ocRA>2U:4GPQ6o>5jX2HIcV3S@On6KB<[SKB?FC_AAji9agbBFkAi\\;4I\\UJ]c36Ub@[;gQACVGY<V]SDJBUU]La\\_a@JdOO8gm2T0DJMa:8Hf7>E]noQ[1Kambn??QQ]S?1i0oMGOijb\\aGY6lQ^CJ?9bFle8<eH4UUjBINX;n8@VOA5ah^URV49B[A?ONHhHAC1J5;;h0SXYlG^0W=eJdHh^K4SGe=1HZLLam;D<Q3AOdbPcdX``82\\jo0En8jRVGC73WMCF9`d:0heS?80?C188cSn7H9<daZ]MgS4Pb^1HkA:1PU^5>^h_g[RQV@PnYBRI_]`B]Bh@Uk03eXGY`I16L76H28X`R>IROMeNVUdU[:lghLhPCQZ:4a<30YBZCYnXe[?;jc8gKI2QH2MjnWBm4nGCZW`aVU2a;P<AMI25mlW_Nm][2?b6o851X@lAm]YZ`bWRF1g<Ga:T]1NXH5Veja5P9S9>:aNg:Th1Y=5o78K>LQ8hW@5S?I83Lk5Xk;j5@I3o[d:4RjE^oS30:WP9gC\\i8aSI>QRE@4lP:7lDg8g2`Ql[2I8aBU\\BQ?B4_clL9Q]S;^e1Ob5[>3JER2`c7B=o]fPOWO<DGi;Niba1PoWPPE_Q3aX0OB0mZej\\f_M[J4Y6]1`h2MkF[GiW8Q^d3^_=<I1N2Q7]2<2j[iP7V3V821FaI]A`93bC^Z\\G=WJ;^Ih?B97_iIF@\\Dl<eK1je8SNTWo_=XFMZH<<JYLZ^YQMPgYOV45K_:]kSI8^XlO0]GY=VUfe_C_F6TOcoAlVUH:o=WhhT@K`2KFhe<3\\KXQ>W:M?S_4S5d@J^`[AGA7@3]DnGSCO`\\?E8HT75^d9\\:m\\m1egIfk8cd6bD9\\eU8\\n[Pb0Cgd^S0n9kGJHb]i5XodlKHc34Fhi9K>0U5WK`>7Ff2^KL=WC6:kc?e5C^a1T1:4:^S5flXlGNIj08AfO?Dh7T7dWO>E]NI9?ob7B7P_h[4TEP[EU;GllFTnSmg9:\\[N]<SAoKP_kPlG56A:I3T6EG8Hj=XnUE`KT5U@OQ?]7[N^MFN1_NU4KO_3::Le`8IL9[1Z1H1;V3SC\\N3]S@4U[F2mhT5dYM7[4Pg_Na0_8WTH0`bgceQS8]EG;XgD4Ib4iLTP@kE79Mn>AYRJA1U5^Blhgno:aHVYc03c3J0Vc9FjEV^M75Zfd8kVC9>iJDk`AJ[6f7DK2D^DL\\AX:6b5h31XH;RQB\\N<ZSM=J;6L[`UW^eOIFc1Y]6_dfedIe4ARh72mTXC0WND_IDHVCZRDE0eODARCEETQI5TPUQE=jEH5bS?LP[ai`F5ABRYDo2o\\@=]GT?_9;hc4Lm:\\SF9k1T<0E@fX9BG[]g0nY7k[Qmi@la8`PF0j6@Q?Ii7bLkXQ<lLHf]`:DCh@9JY5>hEVLTdhL\\b1EB0lLh<=WaO@F<;8g<d:@e:LA:cFIEdmQh7hNHfSRToW?8N4:Z1K;XEDRO;OIDh<UdVln?bjgL>?VE98[B\\K<BVjkG8LiSX;fb>jf?DUK00Aih<WY6QD6cEnHBZ8iN_fd<G8Ci`11RUW2QlW]IXV:m?;J0GXXHfGNQ>:D`=fLPbO?VOTEYLj^cNj5PM>jKB5HVjJ4U7lXaTQNL9<@\\1`m\\Ug@VQHd7>jW=ca0`miF7;N0F=GjoQ`RFchKMGTmn8cF@Oh4GGCm7m2`U9j93Tb>=kSERjE_J939F01I1;`<ijk_=_Vn=7RVAI6fnQI5KlF:C44bN<<8K=Z<2TP<1]5?<dB>^LA=ebloE2Y2:9lkh0\\<YKbHD97iE`<C5oj^1>X:??`H6BXF2hG1Q[dF0Q=>W=J?7C\\k1T?<;R44oW?1hY^G8Zm]ZKnfOf0eCFYo6?=D8?<`6HU5SXh1;=:23LmV_FSi;OJfV<^?GkIDPISeHg1LaGE:V3Y3K3H<QJfbY?=;ldZRhnhQT_mGXDLFXXhSONE6Do_0iNZagB:BPGOTH;VhHUTd6LhQm^[;dO]5Hlkg<R:F<Kn\\:I:EGojgWZ2X@SYO_dlH;G8S<>oEKabY`:oU;=JW7ig?S?EYb86b7n8ce\\]IRa]koiWY<RfO;5kUI;7lVeC?[@ZaXDiF04B8R]bg@>O<mQDoUcBLcf^f>m2kMBUloD>Ze@NN^Z11TM`inXYhE_I=kA`:ZF4d\\>`L@;ZP[`ENU5cL[BV6\\Z?Di76:jg3hE6oG6jFc8kP=[GS1;WSedYQW1:U4\\OF32GgmMC<AjO]872bdBb`bKAA?8j78b>T3VfcUB2m4J^CPRU;8dScI]LU]^bBYA5_3:Y0N5i^?200000";
var MersenneTwister = class MersenneTwister2 {
  constructor(states, index) {
    this.states = states;
    this.index = index;
  }
  clone() {
    return new MersenneTwister2(this.states.slice(), this.index);
  }
  next() {
    let y = this.states[this.index];
    y ^= y >>> U;
    y ^= y << S & B;
    y ^= y << T & C;
    y ^= y >>> L;
    this.index = twistedNext(this.states, this.index);
    return y;
  }
  getState() {
    return [this.index, ...this.states];
  }
  jump() {
    const originalStates = this.states.slice();
    const originalIndex = this.index;
    this.index = twistedNext(this.states, this.index);
    for (let i = 19932; i > 0; --i) {
      if (JUMP_COEFS.charCodeAt(i / 6 | 0) - 48 & 1 << i % 6) addState(this.states, this.index, originalStates, originalIndex);
      this.index = twistedNext(this.states, this.index);
    }
    addState(this.states, this.index, originalStates, originalIndex);
  }
};
function addState(mt, idx, originalMt, originalIdx) {
  let i = 0;
  if (originalIdx >= idx) {
    for (; i < N - originalIdx; i++) mt[i + idx] ^= originalMt[i + originalIdx];
    for (; i < N - idx; i++) mt[i + idx] ^= originalMt[i + originalIdx - N];
    for (; i < N; i++) mt[i + idx - N] ^= originalMt[i + originalIdx - N];
  } else {
    for (; i < N - idx; i++) mt[i + idx] ^= originalMt[i + originalIdx];
    for (; i < N - originalIdx; i++) mt[i + idx - N] ^= originalMt[i + originalIdx];
    for (; i < N; i++) mt[i + idx - N] ^= originalMt[i + originalIdx - N];
  }
}
function twistedNext(mt, idx) {
  if (idx < N - M) {
    const y = mt[idx] & MASK_UPPER | mt[idx + 1] & MASK_LOWER;
    mt[idx] = mt[idx + M] ^ y >>> 1 ^ -(y & 1) & A;
    return idx + 1;
  } else if (idx < N - 1) {
    const y = mt[idx] & MASK_UPPER | mt[idx + 1] & MASK_LOWER;
    mt[idx] = mt[idx + M - N] ^ y >>> 1 ^ -(y & 1) & A;
    return idx + 1;
  } else {
    const y = mt[idx] & MASK_UPPER | mt[0] & MASK_LOWER;
    mt[idx] = mt[M - 1] ^ y >>> 1 ^ -(y & 1) & A;
    return 0;
  }
}
function twist(mt) {
  for (let idx = 0; idx !== N; ++idx) twistedNext(mt, idx);
}
function mersenne(seed) {
  const out = [seed | 0];
  for (let idx = 1; idx !== N; ++idx) {
    const xored = out[idx - 1] ^ out[idx - 1] >>> 30;
    out.push(Math.imul(F, xored) + idx | 0);
  }
  twist(out);
  return new MersenneTwister(out, 0);
}

// src/commands/explore/seeded-random.ts
var SeededRandom = class {
  generator;
  constructor(seed) {
    this.generator = mersenne(seed);
  }
  chance(probability) {
    return uniformFloat64(this.generator) < probability;
  }
  /** Undefined only where there is nothing to choose from. */
  pick(items, weightOf = () => 1) {
    const weights = items.map(weightOf);
    let left = uniformFloat64(this.generator) * weights.reduce((sum, one) => sum + one, 0);
    return items.find((_, index) => (left -= weights[index]) < 0);
  }
};

// src/commands/explore/source-map.ts
import path5 from "node:path";

// src/coverage/source/conditions.ts
var FORTRAN_OPERATORS = {
  eq: "==",
  ne: "!=",
  gt: ">",
  ge: ">=",
  lt: "<",
  le: "<=",
  and: "&&",
  or: "||",
  not: "!"
};
var COMPARISON = /(!\s*)?(?:\w+(?:\.|->))*([A-Za-z_]\w*)(?:\[[^\]]*\])*\s*(?:(==|!=|<=|>=|<|>|&(?!&))\s*(-?[\w.]+(?:-\d+)?))?/g;
var MAGNITUDES = [1e-10, 1e-3, 0.5, 10, 1e4, 1e10];
var SMALL_INTEGERS = [0, 1, 2, 3];
var Conditions = class {
  constructor(headers, parameters) {
    this.parameters = parameters;
    for (const [file, text] of headers) this.learn(withoutComments(file, text));
  }
  parameters;
  constants = /* @__PURE__ */ new Map([
    ["TRUE", 1],
    ["FALSE", 0]
  ]);
  macros = /* @__PURE__ */ new Map();
  termsOf(file, condition) {
    const code = condition.replace(/"(?:\\.|[^"\\])*"/g, '""').replace(
      /\.(eq|ne|gt|ge|lt|le|and|or|not)\./gi,
      (_, word) => ` ${FORTRAN_OPERATORS[word.toLowerCase()]} `
    ).replaceAll("/=", "!=").replace(/(\w+)\s*\(\s*(\w+)\s*\)/g, (call, name, value) => {
      const macro = this.macros.get(name);
      return macro?.body.replace(new RegExp(`\\b${macro.argument}\\b`, "g"), value) ?? call;
    }).replace(
      />>\s*\(?\s*(\w+)\s*\)?\s*&\s*1\b/g,
      (_, bit) => `& ${2 ** this.valueOf(bit)}`
    );
    return [...code.matchAll(COMPARISON)].flatMap(([, not, name = "", operator, other = ""]) => [
      ...this.parameters.heldIn(file, name).map((parameter) => {
        const [holds, fails] = valuesFor(parameter, operator, this.valueOf(other));
        return not ? { parameter, holds: fails, fails: holds } : { parameter, holds, fails };
      }),
      ...this.parameters.heldIn(file, other.replace(/.*\./, "")).map((parameter) => {
        const [holds, fails] = valuesFor(parameter, operator, NaN);
        return { parameter, holds, fails };
      })
    ]);
  }
  valueOf(word) {
    return this.constants.get(word) ?? parseFloat(word);
  }
  learn(code) {
    const constants = /(?:#\s*define\s+(\w+)[ \t]+|\b(\w+)\s*=\s*)(-?\d+)[ \t]*(?=[,;}]|$)/gm;
    for (const [, defined, assigned, value] of code.matchAll(constants))
      this.constants.set(defined ?? assigned, Number(value));
    for (const [, list = ""] of code.matchAll(/\benum\b[^{;]*\{([^}]*)\}/g)) {
      let next = 0;
      for (const [, name = "", value] of list.matchAll(/(\w+)\s*(?:=\s*(-?\d+))?/g)) {
        next = Number(value ?? next);
        this.constants.set(name, next++);
      }
    }
    for (const [, name = "", argument = "", body = ""] of code.matchAll(
      /#\s*define\s+(\w+)\(\s*(\w+)\s*\)(.*)/g
    ))
      this.macros.set(name, { argument, body });
  }
};
function valuesFor({ isInteger }, operator, constant) {
  if (!operator && isInteger) return [[1], [0]];
  const any = isInteger ? SMALL_INTEGERS : MAGNITUDES;
  if (!Number.isFinite(constant)) return [any, any];
  const above = isInteger ? [constant + 1] : any.filter((one) => one > constant);
  const below = isInteger ? [constant - 1] : [...any, 0, -1].filter((one) => one < constant);
  const others = any.filter((one) => one !== constant).slice(0, isInteger ? 2 : void 0);
  const sides = {
    "==": [[constant], others],
    "!=": [others, [constant]],
    ">": [above, [constant]],
    ">=": [[constant], below],
    "<": [below, [constant]],
    "<=": [[constant], above],
    "&": [[constant], [0]]
  };
  return sides[operator];
}

// src/coverage/source/parameters.ts
var READER = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)\s*(\[%[^\]]*\])?\s*=\s*(%[^,]*),([^;]*?)\)/g;
var LEFT_ALONE = /^(Stop|Resubmit|TopGridDimensions)|RestartDump/;
var VARIABLE = /^[&(*\s]*(?:\w+(?:\.|->))*([A-Za-z_]\w*)\s*(?:\[[^\]]*\]|\+\s*\w+)?[)\s]*$/;
var ASSIGNMENT = /^(?:\w+\s+)*(\w+)\s*=([^=;]+);?$/;
var SHORTEST_GLOBAL_NAME = 6;
var MOST_SOURCES = 3;
var LONGEST_CHAIN = 4;
var SourceParameters = class {
  all = [];
  /** By variable, or by file and variable for one that may be local. */
  held = /* @__PURE__ */ new Map();
  constructor(sources) {
    for (const [file, { statements }] of sources)
      for (const { text } of statements) if (text.includes("sscanf")) this.addReaders(file, text);
    const copies = copiesIn(sources);
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      for (const [from, to] of copies)
        for (const parameter of this.heldIn(...from)) this.hold(localName(...to), parameter);
    }
  }
  heldIn(file, variable) {
    const global = isFortran(file) ? void 0 : this.held.get(variable);
    const found = global ?? this.held.get(localName(file, variable));
    return found && found.size <= MOST_SOURCES ? [...found] : [];
  }
  addReaders(file, text) {
    for (const [, name = "", index, format = "", targets = ""] of text.matchAll(READER)) {
      if (LEFT_ALONE.test(name) || /%\d*s/.test(format)) continue;
      const typed = index ? `${name}[0]` : name;
      const known = this.all.find((one) => one.name === typed);
      const parameter = known ?? {
        name: typed,
        isInteger: /ISYM|%l*[di]/.test(format),
        count: format.split("%").length - 1
      };
      if (!known) this.all.push(parameter);
      const variable = VARIABLE.exec(targets.split(",")[index ? 1 : 0] ?? "")?.[1] ?? name;
      const isGlobal = variable.length >= SHORTEST_GLOBAL_NAME && !/temp$|^temp[FI]|dummy/i.test(variable);
      this.hold(isGlobal ? variable : localName(file, variable), parameter);
      if (!isGlobal && name.length >= SHORTEST_GLOBAL_NAME) this.hold(name, parameter);
    }
  }
  hold(variable, parameter) {
    this.held.set(variable, (this.held.get(variable) ?? /* @__PURE__ */ new Set()).add(parameter));
  }
};
var localName = (file, variable) => `${file} ${isFortran(file) ? variable.toLowerCase() : variable}`;
function copiesIn(sources) {
  const functions = /* @__PURE__ */ new Map();
  for (const [file, { heads }] of sources) {
    for (const { name, arguments: declared } of heads.flatMap((head) => callsIn(head)[0] ?? [])) {
      const names = declared.map((one) => /(\w+)\s*(?:\[[^\]]*\]\s*)*$/.exec(one)?.[1]);
      functions.set(name, [...functions.get(name) ?? [], { file, names }]);
    }
  }
  const copies = [];
  const add = (file, value, to, name) => {
    const variable = VARIABLE.exec(value)?.[1];
    if (variable && name)
      copies.push([
        [file, variable],
        [to, name]
      ]);
  };
  for (const [file, { statements }] of sources) {
    for (const statement of statements) {
      const [, target, value = ""] = ASSIGNMENT.exec(statement.text) ?? [];
      add(file, value, file, target);
      for (const call of callsIn(statement))
        for (const callee of functions.get(call.name) ?? [])
          call.arguments.forEach((one, at) => add(file, one, callee.file, callee.names[at]));
    }
  }
  return copies;
}

// src/commands/explore/source-map.ts
var SourceMap = class {
  size;
  parameters;
  guards = [];
  files = /* @__PURE__ */ new Map();
  callees = /* @__PURE__ */ new Map();
  constructor({ files }, notes) {
    const read = (file) => decodeText(files.get(file)?.content ?? new Uint8Array());
    const sources = /* @__PURE__ */ new Map();
    let size = 0;
    for (const [file, { lines, functions: functions2 }] of [...notes].sort(([a], [b]) => a < b ? -1 : 1)) {
      this.files.set(file, { start: size, lines: [...lines].sort((a, b) => a - b) });
      size += lines.size;
      const source = parseSource(file, read(file));
      const heads = functions2.flatMap(({ first }) => source.byLine.get(first) ?? []);
      sources.set(file, { ...source, heads });
    }
    this.size = size;
    this.parameters = new SourceParameters(sources);
    const all = [...notes].flatMap(
      ([file, { functions: functions2 }]) => functions2.map((one) => ({ ...this.spanOf(file, one), name: calledName(one.name) }))
    );
    const functions = groupBy(all, ({ name }) => name);
    const headers = [...files.keys()].filter((file) => /^src\/enzo\/.*\.(h|def)$/.test(file));
    const conditions = new Conditions(
      headers.map((file) => [file, read(file)]),
      this.parameters
    );
    for (const [file, source] of sources) {
      for (const statement of source.statements) {
        const { from, to } = this.spanOf(file, statement);
        if (from === to || source.heads.includes(statement)) continue;
        const called = callsIn(statement).flatMap(({ name }) => functions.get(name) ?? []);
        if (called.length > 0) this.callees.set(to - 1, called);
      }
      for (const guard of guardsOf(file, source, conditions)) this.locate(guard, notes.get(file));
    }
  }
  /** The functions that the statement which ends on a line may call. */
  calledAt(index) {
    return this.callees.get(index) ?? [];
  }
  setOf(lines) {
    const set = new Uint8Array(this.size);
    for (const [file, numbers] of Object.entries(lines)) {
      const wanted = new Set(numbers);
      const { start = 0, lines: own = [] } = this.files.get(file) ?? {};
      own.forEach((line, step) => set[start + step] = Number(wanted.has(line)));
    }
    return set;
  }
  /** The base names of the files that hold these lines, those with the most first. */
  filesOf(indices) {
    const files = [...this.files];
    const fileOf = (index) => files.findLast(([, { start }]) => start <= index)[0];
    return [...groupBy(indices, fileOf)].sort(([, a], [, b]) => b.length - a.length).map(([file]) => path5.basename(file));
  }
  spanOf(file, { first, last }) {
    const { start, lines } = this.files.get(file);
    const indexOf = (line) => start + lines.findLastIndex((one) => one < line) + 1;
    return { from: indexOf(first), to: indexOf(last + 1) };
  }
  locate(guard, { functions }) {
    const { file, test, opener, isInline } = guard;
    const owner = functions.find(({ first, last }) => first <= test.first && test.last <= last);
    const asked = this.spanOf(file, test);
    if (!owner || asked.from === asked.to) return;
    const isLabel = /^case\b/.test(opener.text);
    const rest = { first: isLabel ? opener.first : opener.last + 1, last: owner.last };
    const guarded = this.spanOf(file, isInline ? opener : rest);
    this.guards.push({ ...guard, asked, guarded, key: `${file}:${opener.first}:${guarded.from}` });
  }
};

// src/commands/explore/explore.ts
var FOLDER_ELSEWHERE = /^\w*(Dir|DirName|DumpName)[ \t]*=[ \t]*(\/(?!\/)|\S*\.\.)/m;
function explore(request, host, choices) {
  return withCheckout(request, host, async (checkout) => {
    const collector = new Collector(request, checkout, (event) => {
      if (event.kind !== "step-started") host.listen(event);
    });
    const doing = `Exploring ${checkout.root}`;
    let found;
    const { results } = await withSession(
      { request, host, checkout, collector, name: "explore", doing },
      async (engine) => void (found = await exploreWith(engine, choices))
    );
    if (found) return found;
    throw ExpectedError.of(results.problem ?? { message: "Cancelled before the search began." });
  });
}
async function exploreWith(engine, choices) {
  if (engine.machine.scheduler !== "local") {
    throw new UsageError(
      "explore makes thousands of short runs, too many for a batch queue.",
      "Run it inside one job, with the machine local."
    );
  }
  const catalog = await readCatalog(engine.checkout.root);
  const { tests, problems } = await startingPoints(engine.policy, catalog);
  const build = await engine.builds.ofCheckout({ title: "Enzo" });
  await engine.builds.executable(build.spec);
  const counter = await LineCounter.open(engine, build);
  const map = new SourceMap(counter.prepared, counter.notes);
  const aim = choices.everywhere ? void 0 : await aimOf(engine, build, counter);
  const wanted = aim ? map.setOf(aim.lines) : new Uint8Array(map.size).fill(1);
  const stateFile = path6.join(engine.folder, "search.json");
  const state = await readSearchState(
    stateFile,
    keyOf({ build: build.spec, aim, seed: choices.seed })
  );
  state.kept = state.kept.filter(({ problem }) => problems.has(problem));
  const random = new SeededRandom(choices.seed + state.tried.length);
  const candidates = new Candidates(map, problems, random, state.attempts);
  const trials = new CandidateRunner(engine, build, catalog);
  const parts = { map, counter, trials, candidates, random, state, wanted, isAimed: Boolean(aim) };
  const search = new Search(parts, likelyAndOthers(tests, aim));
  const all = search.reached(wanted);
  await runSearch(engine, search, { state, stateFile, all, minutes: choices.minutes });
  const lacking = wanted.map((flag, index) => flag & ~search.known[index]);
  const taken = catalog.flatMap(({ smoke }) => smoke?.probe?.name ?? []);
  const probes = asProbes(reduce(search.kept, lacking), map, taken);
  return {
    probes: probesText(probes),
    probeIds: probes.map(({ name }) => probeId(name)),
    tried: state.tried.length,
    lines: {
      all: all + (aim?.unreachable ?? 0),
      before: search.reached(search.known),
      after: search.reached()
    },
    reachedBy: aim && search.reachedBy,
    mishaps: Object.values(state.mishaps),
    stateFile
  };
}
async function startingPoints(policy, catalog) {
  const unreadable = catalog.find(({ smoke, keys }) => smoke && !keys)?.problem;
  if (unreadable) throw ExpectedError.of(unreadable);
  const skips = await readSkips(policy.skip, policy["skip-file"]);
  const tests = [];
  const problems = /* @__PURE__ */ new Map();
  for (const test of selectTests(catalog, { ...policy.selection, suites: ["smoke"] })) {
    if (test.problem || skipOf(test, skips)) continue;
    const text = await parameterText({ ...test, smoke: void 0 });
    if (FOLDER_ELSEWHERE.test(text)) continue;
    tests.push(test);
    problems.set(candidateOf(test).problem, text);
  }
  if (tests.length > 0) return { tests, problems };
  throw new UsageError(
    "There is no problem to start from.",
    "Select or add a parameter file under run/. `enzo-test list --suite smoke` shows them."
  );
}
function likelyAndOthers(tests, aim) {
  const files = Object.keys(aim?.lines ?? {}).map((file) => path6.basename(file));
  const isLikely = ({ smoke }) => smoke.probe?.reaches.some((one) => files.includes(one));
  return { likely: tests.filter(isLikely), others: tests.filter((test) => !isLikely(test)) };
}

// src/report/exploration.ts
var MOST_LISTED = 10;
var HEADINGS = {
  crash: "Crashes, which may be bugs in Enzo",
  "not finite": "Runs whose outputs were not finite",
  "does not repeat": "Runs that were not reproducible",
  refusal: "Enzo's own refusals"
};
function explorationLines(found, file) {
  const { lines, probes, probeIds, reachedBy, tried } = found;
  const reaching = [...reachedBy ?? [], ...probeIds];
  const compare = ["enzo-test", "--gold-ref=base", `--name=${namesOf(reaching)}`];
  const share = (count) => `${(100 * count / lines.all).toFixed(1)}%`;
  const written = probeIds.length > 0 ? `Added ${plural(probeIds.length, "probe")} to ${file}` : "Added no probe";
  const outcome = reachedBy ? [
    ...reachedBy.map((id) => `${id} already executes changed lines.`),
    ...probeIds.length > 0 ? [indented(probes.trimEnd())] : [],
    `${written}. The smoke suite now executes ${lines.after} of the ${plural(lines.all, "changed line")}.`,
    ...reaching.length > 0 ? [`To see whether the change moves any result: ${shellCommand(compare)}`] : []
  ] : [
    `${written}, of ${plural(tried, "candidate")}. The smoke suite goes from ${share(lines.before)} to ${share(lines.after)} of ${lines.all} lines.`
  ];
  return [...mishapLines(found), ...outcome];
}
function mishapLines({ mishaps, stateFile }) {
  const lines = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const alike = mishaps.filter((one) => one.kind === kind).sort((a, b) => b.times - a.times);
    const rows = alike.slice(0, MOST_LISTED).map(({ candidate, message }) => {
      const { problem, set, ranks } = candidate;
      const settings = Object.entries(set).map((setting) => setting.join(" = "));
      const run = [problem, ...settings, ...ranks > 1 ? [`${ranks} ranks`] : []].join(", ");
      return indented(`${run}
${indented(oneLine(message, 200))}`, "  ");
    });
    return alike.length > 0 ? [`${heading} (${alike.length}):`, ...rows] : [];
  });
  return lines.length > 0 ? [...lines, `All are listed in ${stateFile}.`, ""] : [];
}

// src/cli/explore.ts
var HEADER = `# Probes: existing problems with a few parameters changed, which the smoke suite runs.
# \`enzo-test explore\` adds to this file, and you may edit it.
`;
async function exploreCheckout(settings, given) {
  if (settings.changeset)
    throw new UsageError(
      "explore cannot be used with --changeset, as it writes probes into the checkout.",
      "Leave out --changeset."
    );
  const {
    minutes = 10,
    seed = 1,
    everywhere = false
  } = readOptions(EXPLORE_OPTIONS, given, "flag");
  const found = await whileWatched(
    settings.verbose ?? false,
    (listen, signal) => explore(
      requestOf(settings),
      { listen, signal, report: () => Promise.resolve() },
      { minutes, seed, everywhere }
    )
  );
  if (found.probeIds.length > 0)
    await addProbes(await findRoot(settings.repo), found.probes, path7.dirname(found.stateFile));
  say(printable(["", ...explorationLines(found, PROBES_FILE)].join("\n")));
  return found.reachedBy && found.lines.after < found.lines.all ? EXIT.fail : EXIT.pass;
}
async function addProbes(root, probes, aside) {
  const file = path7.join(root, PROBES_FILE);
  const before = await unlessMissing(readTypedText(file, PROBES_FILE)) ?? HEADER;
  const text = `${before.trimEnd()}

${probes}`;
  const parsed = await orProblem(Promise.resolve(text).then(parseProbes));
  if (Array.isArray(parsed) && Buffer.byteLength(text) <= TYPED_FILE_LIMIT)
    return writeAtomically(file, text);
  const copy = path7.join(aside, path7.basename(PROBES_FILE));
  await writeAtomically(copy, probes);
  const why = Array.isArray(parsed) ? `It would pass ${TYPED_FILE_LIMIT} bytes.` : parsed.message;
  throw new ExpectedError(
    `The new probes cannot be appended to ${PROBES_FILE}. ${why}`,
    `They are in ${copy}. Copy those that you want.`
  );
}
export {
  exploreCheckout
};
