import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-L4LP2CAA.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-JGQUAF5F.js";
import {
  writeReports
} from "./chunk-TJ4EUNT6.js";
import "./chunk-32RTONOX.js";
import "./chunk-76D7I3OZ.js";
import "./chunk-XZ5WVNMM.js";
import "./chunk-OEQ7IOAS.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-HF36QXLI.js";
import "./chunk-4NSG6DGF.js";
import "./chunk-TQADLFZ5.js";
import "./chunk-L4UCJBIM.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-YMNML3MK.js";
import "./chunk-P7G7LB7C.js";
import "./chunk-VMB6TPO3.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-PD4MFVL4.js";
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
