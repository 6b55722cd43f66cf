import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  mergeResults
} from "./chunk-C5JNF3EN.js";
import {
  EXIT,
  say,
  showResults
} from "./chunk-DOZXWBTJ.js";
import {
  writeReports
} from "./chunk-3ECKR6IH.js";
import "./chunk-6RRQIY3C.js";
import "./chunk-A67VRJXT.js";
import "./chunk-5ZFW7X3Y.js";
import "./chunk-JII45AJ3.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-ADJ74Z6X.js";
import "./chunk-WCDEAEZZ.js";
import "./chunk-WVC6MGGZ.js";
import "./chunk-UKI3HNWY.js";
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
