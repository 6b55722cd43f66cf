import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  summarize
} from "./chunk-6EZLL2R4.js";
import {
  project,
  withOutput
} from "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import {
  findOutputs
} from "./chunk-ELHIO44Z.js";
import {
  alignedRows,
  rounded
} from "./chunk-2LS5ECSO.js";
import "./chunk-I2XKTHP6.js";
import {
  AXES
} from "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/compare/dataset/inspection.ts
function inspectOutput(output) {
  const summary = summarize(output);
  const figures = (wanted) => Object.fromEntries(
    summary.fields.filter(({ kind }) => kind === wanted).map(({ name, min, max, mean, volumeMean, nonFinite }) => {
      const onMesh = wanted === "cell" || wanted === "staggered";
      return [name, { min, max, mean, ...onMesh && { volumeMean }, nonFinite }];
    })
  );
  return {
    output: summary.name,
    time: summary.time,
    rank: summary.domain.rank,
    grids: summary.mesh.grids,
    maxLevel: summary.mesh.levelCells.length - 1,
    leafCells: summary.mesh.leafCells,
    particles: Object.values(summary.particles).reduce((all, count) => all + count, 0),
    fields: figures("cell"),
    staggeredFields: figures("staggered"),
    particleFields: figures("particle"),
    restartArrays: figures("restart"),
    projections: projectionsOf(output)
  };
}
function projectionsOf(output) {
  if (output.mesh.domain.rank < 3 || !output.fields.has("Density")) return [];
  const wanted = [
    { field: "Density", weight: void 0 },
    { field: "x-velocity", weight: "Density" }
  ].filter(({ field }) => output.fields.has(field));
  return AXES.flatMap(
    (axis) => wanted.map(({ field, weight }) => {
      const columns = project(output, field, axis, weight);
      return {
        field,
        axis: "xyz"[axis],
        weight: weight ?? null,
        columns: columns.length,
        min: columns.reduce((least, { value }) => Math.min(least, value), Infinity),
        max: columns.reduce((most, { value }) => Math.max(most, value), -Infinity),
        areaMean: columns.reduce((sum, { value, area }) => sum + value * area, 0)
      };
    })
  );
}

// src/cli/inspect.ts
async function inspect(path, json) {
  const inspection = await withOutput(
    findOutputs(path, { mayLackSome: true }).outputs.at(-1),
    inspectOutput
  );
  return json ? JSON.stringify(inspection, null, 2) : describe(inspection);
}
function describe(found) {
  const digits = (value) => value === void 0 ? "" : rounded(value, 7);
  const section = (title, fields, last = "") => [
    [title, "min", "max", "mean", last],
    ...Object.entries(fields).map(([name, { min, max, mean, volumeMean, nonFinite }]) => [
      name,
      ...[min, max, mean, volumeMean].map(digits),
      nonFinite > 0 ? `${nonFinite} NaN or infinite` : ""
    ])
  ];
  const tables = [
    section("Field", found.fields, "volume mean"),
    section("Face or edge field", found.staggeredFields, "volume mean"),
    section("Particle field", found.particleFields),
    section("Restart array", found.restartArrays),
    [
      ["Projection", "min", "max", "area mean", "pixels"],
      ...found.projections.map(({ field, axis, weight, min, max, areaMean, columns }) => [
        `${field} along ${axis}${weight ? `, weighted by ${weight}` : ""}`,
        ...[min, max, areaMean].map(digits),
        String(columns)
      ])
    ]
  ].filter((rows) => rows.length > 1);
  const head = [
    ["Output", found.output],
    ["Time", String(found.time)],
    ["Dimensions", String(found.rank)],
    ["Grids", `${found.grids}, down to level ${found.maxLevel}`],
    ["Leaf cells", String(found.leafCells)],
    ["Particles", String(found.particles)]
  ];
  return [head, ...tables].map((rows) => alignedRows(rows).join("\n")).join("\n\n");
}
export {
  inspect
};
