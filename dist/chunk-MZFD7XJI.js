import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/store/gold-tags.ts
function goldNumber(tag) {
  return Number(/^gold-standard-v(\d+)$/.exec(tag)?.[1] ?? NaN);
}
var isGoldTag = (name) => !Number.isNaN(goldNumber(name));

export {
  goldNumber,
  isGoldTag
};
