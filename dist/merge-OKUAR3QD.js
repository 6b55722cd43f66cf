import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-AD7TBK3Y.js";
import {
  writeReports
} from "./chunk-DBY3HMMO.js";
import "./chunk-T22WB2CY.js";
import "./chunk-JJGPMV7O.js";
import "./chunk-7HHSUMND.js";
import "./chunk-MYAOAY77.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-E6F2JO5A.js";
import "./chunk-B2WDU5KK.js";
import "./chunk-NB4ZZQPB.js";
import "./chunk-YUG5UYTS.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-7GIINXVJ.js";
import "./chunk-LCTDKE7S.js";
import "./chunk-VXCKGZRL.js";
import "./chunk-LDD4WK24.js";
import "./chunk-DLEKSOSU.js";
import "./chunk-IDQ7OENW.js";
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
