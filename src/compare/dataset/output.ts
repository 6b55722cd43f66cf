import { existsSync } from 'node:fs';
import type { DecodedNumbers } from '../../system/hdf5-numbers.js';
import { Hdf5Reader, loadHdf5, type Hdf5Library } from '../../system/hdf5.js';
import { triple } from './box.js';
import { gridContents, type GridDataset } from './grid-contents.js';
import { hierarchyFacts } from './hierarchy-facts.js';
import type { GridEntry } from './hierarchy-files.js';
import { readHierarchy, type StoredGrid } from './hierarchy.js';
import { labelsOf, unitsOf, type Meaning } from './meaning.js';
import type { Grid, Mesh, Patch } from './mesh.js';
import { Parameters } from './parameters.js';
import { restartFacts } from './restart-files.js';
import type { OutputPath } from './run-folder.js';
import { arraySize, layoutOf, type Field, type Snapshot } from './snapshot.js';
import { RUN_AGAIN, unreadable } from './unreadable.js';

/** A run may have a file for each of thousands of ranks. */
const MOST_OPEN_FILES = 32;

/** One of Enzo's outputs. Only its layout is held in memory; data is read when asked for. */
export class Output implements Snapshot {
  readonly parameters: Parameters;
  readonly time: number;
  readonly mesh: Mesh;
  readonly fields = new Map<string, Field>();
  private readonly grids: readonly StoredGrid[];
  private readonly entries: readonly GridEntry[];
  private readonly contents: Map<string, GridDataset>[] = [];
  private readonly readers = new Map<string, Hdf5Reader>();

  private constructor(
    private readonly library: Hdf5Library,
    readonly name: string,
    dump: string,
  ) {
    this.parameters = Parameters.read(dump);
    this.time = this.parameters.number('InitialTime');
    const { mesh, grids, entries } = readHierarchy(library, this.parameters);
    [this.mesh, this.grids, this.entries] = [mesh, grids, entries];
  }

  static async open({ name, dump }: OutputPath): Promise<Output> {
    const output = new Output(await loadHdf5(), name, dump);
    try {
      output.survey();
    } catch (error) {
      output.close();
      throw error;
    }
    return output;
  }

  onPatch(patch: Patch, field: Field): Float64Array | undefined {
    return this.exactlyOnPatch(patch, field)?.values;
  }

  inGrid(grid: Grid, field: Field): Float64Array | undefined {
    return this.exactlyInGrid(grid, field)?.values;
  }

  exactlyOnPatch(patch: Patch, field: Field): DecodedNumbers | undefined {
    const grid = this.grids[patch.grid.index]!;
    const holding = this.contents[grid.index]?.get(field.name);
    if (!holding) return undefined;
    const { dataset, hasGhosts } = holding;
    if (!hasGhosts && patch.size[this.mesh.slowAxis] === grid.size[this.mesh.slowAxis]) {
      return this.reader(grid.file).numbers(dataset);
    }
    const offset = triple(
      (axis) => patch.start[axis] - grid.start[axis] + (hasGhosts ? grid.ghosts[axis] : 0),
    );
    const { rank } = this.mesh.domain;
    return this.reader(grid.file).numbers(dataset, {
      offset: offset.slice(0, rank).reverse(),
      count: arraySize(patch, field).slice(0, rank).reverse(),
    });
  }

  exactlyInGrid({ index }: Grid, field: Field): DecodedNumbers | undefined {
    const holding = this.contents[index]?.get(field.name);
    return holding && this.reader(this.grids[index]!.file).numbers(holding.dataset);
  }

  /** The fields that one grid holds. */
  fieldsOf({ index }: Grid): Field[] {
    return [...(this.contents[index]?.values() ?? [])].map(({ field }) => field);
  }

  meaning(): Meaning {
    const { parameters, entries, mesh, time } = this;
    const isSingle = [...this.fields.values()].some(({ integer, bytes }) => !integer && bytes <= 4);
    return {
      units: unitsOf(parameters),
      'field labels': labelsOf(parameters, entries),
      hierarchy: hierarchyFacts(entries, mesh, { time, isSingle }),
      'restart files': restartFacts(this.library, parameters.source),
    };
  }

  close(): void {
    for (const reader of this.readers.values()) reader.close();
    this.readers.clear();
  }

  private survey(): void {
    const unclaimed = new Map<string, Set<string>>();
    for (const grid of this.grids) {
      const hasData = grid.hasFields || grid.particles + grid.activeParticles > 0;
      if (!unclaimed.has(grid.file)) {
        if (!hasData && !existsSync(grid.file)) continue;
        unclaimed.set(grid.file, new Set(this.reader(grid.file).names('/')));
      }
      if (unclaimed.get(grid.file)!.delete(grid.group.slice(1))) this.surveyGrid(grid);
      else if (hasData) throw unreadable(grid.file, `it lacks ${grid.group}`);
    }
    for (const [file, names] of unclaimed) {
      const stray = [...names].find((name) => /^Grid\d+$/.test(name));
      if (stray) throw unreadable(file, `it holds ${stray}, which the hierarchy does not list`);
    }
  }

  private surveyGrid(grid: StoredGrid): void {
    const contents = (this.contents[grid.index] = new Map<string, GridDataset>());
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

  private reader(file: string): Hdf5Reader {
    let reader = this.readers.get(file);
    if (!reader) {
      if (!existsSync(file)) throw unreadable(file, 'it is missing');
      if (this.readers.size === MOST_OPEN_FILES) this.close();
      reader = new Hdf5Reader(this.library, file, RUN_AGAIN);
      this.readers.set(file, reader);
    }
    return reader;
  }
}

/** Opens an output for as long as `work` takes. */
export async function withOutput<T>(
  path: OutputPath,
  work: (output: Output) => T | Promise<T>,
): Promise<T> {
  const output = await Output.open(path);
  try {
    return await work(output);
  } finally {
    output.close();
  }
}
