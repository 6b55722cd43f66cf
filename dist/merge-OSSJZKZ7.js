import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-XWKCKHVR.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-BE4DQJHK.js";
import {
  writeReports
} from "./chunk-ED2N3U7P.js";
import "./chunk-IVQP3FPM.js";
import "./chunk-E76SFBNB.js";
import "./chunk-657JPIEB.js";
import "./chunk-AV7QVJYH.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-Z7OAQOUJ.js";
import "./chunk-VAA4B2SR.js";
import "./chunk-T62MJY3B.js";
import "./chunk-3FPR4WTI.js";
import "./chunk-G2VRQVCZ.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-YMNML3MK.js";
import "./chunk-U3S32D3J.js";
import "./chunk-WBRFJTVK.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-CGKVIYCI.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-J5N57AH7.js";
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
