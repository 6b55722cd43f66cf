import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  closedObject,
  narrowed,
  parseYaml,
  readTypedText,
  resolveSettings
} from "./chunk-IJ7RXSIY.js";
import {
  IDLE_OPTIONS,
  OPTIONS,
  UNSET
} from "./chunk-QDJ4T3YQ.js";
import {
  SETTINGS_NAME
} from "./chunk-LLZ65BVQ.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  exists,
  realPathOf,
  typedPath
} from "./chunk-IXUSC5PU.js";
import {
  NEVER,
  UsageError,
  _null,
  array,
  preprocess,
  record,
  string,
  union,
  unlessProblem
} from "./chunk-QVNYQHTX.js";

// src/request/settings-files.ts
import { homedir } from "node:os";
import path from "node:path";

// src/request/settings-schema.ts
var OF_ONE_RUN = [
  "profile",
  "repo",
  "shard",
  "rerun-red",
  "answer-store",
  "noise-store",
  "accept",
  "regenerate",
  "sim-only",
  "test-only",
  "build-only",
  "changeset",
  "bisect",
  "good",
  "bad",
  ...Object.keys(IDLE_OPTIONS)
];
var OF_THE_USER = [
  "base",
  "answer-name",
  "local",
  "run-suffix",
  "pdb",
  "quicksuite",
  "pushsuite",
  "fullsuite"
];
var NOTHING = /^(|~|null|Null|NULL)$/;
function optionsOfFile(owner) {
  const barred = [...OF_ONE_RUN, ...owner === "project" ? OF_THE_USER : []];
  return Object.keys(OPTIONS).filter((name) => !barred.includes(name));
}
function whyBarred(key) {
  if (OF_THE_USER.includes(key))
    return `"${key}" is for each user to choose. Move it to ~/.enzo/enzo-test.yml`;
  return key in OPTIONS ? `"${key}" is for one run. Give it as a flag or an input` : void 0;
}
function valueSchema(kind) {
  const shapes = [string(), _null(), ...kind.isList ? [array(string())] : []];
  return union(shapes, `must be ${kind.expected}`).transform((value, context) => {
    const text = [value].flat().join("\n").trim();
    if (NOTHING.test(text)) return UNSET;
    if (kind.read(text) !== void 0) return text;
    const suggestion = didYouMean(text, kind.choices ?? []);
    context.addIssue(`must be ${kind.expected}, not ${JSON.stringify(value)}.${suggestion}`);
    return NEVER;
  });
}
function settingsSchema(owner) {
  const shape = Object.fromEntries(
    optionsOfFile(owner).map((name2) => [name2, valueSchema(OPTIONS[name2].kind).optional()])
  );
  const orEmpty = (schema) => preprocess((value) => value || {}, schema);
  const name = string().refine((text) => OPTIONS.profile.kind.read(text) !== void 0);
  const profiles = record(name, orEmpty(closedObject(shape, whyBarred)), {
    error: ({ code }) => code === "invalid_key" ? `a profile needs ${OPTIONS.profile.kind.expected}` : "must hold a set of settings under each name"
  });
  const file = closedObject({ ...shape, profiles: orEmpty(profiles) }, whyBarred);
  return orEmpty(file).transform(({ profiles: sets, ...values }) => ({
    values,
    profiles: new Map(Object.entries(sets))
  }));
}

// src/request/settings-files.ts
var PROJECT_FILE = `run/${SETTINGS_NAME}`;
var USER_FILE = `~/.enzo/${SETTINGS_NAME}`;
var KEPT_RESULTS = ["output-dir", "store"];
var PATHS = [...KEPT_RESULTS, "data-dir", "skip-file", "portable-file"];
async function readSettingsFiles(given, surface) {
  const repo = given.repo?.trim();
  const root = await unlessProblem(findRoot(repo && repo !== UNSET ? typedPath(repo) : void 0));
  const user = await readUserFile();
  const project = root ? await readSettingsFile("project", root) : void 0;
  if (!root || !project) return { user };
  const output = resolveSettings(
    { "output-dir": given["output-dir"] },
    surface,
    narrowed({ user }, (name) => name === "output-dir")
  )["output-dir"];
  await refuseOutsidePaths(project, [root, output]);
  if (surface === "flag") return { project, user };
  const { project: kept } = narrowed({ project }, (name) => !KEPT_RESULTS.includes(name));
  return { project: withPaths(kept, (file) => `./${path.relative(".", file)}`), user };
}
function readUserFile() {
  return readSettingsFile("user", path.join(homedir(), ".enzo"));
}
async function readSettingsFile(owner, folder) {
  const file = path.join(folder, owner === "project" ? PROJECT_FILE : SETTINGS_NAME);
  if (!await exists(file)) return void 0;
  return parseSettingsFile(await readTypedText(file, shownAs(owner)), owner, folder);
}
var shownAs = (owner) => owner === "project" ? PROJECT_FILE : USER_FILE;
function parseSettingsFile(text, owner, folder) {
  const read = parseYaml(text, settingsSchema(owner), shownAs(owner), { allText: true });
  const absolute = (typed) => /^~(\/|$)/.test(typed) ? typedPath(typed) : path.resolve(folder, typed);
  return withPaths({ ...read, shownAs: shownAs(owner) }, absolute);
}
function withPaths(file, rewrite) {
  const rewritten = (values) => Object.fromEntries(
    Object.entries(values).map(([name, value]) => {
      const paths = pathsOf(name, value);
      return [name, paths.length > 0 ? paths.map(rewrite).join("\n") : value];
    })
  );
  const profiles = [...file.profiles].map(([name, values]) => [name, rewritten(values)]);
  return { ...file, values: rewritten(file.values), profiles: new Map(profiles) };
}
function pathsOf(name, value) {
  if (value === void 0 || value === UNSET) return [];
  const isPath = PATHS.includes(name) || ["machine", "python"].includes(name) && value.includes("/");
  return isPath ? value.split("\n").flatMap((line) => line.trim() || []) : [];
}
async function refuseOutsidePaths(file, allowed) {
  const folders = await Promise.all(allowed.map(realPathOf));
  for (const [name, value] of [file.values, ...file.profiles.values()].flatMap(Object.entries)) {
    for (const named of pathsOf(name, value)) {
      const real = await realPathOf(named);
      if (folders.some((folder) => `${real}${path.sep}`.startsWith(folder + path.sep))) continue;
      throw new UsageError(
        `${file.shownAs}: ${name} names ${real}, which is outside the checkout and the output folder.`,
        `Set it in ${USER_FILE}, or give it as a flag or an input.`
      );
    }
  }
}

export {
  PROJECT_FILE,
  USER_FILE,
  readSettingsFiles,
  readUserFile,
  readSettingsFile,
  parseSettingsFile
};
