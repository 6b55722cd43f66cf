import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  limitsOf,
  onCommits,
  ordinaryRun,
  planRun,
  readChange,
  reuseOf,
  runAndJudge
} from "./chunk-H7AKI37A.js";
import {
  requireHistory
} from "./chunk-TRMKAETW.js";
import {
  tryVariant,
  variantsOf,
  waivedVariant,
  withVariants
} from "./chunk-3AZQQFS6.js";
import {
  namedDatabase,
  readManifest,
  verifiedAnswers
} from "./chunk-OHNT6KPH.js";
import {
  attemptOf,
  isRedFinding,
  isRedVariantFinding,
  judgeVariant,
  needsAnotherAttempt,
  needsGold,
  rematch,
  repeatability,
  rowOf,
  runsToRematch
} from "./chunk-MO4XZ5BF.js";
import {
  comparesRuns,
  failedChecks,
  faultsOf,
  goldOf,
  hasFinished,
  namingFullDisk,
  observationSchema
} from "./chunk-IJ7RXSIY.js";
import {
  CHANGES_FOLDER,
  changedParts,
  hasKnownSource,
  short
} from "./chunk-LLZ65BVQ.js";
import {
  exists
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  array,
  orProblem,
  problemOf
} from "./chunk-QVNYQHTX.js";

// src/judge/bisection.ts
var GOOD = ["passed", "accepted", "stored"];
var BAD = ["failed", "crashed", "timed-out"];
var isGoodStep = ({ outcome }) => GOOD.includes(outcome);
function isBadStep({ outcome }, atBadEnd) {
  return BAD.includes(outcome) || outcome === "errored" && atBadEnd?.outcome === outcome;
}

// src/commands/bisect/attempt.ts
import path2 from "node:path";

// src/commands/variants.ts
import path from "node:path";
var judge = (one) => judgeVariant(one.name, one, one.run.plan.declaration);
async function runVariants(engine, runs, choices) {
  const { policy } = engine;
  const names = policy.variants ?? [];
  const all = runs.map(
    (run) => names.map((name) => waivedVariant(name, run, policy) ?? { name, run, attempt: 1 })
  );
  const cases = all.flat().filter((one) => "run" in one);
  const isRed = (one) => isRedVariantFinding(judge(one).finding);
  await gather(engine, cases, choices, "first try");
  const stopped = cases.filter(
    (one) => one.own?.kind === "findings" && !one.own.runs.every(hasFinished) && !isRed(one)
  );
  for (const one of stopped) one.attempt++;
  await gather(engine, stopped, choices, "first try");
  await gather(
    engine,
    cases.filter((one) => one.own?.kind === "findings" && isRed(one)),
    choices,
    "second try"
  );
  return runs.map(
    (run, at) => withVariants(
      run,
      (all[at] ?? []).map((one) => "run" in one ? judge(one) : one)
    )
  );
}
async function gather(engine, cases, choices, patience) {
  const { executor, policy } = engine;
  const { build, leavesOutBy } = choices;
  const ownSide = ({ run }) => ({
    build,
    plan: run.plan,
    folder: path.join(choices.folder, ".variants")
  });
  const fresh = patience === "second try" && { trusts: void 0, drawsPlots: true };
  await executor.follow(
    cases,
    (one) => {
      const subject = subjectOf(engine, ownSide(one));
      return tryVariant(one.name, {
        ...subject,
        patience,
        own: { ...attemptOf(subject.own, one.attempt), ...fresh }
      });
    },
    {
      title: fresh ? "Confirming the red variants" : "Running the variants",
      leavesOutBy,
      // A fault that turns out to be red is run again.
      keeps: (run, own) => engine.kept.keepsToOpen(
        run,
        fresh && (own.kind !== "findings" || faultsOf(own).length > 0)
      ),
      onShown: (own, one) => one.own = own
    }
  );
  const sides = {
    base: (run) => choices.baseOf?.(run) ?? choices.goldOf(run),
    gold: (run) => choices.goldOf(run) ?? choices.baseOf?.(run)
  };
  const asking = (side, isNeeded) => cases.flatMap((one) => {
    const [{ own }, at] = [one, sides[side](one.run)];
    return own?.kind === "findings" && at && isNeeded(own, one) ? { one, own, at } : [];
  });
  const inVariants = (side) => ({
    ...side,
    folder: path.join(side.folder, ".variants")
  });
  for (const side of ["base", "gold"]) {
    const asked = asking(side, (own, one) => side === "base" || needsGold(own, one.base));
    const found = await onCommits(engine, asked, {
      who: side === "gold" ? side : "the base",
      doing: "Running the variants",
      borrowsFrom: side === "gold" ? choices.borrowsFrom : void 0,
      at: ({ at }) => at,
      steps: ({ one, own }, where) => attemptsAt(one.name, subjectOf(engine, inVariants(where)), own)
    });
    for (const [{ one, at }, attempts] of found)
      one[side] = { commit: at.commit, attempts: [attempts].flat() };
  }
  const rematched = await onCommits(
    engine,
    asking("base", (own, one) => runsToRematch(own, one).length),
    {
      who: "the base",
      doing: "Comparing the runs that have old faults",
      at: ({ at }) => at,
      steps: ({ one, own }) => rematchAll(runsToRematch(own, one), one.run.plan, policy, choices.folder)
    }
  );
  for (const [{ one }, found] of rematched) if (found instanceof Map) one.rematches = found;
  if (!choices.willBeBase) return;
  await executor.follow(
    asking("base", () => true),
    ({ one, own }) => attemptsAt(one.name, subjectOf(engine, ownSide(one)), own),
    {
      title: "Repeating the variants that have faults, for later changes"
    }
  );
}
function subjectOf(engine, side) {
  const { build, plan } = side;
  return {
    own: { ...ordinaryRun(side, engine), checks: plan.strictestChecks ?? plan.test.checks },
    parameters: plan.parameters,
    build,
    readAtRestart: new Set(build.readAtRestart),
    context: engine,
    isCombined: variantsOf(plan.test, engine.policy).includes("ranks") && !plan.test.exemptions.ranks,
    patience: "reference"
  };
}
function* attemptsAt(name, subject, own) {
  const attempts = [];
  while (needsAnotherAttempt(own, attempts)) {
    const found = yield* tryVariant(name, {
      ...subject,
      own: attemptOf(subject.own, attempts.length + 1)
    });
    if (found.kind !== "findings") return [...attempts, found];
    attempts.push(found);
  }
  return attempts;
}
function* rematchAll(pairs, plan, policy, root) {
  const found = /* @__PURE__ */ new Map();
  for (const {
    run,
    atBase: { obligation: reference }
  } of pairs) {
    const repeats = yield* repeatability(reference, reference, root);
    const own = { ...run.obligation, agrees: { with: reference, limits: limitsOf(plan, policy) } };
    const accepts = (evidence) => evidence.ending.kind === "finished" && !evidence.findings?.problem && !failedChecks(evidence).some(comparesRuns);
    found.set(run.title, yield* rematch({ own, reference, repeats, accepts }, root));
  }
  return found;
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
      folder: path2.join(parentFolder, `${short(commit)}${isStoring ? "-answers" : ""}`),
      reuse: reuseOf(request),
      record: isStoring ? {} : void 0,
      drawsPlots: true
    };
    const planned = tests.map(
      ({ plan, baseline }) => planRun(plan, { ...choices, baseline }, engine)
    );
    const judged = await engine.executor.follow(planned, runAndJudge, {
      title: "Testing",
      keeps: (run, { finding }) => engine.kept.keepsForLater(run, isRedFinding(finding))
    });
    let runs = planned.flatMap((run) => judged.get(run) ?? []);
    const atGood = ({ plan }) => ({ commit: good, id: plan.test.id, plan });
    if (engine.policy.variants && !isStoring)
      runs = await runVariants(engine, runs, { ...choices, goldOf: atGood });
    for (const run of runs) stopForMachine(commit, rowOf(run));
    const reused = runs.filter(({ evidence }) => evidence?.kind === "earlier run").length;
    if (reused > 0)
      listen({ kind: "note", text: `Reused earlier runs for ${reused} of the tests.` });
    return runs;
  } finally {
    await builds.release(commit);
  }
}
function stopForMachine(commit, { fault, message, remedy, log }) {
  if (fault !== "machine") return;
  throw new ExpectedError(`${short(commit)} could not be tried. ${message}`, remedy, {
    fault,
    log
  });
}

// src/commands/bisect/search.ts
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

// src/commands/bisect/bisector.ts
var rowsOf = (runs) => runs.map(rowOf);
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
      const answers = evidence?.answers;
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
        const tests = this.redRows.get(hash)?.filter(isFollowed) ?? [];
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
import path3 from "node:path";
import { isDeepStrictEqual } from "node:util";
async function againstNamedAnswers(engine, head, mode) {
  const { root, history, revision } = engine.checkout;
  const named = await openNamedAnswers(engine);
  const merged = await history?.lastMerged(revision) ?? revision;
  const mayDeclare = mode === "compare" && history && await exists(path3.join(root, CHANGES_FOLDER));
  const change = mayDeclare && await readChange(engine, head, { base: merged, merged });
  return {
    mode,
    gold: { name: named.name, revision: named.manifest.revision },
    database: mode === "noise" ? named.folder : void 0,
    change: { head, bases: [], declarations: change ? change.declarations : /* @__PURE__ */ new Map() },
    of: (tests) => namedBaselines(named, tests, mode),
    baseOf: ({ origin, agrees }) => {
      const stored = goldOf({ agrees })?.origin;
      const parts = ({ settings, toolchain, ranks }) => [settings, toolchain, ranks];
      const isBase = stored && [revision, merged].includes(stored.revision) && isDeepStrictEqual(parts(stored), parts(origin)) && (stored.source !== origin.source || stored.inputs !== origin.inputs);
      return { kind: isBase ? "green" : "unknown" };
    }
  };
}
async function namedBaselines(named, tests, kind) {
  const baselines = [];
  for (const plan of tests) baselines.push([plan, await namedBaseline(named, plan.test.id, kind)]);
  return baselines;
}
async function openNamedAnswers({
  request,
  listen
}) {
  const { name, folder } = namedDatabase(request);
  const manifest = await readManifest(folder);
  listen({ kind: "note", text: `Answers: ${folder}, stored from ${short(manifest.revision)}.` });
  return { name, folder, manifest };
}
async function namedBaseline({ folder, manifest: { tests, cannotRun, failures, revision: commit } }, id, kind) {
  const entry = Object.hasOwn(tests, id) ? tests[id] : void 0;
  const stored = entry ? void 0 : array(observationSchema).safeParse(failures?.[id]).data;
  if (stored) {
    const [first, ...others] = stored;
    return {
      kind: "missing",
      commit,
      lack: first ? { kind: "failures", failures: [first, ...others] } : { kind: "random", checks: [] }
    };
  }
  if (!entry) {
    const message = `The answers in ${folder} do not hold this test.`;
    const remedy = "Store it from a good revision with --answer-store; the other answers are kept.";
    const problem = { message, fault: "settings", remedy };
    return {
      kind: "missing",
      commit,
      lack: { kind: "absent", problem, cannotRun: cannotRun?.[id] }
    };
  }
  const file = await orProblem(verifiedAnswers(folder, id, entry));
  if (typeof file !== "string")
    return { kind: "missing", commit, lack: { kind: "absent", problem: file } };
  return { kind, answers: { ...entry, id, file, from: folder }, isNamed: true };
}
function checkOrigins(listen, { id, origin, agrees }) {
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
  runVariants,
  subjectOf,
  Bisector,
  againstNamedAnswers,
  namedBaselines,
  openNamedAnswers,
  checkOrigins
};
