import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  lastRunFolder
} from "./chunk-JV3COK5X.js";
import {
  EXIT,
  say
} from "./chunk-YWVBPBLL.js";
import "./chunk-NVMORFNF.js";
import "./chunk-XUD4PDAR.js";
import "./chunk-IG34LMSC.js";
import "./chunk-D3IC66P6.js";
import {
  printable
} from "./chunk-4ADW5RCO.js";
import {
  findProgram
} from "./chunk-C74L2A33.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-RYI42DWY.js";
import "./chunk-FTMRDCQK.js";
import "./chunk-YOTRF3Z7.js";
import {
  UsageError
} from "./chunk-CWW5IU3Y.js";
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
