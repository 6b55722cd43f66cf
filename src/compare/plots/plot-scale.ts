import { scaleLinear, scaleLog, scaleSymlog, type ScaleContinuousNumeric } from 'd3-scale';
import type { Packed, Range } from './plots.js';

/** A symmetric log scale turns linear below this share of its end. */
const LINEAR_SHARE = 1e-3;

/** Takes a range to [0, 1]. The plots are packed and drawn with the same one. */
export function scaleOver({ kind, low, high }: Range): ScaleContinuousNumeric<number, number> {
  if (kind === 'symlog')
    return scaleSymlog([low, high], [0, 1]).constant(high * LINEAR_SHARE || high);
  return (kind === 'log' ? scaleLog : scaleLinear)([low, high], [0, 1]);
}

/** Even, so that the middle of a range, which is no difference, has a step of its own. */
export function stepsOver(bits: Packed['bits']): number {
  return 2 ** bits - 2;
}
