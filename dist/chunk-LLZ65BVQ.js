import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isPositive,
  mustBePositive
} from "./chunk-I2XKTHP6.js";
import {
  finite,
  idFieldOf,
  layoutOf,
  ownName,
  prefixOf
} from "./chunk-EHKDHENF.js";
import {
  _enum,
  array,
  boolean,
  number,
  object,
  record,
  string
} from "./chunk-QVNYQHTX.js";

// src/request/file-names.ts
var SETTINGS_NAME = "enzo-test.yml";
var REPORT_FILES = {
  results: "results.json",
  text: "test_results.txt",
  version: "version.txt",
  junit: "junit.xml",
  html: "report.html",
  /** Only with diff coverage. */
  lcov: "lcov.info",
  /** A folder. Its dot keeps it apart from the folders of tests. */
  plots: ".plots"
};
var CHANGES_FOLDER = "run/answer-changes";
var BISECTION_PREFIX = "bisect-";
var LATEST_LINK = "latest";

// src/enzo/catalog/check-plan.ts
var TABLE_QUANTITIES = [
  "density",
  "x-velocity",
  "pressure",
  "specific thermal energy"
];
var EMPTY_PLAN = { solutions: [], sideFiles: [], tolerances: [] };

// src/request/strictness.ts
var strictnessSchema = object({
  /** The relative error allowed is 10^-tolerance. */
  tolerance: number(),
  bitwise: boolean()
});
var STRICTNESS = {
  low: { tolerance: 3, bitwise: false },
  medium: { tolerance: 6, bitwise: false },
  high: { tolerance: 13, bitwise: true }
};
var PORTABLE = { digits: 9, tolerance: 6, outputs: 4 };

// src/compare/check.ts
var ROUND_OFF = { double: 1e-9, single: 1e-4 };
var checkSchema = object({
  name: string(),
  passed: boolean(),
  field: string().optional(),
  /**
   * What the check rests on: stored answers, a total that they conserve, a known solution, the run
   * alone (no NaN), a user's script, the rule that a change to a test is declared, or a variant's
   * runs. Only `gold` failures can be accepted.
   */
  basis: _enum(["gold", "conservation", "solution", "sanity", "script", "declaration", "variant"]),
  /** One sentence on what was found. */
  message: string().optional(),
  /** Absent from a failed check whose difference has no size, such as a missing field. */
  error: number().optional(),
  limit: number().optional(),
  /** What `error` measures, such as `worst cell` or `mean error`. */
  measure: string().optional(),
  /** The output in which `error` was measured. */
  output: string().optional(),
  size: _enum(["identical", "round-off sized", "different", "not finite"]).optional(),
  worst: object({
    position: array(number()),
    level: number().optional(),
    particle: string().optional(),
    gold: number(),
    value: number()
  }).optional(),
  /** The share of cells or particles beyond the limit, from 0 to 1. */
  affected: number().optional(),
  /** The first output that diverged. */
  since: string().optional(),
  /** Measured noise, and not the tolerance, let this check pass. */
  decidedByNoise: boolean().optional()
});
var parameterChangeSchema = object({
  name: string(),
  gold: string().optional(),
  value: string().optional()
});
function weakeningCheck(message) {
  return { name: "change to the test", passed: false, basis: "declaration", message };
}
var ERROR_KINDS = ["overall", "local", "median", "relative", "faint", "sign"];
var accuracySchema = object({ quantity: string(), gold: number(), new: number() });
var driftSchema = object({ quantity: string(), gold: number(), new: number() });

// src/system/group-by.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

// src/compare/checks/difference.ts
var { abs } = Math;
var { isFinite } = Number;
function measure(name, reach, difference, scale) {
  return { name, reach, error: difference === 0 ? 0 : finite(abs(difference) / scale) };
}
var PairTally = class {
  constructor(threshold) {
    this.threshold = threshold;
  }
  threshold;
  count = 0;
  /** How many differ by more than the threshold. */
  beyond = 0;
  weight = 0;
  /** Sums of |difference| and of |gold|, with weights and without. */
  weighted = 0;
  plain = 0;
  plainGold = 0;
  largest = 0;
  worst;
  /** Pairs that are not finite are left to other checks. */
  add(gold, value, weight, place, at) {
    if (!isFinite(gold) || !isFinite(value)) return;
    const difference = abs(value - gold);
    this.count++;
    this.weight += weight;
    this.plainGold += abs(gold);
    if (difference === 0) return;
    this.weighted += weight * difference;
    this.plain += difference;
    if (difference > this.threshold) this.beyond++;
    if (difference > this.largest) {
      this.largest = difference;
      this.worst = { place, at, gold, value };
    }
  }
};

// src/compare/checks/scale.ts
var VELOCITY = /^[xyz]-velocity$/;
var SPECIFIC_ENERGY = /^(Total|Gas)_?Energy$/;
var MAGNETIC = /^B[xyz]F?$/;
var ELECTRIC = /^(E[xyz]|AvgElec[012])$/;
var RESIDUAL = /^(DivB|B_Div|Phi|Phip)$/;
var COMPONENT = /_[xyz]$|(?<=^|_)[xyz]-|(?<=(Accel|Acceleration|Field|Vorticity|Pressure)_?)[0-3]$/;
var MOST_BORROWED = 4;
function noiseShare(bytes) {
  return (bytes <= 4 ? 2 ** -23 : Number.EPSILON) ** (2 / 3);
}
var POSITION = { cells: 4, share: 0.2 };
function positionSpan(name, { left, right, cells }) {
  const axis = ["x", "y", "z"].findIndex((one) => ownName(name) === `particle_position_${one}`);
  return axis >= 0 && axis < left.length ? { width: right[axis] - left[axis], cells: cells[axis] } : void 0;
}
function scaleOf(gold, output, run) {
  const natural = naturalSize(gold.name, output, largest);
  const share = noiseShare(Math.min(gold.bytes, run.bytes));
  if (largest(gold) <= share * natural) {
    const size = Math.sqrt(share) * natural || largest(run) || 1;
    return { overall: size, local: size };
  }
  const shared = naturalSize(gold.name, output, (field) => field.meanMagnitude);
  const overall = Math.min(
    Math.max(shared, gold.meanMagnitude),
    MOST_BORROWED * gold.meanMagnitude
  );
  const span = positionSpan(gold.name, output.domain);
  const step = span ? span.width * Math.min(POSITION.cells / span.cells, POSITION.share) : Infinity;
  return {
    overall: RESIDUAL.test(gold.name) ? Infinity : overall || largest(gold),
    local: Math.min(largest(gold), step)
  };
}
function largest({ min: min2, max: max2 }) {
  return Math.max(-min2, max2);
}
function naturalSize(name, output, sizeOf) {
  const among = (belongs) => Math.max(0, ...output.fields.filter((field) => belongs(field.name)).map(sizeOf));
  const of = (pattern) => among((other) => pattern.test(other));
  const speed = () => Math.max(of(VELOCITY), Math.sqrt(of(SPECIFIC_ENERGY)));
  const { left, right, cells } = output.domain;
  const cellWidth = (right[0] - left[0]) / cells[0];
  if (VELOCITY.test(name)) return speed();
  if (/^Velocity_(Div|Vorticity)/.test(name)) return speed() / cellWidth;
  if (MAGNETIC.test(name)) return of(MAGNETIC);
  if (/^(DivB$|B_Div$|B_Vorticity)/.test(name)) return of(MAGNETIC) / cellWidth;
  if (RESIDUAL.test(name)) return of(MAGNETIC) * speed();
  if (ELECTRIC.test(name)) return Math.max(of(ELECTRIC), of(MAGNETIC) * cellWidth);
  const vectorOf = (field) => prefixOf(field) + ownName(field).replace(COMPONENT, "*");
  return among((other) => vectorOf(other) === vectorOf(name));
}

// src/compare/checks/medians.ts
var { abs: abs2, floor, log2, log10, max, min } = Math;
var { isFinite: isFinite2 } = Number;
var ENOUGH = { cells: 4, share: 0.01 };
var [LEAST_EXPONENT, OCTAVES, BINS_AN_OCTAVE] = [-60, 80, 8];
var BINS = 1 + OCTAVES * BINS_AN_OCTAVE;
function factorApart(gold, value) {
  return value > 0 ? abs2(value - gold) / min(value, gold) : 1;
}
var Histogram = class {
  count = 0;
  volume = 0;
  counts = new Float64Array(BINS);
  sums = new Float64Array(BINS);
  add(error, bin, volume) {
    this.count++;
    this.volume += volume;
    this.counts[bin]++;
    this.sums[bin] += error;
  }
  median() {
    let below = 0;
    const bin = this.counts.findIndex((count) => (below += count) >= this.count / 2);
    return this.count > 0 ? this.sums[bin] / this.counts[bin] : 0;
  }
};
function binOf(error) {
  if (error === 0) return 0;
  return max(1, min(BINS - 1, floor((log2(error) - LEAST_EXPONENT) * BINS_AN_OCTAVE)));
}
var MedianErrors = class {
  constructor(field, scale, isPositiveField = isPositive(field)) {
    this.field = field;
    this.scale = scale;
    this.isPositiveField = isPositiveField;
  }
  field;
  scale;
  isPositiveField;
  scaled = new Histogram();
  relative = new Histogram();
  decades = /* @__PURE__ */ new Map();
  turnedNegative = 0;
  add(gold, value, volume) {
    if (!isFinite2(gold) || !isFinite2(value)) return;
    if (gold >= 0 && value < 0) this.turnedNegative++;
    if (gold === 0) return;
    const scaled = abs2(value - gold) / max(abs2(gold), this.scale);
    this.scaled.add(scaled, binOf(scaled), volume);
    if (!this.isPositiveField || gold < 0) return;
    const error = factorApart(gold, value);
    const [bin, exponent] = [binOf(error), floor(log10(gold))];
    let decade = this.decades.get(exponent);
    if (!decade) this.decades.set(exponent, decade = new Histogram());
    decade.add(error, bin, volume);
    this.relative.add(error, bin, volume);
  }
  measures() {
    const { scaled, relative, turnedNegative } = this;
    const decades = [...this.decades].filter(
      ([, { count, volume }]) => count >= ENOUGH.cells && max(count / relative.count, volume / relative.volume) >= ENOUGH.share
    );
    const turned = `${turnedNegative === 1 ? "1 cell has" : `${turnedNegative} cells have`} turned negative`;
    return [
      measure("median error", "median", scaled.median(), 1),
      measure("median cell, against its own value", "relative", relative.median(), 1),
      ...decades.map(([exponent, decade]) => {
        const name = `median of the cells from 1e${exponent} to 1e${exponent + 1}, against their own values`;
        return measure(name, "faint", decade.median(), 1);
      }),
      ...mustBePositive(this.field) && turnedNegative > 0 ? [measure(turned, "sign", 1, 1)] : []
    ];
  }
};

// src/compare/checks/signatures.ts
var STANDS_OUT = 5;
var median = (values) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)] ?? 0;
function compareSignatures(gold, run, scale) {
  const turnsNegative = mustBePositive(gold) && gold.min >= 0 && run.min < 0;
  const sign = measure(`negative values, down to ${run.min}`, "sign", Number(turnsNegative), 1);
  const [before, after] = [gold.signature, run.signature];
  if (!before || !after) return [sign];
  const moved = before.groups.reduce(
    (sum, part, at) => sum + Math.abs(after.groups[at] - part),
    0
  );
  const measures = [sign, measure("spatial signature", "overall", moved, scale.overall)];
  if (!isPositive(gold) || !before.logarithms) return measures;
  const blocks = before.logarithms.flatMap((old, block) => {
    const now = after.logarithms?.[block] ?? null;
    return old === null || now === null ? [] : Math.expm1(Math.abs(now - old));
  });
  const least = factorApart(before.leastPositive, after.leastPositive ?? 0);
  return [
    ...measures,
    measure("geometric mean of the median block", "relative", median(blocks), 1),
    measure("geometric mean of the worst block", "faint", Math.max(0, ...blocks), 1),
    measure("least positive value", "faint", least, 1)
  ];
}
function strayParticle(gold, run, { count, period, scale }) {
  const [before, after] = [gold.signature, run.signature];
  if (!before || !after) return [];
  const moves = before.groups.map((part, at) => {
    const moved = Math.abs(after.groups[at] - part) * count * gold.width;
    const turns = period ? Math.floor(moved / period + 0.1) : 0;
    return Math.abs(moved - turns * (period ?? 0));
  });
  const stray = Math.max(0, Math.max(...moves) - STANDS_OUT * median(moves));
  return [measure("a stray particle", "local", stray, scale.local)];
}

// src/compare/checks/statistics.ts
function fieldOf(output, name) {
  return output.fields.find((field) => field.name === name);
}
function compareAllStatistics(pairs) {
  const fields = pairs.flatMap((pair) => [...pair.gold.fields, ...pair.run.fields]);
  const names = new Set(fields.map(({ name }) => name));
  return [...names].sort().map((name) => compareStatistics(name, pairs));
}
function compareStatistics(name, pairs) {
  const measures = [];
  let firstDiffering;
  let singlePrecision = false;
  let remark;
  for (const pair of pairs) {
    const [gold, run] = [fieldOf(pair.gold, name), fieldOf(pair.run, name)];
    const { output } = pair;
    const mismatch = mismatchOf(gold, run, pair.run.name);
    if (mismatch) {
      firstDiffering ??= output;
      return { name, field: name, differs: true, measures, firstDiffering, mismatch };
    }
    if (!gold || !run || areIdentical(pair, gold, run)) continue;
    if (dependsOnGrids(gold) && !haveSameGrids(pair)) {
      remark = "It depends on the layout of grids, and was left out where that differs.";
      continue;
    }
    firstDiffering ??= output;
    singlePrecision ||= !gold.integer && Math.min(gold.bytes, run.bytes) <= 4;
    measures.push(...measuresOf(pair, gold, run).map((found) => ({ ...found, output })));
  }
  const differs = firstDiffering !== void 0;
  return { name, field: name, differs, measures, firstDiffering, singlePrecision, remark };
}
function areIdentical(pair, gold, run) {
  const ids = idFieldOf(gold.name);
  const sameCount = gold.name !== ids || pair.gold.particles[ids] === pair.run.particles[ids];
  return sameCount && gold.digest === run.digest && gold.min === run.min && gold.max === run.max;
}
function dependsOnGrids({ name, kind }) {
  return kind === "restart" || /^(AvgElec[012]|level)$/.test(ownName(name));
}
function haveSameGrids({ gold, run }) {
  return gold.mesh.digest === run.mesh.digest && gold.mesh.grids === run.mesh.grids;
}
function mismatchOf(gold, run, output) {
  if (!gold) return run && `The field has appeared: ${output} has it, and gold does not.`;
  if (!run) return `The field has disappeared: gold has it, and ${output} does not.`;
  if (layoutOf(gold) !== layoutOf(run)) return `The field has another shape in ${output}.`;
  if (gold.integer !== run.integer)
    return `The field holds ${run.integer ? "whole" : "real"} numbers in ${output}, and gold's does not.`;
  if (gold.nonFinite === run.nonFinite) return void 0;
  return `${output} has ${run.nonFinite} values that are not finite; gold has ${gold.nonFinite}.`;
}
function measuresOf(pair, gold, run) {
  if (gold.name === idFieldOf(gold.name)) {
    const [before, after] = [pair.gold.particles[gold.name], pair.run.particles[gold.name]];
    return [
      measure("number of particles", "overall", after - before, Math.max(before, after)),
      measure("set of particle ids", "local", 1, 1)
    ];
  }
  const scale = scaleOf(gold, pair.gold, run);
  const { overall, local } = scale;
  const ids = idFieldOf(gold.name);
  const hasSameParticles = gold.kind === "particle" && !gold.integer && fieldOf(pair.gold, ids)?.digest === fieldOf(pair.run, ids)?.digest;
  const period = positionSpan(gold.name, pair.gold.domain)?.width;
  return [
    measure("minimum", "local", run.min - gold.min, local),
    measure("maximum", "local", run.max - gold.max, local),
    measure("mean", "overall", run.volumeMean - gold.volumeMean, overall),
    measure("mean magnitude", "overall", run.meanMagnitude - gold.meanMagnitude, overall),
    ...gold.moments.map((moment, axis) => {
      const name = gold.kind === "particle" ? "moment over ids" : `moment along ${"xyz"[axis]}`;
      return measure(name, "overall", run.moments[axis] - moment, overall);
    }),
    ...compareSignatures(gold, run, scale),
    ...hasSameParticles ? strayParticle(gold, run, { count: pair.gold.particles[ids], period, scale }) : []
  ];
}

// src/store/origin.ts
var partsSchema = record(string(), string());
var buildOriginSchema = object({
  revision: string(),
  /** Digest of the source and build files. */
  source: string(),
  /** The build settings that were asked for. */
  settings: partsSchema,
  /** Compilers, MPI, linked libraries and the processor. */
  toolchain: partsSchema
});
var sourceOfExecutable = (digest) => `executable ${digest}`;
function hasKnownSource({ source }) {
  return !source.startsWith(sourceOfExecutable(""));
}
var originSchema = buildOriginSchema.extend({
  /** Digest of the files that the simulation is given. */
  inputs: string(),
  ranks: number()
});
function changedParts(before, after) {
  return Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]).map((name) => `${name}: ${before[name] ?? "(none)"} \u2192 ${after[name] ?? "(none)"}`);
}
var short = (hash) => hash.slice(0, 12);

export {
  SETTINGS_NAME,
  REPORT_FILES,
  CHANGES_FOLDER,
  BISECTION_PREFIX,
  LATEST_LINK,
  strictnessSchema,
  STRICTNESS,
  PORTABLE,
  ROUND_OFF,
  checkSchema,
  parameterChangeSchema,
  weakeningCheck,
  ERROR_KINDS,
  accuracySchema,
  driftSchema,
  groupBy,
  measure,
  PairTally,
  scaleOf,
  MedianErrors,
  fieldOf,
  compareAllStatistics,
  compareStatistics,
  areIdentical,
  dependsOnGrids,
  haveSameGrids,
  TABLE_QUANTITIES,
  EMPTY_PLAN,
  partsSchema,
  buildOriginSchema,
  sourceOfExecutable,
  hasKnownSource,
  originSchema,
  changedParts,
  short
};
