import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  addProbes
} from "./chunk-NJCVPGRA.js";
import {
  EXPLORE_OPTIONS
} from "./chunk-DKACOI23.js";
import {
  CandidateRunner,
  Candidates,
  ExecutedLines,
  LineCounter,
  QUICK_SECONDS,
  Search,
  SeededRandom,
  SourceMap,
  aimOf,
  baseOfChange,
  builtChanges,
  candidateOf,
  freeName,
  indicesOf,
  namesTaken,
  refusalOf,
  resultOf,
  simplest,
  startingPoints,
  unsteadinessOf,
  workInOrder
} from "./chunk-BNYSOFVM.js";
import "./chunk-RHDVZ2XA.js";
import {
  Collector,
  ordinaryRun,
  unpackLines,
  withCheckout,
  withSession
} from "./chunk-H7AKI37A.js";
import "./chunk-S75FUKE2.js";
import "./chunk-TRMKAETW.js";
import "./chunk-3AZQQFS6.js";
import "./chunk-OHNT6KPH.js";
import "./chunk-BSGU5Z2R.js";
import {
  counted,
  describeEnding
} from "./chunk-MO4XZ5BF.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-PIXIJWJX.js";
import "./chunk-JUNUHOQD.js";
import "./chunk-HX6NT7IW.js";
import "./chunk-KIEN666O.js";
import "./chunk-LMBGBTDW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-F5G24NU3.js";
import "./chunk-43MU4PAX.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-62AYHMXS.js";
import "./chunk-LZB3SYMF.js";
import "./chunk-S3FSXF2K.js";
import "./chunk-P7L62ND6.js";
import "./chunk-ELHIO44Z.js";
import {
  EXIT,
  say,
  whileWatched
} from "./chunk-7BIHKXCU.js";
import {
  PROBES_FILE,
  probesText,
  readCatalog
} from "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import {
  describeCandidate,
  namesOf
} from "./chunk-LNV4JN4D.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  candidateSchema,
  droppedCandidateSchema,
  isObserved,
  isSound,
  keyOf,
  probeId,
  readSkips,
  requestOf,
  selectTests,
  unsoundChecks
} from "./chunk-IJ7RXSIY.js";
import {
  readOptions
} from "./chunk-QDJ4T3YQ.js";
import {
  describeCheck,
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
} from "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import {
  readRecord,
  writeJson
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  array,
  number,
  object,
  record,
  string,
  tuple,
  unlessProblem
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/explore.ts
import path4 from "node:path";

// src/commands/explore/explore.ts
import path3 from "node:path";

// src/commands/explore/reduce.ts
var OVERHEAD_SECONDS = 0.3;
var MOST_FILES_NAMED = 4;
function reduce(runs) {
  const chosen = /* @__PURE__ */ new Map();
  for (const what of ["checks", "executes"]) {
    const covered = new Set([...chosen.keys()].flatMap((run) => run[what]));
    let left = runs.map((run) => ({ run, lines: run[what] }));
    const merit = ({ run, lines }) => lines.length / (run.seconds * run.candidate.ranks + OVERHEAD_SECONDS);
    for (; ; ) {
      left = left.map(({ run, lines }) => ({ run, lines: lines.filter((index) => !covered.has(index)) })).filter(({ lines }) => lines.length > 0);
      if (left.length === 0) break;
      const best = left.reduce((one, other) => merit(other) > merit(one) ? other : one);
      for (const index of best.lines) covered.add(index);
      chosen.set(best.run, best.lines);
    }
  }
  return [...chosen].map(([{ candidate }, lines]) => ({ candidate, lines }));
}
function asProbes(chosen, map, taken) {
  const probes = chosen.map(({ candidate, lines }) => ({
    ...candidate,
    name: freeName(candidate, taken),
    reaches: map.filesOf(lines).slice(0, MOST_FILES_NAMED)
  }));
  return probes.sort((a, b) => a.name < b.name ? -1 : 1);
}

// src/commands/explore/state.ts
import path from "node:path";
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
  const simplest2 = known && size(known) <= size(met) ? known : met;
  state.mishaps[key] = { ...simplest2, times: (known?.times ?? 0) + 1 };
}
function noteFailure(state, candidate, seen) {
  const { ending } = seen;
  const [wrong] = unsoundChecks(seen);
  if (wrong)
    noteDropped(state, lastSetting(candidate), {
      kind: "not finite",
      message: describeCheck(wrong),
      candidate
    });
  if (ending.kind !== "crashed") return;
  const refusal = refusalOf(ending);
  const cause = refusal ? `${path.posix.basename(refusal.file)}:${refusal.line}` : lastSetting(candidate);
  const kind = ending.signal && !refusal ? "crash" : "refusal";
  noteDropped(state, cause, { kind, message: describeEnding(ending).message, candidate });
}
var lastSetting = ({ set, problem }) => Object.entries(set).at(-1)?.join(" = ") ?? problem;

// src/commands/explore/explorer.ts
var FRUITLESS_PER_GUARD = 15;
var SHARE_OF_UNCHECKED = 0.3;
var Explorer = class {
  constructor(parts) {
    this.parts = parts;
    const { map } = parts.gauge;
    [this.known, this.reached, this.checked] = [map.emptySet(), map.emptySet(), map.emptySet()];
    this.resumed = new Set(parts.state.kept);
  }
  parts;
  /** The smoke tests that added wanted lines. */
  reachedBy = [];
  kept = [];
  /** What the smoke suite executes already. */
  known;
  reached;
  checked;
  resumed;
  targets;
  fruitless = 0;
  /** With the `files` of a change, there is no time to measure every smoke test first. */
  async startFrom(tests, files) {
    const { runner, gauge, search } = this.parts;
    for (const test of tests) {
      const proposal = { candidate: candidateOf(test), test };
      const plan = await runner.ready(proposal.candidate, test.name);
      const seen = plan && await gauge.recall(plan);
      const isLikely = !files || test.smoke?.probe?.reaches.some((one) => files.includes(one));
      if (seen) await this.take({ proposal, sighting: { seen, executed: seen.executed } });
      else if (plan && isLikely) search.enqueue(proposal);
      else if (plan) search.unmeasured.push(test);
    }
    for (const candidate of this.resumed) search.enqueue({ candidate });
  }
  counts() {
    const among = (set) => indicesOf(set).filter((index) => this.parts.wanted[index]).length;
    return { all: among(this.parts.wanted), before: among(this.known), after: among(this.reached) };
  }
  chosen() {
    const lacking = (lines) => lines.filter((index) => !this.known[index]);
    return reduce(
      this.kept.map((run) => ({
        ...run,
        executes: lacking(run.executes),
        checks: lacking(run.checks)
      }))
    );
  }
  /** Undefined if there is nothing to try, at least until another run has ended. */
  begin() {
    const { search, gauge, wanted } = this.parts;
    this.targets ??= indicesOf(wanted).filter(
      (index) => !this.checked[index] && (!this.reached[index] || index % 10 < 10 * SHARE_OF_UNCHECKED)
    );
    const isSpent = this.fruitless++ > FRUITLESS_PER_GUARD * gauge.map.guards.length;
    const proposal = search.next(isSpent ? [] : this.targets);
    const minutes = proposal?.test?.keys?.max_time_minutes;
    return proposal && this.sight(proposal.candidate, minutes && 60 * minutes).then((sighting) => ({
      proposal,
      sighting
    }));
  }
  async take({ proposal, sighting }) {
    const { search, candidates, state } = this.parts;
    const { candidate, parent, test } = proposal;
    if (!sighting) return;
    const { seen, executed } = sighting;
    const small = candidates.shrunk(candidate);
    if (test && small !== candidate && seen.seconds > QUICK_SECONDS)
      search.suggest({ candidate: small });
    if (!executed || !isSound(seen)) {
      if (parent) noteFailure(state, candidate, seen);
      return search.learnFrom(proposal, seen.ending);
    }
    let run = this.runOf(proposal, { seen, executed });
    if (test) {
      if (run.executes.some((index) => !this.known[index])) this.reachedBy.push(test.id);
      for (const index of run.executes) this.known[index] = 1;
    } else if (this.gainsOf(run) > 0) {
      const steady = this.resumed.has(candidate) ? run : await this.simplestSteady(proposal, run);
      if (!steady) return;
      this.kept.push(run = steady);
      if (!this.resumed.has(candidate)) state.kept.push(run.candidate);
    } else if (parent && search.newIn(executed).length === 0) return;
    for (const index of run.executes) this.reached[index] = 1;
    for (const index of run.checks) this.checked[index] = 1;
    search.addParent({ candidate: run.candidate }, run);
    [this.targets, this.fruitless] = [void 0, 0];
  }
  /** Only the wanted lines are listed. */
  runOf({ candidate, parent }, { seen, executed }) {
    const { fingerprint } = seen.findings ?? {};
    const executes = indicesOf(executed).filter((index) => this.parts.wanted[index]);
    const hasMoved = fingerprint !== parent?.fingerprint;
    const checks = hasMoved ? executes.filter((index) => !parent?.executed[index]) : [];
    return { candidate, executed, executes, checks, fingerprint, seconds: seen.seconds };
  }
  gainsOf({ executes, checks }) {
    return executes.filter((index) => !this.reached[index]).length + checks.filter((index) => !this.checked[index]).length;
  }
  /** A probe has only the settings that it needs, and its result must not depend on memory or on its path. */
  async simplestSteady({ parent }, found) {
    const { runner, build, state } = this.parts;
    let best = found;
    const candidate = await simplest(found.candidate, async (simpler) => {
      const { seen, executed } = await this.sight(simpler) ?? {};
      const run = seen && executed && isSound(seen) && this.runOf({ candidate: simpler, parent }, { seen, executed });
      if (run && this.gainsOf(run) >= this.gainsOf(found)) best = run;
      return best === run;
    });
    const kind = await runner.try(
      candidate,
      ({ on, folder }) => unsteadinessOf(on(build, "new"), folder, true)
    );
    if (!kind) return best;
    return void noteDropped(state, lastSetting(candidate), {
      kind,
      candidate,
      message: UNSTEADY[kind]
    });
  }
  async sight(candidate, seconds) {
    const { runner, build, gauge } = this.parts;
    function* steps({ on }) {
      const own = yield on(build, "new");
      const counting = resultOf(own) && gauge.countingRun?.(on(build, "new"));
      return counting ? [own, yield counting] : [own];
    }
    const all = await runner.try(candidate, steps, seconds) ?? [];
    if (!all.every(isObserved) || !all[0]) return void 0;
    return { seen: all[0], executed: await gauge.linesOf(all.at(-1)) };
  }
};
var UNSTEADY = {
  "does not repeat": "It gave other numbers at another path, or with other contents of fresh memory.",
  "stray memory": "It gave other numbers with AddressSanitizer."
};

// src/commands/explore/line-gauge.ts
import path2 from "node:path";
async function openLineGauge(engine, build, base, changes) {
  const { builds, folder } = engine;
  const lines = await ExecutedLines.open(builds, build, changes);
  if (!lines) {
    const { prepared, notes } = await LineCounter.open(engine, build);
    const map = new SourceMap(prepared.files, notes);
    return {
      map,
      countingRun: (run) => counted(run, path2.dirname(run.folder)),
      linesOf: (seen) => Promise.resolve(seen.lines ? map.setOf(unpackLines(seen.lines)) : void 0),
      recall: () => Promise.resolve(void 0)
    };
  }
  const glimpseOf = await engine.evidence.glimpses();
  const older = base && await builds.recall(base, { title: `the base ${short(base)}` });
  return {
    map: lines.map,
    linesOf: ({ map }) => lines.of(map),
    async recall(plan) {
      for (const one of older ? [build, older] : [build]) {
        const seen = await glimpseOf(ordinaryRun({ build: one, plan, folder }, engine).run);
        if (seen) await unlessProblem(builds.executable(one.spec));
        const executed = await lines.of(seen?.map);
        if (seen && executed) return { ...seen, executed };
      }
      return void 0;
    }
  };
}

// src/commands/explore/run-search.ts
var REPORT_SECONDS = 20;
var RUNS_A_SLOT = 6;
async function runSearch({ simulator, signal, listen }, explorer, { state, stateFile, minutes }) {
  const [began, earlier] = [performance.now(), state.seconds];
  const elapsed = () => (performance.now() - began) / 1e3;
  if (state.seconds > 0)
    listen({ kind: "note", text: `Resuming after ${state.tried.length} earlier candidates.` });
  const steps = Math.ceil(60 * minutes / REPORT_SECONDS);
  listen({ kind: "phase", title: "Searching", steps, work: steps });
  let [lines, reported] = [explorer.counts(), 0];
  const take = async (tried) => {
    await explorer.take(tried);
    lines = explorer.counts();
    state.seconds = Math.ceil(earlier + elapsed());
    if (lines.after > (state.curve.at(-1)?.[1] ?? 0))
      state.curve.push([state.seconds, lines.after]);
    if (elapsed() < reported + REPORT_SECONDS) return;
    reported += REPORT_SECONDS;
    listen({ kind: "progress", name: "", work: 1 });
    const text = `${(elapsed() / 60).toFixed(1)} of ${minutes} min: ${lines.after} of ${lines.all} lines, ${state.kept.length} of ${state.tried.length} candidates kept.`;
    listen({ kind: "note", text });
    await writeJson(stateFile, state);
  };
  const begin = () => lines.after < lines.all && elapsed() < 60 * minutes ? explorer.begin() : void 0;
  try {
    await workInOrder(RUNS_A_SLOT * simulator.slots, begin, take);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await writeJson(stateFile, state);
  }
}

// src/commands/explore/explore.ts
function explore(request, host, choices) {
  return withCheckout(request, host, async (checkout) => {
    const collector = new Collector(request, checkout, (event) => {
      if (event.kind !== "step-started") host.listen(event);
    });
    const doing = `Exploring ${checkout.root}`;
    let found;
    const { results } = await withSession(
      { request: withMaps(request), host, checkout, collector, name: "explore", doing },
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
  const { tests, problems } = await smokeTestsOf(engine.policy, catalog);
  const build = await engine.builds.ofCheckout({ title: "Enzo" });
  const base = choices.everywhere || !engine.checkout.history ? void 0 : await baseOfChange(engine);
  const changes = base ? await builtChanges(engine, base, build) : [];
  const gauge = await openLineGauge(engine, build, base, changes);
  const { map } = gauge;
  const aim = base ? aimAt(engine, base, map, changes) : void 0;
  const wanted = aim?.lines ?? map.emptySet().fill(1);
  const stateFile = path3.join(engine.folder, "search.json");
  const key = keyOf({ build: build.spec, aim: aim && indicesOf(aim.lines), seed: choices.seed });
  const state = await readSearchState(stateFile, key);
  state.kept = state.kept.filter(({ problem }) => problems.has(problem));
  const random = new SeededRandom(choices.seed);
  const candidates = new Candidates(map, problems, random, aim?.parameters);
  const search = new Search(map, candidates, random, state);
  const runner = new CandidateRunner(engine, catalog);
  const explorer = new Explorer({ build, gauge, runner, search, candidates, state, wanted });
  await explorer.startFrom(tests, aim && map.filesOf(indicesOf(aim.lines)));
  await runSearch(engine, explorer, { state, stateFile, minutes: choices.minutes });
  const probes = asProbes(explorer.chosen(), map, namesTaken(catalog));
  return {
    probes: probesText(probes),
    probeIds: probes.map(({ name }) => probeId(name)),
    tried: state.tried.length,
    lines: explorer.counts(),
    reachedBy: aim && explorer.reachedBy,
    mishaps: Object.values(state.mishaps),
    stateFile
  };
}
var withMaps = (request) => ({
  ...request,
  policy: { ...request.policy, affected: true }
});
async function smokeTestsOf(policy, catalog) {
  const unreadable = catalog.find(({ smoke, keys }) => smoke && !keys)?.problem;
  if (unreadable) throw ExpectedError.of(unreadable);
  const found = await startingPoints(
    selectTests(catalog, { ...policy.selection, suites: ["smoke"] }),
    await readSkips(policy.skip, policy["skip-file"])
  );
  if (found.tests.length > 0) return found;
  throw new UsageError(
    "There is no problem to start from.",
    "Select or add a parameter file under run/. `enzo-test list --suite smoke` shows them."
  );
}
function aimAt({ listen }, base, map, changes) {
  if (changes.length === 0) {
    const text = `No source has changed since ${short(base)}, so the search is for any line that the smoke suite misses.`;
    return void listen({ kind: "note", text });
  }
  const aim = aimOf(map, changes);
  if (!aim.lines.includes(1)) {
    throw new UsageError(
      `No line that has changed since ${short(base)} can be executed with these settings.`,
      "Build with settings that compile the change, or search all of Enzo with --everywhere."
    );
  }
  listen({ kind: "note", text: `Aiming at the lines that have changed since ${short(base)}.` });
  return aim;
}

// src/report/exploration.ts
var MOST_LISTED = 10;
var HEADINGS = {
  crash: "Crashes, which may be bugs in Enzo",
  "not finite": "Runs whose outputs were not finite",
  "does not repeat": "Runs that were not reproducible",
  "stray memory": "Runs that depend on uninitialised or stray memory",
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
      const run = describeCandidate(candidate);
      return indented(`${run}
${indented(oneLine(message, 200))}`, "  ");
    });
    return alike.length > 0 ? [`${heading} (${alike.length}):`, ...rows] : [];
  });
  return lines.length > 0 ? [...lines, `All are listed in ${stateFile}.`, ""] : [];
}

// src/cli/explore.ts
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
    await addProbes(await findRoot(settings.repo), found.probes, path4.dirname(found.stateFile));
  say(printable(["", ...explorationLines(found, PROBES_FILE)].join("\n")));
  return found.reachedBy && found.lines.after < found.lines.all ? EXIT.fail : EXIT.pass;
}
export {
  exploreCheckout
};
