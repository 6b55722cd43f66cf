import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readResults
} from "./chunk-JV3COK5X.js";
import {
  readSettingsFiles,
  readUserFile
} from "./chunk-UCNJVLMA.js";
import {
  narrowed,
  resolveSettings
} from "./chunk-4V4BPQ7H.js";
import "./chunk-GQWF6UWN.js";
import {
  openCheckout
} from "./chunk-7CXWFG5N.js";
import "./chunk-IG34LMSC.js";
import "./chunk-D3IC66P6.js";
import "./chunk-C74L2A33.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-RYI42DWY.js";
import "./chunk-FTMRDCQK.js";
import "./chunk-HZGOF57Q.js";
import {
  remove
} from "./chunk-YOTRF3Z7.js";
import {
  unlessProblem
} from "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";

// src/cli/stale-report.ts
import path from "node:path";
var NAME_THE_FOLDER = ["repo", "output-dir", "run-suffix"];
async function removeGreenReport(given) {
  const namesFolder = (name) => NAME_THE_FOLDER.includes(name);
  const flags = Object.fromEntries(Object.entries(given).filter(([name]) => namesFolder(name)));
  const checkout = await openCheckout(resolveSettings(flags, "flag").repo);
  const files = await unlessProblem(readSettingsFiles(flags, "flag")) ?? {
    user: await unlessProblem(readUserFile())
  };
  const settings = resolveSettings(flags, "flag", narrowed(files, namesFolder));
  const revision = given.changeset && await checkout.history?.resolve(given.changeset) || checkout.revision;
  const folder = path.join(settings["output-dir"], revision + (settings["run-suffix"] ?? ""));
  if ((await readResults(folder)).verdict !== "pass") return;
  await Promise.all(Object.values(REPORT_FILES).map((file) => remove(path.join(folder, file))));
}
export {
  removeGreenReport
};
