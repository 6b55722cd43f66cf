import { product } from './box.js';
import type { Grid, Mesh } from './mesh.js';
import type { Field, Snapshot } from './snapshot.js';

export const ACTIVE_PARTICLES = 'Active Particles';

/** What comes before a field's own name: nothing, or such as `Active Particles/SmartStar/`. */
export function prefixOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

export function ownName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** The field that identifies the particles to which a field belongs. */
export function idFieldOf(name: string): string {
  return prefixOf(name) ? `${prefixOf(name)}identifier` : 'particle_index';
}

export function isParticleMass(name: string): boolean {
  return ownName(name) === 'particle_mass';
}

/**
 * Enzo stores a particle's mass as a density in its grid's cells. As a density in a root cell, it
 * stays the same when the particle moves to another level.
 */
export function levelFree(
  values: Float64Array,
  name: string,
  mesh: Mesh,
  grid: Grid,
): Float64Array {
  if (!isParticleMass(name) || grid.level === 0) return values;
  const cellsInRootCell = product(mesh.refinement(grid.level));
  return values.map((density) => density / cellsInRootCell);
}

/** A field of all the particles that have it, grid after grid; zero where a grid lacks it. */
export function particleColumn(snapshot: Snapshot, field: Field): Float64Array {
  const ids = snapshot.fields.get(idFieldOf(field.name));
  const parts = snapshot.mesh.grids.map((grid) => {
    const values = snapshot.inGrid(grid, field);
    if (values) return levelFree(values, field.name, snapshot.mesh, grid);
    return new Float64Array(field.width * ((ids && snapshot.inGrid(grid, ids))?.length ?? 0));
  });
  if (parts.length === 1) return parts[0]!;
  const column = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    column.set(part, filled);
    filled += part.length;
  }
  return column;
}

/** Of one grid's ordinary particles, as densities in a root cell. */
export function particleMasses(snapshot: Snapshot, grid: Grid): Float64Array {
  const field = snapshot.fields.get('particle_mass');
  const densities = field && snapshot.inGrid(grid, field);
  return densities ? levelFree(densities, field.name, snapshot.mesh, grid) : new Float64Array();
}
