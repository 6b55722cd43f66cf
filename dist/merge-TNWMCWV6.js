import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-DJRR4PMJ.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-Y2XICJG7.js";
import {
  writeReports
} from "./chunk-ZI2H4YVM.js";
import "./chunk-YWGV4C4W.js";
import "./chunk-GMR4WSY6.js";
import "./chunk-GSBTIZ65.js";
import "./chunk-ZWOPGQXK.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-YC7C75KB.js";
import "./chunk-FFKOATQF.js";
import "./chunk-LAX5NQRQ.js";
import "./chunk-KVEOAPDK.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import "./chunk-47JOKXFP.js";
import "./chunk-MP2PNUTC.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-BKIN4KLW.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-3DBFDBGL.js";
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
