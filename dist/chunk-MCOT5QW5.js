import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Mesh,
  domainSchema,
  labelsOf,
  unitsOf
} from "./chunk-4JXMFGH5.js";
import {
  Parameters,
  RUN_AGAIN,
  readOutputText,
  unreadable
} from "./chunk-ELHIO44Z.js";
import {
  ACTIVE_PARTICLES,
  AXES,
  arraySize,
  cellValues,
  endOf,
  finite,
  forEachRow,
  idFieldOf,
  layoutOf,
  ownName,
  prefixOf,
  product,
  triple
} from "./chunk-EHKDHENF.js";
import {
  ExpectedError,
  MachineError,
  messageOf
} from "./chunk-QVNYQHTX.js";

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
  }).catch((error) => {
    throw new MachineError(
      `The HDF5 library could not start: ${messageOf(error)}`,
      "It needs 2 GB of virtual memory. Raise `ulimit -v`, and under such a limit use Node 20.15 or later."
    );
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

// src/compare/dataset/output.ts
import { existsSync as existsSync3 } from "node:fs";

// src/compare/dataset/grid-contents.ts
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

// src/compare/dataset/hierarchy-facts.ts
var UNPRINTED = { double: 1e-12, single: 1e-6 };
function hierarchyFacts(entries, mesh, { time, isSingle }) {
  const slack = isSingle ? UNPRINTED.single : UNPRINTED.double;
  const beyondPrinting = (share) => Math.abs(share) <= slack ? 0 : Math.sign(share) * slack * Math.round(Math.abs(share) / slack);
  const offsets = entries.filter(({ facts }) => facts.values.has("Time")).map(({ facts }) => beyondPrinting((facts.number("Time") - time) / (Math.abs(time) || 1)));
  const { left, right, rank } = mesh.domain;
  const misalignment = (grid) => {
    const across = mesh.across(grid.level);
    const edges = (name, cellAt) => entries[grid.index].facts.numbers(name, rank).map((edge, at) => {
      const axis = AXES[at];
      const [width, size] = [right[axis] - left[axis], Math.max(-left[axis], right[axis])];
      const apart = edge - left[axis] - width * cellAt(axis) / across[axis];
      return Math.abs(beyondPrinting(apart / size)) * size * across[axis] / width;
    });
    return Math.max(
      ...edges("GridLeftEdge", (axis) => grid.start[axis]),
      ...edges("GridRightEdge", (axis) => endOf(grid, axis))
    );
  };
  const isInParent = (grid) => {
    const { parent, level } = entries[grid.index];
    if (level !== grid.level) return false;
    if (parent === void 0) return true;
    const [around, by] = [mesh.grids[parent], mesh.refinement(1)];
    return AXES.every(
      (axis) => grid.start[axis] >= around.start[axis] * by[axis] && endOf(grid, axis) <= endOf(around, axis) * by[axis]
    );
  };
  const largest = (values) => values.reduce((most, value) => Math.max(most, value), 0);
  return {
    "How far a grid's Time lags behind its output's, as a fraction of that,": largest(
      offsets.map((offset) => -offset)
    ),
    "How far a grid's Time is ahead of its output's, as a fraction of that,": largest(offsets),
    "How many cells a grid's edge is out of line": largest(mesh.grids.map(misalignment)),
    "Whether every grid is linked to a parent that holds it": mesh.grids.every(isInParent) ? "yes" : "no"
  };
}

// src/compare/dataset/hierarchy.ts
import { existsSync } from "node:fs";

// src/compare/dataset/hierarchy-files.ts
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
  if (lost) throw unreadable(file, `it points to grid ${lost}, which it does not list`);
  const places = followLinks([...blocks.keys()], links);
  return [...blocks].map(([id, block]) => {
    return { id, ...places.get(id), facts: new Parameters(block, `${file} (grid ${id})`) };
  });
}
function followLinks(ids, links) {
  const pointedTo = new Set(links.values());
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const first = ids.find((id) => !pointedTo.has(id));
  const places = new Map(first === void 0 ? [] : [[first, { level: 0 }]]);
  for (const [id, place2] of places) {
    const [sibling, child] = [links.get(`${id} This`), links.get(`${id} Next`)];
    if (sibling && !places.has(sibling)) places.set(sibling, place2);
    if (child && !places.has(child))
      places.set(child, { level: place2.level + 1, parent: indexes.get(id) });
  }
  return places;
}
var DATASETS = [
  "GridDimension",
  "GridStartIndex",
  "GridEndIndex",
  "GridLeftEdge",
  "GridRightEdge",
  "NumberOfParticles"
];
var ATTRIBUTES = ["Task", "Time", "NumberOfBaryonFields", "FieldType", "BaryonFileName"];
function readHdf5Hierarchy(library, file) {
  const reader = new Hdf5Reader(library, file, RUN_AGAIN);
  const links = /* @__PURE__ */ new Map();
  const readGrid = (level, name) => {
    const group = `/${level}/${name}`;
    const id = Number(name.slice("Grid".length));
    const facts = new Parameters("", `${file} (grid ${id})`);
    for (const key of DATASETS) {
      facts.values.set(key, reader.numbers(reader.describe(`${group}/${key}`)).values.join(" "));
    }
    for (const key of ATTRIBUTES) {
      const value = reader.attribute(group, key);
      if (value !== void 0) facts.values.set(key, [value].flat().map(String).join(" "));
    }
    for (const way of ["This", "Next"]) {
      const to = reader.attribute(group, `NextGrid${way}LevelID`);
      if (to !== void 0) links.set(`${id} ${way}`, Number(to));
    }
    return { id, level: Number(level.slice("Level".length)), facts };
  };
  try {
    const entries = reader.names("/").filter((level) => /^Level\d+$/.test(level)).flatMap((level) => reader.names(`/${level}`).map((name) => readGrid(level, name)));
    const total = reader.attribute("/", "TotalNumberOfGrids");
    if (typeof total === "number" && total !== entries.length) {
      throw reader.unreadable(`it holds ${entries.length} of its ${total} grids`);
    }
    entries.sort((a, b) => a.id - b.id);
    const places = followLinks(
      entries.map(({ id }) => id),
      links
    );
    return links.size > 0 ? entries.map(({ id, facts }) => ({ id, facts, ...places.get(id) })) : entries;
  } finally {
    reader.close();
  }
}

// src/compare/dataset/hierarchy.ts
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
  return { mesh, grids, entries };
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

// src/compare/dataset/restart-files.ts
import { existsSync as existsSync2, statSync } from "node:fs";
var ENDINGS = [".boundary", ".boundary.hdf", ".rtmodule", ".radiation", ".forcing", ".mt"];
var INFLOW = 2;
function restartFacts(library, dump) {
  const facts = {};
  for (const ending of ENDINGS.filter((one) => existsSync2(dump + one))) {
    const file = dump + ending;
    const isEmpty = statSync(file).size === 0;
    facts[`The ${ending} file`] = isEmpty ? "empty" : "written";
    for (const [name, value] of Object.entries(isEmpty ? {} : contentOf(library, file)))
      facts[`${name} in the ${ending} file`] = value;
  }
  return facts;
}
function contentOf(library, file) {
  if (file.endsWith(".rtmodule")) return unitsOf(Parameters.read(file));
  if (file.endsWith(".boundary.hdf")) return boundaryFaces(library, file);
  if (!file.endsWith(".boundary")) return {};
  const { values } = Parameters.read(file);
  const rank = Number(values.get("BoundaryRank"));
  const meant = (name, words) => (
    // For the axes that a problem lacks, Enzo writes uninitialised memory.
    name.startsWith("MagneticBoundaryType") ? words.filter((_, at) => at % 3 < rank) : words
  );
  return Object.fromEntries(
    [...values].filter(([name]) => !name.endsWith("FileName")).map(([name, text]) => [name, meant(name, text.split(/\s+/)).join(" ")])
  );
}
function boundaryFaces(library, file) {
  const reader = new Hdf5Reader(library, file, RUN_AGAIN);
  try {
    const arrays = new Map(
      reader.names("/").map((name) => [name, reader.numbers(reader.describe(`/${name}`)).values])
    );
    return Object.fromEntries(
      [...arrays].map(([name, values]) => {
        const types = name.includes("Value") ? arrays.get(name.replace("Value", "Type")) : void 0;
        let sum = 0;
        for (let at = 0; at < values.length; at++)
          if (!types || types[at] === INFLOW) sum += values[at] * (at + values.length);
        const total = finite(sum / values.length);
        return [`The weighted sum of ${name}`, name.includes("Type") ? String(total) : total];
      })
    );
  } finally {
    reader.close();
  }
}

// src/compare/dataset/output.ts
var MOST_OPEN_FILES = 32;
var Output = class _Output {
  constructor(library, name, dump) {
    this.library = library;
    this.name = name;
    this.parameters = Parameters.read(dump);
    this.time = this.parameters.number("InitialTime");
    const { mesh, grids, entries } = readHierarchy(library, this.parameters);
    [this.mesh, this.grids, this.entries] = [mesh, grids, entries];
  }
  library;
  name;
  parameters;
  time;
  mesh;
  fields = /* @__PURE__ */ new Map();
  grids;
  entries;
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
  meaning() {
    const { parameters, entries, mesh, time } = this;
    const isSingle = [...this.fields.values()].some(({ integer, bytes }) => !integer && bytes <= 4);
    return {
      units: unitsOf(parameters),
      "field labels": labelsOf(parameters, entries),
      hierarchy: hierarchyFacts(entries, mesh, { time, isSingle }),
      "restart files": restartFacts(this.library, parameters.source)
    };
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
        if (!hasData && !existsSync3(grid.file)) continue;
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
      if (!existsSync3(file)) throw unreadable(file, "it is missing");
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

// src/compare/dataset/projection.ts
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
  otherAxes,
  addToImage,
  leafTerms,
  project,
  loadHdf5,
  hdf5Cause,
  Hdf5Reader,
  Output,
  withOutput
};
