import { constants } from 'node:fs';
import { copyFile, lstat, mkdir, open, readdir, rename } from 'node:fs/promises';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { digestOfFile } from '../../system/digest.js';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { remove, temporaryName, unlessMissing, writeJson } from '../../system/files.js';
import { withLock } from '../../system/lock.js';
import {
  answerEntrySchema,
  ANSWERS_FORMAT_VERSION,
  MANIFEST,
  readManifestIfThere,
  refuseShelve,
  STORE_AGAIN,
  type AnswerEntry,
  type Manifest,
} from './manifest.js';

export type { AnswerEntry, Manifest };

/** `file` is absolute. With a `sha256`, the file is stored only if it still has that digest. */
export type AnswerItem = Omit<AnswerEntry, 'sha256' | 'bytes'> & { id: string; sha256?: string };

/** Verified answers, and where they were found. */
export type Answers = AnswerItem & { readonly from: string };

/** Only files with this kind of name are ours, so no others are ever deleted. */
const OURS = /(\.[0-9a-f]{16}\.h5|^answers\.[0-9a-f]{12}\.tmp|^manifest\.json\.\d+)$/;

export async function readManifest(folder: string): Promise<Manifest> {
  const manifest = await readManifestIfThere(folder);
  if (manifest) return manifest;
  await refuseShelve(folder);
  throw new UsageError(
    `There are no answers in ${folder}: it has no ${MANIFEST}.`,
    'Check --answer-name and --output-dir, or store answers first with --answer-store.',
  );
}

/** The path of a test's answers, once they are known to be what was stored. */
export async function verifiedAnswers(
  folder: string,
  id: string,
  entry: AnswerEntry,
): Promise<string> {
  const file = path.resolve(folder, entry.file);
  const status = await unlessMissing(lstat(file));
  const fits = status?.isFile() && status.size === entry.bytes;
  if (fits && (await unlessMissing(digestOfFile(file))) === entry.sha256) return file;

  const current = (await readManifestIfThere(folder))?.tests[id];
  if (current && current.sha256 !== entry.sha256) {
    // Two runs that make the same answers at once write the same numbers, in files whose bytes differ.
    if (isDeepStrictEqual(current.origin, entry.origin))
      return verifiedAnswers(folder, id, current);
    throw new ExpectedError(
      `The answers for ${id} in ${folder} were replaced during this run.`,
      'Run again to compare with the new answers.',
      { fault: 'gold' },
    );
  }
  throw damaged(id, file, status ? 'does not match its checksum' : 'is missing');
}

function damaged(id: string, file: string, cause: string): ExpectedError {
  return new ExpectedError(`The answers for ${id} are damaged: ${file} ${cause}.`, STORE_AGAIN, {
    fault: 'gold',
  });
}

/**
 * Adds or replaces some tests. Files are named after their content and the manifest is replaced
 * last, so at every moment the folder is a whole database: the old one or the new one.
 */
export async function storeAnswers(folder: string, items: readonly AnswerItem[]): Promise<void> {
  const latest = items.at(-1)?.origin;
  if (!latest) return;
  if (!(await readManifestIfThere(folder))) await refuseShelve(folder);
  await mkdir(folder, { recursive: true });
  await withLock(path.join(folder, MANIFEST), async () => {
    const earlier = await readManifestIfThere(folder);
    const tests = new Map(Object.entries(earlier?.tests ?? {}));
    for (const item of items) tests.set(item.id, await copyIn(folder, item));
    await writeJson(path.join(folder, MANIFEST), {
      formatVersion: ANSWERS_FORMAT_VERSION,
      revision: latest.revision,
      build: latest.settings,
      toolchain: latest.toolchain,
      tests: Object.fromEntries([...tests].sort(([a], [b]) => (a < b ? -1 : 1))),
      cannotRun: earlier?.cannotRun,
      failures: earlier?.failures,
    } satisfies Manifest);

    const kept = new Set([...tests.values()].map(({ file }) => file));
    const orphans = (await readdir(folder)).filter((name) => OURS.test(name) && !kept.has(name));
    await Promise.all(orphans.map((name) => remove(path.join(folder, name))));
  });
}

/** Says why some smoke tests have no answers. Any that they had are dropped. */
export async function storeCannotRun(
  folder: string,
  causes: Record<string, string>,
  endings: Record<string, unknown[]>,
): Promise<void> {
  if (Object.keys(causes).length === 0 || !(await readManifestIfThere(folder))) return;
  await withLock(path.join(folder, MANIFEST), async () => {
    const manifest = await readManifest(folder);
    const cannotRun = { ...manifest.cannotRun, ...causes };
    for (const id of Object.keys(causes)) delete manifest.tests[id];
    await writeJson(path.join(folder, MANIFEST), {
      ...manifest,
      cannotRun,
      failures: { ...manifest.failures, ...endings },
    });
  });
}

async function copyIn(folder: string, item: AnswerItem): Promise<AnswerEntry> {
  const { id } = item;
  const temporary = temporaryName(path.join(folder, 'answers'));
  try {
    await copyFile(item.file, temporary, constants.COPYFILE_FICLONE);
    const sha256 = await digestOfFile(temporary);
    if (item.sha256 && item.sha256 !== sha256) {
      throw damaged(id, item.file, 'does not match its checksum');
    }
    const bytes = await flush(temporary);
    const readable = path.posix.basename(id).replace(/^\W|[^\w-]/g, '_');
    const file = `${readable.slice(0, 100) || 'test'}.${sha256.slice(0, 16)}.h5`;
    await rename(temporary, path.join(folder, file));
    return answerEntrySchema.parse({ ...item, file, sha256, bytes });
  } finally {
    await remove(temporary);
  }
}

/** Gets a file onto the disk before a manifest names it, and gives its size. */
async function flush(file: string): Promise<number> {
  const handle = await open(file);
  try {
    await handle.sync();
    return (await handle.stat()).size;
  } finally {
    await handle.close();
  }
}
