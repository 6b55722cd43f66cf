import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  AXES,
  endOf,
  forEachRow,
  indexIn,
  intersection,
  product,
  touches,
  triple
} from "./chunk-EHKDHENF.js";
import {
  _enum,
  array,
  number,
  object,
  partialRecord,
  record,
  string,
  tuple,
  union
} from "./chunk-QVNYQHTX.js";

// src/compare/dataset/meaning.ts
var factsSchema = record(string(), union([number(), string()]));
var TOPICS = ["units", "field labels", "hierarchy", "restart files"];
var meaningSchema = partialRecord(_enum(TOPICS), factsSchema);
var UNIT = /^#?(\w+Units|DataUnits\[\d+\]|DataCGSConversionFactor\[\d+\])$/;
var COSMOLOGY = /^(ComovingCoordinates|Cosmology(CurrentRedshift|InitialRedshift|HubbleConstantNow|ComovingBoxSize|Omega(Matter|Lambda|Radiation)Now))$/;
var LABEL = /^DataLabel\[(\d+)\]$/;
function factOf(text) {
  const number2 = Number(text);
  return text !== "" && Number.isFinite(number2) ? number2 : text.replace(/\s+/g, " ");
}
function unitsOf({ values, comments }) {
  const labelled = (name) => name.replace(/\[(\d+)\]$/, (all, at) => ` of ${values.get(`DataLabel[${at}]`) ?? all}`);
  return Object.fromEntries(
    [...values, ...comments].filter(([name]) => UNIT.test(name) || COSMOLOGY.test(name)).map(([name, text]) => [labelled(name), factOf(text)])
  );
}
function labelsOf({ values }, entries) {
  const lists = new Set(entries.map(({ facts: facts2 }) => facts2.values.get("FieldType") ?? ""));
  const types = [...lists].map((list) => list.split(/\s+/));
  const facts = {};
  for (const [name, label] of values) {
    const at = LABEL.exec(name)?.[1];
    if (at === void 0) continue;
    facts[`The label ${label}`] = "given";
    const own = [...new Set(types.map((list) => list[Number(at)]).filter(Boolean))];
    if (own.length > 0) facts[`The FieldType of ${label}`] = own.sort().join(" or ");
  }
  return facts;
}

// src/compare/dataset/box-index.ts
var FEW = 8;
var BoxIndex = class _BoxIndex {
  constructor(boxes) {
    this.boxes = boxes;
    const start = triple((axis) => boxes.reduce((x, b) => Math.min(x, b.start[axis]), Infinity));
    const size = triple(
      (axis) => boxes.reduce((x, box) => Math.max(x, endOf(box, axis)), 0) - start[axis]
    );
    this.bounds = { start, size };
    if (boxes.length <= FEW) return;
    const longest = AXES.find((axis) => size[axis] === Math.max(...size));
    const sorted = boxes.toSorted((a, b) => a.start[longest] - b.start[longest]);
    const middle = sorted.length >> 1;
    this.halves = [new _BoxIndex(sorted.slice(0, middle)), new _BoxIndex(sorted.slice(middle))];
  }
  boxes;
  bounds;
  halves = [];
  touching(box, found = []) {
    if (!touches(this.bounds, box)) return found;
    if (this.halves.length === 0) found.push(...this.boxes.filter((own) => touches(own, box)));
    for (const half of this.halves) half.touching(box, found);
    return found;
  }
};

// src/compare/dataset/mesh.ts
var count = number().int().positive();
var domainSchema = object({
  rank: count.max(3),
  left: array(number()),
  right: array(number()),
  /** The root grid's size. */
  cells: tuple([count, count, count]).readonly(),
  refineBy: count.min(2)
});
var PATCH_CELLS = 2 ** 19;
var Mesh = class {
  constructor(domain, grids) {
    this.domain = domain;
    this.grids = grids;
    this.slowAxis = domain.rank - 1;
    this.patches = grids.flatMap((grid) => cutIntoPatches(grid, this.slowAxis));
    for (const { level, size } of grids) {
      while (this.levelCells.length <= level) this.levelCells.push(0);
      this.levelCells[level] += product(size);
    }
    this.indexes = this.levelCells.map(
      (_, level) => new BoxIndex(this.patches.filter((patch) => patch.level === level))
    );
  }
  domain;
  grids;
  patches;
  /** The axis that runs slowest in a grid's arrays, along which it is cut into patches. */
  slowAxis;
  /** How many cells each level has, leaves or not. */
  levelCells = [];
  indexes;
  /** How many cells of a level span one root cell. */
  refinement(level) {
    return triple((axis) => axis < this.domain.rank ? this.domain.refineBy ** level : 1);
  }
  /** How many cells of a level span the domain. */
  across(level) {
    const refinement = this.refinement(level);
    return triple((axis) => this.domain.cells[axis] * refinement[axis]);
  }
  /** One cell's fraction of the domain's volume. */
  cellShare(level) {
    return 1 / product(this.across(level));
  }
  centre(level, cell) {
    const { left, right } = this.domain;
    const across = this.across(level);
    return left.map((edge, axis) => {
      return edge + (right[axis] - edge) * (cell[axis] + 0.5) / across[axis];
    });
  }
  touching(level, box) {
    return this.indexes[level]?.touching(box) ?? [];
  }
  /** For each cell of a box, 1 if a finer grid covers it and 0 if it is a leaf. */
  covered(level, box) {
    const covered = new Uint8Array(product(box.size));
    const by = this.refinement(1);
    const finer = {
      start: triple((axis) => box.start[axis] * by[axis]),
      size: triple((axis) => box.size[axis] * by[axis])
    };
    for (const child of this.touching(level + 1, finer)) {
      const start = triple((axis) => Math.floor(child.start[axis] / by[axis]));
      const size = triple((axis) => Math.ceil(endOf(child, axis) / by[axis]) - start[axis]);
      const shadow = intersection(box, { start, size });
      forEachRow(shadow, (y, z) => {
        const from = indexIn(box, shadow.start[0], y, z);
        covered.fill(1, from, from + shadow.size[0]);
      });
    }
    return covered;
  }
};
function cutIntoPatches(grid, slow) {
  const layers = Math.ceil(PATCH_CELLS * grid.size[slow] / product(grid.size));
  const patches = [];
  for (let done = 0; done < grid.size[slow]; done += layers) {
    const thickness = Math.min(layers, grid.size[slow] - done);
    patches.push({
      grid,
      level: grid.level,
      start: triple((axis) => grid.start[axis] + (axis === slow ? done : 0)),
      size: triple((axis) => axis === slow ? thickness : grid.size[axis])
    });
  }
  return patches;
}

export {
  TOPICS,
  meaningSchema,
  unitsOf,
  labelsOf,
  domainSchema,
  Mesh
};
