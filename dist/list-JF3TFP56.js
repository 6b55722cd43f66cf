import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  warn
} from "./chunk-AAWWCQ4W.js";
import {
  readCatalog
} from "./chunk-HMV3TZKJ.js";
import "./chunk-2VB3HDZT.js";
import "./chunk-6IAJKDPG.js";
import {
  findRoot
} from "./chunk-VVR6QRTP.js";
import {
  keysOf,
  selectTests,
  suitesOf,
  testsOfShard
} from "./chunk-TSHHK6Y6.js";
import "./chunk-VGP2NCTF.js";
import {
  alignedRows,
  printable
} from "./chunk-2LS5ECSO.js";
import "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import "./chunk-GVPNQ5Y2.js";
import "./chunk-4CIKQ4VE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SK6CYDSV.js";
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
