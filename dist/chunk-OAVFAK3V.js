import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  writePage
} from "./chunk-4RMH5V5G.js";
import {
  withLock
} from "./chunk-5ZFW7X3Y.js";
import {
  DEFAULT_ANSWER_NAME
} from "./chunk-6AHIUNQG.js";
import {
  describeProblem,
  describeTest,
  isRed
} from "./chunk-ZHWQ6NR3.js";
import {
  indented,
  printable
} from "./chunk-BJBSOMZ2.js";
import {
  ANSWERS_FORMAT_VERSION,
  MANIFEST,
  STORE_AGAIN,
  readManifestIfThere,
  readPlots,
  refuseShelve
} from "./chunk-FOLYFP34.js";
import {
  digestOfFile
} from "./chunk-HRDFG4XA.js";
import {
  REPORT_FILES
} from "./chunk-6474FKSO.js";
import {
  exists,
  realPathOf,
  remove,
  temporaryName,
  unlessMissing,
  writeAtomically,
  writeJson
} from "./chunk-6P4OKNTM.js";
import {
  ExpectedError,
  UsageError,
  messageOf
} from "./chunk-QOAEBVSM.js";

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
function casesOfTheRun({ verdict, problem, tests }) {
  if (verdict === "pass" || !problem && tests.some(isRed)) return [];
  const message = problem?.message ?? "No test was judged.";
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
function testResultsText({
  tests,
  strictness,
  problem,
  warnings,
  verdict
}) {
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
  const page = path.join(folder, REPORT_FILES.html);
  try {
    await writePage(page, results, (name) => readPlots(folder, name));
  } catch (error) {
    await remove(page);
    process.emitWarning(`${page} was not written: ${messageOf(error)}`);
  }
}

// src/answers/database.ts
import { constants } from "node:fs";
import { copyFile, lstat, mkdir, open, readdir, rename } from "node:fs/promises";
import path2 from "node:path";
import { isDeepStrictEqual } from "node:util";
var OURS = /(\.[0-9a-f]{16}\.h5|^answers\.[0-9a-f]{12}\.tmp|^manifest\.json\.\d+)$/;
async function readManifest(folder) {
  const manifest = await readManifestIfThere(folder);
  if (manifest) return manifest;
  await refuseShelve(folder);
  throw new UsageError(
    `There are no answers in ${folder}: it has no ${MANIFEST}.`,
    "Check --answer-name and --output-dir, or store answers first with --answer-store."
  );
}
async function verifiedAnswers(folder, id, entry) {
  const file = path2.resolve(folder, entry.file);
  const status = await unlessMissing(lstat(file));
  const fits = status?.isFile() && status.size === entry.bytes;
  if (fits && await unlessMissing(digestOfFile(file)) === entry.sha256) return file;
  const current = (await readManifestIfThere(folder))?.tests[id];
  if (current && current.sha256 !== entry.sha256) {
    if (isDeepStrictEqual(current.origin, entry.origin))
      return verifiedAnswers(folder, id, current);
    throw new ExpectedError(
      `The answers for ${id} in ${folder} were replaced during this run.`,
      "Run again to compare with the new answers.",
      { fault: "gold" }
    );
  }
  throw damaged(id, file, status ? "does not match its digest" : "is missing");
}
function damaged(id, file, cause) {
  return new ExpectedError(`The answers for ${id} are damaged: ${file} ${cause}.`, STORE_AGAIN, {
    fault: "gold"
  });
}
async function storeAnswers(folder, items) {
  const latest = items.at(-1)?.origin;
  if (!latest) return;
  if (!await readManifestIfThere(folder)) await refuseShelve(folder);
  await mkdir(folder, { recursive: true });
  await withLock(path2.join(folder, MANIFEST), async () => {
    const tests = new Map(Object.entries((await readManifestIfThere(folder))?.tests ?? {}));
    for (const item of items) tests.set(item.id, await copyIn(folder, item));
    await writeJson(path2.join(folder, MANIFEST), {
      formatVersion: ANSWERS_FORMAT_VERSION,
      revision: latest.revision,
      build: latest.settings,
      toolchain: latest.toolchain,
      tests: Object.fromEntries([...tests].sort(([a], [b]) => a < b ? -1 : 1))
    });
    const kept = new Set([...tests.values()].map(({ file }) => file));
    const orphans = (await readdir(folder)).filter((name) => OURS.test(name) && !kept.has(name));
    await Promise.all(orphans.map((name) => remove(path2.join(folder, name))));
  });
}
async function copyIn(folder, item) {
  const { id, origin, seconds, noise, values, plan, executes, made } = item;
  const temporary = temporaryName(path2.join(folder, "answers"));
  try {
    await copyFile(item.file, temporary, constants.COPYFILE_FICLONE);
    const sha256 = await digestOfFile(temporary);
    if (item.sha256 && item.sha256 !== sha256) {
      throw damaged(id, item.file, "does not match its digest");
    }
    const bytes = await flush(temporary);
    const readable = path2.posix.basename(id).replace(/^\W|[^\w-]/g, "_");
    const file = `${readable.slice(0, 100) || "test"}.${sha256.slice(0, 16)}.h5`;
    await rename(temporary, path2.join(folder, file));
    return { file, sha256, bytes, origin, seconds, noise, values, plan, executes, made };
  } finally {
    await remove(temporary);
  }
}
async function flush(file) {
  const handle = await open(file);
  try {
    await handle.sync();
    return (await handle.stat()).size;
  } finally {
    await handle.close();
  }
}

// src/pipeline/folders.ts
import path3 from "node:path";
var ownAnswers = (folder) => path3.join(folder, "answers");
function namedDatabase({ policy, site }) {
  const name = policy["answer-name"] ?? DEFAULT_ANSWER_NAME;
  return { name, folder: path3.resolve(site["output-dir"], name) };
}
async function refuseUnsafeFolders(root, folder, request) {
  const isWithin = (inner, outer) => `${inner}/`.startsWith(`${outer}/`);
  const database = namedDatabase(request).folder;
  const isStoring = request.goal.kind === "store";
  const written = await Promise.all(
    [folder, request.site.store, ...isStoring ? [database] : []].map(realPathOf)
  );
  for (const part of ["run", "src"]) {
    const inside = written.find((place) => isWithin(place, path3.join(root, part)));
    if (!inside) continue;
    throw new UsageError(
      `${inside} lies in the checkout's ${part}/ folder, where nothing is written.`,
      "Choose a folder outside the checkout."
    );
  }
  if (isWithin(database, ownAnswers(folder)) && isStoring) {
    throw new UsageError(`${database} is emptied by every run.`, "Choose another answer name.");
  }
}
async function requireDataFolders(folders) {
  for (const folder of folders) {
    if (await exists(folder)) continue;
    throw new UsageError(`The data folder ${folder} does not exist.`, "Correct data-dir.");
  }
}

export {
  readManifest,
  verifiedAnswers,
  storeAnswers,
  ownAnswers,
  namedDatabase,
  refuseUnsafeFolders,
  requireDataFolders,
  writeReports
};
