import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-LQDJ3LCU.js";
import {
  writeReports
} from "./chunk-OIINIEAP.js";
import "./chunk-36EPN22J.js";
import "./chunk-OHNT6KPH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-MO4XZ5BF.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-LMBGBTDW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-HTMJPMDZ.js";
import "./chunk-43MU4PAX.js";
import "./chunk-T35DV46V.js";
import "./chunk-S3FSXF2K.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-7BIHKXCU.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import "./chunk-WQG6DD3V.js";
import "./chunk-IJ7RXSIY.js";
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
