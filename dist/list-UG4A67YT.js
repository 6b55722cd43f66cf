import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  warn
} from "./chunk-NJSCN5HJ.js";
import {
  testsOfShard
} from "./chunk-VW2HFQ6N.js";
import {
  selectTests
} from "./chunk-E2XIQWZC.js";
import {
  keysOf,
  readCatalog,
  suitesOf
} from "./chunk-JGLHILOA.js";
import {
  findRoot
} from "./chunk-YM3ELS2E.js";
import "./chunk-CAIR2NCQ.js";
import "./chunk-CR4G4XNZ.js";
import {
  alignedRows,
  printable
} from "./chunk-AMT4PQOD.js";
import "./chunk-UUTU65WR.js";
import "./chunk-YMNML3MK.js";
import "./chunk-SDKOTQ2U.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-J5N57AH7.js";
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
