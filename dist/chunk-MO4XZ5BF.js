import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  instrumentOf,
  instrumented
} from "./chunk-6RJLHZSC.js";
import {
  TOTALS
} from "./chunk-LMBGBTDW.js";
import {
  PROJECT_FILE
} from "./chunk-43MU4PAX.js";
import {
  describeCandidate,
  describeFaults
} from "./chunk-LNV4JN4D.js";
import {
  LIBRARIES,
  candidateSchema,
  comparesRuns,
  describeValue,
  failedChecks,
  faultsOf,
  goldOf,
  hasFinished,
  haveSameNumbers,
  holds,
  isObserved,
  isRed,
  isRedVariant,
  isRefusalId,
  isSoughtId,
  isSound,
  lacksCoverage,
  otherRunOf,
  unsoundChecks,
  variantCheckSchema
} from "./chunk-IJ7RXSIY.js";
import {
  CHANGES_FOLDER,
  STRICTNESS,
  changedParts,
  checkSchema,
  groupBy,
  short,
  weakeningCheck
} from "./chunk-LLZ65BVQ.js";
import {
  array,
  boolean,
  number,
  object,
  string,
  unknown
} from "./chunk-QVNYQHTX.js";

// src/judge/verdict.ts
function verdictOf(run) {
  const anyJudged = run.tests.some(({ outcome }) => outcome !== "skipped");
  return anyJudged && !isRedInPart(run) && !lacksCoverage(run) ? "pass" : "fail";
}
function verdictOfShard(run, testsOfAllShards) {
  const isPart = testsOfAllShards > run.tests.filter(({ id }) => !isSoughtId(id)).length;
  return isPart && !isRedInPart(run) ? "pass" : verdictOf(run);
}
var isRedInPart = ({ problem, seek, tests }) => Boolean(problem ?? seek?.stopped) || tests.some(isRed);

// src/report/rows/row.ts
import { isDeepStrictEqual } from "node:util";

// src/plan/same-failure.ts
import path from "node:path";
function isSamePlace(now, old) {
  const [[top = {}], [oldTop = {}]] = [now.frames, old.frames];
  const fileOf = ({ file = "" }) => path.posix.basename(file);
  const wordsOf = ({ lastWords }) => lastWords?.replace(/-?\d[\d.e+-]*/g, "");
  if (top.code && oldTop.code) return top.file === oldTop.file && top.code === oldTop.code;
  if (top.function ?? oldTop.function) return top.function === oldTop.function;
  return fileOf(top) === fileOf(oldTop) && wordsOf(now) === wordsOf(old);
}
var progressOf = ({ cycle = -1 }) => cycle + 1;
function endsAlike(now, old) {
  if (now.kind === "timed-out" && old.kind === "timed-out")
    return progressOf(now) >= Math.floor(progressOf(old) / 2);
  if (now.kind === "crashed" && old.kind === "crashed")
    return progressOf(now) >= progressOf(old) && isSamePlace(now, old);
  return now.kind === "finished" && old.kind === "finished";
}
function failsAlike(now, old) {
  const oldChecks = unsoundChecks(old).map(({ name }) => name);
  return endsAlike(now.ending, old.ending) && !now.findings?.problem === !old.findings?.problem && unsoundChecks(now).every(({ name }) => oldChecks.includes(name));
}

// src/judge/outcome.ts
var WHEN_IT_HOLDS = {
  simulate: "simulated",
  store: "stored",
  noise: "stored",
  new: "new",
  alone: "passed",
  compare: "passed",
  missing: "no-gold"
};
function outcomeOf(finding) {
  switch (finding.kind) {
    case "holds":
      return WHEN_IT_HOLDS[finding.baseline];
    case "built":
    case "no fault":
      return "passed";
    case "unreached":
      return "unaffected";
    case "declared":
      return "accepted";
    case "skipped":
    case "old fault":
    case "exempt":
      return "skipped";
    case "only old faults":
      return "known";
    case "gap":
    case "test did not run":
      return "not-applicable";
    case "failed":
      return "failed";
    case "unfinished":
      return finding.ending.kind === "timed-out" ? "timed-out" : "crashed";
    case "faults": {
      const kinds = finding.faults.map(({ kind }) => kind);
      return kinds.includes("crash") ? "crashed" : kinds.includes("time-out") ? "timed-out" : "failed";
    }
    case "repeat":
      return outcomeOf(finding.second);
    case "no gold":
      return ["random", "moved"].includes(finding.missing.lack.kind) ? "failed" : "no-gold";
    case "no evidence":
    case "pending":
      return "cancelled";
    case "error":
    case "unsupported":
    case "unchecked":
    case "unproved":
    case "stopped":
    case "noise":
    case "shards":
      return "errored";
  }
}
var isRedFinding = (finding) => isRed({ outcome: outcomeOf(finding) });
var isRedVariantFinding = (finding) => isRedVariant({ outcome: outcomeOf(finding) });

// src/judge/blame.ts
function ownFault(finding) {
  switch (finding.kind) {
    case "unfinished":
      return finding.ending.problem.fault;
    case "stopped":
      return finding.fault;
    case "failed":
      return finding.missing && "gold";
    case "no gold":
      return finding.missing.lack.kind === "absent" ? finding.missing.lack.problem.fault : "gold";
    case "repeat":
    case "noise":
      return finding.isOfGold ? "gold" : ownFault(finding.second);
    case "shards":
      return "machine";
    default:
      return "problem" in finding ? finding.problem.fault : void 0;
  }
}
function mayBeBlamed({ finding }) {
  const isOfTheCode = isRedFinding(finding) && outcomeOf(finding) !== "cancelled";
  return isOfTheCode && finding.kind !== "no gold" && (ownFault(finding) ?? "change") === "change";
}
function isOnlyWeakened({ finding }) {
  return finding.kind === "failed" && finding.checks.every(({ basis }) => basis === "declaration");
}
function faultOf(judgement) {
  const { finding, onBase } = judgement;
  if (!mayBeBlamed(judgement) || finding.kind === "stopped") return ownFault(finding);
  if (isOnlyWeakened(judgement) || onBase?.kind === "green") return "change";
  if (onBase?.kind !== "judged") return void 0;
  const base = onBase.judgement;
  if (base.finding.kind === "old fault" || !isRedFinding(base.finding)) return "change";
  return mayBeBlamed(base) && hasTheFailure(base.finding, finding) ? "base" : void 0;
}
function hasTheFailure(base, own) {
  if (own.kind === "unfinished")
    return base.kind === "unfinished" && endsAlike(own.ending, base.ending);
  if (own.kind !== "failed") return outcomeOf(own) === outcomeOf(base);
  if (base.kind !== "failed") return base.kind === "unfinished";
  return own.checks.some(({ name }) => base.checks.some((check) => check.name === name));
}

// src/judge/excuses.ts
function excuses({ upTo }, check) {
  if (check.basis === "declaration") return true;
  return check.basis === "gold" && (upTo === "any" || check.error !== void 0 && check.error <= upTo);
}

// src/compare/scripts/protocol.ts
var VALUES_LIMIT = 4 * 1024 * 1024;
var valueSchema = object({ name: string(), data: unknown() });
var findingSchema = object({
  passed: boolean(),
  message: string().optional(),
  error: number().optional(),
  limit: number().optional()
});
var scriptReportSchema = object({
  assertions: array(findingSchema.extend({ name: string() })),
  values: array(valueSchema.extend({ comparison: findingSchema.optional() })),
  notes: array(string()),
  /** The first thing that it threw, and where. */
  thrown: object({ message: string(), trace: string() }).optional()
});

// src/compare/scripts/kept-values.ts
var keptSchema = array(
  object({ file: string(), digest: string(), values: array(valueSchema) })
);
var MOST_EARLIER = 3;
function readKept(values) {
  return keptSchema.safeParse(values).data ?? [];
}
function holdsAll(values, scripts) {
  const kept = readKept(values);
  return scripts.every((script) => kept.some(({ digest }) => digest === script.digest));
}
function keptOf(runs) {
  const kept = runs.filter(({ problem }) => !problem).map(({ script: { file, digest }, values }) => ({
    file,
    digest,
    values: values.map(({ name, data }) => ({ name, data }))
  }));
  return kept.length > 0 ? kept : void 0;
}
var SHOWN = { values: 50, characters: 300 };
function shownValues(kept) {
  const all = kept.flatMap(({ file, values }) => values.map((value) => ({ file, ...value })));
  return all.slice(0, SHOWN.values).map(({ file, name, data }) => {
    const text = JSON.stringify(data ?? null);
    const value = text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}\u2026` : text;
    return { name: `${file}: ${name}`, value };
  });
}
function mergeKept(newer, older) {
  const kept = readKept(newer);
  const others = readKept(older).filter(({ digest }) => !kept.some((one) => one.digest === digest));
  return [...kept, ...others.slice(0, MOST_EARLIER)];
}

// src/plan/related-runs.ts
import path2 from "node:path";
var heapOf = (byte) => ({
  MALLOC_PERTURB_: String(255 - byte),
  GLIBC_TUNABLES: "glibc.malloc.tcache_count=0"
});
var ZEROED_HEAP = heapOf(0);
var OTHER_CONDITIONS = [
  { folder: ".repeats", variables: heapOf(63) },
  { folder: ".repeats/in-a-much-lower-folder", variables: ZEROED_HEAP }
];
function bare(obligation) {
  const none = {
    agrees: void 0,
    record: void 0,
    stopsAtNan: false,
    drawsPlots: false
  };
  return {
    ...obligation,
    ...none,
    scripts: [],
    coveredScripts: [],
    earlierScripts: [],
    trusts: () => true
  };
}
function attemptOf(obligation, attempt) {
  if (attempt === 1) return obligation;
  const folder = `${obligation.folder}~${attempt}`;
  return { ...obligation, folder, run: { ...obligation.run, attempt } };
}
function under(obligation, { folder, variables }, root) {
  const { id, run } = obligation;
  return {
    ...obligation,
    run: { ...run, variables: { ...run.variables, ...variables } },
    folder: `${obligation.folder}~${path2.basename(folder)}`,
    runsAt: path2.join(root, folder, id, path2.basename(obligation.folder))
  };
}
function atPathOf(own, other) {
  const run = { ...other.run, path: own.folder };
  return { ...other, run, folder: `${other.folder}~same-path`, runsAt: own.folder };
}
function counted(obligation, root, objects) {
  const { run, folder, seconds } = obligation;
  const isSanitized = instrumentOf(run.build) === "address";
  return {
    ...bare(obligation),
    run: {
      ...run,
      build: instrumented(run.build, { instrument: "coverage", counted: objects }),
      variables: isSanitized ? ZEROED_HEAP : run.variables
    },
    folder: path2.join(root, ".counting", path2.relative(root, folder)),
    seconds: SLOWED_BY_COUNTING * seconds,
    stopAfter: void 0,
    secondsWithNans: void 0,
    reuse: "nothing"
  };
}
var SLOWED_BY_COUNTING = 2;
function ofBuild(obligation, build) {
  const swap = (run2) => ({
    ...run2,
    build: instrumented(build, { instrument: instrumentOf(run2.build) }),
    restartFrom: run2.restartFrom && { ...run2.restartFrom, run: swap(run2.restartFrom.run) }
  });
  const { run, agrees, restartOf } = obligation;
  const other = otherRunOf(obligation);
  return {
    ...obligation,
    run: swap(run),
    restartOf: restartOf && ofBuild(restartOf, build),
    agrees: agrees && other ? { ...agrees, with: ofBuild(other, build) } : agrees
  };
}

// src/plan/repeats.ts
var ATTEMPTS = [1, 2, 3];
var TIME_MARGIN = 3;
function* untilRepeated(obligation) {
  const seen = [];
  for (let attempt = 1; ; attempt++) {
    const evidence = yield attemptOf(obligation, attempt);
    if (!isObserved(evidence) || isSound(evidence)) return evidence;
    if (evidence.ending.kind === "not-started") return { ...evidence.ending, kind: "error" };
    const twin = seen.find((old) => failsAlike(evidence, old) || failsAlike(old, evidence));
    if (twin) return { kind: "failures", failures: [twin, evidence] };
    if (attempt === ATTEMPTS.length) return { kind: "failures", failures: [evidence, ...seen] };
    seen.push(evidence);
  }
}
function* repeatability(obligation, first, root, all = OTHER_CONDITIONS) {
  const found = { isRandom: false, isConditional: false, isSoundThroughout: true };
  const repeat = {
    ...bare(obligation),
    seconds: TIME_MARGIN * obligation.seconds,
    agrees: { with: first, limits: STRICTNESS.high }
  };
  let strays = 0;
  for (const conditions of all) {
    const others = [];
    for (const attempt of ATTEMPTS) {
      const evidence = yield attemptOf(under(repeat, conditions, root), attempt);
      const isSame = isObserved(evidence) && holds(evidence);
      if (!isSame) found.deviation ??= evidence;
      if (!isObserved(evidence) || evidence.ending.kind === "not-started") return found;
      const twin = others.findIndex(
        (old) => old.findings?.fingerprint === evidence.findings?.fingerprint
      );
      if (!isSame && twin < 0) {
        others.push(evidence);
        continue;
      }
      found.isConditional ||= others.splice(twin, isSame ? 0 : 1).length > 0;
      found.isSoundThroughout &&= isSound(evidence);
      break;
    }
    strays += others.filter(({ findings }) => findings?.fingerprint).length;
    if (strays > 1) return { ...found, isRandom: true };
  }
  return found;
}
function* rematch({ own, reference, repeats, accepts }, root) {
  if (repeats.isRandom && repeats.deviation) return { kind: "random", evidence: repeats.deviation };
  function* compare(mine, theirs) {
    const agrees = { ...own.agrees, with: bare(theirs) };
    const evidence = yield {
      ...mine,
      agrees,
      record: void 0,
      trusts: void 0,
      stopAfter: void 0
    };
    return { kind: isObserved(evidence) && accepts(evidence) ? "agrees" : "differs", evidence };
  }
  const here = yield* compare(own, atPathOf(own, reference));
  if (here.kind === "agrees" || !repeats.isConditional || !repeats.isSoundThroughout) return here;
  let elsewhere = here;
  for (const conditions of OTHER_CONDITIONS) {
    elsewhere = yield* compare(under(own, conditions, root), under(reference, conditions, root));
    if (elsewhere.kind !== "agrees") return here;
  }
  return elsewhere;
}

// src/plan/baseline.ts
var isMissing = (gold) => "lack" in gold;
function cannotRun({ lack }) {
  if (lack.kind === "cannot start") return lack.problem.fault !== "machine";
  return lack.kind === "failures" || lack.kind === "random" || lack.kind === "absent" && lack.cannotRun !== void 0;
}
function isBroken(missing) {
  const { lack } = missing;
  const isSlow = lack.kind === "failures" && lack.failures[0].ending.kind === "timed-out";
  return cannotRun(missing) && lack.kind !== "absent" && !isSlow;
}
function oldFaultOf({ test, declaration }, baseline) {
  return test.isUnvetted && !declaration && isMissing(baseline) && cannotRun(baseline) ? baseline : void 0;
}
function isOldFailure(observation, { lack }) {
  return lack.kind === "failures" && lack.failures.some((old) => failsAlike(observation, old));
}
function* makeGold(obligation, { replaces = false } = {}) {
  const { run, checks, origin } = obligation;
  const missing = (lack) => ({
    kind: "missing",
    commit: origin.revision,
    lack
  });
  const evidence = yield* untilRepeated(obligation);
  if (evidence.kind === "failures") return { gold: missing(evidence) };
  if (!isObserved(evidence)) {
    const { problem } = evidence;
    const isOfCommit = evidence.kind === "error" && problem.fault === "change";
    return { gold: missing(isOfCommit ? { kind: "cannot start", problem } : evidence) };
  }
  if (!evidence.answers) throw new Error("A sound run of gold is recorded.");
  const gold = { ...evidence.answers, run, checks };
  const earlier = goldOf(obligation);
  if (!earlier || earlier.made?.key !== gold.made?.key) return { gold, evidence };
  if (!holds(evidence))
    return replaces ? { gold, evidence } : { gold: missing({ kind: "moved", checks: failedChecks(evidence) }), evidence };
  const { noise } = earlier;
  const { executes, executedBlocks } = gold.executedBlocks ? gold : earlier;
  const merged = mergeKept(gold.values, earlier.values);
  const values = merged.length > 0 ? merged : void 0;
  return { gold: { ...gold, noise, executes, executedBlocks, values }, evidence };
}
var hasGold = (made) => !isMissing(made.gold);

// src/report/rows/weakenings.ts
function describeSkip(skip) {
  if ("reason" in skip) return skip.reason;
  return "library" in skip ? `It needs ${LIBRARIES[skip.library].title}, which this build does not have.` : `It is not in ${skip.notInGold} or the history since.`;
}
var shown = (value, absent = "the default") => describeValue(value) || absent;
var fromTo = ({ from, to }, absent) => `from ${shown(from, absent)} to ${shown(to, absent)}`;
function skipped({ skip }) {
  if (!skip || !("name" in skip))
    return `It is now skipped. ${skip && describeSkip(skip).slice(0, -1)}`;
  return skip.isListed ? "It is added to the skip file" : `It is now skipped, as it matches "${skip.name}"`;
}
var WORDS = {
  removed: () => "The test is removed",
  unreadable: ({ problem }) => `It can no longer run: ${problem?.message.replace(/\.$/, "")}`,
  "skipped with an edited script": () => "Its script is edited, but the test is skipped, so it is not known whether the script checks less",
  skipped,
  suite: ({ name }) => `The test is taken out of the ${name} suite`,
  selection: () => "It no longer matches the selection",
  ranks: (loss) => `Its ranks drop ${fromTo(loss)}`,
  minutes: (loss) => `Its time limit rises ${fromTo(loss)} minutes`,
  script: ({ name }) => `It no longer has the script ${name}`,
  library: ({ name }) => `It now needs ${name}, so a build without that skips it`,
  exemption: ({ name }) => `It is now exempt from ${TOTALS.some((total) => total === name) ? "conserving" : "the variant"} ${name}`,
  "side file": ({ name }) => `The side file ${name} is no longer compared`,
  "field tolerance": (loss) => `The tolerance of ${loss.name} goes ${fromTo(loss, "the run's")}`,
  "field bitwise": ({ name }) => `${name} is no longer compared bitwise`,
  gone: () => "is removed",
  changed: (loss) => `changes ${loss.name} ${fromTo(loss)}`,
  widened: (loss) => `widens ${loss.name} ${fromTo(loss)}`,
  raised: (loss) => `raises ${loss.name} ${fromTo(loss)}`,
  lowered: (loss) => `lowers ${loss.name}${loss.to === void 0 ? "" : ` ${fromTo(loss)}`}`,
  narrowed: ({ name, to }) => `narrows ${name} to ${shown(to)}`,
  uncovered: ({ name, from, to }) => `no longer covers ${name ? `the ${name}` : `all of [${shown([from, to])}]`}`,
  "other table": ({ name }) => `has other numbers in its table, ${name}`,
  "turned off": ({ name }) => `turns off ${name}`,
  "turned on": ({ name }) => `turns on ${name}`,
  without: ({ to }) => `builds without ${shown(to)}`,
  bitwise: () => "no longer compares bitwise",
  variant: ({ from }) => `drops the variant ${shown(from)}`,
  unselected: () => "no longer selects it",
  "now skips": () => "now skips it"
};
function describeWeakening(loss) {
  const { subject } = loss;
  const words = `${WORDS[loss.kind](loss)}.`;
  if (!subject) return words;
  if ("solution" in subject) return `The check "${subject.solution}" ${words}`;
  return `${subject.profile ? `The profile ${subject.profile} of ` : ""}${PROJECT_FILE} ${words}`;
}

// src/report/rows/findings.ts
function sizesOf(checks) {
  const sizeOf = ({ field, name, error }) => `${field ?? name}${error === void 0 ? "" : ` by ${error.toExponential(1)}`}`;
  return faultsOf({ checks }).map(sizeOf).join(", ");
}
function describeFinding(finding, plan) {
  switch (finding.kind) {
    case "holds":
    case "unreached":
    case "no evidence":
      return {};
    case "built":
      return { message: "It compiles and links." };
    case "declared":
      return { message: plan?.declaration?.reason };
    case "skipped":
      return { message: finding.skip && describeSkip(finding.skip) };
    case "old fault":
      return {
        message: describeOldFault(finding.missing) + (finding.isFixed ? " It runs with this change." : "")
      };
    case "failed":
      return {
        ...finding.missing && describeMissing(finding.missing),
        message: describeFailures(finding.checks, plan)
      };
    case "unfinished":
      return describeEnding(finding.ending);
    case "no gold":
      return describeMissing(finding.missing);
    case "unproved": {
      const { declaration, skip } = finding;
      return {
        message: `${declaration.file} says that it changes by at most ${declaration.upTo}, but this run skips it and cannot check that. ${skip ? describeSkip(skip) : ""}`.trim(),
        remedy: 'Let this run include the test, or declare it with the bound "any".'
      };
    }
    case "stopped":
      return { message: "The run stopped before this test." };
    case "unchecked":
      return {
        message: `Nothing was ${finding.basis === "gold" ? "compared with gold" : "checked"}.`
      };
    case "repeat":
    case "noise":
      return describeSecondRun(finding);
    case "shards": {
      const { length } = finding.outcomes;
      return {
        message: length > 0 ? `${length} shards reported this test: ${finding.outcomes.join(", ")}.` : "No shard reported this test."
      };
    }
    default:
      return finding.problem;
  }
}
function describeEnding(ending) {
  const top = ending.kind === "crashed" ? ending.frames[0] : void 0;
  if (!top?.function) return ending.problem;
  const line = top.file ? `, at ${top.file}:${top.line}` : "";
  return {
    ...ending.problem,
    message: `${ending.problem.message} It was in ${top.function}${line}.`
  };
}
function describeFailures(checks, plan) {
  const { declaration, weakenings = [] } = plan ?? {};
  const wrong = checks.filter(({ basis }) => basis !== "gold");
  const sentences = [...groupBy(wrong, ({ name, message }) => message ?? `${name} failed.`)].map(
    ([sentence, alike]) => {
      const fields = alike.flatMap(({ field }) => field ?? []);
      return fields.length > 0 ? `${fields.join(", ")}: ${sentence}` : sentence;
    }
  );
  if (!declaration) sentences.push(...weakenings.map(describeWeakening));
  const moved = new Set(
    checks.filter(({ basis }) => basis === "gold").map(({ field, name }) => field ?? name)
  );
  const lead = declaration ? `Changed by more than the declared ${declaration.upTo}` : `Differs from ${plan && isSoughtId(plan.test.id) ? "the base" : "gold"}`;
  return [...sentences, ...moved.size > 0 ? [`${lead}: ${[...moved].join(", ")}.`] : []].join(
    " "
  );
}
var UNREPEATABLE = "Look for uninitialised memory with --variants memory, or for a race between ranks.";
function describeSecondRun({
  kind,
  isOfGold,
  second
}) {
  if (second.kind !== "failed") {
    const problem = describeFinding(second);
    const lead = kind === "noise" ? "Measuring noise" : "In a second run of the same executable";
    return { ...problem, message: `${lead}: ${problem.message}` };
  }
  const sizes = sizesOf(second.checks);
  if (kind === "noise")
    return {
      message: `Measuring noise: The build with noise-settings differs by more than round-off: ${sizes}.`
    };
  const message = isOfGold ? `Gold is not reproducible: a second run of the same executable changed ${sizes}.` : `A second run of the same executable gave other numbers: ${sizes}.`;
  return { message, remedy: UNREPEATABLE };
}
function describeLack(lack) {
  switch (lack.kind) {
    case "failures": {
      const [failure] = lack.failures;
      const { ending, findings } = failure;
      const [wrong] = unsoundChecks(failure);
      if (wrong)
        return {
          how: "is itself wrong",
          cause: { message: `${wrong.field ?? wrong.name}: ${wrong.message ?? "failed"}` }
        };
      if (ending.kind === "finished")
        return { how: "cannot be checked", cause: findings?.problem ?? { message: "" } };
      return {
        how: ending.kind === "timed-out" ? "timed out" : "crashed",
        cause: describeEnding(ending)
      };
    }
    case "random":
      return {
        how: "is not reproducible",
        cause: {
          message: `A second run changed ${sizesOf(lack.checks) || "its results"}.`,
          remedy: UNREPEATABLE
        }
      };
    case "moved": {
      const message = `With the same source, settings, toolchain and inputs as the previous gold, the results differ: ${sizesOf(lack.checks)}.`;
      return {
        how: "is not reproducible",
        cause: {
          message,
          remedy: `${UNREPEATABLE} To replace the previous gold, regenerate with clobber.`
        }
      };
    }
    case "does not build": {
      const remedy = "Correct the Make.mach file so that the old source builds, tag a newer gold standard, or set gold-ref to base.";
      return {
        how: lack.kind,
        cause: lack.problem.fault === "change" ? { ...lack.problem, remedy } : lack.problem
      };
    }
    default:
      return {
        how: lack.kind === "cannot start" ? lack.kind : "could not be made",
        cause: lack.problem
      };
  }
}
function describeMissing(missing) {
  const { commit, lack } = missing;
  if (lack.kind === "absent") return lack.problem;
  const { how, cause } = describeLack(lack);
  const declaring = `If this change fixes the test, declare it in ${CHANGES_FOLDER}/ with up-to: any. Otherwise skip the test, or move gold.`;
  return {
    message: `Gold ${short(commit)} ${how}, which is not this change's fault. ${cause.message}`,
    fault: "gold",
    remedy: cause.remedy ?? (isBroken(missing) ? declaring : void 0),
    log: cause.log
  };
}
function describeOldFault({ commit, lack }) {
  if (lack.kind === "absent") return lack.cannotRun ?? lack.problem.message;
  const { how, cause } = describeLack(lack);
  return `At ${short(commit)} it ${how}. ${cause.message}`;
}
function describeReuse({ kind, revision, spared }) {
  if (kind === "same as gold")
    return "Not run again: its source, settings, toolchain, inputs and checks are the same as gold's.";
  if (kind === "cached pass")
    return `Not run again: it passed at ${short(revision)} with the same source, settings, toolchain and inputs.`;
  if (!spared) return void 0;
  const since = `since ${spared.by === "base" ? "the base" : "gold"} ${short(revision)}`;
  return spared.hasCodeChanged ? `It executes none of the compiled code that changed ${since}.` : `No compiled code changed ${since}.`;
}
function howToDeclare(declared) {
  return declared ? `If that is intended, raise its bound in ${declared.file}.` : `If that is intended, declare it in a new file in ${CHANGES_FOLDER}/, which --accept REASON writes.`;
}

// src/judge/known-faults.ts
var GROWTH = 3;
var PLACE_KEYS = [
  ({ place }) => [place?.file, place?.function, place?.code],
  ({ place }) => [place?.function, place?.code],
  ({ place }) => [place?.file, place?.code],
  ({ place }) => [place?.file, place?.function]
];
function identityOf({ part, kind, name }) {
  return [part, kind, kind === "memory error" && /\((read|write)\)/.exec(name)?.[1] || name];
}
var stopsAlike = ({ stop }, old) => !stop || old.stop !== void 0 && endsAlike(stop.ending, old.stop.ending);
function counterparts(checks, old) {
  const pairs = /* @__PURE__ */ new Map();
  const free = new Set(old);
  for (const placeKey of PLACE_KEYS) {
    const keyOf = (check) => JSON.stringify([identityOf(check), placeKey(check)]);
    for (const check of checks.filter((one) => !pairs.has(one))) {
      const match = [...free].find(
        (other) => keyOf(other) === keyOf(check) && stopsAlike(check, other)
      );
      if (!match) continue;
      pairs.set(check, match);
      free.delete(match);
    }
  }
  return pairs;
}
function hasGrown(fault, old) {
  if (old.error === void 0 || fault.isOfGarbage) return old.passed;
  if (fault.error === void 0) return true;
  return fault.error > GROWTH * old.error * Math.max(1, (fault.limit || 1) / (old.limit || 1));
}
var hasChecked = ({ checks }, part) => checks.some((check) => check.part === part && !check.stop);
var stopsOnRanks = ({ kind }) => kind === "stops on several ranks";
function knownFaults(own, old) {
  const faults = faultsOf(own);
  const pairs = counterparts(faults, old.checks);
  const hasStopped = old.checks.some(({ stop }) => stop) || [...old.gaps.values()].some(stopsOnRanks);
  const isKnown = (fault) => {
    const match = pairs.get(fault);
    if (match) return !hasGrown(fault, match);
    const gap = old.gaps.get(fault.part);
    const wasHidden = !hasChecked(old, fault.part) && (!gap || stopsOnRanks(gap));
    return !fault.stop && fault.size !== "not finite" && hasStopped && wasHidden;
  };
  return new Set(faults.filter(isKnown));
}
function formerErrors(own, old) {
  const pairs = [...counterparts(faultsOf(own), faultsOf(old))];
  return new Map(
    pairs.flatMap(([fault, { error }]) => error && !fault.isOfGarbage ? [[fault, error]] : [])
  );
}
function fixedFaults(own, [old, again]) {
  if (!old || !again) return [];
  const left = new Set(counterparts(faultsOf(own), faultsOf(old)).values());
  const stillStops = (part) => own.checks.some((one) => one.part === part && one.stop);
  return [...knownFaults(old, again)].filter(
    (fault) => !left.has(fault) && hasChecked(own, fault.part) && !stillStops(fault.part)
  );
}
function lostParts(own, references, isDeclared) {
  const wasChecked = (part, old) => !old.gaps.has(part) && (own.checks.length === 0 ? old.checks.length > 0 : hasChecked(old, part));
  const isLost = ([part, gap]) => {
    if (!("ending" in gap))
      return !isDeclared && references.flat().some((old) => wasChecked(part, old));
    const stopsSo = ({ gaps, checks }) => {
      const old = gaps.get(part);
      return old ? "ending" in old && endsAlike(gap.ending, old.ending) : !checks.some((check) => check.part === part);
    };
    return references.some(
      (attempts) => attempts.length > 0 && attempts.filter(stopsSo).length < 2
    );
  };
  return [...own.gaps].filter(isLost).map(([part, gap]) => ({
    part,
    gap,
    name: part,
    kind: "not checked",
    passed: false,
    basis: "variant"
  }));
}

// src/judge/variants.ts
var CLOSER = 0.999;
var findingsIn = (reference) => (reference?.attempts ?? []).filter((attempt) => attempt.kind === "findings");
function knownAt(own, reference) {
  const sightings = findingsIn(reference).map((old) => knownFaults(own, old));
  return new Set(
    faultsOf(own).filter((fault) => sightings.filter((known) => known.has(fault)).length > 1)
  );
}
function needsAnotherAttempt(own, attempts) {
  const [first, second, third] = attempts;
  if (!first || third) return !first;
  if (!second)
    return [own, first].some((one) => faultsOf(one).length > 0 || !one.runs.every(hasFinished));
  if (lostParts(own, [[first, second]], true).length > 0) return true;
  const [inFirst, inSecond] = [knownFaults(own, first), knownFaults(own, second)];
  return faultsOf(own).some((fault) => inFirst.has(fault) !== inSecond.has(fault));
}
function needsGold(own, base) {
  return own.gaps.size > 0 || knownAt(own, base).size > 0;
}
function oldFaults(own, { base, gold }) {
  const atGold = knownAt(own, gold);
  return new Set([...knownAt(own, base)].filter((fault) => atGold.has(fault)));
}
function runsToRematch(own, evidence) {
  const titles = new Set(
    [...oldFaults(own, evidence)].flatMap(({ kind, run }) => kind === "field" ? run : [])
  );
  return [...titles].flatMap((title) => {
    const isIt = (run2) => run2.title === title && hasFinished(run2);
    const [run, olds] = [
      own.runs.find(isIt),
      findingsIn(evidence.base).flatMap(({ runs }) => runs.filter(isIt))
    ];
    const isSame = olds.some((old) => haveSameNumbers(old.evidence, run?.evidence));
    return run && olds[0] && !isSame ? { run, atBase: olds[0] } : [];
  });
}
function judgeVariant(name, evidence, declaration) {
  const { own = { kind: "no evidence" }, base, gold, rematches } = evidence;
  if (own.kind !== "findings") return { name, finding: own };
  const awaited = [base, gold].flatMap((one) => one?.attempts ?? []).find(({ kind }) => kind === "pending");
  if (awaited?.kind === "pending") return { name, finding: awaited };
  const olds = findingsIn(base);
  const known = oldFaults(own, evidence);
  const before = new Map(olds.toReversed().flatMap((old) => [...formerErrors(own, old)]));
  const isCloser = (fault) => (fault.error ?? Infinity) < CLOSER * (before.get(fault) ?? 0);
  const [moved, closer] = [[], []];
  for (const { run } of runsToRematch(own, evidence)) {
    const rematch2 = rematches?.get(run.title);
    if (!rematch2) return { name, finding: { kind: "no evidence" } };
    if (rematch2.kind === "random") continue;
    if (!isObserved(rematch2.evidence)) return { name, finding: rematch2.evidence };
    const faults2 = [...known].filter((fault) => fault.run === run.title);
    const changes = failedChecks(rematch2.evidence).filter(comparesRuns);
    if (rematch2.kind === "differs" && changes.length === 0)
      return { name, finding: { kind: "unchecked", basis: "gold" } };
    const isExplained = (fault) => {
      const change = changes.find((one) => one.name === fault.name);
      const shrunk = (before.get(fault) ?? 0) - (fault.error ?? 0);
      return !change || isCloser(fault) && (change.measure !== fault.measure || (change.error ?? Infinity) <= 2 * shrunk);
    };
    if (faults2.some(isCloser) && faults2.every(isExplained)) closer.push(...faults2.filter(isCloser));
    else {
      const where = {
        part: faults2[0]?.part ?? name,
        kind: "field",
        run: run.title,
        plots: rematch2.evidence.findings?.plots
      };
      moved.push(...changes.map((change) => ({ ...change, ...where })));
    }
  }
  const lost = lostParts(own, [olds, findingsIn(gold)], declaration !== void 0);
  const fresh = [...faultsOf(own).filter((fault) => !known.has(fault)), ...lost];
  const faults = [
    ...fresh,
    ...moved.filter((check) => !declaration || !excuses(declaration, check))
  ];
  const judged = { name, evidence, known, before, closer, moved, fixed: fixedFaults(own, olds) };
  if (faults.length > 0) {
    const atBase = knownAt(own, base);
    const isOfBase = faults.every((fault2) => atBase.has(fault2));
    const fault = isOfBase ? findingsIn(gold)[0] && "base" : base && olds[0] && "change";
    return { ...judged, finding: { kind: "faults", faults }, fault };
  }
  const [gap] = own.gaps.values();
  if (gap && (gap.kind === "unsupported" || own.checks.length === 0))
    return { name, evidence, finding: { kind: "gap", gap } };
  if (own.checks.length === 0) return { name, finding: { kind: "unchecked", basis: "sanity" } };
  return { ...judged, finding: { kind: known.size > 0 ? "only old faults" : "no fault" } };
}

// src/report/rows/variants.ts
var MOST_SENTENCES = 4;
function withVariantRows(row, { variants: judged, plan }) {
  if (!judged) return row;
  const variants = judged.map((one) => variantRow(one, plan.declaration));
  const checks = judged.flatMap(({ name, finding, moved = [] }, at) => [
    ...isRedVariantFinding(finding) && !onlyMoves(finding) ? [{ name, message: variants[at]?.message, passed: false, basis: "variant" }] : [],
    ...moved.map(
      (check) => checkSchema.parse({ ...check, name: `${check.name} (${name}, against the base)` })
    )
  ]);
  const notes = [...row.notes ?? [], ...judged.flatMap(describeCloser)];
  const whole = {
    ...row,
    variants,
    checks: [...checks, ...row.checks],
    notes: notes.length > 0 ? notes : void 0
  };
  const red = variants.filter(isRedVariant);
  const first = judged.map(({ finding }) => finding).find(isRedVariantFinding);
  if (!first || isRed(row)) return whole;
  const { fault, remedy, log } = red[0] ?? {};
  const message = red.map((one) => `${one.name}: ${one.message}`).join(" ");
  return { ...whole, outcome: outcomeOf(first), message, fault, remedy, log };
}
var onlyMoves = (finding) => finding.kind === "faults" && finding.faults.every(({ basis }) => basis === "gold");
function variantRow(judged, declaration) {
  const { name, finding, evidence: { own, base } = {}, known, fixed = [] } = judged;
  const findings = own?.kind === "findings" ? own : void 0;
  const faults = finding.kind === "faults" ? finding.faults : [];
  const telling = (findings?.checks ?? []).filter(
    ({ passed, field, size }) => !(passed && field && size === "identical")
  );
  const spared = findings?.runs.every(({ evidence }) => evidence.spared) ? findings.runs[0]?.evidence : void 0;
  const notes = [
    ...spared ? [`This is the base's result. ${describeReuse(spared)}`] : [],
    ...notesOn(judged),
    ...findings && faults.length > 0 ? findings.hints.map(describeHint) : []
  ];
  return {
    name,
    outcome: outcomeOf(finding),
    checks: [.../* @__PURE__ */ new Set([...telling, ...faults])].map((check) => ({
      ...worded(check),
      known: known?.has(check) || void 0
    })),
    reference: findingsIn(base)[0] && base?.commit,
    fixed: fixed.length > 0 ? fixed.map(worded) : void 0,
    unaffected: spared && true,
    notes: notes.length > 0 ? notes : void 0,
    plots: faults.find(({ plots }) => plots)?.plots,
    ...describeVariantFinding(judged, declaration)
  };
}
function describeVariantFinding({ name, finding, fault, before, evidence }, declaration) {
  switch (finding.kind) {
    case "no fault":
    case "only old faults":
      return {};
    case "no evidence":
      return { message: "It did not run." };
    case "exempt":
      return { message: finding.reason ?? "The test is outside the variant-suite." };
    case "gap":
      return { message: describeGap(finding.gap) };
    case "test did not run":
      return { message: `The test itself has the outcome ${outcomeOf(finding.test)}.` };
    case "faults":
      break;
    default:
      return describeFinding(finding);
  }
  const sentences = describeFaults(finding.faults.map(worded));
  const base = short(evidence?.base?.commit ?? "");
  const grown = finding.faults.flatMap((one) => before?.get(one) ?? []);
  const message = [
    ...sentences.slice(0, MOST_SENTENCES),
    sentences.length > MOST_SENTENCES && `There are ${sentences.length - MOST_SENTENCES} more faults.`,
    grown.length > 0 && `At ${base} the error was at most ${Math.max(...grown).toExponential(1)}.`
  ];
  const exempting = `Fix it, or give the test's checks file "exempt-from: { ${name}: REASON }" and declare that.`;
  const onBase = `The base, ${base}, has this fault already. Fix it on the base branch first.`;
  return {
    message: message.filter(Boolean).join(" "),
    fault,
    remedy: fault === "base" ? onBase : onlyMoves(finding) ? howToDeclare(declaration) : exempting,
    log: finding.faults.find(({ stop }) => stop)?.stop?.ending.problem.log
  };
}
function notesOn({
  finding,
  evidence: { own, base, gold, rematches } = {}
}) {
  const untried = [.../* @__PURE__ */ new Set([base, gold])].flatMap((reference) => {
    const attempt = reference?.attempts.find(({ kind }) => kind === "error");
    return reference && attempt?.kind === "error" ? `No fault counts as known, as ${short(reference.commit)} could not be tried. ${attempt.problem.message}` : [];
  });
  return [
    ...[...own?.kind === "findings" && finding.kind !== "gap" ? own.gaps : []].map(
      ([part, gap]) => `Not checked: ${part}. ${describeGap(gap)}`
    ),
    ...untried,
    ...[...rematches ?? []].filter(([, { kind }]) => kind === "random").map(
      ([title]) => `The base's ${title} gives other results each time, so only the size of its old fault was compared.`
    )
  ];
}
function describeCloser({ name, closer = [], before }) {
  const sizes = closer.map(
    (one) => `${one.name} from ${before?.get(one)?.toExponential(1)} to ${one.error?.toExponential(1)}`
  );
  return sizes.length > 0 ? [`An old fault of the variant ${name} has come closer to right: ${sizes.join(", ")}.`] : [];
}
function worded(check) {
  const { part, run, against, stop, lost, gap, isOfGarbage, error, name, kind, basis } = check;
  const other = against ? `the ${against}` : `the base's ${run}`;
  const named = (text) => text?.replace(/\bgold\b/gi, other);
  const plain = variantCheckSchema.parse({
    ...check,
    message: named(check.message),
    measure: named(check.measure)
  });
  if (stop) {
    const how = kind === "crash" ? `crashed. ${describeEnding(stop.ending).message}` : `hangs: it was stopped after ${Math.round(stop.seconds)} s.`;
    return { ...plain, message: `${isOfGarbage ? `It probably ${part}. ` : ""}The ${run} ${how}` };
  }
  if (lost) return { ...plain, message: describeLoss(name, lost) };
  if (gap)
    return {
      ...plain,
      message: `This check worked before this change, and cannot be made with it. ${describeGap(gap)}`
    };
  if (kind === "leak") return { ...plain, message: `${Math.ceil(error ?? 0)} bytes a cycle.` };
  if (kind === "memory error" && !check.place)
    return { ...plain, message: `${name}, at no line of Enzo's that could be found.` };
  if (isOfGarbage && error !== void 0)
    return { ...plain, error: void 0, message: `It moves by ${error.toExponential(1)}.` };
  return basis === "gold" ? { ...plain, part: `${part}, against the base` } : plain;
}
function describeLoss(name, { on, before, after }) {
  const value = after?.replace(/\s+/g, " ");
  return on === "writing" ? `${name} is ${before} in the parameter file, and ${value ?? "is not written to"}${value ? " in" : ""} the dump.` : `${name} is ${before} in the unbroken run, and ${value ?? "is missing"} after the restart.`;
}
function describeHint(hint) {
  return hint.kind === "converted" ? describeLoss(hint.name, { ...hint, on: "writing" }) : `To find the line that reads uninitialised memory, run ./enzo.exe under valgrind --track-origins=yes in ${hint.folder}.`;
}
var GAPS = {
  "no MPI": "Enzo is built without MPI.",
  "no launcher": "This machine starts Enzo without MPI.",
  "no stack fill": "Filling it needs GCC 12 or Clang.",
  "no Fortran": "Its compiler has no AddressSanitizer.",
  "no leak check": "LeakSanitizer does not work here; it needs Linux and ptrace.",
  "too short to leak": "It runs too few cycles for a leak to grow."
};
function describeGap(gap) {
  switch (gap.kind) {
    case "too short to restart":
      return `It runs ${gap.cycle === 1 ? "one cycle" : `${gap.cycle} cycles`}, which is too few to restart in between.`;
    case "no output":
      return `It writes no output at cycle ${gap.cycle} when asked to.`;
    case "cannot be pinned":
      return `It does not finish with a pinned layout even on one rank. ${describeEnding(gap.ending).message}`;
    case "stops on several ranks":
      return `It does not finish there. ${describeEnding(gap.ending).message}`;
    case "unsupported":
      return gap.problem.message;
    default:
      return GAPS[gap.kind];
  }
}

// src/report/rows/row.ts
var SLOWER = { factor: 1.5, seconds: 5 };
function plainRow({ id, name }, finding) {
  const row = { id, name, outcome: outcomeOf(finding), seconds: 0, checks: [] };
  return { ...row, ...describeFinding(finding), fault: faultOf({ finding }) };
}
function rowOf(judgement) {
  const { plan, finding, baseline, obligation, evidence } = judgement;
  const findings = evidence?.kind === "unreached" ? void 0 : evidence?.findings;
  const gold = baseline?.kind === "compare" && findings ? baseline.answers : void 0;
  const said = describeFinding(finding, plan);
  const notes = [...findings?.notes ?? [], ...notesOn2(judgement)];
  const row = {
    ...plainRow(plan.test, finding),
    definition: plan.test.definition,
    seconds: evidence?.kind === "unreached" ? 0 : evidence?.seconds ?? 0,
    ranks: evidence?.ranks ?? obligation?.run.ranks,
    evidence: evidence?.kind ?? (plan.task !== "run" || finding.kind === "old fault" ? "waiver" : void 0),
    reused: evidence && !["run", "unreached"].includes(evidence.kind) || void 0,
    // An old fault is told by the message, and fails no check.
    checks: [
      ...finding.kind === "old fault" ? [] : findings?.checks ?? [],
      ...plan.weakenings.map(describeWeakening).map(weakeningCheck)
    ],
    gold: gold && { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds },
    declared: plan.declaration,
    parameterChanges: findings?.parameterChanges.length ? findings.parameterChanges : void 0,
    notes: notes.length > 0 ? [...new Set(notes)] : void 0,
    plots: findings?.plots,
    accuracy: findings?.accuracy,
    drift: findings?.drift,
    recorded: findings?.recorded,
    message: said.message ?? (evidence && describeReuse(evidence)),
    remedy: said.remedy ?? remedyOf(judgement),
    fault: faultOf(judgement)
  };
  return asSought(withVariantRows(withBlame(row, judgement), judgement), plan.test);
}
function asSought(row, { id, smoke }) {
  if (!isSoughtId(id) || !smoke?.probe) return row;
  const what = `A search made this run up: ${describeCandidate(smoke.probe)}.`;
  const offer = "The base does not know one of those settings. --accept REASON saves the run as a probe.";
  const notes = [row.outcome === "new" ? `${what} ${offer}` : what, ...row.notes ?? []];
  if (isRefusalId(id)) return { ...row, notes, remedy: isRed(row) ? howToDeclare() : void 0 };
  const probe = { ...candidateSchema.parse(smoke.probe), name: smoke.probe.name };
  return { ...row, notes, probe };
}
function remedyOf({ plan, finding, baseline, evidence, onBase }) {
  if (finding.kind !== "failed" || onBase?.kind === "awaited") return void 0;
  if (baseline?.kind === "store" || baseline?.kind === "noise")
    return "A failing run is not stored as an answer. Fix the test, or skip it.";
  if (finding.checks.some(({ basis }) => basis === "conservation"))
    return `No declaration accepts that. If it is intended, give ${plan.test.stem}.checks.yml "exempt-from: { TOTAL: REASON }", where TOTAL is one of ${TOTALS.join(", ")}.`;
  const canBeDeclared = finding.checks.every((check) => excuses({ upTo: "any" }, check));
  return evidence?.findings?.remedy ?? (canBeDeclared ? howToDeclare(plan.declaration) : void 0);
}
function withBlame(row, judgement) {
  const { onBase } = judgement;
  if (!onBase || !mayBeBlamed(judgement) || row.fault === "change") return row;
  const unknown2 = (why) => ({
    ...row,
    onBase: why && `The test could not be compared on the base. ${why}`
  });
  if (onBase.kind === "same as both")
    return unknown2(
      "The base, this change and gold all have the same source and inputs, so the test's results change from run to run."
    );
  if (onBase.kind !== "judged")
    return unknown2(onBase.kind === "unknown" ? onBase.problem?.message : void 0);
  const base = rowOf(onBase.judgement);
  if (!mayBeBlamed(onBase.judgement)) return unknown2(base.message);
  const already = `It is already red on the base, ${short(onBase.commit)}`;
  if (row.fault !== "base")
    return {
      ...row,
      onBase: `${already}, though in another way: ${base.outcome}. ${base.message ?? ""}`.trim()
    };
  const [own, old] = [row, base].map(
    (one) => new Map(faultsOf(one).map(({ name, error }) => [name, error]))
  );
  const further = onBase.judgement.finding.kind === "failed" ? faultsOf(row).filter(({ name }) => !old?.has(name)) : [];
  const difference = further.length > 0 ? `These checks fail only with this change: ${further.map(({ name }) => name).join(", ")}.` : "It fails there by other amounts, or in other checks.";
  return {
    ...row,
    message: `${already}. ${row.message ?? ""}`.trim(),
    onBase: isDeepStrictEqual(own, old) ? void 0 : difference,
    // A declaration would make the base's fault gold.
    remedy: "Fix it on the base branch first. `enzo-test bisect --good REVISION --name TEST` finds the commit that broke it."
  };
}
function notesOn2({ finding, baseline, obligation, evidence, remarks = [] }) {
  const notes = remarks.flatMap((remark) => describeRemark(remark, obligation?.origin));
  if (!baseline || !obligation || !evidence?.findings || evidence.kind === "unreached")
    return notes;
  if (isMissing(baseline) && (finding.kind === "failed" || finding.kind === "declared"))
    return [...notes, describeMissing(baseline).message];
  if (baseline.kind !== "compare") return notes;
  const [gold, { origin }, { seconds }] = [baseline.answers, obligation, evidence];
  const isAlike = gold.origin.toolchain.processor === origin.toolchain.processor && gold.origin.ranks === origin.ranks;
  if (isAlike && gold.seconds > 0 && seconds > gold.seconds * SLOWER.factor + SLOWER.seconds)
    notes.push(
      `It took ${seconds.toFixed(1)} s, ${(seconds / gold.seconds).toFixed(1)} times as long as gold on the same kind of processor.`
    );
  if (gold.origin.inputs !== origin.inputs) notes.push("Its input files differ from gold's.");
  return notes;
}
function describeRemark(remark, origin) {
  if (remark.kind === "rematched")
    return `It was compared with a new run of ${short(remark.commit)} under the same conditions, as gold's own results depend on the run's path or on uninitialised memory, or did not repeat.`;
  if (remark.kind === "previous") {
    if (!remark.gold) return "No previous gold was found to compare with.";
    const { revision, toolchain } = remark.gold.origin;
    const which = `the previous gold (${[short(revision), ...changedParts(toolchain, origin?.toolchain ?? {})].join("; ")})`;
    return remark.checks.length > 0 ? `Differs from ${which}: ${sizesOf(remark.checks)}.` : `Identical to ${which}.`;
  }
  const { evidence } = remark;
  return isObserved(evidence) && evidence.findings?.notes || [];
}

export {
  VALUES_LIMIT,
  scriptReportSchema,
  readKept,
  holdsAll,
  keptOf,
  shownValues,
  ZEROED_HEAP,
  OTHER_CONDITIONS,
  bare,
  attemptOf,
  under,
  atPathOf,
  counted,
  ofBuild,
  TIME_MARGIN,
  repeatability,
  rematch,
  isMissing,
  cannotRun,
  isBroken,
  oldFaultOf,
  isOldFailure,
  makeGold,
  hasGold,
  excuses,
  outcomeOf,
  isRedFinding,
  isRedVariantFinding,
  verdictOf,
  verdictOfShard,
  mayBeBlamed,
  isOnlyWeakened,
  faultOf,
  sizesOf,
  describeEnding,
  describeMissing,
  describeOldFault,
  needsAnotherAttempt,
  needsGold,
  runsToRematch,
  judgeVariant,
  worded,
  plainRow,
  rowOf
};
