import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  HUB_URL,
  KEY_OPTIONS,
  OPTIONS,
  UNSET,
  VARIANTS,
  onOff,
  readOptions,
  spell
} from "./chunk-VGP2NCTF.js";
import {
  STRICTNESS,
  accuracySchema,
  buildOriginSchema,
  checkSchema,
  parameterChangeSchema,
  strictnessSchema
} from "./chunk-64R5IQNN.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  typedPath
} from "./chunk-PNJ2FCIM.js";
import {
  UsageError,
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
  ["regenerate", "repeat", "noise-settings"],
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
  const text = {};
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
      text[name] = value;
      if (source) sources[name] = source;
    }
  }
  const projects = { ...files.project?.values, ...files.project?.profiles.get(profile ?? "") };
  const ofProject = Object.entries(projects).flatMap(
    ([name, value]) => value === UNSET ? [] : name
  );
  return { text, sources, ofProject };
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
import { homedir } from "node:os";
import path from "node:path";
var DEFAULT_ANSWER_NAME = "local-answers";
var DEFAULT_SCRIPT_MINUTES = 10;
function resolveSettings(given, surface, files = {}) {
  const { text, sources, ofProject } = layer(given, files, surface);
  const changeset = text.changeset === "latest" ? void 0 : text.changeset;
  const values = readOptions(OPTIONS, { ...text, changeset }, surface);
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
    affected: values.affected ?? false,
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
function describeValue(value) {
  if (value === void 0) return "";
  if (Array.isArray(value)) return value.map(describeValue).join(", ");
  return typeof value === "string" ? value : JSON.stringify(value);
}

// src/request/request.ts
var GOAL_OPTIONS = [
  "answer-store",
  "noise-store",
  "sim-only",
  "test-only",
  "build-only",
  "changeset",
  "bisect",
  "good",
  "bad",
  "accept",
  "rerun-red",
  "verify"
];
var SITE_OPTIONS = [
  "given",
  "sources",
  "ofProject",
  "repo",
  "output-dir",
  "run-suffix",
  "store",
  "store-size",
  "jcompile",
  "jrun",
  "submit-only",
  "clobber",
  "remove-passed",
  "fail-fast",
  "pdb",
  "verbose",
  "interleave",
  "with-answer-testing",
  "answer-big-data"
];
var SITES = {
  flag: { isShared: false, skipsByBuild: true },
  // A required check leaves out only what its workflow says.
  input: { isShared: true, skipsByBuild: false }
};
function requestOf({ surface, ...asked }) {
  const settings = asked["build-only"] ? { ...asked, variants: void 0 } : asked;
  const part = (isIn) => Object.fromEntries(Object.entries(settings).filter(([name]) => isIn(name)));
  const isOneOf = (names) => (name) => names.includes(name);
  const [isGoal, isSite] = [isOneOf(GOAL_OPTIONS), isOneOf(SITE_OPTIONS)];
  const { isShared, skipsByBuild } = SITES[surface];
  const { changeset, good, bad, "test-only": testOnly } = settings;
  return {
    goal: { kind: goalOf(settings), changeset, good, bad, "test-only": testOnly },
    policy: { ...part((name) => !isGoal(name) && !isSite(name)), skipsByBuild },
    site: { ...part(isSite), isShared }
  };
}
function goalOf(settings) {
  if (settings.verify) return "verify";
  if (settings["build-only"]) return "build";
  if (settings.bisect) return "bisect";
  if (settings.regenerate) return "regenerate";
  if (settings["sim-only"]) return "simulate";
  if (settings["noise-store"]) return "noise";
  return settings["answer-store"] ? "store" : "compare";
}

// src/coverage/changed-lines.ts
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

// src/request/saved-policy.ts
import { isDeepStrictEqual } from "node:util";
var policySchema = record(
  string(),
  union([string(), number(), boolean(), _null(), array(string())])
);
var LOCAL = ["machine", "queue", "account", "python", "data-dir", "hub-url"];
var COVERAGE = ["diff-coverage", "require-coverage"];
var OF_BUILDS = /^(make-|without|profile)/;
var REGENERATION = ["regenerate", "repeat", "coverage", "noise-settings"];
var REPLACED_TOGETHER = [
  [["strict"], ["tolerance", "bitwise"]],
  [["machine"], ["queue", "account"]],
  [["test-only"], ["build"]],
  [["bisect"], ["changeset"]],
  [["rerun-red"], COVERAGE],
  [
    ["gold-ref", "answer-name", "answer-store", "noise-store", "sim-only", "test-only", "bisect"],
    [...REGENERATION, "portable-file"]
  ],
  [
    ["gold-ref", "answer-name", "answer-store", "noise-store", "bisect"],
    ["gold-ref", "answer-name"]
  ],
  [["answer-name", "answer-store", "noise-store", "sim-only", "test-only"], ["affected"]]
];
function savedPolicy(policy) {
  const defaults = resolveSettings({}, "flag");
  const isSaved = ([name, value]) => name in OPTIONS && name !== "shard" && value !== void 0 && !isDeepStrictEqual(value, defaults[name]) && (policy.regenerate || !REGENERATION.includes(name)) && (policy.variants !== void 0 || !name.startsWith("variant-"));
  return Object.fromEntries(Object.entries(policy).filter(isSaved));
}
var textOf = (value) => Array.isArray(value) ? value.join("\n") : String(value ?? "None");
function overSavedPolicy(given, saved) {
  const replaced = REPLACED_TOGETHER.flatMap(
    ([names, others]) => names.some((name) => name in given) ? others : []
  );
  const kept = Object.entries(saved).filter(([name]) => !replaced.includes(name));
  return { ...Object.fromEntries(kept.map(([name, value]) => [name, textOf(value)])), ...given };
}
function sharedPolicy(saved) {
  const isShared = (name) => name === "machine" || ![...LOCAL, "skip-file"].includes(name);
  return Object.fromEntries(Object.entries(saved).filter(([name]) => isShared(name)));
}
function repeatCommand({ goal, site }, saved) {
  const { repo, "output-dir": output, "run-suffix": suffix, store } = site;
  const defaults = resolveSettings({}, "flag");
  const ofTests = goal.kind === "build" ? Object.keys(saved).filter((name) => !OF_BUILDS.test(name)) : [];
  const left = ["suite", "name", ...COVERAGE, ...site.isShared ? LOCAL : [], ...ofTests];
  const values = {
    "gold-ref": void 0,
    strict: void 0,
    build: void 0,
    ...saved,
    changeset: goal.changeset,
    "answer-store": goal.kind === "store" || void 0,
    "noise-store": goal.kind === "noise" || void 0,
    "sim-only": goal.kind === "simulate" || void 0,
    "build-only": goal.kind === "build" || void 0,
    ...!site.isShared && { repo, "output-dir": output, "run-suffix": suffix, store }
  };
  const flags = Object.entries(values).filter(([name, value]) => value !== void 0 && value !== defaults[name]).filter(([name]) => !left.includes(name)).flatMap(([name, value]) => {
    if (value === true) return `--${name}`;
    if (name === "data-dir") return [value].flat().map((folder) => `--${name}=${folder}`);
    return `--${name}=${String(value ?? "None")}`;
  });
  const harmless = [...SITE_OPTIONS, ...LOCAL, "suite", "name"];
  const undone = site.ofProject.filter((name) => !harmless.includes(name) && (goal.kind !== "build" || OF_BUILDS.test(name))).filter((name) => !flags.some((flag) => flag.split("=")[0] === `--${name}`)).map((name) => `--no-${name}`);
  return ["enzo-test", ...goal.kind === "verify" ? ["verify"] : [], ...flags, ...undone];
}
function policyOfCommand([, ...flags]) {
  const saved = {};
  for (const flag of flags) {
    const [, name = "", value = "true"] = /^--([^=]+)(?:=(.*))?$/s.exec(flag) ?? [];
    saved[name] = name in saved ? `${saved[name]}
${value}` : value;
  }
  return savedPolicy(requestOf(resolveSettings(saved, "flag")).policy);
}

// src/judge/results/variants.ts
var placeSchema = object({
  /** Relative to the checkout's root. */
  file: string(),
  line: number().int(),
  function: string(),
  /** The text of that line, by which it is recognised after it has moved. */
  code: string()
});
var variantCheckSchema = checkSchema.extend({
  /** The part of the variant that it belongs to, such as `pinned layout`. */
  part: string(),
  kind: _enum(["field", "parameter", "crash", "time-out", "memory error", "leak", "not checked"]).optional(),
  place: placeSchema.optional(),
  /** The reference commit has this fault too. */
  known: boolean().optional()
});
var variantFindingsSchema = object({
  checks: array(variantCheckSchema),
  /** Why a part could not be checked, by its name. */
  gaps: record(string(), string()),
  /** Shown only if the variant is red. */
  hints: array(string()).optional(),
  /** The end of the log of a run that did not finish. */
  log: string().optional()
});
var GREEN = ["passed", "known", "not-applicable", "skipped"];
var RED = ["failed", "crashed", "timed-out", "errored", "cancelled"];
var variantResultSchema = object({
  name: _enum(VARIANTS),
  outcome: _enum([...RED, ...GREEN]),
  checks: array(variantCheckSchema),
  ...problemSchema.partial().shape,
  /** The commit whose faults count as known. */
  reference: string().optional(),
  /** The faults of that commit which are gone. */
  fixed: array(variantCheckSchema).optional(),
  /** It did not run, as the change cannot reach it. The checks are those of the base. */
  unaffected: boolean().optional(),
  notes: array(string()).optional()
});
function isRedVariant(variant) {
  return !GREEN.includes(variant.outcome);
}
var faultsOf = ({ checks }) => checks.filter(({ passed }) => !passed);
var isUnfinished = ({ kind }) => kind === "crash" || kind === "time-out";
function describeFault({ name, kind, message, error, place }) {
  if (place) {
    const what = `${name} in ${place.function}, at ${place.file}:${place.line}`;
    return message ? `${what}: ${message}` : `${what}.`;
  }
  if (kind !== "field") return message ?? name;
  return error === void 0 ? `${name}: ${message}` : `${name} is off by ${error.toExponential(1)}.`;
}
var MOST_FIELDS = 4;
function describeFaults(faults) {
  const fields = faults.filter(({ kind }) => kind === "field");
  const byPart = [...new Set(fields.map(({ part }) => part))].map((part) => {
    const [worst, ...others] = fields.filter((fault) => fault.part === part).sort((a, b) => (b.error ?? Number.MAX_VALUE) - (a.error ?? Number.MAX_VALUE));
    const names = others.slice(0, MOST_FIELDS).map(({ name }) => name);
    const more = others.length > MOST_FIELDS ? ` and ${others.length - MOST_FIELDS} more` : "";
    const rest = others.length > 0 ? ` Also wrong: ${names.join(", ")}${more}.` : "";
    return `${part[0].toUpperCase()}${part.slice(1)}: ${describeFault(worst)}${rest}`;
  });
  return [...faults.filter(({ kind }) => kind !== "field").map(describeFault), ...byPart];
}

// src/judge/results/results.ts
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
var plotsOf = ({ plots }) => plots ? [plots] : [];

export {
  narrowed,
  DEFAULT_ANSWER_NAME,
  DEFAULT_SCRIPT_MINUTES,
  resolveSettings,
  describeValue,
  countLines,
  lacksCoverage,
  SITE_OPTIONS,
  requestOf,
  savedPolicy,
  overSavedPolicy,
  sharedPolicy,
  repeatCommand,
  policyOfCommand,
  variantFindingsSchema,
  isRedVariant,
  faultsOf,
  isUnfinished,
  describeFault,
  describeFaults,
  OUTCOMES,
  isRed,
  countOutcomes,
  RESULTS_FORMAT_VERSION,
  resultsSchema,
  plotsOf
};
