import * as z from 'zod';
import { crop, product, triple, type Box, type Triple } from './box.js';
import type { Grid, Mesh, Patch } from './mesh.js';

const extra = z.number().int().min(0).max(1);

export const fieldSchema = z.object({
  /** The dataset's path within its grid's group. */
  name: z.string(),
  /** `staggered` lies on faces or edges. `restart` is an array that only a checkpoint holds. */
  kind: z.enum(['cell', 'staggered', 'particle', 'restart']),
  /** How many more values than cells it has along each axis. */
  stagger: z.tuple([extra, extra, extra]).readonly(),
  /** How many values each particle has. */
  width: z.number().int().positive(),
  integer: z.boolean(),
  bytes: z.number(),
});
export type Field = z.infer<typeof fieldSchema>;

/** One output's data, whether Enzo's files or the answer database hold it. */
export interface Snapshot {
  readonly mesh: Mesh;
  readonly fields: ReadonlyMap<string, Field>;
  /** A field on the mesh, without ghost zones. Undefined where the grid does not hold it. */
  onPatch(patch: Patch, field: Field): Float64Array | undefined;
  /** A particle field or a restart array. Undefined where the grid does not hold it. */
  inGrid(grid: Grid, field: Field): Float64Array | undefined;
  close(): void;
}

export function isOnMesh({ kind }: Pick<Field, 'kind'>): boolean {
  return kind === 'cell' || kind === 'staggered';
}

/** Equal for two fields whose values can be laid side by side. */
export function layoutOf({ kind, stagger, width }: Field): string {
  return `${kind} ${stagger.join()} ${width}`;
}

/** The size of a field's array over a box of cells. */
export function arraySize({ size }: Box, { stagger }: Field): Triple {
  return triple((axis) => size[axis] + stagger[axis]);
}

/**
 * A field as arrays of one value per cell: itself, or one array for each of a cell's two faces or
 * four edges. Seen this way, a face that two grids share counts as it does inside one grid.
 */
export function perCell(values: Float64Array | undefined, box: Box, field: Field): Float64Array[] {
  const whole: Box = { start: [0, 0, 0], size: arraySize(box, field) };
  const parts: Float64Array[] = [];
  for (let z = 0; z <= field.stagger[2]; z++) {
    for (let y = 0; y <= field.stagger[1]; y++) {
      for (let x = 0; x <= field.stagger[0]; x++) {
        const part: Box = { start: [x, y, z], size: box.size };
        parts.push(values ? crop(values, whole, part) : new Float64Array(product(box.size)));
      }
    }
  }
  return parts;
}

/** One value for each cell of a patch; zero where the grid or the output lacks the field. */
export function cellValues(snapshot: Snapshot, patch: Patch, name: string): Float64Array {
  const field = snapshot.fields.get(name);
  const values = field?.kind === 'cell' ? snapshot.onPatch(patch, field) : undefined;
  return values ?? new Float64Array(product(patch.size));
}
