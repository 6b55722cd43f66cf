import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  resultsSchema
} from "./chunk-QAZJBMBQ.js";
import {
  REPORT_FILES
} from "./chunk-JE2LSLFK.js";
import {
  statIfThere
} from "./chunk-5AF2TWHT.js";
import {
  ExpectedError,
  messageOf
} from "./chunk-U4TL3IR4.js";

// src/results/read-results.ts
import { readFile } from "node:fs/promises";
import path from "node:path";
var RESULTS_LIMIT = 256 * 1024 * 1024;
async function readResults(folder) {
  const file = path.join(folder, REPORT_FILES.results);
  const refuse = (cause) => new ExpectedError(`${file} ${cause}.`, {
    fault: "settings",
    remedy: "Name a revision's folder that this version of enzo-test wrote."
  });
  const status = await statIfThere(file);
  if (!status?.isFile()) throw refuse("does not exist");
  if (status.size > RESULTS_LIMIT) throw refuse(`is over ${RESULTS_LIMIT} bytes`);
  try {
    return resultsSchema.parse(JSON.parse(await readFile(file, "utf8")));
  } catch (error) {
    throw refuse(
      error instanceof SyntaxError ? `is not JSON (${messageOf(error)})` : "is not a results file of a known format"
    );
  }
}

export {
  readResults
};
