import { Hdf5Reader, type Hdf5Library } from '../system/hdf5.js';
import { Parameters } from './parameters.js';
import { readOutputText, RUN_AGAIN, unreadable } from './unreadable.js';

/** What a hierarchy says of one grid, under the names that the text format uses. */
export interface GridEntry {
  readonly id: number;
  /** As the pointers between grids give it, if they reach this one. */
  readonly level?: number;
  readonly facts: Parameters;
}

const POINTER = /^Pointer: *Grid\[(\d+)\]->NextGrid(This|Next)Level *= *(\d+)/gm;

export function readTextHierarchy(file: string): GridEntry[] {
  const text = readOutputText(file);
  const links = new Map<string, number>();
  for (const [, from, way, to] of text.matchAll(POINTER)) links.set(`${from} ${way}`, Number(to));
  const blocks = new Map(
    text
      .split(/^(?=Grid *=)/m)
      .filter((block) => /^Grid *=/.test(block))
      .map((block) => [Number(/^Grid *= *(\d+)/.exec(block)?.[1]), block]),
  );

  const pointedTo = new Set(links.values());
  const lost = [...pointedTo].find((id) => id !== 0 && !blocks.has(id));
  if (lost) throw unreadable(file, `it points to grid ${lost}, which it lacks`);

  const first = [...blocks.keys()].find((id) => !pointedTo.has(id));
  const levels = new Map(first === undefined ? [] : [[first, 0]]);
  // A map's iteration also visits what is added on the way.
  for (const [id, level] of levels) {
    const [sibling, child] = [links.get(`${id} This`), links.get(`${id} Next`)];
    if (sibling && !levels.has(sibling)) levels.set(sibling, level);
    if (child && !levels.has(child)) levels.set(child, level + 1);
  }
  return [...blocks].map(([id, block]) => {
    return { id, level: levels.get(id), facts: new Parameters(block, `${file} (grid ${id})`) };
  });
}

const DATASETS = [
  'GridDimension',
  'GridStartIndex',
  'GridEndIndex',
  'GridLeftEdge',
  'GridRightEdge',
  'NumberOfParticles',
];
const ATTRIBUTES = ['Task', 'NumberOfBaryonFields', 'BaryonFileName'];

export function readHdf5Hierarchy(library: Hdf5Library, file: string): GridEntry[] {
  const reader = new Hdf5Reader(library, file, RUN_AGAIN);
  const readGrid = (level: string, name: string): GridEntry => {
    const group = `/${level}/${name}`;
    const id = Number(name.slice('Grid'.length));
    const facts = new Parameters('', `${file} (grid ${id})`);
    for (const key of DATASETS) {
      facts.values.set(key, reader.numbers(reader.describe(`${group}/${key}`)).values.join(' '));
    }
    for (const key of ATTRIBUTES) {
      const value = reader.attribute(group, key);
      if (typeof value === 'string' || typeof value === 'number') facts.values.set(key, `${value}`);
    }
    return { id, level: Number(level.slice('Level'.length)), facts };
  };
  try {
    const entries = reader
      .names('/')
      .filter((level) => /^Level\d+$/.test(level))
      .flatMap((level) => reader.names(`/${level}`).map((name) => readGrid(level, name)));
    const total = reader.attribute('/', 'TotalNumberOfGrids');
    if (typeof total === 'number' && total !== entries.length) {
      throw reader.unreadable(`it holds ${entries.length} of its ${total} grids`);
    }
    return entries.sort((a, b) => a.id - b.id);
  } finally {
    reader.close();
  }
}
