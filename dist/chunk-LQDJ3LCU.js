import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ownAnswers,
  readManifest,
  storeAnswers
} from "./chunk-OHNT6KPH.js";
import {
  plainRow,
  verdictOf
} from "./chunk-MO4XZ5BF.js";
import {
  readResults
} from "./chunk-HTMJPMDZ.js";
import {
  copyPlots
} from "./chunk-T35DV46V.js";
import {
  countLines,
  plotsOf,
  sharedPolicy
} from "./chunk-IJ7RXSIY.js";
import {
  REPORT_FILES,
  groupBy,
  hasKnownSource
} from "./chunk-LLZ65BVQ.js";
import {
  exists,
  realPathOf,
  remove,
  writeAtomically
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  problemUnlessBug
} from "./chunk-QVNYQHTX.js";

// src/commands/merge.ts
import path2 from "node:path";

// src/report/joined-shards.ts
import path from "node:path";

// src/judge/shard-coverage.ts
function joinCoverage(shards) {
  const reports = shards.flatMap(({ diffCoverage }) => diffCoverage ?? []);
  const counted = shards.find(({ changedLines: changedLines2 }) => changedLines2);
  const files = shards.flatMap(({ changedLines: changedLines2 }) => changedLines2 ?? []);
  const ran = (name, line) => files.some(({ file, executed }) => file === name && executed.includes(line));
  const changedLines = counted?.changedLines?.map(
    ({ file, executed, notExecuted, notCompiled }) => {
      const compiled = [...executed, ...notExecuted].sort((a, b) => a - b);
      return {
        file,
        executed: compiled.filter((line) => ran(file, line)),
        notExecuted: compiled.filter((line) => !ran(file, line)),
        notCompiled
      };
    }
  );
  const failed = reports.find(({ unknown }) => unknown);
  if (!changedLines || failed && countLines(changedLines).notExecuted > 0)
    return { changedLines: void 0, diffCoverage: failed ?? reports[0] };
  const reachedBy = reports.flatMap((report) => report.reachedBy ?? []).map((one) => ({ ...one, lines: one.lines.filter((line) => !ran(one.file, line)) })).filter(({ lines }) => lines.length > 0);
  return {
    changedLines,
    diffCoverage: {
      ...counted?.diffCoverage,
      uncounted: reports.flatMap(({ uncounted }) => uncounted ?? []),
      reachedBy: [...new Map(reachedBy.map((one) => [`${one.test} ${one.file}`, one])).values()]
    }
  };
}

// src/judge/shards.ts
import { isDeepStrictEqual } from "node:util";
var MOST_SHARDS = 256;
function differing(records) {
  const names = new Set(records.flatMap((record) => Object.keys(record)));
  return [...names].filter(
    (name) => records.some((record) => !isDeepStrictEqual(record[name], records[0]?.[name]))
  );
}
function misfitOf(shards) {
  const runs = shards.map(({ revision, modified, mode, strictness, gold, shard, policy = {} }) => ({
    // The builds of a matrix differ in their settings, and use no other option.
    ...mode !== "build" && sharedPolicy(policy),
    ...{ revision, modified, mode, strictness, gold },
    count: shard?.count,
    selection: shard?.selected
  }));
  const builds = shards.flatMap(({ build }) => build ?? []);
  const areBuilds = shards.every(({ mode }) => mode === "build");
  const settings = (some) => areBuilds ? [] : differing(some.map((build) => ({ "build settings": build.settings })));
  const unequal = /* @__PURE__ */ new Set([
    ...differing(runs),
    ...differing(shards.map(({ testFiles }) => ({ "uncommitted edits": testFiles }))),
    ...differing(builds.filter(hasKnownSource).map(({ source }) => ({ source }))),
    ...differing(shards.flatMap(({ environment }) => environment ? [environment] : [])).map(
      (name) => `$${name}`
    ),
    // Of an executable that we did not build, the settings are recorded in another form.
    ...settings(builds.filter(hasKnownSource)),
    ...settings(builds.filter((build) => !hasKnownSource(build)))
  ]);
  if (unequal.size > 0) return { kind: "unequal", names: [...unequal] };
  if (areBuilds && shards.some(({ tests }) => tests.length === 0)) return { kind: "stopped build" };
  const count = shards[0]?.shard?.count ?? 0;
  const copies = Array.from({ length: Math.min(count, MOST_SHARDS) }, (_, place) => place + 1).map((index) => [index, shards.filter(({ shard }) => shard?.index === index).length]).filter(([, found]) => found !== 1);
  return copies.length > 0 ? { kind: "miscounted", count, copies: new Map(copies) } : void 0;
}

// src/report/joined-shards.ts
function joinShards(shards, unreadable) {
  const first = shards.find(({ gold, build }) => gold && build) ?? shards[0];
  const rows = groupBy(
    shards.flatMap(({ tests: tests2 }) => tests2),
    ({ id }) => id
  );
  const expected = /* @__PURE__ */ new Set([
    ...shards.flatMap(({ shard }) => shard?.selected ?? []),
    ...rows.keys()
  ]);
  const tests = [...expected].sort().map((id) => {
    const own = rows.get(id);
    if (own?.length === 1) return own[0];
    const outcomes = (own ?? []).map(({ outcome }) => outcome);
    return plainRow(
      { id, name: own?.[0].name ?? path.posix.basename(id) },
      { kind: "shards", outcomes }
    );
  });
  const misfit = misfitOf(shards);
  const problem = shards.find((shard) => shard.problem)?.problem ?? (misfit && describeMisfit(misfit)) ?? unreadable[0];
  const bisections = shards.flatMap(({ bisection }) => bisection ?? []);
  const coverage = { ...joinCoverage(shards), seek: shards.find(({ seek }) => seek)?.seek };
  const toolchains = differing(
    shards.flatMap(({ build }) => build ? { ...build.toolchain, processor: "" } : [])
  );
  const warnings = shards.flatMap((shard) => shard.warnings);
  if (toolchains.length > 0 && first.mode !== "build")
    warnings.push(
      `The shards ran with different toolchains, and one of them is reported. They differ in: ${toolchains.join(", ")}.`
    );
  return {
    ...first,
    ...coverage,
    verdict: verdictOf({ ...coverage, tests, problem }),
    seconds: Math.max(...shards.map(({ seconds }) => seconds)),
    ...first.mode === "build" && { build: void 0, policy: void 0, command: [] },
    shard: void 0,
    testFiles: void 0,
    environment: void 0,
    bisection: bisections.find(({ firstBad }) => firstBad) ?? bisections[0],
    problem,
    warnings: [...new Set(warnings)],
    tests
  };
}
function describeMisfit(misfit) {
  switch (misfit.kind) {
    case "unequal": {
      const message = `The shards do not belong to the same run. They differ in: ${misfit.names.join(", ")}.`;
      return {
        message,
        fault: "settings",
        remedy: "Give every shard the same settings and environment."
      };
    }
    case "stopped build":
      return { message: "A build was stopped before it ended.", remedy: "Run it again." };
    case "miscounted": {
      const faults = [...misfit.copies].map(
        ([index, copies]) => `Shard ${index}/${misfit.count} is ${copies === 0 ? "missing" : "repeated"}.`
      );
      return {
        message: faults.join(" "),
        fault: "machine",
        remedy: "Run each shard once, and merge again."
      };
    }
  }
}

// src/commands/merge.ts
var MERGED_MARK = ".merged";
async function mergeResults(folders, into) {
  await clearEarlierMerge(into, folders);
  const shards = [];
  const unreadable = [];
  for (const folder of folders) {
    try {
      shards.push(await readResults(folder));
    } catch (error) {
      unreadable.push(problemUnlessBug(error));
    }
  }
  const [first, ...others] = shards;
  if (!first) {
    throw ExpectedError.of(
      unreadable[0] ?? {
        message: "There are no shards to merge.",
        remedy: "Run the shards first."
      }
    );
  }
  const results = joinShards([first, ...others], unreadable);
  const rows = [...results.tests, ...results.bisection?.firstBad?.tests ?? []];
  await copyPlots(rows.flatMap(plotsOf), folders, into);
  const answers = ownAnswers(into);
  for (const folder of folders.map(ownAnswers)) {
    if (!await exists(folder)) continue;
    const entries = Object.entries((await readManifest(folder)).tests);
    await storeAnswers(
      answers,
      entries.map(([id, entry]) => ({ ...entry, id, file: path2.resolve(folder, entry.file) }))
    );
  }
  return { results, answers: await exists(answers) ? answers : void 0 };
}
async function clearEarlierMerge(into, folders) {
  const refuse = (cause) => new UsageError(cause, "Merge into another folder.");
  if ((await Promise.all(folders.map(realPathOf))).includes(await realPathOf(into)))
    throw refuse(`${into} is one of the shards.`);
  const answers = ownAnswers(into);
  const isOurs = await exists(path2.join(into, MERGED_MARK));
  if (!isOurs && await exists(answers))
    throw refuse(`${answers} already exists, and is not from an earlier merge.`);
  await Promise.all(
    [answers, ...Object.values(REPORT_FILES).map((file) => path2.join(into, file))].map(remove)
  );
  await writeAtomically(path2.join(into, MERGED_MARK), "");
}

export {
  mergeResults
};
