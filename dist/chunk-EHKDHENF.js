import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  _enum,
  array,
  boolean,
  number,
  object,
  string,
  tuple
} from "./chunk-QVNYQHTX.js";

// src/compare/dataset/box.ts
var AXES = [0, 1, 2];
function triple(along) {
  return [along(0), along(1), along(2)];
}
function product([x, y, z]) {
  return x * y * z;
}
function endOf(box, axis) {
  return box.start[axis] + box.size[axis];
}
function touches(a, b) {
  return AXES.every((axis) => a.start[axis] < endOf(b, axis) && b.start[axis] < endOf(a, axis));
}
function intersection(a, b) {
  const start = triple((axis) => Math.max(a.start[axis], b.start[axis]));
  return { start, size: triple((axis) => Math.min(endOf(a, axis), endOf(b, axis)) - start[axis]) };
}
function indexIn({ start, size }, x, y, z) {
  return x - start[0] + size[0] * (y - start[1] + size[1] * (z - start[2]));
}
function cellAt({ start, size }, index) {
  const row = Math.floor(index / size[0]);
  return [
    start[0] + index % size[0],
    start[1] + row % size[1],
    start[2] + Math.floor(row / size[1])
  ];
}
function forEachRow(box, visit) {
  for (let z = box.start[2]; z < endOf(box, 2); z++) {
    for (let y = box.start[1]; y < endOf(box, 1); y++) visit(y, z);
  }
}
function crop(values, whole, part) {
  if (product(part.size) === values.length) return values;
  const cropped = new Float64Array(product(part.size));
  let to = 0;
  forEachRow(part, (y, z) => {
    const from = indexIn(whole, part.start[0], y, z);
    for (let x = 0; x < part.size[0]; x++) cropped[to++] = values[from + x];
  });
  return cropped;
}

// src/compare/dataset/particles.ts
var ACTIVE_PARTICLES = "Active Particles";
function prefixOf(name) {
  return name.slice(0, name.lastIndexOf("/") + 1);
}
function ownName(name) {
  return name.slice(name.lastIndexOf("/") + 1);
}
function idFieldOf(name) {
  return prefixOf(name) ? `${prefixOf(name)}identifier` : "particle_index";
}
function isParticleMass(name) {
  return ownName(name) === "particle_mass";
}
function levelFree(values, name, mesh, grid) {
  if (!isParticleMass(name) || grid.level === 0) return values;
  const cellsInRootCell = product(mesh.refinement(grid.level));
  return values.map((density) => density / cellsInRootCell);
}
function particleColumn(snapshot, field) {
  const ids = snapshot.fields.get(idFieldOf(field.name));
  const parts = snapshot.mesh.grids.map((grid) => {
    const values = snapshot.inGrid(grid, field);
    if (values) return levelFree(values, field.name, snapshot.mesh, grid);
    return new Float64Array(field.width * ((ids && snapshot.inGrid(grid, ids))?.length ?? 0));
  });
  if (parts.length === 1) return parts[0];
  const column = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    column.set(part, filled);
    filled += part.length;
  }
  return column;
}
function particleMasses(snapshot, grid) {
  const field = snapshot.fields.get("particle_mass");
  const densities = field && snapshot.inGrid(grid, field);
  return densities ? levelFree(densities, field.name, snapshot.mesh, grid) : new Float64Array();
}

// src/compare/dataset/snapshot.ts
var extra = number().int().min(0).max(1);
var fieldSchema = object({
  /** The dataset's path within its grid's group. */
  name: string(),
  /** `staggered` lies on faces or edges. `restart` is an array that only a checkpoint holds. */
  kind: _enum(["cell", "staggered", "particle", "restart"]),
  /** How many more values than cells it has along each axis. */
  stagger: tuple([extra, extra, extra]).readonly(),
  /** How many values each particle has. */
  width: number().int().positive(),
  integer: boolean(),
  bytes: number()
});
function isOnMesh({ kind }) {
  return kind === "cell" || kind === "staggered";
}
function layoutOf({ kind, stagger, width }) {
  return `${kind} ${stagger.join()} ${width}`;
}
function arraySize({ size }, { stagger }) {
  return triple((axis) => size[axis] + stagger[axis]);
}
function perCell(values, box, field) {
  const whole = { start: [0, 0, 0], size: arraySize(box, field) };
  const parts = [];
  for (let z = 0; z <= field.stagger[2]; z++) {
    for (let y = 0; y <= field.stagger[1]; y++) {
      for (let x = 0; x <= field.stagger[0]; x++) {
        const part = { start: [x, y, z], size: box.size };
        parts.push(values ? crop(values, whole, part) : new Float64Array(product(box.size)));
      }
    }
  }
  return parts;
}
function cellValues(snapshot, patch, name) {
  const field = snapshot.fields.get(name);
  const values = field?.kind === "cell" ? snapshot.onPatch(patch, field) : void 0;
  return values ?? new Float64Array(product(patch.size));
}

// src/compare/dataset/tally.ts
var { abs, floor, imul } = Math;
var { isFinite } = Number;
var statisticsSchema = object({
  min: number(),
  max: number(),
  mean: number(),
  /** Like the rest, weighted by volume; particles all weigh the same. */
  volumeMean: number(),
  meanMagnitude: number(),
  /**
   * The mean of value × position along each axis, with the domain running from -1 to 1. A particle
   * has one position in that range, which follows from its id.
   */
  moments: array(number()).length(3),
  /** NaNs and infinities, in cells that finer grids cover as well. */
  nonFinite: number()
});
function finite(value) {
  if (isFinite(value)) return value;
  return value < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
}
var Sum = class {
  rough = 0;
  lost = 0;
  add(term) {
    const next = this.rough + term;
    const part = next - this.rough;
    this.lost += this.rough - (next - part) + (term - part);
    this.rough = next;
  }
  over(divisor) {
    return divisor > 0 ? finite((this.rough + this.lost) / divisor) : 0;
  }
};
var LIST_ROW = 256;
var SCATTER = 2654435761;
var StatisticsTally = class {
  nonFinite = 0;
  min = Infinity;
  max = -Infinity;
  count = 0;
  weight = new Sum();
  plain = new Sum();
  weighted = new Sum();
  magnitude = new Sum();
  moments = [new Sum(), new Sum(), new Sum()];
  /** `across` is how many such cells span the domain. */
  addCells(values, covered, box, across) {
    const weight = 1 / (across[0] * across[1] * across[2]);
    let from = 0;
    forEachRow(box, (y, z) => {
      const { sum, lever } = this.addRow(values, covered, from, box.size[0], weight);
      const offCentre = (cell, cells) => (2 * cell + 1) / cells - 1;
      this.moments[0].add(sum * offCentre(box.start[0], across[0]) + 2 * lever / across[0]);
      this.moments[1].add(sum * offCentre(y, across[1]));
      this.moments[2].add(sum * offCentre(z, across[2]));
      from += box.size[0];
    });
  }
  addList(values, ids) {
    const covered = new Uint8Array(LIST_ROW);
    const width = values.length / (ids?.length ?? 1);
    for (let from = 0; from < values.length; from += LIST_ROW) {
      const row = values.subarray(from, from + LIST_ROW);
      this.addRow(row, covered, 0, row.length, 1);
      if (!ids) continue;
      let moment = 0;
      for (let at = 0; at < row.length; at++) {
        const position = imul(ids[floor((from + at) / width)], SCATTER) / 2 ** 31;
        if (isFinite(row[at])) moment += row[at] * position;
      }
      this.moments[0].add(moment);
    }
  }
  statistics() {
    const weight = this.weight.over(1);
    return {
      min: this.count > 0 ? this.min : 0,
      max: this.count > 0 ? this.max : 0,
      mean: this.plain.over(this.count),
      volumeMean: this.weighted.over(weight),
      meanMagnitude: this.magnitude.over(weight),
      moments: this.moments.map((moment) => moment.over(weight)),
      nonFinite: this.nonFinite
    };
  }
  addRow(values, covered, from, length, weight) {
    let { min, max } = this;
    let count = 0;
    let sum = 0;
    let magnitude = 0;
    let lever = 0;
    for (let x = 0; x < length; x++) {
      const value = values[from + x];
      if (!isFinite(value)) this.nonFinite++;
      else if (covered[from + x] === 0) {
        if (value < min) min = value;
        if (value > max) max = value;
        count++;
        sum += value;
        magnitude += abs(value);
        lever += value * x;
      }
    }
    this.min = min;
    this.max = max;
    this.count += count;
    this.weight.add(count * weight);
    this.plain.add(sum);
    this.weighted.add(sum * weight);
    this.magnitude.add(magnitude * weight);
    return { sum: sum * weight, lever: lever * weight };
  }
};

export {
  AXES,
  triple,
  product,
  endOf,
  touches,
  intersection,
  indexIn,
  cellAt,
  forEachRow,
  crop,
  ACTIVE_PARTICLES,
  prefixOf,
  ownName,
  idFieldOf,
  isParticleMass,
  levelFree,
  particleColumn,
  particleMasses,
  fieldSchema,
  isOnMesh,
  layoutOf,
  arraySize,
  perCell,
  cellValues,
  statisticsSchema,
  finite,
  StatisticsTally
};
