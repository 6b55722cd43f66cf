import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  resultsSchema,
  writePage
} from "./chunk-EOMHOXNY.js";
import {
  chooseGold,
  requestedBuildElsewhere
} from "./chunk-YSJYRPYY.js";
import {
  CHANGES_FOLDER,
  LIBRARIES,
  MENDED,
  buildKey,
  carryOver,
  changeFilesIn,
  declaredAt,
  excuses,
  holdsAll,
  isChangeFile,
  isGold,
  isTestScript,
  librariesNeededBy,
  loosenings,
  orProblem,
  parseYaml,
  readCheckPlan,
  readDeclarations,
  readYamlFile,
  runGold,
  short,
  testFiles,
  unbuildable,
  wantedOf,
  waysToBuild,
  withLock,
  withScripts
} from "./chunk-BSFRWGEN.js";
import {
  decodeText,
  definitionsById,
  hasName,
  isNarrowed,
  isSelected,
  keysOf,
  noTestNamed,
  readCatalog,
  requireCommit,
  requireHistory,
  requireTestNamed,
  userRoot
} from "./chunk-AS5AXA4I.js";
import {
  describeProblem,
  describeTest,
  indented,
  isRed,
  printable,
  verdictOf
} from "./chunk-BKCQBVAT.js";
import {
  ANSWERS_FORMAT_VERSION,
  MANIFEST,
  STORE_AGAIN,
  copyPlots,
  readManifestIfThere,
  readPlots,
  refuseShelve
} from "./chunk-36XOU4WB.js";
import {
  digestOfFile,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  changedParts,
  hasKnownSource
} from "./chunk-74UEFDRR.js";
import {
  REPORT_FILES
} from "./chunk-EZ2RH6ON.js";
import {
  exists,
  realPathOf,
  remove,
  statIfThere,
  temporaryName,
  unlessMissing,
  writeAtomically,
  writeJson
} from "./chunk-XZHFR6LY.js";
import {
  record,
  string
} from "./chunk-B7M4U42P.js";
import {
  ExpectedError,
  expectedProblem,
  messageOf
} from "./chunk-AATSHCUI.js";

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

// src/suite/merge.ts
import { readFile as readFile2 } from "node:fs/promises";
import path7 from "node:path";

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
  throw new ExpectedError(`There are no answers in ${folder}: it has no ${MANIFEST}.`, {
    fault: "settings",
    remedy: "Check --answer-name and --output-dir, or store answers first with --answer-store."
  });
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
    throw new ExpectedError(`The answers for ${id} in ${folder} were replaced during this run.`, {
      fault: "gold",
      remedy: "Run again to compare with the new answers."
    });
  }
  throw damaged(id, file, status ? "does not match its digest" : "is missing");
}
function damaged(id, file, cause) {
  return new ExpectedError(`The answers for ${id} are damaged: ${file} ${cause}.`, {
    fault: "gold",
    remedy: STORE_AGAIN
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
  const { id, origin, seconds, noise, values, plan, executes } = item;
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
    return { file, sha256, bytes, origin, seconds, noise, values, plan, executes };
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

// src/suite/gold-answers.ts
import { realpathSync } from "node:fs";
import path6 from "node:path";

// src/gold/listings.ts
import { readFile } from "node:fs/promises";
import path3 from "node:path";
async function listingAt(history, commit) {
  const files = await history.filesAt(commit, "run");
  const definitions = definitionsById(files.map((file) => file.slice("run/".length)));
  return {
    ids: new Set(definitions.keys()),
    changeFiles: files.filter(isChangeFile),
    parameters: async (id) => {
      const file = `run/${id}/${definitions.get(id)[0].replace(/\.enzotest$/, ".enzo")}`;
      return files.includes(file) ? history.textAt(commit, file) : "";
    }
  };
}
function listingOf(catalog) {
  const tests = new Map(catalog.map((test) => [test.id, test]));
  return {
    ids: new Set(tests.keys()),
    parameters: async (id) => {
      const { folder, parameterFile } = tests.get(id);
      return await unlessMissing(readFile(path3.join(folder, parameterFile), "utf8")) ?? "";
    }
  };
}

// src/gold/renames.ts
import path4 from "node:path";
var LEAST_LIKENESS = 0.5;
async function findRenames(before, after) {
  const vanished = [...before.ids].filter((id) => !after.ids.has(id));
  const appeared = [...after.ids].filter((id) => !before.ids.has(id));
  const renames = /* @__PURE__ */ new Map();
  if (vanished.length === 0 || appeared.length === 0) return renames;
  const [olds, news] = [
    await parameterLines(before, vanished),
    await parameterLines(after, appeared)
  ];
  const pairs = olds.flatMap(
    (old) => news.map((now) => {
      const shared = [...old.lines].filter((line) => now.lines.has(line)).length;
      const sameFolderName = path4.posix.basename(old.id) === path4.posix.basename(now.id);
      return {
        from: old.id,
        to: now.id,
        likeness: 2 * shared / (old.lines.size + now.lines.size || 1) + Number(sameFolderName)
      };
    })
  );
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || taken.has(from) || renames.has(to)) continue;
    taken.add(from);
    renames.set(to, from);
  }
  return renames;
}
async function parameterLines(listing, ids) {
  const read = [];
  for (const id of ids) {
    const lines = (await listing.parameters(id)).split("\n").map((line) => line.replace(/(#|\/\/).*|\s/g, ""));
    read.push({ id, lines: new Set(lines.filter(Boolean)) });
  }
  return read;
}

// src/gold/change.ts
async function readChange(root, catalog, history, base, baseFolder) {
  await history.exportTo(base, baseFolder, "run");
  const baseCatalog = await readCatalog(baseFolder);
  const renames = await findRenames(listingOf(baseCatalog), listingOf(catalog));
  const byOldId = new Map(catalog.map((test) => [renames.get(test.id) ?? test.id, test]));
  const merged = await changeFilesIn(baseFolder);
  const added = (await changeFilesIn(root)).filter((file) => !merged.includes(file));
  const declared = await readDeclarations(
    root,
    added,
    [...catalog, ...baseCatalog].map(({ id }) => id)
  );
  return {
    tests: baseCatalog.map((before) => ({ before, after: byOldId.get(before.id) })),
    declarations: new Map(
      [...declared].map(([id, declaration]) => [byOldId.get(id)?.id ?? id, declaration])
    )
  };
}

// src/gold/references.ts
async function findReferences(history, gold, base) {
  let before = await listingAt(history, gold);
  let references = new Map([...before.ids].map((id) => [id, { commit: gold, id }]));
  for (const commit of await history.lineOfDescent(gold, base, "run")) {
    const now = await listingAt(history, commit);
    const renames = await findRenames(before, now);
    const declared = /* @__PURE__ */ new Set();
    for (const file of now.changeFiles.filter((name) => !before.changeFiles.includes(name))) {
      for (const id of await declaredAt(history, commit, file)) declared.add(id);
    }
    const earlier = references;
    references = new Map(
      [...now.ids].map((id) => {
        const oldId = renames.get(id) ?? id;
        const standing = declared.has(id) || declared.has(oldId) ? void 0 : earlier.get(oldId);
        return [id, standing ?? { commit, id }];
      })
    );
    before = now;
  }
  return references;
}

// src/suite/obtain-gold.ts
function groupByCommit(references) {
  const groups = /* @__PURE__ */ new Map();
  for (const { commit, id } of references)
    groups.set(commit, (groups.get(commit) ?? /* @__PURE__ */ new Set()).add(id));
  return [...groups].map(([commit, ids]) => [commit, [...ids]]);
}
async function obtainGold(run, references, making = { mayBuild: true }) {
  const request = await requestedBuildElsewhere(run);
  const obtained = /* @__PURE__ */ new Map();
  for (const [commit, ids] of groupByCommit(references)) {
    const scriptsOf2 = (id) => references.filter((one) => one.commit === commit && one.id === id).flatMap(({ scripts }) => scripts ?? []);
    const answers = await obtainFromCommit(run, commit, ids, request, making, scriptsOf2);
    for (const one of answers) obtained.set(`${commit} ${one.id}`, one);
    await announceAndPublish(run, commit, answers.filter(isGold));
  }
  return ({ commit, id }) => obtained.get(`${commit} ${id}`);
}
async function obtainFromCommit(run, commit, ids, request, { mayBuild, beforeBuilding }, scriptsOf2) {
  const settled = [];
  const open2 = () => ids.filter((id) => !settled.some((one) => one.id === id));
  const builds = [];
  const lackingValues = [];
  let failure;
  for await (const build of waysToBuild(run, commit, request)) {
    if ("message" in build) {
      failure ??= build;
      continue;
    }
    const { wanted, unfit } = await wantedOf(build, open2());
    describeKey(run, build);
    settled.push(...unfit);
    for (const gold of await run.keeper.find(wanted)) {
      const serves = !mayBuild || holdsAll(gold.values, scriptsOf2(gold.id));
      (serves ? settled : lackingValues).push(gold);
    }
    if (open2().length === 0) return settled;
    builds.push([build, wanted]);
  }
  const stillWanted = (wanted) => wanted.filter(({ id }) => open2().includes(id));
  for (const { id } of lackingValues)
    run.listen({ kind: "note", text: `Gold runs ${id} again, for a new or edited script.` });
  const missing = stillWanted(builds[0]?.[1] ?? []).filter(
    ({ id }) => !lackingValues.some((gold) => gold.id === id)
  );
  if (missing.length > 0) await explainMiss(run, missing);
  if (!mayBuild) throw noGoldHere(open2().length);
  await beforeBuilding?.();
  for (const [build, wanted] of builds) {
    const executable = await orProblem(build.build(`gold ${short(commit)}`));
    if ("message" in executable) {
      failure ??= executable;
      continue;
    }
    const reuse = !run.settings.clobber;
    const fresh = await runGold(run, build, executable, stillWanted(wanted), reuse, scriptsOf2);
    const made = fresh.map((one) => isGold(one) ? carryOver(one, lackingValues) : one);
    await run.keeper.shelve(made.filter(isGold));
    return [...settled, ...made];
  }
  return [...settled, ...open2().map((id) => ({ id, problem: unbuildable(commit, failure) }))];
}
function describeKey(run, { prepared: { origin } }) {
  const parts = Object.entries({
    source: short(origin.source),
    ...origin.settings,
    ...origin.toolchain
  });
  const lines = parts.map(([name, value]) => `  ${name}: ${value}`);
  const text = [
    `Gold ${short(origin.revision)} has the key ${buildKey(origin)}, with each test's inputs and ranks:`,
    ...lines
  ];
  run.listen({ kind: "note", text: text.join("\n") });
}
async function explainMiss(run, wanted) {
  const parts = ({ source, settings, toolchain }) => ({
    source: short(source),
    ...settings,
    ...toolchain
  });
  const changes = /* @__PURE__ */ new Set();
  for (const previous of await run.keeper.previous(wanted.map(({ id }) => id))) {
    const { origin } = wanted.find(({ id }) => id === previous.id);
    changedParts(parts(previous.origin), parts(origin)).forEach((change) => changes.add(change));
    if (previous.origin.inputs !== origin.inputs) changes.add(`the inputs of ${previous.id}`);
    if (previous.origin.ranks !== origin.ranks) changes.add(`the ranks of ${previous.id}`);
  }
  const why = changes.size > 0 ? ["Changed since answers were last kept:", ...changes].join("\n  ") : "No earlier ones were found.";
  run.listen({ kind: "note", text: `Gold is missing for ${wanted.length} of the tests. ${why}` });
}
async function announceAndPublish(run, commit, answers) {
  const sources = [...new Set(answers.map(({ from }) => from))];
  const counts = sources.map(
    (source) => `${answers.filter(({ from }) => from === source).length} from ${source}`
  );
  if (counts.length > 0)
    run.listen({ kind: "note", text: `Gold ${short(commit)}: ${counts.join(", ")}.` });
  if (answers.some(({ origin }) => MENDED in origin.settings)) {
    const text = `Gold ${short(commit)} does not build as it stands, so it was built with the current machine file.`;
    run.listen({ kind: "warning", text });
  }
  await run.keeper.publish(answers);
}
function noGoldHere(count) {
  return new ExpectedError(
    `No gold answers that fit this machine were found for ${count} of the tests.`,
    {
      fault: "settings",
      remedy: "Make them here with --gold-ref latest, or store your own with --answer-store. With GITHUB_TOKEN set and without --local, the repository's artifacts are searched too."
    }
  );
}

// src/suite/weakened-rows.ts
import path5 from "node:path";

// src/catalog/skips.ts
var NEEDS_REASON = 'say why this test is skipped, as "name: reason"';
var skipFileSchema = record(string(), string(NEEDS_REASON).trim().min(1, NEEDS_REASON), {
  error: 'each line must have the form "name: reason"'
});
async function readSkips(catalog, names = [], file) {
  const entries = [
    ...names.map((name) => [name, "Skipped on request."]),
    ...Object.entries(file ? await readSkipFile(file) : {})
  ];
  const reasons = /* @__PURE__ */ new Map();
  const warnings = [];
  for (const [name, reason] of entries) {
    const tests = catalog.filter((test) => hasName(test, name));
    if (tests.length === 0) warnings.push(`Nothing to skip: ${noTestNamed(catalog, name)}`);
    for (const test of tests) reasons.set(test.id, reason);
  }
  return { reasons, warnings };
}
async function readSkipFile(file) {
  if (await exists(file)) return readYamlFile(file, skipFileSchema);
  throw new ExpectedError(`The skip file ${file} does not exist.`, {
    fault: "settings",
    remedy: "Correct its path, which is relative to the current folder."
  });
}
function skippedBy(text) {
  try {
    const names = Object.keys(
      parseYaml(decodeText(Buffer.from(text)), skipFileSchema, "the skip file")
    );
    return (test) => names.some((name) => hasName(test, name));
  } catch (error) {
    if (expectedProblem(error)) return () => false;
    throw error;
  }
}

// src/gold/weakenings.ts
var SUITES = ["quick", "push", "full"];
async function weakeningsOf(before, after) {
  if (!after) return ["The test is removed."];
  if (after.problem)
    return before.problem ? [] : [`It can no longer run: ${after.problem.message}`];
  const suites = SUITES.filter(
    (suite) => keysOf(before)[`${suite}suite`] && !keysOf(after)[`${suite}suite`]
  );
  const found = suites.map((suite) => `The test is taken out of the ${suite} suite.`);
  if (before.problem) return found;
  const [oldPlan, oldScripts, oldLibraries] = await Promise.all([
    unlessBroken(readCheckPlan(before)),
    unlessBroken(scriptsOf(before)),
    librariesNeededBy(before)
  ]);
  const [plan, scripts] = await Promise.all([
    unlessBroken(readCheckPlan(after)),
    unlessBroken(scriptsOf(after))
  ]);
  if (oldPlan)
    found.push(...plan ? loosenings(oldPlan, plan) : ["Its checks file can no longer be read."]);
  if (oldScripts && scripts && scripts.length < oldScripts.length) {
    const lost = oldScripts.filter((script) => !scripts.includes(script));
    found.push(`It no longer has the script ${lost.join(", ")}.`);
  }
  for (const library of await librariesNeededBy(after)) {
    if (oldLibraries.includes(library)) continue;
    found.push(`It now needs ${LIBRARIES[library].title}, so a build without that skips it.`);
  }
  return found;
}
async function scriptsOf(test) {
  const named = keysOf(test).answer_testing_script;
  return (await testFiles(test)).filter((file) => file === named || isTestScript(file));
}
async function unlessBroken(work) {
  try {
    return await work;
  } catch (error) {
    if (expectedProblem(error)) return void 0;
    throw error;
  }
}

// src/suite/test-result.ts
function rowOf({ id, name, definition }, outcome, problem) {
  return { id, name, outcome, seconds: 0, checks: [], definition, ...problem };
}
function settle(row, declared) {
  const failed = row.checks.filter((check) => !check.passed);
  if (failed.length === 0) return { ...row, declared };
  const standing = failed.filter((check) => !declared || !excuses(declared, check));
  if (declared && standing.length === 0)
    return { ...row, outcome: "accepted", declared, message: declared.reason };
  const moved = standing.filter(({ basis }) => basis === "gold");
  const fields = [...new Set(moved.map((check) => check.field ?? check.name))];
  const sentences = standing.filter(({ basis }) => basis !== "gold").map((check) => check.message ?? `${check.name} failed.`);
  if (fields.length > 0) {
    sentences.push(
      declared ? `Moved by more than the declared ${declared.upTo}: ${fields.join(", ")}.` : `Differs from gold: ${fields.join(", ")}.`
    );
  }
  const canBeDeclared = standing.every(({ basis }) => basis === "gold" || basis === "declaration");
  const remedy = declared ? `If that is meant, raise up-to in ${declared.file}.` : `If that is meant, declare it in a new file in ${CHANGES_FOLDER}/.`;
  return {
    ...row,
    outcome: "failed",
    declared,
    fault: "change",
    message: sentences.join(" "),
    remedy: canBeDeclared ? remedy : void 0
  };
}

// src/suite/weakened-rows.ts
async function findWeakenings(change, selection, newlySkipped) {
  const weakenings = /* @__PURE__ */ new Map();
  const otherRows = [];
  for (const { before, after } of change.tests) {
    const [wasRun, isRun] = [
      isSelected(before, selection),
      after !== void 0 && isSelected(after, selection)
    ];
    if (isNarrowed(selection) && !isRun && !wasRun) continue;
    const messages = await weakeningsOf(before, after);
    if (wasRun && !isRun && messages.length === 0)
      messages.push("It no longer matches the selection.");
    if (after && newlySkipped(before, after)) messages.push("It is added to the skip file.");
    if (messages.length === 0) continue;
    const name = `declared in ${CHANGES_FOLDER}`;
    const checks = messages.map((message) => ({
      name,
      passed: false,
      basis: "declaration",
      message
    }));
    const test = after ?? before;
    if (isRun) weakenings.set(test.id, checks);
    else
      otherRows.push(
        settle({ ...rowOf(test, "failed"), checks }, change.declarations.get(test.id))
      );
  }
  return { weakenings, otherRows };
}
async function skippedByChange({ settings, checkout, catalog }, history, base) {
  const typed = settings["skip-file"];
  const file = typed && path5.relative(userRoot(checkout), await realPathOf(path5.resolve(typed)));
  if (!file || file.startsWith("..")) return () => false;
  const isIn = async (commit) => (await history.filesAt(commit, file)).includes(file);
  const wasThere = await isIn(base);
  if (!wasThere && !await isIn(checkout.revision)) return () => false;
  const wasSkipped = skippedBy(wasThere ? await history.textAt(base, file) : "");
  const { reasons } = await readSkips(catalog, [], typed);
  return (before, after) => reasons.has(after.id) && !wasSkipped(before);
}

// src/suite/gold-answers.ts
var ownAnswers = (run) => path6.join(run.folder, "answers");
async function chooseRevisions(run, baseRef = run.surroundings.base ?? run.settings.base) {
  const history = requireHistory(run.checkout);
  const ref = run.settings["gold-ref"] ?? "latest";
  const refs = [baseRef, ref].filter(
    (name) => name !== void 0 && name !== "latest" && name !== "base"
  );
  await history.complete(refs, {
    always: run.settings.surface === "input",
    access: run.surroundings.gitAccess
  });
  const target = baseRef ? await requireCommit(history, baseRef) : await history.forkPoint(run.checkout.revision) ?? await baseWithoutBranch(run, history, ref);
  const base = await history.commonAncestor(target, run.checkout.revision) ?? target;
  const gold = await chooseGold(history, ref, base);
  const why = ref === "latest" && gold.name === "base" ? ", as no gold-standard-vN tag is among its ancestors" : "";
  run.listen({
    kind: "note",
    text: `Gold is ${gold.name} (${short(gold.commit)})${why}. The base is ${short(base)}.`
  });
  return { history, base, gold };
}
async function baseWithoutBranch({ checkout }, history, ref) {
  const gold = await chooseGold(history, ref, checkout.revision);
  if (gold.name !== "base") return gold.commit;
  throw new ExpectedError("The base is not known: the checkout has no branch main or master.", {
    fault: "settings",
    remedy: "Name the branch that the change is made against with --base."
  });
}
async function goldAnswers(run, selection) {
  const { checkout, catalog, settings } = run;
  const { history, base, gold } = await chooseRevisions(run);
  const change = await readChange(
    checkout.root,
    catalog,
    history,
    base,
    path6.join(run.scratch, "base")
  );
  const references = await findReferences(history, gold.commit, base);
  const idAtBase = new Map(
    change.tests.flatMap(({ before, after }) => after ? [[after.id, before.id]] : [])
  );
  const referenceOf = ({ id }) => references.get(idAtBase.get(id) ?? id) ?? references.get(id);
  for (const name of selection.names ?? [])
    requireTestNamed([...catalog, ...change.tests.map(({ before }) => before)], name);
  const ownGold = catalog.filter(
    (test) => isSelected(test, selection) && referenceOf(test)?.commit === checkout.revision
  );
  if (ownGold.length > 0 && !checkout.modified) {
    const text = `For ${ownGold.length} of the tests, gold is the very commit under test, so they can show no change.`;
    run.listen({ kind: "warning", text });
  }
  for (const id of change.declarations.keys()) {
    if (!catalog.some((test) => test.id === id && !isSelected(test, selection))) continue;
    run.listen({
      kind: "warning",
      text: `A change to ${id} is declared, but this run does not select it, so its size is not checked.`
    });
  }
  return {
    mode: "compare",
    gold: { name: gold.name, revision: gold.commit },
    database: settings.surface === "input" || settings.shard ? ownAnswers(run) : void 0,
    base,
    declarations: change.declarations,
    baseTests: new Map(
      change.tests.flatMap(({ before, after }) => after ? [[after.id, before]] : [])
    ),
    ...await findWeakenings(change, selection, await skippedByChange(run, history, base)),
    aims: async (tests, beforeBuilding) => {
      const goldOf = await obtainGold(run, await withScripts(run, tests, referenceOf), {
        mayBuild: settings["gold-ref"] !== void 0,
        beforeBuilding
      });
      const aimOf = (test) => {
        const reference = referenceOf(test);
        if (!reference) return withoutReference(test, idAtBase.has(test.id), gold);
        const answers = goldOf(reference);
        return isGold(answers) ? { kind: "compare", gold: answers } : { kind: "no-gold", ...answers };
      };
      return new Map(tests.map((test) => [test.id, aimOf(test)]));
    },
    conclude: async (tests) => {
      if (settings.surface === "input" && run.surroundings.trusted)
        await keepForLaterChanges(run, history, tests, referenceOf);
    }
  };
}
function withoutReference({ id, folder }, isInBase, gold) {
  const refuse = (message, remedy) => ({
    kind: "no-gold",
    id,
    problem: { message, fault: "settings", remedy }
  });
  if (realpathSync(folder) !== folder)
    return refuse(
      "It lies behind a link, where the history does not show it.",
      "Move the folder itself under run/."
    );
  if (!isInBase) return { kind: "new" };
  return refuse(
    `Gold ${gold.name} does not have this test, and is no ancestor of the base.`,
    "Choose a gold-ref on the base branch."
  );
}
async function keepForLaterChanges(run, history, tests, referenceOf) {
  const head = run.checkout.revision;
  const gold = await chooseGold(history, run.settings["gold-ref"] ?? "latest", head);
  const later = await findReferences(history, gold.commit, head);
  const moved = tests.filter(
    (test) => later.has(test.id) && later.get(test.id).commit !== referenceOf(test)?.commit
  );
  if (moved.length === 0) return;
  run.listen({
    kind: "note",
    text: `Keeping gold that later changes will need, for ${moved.length} of the tests.`
  });
  const own = await exists(ownAnswers(run)) ? (await readManifest(ownAnswers(run))).tests : {};
  const items = moved.flatMap(
    ({ id }) => own[id] ? [{ ...own[id], id, file: path6.join(ownAnswers(run), own[id].file) }] : []
  );
  await run.keeper.shelveIfAbsent(items);
  if (run.settings["submit-only"]) return;
  await obtainGold(run, await withScripts(run, moved, ({ id }) => later.get(id)));
}

// src/suite/merge.ts
var MERGED_MARK = ".merged";
var RESULTS_LIMIT = 256 * 1024 * 1024;
async function readResults(folder) {
  const file = path7.join(folder, REPORT_FILES.results);
  const refuse = (cause) => new ExpectedError(`${file} ${cause}.`, {
    fault: "settings",
    remedy: "Name a revision's folder that this version of enzo-test wrote."
  });
  const status = await statIfThere(file);
  if (!status?.isFile()) throw refuse("does not exist");
  if (status.size > RESULTS_LIMIT) throw refuse(`is over ${RESULTS_LIMIT} bytes`);
  try {
    return resultsSchema.parse(JSON.parse(await readFile2(file, "utf8")));
  } catch (error) {
    throw refuse(
      error instanceof SyntaxError ? `is not JSON (${messageOf(error)})` : "is not a results file of a known format"
    );
  }
}
async function mergeResults(folders, into) {
  await clearEarlierMerge(into, folders);
  const shards = [];
  const unreadable = [];
  for (const folder of folders) {
    try {
      shards.push(await readResults(folder));
    } catch (error) {
      const problem = expectedProblem(error);
      if (!problem) throw error;
      unreadable.push(problem);
    }
  }
  if (shards.length === 0) {
    const { message, ...details } = unreadable[0] ?? {
      message: "There are no shards to merge.",
      remedy: "Run the shards first."
    };
    throw new ExpectedError(message, details);
  }
  const results = joinShards(shards, unreadable);
  await copyPlots(results, folders, into);
  const answers = ownAnswers({ folder: into });
  for (const folder of folders.map((shard) => ownAnswers({ folder: shard }))) {
    if (!await exists(folder)) continue;
    const entries = Object.entries((await readManifest(folder)).tests);
    await storeAnswers(
      answers,
      entries.map(([id, entry]) => ({ ...entry, id, file: path7.resolve(folder, entry.file) }))
    );
  }
  return { results, answers: await exists(answers) ? answers : void 0 };
}
async function clearEarlierMerge(into, folders) {
  const refuse = (cause) => new ExpectedError(cause, { fault: "settings", remedy: "Merge into another folder." });
  if ((await Promise.all(folders.map(realPathOf))).includes(await realPathOf(into)))
    throw refuse(`${into} is one of the shards.`);
  const answers = ownAnswers({ folder: into });
  const isOurs = await exists(path7.join(into, MERGED_MARK));
  if (!isOurs && await exists(answers))
    throw refuse(`${answers} is in the way, and no merge made it.`);
  await Promise.all(
    [answers, ...Object.values(REPORT_FILES).map((file) => path7.join(into, file))].map(remove)
  );
  await writeAtomically(path7.join(into, MERGED_MARK), "");
}
function joinShards(shards, unreadable) {
  const first = shards.find(({ gold, build }) => gold && build) ?? shards[0];
  const rows = shards.flatMap(({ tests: tests2 }) => tests2);
  const expected = /* @__PURE__ */ new Set([
    ...shards.flatMap(({ shard }) => shard?.selected ?? []),
    ...rows.map(({ id }) => id)
  ]);
  const tests = [...expected].sort().map((id) => {
    const own = rows.filter((row) => row.id === id);
    if (own.length === 1) return own[0];
    const message = own.length === 0 ? "No shard reported this test." : `${own.length} shards reported this test: ${own.map(({ outcome }) => outcome).join(", ")}.`;
    return {
      id,
      name: own[0]?.name ?? path7.posix.basename(id),
      outcome: "errored",
      seconds: 0,
      checks: [],
      fault: "machine",
      message
    };
  });
  const problem = shards.find((shard) => shard.problem)?.problem ?? misfit(shards) ?? unreadable[0];
  const bisections = shards.flatMap(({ bisection }) => bisection ?? []);
  return {
    ...first,
    verdict: problem ? "fail" : verdictOf(tests),
    seconds: Math.max(...shards.map(({ seconds }) => seconds)),
    shard: void 0,
    bisection: bisections.find(({ firstBad }) => firstBad) ?? bisections[0],
    problem,
    warnings: [...new Set(shards.flatMap(({ warnings }) => warnings))],
    tests
  };
}
function misfit(shards) {
  const runs = shards.map(
    ({ revision, mode, strictness, gold, shard }) => digestOfValue({
      revision,
      mode,
      strictness,
      gold,
      count: shard?.count,
      selected: shard?.selected
    })
  );
  const sources = new Set(
    shards.flatMap(({ build }) => build && hasKnownSource(build) ? [build.source] : [])
  );
  if (new Set(runs).size > 1 || sources.size > 1) {
    const message = "The shards are not of one run: their revision, gold, strictness, selection or count differs.";
    return { message, fault: "settings", remedy: "Give every shard the same settings." };
  }
  if (!shards[0].shard) return void 0;
  const { count } = shards[0].shard;
  const faults = Array.from({ length: Math.min(count, 256) }, (_, place) => place + 1).flatMap(
    (index) => {
      const copies = shards.filter(({ shard }) => shard?.index === index).length;
      return copies === 1 ? [] : [`Shard ${index}/${count} is ${copies === 0 ? "missing" : "repeated"}.`];
    }
  );
  return faults.length > 0 ? {
    message: faults.join(" "),
    fault: "machine",
    remedy: "Run each shard once, and merge again."
  } : void 0;
}

export {
  writeReports,
  rowOf,
  settle,
  readManifest,
  verifiedAnswers,
  storeAnswers,
  readChange,
  readSkips,
  findReferences,
  groupByCommit,
  announceAndPublish,
  ownAnswers,
  chooseRevisions,
  goldAnswers,
  readResults,
  mergeResults
};
