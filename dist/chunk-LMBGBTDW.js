import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  closedObject,
  typedBoolean
} from "./chunk-IJ7RXSIY.js";
import {
  VARIANTS
} from "./chunk-QDJ4T3YQ.js";
import {
  TABLE_QUANTITIES
} from "./chunk-LLZ65BVQ.js";
import {
  _enum,
  array,
  discriminatedUnion,
  literal,
  looseObject,
  number,
  preprocess,
  record,
  string,
  tuple
} from "./chunk-QVNYQHTX.js";

// src/enzo/catalog/checks-schema.ts
var number2 = preprocess(
  (value) => typeof value === "string" && value.trim() !== "" ? Number(value) : value,
  number({ error: ({ input }) => input === void 0 ? void 0 : "expected a number" })
);
var amount = number2.refine((value) => value >= 0, "expected a number that is not negative");
var NEEDS_TEXT = "expected some text";
var text = string({ error: ({ input }) => input === void 0 ? void 0 : NEEDS_TEXT }).trim().min(1, NEEDS_TEXT);
var fileName = text.refine(
  (name) => !name.startsWith("/") && !name.split("/").includes(".."),
  "expected a path inside the test's folder"
);
var window = tuple([number2, number2]).refine(([from, to]) => from < to, "a window is [from, to], with from below to");
var common = {
  output: text.transform((name) => name.replace(/^\.\//, "")).default("last"),
  reason: text.optional()
};
var solutionSchema = discriminatedUnion(
  "kind",
  [
    closedObject({
      kind: literal("exact solution"),
      table: fileName,
      quantities: array(_enum(TABLE_QUANTITIES)).min(1),
      windows: array(window).min(1),
      rtol: amount,
      atol: amount.default(0),
      ...common
    }),
    closedObject({
      kind: literal("maximum near a value"),
      field: text,
      value: number2,
      rtol: amount,
      atol: amount.default(0),
      ...common
    }),
    closedObject({
      kind: literal("maximum below a bound"),
      field: text,
      bound: amount,
      ...common
    }),
    closedObject({ kind: literal("none"), reason: text })
  ],
  {
    error: 'a check that is not built in needs a kind: "exact solution", "maximum near a value" or "maximum below a bound"'
  }
);
var toleranceSchema = closedObject({
  tolerance: amount.refine(
    (tolerance) => tolerance < 1,
    "expected a relative error below 1, such as 1e-2, and not a power of ten"
  ),
  reason: text,
  bitwise: typedBoolean.default(true)
});
var TOTALS = [
  "mass",
  "metals",
  "hydrogen",
  "helium",
  "deuterium",
  "momentum",
  "energy",
  "div-b"
];
var exemptionsSchema = preprocess(
  (reasons) => reasons ?? {},
  closedObject(Object.fromEntries([...VARIANTS, ...TOTALS].map((name) => [name, text.optional()])))
);
var entries = record(string(), looseObject({}));
function checksFileSchema(builtIn) {
  const overBuiltIn = entries.nullish().transform((typed, context) => {
    const merged = { ...builtIn.solutions, ...typed };
    for (const [name, own] of Object.entries(builtIn.solutions ?? {})) {
      const entry = typed?.[name];
      if (!entry) continue;
      if (entry.reason === void 0) {
        const message = "a change to a built-in check needs a reason";
        context.addIssue({ code: "custom", path: [name], message });
      }
      if (entry.kind === void 0 || entry.kind === own.kind) merged[name] = { ...own, ...entry };
    }
    for (const [name, { kind }] of Object.entries(typed ?? {})) {
      if (kind !== "none" || builtIn.solutions?.[name]) continue;
      const known = Object.keys(builtIn.solutions ?? {}).join(", ") || "none";
      const message = `there is no built-in check of this name to turn off; this test has: ${known}`;
      context.addIssue({ code: "custom", path: [name], message });
    }
    return merged;
  });
  return closedObject({
    solutions: preprocess(
      (typed) => typed ?? {},
      overBuiltIn.pipe(record(string(), solutionSchema))
    ),
    "side-files": preprocess((names) => names ?? [], array(fileName)),
    tolerances: preprocess((fields) => fields ?? {}, record(string(), toleranceSchema)),
    "exempt-from": exemptionsSchema
  });
}

export {
  TOTALS,
  exemptionsSchema,
  checksFileSchema
};
