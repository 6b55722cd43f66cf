import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  summarize
} from "./chunk-6EZLL2R4.js";
import {
  parseColumns
} from "./chunk-P7L62ND6.js";
import {
  quantity
} from "./chunk-XRV4OMKU.js";
import {
  Output,
  addToImage,
  leafTerms,
  otherAxes
} from "./chunk-MCOT5QW5.js";
import {
  TOPICS
} from "./chunk-4JXMFGH5.js";
import {
  Parameters,
  readOutputText,
  unreadable
} from "./chunk-ELHIO44Z.js";
import {
  ERROR_KINDS,
  MedianErrors,
  PairTally,
  ROUND_OFF,
  STRICTNESS,
  TABLE_QUANTITIES,
  areIdentical,
  compareAllStatistics,
  compareStatistics,
  dependsOnGrids,
  fieldOf,
  haveSameGrids,
  measure,
  scaleOf
} from "./chunk-LLZ65BVQ.js";
import {
  mustBePositive
} from "./chunk-I2XKTHP6.js";
import {
  AXES,
  cellAt,
  cellValues,
  crop,
  endOf,
  finite,
  forEachRow,
  idFieldOf,
  indexIn,
  intersection,
  isOnMesh,
  isParticleMass,
  layoutOf,
  ownName,
  particleColumn,
  perCell,
  prefixOf,
  product
} from "./chunk-EHKDHENF.js";

// src/compare/checks/apply-limits.ts
var UNSIZED = "The bits differ, but only in cells under finer grids, in the sign of a zero, or by too little to change the statistics.";
function applyLimits(difference, limits, outputs) {
  const { name, field, measures, mismatch, remark, firstDiffering } = difference;
  const base = { name, field, basis: "gold" };
  const nameOf = (output) => outputs[output ?? -1];
  if (mismatch) {
    const since = nameOf(firstDiffering);
    return { ...base, passed: false, size: "different", message: mismatch, since };
  }
  if (!difference.differs) {
    return { ...base, passed: true, ...remark ? { message: remark } : { size: "identical" } };
  }
  const beyond = measures.filter(({ error, reach }) => !(error <= limits.allowed[reach]));
  const passed = !limits.bitwise && beyond.length === 0;
  const shown = passed ? greatest(measures, ({ error, reach }) => error && error / limits.allowed[reach]) : greatest(beyond, ({ error }) => error);
  const isEarlier = ({ output }) => (output ?? Infinity) < outputs.length - 1;
  const roundOff = difference.singlePrecision ? ROUND_OFF.single : ROUND_OFF.double;
  const sentences = [
    remark,
    !shown && UNSIZED,
    beyond.some(({ reach }) => reach === "sign") && "It is negative where gold is not.",
    limits.reason && `It has its own tolerance: ${limits.reason}`
  ];
  const check = {
    ...base,
    passed,
    error: shown?.error ?? 0,
    limit: finite(limits.allowed[shown?.reach ?? "overall"]),
    measure: shown && (isEarlier(shown) ? `${shown.name} in ${nameOf(shown.output)}` : shown.name),
    output: nameOf(shown?.output),
    size: measures.every(({ error }) => error <= roundOff) ? "round-off sized" : "different",
    message: sentences.filter(Boolean).join(" ") || void 0
  };
  if (passed) {
    const byNoise = measures.some(({ error, reach }) => error > limits.tolerated[reach]);
    return byNoise ? { ...check, decidedByNoise: true } : check;
  }
  const first = greatest(beyond, ({ output }) => -(output ?? Infinity))?.output;
  return {
    ...check,
    // Only the last output has cells to point at, and it may have come back within the limits.
    ...!beyond.every(isEarlier) && { worst: difference.worst, affected: difference.affected },
    since: nameOf(limits.bitwise ? firstDiffering : first)
  };
}
function greatest(measures, sizeOf) {
  return measures.reduce(
    (best, next) => !best || sizeOf(next) > sizeOf(best) ? next : best,
    void 0
  );
}

// src/compare/checks/cells.ts
function compareCells(gold, run, subjects) {
  const tallies = subjects.map(({ threshold }) => new PairTally(threshold));
  const medians = subjects.map(({ field, scale }) => new MedianErrors(field, scale.overall));
  for (const patch of subjects.length > 0 ? run.mesh.patches : []) {
    const { level } = patch;
    const [finer, goldFiner] = [run.mesh.covered(level, patch), gold.mesh.covered(level, patch)];
    const volume = run.mesh.cellShare(level);
    const others = gold.mesh.touching(level, patch);
    subjects.forEach(({ field }, index) => {
      const [tally, median] = [tallies[index], medians[index]];
      const sides = perCell(run.onPatch(patch, field), patch, field);
      for (const other of others) {
        const shared = intersection(patch, other);
        perCell(gold.onPatch(other, field), other, field).forEach((goldValues, side) => {
          const values2 = sides[side];
          forEachRow(shared, (y, z) => {
            const from = indexIn(patch, shared.start[0], y, z);
            const shift = indexIn(other, shared.start[0], y, z) - from;
            for (let at = from; at < from + shared.size[0]; at++) {
              if (finer[at] && goldFiner[at]) continue;
              tally.add(goldValues[at + shift], values2[at], volume, patch, at);
              median.add(goldValues[at + shift], values2[at], volume);
            }
          });
        });
      }
    });
  }
  return new Map(
    subjects.map(({ field, scale }, index) => {
      const detail = detailOf(tallies[index], scale, run);
      const measures = [...detail.measures, ...medians[index].measures()];
      return [field.name, { ...detail, measures }];
    })
  );
}
function detailOf(tally, scale, { mesh }) {
  if (!tally.worst) return { measures: [] };
  const { place, at, gold, value: value2 } = tally.worst;
  const perCellScale = Math.max(scale.overall, tally.plainGold / tally.count);
  return {
    measures: [
      measure("mean error", "overall", tally.weighted / tally.weight, scale.overall),
      measure("mean error per cell", "overall", tally.plain / tally.count, perCellScale),
      measure("worst cell", "local", tally.largest, scale.local)
    ],
    worst: {
      position: mesh.centre(place.level, cellAt(place, at)),
      level: place.level,
      gold,
      value: value2
    },
    affected: tally.beyond / tally.count
  };
}

// src/compare/checks/limits.ts
var NOISE_MULTIPLE = 20;
var LOCAL_MULTIPLE = 250;
var LOCAL_CEILING = 0.25;
var RELATIVE_MULTIPLE = 10;
var perErrorKind = (valueOf) => Object.fromEntries(ERROR_KINDS.map((reach) => [reach, valueOf(reach)]));
function noiseOf(measured) {
  const {
    overall,
    local,
    median = overall,
    relative = overall,
    faint = local,
    sign: sign3 = 0
  } = measured;
  return { overall, local, median, relative, faint, sign: sign3 };
}
function limitsFor(name, { strictness, tolerances, noise }) {
  const own = tolerances.find(({ field }) => field === name);
  if (strictness.bitwise && (own?.bitwise ?? true)) {
    const none = perErrorKind(() => 0);
    return { bitwise: true, tolerated: none, allowed: none };
  }
  const overall = own?.tolerance ?? 1 / 10 ** strictness.tolerance;
  const local = Math.max(overall, Math.min(LOCAL_CEILING, LOCAL_MULTIPLE * overall));
  const relative = Math.min(local, RELATIVE_MULTIPLE * overall);
  const tolerated = { overall, local, median: overall, relative, faint: local, sign: 0 };
  const measured = noise?.[name] && noiseOf(noise[name]);
  return {
    bitwise: false,
    tolerated,
    allowed: perErrorKind(
      (reach) => Math.max(tolerated[reach], NOISE_MULTIPLE * (measured?.[reach] ?? 0))
    ),
    reason: own?.reason
  };
}

// src/compare/checks/mesh.ts
function domainChange({ gold, run }) {
  const refined = gold.mesh.levelCells.length > 1 && run.mesh.levelCells.length > 1;
  const describe = ({ domain: { rank, cells, left, right, refineBy } }) => `${cells.slice(0, rank).join(" \xD7 ")} cells from (${left.join(", ")}) to (${right.join(", ")})` + (refined ? `, refined by ${refineBy}` : "");
  if (describe(gold) === describe(run)) return void 0;
  return `The root grid has ${describe(run)}; gold's has ${describe(gold)}.`;
}
function checkMesh(pairs, last, bitwise) {
  const base = { name: "mesh", basis: "gold" };
  const moved = pairs.find(domainChange);
  if (moved) {
    const message = domainChange(moved);
    return { ...base, passed: false, size: "different", message, since: moved.run.name };
  }
  const changed = pairs.filter(({ gold, run }) => gold.mesh.digest !== run.mesh.digest);
  const shown = changed.at(-1);
  if (!shown) return { ...base, passed: true, size: "identical" };
  const describe = ({ mesh }) => `${mesh.leafCells} leaf cells down to level ${mesh.levelCells.length - 1}`;
  const error = changed.reduce(
    (share, pair) => Math.max(share, leastShareMoved(pair)),
    last ? shareMoved(last.gold, last.run) : 0
  );
  return {
    ...base,
    passed: !bitwise,
    size: "different",
    since: changed[0].run.name,
    message: `Other cells are refined: ${shown.run.name} has ${describe(shown.run)}, and gold has ${describe(shown.gold)}.`,
    ...bitwise && error > 0 && { error, limit: 0, measure: "fraction of the domain" }
  };
}
function shareMoved(gold, run) {
  const deeper = gold.levelCells.length > run.levelCells.length ? gold : run;
  const oneSided = deeper.levelCells.map(
    (_, level) => (gold.levelCells[level] ?? 0) + (run.levelCells[level] ?? 0)
  );
  for (const patch of run.patches) {
    for (const other of gold.touching(patch.level, patch)) {
      oneSided[patch.level] -= 2 * product(intersection(patch, other).size);
    }
  }
  return Math.max(...oneSided.map((cells, level) => cells * deeper.cellShare(level)));
}
function leastShareMoved({ gold, run }) {
  const shares = ({ mesh, domain }) => mesh.levelCells.map(
    (cells, level) => cells / product(domain.cells) / domain.refineBy ** (domain.rank * level)
  );
  const [before, after] = [shares(gold), shares(run)];
  const deeper = before.length > after.length ? before : after;
  return Math.max(
    ...deeper.map((_, level) => Math.abs((after[level] ?? 0) - (before[level] ?? 0)))
  );
}

// src/system/ascending-order.ts
var DIGITS = 2 ** 12;
function ascendingOrder(numbers) {
  let [least, most] = [Infinity, -Infinity];
  for (const number3 of numbers) {
    least = Math.min(least, number3);
    most = Math.max(most, number3);
  }
  let order = new Uint32Array(numbers.length).map((_, at) => at);
  if (!(most - least <= Number.MAX_SAFE_INTEGER))
    return order.sort((a, b) => numbers[a] - numbers[b]);
  let spare = new Uint32Array(numbers.length);
  const digits = new Uint16Array(numbers.length);
  for (let unit2 = 1; unit2 <= most - least; unit2 *= DIGITS) {
    const starts = new Uint32Array(DIGITS + 1);
    for (let at = 0; at < numbers.length; at++) {
      digits[at] = Math.floor((numbers[at] - least) / unit2) & DIGITS - 1;
      starts[digits[at] + 1]++;
    }
    for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (const place of order) spare[starts[digits[place]]++] = place;
    [order, spare] = [spare, order];
  }
  return order;
}

// src/compare/checks/particles.ts
var POSITIONS = ["particle_position_x", "particle_position_y", "particle_position_z"];
function compareParticles(gold, run, subjects) {
  const matchings = /* @__PURE__ */ new Map();
  return new Map(
    subjects.map((subject) => {
      const { name } = subject.field;
      const ids = idFieldOf(name);
      if (!matchings.has(ids)) matchings.set(ids, match(gold, run, ids));
      const matching = matchings.get(ids);
      return [
        name,
        name === ids ? compareIds(matching) : compareField(gold, run, subject, matching)
      ];
    })
  );
}
function column(snapshot, name) {
  const field = snapshot.fields.get(name);
  return field ? particleColumn(snapshot, field) : new Float64Array();
}
function match(gold, run, idField) {
  const [a, b] = [byId(gold, idField), byId(run, idField)];
  let [i, j, pairs] = [0, 0, 0];
  while (i < a.order.length && j < b.order.length) {
    const apart = a.ids[a.order[i]] - b.ids[b.order[j]];
    if (apart === 0) {
      a.order[pairs] = a.order[i++];
      b.order[pairs++] = b.order[j++];
    } else if (apart < 0) i++;
    else j++;
  }
  const unmatched2 = a.ids.length + b.ids.length - 2 * pairs;
  return { gold: a.order.subarray(0, pairs), run: b.order.subarray(0, pairs), unmatched: unmatched2 };
}
function byId(snapshot, idField) {
  const ids = column(snapshot, idField);
  let positions;
  const byPosition = (a, b) => {
    positions ??= POSITIONS.map((name) => column(snapshot, prefixOf(idField) + name));
    return positions.map((along) => along[a] - along[b]).find(Boolean) ?? 0;
  };
  const order = ascendingOrder(ids);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && ids[order[end]] === ids[order[start]]) end++;
    if (end - start > 1) order.subarray(start, end).sort(byPosition);
  }
  return { ids, order };
}
function compareIds({ gold, unmatched: unmatched2 }) {
  const all = gold.length + unmatched2;
  return {
    measures: [
      measure("fraction of particles that only one run has", "overall", unmatched2, all)
    ].concat(measure("a particle that only one run has", "local", Math.min(unmatched2, 1), 1)),
    affected: unmatched2 / all
  };
}
function compareField(gold, run, { field, scale, threshold }, matching) {
  const [expected, found] = [column(gold, field.name), column(run, field.name)];
  const { left, right } = run.mesh.domain;
  const axis = POSITIONS.indexOf(ownName(field.name));
  const [low, high] = [left[axis] ?? NaN, right[axis] ?? NaN];
  const tally = new PairTally(field.integer ? 0 : threshold);
  let worstOwn = 0;
  for (let pair = 0; pair < matching.run.length; pair++) {
    const particle = matching.run[pair];
    for (let part = 0; part < field.width; part++) {
      const goldValue = expected[matching.gold[pair] * field.width + part];
      let value2 = found[particle * field.width + part];
      if (value2 >= low && value2 <= high && Math.abs(value2 - goldValue) > 0.9 * (high - low)) {
        value2 -= Math.sign(value2 - goldValue) * (high - low);
      }
      tally.add(goldValue, value2, 1, particle, part);
      if (goldValue !== 0) worstOwn = Math.max(worstOwn, Math.abs(value2 / goldValue - 1) || 0);
    }
  }
  if (!tally.worst) return { measures: [] };
  const { place, at } = tally.worst;
  const measures = field.integer ? [
    measure("share of particles", "overall", tally.beyond, tally.count),
    measure("worst particle", "local", 1, 1)
  ] : [
    measure("mean error", "overall", tally.plain / tally.count, scale.overall),
    measure("worst particle", "local", tally.largest, scale.local),
    // Masses differ by design between levels, so each is also its own scale.
    measure("worst particle", "local", isParticleMass(field.name) ? worstOwn : 0, 1)
  ];
  const of = (name) => finite(column(run, name)[place] ?? 0);
  const worst = {
    position: left.map((_, along) => of(prefixOf(field.name) + POSITIONS[along])),
    particle: String(of(idFieldOf(field.name))),
    gold: tally.worst.gold,
    value: found[place * field.width + at]
  };
  return { measures, worst, affected: tally.beyond / tally.count };
}

// src/compare/checks/projections.ts
var { abs } = Math;
var { isFinite: isFinite2 } = Number;
var DENSITY = "Density";
function compareProjections(gold, run, subjects) {
  const names = subjects.map(({ field }) => field.name);
  if (names.length === 0) return /* @__PURE__ */ new Map();
  const weigh = gold.fields.has(DENSITY) && run.fields.has(DENSITY);
  const [expected, found] = [imagesOf(gold, names, weigh), imagesOf(run, names, weigh)];
  return new Map(
    subjects.map(({ field, scale }, index) => {
      const along = (kind, label) => expected[index][kind].map((goldImage, axis) => {
        const image = found[index][kind][axis];
        let [difference, size] = [0, 0];
        goldImage.forEach((goldPixel, at) => {
          const apart = abs(image[at] - goldPixel);
          if (!isFinite2(apart)) return;
          difference += apart / image.length;
          size += abs(goldPixel) / image.length;
        });
        const name = `${label} along ${"xyz"[axis]}`;
        return measure(name, "overall", difference, Math.max(size, scale.overall));
      });
      const weighted = along("weighted", "density-weighted projection");
      return [field.name, [...along("plain", "projection"), ...weighted]];
    })
  );
}
function imagesOf(snapshot, names, weigh) {
  const { mesh } = snapshot;
  const { cells, rank } = mesh.domain;
  const axes = AXES.slice(0, rank);
  const blank = () => axes.map((axis) => new Float64Array(product(cells) / cells[axis]));
  const pixelAlong = (axis) => {
    const [u, v] = otherAxes(axis);
    return (...cell) => cell[u] + cells[u] * cell[v];
  };
  const pixels = axes.map(pixelAlong);
  const sums = names.map(() => ({ plain: blank(), weighted: weigh ? blank() : [] }));
  const mass = blank();
  for (const patch of mesh.patches) {
    const covered = mesh.covered(patch.level, patch);
    const span = mesh.refinement(patch.level);
    const add = (images, values2, weights) => {
      const terms = leafTerms(covered, 1 / product(span), values2, weights);
      images.forEach((image, axis) => addToImage(image, pixels[axis], patch, span, terms));
    };
    const density = weigh ? cellValues(snapshot, patch, DENSITY) : void 0;
    if (density) add(mass, density);
    names.forEach((name, index) => {
      const values2 = density && name === DENSITY ? density : cellValues(snapshot, patch, name);
      add(sums[index].plain, values2);
      if (density) add(sums[index].weighted, values2, density);
    });
  }
  return sums.map(({ plain, weighted }) => ({
    plain: plain.map((image, axis) => image.map((sum) => sum / cells[axis])),
    weighted: weighted.map((image, axis) => image.map((sum, at) => sum / mass[axis][at]))
  }));
}

// src/compare/checks/fields.ts
function compareFields(gold, run, pairs, rules) {
  const differences = compareAllStatistics(pairs);
  const last = pairs.at(-1);
  const subjects = domainChange(last) ? [] : differences.flatMap((difference) => subjectOf(difference, last, rules) ?? []);
  const where = (test) => subjects.filter(({ field }) => test(field));
  const [inCells, ofParticles] = [
    where(({ kind }) => kind === "cell"),
    where(({ kind }) => kind === "particle")
  ];
  const details = new Map([
    ...compareCells(gold.last, run.last, where(isOnMesh)),
    ...compareParticles(gold.last, run.last, ofParticles)
  ]);
  const projections = compareProjections(gold.last, run.last, inCells);
  const { output } = last;
  return differences.map((difference) => {
    const detail = details.get(difference.name);
    if (!detail) return difference;
    const matched = ofParticles.some(({ field }) => field.name === difference.name);
    const isOutdone = ({ reach }) => reach !== "sign" && (matched || reach === "relative");
    const statistics = difference.measures.filter(
      (found) => found.output !== output || !isOutdone(found)
    );
    const added = [...detail.measures, ...projections.get(difference.name) ?? []];
    const measures = [...added.map((found) => ({ ...found, output })), ...statistics];
    return { ...difference, ...detail, measures };
  });
}
function subjectOf(difference, last, rules) {
  const [gold, run] = [fieldOf(last.gold, difference.name), fieldOf(last.run, difference.name)];
  if (!gold || !run || difference.mismatch || areIdentical(last, gold, run)) return void 0;
  if (dependsOnGrids(gold) && !haveSameGrids(last)) return void 0;
  const scale = scaleOf(gold, last.gold, run);
  const { allowed } = limitsFor(difference.name, rules);
  const threshold = Math.min(allowed.overall * scale.overall, allowed.local * scale.local) || 0;
  return { field: { ...run, min: gold.min }, scale, threshold };
}

// src/compare/checks/meaning.ts
var DIMENSIONLESS = /Redshift|Omega/;
function compareMeaning(pairs) {
  return TOPICS.filter(
    (topic) => pairs.some(({ gold }) => Object.keys(gold.meaning?.[topic] ?? {}).length > 0)
  ).map((topic) => compareTopic(topic, pairs));
}
function compareTopic(name, pairs) {
  const measures = [];
  let firstDiffering;
  for (const { gold, run, output } of pairs) {
    const found = run.meaning?.[name] ?? {};
    for (const [fact, expected] of Object.entries(gold.meaning?.[name] ?? {})) {
      const value2 = found[fact];
      if (value2 === expected || expected === "no" && value2 === "yes") continue;
      firstDiffering ??= output;
      if (typeof value2 !== "number" || typeof expected !== "number") {
        const mismatch = value2 === void 0 ? `${fact} is missing from ${run.name}, and gold has it.` : `${fact} is "${value2}" in ${run.name}, and "${expected}" in gold.`;
        return { name, differs: true, measures, firstDiffering, mismatch };
      }
      const scale = name === "hierarchy" || DIMENSIONLESS.test(fact) ? Math.max(1, Math.abs(expected)) : Math.abs(expected || value2);
      const title = `${fact} is ${value2}, gold ${expected}`;
      measures.push({ ...measure(title, "overall", value2 - expected, scale), output });
    }
  }
  return { name, differs: firstDiffering !== void 0, measures, firstDiffering };
}

// src/compare/checks/noise.ts
var TOO_WIDE = { overall: 0.1, local: 1 };
function poolNoise(differences, before = {}) {
  const noise = { ...before };
  for (const { name, measures, mismatch } of differences) {
    const pooled = perErrorKind(
      (reach) => measures.filter((found) => found.reach === reach).reduce((most, { error }) => Math.max(most, error), before[name]?.[reach] ?? 0)
    );
    if (!mismatch && Object.values(pooled).some(Boolean)) noise[name] = pooled;
  }
  return noise;
}
function noiseNotes(noise, checks) {
  const named2 = (isSo) => Object.keys(noise).filter(
    (name) => isSo(perErrorKind((reach) => NOISE_MULTIPLE * noiseOf(noise[name])[reach]))
  );
  const isWide = ({ overall, local }) => overall >= TOO_WIDE.overall || local >= TOO_WIDE.local;
  const lists = [
    [
      `Beyond the tolerance, but within ${NOISE_MULTIPLE} times the measured noise`,
      checks.filter((check) => check.decidedByNoise).map(({ name }) => name)
    ],
    [
      "Round-off noise is so large that only --bitwise catches most changes",
      named2((limits) => isWide(limits) && limits.median >= TOO_WIDE.overall)
    ],
    [
      "Round-off noise is so large in these fields that, without --bitwise, a change is caught only if it affects most cells",
      named2((limits) => isWide(limits) && limits.median < TOO_WIDE.overall)
    ],
    [
      "The noise was stored by an older enzo-test, so store it again with --noise-store",
      Object.keys(noise).filter((name) => noise[name].median === void 0)
    ]
  ];
  return lists.flatMap(
    ([text, names]) => names.length > 0 ? `${text}: ${names.join(", ")}.` : []
  );
}

// src/compare/checks/outputs.ts
function compareOutputCount(expected, found) {
  const name = "number of outputs";
  if (expected === found) return { name, differs: false, measures: [] };
  const mismatch = `The run wrote ${found} outputs, and gold wrote ${expected}.`;
  return { name, differs: true, measures: [], mismatch };
}
function compareTimes(pairs) {
  const moved = pairs.filter(({ gold, run }) => gold.time !== run.time);
  return {
    name: "output times",
    differs: moved.length > 0,
    firstDiffering: moved[0]?.output,
    measures: moved.map(({ gold, run, output }) => {
      const name = `time ${run.time}, gold ${gold.time}`;
      const scale = Math.abs(gold.time || run.time);
      return { ...measure(name, "overall", run.time - gold.time, scale), output };
    })
  };
}

// src/compare/checks/pairs.ts
function pairOutputs({ outputs: gold }, { outputs: run }) {
  const isGoldLonger = gold.length > run.length;
  const [fewer, more] = isGoldLonger ? [run, gold] : [gold, run];
  let next = 0;
  return fewer.map(({ time }, place) => {
    const latest = more.length - (fewer.length - place);
    const distance = (at) => Math.abs(more[at].time - time);
    let partner = place === fewer.length - 1 ? latest : next;
    for (let at = partner + 1; at <= latest && more[at - 1].time < time; at++)
      if (distance(at) < distance(partner)) partner = at;
    next = partner + 1;
    const [inGold, output] = isGoldLonger ? [partner, place] : [place, partner];
    return { output, gold: gold[inGold], run: run[output] };
  });
}

// src/compare/checks/side-files.ts
function checkSideFilesExist(wanted, run) {
  return wanted.filter(({ name, required }) => required && !run.has(name)).map(({ name }) => ({
    name: `${name} is written`,
    passed: false,
    basis: "sanity",
    message: `The test's checks name ${name}, and the run did not write it.`
  }));
}
function compareSideFile(name, gold, run) {
  const [expected, found] = [gold.get(name), run.get(name)];
  const mismatched = (mismatch) => {
    return { name, differs: true, measures: [], mismatch };
  };
  if (!expected) return mismatched("The answers do not hold this file. Store them again.");
  if (!found) return mismatched("Gold has this file, and the run did not write it.");
  const shape = (table) => `${table[0].length} rows of ${table.length} numbers`;
  if (shape(expected) !== shape(found)) {
    return mismatched(`It has ${shape(found)}; gold has ${shape(expected)}.`);
  }
  const measures = [];
  let worstError = 0;
  let remark;
  for (const [column2, goldValues] of expected.entries()) {
    const tally = new PairTally(0);
    let largest = 0;
    for (const [row, goldValue2] of goldValues.entries()) {
      const value3 = found[column2][row];
      if (Number.isFinite(goldValue2) && Number.isFinite(value3)) {
        tally.add(goldValue2, value3, 1, column2, row);
        largest = Math.max(largest, Math.abs(goldValue2));
      } else if (!Object.is(goldValue2, value3)) {
        return mismatched(
          `Row ${row + 1}, column ${column2 + 1} is ${value3}; gold has ${goldValue2}.`
        );
      }
    }
    if (!tally.worst) continue;
    const { at, value: value2, gold: goldValue } = tally.worst;
    const local = measure("worst entry", "local", tally.largest, largest || tally.largest);
    const size = tally.plainGold || tally.plain;
    measures.push(
      measure(`mean error of column ${column2 + 1}`, "overall", tally.plain, size),
      local
    );
    if (local.error <= worstError) continue;
    worstError = local.error;
    remark = `The worst entry, in row ${at + 1} and column ${column2 + 1}, is ${value2}; gold has ${goldValue}.`;
  }
  return { name, differs: measures.length > 0, measures, remark };
}

// src/compare/checks/compare.ts
var OLDER_ANSWERS = "The answers were stored by an older enzo-test. They lack the earlier outputs' signatures and units, the field types, the hierarchy's times, edges and links, and the restart files, so those were not compared. Store them again to have that.";
function compareRuns(gold, run, plan, { strictness, noise }) {
  const rules = { strictness, noise, tolerances: plan.tolerances };
  const { checks } = measureAndJudge(gold, run, plan, rules);
  const isOlder = gold.outputs.some(({ meaning }) => !meaning?.hierarchy);
  return { checks, notes: [...isOlder ? [OLDER_ANSWERS] : [], ...notesOnNoise(rules, checks)] };
}
function comparePortable({ count, outputs }, run, { tolerances }, { strictness, noise }) {
  const rules = { strictness, noise, tolerances };
  const last = run.outputs.length - 1;
  const pairs = count === run.outputs.length ? outputs.map((gold) => ({
    gold,
    output: gold.place,
    run: run.outputs[Math.min(gold.place, last)]
  })) : [{ gold: outputs.at(-1), output: last, run: run.outputs[last] }];
  const differences = [
    compareOutputCount(count, run.outputs.length),
    compareTimes(pairs),
    ...compareMeaning(pairs),
    ...compareAllStatistics(pairs)
  ];
  const checks = [checkMesh(pairs, void 0, false), ...judgeAll(differences, run, rules)];
  return { checks, notes: notesOnNoise(rules, checks) };
}
function notesOnNoise({ noise, strictness }, checks) {
  return noise && !strictness.bitwise ? noiseNotes(noise, checks) : [];
}
function judgeAll(differences, run, rules) {
  const names = run.outputs.map(({ name }) => name);
  return differences.map((found) => applyLimits(found, limitsFor(found.name, rules), names));
}
function measureNoise(gold, run, plan, before) {
  const rules = { strictness: STRICTNESS.low, tolerances: [] };
  const { checks, differences } = measureAndJudge(gold, run, plan, rules);
  const noise = poolNoise(differences, before);
  return {
    checks: checks.filter(({ passed, error }) => !passed && error === void 0),
    notes: noiseNotes(noise, []),
    noise
  };
}
function measureAndJudge(gold, run, plan, rules) {
  const pairs = pairOutputs(gold, run);
  const differences = [
    compareOutputCount(gold.outputs.length, run.outputs.length),
    compareTimes(pairs),
    ...compareMeaning(pairs),
    ...compareFields(gold, run, pairs, rules),
    ...plan.sideFiles.filter(({ name }) => gold.sideFiles.has(name) || run.sideFiles.has(name)).map(({ name }) => compareSideFile(name, gold.sideFiles, run.sideFiles))
  ];
  const meshes = { gold: gold.last.mesh, run: run.last.mesh };
  const checks = [
    checkMesh(pairs, meshes, rules.strictness.bitwise),
    ...judgeAll(differences, run, rules)
  ];
  return { checks, differences };
}

// src/compare/checks/sanity.ts
var values = (count) => count === 1 ? "1 value is" : `${count} values are`;
function firstOfEach(outputs, isSo) {
  const found = /* @__PURE__ */ new Map();
  for (const output of outputs) {
    for (const field of output.fields)
      if (isSo(field) && !found.has(field.name)) found.set(field.name, { field, output });
  }
  return [...found.values()];
}
function checkSanity(outputs) {
  const last = outputs.at(-1);
  if (last.fields.length === 0) {
    const message = `${last.name} holds no field and no particle, so there is nothing to check.`;
    return [{ name: "data", passed: false, basis: "sanity", message }];
  }
  const failures = firstOfEach(outputs, ({ nonFinite }) => nonFinite > 0).map(
    ({ field: { name, nonFinite, firstNonFinite: firstNonFinite2 }, output }) => ({
      name: `${name} is finite`,
      field: name,
      passed: false,
      basis: "sanity",
      size: "not finite",
      message: `${values(nonFinite)} NaN or infinite.${firstNonFinite2 ? ` The first is ${firstNonFinite2}.` : ""}`,
      since: output.name
    })
  );
  return failures.length > 0 ? failures : [{ name: "no NaN or infinity", passed: true, basis: "sanity" }];
}
var isNegative = (field) => mustBePositive(field) && field.min < 0;
function describeNegative({ signature, min: min4 }) {
  return `${signature ? values(signature.negative) : "Some values are"} negative, down to ${Number(min4.toPrecision(3))}.`;
}
function negativeNotes(outputs) {
  return firstOfEach(outputs, isNegative).map(
    ({ field, output }) => `${field.name} in ${output.name}: ${describeNegative(field)}`
  );
}
function checkPositive(outputs) {
  const hasDualEnergy = outputs.at(-1).fields.some(({ name: name2 }) => name2 === "GasEnergy");
  const isWrong = (field) => isNegative(field) && !(hasDualEnergy && field.name === "TotalEnergy");
  const failures = firstOfEach(outputs, isWrong).map(({ field, output }) => ({
    name: `${field.name} is positive`,
    field: field.name,
    passed: false,
    basis: "sanity",
    message: describeNegative(field),
    since: output.name
  }));
  const name = "no negative density, energy or temperature";
  return failures.length > 0 ? failures : [{ name, passed: true, basis: "sanity" }];
}

// src/compare/dataset/run-record.ts
async function recordRun(paths, sideFiles, visit) {
  const outputs = [];
  let last;
  try {
    for (const outputPath of paths) {
      last?.close();
      last = await Output.open(outputPath);
      outputs.push(summarize(last));
      visit?.(last, outputs.length === paths.length);
    }
  } catch (error) {
    last?.close();
    throw error;
  }
  if (!last) throw new Error("A run has at least one output.");
  return { outputs, last, parameters: last.parameters.values, sideFiles };
}

// src/compare/dataset/side-files.ts
import { existsSync, statSync } from "node:fs";
import path from "node:path";
var SIDE_FILE_LIMIT = 64 * 1024 * 1024;
function readSideFiles(runFolder, names) {
  const tables = /* @__PURE__ */ new Map();
  for (const name of names) {
    const file = path.join(runFolder, name);
    const parts = existsSync(file) ? [file] : partsByRank(file);
    if (parts.length === 0) continue;
    if (parts.reduce((bytes, part) => bytes + statSync(part).size, 0) > SIDE_FILE_LIMIT) {
      throw unreadable(file, `the limit for a side file is ${SIDE_FILE_LIMIT} bytes`);
    }
    const columns = parseColumns(parts.map(readOutputText).join(""), parts.join(" + "));
    tables.set(
      name,
      columns.map((column2) => Float64Array.from(column2))
    );
  }
  return tables;
}
function partsByRank(file) {
  const parts = [];
  const next = () => file + String(parts.length).padStart(4, "0");
  while (existsSync(next())) parts.push(next());
  return parts;
}

// src/compare/plots/blocks.ts
function fieldReader(field) {
  return (snapshot, patch) => perCell(snapshot.onPatch(patch, field), patch, field);
}
function forEachLeafBlock(snapshot, read, visit) {
  for (const patch of snapshot.mesh.patches) {
    const block = { ...patch, covered: snapshot.mesh.covered(patch.level, patch) };
    for (const values2 of read(snapshot, patch)) visit(block, values2);
  }
}
function feedSinks({ gold, run, meshes }, read, sinks) {
  const into = (side) => (block, values2) => sinks.forEach((sink) => sink[side].add(block, values2));
  if (!gold || meshes !== "same") {
    forEachLeafBlock(run, read, into("new"));
    if (gold) forEachLeafBlock(gold, read, into("gold"));
  }
  if (!gold || meshes === "other domain") return;
  forEachPairedBlock(gold, run, read, (block, expected, found) => {
    if (meshes === "same") {
      into("gold")(block, expected);
      into("new")(block, found);
    }
    feedDifferences(block, expected, found, sinks);
  });
}
function feedDifferences(block, expected, found, sinks) {
  const apart = new Float64Array(found.length);
  for (let at = 0; at < apart.length; at++) apart[at] = found[at] - expected[at];
  for (const { difference } of sinks) difference.add(block, apart);
  for (let at = 0; at < apart.length; at++) if (apart[at] !== 0) apart[at] /= expected[at];
  for (const { relative } of sinks) relative?.add(block, apart);
}
function forEachPairedBlock(gold, run, read, visit) {
  for (const patch of run.mesh.patches) {
    const { level } = patch;
    const [finer, goldFiner] = [run.mesh.covered(level, patch), gold.mesh.covered(level, patch)];
    const sides = read(run, patch);
    for (const other of gold.mesh.touching(level, patch)) {
      const shared = intersection(patch, other);
      const covered = new Uint8Array(product(shared.size));
      let to = 0;
      forEachRow(shared, (y, z) => {
        const from = indexIn(patch, shared.start[0], y, z);
        for (let at = from; at < from + shared.size[0]; at++) {
          covered[to++] = finer[at] & goldFiner[at];
        }
      });
      read(gold, other).forEach((expected, side) => {
        const found = crop(sides[side], patch, shared);
        visit({ ...shared, level, covered }, crop(expected, other, shared), found);
      });
    }
  }
}

// node_modules/d3-array/dist/d3-array.mjs
function ascending(a, b) {
  return a == null || b == null ? NaN : a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}
function descending(a, b) {
  return a == null || b == null ? NaN : b < a ? -1 : b > a ? 1 : b >= a ? 0 : NaN;
}
function bisector(f) {
  let compare1, compare2, delta;
  if (f.length !== 2) {
    compare1 = ascending;
    compare2 = (d, x) => ascending(f(d), x);
    delta = (d, x) => f(d) - x;
  } else {
    compare1 = f === ascending || f === descending ? f : zero;
    compare2 = f;
    delta = f;
  }
  function left(a, x, lo = 0, hi = a.length) {
    if (lo < hi) {
      if (compare1(x, x) !== 0) return hi;
      do {
        const mid = lo + hi >>> 1;
        if (compare2(a[mid], x) < 0) lo = mid + 1;
        else hi = mid;
      } while (lo < hi);
    }
    return lo;
  }
  function right(a, x, lo = 0, hi = a.length) {
    if (lo < hi) {
      if (compare1(x, x) !== 0) return hi;
      do {
        const mid = lo + hi >>> 1;
        if (compare2(a[mid], x) <= 0) lo = mid + 1;
        else hi = mid;
      } while (lo < hi);
    }
    return lo;
  }
  function center(a, x, lo = 0, hi = a.length) {
    const i = left(a, x, lo, hi - 1);
    return i > lo && delta(a[i - 1], x) > -delta(a[i], x) ? i - 1 : i;
  }
  return { left, center, right };
}
function zero() {
  return 0;
}
function number(x) {
  return x === null ? NaN : +x;
}
var ascendingBisect = bisector(ascending);
var bisectRight = ascendingBisect.right;
var bisectLeft = ascendingBisect.left;
var bisectCenter = bisector(number).center;
var blur2 = Blur2(blurf);
var blurImage = Blur2(blurfImage);
function Blur2(blur) {
  return function(data, rx, ry = rx) {
    if (!((rx = +rx) >= 0)) throw new RangeError("invalid rx");
    if (!((ry = +ry) >= 0)) throw new RangeError("invalid ry");
    let { data: values2, width, height } = data;
    if (!((width = Math.floor(width)) >= 0)) throw new RangeError("invalid width");
    if (!((height = Math.floor(height !== void 0 ? height : values2.length / width)) >= 0)) throw new RangeError("invalid height");
    if (!width || !height || !rx && !ry) return data;
    const blurx = rx && blur(rx);
    const blury = ry && blur(ry);
    const temp = values2.slice();
    if (blurx && blury) {
      blurh(blurx, temp, values2, width, height);
      blurh(blurx, values2, temp, width, height);
      blurh(blurx, temp, values2, width, height);
      blurv(blury, values2, temp, width, height);
      blurv(blury, temp, values2, width, height);
      blurv(blury, values2, temp, width, height);
    } else if (blurx) {
      blurh(blurx, values2, temp, width, height);
      blurh(blurx, temp, values2, width, height);
      blurh(blurx, values2, temp, width, height);
    } else if (blury) {
      blurv(blury, values2, temp, width, height);
      blurv(blury, temp, values2, width, height);
      blurv(blury, values2, temp, width, height);
    }
    return data;
  };
}
function blurh(blur, T, S, w, h) {
  for (let y = 0, n = w * h; y < n; ) {
    blur(T, S, y, y += w, 1);
  }
}
function blurv(blur, T, S, w, h) {
  for (let x = 0, n = w * h; x < w; ++x) {
    blur(T, S, x, x + n, w);
  }
}
function blurfImage(radius) {
  const blur = blurf(radius);
  return (T, S, start, stop, step) => {
    start <<= 2, stop <<= 2, step <<= 2;
    blur(T, S, start + 0, stop + 0, step);
    blur(T, S, start + 1, stop + 1, step);
    blur(T, S, start + 2, stop + 2, step);
    blur(T, S, start + 3, stop + 3, step);
  };
}
function blurf(radius) {
  const radius0 = Math.floor(radius);
  if (radius0 === radius) return bluri(radius);
  const t = radius - radius0;
  const w = 2 * radius + 1;
  return (T, S, start, stop, step) => {
    if (!((stop -= step) >= start)) return;
    let sum = radius0 * S[start];
    const s0 = step * radius0;
    const s1 = s0 + step;
    for (let i = start, j = start + s0; i < j; i += step) {
      sum += S[Math.min(stop, i)];
    }
    for (let i = start, j = stop; i <= j; i += step) {
      sum += S[Math.min(stop, i + s0)];
      T[i] = (sum + t * (S[Math.max(start, i - s1)] + S[Math.min(stop, i + s1)])) / w;
      sum -= S[Math.max(start, i - s0)];
    }
  };
}
function bluri(radius) {
  const w = 2 * radius + 1;
  return (T, S, start, stop, step) => {
    if (!((stop -= step) >= start)) return;
    let sum = radius * S[start];
    const s = step * radius;
    for (let i = start, j = start + s; i < j; i += step) {
      sum += S[Math.min(stop, i)];
    }
    for (let i = start, j = stop; i <= j; i += step) {
      sum += S[Math.min(stop, i + s)];
      T[i] = sum / w;
      sum -= S[Math.max(start, i - s)];
    }
  };
}
var array = Array.prototype;
var slice = array.slice;
var e10 = Math.sqrt(50);
var e5 = Math.sqrt(10);
var e2 = Math.sqrt(2);
function tickSpec(start, stop, count) {
  const step = (stop - start) / Math.max(0, count), power = Math.floor(Math.log10(step)), error = step / Math.pow(10, power), factor = error >= e10 ? 10 : error >= e5 ? 5 : error >= e2 ? 2 : 1;
  let i1, i2, inc;
  if (power < 0) {
    inc = Math.pow(10, -power) / factor;
    i1 = Math.round(start * inc);
    i2 = Math.round(stop * inc);
    if (i1 / inc < start) ++i1;
    if (i2 / inc > stop) --i2;
    inc = -inc;
  } else {
    inc = Math.pow(10, power) * factor;
    i1 = Math.round(start / inc);
    i2 = Math.round(stop / inc);
    if (i1 * inc < start) ++i1;
    if (i2 * inc > stop) --i2;
  }
  if (i2 < i1 && 0.5 <= count && count < 2) return tickSpec(start, stop, count * 2);
  return [i1, i2, inc];
}
function ticks(start, stop, count) {
  stop = +stop, start = +start, count = +count;
  if (!(count > 0)) return [];
  if (start === stop) return [start];
  const reverse = stop < start, [i1, i2, inc] = reverse ? tickSpec(stop, start, count) : tickSpec(start, stop, count);
  if (!(i2 >= i1)) return [];
  const n = i2 - i1 + 1, ticks2 = new Array(n);
  if (reverse) {
    if (inc < 0) for (let i = 0; i < n; ++i) ticks2[i] = (i2 - i) / -inc;
    else for (let i = 0; i < n; ++i) ticks2[i] = (i2 - i) * inc;
  } else {
    if (inc < 0) for (let i = 0; i < n; ++i) ticks2[i] = (i1 + i) / -inc;
    else for (let i = 0; i < n; ++i) ticks2[i] = (i1 + i) * inc;
  }
  return ticks2;
}
function tickIncrement(start, stop, count) {
  stop = +stop, start = +start, count = +count;
  return tickSpec(start, stop, count)[2];
}
function tickStep(start, stop, count) {
  stop = +stop, start = +start, count = +count;
  const reverse = stop < start, inc = reverse ? tickIncrement(stop, start, count) : tickIncrement(start, stop, count);
  return (reverse ? -1 : 1) * (inc < 0 ? 1 / -inc : inc);
}
var shuffle = shuffler(Math.random);
function shuffler(random) {
  return function shuffle2(array2, i0 = 0, i1 = array2.length) {
    let m = i1 - (i0 = +i0);
    while (m) {
      const i = random() * m-- | 0, t = array2[m + i0];
      array2[m + i0] = array2[i + i0];
      array2[i + i0] = t;
    }
    return array2;
  };
}

// node_modules/d3-color/dist/d3-color.mjs
function define(constructor, factory, prototype) {
  constructor.prototype = factory.prototype = prototype;
  prototype.constructor = constructor;
}
function extend(parent, definition) {
  var prototype = Object.create(parent.prototype);
  for (var key in definition) prototype[key] = definition[key];
  return prototype;
}
function Color() {
}
var darker = 0.7;
var brighter = 1 / darker;
var reI = "\\s*([+-]?\\d+)\\s*";
var reN = "\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*";
var reP = "\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*";
var reHex = /^#([0-9a-f]{3,8})$/;
var reRgbInteger = new RegExp(`^rgb\\(${reI},${reI},${reI}\\)$`);
var reRgbPercent = new RegExp(`^rgb\\(${reP},${reP},${reP}\\)$`);
var reRgbaInteger = new RegExp(`^rgba\\(${reI},${reI},${reI},${reN}\\)$`);
var reRgbaPercent = new RegExp(`^rgba\\(${reP},${reP},${reP},${reN}\\)$`);
var reHslPercent = new RegExp(`^hsl\\(${reN},${reP},${reP}\\)$`);
var reHslaPercent = new RegExp(`^hsla\\(${reN},${reP},${reP},${reN}\\)$`);
var named = {
  aliceblue: 15792383,
  antiquewhite: 16444375,
  aqua: 65535,
  aquamarine: 8388564,
  azure: 15794175,
  beige: 16119260,
  bisque: 16770244,
  black: 0,
  blanchedalmond: 16772045,
  blue: 255,
  blueviolet: 9055202,
  brown: 10824234,
  burlywood: 14596231,
  cadetblue: 6266528,
  chartreuse: 8388352,
  chocolate: 13789470,
  coral: 16744272,
  cornflowerblue: 6591981,
  cornsilk: 16775388,
  crimson: 14423100,
  cyan: 65535,
  darkblue: 139,
  darkcyan: 35723,
  darkgoldenrod: 12092939,
  darkgray: 11119017,
  darkgreen: 25600,
  darkgrey: 11119017,
  darkkhaki: 12433259,
  darkmagenta: 9109643,
  darkolivegreen: 5597999,
  darkorange: 16747520,
  darkorchid: 10040012,
  darkred: 9109504,
  darksalmon: 15308410,
  darkseagreen: 9419919,
  darkslateblue: 4734347,
  darkslategray: 3100495,
  darkslategrey: 3100495,
  darkturquoise: 52945,
  darkviolet: 9699539,
  deeppink: 16716947,
  deepskyblue: 49151,
  dimgray: 6908265,
  dimgrey: 6908265,
  dodgerblue: 2003199,
  firebrick: 11674146,
  floralwhite: 16775920,
  forestgreen: 2263842,
  fuchsia: 16711935,
  gainsboro: 14474460,
  ghostwhite: 16316671,
  gold: 16766720,
  goldenrod: 14329120,
  gray: 8421504,
  green: 32768,
  greenyellow: 11403055,
  grey: 8421504,
  honeydew: 15794160,
  hotpink: 16738740,
  indianred: 13458524,
  indigo: 4915330,
  ivory: 16777200,
  khaki: 15787660,
  lavender: 15132410,
  lavenderblush: 16773365,
  lawngreen: 8190976,
  lemonchiffon: 16775885,
  lightblue: 11393254,
  lightcoral: 15761536,
  lightcyan: 14745599,
  lightgoldenrodyellow: 16448210,
  lightgray: 13882323,
  lightgreen: 9498256,
  lightgrey: 13882323,
  lightpink: 16758465,
  lightsalmon: 16752762,
  lightseagreen: 2142890,
  lightskyblue: 8900346,
  lightslategray: 7833753,
  lightslategrey: 7833753,
  lightsteelblue: 11584734,
  lightyellow: 16777184,
  lime: 65280,
  limegreen: 3329330,
  linen: 16445670,
  magenta: 16711935,
  maroon: 8388608,
  mediumaquamarine: 6737322,
  mediumblue: 205,
  mediumorchid: 12211667,
  mediumpurple: 9662683,
  mediumseagreen: 3978097,
  mediumslateblue: 8087790,
  mediumspringgreen: 64154,
  mediumturquoise: 4772300,
  mediumvioletred: 13047173,
  midnightblue: 1644912,
  mintcream: 16121850,
  mistyrose: 16770273,
  moccasin: 16770229,
  navajowhite: 16768685,
  navy: 128,
  oldlace: 16643558,
  olive: 8421376,
  olivedrab: 7048739,
  orange: 16753920,
  orangered: 16729344,
  orchid: 14315734,
  palegoldenrod: 15657130,
  palegreen: 10025880,
  paleturquoise: 11529966,
  palevioletred: 14381203,
  papayawhip: 16773077,
  peachpuff: 16767673,
  peru: 13468991,
  pink: 16761035,
  plum: 14524637,
  powderblue: 11591910,
  purple: 8388736,
  rebeccapurple: 6697881,
  red: 16711680,
  rosybrown: 12357519,
  royalblue: 4286945,
  saddlebrown: 9127187,
  salmon: 16416882,
  sandybrown: 16032864,
  seagreen: 3050327,
  seashell: 16774638,
  sienna: 10506797,
  silver: 12632256,
  skyblue: 8900331,
  slateblue: 6970061,
  slategray: 7372944,
  slategrey: 7372944,
  snow: 16775930,
  springgreen: 65407,
  steelblue: 4620980,
  tan: 13808780,
  teal: 32896,
  thistle: 14204888,
  tomato: 16737095,
  turquoise: 4251856,
  violet: 15631086,
  wheat: 16113331,
  white: 16777215,
  whitesmoke: 16119285,
  yellow: 16776960,
  yellowgreen: 10145074
};
define(Color, color, {
  copy(channels) {
    return Object.assign(new this.constructor(), this, channels);
  },
  displayable() {
    return this.rgb().displayable();
  },
  hex: color_formatHex,
  // Deprecated! Use color.formatHex.
  formatHex: color_formatHex,
  formatHex8: color_formatHex8,
  formatHsl: color_formatHsl,
  formatRgb: color_formatRgb,
  toString: color_formatRgb
});
function color_formatHex() {
  return this.rgb().formatHex();
}
function color_formatHex8() {
  return this.rgb().formatHex8();
}
function color_formatHsl() {
  return hslConvert(this).formatHsl();
}
function color_formatRgb() {
  return this.rgb().formatRgb();
}
function color(format2) {
  var m, l;
  format2 = (format2 + "").trim().toLowerCase();
  return (m = reHex.exec(format2)) ? (l = m[1].length, m = parseInt(m[1], 16), l === 6 ? rgbn(m) : l === 3 ? new Rgb(m >> 8 & 15 | m >> 4 & 240, m >> 4 & 15 | m & 240, (m & 15) << 4 | m & 15, 1) : l === 8 ? rgba(m >> 24 & 255, m >> 16 & 255, m >> 8 & 255, (m & 255) / 255) : l === 4 ? rgba(m >> 12 & 15 | m >> 8 & 240, m >> 8 & 15 | m >> 4 & 240, m >> 4 & 15 | m & 240, ((m & 15) << 4 | m & 15) / 255) : null) : (m = reRgbInteger.exec(format2)) ? new Rgb(m[1], m[2], m[3], 1) : (m = reRgbPercent.exec(format2)) ? new Rgb(m[1] * 255 / 100, m[2] * 255 / 100, m[3] * 255 / 100, 1) : (m = reRgbaInteger.exec(format2)) ? rgba(m[1], m[2], m[3], m[4]) : (m = reRgbaPercent.exec(format2)) ? rgba(m[1] * 255 / 100, m[2] * 255 / 100, m[3] * 255 / 100, m[4]) : (m = reHslPercent.exec(format2)) ? hsla(m[1], m[2] / 100, m[3] / 100, 1) : (m = reHslaPercent.exec(format2)) ? hsla(m[1], m[2] / 100, m[3] / 100, m[4]) : named.hasOwnProperty(format2) ? rgbn(named[format2]) : format2 === "transparent" ? new Rgb(NaN, NaN, NaN, 0) : null;
}
function rgbn(n) {
  return new Rgb(n >> 16 & 255, n >> 8 & 255, n & 255, 1);
}
function rgba(r, g, b, a) {
  if (a <= 0) r = g = b = NaN;
  return new Rgb(r, g, b, a);
}
function rgbConvert(o) {
  if (!(o instanceof Color)) o = color(o);
  if (!o) return new Rgb();
  o = o.rgb();
  return new Rgb(o.r, o.g, o.b, o.opacity);
}
function rgb(r, g, b, opacity) {
  return arguments.length === 1 ? rgbConvert(r) : new Rgb(r, g, b, opacity == null ? 1 : opacity);
}
function Rgb(r, g, b, opacity) {
  this.r = +r;
  this.g = +g;
  this.b = +b;
  this.opacity = +opacity;
}
define(Rgb, rgb, extend(Color, {
  brighter(k) {
    k = k == null ? brighter : Math.pow(brighter, k);
    return new Rgb(this.r * k, this.g * k, this.b * k, this.opacity);
  },
  darker(k) {
    k = k == null ? darker : Math.pow(darker, k);
    return new Rgb(this.r * k, this.g * k, this.b * k, this.opacity);
  },
  rgb() {
    return this;
  },
  clamp() {
    return new Rgb(clampi(this.r), clampi(this.g), clampi(this.b), clampa(this.opacity));
  },
  displayable() {
    return -0.5 <= this.r && this.r < 255.5 && (-0.5 <= this.g && this.g < 255.5) && (-0.5 <= this.b && this.b < 255.5) && (0 <= this.opacity && this.opacity <= 1);
  },
  hex: rgb_formatHex,
  // Deprecated! Use color.formatHex.
  formatHex: rgb_formatHex,
  formatHex8: rgb_formatHex8,
  formatRgb: rgb_formatRgb,
  toString: rgb_formatRgb
}));
function rgb_formatHex() {
  return `#${hex(this.r)}${hex(this.g)}${hex(this.b)}`;
}
function rgb_formatHex8() {
  return `#${hex(this.r)}${hex(this.g)}${hex(this.b)}${hex((isNaN(this.opacity) ? 1 : this.opacity) * 255)}`;
}
function rgb_formatRgb() {
  const a = clampa(this.opacity);
  return `${a === 1 ? "rgb(" : "rgba("}${clampi(this.r)}, ${clampi(this.g)}, ${clampi(this.b)}${a === 1 ? ")" : `, ${a})`}`;
}
function clampa(opacity) {
  return isNaN(opacity) ? 1 : Math.max(0, Math.min(1, opacity));
}
function clampi(value2) {
  return Math.max(0, Math.min(255, Math.round(value2) || 0));
}
function hex(value2) {
  value2 = clampi(value2);
  return (value2 < 16 ? "0" : "") + value2.toString(16);
}
function hsla(h, s, l, a) {
  if (a <= 0) h = s = l = NaN;
  else if (l <= 0 || l >= 1) h = s = NaN;
  else if (s <= 0) h = NaN;
  return new Hsl(h, s, l, a);
}
function hslConvert(o) {
  if (o instanceof Hsl) return new Hsl(o.h, o.s, o.l, o.opacity);
  if (!(o instanceof Color)) o = color(o);
  if (!o) return new Hsl();
  if (o instanceof Hsl) return o;
  o = o.rgb();
  var r = o.r / 255, g = o.g / 255, b = o.b / 255, min4 = Math.min(r, g, b), max3 = Math.max(r, g, b), h = NaN, s = max3 - min4, l = (max3 + min4) / 2;
  if (s) {
    if (r === max3) h = (g - b) / s + (g < b) * 6;
    else if (g === max3) h = (b - r) / s + 2;
    else h = (r - g) / s + 4;
    s /= l < 0.5 ? max3 + min4 : 2 - max3 - min4;
    h *= 60;
  } else {
    s = l > 0 && l < 1 ? 0 : h;
  }
  return new Hsl(h, s, l, o.opacity);
}
function hsl(h, s, l, opacity) {
  return arguments.length === 1 ? hslConvert(h) : new Hsl(h, s, l, opacity == null ? 1 : opacity);
}
function Hsl(h, s, l, opacity) {
  this.h = +h;
  this.s = +s;
  this.l = +l;
  this.opacity = +opacity;
}
define(Hsl, hsl, extend(Color, {
  brighter(k) {
    k = k == null ? brighter : Math.pow(brighter, k);
    return new Hsl(this.h, this.s, this.l * k, this.opacity);
  },
  darker(k) {
    k = k == null ? darker : Math.pow(darker, k);
    return new Hsl(this.h, this.s, this.l * k, this.opacity);
  },
  rgb() {
    var h = this.h % 360 + (this.h < 0) * 360, s = isNaN(h) || isNaN(this.s) ? 0 : this.s, l = this.l, m2 = l + (l < 0.5 ? l : 1 - l) * s, m1 = 2 * l - m2;
    return new Rgb(
      hsl2rgb(h >= 240 ? h - 240 : h + 120, m1, m2),
      hsl2rgb(h, m1, m2),
      hsl2rgb(h < 120 ? h + 240 : h - 120, m1, m2),
      this.opacity
    );
  },
  clamp() {
    return new Hsl(clamph(this.h), clampt(this.s), clampt(this.l), clampa(this.opacity));
  },
  displayable() {
    return (0 <= this.s && this.s <= 1 || isNaN(this.s)) && (0 <= this.l && this.l <= 1) && (0 <= this.opacity && this.opacity <= 1);
  },
  formatHsl() {
    const a = clampa(this.opacity);
    return `${a === 1 ? "hsl(" : "hsla("}${clamph(this.h)}, ${clampt(this.s) * 100}%, ${clampt(this.l) * 100}%${a === 1 ? ")" : `, ${a})`}`;
  }
}));
function clamph(value2) {
  value2 = (value2 || 0) % 360;
  return value2 < 0 ? value2 + 360 : value2;
}
function clampt(value2) {
  return Math.max(0, Math.min(1, value2 || 0));
}
function hsl2rgb(h, m1, m2) {
  return (h < 60 ? m1 + (m2 - m1) * h / 60 : h < 180 ? m2 : h < 240 ? m1 + (m2 - m1) * (240 - h) / 60 : m1) * 255;
}
var radians = Math.PI / 180;
var degrees = 180 / Math.PI;
var K = 18;
var Xn = 0.96422;
var Yn = 1;
var Zn = 0.82521;
var t0 = 4 / 29;
var t1 = 6 / 29;
var t2 = 3 * t1 * t1;
var t3 = t1 * t1 * t1;
function labConvert(o) {
  if (o instanceof Lab) return new Lab(o.l, o.a, o.b, o.opacity);
  if (o instanceof Hcl) return hcl2lab(o);
  if (!(o instanceof Rgb)) o = rgbConvert(o);
  var r = rgb2lrgb(o.r), g = rgb2lrgb(o.g), b = rgb2lrgb(o.b), y = xyz2lab((0.2225045 * r + 0.7168786 * g + 0.0606169 * b) / Yn), x, z;
  if (r === g && g === b) x = z = y;
  else {
    x = xyz2lab((0.4360747 * r + 0.3850649 * g + 0.1430804 * b) / Xn);
    z = xyz2lab((0.0139322 * r + 0.0971045 * g + 0.7141733 * b) / Zn);
  }
  return new Lab(116 * y - 16, 500 * (x - y), 200 * (y - z), o.opacity);
}
function lab(l, a, b, opacity) {
  return arguments.length === 1 ? labConvert(l) : new Lab(l, a, b, opacity == null ? 1 : opacity);
}
function Lab(l, a, b, opacity) {
  this.l = +l;
  this.a = +a;
  this.b = +b;
  this.opacity = +opacity;
}
define(Lab, lab, extend(Color, {
  brighter(k) {
    return new Lab(this.l + K * (k == null ? 1 : k), this.a, this.b, this.opacity);
  },
  darker(k) {
    return new Lab(this.l - K * (k == null ? 1 : k), this.a, this.b, this.opacity);
  },
  rgb() {
    var y = (this.l + 16) / 116, x = isNaN(this.a) ? y : y + this.a / 500, z = isNaN(this.b) ? y : y - this.b / 200;
    x = Xn * lab2xyz(x);
    y = Yn * lab2xyz(y);
    z = Zn * lab2xyz(z);
    return new Rgb(
      lrgb2rgb(3.1338561 * x - 1.6168667 * y - 0.4906146 * z),
      lrgb2rgb(-0.9787684 * x + 1.9161415 * y + 0.033454 * z),
      lrgb2rgb(0.0719453 * x - 0.2289914 * y + 1.4052427 * z),
      this.opacity
    );
  }
}));
function xyz2lab(t) {
  return t > t3 ? Math.pow(t, 1 / 3) : t / t2 + t0;
}
function lab2xyz(t) {
  return t > t1 ? t * t * t : t2 * (t - t0);
}
function lrgb2rgb(x) {
  return 255 * (x <= 31308e-7 ? 12.92 * x : 1.055 * Math.pow(x, 1 / 2.4) - 0.055);
}
function rgb2lrgb(x) {
  return (x /= 255) <= 0.04045 ? x / 12.92 : Math.pow((x + 0.055) / 1.055, 2.4);
}
function hclConvert(o) {
  if (o instanceof Hcl) return new Hcl(o.h, o.c, o.l, o.opacity);
  if (!(o instanceof Lab)) o = labConvert(o);
  if (o.a === 0 && o.b === 0) return new Hcl(NaN, 0 < o.l && o.l < 100 ? 0 : NaN, o.l, o.opacity);
  var h = Math.atan2(o.b, o.a) * degrees;
  return new Hcl(h < 0 ? h + 360 : h, Math.sqrt(o.a * o.a + o.b * o.b), o.l, o.opacity);
}
function hcl(h, c, l, opacity) {
  return arguments.length === 1 ? hclConvert(h) : new Hcl(h, c, l, opacity == null ? 1 : opacity);
}
function Hcl(h, c, l, opacity) {
  this.h = +h;
  this.c = +c;
  this.l = +l;
  this.opacity = +opacity;
}
function hcl2lab(o) {
  if (isNaN(o.h)) return new Lab(o.l, 0, 0, o.opacity);
  var h = o.h * radians;
  return new Lab(o.l, Math.cos(h) * o.c, Math.sin(h) * o.c, o.opacity);
}
define(Hcl, hcl, extend(Color, {
  brighter(k) {
    return new Hcl(this.h, this.c, this.l + K * (k == null ? 1 : k), this.opacity);
  },
  darker(k) {
    return new Hcl(this.h, this.c, this.l - K * (k == null ? 1 : k), this.opacity);
  },
  rgb() {
    return hcl2lab(this).rgb();
  }
}));
var A = -0.14861;
var B = 1.78277;
var C = -0.29227;
var D = -0.90649;
var E = 1.97294;
var ED = E * D;
var EB = E * B;
var BC_DA = B * C - D * A;
function cubehelixConvert(o) {
  if (o instanceof Cubehelix) return new Cubehelix(o.h, o.s, o.l, o.opacity);
  if (!(o instanceof Rgb)) o = rgbConvert(o);
  var r = o.r / 255, g = o.g / 255, b = o.b / 255, l = (BC_DA * b + ED * r - EB * g) / (BC_DA + ED - EB), bl = b - l, k = (E * (g - l) - C * bl) / D, s = Math.sqrt(k * k + bl * bl) / (E * l * (1 - l)), h = s ? Math.atan2(k, bl) * degrees - 120 : NaN;
  return new Cubehelix(h < 0 ? h + 360 : h, s, l, o.opacity);
}
function cubehelix(h, s, l, opacity) {
  return arguments.length === 1 ? cubehelixConvert(h) : new Cubehelix(h, s, l, opacity == null ? 1 : opacity);
}
function Cubehelix(h, s, l, opacity) {
  this.h = +h;
  this.s = +s;
  this.l = +l;
  this.opacity = +opacity;
}
define(Cubehelix, cubehelix, extend(Color, {
  brighter(k) {
    k = k == null ? brighter : Math.pow(brighter, k);
    return new Cubehelix(this.h, this.s, this.l * k, this.opacity);
  },
  darker(k) {
    k = k == null ? darker : Math.pow(darker, k);
    return new Cubehelix(this.h, this.s, this.l * k, this.opacity);
  },
  rgb() {
    var h = isNaN(this.h) ? 0 : (this.h + 120) * radians, l = +this.l, a = isNaN(this.s) ? 0 : this.s * l * (1 - l), cosh2 = Math.cos(h), sinh2 = Math.sin(h);
    return new Rgb(
      255 * (l + a * (A * cosh2 + B * sinh2)),
      255 * (l + a * (C * cosh2 + D * sinh2)),
      255 * (l + a * (E * cosh2)),
      this.opacity
    );
  }
}));

// node_modules/d3-interpolate/dist/d3-interpolate.mjs
function basis(t12, v0, v1, v2, v3) {
  var t22 = t12 * t12, t32 = t22 * t12;
  return ((1 - 3 * t12 + 3 * t22 - t32) * v0 + (4 - 6 * t22 + 3 * t32) * v1 + (1 + 3 * t12 + 3 * t22 - 3 * t32) * v2 + t32 * v3) / 6;
}
function basis$1(values2) {
  var n = values2.length - 1;
  return function(t) {
    var i = t <= 0 ? t = 0 : t >= 1 ? (t = 1, n - 1) : Math.floor(t * n), v1 = values2[i], v2 = values2[i + 1], v0 = i > 0 ? values2[i - 1] : 2 * v1 - v2, v3 = i < n - 1 ? values2[i + 2] : 2 * v2 - v1;
    return basis((t - i / n) * n, v0, v1, v2, v3);
  };
}
function basisClosed(values2) {
  var n = values2.length;
  return function(t) {
    var i = Math.floor(((t %= 1) < 0 ? ++t : t) * n), v0 = values2[(i + n - 1) % n], v1 = values2[i % n], v2 = values2[(i + 1) % n], v3 = values2[(i + 2) % n];
    return basis((t - i / n) * n, v0, v1, v2, v3);
  };
}
var constant = (x) => () => x;
function linear(a, d) {
  return function(t) {
    return a + t * d;
  };
}
function exponential(a, b, y) {
  return a = Math.pow(a, y), b = Math.pow(b, y) - a, y = 1 / y, function(t) {
    return Math.pow(a + t * b, y);
  };
}
function hue$1(a, b) {
  var d = b - a;
  return d ? linear(a, d > 180 || d < -180 ? d - 360 * Math.round(d / 360) : d) : constant(isNaN(a) ? b : a);
}
function gamma(y) {
  return (y = +y) === 1 ? nogamma : function(a, b) {
    return b - a ? exponential(a, b, y) : constant(isNaN(a) ? b : a);
  };
}
function nogamma(a, b) {
  var d = b - a;
  return d ? linear(a, d) : constant(isNaN(a) ? b : a);
}
var rgb2 = (function rgbGamma(y) {
  var color2 = gamma(y);
  function rgb3(start, end) {
    var r = color2((start = rgb(start)).r, (end = rgb(end)).r), g = color2(start.g, end.g), b = color2(start.b, end.b), opacity = nogamma(start.opacity, end.opacity);
    return function(t) {
      start.r = r(t);
      start.g = g(t);
      start.b = b(t);
      start.opacity = opacity(t);
      return start + "";
    };
  }
  rgb3.gamma = rgbGamma;
  return rgb3;
})(1);
function rgbSpline(spline) {
  return function(colors) {
    var n = colors.length, r = new Array(n), g = new Array(n), b = new Array(n), i, color2;
    for (i = 0; i < n; ++i) {
      color2 = rgb(colors[i]);
      r[i] = color2.r || 0;
      g[i] = color2.g || 0;
      b[i] = color2.b || 0;
    }
    r = spline(r);
    g = spline(g);
    b = spline(b);
    color2.opacity = 1;
    return function(t) {
      color2.r = r(t);
      color2.g = g(t);
      color2.b = b(t);
      return color2 + "";
    };
  };
}
var rgbBasis = rgbSpline(basis$1);
var rgbBasisClosed = rgbSpline(basisClosed);
function numberArray(a, b) {
  if (!b) b = [];
  var n = a ? Math.min(b.length, a.length) : 0, c = b.slice(), i;
  return function(t) {
    for (i = 0; i < n; ++i) c[i] = a[i] * (1 - t) + b[i] * t;
    return c;
  };
}
function isNumberArray(x) {
  return ArrayBuffer.isView(x) && !(x instanceof DataView);
}
function genericArray(a, b) {
  var nb = b ? b.length : 0, na = a ? Math.min(nb, a.length) : 0, x = new Array(na), c = new Array(nb), i;
  for (i = 0; i < na; ++i) x[i] = value(a[i], b[i]);
  for (; i < nb; ++i) c[i] = b[i];
  return function(t) {
    for (i = 0; i < na; ++i) c[i] = x[i](t);
    return c;
  };
}
function date(a, b) {
  var d = /* @__PURE__ */ new Date();
  return a = +a, b = +b, function(t) {
    return d.setTime(a * (1 - t) + b * t), d;
  };
}
function number2(a, b) {
  return a = +a, b = +b, function(t) {
    return a * (1 - t) + b * t;
  };
}
function object(a, b) {
  var i = {}, c = {}, k;
  if (a === null || typeof a !== "object") a = {};
  if (b === null || typeof b !== "object") b = {};
  for (k in b) {
    if (k in a) {
      i[k] = value(a[k], b[k]);
    } else {
      c[k] = b[k];
    }
  }
  return function(t) {
    for (k in i) c[k] = i[k](t);
    return c;
  };
}
var reA = /[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g;
var reB = new RegExp(reA.source, "g");
function zero2(b) {
  return function() {
    return b;
  };
}
function one(b) {
  return function(t) {
    return b(t) + "";
  };
}
function string(a, b) {
  var bi = reA.lastIndex = reB.lastIndex = 0, am, bm, bs, i = -1, s = [], q = [];
  a = a + "", b = b + "";
  while ((am = reA.exec(a)) && (bm = reB.exec(b))) {
    if ((bs = bm.index) > bi) {
      bs = b.slice(bi, bs);
      if (s[i]) s[i] += bs;
      else s[++i] = bs;
    }
    if ((am = am[0]) === (bm = bm[0])) {
      if (s[i]) s[i] += bm;
      else s[++i] = bm;
    } else {
      s[++i] = null;
      q.push({ i, x: number2(am, bm) });
    }
    bi = reB.lastIndex;
  }
  if (bi < b.length) {
    bs = b.slice(bi);
    if (s[i]) s[i] += bs;
    else s[++i] = bs;
  }
  return s.length < 2 ? q[0] ? one(q[0].x) : zero2(b) : (b = q.length, function(t) {
    for (var i2 = 0, o; i2 < b; ++i2) s[(o = q[i2]).i] = o.x(t);
    return s.join("");
  });
}
function value(a, b) {
  var t = typeof b, c;
  return b == null || t === "boolean" ? constant(b) : (t === "number" ? number2 : t === "string" ? (c = color(b)) ? (b = c, rgb2) : string : b instanceof color ? rgb2 : b instanceof Date ? date : isNumberArray(b) ? numberArray : Array.isArray(b) ? genericArray : typeof b.valueOf !== "function" && typeof b.toString !== "function" || isNaN(b) ? object : number2)(a, b);
}
function round(a, b) {
  return a = +a, b = +b, function(t) {
    return Math.round(a * (1 - t) + b * t);
  };
}
var degrees2 = 180 / Math.PI;
var identity = {
  translateX: 0,
  translateY: 0,
  rotate: 0,
  skewX: 0,
  scaleX: 1,
  scaleY: 1
};
function decompose(a, b, c, d, e, f) {
  var scaleX, scaleY, skewX;
  if (scaleX = Math.sqrt(a * a + b * b)) a /= scaleX, b /= scaleX;
  if (skewX = a * c + b * d) c -= a * skewX, d -= b * skewX;
  if (scaleY = Math.sqrt(c * c + d * d)) c /= scaleY, d /= scaleY, skewX /= scaleY;
  if (a * d < b * c) a = -a, b = -b, skewX = -skewX, scaleX = -scaleX;
  return {
    translateX: e,
    translateY: f,
    rotate: Math.atan2(b, a) * degrees2,
    skewX: Math.atan(skewX) * degrees2,
    scaleX,
    scaleY
  };
}
var svgNode;
function parseCss(value2) {
  const m = new (typeof DOMMatrix === "function" ? DOMMatrix : WebKitCSSMatrix)(value2 + "");
  return m.isIdentity ? identity : decompose(m.a, m.b, m.c, m.d, m.e, m.f);
}
function parseSvg(value2) {
  if (value2 == null) return identity;
  if (!svgNode) svgNode = document.createElementNS("http://www.w3.org/2000/svg", "g");
  svgNode.setAttribute("transform", value2);
  if (!(value2 = svgNode.transform.baseVal.consolidate())) return identity;
  value2 = value2.matrix;
  return decompose(value2.a, value2.b, value2.c, value2.d, value2.e, value2.f);
}
function interpolateTransform(parse, pxComma, pxParen, degParen) {
  function pop(s) {
    return s.length ? s.pop() + " " : "";
  }
  function translate(xa, ya, xb, yb, s, q) {
    if (xa !== xb || ya !== yb) {
      var i = s.push("translate(", null, pxComma, null, pxParen);
      q.push({ i: i - 4, x: number2(xa, xb) }, { i: i - 2, x: number2(ya, yb) });
    } else if (xb || yb) {
      s.push("translate(" + xb + pxComma + yb + pxParen);
    }
  }
  function rotate(a, b, s, q) {
    if (a !== b) {
      if (a - b > 180) b += 360;
      else if (b - a > 180) a += 360;
      q.push({ i: s.push(pop(s) + "rotate(", null, degParen) - 2, x: number2(a, b) });
    } else if (b) {
      s.push(pop(s) + "rotate(" + b + degParen);
    }
  }
  function skewX(a, b, s, q) {
    if (a !== b) {
      q.push({ i: s.push(pop(s) + "skewX(", null, degParen) - 2, x: number2(a, b) });
    } else if (b) {
      s.push(pop(s) + "skewX(" + b + degParen);
    }
  }
  function scale(xa, ya, xb, yb, s, q) {
    if (xa !== xb || ya !== yb) {
      var i = s.push(pop(s) + "scale(", null, ",", null, ")");
      q.push({ i: i - 4, x: number2(xa, xb) }, { i: i - 2, x: number2(ya, yb) });
    } else if (xb !== 1 || yb !== 1) {
      s.push(pop(s) + "scale(" + xb + "," + yb + ")");
    }
  }
  return function(a, b) {
    var s = [], q = [];
    a = parse(a), b = parse(b);
    translate(a.translateX, a.translateY, b.translateX, b.translateY, s, q);
    rotate(a.rotate, b.rotate, s, q);
    skewX(a.skewX, b.skewX, s, q);
    scale(a.scaleX, a.scaleY, b.scaleX, b.scaleY, s, q);
    a = b = null;
    return function(t) {
      var i = -1, n = q.length, o;
      while (++i < n) s[(o = q[i]).i] = o.x(t);
      return s.join("");
    };
  };
}
var interpolateTransformCss = interpolateTransform(parseCss, "px, ", "px)", "deg)");
var interpolateTransformSvg = interpolateTransform(parseSvg, ", ", ")", ")");
var epsilon2 = 1e-12;
function cosh(x) {
  return ((x = Math.exp(x)) + 1 / x) / 2;
}
function sinh(x) {
  return ((x = Math.exp(x)) - 1 / x) / 2;
}
function tanh(x) {
  return ((x = Math.exp(2 * x)) - 1) / (x + 1);
}
var zoom = (function zoomRho(rho, rho2, rho4) {
  function zoom2(p0, p1) {
    var ux0 = p0[0], uy0 = p0[1], w0 = p0[2], ux1 = p1[0], uy1 = p1[1], w1 = p1[2], dx = ux1 - ux0, dy = uy1 - uy0, d2 = dx * dx + dy * dy, i, S;
    if (d2 < epsilon2) {
      S = Math.log(w1 / w0) / rho;
      i = function(t) {
        return [
          ux0 + t * dx,
          uy0 + t * dy,
          w0 * Math.exp(rho * t * S)
        ];
      };
    } else {
      var d1 = Math.sqrt(d2), b0 = (w1 * w1 - w0 * w0 + rho4 * d2) / (2 * w0 * rho2 * d1), b1 = (w1 * w1 - w0 * w0 - rho4 * d2) / (2 * w1 * rho2 * d1), r0 = Math.log(Math.sqrt(b0 * b0 + 1) - b0), r1 = Math.log(Math.sqrt(b1 * b1 + 1) - b1);
      S = (r1 - r0) / rho;
      i = function(t) {
        var s = t * S, coshr0 = cosh(r0), u = w0 / (rho2 * d1) * (coshr0 * tanh(rho * s + r0) - sinh(r0));
        return [
          ux0 + u * dx,
          uy0 + u * dy,
          w0 * coshr0 / cosh(rho * s + r0)
        ];
      };
    }
    i.duration = Math.abs(S) * 1e3 * rho / Math.SQRT2;
    return i;
  }
  zoom2.rho = function(_) {
    var _1 = Math.max(1e-3, +_), _2 = _1 * _1, _4 = _2 * _2;
    return zoomRho(_1, _2, _4);
  };
  return zoom2;
})(Math.SQRT2, 2, 4);
function hsl2(hue) {
  return function(start, end) {
    var h = hue((start = hsl(start)).h, (end = hsl(end)).h), s = nogamma(start.s, end.s), l = nogamma(start.l, end.l), opacity = nogamma(start.opacity, end.opacity);
    return function(t) {
      start.h = h(t);
      start.s = s(t);
      start.l = l(t);
      start.opacity = opacity(t);
      return start + "";
    };
  };
}
var hsl_default = hsl2(hue$1);
var hslLong = hsl2(nogamma);
function hcl2(hue) {
  return function(start, end) {
    var h = hue((start = hcl(start)).h, (end = hcl(end)).h), c = nogamma(start.c, end.c), l = nogamma(start.l, end.l), opacity = nogamma(start.opacity, end.opacity);
    return function(t) {
      start.h = h(t);
      start.c = c(t);
      start.l = l(t);
      start.opacity = opacity(t);
      return start + "";
    };
  };
}
var hcl_default = hcl2(hue$1);
var hclLong = hcl2(nogamma);
function cubehelix2(hue) {
  return (function cubehelixGamma(y) {
    y = +y;
    function cubehelix3(start, end) {
      var h = hue((start = cubehelix(start)).h, (end = cubehelix(end)).h), s = nogamma(start.s, end.s), l = nogamma(start.l, end.l), opacity = nogamma(start.opacity, end.opacity);
      return function(t) {
        start.h = h(t);
        start.s = s(t);
        start.l = l(Math.pow(t, y));
        start.opacity = opacity(t);
        return start + "";
      };
    }
    cubehelix3.gamma = cubehelixGamma;
    return cubehelix3;
  })(1);
}
var cubehelix_default = cubehelix2(hue$1);
var cubehelixLong = cubehelix2(nogamma);

// node_modules/d3-format/dist/d3-format.mjs
function formatDecimal(x) {
  return Math.abs(x = Math.round(x)) >= 1e21 ? x.toLocaleString("en").replace(/,/g, "") : x.toString(10);
}
function formatDecimalParts(x, p) {
  if (!isFinite(x) || x === 0) return null;
  var i = (x = p ? x.toExponential(p - 1) : x.toExponential()).indexOf("e"), coefficient = x.slice(0, i);
  return [
    coefficient.length > 1 ? coefficient[0] + coefficient.slice(2) : coefficient,
    +x.slice(i + 1)
  ];
}
function exponent(x) {
  return x = formatDecimalParts(Math.abs(x)), x ? x[1] : NaN;
}
function formatGroup(grouping, thousands) {
  return function(value2, width) {
    var i = value2.length, t = [], j = 0, g = grouping[0], length = 0;
    while (i > 0 && g > 0) {
      if (length + g + 1 > width) g = Math.max(1, width - length);
      t.push(value2.substring(i -= g, i + g));
      if ((length += g + 1) > width) break;
      g = grouping[j = (j + 1) % grouping.length];
    }
    return t.reverse().join(thousands);
  };
}
function formatNumerals(numerals) {
  return function(value2) {
    return value2.replace(/[0-9]/g, function(i) {
      return numerals[+i];
    });
  };
}
var re = /^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function formatSpecifier(specifier) {
  if (!(match2 = re.exec(specifier))) throw new Error("invalid format: " + specifier);
  var match2;
  return new FormatSpecifier({
    fill: match2[1],
    align: match2[2],
    sign: match2[3],
    symbol: match2[4],
    zero: match2[5],
    width: match2[6],
    comma: match2[7],
    precision: match2[8] && match2[8].slice(1),
    trim: match2[9],
    type: match2[10]
  });
}
formatSpecifier.prototype = FormatSpecifier.prototype;
function FormatSpecifier(specifier) {
  this.fill = specifier.fill === void 0 ? " " : specifier.fill + "";
  this.align = specifier.align === void 0 ? ">" : specifier.align + "";
  this.sign = specifier.sign === void 0 ? "-" : specifier.sign + "";
  this.symbol = specifier.symbol === void 0 ? "" : specifier.symbol + "";
  this.zero = !!specifier.zero;
  this.width = specifier.width === void 0 ? void 0 : +specifier.width;
  this.comma = !!specifier.comma;
  this.precision = specifier.precision === void 0 ? void 0 : +specifier.precision;
  this.trim = !!specifier.trim;
  this.type = specifier.type === void 0 ? "" : specifier.type + "";
}
FormatSpecifier.prototype.toString = function() {
  return this.fill + this.align + this.sign + this.symbol + (this.zero ? "0" : "") + (this.width === void 0 ? "" : Math.max(1, this.width | 0)) + (this.comma ? "," : "") + (this.precision === void 0 ? "" : "." + Math.max(0, this.precision | 0)) + (this.trim ? "~" : "") + this.type;
};
function formatTrim(s) {
  out: for (var n = s.length, i = 1, i0 = -1, i1; i < n; ++i) {
    switch (s[i]) {
      case ".":
        i0 = i1 = i;
        break;
      case "0":
        if (i0 === 0) i0 = i;
        i1 = i;
        break;
      default:
        if (!+s[i]) break out;
        if (i0 > 0) i0 = 0;
        break;
    }
  }
  return i0 > 0 ? s.slice(0, i0) + s.slice(i1 + 1) : s;
}
var prefixExponent;
function formatPrefixAuto(x, p) {
  var d = formatDecimalParts(x, p);
  if (!d) return prefixExponent = void 0, x.toPrecision(p);
  var coefficient = d[0], exponent2 = d[1], i = exponent2 - (prefixExponent = Math.max(-8, Math.min(8, Math.floor(exponent2 / 3))) * 3) + 1, n = coefficient.length;
  return i === n ? coefficient : i > n ? coefficient + new Array(i - n + 1).join("0") : i > 0 ? coefficient.slice(0, i) + "." + coefficient.slice(i) : "0." + new Array(1 - i).join("0") + formatDecimalParts(x, Math.max(0, p + i - 1))[0];
}
function formatRounded(x, p) {
  var d = formatDecimalParts(x, p);
  if (!d) return x + "";
  var coefficient = d[0], exponent2 = d[1];
  return exponent2 < 0 ? "0." + new Array(-exponent2).join("0") + coefficient : coefficient.length > exponent2 + 1 ? coefficient.slice(0, exponent2 + 1) + "." + coefficient.slice(exponent2 + 1) : coefficient + new Array(exponent2 - coefficient.length + 2).join("0");
}
var formatTypes = {
  "%": (x, p) => (x * 100).toFixed(p),
  "b": (x) => Math.round(x).toString(2),
  "c": (x) => x + "",
  "d": formatDecimal,
  "e": (x, p) => x.toExponential(p),
  "f": (x, p) => x.toFixed(p),
  "g": (x, p) => x.toPrecision(p),
  "o": (x) => Math.round(x).toString(8),
  "p": (x, p) => formatRounded(x * 100, p),
  "r": formatRounded,
  "s": formatPrefixAuto,
  "X": (x) => Math.round(x).toString(16).toUpperCase(),
  "x": (x) => Math.round(x).toString(16)
};
function identity2(x) {
  return x;
}
var map = Array.prototype.map;
var prefixes = ["y", "z", "a", "f", "p", "n", "\xB5", "m", "", "k", "M", "G", "T", "P", "E", "Z", "Y"];
function formatLocale(locale2) {
  var group = locale2.grouping === void 0 || locale2.thousands === void 0 ? identity2 : formatGroup(map.call(locale2.grouping, Number), locale2.thousands + ""), currencyPrefix = locale2.currency === void 0 ? "" : locale2.currency[0] + "", currencySuffix = locale2.currency === void 0 ? "" : locale2.currency[1] + "", decimal = locale2.decimal === void 0 ? "." : locale2.decimal + "", numerals = locale2.numerals === void 0 ? identity2 : formatNumerals(map.call(locale2.numerals, String)), percent = locale2.percent === void 0 ? "%" : locale2.percent + "", minus = locale2.minus === void 0 ? "\u2212" : locale2.minus + "", nan = locale2.nan === void 0 ? "NaN" : locale2.nan + "";
  function newFormat(specifier, options) {
    specifier = formatSpecifier(specifier);
    var fill = specifier.fill, align = specifier.align, sign3 = specifier.sign, symbol = specifier.symbol, zero3 = specifier.zero, width = specifier.width, comma = specifier.comma, precision = specifier.precision, trim = specifier.trim, type = specifier.type;
    if (type === "n") comma = true, type = "g";
    else if (!formatTypes[type]) precision === void 0 && (precision = 12), trim = true, type = "g";
    if (zero3 || fill === "0" && align === "=") zero3 = true, fill = "0", align = "=";
    var prefix = (options && options.prefix !== void 0 ? options.prefix : "") + (symbol === "$" ? currencyPrefix : symbol === "#" && /[boxX]/.test(type) ? "0" + type.toLowerCase() : ""), suffix = (symbol === "$" ? currencySuffix : /[%p]/.test(type) ? percent : "") + (options && options.suffix !== void 0 ? options.suffix : "");
    var formatType = formatTypes[type], maybeSuffix = /[defgprs%]/.test(type);
    precision = precision === void 0 ? 6 : /[gprs]/.test(type) ? Math.max(1, Math.min(21, precision)) : Math.max(0, Math.min(20, precision));
    function format2(value2) {
      var valuePrefix = prefix, valueSuffix = suffix, i, n, c;
      if (type === "c") {
        valueSuffix = formatType(value2) + valueSuffix;
        value2 = "";
      } else {
        value2 = +value2;
        var valueNegative = value2 < 0 || 1 / value2 < 0;
        value2 = isNaN(value2) ? nan : formatType(Math.abs(value2), precision);
        if (trim) value2 = formatTrim(value2);
        if (valueNegative && +value2 === 0 && sign3 !== "+") valueNegative = false;
        valuePrefix = (valueNegative ? sign3 === "(" ? sign3 : minus : sign3 === "-" || sign3 === "(" ? "" : sign3) + valuePrefix;
        valueSuffix = (type === "s" && !isNaN(value2) && prefixExponent !== void 0 ? prefixes[8 + prefixExponent / 3] : "") + valueSuffix + (valueNegative && sign3 === "(" ? ")" : "");
        if (maybeSuffix) {
          i = -1, n = value2.length;
          while (++i < n) {
            if (c = value2.charCodeAt(i), 48 > c || c > 57) {
              valueSuffix = (c === 46 ? decimal + value2.slice(i + 1) : value2.slice(i)) + valueSuffix;
              value2 = value2.slice(0, i);
              break;
            }
          }
        }
      }
      if (comma && !zero3) value2 = group(value2, Infinity);
      var length = valuePrefix.length + value2.length + valueSuffix.length, padding = length < width ? new Array(width - length + 1).join(fill) : "";
      if (comma && zero3) value2 = group(padding + value2, padding.length ? width - valueSuffix.length : Infinity), padding = "";
      switch (align) {
        case "<":
          value2 = valuePrefix + value2 + valueSuffix + padding;
          break;
        case "=":
          value2 = valuePrefix + padding + value2 + valueSuffix;
          break;
        case "^":
          value2 = padding.slice(0, length = padding.length >> 1) + valuePrefix + value2 + valueSuffix + padding.slice(length);
          break;
        default:
          value2 = padding + valuePrefix + value2 + valueSuffix;
          break;
      }
      return numerals(value2);
    }
    format2.toString = function() {
      return specifier + "";
    };
    return format2;
  }
  function formatPrefix2(specifier, value2) {
    var e = Math.max(-8, Math.min(8, Math.floor(exponent(value2) / 3))) * 3, k = Math.pow(10, -e), f = newFormat((specifier = formatSpecifier(specifier), specifier.type = "f", specifier), { suffix: prefixes[8 + e / 3] });
    return function(value3) {
      return f(k * value3);
    };
  }
  return {
    format: newFormat,
    formatPrefix: formatPrefix2
  };
}
var locale;
var format;
var formatPrefix;
defaultLocale({
  thousands: ",",
  grouping: [3],
  currency: ["$", ""]
});
function defaultLocale(definition) {
  locale = formatLocale(definition);
  format = locale.format;
  formatPrefix = locale.formatPrefix;
  return locale;
}
function precisionFixed(step) {
  return Math.max(0, -exponent(Math.abs(step)));
}
function precisionPrefix(step, value2) {
  return Math.max(0, Math.max(-8, Math.min(8, Math.floor(exponent(value2) / 3))) * 3 - exponent(Math.abs(step)));
}
function precisionRound(step, max3) {
  step = Math.abs(step), max3 = Math.abs(max3) - step;
  return Math.max(0, exponent(max3) - exponent(step)) + 1;
}

// node_modules/d3-scale/dist/d3-scale.mjs
function initRange(domain, range2) {
  switch (arguments.length) {
    case 0:
      break;
    case 1:
      this.range(domain);
      break;
    default:
      this.range(range2).domain(domain);
      break;
  }
  return this;
}
function constants(x) {
  return function() {
    return x;
  };
}
function number$1(x) {
  return +x;
}
var unit = [0, 1];
function identity$1(x) {
  return x;
}
function normalize(a, b) {
  return (b -= a = +a) ? function(x) {
    return (x - a) / b;
  } : constants(isNaN(b) ? NaN : 0.5);
}
function clamper(a, b) {
  var t;
  if (a > b) t = a, a = b, b = t;
  return function(x) {
    return Math.max(a, Math.min(b, x));
  };
}
function bimap(domain, range2, interpolate) {
  var d0 = domain[0], d1 = domain[1], r0 = range2[0], r1 = range2[1];
  if (d1 < d0) d0 = normalize(d1, d0), r0 = interpolate(r1, r0);
  else d0 = normalize(d0, d1), r0 = interpolate(r0, r1);
  return function(x) {
    return r0(d0(x));
  };
}
function polymap(domain, range2, interpolate) {
  var j = Math.min(domain.length, range2.length) - 1, d = new Array(j), r = new Array(j), i = -1;
  if (domain[j] < domain[0]) {
    domain = domain.slice().reverse();
    range2 = range2.slice().reverse();
  }
  while (++i < j) {
    d[i] = normalize(domain[i], domain[i + 1]);
    r[i] = interpolate(range2[i], range2[i + 1]);
  }
  return function(x) {
    var i2 = bisectRight(domain, x, 1, j) - 1;
    return r[i2](d[i2](x));
  };
}
function copy$1(source, target) {
  return target.domain(source.domain()).range(source.range()).interpolate(source.interpolate()).clamp(source.clamp()).unknown(source.unknown());
}
function transformer$2() {
  var domain = unit, range2 = unit, interpolate$1 = value, transform, untransform, unknown, clamp = identity$1, piecewise2, output, input;
  function rescale() {
    var n = Math.min(domain.length, range2.length);
    if (clamp !== identity$1) clamp = clamper(domain[0], domain[n - 1]);
    piecewise2 = n > 2 ? polymap : bimap;
    output = input = null;
    return scale;
  }
  function scale(x) {
    return x == null || isNaN(x = +x) ? unknown : (output || (output = piecewise2(domain.map(transform), range2, interpolate$1)))(transform(clamp(x)));
  }
  scale.invert = function(y) {
    return clamp(untransform((input || (input = piecewise2(range2, domain.map(transform), number2)))(y)));
  };
  scale.domain = function(_) {
    return arguments.length ? (domain = Array.from(_, number$1), rescale()) : domain.slice();
  };
  scale.range = function(_) {
    return arguments.length ? (range2 = Array.from(_), rescale()) : range2.slice();
  };
  scale.rangeRound = function(_) {
    return range2 = Array.from(_), interpolate$1 = round, rescale();
  };
  scale.clamp = function(_) {
    return arguments.length ? (clamp = _ ? true : identity$1, rescale()) : clamp !== identity$1;
  };
  scale.interpolate = function(_) {
    return arguments.length ? (interpolate$1 = _, rescale()) : interpolate$1;
  };
  scale.unknown = function(_) {
    return arguments.length ? (unknown = _, scale) : unknown;
  };
  return function(t, u) {
    transform = t, untransform = u;
    return rescale();
  };
}
function continuous() {
  return transformer$2()(identity$1, identity$1);
}
function tickFormat(start, stop, count, specifier) {
  var step = tickStep(start, stop, count), precision;
  specifier = formatSpecifier(specifier == null ? ",f" : specifier);
  switch (specifier.type) {
    case "s": {
      var value2 = Math.max(Math.abs(start), Math.abs(stop));
      if (specifier.precision == null && !isNaN(precision = precisionPrefix(step, value2))) specifier.precision = precision;
      return formatPrefix(specifier, value2);
    }
    case "":
    case "e":
    case "g":
    case "p":
    case "r": {
      if (specifier.precision == null && !isNaN(precision = precisionRound(step, Math.max(Math.abs(start), Math.abs(stop))))) specifier.precision = precision - (specifier.type === "e");
      break;
    }
    case "f":
    case "%": {
      if (specifier.precision == null && !isNaN(precision = precisionFixed(step))) specifier.precision = precision - (specifier.type === "%") * 2;
      break;
    }
  }
  return format(specifier);
}
function linearish(scale) {
  var domain = scale.domain;
  scale.ticks = function(count) {
    var d = domain();
    return ticks(d[0], d[d.length - 1], count == null ? 10 : count);
  };
  scale.tickFormat = function(count, specifier) {
    var d = domain();
    return tickFormat(d[0], d[d.length - 1], count == null ? 10 : count, specifier);
  };
  scale.nice = function(count) {
    if (count == null) count = 10;
    var d = domain();
    var i0 = 0;
    var i1 = d.length - 1;
    var start = d[i0];
    var stop = d[i1];
    var prestep;
    var step;
    var maxIter = 10;
    if (stop < start) {
      step = start, start = stop, stop = step;
      step = i0, i0 = i1, i1 = step;
    }
    while (maxIter-- > 0) {
      step = tickIncrement(start, stop, count);
      if (step === prestep) {
        d[i0] = start;
        d[i1] = stop;
        return domain(d);
      } else if (step > 0) {
        start = Math.floor(start / step) * step;
        stop = Math.ceil(stop / step) * step;
      } else if (step < 0) {
        start = Math.ceil(start * step) / step;
        stop = Math.floor(stop * step) / step;
      } else {
        break;
      }
      prestep = step;
    }
    return scale;
  };
  return scale;
}
function linear2() {
  var scale = continuous();
  scale.copy = function() {
    return copy$1(scale, linear2());
  };
  initRange.apply(scale, arguments);
  return linearish(scale);
}
function nice(domain, interval) {
  domain = domain.slice();
  var i0 = 0, i1 = domain.length - 1, x0 = domain[i0], x1 = domain[i1], t;
  if (x1 < x0) {
    t = i0, i0 = i1, i1 = t;
    t = x0, x0 = x1, x1 = t;
  }
  domain[i0] = interval.floor(x0);
  domain[i1] = interval.ceil(x1);
  return domain;
}
function transformLog(x) {
  return Math.log(x);
}
function transformExp(x) {
  return Math.exp(x);
}
function transformLogn(x) {
  return -Math.log(-x);
}
function transformExpn(x) {
  return -Math.exp(-x);
}
function pow10(x) {
  return isFinite(x) ? +("1e" + x) : x < 0 ? 0 : x;
}
function powp(base) {
  return base === 10 ? pow10 : base === Math.E ? Math.exp : (x) => Math.pow(base, x);
}
function logp(base) {
  return base === Math.E ? Math.log : base === 10 && Math.log10 || base === 2 && Math.log2 || (base = Math.log(base), (x) => Math.log(x) / base);
}
function reflect(f) {
  return (x, k) => -f(-x, k);
}
function loggish(transform) {
  const scale = transform(transformLog, transformExp);
  const domain = scale.domain;
  let base = 10;
  let logs;
  let pows;
  function rescale() {
    logs = logp(base), pows = powp(base);
    if (domain()[0] < 0) {
      logs = reflect(logs), pows = reflect(pows);
      transform(transformLogn, transformExpn);
    } else {
      transform(transformLog, transformExp);
    }
    return scale;
  }
  scale.base = function(_) {
    return arguments.length ? (base = +_, rescale()) : base;
  };
  scale.domain = function(_) {
    return arguments.length ? (domain(_), rescale()) : domain();
  };
  scale.ticks = (count) => {
    const d = domain();
    let u = d[0];
    let v = d[d.length - 1];
    const r = v < u;
    if (r) [u, v] = [v, u];
    let i = logs(u);
    let j = logs(v);
    let k;
    let t;
    const n = count == null ? 10 : +count;
    let z = [];
    if (!(base % 1) && j - i < n) {
      i = Math.floor(i), j = Math.ceil(j);
      if (u > 0) for (; i <= j; ++i) {
        for (k = 1; k < base; ++k) {
          t = i < 0 ? k / pows(-i) : k * pows(i);
          if (t < u) continue;
          if (t > v) break;
          z.push(t);
        }
      }
      else for (; i <= j; ++i) {
        for (k = base - 1; k >= 1; --k) {
          t = i > 0 ? k / pows(-i) : k * pows(i);
          if (t < u) continue;
          if (t > v) break;
          z.push(t);
        }
      }
      if (z.length * 2 < n) z = ticks(u, v, n);
    } else {
      z = ticks(i, j, Math.min(j - i, n)).map(pows);
    }
    return r ? z.reverse() : z;
  };
  scale.tickFormat = (count, specifier) => {
    if (count == null) count = 10;
    if (specifier == null) specifier = base === 10 ? "s" : ",";
    if (typeof specifier !== "function") {
      if (!(base % 1) && (specifier = formatSpecifier(specifier)).precision == null) specifier.trim = true;
      specifier = format(specifier);
    }
    if (count === Infinity) return specifier;
    const k = Math.max(1, base * count / scale.ticks().length);
    return (d) => {
      let i = d / pows(Math.round(logs(d)));
      if (i * base < base - 0.5) i *= base;
      return i <= k ? specifier(d) : "";
    };
  };
  scale.nice = () => {
    return domain(nice(domain(), {
      floor: (x) => pows(Math.floor(logs(x))),
      ceil: (x) => pows(Math.ceil(logs(x)))
    }));
  };
  return scale;
}
function log() {
  const scale = loggish(transformer$2()).domain([1, 10]);
  scale.copy = () => copy$1(scale, log()).base(scale.base());
  initRange.apply(scale, arguments);
  return scale;
}
function transformSymlog(c) {
  return function(x) {
    return Math.sign(x) * Math.log1p(Math.abs(x / c));
  };
}
function transformSymexp(c) {
  return function(x) {
    return Math.sign(x) * Math.expm1(Math.abs(x)) * c;
  };
}
function symlogish(transform) {
  var c = 1, scale = transform(transformSymlog(c), transformSymexp(c));
  scale.constant = function(_) {
    return arguments.length ? transform(transformSymlog(c = +_), transformSymexp(c)) : c;
  };
  return linearish(scale);
}
function symlog() {
  var scale = symlogish(transformer$2());
  scale.copy = function() {
    return copy$1(scale, symlog()).constant(scale.constant());
  };
  return initRange.apply(scale, arguments);
}

// src/compare/plots/exact.ts
var POINTS = 1024;
function exactOf(solution, name) {
  const { columns } = solution;
  const at = linear2(columns[0], columns[1 + TABLE_QUANTITIES.indexOf(name)]).clamp(true);
  return { solution, name, at };
}
function exactOn(mesh, { level, start, size }, { at }) {
  const row = Array.from(
    { length: size[0] },
    (_, cell) => at(mesh.centre(level, [start[0] + cell, 0, 0])[0])
  );
  return new Float64Array(size[0] * size[1] * size[2]).map((_, cell) => row[cell % size[0]]);
}
function exactPoints({ solution, at }, { low, high }) {
  const rows = solution.columns[0];
  const [from, to] = [Math.max(low, rows[0]), Math.min(high, rows.at(-1))];
  const x = Array.from({ length: POINTS + 1 }, (_, step) => from + (to - from) * step / POINTS);
  return { x, y: x.map((place) => at(place)) };
}
function quantityReader(name, runs) {
  const outputs = new Map(
    runs.map(({ last, parameters }) => {
      const dumped = Parameters.of(parameters, "The parameter dump");
      return [last, { ...methodsOf(last), parameters: dumped }];
    })
  );
  return (snapshot, patch) => {
    const values2 = quantity(outputs.get(snapshot), patch, name);
    return values2 ? [values2] : [];
  };
}
function methodsOf(snapshot) {
  return {
    mesh: snapshot.mesh,
    fields: snapshot.fields,
    onPatch: (patch, field) => snapshot.onPatch(patch, field),
    inGrid: (grid, field) => snapshot.inGrid(grid, field),
    close: () => snapshot.close()
  };
}
function distanceFrom(exact, snapshot, read) {
  const { mesh } = snapshot;
  const rows = exact.solution.columns[0];
  let [sum, volume] = [0, 0];
  forEachLeafBlock(snapshot, read, (block, values2) => {
    const { level, start, size, covered } = block;
    const share = mesh.cellShare(level);
    exactOn(mesh, block, exact).forEach((expected, cell) => {
      const x = mesh.centre(level, [start[0] + cell % size[0], 0, 0])[0];
      if (covered[cell] || x < rows[0] || x > rows.at(-1)) return;
      sum += share * Math.abs(values2[cell] - expected);
      volume += share;
    });
  });
  return volume > 0 ? finite(sum / volume) : void 0;
}

// src/compare/plots/history.ts
var MOST_MOMENTS = 200;
function historyOf(field, pairs, reported) {
  const moments = pairs.map((pair) => {
    const { differs, measures, mismatch } = compareStatistics(field, [pair]);
    const largest = (...wanted) => Math.max(
      0,
      ...measures.filter(({ reach }) => wanted.includes(reach)).map(({ error }) => error)
    );
    const { name, time } = pair.run;
    if (mismatch || !differs) return { name, time, mismatch };
    const relative = largest("relative", "faint", "sign");
    return { name, time, overall: largest("overall"), local: largest("local"), relative };
  });
  const stride = Math.ceil(moments.length / MOST_MOMENTS);
  const sizeOf = ({
    name,
    mismatch,
    overall = -1,
    local = -1,
    relative = -1
  }) => name === reported ? Infinity : mismatch ? Number.MAX_VALUE : Math.max(overall, local, relative);
  return Array.from(
    { length: Math.ceil(moments.length / stride) },
    (_, group) => moments.slice(group * stride, (group + 1) * stride).reduce((worst, next) => sizeOf(next) >= sizeOf(worst) ? next : worst)
  );
}

// src/compare/plots/frame.ts
var MOST_PIXELS = 320;
var CLOSE_UP_CELLS = 64;
var MOST_GRIDS = 800;
function framesFor(mesh, place) {
  const { rank, cells, left, right } = mesh.domain;
  const normal = AXES.reduce((thin, axis) => cells[axis] <= cells[thin] ? axis : thin);
  const shareOf = (axis) => place && axis < rank ? (place.position[axis] - left[axis]) / (right[axis] - left[axis]) : 0.5;
  const spansOf = (span) => otherAxes(normal).map(span);
  const whole = spansOf((axis) => {
    const fitting = mesh.levelCells.map((_, level) => mesh.across(level)[axis]);
    const pixels = fitting.findLast((count) => count <= MOST_PIXELS) ?? MOST_PIXELS;
    return { axis, from: 0, to: 1, pixels };
  });
  const cut = shareOf(normal);
  const height = rank === 3 ? left[normal] + cut * (right[normal] - left[normal]) : 0;
  const at = rank === 3 ? ` at ${"xyz"[normal]} = ${Number(height.toPrecision(5))}` : "";
  const frames = [
    { title: rank === 3 ? `Slice${at}` : "The whole domain", spans: whole, normal, cut }
  ];
  const across = mesh.across(place?.level ?? 0);
  if (place && whole.some(({ axis, pixels }) => across[axis] > pixels)) {
    const spans = spansOf((axis) => {
      const count = across[axis];
      const pixels = Math.min(CLOSE_UP_CELLS, count);
      const centred = Math.floor(shareOf(axis) * count - pixels / 2);
      const first = Math.max(0, Math.min(centred, count - pixels));
      return { axis, from: first / count, to: (first + pixels) / count, pixels };
    });
    frames.push({ title: `Around the worst cell${at}`, spans, normal, cut });
  }
  if (rank === 3) {
    frames.push({ title: `Projection: the mean along ${"xyz"[normal]}`, spans: whole, normal });
  }
  return frames;
}
function layerOf(cut, count) {
  return Math.min(Math.floor(cut * count), count - 1);
}
function axisOf({ domain }, { axis, from, to }) {
  const [left, right] = [domain.left[axis] ?? 0, domain.right[axis] ?? 1];
  const placeOf = (share) => left + share * (right - left);
  return { name: "xyz"[axis], from: placeOf(from), to: placeOf(to) };
}
function gridsIn(mesh, { spans, normal, cut }) {
  const outlines = mesh.grids.flatMap((grid) => {
    const across = mesh.across(grid.level);
    const layer = cut === void 0 ? grid.start[normal] : layerOf(cut, across[normal]);
    if (grid.level === 0 || layer < grid.start[normal] || layer >= endOf(grid, normal)) return [];
    const [[left, right], [bottom, top]] = spans.map(
      ({ axis, from, to }) => [grid.start[axis], endOf(grid, axis)].map(
        (edge) => Math.max(0, Math.min(1, (edge / across[axis] - from) / (to - from)))
      )
    );
    const area = (right - left) * (top - bottom);
    return area > 0 ? [{ area, edges: [left, bottom, right, top] }] : [];
  });
  return outlines.sort((a, b) => b.area - a.area).slice(0, MOST_GRIDS).flatMap(({ edges }) => edges);
}

// src/compare/plots/pack.ts
import { deflateRawSync } from "node:zlib";

// src/compare/plots/plot-scale.ts
var LINEAR_SHARE = 1e-3;
function scaleOver({ kind, low, high }) {
  if (kind === "symlog")
    return symlog([low, high], [0, 1]).constant(high * LINEAR_SHARE || high);
  return (kind === "log" ? log : linear2)([low, high], [0, 1]);
}
function stepsOver(bits) {
  return 2 ** bits - 2;
}

// src/compare/plots/pack.ts
var { abs: abs2, max, min, round: round2, sign } = Math;
var { isFinite: isFinite3 } = Number;
var LOG_SPAN = 50;
var FLAT = 1e-9;
var FAINT = 0.02;
var LARGEST = Number.MAX_VALUE / 4;
function linear3(low, high) {
  return { kind: "linear", low, high };
}
function extentOf(...lists) {
  let [low, high] = [Infinity, -Infinity];
  for (const values2 of lists) {
    for (const value2 of values2 ?? []) {
      if (!isFinite3(value2)) continue;
      if (value2 < low) low = value2;
      if (value2 > high) high = value2;
    }
  }
  return low > high ? [0, 0] : [max(low, -LARGEST), min(high, LARGEST)];
}
function rangeOfValues(...lists) {
  const [low, high] = extentOf(...lists);
  if (low > 0 && high > LOG_SPAN * low) return { kind: "log", low, high };
  const margin = high - low <= FLAT * abs2(high) ? abs2(low) / 10 || 1 : 0;
  return linear3(low - margin, high + margin);
}
function rangeOfDifferences(values2, use) {
  const high = max(...extentOf(values2).map(abs2)) || 1;
  let [changed, faint] = [0, 0];
  for (const value2 of use === "colour" ? values2 : []) {
    if (!(abs2(value2) > high * 1e-4)) continue;
    changed++;
    if (abs2(value2) < high * FAINT) faint++;
  }
  return { kind: faint > 0.7 * changed ? "symlog" : "linear", low: -high, high };
}
function pack(values2, range2, bits) {
  const [scale, steps] = [scaleOver(range2).clamp(true), stepsOver(bits)];
  const isSigned = range2.low === -range2.high;
  const { length } = values2;
  const bytes = new Uint8Array(length * bits / 8);
  for (let at = 0; at < length; at++) {
    const value2 = values2[at];
    if (!isFinite3(value2)) continue;
    let step = round2(scale(value2) * steps);
    if (isSigned && step === steps / 2) step += sign(value2);
    bytes[at] = step + 1;
    if (bits === 16) bytes[length + at] = step + 1 >> 8;
  }
  return { range: range2, bits, steps: deflateRawSync(bytes).toString("base64") };
}

// src/compare/plots/raster.ts
var { abs: abs3, floor, max: max2, min: min2 } = Math;
var NUDGE = 1e-6;
var Raster = class {
  /** With `largest`, one changed cell shows in full, however many share its pixel. */
  constructor(mesh, frame, keep) {
    this.mesh = mesh;
    this.frame = frame;
    this.keep = keep;
    this.sums = new Float64Array(frame.spans[0].pixels * frame.spans[1].pixels);
    this.weights = new Float64Array(this.sums.length);
  }
  mesh;
  frame;
  keep;
  sums;
  weights;
  add(block, values2) {
    const { sums, weights } = this;
    const { spans, normal, cut } = this.frame;
    const { start, size, covered } = block;
    const across = this.mesh.across(block.level);
    const first = cut === void 0 ? start[normal] : layerOf(cut, across[normal]);
    if (first < start[normal] || first >= endOf(block, normal)) return;
    const layers = cut === void 0 ? size[normal] : 1;
    const strides = [1, size[0], size[0] * size[1]];
    const [columns, rows] = [this.footprints(block, 0), this.footprints(block, 1)];
    const weight = columns.share * rows.share / (cut === void 0 ? across[normal] : 1);
    const [width, isMean] = [spans[0].pixels, this.keep === "mean"];
    const [columnStride, rowStride] = [strides[spans[0].axis], strides[spans[1].axis]];
    for (let layer = 0; layer < layers; layer++) {
      for (let row = 0; row < rows.from.length; row++) {
        const base = (first - start[normal] + layer) * strides[normal] + row * rowStride;
        for (let y = rows.from[row]; y < rows.to[row]; y++) {
          for (let column2 = 0; column2 < columns.from.length; column2++) {
            const cell = base + column2 * columnStride;
            if (covered[cell]) continue;
            const value2 = values2[cell];
            const end = y * width + columns.to[column2];
            for (let pixel = y * width + columns.from[column2]; pixel < end; pixel++) {
              weights[pixel] += weight;
              if (isMean) sums[pixel] += weight * value2;
              else if (value2 !== value2 || abs3(value2) > abs3(sums[pixel])) sums[pixel] = value2;
            }
          }
        }
      }
    }
  }
  /** Row after row, from the bottom. */
  image() {
    return this.keep === "mean" ? this.sums.map((sum, at) => sum / this.weights[at]) : this.sums;
  }
  /** The pixels that each of a block's cells lies on along one side, and its share of one. */
  footprints({ level, start, size }, side) {
    const { axis, pixels, ...span } = this.frame.spans[side];
    const count = this.mesh.across(level)[axis];
    const scale = pixels / (span.to - span.from);
    const pixelOf = (edge) => floor((edge / count - span.from) * scale + NUDGE);
    const [from, to] = [new Int32Array(size[axis]), new Int32Array(size[axis])];
    for (let cell = 0; cell < from.length; cell++) {
      const low = pixelOf(start[axis] + cell);
      from[cell] = min2(max2(low, 0), pixels);
      to[cell] = max2(min2(max2(pixelOf(start[axis] + cell + 1), low + 1), pixels), 0);
    }
    return { from, to, share: min2(1, scale / count) };
  }
};

// src/compare/plots/maps.ts
function mapsOf(sides, read, worst) {
  const { gold, run } = sides;
  const { mesh } = run;
  const pictures = framesFor(mesh, worst).map((frame) => {
    const keep = frame.cut === void 0 ? "mean" : "largest";
    return {
      frame,
      gold: new Raster(gold?.mesh ?? mesh, frame, "mean"),
      new: new Raster(mesh, frame, "mean"),
      difference: new Raster(mesh, frame, keep),
      relative: frame.cut === void 0 ? void 0 : new Raster(mesh, frame, keep)
    };
  });
  feedSinks(sides, read, pictures);
  const isPaired = gold !== void 0 && sides.meshes !== "other domain";
  return pictures.map(({ frame, ...rasters }) => {
    const [expected, found] = [gold && rasters.gold.image(), rasters.new.image()];
    const range2 = rangeOfValues(expected, found);
    const apart = rasters.difference.image();
    const relative = () => rasters.relative?.image() ?? apart.map((value2, at) => value2 / expected[at]);
    const [u, v] = frame.spans;
    const gridsOf = (side) => pack(gridsIn(side.mesh, frame), linear3(0, 1), 16);
    return {
      kind: "map",
      title: frame.title,
      axes: [axisOf(mesh, u), axisOf(mesh, v)],
      pixels: [u.pixels, v.pixels],
      gold: expected && pack(expected, range2, 8),
      new: pack(found, range2, 8),
      difference: isPaired ? packDifferences(apart) : void 0,
      // Over many decades, the plain difference shows only where the field is largest.
      relative: isPaired && range2.kind === "log" ? packDifferences(relative()) : void 0,
      grids: { gold: gold && gridsOf(gold), new: gridsOf(run) },
      worst: worst && [worst.position[u.axis] ?? 0.5, worst.position[v.axis] ?? 0.5]
    };
  });
}
function packDifferences(image) {
  return pack(image, rangeOfDifferences(image, "colour"), 8);
}

// src/compare/plots/trace.ts
var { floor: floor2 } = Math;
var BINS = 1024;
var Trace = class {
  constructor(mesh) {
    this.mesh = mesh;
  }
  mesh;
  bins = /* @__PURE__ */ new Map();
  add(block, values2) {
    const { level, start, size, covered } = block;
    const count = this.mesh.across(level)[0];
    for (let cell = 0; cell < values2.length; cell++) {
      if (covered[cell]) continue;
      const [at, value2] = [(start[0] + cell % size[0] + 0.5) / count, values2[cell]];
      const bin = this.bins.get(floor2(at * BINS));
      if (!bin) this.bins.set(floor2(at * BINS), { lowAt: at, low: value2, highAt: at, high: value2 });
      else if (value2 !== value2 || value2 < bin.low) [bin.lowAt, bin.low] = [at, value2];
      else if (value2 > bin.high) [bin.highAt, bin.high] = [at, value2];
    }
  }
  points() {
    const [left, right] = [this.mesh.domain.left[0], this.mesh.domain.right[0]];
    const sorted = [...this.bins.values()].flatMap(({ lowAt, low, highAt, high }) => [
      { at: lowAt, value: low },
      ...Object.is(low, high) ? [] : [{ at: highAt, value: high }]
    ]).sort((a, b) => a.at - b.at);
    return {
      x: sorted.map(({ at }) => left + at * (right - left)),
      y: sorted.map(({ value: value2 }) => value2)
    };
  }
};

// src/compare/plots/profiles.ts
function profileOf(sides, read, options) {
  const { gold, run } = sides;
  const { exact, reference, worst } = options;
  const { mesh } = run;
  const traces = {
    gold: new Trace(gold?.mesh ?? mesh),
    new: new Trace(mesh),
    difference: new Trace(mesh),
    relative: new Trace(mesh)
  };
  if (exact && reference === "exact") {
    if (gold) forEachLeafBlock(gold, read, (block, values2) => traces.gold.add(block, values2));
    forEachLeafBlock(run, read, (block, values2) => {
      traces.new.add(block, values2);
      feedDifferences(block, exactOn(mesh, block, exact), values2, [traces]);
    });
  } else feedSinks(sides, read, [traces]);
  const along = linear3(mesh.domain.left[0], mesh.domain.right[0]);
  const curveOf = ({ x, y }, range3) => ({
    x: pack(x, along, 16),
    y: pack(y, range3, 16)
  });
  const differencesOf = (trace) => {
    const points = trace.points();
    return points.x.length > 0 ? curveOf(points, rangeOfDifferences(points.y, "height")) : void 0;
  };
  const [expected, found] = [gold && traces.gold.points(), traces.new.points()];
  const solved = exact && exactPoints(exact, along);
  const range2 = rangeOfValues(expected?.y, found.y, solved?.y);
  const isPositive = extentOf(expected?.y, found.y, solved?.y)[0] > 0;
  const deepest = Math.max(mesh.levelCells.length, gold?.mesh.levelCells.length ?? 1) - 1;
  const levelsOf = (side) => curveOf(levelPoints(side), linear3(0, deepest));
  return {
    kind: "profile",
    reference,
    gold: expected && curveOf(expected, range2),
    new: curveOf(found, range2),
    exact: solved && curveOf(solved, range2),
    difference: differencesOf(traces.difference),
    relative: isPositive ? differencesOf(traces.relative) : void 0,
    windows: reference === "exact" ? exact?.solution.windows.map(([from, to]) => [from, to]) : void 0,
    levels: deepest > 0 ? { gold: gold && levelsOf(gold), new: levelsOf(run) } : void 0,
    worst
  };
}
function levelPoints(snapshot) {
  const trace = new Trace(snapshot.mesh);
  const read = (_, { size, level }) => [new Float64Array(product(size)).fill(level)];
  forEachLeafBlock(snapshot, read, (block, levels) => trace.add(block, levels));
  return trace.points();
}

// src/compare/plots/scatter.ts
var { abs: abs4, ceil, min: min3, sign: sign2 } = Math;
var MOST_PAIRS = 2500;
var MOST_UNMATCHED = 500;
var ParticlePlotter = class {
  constructor(gold, run) {
    this.gold = gold;
    this.run = run;
  }
  gold;
  run;
  matchings = /* @__PURE__ */ new Map();
  scatterOf(field, worst) {
    const { gold, run } = this;
    const ids = idFieldOf(field.name);
    if (!this.matchings.has(ids)) this.matchings.set(ids, match(gold, run, ids));
    const { shown, apart, count } = this.choose(field, this.matchings.get(ids));
    const { rank, left, right } = run.mesh.domain;
    const positionsOf = (side, which) => left.map((_, axis) => pick(column(side, prefixOf(field.name) + POSITIONS[axis]), which));
    const [before, after] = [
      positionsOf(gold, shown.gold.places),
      positionsOf(run, shown.run.places)
    ];
    const spreadOf = (axis) => {
      const [low, high] = extentOf(before[axis], after[axis]);
      return (high - low) / (right[axis] - left[axis]);
    };
    const hidden = [2, 1, 0].find(
      (axis) => [0, 1, 2].every((other) => spreadOf(axis) / 2 <= spreadOf(other))
    );
    const [u, v] = [0, 1, 2].filter((axis) => axis !== (rank === 3 ? hidden : 2));
    const axisOf2 = (axis) => {
      const [from, to] = [left[axis] ?? 0, right[axis] ?? 1];
      const [low, high] = extentOf(before[axis], after[axis]);
      const margin = (high - low) / 8 || (to - from) / 8;
      const name = "xyz"[axis];
      return { name, from: Math.max(from, low - margin), to: min3(to, high + margin) };
    };
    const axes = [axisOf2(u), axisOf2(v)];
    const dotsOf = (positions, values2, range3) => ({
      x: pack(positions[u], linear3(axes[0].from, axes[0].to), 16),
      y: pack(positions[v] ?? [], linear3(axes[1].from, axes[1].to), 16),
      value: pack(values2, range3, 16)
    });
    const range2 = rangeOfValues(shown.gold.values, shown.run.values);
    const paired = apart.length;
    const everywhere = after.map((along, axis) => [...along, ...before[axis].slice(paired)]);
    const differences = everywhere[0].map((_, at) => apart[at] ?? NaN);
    return {
      kind: "scatter",
      title: paired < count ? `${paired} of ${count} particles, each the most changed among neighbouring ids` : `${count} matched particle${count === 1 ? "" : "s"}`,
      axes,
      gold: dotsOf(before, shown.gold.values, range2),
      new: dotsOf(after, shown.run.values, range2),
      difference: dotsOf(
        everywhere,
        differences,
        rangeOfDifferences(apart, rank === 1 ? "height" : "colour")
      ),
      valueIsHeight: rank === 1,
      worst: worst && [worst.position[u], worst.position[v] ?? 0]
    };
  }
  /** The pairs to show, and after them some particles that only one side has. */
  choose(field, matching) {
    const { name, width } = field;
    const [expected, found] = [column(this.gold, name), column(this.run, name)];
    const { left, right } = this.run.mesh.domain;
    const axis = POSITIONS.indexOf(ownName(name));
    const period = (right[axis] ?? Infinity) - (left[axis] ?? 0);
    const count = matching.run.length;
    const stride = ceil(count / MOST_PAIRS);
    const chosen = [];
    for (let first = 0; first < count; first += stride) {
      let best;
      for (let pair = first; pair < min3(first + stride, count); pair++) {
        const [gold, run] = [matching.gold[pair], matching.run[pair]];
        for (let part = 0; part < width; part++) {
          let apart = found[run * width + part] - expected[gold * width + part];
          if (abs4(apart) > 0.9 * period && abs4(apart) <= period) apart -= sign2(apart) * period;
          if (!best || apart !== apart || abs4(apart) > abs4(best.apart))
            best = { gold, run, part, apart };
        }
      }
      chosen.push(best);
    }
    const sideOf = (side, values2) => {
      const alone = unmatched(values2.length / width, matching[side]);
      const places = [...chosen.map((pair) => pair[side]), ...alone];
      return {
        places,
        values: places.map((at, n) => values2[at * width + (chosen[n]?.part ?? 0)])
      };
    };
    const shown = { gold: sideOf("gold", expected), run: sideOf("run", found) };
    return { shown, count, apart: chosen.map(({ apart }) => apart) };
  }
};
function pick(values2, places) {
  return places.map((at) => values2[at] ?? NaN);
}
function unmatched(count, matched) {
  const isMatched = new Uint8Array(count);
  for (const at of matched) isMatched[at] = 1;
  const alone = [];
  for (let at = 0; at < count && alone.length < MOST_UNMATCHED; at++) {
    if (!isMatched[at]) alone.push(at);
  }
  return alone;
}

// src/compare/plots/figures.ts
var QUANTITY_OF = {
  Density: "density",
  "x-velocity": "x-velocity",
  Pressure: "pressure",
  GasEnergy: "specific thermal energy"
};
var Plotter = class {
  /** `solutions` are those of the last output. */
  constructor(gold, run, solutions) {
    this.gold = gold;
    this.run = run;
    this.pairs = gold ? pairOutputs(gold, run) : [];
    const last = this.pairs.at(-1);
    const extentOf2 = ({ mesh: { domain } }) => [domain.left, domain.right].join();
    const alike = gold && extentOf2(gold.last) === extentOf2(run.last) ? gold.last : void 0;
    const refinement = last?.gold.mesh.digest === last?.run.mesh.digest ? "same" : "other refinement";
    const meshes = last && domainChange(last) ? "other domain" : refinement;
    this.sides = { gold: alike, run: run.last, meshes };
    this.particles = new ParticlePlotter(alike ?? run.last, run.last);
    this.exacts = solutions.flatMap(
      (solution) => solution.kind === "exact solution" ? solution.quantities.map((name) => exactOf(solution, name)) : []
    );
  }
  gold;
  run;
  sides;
  pairs;
  particles;
  exacts;
  figureOf(check) {
    const isChange = check.basis === "gold" && check.field !== void 0;
    const history = isChange && this.gold ? historyOf(check.field, this.pairs, check.output) : void 0;
    const isSameAtLast = isChange && this.isSameAtLast(check.field);
    const views = isSameAtLast ? [] : this.viewsOf(check);
    if (views.length === 0 && !history) return void 0;
    const output = this.run.outputs.at(-1).name;
    const earlier = check.output ?? check.since;
    const note = isSameAtLast ? `Only earlier outputs differ: ${output} is identical to gold. Answers keep only the statistics of earlier outputs, so there is no picture of ${earlier}.` : isChange && check.output && check.output !== output ? `The reported error is in ${earlier}, of which answers keep only the statistics. The pictures are of the last output.` : void 0;
    return { check: check.name, output, views, history, note };
  }
  /** A field as it is, for a test that has no gold. */
  previewOf({ name, min: min4, max: max3, volumeMean }) {
    const views = this.viewsOf({ name, field: name, basis: "sanity" });
    const output = this.run.outputs.at(-1).name;
    const [least, most, mean] = [min4, max3, volumeMean].map((value2) => Number(value2.toPrecision(4)));
    const caption = `${name} in ${output}: from ${least} to ${most}, with a mean of ${mean}.`;
    return views.length > 0 ? { check: name, output, views, caption } : void 0;
  }
  accuracy() {
    const { gold, run } = this.sides;
    if (!gold) return [];
    return this.exacts.flatMap((exact) => {
      const [before, after] = [gold, run].map(
        (side) => distanceFrom(exact, side, this.readerOf(exact))
      );
      const isKnown = before !== void 0 && after !== void 0;
      return isKnown ? [{ quantity: exact.name, gold: before, new: after }] : [];
    });
  }
  isSameAtLast(name) {
    const last = this.pairs.at(-1);
    const [gold, run] = last ? [fieldOf(last.gold, name), fieldOf(last.run, name)] : [];
    return gold !== void 0 && run !== void 0 && areIdentical(last, gold, run);
  }
  viewsOf({ name, basis: basis2, field: fieldName = "", worst }) {
    const missed = this.exacts.find((exact2) => name === `${exact2.solution.name}: ${exact2.name}`);
    if (missed && basis2 === "solution") {
      const options = { exact: missed, reference: "exact", worst: worst?.position[0] };
      return [profileOf(this.sides, this.readerOf(missed), options)];
    }
    const field = fieldOf(this.run.outputs.at(-1), fieldName);
    if (!field) return [];
    const other = this.sides.gold?.fields.get(fieldName);
    const isShared = other !== void 0 && layoutOf(other) === layoutOf(field);
    if (field.kind === "particle") {
      if (this.sides.gold) return isShared ? [this.particles.scatterOf(field, worst)] : [];
      return [
        { ...this.particles.scatterOf(field, worst), gold: void 0, difference: void 0 }
      ];
    }
    if (!isOnMesh(field)) return [];
    const sides = isShared ? this.sides : { ...this.sides, gold: void 0 };
    const read = fieldReader(field);
    const place = field.nonFinite > 0 ? firstNonFinite(sides.run, read) : worst;
    if (sides.run.mesh.domain.rank > 1) return mapsOf(sides, read, place);
    const solved = QUANTITY_OF[fieldName];
    const exact = solved && this.exacts[0] && exactOf(this.exacts[0].solution, solved);
    return [profileOf(sides, read, { exact, reference: "gold", worst: place?.position[0] })];
  }
  readerOf({ name }) {
    return quantityReader(name, this.gold ? [this.gold, this.run] : [this.run]);
  }
};
function firstNonFinite(snapshot, read) {
  let place;
  forEachLeafBlock(snapshot, read, (block, values2) => {
    const { level, covered } = block;
    const at = place ? -1 : values2.findIndex((value2, cell) => value2 - value2 !== 0 && !covered[cell]);
    if (at >= 0) place = { level, position: snapshot.mesh.centre(level, cellAt(block, at)) };
  });
  return place;
}

// src/compare/plots/plot-run.ts
var ONE_OF_A_SUITE = { figures: 16, bytes: 4e5, cells: 4e7 };
function plotRun({ gold, run, checks, solutions = [], showsFields }, limits = ONE_OF_A_SUITE) {
  const last = run.outputs.at(-1);
  const isOfLast = ({ output }) => output === "last" || output === last.name;
  const elsewhere = solutions.filter((solution) => !isOfLast(solution));
  const failed = checks.filter(
    (check) => !check.passed && !elsewhere.some((solution) => belongsTo(check, solution))
  );
  if (failed.length === 0 && !showsFields) return void 0;
  const plotter = new Plotter(gold, run, solutions.filter(isOfLast));
  const figures = [];
  let bytes = 0;
  const drawers = failed.length > 0 ? mostTellingFirst(failed).map((check) => () => plotter.figureOf(check)) : worthSeeing(last.fields).map((field) => () => plotter.previewOf(field));
  for (const draw of drawers) {
    const cells = figures.length * last.mesh.leafCells;
    if (figures.length >= limits.figures || bytes >= limits.bytes || cells >= limits.cells) break;
    const figure = draw();
    if (!figure) continue;
    figures.push(figure);
    bytes += JSON.stringify(figure).length;
  }
  return figures.length > 0 ? { figures, accuracy: plotter.accuracy() } : void 0;
}
function worthSeeing(fields) {
  const rank = ({ name, min: min4, max: max3 }) => min4 === max3 ? 2 : name === "Density" ? 0 : 1;
  return fields.toSorted((a, b) => rank(a) - rank(b));
}
function belongsTo({ basis: basis2, name }, solution) {
  return basis2 === "solution" && (name === solution.name || name.startsWith(`${solution.name}: `));
}
function mostTellingFirst(failed) {
  const changes = failed.filter(({ basis: basis2, field }) => basis2 === "gold" && field !== void 0).sort((a, b) => (b.error ?? Number.MAX_VALUE) - (a.error ?? Number.MAX_VALUE));
  const wrong = failed.filter(({ basis: basis2 }) => basis2 === "solution" || basis2 === "sanity");
  const density = changes.filter(({ field }) => field === "Density");
  const densityLeads = 10 * (density[0]?.error ?? 0) >= (changes[0]?.error ?? Infinity);
  return [
    .../* @__PURE__ */ new Set([...wrong, ...changes.slice(0, densityLeads ? 0 : 1), ...density, ...changes])
  ];
}

export {
  checkSideFilesExist,
  compareRuns,
  comparePortable,
  measureNoise,
  checkSanity,
  negativeNotes,
  checkPositive,
  recordRun,
  readSideFiles,
  plotRun
};
