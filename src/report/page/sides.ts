import type { PlotAxis, Range } from '../../compare/plots/plots.js';
import { addColourBar, OF_DIFFERENCES, OF_VALUES, type ColourMap } from './colours.js';
import { addPanel, rangeAlong, type Holder, type Panel } from './panel.js';

export const SIDES = {
  gold: { title: 'Gold', colours: OF_VALUES },
  new: { title: 'New', colours: OF_VALUES },
  difference: { title: 'New − gold', colours: OF_DIFFERENCES },
  relative: { title: 'New ÷ gold − 1', colours: OF_DIFFERENCES },
} as const satisfies Record<string, { title: string; colours: ColourMap }>;
export type PlotSide = keyof typeof SIDES;

const WIDTH = 260;
/** A thin or a tall domain is stretched to stay within these proportions. */
const PROPORTIONS = { least: 0.3, most: 1.4 };

/** The axes and the colour bar of one side, in a plane. */
export function addPlane(
  holder: Holder,
  side: PlotSide,
  [u, v]: readonly [PlotAxis, PlotAxis],
  range: Range,
): Panel {
  const { title, colours } = SIDES[side];
  const proportion = (v.to - v.from) / (u.to - u.from);
  const panel = addPanel(holder, {
    title: range.kind === 'linear' ? title : `${title} (log scale)`,
    x: rangeAlong(u),
    y: rangeAlong(v),
    names: [u.name, v.name],
    width: WIDTH,
    height: WIDTH * Math.min(Math.max(proportion, PROPORTIONS.least), PROPORTIONS.most),
    hasColourBar: true,
  });
  addColourBar(panel, range, colours);
  return panel;
}
