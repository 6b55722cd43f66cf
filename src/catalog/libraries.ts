import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { decodeText } from '../system/typed-text.js';
import type { TestCase } from './catalog.js';

/** Optional libraries, and the parameter that makes a run depend on each. */
export const LIBRARIES = {
  grackle: { title: 'Grackle', parameter: 'use_grackle', setting: 'CONFIG_GRACKLE' },
  hypre: { title: 'HYPRE', parameter: 'RadiativeTransferFLD', setting: 'CONFIG_HYPRE' },
} as const;

export type Library = keyof typeof LIBRARIES;

export async function parameterText(test: TestCase): Promise<string> {
  return decodeText(await readFile(path.join(test.folder, test.parameterFile)));
}

export async function librariesNeededBy(test: TestCase): Promise<Library[]> {
  const text = await parameterText(test);
  return (Object.keys(LIBRARIES) as Library[]).filter((library) => {
    const lines = new RegExp(`^${LIBRARIES[library].parameter}[ \\t]*=[ \\t]*(\\d+)`, 'gm');
    return Number([...text.matchAll(lines)].at(-1)?.[1] ?? 0) > 0;
  });
}
