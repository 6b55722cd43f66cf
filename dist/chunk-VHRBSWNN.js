import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readResults
} from "./chunk-BQRXLCTF.js";
import {
  isRed
} from "./chunk-XSHTOKKV.js";
import {
  BISECTION_PREFIX,
  REPORT_FILES
} from "./chunk-JE2LSLFK.js";
import {
  statIfThere,
  unlessMissing
} from "./chunk-5AF2TWHT.js";

// src/results/last-run.ts
import { readdir } from "node:fs/promises";
import path from "node:path";
async function lastRedTests(outputFolder) {
  let newest;
  for (const name of await unlessMissing(readdir(outputFolder)) ?? []) {
    if (name.startsWith(BISECTION_PREFIX)) continue;
    const folder = path.join(outputFolder, name);
    const time = (await statIfThere(path.join(folder, REPORT_FILES.results)))?.mtimeMs;
    if (time !== void 0 && time > (newest?.time ?? -1)) newest = { folder, time };
  }
  if (!newest) return void 0;
  const results = await readResults(newest.folder);
  return { folder: newest.folder, results, ids: results.tests.filter(isRed).map(({ id }) => id) };
}

export {
  lastRedTests
};
