interface Solution {
  readonly name: string;
  /** Such as `DD0001/data0001`, or `last`. */
  readonly output: string;
}

export const TABLE_QUANTITIES = [
  'density',
  'x-velocity',
  'pressure',
  'specific thermal energy',
] as const;
export type TableQuantity = (typeof TABLE_QUANTITIES)[number];

export interface ExactSolution extends Solution {
  readonly kind: 'exact solution';
  /** The table's file name, and its columns: position, then each of TABLE_QUANTITIES. */
  readonly table: string;
  readonly columns: readonly (readonly number[])[];
  readonly quantities: readonly TableQuantity[];
  readonly windows: readonly (readonly [number, number])[];
  readonly rtol: number;
  readonly atol: number;
}

export interface MaximumNear extends Solution {
  readonly kind: 'maximum near a value';
  readonly field: string;
  readonly value: number;
  readonly rtol: number;
  readonly atol: number;
}

export interface MaximumBelow extends Solution {
  readonly kind: 'maximum below a bound';
  readonly field: string;
  readonly bound: number;
}

export type KnownSolution = ExactSolution | MaximumNear | MaximumBelow;

/** A table of numbers in the run folder. */
export interface SideFile {
  readonly name: string;
  /** If not, a run may lack it as long as the answers do too. */
  readonly required: boolean;
}

export interface FieldTolerance {
  /** A field or a side file. */
  readonly field: string;
  /** The relative error allowed, in place of the run's tolerance. */
  readonly tolerance: number;
  /** False lets the field differ within its tolerance even under --bitwise. */
  readonly bitwise: boolean;
  readonly reason: string;
}

/** What is checked of one test beyond the standard checks. Plain data, so a worker can take it. */
export interface CheckPlan {
  readonly solutions: readonly KnownSolution[];
  readonly sideFiles: readonly SideFile[];
  readonly tolerances: readonly FieldTolerance[];
  /** A negative density, energy or temperature fails, and is not just pointed out. */
  readonly requiresPositive?: boolean;
  /** Has each output listed, with its cycle and these of its parameters. */
  readonly listsOutputs?: readonly string[];
}

export const EMPTY_PLAN: CheckPlan = { solutions: [], sideFiles: [], tolerances: [] };
