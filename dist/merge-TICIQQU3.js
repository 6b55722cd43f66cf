import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-NNDMUFC2.js";
import {
  writeReports
} from "./chunk-3IOMQ2UZ.js";
import "./chunk-RVLARC66.js";
import "./chunk-4XFRYQ4T.js";
import "./chunk-D5PMHVYM.js";
import "./chunk-72TU5HJO.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-YIRHU7YY.js";
import "./chunk-WEJZM3O7.js";
import "./chunk-4V4BPQ7H.js";
import "./chunk-GQWF6UWN.js";
import "./chunk-SE7ZRO6I.js";
import "./chunk-2C3H35KP.js";
import "./chunk-HRDFG4XA.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-Q7HKL2QV.js";
import "./chunk-JZNPK43H.js";
import "./chunk-W2RA6IBT.js";
import "./chunk-BDANVCRP.js";
import "./chunk-D3IC66P6.js";
import "./chunk-4ADW5RCO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-XIZGNZ2A.js";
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
