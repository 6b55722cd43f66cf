import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  lastRunFolder
} from "./chunk-PNKH5AFP.js";
import {
  EXIT,
  say
} from "./chunk-AAWWCQ4W.js";
import "./chunk-2VB3HDZT.js";
import "./chunk-6IAJKDPG.js";
import "./chunk-TSHHK6Y6.js";
import "./chunk-VGP2NCTF.js";
import {
  printable
} from "./chunk-2LS5ECSO.js";
import {
  findProgram
} from "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-GVPNQ5Y2.js";
import "./chunk-4CIKQ4VE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SK6CYDSV.js";
import "./chunk-PNJ2FCIM.js";
import {
  UsageError
} from "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";

// src/cli/open-report.ts
import { spawn } from "node:child_process";
import path from "node:path";
async function openReport(outputFolder) {
  const folder = await lastRunFolder(outputFolder);
  if (!folder)
    throw new UsageError(
      `${outputFolder} holds no report.`,
      "Run the tests first, or name their output folder with -o."
    );
  const page = path.join(folder, REPORT_FILES.html);
  say(printable(page));
  const opener = await findProgram(
    process.env.BROWSER || (process.platform === "darwin" ? "open" : "xdg-open")
  );
  if (opener) spawn(opener, [page], { stdio: "ignore", detached: true }).unref();
  return EXIT.pass;
}
export {
  openReport
};
