import { Hdf5Reader, type Hdf5Library } from '../../system/hdf5.js';
import { Parameters } from './parameters.js';
import { readOutputText, RUN_AGAIN, unreadable } from './unreadable.js';

/** What a hierarchy says of one grid, under the names that the text format uses. */
export interface GridEntry {
  readonly id: number;
  /** As the pointers between grids give it, if they reach this one. */
  readonly level?: number;
  /** The place of its parent in the list of grids. */
  readonly parent?: number;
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
  if (lost) throw unreadable(file, `it points to grid ${lost}, which it does not list`);

  const places = followLinks([...blocks.keys()], links);
  return [...blocks].map(([id, block]) => {
    return { id, ...places.get(id), facts: new Parameters(block, `${file} (grid ${id})`) };
  });
}

type Place = Pick<GridEntry, 'level' | 'parent'>;

/** `links` holds each grid's next sibling as `ID This`, and its first child as `ID Next`. */
function followLinks(ids: readonly number[], links: ReadonlyMap<string, number>) {
  const pointedTo = new Set(links.values());
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const first = ids.find((id) => !pointedTo.has(id));
  const places = new Map<number, Place>(first === undefined ? [] : [[first, { level: 0 }]]);
  // A map's iteration also visits what is added on the way.
  for (const [id, place] of places) {
    const [sibling, child] = [links.get(`${id} This`), links.get(`${id} Next`)];
    if (sibling && !places.has(sibling)) places.set(sibling, place);
    if (child && !places.has(child))
      places.set(child, { level: place.level! + 1, parent: indexes.get(id) });
  }
  return places;
}

const DATASETS = [
  'GridDimension',
  'GridStartIndex',
  'GridEndIndex',
  'GridLeftEdge',
  'GridRightEdge',
  'NumberOfParticles',
];
const ATTRIBUTES = ['Task', 'Time', 'NumberOfBaryonFields', 'FieldType', 'BaryonFileName'];

export function readHdf5Hierarchy(library: Hdf5Library, file: string): GridEntry[] {
  const reader = new Hdf5Reader(library, file, RUN_AGAIN);
  const links = new Map<string, number>();
  const readGrid = (level: string, name: string): GridEntry => {
    const group = `/${level}/${name}`;
    const id = Number(name.slice('Grid'.length));
    const facts = new Parameters('', `${file} (grid ${id})`);
    for (const key of DATASETS) {
      facts.values.set(key, reader.numbers(reader.describe(`${group}/${key}`)).values.join(' '));
    }
    for (const key of ATTRIBUTES) {
      const value = reader.attribute(group, key);
      if (value !== undefined) facts.values.set(key, [value].flat().map(String).join(' '));
    }
    for (const way of ['This', 'Next']) {
      const to = reader.attribute(group, `NextGrid${way}LevelID`);
      if (to !== undefined) links.set(`${id} ${way}`, Number(to));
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
    entries.sort((a, b) => a.id - b.id);
    const places = followLinks(
      entries.map(({ id }) => id),
      links,
    );
    return links.size > 0
      ? entries.map(({ id, facts }) => ({ id, facts, ...places.get(id) }))
      : entries;
  } finally {
    reader.close();
  }
}
