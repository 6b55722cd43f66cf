import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Problem, SourceNote } from '../../system/errors.js';
import { unlessMissing } from '../../system/files.js';
import { folderOf, type Program } from './context.js';

const SHOWN_LINES = 40;
const CHATTER = /^(Compiling |Updating DEPEND|Linking enzo|make(\[\d+\])?: \*\*\* Waiting|\s*$)/;

/** The C and C++ form, and gfortran's, which names the place first and the error lines later. */
const ERRORS = [
  /^([^\s:][^:\n]*):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/gm,
  /^([^\s:][^:\n]*):(\d+):\d+:\n(?:(?!Warning)(?:[ \t].*)?\n){0,6}(?:Fatal )?Error: (.*)$/gm,
];

const MACHINE_TROUBLES: readonly (readonly [RegExp, string])[] = [
  [/No space left on device|Disk quota exceeded/, 'The disk is full. Free some space.'],
  [
    /Killed signal terminated|out of memory|memory exhausted/i,
    'The compiler ran out of memory. Compile fewer files at once, with a lower jcompile.',
  ],
  [
    /: (command )?not found$/m,
    'Install the compiler that the Make.mach file names, or choose another make-machine.',
  ],
  [
    /grackle\S*: No such file|cannot find -lgrackle/,
    'Install Grackle, or build with make-settings grackle-no.',
  ],
  [
    /HYPRE\S*: No such file|cannot find -lHYPRE/,
    'Install HYPRE, or build with make-settings hypre-no.',
  ],
  [
    /(hdf5|mpi)\.h'?: No such file|cannot find -l/,
    'Install that library, or correct its path in the Make.mach file.',
  ],
];

/** Says why make left no executable, in the compiler's or the linker's own words. */
export async function explainFailure(
  root: string,
  program: Program,
  makeOutput: string,
): Promise<Problem> {
  const folder = path.join(root, folderOf(program));
  // A failed link only says so, exits 0 and leaves its errors in this file.
  const linking = /^Failed!/m.test(makeOutput);
  const output =
    (linking && (await unlessMissing(readFile(path.join(folder, 'out.compile'), 'utf8')))) ||
    makeOutput;

  const notes = new Map<string, SourceNote>();
  for (const [whole, file = '', line, message = ''] of ERRORS.flatMap((pattern) => [
    ...output.matchAll(pattern),
  ])) {
    const inCheckout = path.relative(root, path.resolve(folder, file));
    if (!inCheckout.startsWith('..'))
      notes.set(whole, { file: inCheckout, line: Number(line), message });
  }
  const [first] = notes.values();
  const lines = output
    .split('\n')
    .filter((line) => !CHATTER.test(line))
    .map((line) => line.slice(0, 300));
  const firstError = lines.findIndex((line) => /\berror\b[ :#]|undefined reference/i.test(line));
  const start = firstError < 0 ? -SHOWN_LINES : Math.max(0, firstError - 5);
  const trouble = MACHINE_TROUBLES.find(([pattern]) => pattern.test(output));
  return {
    message: `${program === 'enzo' ? 'Enzo' : program} does not ${linking ? 'link' : 'compile'}${first ? `: ${first.file}:${first.line}: ${first.message}` : '.'}`,
    fault: trouble ? 'machine' : 'change',
    remedy: trouble?.[1] ?? 'Correct the errors shown.',
    log: lines.slice(start).slice(0, SHOWN_LINES).join('\n'),
    sourceNotes: [...notes.values()].slice(0, 50),
  };
}
