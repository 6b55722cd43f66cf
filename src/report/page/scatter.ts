import type { Dots, Scatter } from '../../compare/plots/plots.js';
import { colourOf } from './colours.js';
import {
  addLegend,
  addPanel,
  chartSize,
  markWorst,
  rangeAlong,
  type Group,
  type Holder,
  type Panel,
} from './panel.js';
import { addPlane, SIDES } from './sides.js';
import { sharesOf, valuesOf } from './unpack.js';

interface Dot {
  readonly x: number;
  readonly y: number;
  /** Its value's place in the range. */
  readonly share: number;
}

export function drawScatter(holder: Holder, scatter: Scatter): void {
  const key = [
    scatter.valueIsHeight ? drawAgainstX(holder, scatter) : drawInPlane(holder, scatter),
    sharesOf((scatter.difference ?? scatter.new).value).some(Number.isNaN) &&
      'Magenta marks a particle that only one run has, or that is not finite.',
  ];
  holder.append('p').attr('class', 'muted key').text(key.filter(Boolean).join(' '));
}

function drawInPlane(holder: Holder, scatter: Scatter): string {
  const { axes, worst } = scatter;
  for (const side of ['gold', 'new', 'difference'] as const) {
    const packed = scatter[side];
    if (!packed) continue;
    const panel = addPlane(holder, side, axes, packed.value.range);
    const dots = dotsOf(panel, packed, packed.y);
    if (side === 'difference' && scatter.gold) {
      addMoves(panel, dotsOf(panel, scatter.gold, scatter.gold.y), dots);
      // The largest differences are drawn last, on top.
      const sizeOf = ({ share }: Dot): number => (Number.isNaN(share) ? 1 : Math.abs(share - 0.5));
      dots.sort((a, b) => sizeOf(a) - sizeOf(b));
    }
    addDots(panel.area.append('g').attr('class', dots.length > 200 ? 'many' : 'few'), dots).attr(
      'fill',
      ({ share }) => colourOf(share, SIDES[side].colours),
    );
    if (worst && side !== 'gold') markWorst(panel, panel.x(worst[0]), panel.y(worst[1]));
  }
  if (!scatter.gold) return '';
  return `${worst ? 'The ring marks the worst particle. ' : ''}A line leads from a particle's place in gold to its new one.`;
}

function drawAgainstX(holder: Holder, scatter: Scatter): string {
  const chart = (title: string, sides: readonly ('gold' | 'new' | 'difference')[]): Panel => {
    const y = scatter[sides[0]!]!.value.range;
    const panel = addPanel(holder, {
      ...chartSize(),
      title,
      x: rangeAlong(scatter.axes[0]),
      y,
      names: ['x', ''],
    });
    for (const side of sides) {
      const dots = dotsOf(panel, scatter[side]!, scatter[side]!.value);
      addDots(panel.area.append('g').attr('class', `dots ${side}`), dots).classed(
        'not-finite',
        ({ share }) => Number.isNaN(share),
      );
    }
    return panel;
  };
  if (!scatter.gold) {
    chart('Particles', ['new']);
    return '';
  }
  addLegend(chart('Particles', ['gold', 'new']), [
    ['gold', 'gold'],
    ['new', 'new'],
  ]);
  const { area, x, height } = chart(SIDES.difference.title, ['difference']);
  if (!scatter.worst) return '';
  area
    .append('path')
    .attr('class', 'line worst')
    .attr('d', `M${x(scatter.worst[0])},0V${height}`);
  return 'The dotted line marks the worst particle.';
}

function dotsOf({ x, y, height }: Panel, dots: Dots, up: Dots['y']): Dot[] {
  const [heights, shares] = [valuesOf(up), sharesOf(dots.value)];
  return valuesOf(dots.x).map((along, at) => ({
    x: x(along) || 0,
    y: Number.isNaN(heights[at]) ? height : y(heights[at]!),
    share: shares[at]!,
  }));
}

function addDots(group: Group, dots: readonly Dot[]) {
  const radius = dots.length > 200 ? 1.8 : dots.length > 20 ? 3 : 5;
  return group
    .selectAll('circle')
    .data(dots)
    .join('circle')
    .attr('cx', ({ x }) => x)
    .attr('cy', ({ y }) => y)
    .attr('r', radius);
}

/** A particle that crossed a periodic boundary gets no line. */
function addMoves(
  { area, width, height }: Panel,
  before: readonly Dot[],
  after: readonly Dot[],
): void {
  const moves = before.flatMap((from, at) => {
    const to = after[at];
    if (!to || Number.isNaN(to.share)) return [];
    const isNear = Math.abs(to.x - from.x) < 0.9 * width && Math.abs(to.y - from.y) < 0.9 * height;
    return isNear ? `M${from.x},${from.y}L${to.x},${to.y}` : [];
  });
  area.append('path').attr('class', 'line move').attr('d', moves.join(''));
}
