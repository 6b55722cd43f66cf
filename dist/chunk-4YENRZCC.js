import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ExpectedError,
  UsageError,
  _enum,
  array,
  boolean,
  errorCode,
  messageOf,
  number,
  object,
  string,
  tuple
} from "./chunk-SCU2QFDK.js";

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
  kind(path2) {
    const type = this.attempt(path2, () => this.module.get_type(this.handle.file_id, path2));
    if (type === this.module.H5G_GROUP) return "group";
    return type === this.module.H5G_DATASET ? "dataset" : "other";
  }
  describe(path2) {
    const { shape, type, size, signed } = this.attempt(
      path2,
      () => this.module.get_dataset_metadata(this.handle.file_id, path2)
    );
    const numeric = shape && (type === INTEGER || type === FLOAT);
    const holds = numeric ? "numbers" : type === REFERENCE ? "references" : "other";
    return { path: path2, shape: shape ?? [], holds, integer: type === INTEGER, signed, bytes: size };
  }
  numbers(dataset, slab) {
    const numbers = dataset.holds === "numbers" && decodeNumbers(this.raw(dataset, slab), dataset);
    if (!numbers) throw this.unreadable(`${dataset.path} holds no numbers of a known type`);
    return numbers;
  }
  /** The bytes of a dataset of numbers, made little-endian. */
  raw({ path: path2, shape, bytes }, slab) {
    const length = (slab?.count ?? shape).reduce((product2, size) => product2 * size, bytes);
    if (length === 0) return new ArrayBuffer(0);
    const pointer = length < this.module.MAXIMUM_MEMORY ? this.module._malloc(length) : 0;
    if (pointer === 0) throw this.unreadable(`${path2} is too large, at ${length} bytes`);
    try {
      const status = this.attempt(
        path2,
        () => this.module.get_dataset_data(
          this.handle.file_id,
          path2,
          slab?.count.map(BigInt) ?? null,
          slab?.offset.map(BigInt) ?? null,
          slab?.count.map(() => 1n) ?? null,
          BigInt(pointer)
        )
      );
      if (status < 0) throw this.unreadable(`${path2} is damaged`);
      return this.module.HEAPU8.slice(pointer, pointer + length).buffer;
    } finally {
      this.module._free(pointer);
    }
  }
  /** Undefined if the object has no such attribute. */
  attribute(path2, name) {
    const id = this.handle.file_id;
    return this.attempt(
      path2,
      () => this.module.get_attribute_names(id, path2).includes(name) ? new this.library.Attribute(id, path2, name).json_value : void 0
    );
  }
  close() {
    this.attempt("", () => this.handle.close());
  }
  unreadable(cause) {
    return new ExpectedError(`Cannot read ${this.file}: ${cause}.`, this.remedy);
  }
  attempt(path2, work) {
    try {
      return work();
    } catch (error) {
      throw this.unreadable(path2 ? `${path2}: ${hdf5Cause(error)}` : hdf5Cause(error));
    }
  }
};

// src/dataset/box.ts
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

// src/dataset/particles.ts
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

// src/dataset/grid-contents.ts
var STAGGERED = /^(B[xyz]F|E[xyz]|AvgElec[012])$/;
var PARTICLE = /^(particle_.*|creation_time|dynamical_time|(metallicity|typeia)_fraction)$/;
var RESTART = /^(GravitatingMassField$|PotentialField$|Fluxes\/)/;
var GROUPS = /* @__PURE__ */ new Set([ACTIVE_PARTICLES, "OldFields", "Acceleration", "Fluxes"]);
var UNSTAGGERED = [0, 0, 0];
function gridContents(reader, grid, rank) {
  const holdings = datasetsBelow(reader, grid.group).filter(({ holds, path: path2 }) => holds !== "references" && ownName(path2) !== "GridID").map((dataset) => classify(reader, dataset, grid, rank));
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
    const path2 = `${group}/${name}`;
    const kind = depth === 0 && !GROUPS.has(name) ? "dataset" : reader.kind(path2);
    if (kind === "dataset") return [reader.describe(path2)];
    if (kind === "group" && depth < 8) return datasetsBelow(reader, path2, depth + 1);
    throw reader.unreadable(`${path2} is not a dataset`);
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
    if (stagger.every((extra2) => extra2 === 0 || extra2 === 1 && staggered)) {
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

// src/dataset/unreadable.ts
import { readFileSync } from "node:fs";
var RUN_AGAIN = "Run the simulation again with --clobber. If that does not help, this build writes broken outputs.";
function unreadable(file, cause) {
  return new ExpectedError(`Cannot read ${file}: ${cause}.`, RUN_AGAIN);
}
function readOutputText(file) {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    throw unreadable(file, errorCode(error) === "ENOENT" ? "it is missing" : messageOf(error));
  }
}

// src/dataset/parameters.ts
var Parameters = class _Parameters {
  /** `source` names the text in errors. */
  constructor(text, source) {
    this.source = source;
    for (const line of text.split("\n")) {
      const equals = line.indexOf("=");
      if (equals < 1 || line.startsWith("#")) continue;
      this.values.set(line.slice(0, equals).trim(), line.slice(equals + 1).trim());
    }
  }
  source;
  values = /* @__PURE__ */ new Map();
  static of(values, source) {
    const parameters = new _Parameters("", source);
    for (const [name, value] of values) parameters.values.set(name, value);
    return parameters;
  }
  static read(file) {
    return new _Parameters(readOutputText(file), file);
  }
  /** The first `count` numbers of a parameter, which may be absent only if it has a `fallback`. */
  numbers(name, count2, fallback) {
    const text = this.values.get(name);
    if (text === void 0) {
      if (fallback === void 0) throw unreadable(this.source, `it has no ${name}`);
      return Array(count2).fill(fallback);
    }
    const numbers = (text.match(/\S+/g) ?? []).slice(0, count2).map(Number);
    if (numbers.length < count2 || !numbers.every(Number.isFinite)) {
      const wanted = count2 === 1 ? "a finite number" : `${count2} finite numbers`;
      throw unreadable(this.source, `${name} is "${text.slice(0, 80)}", and not ${wanted}`);
    }
    return numbers;
  }
  number(name, fallback) {
    return this.numbers(name, 1, fallback)[0];
  }
};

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

// src/dataset/snapshot.ts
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
async function withOutput(path2, work) {
  const output = await Output.open(path2);
  try {
    return await work(output);
  } finally {
    output.close();
  }
}

// src/dataset/run-folder.ts
import { existsSync as existsSync3, readdirSync, statSync } from "node:fs";
import path from "node:path";
var BESIDE_DUMP = /\.(hierarchy(\.hdf5)?|boundary(\.hdf)?|cpu\d+)$/;
function listOutputs(runFolder) {
  const log = path.join(runFolder, "OutputLog");
  const names = /* @__PURE__ */ new Set();
  for (const [index, line] of (existsSync3(log) ? readOutputText(log) : "").split("\n").entries()) {
    if (line.trim() === "") continue;
    const [, , written, ...numbers] = line.trim().split(/\s+/);
    if (!line.startsWith("DATASET WRITTEN ") || !written) {
      throw unreadable(log, `line ${index + 1} names no output`);
    }
    const name = locate(runFolder, [written, ...numbers.slice(0, -4)].join(" "));
    names.delete(name);
    names.add(name);
  }
  if (names.size === 0) {
    throw new ExpectedError(
      `The run wrote no outputs: ${log} is missing or empty.`,
      "Have the parameter file ask for outputs, for example with dtDataDump."
    );
  }
  return [...names].map((name) => ({ name, dump: path.join(runFolder, name) }));
}
function locate(runFolder, written) {
  const parts = path.posix.normalize(written).split("/").filter((part) => part !== "" && part !== "..");
  const endings = parts.map((_, from) => parts.slice(from).join("/"));
  const isFile = (file) => existsSync3(file) && statSync(file).isFile();
  const found = endings.find((name) => isFile(path.join(runFolder, name)));
  if (found) return found;
  throw unreadable(
    path.join(runFolder, ...parts.slice(-2)),
    "OutputLog lists it, and it is missing"
  );
}
function findOutputs(given) {
  const target = path.resolve(given);
  if (existsSync3(path.join(target, "OutputLog"))) {
    return { outputs: listOutputs(target), runFolder: target };
  }
  const named = (dump) => ({
    name: dump.split(path.sep).slice(-2).join("/"),
    dump
  });
  const status = statSync(target, { throwIfNoEntry: false });
  if (status?.isDirectory()) {
    const own = dumpsIn(target);
    const dumps = own.length > 0 ? own : foldersIn(target).flatMap(dumpsIn);
    const times = new Map(dumps.map((dump) => [dump, Parameters.read(dump).number("InitialTime")]));
    const outputs = dumps.sort((a, b) => times.get(a) - times.get(b)).map(named);
    if (outputs.length > 0) return { outputs, runFolder: own.length > 0 ? void 0 : target };
  } else if (status) {
    const dump = target.replace(BESIDE_DUMP, "");
    if (dump !== target || dumpsIn(path.dirname(dump)).includes(dump)) {
      return { outputs: [named(dump)] };
    }
  }
  throw new UsageError(
    status ? `${given} is neither an Enzo output nor a run that holds one.` : `${given} is missing.`,
    "Name a run folder, or an output such as DD0001/data0001."
  );
}
function dumpsIn(folder) {
  const hierarchies = readdirSync(folder).filter((name) => /\.hierarchy(\.hdf5)?$/.test(name));
  return [...new Set(hierarchies.map((name) => path.join(folder, name.replace(BESIDE_DUMP, ""))))];
}
function foldersIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map((entry) => path.join(folder, entry.name));
}

// src/dataset/tally.ts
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
var Tally = class {
  min = Infinity;
  max = -Infinity;
  count = 0;
  nonFinite = 0;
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
    let count2 = 0;
    let sum = 0;
    let magnitude = 0;
    let lever = 0;
    for (let x = 0; x < length; x++) {
      const value = values[from + x];
      if (!isFinite(value)) this.nonFinite++;
      else if (covered[from + x] === 0) {
        if (value < min) min = value;
        if (value > max) max = value;
        count2++;
        sum += value;
        magnitude += abs(value);
        lever += value * x;
      }
    }
    this.min = min;
    this.max = max;
    this.count += count2;
    this.weight.add(count2 * weight);
    this.plain.add(sum);
    this.weighted.add(sum * weight);
    this.magnitude.add(magnitude * weight);
    return { sum: sum * weight, lever: lever * weight };
  }
};

// src/dataset/projection.ts
var { floor: floor2 } = Math;
function otherAxes(axis) {
  return AXES.filter((other) => other !== axis);
}
function addToImage(image, pixel, patch, span, terms) {
  const step = pixel(1, 0, 0) - pixel(0, 0, 0);
  let at = 0;
  forEachRow(patch, (y, z) => {
    const row = pixel(0, floor2(y / span[1]), floor2(z / span[2]));
    for (let x = patch.start[0]; x < patch.start[0] + patch.size[0]; x++) {
      image[row + step * floor2(x / span[0])] += terms[at++];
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
      if (level > 0) nodeAt(level - 1, floor2(i / by[u]), floor2(j / by[v])).refined = true;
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
      const node = nodeAt(level, start[u] + at % size[u], start[v] + floor2(at / size[u]));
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
      const [right, up] = [child % by[u], floor2(child / by[u])];
      descend(level + 1, i * by[u] + right, j * by[v] + up, sum, total);
    }
  };
  for (let j = 0; j < mesh.domain.cells[v]; j++) {
    for (let i = 0; i < mesh.domain.cells[u]; i++) descend(0, i, j, 0, 0);
  }
  return columns;
}

export {
  AXES,
  product,
  endOf,
  intersection,
  indexIn,
  cellAt,
  forEachRow,
  crop,
  domainSchema,
  Mesh,
  fieldSchema,
  isOnMesh,
  layoutOf,
  arraySize,
  perCell,
  cellValues,
  prefixOf,
  ownName,
  idFieldOf,
  isParticleMass,
  levelFree,
  particleColumn,
  statisticsSchema,
  finite,
  Tally,
  loadHdf5,
  hdf5Cause,
  Hdf5Reader,
  unreadable,
  readOutputText,
  Parameters,
  Output,
  withOutput,
  listOutputs,
  findOutputs,
  otherAxes,
  addToImage,
  leafTerms,
  project
};
