import { digestOfValue } from '../system/digest.js';

/** Raise this when a spec changes its meaning, or gold has further checks to pass. All then misses once. */
const KEY_VERSION = 2;

/** The one cache key: the digest of a whole spec. Specs with one key have one product. */
export function keyOf(spec: object): string {
  return digestOfValue([KEY_VERSION, spec]);
}
