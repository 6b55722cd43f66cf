import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ACTIVE_PARTICLES,
  AXES,
  arraySize,
  cellValues,
  endOf,
  forEachRow,
  idFieldOf,
  indexIn,
  intersection,
  layoutOf,
  ownName,
  prefixOf,
  product,
  touches,
  triple
} from "./chunk-QTDPOI3G.js";
import {
  Parameters,
  RUN_AGAIN,
  readOutputText,
  unreadable
} from "./chunk-RB5NP2XD.js";
import {
  ExpectedError,
  array,
  messageOf,
  number,
  object,
  tuple
} from "./chunk-3DBFDBGL.js";

// src/dataset/output.ts
import { existsSync as existsSync2 } from "node:fs";

// src/system/hdf5-numbers.ts
function decodeNumbers(raw, type) {
  if (!type.integer) {
    if (type.bytes === 8) return { values: new Float64Array(raw) };
    if (type.bytes === 4) return { values: new Float64Array(new Float32Array(raw)) };
    return type.bytes === 16 ? decodeLongDoubles(new DataView(raw)) : void 0;
  }
  if (type.bytes === 8) {
    return decodeLongIntegers(type.signed ? new BigInt64Array(raw) : new BigUint64Array(raw));
  }
  const Integers = (type.signed ? SIGNED : UNSIGNED)[type.bytes];
  return Integers && { values: new Float64Array(new Integers(raw)) };
}
var SIGNED = { 1: Int8Array, 2: Int16Array, 4: Int32Array };
var UNSIGNED = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };
function decodeLongIntegers(integers) {
  const values = new Float64Array(integers.length).map((_, at) => Number(integers[at]));
  if (values.every(Number.isSafeInteger)) return { values };
  return { values, remainders: values.map((value, at) => Number(integers[at] - BigInt(value))) };
}
var BIAS = 16383;
var NOT_FINITE = 32767;
function decodeLongDoubles(view) {
  const values = new Float64Array(view.byteLength / 16);
  const remainders = new Float64Array(values.length);
  const x86 = isX86(view);
  for (let at = 0; at < values.length; at++) {
    const top = view.getUint16(16 * at + (x86 ? 8 : 14), true);
    const exponent = top & NOT_FINITE;
    const sign = top > NOT_FINITE ? -1 : 1;
    const low = view.getBigUint64(16 * at, true);
    const fraction = x86 ? BigInt.asUintN(63, low) << 49n : BigInt.asUintN(48, view.getBigUint64(16 * at + 8, true)) << 64n | low;
    if (exponent === NOT_FINITE) {
      values[at] = fraction === 0n ? sign * Infinity : NaN;
      continue;
    }
    const digits = 1n << 112n | fraction;
    const unit = sign * 2 ** (exponent - BIAS);
    values[at] = Number(digits) * 2 ** -112 * unit;
    remainders[at] = Number(digits - BigInt(Number(digits))) * 2 ** -112 * unit;
  }
  return { values, remainders };
}
function isX86(view) {
  const plausible = (top) => Math.abs((top & NOT_FINITE) - BIAS) < 1024 || (top & NOT_FINITE) === NOT_FINITE;
  let lead = 0;
  for (let at = 0; at < view.byteLength; at += 16) {
    if (plausible(view.getUint16(at + 8, true)) && view.getUint8(at + 7) >= 128) lead++;
    if (plausible(view.getUint16(at + 14, true))) lead--;
  }
  return lead >= 0;
}

// src/system/hdf5.ts
var loading;
function loadHdf5() {
  loading ??= import("./hdf5_hl-R2PZY3LP.js").then(async (library) => {
    (await library.ready).activate_throwing_error_handler();
    return library;
  });
  return loading;
}
function hdf5Cause(error) {
  const message = messageOf(error);
  return [...message.matchAll(/^\s*#\d+: .* in \w+\(\): (.*)$/gm)].at(-1)?.[1] ?? message;
}
var [INTEGER, FLOAT, REFERENCE] = [0, 1, 7];
var Hdf5Reader = class {
  constructor(library, file, remedy) {
    this.library = library;
    this.file = file;
    this.remedy = remedy;
    this.module = library.Module;
    this.handle = this.attempt("", () => new library.File(file, "r"));
  }
  library;
  file;
  remedy;
  module;
  handle;
  names(group) {
    return this.attempt(group, () => this.module.get_names(this.handle.file_id, group, false));
  }
  /** Links count as `other`, so that they are never followed. */
  kind(path) {
    const type = this.attempt(path, () => this.module.get_type(this.handle.file_id, path));
    if (type === this.module.H5G_GROUP) return "group";
    return type === this.module.H5G_DATASET ? "dataset" : "other";
  }
  describe(path) {
    const { shape, type, size, signed } = this.attempt(
      path,
      () => this.module.get_dataset_metadata(this.handle.file_id, path)
    );
    const numeric = shape && (type === INTEGER || type === FLOAT);
    const holds = numeric ? "numbers" : type === REFERENCE ? "references" : "other";
    return { path, shape: shape ?? [], holds, integer: type === INTEGER, signed, bytes: size };
  }
  numbers(dataset, slab) {
    const numbers = dataset.holds === "numbers" && decodeNumbers(this.raw(dataset, slab), dataset);
    if (!numbers) throw this.unreadable(`${dataset.path} holds no numbers of a known type`);
    return numbers;
  }
  /** The bytes of a dataset of numbers, made little-endian. */
  raw({ path, shape, bytes }, slab) {
    const length = (slab?.count ?? shape).reduce((product2, size) => product2 * size, bytes);
    if (length === 0) return new ArrayBuffer(0);
    const pointer = length < this.module.MAXIMUM_MEMORY ? this.module._malloc(length) : 0;
    if (pointer === 0) throw this.unreadable(`${path} is too large, at ${length} bytes`);
    try {
      const status = this.attempt(
        path,
        () => this.module.get_dataset_data(
          this.handle.file_id,
          path,
          slab?.count.map(BigInt) ?? null,
          slab?.offset.map(BigInt) ?? null,
          slab?.count.map(() => 1n) ?? null,
          BigInt(pointer)
        )
      );
      if (status < 0) throw this.unreadable(`${path} is damaged`);
      return this.module.HEAPU8.slice(pointer, pointer + length).buffer;
    } finally {
      this.module._free(pointer);
    }
  }
  /** Undefined if the object has no such attribute. */
  attribute(path, name) {
    const id = this.handle.file_id;
    return this.attempt(
      path,
      () => this.module.get_attribute_names(id, path).includes(name) ? new this.library.Attribute(id, path, name).json_value : void 0
    );
  }
  close() {
    this.attempt("", () => this.handle.close());
  }
  unreadable(cause) {
    return new ExpectedError(`Cannot read ${this.file}: ${cause}.`, this.remedy);
  }
  attempt(path, work) {
    try {
      return work();
    } catch (error) {
      throw this.unreadable(path ? `${path}: ${hdf5Cause(error)}` : hdf5Cause(error));
    }
  }
};

// src/dataset/grid-contents.ts
var STAGGERED = /^(B[xyz]F|E[xyz]|AvgElec[012])$/;
var PARTICLE = /^(particle_.*|creation_time|dynamical_time|(metallicity|typeia)_fraction)$/;
var RESTART = /^(GravitatingMassField$|PotentialField$|Fluxes\/)/;
var GROUPS = /* @__PURE__ */ new Set([ACTIVE_PARTICLES, "OldFields", "Acceleration", "Fluxes"]);
var UNSTAGGERED = [0, 0, 0];
function gridContents(reader, grid, rank) {
  const holdings = datasetsBelow(reader, grid.group).filter(({ holds, path }) => holds !== "references" && ownName(path) !== "GridID").map((dataset) => classify(reader, dataset, grid, rank));
  const counts = new Map(holdings.map(({ field, dataset }) => [field.name, dataset.shape[0]]));
  let activeParticles = 0;
  for (const { field, dataset } of holdings.filter(({ field: field2 }) => field2.kind === "particle")) {
    const ids = idFieldOf(field.name);
    if (dataset.shape[0] !== counts.get(ids)) {
      throw reader.unreadable(`${dataset.path} does not have one entry for each of ${ids}`);
    }
    if (field.name === ids && prefixOf(ids)) activeParticles += dataset.shape[0];
  }
  const lacks = (what) => reader.unreadable(`${grid.group} does not hold the ${what} that the hierarchy gives it`);
  if (grid.hasFields && !holdings.some(({ field }) => field.kind === "cell")) throw lacks("fields");
  if ((counts.get("particle_index") ?? 0) !== grid.particles) {
    throw lacks(`${grid.particles} particles`);
  }
  if (activeParticles < grid.activeParticles) throw lacks("active particles");
  return holdings;
}
function datasetsBelow(reader, group, depth = 0) {
  return reader.names(group).flatMap((name) => {
    const path = `${group}/${name}`;
    const kind = depth === 0 && !GROUPS.has(name) ? "dataset" : reader.kind(path);
    if (kind === "dataset") return [reader.describe(path)];
    if (kind === "group" && depth < 8) return datasetsBelow(reader, path, depth + 1);
    throw reader.unreadable(`${path} is not a dataset`);
  });
}
function classify(reader, dataset, grid, rank) {
  const name = dataset.path.slice(grid.group.length + 1);
  const { shape, integer, bytes } = dataset;
  const holding = (kind, details = {}) => ({
    field: { name, kind, stagger: UNSTAGGERED, width: 1, integer, bytes, ...details },
    dataset,
    hasGhosts: false
  });
  if (RESTART.test(name)) return holding("restart");
  if (PARTICLE.test(name) || name.startsWith(`${ACTIVE_PARTICLES}/`)) {
    return holding("particle", { width: shape.slice(1).reduce((a, b) => a * b, 1) });
  }
  for (const size of shape.length === rank ? [grid.size, grid.fullSize] : []) {
    const stagger = triple((axis) => (shape[rank - 1 - axis] ?? 1) - size[axis]);
    const staggered = STAGGERED.test(name);
    if (stagger.every((extra) => extra === 0 || extra === 1 && staggered)) {
      const found = holding(staggered ? "staggered" : "cell", { stagger });
      return { ...found, hasGhosts: size !== grid.size };
    }
  }
  if (shape.length === 1 && shape[0] === grid.particles) return holding("particle");
  const cells = grid.size.slice(0, rank).reverse().join(" \xD7 ");
  throw reader.unreadable(
    `${dataset.path} has the shape ${shape.join(" \xD7 ")}, which fits neither the grid's ${cells} cells nor its ${grid.particles} particles`
  );
}

// src/dataset/hierarchy.ts
import { existsSync } from "node:fs";

// src/dataset/hierarchy-files.ts
var POINTER = /^Pointer: *Grid\[(\d+)\]->NextGrid(This|Next)Level *= *(\d+)/gm;
function readTextHierarchy(file) {
  const text = readOutputText(file);
  const links = /* @__PURE__ */ new Map();
  for (const [, from, way, to] of text.matchAll(POINTER)) links.set(`${from} ${way}`, Number(to));
  const blocks = new Map(
    text.split(/^(?=Grid *=)/m).filter((block) => /^Grid *=/.test(block)).map((block) => [Number(/^Grid *= *(\d+)/.exec(block)?.[1]), block])
  );
  const pointedTo = new Set(links.values());
  const lost = [...pointedTo].find((id) => id !== 0 && !blocks.has(id));
  if (lost) throw unreadable(file, `it points to grid ${lost}, which it lacks`);
  const first = [...blocks.keys()].find((id) => !pointedTo.has(id));
  const levels = new Map(first === void 0 ? [] : [[first, 0]]);
  for (const [id, level] of levels) {
    const [sibling, child] = [links.get(`${id} This`), links.get(`${id} Next`)];
    if (sibling && !levels.has(sibling)) levels.set(sibling, level);
    if (child && !levels.has(child)) levels.set(child, level + 1);
  }
  return [...blocks].map(([id, block]) => {
    return { id, level: levels.get(id), facts: new Parameters(block, `${file} (grid ${id})`) };
  });
}
var DATASETS = [
  "GridDimension",
  "GridStartIndex",
  "GridEndIndex",
  "GridLeftEdge",
  "GridRightEdge",
  "NumberOfParticles"
];
var ATTRIBUTES = ["Task", "NumberOfBaryonFields", "BaryonFileName"];
function readHdf5Hierarchy(library, file) {
  const reader = new Hdf5Reader(library, file, RUN_AGAIN);
  const readGrid = (level, name) => {
    const group = `/${level}/${name}`;
    const id = Number(name.slice("Grid".length));
    const facts = new Parameters("", `${file} (grid ${id})`);
    for (const key of DATASETS) {
      facts.values.set(key, reader.numbers(reader.describe(`${group}/${key}`)).values.join(" "));
    }
    for (const key of ATTRIBUTES) {
      const value = reader.attribute(group, key);
      if (typeof value === "string" || typeof value === "number") facts.values.set(key, `${value}`);
    }
    return { id, level: Number(level.slice("Level".length)), facts };
  };
  try {
    const entries = reader.names("/").filter((level) => /^Level\d+$/.test(level)).flatMap((level) => reader.names(`/${level}`).map((name) => readGrid(level, name)));
    const total = reader.attribute("/", "TotalNumberOfGrids");
    if (typeof total === "number" && total !== entries.length) {
      throw reader.unreadable(`it holds ${entries.length} of its ${total} grids`);
    }
    return entries.sort((a, b) => a.id - b.id);
  } finally {
    reader.close();
  }
}

// src/dataset/box-index.ts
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

// src/dataset/mesh.ts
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
  /** One cell's share of the domain's volume. */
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

// src/dataset/hierarchy.ts
function readHierarchy(library, dump) {
  const domain = domainOf(dump);
  const [text, hdf5] = [`${dump.source}.hierarchy`, `${dump.source}.hierarchy.hdf5`];
  const file = existsSync(text) || !existsSync(hdf5) ? text : hdf5;
  const entries = file === text ? readTextHierarchy(file) : readHdf5Hierarchy(library, file);
  const grids = entries.map((entry, index) => place(entry, index, domain, dump.source));
  const mesh = new Mesh(domain, grids);
  if (mesh.levelCells[0] !== product(domain.cells)) {
    const found = mesh.levelCells[0] ?? 0;
    throw unreadable(file, `its root grids have ${found} of ${product(domain.cells)} cells`);
  }
  return { mesh, grids };
}
function domainOf(dump) {
  const rank = dump.number("TopGridRank");
  if (![1, 2, 3].includes(rank)) throw unreadable(dump.source, `TopGridRank is ${rank}`);
  const cells = dump.numbers("TopGridDimensions", rank);
  const domain = domainSchema.safeParse({
    rank,
    left: dump.numbers("DomainLeftEdge", rank, 0),
    right: dump.numbers("DomainRightEdge", rank, 1),
    cells: triple((axis) => cells[axis] ?? 1),
    refineBy: Math.max(2, dump.number("RefineBy", 2))
  }).data;
  if (!domain) throw unreadable(dump.source, "TopGridDimensions or RefineBy is not a count");
  return domain;
}
function place(entry, index, domain, dump) {
  const { id, facts } = entry;
  const along = (name, beyondRank) => {
    const numbers = facts.numbers(name, domain.rank);
    return triple((axis) => numbers[axis] ?? beyondRank);
  };
  const [ghosts, last] = [along("GridStartIndex", 0), along("GridEndIndex", 0)];
  const size = triple((axis) => last[axis] - ghosts[axis] + 1);
  const named = facts.values.get("BaryonFileName") ?? facts.values.get("ParticleFileName");
  const rank = /\.cpu(\d+)$/.exec(named ?? "")?.[1] ?? String(facts.number("Task", 0));
  return {
    index,
    ...snapToCells(entry, size, domain),
    size,
    ghosts,
    fullSize: along("GridDimension", 1),
    file: `${dump}.cpu${rank.padStart(4, "0")}`,
    group: `/Grid${String(id).padStart(8, "0")}`,
    hasFields: facts.number("NumberOfBaryonFields") > 0,
    particles: facts.number("NumberOfParticles"),
    activeParticles: facts.number("NumberOfActiveParticles", 0)
  };
}
function snapToCells(entry, size, domain) {
  const inRootCells = (name) => entry.facts.numbers(name, domain.rank).map((edge, axis) => {
    const width = domain.right[axis] - domain.left[axis];
    return (edge - domain.left[axis]) / width * domain.cells[axis];
  });
  const [left, right] = [inRootCells("GridLeftEdge"), inRootCells("GridRightEdge")];
  const byWidth = Math.log(size[0] / (right[0] - left[0])) / Math.log(domain.refineBy);
  const nearest = Math.max(0, Math.round(byWidth));
  const level = Math.abs(byWidth - nearest) < 1e-3 ? nearest : entry.level ?? nearest;
  const refinement = domain.refineBy ** level;
  const room = triple(
    (axis) => axis < domain.rank ? domain.cells[axis] * refinement - size[axis] : 0
  );
  const start = triple(
    (axis) => Math.max(0, Math.min(Math.round((left[axis] ?? 0) * refinement), room[axis]))
  );
  const fits = right.every((edge, axis) => {
    const cells = size[axis];
    const isCount = Number.isInteger(cells) && cells > 0 && room[axis] >= 0;
    return isCount && Math.abs(edge - (start[axis] + cells) / refinement) < 1;
  });
  if (!fits) throw unreadable(entry.facts.source, "its edges and size fit no level of the mesh");
  return { level, start };
}

// src/dataset/output.ts
var MOST_OPEN_FILES = 32;
var Output = class _Output {
  constructor(library, name, dump) {
    this.library = library;
    this.name = name;
    this.parameters = Parameters.read(dump);
    this.time = this.parameters.number("InitialTime");
    ({ mesh: this.mesh, grids: this.grids } = readHierarchy(library, this.parameters));
  }
  library;
  name;
  parameters;
  time;
  mesh;
  fields = /* @__PURE__ */ new Map();
  grids;
  contents = [];
  readers = /* @__PURE__ */ new Map();
  static async open({ name, dump }) {
    const output = new _Output(await loadHdf5(), name, dump);
    try {
      output.survey();
    } catch (error) {
      output.close();
      throw error;
    }
    return output;
  }
  onPatch(patch, field) {
    return this.exactlyOnPatch(patch, field)?.values;
  }
  inGrid(grid, field) {
    return this.exactlyInGrid(grid, field)?.values;
  }
  exactlyOnPatch(patch, field) {
    const grid = this.grids[patch.grid.index];
    const holding = this.contents[grid.index]?.get(field.name);
    if (!holding) return void 0;
    const { dataset, hasGhosts } = holding;
    if (!hasGhosts && patch.size[this.mesh.slowAxis] === grid.size[this.mesh.slowAxis]) {
      return this.reader(grid.file).numbers(dataset);
    }
    const offset = triple(
      (axis) => patch.start[axis] - grid.start[axis] + (hasGhosts ? grid.ghosts[axis] : 0)
    );
    const { rank } = this.mesh.domain;
    return this.reader(grid.file).numbers(dataset, {
      offset: offset.slice(0, rank).reverse(),
      count: arraySize(patch, field).slice(0, rank).reverse()
    });
  }
  exactlyInGrid({ index }, field) {
    const holding = this.contents[index]?.get(field.name);
    return holding && this.reader(this.grids[index].file).numbers(holding.dataset);
  }
  /** The fields that one grid holds. */
  fieldsOf({ index }) {
    return [...this.contents[index]?.values() ?? []].map(({ field }) => field);
  }
  close() {
    for (const reader of this.readers.values()) reader.close();
    this.readers.clear();
  }
  survey() {
    const unclaimed = /* @__PURE__ */ new Map();
    for (const grid of this.grids) {
      const hasData = grid.hasFields || grid.particles + grid.activeParticles > 0;
      if (!unclaimed.has(grid.file)) {
        if (!hasData && !existsSync2(grid.file)) continue;
        unclaimed.set(grid.file, new Set(this.reader(grid.file).names("/")));
      }
      if (unclaimed.get(grid.file).delete(grid.group.slice(1))) this.surveyGrid(grid);
      else if (hasData) throw unreadable(grid.file, `it lacks ${grid.group}`);
    }
    for (const [file, names] of unclaimed) {
      const stray = [...names].find((name) => /^Grid\d+$/.test(name));
      if (stray) throw unreadable(file, `it holds ${stray}, which the hierarchy does not list`);
    }
  }
  surveyGrid(grid) {
    const contents = this.contents[grid.index] = /* @__PURE__ */ new Map();
    for (const holding of gridContents(this.reader(grid.file), grid, this.mesh.domain.rank)) {
      const { name } = holding.field;
      const field = this.fields.get(name) ?? holding.field;
      if (layoutOf(field) !== layoutOf(holding.field)) {
        throw unreadable(grid.file, `${name} has another layout in ${grid.group} than elsewhere`);
      }
      this.fields.set(name, field);
      contents.set(name, { ...holding, field });
    }
  }
  reader(file) {
    let reader = this.readers.get(file);
    if (!reader) {
      if (!existsSync2(file)) throw unreadable(file, "it is missing");
      if (this.readers.size === MOST_OPEN_FILES) this.close();
      reader = new Hdf5Reader(this.library, file, RUN_AGAIN);
      this.readers.set(file, reader);
    }
    return reader;
  }
};
async function withOutput(path, work) {
  const output = await Output.open(path);
  try {
    return await work(output);
  } finally {
    output.close();
  }
}

// src/dataset/projection.ts
var { floor } = Math;
function otherAxes(axis) {
  return AXES.filter((other) => other !== axis);
}
function addToImage(image, pixel, patch, span, terms) {
  const step = pixel(1, 0, 0) - pixel(0, 0, 0);
  let at = 0;
  forEachRow(patch, (y, z) => {
    const row = pixel(0, floor(y / span[1]), floor(z / span[2]));
    for (let x = patch.start[0]; x < patch.start[0] + patch.size[0]; x++) {
      image[row + step * floor(x / span[0])] += terms[at++];
    }
  });
}
function leafTerms(covered, factor, values, weights) {
  const terms = new Float64Array(values.length);
  for (let at = 0; at < terms.length; at++) {
    if (covered[at] === 0) terms[at] = factor * values[at] * (weights ? weights[at] : 1);
  }
  return terms;
}
function project(snapshot, field, axis, weight) {
  const { mesh } = snapshot;
  const [u, v] = otherAxes(axis);
  const by = mesh.refinement(1);
  const depth = (mesh.domain.right[axis] ?? 1) - (mesh.domain.left[axis] ?? 0);
  const nodes = /* @__PURE__ */ new Map();
  const nodeAt = (level, i, j) => {
    let node = nodes.get(`${level} ${i} ${j}`);
    if (!node) {
      nodes.set(`${level} ${i} ${j}`, node = { sum: 0, weight: 0, refined: false });
      if (level > 0) nodeAt(level - 1, floor(i / by[u]), floor(j / by[v])).refined = true;
    }
    return node;
  };
  for (const patch of mesh.patches) {
    const { level, size, start } = patch;
    const covered = mesh.covered(level, patch);
    const length = depth / mesh.across(level)[axis];
    const flatten = (values, weights2) => {
      const image = new Float64Array(size[u] * size[v]);
      const pixel = (...cell) => cell[u] + size[u] * cell[v];
      const terms = leafTerms(covered, length, values, weights2);
      addToImage(image, pixel, { ...patch, start: [0, 0, 0] }, [1, 1, 1], terms);
      return image;
    };
    const weights = weight === void 0 ? void 0 : cellValues(snapshot, patch, weight);
    const weightImage = weights && flatten(weights);
    flatten(cellValues(snapshot, patch, field), weights).forEach((sum, at) => {
      const node = nodeAt(level, start[u] + at % size[u], start[v] + floor(at / size[u]));
      node.sum += sum;
      node.weight += weightImage?.[at] ?? 0;
    });
  }
  const columns = [];
  const descend = (level, i, j, sum, total) => {
    const node = nodes.get(`${level} ${i} ${j}`);
    sum += node?.sum ?? 0;
    total += node?.weight ?? 0;
    if (!node?.refined) {
      const across = mesh.across(level);
      const value = weight === void 0 ? sum : total === 0 ? 0 : sum / total;
      columns.push({ level, at: [i, j], area: 1 / (across[u] * across[v]), value });
      return;
    }
    for (let child = 0; child < by[u] * by[v]; child++) {
      const [right, up] = [child % by[u], floor(child / by[u])];
      descend(level + 1, i * by[u] + right, j * by[v] + up, sum, total);
    }
  };
  for (let j = 0; j < mesh.domain.cells[v]; j++) {
    for (let i = 0; i < mesh.domain.cells[u]; i++) descend(0, i, j, 0, 0);
  }
  return columns;
}

export {
  domainSchema,
  Mesh,
  loadHdf5,
  hdf5Cause,
  Hdf5Reader,
  Output,
  withOutput,
  otherAxes,
  addToImage,
  leafTerms,
  project
};
