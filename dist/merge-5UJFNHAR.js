import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-ZD3PBCXP.js";
import {
  writeReports
} from "./chunk-L67ROQJD.js";
import "./chunk-D7NZD5YE.js";
import "./chunk-VIUXRONH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-7MV62O2R.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-PSPHQ4CH.js";
import "./chunk-56XML6E7.js";
import "./chunk-BDRXKMZ4.js";
import "./chunk-JNRW7CIN.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-VTT3RS57.js";
import "./chunk-LIVSRJII.js";
import "./chunk-VMYFJPA4.js";
import "./chunk-WQG6DD3V.js";
import "./chunk-E3CQJ2YX.js";
import "./chunk-IDQ7OENW.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KCLYKSQO.js";
import "./chunk-TECANJYE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-S7ZBAQ4H.js";
import "./chunk-IXUSC5PU.js";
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
