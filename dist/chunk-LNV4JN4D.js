import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  countLines,
  countOutcomes,
  faultsOf,
  isRed,
  isSoughtId,
  lacksCoverage
} from "./chunk-IJ7RXSIY.js";
import {
  VARIANTS
} from "./chunk-QDJ4T3YQ.js";
import {
  describeCheck,
  describeParameterChange,
  figure,
  indented,
  oneLine,
  plural,
  rounded
} from "./chunk-2LS5ECSO.js";
import {
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  ROUND_OFF,
  groupBy
} from "./chunk-LLZ65BVQ.js";

// src/report/repeat.ts
function namesOf(ids) {
  const pattern = (id) => id.replace(/[,{}()[\]*+!|\\"]/g, "?");
  return ids.map((id) => /[,{}]/.test(id) ? pattern(id) : id).join(",");
}
var MOST_NAMED = 10;
function commandFor({ command, mode, policy = {} }, ids) {
  if (command.length === 0 || ids.length === 0 || mode === "build") return [];
  const isSought = ids.some(isSoughtId);
  if (ids.length <= MOST_NAMED && !isSought) return [...command, `--name=${namesOf(ids)}`];
  const selection = ["suite", "name", ...isSought ? ["seek"] : []].flatMap(
    (name) => policy[name] ? `--${name}=${String(policy[name])}` : []
  );
  return [...command, ...selection.length > 0 ? selection : [`--name=${namesOf(ids)}`]];
}

// src/report/accuracy.ts
var SAME = 1e-6;
function changeOf({ gold, new: found }) {
  const change = Math.abs(found / gold - 1);
  if (found === gold || change < SAME) return { by: "" };
  const by = gold > 0 ? ` by ${figure(100 * change)}%` : "";
  return { way: found < gold ? "closer" : "further", by };
}
function describeAccuracy(accuracy) {
  const { way = "as close", by } = changeOf(accuracy);
  return way + by;
}
var LEADS = { closer: "Closer to", further: "Further from" };
function accuracySentences({ accuracy = [] }) {
  const ways = groupBy(accuracy, (one) => changeOf(one).way ?? "");
  return ["closer", "further"].flatMap((way) => {
    const moved = ways.get(way)?.map((one) => one.quantity + changeOf(one).by);
    return moved ? `${LEADS[way]} the exact solution than gold: ${moved.join(", ")}.` : [];
  });
}
function accuracyClause({ accuracy = [] }) {
  const [way, ...others] = new Set(accuracy.flatMap((one) => changeOf(one).way ?? []));
  return way && others.length === 0 ? `; ${LEADS[way].toLowerCase()} the exact solution than gold` : "";
}

// src/report/drift.ts
function driftsOf({ drift = [] }) {
  return drift.map((one) => `${one.quantity} ${rounded(one.new, 1)} (gold ${rounded(one.gold, 1)})`).join(", ");
}
function driftSentences(test) {
  return test.drift ? [`Drift of the totals that gold conserves: ${driftsOf(test)}.`] : [];
}

// src/system/list-some.ts
function listSome(names, most) {
  const more = names.length - most;
  return `${names.slice(0, most).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

// src/report/variant-faults.ts
var LIST_TITLES = {
  new: "New faults",
  known: "Known faults",
  fixed: "Fixed faults"
};
var MEMBERS = {
  new: (variant) => faultsOf(variant).filter(({ known }) => !known),
  known: (variant) => faultsOf(variant).filter(({ known }) => known),
  fixed: ({ fixed = [] }) => fixed
};
var MOST_TESTS_NAMED = 5;
function listFaults(results, list) {
  const quickestFirst = results.tests.toSorted((a, b) => a.seconds - b.seconds);
  const sightings = quickestFirst.flatMap(
    (test) => (test.variants ?? []).flatMap(
      (variant) => MEMBERS[list](variant).map((fault) => ({ test, variant: variant.name, fault }))
    )
  );
  const groups = groupBy(sightings, ({ test, variant, fault: { part, kind, name, place } }) => {
    if (place) return [name, place.file, place.line].join(" ");
    if (kind === "parameter") return `${part} ${name}`;
    return [variant, test.id, variant !== "restart" && part].join(" ");
  });
  const listed = [...groups.values()].map((group) => {
    const [{ test, variant, fault }] = group;
    const own = group.filter((one) => one.test === test).map((one) => one.fault);
    return {
      variant,
      text: describeFaults(own).join(" "),
      tests: [...new Set(group.map((one) => one.test.id))],
      place: fault.place,
      command: repeatVariant(results, variant, test)
    };
  });
  const rank = ({ variant, place, text, tests }) => `${VARIANTS.indexOf(variant)} ${place ? text : `~${tests[0]}`}`;
  return listed.sort((a, b) => rank(a) < rank(b) ? -1 : 1);
}
function repeatVariant({ command }, variant, { id }) {
  const others = command.filter(
    (word) => !/^(regenerate$|--(variants=|repeat$|coverage$|noise-settings=|portable-file=))/.test(word)
  );
  return command[0] ? [...others, `--variants=${variant}`, `--name=${namesOf([id])}`] : void 0;
}
var namedTests = ({ tests }) => listSome(tests, MOST_TESTS_NAMED);
function variantCounts({ tests }) {
  const byName = groupBy(
    tests.flatMap(({ variants = [] }) => variants),
    ({ name }) => name
  );
  return [...byName].map(([name, all]) => {
    const counts = [...groupBy(all, ({ outcome }) => outcome)].sort(
      (a, b) => b[1].length - a[1].length
    );
    const outcomes = counts.map(([outcome, some]) => `${some.length} ${outcome}`).join(", ");
    const spared = all.filter(({ unaffected }) => unaffected).length;
    const aside = spared > 0 ? ` (${spared} unaffected by the change, and not run)` : "";
    return `${name}: ${outcomes}${aside}`;
  });
}
function faultsAside(results) {
  const [known, fixed] = [listFaults(results, "known").length, listFaults(results, "fixed").length];
  const parts = [known && plural(known, "known fault"), fixed && `${plural(fixed, "fault")} fixed`];
  return known + fixed > 0 ? ` (${parts.filter(Boolean).join(", ")})` : "";
}
function faultLines(results, list) {
  return listFaults(results, list).flatMap((fault) => [
    `${fault.variant}: ${fault.text}`,
    `    In ${fault.tests.join(", ")}`,
    ...fault.command && list !== "fixed" ? [`    Repeat with: ${shellCommand(fault.command)}`] : []
  ]);
}
function describeVariants({ variants = [] }, { withPassed = false } = {}) {
  return variants.flatMap((variant) => {
    const { name, outcome, message, fixed = [], notes = [] } = variant;
    if (outcome === "passed" && !withPassed && fixed.length === 0) return [];
    const faults = (list) => describeFaults(MEMBERS[list](variant));
    const details = [
      ...faults("new").length > 0 ? faults("new").map((text) => `FAIL  ${text}`) : [message ?? []].flat(),
      ...faults("known").map((text) => `known ${text}`),
      ...fixed.map((fault) => `fixed ${describeFault(fault)}`),
      ...notes
    ];
    return [`Variant ${name}: ${outcome}`, ...details.map((line) => `  ${line}`)];
  });
}
function describeFault({ name, kind, message, error, place, worst, output }) {
  if (place) {
    const what = `${name} in ${place.function}, at ${place.file}:${place.line}`;
    return message ? `${what}: ${message}` : `${what}.`;
  }
  if (kind !== "field") return message ?? name;
  if (error === void 0) return `${name}: ${message}`;
  const where = worst ? `, worst at (${worst.position.map(figure).join(", ")})` : "";
  return `${name} is off by ${error.toExponential(1)}${where}${output ? ` in ${output}` : ""}.`;
}
var MOST_FIELDS = 4;
function describeFaults(faults) {
  const fields = faults.filter(({ kind }) => kind === "field");
  const byPart = [...groupBy(fields, ({ part }) => part)].map(([part, some]) => {
    const [worst, ...others] = some.sort(
      (a, b) => (b.error ?? Number.MAX_VALUE) - (a.error ?? Number.MAX_VALUE)
    );
    const rest = others.length > 0 ? ` Also wrong: ${listSome(
      others.map(({ name }) => name),
      MOST_FIELDS
    )}.` : "";
    return `${part.charAt(0).toUpperCase()}${part.slice(1)}: ${describeFault(worst)}${rest}`;
  });
  return [...faults.filter(({ kind }) => kind !== "field").map(describeFault), ...byPart];
}

// src/report/details.ts
var FAULTS = {
  change: "this change",
  base: "the base branch",
  gold: "the gold build",
  machine: "the machine",
  settings: "the settings"
};
function describeProblem({ message, fault, remedy, log }) {
  const lines = [
    message,
    log && indented(log, "  | "),
    fault && `The cause is in ${FAULTS[fault]}.`,
    remedy
  ];
  return lines.filter((line) => Boolean(line));
}
function isToldByMessage({ basis, message = "" }, test) {
  return basis === "variant" && Boolean(test.message?.includes(message));
}
function describeTest(test, { passedChecks = false } = {}) {
  const { message, ...rest } = test;
  const checks = test.checks.filter(
    (check) => check.basis !== "variant" && (passedChecks || !check.passed || check.decidedByNoise)
  );
  const isToldByChecks = checks.length > 0 && checks.map((check) => check.message).join(" ") === message && checks.every(({ basis }) => basis === "script");
  const parameters = (test.parameterChanges ?? []).map(
    (change) => `Parameter ${describeParameterChange(change)}`
  );
  return [
    ...isToldByChecks || test.checks.some((check) => isToldByMessage(check, test)) ? [] : describeProblem({ message }),
    ...checks.map((check) => `${check.passed ? "ok  " : "FAIL"} ${describeCheck(check)}`),
    ...accuracySentences(test),
    ...driftSentences(test),
    ...parameters,
    ...test.notes ?? [],
    ...describeVariants(test, { withPassed: passedChecks }),
    ...describeProblem({ ...rest, message: test.onBase })
  ];
}

// src/report/changed-lines.ts
import path from "node:path";
var MOST_NAMED2 = 5;
var LONGEST_GAP = 3;
function coverageClause(results) {
  const { changedLines: files, diffCoverage } = results;
  const required = lacksCoverage(results) ? `; ${diffCoverage.required}% is required` : "";
  if (!files) return diffCoverage ? `, but it is not known which changed lines ran${required}` : "";
  const { executed, notExecuted, notCompiled, all } = countLines(files);
  if (all === 0) return "";
  const where = files.length === 1 ? path.posix.basename(files[0].file) : `${files.length} files`;
  const lines = `the ${all === 1 ? "changed line" : `${all} changed lines`} of ${where}`;
  if (executed === all) return `, and executed ${lines}`;
  if (executed + notExecuted === 0)
    return `, but ${lines} ${all === 1 ? "is" : "are"} not compiled with these settings${required}`;
  const aside = notCompiled > 0 ? ` (${notCompiled} not compiled)` : "";
  const share = executed === 0 ? "none executed" : `executed only ${executed} of`;
  return `, but ${share} ${lines}${aside}${required}`;
}
function coverageAside({ changedLines = [] }) {
  const { executed, all } = countLines(changedLines);
  return all > 0 ? ` (${executed} of ${plural(all, "changed line")} executed)` : "";
}
function rangesOf(lines, between = []) {
  const others = new Set(between);
  const ranges = [];
  for (const line of lines) {
    const open = ranges.at(-1);
    const gap = open && line - open[1] - 1;
    const joins = gap !== void 0 && gap <= LONGEST_GAP && !Array.from({ length: gap }, (_, step) => line - step - 1).some((one) => others.has(one));
    if (joins) open[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
function rangesText(ranges) {
  return ranges.map(([first, last]) => first === last ? first : `${first}-${last}`).join(", ");
}
function gapsOf({ executed, notExecuted, notCompiled }) {
  return {
    notExecuted: rangesOf(notExecuted, [...executed, ...notCompiled]),
    notCompiled: rangesOf(notCompiled, [...executed, ...notExecuted])
  };
}
function coverageRemarks({ changedLines, diffCoverage }) {
  const { unknown, uncounted = [], reachedBy = [] } = diffCoverage ?? {};
  if (unknown) return [`Coverage of the changed lines was not measured. ${unknown}`];
  if (changedLines?.length === 0)
    return ["The change has no executable line of C, C++ or Fortran."];
  const named = reachedBy.reduce((sum, { lines }) => sum + lines.length, 0);
  return [
    uncounted.length > 0 && `${plural(uncounted.length, "test")} did not finish or would take too long, and so gave no coverage: ${uncounted.slice(0, MOST_NAMED2).join(", ")}.`,
    ...reachedBy.slice(0, MOST_NAMED2).map(
      ({ test, file, lines }) => `${test}, which is not selected, executes ${file}:${rangesText(rangesOf(lines))}.`
    ),
    countLines(changedLines ?? []).notExecuted > named && 'The command "enzo-test explore" looks for parameters that reach the unexecuted lines.'
  ].filter((remark) => typeof remark === "string");
}
function lcovText(files) {
  const records = files.flatMap(({ file, executed, notExecuted }) => {
    const hit = new Set(executed);
    const lines = [...executed, ...notExecuted].sort((a, b) => a - b);
    if (lines.length === 0) return [];
    return [
      "TN:",
      `SF:${file.replace(/[\r\n]/g, " ")}`,
      ...lines.map((line) => `DA:${line},${Number(hit.has(line))}`),
      `LF:${lines.length}`,
      `LH:${executed.length}`,
      "end_of_record"
    ];
  });
  return records.map((line) => `${line}
`).join("");
}

// src/report/seek.ts
function seekClause({ seek, tests }) {
  if (!seek || tests.some(isRed)) return "";
  if (seek.stopped) return "; it was stopped before its search had ended";
  if (seek.unknown) return "; no run was sought";
  if (seek.runs === 0) return seek.isOutOfReach ? "; no way to reach the change was found" : "";
  const runs = plural(seek.runs, "generated run");
  const doubtful = seek.doubtful > 0 && `${seek.doubtful} differed, but not reliably`;
  if (seek.reaching > 0)
    return `; changed lines ran without effect in ${seek.reaching} of ${runs}${doubtful ? `, and ${doubtful}` : ""}`;
  if (doubtful) return `; of ${runs}, ${doubtful}`;
  return tests.some(({ id }) => isSoughtId(id)) ? "" : `; none of ${runs} reached the change`;
}
function describeCandidate({
  problem,
  set,
  cycles,
  ranks
}) {
  const settings = Object.entries(set).map((setting) => setting.join(" = "));
  const run = settings.length > 0 ? `${problem} with ${settings.join(", ")},` : problem;
  return `${run} for ${plural(cycles, "cycle")}${ranks > 1 ? ` on ${ranks} ranks` : ""}`;
}

// src/report/moved-fields.ts
var SAME_SIZE = 10;
function isMove(check) {
  const sized = check.field !== void 0 && check.error !== void 0;
  return !check.passed && check.basis === "gold" && sized;
}
function movedFields({ checks }) {
  const groups = [];
  const latest = /* @__PURE__ */ new Map();
  for (const check of checks.filter(isMove).sort((a, b) => b.error - a.error)) {
    let group = latest.get(check.since);
    if (!group || group.worst.error > check.error * SAME_SIZE) {
      group = { fields: [], worst: check };
      groups.push(group);
      latest.set(check.since, group);
    }
    group.fields.push(check.field);
  }
  return groups;
}

// src/report/worst-check.ts
var SIZES = ["not finite", "different", "round-off sized", "identical"];
function severityOf({ size, basis, error }) {
  if (size === "not finite") return 4;
  if (basis !== "gold") return 3;
  return error === void 0 ? 2 : error && 0.5 + Math.log10(error) / 1e3;
}
function worstCheck({ checks }) {
  return checks.filter(({ passed }) => !passed).sort((a, b) => severityOf(b) - severityOf(a))[0];
}
function sizeOf({ checks }) {
  const sizes = checks.map(({ size, basis, passed, error }) => {
    if (size || basis === "declaration") return size;
    if (basis === "gold" && error !== void 0)
      return error <= ROUND_OFF.double ? "round-off sized" : "different";
    return passed ? void 0 : "different";
  });
  return SIZES.find((size) => sizes.includes(size));
}
function countSizes(tests) {
  const sizes = tests.map(sizeOf);
  return SIZES.map((size) => [
    size,
    sizes.filter((one) => one === size).length
  ]).filter(([, count]) => count > 0);
}

// src/report/headline.ts
function mainFindingOf(test) {
  const finding = ownFinding(test);
  return test.fault === "base" && finding !== test.message ? `already red on the base: ${finding}` : finding;
}
function ownFinding(test) {
  const compared = test.outcome === "failed" || test.outcome === "accepted";
  const check = compared ? worstCheck(test) : void 0;
  if (!check) return test.message ?? "";
  if (!isMove(check)) return describeCheck(check);
  const { field, error, limit, worst } = check;
  const against = limit ? ` (limit ${figure(limit)})` : "";
  const place = worst ? `, worst at (${worst.position.map(figure).join(", ")})` : "";
  return error > 0 ? `${field} is off by ${figure(error)}${against} relative to gold${place}${accuracyClause(test)}` : `${field} is not the same bit for bit`;
}
function severityOfTest(test) {
  const check = worstCheck(test);
  return check ? severityOf(check) : Number.MAX_VALUE;
}
function wasNotReached(test, { problem }) {
  const saysNothing = test.seconds === 0 && test.checks.length === 0 && !test.remedy;
  return test.outcome === "cancelled" || problem !== void 0 && test.outcome === "errored" && saysNothing;
}
function redTests(results) {
  const rank = ({ outcome }) => ["no-gold", "errored", "failed", "timed-out", "crashed"].indexOf(outcome);
  return results.tests.filter((test) => isRed(test) && !wasNotReached(test, results)).map((test) => ({ test, severity: severityOfTest(test) })).sort((a, b) => rank(b.test) - rank(a.test) || b.severity - a.severity).map(({ test }) => test);
}
function countsLine(tests) {
  return countOutcomes(tests).map(([outcome, count]) => `${count} ${outcome}`).join(", ");
}
function headline(results) {
  return oneLine(fullHeadline(results), 250);
}
function fullHeadline(results) {
  const { problem, tests, verdict } = results;
  if (problem) return problem.message;
  const red = tests.filter(isRed);
  const clause = coverageClause(results) + seekClause(results);
  const [first] = redTests(results);
  const count = plural(tests.length, results.mode === "build" ? "build" : "test");
  if (first) {
    const finding = mainFindingOf(first);
    const lead = `${first.name || first.id} ${first.outcome}${finding && `: ${finding}`}`;
    return `${red.length} of ${count} red${coverageAside(results)}. ${lead}`;
  }
  if (red.length > 0) return `The run was cancelled: ${countsLine(tests)}`;
  const isJudged = tests.some(({ outcome }) => outcome !== "skipped");
  if (results.mode === "build" && verdict === "pass") return `${count} passed; no test was run`;
  if (clause && isJudged) return countsLine(tests) + faultsAside(results) + clause;
  if (verdict === "fail") return `No test was judged${tests[0] ? `: ${countsLine(tests)}` : ""}`;
  return tests.every(({ outcome }) => outcome === "passed") ? `${count} passed${faultsAside(results)}` : `No test is red: ${countsLine(tests)}${faultsAside(results)}`;
}

export {
  describeAccuracy,
  accuracySentences,
  driftsOf,
  driftSentences,
  listSome,
  namesOf,
  commandFor,
  LIST_TITLES,
  listFaults,
  namedTests,
  variantCounts,
  faultsAside,
  faultLines,
  describeVariants,
  describeFaults,
  FAULTS,
  describeProblem,
  isToldByMessage,
  describeTest,
  coverageClause,
  coverageAside,
  rangesText,
  gapsOf,
  coverageRemarks,
  lcovText,
  isMove,
  movedFields,
  seekClause,
  describeCandidate,
  SIZES,
  severityOf,
  worstCheck,
  sizeOf,
  countSizes,
  mainFindingOf,
  wasNotReached,
  redTests,
  countsLine,
  headline
};
