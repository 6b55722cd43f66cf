import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { SOURCE_FOLDER, type BuildContext } from '../enzo/build/context.js';
import { COMPILER_FLAGS } from '../enzo/build/counters.js';
import { make } from '../enzo/build/make.js';
import { MachineError } from '../system/errors.js';
import { remove } from '../system/files.js';

/**
 * The lines of `file` that the preprocessor hands to the compiler for an object, and those that define a macro. It runs the
 * makefile's own rule with -E, and so spoils that object: `root` has to be a private tree.
 */
export async function preprocessedLines(
  root: string,
  object: string,
  file: string,
  context: BuildContext,
): Promise<number[]> {
  const product = `${SOURCE_FOLDER}/${object}`;
  await remove(path.join(root, product));
  const rules = COMPILER_FLAGS.map((flags) => `${flags} += $(if $(filter ${object},$@),-E -dD)`);
  const making = { rules, folder: SOURCE_FOLDER, goals: [object] };
  const { succeeded } = await make(root, object, making, { ...context, listen: () => undefined });
  if (!succeeded)
    throw new MachineError(`The compiler cannot preprocess ${file}.`, 'Build with GCC.');

  const kept: number[] = [];
  let [isInFile, number] = [false, 0];
  for (const line of (await readFile(path.join(root, product), 'latin1')).split('\n')) {
    const [, next, name] = /^# (\d+) "(.*)"/.exec(line) ?? [];
    if (name !== undefined) {
      isInFile = path.resolve(root, SOURCE_FOLDER, name) === path.join(root, file);
      number = Number(next);
      continue;
    }
    if (isInFile && line.trim()) kept.push(number);
    number++;
  }
  return kept;
}
