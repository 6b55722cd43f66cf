import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  exists,
  statIfThere
} from "./chunk-IXUSC5PU.js";
import {
  UsageError
} from "./chunk-QVNYQHTX.js";

// src/request/find-root.ts
import { realpath } from "node:fs/promises";
import path from "node:path";
async function findRoot(repo) {
  const start = path.resolve(repo ?? ".");
  const remedy = "Start from inside an Enzo checkout, or name one with --repo. In a workflow, use actions/checkout first.";
  if (!await exists(start)) throw new UsageError(`${start} does not exist.`, remedy);
  const holds = async (folder, name) => (await statIfThere(path.join(folder, name)))?.isDirectory();
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (!await holds(folder, "run")) continue;
    if (folder === start || await holds(folder, "src/enzo")) return realpath(folder);
  }
  throw new UsageError(`${start} is not in an Enzo checkout: no run/ folder was found.`, remedy);
}

export {
  findRoot
};
