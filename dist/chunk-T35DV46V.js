import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  REPORT_FILES
} from "./chunk-LLZ65BVQ.js";
import {
  digestOf
} from "./chunk-HPW6ERWQ.js";
import {
  copyAtomically,
  remove,
  writeAtomically
} from "./chunk-IXUSC5PU.js";
import {
  _enum,
  array,
  boolean,
  discriminatedUnion,
  literal,
  number,
  object,
  string,
  tuple,
  union
} from "./chunk-QVNYQHTX.js";

// src/compare/plots/plot-files.ts
import { readFile } from "node:fs/promises";
import path from "node:path";

// src/compare/plots/plots.ts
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
  gold: dotsSchema.optional(),
  new: dotsSchema,
  difference: dotsSchema.optional(),
  /** In one dimension the field itself runs up the plot. */
  valueIsHeight: boolean(),
  worst: pair.optional()
});
var momentSchema = object({
  name: string().optional(),
  time: number(),
  /** Why it has no error, as where the field is missing. */
  mismatch: string().optional(),
  relative: number().optional(),
  overall: number().optional(),
  local: number().optional()
});
var figureSchema = object({
  check: string(),
  output: string(),
  views: array(discriminatedUnion("kind", [profileSchema, mapSchema, scatterSchema])),
  history: array(momentSchema).optional(),
  /** What the pictures do not say by themselves. */
  note: string().optional(),
  /** In place of a check's finding. */
  caption: string().optional()
});
var testPlotsSchema = object({
  /** The most telling first. */
  figures: array(figureSchema)
});

// src/compare/plots/plot-files.ts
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
async function copyPlots(names, shards, into) {
  await remove(path.join(into, REPORT_FILES.plots));
  for (const name of names) {
    for (const shard of shards) {
      if (await readPlots(shard, name))
        await copyAtomically(fileOf(shard, name), fileOf(into, name)).catch(() => void 0);
    }
  }
}
function fileOf(folder, name) {
  return path.join(folder, REPORT_FILES.plots, `${name}.json`);
}

export {
  keepPlots,
  readPlots,
  copyPlots
};
