import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-DI4ZDZPU.js";
import {
  writeReports
} from "./chunk-TTW2IJWQ.js";
import "./chunk-KMH27U5F.js";
import "./chunk-WT3CQBYU.js";
import "./chunk-FWTU6SYN.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-PNKH5AFP.js";
import "./chunk-NUDTKVAJ.js";
import "./chunk-4F6DB7TI.js";
import "./chunk-6KZTN3QF.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-AAWWCQ4W.js";
import "./chunk-2VB3HDZT.js";
import "./chunk-6IAJKDPG.js";
import "./chunk-VVR6QRTP.js";
import "./chunk-TSHHK6Y6.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import "./chunk-GVPNQ5Y2.js";
import "./chunk-4CIKQ4VE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SK6CYDSV.js";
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
