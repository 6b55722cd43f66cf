import { axisBottom } from 'd3-axis';
import { rgb } from 'd3-color';
import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { scaleOver } from '../../compare/plots/plot-scale.js';
import type { Range } from '../../compare/plots/plots.js';
import type { Group, Panel } from './panel.js';
import { withTicks } from './ticks.js';

export type ColourMap = (share: number) => string;

/** Both keep their order for readers with any common colour blindness. */
export const OF_VALUES: ColourMap = interpolateViridis;
export const OF_DIFFERENCES: ColourMap = (share) => interpolateRdBu(1 - share);

const NOT_FINITE = '#ff00ff';
const SHADES = 254;

export function colourOf(share: number, colours: ColourMap): string {
  return Number.isNaN(share) ? NOT_FINITE : colours(share);
}

/** Adds an image of `shares`, whose rows run from the bottom. */
export function addImage(
  area: Group,
  shares: readonly number[],
  columns: number,
  colours: ColourMap,
  [width, height]: readonly [number, number],
): void {
  const rows = shares.length / columns;
  const shades = Array.from({ length: SHADES + 1 }, (_, shade) => rgb(colours(shade / SHADES)));
  const image = new ImageData(columns, rows);
  shares.forEach((share, at) => {
    const { r, g, b } = shades[Math.round(share * SHADES)] ?? rgb(NOT_FINITE);
    image.data.set(
      [r, g, b, 255],
      4 * ((rows - 1 - Math.floor(at / columns)) * columns + (at % columns)),
    );
  });
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  area
    .append('image')
    .attr('href', canvas.toDataURL())
    .attr('preserveAspectRatio', 'none')
    .attr('width', width)
    .attr('height', height);
}

export function addColourBar(
  { area, width, height }: Panel,
  range: Range,
  colours: ColourMap,
): void {
  const bar = area
    .append('g')
    .attr('class', 'colour-bar')
    .attr('transform', `translate(0,${height + 38})`);
  const shares = Array.from({ length: SHADES + 1 }, (_, shade) => shade / SHADES);
  addImage(bar, shares, shares.length, colours, [width, 10]);
  const scale = scaleOver(range).range([0, width]);
  const axis = bar.append('g').attr('transform', 'translate(0,10)');
  axis
    .call(withTicks(axisBottom(scale), scale, range.kind))
    .attr('font-size', null)
    .attr('font-family', null);
}
