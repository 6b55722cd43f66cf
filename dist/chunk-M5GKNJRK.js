import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  finite,
  idFieldOf,
  layoutOf,
  ownName,
  prefixOf
} from "./chunk-QTDPOI3G.js";

// src/checks/parameters.ts
var STATE = /^(Initial(CycleNumber|Time|CPUTime)|(Time|Cycle|Subcycle)Last\w+|SubcycleNumber|MovieTimestepCounter|\w+DumpNumber|CurrentTimeIdentifier|MetaData\w+UUID|CosmologyCurrentRedshift|(Global|Local)Dir)$/;
var isState = (name) => STATE.test(name);
function parameterChanges(gold, run) {
  const spaced = (value) => value?.replace(/\s+/g, " ");
  return [.../* @__PURE__ */ new Set([...gold.parameters.keys(), ...run.parameters.keys()])].filter((name) => !isState(name)).map((name) => ({
    name,
    gold: spaced(gold.parameters.get(name)),
    value: spaced(run.parameters.get(name))
  })).filter((change) => change.gold !== change.value);
}

// src/checks/difference.ts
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

// src/checks/scale.ts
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
  return {
    overall: RESIDUAL.test(gold.name) ? Infinity : overall || largest(gold),
    local: largest(gold)
  };
}
function largest({ min, max }) {
  return Math.max(-min, max);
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

// src/checks/statistics.ts
function fieldOf(output, name) {
  return output.fields.find((field) => field.name === name);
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
  const { overall, local } = scaleOf(gold, pair.gold, run);
  return [
    measure("minimum", "local", run.min - gold.min, local),
    measure("maximum", "local", run.max - gold.max, local),
    measure("mean", "overall", run.volumeMean - gold.volumeMean, overall),
    measure("mean magnitude", "overall", run.meanMagnitude - gold.meanMagnitude, overall),
    ...gold.moments.map((moment, axis) => {
      const name = gold.kind === "particle" ? "moment over ids" : `moment along ${"xyz"[axis]}`;
      return measure(name, "overall", run.moments[axis] - moment, overall);
    })
  ];
}

export {
  isState,
  parameterChanges,
  measure,
  PairTally,
  scaleOf,
  fieldOf,
  compareStatistics,
  areIdentical,
  dependsOnGrids,
  haveSameGrids
};
