import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  number,
  object,
  record,
  string
} from "./chunk-GOPPQXR3.js";

// src/results/files.ts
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

// src/results/origin.ts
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
  partsSchema,
  buildOriginSchema,
  sourceOfExecutable,
  hasKnownSource,
  originSchema,
  changedParts,
  short
};
