import type { Checkout } from '../checkout/checkout.js';
import type { Configuration } from './configuration.js';
import type { Recipe } from './recipe.js';
import type { SourceFiles } from './source.js';
import type { Build, SourceBuild } from './spec.js';

/** A configured source. Its spec is known before anything is compiled. */
export interface PreparedBuild extends Build {
  readonly spec: SourceBuild;
  readonly checkout: Checkout;
  /** The source, the files beyond it that the build names, and those that configuring wrote. */
  readonly files: SourceFiles;
  readonly configuration: Configuration;
  readonly recipe: Recipe;
}
