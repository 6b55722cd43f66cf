import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  HUB_URL,
  KEY_OPTIONS,
  OPTIONS,
  UNSET,
  onOff,
  readOptions,
  spell
} from "./chunk-RJHIYQVF.js";
import {
  STRICTNESS
} from "./chunk-IBIGQ26G.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  typedPath
} from "./chunk-PNJ2FCIM.js";
import {
  UsageError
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

export {
  narrowed,
  DEFAULT_ANSWER_NAME,
  DEFAULT_SCRIPT_MINUTES,
  resolveSettings,
  describeValue
};
