import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-LDRGLXXD.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-5F5OQLDC.js";
import {
  writeReports
} from "./chunk-XZGW3MJM.js";
import "./chunk-H44WHML2.js";
import "./chunk-A67VRJXT.js";
import "./chunk-5ZFW7X3Y.js";
import "./chunk-4GB4T6N5.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-3TUUUGLA.js";
import "./chunk-WCDEAEZZ.js";
import "./chunk-HIC3DXVW.js";
import "./chunk-EQF4VCYO.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-YMNML3MK.js";
import "./chunk-VF7NPVYE.js";
import "./chunk-ZBLZMSTY.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-JF3WWG3A.js";
import "./chunk-6P4OKNTM.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-QOAEBVSM.js";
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
