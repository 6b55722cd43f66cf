import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  requireCommit
} from "./chunk-TRMKAETW.js";
import {
  goldNumber,
  isGoldTag
} from "./chunk-MZFD7XJI.js";

// src/commands/gold/choice.ts
async function goldStandards(history, commit) {
  const tags = await history.tagsAmongAncestors(commit);
  return tags.filter(isGoldTag).sort((a, b) => goldNumber(b) - goldNumber(a));
}
async function chooseGold(history, ref, base) {
  const name = ref === "latest" ? (await goldStandards(history, base))[0] ?? "base" : ref;
  return { name, commit: name === "base" ? base : await requireCommit(history, name) };
}

export {
  goldStandards,
  chooseGold
};
