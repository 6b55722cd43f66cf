import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { digestOfFile } from '../../system/digest.js';
import { exists, listFiles, statIfThere, unlessMissing } from '../../system/files.js';
import { isInput } from './inputs.js';
import { parameterText } from './libraries.js';
import { assignmentsOf } from './parameter-file.js';
import type { TestCase } from './test-case.js';

/** Parameters whose value is a file that Enzo reads. */
const NAMES_A_FILE =
  /^(grackle_data_file|\w*(?:File|Filename|FileName|Paramfile|Table)|CosmologySimulation\w+Name)[ \t]*=[ \t]*(?!\/\/)([^\s#]+)/gm;

export async function namedDataFiles(
  test: TestCase,
): Promise<{ file: string; isTable: boolean }[]> {
  return [...(await parameterText(test)).matchAll(NAMES_A_FILE)]
    .map(([, parameter = '', file = '']) => ({ file, isTable: /grackle|Cloudy/.test(parameter) }))
    .filter(({ file }) => Number.isNaN(Number(file)));
}

/** Nested initial conditions add their level to the name. */
const standsFor = (name: string, file: string): boolean =>
  name === file || name.startsWith(`${file}.`);

/** The digest of each file that some parameters name by an absolute path. Undefined where there is none. */
export async function digestOutsideFiles(
  parameters: string,
): Promise<Record<string, string> | undefined> {
  const digests: [string, string][] = [];
  for (const [name, value] of assignmentsOf(parameters)) {
    const [named = ''] = value.split(/\s/);
    // The others say where Enzo writes.
    if (!path.isAbsolute(named) || /(Dir|DirName|DumpName)$/.test(name)) continue;
    const folder = path.dirname(named);
    const beside = (await readdir(folder).catch(() => [])).map((one) => path.join(folder, one));
    for (const file of beside.filter((one) => standsFor(one, path.normalize(named))))
      if ((await statIfThere(file))?.isFile()) digests.push([file, await digestOfFile(file)]);
  }
  return digests.length > 0 ? Object.fromEntries(digests) : undefined;
}

/** The files that a test's parameters name and that it does not have. */
export async function missingDataFiles(test: TestCase): Promise<string[]> {
  const present = [...(await readdir(test.folder)), ...(test.data?.keys() ?? [])];
  const missing = new Set<string>();
  for (const { file } of await namedDataFiles(test)) {
    if (
      !present.some((name) => standsFor(name, file)) &&
      !(await exists(path.resolve(test.folder, file)))
    )
      missing.add(file);
  }
  return [...missing];
}

/** Adds each data folder's subfolder of the test's name, and then any file that it names and lacks. */
export async function withDataFrom(
  bare: TestCase,
  folders: readonly string[],
  twin?: string,
): Promise<TestCase> {
  let test = bare;
  for (const folder of folders)
    test = await withWholeFolder(test, path.join(folder, path.basename(test.home)));
  for (const folder of twin ? [twin, ...folders] : folders) {
    const missing = await missingDataFiles(test);
    const names = missing.length > 0 ? ((await unlessMissing(readdir(folder))) ?? []) : [];
    test = await withFiles(
      test,
      folder,
      names.filter((name) => missing.some((file) => standsFor(name, file))),
    );
  }
  return test;
}

export async function withWholeFolder(test: TestCase, folder: string): Promise<TestCase> {
  return withFiles(test, folder, await listFiles(folder));
}

/** What the test already has is never replaced. */
async function withFiles(
  test: TestCase,
  folder: string,
  files: readonly string[],
): Promise<TestCase> {
  const data = new Map(test.data);
  for (const file of files.filter((name) => isInput(test, name) && !data.has(name))) {
    if (!(await exists(path.join(test.folder, file)))) data.set(file, path.join(folder, file));
  }
  return { ...test, data };
}
