import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  outputSummarySchema
} from "./chunk-6EZLL2R4.js";
import {
  ANSWERS_FORMAT_VERSION,
  STORE_AGAIN,
  newerFormat
} from "./chunk-S3FSXF2K.js";
import {
  Hdf5Reader,
  hdf5Cause,
  loadHdf5
} from "./chunk-MCOT5QW5.js";
import {
  Mesh,
  labelsOf,
  unitsOf
} from "./chunk-4JXMFGH5.js";
import {
  Parameters
} from "./chunk-ELHIO44Z.js";
import {
  arraySize,
  isOnMesh,
  product
} from "./chunk-EHKDHENF.js";
import {
  temporaryName
} from "./chunk-IXUSC5PU.js";
import {
  MachineError,
  array,
  object,
  string,
  tuple
} from "./chunk-QVNYQHTX.js";

// src/system/hdf5-writer.ts
import { mkdir, rename, rm } from "node:fs/promises";
import path from "node:path";
var CHUNK = 16384;
var GZIP = { compression: "gzip", compression_opts: 1 };
async function writeHdf5(file, fill) {
  const library = await loadHdf5();
  await mkdir(path.dirname(file), { recursive: true });
  const temporary = temporaryName(file);
  try {
    const root = new library.File(temporary, "w", { libver: "v110" });
    try {
      fill(root);
    } finally {
      root.close();
    }
    await rename(temporary, file);
  } catch (error) {
    if (!(error instanceof Error) || !error.message.includes("HDF5-DIAG")) throw error;
    throw new MachineError(
      `Cannot write ${file}: ${hdf5Cause(error)}.`,
      "Check that the folder can be written and that its disk has room."
    );
  } finally {
    await rm(temporary, { force: true });
  }
}
function writeArray(group, name, data, shape = [data.length]) {
  const chunks = shape.map((size) => Math.min(size, 4 * CHUNK));
  group.create_dataset({ name, data, shape, ...data.length > 0 && { chunks, ...GZIP } });
}
function writeJoined(group, name, parts) {
  const chunk = new Float64Array(CHUNK);
  let dataset;
  let [written, held] = [0, 0];
  const flush = () => {
    const data = chunk.slice(0, held);
    dataset?.resize([written + held]);
    dataset?.write_slice([[written, written + held]], data);
    dataset ??= group.create_dataset({ name, data, maxshape: [null], chunks: [CHUNK], ...GZIP });
    [written, held] = [written + held, 0];
  };
  for (const part of parts) {
    for (let from = 0; from < part.length; ) {
      if (held === CHUNK) flush();
      const piece = part.subarray(from, from + CHUNK - held);
      chunk.set(piece, held);
      held += piece.length;
      from += piece.length;
    }
  }
  if (dataset) flush();
  else writeArray(group, name, chunk.slice(0, held));
}

// src/compare/answers/write-answers.ts
function datasetName(field) {
  return field.replaceAll("/", "|");
}
function writeAnswers(file, run) {
  const { grids } = run.last.mesh;
  const summary = {
    outputs: run.outputs,
    parameters: [...run.parameters],
    sideFiles: [...run.sideFiles.keys()]
  };
  return writeHdf5(file, (root) => {
    root.create_attribute("formatVersion", ANSWERS_FORMAT_VERSION, null, "<i");
    writeArray(root, "summary", new TextEncoder().encode(JSON.stringify(summary)));
    const table = grids.flatMap(({ level, start, size }) => [level, ...start, ...size]);
    writeArray(root, "grids", Float64Array.from(table), [grids.length, 7]);
    const [values, lengths] = [root.create_group("values"), root.create_group("lengths")];
    for (const field of run.last.fields.values()) {
      const perGrid = new Float64Array(grids.length);
      writeJoined(values, datasetName(field.name), partsOf(run.last, field, perGrid));
      writeArray(lengths, datasetName(field.name), perGrid);
    }
    const sideFiles = root.create_group("side-files");
    for (const [name, columns] of run.sideFiles) {
      const rows = columns[0].length;
      const joined = new Float64Array(columns.length * rows);
      columns.forEach((column, index) => joined.set(column, index * rows));
      writeArray(sideFiles, datasetName(name), joined, [columns.length, rows]);
    }
  });
}
function* partsOf(last, field, perGrid) {
  const slow = last.mesh.slowAxis;
  for (const patch of last.mesh.patches) {
    const { grid } = patch;
    const isFirst = patch.start[slow] === grid.start[slow];
    if (!isFirst && !isOnMesh(field)) continue;
    const values = isOnMesh(field) ? last.onPatch(patch, field) : last.inGrid(grid, field);
    if (!values) continue;
    const size = arraySize(patch, field);
    const part = values.subarray(isFirst ? 0 : field.stagger[slow] * product(size) / size[slow]);
    perGrid[grid.index] += part.length;
    yield part;
  }
}

// src/compare/answers/read-answers.ts
var summarySchema = object({
  outputs: array(outputSummarySchema).min(1),
  parameters: array(tuple([string(), string()])),
  sideFiles: array(string())
});
var DEEPEST_LEVEL = 100;
async function readAnswers(file) {
  const reader = new Hdf5Reader(await loadHdf5(), file, STORE_AGAIN);
  try {
    const version = reader.attribute("/", "formatVersion");
    if (typeof version !== "number") throw reader.unreadable("it is not an answer file");
    if (version > ANSWERS_FORMAT_VERSION) throw newerFormat(file, version);
    const { outputs, parameters, sideFiles } = readSummary(reader);
    const dumped = Parameters.of(new Map(parameters), file);
    outputs.at(-1).meaning ??= { units: unitsOf(dumped), "field labels": labelsOf(dumped, []) };
    return {
      outputs,
      last: new StoredOutput(reader, outputs.at(-1)),
      parameters: new Map(parameters),
      sideFiles: new Map(
        sideFiles.map((name) => [name, readRows(reader, `/side-files/${datasetName(name)}`)])
      )
    };
  } catch (error) {
    reader.close();
    throw error;
  }
}
function datasetAt(reader, path2) {
  if (reader.kind(path2) !== "dataset") throw reader.unreadable(`it lacks ${path2}`);
  return reader.describe(path2);
}
function readSummary(reader) {
  const bytes = reader.raw(datasetAt(reader, "/summary"));
  try {
    return summarySchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw reader.unreadable("its summary is damaged");
  }
}
function readRows(reader, path2) {
  const dataset = datasetAt(reader, path2);
  const [rows = 0, width = 0] = dataset.shape;
  if (rows * width === 0) throw reader.unreadable(`${path2} is not a table`);
  const { values } = reader.numbers(dataset);
  return Array.from({ length: rows }, (_, row) => values.subarray(row * width, (row + 1) * width));
}
var StoredOutput = class {
  constructor(reader, summary) {
    this.reader = reader;
    const grids = readRows(reader, "/grids").map((row, index) => {
      const [level = 0, x = 0, y = 0, z = 0, width = 0, height = 0, depth = 0] = row;
      const grid = { index, level, start: [x, y, z], size: [width, height, depth] };
      const counts = row.every((count) => Number.isSafeInteger(count) && count >= 0);
      const cells = product(grid.size);
      if (counts && level <= DEEPEST_LEVEL && cells > 0 && cells <= 2 ** 36) return grid;
      throw reader.unreadable("its table of grids is damaged");
    });
    this.mesh = new Mesh(summary.domain, grids);
    this.fields = new Map(summary.fields.map((field) => [field.name, field]));
  }
  reader;
  mesh;
  fields;
  shelves = /* @__PURE__ */ new Map();
  onPatch(patch, field) {
    const shelf = this.shelf(field);
    const { grid } = patch;
    const [from, to] = [shelf.offsets[grid.index], shelf.offsets[grid.index + 1]];
    if (from === to) return void 0;
    const slow = this.mesh.slowAxis;
    const size = arraySize(patch, field);
    const skipped = (patch.start[slow] - grid.start[slow]) * product(size) / size[slow];
    return this.read(shelf, from + skipped, from + skipped + product(size));
  }
  inGrid({ index }, field) {
    const shelf = this.shelf(field);
    const [from, to] = [shelf.offsets[index], shelf.offsets[index + 1]];
    return from === to ? void 0 : this.read(shelf, from, to);
  }
  close() {
    this.reader.close();
  }
  shelf(field) {
    let shelf = this.shelves.get(field.name);
    if (shelf) return shelf;
    const { reader } = this;
    const dataset = datasetAt(reader, `/values/${datasetName(field.name)}`);
    const lengths = reader.numbers(datasetAt(reader, `/lengths/${datasetName(field.name)}`)).values;
    const offsets = [0];
    for (const grid of this.mesh.grids) {
      const length = lengths[grid.index] ?? NaN;
      const fits = !isOnMesh(field) || length === 0 || length === product(arraySize(grid, field));
      offsets.push(fits && length >= 0 ? offsets.at(-1) + length : NaN);
    }
    if (offsets.at(-1) !== dataset.shape[0] || dataset.shape.length !== 1) {
      throw reader.unreadable(`${dataset.path} does not fit the grids`);
    }
    shelf = { dataset, offsets, held: { from: 0, values: new Float64Array() } };
    this.shelves.set(field.name, shelf);
    return shelf;
  }
  /** Small grids share a chunk, which is kept so that it is inflated once for all of them. */
  read(shelf, from, to) {
    const slice = (start, end) => this.reader.numbers(shelf.dataset, { offset: [start], count: [end - start] }).values;
    if (to - from > CHUNK) return slice(from, to);
    if (from < shelf.held.from || to > shelf.held.from + shelf.held.values.length) {
      const start = from - from % CHUNK;
      const end = Math.min(Math.ceil(to / CHUNK) * CHUNK, shelf.dataset.shape[0]);
      shelf.held = { from: start, values: slice(start, end) };
    }
    return shelf.held.values.subarray(from - shelf.held.from, to - shelf.held.from);
  }
};

export {
  writeAnswers,
  readAnswers
};
