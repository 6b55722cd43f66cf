import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-S3FDAERE.js";
import {
  writeReports
} from "./chunk-NRAVMZHE.js";
import "./chunk-VSHAFRYM.js";
import "./chunk-AJZYCE7U.js";
import "./chunk-EZLNOBLZ.js";
import "./chunk-72TU5HJO.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-JV3COK5X.js";
import "./chunk-WEJZM3O7.js";
import "./chunk-4V4BPQ7H.js";
import "./chunk-GQWF6UWN.js";
import "./chunk-QEBOOQZW.js";
import "./chunk-4Y7KVSZ4.js";
import "./chunk-HRDFG4XA.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-YWVBPBLL.js";
import "./chunk-NVMORFNF.js";
import "./chunk-XUD4PDAR.js";
import "./chunk-IG34LMSC.js";
import "./chunk-D3IC66P6.js";
import "./chunk-4ADW5RCO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-RYI42DWY.js";
import "./chunk-FTMRDCQK.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-YOTRF3Z7.js";
import "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";

// src/cli/merge.ts
import path from "node:path";
async function mergeShards(folders, into) {
  const { results, answers } = await mergeResults(
    folders.map((folder) => path.resolve(folder)),
    into
  );
  await writeReports(results, into);
  if (answers) say(`Answers: ${answers}`);
  showResults(results, into);
  return EXIT[results.verdict];
}
export {
  mergeShards
};
