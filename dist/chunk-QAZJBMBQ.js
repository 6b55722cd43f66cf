import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  OUTCOMES
} from "./chunk-XSHTOKKV.js";
import {
  checkSchema,
  parameterChangeSchema,
  strictnessSchema
} from "./chunk-T7BFV4MD.js";
import {
  buildOriginSchema
} from "./chunk-QREJ4YIZ.js";
import {
  _enum,
  _null,
  array,
  boolean,
  literal,
  number,
  object,
  record,
  string,
  union
} from "./chunk-B7M4U42P.js";

// src/system/problem.ts
var faultSchema = _enum(["change", "base", "gold", "machine", "settings"]);
var sourceNoteSchema = object({
  file: string(),
  line: number().int(),
  message: string()
});
var problemSchema = object({
  message: string(),
  fault: faultSchema.optional(),
  remedy: string().optional(),
  /** Another program's own words, such as the end of a log. */
  log: string().optional(),
  sourceNotes: array(sourceNoteSchema).optional()
});

// src/results/results.ts
var RESULTS_FORMAT_VERSION = 1;
var testResultSchema = object({
  /** The test's folder under run/. */
  id: string(),
  name: string(),
  outcome: _enum(OUTCOMES),
  /** How long the simulation ran. */
  seconds: number(),
  checks: array(checkSchema),
  ...problemSchema.partial().shape,
  /** The .enzotest file, relative to the checkout's root. */
  definition: string().optional(),
  ranks: number().optional(),
  /** What its outcome rests on. Absent where nothing was found out. */
  evidence: _enum(["run", "earlier run", "cached pass", "same as gold", "unreached", "waiver"]).optional(),
  /** An earlier run of the same executable and inputs stood in for a new one. */
  reused: boolean().optional(),
  /** The answers that it was compared with: their commit, where they were found, their run time. */
  gold: object({ revision: string(), from: string(), seconds: number() }).optional(),
  /** The entry of run/answer-changes/ that names this test, whether or not it sufficed. */
  declared: object({ file: string(), reason: string(), upTo: union([number(), literal("any")]) }).optional(),
  /** Of a red test: how it does on the base, where that is not plain from `fault`. */
  onBase: string().optional(),
  parameterChanges: array(parameterChangeSchema).optional(),
  /** Advice that has no part in the verdict. */
  notes: array(string()).optional(),
  /** Names its plot data, which lies beside results.json. */
  plots: string().regex(/^[0-9a-f]{64}$/).optional()
});
var policySchema = record(
  string(),
  union([string(), number(), boolean(), _null(), array(string())])
);
var hashSchema = string().regex(/^[0-9a-f]{40,64}$/);
var commitSchema = object({ commit: hashSchema, subject: string() });
var bisectionSchema = object({
  good: hashSchema,
  bad: hashSchema,
  /** The ids of the tests that it followed. A commit is bad when any of them is red. */
  tests: array(string()),
  /** The commits that were tried, in order. `message` says why one is not good. */
  steps: array(
    commitSchema.extend({
      mark: _enum(["good", "bad", "skipped"]),
      message: string().optional()
    })
  ),
  /** A bad commit whose parents were all tried and are good, and the tests that are red there. */
  firstBad: commitSchema.extend({ parents: array(hashSchema), tests: array(testResultSchema) }).optional(),
  /** Where skipped commits hide the answer, those among which it lies. */
  suspects: array(commitSchema).optional(),
  /** Why it ended with neither. */
  problem: problemSchema.optional()
});
var resultsSchema = object({
  formatVersion: literal(RESULTS_FORMAT_VERSION),
  verdict: _enum(["pass", "fail"]),
  mode: _enum(["compare", "store", "noise", "simulate"]),
  revision: string(),
  /** The checkout had uncommitted changes. */
  modified: boolean(),
  strictness: strictnessSchema,
  /** The whole run's wall time. */
  seconds: number(),
  build: buildOriginSchema.optional(),
  /** The gold revision or the named answers. */
  gold: object({ name: string(), revision: string().optional() }).optional(),
  /** This run's share of the selection; `selected` holds the ids of all shards. */
  shard: object({ index: number(), count: number(), selected: array(string()) }).optional(),
  /** Every option that can change a verdict, by its flag's name. One at its default is left out. */
  policy: policySchema.optional(),
  /** The command that repeats this run, less its suite and names, word by word. */
  command: array(string()),
  /** Why the run as a whole is red, such as a failed build or a missing shard. */
  problem: problemSchema.optional(),
  bisection: bisectionSchema.optional(),
  warnings: array(string()),
  tests: array(testResultSchema)
});

export {
  problemSchema,
  RESULTS_FORMAT_VERSION,
  resultsSchema
};
