import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-ETOQIUBF.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-GF2DXT2O.js";
import {
  writeReports
} from "./chunk-DU2LI6YT.js";
import "./chunk-HA2J23JR.js";
import "./chunk-XTATZPVQ.js";
import "./chunk-XZ5WVNMM.js";
import "./chunk-APDIRGAE.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-ESES6WKR.js";
import "./chunk-ITLHZPXL.js";
import "./chunk-V72JEB3N.js";
import "./chunk-QNU2TF75.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-YMNML3MK.js";
import "./chunk-EN22W2LN.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-NSBHT72L.js";
import "./chunk-MMPIQPKX.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-4AOM5BNM.js";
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
