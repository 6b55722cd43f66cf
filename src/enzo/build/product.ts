import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { keyOf } from '../../store/key.js';
import { partsSchema } from '../../store/origin.js';
import { digestOfFile } from '../../system/digest.js';
import { copyAtomically, readRecord, temporaryName } from '../../system/files.js';
import type { Layout } from '../code/layout.js';
import { LINE_TABLES } from './abilities.js';
import type { BuildTree } from './build-tree.js';
import type { BuildContext, Program } from './context.js';
import { INSTRUMENTS } from './instruments.js';
import type { Link } from './link.js';
import type { Target } from './object-keys.js';
import type { Objects } from './objects.js';
import { sanitizerSupportSchema } from './sanitizer.js';
import type { SourceBuild } from './spec.js';

/** Grows when a product holds something else, or its blocks are numbered otherwise. */
const FORMAT = 1;
const FILES = {
  // A crash and the sanitizer name the file, and their frames are recognised by that.
  executable: 'enzo.exe',
  record: 'build.json',
  contents: 'contents.json',
  blocks: 'blocks',
};

const recordSchema = z.object({
  digest: z.string(),
  /** The headers and archives outside the tree that went into it. */
  outside: partsSchema,
  sanitizer: sanitizerSupportSchema.optional(),
});

export interface Contents {
  /** For each file of the source, the objects whose compiler read it. */
  readonly readers: Readonly<Record<string, readonly number[]>>;
  readonly objects: readonly string[];
  /** Absent where its runs can have no maps. */
  readonly layout?: Layout;
}

/** A program that we have built. Its files last as long as the command. */
export interface Product extends z.infer<typeof recordSchema> {
  readonly file: string;
  /** The addresses of its basic blocks, for the recorder. */
  readonly blocksFile: string;
  readonly contents: () => Promise<Contents>;
  /** Where it was built, if that was just now. */
  readonly root?: string;
}

const keyFor = (spec: SourceBuild, program: Program): string =>
  keyOf({
    spec,
    program,
    FORMAT,
    flags: spec.instrument ? INSTRUMENTS[spec.instrument].flags : LINE_TABLES,
  });

export const objectsReading = ({ readers, objects }: Contents, file: string): string[] =>
  (readers[file] ?? []).map((index) => objects[index]!);

/** Takes a program out of its tree, and caches it. */
export async function keepProduct(
  tree: BuildTree,
  { prepared: { spec }, program, instrument }: Target,
  objects: Objects,
  link: Link,
  { scratch, store, outside }: BuildContext,
): Promise<Product> {
  const folder = temporaryName(path.join(scratch, program));
  const file = path.join(folder, FILES.executable);
  await copyAtomically(tree.pathOf(objects.keys.pathOf(`${program}.exe`)), file);
  const readers: Record<string, number[]> = {};
  for (const [index, { reads }] of [...objects.current.values()].entries())
    for (const read of reads.inside) (readers[read] ??= []).push(index);
  const contents = { readers, objects: [...objects.current.keys()], layout: link.code?.layout };
  const record = {
    digest: await digestOfFile(file),
    outside: await outside.of([await objects.outsideGroup(link.outside)]),
    sanitizer: instrument?.sanitizer,
  };
  await writeFile(path.join(folder, FILES.record), JSON.stringify(record));
  await writeFile(path.join(folder, FILES.contents), JSON.stringify(contents));
  await writeFile(path.join(folder, FILES.blocks), link.code?.addresses ?? '');
  if (spec.instrument !== 'coverage')
    await store.keep('executables', keyFor(spec, program), (target) => copyFiles(folder, target));
  return {
    ...productIn(folder, record),
    contents: () => Promise.resolve(contents),
    root: tree.root,
  };
}

/** The cached program, if it has arrived whole and nothing that it was made from has changed. */
export async function restoreProduct(
  spec: SourceBuild,
  program: Program,
  { scratch, store, outside }: BuildContext,
): Promise<Product | undefined> {
  const entry = await store.find('executables', keyFor(spec, program));
  const record = entry && (await readRecord(path.join(entry, FILES.record), recordSchema));
  if (!entry || !record || (await outside.changed(record.outside)).length > 0) return undefined;
  const folder = temporaryName(path.join(scratch, program));
  const product = productIn(folder, record);
  const digest = await copyFiles(entry, folder).then(
    () => digestOfFile(product.file),
    () => undefined,
  );
  return digest === record.digest ? product : undefined;
}

function productIn(folder: string, record: z.infer<typeof recordSchema>): Product {
  let contents: Promise<Contents> | undefined;
  const read = async () =>
    JSON.parse(await readFile(path.join(folder, FILES.contents), 'utf8')) as Contents;
  const [file, blocksFile] = [path.join(folder, FILES.executable), path.join(folder, FILES.blocks)];
  return { ...record, file, blocksFile, contents: () => (contents ??= read()) };
}

async function copyFiles(from: string, to: string): Promise<void> {
  await Promise.all(
    Object.values(FILES).map((name) => copyAtomically(path.join(from, name), path.join(to, name))),
  );
}
