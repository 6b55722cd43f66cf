import { probeCompilers } from './abilities.js';
import { configure, readConfiguration } from './configuration.js';
import type { BuildContext } from './context.js';
import { readLink } from './link.js';
import { make } from './make.js';
import { readRecipe } from './recipe.js';
import { fingerprintToolchain, sharedLibraries } from './toolchain.js';

/** The steps of a build that start other programs. */
export const BUILD_TOOLS = {
  configure,
  readConfiguration,
  readRecipe,
  fingerprintToolchain,
  probeCompilers,
  make,
  readLink,
  sharedLibraries,
};

export interface Builder extends BuildContext {
  readonly tools: typeof BUILD_TOOLS;
}
