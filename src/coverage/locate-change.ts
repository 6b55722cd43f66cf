import { objectsReading, type Contents } from '../enzo/build/product.js';
import { textOf, type SourceFiles } from '../enzo/build/source.js';
import type { Builder } from '../enzo/build/tools.js';
import type { FileNotes } from './gcov.js';
import { preprocessedLines } from './preprocessor.js';
import { changedLinesOf, needsPreprocessor, type ChangedLine } from './source/changed-lines.js';
import { changedConstants, usesOf, type ChangedConstant } from './source/constants.js';
import type { FileChange } from './source/file-change.js';
import { statementsInFunctions, type Statement } from './source/statements.js';

/** A changed file, and the objects that may hold its code. */
export interface BuiltChange extends FileChange {
  readonly objects: readonly string[];
  readonly constants: readonly (ChangedConstant & {
    readonly uses: ReadonlyMap<string, Statement[]>;
  })[];
}

/** A file that more objects include holds declarations, wherever it has no function's body. */
const MOST_WITH_LOOSE_CODE = 20;
/** Of the objects that include a header. They nearly always agree on what it holds. */
const MOST_PREPROCESSED = 3;
/** Of the objects that use a changed constant. Each is compiled again with counters. */
const MOST_USERS = 40;

/** Leaves out a common header's declarations, for which nearly all would be built again. */
export function withObjects(
  changes: readonly FileChange[],
  files: SourceFiles,
  contents: Contents,
): BuiltChange[] {
  return changes.flatMap((change) => {
    const { file, source, added, deletions } = change;
    const readers = objectsReading(contents, file);
    const inside = [...statementsInFunctions(source)];
    const isCode = (line: number) =>
      inside.some(({ first, last }) => first <= line && line <= last);
    const holdsCode =
      readers.length <= MOST_WITH_LOOSE_CODE ||
      [...added, ...deletions.map(({ line }) => line)].some(isCode);
    const defined = changedConstants(change, textOf(files, file));
    const seen = Object.keys(defined.length > 0 ? contents.readers : {}).filter((other) =>
      objectsReading(contents, other).some((object) => readers.includes(object)),
    );
    const texts = new Map(seen.map((other) => [other, textOf(files, other)]));
    const constants = defined.map((constant) => ({
      ...constant,
      uses: usesOf(constant, texts),
    }));
    const users = constants.flatMap(({ uses }) =>
      [...uses]
        .flatMap(([user, statements]) =>
          statements.length > 0
            ? objectsReading(contents, user)
                .filter((one) => readers.includes(one))
                .slice(0, MOST_PREPROCESSED)
            : [],
        )
        .slice(0, MOST_USERS),
    );
    const objects = [...new Set([...(holdsCode ? readers : []), ...users])];
    return holdsCode || users.length > 0 ? { ...change, objects, constants } : [];
  });
}

/** The places of each changed file, by its name. Without a counter, nothing of them is compiled. */
export async function locateChanges(
  builder: Builder,
  changes: readonly BuiltChange[],
  counter: { readonly root: string; readonly notes: ReadonlyMap<string, FileNotes> } | undefined,
): Promise<Map<string, ChangedLine[]>> {
  const places = new Map<string, ChangedLine[]>();
  for (const change of changes) {
    const { file, objects, constants } = change;
    const notes = counter?.notes.get(file) ?? { lines: new Set<number>(), functions: [] };
    let preprocessed: number[] | undefined;
    if (counter && (constants.length > 0 || needsPreprocessor(change, notes.lines))) {
      preprocessed = [...notes.lines];
      for (const object of objects.slice(0, MOST_PREPROCESSED))
        preprocessed = preprocessed.concat(
          await preprocessedLines(counter.root, object, file, builder),
        );
    }
    const own = changedLinesOf(
      change,
      counter && objects.length > 0 ? { ...notes, preprocessed } : undefined,
    );
    const ofConstants = constants.flatMap(({ line, first, uses }): ChangedLine | [] => {
      const counted = [...uses].map(([user, statements]) => {
        const lines = [...(counter?.notes.get(user)?.lines ?? [])];
        return [
          user,
          lines.filter((one) => statements.some((use) => use.first <= one && one <= use.last)),
        ] as const;
      });
      const usedAt = counted.filter(([, lines]) => lines.length > 0);
      if (usedAt.length === 0 || own.some((place) => place.line === line)) return [];
      return preprocessed?.includes(first)
        ? { line, counters: [], usedAt: Object.fromEntries(usedAt) }
        : { line };
    });
    const distinct = new Map([...own, ...ofConstants].map((place) => [place.line, place]));
    places.set(
      file,
      [...distinct.values()].sort((a, b) => a.line - b.line),
    );
  }
  return places;
}
