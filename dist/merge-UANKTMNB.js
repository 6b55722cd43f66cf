import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-HMZL46PJ.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-V66N6HTB.js";
import {
  writeReports
} from "./chunk-OAVFAK3V.js";
import "./chunk-4RMH5V5G.js";
import "./chunk-5ZFW7X3Y.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-BZNYPLI6.js";
import "./chunk-6AHIUNQG.js";
import "./chunk-MYSDVUSR.js";
import "./chunk-ZHWQ6NR3.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import "./chunk-FOLYFP34.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-6474FKSO.js";
import "./chunk-6P4OKNTM.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-QOAEBVSM.js";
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
