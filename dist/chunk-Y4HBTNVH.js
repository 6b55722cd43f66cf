import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  quantity
} from "./chunk-XRV4OMKU.js";
import {
  otherAxes,
  project
} from "./chunk-MCOT5QW5.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  AXES,
  cellAt,
  cellValues,
  idFieldOf,
  isParticleMass,
  particleColumn,
  product
} from "./chunk-EHKDHENF.js";

// src/compare/scripts/leaves.ts
var AXIS_NAMES = ["x", "y", "z"];
var physical = (name) => {
  return (leaves) => leaves.gather(name, (patch) => quantity(leaves.source, patch, name));
};
var angularMomentum = (u, v) => {
  return (leaves) => {
    const [ru, rv] = [leaves.offset(u), leaves.offset(v)];
    const [vu, vv] = [leaves.velocity(u), leaves.velocity(v)];
    return leaves.of("cell mass").map((mass, at) => mass * (ru[at] * vv[at] - rv[at] * vu[at]));
  };
};
function magnitude([x, y, z]) {
  return x.map((first, at) => Math.hypot(first, y[at], z[at]));
}
var DERIVED = {
  x: (leaves) => leaves.centres(0),
  y: (leaves) => leaves.centres(1),
  z: (leaves) => leaves.centres(2),
  radius: (leaves) => magnitude(AXES.map((axis) => leaves.offset(axis))),
  level: (leaves) => leaves.gather("level", ({ size, level }) => new Float64Array(product(size)).fill(level)),
  "cell volume": (leaves) => leaves.of("level").map((level) => leaves.cellVolume(level)),
  "cell mass": (leaves) => {
    const volume = leaves.of("cell volume");
    return leaves.of("density").map((density, at) => density * volume[at]);
  },
  density: physical("density"),
  speed: (leaves) => magnitude(AXES.map((axis) => leaves.velocity(axis))),
  pressure: physical("pressure"),
  "specific thermal energy": physical("specific thermal energy"),
  "angular momentum x": angularMomentum(1, 2),
  "angular momentum y": angularMomentum(2, 0),
  "angular momentum z": angularMomentum(0, 1)
};
var Leaves = class {
  constructor(source) {
    this.source = source;
    const { mesh, fields } = source;
    this.fields = [...fields.values()].filter(({ kind }) => kind === "cell").map(({ name }) => name);
    for (const patch of mesh.patches) {
      const covered = mesh.covered(patch.level, patch);
      const cells = Uint32Array.from(covered.keys()).filter((at) => !covered[at]);
      this.places.set(patch, { cells, first: this.count });
      this.count += cells.length;
    }
  }
  source;
  fields;
  /** For each patch, where its leaves lie in its arrays, and where they start in the list. */
  places = /* @__PURE__ */ new Map();
  count = 0;
  /** Always a new array, which the caller may change. */
  of(wanted) {
    if (typeof wanted !== "string") {
      if (wanted?.length === this.count) return Float64Array.from(wanted);
      throw new TypeError(`A quantity is a name, or a number for each of the ${this.count} cells.`);
    }
    if (Object.hasOwn(DERIVED, wanted)) return DERIVED[wanted](this);
    if (this.fields.includes(wanted)) return physical(wanted)(this);
    const hint = didYouMean(wanted, [...this.fields, ...Object.keys(DERIVED)]);
    throw new Error(
      `The output has no cell field or derived quantity "${wanted}".${hint} Its fields are ${this.fields.join(", ")}.`
    );
  }
  gather(name, read) {
    const list = new Float64Array(this.count);
    for (const [patch, { cells, first }] of this.places) {
      if (cells.length === 0) continue;
      const values = read(patch);
      if (!values) throw new Error(`The output lacks the fields that give the ${name}.`);
      cells.forEach((cell, at) => list[first + at] = values[cell]);
    }
    return list;
  }
  /** A patch's part of a list, with zero in its covered cells. */
  scatter(list, patch) {
    const { cells, first } = this.places.get(patch);
    const values = new Float64Array(product(patch.size));
    cells.forEach((cell, at) => values[cell] = list[first + at]);
    return values;
  }
  edges(axis) {
    const { left, right } = this.source.mesh.domain;
    return [left[axis] ?? 0, right[axis] ?? 1];
  }
  /** The coordinate that lies `cells` cells of a level from the domain's left edge. */
  coordinate(axis, level, cells) {
    const [left, right] = this.edges(axis);
    return left + (right - left) * (cells / this.source.mesh.across(level)[axis]);
  }
  cellWidth(axis, level) {
    const [left, right] = this.edges(axis);
    return (right - left) / this.source.mesh.across(level)[axis];
  }
  cellVolume(level) {
    return AXES.reduce((volume, axis) => volume * this.cellWidth(axis, level), 1);
  }
  /** Where each cell is `share` of the way across: 0 is its lower face, and 1 its upper. */
  within(axis, share) {
    return this.gather("position", (patch) => {
      const along = Array.from(
        { length: patch.size[axis] },
        (_, cell) => this.coordinate(axis, patch.level, patch.start[axis] + cell + share)
      );
      const cells = new Float64Array(product(patch.size));
      return cells.map((_, at) => along[cellAt(patch, at)[axis] - patch.start[axis]]);
    });
  }
  centres(axis) {
    return this.within(axis, 0.5);
  }
  offset(axis) {
    const [left, right] = this.edges(axis);
    return this.centres(axis).map((centre) => centre - (left + right) / 2);
  }
  /** Enzo leaves out the components that a problem has no use for. */
  velocity(axis) {
    const name = `${AXIS_NAMES[axis]}-velocity`;
    if (axis === 0) return this.of(name);
    return this.gather(name, (patch) => cellValues(this.source, patch, name));
  }
};

// src/compare/scripts/sampling.ts
var GRAZING = 1e-12;
function projection(leaves, of, axis, weight) {
  const lists = /* @__PURE__ */ new Map([["value", leaves.of(of)]]);
  if (weight !== void 0) lists.set("weight", leaves.of(weight));
  const field = (name) => {
    return { name, kind: "cell", stagger: [0, 0, 0], width: 1, integer: false, bytes: 8 };
  };
  const snapshot = {
    mesh: leaves.source.mesh,
    fields: new Map([...lists.keys()].map((name) => [name, field(name)])),
    onPatch: (patch, { name }) => leaves.scatter(lists.get(name), patch),
    inGrid: () => void 0,
    close: () => void 0
  };
  const [u, v] = otherAxes(axis);
  const columns = project(snapshot, "value", axis, lists.has("weight") ? "weight" : void 0);
  return columns.map(({ level, at, value }) => ({
    position: [leaves.coordinate(u, level, at[0] + 0.5), leaves.coordinate(v, level, at[1] + 0.5)],
    area: leaves.cellWidth(u, level) * leaves.cellWidth(v, level),
    value
  }));
}
function holding(leaves, axis, coordinate) {
  const [left, right] = leaves.edges(axis);
  if (!(coordinate >= left && coordinate <= right))
    throw new RangeError(`${coordinate} lies outside the domain, from ${left} to ${right}.`);
  const [lower, upper] = [leaves.within(axis, 0), leaves.within(axis, 1)];
  const last = upper.reduce((a, b) => Math.max(a, b));
  return (at) => lower[at] <= coordinate && (coordinate < upper[at] || upper[at] === last);
}
function slice(leaves, of, axis, coordinate) {
  const isCut = holding(leaves, axis, coordinate);
  const [u, v] = otherAxes(axis);
  const [us, vs, levels] = [leaves.centres(u), leaves.centres(v), leaves.of("level")];
  const pixels = [];
  leaves.of(of).forEach((value, at) => {
    if (!isCut(at)) return;
    const area = leaves.cellWidth(u, levels[at]) * leaves.cellWidth(v, levels[at]);
    pixels.push({ position: [us[at], vs[at]], area, value });
  });
  return pixels.sort((a, b) => a.position[1] - b.position[1] || a.position[0] - b.position[0]);
}
function ray(leaves, of, from, to) {
  const axes = AXES.slice(0, leaves.source.mesh.domain.rank);
  const whole = Math.hypot(...axes.map((axis) => to[axis] - from[axis]));
  if (!(whole > 0 && Number.isFinite(whole)))
    throw new RangeError(`A ray needs two different points, of ${axes.length} numbers each.`);
  const values = leaves.of(of);
  const [enters, exits] = [values.map(() => 0), values.map(() => 1)];
  for (const axis of axes) {
    const [start, step] = [from[axis], to[axis] - from[axis]];
    if (step === 0) {
      const isPassed = holding(leaves, axis, start);
      exits.forEach((exit, at) => exits[at] = isPassed(at) ? exit : 0);
      continue;
    }
    const [near, far] = (step > 0 ? [0, 1] : [1, 0]).map((face) => leaves.within(axis, face));
    near.forEach((face, at) => enters[at] = Math.max(enters[at], (face - start) / step));
    far.forEach((face, at) => exits[at] = Math.min(exits[at], (face - start) / step));
  }
  const centres = axes.map((axis) => leaves.centres(axis));
  const cells = [];
  values.forEach((value, at) => {
    const share = exits[at] - enters[at];
    if (share <= GRAZING) return;
    const position = centres.map((along) => along[at]);
    const distance = whole * (enters[at] + share / 2);
    cells.push({ position, distance, length: whole * share, value });
  });
  if (cells.length === 0) throw new RangeError("The ray misses the domain.");
  return cells.sort((a, b) => a.distance - b.distance);
}
function profile(leaves, of, options) {
  const { bins, log = false, weight = "cell volume" } = options;
  if (!Number.isInteger(bins) || bins < 1)
    throw new RangeError("A profile needs a whole number of bins.");
  const by = leaves.of(options.by);
  const [low, high] = options.range ?? [
    by.reduce((a, b) => Math.min(a, b)),
    by.reduce((a, b) => Math.max(a, b))
  ];
  const [scale, unscale] = log ? [Math.log, Math.exp] : [Number, Number];
  const [start, span] = [scale(low), scale(high) - scale(low)];
  if (!(span > 0 && Number.isFinite(span)))
    throw new RangeError(`${log ? "Logarithmic bins" : "Bins"} cannot span ${low} to ${high}.`);
  const weights = weight === null ? void 0 : leaves.of(weight);
  const tallies = Array.from({ length: bins }, () => ({ cells: 0, sum: 0, weight: 0 }));
  leaves.of(of).forEach((value, at) => {
    if (!(by[at] >= low && by[at] <= high)) return;
    const bin = Math.floor(bins * (scale(by[at]) - start) / span);
    const tally = tallies[Math.min(bins - 1, bin)];
    tally.cells++;
    tally.sum += value * (weights?.[at] ?? 1);
    tally.weight += weights?.[at] ?? 1;
  });
  return tallies.map(({ cells, sum: sum2, weight: total }, bin) => ({
    from: unscale(start + span * bin / bins),
    to: unscale(start + span * (bin + 1) / bins),
    cells,
    value: weights && cells > 0 ? sum2 / total : sum2
  }));
}

// src/compare/scripts/output-view.ts
function viewOf(source, { name, time }) {
  const leaves = new Leaves(source);
  const { left, right } = source.mesh.domain;
  const particleFields = [...source.fields.values()].filter(({ kind }) => kind === "particle").map((field) => field.name);
  return {
    name,
    time,
    left: [...left],
    right: [...right],
    cellFields: [...leaves.fields],
    particleFields,
    parameters: new Map(source.parameters.values),
    cells: (quantity2) => leaves.of(quantity2),
    particles(field) {
      if (particleFields.includes(field)) return particlesById(leaves, field);
      const hint = didYouMean(field, particleFields);
      throw new Error(
        `The output has no particle field "${field}".${hint} It has ${particleFields.join(", ") || "none"}.`
      );
    },
    sum: (quantity2) => sum(leaves.of(quantity2)),
    mean(quantity2, weight = "cell volume") {
      const weights = leaves.of(weight);
      return sum(leaves.of(quantity2).map((value, at) => value * weights[at])) / sum(weights);
    },
    min: (quantity2) => leaves.of(quantity2).reduce((a, b) => Math.min(a, b)),
    max: (quantity2) => leaves.of(quantity2).reduce((a, b) => Math.max(a, b)),
    projection: (quantity2, axis, options) => projection(leaves, quantity2, axisOf(axis), options?.weight),
    slice: (quantity2, axis, coordinate) => slice(leaves, quantity2, axisOf(axis), coordinate),
    ray: (quantity2, from, to) => ray(leaves, quantity2, from, to),
    profile: (quantity2, options) => profile(leaves, quantity2, options)
  };
}
function axisOf(name) {
  if (AXIS_NAMES.includes(name)) return AXIS_NAMES.indexOf(name);
  throw new TypeError(`An axis is 'x', 'y' or 'z', and not ${String(name)}.`);
}
function sum(terms) {
  return terms.toSorted().reduce((total, term) => total + term, 0);
}
function particlesById(leaves, name) {
  const { source } = leaves;
  const field = source.fields.get(name);
  const factor = isParticleMass(name) ? leaves.cellVolume(0) : 1;
  const column = particleColumn(source, field).map((value) => value * factor);
  const idField = source.fields.get(idFieldOf(name));
  if (!idField) return column;
  const ids = particleColumn(source, idField);
  const order = [...ids.keys()].sort((a, b) => ids[a] - ids[b]);
  const { width } = field;
  return column.map((_, at) => column[order[Math.floor(at / width)] * width + at % width]);
}

export {
  viewOf
};
