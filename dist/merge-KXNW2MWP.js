import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-CRVDMXHJ.js";
import {
  writeReports
} from "./chunk-MMJ6JHSW.js";
import "./chunk-L5SNLCBA.js";
import "./chunk-Z2LUHZEH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-DDI2NE5P.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-ZZZHCYXH.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-6Q4FDCNJ.js";
import "./chunk-LVHRROGX.js";
import "./chunk-T35DV46V.js";
import "./chunk-S3FSXF2K.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-ROO37Y6L.js";
import "./chunk-6TR54QX5.js";
import "./chunk-A5AHMDNI.js";
import "./chunk-WQG6DD3V.js";
import "./chunk-ROURBLZV.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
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
