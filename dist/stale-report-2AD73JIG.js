import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  openCheckout
} from "./chunk-TRMKAETW.js";
import {
  readResults
} from "./chunk-HTMJPMDZ.js";
import {
  readSettingsFiles,
  readUserFile
} from "./chunk-43MU4PAX.js";
import "./chunk-WQG6DD3V.js";
import {
  narrowed,
  resolveSettings
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import {
  remove
} from "./chunk-IXUSC5PU.js";
import {
  unlessProblem
} from "./chunk-QVNYQHTX.js";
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
