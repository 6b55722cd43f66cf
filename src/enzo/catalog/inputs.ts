import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { digestOfValue } from '../../system/digest.js';
import { ExpectedError } from '../../system/errors.js';
import { statIfThere, unlessMissing } from '../../system/files.js';
import { keysOf, type TestCase } from './test-case.js';

/** What a run by hand leaves in a test's folder. Copied along, it could pass for a finished run. */
const LEFT_BY_A_RUN = ['RunFinished', 'OutputLog', 'estd.out', 'enzo.exe', '__pycache__'];

/** Such as DD0001. A run by hand may have left one that its OutputLog no longer lists. */
const OUTPUT_FOLDER = /^\w+\d{4}$/;

const DEEPEST_FOLDER = 16;

/** The pattern by which test_runner.py finds Python tests. */
export function isTestScript(file: string): boolean {
  return /^[^/]*test_[^/]*\.py$/.test(file);
}

/** Enzo does not read these, so editing one changes no answer. */
export function isReadOnlyByUs(test: TestCase, file: string): boolean {
  return (
    /\.enzotest$|\.checks\.yml$/.test(file) ||
    isTestScript(file) ||
    file === keysOf(test).answer_testing_script
  );
}

/** The files that a run of the test is given, relative to its folder. Links are followed. */
export async function testFiles(test: TestCase): Promise<string[]> {
  const log = await unlessMissing(readFile(path.join(test.folder, 'OutputLog'), 'utf8'));
  const outputs = [...(log ?? '').matchAll(/^DATASET WRITTEN +(?:\.\/)?([^/\s]+)\//gm)];
  const leftOut = new Set([...LEFT_BY_A_RUN, ...outputs.map((match) => match[1])]);

  async function below(folder: string, depth: number): Promise<string[]> {
    const files: string[] = [];
    const names = (await readdir(path.join(test.folder, folder))).sort();
    if (OUTPUT_FOLDER.test(folder) && names.some((name) => name.includes('.hierarchy'))) return [];
    for (const name of names) {
      const file = path.posix.join(folder, name);
      if (leftOut.has(file) || name.startsWith('.')) continue;
      const status = await statIfThere(path.join(test.folder, file));
      if (!status || depth > DEEPEST_FOLDER) {
        throw new ExpectedError(
          `run/${test.home}/${file} is a broken symlink.`,
          'Repair the symlink, or remove it.',
        );
      }
      if (status.isDirectory()) files.push(...(await below(file, depth + 1)));
      else if (status.isFile()) files.push(file);
    }
    return files;
  }
  return below('', 0);
}

/** Whether a file from elsewhere may be given to a run. Data is never a script or a run's result. */
export function isInput(test: TestCase, file: string): boolean {
  return !LEFT_BY_A_RUN.includes(file) && !file.startsWith('.') && !isReadOnlyByUs(test, file);
}

/**
 * Where each file of a run comes from, by its name in the run's folder. A copy of one of the
 * `sideFiles` is left out, as it would stand in for one that Enzo no longer writes.
 */
export async function runFiles(
  test: TestCase,
  sideFiles: readonly string[],
): Promise<[name: string, from: string][]> {
  const written = sideFiles.map((name) => path.posix.normalize(name));
  const own = (await testFiles(test)).map((file): [string, string] => [
    file,
    path.join(test.folder, file),
  ]);
  return [...own, ...(test.data ?? [])]
    .filter(([name]) => !written.includes(name) && !written.includes(name.replace(/\d{4}$/, '')))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The `inputs` of an answer's origin, from the digest of each file that the simulation reads. */
export function digestInputs(
  test: TestCase,
  files: readonly [string, string][],
  more: object,
): string {
  const { parameterFile: start } = test;
  return digestOfValue({ files, start, download: keysOf(test).hub_download, ...more });
}
