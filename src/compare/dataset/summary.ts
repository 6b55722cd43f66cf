import * as z from 'zod';
import { cellAt, product } from './box.js';
import { isPerMass, mayBePositive } from './field-kinds.js';
import { meaningSchema } from './meaning.js';
import { domainSchema, type Grid, type Patch } from './mesh.js';
import type { Output } from './output.js';
import { idFieldOf, levelFree, particleMasses } from './particles.js';
import { PlacedDigest } from './placed-digest.js';
import { Placing, signatureSchema, SignatureTally } from './signature.js';
import { cellValues, fieldSchema, isOnMesh, perCell, type Field } from './snapshot.js';
import { statisticsSchema, StatisticsTally, type Statistics } from './tally.js';

const fieldSummarySchema = z.object({
  ...fieldSchema.shape,
  ...statisticsSchema.shape,
  /** Of every active cell or particle. */
  digest: z.string(),
  /** A checkpoint's arrays have none, and neither have answers from before it was kept. */
  signature: signatureSchema.optional(),
  /** Of a velocity, an energy or a metallicity: the mean of its product with the mass, and of that's magnitude. */
  massWeighted: z.tuple([z.number(), z.number()]).optional(),
  /** In words, where the first NaN or infinity lies. */
  firstNonFinite: z.string().optional(),
});
export type FieldSummary = z.infer<typeof fieldSummarySchema>;

/** What is kept of every output, however many a run writes. */
export const outputSummarySchema = z.object({
  name: z.string(),
  time: z.number(),
  domain: domainSchema,
  mesh: z.object({
    /** Of the cells that each level has, however they are cut into grids. */
    digest: z.string(),
    grids: z.number(),
    levelCells: z.array(z.number()),
    leafCells: z.number(),
  }),
  /** The count of each kind of particle, by the field that identifies them. */
  particles: z.record(z.string(), z.number()),
  fields: z.array(fieldSummarySchema),
  meaning: meaningSchema.optional(),
});
export type OutputSummary = z.infer<typeof outputSummarySchema>;

interface Gatherer {
  readonly field: Field;
  readonly tally: StatisticsTally;
  readonly digest: PlacedDigest;
  readonly signature: SignatureTally;
  readonly weighted?: StatisticsTally;
  firstNonFinite?: string;
}

/** Reads all of an output's data once, a patch at a time. */
export function summarize(output: Output): OutputSummary {
  const { mesh } = output;
  const gatherers = new Map(
    [...output.fields].map(([name, field]): [string, Gatherer] => [
      name,
      {
        field,
        tally: new StatisticsTally(),
        digest: new PlacedDigest(),
        signature: new SignatureTally(mayBePositive(field)),
        weighted: isPerMass(field) ? new StatisticsTally() : undefined,
      },
    ]),
  );
  const onMesh = [...gatherers.values()].filter(({ field }) => isOnMesh(field));
  for (const patch of mesh.patches) gatherPatch(output, patch, onMesh);

  const extent = new PlacedDigest();
  const particles: Record<string, number> = {};
  for (const grid of mesh.grids) {
    extent.addExtent(grid, grid.level);
    gatherLists(output, grid, gatherers, particles);
  }
  const children = product(mesh.refinement(1));
  const leafCells = mesh.levelCells.reduce(
    (leaves, cells, level) => leaves + cells - (level > 0 ? Math.round(cells / children) : 0),
    0,
  );
  const { levelCells } = mesh;
  return {
    name: output.name,
    time: output.time,
    domain: mesh.domain,
    mesh: { digest: extent.toString(), grids: mesh.grids.length, levelCells, leafCells },
    particles,
    fields: [...gatherers.values()]
      .map(({ field, tally, digest, signature, weighted, firstNonFinite }) => ({
        ...field,
        ...tally.statistics(),
        digest: digest.toString(),
        ...(field.kind !== 'restart' && { signature: signature.signature() }),
        ...(weighted && { massWeighted: meansOf(weighted.statistics()) }),
        ...(firstNonFinite && { firstNonFinite }),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
    meaning: output.meaning(),
  };
}

const meansOf = ({ volumeMean, meanMagnitude }: Statistics): [number, number] => [
  volumeMean,
  meanMagnitude,
];

function timesMass(values: Float64Array, masses: Float64Array): Float64Array {
  const products = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) products[at] = values[at]! * masses[at]!;
  return products;
}

const isNotFinite = (value: number): boolean => !Number.isFinite(value);

function placeOfCell({ mesh }: Output, patch: Patch, at: number): string {
  const position = mesh.centre(patch.level, cellAt(patch, at));
  return `at (${position.map((x) => Number(x.toPrecision(6))).join(', ')}) on level ${patch.level}`;
}

function gatherPatch(output: Output, patch: Patch, gatherers: readonly Gatherer[]): void {
  if (gatherers.length === 0) return;
  const covered = output.mesh.covered(patch.level, patch);
  const across = output.mesh.across(patch.level);
  const placing = new Placing(output.mesh, patch);
  let density: Float64Array | undefined;
  for (const gatherer of gatherers) {
    const { field, tally, digest, signature, weighted } = gatherer;
    const numbers = output.exactlyOnPatch(patch, field);
    perCell(numbers?.values, patch, field).forEach((values, side) => {
      tally.addCells(values, covered, patch, across);
      signature.addCells(values, covered, placing);
      weighted?.addCells(
        timesMass(values, (density ??= cellValues(output, patch, 'Density'))),
        covered,
        patch,
        across,
      );
      if (tally.nonFinite > 0)
        gatherer.firstNonFinite ??= placeOfCell(output, patch, values.findIndex(isNotFinite));
      digest.addCells(values, patch, [patch.level, side]);
    });
    if (!numbers?.remainders) continue;
    perCell(numbers.remainders, patch, field).forEach((remainders, side) => {
      digest.addCells(remainders, patch, [patch.level, side, 1]);
    });
  }
}

function gatherLists(
  output: Output,
  grid: Grid,
  gatherers: ReadonlyMap<string, Gatherer>,
  particles: Record<string, number>,
): void {
  let masses: Float64Array | undefined;
  const idsByField = new Map<string, Float64Array>();
  const idsOf = ({ name }: Field): Float64Array => {
    const idField = idFieldOf(name);
    if (!idsByField.has(idField)) {
      const ids = output.inGrid(grid, output.fields.get(idField)!)!;
      idsByField.set(idField, ids);
      particles[idField] = (particles[idField] ?? 0) + ids.length;
    }
    return idsByField.get(idField)!;
  };
  for (const field of output.fieldsOf(grid).filter((field) => !isOnMesh(field))) {
    const gatherer = gatherers.get(field.name)!;
    const { tally, digest, signature, weighted } = gatherer;
    const { values, remainders } = output.exactlyInGrid(grid, field)!;
    const ids = field.kind === 'particle' ? idsOf(field) : undefined;
    const comparable = levelFree(values, field.name, output.mesh, grid);
    tally.addList(comparable, ids);
    if (ids) signature.addParticles(comparable, ids);
    weighted?.addList(timesMass(values, (masses ??= particleMasses(output, grid))));
    if (ids && tally.nonFinite > 0)
      gatherer.firstNonFinite ??= `of particle ${ids[Math.floor(comparable.findIndex(isNotFinite) / field.width)]}`;
    (remainders ? [values, remainders] : [values]).forEach((part, tag) => {
      if (ids) return digest.addParticles(part, ids, tag);
      const row = { start: [0, 0, 0], size: [part.length, 1, 1] } as const;
      digest.addCells(part, row, [grid.level, ...grid.start, tag]);
    });
  }
}
