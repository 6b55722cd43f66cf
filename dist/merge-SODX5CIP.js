import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-XX7KOGYV.js";
import {
  writeReports
} from "./chunk-APLXRWXV.js";
import "./chunk-K63FH74P.js";
import "./chunk-BKTGHZCA.js";
import "./chunk-7HHSUMND.js";
import "./chunk-NRBKT6LA.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-7PR5KYUM.js";
import "./chunk-H4IMJVUM.js";
import "./chunk-NB4ZZQPB.js";
import "./chunk-YUG5UYTS.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-FNKN7YBU.js";
import "./chunk-T5RSZRWK.js";
import "./chunk-OIVWGKYZ.js";
import "./chunk-LDD4WK24.js";
import "./chunk-MKCPGLSJ.js";
import "./chunk-74GRI7AJ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KCLYKSQO.js";
import "./chunk-TECANJYE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-S7ZBAQ4H.js";
import "./chunk-HB2PJOFV.js";
import "./chunk-QVNYQHTX.js";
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
