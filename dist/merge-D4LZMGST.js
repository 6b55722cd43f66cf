import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  showResults
} from "./chunk-ILQFDA7I.js";
import {
  mergeResults,
  writeReports
} from "./chunk-KHEZRVCE.js";
import "./chunk-EOMHOXNY.js";
import "./chunk-YSJYRPYY.js";
import "./chunk-BSFRWGEN.js";
import "./chunk-AS5AXA4I.js";
import "./chunk-MPTOF64U.js";
import "./chunk-CZBJL24H.js";
import "./chunk-BKCQBVAT.js";
import "./chunk-TULTZ5CI.js";
import "./chunk-TUGYAPEI.js";
import "./chunk-C5VEO4UG.js";
import "./chunk-YMNML3MK.js";
import "./chunk-36XOU4WB.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-74UEFDRR.js";
import "./chunk-EZ2RH6ON.js";
import "./chunk-R4IPMUAG.js";
import "./chunk-XZHFR6LY.js";
import "./chunk-TAQRQ7KY.js";
import "./chunk-B7M4U42P.js";
import "./chunk-AATSHCUI.js";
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
