import { curveLinear, curveStep, line } from 'd3-shape';
import type { Curve, Profile, Range } from '../../compare/plots/plots.js';
import { addLegend, addPanel, chartSize, type Holder, type Panel } from './panel.js';
import { valuesOf } from './unpack.js';

type Point = [x: number, y: number];

interface Chart {
  readonly x: Range;
  readonly y: Range;
  readonly lines: readonly { readonly style: string; readonly points: readonly Point[] }[];
}

/** A close-up reaches this fraction of the domain to either side of the worst cell. */
const CLOSE_UP = 0.05;
const LEAST_POINTS = 6;

export function drawProfile(holder: Holder, profile: Profile, name: string): void {
  const { gold, exact, difference, relative, levels, reference, windows = [], worst } = profile;
  const draw = (title: string, chart: Chart | undefined, shape = curveLinear): void => {
    if (!chart) return;
    const panel = addPanel(holder, { ...chartSize(), ...chart, title, names: ['x', ''] });
    for (const [from, to] of windows) addBand(panel, from, to);
    if (worst !== undefined) {
      panel.area
        .append('path')
        .attr('class', 'line worst')
        .attr('d', `M${panel.x(worst)},0V${panel.height}`);
    }
    for (const { style, points } of chart.lines) addCurve(panel, style, points, shape);
    const marks = [
      ...(worst === undefined ? [] : [['worst', 'worst cell'] as const]),
      ...(windows.length > 0 ? [['window', 'checked'] as const] : []),
    ];
    const isDifference = chart.lines[0]!.style === 'difference';
    addLegend(panel, isDifference ? marks : chart.lines.map(({ style }) => [style, style]));
  };
  const values = chartOf({ gold, exact, new: profile.new })!;
  draw(name.slice(0, 40), values);
  draw(`New − ${reference}`, chartOf({ difference }));
  if (worst !== undefined) draw('Around the worst cell', closeUp(values, worst));
  draw(`New ÷ ${reference} − 1`, chartOf({ difference: relative }));
  draw('Level of refinement', chartOf({ gold: levels?.gold, new: levels?.new }), curveStep);
}

function chartOf(curves: Record<string, Curve | undefined>): Chart | undefined {
  const given = Object.entries(curves).flatMap(([style, curve]) => (curve ? { style, curve } : []));
  const lines = given.map(({ style, curve }) => {
    const heights = valuesOf(curve.y);
    return { style, points: valuesOf(curve.x).map((x, at): Point => [x, heights[at]!]) };
  });
  return given[0] && { x: given[0].curve.x.range, y: given[0].curve.y.range, lines };
}

/** Undefined where it would show too few cells, or only the steps in which values are packed. */
function closeUp({ x, y, lines }: Chart, centre: number): Chart | undefined {
  const reach = CLOSE_UP * (x.high - x.low);
  const [from, to] = [Math.max(x.low, centre - reach), Math.min(x.high, centre + reach)];
  const near = lines.map(({ style, points }) => ({
    style,
    points: points.filter(([along]) => along >= from && along <= to),
  }));
  const heights = near.flatMap(({ points }) => points.map(([, up]) => up)).filter(Number.isFinite);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const varies = high - low > (y.kind === 'log' ? low / 10 : (y.high - y.low) / 300);
  if (!varies || near.at(-1)!.points.length < LEAST_POINTS) return undefined;
  const kind = y.kind === 'log' && high > 100 * low ? 'log' : 'linear';
  return { x: { ...x, low: from, high: to }, y: { kind, low, high }, lines: near };
}

function addBand({ area, x, width, height }: Panel, from: number, to: number): void {
  const [left, right] = [Math.max(0, x(from)), Math.min(width, x(to))];
  if (right <= left) return;
  area
    .append('rect')
    .attr('class', 'band')
    .attr('x', left)
    .attr('width', right - left)
    .attr('height', height);
}

function addCurve(
  { area, x, y, height }: Panel,
  style: string,
  points: readonly Point[],
  shape: typeof curveLinear,
): void {
  const isDrawn = ([, up]: Point): boolean => Number.isFinite(up);
  const path = line(
    ([along]) => x(along),
    ([, up]) => y(up),
  )
    .defined(isDrawn)
    .curve(shape);
  area.append('path').attr('class', `line ${style}`).attr('d', path(points));
  const gaps = points
    .filter((point) => !isDrawn(point))
    .map(([along]) => `M${x(along)},${height}v-12`);
  if (gaps.length > 0)
    area.append('path').attr('class', 'line not-finite').attr('d', gaps.join(''));
}
