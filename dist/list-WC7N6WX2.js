import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  say,
  warn
} from "./chunk-JGQUAF5F.js";
import {
  testsOfShard
} from "./chunk-LSRJ5RQO.js";
import {
  findRoot,
  keysOf,
  readCatalog,
  selectTests,
  suitesOf
} from "./chunk-7UVWY4NG.js";
import "./chunk-TQADLFZ5.js";
import "./chunk-L4UCJBIM.js";
import {
  alignedRows,
  printable
} from "./chunk-AMT4PQOD.js";
import "./chunk-B2H2BR6A.js";
import "./chunk-YMNML3MK.js";
import "./chunk-PD4MFVL4.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-4AOM5BNM.js";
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
