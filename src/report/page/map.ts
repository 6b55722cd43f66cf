import type { FieldMap, Packed } from '../../compare/plots/plots.js';
import { addImage } from './colours.js';
import { addLabel, markWorst, type Holder, type Panel } from './panel.js';
import { addPlane, SIDES, type PlotSide } from './sides.js';
import { sharesOf } from './unpack.js';

export function drawMap(holder: Holder, map: FieldMap): void {
  let [hasGrids, hasGaps] = [false, false];
  for (const side of Object.keys(SIDES) as PlotSide[]) {
    const pixels = map[side];
    if (!pixels) continue;
    const panel = addPlane(holder, side, map.axes, pixels.range);
    const { area, x, y, width, height } = panel;
    const shares = sharesOf(pixels);
    addImage(area, shares, map.pixels[0], SIDES[side].colours, [width, height]);
    hasGaps ||= shares.some(Number.isNaN);
    if (side === 'gold' || side === 'new') hasGrids = addGrids(panel, map.grids[side]!) || hasGrids;
    else if (shares.every((share) => share === 0.5)) {
      addLabel(area, 'No difference here', width / 2, height / 2).attr('class', 'on-white');
    }
    if (map.worst) markWorst(panel, x(map.worst[0]), y(map.worst[1]));
  }
  const key = holder.append('p').attr('class', 'muted key');
  if (map.worst) key.append('span').text('The ring marks the worst cell.');
  if (hasGaps) key.append('span').text('Magenta is NaN or infinite.');
  if (!hasGrids) return;
  const label = key.append('label');
  const box = label.append('input').attr('type', 'checkbox').property('checked', true);
  box.on('change', () => holder.classed('bare', !box.property('checked')));
  label.append('span').text('Outline the refined grids');
}

function addGrids({ area, width, height }: Panel, grids: Packed): boolean {
  const edges = sharesOf(grids);
  let outline = '';
  for (let at = 0; at < edges.length; at += 4) {
    const [left, bottom, right, top] = edges.slice(at, at + 4) as [number, number, number, number];
    outline += `M${left * width},${(1 - top) * height}H${right * width}V${(1 - bottom) * height}H${left * width}Z`;
  }
  if (outline) area.append('path').attr('class', 'grids').attr('d', outline);
  return outline !== '';
}
