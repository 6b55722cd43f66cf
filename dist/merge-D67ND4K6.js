import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-LSYYIZBJ.js";
import {
  writeReports
} from "./chunk-FEF553MO.js";
import "./chunk-MPAT3AGQ.js";
import "./chunk-VZDDLHOS.js";
import "./chunk-7HHSUMND.js";
import "./chunk-MMWVOFME.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-NAVWMO2X.js";
import "./chunk-G76RJI26.js";
import "./chunk-NB4ZZQPB.js";
import "./chunk-YUG5UYTS.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-Q3KHRQQC.js";
import "./chunk-LKLO2VGB.js";
import "./chunk-7D3ZEQBZ.js";
import "./chunk-LDD4WK24.js";
import "./chunk-YQEQ4PS7.js";
import "./chunk-24TYXAN5.js";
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
