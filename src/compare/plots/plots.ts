import * as z from 'zod';

const pair = z.tuple([z.number(), z.number()]);

/** How numbers are spread over an axis or a colour bar. */
const rangeSchema = z.object({
  kind: z.enum(['linear', 'log', 'symlog']),
  low: z.number(),
  high: z.number(),
});
export type Range = z.infer<typeof rangeSchema>;

/** Numbers as steps along a range, deflated and in base64. Step 0 is a number that is not finite. */
const packedSchema = z.object({
  range: rangeSchema,
  bits: z.union([z.literal(8), z.literal(16)]),
  steps: z.string(),
});
export type Packed = z.infer<typeof packedSchema>;

/** Without gold there is only the new side. `relative` is the difference over the reference. */
const sidesOf = <T extends z.ZodType>(part: T) => ({
  gold: part.optional(),
  new: part,
  difference: part.optional(),
  relative: part.optional(),
});

const curveSchema = z.object({ x: packedSchema, y: packedSchema });
export type Curve = z.infer<typeof curveSchema>;

const profileSchema = z.object({
  kind: z.literal('profile'),
  ...sidesOf(curveSchema),
  exact: curveSchema.optional(),
  /** What the difference is taken from. */
  reference: z.enum(['gold', 'exact']),
  /** Where an exact solution is checked. */
  windows: z.array(pair).optional(),
  levels: z.object({ gold: curveSchema.optional(), new: curveSchema }).optional(),
  worst: z.number().optional(),
});
export type Profile = z.infer<typeof profileSchema>;

const axisSchema = z.object({ name: z.string(), from: z.number(), to: z.number() });
export type PlotAxis = z.infer<typeof axisSchema>;

const plane = { title: z.string(), axes: z.tuple([axisSchema, axisSchema]) };

const mapSchema = z.object({
  kind: z.literal('map'),
  ...plane,
  pixels: pair,
  ...sidesOf(packedSchema),
  /** The left, bottom, right and top of each refined grid, as shares of the map. */
  grids: z.object({ gold: packedSchema.optional(), new: packedSchema }),
  worst: pair.optional(),
});
export type FieldMap = z.infer<typeof mapSchema>;

const dotsSchema = z.object({ x: packedSchema, y: packedSchema, value: packedSchema });
export type Dots = z.infer<typeof dotsSchema>;

const scatterSchema = z.object({
  kind: z.literal('scatter'),
  ...plane,
  gold: dotsSchema.optional(),
  new: dotsSchema,
  difference: dotsSchema.optional(),
  /** In one dimension the field itself runs up the plot. */
  valueIsHeight: z.boolean(),
  worst: pair.optional(),
});
export type Scatter = z.infer<typeof scatterSchema>;

/** The errors of a field's statistics in one output. None is given where it is identical. */
const momentSchema = z.object({
  name: z.string().optional(),
  time: z.number(),
  /** Why it has no error, as where the field is missing. */
  mismatch: z.string().optional(),
  relative: z.number().optional(),
  overall: z.number().optional(),
  local: z.number().optional(),
});
export type OutputErrors = z.infer<typeof momentSchema>;

/** The pictures of one failed check, or of one field of a new test. */
const figureSchema = z.object({
  check: z.string(),
  output: z.string(),
  views: z.array(z.discriminatedUnion('kind', [profileSchema, mapSchema, scatterSchema])),
  history: z.array(momentSchema).optional(),
  /** What the pictures do not say by themselves. */
  note: z.string().optional(),
  /** In place of a check's finding. */
  caption: z.string().optional(),
});
export type Figure = z.infer<typeof figureSchema>;
export type View = Figure['views'][number];

export const testPlotsSchema = z.object({
  /** The most telling first. */
  figures: z.array(figureSchema),
});
export type TestPlots = z.infer<typeof testPlotsSchema>;
