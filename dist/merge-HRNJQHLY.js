import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-MVL7PMEV.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-CFLPWXPB.js";
import {
  writeReports
} from "./chunk-K7MKSHVP.js";
import "./chunk-DOMOISHP.js";
import "./chunk-QW7U4456.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-BQRXLCTF.js";
import "./chunk-2NE37NQE.js";
import "./chunk-QAZJBMBQ.js";
import "./chunk-MZ3PZJJE.js";
import "./chunk-XSHTOKKV.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LCDERUYB.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-T7BFV4MD.js";
import "./chunk-QREJ4YIZ.js";
import "./chunk-JE2LSLFK.js";
import "./chunk-5AF2TWHT.js";
import "./chunk-HZGOF57Q.js";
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
