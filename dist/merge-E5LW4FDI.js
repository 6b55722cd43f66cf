import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-AHEXF6PH.js";
import {
  writeReports
} from "./chunk-W7EZL6OZ.js";
import "./chunk-HL4XTMW6.js";
import "./chunk-2VLLLBMG.js";
import "./chunk-G324EAAY.js";
import "./chunk-GVIVO55M.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-TJHG374P.js";
import "./chunk-YHYFUM6B.js";
import "./chunk-37X5PJXF.js";
import "./chunk-EXKYOA42.js";
import "./chunk-OFWSJC3Z.js";
import "./chunk-PITIE5IZ.js";
import "./chunk-HRDFG4XA.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-JNMOHNTI.js";
import "./chunk-F6B6KLON.js";
import "./chunk-YWGKOAS3.js";
import "./chunk-6CW7VUUS.js";
import "./chunk-6BFVZCNI.js";
import "./chunk-4ADW5RCO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LHBHNTYO.js";
import "./chunk-IBIGQ26G.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-3BIIXNUH.js";
import "./chunk-GOPPQXR3.js";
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
