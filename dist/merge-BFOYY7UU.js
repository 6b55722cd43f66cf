import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-M2X7OUZB.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-NJSCN5HJ.js";
import {
  writeReports
} from "./chunk-SWHB2K5L.js";
import "./chunk-KQ6F5UTS.js";
import "./chunk-2VK3MFZL.js";
import "./chunk-657JPIEB.js";
import "./chunk-O5USTGAL.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-UNGEIX6R.js";
import "./chunk-3PFZARVH.js";
import "./chunk-6OQVLCKA.js";
import "./chunk-CAIR2NCQ.js";
import "./chunk-CR4G4XNZ.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KU7JN7NU.js";
import "./chunk-3E7CFQFE.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-SDKOTQ2U.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-J5N57AH7.js";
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
