import path from 'node:path';
import type { PreparedBuild } from '../../enzo/build/build.js';
import { SOURCE_FOLDER } from '../../enzo/build/context.js';
import { LISTED_OBJECTS, type ObjectFile } from '../../enzo/build/object-keys.js';
import { COMPILED, readSourceFile } from '../../enzo/build/source.js';

const OBJECT_LIST = `${SOURCE_FOLDER}/Make.config.objects`;

/** Paths are relative to the checkout's root. */
export interface ChangedFiles {
  readonly edited: string[];
  /** Those that are new or removed. */
  readonly oneSided: string[];
  /** The objects that the link now has, or no longer has. */
  readonly relisted: Map<string, 'added' | 'removed'>;
}

/** A changed file that no compiler reads, such as a makefile, may do anything to the build. */
export function changedFiles(
  reference: PreparedBuild,
  head: PreparedBuild,
  objects: readonly ObjectFile[],
): ChangedFiles | { doubt: string } {
  const compiled = new Set(objects.flatMap(({ reads }) => [...reads]));
  const files: ChangedFiles = { edited: [], oneSided: [], relisted: new Map() };
  for (const file of new Set([...reference.sources, ...head.sources])) {
    const [before, after] = [reference, head].map(({ checkout }) =>
      readSourceFile(path.join(checkout.root, file)),
    );
    if (before && after ? before.equals(after) : !before && !after) continue;
    const name = path.basename(file);
    if (file === OBJECT_LIST && before && after) {
      if (!noteRelisted(before.toString(), after.toString(), files))
        return { doubt: `${file} has changes besides its list of objects` };
    } else if (COMPILED.test(file) || (before && after && compiled.has(name))) {
      files[before && after ? 'edited' : 'oneSided'].push(file);
    } else if (!isOfAnotherBuild(file, head)) {
      return { doubt: `${file} changed, and it is not known what it affects` };
    }
  }
  return files;
}

/** Enzo's other programs lie beside src/enzo, and other machines' files in it. */
function isOfAnotherBuild(file: string, { configuration }: PreparedBuild): boolean {
  const machine = /^Make\.mach\.(.*)/.exec(path.basename(file))?.[1];
  const isOutside = file.startsWith('src/') && !file.startsWith(`${SOURCE_FOLDER}/`);
  return isOutside || (machine !== undefined && machine !== configuration.machine);
}

/** False if anything else differs, such as the order of the objects or the lists that they are in. */
function noteRelisted(before: string, after: string, { relisted }: ChangedFiles): boolean {
  const objectsIn = (text: string): string[] =>
    (text.match(LISTED_OBJECTS) ?? []).join(' ').match(/[\w/.+-]+\.o\b/g) ?? [];
  const [old, now] = [objectsIn(before), objectsIn(after)];
  for (const name of old) if (!now.includes(name)) relisted.set(name, 'removed');
  for (const name of now) if (!old.includes(name)) relisted.set(name, 'added');
  // Make joins continued lines.
  const rest = (text: string): string =>
    text
      .replace(/\\\r?\n/g, ' ')
      .split('\n')
      .map((line) =>
        line
          .split(/\s+/)
          .filter((word) => word && !relisted.has(word))
          .join(' '),
      )
      .join('\n');
  return rest(before) === rest(after);
}
