import type { Axis } from 'd3-axis';
import type { NumberValue, ScaleContinuousNumeric } from 'd3-scale';
import type { Range } from '../../compare/plots/plots.js';

export type AxisScale = ScaleContinuousNumeric<number, number>;

/** Round values, labelled with as few digits as tell them apart. */
export function withTicks(
  axis: Axis<NumberValue>,
  scale: AxisScale,
  kind: Range['kind'],
): Axis<NumberValue> {
  const values = ticksOf(scale, kind);
  const isExact = (digits: number): boolean =>
    values.every(
      (value) => Math.abs(Number(value.toPrecision(digits)) - value) <= 1e-14 * Math.abs(value),
    );
  let digits = 1;
  while (digits < 16 && !isExact(digits)) digits++;
  const isPlain = values.every(
    (value) => value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5),
  );
  const label = (value: number): string =>
    isPlain || value === 0
      ? String(Number(value.toPrecision(digits)))
      : value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  const widest = Math.max(...values.map((value) => label(value).length));
  const kept = widest > 7 && values.length > 3 ? values.filter((_, at) => at % 2 === 0) : values;
  return axis
    .tickValues(kept)
    .tickFormat((value) => label(Number(value)).replace(/^-/, '−'))
    .tickSizeOuter(0);
}

function ticksOf(scale: AxisScale, kind: Range['kind']): number[] {
  const [low, high] = scale.domain() as [number, number];
  // D3 divides by the step, which overflows among the smallest numbers.
  if (high - low < 1e-300) return [low, high];
  if (kind === 'linear') return scale.ticks(4);
  const top = Math.floor(Math.log10(high));
  const power = (exponent: number): number => Number(`1e${exponent}`);
  if (kind === 'symlog') {
    const marks = power(top - 2) > high / 250 ? [power(top - 2), power(top)] : [power(top)];
    return [...marks.map((mark) => -mark).reverse(), 0, ...marks];
  }
  const bottom = Math.ceil(Math.log10(low));
  const stride = Math.ceil((top - bottom + 1) / 6);
  return Array.from({ length: Math.floor((top - bottom) / stride) + 1 }, (_, at) =>
    power(bottom + at * stride),
  );
}
