import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/compare/checks/parameters.ts
var STATE = /^(Initial(CycleNumber|Time|CPUTime)|(Time|Cycle|Subcycle)Last\w+|SubcycleNumber|MovieTimestepCounter|\w+DumpNumber|CurrentTimeIdentifier|MetaData\w+UUID|CosmologyCurrentRedshift|(Global|Local)Dir)$/;
var isState = (name) => STATE.test(name);
function parameterChanges(gold, run) {
  const spaced = (value) => value?.replace(/\s+/g, " ");
  return [.../* @__PURE__ */ new Set([...gold.parameters.keys(), ...run.parameters.keys()])].filter((name) => !isState(name)).map((name) => ({
    name,
    gold: spaced(gold.parameters.get(name)),
    value: spaced(run.parameters.get(name))
  })).filter((change) => change.gold !== change.value);
}

export {
  isState,
  parameterChanges
};
