import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  lastRunFolder
} from "./chunk-HTMJPMDZ.js";
import {
  EXIT,
  say
} from "./chunk-7BIHKXCU.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import {
  printable
} from "./chunk-2LS5ECSO.js";
import {
  findProgram
} from "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import {
  REPORT_FILES
} from "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import {
  UsageError
} from "./chunk-QVNYQHTX.js";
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
