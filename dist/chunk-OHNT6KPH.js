import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  withLock
} from "./chunk-BSGU5Z2R.js";
import {
  ANSWERS_FORMAT_VERSION,
  MANIFEST,
  STORE_AGAIN,
  answerEntrySchema,
  readManifestIfThere,
  refuseShelve
} from "./chunk-S3FSXF2K.js";
import {
  DEFAULT_ANSWER_NAME
} from "./chunk-IJ7RXSIY.js";
import {
  LATEST_LINK
} from "./chunk-LLZ65BVQ.js";
import {
  digestOfFile
} from "./chunk-HPW6ERWQ.js";
import {
  exists,
  realPathOf,
  remove,
  temporaryName,
  unlessMissing,
  writeJson
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError
} from "./chunk-QVNYQHTX.js";

// src/store/answers/database.ts
import { constants } from "node:fs";
import { copyFile, lstat, mkdir, open, readdir, rename } from "node:fs/promises";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
var OURS = /(\.[0-9a-f]{16}\.h5|^answers\.[0-9a-f]{12}\.tmp|^manifest\.json\.\d+)$/;
async function readManifest(folder) {
  const manifest = await readManifestIfThere(folder);
  if (manifest) return manifest;
  await refuseShelve(folder);
  throw new UsageError(
    `There are no answers in ${folder}: it has no ${MANIFEST}.`,
    "Check --answer-name and --output-dir, or store answers first with --answer-store."
  );
}
async function verifiedAnswers(folder, id, entry) {
  const file = path.resolve(folder, entry.file);
  const status = await unlessMissing(lstat(file));
  const fits = status?.isFile() && status.size === entry.bytes;
  if (fits && await unlessMissing(digestOfFile(file)) === entry.sha256) return file;
  const current = (await readManifestIfThere(folder))?.tests[id];
  if (current && current.sha256 !== entry.sha256) {
    if (isDeepStrictEqual(current.origin, entry.origin))
      return verifiedAnswers(folder, id, current);
    throw new ExpectedError(
      `The answers for ${id} in ${folder} were replaced during this run.`,
      "Run again to compare with the new answers.",
      { fault: "gold" }
    );
  }
  throw damaged(id, file, status ? "does not match its checksum" : "is missing");
}
function damaged(id, file, cause) {
  return new ExpectedError(`The answers for ${id} are damaged: ${file} ${cause}.`, STORE_AGAIN, {
    fault: "gold"
  });
}
async function storeAnswers(folder, items) {
  const latest = items.at(-1)?.origin;
  if (!latest) return;
  if (!await readManifestIfThere(folder)) await refuseShelve(folder);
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
      tests: Object.fromEntries([...tests].sort(([a], [b]) => a < b ? -1 : 1)),
      cannotRun: earlier?.cannotRun,
      failures: earlier?.failures
    });
    const kept = new Set([...tests.values()].map(({ file }) => file));
    const orphans = (await readdir(folder)).filter((name) => OURS.test(name) && !kept.has(name));
    await Promise.all(orphans.map((name) => remove(path.join(folder, name))));
  });
}
async function storeCannotRun(folder, causes, endings) {
  if (Object.keys(causes).length === 0 || !await readManifestIfThere(folder)) return;
  await withLock(path.join(folder, MANIFEST), async () => {
    const manifest = await readManifest(folder);
    const cannotRun = { ...manifest.cannotRun, ...causes };
    for (const id of Object.keys(causes)) delete manifest.tests[id];
    await writeJson(path.join(folder, MANIFEST), {
      ...manifest,
      cannotRun,
      failures: { ...manifest.failures, ...endings }
    });
  });
}
async function copyIn(folder, item) {
  const { id } = item;
  const temporary = temporaryName(path.join(folder, "answers"));
  try {
    await copyFile(item.file, temporary, constants.COPYFILE_FICLONE);
    const sha256 = await digestOfFile(temporary);
    if (item.sha256 && item.sha256 !== sha256) {
      throw damaged(id, item.file, "does not match its checksum");
    }
    const bytes = await flush(temporary);
    const readable = path.posix.basename(id).replace(/^\W|[^\w-]/g, "_");
    const file = `${readable.slice(0, 100) || "test"}.${sha256.slice(0, 16)}.h5`;
    await rename(temporary, path.join(folder, file));
    return answerEntrySchema.parse({ ...item, file, sha256, bytes });
  } finally {
    await remove(temporary);
  }
}
async function flush(file) {
  const handle = await open(file);
  try {
    await handle.sync();
    return (await handle.stat()).size;
  } finally {
    await handle.close();
  }
}

// src/commands/folders.ts
import { readlink, rm, symlink } from "node:fs/promises";
import path2 from "node:path";
var ownAnswers = (folder) => path2.join(folder, "answers");
function namedDatabase({ policy, site }) {
  const name = policy["answer-name"] ?? DEFAULT_ANSWER_NAME;
  return { name, folder: path2.resolve(site["output-dir"], name) };
}
async function refuseUnsafeFolders(root, folder, request) {
  const isWithin = (inner, outer) => `${inner}/`.startsWith(`${outer}/`);
  const database = namedDatabase(request).folder;
  const isStoring = request.goal.kind === "store";
  const written = await Promise.all(
    [folder, request.site.store, ...isStoring ? [database] : []].map(realPathOf)
  );
  for (const part of ["run", "src"]) {
    const inside = written.find((place) => isWithin(place, path2.join(root, part)));
    if (!inside) continue;
    throw new UsageError(
      `${inside} is inside the checkout's ${part}/ folder, and enzo-test does not write there.`,
      "Choose a folder outside the checkout."
    );
  }
  if (isWithin(database, ownAnswers(folder)) && isStoring) {
    throw new UsageError(`${database} is emptied by every run.`, "Choose another answer name.");
  }
}
async function requireDataFolders(folders) {
  for (const folder of folders) {
    if (await exists(folder)) continue;
    throw new UsageError(`The data folder ${folder} does not exist.`, "Correct data-dir.");
  }
}
async function linkAsLatest(folder, request) {
  const { site, policy } = request;
  if (policy.shard) return;
  const link = path2.join(site["output-dir"], LATEST_LINK);
  const target = await readlink(link).catch(() => void 0);
  const isOurs = target !== void 0 && !target.includes("/") && !await exists(path2.join(link, MANIFEST));
  if (isOurs) await rm(link, { force: true });
  if (namedDatabase(request).folder === link) return;
  await symlink(path2.basename(folder), link).catch(() => void 0);
}

export {
  readManifest,
  verifiedAnswers,
  storeAnswers,
  storeCannotRun,
  ownAnswers,
  namedDatabase,
  refuseUnsafeFolders,
  requireDataFolders,
  linkAsLatest
};
