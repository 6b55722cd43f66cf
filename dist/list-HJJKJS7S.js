import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  warn
} from "./chunk-7BIHKXCU.js";
import {
  readCatalog
} from "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  keysOf,
  selectTests,
  suitesOf,
  testsOfShard
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import {
  alignedRows,
  printable
} from "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import "./chunk-QVNYQHTX.js";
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
