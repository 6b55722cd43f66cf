import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isRed,
  lacksCoverage
} from "./chunk-WEZY7U25.js";

// src/judge/verdict.ts
function verdictOf(run) {
  const anyJudged = run.tests.some(({ outcome }) => outcome !== "skipped");
  return anyJudged && !isRedInPart(run) && !lacksCoverage(run) ? "pass" : "fail";
}
function verdictOfShard(run, testsOfAllShards) {
  const isPart = testsOfAllShards > run.tests.length;
  return isPart && !isRedInPart(run) ? "pass" : verdictOf(run);
}
var isRedInPart = ({ problem, tests }) => Boolean(problem) || tests.some(isRed);

export {
  verdictOf,
  verdictOfShard
};
