import { readdir, readFile, symlink } from 'node:fs/promises';
import path from 'node:path';
import { SOURCE_FOLDER } from '../enzo/build/context.js';
import { COUNTS_FOLDER, NEEDS_GCC, notesOf } from '../enzo/build/counters.js';
import type { PreparedBuild } from '../enzo/build/prepared-build.js';
import { INITIALISER } from '../enzo/code/object-code.js';
import type { Environment } from '../system/child-environment.js';
import { findProgram, tryCommand } from '../system/command.js';
import { digestOf } from '../system/digest.js';
import { MachineError } from '../system/errors.js';
import { exists, listFiles, remove, unlessMissing } from '../system/files.js';
import { once } from '../system/once.js';

/** Line numbers by file, relative to the checkout's root. */
export type LinesByFile = Record<string, number[]>;

export interface CompiledFunction {
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

/** What the instrumented objects hold of one source file. */
export interface FileNotes {
  /** The lines that have a counter. */
  readonly lines: Set<number>;
  readonly functions: CompiledFunction[];
}

/** The part of `gcov --json-format` that we read. There is one for each object. */
interface Report {
  readonly data_file: string;
  readonly current_working_directory: string;
  readonly files: readonly {
    readonly file: string;
    readonly lines: readonly { line_number: number; count: number }[];
    readonly functions: readonly {
      name: string;
      demangled_name: string;
      start_line: number;
      end_line: number;
      execution_count: number;
    }[];
  }[];
}

type ObjectCounts = readonly (readonly [file: string, lines: number[]])[];

const FILES_A_CALL = 300;
/** A counts file begins with a summary of the whole run, which has no part in its lines. */
const SUMMARY_BYTES = 32;
const MOST_REMEMBERED = 20_000;

/** Reads the notes and the counts of one instrumented build. */
export class Gcov {
  private readonly folder: string;
  private program?: Promise<string>;
  /** Most objects are never entered, so their counts are the same in most runs. */
  private readonly remembered = new Map<string, ObjectCounts>();

  constructor(
    readonly build: PreparedBuild,
    /** The tree that it was built in. */
    readonly root: string,
    private readonly env: Environment,
  ) {
    this.folder = path.join(root, SOURCE_FOLDER);
  }

  /** By file. It throws if an object that should have counters was built without. */
  async notes(): Promise<Map<string, FileNotes>> {
    const files = await listFiles(this.folder);
    const names = files.filter((file) => file.endsWith('.gcno'));
    const wanted = this.build.spec.counted ?? (names.length > 0 ? [] : files);
    const bare = wanted.find((one) => files.includes(one) && !names.includes(notesOf(one)));
    if (bare) throw new MachineError('The compiler does not support coverage.', NEEDS_GCC);

    const notes = new Map<string, FileNotes>();
    for (const report of await this.run(this.folder, names)) {
      for (const { file, lines, functions } of ownFiles(report)) {
        const known = once(notes, file, (): FileNotes => ({ lines: new Set(), functions: [] }));
        for (const { line_number } of lines) known.lines.add(line_number);
        for (const { name, demangled_name, start_line: first, end_line: last } of functions) {
          if (!INITIALISER.test(name) && !known.functions.some((one) => one.first === first))
            known.functions.push({ name: demangled_name, first, last });
        }
      }
    }
    return notes;
  }

  /** What a finished run executed. */
  async counts(runFolder: string): Promise<LinesByFile> {
    const folder = path.join(runFolder, COUNTS_FOLDER);
    const all = (await unlessMissing(readdir(folder))) ?? [];
    const names = all.filter((name) => name.endsWith('.gcda'));
    if (names.length === 0) throw new MachineError('The run wrote no coverage data.', NEEDS_GCC);
    const objectOf = (name: string): string => name.replace(/gcda$/, 'o').replaceAll('#', '/');

    const found = new Map<string, ObjectCounts>();
    const unread = new Map<string, string>();
    await Promise.all(
      names.map(async (name) => {
        const content = await readFile(path.join(folder, name));
        const key = name + digestOf(content.subarray(SUMMARY_BYTES));
        const known = this.remembered.get(key);
        const notes = path.join(this.folder, notesOf(objectOf(name)));
        if (known) found.set(name, known);
        if (known || !(await exists(notes))) return;
        // gcov looks for the notes beside the counts.
        const link = path.join(folder, name.replace(/gcda$/, 'gcno'));
        await remove(link);
        await symlink(notes, link);
        unread.set(name, key);
      }),
    );
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear();
    for (const report of await this.run(folder, [...unread.keys()])) {
      const name = path.basename(report.data_file);
      found.set(name, countsOf(report));
      this.remembered.set(unread.get(name)!, found.get(name)!);
    }

    const lines = new Map<string, Set<number>>();
    for (const [file, numbers] of [...found.values()].flat()) {
      const known = once(lines, file, () => new Set<number>());
      for (const line of numbers) known.add(line);
    }
    return Object.fromEntries([...lines].map(([file, numbers]) => [file, [...numbers]]));
  }

  private async run(cwd: string, files: readonly string[]): Promise<Report[]> {
    const program = await (this.program ??= this.choose());
    const reports: Report[] = [];
    for (let start = 0; start < files.length; start += FILES_A_CALL) {
      const some = files.slice(start, start + FILES_A_CALL).map((file) => `./${file}`);
      const { exitCode, stdout, stderr } = await tryCommand(
        [program, '--json-format', '--stdout', ...some],
        { cwd, env: { ...this.env, LC_ALL: 'C' } },
      );
      const documents = stdout.split('\n').filter((line) => line.startsWith('{'));
      // gcov only warns of files from another compiler, and then reports nothing executed.
      const isForeign = /version '|stamp mismatch|corrupted|not a gcov/.test(stderr);
      if (exitCode !== 0 || isForeign || documents.length !== some.length) {
        const why = stderr.trim().split('\n')[0] || `status ${exitCode}`;
        throw new MachineError(`${program} cannot read the coverage data: ${why}.`, NEEDS_GCC);
      }
      reports.push(...documents.map((document) => JSON.parse(document) as Report));
    }
    return reports;
  }

  /** Only the compiler's own version of gcov reads its files. */
  private async choose(): Promise<string> {
    const options = { cwd: this.folder, env: this.env };
    const compiler = (this.build.configuration.flags.CXX ?? 'g++').split(' ');
    const ask = async (flag: string) =>
      (await tryCommand([...compiler, flag], options)).stdout.trim();
    const [version, target] = [parseInt(await ask('-dumpversion')), await ask('-dumpmachine')];
    for (const name of [`${target}-gcov-${version}`, `gcov-${version}`, `${target}-gcov`])
      if (await findProgram(name, options)) return name;
    return 'gcov';
  }
}

/** Leaves out the system's headers. A cached object names the tree that it was first built in. */
function ownFiles({ files, current_working_directory: cwd }: Report): Report['files'] {
  return files
    .map((one) => {
      const inTree = path.relative(cwd, path.resolve(cwd, one.file));
      return { ...one, file: path.join(SOURCE_FOLDER, inTree) };
    })
    .filter(({ file }) => file.startsWith('src/'));
}

function countsOf(report: Report): ObjectCounts {
  const executed = ownFiles(report).map(
    ({ file, lines }) =>
      [file, lines.filter(({ count }) => count > 0).map((line) => line.line_number)] as const,
  );
  return executed.filter(([, lines]) => lines.length > 0);
}
