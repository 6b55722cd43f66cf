import type { DiffLine } from '../../coverage/changed-lines.js';
import { readLineTable, type LineTable } from '../../coverage/line-table.js';
import { NO_MAP, RunMap } from '../../coverage/run-map.js';
import type { FileChange } from '../../coverage/source/file-change.js';
import type { Builds } from '../../enzo/build/builds.js';
import { SOURCE_FOLDER } from '../../enzo/build/context.js';
import type { SourceFiles } from '../../enzo/build/source.js';
import type { Build } from '../../enzo/build/spec.js';
import type { Layout } from '../../enzo/code/layout.js';
import type { Observation } from '../../plan/evidence.js';
import { once } from '../../system/once.js';
import { SourceMap, type LineSet } from './source-map.js';

type Reader = (maps: readonly string[]) => LineSet;

/** Tells from the map of a run which lines of the checkout it executed. The run may be of another build. */
export class ExecutedLines {
  private readonly readers = new Map<string, Promise<Reader | undefined>>();

  private readOwn!: Reader;

  private constructor(
    private readonly builds: Builds,
    readonly map: SourceMap,
    private readonly files: SourceFiles,
    private readonly changes: readonly FileChange[],
  ) {}

  /** Undefined where runs have no maps, or the compiler tells no lines. */
  static async open(
    builds: Builds,
    { spec }: Build,
    changes: readonly FileChange[],
  ): Promise<ExecutedLines | undefined> {
    const [{ files } = {}, { product } = {}] = [
      await builds.sourceOf(spec),
      await builds.executable(spec),
    ];
    const { layout } = (await product?.contents()) ?? {};
    if (!files || !product || !layout) return undefined;
    const table = await readLineTable(product, ownFiles(files), builds.builder.env);
    if (table.rows.length === 0) return undefined;
    const lines = new ExecutedLines(
      builds,
      new SourceMap(files, table.notes, removedCode(changes)),
      files,
      changes,
    );
    lines.readOwn = lines.readerOf(table, layout, []);
    lines.readers.set(layout.digest, Promise.resolve(lines.readOwn));
    return lines;
  }

  /** What some runs of the checkout's own build executed, as far as they have maps. */
  ofOwn(runs: readonly Observation[]): LineSet {
    return this.readOwn(runs.flatMap(({ map }) => map || []));
  }

  /** Undefined for a run without a map, or of an executable that this command has not needed. */
  async of(packed = NO_MAP): Promise<LineSet | undefined> {
    const [digest = ''] = packed.split(':', 1);
    const read = digest && (await once(this.readers, digest, () => this.ofOlder(digest)));
    return read ? read([packed]) : undefined;
  }

  private async ofOlder(digest: string): Promise<Reader | undefined> {
    const { executables, builder } = this.builds;
    const { product, layout } =
      (await executables.mapped()).find((one) => one.layout.digest === digest) ?? {};
    if (!product || !layout || product.sanitizer) return undefined;
    return this.readerOf(
      await readLineTable(product, ownFiles(this.files), builder.env),
      layout,
      this.changes,
    );
  }

  private readerOf({ rows }: LineTable, layout: Layout, since: readonly FileChange[]): Reader {
    const diffs = new Map(since.map(({ file, diff }) => [file, diff]));
    const blocks = Int32Array.from(rows, ({ block }) => block);
    const indices = Int32Array.from(rows, ({ file, line }) =>
      this.map.indexOf(file, lineAfter(diffs.get(file) ?? [], line)),
    );
    return (maps) => {
      const executed = this.map.emptySet();
      for (const run of maps.flatMap((packed) => RunMap.unpack(packed, layout) ?? []))
        for (let row = 0; row < blocks.length; row++)
          if (run.has(blocks[row]!)) executed[indices[row]!] = 1;
      return executed;
    };
  }
}

const ownFiles = (files: SourceFiles): string[] =>
  [...files.keys()].filter((file) => file.startsWith(`${SOURCE_FOLDER}/`));

const removedCode = (changes: readonly FileChange[]): string =>
  changes
    .flatMap(({ diff }) => diff.flatMap(({ sign, text }) => (sign === '-' ? text : [])))
    .join('\n');

/** Where a line of the old file stands now. It is 0 for one that is gone. */
function lineAfter(diff: readonly DiffLine[], old: number): number {
  let shift = 0;
  for (const { sign, line } of diff) {
    if (line - shift > old) break;
    if (sign === '-' && line - shift === old) return 0;
    shift += sign === '+' ? 1 : sign === '-' ? -1 : 0;
  }
  return old + shift;
}
