import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { exists } from '../system/files.js';
import type { TestCase } from './catalog.js';
import { parameterText } from './libraries.js';

/** Parameters whose value is a file that Enzo reads. */
const NAMES_A_FILE =
  /^(grackle_data_file|\w*(?:File|Filename|FileName|Paramfile|Table)|CosmologySimulation\w+Name)[ \t]*=[ \t]*([^\s#]*[A-Za-z][^\s#]*)/gm;

/** The files that a test's parameters name and that its folder lacks. */
export async function missingDataFiles(test: TestCase): Promise<string[]> {
  const beside = await readdir(test.folder);
  const named = [...(await parameterText(test)).matchAll(NAMES_A_FILE)].map((match) => match[2]!);
  const missing: string[] = [];
  for (const file of new Set(named)) {
    // Nested initial conditions add their level to the name.
    const isThere =
      beside.some((name) => name.startsWith(`${file}.`)) ||
      (await exists(path.resolve(test.folder, file)));
    if (!isThere && !file.startsWith('//')) missing.push(file);
  }
  return missing;
}
