import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  openCheckout
} from "./chunk-H7RFRIXU.js";
import {
  readResults
} from "./chunk-K4YGTSAV.js";
import {
  readSettingsFiles,
  readUserFile
} from "./chunk-4OFTA4MS.js";
import "./chunk-34MHXQD5.js";
import "./chunk-TCFCU726.js";
import {
  narrowed,
  resolveSettings
} from "./chunk-WEZY7U25.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-64R5IQNN.js";
import "./chunk-HZGOF57Q.js";
import {
  remove
} from "./chunk-PNJ2FCIM.js";
import {
  unlessProblem
} from "./chunk-GOPPQXR3.js";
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
