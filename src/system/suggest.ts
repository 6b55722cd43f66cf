import { distance } from 'fastest-levenshtein';

const LONGEST_TYPO = 200;

/** ` Did you mean "x"?` for the nearest candidate, or nothing if none is near. */
export function didYouMean(typed: string, candidates: Iterable<string>): string {
  if (typed.length > LONGEST_TYPO) return '';
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = distance(typed.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}
