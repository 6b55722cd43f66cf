import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  planRun,
  readChange,
  runPipeline
} from "./chunk-DHJQ2B6A.js";
import {
  namingFullDisk
} from "./chunk-FYUX3GAI.js";
import {
  namedDatabase,
  readManifest,
  verifiedAnswers
} from "./chunk-A6XCKVAL.js";
import {
  requireHistory
} from "./chunk-6M3ATJHN.js";
import {
  CHANGES_FOLDER,
  changedParts,
  hasKnownSource,
  short
} from "./chunk-QNOUG2WO.js";
import {
  exists
} from "./chunk-6D5LLONH.js";
import {
  ExpectedError,
  UsageError,
  orProblem,
  problemOf
} from "./chunk-SCU2QFDK.js";

// src/gold/named-answers.ts
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
async function againstNamedAnswers(engine, head, mode) {
  const { root, history, revision } = engine.checkout;
  const named = await openNamedAnswers(engine);
  const merged = await history?.lastMerged(revision) ?? revision;
  const mayDeclare = mode === "compare" && history && await exists(path.join(root, CHANGES_FOLDER));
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
      const isBase = stored && [revision, merged].includes(stored.revision) && isDeepStrictEqual(parts(stored), parts(origin)) && (stored.source !== origin.source || stored.inputs !== origin.inputs);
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
    stored.inputs !== origin.inputs && `The answers for ${id} were made from other inputs.`,
    stored.ranks !== origin.ranks && `The answers were made on ${stored.ranks} ranks for tests that now ran on ${origin.ranks}.`
  ];
  for (const text of warnings) if (text) listen({ kind: "warning", text });
}

// src/judge/bisection.ts
var GOOD = ["passed", "accepted", "stored"];
var BAD = ["failed", "crashed", "timed-out"];
var isGoodStep = ({ outcome }) => GOOD.includes(outcome);
function isBadStep({ outcome }, atBadEnd) {
  return BAD.includes(outcome) || outcome === "errored" && atBadEnd?.outcome === outcome;
}

// src/bisect/attempt.ts
import path2 from "node:path";
async function attemptCommit(engine, commit, tests, parentFolder) {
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
      reuse: request.site.clobber ? "nothing" : "the folder",
      record: isStoring ? {} : void 0,
      drawsPlots: true
    };
    const planned = tests.map(
      ({ plan, baseline }) => planRun(plan, { ...choices, baseline }, engine)
    );
    const runs = await runPipeline(engine, planned, { title: "Testing" });
    signal.throwIfAborted();
    for (const { row } of runs) stopForMachine(commit, row);
    const reused = runs.filter(({ row }) => row.reused).length;
    if (reused > 0)
      listen({ kind: "note", text: `Earlier runs stood in for ${reused} of the tests.` });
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

// src/bisect/search.ts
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

// src/bisect/bisector.ts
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
  /** Whatever stops it becomes its `problem`. */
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
    const runs = await this.attemptEnd("good", "Making the answers of");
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
          suspects > 1 ? `${suspects} commits remain. Trying ${short(commit)}.` : `Trying ${short(commit)}, a parent of the commit that remains.`
        );
        const runs = await attemptCommit(this.engine, commit, this.tests, this.folder);
        return this.judge(commit, "message" in runs ? runs : rowsOf(runs));
      })
    );
  }
  async attemptEnd(end, doing = "Verifying") {
    const commit = this.ends[end];
    this.note(`${doing} the ${end} revision ${short(commit)}.`);
    const rows = await attemptCommit(this.engine, commit, this.tests, this.folder);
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
      remedy: "The fault is older, or lies in the tests' own files, or their results do not repeat."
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
          `${short(finding.commit)} is bad, though a later commit is good: the fault was mended there, and not on the way to ${short(this.ends.bad)}.`,
          `Bring in that mend, or bisect from a good revision before ${short(finding.commit)}.`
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

export {
  againstNamedAnswers,
  namedBaselines,
  openNamedAnswers,
  checkOrigins,
  isBadStep,
  Bisector
};
