import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  outputSummarySchema
} from "./chunk-6EZLL2R4.js";
import {
  answerEntrySchema
} from "./chunk-S3FSXF2K.js";
import {
  PORTABLE
} from "./chunk-LLZ65BVQ.js";
import {
  statIfThere,
  writeAtomically
} from "./chunk-IXUSC5PU.js";
import {
  UsageError,
  array,
  literal,
  number,
  object,
  record,
  string
} from "./chunk-QVNYQHTX.js";

// src/compare/answers/portable.ts
import { readFile } from "node:fs/promises";
import { gunzipSync, gzipSync } from "node:zlib";
var PORTABLE_FILE = "run/portable-answers.json.gz";
var FORMAT_VERSION = 1;
var MOST_BYTES = 64 * 1024 * 1024;
var statisticsSchema = object({
  /** How many outputs the run wrote. */
  count: number().int().positive(),
  /** A few of them, each with its place among all. The last is the run's last. */
  outputs: array(outputSummarySchema.extend({ place: number().int().nonnegative() })).min(1)
});
var testSchema = answerEntrySchema.pick({ origin: true, noise: true, values: true }).extend({ statistics: statisticsSchema });
var fileSchema = object({
  portableFormatVersion: literal(FORMAT_VERSION),
  tests: record(string(), testSchema)
});
function portableStatistics(outputs) {
  const last = outputs.length - 1;
  const steps = PORTABLE.outputs - 1;
  const places = Array.from({ length: steps + 1 }, (_, step) => Math.round(last * step / steps));
  return {
    count: outputs.length,
    outputs: [...new Set(places)].map((place) => ({ ...shortened(outputs[place]), place }))
  };
}
function shortened(output) {
  const cut = (value) => Number(value.toPrecision(PORTABLE.digits));
  const fields = output.fields.map((field) => {
    const { signature, kind } = field;
    if (!signature || kind === "particle") return field;
    const logarithms = signature.logarithms?.map((value) => value && cut(value));
    return { ...field, signature: { ...signature, groups: signature.groups.map(cut), logarithms } };
  });
  return { ...output, fields };
}
async function readPortable(file) {
  const status = await statIfThere(file);
  if (!status) return void 0;
  const unreadable = (cause) => new UsageError(
    `${file} is not a file of portable answers: ${cause}.`,
    "Name another with --portable-file, or delete it and write it again with `enzo-test regenerate --portable-file`."
  );
  if (!status.isFile() || status.size > MOST_BYTES)
    throw unreadable(`it is not a file of at most ${MOST_BYTES} bytes`);
  const bytes = await readFile(file);
  let data;
  try {
    data = JSON.parse(gunzipSync(bytes, { maxOutputLength: MOST_BYTES }).toString());
  } catch {
    throw unreadable(`it is not gzipped JSON of at most ${MOST_BYTES} bytes`);
  }
  const version = object({ portableFormatVersion: number() }).safeParse(data).data;
  if (version && version.portableFormatVersion > FORMAT_VERSION)
    throw new UsageError(`${file} has a newer format than this enzo-test.`, "Update enzo-test.");
  const { data: content, error } = fileSchema.safeParse(data);
  if (content) return content.tests;
  throw unreadable(`${error.issues[0].path.join(".") || "its content"} is not valid`);
}
async function addToPortable(file, added) {
  const all = Object.entries({ ...await readPortable(file), ...added });
  const tests = Object.fromEntries(all.sort(([a], [b]) => a < b ? -1 : 1));
  const bytes = gzipSync(JSON.stringify({ portableFormatVersion: FORMAT_VERSION, tests }), {
    level: 9
  });
  await writeAtomically(file, bytes);
  return bytes.length;
}

export {
  PORTABLE_FILE,
  portableStatistics,
  readPortable,
  addToPortable
};
