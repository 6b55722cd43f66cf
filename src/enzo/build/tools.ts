import { compile } from './compile.js';
import { configure, readConfiguration } from './configuration.js';
import type { BuildContext } from './context.js';
import { fingerprintToolchain, sharedLibraries } from './toolchain.js';

/** The steps of a build that start other programs. */
export const BUILD_TOOLS = {
  configure,
  readConfiguration,
  fingerprintToolchain,
  compile,
  sharedLibraries,
};

export interface Builder extends BuildContext {
  readonly tools: typeof BUILD_TOOLS;
}
