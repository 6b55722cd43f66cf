import { inflateSync } from 'fflate';
import { scaleOver, stepsOver } from '../../compare/plots/plot-scale.js';
import type { Packed } from '../../compare/plots/plots.js';

/** Each number's place in its range, from 0 to 1; NaN where it was not finite. */
export function sharesOf({ bits, steps }: Packed): number[] {
  const bytes = inflateSync(Uint8Array.from(atob(steps), (letter) => letter.charCodeAt(0)));
  const length = (bytes.length * 8) / bits;
  return Array.from({ length }, (_, at) => {
    const step = bytes[at]! + (bits === 16 ? bytes[length + at]! << 8 : 0);
    return step === 0 ? NaN : (step - 1) / stepsOver(bits);
  });
}

export function valuesOf(packed: Packed): number[] {
  const scale = scaleOver(packed.range);
  return sharesOf(packed).map((share) => (Number.isNaN(share) ? NaN : scale.invert(share)));
}
