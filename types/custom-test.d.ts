/** The default export of a module that `answer_testing_script` names. */
export type CustomTest = (run: TestRun) => void | Promise<void>;

/** A finished simulation, and the ways to test it. */
export interface TestRun {
  /** The run's folder, which is also the current one. */
  readonly folder: string;
  /** Such as `DD0001/data0001`, in the order they were written. */
  readonly outputNames: readonly string[];
  readonly last: Output;
  output(name: string): Promise<Output>;

  /**
   * Keeps finite numbers as an answer, to be compared with gold's. The error is the largest
   * difference over the largest magnitude in gold's numbers, or over `scale` if that is larger.
   */
  record(name: string, value: number | ArrayLike<number>, options?: { scale?: number }): void;
  /** Fails the test unless `holds` is true. The script goes on either way. */
  assert(name: string, holds: boolean, detail?: string): void;
  /** Asserts that |actual − expected| ≤ atol + rtol × |expected|. Either tolerance defaults to 0. */
  assertClose(
    name: string,
    actual: number,
    expected: number,
    tolerance: { rtol?: number; atol?: number },
  ): void;
}

export type AxisName = 'x' | 'y' | 'z';

/** Vectors such as the angular momentum, and `radius`, are about the domain's centre. */
export type DerivedQuantity =
  | AxisName
  | 'radius'
  | 'level'
  | 'cell volume'
  | 'cell mass'
  | 'density'
  | 'speed'
  | 'pressure'
  | 'specific thermal energy'
  | `angular momentum ${AxisName}`;

/** A derived quantity, a cell field by Enzo's name, or your own numbers in the order of `cells`. */
export type Quantity = DerivedQuantity | (string & {}) | ArrayLike<number>;

/** One output. All is in code units, and covers leaf cells: those that no finer grid hides. */
export interface Output {
  readonly name: string;
  readonly time: number;
  /** The domain's corners, with one number for each dimension of the problem. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly cellFields: readonly string[];
  readonly particleFields: readonly string[];
  /** The text of each parameter that Enzo dumped. */
  readonly parameters: ReadonlyMap<string, string>;

  /** One number for each leaf cell. The order is the same for all quantities of an output. */
  cells(quantity: Quantity): Float64Array;
  /** A particle field, by rising id. `particle_mass` is a mass, and not Enzo's density. */
  particles(field: string): Float64Array;
  sum(quantity: Quantity): number;
  /** Weighted by cell volume, unless another weight is given. */
  mean(quantity: Quantity, weight?: Quantity): number;
  min(quantity: Quantity): number;
  max(quantity: Quantity): number;

  /** The integral along an axis, or with `weight` the weighted mean. */
  projection(quantity: Quantity, axis: AxisName, options?: { weight?: Quantity }): Pixel[];
  /** The cells that a plane cuts. A plane between two cells takes the upper one. */
  slice(quantity: Quantity, axis: AxisName, coordinate: number): Pixel[];
  /** The cells that a line passes through, in order. */
  ray(quantity: Quantity, from: readonly number[], to: readonly number[]): RayCell[];
  profile(quantity: Quantity, options: ProfileOptions): Bin[];
}

/** As fine as the finest cell behind it. */
export interface Pixel {
  /** Its centre, along the other two axes in the order x, y, z. */
  readonly position: readonly [number, number];
  readonly area: number;
  readonly value: number;
}

export interface RayCell {
  /** The cell's centre. */
  readonly position: readonly number[];
  /** From the ray's start to the middle of its way through the cell, which is `length` long. */
  readonly distance: number;
  readonly length: number;
  readonly value: number;
}

export interface ProfileOptions {
  /** What the cells are binned by, such as `radius`. */
  readonly by: Quantity;
  readonly bins: number;
  /** By default, from the least to the greatest value of `by`. Cells outside it are left out. */
  readonly range?: readonly [number, number];
  /** Makes the bins even in the logarithm. */
  readonly log?: boolean;
  /** By default `cell volume`. With null, a bin holds the sum and not the mean. */
  readonly weight?: Quantity | null;
}

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly cells: number;
  /** Zero in a bin without cells. */
  readonly value: number;
}
