import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/results/files.ts
var REPORT_FILES = {
  results: "results.json",
  text: "test_results.txt",
  version: "version.txt",
  junit: "junit.xml",
  html: "report.html",
  /** A folder. Its dot keeps it apart from the folders of tests. */
  plots: ".plots"
};
var CHANGES_FOLDER = "run/answer-changes";
var BISECTION_PREFIX = "bisect-";

export {
  REPORT_FILES,
  CHANGES_FOLDER,
  BISECTION_PREFIX
};
