import { ANSWERS_FORMAT_VERSION } from '../../store/answers/manifest.js';
import { writeArray, writeHdf5, writeJoined } from '../../system/hdf5-writer.js';
import { product } from '../dataset/box.js';
import type { RunRecord } from '../dataset/run-record.js';
import { arraySize, isOnMesh, type Field, type Snapshot } from '../dataset/snapshot.js';

/** A field's dataset has its name, but a slash there would make a group. */
export function datasetName(field: string): string {
  return field.replaceAll('/', '|');
}

/** Writes one test's HDF5 file, as docs/answer-database.md describes it. */
export function writeAnswers(file: string, run: RunRecord): Promise<void> {
  const { grids } = run.last.mesh;
  const summary = {
    outputs: run.outputs,
    parameters: [...run.parameters],
    sideFiles: [...run.sideFiles.keys()],
  };
  return writeHdf5(file, (root) => {
    root.create_attribute('formatVersion', ANSWERS_FORMAT_VERSION, null, '<i');
    writeArray(root, 'summary', new TextEncoder().encode(JSON.stringify(summary)));
    const table = grids.flatMap(({ level, start, size }) => [level, ...start, ...size]);
    writeArray(root, 'grids', Float64Array.from(table), [grids.length, 7]);

    const [values, lengths] = [root.create_group('values'), root.create_group('lengths')];
    for (const field of run.last.fields.values()) {
      const perGrid = new Float64Array(grids.length);
      writeJoined(values, datasetName(field.name), partsOf(run.last, field, perGrid));
      writeArray(lengths, datasetName(field.name), perGrid);
    }

    const sideFiles = root.create_group('side-files');
    for (const [name, columns] of run.sideFiles) {
      const rows = columns[0]!.length;
      const joined = new Float64Array(columns.length * rows);
      columns.forEach((column, index) => joined.set(column, index * rows));
      writeArray(sideFiles, datasetName(name), joined, [columns.length, rows]);
    }
  });
}

/** A field's values, grid after grid. Counts them into `perGrid` on the way. */
function* partsOf(last: Snapshot, field: Field, perGrid: Float64Array): Generator<Float64Array> {
  const slow = last.mesh.slowAxis;
  for (const patch of last.mesh.patches) {
    const { grid } = patch;
    const isFirst = patch.start[slow] === grid.start[slow];
    if (!isFirst && !isOnMesh(field)) continue;
    const values = isOnMesh(field) ? last.onPatch(patch, field) : last.inGrid(grid, field);
    if (!values) continue;
    // Two patches of a grid share a layer of faces.
    const size = arraySize(patch, field);
    const part = values.subarray(isFirst ? 0 : (field.stagger[slow] * product(size)) / size[slow]);
    perGrid[grid.index]! += part.length;
    yield part;
  }
}
