import { axisBottom, axisLeft } from 'd3-axis';
import type { Selection } from 'd3-selection';
import { scaleOver } from '../../compare/plots/plot-scale.js';
import type { PlotAxis, Range } from '../../compare/plots/plots.js';
import { withTicks, type AxisScale } from './ticks.js';

export type Holder = Selection<HTMLDivElement, unknown, null, undefined>;
export type Group = Selection<SVGGElement, unknown, null, undefined>;

export interface Panel {
  /** Its origin is the top left corner of the axes. */
  readonly area: Group;
  readonly x: AxisScale;
  readonly y: AxisScale;
  readonly width: number;
  readonly height: number;
}

interface Layout {
  readonly title: string;
  readonly x: Range;
  readonly y: Range;
  readonly names: readonly [string, string];
  readonly width: number;
  readonly height: number;
  /** Keeps the data off the top and the bottom. */
  readonly inset?: number;
  readonly hasColourBar?: boolean;
  /** In place of the numbers along x. */
  readonly xLabels?: ReadonlyMap<number, string>;
}

const MARGIN = { left: 62, top: 26, right: 18, bottom: 36, colourBar: 40 };
const LEGEND = { letter: 6.6, sample: 30, row: 16 };

/** A chart is drawn as wide as it is shown, so that its text keeps its size on a narrow screen. */
export function chartSize(): Pick<Layout, 'width' | 'height' | 'inset'> {
  const room = document.querySelector('main')!.clientWidth;
  const shown = innerWidth >= 900 ? room / 2 : room;
  return {
    width: Math.max(160, Math.min(500, shown - MARGIN.left - MARGIN.right)),
    height: 200,
    inset: 8,
  };
}

export function rangeAlong({ from, to }: PlotAxis): Range {
  return { kind: 'linear', low: from, high: to };
}

export function addPanel(holder: Holder, layout: Layout): Panel {
  const { title, names, width, height, inset = 0, hasColourBar, xLabels } = layout;
  const whole = [
    MARGIN.left + width + MARGIN.right,
    MARGIN.top + height + MARGIN.bottom + (hasColourBar ? MARGIN.colourBar : 0),
  ];
  const area = holder
    .append('svg')
    .attr('class', hasColourBar ? 'map' : 'chart')
    .attr('viewBox', [-MARGIN.left, -MARGIN.top, ...whole].join(' '))
    .attr('role', 'img')
    .attr('aria-label', title)
    .append('g');
  const x = scaleOver(layout.x).range([0, width]);
  const y = scaleOver(layout.y).range([height - inset, inset]);
  area.append('rect').attr('class', 'frame').attr('width', width).attr('height', height);
  area
    .append('g')
    .attr('transform', `translate(0,${height})`)
    .call(
      xLabels
        ? axisBottom(x)
            .tickValues(xLabels.keys())
            .tickFormat((at) => xLabels.get(Number(at))!)
            .tickSizeOuter(0)
        : withTicks(axisBottom(x), x, layout.x.kind),
    );
  area.append('g').call(withTicks(axisLeft(y), y, layout.y.kind));
  addLabel(area, title, 0, -9).attr('class', 'title');
  addLabel(area, names[0], width / 2, height + 30).attr('text-anchor', 'middle');
  addLabel(area, names[1], -height / 2, -50)
    .attr('text-anchor', 'middle')
    .attr('transform', 'rotate(-90)');
  area.selectAll('g').attr('font-size', null).attr('font-family', null);
  return { area, x, y, width, height };
}

export function addLabel(
  area: Group,
  text: string,
  x: number,
  y: number,
): Selection<SVGTextElement, unknown, null, undefined> {
  return area.append('text').attr('x', x).attr('y', y).text(text);
}

/** Names each of these classes of line beside a sample of it: beside the title, or below if that has no room. */
export function addLegend(
  { area, width, height }: Panel,
  entries: readonly (readonly [style: string, name: string])[],
): void {
  const widthOf = (name: string): number => LEGEND.sample + LEGEND.letter * name.length;
  const whole = entries.reduce((sum, [, name]) => sum + widthOf(name), 0);
  const isBelow = whole + 8 * area.select('.title').text().length > width;
  let [left, top] = isBelow ? [-MARGIN.left, height + MARGIN.bottom + 12] : [width - whole, -9];
  for (const [style, name] of entries) {
    if (isBelow && left + widthOf(name) > width + MARGIN.right)
      [left, top] = [-MARGIN.left, top + LEGEND.row];
    addLabel(area, name, left + LEGEND.sample, top);
    area
      .append('path')
      .attr('class', `line ${style}`)
      .attr(
        'd',
        style.endsWith('cross') ? crossAt(left + 20, top - 4) : `M${left + 10},${top - 4}h16`,
      );
    left += widthOf(name);
  }
  if (isBelow) area.node()!.ownerSVGElement!.viewBox.baseVal.height = MARGIN.top + top + LEGEND.row;
}

export function crossAt(x: number, y: number): string {
  return `M${x - 4},${y - 4}l8,8m0,-8l-8,8`;
}

/** A ring that shows on any colour. */
export function markWorst({ area }: Panel, x: number, y: number): void {
  const ring = area.append('g').attr('class', 'worst');
  ring.append('title').text('The worst cell or particle');
  for (const style of ['halo', 'ring']) {
    ring.append('circle').attr('class', style).attr('cx', x).attr('cy', y).attr('r', 8);
  }
}
