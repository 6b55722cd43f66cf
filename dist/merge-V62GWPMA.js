import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-FJFVYR6O.js";
import {
  writeReports
} from "./chunk-CVMONT6H.js";
import "./chunk-YHKZ32BB.js";
import "./chunk-DD4Q33N5.js";
import "./chunk-MS2KIVUA.js";
import "./chunk-GVIVO55M.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-3JIDXBO6.js";
import "./chunk-DNVH6XDZ.js";
import "./chunk-UIKYGYBT.js";
import "./chunk-YIEW7YAE.js";
import "./chunk-OFWSJC3Z.js";
import "./chunk-PITIE5IZ.js";
import "./chunk-HRDFG4XA.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-SYRUVZDB.js";
import "./chunk-HPZOSISA.js";
import "./chunk-REOAIY4A.js";
import "./chunk-ICYAEEOI.js";
import "./chunk-KA5M2RYX.js";
import "./chunk-2LS5ECSO.js";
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
