import type { Parts } from '../results/origin.js';
import type { Environment } from '../system/child-environment.js';
import { tryCommand } from '../system/command.js';

/** The files that the loader would give an executable now. None where there is no ldd to ask. */
export async function sharedLibraries(executable: string, env: Environment): Promise<string[]> {
  const { stdout } = await tryCommand(['ldd', executable], { env });
  return stdout.match(/(?<=^\s+(?:\S+ => )?)\/.*(?= \(0x)/gm) ?? [];
}

/** The parts of a toolchain's fingerprint that are libraries. */
export function linkedLibraries(toolchain: Parts): Parts {
  return Object.fromEntries(Object.entries(toolchain).filter(([name]) => name.startsWith('lib')));
}
