import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  VARIANTS
} from "./chunk-CR4G4XNZ.js";
import {
  PLAIN_WORD,
  PLAIN_WORD_IS
} from "./chunk-YMNML3MK.js";
import {
  STRICTNESS
} from "./chunk-SDKOTQ2U.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  UsageError,
  typedPath
} from "./chunk-J5N57AH7.js";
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
    help: "Only the i-th of n shares of the selection, even in run time"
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
    help: "Libraries that the build goes without; tests that need one are skipped"
  }
};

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
    help: "Gigabytes beyond which the least used part of the store is removed",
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
    help: "Tolerance 3, tolerance 6, or tolerance 13 and bitwise",
    byDefault: { flag: "low", input: "high" }
  },
  tolerance: { kind: integer3(0, 300), help: "Allow a relative error of 10^-n; overrides strict" },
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
    help: "Record this build's distance from the named answers as their round-off noise"
  },
  local: { kind: onOff3, only: "flag", help: "Never look for answers on GitHub" },
  accept: {
    kind: text3("reason"),
    only: "flag",
    help: "Declare this run's changed answers in a new file in run/answer-changes/"
  },
  regenerate: {
    kind: onOff3,
    help: "Make gold afresh and publish it, in place of testing the checkout",
    byDefault: { flag: "false", input: "true on a schedule or a new gold tag" }
  },
  repeat: { kind: onOff3, help: "When regenerating, run twice and require the same bits" },
  coverage: { kind: onOff3, help: "When regenerating, record which objects each test executes" },
  affected: {
    kind: onOff3,
    help: "Run only the tests that execute an object which differs from gold's",
    byDefault: "false"
  },
  "noise-settings": {
    kind: makeTargets2,
    help: "When regenerating, measure noise with a second build that adds these settings"
  },
  "portable-file": {
    kind: text3("file"),
    help: "Statistics and noise that serve on any toolchain. Regenerating writes them, and verify compares with them"
  }
};
var COVERAGE_OPTIONS = {
  "diff-coverage": {
    kind: onOff3,
    help: "Say which of the changed lines of C, C++ and Fortran the run executed",
    byDefault: { flag: "false", input: "true" }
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
    help: "Give variants only to the tests of these suites",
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
    help: "Simulate even where an earlier run could be reused; when regenerating, replace gold that does not repeat"
  },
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
    help: "Further Girder ids to fetch, each of which serves as a data folder"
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
    help: "Build and test this revision, and leave the checkout as it is",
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
    help: "Also run those of Enzo's own Python scripts that the standard checks stand in for"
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

// src/request/settings.ts
import { homedir } from "node:os";
import path from "node:path";

// src/request/conflicts.ts
var CONFLICTS = [
  ["sim-only", "test-only", "answer-store", "noise-store", "regenerate", "accept"],
  ["test-only", "build", "regenerate"],
  ["answer-store", "noise-store", "gold-ref", "regenerate", "accept"],
  ["noise-store", "gold-ref", "regenerate", "accept"],
  ["answer-name", "gold-ref", "regenerate"],
  ["affected", "answer-name", "answer-store", "noise-store", "sim-only", "test-only"],
  ["regenerate", "accept"],
  ["changeset", "regenerate", "accept"],
  ["bisect", "sim-only", "test-only", "answer-store", "noise-store"],
  ["bisect", "gold-ref", "regenerate", "accept", "shard"],
  ["diff-coverage", "test-only", "bisect"],
  ["require-coverage", "test-only", "bisect"],
  ["variants", "test-only", "noise-store"],
  ["submit-only", "test-only", "regenerate", "accept", "bisect"],
  ["build-only", "sim-only", "test-only", "answer-store", "noise-store", "regenerate"],
  ["build-only", "accept", "bisect", "rerun-red", "require-coverage"]
];
var DEPENDENTS = [
  ["regenerate", "repeat", "noise-settings", "coverage"],
  ["variants", "variant-cycles", "variant-ranks", "variant-suite"]
];
function excludedBy(name) {
  return CONFLICTS.flatMap(([first, ...others]) => {
    if (first === name) return others;
    return others.includes(name) ? [first] : [];
  });
}
function refuseConflicts(values, nameOf) {
  for (const [name, ...excluded] of CONFLICTS) {
    const other = values[name] && excluded.find((candidate) => values[candidate]);
    if (!other) continue;
    throw new UsageError(
      `${nameOf(name)} cannot be used with ${nameOf(other)}.`,
      "Leave one of them out."
    );
  }
}
function refuseIdleFlags(values, given, surface) {
  for (const [needed, ...dependents] of surface === "flag" ? DEPENDENTS : []) {
    const idle = !values[needed] && dependents.find((name) => values[name] && name in given);
    if (!idle || values["rerun-red"] && needed === "variants") continue;
    throw new UsageError(
      `${spell(idle, surface)} has an effect only with --${needed}.`,
      "Add that, or leave it out."
    );
  }
}

// src/request/layers.ts
var WHOLE_SELECTIONS = ["suite", "name", "quicksuite", "pushsuite", "fullsuite"];
var REPLACED = [
  [WHOLE_SELECTIONS, ["suite", "name"]],
  [["strict"], ["tolerance", "bitwise"]],
  [["machine"], ["queue", "account"]],
  [
    ["bisect", "sim-only", "test-only"],
    ["gold-ref", "variants", "diff-coverage"]
  ],
  [
    ["answer-name", "answer-store", "noise-store"],
    ["variants", "diff-coverage"]
  ]
];
function layer(given, files, surface) {
  const present = [files.project, files.user].filter((file) => file !== void 0);
  const profile = given.profile?.trim();
  const profiles = profile && profile !== UNSET ? profileLayers(profile, present) : [];
  const layers = [
    [void 0, given],
    ...profiles,
    ...present.map(({ shownAs, values }) => [shownAs, values])
  ];
  const text4 = {};
  const sources = {};
  const settled = /* @__PURE__ */ new Set();
  for (const [source, values] of layers) {
    const own = Object.entries(values).flatMap(
      ([name, value]) => (
        // The runner passes an unset input as empty text.
        value === void 0 || surface === "input" && !value.trim() || settled.has(name) ? [] : [[name, value]]
      )
    );
    for (const [name, value] of own) {
      for (const other of [name, ...displacedBy(name, value)]) settled.add(other);
      if (value === UNSET) continue;
      text4[name] = value;
      if (source) sources[name] = source;
    }
  }
  const projects = { ...files.project?.values, ...files.project?.profiles.get(profile ?? "") };
  const ofProject = Object.entries(projects).flatMap(
    ([name, value]) => value === UNSET ? [] : name
  );
  return { text: text4, sources, ofProject };
}
function displacedBy(name, value) {
  const isOff = value === UNSET || OPTIONS[name]?.kind === onOff && !onOff.read(value.trim());
  if (name === "diff-coverage") return isOff ? ["require-coverage"] : excludedBy(name);
  if (isOff) return [];
  const replaced = REPLACED.flatMap(([names, others]) => names.includes(name) ? others : []);
  return [...replaced, ...excludedBy(name)];
}
function profileLayers(name, files) {
  const found = files.flatMap(({ shownAs, profiles }) => {
    const values = profiles.get(name);
    return values ? [[`the profile ${name} of ${shownAs}`, values]] : [];
  });
  if (found.length > 0) return found;
  const known = [...new Set(files.flatMap(({ profiles }) => [...profiles.keys()]))];
  throw new UsageError(
    `No settings file has a profile named ${JSON.stringify(name)}.${didYouMean(name, known)}`,
    known.length > 0 ? `The profiles are ${known.join(", ")}.` : 'Add it under "profiles" in run/enzo-test.yml, or leave the profile out.'
  );
}
function narrowed(files, takes) {
  const part = (values) => Object.fromEntries(Object.entries(values).filter(([name]) => takes(name)));
  const narrow = (file) => file && {
    ...file,
    values: part(file.values),
    profiles: new Map([...file.profiles].map(([name, values]) => [name, part(values)]))
  };
  return { project: narrow(files.project), user: narrow(files.user) };
}

// src/request/settings.ts
var DEFAULT_ANSWER_NAME = "local-answers";
var DEFAULT_SCRIPT_MINUTES = 10;
function resolveSettings(given, surface, files = {}) {
  const { text: text4, sources, ofProject } = layer(given, files, surface);
  const changeset = text4.changeset === "latest" ? void 0 : text4.changeset;
  const values = readOptions(OPTIONS, { ...text4, changeset }, surface);
  refuseIdleFlags(values, given, surface);
  refuseConflicts(
    values,
    (name) => sources[name] ? `"${name}" in ${sources[name]}` : spell(name, surface)
  );
  const home = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "enzo-test");
  const preset = STRICTNESS[values.strict ?? (surface === "input" ? "high" : "low")];
  const keys = Object.entries(values).filter(([name]) => name in KEY_OPTIONS);
  return {
    ...values,
    ...surface === "input" && {
      build: true,
      "gold-ref": values["gold-ref"] ?? "latest",
      strict: values.strict ?? "high"
    },
    "diff-coverage": values["require-coverage"] !== void 0 || (values["diff-coverage"] ?? surface === "input"),
    // Only the project's profiles are there for whoever repeats the run.
    profile: files.project?.profiles.has(values.profile ?? "") ? values.profile : void 0,
    surface,
    sources,
    ofProject,
    given: Object.keys(values).filter((name) => !sources[name]),
    clobber: values.clobber ?? (values["rerun-red"] && !values.bisect),
    "remove-passed": values["remove-passed"] ?? surface === "input",
    selection: { suites: values.suite, names: values.name, keys: Object.fromEntries(keys) },
    strictness: {
      tolerance: values.tolerance ?? preset.tolerance,
      bitwise: values.bitwise ?? preset.bitwise
    },
    repo: values.repo && typedPath(values.repo),
    "output-dir": typedPath(values["output-dir"] ?? path.join(home, "output")),
    store: typedPath(values.store ?? path.join(home, "store")),
    "store-size": values["store-size"] ?? 10,
    // A runner's path is relative to the workspace, and so means the same in a reader's checkout.
    ...surface === "flag" && values["skip-file"] && { "skip-file": typedPath(values["skip-file"]) },
    ...surface === "flag" && values["portable-file"] && { "portable-file": typedPath(values["portable-file"]) },
    "data-dir": (values["data-dir"] ?? []).map(typedPath),
    "hub-url": values["hub-url"] ?? HUB_URL,
    machine: values.machine ?? "local",
    "time-multiplier": values["time-multiplier"] ?? 1,
    python: values.python?.includes("/") ? typedPath(values.python) : values.python
  };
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
  readOptions,
  narrowed,
  DEFAULT_ANSWER_NAME,
  DEFAULT_SCRIPT_MINUTES,
  resolveSettings
};
