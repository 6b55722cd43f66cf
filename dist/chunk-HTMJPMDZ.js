import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isRed,
  resultsSchema
} from "./chunk-IJ7RXSIY.js";
import {
  BISECTION_PREFIX,
  LATEST_LINK,
  REPORT_FILES
} from "./chunk-LLZ65BVQ.js";
import {
  statIfThere,
  unlessMissing
} from "./chunk-IXUSC5PU.js";
import {
  UsageError,
  messageOf
} from "./chunk-QVNYQHTX.js";

// src/report/read-results.ts
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
var RESULTS_LIMIT = 256 * 1024 * 1024;
async function readResults(folder) {
  const file = path.join(folder, REPORT_FILES.results);
  const refuse = (cause) => new UsageError(
    `${file} ${cause}.`,
    "Name a revision's folder that this version of enzo-test wrote."
  );
  const status = await statIfThere(file);
  if (!status?.isFile()) throw refuse("does not exist");
  if (status.size > RESULTS_LIMIT) throw refuse(`is over ${RESULTS_LIMIT} bytes`);
  try {
    return resultsSchema.parse(JSON.parse(await readFile(file, "utf8")));
  } catch (error) {
    throw refuse(
      error instanceof SyntaxError ? `is not JSON (${messageOf(error)})` : "is not a results file of a known format"
    );
  }
}
async function lastRunFolder(outputFolder) {
  let newest;
  for (const name of await unlessMissing(readdir(outputFolder)) ?? []) {
    if (name.startsWith(BISECTION_PREFIX) || name === LATEST_LINK) continue;
    const folder = path.join(outputFolder, name);
    const time = (await statIfThere(path.join(folder, REPORT_FILES.results)))?.mtimeMs;
    if (time !== void 0 && time > (newest?.time ?? -1)) newest = { folder, time };
  }
  return newest?.folder;
}
async function lastRedTests(outputFolder) {
  const folder = await lastRunFolder(outputFolder);
  if (!folder) return void 0;
  const results = await readResults(folder);
  return { folder, results, ids: results.tests.filter(isRed).map(({ id }) => id) };
}

export {
  readResults,
  lastRunFolder,
  lastRedTests
};
