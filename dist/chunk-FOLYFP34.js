import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  digestOf
} from "./chunk-HRDFG4XA.js";
import {
  REPORT_FILES,
  noiseSchema,
  originSchema,
  partsSchema
} from "./chunk-6474FKSO.js";
import {
  copyAtomically,
  remove,
  statIfThere,
  writeAtomically
} from "./chunk-6P4OKNTM.js";
import {
  ExpectedError,
  UsageError,
  _enum,
  array,
  boolean,
  discriminatedUnion,
  literal,
  number,
  object,
  record,
  string,
  tuple,
  union,
  unknown
} from "./chunk-QOAEBVSM.js";

// src/results/plot-files.ts
import { readFile } from "node:fs/promises";
import path from "node:path";

// src/results/plots.ts
var pair = tuple([number(), number()]);
var rangeSchema = object({
  kind: _enum(["linear", "log", "symlog"]),
  low: number(),
  high: number()
});
var packedSchema = object({
  range: rangeSchema,
  bits: union([literal(8), literal(16)]),
  steps: string()
});
var sidesOf = (part) => ({
  gold: part.optional(),
  new: part,
  difference: part.optional(),
  relative: part.optional()
});
var curveSchema = object({ x: packedSchema, y: packedSchema });
var profileSchema = object({
  kind: literal("profile"),
  ...sidesOf(curveSchema),
  exact: curveSchema.optional(),
  /** What the difference is taken from. */
  reference: _enum(["gold", "exact"]),
  /** Where an exact solution is checked. */
  windows: array(pair).optional(),
  levels: object({ gold: curveSchema.optional(), new: curveSchema }).optional(),
  worst: number().optional()
});
var axisSchema = object({ name: string(), from: number(), to: number() });
var plane = { title: string(), axes: tuple([axisSchema, axisSchema]) };
var mapSchema = object({
  kind: literal("map"),
  ...plane,
  pixels: pair,
  ...sidesOf(packedSchema),
  /** The left, bottom, right and top of each refined grid, as shares of the map. */
  grids: object({ gold: packedSchema.optional(), new: packedSchema }),
  worst: pair.optional()
});
var dotsSchema = object({ x: packedSchema, y: packedSchema, value: packedSchema });
var scatterSchema = object({
  kind: literal("scatter"),
  ...plane,
  gold: dotsSchema,
  new: dotsSchema,
  difference: dotsSchema,
  /** In one dimension the field itself runs up the plot. */
  valueIsHeight: boolean(),
  worst: pair.optional()
});
var momentSchema = object({
  time: number(),
  overall: number().optional(),
  local: number().optional()
});
var figureSchema = object({
  check: string(),
  output: string(),
  views: array(discriminatedUnion("kind", [profileSchema, mapSchema, scatterSchema])),
  history: array(momentSchema).optional()
});
var testPlotsSchema = object({
  /** The most telling first. */
  figures: array(figureSchema),
  /** Each side's mean distance from an exact solution. */
  accuracy: array(object({ quantity: string(), gold: number(), new: number() }))
});

// src/results/plot-files.ts
async function keepPlots(folder, plots) {
  const json = JSON.stringify(plots);
  const name = digestOf(json);
  await writeAtomically(fileOf(folder, name), json);
  return name;
}
async function readPlots(folder, name) {
  try {
    const json = await readFile(fileOf(folder, name), "utf8");
    return digestOf(json) === name ? testPlotsSchema.parse(JSON.parse(json)) : void 0;
  } catch {
    return void 0;
  }
}
async function copyPlots({ tests, bisection }, shards, into) {
  await remove(path.join(into, REPORT_FILES.plots));
  for (const name of [...tests, ...bisection?.firstBad?.tests ?? []].flatMap(
    (test) => test.plots ?? []
  )) {
    for (const shard of shards) {
      if (await readPlots(shard, name))
        await copyAtomically(fileOf(shard, name), fileOf(into, name)).catch(() => void 0);
    }
  }
}
function fileOf(folder, name) {
  return path.join(folder, REPORT_FILES.plots, `${name}.json`);
}

// src/answers/manifest.ts
import { readdir, readFile as readFile2 } from "node:fs/promises";
import path2 from "node:path";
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
  /** What lets these answers serve as gold. Without it they serve only by name. */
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
  /** These three are of the latest store. Each test's own are in its `origin`. */
  revision: string(),
  build: partsSchema,
  toolchain: partsSchema,
  tests: record(string(), answerEntrySchema)
});
function newerFormat(file, version) {
  return new UsageError(
    `${file} has the newer format ${version}; this enzo-test reads format ${ANSWERS_FORMAT_VERSION}.`,
    "Update enzo-test, or store answers under another name."
  );
}
async function readManifestIfThere(folder) {
  const file = path2.join(folder, MANIFEST);
  const damaged = (cause) => new ExpectedError(`${file} is damaged: ${cause}.`, STORE_AGAIN, { fault: "gold" });
  const status = await statIfThere(file);
  if (!status) return void 0;
  if (!status.isFile() || status.size > MANIFEST_LIMIT) {
    throw damaged(`it is not a file of at most ${MANIFEST_LIMIT} bytes`);
  }
  const text = await readFile2(file, "utf8");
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
  const name = path2.basename(folder);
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
  newerFormat,
  readManifestIfThere,
  refuseShelve,
  keepPlots,
  readPlots,
  copyPlots
};
