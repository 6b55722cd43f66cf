import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BUILD_OPTIONS,
  DATA_OPTIONS,
  OPTIONS,
  PLACE_OPTIONS,
  PROFILE_OPTIONS,
  RUN_OPTIONS,
  SCRIPT_OPTIONS,
  SELECTION_OPTIONS,
  SKIP_OPTIONS,
  kinds_exports,
  positiveNumber
} from "./chunk-QDJ4T3YQ.js";

// src/request/command-tables.ts
var { integer, onOff } = kinds_exports;
var BUILDING = Object.fromEntries(
  Object.entries(BUILD_OPTIONS).filter(([name]) => name !== "build-only")
);
var EXPLORE_OPTIONS = {
  minutes: {
    kind: positiveNumber,
    only: "flag",
    help: "How long to search, once Enzo is built",
    byDefault: "10"
  },
  seed: {
    kind: integer(0, 2 ** 31 - 1),
    only: "flag",
    help: "The random seed",
    byDefault: "1"
  },
  everywhere: {
    kind: onOff,
    only: "flag",
    help: "Look for any unexecuted line, even where the checkout changes some"
  }
};
var VERIFY_GROUPS = {
  Settings: PROFILE_OPTIONS,
  Answers: { "portable-file": OPTIONS["portable-file"] },
  "Selecting tests": { ...SELECTION_OPTIONS, ...SKIP_OPTIONS },
  Strictness: { strict: OPTIONS.strict, tolerance: OPTIONS.tolerance },
  Building: BUILDING,
  Running: RUN_OPTIONS,
  "Custom tests": SCRIPT_OPTIONS,
  Folders: PLACE_OPTIONS,
  "Data from elsewhere": DATA_OPTIONS
};
var EXPLORE_GROUPS = {
  Settings: PROFILE_OPTIONS,
  Searching: { ...EXPLORE_OPTIONS, base: OPTIONS.base, verbose: OPTIONS.verbose },
  "Problems to start from": {
    name: OPTIONS.name,
    skip: OPTIONS.skip,
    "skip-file": OPTIONS["skip-file"],
    without: OPTIONS.without,
    "data-dir": OPTIONS["data-dir"]
  },
  Building: BUILDING,
  Running: {
    machine: OPTIONS.machine,
    jrun: OPTIONS.jrun,
    "time-multiplier": OPTIONS["time-multiplier"],
    local: OPTIONS.local
  },
  Folders: PLACE_OPTIONS
};

export {
  EXPLORE_OPTIONS,
  VERIFY_GROUPS,
  EXPLORE_GROUPS
};
