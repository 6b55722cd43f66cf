import { mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import type { Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { findProgram, tryCommand } from '../../system/command.js';
import { exists, remove } from '../../system/files.js';
import { packageFile } from '../../system/package-files.js';
import { readElf } from '../code/elf.js';
import { dependencyFileOf, dependencyFlags } from './dependency-file.js';

export const abilitiesSchema = z.object({
  /** The make variables of the compilers that can say what they read. */
  listsReads: z.array(z.string()),
  /** And of those that can say which line each instruction comes from. */
  tellsLines: z.array(z.string()),
  /** The object of recorder.c, in base 64. Absent where runs can have no maps. */
  recorder: z.string().optional(),
});
export type Abilities = z.infer<typeof abilitiesSchema>;

export const RECORDER_SOURCE = packageFile('dist', 'recorder.c');
/** It changes no instruction, and a -g of the makefile's own, which comes later, still has its effect. */
export const LINE_TABLES = '-g1';

const ENDINGS: Parts = { CC: 'c', CXX: 'C', FC: 'F', F90: 'F90' };

/** Tries the compilers, whose commands may be relative to `cwd`. */
export async function probeCompilers(
  compilers: Parts,
  cwd: string,
  env: Environment,
): Promise<Abilities> {
  const folder = await mkdtemp(path.join(tmpdir(), 'enzo-test-probe-'));
  const compile = async (command: string, object: string, words: readonly string[]) => {
    const [program = '', ...options] = command.split(/\s+/);
    const found = (await findProgram(program, { cwd, env })) ?? program;
    const all = [
      found,
      ...options.map((word) => (word.startsWith('.') ? path.resolve(cwd, word) : word)),
    ];
    return (
      (await tryCommand([...all, '-c', '-o', object, ...words], { cwd: folder, env })).exitCode ===
      0
    );
  };
  const listsReads = async ([name, command]: [string, string]): Promise<string[]> => {
    const [source, object] = [`${name}.${ENDINGS[name]}`, `${name}.o`];
    await writeFile(path.join(folder, source), '\n');
    const works = await compile(command, object, [...dependencyFlags(object).split(' '), source]);
    return works && (await exists(path.join(folder, dependencyFileOf(object)))) ? [name] : [];
  };
  const tellsLines = async (name: string): Promise<string[]> =>
    (await compile(compilers[name]!, `${name}.o`, [LINE_TABLES, `${name}.${ENDINGS[name]}`]))
      ? [name]
      : [];
  const recorder = async (): Promise<string | undefined> => {
    const command = process.platform === 'linux' && (compilers.CXX ?? compilers.CC);
    const words = ['-O1', '-fPIC', '-x', 'c', RECORDER_SOURCE];
    if (!command || !(await compile(command, 'recorder.o', words))) return undefined;
    const bytes = await readFile(path.join(folder, 'recorder.o')).catch(() => undefined);
    return bytes && readElf(bytes) && bytes.toString('base64');
  };
  try {
    const [object, ...lists] = await Promise.all([
      recorder(),
      ...Object.entries(compilers).map(listsReads),
    ]);
    const telling = await Promise.all(Object.keys(compilers).map(tellsLines));
    return { recorder: object, listsReads: lists.flat(), tellsLines: telling.flat() };
  } finally {
    await remove(folder);
  }
}
