import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkSchema
} from "./chunk-IBIGQ26G.js";
import {
  _enum,
  array,
  boolean,
  number,
  object,
  problemSchema,
  record,
  string
} from "./chunk-GOPPQXR3.js";

// src/results/variants.ts
var VARIANTS = ["restart", "ranks", "memory"];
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

export {
  VARIANTS,
  variantFindingsSchema,
  variantResultSchema,
  isRedVariant,
  faultsOf,
  isUnfinished,
  describeFault,
  describeFaults
};
