import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-XZ4JLSTX.js";
import {
  writeReports
} from "./chunk-FMIN4ANV.js";
import "./chunk-Q4JZ3VKH.js";
import "./chunk-TVVOWXRM.js";
import "./chunk-TLAZO77V.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-K4YGTSAV.js";
import "./chunk-KRNG7QGE.js";
import "./chunk-H6KISJ6E.js";
import "./chunk-HPW6ERWQ.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-AOS27LO3.js";
import "./chunk-GBPEZVTY.js";
import "./chunk-JIV5ZZWW.js";
import "./chunk-WEZY7U25.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-64R5IQNN.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-PNJ2FCIM.js";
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
