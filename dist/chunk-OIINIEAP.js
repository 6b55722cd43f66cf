import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  writePage
} from "./chunk-36EPN22J.js";
import {
  readPlots
} from "./chunk-T35DV46V.js";
import {
  LIST_TITLES,
  describeProblem,
  describeTest,
  faultLines,
  headline,
  lcovText
} from "./chunk-LNV4JN4D.js";
import {
  isRed,
  lacksCoverage
} from "./chunk-IJ7RXSIY.js";
import {
  indented,
  printable
} from "./chunk-2LS5ECSO.js";
import {
  REPORT_FILES
} from "./chunk-LLZ65BVQ.js";
import {
  remove,
  writeAtomically,
  writeJson
} from "./chunk-IXUSC5PU.js";
import {
  messageOf
} from "./chunk-QVNYQHTX.js";

// src/report/files.ts
import path from "node:path";

// src/report/junit.ts
var escape = (text) => printable(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
function attributes(values) {
  const quoted = ([name, value]) => ` ${name}="${escape(String(value)).replaceAll("\n", "&#10;")}"`;
  return Object.entries(values).map(quoted).join("");
}
function elementOf(test) {
  if (isRed(test)) return test.outcome === "failed" ? "failure" : "error";
  return test.outcome === "skipped" || test.outcome === "unaffected" ? "skipped" : "system-out";
}
function caseOf(test) {
  const folders = test.id.split("/");
  return {
    name: folders.pop(),
    classname: ["enzo", ...folders].join("."),
    seconds: test.seconds,
    element: elementOf(test),
    type: test.outcome,
    message: test.message ?? test.outcome,
    body: describeTest(test).join("\n")
  };
}
function casesOfTheRun(results) {
  const { verdict, problem, tests } = results;
  if (verdict === "pass" || !problem && tests.some(isRed)) return [];
  const message = problem?.message ?? (lacksCoverage(results) ? headline(results) : "No test was judged.");
  const body = describeProblem(problem ?? { message }).join("\n");
  return [
    {
      classname: "enzo",
      name: "the whole run",
      seconds: 0,
      element: "error",
      type: "errored",
      message,
      body
    }
  ];
}
function caseXml({ classname, name, seconds, element, type, message, body }) {
  const text = escape(body || message);
  const inner = {
    failure: `<failure${attributes({ type, message })}>${text}</failure>`,
    error: `<error${attributes({ type, message })}>${text}</error>`,
    skipped: `<skipped${attributes({ message })}>${text}</skipped>`,
    "system-out": body && `<system-out>${escape(body)}</system-out>`
  }[element];
  return `    <testcase${attributes({ classname, name, time: seconds.toFixed(3) })}>${inner}</testcase>`;
}
function junitXml(results) {
  const cases = [...casesOfTheRun(results), ...results.tests.map(caseOf)];
  const count = (element) => cases.filter((one) => one.element === element).length;
  const totals = {
    name: "enzo-test",
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
    time: results.seconds.toFixed(3)
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totals)}>`,
    `  <testsuite${attributes({ ...totals, skipped: count("skipped") })}>`,
    ...cases.map(caseXml),
    "  </testsuite>",
    "</testsuites>",
    ""
  ].join("\n");
}

// src/report/text.ts
var HEADINGS = {
  passed: "passed",
  stored: "passed",
  simulated: "passed",
  accepted: "passed",
  new: "passed",
  skipped: "were not run",
  unaffected: "were not run",
  failed: "failed",
  crashed: "errored",
  "timed-out": "errored",
  errored: "errored",
  "no-gold": "errored",
  cancelled: "errored"
};
function testResultsText(results) {
  const { tests, strictness, problem, warnings, verdict } = results;
  const under = (heading) => tests.filter(({ outcome }) => HEADINGS[outcome] === heading);
  const list = (heading) => [
    "",
    `Tests that ${heading}:`,
    ...under(heading).flatMap((test) => [
      `${test.id.replace(/\n/g, " ")}: ${test.outcome}`,
      ...describeTest(test).map((line) => indented(line))
    ])
  ];
  const lines = [
    "Test Summary",
    `Sims Not Finishing: ${tests.filter(({ outcome }) => outcome === "crashed" || outcome === "timed-out").length}`,
    `Tests Passed: ${under("passed").length}`,
    `Tests Failed: ${under("failed").length}`,
    `Tests Errored: ${under("errored").length}`,
    `Relative error tolerance: 1e-${strictness.tolerance}`,
    `Bitwise tests ${strictness.bitwise ? "included" : "not included"}`,
    `Verdict: ${verdict}`,
    ...problem ? ["", "The run stopped:", ...describeProblem(problem).map((line) => indented(line))] : [],
    ...list("passed"),
    ...list("failed"),
    ...list("errored"),
    ...under("were not run").length > 0 ? list("were not run") : [],
    ...["new", "fixed", "known"].flatMap((name) => {
      const faults = faultLines(results, name).map((line) => indented(line));
      return faults.length > 0 ? ["", `${LIST_TITLES[name]}:`, ...faults] : [];
    }),
    ...warnings.length > 0 ? ["", "Warnings:", ...warnings.map((line) => indented(line))] : []
  ];
  return printable(`${lines.join("\n")}
`);
}
function versionText({ revision, modified, gold, build }) {
  const lines = [
    `Enzo: ${revision}`,
    ...modified ? ["With uncommitted changes"] : [],
    ...gold ? [`Gold: ${gold.name}${gold.revision ? ` (${gold.revision})` : ""}`] : [],
    ...Object.entries({ ...build?.settings, ...build?.toolchain }).map(
      ([name, value]) => `${name}: ${value}`
    )
  ];
  return printable(`${lines.join("\n")}
`);
}

// src/report/files.ts
async function writeReports(results, folder) {
  await writeJson(path.join(folder, REPORT_FILES.results), results);
  await writeAtomically(path.join(folder, REPORT_FILES.text), testResultsText(results));
  await writeAtomically(path.join(folder, REPORT_FILES.version), versionText(results));
  await writeAtomically(path.join(folder, REPORT_FILES.junit), junitXml(results));
  if (results.changedLines)
    await writeAtomically(path.join(folder, REPORT_FILES.lcov), lcovText(results.changedLines));
  const page = path.join(folder, REPORT_FILES.html);
  try {
    await writePage(page, results, (name) => readPlots(folder, name));
  } catch (error) {
    await remove(page);
    process.emitWarning(`${page} was not written: ${messageOf(error)}`);
  }
}

export {
  writeReports
};
