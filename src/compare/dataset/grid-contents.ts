import type { DatasetInfo, Hdf5Reader } from '../../system/hdf5.js';
import { triple, type Triple } from './box.js';
import type { StoredGrid } from './hierarchy.js';
import { ACTIVE_PARTICLES, idFieldOf, ownName, prefixOf } from './particles.js';
import type { Field } from './snapshot.js';

/** One dataset of a grid, and the field that it holds. */
export interface GridDataset {
  readonly field: Field;
  readonly dataset: DatasetInfo;
  readonly hasGhosts: boolean;
}

const STAGGERED = /^(B[xyz]F|E[xyz]|AvgElec[012])$/;
const PARTICLE = /^(particle_.*|creation_time|dynamical_time|(metallicity|typeia)_fraction)$/;
const RESTART = /^(GravitatingMassField$|PotentialField$|Fluxes\/)/;
const GROUPS = new Set([ACTIVE_PARTICLES, 'OldFields', 'Acceleration', 'Fluxes']);
const UNSTAGGERED: Triple = [0, 0, 0];

/** Sorts a grid's datasets into fields. One that fits nothing is an error, never left out. */
export function gridContents(reader: Hdf5Reader, grid: StoredGrid, rank: number): GridDataset[] {
  const holdings = datasetsBelow(reader, grid.group)
    // References only index the particles by type, and GridID only repeats the grid's number.
    .filter(({ holds, path }) => holds !== 'references' && ownName(path) !== 'GridID')
    .map((dataset) => classify(reader, dataset, grid, rank));

  const counts = new Map(holdings.map(({ field, dataset }) => [field.name, dataset.shape[0]]));
  let activeParticles = 0;
  for (const { field, dataset } of holdings.filter(({ field }) => field.kind === 'particle')) {
    const ids = idFieldOf(field.name);
    if (dataset.shape[0] !== counts.get(ids)) {
      throw reader.unreadable(`${dataset.path} does not have one entry for each of ${ids}`);
    }
    if (field.name === ids && prefixOf(ids)) activeParticles += dataset.shape[0]!;
  }
  const lacks = (what: string): Error =>
    reader.unreadable(`${grid.group} does not hold the ${what} that the hierarchy gives it`);
  if (grid.hasFields && !holdings.some(({ field }) => field.kind === 'cell')) throw lacks('fields');
  if ((counts.get('particle_index') ?? 0) !== grid.particles) {
    throw lacks(`${grid.particles} particles`);
  }
  if (activeParticles < grid.activeParticles) throw lacks('active particles');
  return holdings;
}

function datasetsBelow(reader: Hdf5Reader, group: string, depth = 0): DatasetInfo[] {
  return reader.names(group).flatMap((name) => {
    const path = `${group}/${name}`;
    // This saves one of three look-ups for each dataset. Any other group fails when it is described.
    const kind = depth === 0 && !GROUPS.has(name) ? 'dataset' : reader.kind(path);
    if (kind === 'dataset') return [reader.describe(path)];
    if (kind === 'group' && depth < 8) return datasetsBelow(reader, path, depth + 1);
    throw reader.unreadable(`${path} is not a dataset`);
  });
}

function classify(
  reader: Hdf5Reader,
  dataset: DatasetInfo,
  grid: StoredGrid,
  rank: number,
): GridDataset {
  const name = dataset.path.slice(grid.group.length + 1);
  const { shape, integer, bytes } = dataset;
  const holding = (kind: Field['kind'], details: Partial<Field> = {}): GridDataset => ({
    field: { name, kind, stagger: UNSTAGGERED, width: 1, integer, bytes, ...details },
    dataset,
    hasGhosts: false,
  });
  if (RESTART.test(name)) return holding('restart');
  if (PARTICLE.test(name) || name.startsWith(`${ACTIVE_PARTICLES}/`)) {
    return holding('particle', { width: shape.slice(1).reduce((a, b) => a * b, 1) });
  }
  // In one dimension some staggered fields have the shape of the cells, so the name counts too.
  for (const size of shape.length === rank ? [grid.size, grid.fullSize] : []) {
    const stagger = triple((axis) => (shape[rank - 1 - axis] ?? 1) - size[axis]);
    const staggered = STAGGERED.test(name);
    if (stagger.every((extra) => extra === 0 || (extra === 1 && staggered))) {
      const found = holding(staggered ? 'staggered' : 'cell', { stagger });
      return { ...found, hasGhosts: size !== grid.size };
    }
  }
  if (shape.length === 1 && shape[0] === grid.particles) return holding('particle');
  const cells = grid.size.slice(0, rank).reverse().join(' × ');
  throw reader.unreadable(
    `${dataset.path} has the shape ${shape.join(' × ')}, which fits neither the grid's ${cells} cells nor its ${grid.particles} particles`,
  );
}
