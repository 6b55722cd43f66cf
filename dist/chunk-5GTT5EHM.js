import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  resolveSettings
} from "./chunk-VSQ52EWR.js";
import {
  OPTIONS
} from "./chunk-RJHIYQVF.js";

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

// src/request/saved-policy.ts
import { isDeepStrictEqual } from "node:util";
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

export {
  SITE_OPTIONS,
  requestOf,
  savedPolicy,
  overSavedPolicy,
  sharedPolicy,
  repeatCommand,
  policyOfCommand
};
