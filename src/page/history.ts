import { line } from 'd3-shape';
import type { Moment } from '../results/plots.js';
import { addLabel, addLegend, addPanel, CHART, crossAt, type Holder } from './panel.js';

/** What the check found in the last output's cells or particles. */
export interface Verdict {
  readonly error?: number;
  readonly limit?: number;
}

/** The height of the strip in which outputs without a measurable error lie. */
const FLOOR = 26;

export function drawHistory(
  holder: Holder,
  moments: readonly Moment[],
  { error, limit }: Verdict,
): void {
  const sizes = [...moments.flatMap(({ overall, local }) => [overall, local]), error, limit].filter(
    (size): size is number => size !== undefined && size > 0 && size < 1e300,
  );
  const [least, greatest] =
    sizes.length > 0 ? [Math.min(...sizes), Math.max(...sizes)] : [1e-16, 1e-15];
  const times = moments.map(({ time }) => time);
  const margin = (Math.max(...times) - Math.min(...times)) / 30 || 1;
  const panel = addPanel(holder, {
    ...CHART,
    title: 'Error in each output',
    x: { kind: 'linear', low: Math.min(...times) - margin, high: Math.max(...times) + margin },
    y: {
      kind: 'log',
      low: 10 ** Math.floor(Math.log10(least) - 0.01),
      high: 10 ** Math.ceil(Math.log10(greatest) + 0.01),
    },
    names: ['time', ''],
    inset: FLOOR,
  });
  const { area, x, y, width, height } = panel;
  const heightOf = (size = 0): number => (size > 0 ? Math.max(0, y(size)) : height - FLOOR / 3);
  addLabel(area, '0', -9, heightOf(0) + 4).attr('text-anchor', 'end');
  if (limit)
    area
      .append('path')
      .attr('class', 'line exact')
      .attr('d', `M0,${heightOf(limit)}H${width}`);
  for (const reach of ['local', 'overall'] as const) {
    const points = moments.map((moment): [number, number] => [
      x(moment.time),
      heightOf(moment[reach]),
    ]);
    area.append('path').attr('class', `line ${reach}`).attr('d', line()(points));
    const dots = area
      .append('g')
      .attr('class', `dots ${reach}`)
      .selectAll('circle')
      .data(points)
      .join('circle');
    dots
      .attr('cx', ([along]) => along)
      .attr('cy', ([, up]) => up)
      .attr('r', reach === 'local' ? 3.5 : 2.2);
  }
  if (error)
    area
      .append('path')
      .attr('class', 'line difference')
      .attr('d', crossAt(x(times.at(-1)!), heightOf(error)));
  addLegend(panel, [
    ['overall', 'of means'],
    ['local', 'of extremes'],
    ...(error ? [['difference cross', 'reported'] as const] : []),
    ...(limit ? [['exact', 'limit'] as const] : []),
  ]);
}
