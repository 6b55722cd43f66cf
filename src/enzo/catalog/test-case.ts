import type { Variant } from '../../request/variant-names.js';
import type { Problem } from '../../system/errors.js';
import type { Overrides } from './parameter-file.js';
import { DEFAULT_KEYS, type TestKeys } from './test-keys.js';

export interface TestCase {
  /** Its folder under run/, unless it shares that folder or is a smoke test. */
  readonly id: string;
  readonly name: string;
  /** Its folder, relative to run/. */
  readonly home: string;
  readonly folder: string;
  /** The base name of its parameter file. */
  readonly stem: string;
  /** The base names of the folder's other .enzotest files. */
  readonly siblings?: readonly string[];
  /** The file that defines it, relative to the checkout's root. */
  readonly definition: string;
  readonly parameterFile: string;
  /** Undefined where the .enzotest file cannot be read. */
  readonly keys: TestKeys | undefined;
  /** Why it cannot run. It fails this test, and not the listing. */
  readonly problem?: Problem;
  readonly warnings: readonly string[];
  /** Inputs from outside the repository: where each is, by its name in the run's folder. */
  readonly data?: ReadonlyMap<string, string>;
  /** Nobody has made sure that it runs and repeats, so its reference may fail it for an old fault. */
  readonly isUnvetted?: boolean;
  /** Only of a smoke test, which has no scripts and no known solution. */
  readonly smoke?: {
    readonly cycles: number;
    /** The name of the test whose parameter file it runs, or else that file's base name. */
    readonly problemName: string;
    readonly probe?: Probe;
  };
}

/** An existing problem with a few parameters changed. */
export interface Probe {
  readonly name: string;
  /** A parameter file, relative to run/. */
  readonly problem: string;
  readonly set: Overrides;
  readonly cycles: number;
  readonly ranks: number;
  /** It gets these of the run's variants, even outside the variant-suite. */
  readonly variants?: readonly Variant[];
  /** The base names of the source files in which it reaches new lines. */
  readonly reaches: readonly string[];
}

export function keysOf(test: TestCase): TestKeys {
  return test.keys ?? DEFAULT_KEYS;
}
