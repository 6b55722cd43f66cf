import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  openCheckout
} from "./chunk-NUOSDFEH.js";
import {
  readResults
} from "./chunk-PNKH5AFP.js";
import {
  readSettingsFiles,
  readUserFile
} from "./chunk-NUDTKVAJ.js";
import "./chunk-VVR6QRTP.js";
import {
  narrowed,
  resolveSettings
} from "./chunk-TSHHK6Y6.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-GVPNQ5Y2.js";
import "./chunk-4CIKQ4VE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SK6CYDSV.js";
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
