import path from 'node:path';
import type { Checkout } from '../checkout/checkout.js';
import { isBeyondSource } from './build-tree.js';
import { SOURCE_FOLDER } from './context.js';
import type { Recipe } from './recipe.js';
import { COMPILED, readFiles, type SourceFiles } from './source.js';

const UPWARD_PATH = /(?:\.\.\/)+[\w./+-]+/g;

/**
 * The checkout's files outside src/ that the makefile or the source names. They are part of a build's
 * spec, which is needed before anything is compiled. The compiler's own list then shows that none was missed.
 */
export async function filesNamedBeyond(
  checkout: Checkout,
  source: SourceFiles,
  { words, makefiles }: Recipe,
): Promise<SourceFiles> {
  const from = (folder: string, word: string) => path.posix.join(folder, word);
  const upward = [...words, ...makefiles].filter((word) => word.includes('..'));
  const searched = upward.flatMap((word) =>
    word.startsWith('-I') ? from(SOURCE_FOLDER, word.slice(2)) : [],
  );
  const folders = searched.filter(isBeyondSource);
  const inFolders = folders.length > 0 ? await checkout.workingFiles(folders) : [];
  const named = new Map(
    readFiles(
      checkout.root,
      [
        ...upward.map((word) => from(SOURCE_FOLDER, word.replace(/^-[A-Za-z]+(?=\.\.)/, ''))),
        ...inFolders.filter((file) => COMPILED.test(file)),
      ].filter(isBeyondSource),
    ),
  );
  const follow = (files: SourceFiles): void => {
    for (const [file, { content }] of files) {
      const paths = content.includes('../')
        ? (content.toString('latin1').match(UPWARD_PATH) ?? [])
        : [];
      const meant = paths.flatMap((word) => [
        from(path.posix.dirname(file), word),
        from(SOURCE_FOLDER, word),
      ]);
      for (const [further, read] of readFiles(checkout.root, meant.filter(isBeyondSource)))
        if (!named.has(further)) named.set(further, read);
    }
  };
  follow(new Map([...source].filter(([file]) => file.startsWith(`${SOURCE_FOLDER}/`))));
  follow(named);
  return new Map([...named].sort(([a], [b]) => (a < b ? -1 : 1)));
}
