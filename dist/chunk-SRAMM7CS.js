import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  require_dist
} from "./chunk-BSFRWGEN.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/report/answer-change.ts
var import_yaml = __toESM(require_dist(), 1);
var MARGIN = 1.2;
function declarableTests({ tests }) {
  return tests.filter(
    ({ outcome, checks, declared, fault }) => outcome === "failed" && fault !== "gold" && !declared && checks.every(({ passed, basis }) => passed || basis === "gold" || basis === "declaration")
  );
}
function answerChangeFor(results, reason) {
  const tests = declarableTests(results);
  if (tests.length === 0) return void 0;
  const moved = tests.flatMap(
    ({ checks }) => checks.filter(({ passed, basis }) => !passed && basis === "gold")
  );
  const largest = moved.reduce((most, { error }) => Math.max(most, error ?? Infinity), 0) * MARGIN;
  return [
    (0, import_yaml.stringify)({ tests: tests.map(({ id }) => id) }, { lineWidth: 0 }),
    reason === void 0 ? "reason: # say why the answers change\n" : (0, import_yaml.stringify)({ reason }, { lineWidth: 0 }),
    `up-to: ${Number.isFinite(largest) ? largest.toExponential(1) : "any"}
`
  ].join("");
}

export {
  answerChangeFor
};
