import type { Domain } from '../dataset/mesh.js';
import { ownName, prefixOf } from '../dataset/particles.js';
import type { FieldSummary, OutputSummary } from '../dataset/summary.js';

/** What a field's differences are divided by. docs/comparison.md gives the reasons. */
export interface ErrorScale {
  /** For means over the field. Infinite where only single cells are judged. */
  readonly overall: number;
  /** For single cells. */
  readonly local: number;
}

const VELOCITY = /^[xyz]-velocity$/;
const SPECIFIC_ENERGY = /^(Total|Gas)_?Energy$/;
const MAGNETIC = /^B[xyz]F?$/;
const ELECTRIC = /^(E[xyz]|AvgElec[012])$/;
/** Fields that measure or remove the solver's own error in ∇·B, and so follow its round-off. */
const RESIDUAL = /^(DivB|B_Div|Phi|Phip)$/;
/** The part of a name that tells the components of any other vector apart. */
const COMPONENT =
  /_[xyz]$|(?<=^|_)[xyz]-|(?<=(Accel|Acceleration|Field|Vorticity|Pressure)_?)[0-3]$/;

/** How many times its own mean a component's scale may grow by sharing that of its vector. */
const MOST_BORROWED = 4;

/** Below this share of its natural size, a field has lost two thirds of its digits to round-off. */
function noiseShare(bytes: number): number {
  return (bytes <= 4 ? 2 ** -23 : Number.EPSILON) ** (2 / 3);
}

/** A particle's position is judged against this many root cells, or this fraction of the domain if that is less. */
const POSITION = { cells: 4, share: 0.2 };

/** For a particle's position along an axis: the domain's width, and how many root cells span it. */
export function positionSpan(
  name: string,
  { left, right, cells }: Domain,
): { width: number; cells: number } | undefined {
  const axis = ['x', 'y', 'z'].findIndex((one) => ownName(name) === `particle_position_${one}`);
  return axis >= 0 && axis < left.length
    ? { width: right[axis]! - left[axis]!, cells: cells[axis]! }
    : undefined;
}

/** The scale of one of gold's fields. `run` counts only where gold has no size at all. */
export function scaleOf(gold: FieldSummary, output: OutputSummary, run: FieldSummary): ErrorScale {
  const natural = naturalSize(gold.name, output, largest);
  const share = noiseShare(Math.min(gold.bytes, run.bytes));
  if (largest(gold) <= share * natural) {
    const size = Math.sqrt(share) * natural || largest(run) || 1;
    return { overall: size, local: size };
  }
  const shared = naturalSize(gold.name, output, (field) => field.meanMagnitude);
  const overall = Math.min(
    Math.max(shared, gold.meanMagnitude),
    MOST_BORROWED * gold.meanMagnitude,
  );
  const span = positionSpan(gold.name, output.domain);
  const step = span ? span.width * Math.min(POSITION.cells / span.cells, POSITION.share) : Infinity;
  return {
    overall: RESIDUAL.test(gold.name) ? Infinity : overall || largest(gold),
    local: Math.min(largest(gold), step),
  };
}

function largest({ min, max }: FieldSummary): number {
  return Math.max(-min, max);
}

/** The size of the quantities from which a field is computed, and whose round-off it inherits. */
function naturalSize(
  name: string,
  output: OutputSummary,
  sizeOf: (field: FieldSummary) => number,
): number {
  const among = (belongs: (other: string) => boolean): number =>
    Math.max(0, ...output.fields.filter((field) => belongs(field.name)).map(sizeOf));
  const of = (pattern: RegExp): number => among((other) => pattern.test(other));
  const speed = (): number => Math.max(of(VELOCITY), Math.sqrt(of(SPECIFIC_ENERGY)));
  const { left, right, cells } = output.domain;
  const cellWidth = (right[0]! - left[0]!) / cells[0];

  if (VELOCITY.test(name)) return speed();
  if (/^Velocity_(Div|Vorticity)/.test(name)) return speed() / cellWidth;
  if (MAGNETIC.test(name)) return of(MAGNETIC);
  if (/^(DivB$|B_Div$|B_Vorticity)/.test(name)) return of(MAGNETIC) / cellWidth;
  if (RESIDUAL.test(name)) return of(MAGNETIC) * speed();
  // Enzo stores E × dt, whose differences across a cell are the change in B.
  if (ELECTRIC.test(name)) return Math.max(of(ELECTRIC), of(MAGNETIC) * cellWidth);
  const vectorOf = (field: string): string =>
    prefixOf(field) + ownName(field).replace(COMPONENT, '*');
  return among((other) => vectorOf(other) === vectorOf(name));
}
