import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-XPVQEQAU.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-ZZZ35UCM.js";
import {
  writeReports
} from "./chunk-CAGP2BKS.js";
import "./chunk-4CLKMV2J.js";
import "./chunk-A6XCKVAL.js";
import "./chunk-UO26YOY3.js";
import "./chunk-NBFXG4LX.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-G66ZJT6E.js";
import "./chunk-IGJMQVPZ.js";
import "./chunk-EUR5ROTR.js";
import "./chunk-Q25W66OG.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import "./chunk-VOVPKYWT.js";
import "./chunk-FP5HUJSD.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-QNOUG2WO.js";
import "./chunk-6D5LLONH.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SCU2QFDK.js";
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
