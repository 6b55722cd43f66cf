import { line } from 'd3-shape';
import type { OutputErrors } from '../../compare/plots/plots.js';
import { addLabel, addLegend, addPanel, chartSize, crossAt, type Holder } from './panel.js';

/** The error that the check reports, and the output in which it lies. */
export interface ReportedError {
  readonly error?: number;
  readonly limit?: number;
  readonly reportedIn?: string;
}

/** The height of the strip in which outputs without a measurable error lie. */
const FLOOR = 26;
const LABEL_GAP = 16;
const LETTER_WIDTH = 7;

const SERIES = [
  { key: 'local', name: 'of extremes', radius: 3.5 },
  { key: 'relative', name: 'of faint parts', radius: 2.8 },
  { key: 'overall', name: 'of means', radius: 2.2 },
] as const;

export function drawHistory(
  holder: Holder,
  moments: readonly OutputErrors[],
  { error, limit, reportedIn }: ReportedError,
): void {
  const series = SERIES.filter(({ key }) => key !== 'relative' || moments.some((one) => one[key]));
  const sizes = [
    ...moments.flatMap((one) => series.map(({ key }) => one[key])),
    error,
    limit,
  ].filter((size): size is number => size !== undefined && size > 0 && size < 1e300);
  const [least, greatest] =
    sizes.length > 0 ? [Math.min(...sizes), Math.max(...sizes)] : [1e-16, 1e-15];
  const size = chartSize();
  const margin = Math.max(0.5, moments.length / 20);
  const panel = addPanel(holder, {
    ...size,
    title: 'Error in each output',
    x: { kind: 'linear', low: -margin, high: moments.length - 1 + margin },
    y: {
      kind: 'log',
      low: 10 ** Math.floor(Math.log10(least) - 0.01),
      high: 10 ** Math.ceil(Math.log10(greatest) + 0.01),
    },
    names: ['output', 'relative error'],
    xLabels: labelsOf(moments, size.width),
    inset: FLOOR,
  });
  const { area, x, y, width, height } = panel;
  const heightOf = (size = 0): number => (size > 0 ? Math.max(0, y(size)) : height - FLOOR / 3);
  const addPath = (style: string, path: string | null) =>
    area.append('path').attr('class', `line ${style}`).attr('d', path);
  addLabel(area, '0', -9, heightOf(0) + 4).attr('text-anchor', 'end');
  if (limit) addPath('exact', `M0,${heightOf(limit)}H${width}`);

  for (const { key, radius } of series) {
    const points = moments.map((moment, at) => ({ moment, x: x(at), y: heightOf(moment[key]) }));
    const through = line<(typeof points)[number]>(
      (point) => point.x,
      (point) => point.y,
    ).defined(({ moment }) => !moment.mismatch);
    addPath(key, through(points));
    area
      .append('g')
      .attr('class', `dots ${key}`)
      .selectAll('circle')
      .data(points.filter(({ moment }) => !moment.mismatch))
      .join('circle')
      .attr('cx', (point) => point.x)
      .attr('cy', (point) => point.y)
      .attr('r', radius)
      .append('title')
      .text(({ moment }) => `${moment.name}, at time ${moment.time}`);
  }
  moments.forEach(({ mismatch }, at) => {
    if (mismatch)
      addPath('not-finite gap', `M${x(at)},0V${height}`)
        .append('title')
        .text(mismatch);
  });
  const reported = moments.findIndex(({ name }) => name === reportedIn);
  const hasCross = error && reported >= 0;
  if (hasCross)
    addPath('difference cross', crossAt(x(reported), heightOf(error))).classed('reported', true);
  addLegend(panel, [
    ...series.toReversed().map(({ key, name }) => [key, name] as const),
    ...(hasCross ? [['difference cross', 'reported'] as const] : []),
    ...(limit ? [['exact', 'limit'] as const] : []),
    ...(moments.some(({ mismatch }) => mismatch)
      ? [['not-finite', 'missing, or not comparable'] as const]
      : []),
  ]);
}

/** The folders of as many outputs as there is room for, by their place. The last is always named. */
function labelsOf(moments: readonly OutputErrors[], width: number): Map<number, string> {
  const names = moments.map(({ name = '' }) => name.split('/')[0]!.slice(-16));
  const room = LETTER_WIDTH * Math.max(...names.map(({ length }) => length)) + LABEL_GAP;
  const stride = Math.ceil((1.15 * names.length * room) / width);
  return new Map([...names.entries()].filter(([at]) => (names.length - 1 - at) % stride === 0));
}
