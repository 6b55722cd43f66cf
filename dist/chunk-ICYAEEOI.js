import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  variantResultSchema
} from "./chunk-KA5M2RYX.js";
import {
  buildOriginSchema
} from "./chunk-LHBHNTYO.js";
import {
  checkSchema,
  parameterChangeSchema,
  strictnessSchema
} from "./chunk-IBIGQ26G.js";
import {
  _enum,
  _null,
  array,
  boolean,
  int,
  literal,
  number,
  object,
  problemSchema,
  record,
  string,
  union
} from "./chunk-GOPPQXR3.js";

// src/results/changed-lines.ts
var lineNumbers = array(int().min(0));
var changedLinesSchema = object({
  /** Relative to the checkout's root. */
  file: string(),
  executed: lineNumbers,
  notExecuted: lineNumbers,
  notCompiled: lineNumbers
});
var diffLineSchema = object({ sign: _enum(["+", "-", " "]), line: int(), text: string() });
var diffCoverageSchema = object({
  /** The commit that the lines differ from. */
  base: string().optional(),
  /** Why nothing is known. There is then no `changedLines`. */
  unknown: string().optional(),
  /** The percentage of the changed lines that has to be executed. */
  required: number().optional(),
  /** Tests that did not finish or would take too long, and so left no counts. */
  uncounted: array(string()).optional(),
  /** Tests outside the selection that execute lines which this run did not. */
  reachedBy: array(object({ test: string(), file: string(), lines: lineNumbers })).optional(),
  /** For display; a large change is cut short. */
  diffs: array(object({ file: string(), lines: array(diffLineSchema) })).optional()
});
function countLines(files) {
  const count = (state) => files.reduce((sum, file) => sum + file[state].length, 0);
  const [executed, notExecuted, notCompiled] = [
    count("executed"),
    count("notExecuted"),
    count("notCompiled")
  ];
  return { executed, notExecuted, notCompiled, all: executed + notExecuted + notCompiled };
}
function lacksCoverage({ changedLines, diffCoverage }) {
  if (!diffCoverage?.required) return false;
  if (!changedLines) return true;
  const { executed, all } = countLines(changedLines);
  return 100 * executed < diffCoverage.required * all;
}

// src/results/results.ts
var GREEN_OUTCOMES = [
  "passed",
  "stored",
  "simulated",
  "accepted",
  "new",
  "skipped",
  "unaffected"
];
var RED_OUTCOMES = [
  "failed",
  "crashed",
  "timed-out",
  "errored",
  "no-gold",
  "cancelled"
];
var OUTCOMES = [...RED_OUTCOMES, ...GREEN_OUTCOMES];
function isRed({ outcome }) {
  return !GREEN_OUTCOMES.includes(outcome);
}
function countOutcomes(tests) {
  return OUTCOMES.map((outcome) => [
    outcome,
    tests.filter((test) => test.outcome === outcome).length
  ]).filter(([, count]) => count > 0);
}
var RESULTS_FORMAT_VERSION = 1;
var accuracySchema = object({ quantity: string(), gold: number(), new: number() });
var testResultSchema = object({
  /** For most tests, their folder under run/. */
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
  /** Of a test that moved and has an exact solution. The new run is closer where `new` is less. */
  accuracy: array(accuracySchema).optional(),
  /** Of a new test: what its scripts recorded, as JSON that may be cut short. */
  recorded: array(object({ name: string(), value: string() })).optional(),
  /** One for each variant that the run asked for. The row is red if one of them is. */
  variants: array(variantResultSchema).optional(),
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
  mode: _enum(["compare", "store", "noise", "simulate", "verify", "build"]),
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
  /** Of a shard of a modified checkout: a digest of the tracked files in run/. */
  testFiles: string().optional(),
  /** Every option that can change a verdict, by its flag's name. One at its default is left out. */
  policy: policySchema.optional(),
  /** The command that repeats this run, less its suite and names, word by word. */
  command: array(string()),
  /** Why the run as a whole is red, such as a failed build or a missing shard. */
  problem: problemSchema.optional(),
  bisection: bisectionSchema.optional(),
  changedLines: array(changedLinesSchema).optional(),
  diffCoverage: diffCoverageSchema.optional(),
  warnings: array(string()),
  tests: array(testResultSchema)
});

export {
  countLines,
  lacksCoverage,
  OUTCOMES,
  isRed,
  countOutcomes,
  RESULTS_FORMAT_VERSION,
  resultsSchema
};
