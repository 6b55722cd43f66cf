import path from 'node:path';
import type { Gcov } from '../coverage/gcov.js';
import { unpackLines, type LineMap } from '../coverage/line-map.js';
import {
  changedObjects,
  type ChangedObject,
  type Sensitivity,
} from '../coverage/objects/changed-objects.js';
import { mayChangePrograms } from '../coverage/objects/changed-programs.js';
import { entryLinesOf } from '../coverage/source/entry-lines.js';
import type { PreparedBuild } from '../enzo/build/build.js';
import type { Builds } from '../enzo/build/builds.js';
import { readSourceFile } from '../enzo/build/source.js';
import { instrumented, type BuildSpec } from '../enzo/build/spec.js';
import type { Spared } from '../plan/evidence.js';
import type { Environment } from '../system/child-environment.js';
import { orProblem, unlessProblem } from '../system/errors.js';
import type { Listener } from '../system/events.js';
import { listSome } from '../system/list-some.js';

const MOST_NAMED = 12;

/** Compiling more with counters would take longer than running the tests. */
const MOST_COUNTED = 40;

/** By file, lines of the old source. A run that executed none of them reaches no edit. */
type EntryLines = ReadonlyMap<string, ReadonlySet<number>>;

/** What reads the compiler's output. */
export interface CoverageTools {
  readonly changedObjects: typeof changedObjects;
  readonly openGcov: (tree: PreparedBuild, env: Environment) => Gcov;
}

export interface ReachSettings {
  readonly coverage: CoverageTools;
  readonly builds: Builds;
  readonly gcovOf: (build: BuildSpec) => Promise<Gcov>;
  readonly listen: Listener;
}

/** Tells by the line map of a run of another build whether that run can reach what the checkout changes. */
export class Reach {
  private changed?: Promise<readonly ChangedObject[] | undefined>;
  private entryLines?: Promise<Map<string, EntryLines> | undefined>;

  constructor(
    private readonly settings: ReachSettings,
    /** Names the reference, such as `the base 1a2b3c`. */
    private readonly title: string,
    private readonly specs: readonly [reference: BuildSpec, head: BuildSpec],
    private readonly sensitivity: Sensitivity,
  ) {}

  /** What of the change the run executes none of. Undefined if it may reach it. */
  async spares(
    { executes, executedLines }: LineMap,
    needsPrograms: boolean,
  ): Promise<Pick<Spared, 'executesNo'> | undefined> {
    const [old, now] = executes ? await this.trees() : [];
    const changed = old && now && (await (this.changed ??= this.compare(old, now)));
    if (!changed || (needsPrograms && mayChangePrograms(old, now))) return undefined;
    const entered = changed.filter(({ name }) => executes?.includes(name));
    if (entered.length === 0) return { executesNo: changed.length > 0 ? 'object' : undefined };
    if (!executedLines || entered.some(({ edited }) => !edited?.length)) return undefined;
    const entries = await (this.entryLines ??= unlessProblem(
      this.findEntryLines(old, now, changed),
    ));
    const executed = unpackLines(executedLines);
    const isOutOfReach = (lines?: EntryLines) =>
      lines && [...lines].every(([file, some]) => !executed[file]?.some((line) => some.has(line)));
    return entered.every(({ name }) => isOutOfReach(entries?.get(name)))
      ? { executesNo: 'line' }
      : undefined;
  }

  private trees(): Promise<(PreparedBuild | undefined)[]> {
    return Promise.all(this.specs.map((spec) => this.settings.builds.sourceOf(spec)));
  }

  /** Undefined if the change may reach any run. */
  private async compare(
    old: PreparedBuild,
    now: PreparedBuild,
  ): Promise<readonly ChangedObject[] | undefined> {
    const {
      settings: { builds, listen },
      title,
      sensitivity,
    } = this;
    // Only the checkout's build is sure to have its objects in its tree.
    const changes =
      now.checkout.root === builds.checkout.root
        ? await orProblem(
            this.settings.coverage.changedObjects(old, now, builds.builder, sensitivity),
          )
        : { doubt: 'the compiled objects are not in the cache' };
    if (!('changed' in changes)) {
      const why = 'doubt' in changes ? changes.doubt : changes.message.replace(/\.$/, '');
      const what = sensitivity === 'code' ? 'test' : 'check of memory';
      return void listen({
        kind: 'note',
        text: `No ${what} can be left out by the coverage of ${title}: ${why}.`,
      });
    }
    const names = changes.changed.map(({ name }) => name);
    if (sensitivity === 'code')
      listen({
        kind: 'note',
        text: `Objects changed since ${title}: ${listSome(names, MOST_NAMED) || 'none'}.`,
      });
    return changes.changed;
  }

  /** For each object whose edits all lie inside functions. The compiler says which old lines have counters. */
  private async findEntryLines(
    old: PreparedBuild,
    now: PreparedBuild,
    changed: readonly ChangedObject[],
  ): Promise<Map<string, EntryLines>> {
    const edited = changed.filter((object) => object.edited?.length);
    if (edited.length > MOST_COUNTED) return new Map();
    const counted = edited.map(({ name }) => name).sort();
    const notes = await (
      await this.settings.gcovOf(instrumented(old.spec, { instrument: 'coverage', counted }))
    ).notes();
    const textOf = ({ checkout }: PreparedBuild, file: string): string =>
      readSourceFile(path.join(checkout.root, file))?.toString('latin1').replaceAll('\r\n', '\n') ??
      '';
    const found = new Map<string, EntryLines>();
    for (const { name, edited: files = [] } of edited) {
      const lines = files.map((file) => {
        const texts = { before: textOf(old, file), after: textOf(now, file) };
        return [
          file,
          entryLinesOf(file, texts, notes.get(file) ?? { lines: new Set(), functions: [] }),
        ] as const;
      });
      if (lines.every(([, some]) => some))
        found.set(name, new Map(lines.map(([file, some]) => [file, new Set(some)])));
    }
    return found;
  }
}
