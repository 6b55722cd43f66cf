import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-575Q4ABV.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-KSRNSMGW.js";
import {
  writeReports
} from "./chunk-GVFEFBNW.js";
import "./chunk-FBAD2RPO.js";
import "./chunk-QW7U4456.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-RK5Y26CA.js";
import "./chunk-ZAOV42PM.js";
import "./chunk-I5QQ3F3B.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KR5NYNNR.js";
import "./chunk-QREJ4YIZ.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-R4IPMUAG.js";
import "./chunk-EZ2RH6ON.js";
import "./chunk-5AF2TWHT.js";
import "./chunk-TAQRQ7KY.js";
import "./chunk-B7M4U42P.js";
import "./chunk-U4TL3IR4.js";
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
