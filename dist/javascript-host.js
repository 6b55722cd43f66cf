import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  viewOf
} from "./chunk-Y4HBTNVH.js";
import "./chunk-XRV4OMKU.js";
import {
  Output
} from "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import {
  listOutputs
} from "./chunk-ELHIO44Z.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  finite
} from "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import {
  array,
  messageOf,
  number
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/compare/scripts/javascript-host.ts
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";

// src/compare/scripts/recorder.ts
function recorder({ gold, strictness }, report2) {
  const names = /* @__PURE__ */ new Set();
  const claim = (name) => {
    if (typeof name !== "string" || name.trim() === "")
      throw new TypeError("The first argument of an assertion or a record is its name.");
    if (names.has(name)) throw new Error(`The name "${name}" is used twice.`);
    names.add(name);
  };
  return {
    assert(name, holds, detail) {
      claim(name);
      if (typeof holds !== "boolean") throw new TypeError(`"${name}" is neither true nor false.`);
      const message = holds ? void 0 : String(detail ?? "It does not hold.");
      report2.assertions.push({ name, passed: holds, message });
    },
    assertClose(name, actual, expected, tolerance) {
      claim(name);
      const limit = (tolerance?.atol ?? 0) + (tolerance?.rtol ?? 0) * Math.abs(expected);
      if (typeof actual !== "number" || !Number.isFinite(expected) || !Number.isFinite(limit))
        throw new TypeError(`"${name}" needs a number, a finite number and finite tolerances.`);
      const error = Math.abs(actual - expected);
      const passed = error <= limit;
      const message = passed ? void 0 : `It is ${actual}, and should be ${expected} \xB1 ${limit}.`;
      report2.assertions.push({ name, passed, message, error: finite(error), limit });
    },
    record(name, value, { scale = 0 } = {}) {
      claim(name);
      const data = typeof value === "number" ? [value] : Array.from(value ?? []);
      if (data.length === 0 || data.some((entry) => typeof entry !== "number"))
        throw new TypeError(`"${name}" is neither a number nor a list of one or more numbers.`);
      if (!(scale >= 0 && Number.isFinite(scale)))
        throw new RangeError(`The scale of "${name}" is not a finite number of 0 or more.`);
      const unsound = data.find((entry) => !Number.isFinite(entry));
      if (unsound !== void 0) {
        report2.assertions.push({ name, passed: false, message: `It holds ${unsound}.` });
        return;
      }
      const kept = gold.find((candidate) => candidate.name === name);
      const comparison = kept && compare(data, kept.data, scale, strictness);
      report2.values.push({ name, data, comparison });
    }
  };
}
function compare(found, kept, scale, strictness) {
  const gold = array(number()).safeParse(kept).data;
  if (gold?.length !== found.length) {
    const message2 = `It has ${found.length} numbers; gold has ${gold?.length ?? "none"}.`;
    return { passed: false, message: message2 };
  }
  const apart = found.map((value, at) => Math.abs(value - gold[at]));
  const worst = apart.reduce((best, next, at) => next > apart[best] ? at : best, 0);
  const limit = strictness.bitwise ? 0 : 1 / 10 ** strictness.tolerance;
  if (apart[worst] === 0) return { passed: true, error: 0, limit };
  const size = gold.reduce((most, value) => Math.max(most, Math.abs(value)), scale);
  const error = finite(apart[worst] / (size || apart[worst]));
  const which = found.length > 1 ? `Entry ${worst}` : "It";
  const message = `${which} is ${found[worst]}; gold has ${gold[worst]}.`;
  return { passed: !strictness.bitwise && error <= limit, error, limit, message };
}

// src/compare/scripts/javascript-host.ts
var job = JSON.parse(readFileSync(process.argv[2], "utf8"));
var report = { assertions: [], values: [], notes: [] };
var hasReturned = false;
function finish() {
  writeFileSync(job.reportFile, JSON.stringify(report));
  process.exit(0);
}
function fail(error) {
  report.thrown = { message: messageOf(error), trace: inspect(error) };
  finish();
}
async function runScript() {
  const paths = listOutputs(job.runFolder);
  const outputNames = paths.map(({ name }) => name);
  let opened;
  const output = async (name) => {
    const found = paths.find((candidate) => candidate.name === name);
    if (!found) throw new Error(`The run has no output ${name}.${didYouMean(name, outputNames)}`);
    opened?.close();
    opened = await Output.open(found);
    return viewOf(opened, opened);
  };
  const last = await output(outputNames.at(-1));
  const module = await import(pathToFileURL(job.script).href);
  const test = module.default;
  if (typeof test !== "function") throw new Error("Its default export is not a function.");
  await test({ folder: job.runFolder, outputNames, last, output, ...recorder(job, report) });
  hasReturned = true;
}
process.on("uncaughtException", fail);
process.on("unhandledRejection", fail);
process.on(
  "beforeExit",
  () => hasReturned ? finish() : fail("It waits for a promise that never settles.")
);
runScript().catch(fail);
