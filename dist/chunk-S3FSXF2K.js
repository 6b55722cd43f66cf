import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  originSchema,
  partsSchema
} from "./chunk-LLZ65BVQ.js";
import {
  statIfThere
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  array,
  literal,
  number,
  object,
  record,
  string,
  unknown
} from "./chunk-QVNYQHTX.js";

// src/store/answers/manifest.ts
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

// src/store/answers/noise.ts
var size = number().nonnegative();
var noiseSchema = record(
  string(),
  // Older noise has only the first two kinds.
  object({ overall: size, local: size, median: size, relative: size, faint: size, sign: size }).partial({ median: true, relative: true, faint: true, sign: true })
);

// src/store/answers/manifest.ts
var ANSWERS_FORMAT_VERSION = 1;
var MANIFEST = "manifest.json";
var STORE_AGAIN = "Delete these answers and store them again with --answer-store.";
var MANIFEST_LIMIT = 64 * 1024 * 1024;
var answerEntrySchema = object({
  /** A plain name, so that a manifest from elsewhere cannot point outside its folder. */
  file: string().regex(/^\w[\w.-]{0,200}\.h5$/),
  sha256: string().regex(/^[0-9a-f]{64}$/),
  bytes: number().int().nonnegative(),
  origin: originSchema,
  /** How long the simulation ran. */
  seconds: number().nonnegative(),
  noise: noiseSchema.optional(),
  /** What the test's own scripts recorded. */
  values: unknown().optional(),
  /** A digest of the checks without gold that these answers passed. */
  plan: string().optional(),
  /** The objects whose code the run executes. */
  executes: array(string()).optional(),
  /** The run's map. See run-map.ts. */
  executedBlocks: string().optional(),
  /** Format 1 may hold this in its place. It is carried along, and not used. */
  executedLines: string().optional(),
  /** Needed to use these answers as gold. Without it they can only be used with --answer-name. */
  made: object({
    key: string(),
    /** The key's parts in short, so that a miss can say what changed. */
    parts: partsSchema,
    /** A digest of the numbers, which unlike the file's is the same for every run that gives them. */
    fingerprint: string(),
    /** The digest of each shared library that was loaded, by its path. */
    libraries: partsSchema,
    /** The side files that were looked for. */
    sideFiles: array(string())
  }).optional()
});
var manifestSchema = object({
  formatVersion: literal(ANSWERS_FORMAT_VERSION),
  /** These three describe the run that stored last. Each test has its own in `origin`. */
  revision: string(),
  build: partsSchema,
  toolchain: partsSchema,
  tests: record(string(), answerEntrySchema),
  /** Why the stored revision could not run some smoke tests, by id. */
  cannotRun: record(string(), string()).optional(),
  /** How each of those failed, as data. The list is empty for one that only does not repeat. */
  failures: record(string(), array(unknown())).optional()
});
function newerFormat(file, version) {
  return new UsageError(
    `${file} has the newer format ${version}; this enzo-test reads format ${ANSWERS_FORMAT_VERSION}.`,
    "Update enzo-test, or store answers under another name."
  );
}
async function readManifestIfThere(folder) {
  const file = path.join(folder, MANIFEST);
  const damaged = (cause) => new ExpectedError(`${file} is damaged: ${cause}.`, STORE_AGAIN, { fault: "gold" });
  const status = await statIfThere(file);
  if (!status) return void 0;
  if (!status.isFile() || status.size > MANIFEST_LIMIT) {
    throw damaged(`it is not a file of at most ${MANIFEST_LIMIT} bytes`);
  }
  const text = await readFile(file, "utf8");
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    throw damaged("it is not JSON");
  }
  const version = object({ formatVersion: number() }).safeParse(data).data?.formatVersion ?? 0;
  if (version > ANSWERS_FORMAT_VERSION) throw newerFormat(file, version);
  const { data: manifest, error } = manifestSchema.safeParse(data);
  if (manifest) return manifest;
  throw damaged(`${error.issues[0].path.join(".") || "its content"} is not valid`);
}
async function refuseShelve(folder) {
  const status = await statIfThere(folder);
  const name = path.basename(folder);
  const endings = [".db", ".dat", ".dir"];
  const inside = status?.isDirectory() ? await readdir(folder) : [];
  const beside = await Promise.all(endings.map((ending) => statIfThere(folder + ending)));
  const isShelve = status?.isFile() || ["", ...endings].some((ending) => inside.includes(name + ending)) || !status && beside.some((file) => file?.isFile());
  if (!isShelve) return;
  throw new UsageError(
    `${folder} is not an answer database; it looks like a Python shelve from test_runner.py.`,
    "A shelve holds too little to convert. Store new answers under another name with --answer-store, or use --gold-ref."
  );
}

export {
  ANSWERS_FORMAT_VERSION,
  MANIFEST,
  STORE_AGAIN,
  answerEntrySchema,
  newerFormat,
  readManifestIfThere,
  refuseShelve
};
