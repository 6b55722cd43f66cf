import { existsSync } from 'node:fs';
import type { Hdf5Library } from '../../system/hdf5.js';
import { product, triple, type Triple } from './box.js';
import { readHdf5Hierarchy, readTextHierarchy, type GridEntry } from './hierarchy-files.js';
import { domainSchema, Mesh, type Domain, type Grid } from './mesh.js';
import type { Parameters } from './parameters.js';
import { unreadable } from './unreadable.js';

/** A grid, and what it takes to find its data. */
export interface StoredGrid extends Grid {
  readonly file: string;
  readonly group: string;
  /** Its size with ghost zones, and how many of those lie before the active cells. */
  readonly fullSize: Triple;
  readonly ghosts: Triple;
  readonly hasFields: boolean;
  readonly particles: number;
  readonly activeParticles: number;
}

/** Reads the hierarchy beside a parameter dump. */
export function readHierarchy(
  library: Hdf5Library,
  dump: Parameters,
): { mesh: Mesh; grids: StoredGrid[]; entries: GridEntry[] } {
  const domain = domainOf(dump);
  const [text, hdf5] = [`${dump.source}.hierarchy`, `${dump.source}.hierarchy.hdf5`];
  // Of the two, only the text counts active particles.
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

function domainOf(dump: Parameters): Domain {
  const rank = dump.number('TopGridRank');
  if (![1, 2, 3].includes(rank)) throw unreadable(dump.source, `TopGridRank is ${rank}`);
  const cells = dump.numbers('TopGridDimensions', rank);
  const domain = domainSchema.safeParse({
    rank,
    left: dump.numbers('DomainLeftEdge', rank, 0),
    right: dump.numbers('DomainRightEdge', rank, 1),
    cells: triple((axis) => cells[axis] ?? 1),
    refineBy: Math.max(2, dump.number('RefineBy', 2)),
  }).data;
  if (!domain) throw unreadable(dump.source, 'TopGridDimensions or RefineBy is not a count');
  return domain;
}

function place(entry: GridEntry, index: number, domain: Domain, dump: string): StoredGrid {
  const { id, facts } = entry;
  const along = (name: string, beyondRank: number): Triple => {
    const numbers = facts.numbers(name, domain.rank);
    return triple((axis) => numbers[axis] ?? beyondRank);
  };
  const [ghosts, last] = [along('GridStartIndex', 0), along('GridEndIndex', 0)];
  const size = triple((axis) => last[axis] - ghosts[axis] + 1);
  // The names in a hierarchy go stale when a run is moved, so only their endings are used.
  const named = facts.values.get('BaryonFileName') ?? facts.values.get('ParticleFileName');
  const rank = /\.cpu(\d+)$/.exec(named ?? '')?.[1] ?? String(facts.number('Task', 0));
  return {
    index,
    ...snapToCells(entry, size, domain),
    size,
    ghosts,
    fullSize: along('GridDimension', 1),
    file: `${dump}.cpu${rank.padStart(4, '0')}`,
    group: `/Grid${String(id).padStart(8, '0')}`,
    hasFields: facts.number('NumberOfBaryonFields') > 0,
    particles: facts.number('NumberOfParticles'),
    activeParticles: facts.number('NumberOfActiveParticles', 0),
  };
}

/**
 * Turns edges into exact counts of cells. They are printed with few digits, and some problems
 * start with grids that lie a fraction of a root cell out of line, so the nearest cell is taken.
 */
function snapToCells(
  entry: GridEntry,
  size: Triple,
  domain: Domain,
): Pick<Grid, 'level' | 'start'> {
  const inRootCells = (name: string): number[] =>
    entry.facts.numbers(name, domain.rank).map((edge, axis) => {
      const width = domain.right[axis]! - domain.left[axis]!;
      return ((edge - domain.left[axis]!) / width) * domain.cells[axis]!;
    });
  const [left, right] = [inRootCells('GridLeftEdge'), inRootCells('GridRightEdge')];
  const byWidth = Math.log(size[0] / (right[0]! - left[0]!)) / Math.log(domain.refineBy);
  const nearest = Math.max(0, Math.round(byWidth));
  const level = Math.abs(byWidth - nearest) < 1e-3 ? nearest : (entry.level ?? nearest);
  const refinement = domain.refineBy ** level;
  const room = triple((axis) =>
    axis < domain.rank ? domain.cells[axis] * refinement - size[axis] : 0,
  );
  const start = triple((axis) =>
    Math.max(0, Math.min(Math.round((left[axis] ?? 0) * refinement), room[axis])),
  );
  const fits = right.every((edge, axis) => {
    const cells = size[axis]!;
    const isCount = Number.isInteger(cells) && cells > 0 && room[axis]! >= 0;
    return isCount && Math.abs(edge - (start[axis]! + cells) / refinement) < 1;
  });
  if (!fits) throw unreadable(entry.facts.source, 'its edges and size fit no level of the mesh');
  return { level, start };
}
