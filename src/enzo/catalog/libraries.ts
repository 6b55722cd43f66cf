import path from 'node:path';
import { ExpectedError } from '../../system/errors.js';
import { readSmallFile, unlessMissing } from '../../system/files.js';
import { decodeText } from '../../system/typed-text.js';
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
  const bytes = await unlessMissing(readSmallFile(path.join(test.folder, test.parameterFile)));
  if (!bytes) {
    throw new ExpectedError(
      `run/${test.home}/${test.parameterFile} is a symlink to a file that is missing, or is not in version control.`,
      'Replace the symlink with the file, or commit its target.',
    );
  }
  const text = decodeText(bytes);
  return test.smoke?.probe ? withOverrides(text, test.smoke.probe.set) : text;
}

export async function librariesNeededBy(test: TestCase): Promise<Library[]> {
  const text = await parameterText(test);
  return (Object.keys(LIBRARIES) as Library[]).filter(
    (library) => numberOf(text, LIBRARIES[library].parameter) > 0,
  );
}
