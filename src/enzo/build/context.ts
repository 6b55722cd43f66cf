import path from 'node:path';
import type { FolderCache } from '../../store/folder-cache.js';
import type { OutsideFiles } from '../../store/outside-files.js';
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
  readonly outside: OutsideFiles;
  /** Removed when the command ends. */
  readonly scratch: string;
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
  /** The text of Make.config.override to start from. */
  readonly override?: string;
}

/** Enzo, and its programs that make initial conditions. Each has a folder of its name in src/. */
export type Program = 'enzo' | 'inits' | 'ring';

export const folderOf = (program: Program): string => `src/${program}`;
export const SOURCE_FOLDER = folderOf('enzo');
export const EXECUTABLE = `${SOURCE_FOLDER}/enzo.exe`;

/** Our make must not inherit the options of one that started us, nor find a repository around its tree. */
export function makeEnvironment(root: string, env: Environment): Environment {
  const own = { MAKEFLAGS: '', MFLAGS: '', MAKELEVEL: '', LC_ALL: 'C' };
  return { ...env, ...own, GIT_CEILING_DIRECTORIES: path.dirname(root) };
}
