import { curveLinear, curveStep, line } from 'd3-shape';
import type { Curve, Profile } from '../results/plots.js';
import { addLegend, addPanel, CHART, type Holder, type Panel } from './panel.js';
import { valuesOf } from './unpack.js';

type Curves = Partial<Record<'gold' | 'exact' | 'new' | 'difference', Curve>>;

export function drawProfile(holder: Holder, profile: Profile, name: string): void {
  const { gold, exact, difference, relative, levels, reference, windows = [], worst } = profile;
  const chart = (title: string, curves: Curves, shape = curveLinear): void => {
    const shown = Object.entries(curves).filter(([, curve]) => curve);
    if (!shown[0]) return;
    const { x, y } = shown[0][1];
    const panel = addPanel(holder, { ...CHART, title, x: x.range, y: y.range, names: ['x', ''] });
    for (const [from, to] of windows) addBand(panel, from, to);
    if (worst !== undefined) {
      panel.area
        .append('path')
        .attr('class', 'line worst')
        .attr('d', `M${panel.x(worst)},0V${panel.height}`);
    }
    for (const [style, curve] of shown) addCurve(panel, style, curve, shape);
    const marks = [
      ...(worst === undefined ? [] : [['worst', 'worst cell'] as const]),
      ...(windows.length > 0 ? [['window', 'checked'] as const] : []),
    ];
    addLegend(panel, curves.difference ? marks : shown.map(([style]) => [style, style]));
  };
  chart(name.slice(0, 44), { gold, new: profile.new, exact });
  chart(`New − ${reference}`, { difference });
  chart(`New ÷ ${reference} − 1`, { difference: relative });
  chart('Level of refinement', { gold: levels?.gold, new: levels?.new }, curveStep);
}

function addBand({ area, x, width, height }: Panel, from: number, to: number): void {
  const [left, right] = [Math.max(0, x(from)), Math.min(width, x(to))];
  area
    .append('rect')
    .attr('class', 'band')
    .attr('x', left)
    .attr('width', Math.max(0, right - left))
    .attr('height', height);
}

function addCurve(
  { area, x, y, height }: Panel,
  style: string,
  curve: Curve,
  shape: typeof curveLinear,
): void {
  const heights = valuesOf(curve.y);
  const points = valuesOf(curve.x).map((place, at): [number, number] => [
    x(place),
    y(heights[at]!),
  ]);
  const path = line()
    .defined(([, up]) => Number.isFinite(up))
    .curve(shape);
  area.append('path').attr('class', `line ${style}`).attr('d', path(points));
  const gaps = points
    .filter(([, up]) => !Number.isFinite(up))
    .map(([along]) => `M${along},${height}v-12`);
  if (gaps.length > 0)
    area.append('path').attr('class', 'line not-finite').attr('d', gaps.join(''));
}
