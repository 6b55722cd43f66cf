// Writes outputs in Enzo's format from a description, for tests and for bench/.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import h5wasm from 'h5wasm/node';

await h5wasm.ready;

const STAGGER = { BxF: [1, 0, 0], ByF: [0, 1, 0], Ez: [1, 1, 0] };
const padded = (number, digits) => String(number).padStart(digits, '0');
const countOf = (shape) => shape.reduce((a, b) => a * b, 1);

/** A grid whose `fields` are functions of position in the unit domain. */
export function sampleGrid({ cells, refineBy = 2 }, { level = 0, start, size, lists }, fields) {
  start ??= cells.map(() => 0);
  size ??= cells;
  const data = {};
  for (const [name, valueAt] of Object.entries(fields)) {
    const extra = STAGGER[name] ?? [0, 0, 0];
    const [nx, ny = 1, nz = 1] = size.map((count, axis) => count + extra[axis]);
    const place = (axis, cell) =>
      axis < cells.length
        ? (start[axis] + cell + (extra[axis] ? 0 : 0.5)) / (cells[axis] * refineBy ** level)
        : 0;
    data[name] = new Float64Array(nx * ny * nz).map((_, at) =>
      valueAt(
        place(0, at % nx),
        place(1, Math.floor(at / nx) % ny),
        place(2, Math.floor(at / nx / ny)),
      ),
    );
  }
  return { level, start, size, data, lists: structuredClone(lists ?? {}) };
}

/** An output: the root grid's `cells`, `boxes` for its grids, and the fields on all of them. */
export function sampleOutput({ fields = {}, boxes = [{}], ...rest }) {
  return { time: 1, ...rest, grids: boxes.map((box) => sampleGrid(rest, box, fields)) };
}

/** Options: `ghosts`, `ranks`, `single` precision, `hdf5Hierarchy`, and where it was `writtenIn`. */
export function writeRun(folder, outputs, options = {}) {
  outputs.forEach((output, number) => {
    const name = `DD${padded(number, 4)}/data${padded(number, 4)}`;
    const logged = `${options.writtenIn ?? '.'}/${name}`;
    writeOutput(path.join(folder, name), logged, output, options);
    const line = `DATASET WRITTEN ${logged} ${number} ${output.time} 0.1 0.1\n`;
    appendFileSync(path.join(folder, 'OutputLog'), line);
  });
  return folder;
}

function writeOutput(dump, logged, output, options) {
  const { cells, refineBy = 2, grids, time, parameters } = output;
  const { ranks = 1, ghosts = 0 } = options;
  mkdirSync(path.dirname(dump), { recursive: true });
  const dumped = {
    InitialTime: time,
    InitialCPUTime: process.uptime(),
    TopGridRank: cells.length,
    TopGridDimensions: cells,
    DomainLeftEdge: cells.map(() => 0),
    DomainRightEdge: cells.map(() => 1),
    RefineBy: refineBy,
    Gamma: 1.4,
    ...parameters,
  };
  writeFileSync(dump, linesOf(dumped));

  const cpu = (task) => `.cpu${padded(task, 4)}`;
  const files = Array.from({ length: ranks }, (_, task) => new h5wasm.File(dump + cpu(task), 'w'));
  const entries = grids.map((grid, index) => {
    writeGrid(files[index % ranks].create_group(`Grid${padded(index + 1, 8)}`), grid, options);
    const edge = (cell, axis) => +(cell / cells[axis] / refineBy ** grid.level).toPrecision(14);
    const [border, fields] = [ghosts || 3, Object.keys(grid.data).length];
    return {
      Task: index % ranks,
      GridDimension: grid.size.map((count) => count + 2 * border),
      GridStartIndex: grid.size.map(() => border),
      GridEndIndex: grid.size.map((count) => border + count - 1),
      GridLeftEdge: grid.start.map(edge),
      GridRightEdge: grid.start.map((cell, axis) => edge(cell + grid.size[axis], axis)),
      Time: time,
      NumberOfBaryonFields: fields,
      ...(fields > 0 && { FieldType: Object.keys(grid.data).map((_, type) => type) }),
      ...(fields > 0 && { BaryonFileName: logged + cpu(index % ranks) }),
      NumberOfParticles: grid.lists.particle_index?.length ?? 0,
    };
  });
  files.forEach((file) => file.close());
  const links = linksOf(grids, refineBy);
  if (options.hdf5Hierarchy) writeHdf5Hierarchy(`${dump}.hierarchy.hdf5`, entries, grids, links);
  else writeTextHierarchy(`${dump}.hierarchy`, entries, links);
}

function linesOf(values) {
  const line = ([name, value]) => `${name} = ${[value].flat().join(' ')}\n`;
  return Object.entries(values).map(line).join('');
}

function writeGrid(group, { size, data, lists }, { ghosts = 0, single = false }) {
  for (const [name, active] of Object.entries(data)) {
    const border = STAGGER[name] ? 0 : ghosts;
    const shape = size.map((count, axis) => count + (STAGGER[name]?.[axis] ?? 0) + 2 * border);
    const values = border > 0 ? withGhosts(active, size, shape, border) : active;
    const stored = single ? Float32Array.from(values) : values;
    group.create_dataset({ name, data: stored, shape: shape.toReversed() });
  }
  for (const [where, list] of Object.entries(lists)) {
    const parts = where.split('/');
    const name = parts.pop();
    const parent = parts.reduce(
      (above, part) => above.get(part) ?? above.create_group(part),
      group,
    );
    const isInteger = /^(particle_index|particle_type|identifier|GridID)$/.test(name);
    parent.create_dataset({
      name,
      data: isInteger ? BigInt64Array.from(list, BigInt) : Float64Array.from(list.flat()),
      shape: Array.isArray(list[0]) ? [list.length, list[0].length] : [list.length],
    });
  }
}

/** Ghost zones hold NaN, so that reading one shows. */
function withGhosts(active, size, shape, border) {
  const values = new Float64Array(countOf(shape)).fill(NaN);
  active.forEach((value, at) => {
    const place = (axis) => (Math.floor(at / countOf(size.slice(0, axis))) % size[axis]) + border;
    values[size.reduce((to, _, axis) => to + place(axis) * countOf(shape.slice(0, axis)), 0)] =
      value;
  });
  return values;
}

/** Each grid's next sibling and first child. Its parent is the grid that holds its first cell. */
function linksOf(grids, refineBy) {
  const links = grids.map(() => ({ sibling: 0, child: 0 }));
  const top = { child: 0 };
  const levels = new Map();
  grids.forEach(({ level }, at) =>
    (levels.get(level) ?? levels.set(level, []).get(level)).push(at),
  );
  for (let index = grids.length - 1; index >= 0; index--) {
    const { level, start } = grids[index];
    const holds = (other) =>
      start.every((cell, axis) => {
        const offset = Math.floor(cell / refineBy) - grids[other].start[axis];
        return offset >= 0 && offset < grids[other].size[axis];
      });
    const parent = links[levels.get(level - 1)?.find(holds)] ?? top;
    [links[index].sibling, parent.child] = [parent.child, index + 1];
  }
  return links;
}

function writeTextHierarchy(file, entries, links) {
  const blocks = entries.map((entry, index) =>
    linesOf({
      Grid: index + 1,
      ...entry,
      [`Pointer: Grid[${index + 1}]->NextGridThisLevel`]: links[index].sibling,
      [`Pointer: Grid[${index + 1}]->NextGridNextLevel`]: links[index].child,
    }),
  );
  writeFileSync(file, `\n${blocks.join('\n')}`);
}

function writeHdf5Hierarchy(name, entries, grids, links) {
  const file = new h5wasm.File(name, 'w');
  entries.forEach((entry, index) => {
    const level = `Level${grids[index].level}`;
    const group = (file.get(level) ?? file.create_group(level)).create_group(
      `Grid${padded(index + 1, 8)}`,
    );
    group.create_external_link('gone.cpu0000', 'Grid00000001', 'GridData');
    group.create_attribute('NextGridThisLevelID', links[index].sibling);
    group.create_attribute('NextGridNextLevelID', links[index].child);
    for (const [key, value] of Object.entries(entry)) {
      if (/^Grid|Particles/.test(key)) group.create_dataset({ name: key, data: value });
      else group.create_attribute(key, value);
    }
  });
  file.close();
}
