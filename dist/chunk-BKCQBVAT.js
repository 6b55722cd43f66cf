import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeCheck,
  rounded
} from "./chunk-TULTZ5CI.js";

// src/report/plain-text.ts
function printable(text2) {
  return text2.toWellFormed().replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, "\uFFFD");
}
function withoutCommands(text2) {
  return text2.replaceAll("##[", "## [").replace(/^((?:[^\S\r\n]|\u0085)*:)(?=:)/gm, "$1 ");
}
function indented(text2, by = "    ") {
  return text2.replace(/^(?=.)/gm, by);
}
function duration(seconds) {
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 120) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 120 ? `${minutes} min` : `${(minutes / 60).toFixed(1)} h`;
}
function alignedRows(rows) {
  const widths = [];
  for (const row of rows)
    row.forEach((cell, column) => widths[column] = Math.max(widths[column] ?? 0, cell.length));
  return rows.map(
    (row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ").trimEnd()
  );
}

// src/results/outcome.ts
var GREEN_OUTCOMES = [
  "passed",
  "stored",
  "simulated",
  "accepted",
  "new",
  "skipped",
  "unaffected"
];
var RED_OUTCOMES = [
  "failed",
  "crashed",
  "timed-out",
  "errored",
  "no-gold",
  "cancelled"
];
var OUTCOMES = [...RED_OUTCOMES, ...GREEN_OUTCOMES];
function isRed({ outcome }) {
  return !GREEN_OUTCOMES.includes(outcome);
}
function verdictOf(tests) {
  const anyJudged = tests.some((test) => test.outcome !== "skipped");
  return anyJudged && !tests.some(isRed) ? "pass" : "fail";
}
function countOutcomes(tests) {
  return OUTCOMES.map((outcome) => [
    outcome,
    tests.filter((test) => test.outcome === outcome).length
  ]).filter(([, count]) => count > 0);
}

// src/report/details.ts
var FAULTS = {
  change: "this change",
  gold: "the gold build",
  machine: "the machine",
  settings: "the settings"
};
function describeProblem({ message, fault, remedy, log }) {
  const lines = [
    message,
    log && indented(log, "  | "),
    fault && `The cause lies with ${FAULTS[fault]}.`,
    remedy
  ];
  return lines.filter((line) => Boolean(line));
}
function describeTest(test, { passedChecks = false } = {}) {
  const { message, ...rest } = test;
  const checks = test.checks.filter(
    (check) => passedChecks || !check.passed || check.decidedByNoise
  );
  const parameters = (test.parameterChanges ?? []).map(
    ({ name, gold, value }) => `Parameter ${name}: ${gold ?? "(none)"} \u2192 ${value ?? "(none)"}`
  );
  return [
    ...describeProblem({ message }),
    ...checks.map((check) => `${check.passed ? "ok  " : "FAIL"} ${describeCheck(check)}`),
    ...parameters,
    ...test.notes ?? [],
    ...describeProblem(rest)
  ];
}

// src/report/markdown/escape.ts
var LONGEST_TEXT = 500;
var LONGEST_BLOCK = 3e3;
var WORD_JOINER = "\u2060";
var UNPRINTABLE = new RegExp("[^\\P{Cc}\\n\\t]|\\p{Cs}|[\\u202a-\\u202e\\u2066-\\u2069]", "gu");
function oneLine(words2, longest = LONGEST_TEXT) {
  const line = words2.replace(/\s/g, " ").replace(UNPRINTABLE, "").replace(/ +/g, " ").trim();
  return line.length > longest ? `${line.slice(0, longest - 1).replace(UNPRINTABLE, "")}\u2026` : line;
}
function text(words2, longest) {
  return oneLine(words2, longest).replace(/@|[#:$](?=\S)|\bGH(?=-\d)|www(?=\.)/gi, `$&${WORD_JOINER}`).replace(/[&<>\\`*_[\]|~$]|^[-+#=]|(?<=^\d+)[.)]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
function code(words2) {
  const line = oneLine(words2, 200);
  return /^[\w ./+=,:()-]+$/.test(line) ? `\`${line}\`` : `<code>${text(line)}</code>`;
}
function block(content, language = "text") {
  const printable2 = content.replace(UNPRINTABLE, "").trimEnd();
  const longestRun = Math.max(2, ...(printable2.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}
${printable2}
${fence}`;
}
function logBlock(log) {
  return block(log.length > LONGEST_BLOCK ? `\u2026${log.slice(-LONGEST_BLOCK)}` : log);
}

// src/report/markdown/layout.ts
function paragraphs(...parts) {
  return parts.filter(Boolean).join("\n\n");
}
function words(...parts) {
  return parts.filter(Boolean).join(" ");
}
function plural(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function figure(value) {
  return rounded(value, 3);
}
function leftOut(count) {
  return count > 0 && `\u2026 and ${count} more, in the full report.`;
}
function table(headings, items, cellsOf, most) {
  const rows = items.slice(0, most).map(cellsOf);
  const lines = [headings, headings.map(() => "---"), ...rows].map(
    (row) => `| ${row.join(" | ")} |`
  );
  return paragraphs(rows.length > 0 && lines.join("\n"), leftOut(items.length - most));
}
function list(items, lineOf, most) {
  const lines = items.slice(0, most).map((item) => `- ${lineOf(item)}`);
  return paragraphs(lines.join("\n"), leftOut(items.length - most));
}
function folded(title, content) {
  return `<details><summary>${title}</summary>

${content}

</details>`;
}

// src/report/markdown/moved-fields.ts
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

// src/report/markdown/headline.ts
function findingOf(test) {
  const [moved] = movedFields(test);
  const failed = test.checks.filter(({ passed }) => !passed);
  const other = failed.find(({ basis }) => basis !== "gold");
  const compared = test.outcome === "failed" || test.outcome === "accepted";
  if (compared && moved && !other) {
    const { field, error, limit } = moved.worst;
    const against = limit ? ` (limit ${figure(limit)})` : "";
    return error > 0 ? `${field} is off by ${figure(error)}${against}` : `${field} is not the same bit for bit`;
  }
  const check = other ?? failed[0];
  return compared && check ? describeCheck(check) : test.message ?? "";
}
function wasNotReached(test, { problem }) {
  const saysNothing = test.seconds === 0 && test.checks.length === 0 && !test.remedy;
  return test.outcome === "cancelled" || problem !== void 0 && test.outcome === "errored" && saysNothing;
}
function redTests(results) {
  const rank = ({ outcome }) => ["no-gold", "errored", "failed", "timed-out", "crashed"].indexOf(outcome);
  return results.tests.filter((test) => isRed(test) && !wasNotReached(test, results)).map((test) => ({ test, error: movedFields(test)[0]?.worst.error ?? Number.MAX_VALUE })).sort((a, b) => rank(b.test) - rank(a.test) || b.error - a.error).map(({ test }) => test);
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
  const [first] = redTests(results);
  if (first) {
    const finding = findingOf(first);
    const lead = `${first.name || first.id} ${first.outcome}${finding && `: ${finding}`}`;
    return `${red.length} of ${plural(tests.length, "test")} red. ${lead}`;
  }
  if (red.length > 0) return `The run was cancelled: ${countsLine(tests)}`;
  if (verdict === "fail") return `No test was judged${tests[0] ? `: ${countsLine(tests)}` : ""}`;
  return tests.every(({ outcome }) => outcome === "passed") ? `${plural(tests.length, "test")} passed` : `No test is red: ${countsLine(tests)}`;
}

export {
  printable,
  withoutCommands,
  indented,
  duration,
  alignedRows,
  FAULTS,
  describeProblem,
  describeTest,
  OUTCOMES,
  isRed,
  verdictOf,
  countOutcomes,
  oneLine,
  text,
  code,
  block,
  logBlock,
  paragraphs,
  words,
  plural,
  figure,
  table,
  list,
  folded,
  isMove,
  movedFields,
  findingOf,
  wasNotReached,
  redTests,
  countsLine,
  headline
};
