import * as z from 'zod';
import { ANSWERS_FORMAT_VERSION, newerFormat, STORE_AGAIN } from '../../store/answers/manifest.js';
import { CHUNK } from '../../system/hdf5-writer.js';
import { Hdf5Reader, loadHdf5, type DatasetInfo } from '../../system/hdf5.js';
import { product } from '../dataset/box.js';
import { labelsOf, unitsOf } from '../dataset/meaning.js';
import { Mesh, type Grid, type Patch } from '../dataset/mesh.js';
import { Parameters } from '../dataset/parameters.js';
import type { RunRecord } from '../dataset/run-record.js';
import { arraySize, isOnMesh, type Field, type Snapshot } from '../dataset/snapshot.js';
import { outputSummarySchema, type OutputSummary } from '../dataset/summary.js';
import { datasetName } from './write-answers.js';

const summarySchema = z.object({
  outputs: z.array(outputSummarySchema).min(1),
  parameters: z.array(z.tuple([z.string(), z.string()])),
  sideFiles: z.array(z.string()),
});

const DEEPEST_LEVEL = 100;

/** Opens one test's HDF5 file. The caller closes the record's `last`. */
export async function readAnswers(file: string): Promise<RunRecord> {
  const reader = new Hdf5Reader(await loadHdf5(), file, STORE_AGAIN);
  try {
    const version = reader.attribute('/', 'formatVersion');
    if (typeof version !== 'number') throw reader.unreadable('it is not an answer file');
    if (version > ANSWERS_FORMAT_VERSION) throw newerFormat(file, version);
    const { outputs, parameters, sideFiles } = readSummary(reader);
    const dumped = Parameters.of(new Map(parameters), file);
    // Older answers have only the last output's parameters to tell what their numbers mean.
    outputs.at(-1)!.meaning ??= { units: unitsOf(dumped), 'field labels': labelsOf(dumped, []) };
    return {
      outputs,
      last: new StoredOutput(reader, outputs.at(-1)!),
      parameters: new Map(parameters),
      sideFiles: new Map(
        sideFiles.map((name) => [name, readRows(reader, `/side-files/${datasetName(name)}`)]),
      ),
    };
  } catch (error) {
    reader.close();
    throw error;
  }
}

function datasetAt(reader: Hdf5Reader, path: string): DatasetInfo {
  if (reader.kind(path) !== 'dataset') throw reader.unreadable(`it lacks ${path}`);
  return reader.describe(path);
}

function readSummary(reader: Hdf5Reader): z.infer<typeof summarySchema> {
  const bytes = reader.raw(datasetAt(reader, '/summary'));
  try {
    return summarySchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw reader.unreadable('its summary is damaged');
  }
}

function readRows(reader: Hdf5Reader, path: string): Float64Array[] {
  const dataset = datasetAt(reader, path);
  const [rows = 0, width = 0] = dataset.shape;
  if (rows * width === 0) throw reader.unreadable(`${path} is not a table`);
  const { values } = reader.numbers(dataset);
  return Array.from({ length: rows }, (_, row) => values.subarray(row * width, (row + 1) * width));
}

/** One field's values, with the chunks that were read last. */
interface Shelf {
  readonly dataset: DatasetInfo;
  /** Where each grid's values start, and where the last one's end. */
  readonly offsets: number[];
  held: { from: number; values: Float64Array };
}

class StoredOutput implements Snapshot {
  readonly mesh: Mesh;
  readonly fields: ReadonlyMap<string, Field>;
  private readonly shelves = new Map<string, Shelf>();

  constructor(
    private readonly reader: Hdf5Reader,
    summary: OutputSummary,
  ) {
    const grids = readRows(reader, '/grids').map((row, index): Grid => {
      const [level = 0, x = 0, y = 0, z = 0, width = 0, height = 0, depth = 0] = row;
      const grid: Grid = { index, level, start: [x, y, z], size: [width, height, depth] };
      const counts = row.every((count) => Number.isSafeInteger(count) && count >= 0);
      const cells = product(grid.size);
      if (counts && level <= DEEPEST_LEVEL && cells > 0 && cells <= 2 ** 36) return grid;
      throw reader.unreadable('its table of grids is damaged');
    });
    this.mesh = new Mesh(summary.domain, grids);
    this.fields = new Map(summary.fields.map((field) => [field.name, field]));
  }

  onPatch(patch: Patch, field: Field): Float64Array | undefined {
    const shelf = this.shelf(field);
    const { grid } = patch;
    const [from, to] = [shelf.offsets[grid.index]!, shelf.offsets[grid.index + 1]!];
    if (from === to) return undefined;
    const slow = this.mesh.slowAxis;
    const size = arraySize(patch, field);
    const skipped = ((patch.start[slow] - grid.start[slow]) * product(size)) / size[slow];
    return this.read(shelf, from + skipped, from + skipped + product(size));
  }

  inGrid({ index }: Grid, field: Field): Float64Array | undefined {
    const shelf = this.shelf(field);
    const [from, to] = [shelf.offsets[index]!, shelf.offsets[index + 1]!];
    return from === to ? undefined : this.read(shelf, from, to);
  }

  close(): void {
    this.reader.close();
  }

  private shelf(field: Field): Shelf {
    let shelf = this.shelves.get(field.name);
    if (shelf) return shelf;
    const { reader } = this;
    const dataset = datasetAt(reader, `/values/${datasetName(field.name)}`);
    const lengths = reader.numbers(datasetAt(reader, `/lengths/${datasetName(field.name)}`)).values;
    const offsets = [0];
    for (const grid of this.mesh.grids) {
      const length = lengths[grid.index] ?? NaN;
      const fits = !isOnMesh(field) || length === 0 || length === product(arraySize(grid, field));
      offsets.push(fits && length >= 0 ? offsets.at(-1)! + length : NaN);
    }
    if (offsets.at(-1) !== dataset.shape[0] || dataset.shape.length !== 1) {
      throw reader.unreadable(`${dataset.path} does not fit the grids`);
    }
    shelf = { dataset, offsets, held: { from: 0, values: new Float64Array() } };
    this.shelves.set(field.name, shelf);
    return shelf;
  }

  /** Small grids share a chunk, which is kept so that it is inflated once for all of them. */
  private read(shelf: Shelf, from: number, to: number): Float64Array {
    const slice = (start: number, end: number): Float64Array =>
      this.reader.numbers(shelf.dataset, { offset: [start], count: [end - start] }).values;
    if (to - from > CHUNK) return slice(from, to);
    if (from < shelf.held.from || to > shelf.held.from + shelf.held.values.length) {
      const start = from - (from % CHUNK);
      const end = Math.min(Math.ceil(to / CHUNK) * CHUNK, shelf.dataset.shape[0]!);
      shelf.held = { from: start, values: slice(start, end) };
    }
    return shelf.held.values.subarray(from - shelf.held.from, to - shelf.held.from);
  }
}
