import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  _enum,
  array,
  boolean,
  number,
  object,
  record,
  string
} from "./chunk-GOPPQXR3.js";

// src/request/file-names.ts
var SETTINGS_NAME = "enzo-test.yml";
var REPORT_FILES = {
  results: "results.json",
  text: "test_results.txt",
  version: "version.txt",
  junit: "junit.xml",
  html: "report.html",
  /** Only with diff coverage. */
  lcov: "lcov.info",
  /** A folder. Its dot keeps it apart from the folders of tests. */
  plots: ".plots"
};
var CHANGES_FOLDER = "run/answer-changes";
var BISECTION_PREFIX = "bisect-";
var LATEST_LINK = "latest";

// src/request/strictness.ts
var strictnessSchema = object({
  /** The relative error allowed is 10^-tolerance. */
  tolerance: number(),
  bitwise: boolean()
});
var STRICTNESS = {
  low: { tolerance: 3, bitwise: false },
  medium: { tolerance: 6, bitwise: false },
  high: { tolerance: 13, bitwise: true }
};
var PORTABLE = { digits: 9, tolerance: 6, outputs: 4 };

// src/compare/check.ts
var ROUND_OFF = { double: 1e-9, single: 1e-4 };
var checkSchema = object({
  name: string(),
  passed: boolean(),
  field: string().optional(),
  /**
   * What the check rests on: stored answers, a known solution, the run alone (no NaN), a user's
   * script, the rule that a change to a test is declared, or a variant's runs. Only `gold` failures
   * can be accepted.
   */
  basis: _enum(["gold", "solution", "sanity", "script", "declaration", "variant"]),
  /** One sentence on what was found. */
  message: string().optional(),
  /** Absent from a failed check whose difference has no size, such as a missing field. */
  error: number().optional(),
  limit: number().optional(),
  /** What `error` measures, such as `worst cell` or `mean error`. */
  measure: string().optional(),
  /** The output in which `error` was measured. */
  output: string().optional(),
  size: _enum(["identical", "round-off sized", "different", "not finite"]).optional(),
  worst: object({
    position: array(number()),
    level: number().optional(),
    particle: string().optional(),
    gold: number(),
    value: number()
  }).optional(),
  /** The share of cells or particles beyond the limit, from 0 to 1. */
  affected: number().optional(),
  /** The first output that diverged. */
  since: string().optional(),
  /** Measured noise, and not the tolerance, let this check pass. */
  decidedByNoise: boolean().optional()
});
var parameterChangeSchema = object({
  name: string(),
  gold: string().optional(),
  value: string().optional()
});
function weakeningCheck(message) {
  return { name: "change to the test", passed: false, basis: "declaration", message };
}
var ERROR_KINDS = ["overall", "local", "median", "relative", "faint", "sign"];
var accuracySchema = object({ quantity: string(), gold: number(), new: number() });

// src/store/origin.ts
var partsSchema = record(string(), string());
var buildOriginSchema = object({
  revision: string(),
  /** Digest of the source and build files. */
  source: string(),
  /** The build settings that were asked for. */
  settings: partsSchema,
  /** Compilers, MPI, linked libraries and the processor. */
  toolchain: partsSchema
});
var sourceOfExecutable = (digest) => `executable ${digest}`;
function hasKnownSource({ source }) {
  return !source.startsWith(sourceOfExecutable(""));
}
var originSchema = buildOriginSchema.extend({
  /** Digest of the files that the simulation is given. */
  inputs: string(),
  ranks: number()
});
function changedParts(before, after) {
  return Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]).map((name) => `${name}: ${before[name] ?? "(none)"} \u2192 ${after[name] ?? "(none)"}`);
}
var short = (hash) => hash.slice(0, 12);

export {
  SETTINGS_NAME,
  REPORT_FILES,
  CHANGES_FOLDER,
  BISECTION_PREFIX,
  LATEST_LINK,
  strictnessSchema,
  STRICTNESS,
  PORTABLE,
  ROUND_OFF,
  checkSchema,
  parameterChangeSchema,
  weakeningCheck,
  ERROR_KINDS,
  accuracySchema,
  partsSchema,
  buildOriginSchema,
  sourceOfExecutable,
  hasKnownSource,
  originSchema,
  changedParts,
  short
};
