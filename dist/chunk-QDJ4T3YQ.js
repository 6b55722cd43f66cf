import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  PLAIN_WORD,
  PLAIN_WORD_IS
} from "./chunk-YMNML3MK.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  UsageError
} from "./chunk-QVNYQHTX.js";
import {
  __export
} from "./chunk-LQK3ML4U.js";

// src/request/kinds.ts
var kinds_exports = {};
__export(kinds_exports, {
  integer: () => integer,
  listOf: () => listOf,
  makeTargets: () => makeTargets,
  makeWord: () => makeWord,
  matching: () => matching,
  onOff: () => onOff,
  oneOf: () => oneOf,
  percent: () => percent,
  positiveNumber: () => positiveNumber,
  setOf: () => setOf,
  shard: () => shard,
  text: () => text,
  textOrNone: () => textOrNone,
  truth: () => truth
});
function readTruth(text4) {
  if (/^(true|yes|1)$/i.test(text4)) return true;
  return /^(false|no|0)$/i.test(text4) ? false : void 0;
}
var onOff = { expected: "true or false", read: readTruth };
var truth = { ...onOff, placeholder: "[bool]" };
function text(placeholder) {
  return { placeholder: `<${placeholder}>`, expected: "text", read: (value) => value };
}
function textOrNone(placeholder) {
  return { ...text(placeholder), read: (value) => value === "None" ? null : value };
}
function matching(placeholder, pattern, expected) {
  return {
    ...text(placeholder),
    expected,
    read: (value) => pattern.test(value) ? value : void 0
  };
}
function oneOf(...choices) {
  return {
    placeholder: `<${choices.join("|")}>`,
    expected: `one of ${choices.join(", ")}`,
    choices,
    read: (value) => choices.find((choice) => choice.toLowerCase() === value.toLowerCase())
  };
}
function integer(least, most) {
  return {
    placeholder: "<n>",
    expected: `a whole number from ${least} to ${most}`,
    read: (value) => /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most ? Number(value) : void 0
  };
}
var positiveNumber = {
  placeholder: "<x>",
  expected: "a number above 0",
  read: (value) => Number.isFinite(Number(value)) && Number(value) > 0 ? Number(value) : void 0
};
var percent = {
  placeholder: "<percent>",
  expected: "a percentage from 0 to 100",
  read: (value) => /^\d+(\.\d+)? *%?$/.test(value) && parseFloat(value) <= 100 ? parseFloat(value) : void 0
};
function listOf(item, separator = /\n|,(?![^{]*\})/) {
  return {
    placeholder: item.placeholder?.replace(/>$/, ",...>"),
    expected: `a list, each item ${item.expected}`,
    choices: item.choices,
    isList: true,
    repeats: true,
    read: (value) => {
      const words = value.split(separator).map((word) => word.trim());
      const items = words.filter(Boolean).map((word) => item.read(word));
      return items.length === 0 || items.includes(void 0) ? void 0 : items;
    }
  };
}
function setOf(item) {
  const list = listOf(item, /[\s,+]/);
  return {
    ...list,
    read: (value) => {
      const chosen = list.read(value);
      return chosen && item.choices.filter((choice) => chosen.includes(choice));
    }
  };
}
function makeWord(placeholder) {
  return matching(placeholder, /^\w[\w.+-]*$/, "a name of letters, digits and . _ + -");
}
var makeTargets = listOf(makeWord("target"), /[\s,]/);
var shard = {
  placeholder: "<i/n>",
  expected: "of the form i/n, with i from 1 to n and n at most 256",
  read: (value) => {
    const [, index = 0, count = 0] = /^(\d+) *\/ *(\d+)$/.exec(value)?.map(Number) ?? [];
    return index >= 1 && index <= count && count <= 256 ? { index, count } : void 0;
  }
};

// src/request/selection-table.ts
var { integer: integer2, listOf: listOf2, oneOf: oneOf2, onOff: onOff2, text: text2, textOrNone: textOrNone2, truth: truth2 } = kinds_exports;
var KEY_OPTIONS = {
  quicksuite: { kind: truth2, only: "flag", help: "Tests in the quick suite, or not in it" },
  pushsuite: { kind: truth2, only: "flag", help: "Tests in the push suite, or not in it" },
  fullsuite: { kind: truth2, only: "flag", help: "Tests in the full suite, or not in it" },
  AMR: { kind: truth2, help: "Tests with adaptive mesh refinement, or without" },
  chemistry: { kind: truth2, help: "Tests with chemistry, or without" },
  cooling: { kind: truth2, help: "Tests with cooling, or without" },
  cosmology: { kind: truth2, help: "Tests with cosmological expansion, or without" },
  cosmology_simulation: { kind: truth2, help: "Full cosmological simulations, or the others" },
  gravity: { kind: truth2, help: "Tests with gravity, or without" },
  hydro: { kind: truth2, help: "Tests with hydrodynamics, or without" },
  mhd: { kind: truth2, help: "Tests with magnetic fields, or without" },
  problematic: { kind: truth2, help: "Tests marked as problematic, or the others" },
  radiation: { kind: textOrNone2("None|fld|ray"), help: "Tests with this kind of radiation" },
  dimensionality: { kind: integer2(1, 3), help: "Tests in this many dimensions" },
  nprocs: { kind: integer2(1, 1e6), help: "Tests that ask for this many ranks" },
  runtime: { kind: text2("short|medium|long"), help: "Tests with this expected run time" },
  max_time_minutes: { kind: positiveNumber, help: "Tests whose time limit is at most this" },
  author: { kind: text2("name"), help: "Tests by this author" },
  answer_testing_script: { kind: textOrNone2("file"), help: "Tests that name this script" },
  hub_download: { kind: textOrNone2("id"), help: "Tests that download this Girder id" }
};
var SELECTION_OPTIONS = {
  suite: {
    // Given twice, the last flag wins.
    kind: { ...listOf2(oneOf2("quick", "push", "full", "smoke"), /[\s,+]/), repeats: false },
    help: "A suite, or several, such as quick,smoke",
    byDefault: "quick, when nothing else selects tests"
  },
  name: {
    kind: listOf2(text2("name")),
    help: "Tests by name, id or pattern, such as Toro-* or MHD/**"
  },
  ...KEY_OPTIONS,
  shard: {
    kind: shard,
    help: "Run only part i of n of the selected tests; the parts take about equal time"
  }
};
var SKIP_OPTIONS = {
  "rerun-red": {
    kind: onOff2,
    only: "flag",
    help: "Simulate again just the red tests of the output folder's last run, with that run's options"
  },
  skip: { kind: listOf2(text2("name")), help: "Tests to report as skipped, by name, id or pattern" },
  "skip-file": {
    kind: text2("file"),
    help: 'A YAML file of known-broken tests, one "name: reason" a line'
  },
  without: {
    kind: listOf2(oneOf2("grackle", "hypre"), /[\s,]/),
    help: "Libraries to build without; tests that need one are skipped"
  }
};

// src/request/variant-names.ts
var VARIANTS = ["restart", "ranks", "memory"];

// src/request/table.ts
var { integer: integer3, listOf: listOf3, makeTargets: makeTargets2, makeWord: makeWord2, oneOf: oneOf3, onOff: onOff3, text: text3 } = kinds_exports;
var HUB_URL = "https://girder.hub.yt/api/v1";
var PLACE_OPTIONS = {
  repo: {
    kind: text3("folder"),
    help: "The Enzo checkout to test",
    byDefault: { flag: "the one around the current folder", input: "the workspace" }
  },
  "output-dir": {
    kind: text3("folder"),
    short: "o",
    help: "Where runs, reports and named answers go",
    byDefault: { flag: "~/.cache/enzo-test/output", input: "the job's temporary folder" }
  },
  "run-suffix": {
    kind: matching("text", /^[^/\\\0]+$/, "text without a slash"),
    only: "flag",
    help: "Added to the name of this revision's folder"
  },
  store: {
    kind: text3("folder"),
    help: "Where gold answers and build products are kept between runs",
    byDefault: "~/.cache/enzo-test/store"
  },
  "store-size": {
    kind: positiveNumber,
    help: "The size limit of the store in gigabytes; the least recently used entries are removed first",
    byDefault: "10"
  }
};
var PROFILE_OPTIONS = {
  profile: {
    kind: makeWord2("name"),
    help: "A named set of settings in run/enzo-test.yml or ~/.enzo/enzo-test.yml"
  }
};
var STRICTNESS_OPTIONS = {
  strict: {
    kind: oneOf3("low", "medium", "high"),
    help: "How closely to compare: low allows a relative error of 1e-3, medium 1e-6, and high requires the same bits",
    byDefault: { flag: "low", input: "high" }
  },
  tolerance: {
    kind: integer3(0, 300),
    help: "Allow a relative error of 10^-n, in place of the one that strict sets; at high, it needs bitwise set to false"
  },
  bitwise: { kind: onOff3, help: "Require the same bits in every output; overrides strict" }
};
var ANSWER_OPTIONS = {
  "gold-ref": {
    kind: matching("ref", /^[^-\s]\S*$/, "latest, base, or a branch, tag or commit"),
    help: "Compare with answers made from this revision: latest (the newest gold standard), base, or any ref",
    byDefault: { flag: "none", input: "latest" }
  },
  base: {
    kind: matching("ref", /^[^-\s]\S*$/, "a branch, tag or commit"),
    only: "flag",
    help: "The branch that the change is made against",
    byDefault: "upstream's default branch, or origin's, or main or master"
  },
  "answer-name": {
    kind: text3("name"),
    only: "flag",
    aliases: ["answer-compare-name"],
    help: "The answers to store or to compare with: a name in the output folder, or a path",
    byDefault: "local-answers"
  },
  "answer-store": { kind: onOff3, only: "flag", help: "Store answers and compare nothing" },
  "noise-store": {
    kind: onOff3,
    only: "flag",
    help: "Store how far this build's results are from the named answers, as their round-off noise"
  },
  local: { kind: onOff3, only: "flag", help: "Never look for answers on GitHub" },
  accept: {
    kind: text3("reason"),
    only: "flag",
    help: "Declare this run's changed answers in a new file in run/answer-changes/"
  },
  regenerate: {
    kind: onOff3,
    help: "Regenerate gold and publish it, instead of testing the checkout",
    byDefault: { flag: "false", input: "true on a schedule or a new gold tag" }
  },
  repeat: { kind: onOff3, help: "When regenerating, run twice and require the same bits" },
  coverage: {
    kind: onOff3,
    help: "Leave no test out, and record what each executes, so that changes against this commit can"
  },
  affected: {
    kind: onOff3,
    help: "Run only the tests that execute code which differs from the base or from gold",
    byDefault: "false"
  },
  "noise-settings": {
    kind: makeTargets2,
    help: "When regenerating, measure noise with a second build that adds these settings"
  },
  "portable-file": {
    kind: text3("file"),
    help: "A file of statistics and noise that is valid for any compiler. Regenerating writes it, and verify compares with it"
  }
};
var COVERAGE_OPTIONS = {
  "diff-coverage": {
    kind: onOff3,
    help: "Say which of the changed lines of C, C++ and Fortran the run executed",
    byDefault: { flag: "false", input: "true" }
  },
  seek: {
    kind: integer3(0, 1e5),
    help: "Try up to this many generated runs, aimed at the change, for one in which it and the base disagree",
    byDefault: "0"
  },
  "require-coverage": {
    kind: percent,
    help: "Fail unless the run executed this percentage of the changed lines"
  }
};
var cycles = integer3(2, 1e9);
var VARIANT_OPTIONS = {
  variants: {
    kind: setOf(oneOf3(...VARIANTS)),
    help: "Also restart each test, run it on several ranks, or check its use of memory"
  },
  "variant-suite": {
    kind: SELECTION_OPTIONS.suite.kind,
    help: "Run variants only for the tests of these suites",
    byDefault: "every selected test"
  },
  "variant-cycles": {
    kind: {
      placeholder: "<n|all>",
      expected: `all, or ${cycles.expected}`,
      read: (value) => /^all$/i.test(value) ? "all" : cycles.read(value)
    },
    help: "How many cycles a variant runs; all is the whole problem",
    byDefault: "12 for restart, 3 for ranks and 4 for memory"
  },
  "variant-ranks": {
    kind: integer3(2, 1e6),
    help: "How many ranks the variant ranks compares with one",
    byDefault: "2"
  }
};
var BUILD_OPTIONS = {
  build: { kind: onOff3, only: "flag", help: "Build Enzo even if src/enzo/enzo.exe exists" },
  "build-only": { kind: onOff3, help: "Build Enzo, and run no test" },
  "without-missing": {
    kind: onOff3,
    only: "flag",
    help: "Build without Grackle or HYPRE if this computer lacks it; tests that need it are skipped"
  },
  "make-machine": {
    kind: makeWord2("name"),
    help: "Build with Make.mach.<name>",
    byDefault: "the checkout's, or else ubuntu on Linux and darwin on macOS"
  },
  "make-config": {
    kind: makeWord2("name"),
    help: "Replace the checkout's settings with Make.settings.<name>"
  },
  "make-settings": {
    kind: makeTargets2,
    help: "Settings to apply last, such as opt-high,grackle-no"
  },
  jcompile: {
    kind: integer3(1, 4096),
    short: "j",
    help: "How many files to compile at once",
    byDefault: "the number of cores"
  }
};
var batchName = matching("name", PLAIN_WORD, PLAIN_WORD_IS);
var RUN_OPTIONS = {
  machine: {
    kind: text3("name"),
    short: "m",
    help: "How to start Enzo: local, local_nompi, slurm, pbs, a machine file or a run template",
    byDefault: "local"
  },
  queue: {
    kind: batchName,
    help: "The queue or partition of batch jobs",
    byDefault: "the machine's"
  },
  account: {
    kind: batchName,
    help: "The account that batch jobs are charged to",
    byDefault: "the machine's"
  },
  "submit-only": {
    kind: onOff3,
    help: "Submit batch jobs and check those that have finished, but wait for none"
  },
  jrun: {
    kind: integer3(1, 1e5),
    help: "How many ranks to run at once, or how many batch jobs to have submitted",
    byDefault: "the number of cores, or 50 jobs"
  },
  ranks: { kind: integer3(1, 1e6), help: "Run every test on this many ranks" },
  "time-multiplier": {
    kind: positiveNumber,
    help: "Multiply every time limit by this",
    byDefault: "1"
  },
  clobber: {
    kind: onOff3,
    help: "Simulate even where an earlier run could be reused; when regenerating, replace gold whose results have changed"
  },
  "fail-fast": { kind: onOff3, help: "Stop at the first red test; the rest are cancelled" },
  "remove-passed": {
    kind: onOff3,
    help: "Remove all but the log of each run that is green, as soon as it is checked",
    byDefault: { flag: "false", input: "true" }
  },
  "sim-only": { kind: onOff3, only: "flag", help: "Simulate, and check nothing" },
  "test-only": { kind: onOff3, only: "flag", help: "Check the earlier runs, and simulate nothing" },
  pdb: { kind: onOff3, only: "flag", help: "After the run, open a Node REPL on each red test" },
  verbose: { kind: onOff3, short: "v", help: "Show every command and check" }
};
var DATA_OPTIONS = {
  "data-dir": {
    kind: listOf3(text3("folder"), /\n/),
    help: "Folders with initial conditions and Grackle's tables, for tests that lack them"
  },
  "hub-url": {
    kind: matching("url", /^https?:\/\/\S+$/, "an http or https address"),
    help: "The Girder API that hub_download ids are fetched from",
    byDefault: HUB_URL
  },
  "hub-ids": {
    kind: listOf3(matching("id", /^[0-9a-f]{24}$/i, "a Girder id"), /[\s,]/),
    help: "Further Girder ids to fetch, each of which is used as a data folder"
  }
};
var IDLE_OPTIONS = {
  interleave: {
    kind: onOff3,
    only: "flag",
    help: "No effect: each test is always checked as soon as it has run"
  },
  "with-answer-testing": { kind: onOff3, only: "flag", help: "No effect: it belonged to yt" },
  "answer-big-data": { kind: onOff3, only: "flag", help: "No effect: it belonged to yt" }
};
var revision = matching("rev", /^[^-\s]\S*$/, "a branch, tag or commit");
var REVISION_OPTIONS = {
  changeset: {
    kind: revision,
    only: "flag",
    help: "Build and test this revision, in place of the checkout's files",
    byDefault: "latest, which is the checkout itself"
  },
  bisect: {
    kind: onOff3,
    only: "flag",
    short: "b",
    help: "Find the first commit at which the tests fail"
  },
  good: { kind: revision, only: "flag", help: "For bisection, a revision at which the tests pass" },
  bad: {
    kind: revision,
    only: "flag",
    help: "For bisection, a later revision at which they fail",
    byDefault: "the checkout's"
  }
};
var SCRIPT_OPTIONS = {
  "all-scripts": {
    kind: onOff3,
    help: "Also run Enzo's own Python test scripts, which the built-in checks replace"
  },
  python: { kind: text3("program"), help: "The Python that has yt", byDefault: "python3" },
  "script-minutes": {
    kind: positiveNumber,
    help: "The time limit of each custom test script",
    byDefault: "10"
  }
};
var OPTION_GROUPS = {
  Settings: PROFILE_OPTIONS,
  "Selecting tests": { ...SELECTION_OPTIONS, ...SKIP_OPTIONS },
  Answers: ANSWER_OPTIONS,
  Strictness: STRICTNESS_OPTIONS,
  "Coverage of the change": COVERAGE_OPTIONS,
  Variants: VARIANT_OPTIONS,
  Building: BUILD_OPTIONS,
  Running: RUN_OPTIONS,
  "Other revisions": REVISION_OPTIONS,
  "Custom tests": SCRIPT_OPTIONS,
  Folders: PLACE_OPTIONS,
  "Data from elsewhere": DATA_OPTIONS,
  "Kept for old scripts": IDLE_OPTIONS
};
var OPTIONS = {
  ...PROFILE_OPTIONS,
  ...SELECTION_OPTIONS,
  ...SKIP_OPTIONS,
  ...ANSWER_OPTIONS,
  ...STRICTNESS_OPTIONS,
  ...COVERAGE_OPTIONS,
  ...VARIANT_OPTIONS,
  ...BUILD_OPTIONS,
  ...RUN_OPTIONS,
  ...REVISION_OPTIONS,
  ...SCRIPT_OPTIONS,
  ...PLACE_OPTIONS,
  ...DATA_OPTIONS,
  ...IDLE_OPTIONS
};

// src/request/option.ts
var UNSET = "\0";
function optionsOf(table, surface) {
  return Object.entries(table).filter(([, option]) => (option.only ?? surface) === surface);
}
function defaultOf({ byDefault }, surface) {
  return typeof byDefault === "object" ? byDefault[surface] : byDefault;
}
function spell(name, surface) {
  return surface === "flag" ? `--${name}` : `the input "${name}"`;
}
function readOptions(table, given, surface) {
  const values = {};
  for (const [name, { kind }] of optionsOf(table, surface)) {
    const text4 = given[name]?.trim();
    if (text4 === void 0 || text4 === "" && surface === "input") continue;
    values[name] = text4 === "" ? void 0 : kind.read(text4);
    if (values[name] !== void 0) continue;
    const suggestion = didYouMean(text4, kind.choices ?? []);
    throw new UsageError(
      text4 === "" ? `The value of ${spell(name, surface)} is empty.` : `The value of ${spell(name, surface)} must be ${kind.expected}, not ${JSON.stringify(text4)}.${suggestion}`,
      "Correct it, or leave it out."
    );
  }
  return values;
}

export {
  onOff,
  text,
  matching,
  oneOf,
  integer,
  positiveNumber,
  kinds_exports,
  KEY_OPTIONS,
  SELECTION_OPTIONS,
  SKIP_OPTIONS,
  VARIANTS,
  HUB_URL,
  PLACE_OPTIONS,
  PROFILE_OPTIONS,
  STRICTNESS_OPTIONS,
  BUILD_OPTIONS,
  RUN_OPTIONS,
  DATA_OPTIONS,
  IDLE_OPTIONS,
  SCRIPT_OPTIONS,
  OPTION_GROUPS,
  OPTIONS,
  UNSET,
  optionsOf,
  defaultOf,
  spell,
  readOptions
};
