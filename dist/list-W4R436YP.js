import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  warn
} from "./chunk-YWVBPBLL.js";
import {
  testsOfShard
} from "./chunk-MDI554M5.js";
import {
  selectTests
} from "./chunk-QOB4IY5F.js";
import {
  keysOf,
  readCatalog,
  suitesOf
} from "./chunk-GJFKN7R6.js";
import {
  findRoot
} from "./chunk-7CXWFG5N.js";
import "./chunk-NVMORFNF.js";
import "./chunk-XUD4PDAR.js";
import "./chunk-IG34LMSC.js";
import "./chunk-D3IC66P6.js";
import {
  alignedRows,
  printable
} from "./chunk-4ADW5RCO.js";
import "./chunk-C74L2A33.js";
import "./chunk-YMNML3MK.js";
import "./chunk-RYI42DWY.js";
import "./chunk-FTMRDCQK.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-YOTRF3Z7.js";
import "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";

// src/cli/list.ts
async function listTests(settings, json) {
  const selected = selectTests(
    await readCatalog(await findRoot(settings.repo)),
    settings.selection
  );
  const tests = settings.shard ? testsOfShard(selected, settings.shard) : selected;
  for (const { warnings, problem } of tests)
    [...warnings, ...problem ? [problem.message] : []].forEach(warn);
  if (json) say(JSON.stringify(tests.map(asJson), null, 2));
  else if (tests.length === 0) warn("No test matches the selection.");
  else say(printable(alignedRows(tests.map(asRow)).join("\n")));
  return EXIT.pass;
}
function asJson(test) {
  const { id, name, parameterFile, problem } = test;
  return { id, ...keysOf(test), name, parameterFile, error: problem?.message };
}
function asRow(test) {
  const keys = keysOf(test);
  return [
    test.id,
    test.name,
    `${keys.dimensionality}D`,
    keys.runtime,
    test.problem ? "cannot run" : test.smoke ? "smoke" : suitesOf(keys).join(",")
  ];
}
export {
  listTests
};
