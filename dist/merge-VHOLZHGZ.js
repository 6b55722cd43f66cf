import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-LXYZPGEJ.js";
import {
  writeReports
} from "./chunk-22KPNMXV.js";
import "./chunk-S2MH26KF.js";
import "./chunk-SDPBXBWM.js";
import "./chunk-MS2KIVUA.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-KFK6SWJ6.js";
import "./chunk-5GTT5EHM.js";
import "./chunk-VSQ52EWR.js";
import "./chunk-RJHIYQVF.js";
import "./chunk-2FIJMC4C.js";
import "./chunk-YLX2GUSZ.js";
import "./chunk-HPW6ERWQ.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-ANHCWHQ5.js";
import "./chunk-LOPVSYDX.js";
import "./chunk-3KTWZZSQ.js";
import "./chunk-ICYAEEOI.js";
import "./chunk-KA5M2RYX.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LHBHNTYO.js";
import "./chunk-IBIGQ26G.js";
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
