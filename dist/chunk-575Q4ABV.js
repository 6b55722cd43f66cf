import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ownAnswers,
  readManifest,
  readResults,
  storeAnswers
} from "./chunk-GVFEFBNW.js";
import {
  verdictOf
} from "./chunk-I5QQ3F3B.js";
import {
  copyPlots
} from "./chunk-KR5NYNNR.js";
import {
  hasKnownSource
} from "./chunk-QREJ4YIZ.js";
import {
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  REPORT_FILES
} from "./chunk-EZ2RH6ON.js";
import {
  exists,
  realPathOf,
  remove,
  writeAtomically
} from "./chunk-5AF2TWHT.js";
import {
  ExpectedError,
  problemUnlessBug
} from "./chunk-U4TL3IR4.js";

// src/suite/merge.ts
import path from "node:path";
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
  if (shards.length === 0) {
    throw ExpectedError.of(
      unreadable[0] ?? {
        message: "There are no shards to merge.",
        remedy: "Run the shards first."
      }
    );
  }
  const results = joinShards(shards, unreadable);
  await copyPlots(results, folders, into);
  const answers = ownAnswers({ folder: into });
  for (const folder of folders.map((shard) => ownAnswers({ folder: shard }))) {
    if (!await exists(folder)) continue;
    const entries = Object.entries((await readManifest(folder)).tests);
    await storeAnswers(
      answers,
      entries.map(([id, entry]) => ({ ...entry, id, file: path.resolve(folder, entry.file) }))
    );
  }
  return { results, answers: await exists(answers) ? answers : void 0 };
}
async function clearEarlierMerge(into, folders) {
  const refuse = (cause) => new ExpectedError(cause, { fault: "settings", remedy: "Merge into another folder." });
  if ((await Promise.all(folders.map(realPathOf))).includes(await realPathOf(into)))
    throw refuse(`${into} is one of the shards.`);
  const answers = ownAnswers({ folder: into });
  const isOurs = await exists(path.join(into, MERGED_MARK));
  if (!isOurs && await exists(answers))
    throw refuse(`${answers} is in the way, and no merge made it.`);
  await Promise.all(
    [answers, ...Object.values(REPORT_FILES).map((file) => path.join(into, file))].map(remove)
  );
  await writeAtomically(path.join(into, MERGED_MARK), "");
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
      name: own[0]?.name ?? path.posix.basename(id),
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
  mergeResults
};
