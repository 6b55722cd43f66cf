import path from 'node:path';
import type { PreparedBuild } from '../../enzo/build/build.js';
import { SOURCE_FOLDER } from '../../enzo/build/context.js';
import { COMPILED } from '../../enzo/build/source.js';
import { groupBy } from '../../system/group-by.js';

type Tree = Pick<PreparedBuild, 'sources' | 'scan'>;

const OF_A_PROGRAM = /^src\/(inits|ring)\//;

const stemOf = (file: string): string => path.basename(file).split('.')[0]!;
const read = ({ scan }: Tree, file: string) => scan.reader.read(path.join(scan.root, file));

/**
 * Whether `inits` and `ring` may differ between two trees with the same settings. They have no
 * coverage, so any file that they name counts, whatever its ending.
 */
export function mayChangePrograms(reference: Tree, head: Tree): boolean {
  const changed = [...new Set([...reference.sources, ...head.sources])].filter(
    (file) => read(reference, file)?.digest !== read(head, file)?.digest,
  );
  if (!changed.every((file) => file.startsWith(`${SOURCE_FOLDER}/`) && COMPILED.test(file)))
    return true;
  const named = stemsNamedByPrograms(head);
  return changed.some((file) => named.has(stemOf(file)));
}

function stemsNamedByPrograms(tree: Tree): Set<string> {
  const named = new Set<string>();
  const reached = new Set(tree.sources.filter((file) => OF_A_PROGRAM.test(file)));
  const byStem = groupBy(
    tree.sources.filter((file) => COMPILED.test(file)),
    stemOf,
  );
  for (const file of reached) {
    const text = read(tree, file)?.content.toString('latin1') ?? '';
    for (const [, stem = ''] of text.matchAll(/\b(\w[\w+-]*)\.[a-z]/gi)) {
      named.add(stem);
      for (const other of byStem.get(stem) ?? []) reached.add(other);
    }
  }
  return named;
}
