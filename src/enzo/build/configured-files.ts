import { lstatSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import { keyOf } from '../../store/key.js';
import { unlessMissing } from '../../system/files.js';
import type { BuildTree } from './build-tree.js';
import type { BuildRequest } from './context.js';
import { COMPILED, digestSource, readFiles, sourceFileOf, type SourceFiles } from './source.js';
import type { Builder } from './tools.js';

/** Each file's content in base 64, and whether it is executable. */
const recordSchema = z.record(z.string(), z.tuple([z.string(), z.boolean()]));

export interface Configured {
  /** What ./configure and the settings' make targets wrote. */
  readonly files: SourceFiles;
  /** Caches that, as one configures a checkout once. Only for makefiles that read nothing outside src/. */
  readonly keep: () => Promise<void>;
}

/** Applies the settings to a tree that holds only its source. */
export async function configureTree(
  tree: BuildTree,
  source: SourceFiles,
  request: BuildRequest,
  { tools, store, env }: Builder,
): Promise<Configured> {
  const own = path.join(homedir(), '.enzo');
  const makefiles = [
    new Map([...source].filter(([file]) => !COMPILED.test(file))),
    readFiles(
      own,
      ((await unlessMissing(readdir(own))) ?? []).filter((name) => name.startsWith('Make')).sort(),
    ),
  ];
  const name = `configured-${keyOf([request, makefiles.map(digestSource)])}`;
  const known = await store.findRecord(name, recordSchema);
  if (known) {
    const files = new Map(
      Object.entries(known).map(([file, [text, isExecutable]]) => [
        file,
        sourceFileOf(Buffer.from(text, 'base64'), isExecutable),
      ]),
    );
    for (const [file, content] of files) tree.place(file, content);
    return { files, keep: () => Promise.resolve() };
  }
  await tools.configure(tree.root, request, env);
  const written = tree
    .list()
    .filter((file) => !tree.digestOf(file) && !lstatSync(tree.pathOf(file)).isSymbolicLink());
  const files = readFiles(tree.root, written);
  const record = [...files].map(([file, { content, isExecutable }]) => [
    file,
    [content.toString('base64'), isExecutable],
  ]);
  return { files, keep: () => store.keepRecord(name, Object.fromEntries(record)) };
}
