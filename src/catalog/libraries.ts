import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { decodeText } from '../system/typed-text.js';
import { numberOf, withOverrides } from './parameter-file.js';
import type { TestCase } from './test-case.js';

/** Optional libraries, and the parameter that makes a run depend on each. */
export const LIBRARIES = {
  grackle: { title: 'Grackle', parameter: 'use_grackle', setting: 'CONFIG_GRACKLE' },
  hypre: { title: 'HYPRE', parameter: 'RadiativeTransferFLD', setting: 'CONFIG_HYPRE' },
} as const;

export type Library = keyof typeof LIBRARIES;

/** With a probe's own settings. */
export async function parameterText(test: TestCase): Promise<string> {
  const text = decodeText(await readFile(path.join(test.folder, test.parameterFile)));
  return test.smoke?.probe ? withOverrides(text, test.smoke.probe.set) : text;
}

export async function librariesNeededBy(test: TestCase): Promise<Library[]> {
  const text = await parameterText(test);
  return (Object.keys(LIBRARIES) as Library[]).filter(
    (library) => numberOf(text, LIBRARIES[library].parameter) > 0,
  );
}
