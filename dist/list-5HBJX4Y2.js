import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  warn
} from "./chunk-AOS27LO3.js";
import {
  testsOfShard
} from "./chunk-N2D4NPVF.js";
import {
  selectTests
} from "./chunk-ZZZKR4GQ.js";
import {
  keysOf,
  readCatalog,
  suitesOf
} from "./chunk-HPWWEK7W.js";
import {
  findRoot
} from "./chunk-TCFCU726.js";
import "./chunk-GBPEZVTY.js";
import "./chunk-JIV5ZZWW.js";
import "./chunk-WEZY7U25.js";
import "./chunk-VGP2NCTF.js";
import {
  alignedRows,
  printable
} from "./chunk-2LS5ECSO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-64R5IQNN.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-PNJ2FCIM.js";
import "./chunk-GOPPQXR3.js";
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
