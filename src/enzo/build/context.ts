import type { FolderCache } from '../../store/folder-cache.js';
import type { Store } from '../../store/store.js';
import type { Environment } from '../../system/child-environment.js';
import type { Listener } from '../../system/events.js';

/** What all builds of one run share. */
export interface BuildContext {
  /** With the machine's modules loaded, and without secrets. */
  readonly env: Environment;
  /** The model of the processor that simulations run on. */
  readonly processor: string;
  readonly jobs: number;
  readonly store: Store;
  readonly cache?: FolderCache;
  readonly signal: AbortSignal;
  readonly listen: Listener;
}

/** The requested settings. An absent one keeps the checkout's value. */
export interface BuildRequest {
  /** Turns off the optional libraries that this computer lacks. */
  readonly withoutMissing?: boolean;
  readonly machine?: string;
  readonly config?: string;
  readonly settings?: readonly string[];
  /** The text of Make.config.override to start from, for a tree that has none of its own. */
  readonly override?: string;
}

export const SOURCE_FOLDER = 'src/enzo';
export const EXECUTABLE = `${SOURCE_FOLDER}/enzo.exe`;

/** Our make must not inherit the options and variables of one that started us. */
export function makeEnvironment(env: Environment): Environment {
  return { ...env, MAKEFLAGS: '', MFLAGS: '', MAKELEVEL: '' };
}
