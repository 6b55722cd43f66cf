import { AXES, endOf, type Axis } from '../dataset/box.js';
import type { Mesh } from '../dataset/mesh.js';
import { otherAxes } from '../dataset/projection.js';
import type { PlotAxis } from './plots.js';

const MOST_PIXELS = 320;
/** How many cells a close-up spans. */
const CLOSE_UP_CELLS = 64;
const MOST_GRIDS = 800;

/** One side of a map. Its ends are shares of the domain. */
interface Span {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
  readonly pixels: number;
}

/** The part of the domain that a map shows. */
export interface MapFrame {
  readonly title: string;
  readonly spans: readonly [Span, Span];
  readonly normal: Axis;
  /** Where a slice cuts the normal, as a fraction of the domain. A projection has none. */
  readonly cut?: number;
}

export interface MapCentre {
  readonly position: readonly number[];
  readonly level?: number;
}

/** The slice through a place, a close-up where that cannot show its cell, and in 3D a projection. */
export function framesFor(mesh: Mesh, place: MapCentre | undefined): MapFrame[] {
  const { rank, cells, left, right } = mesh.domain;
  const normal = AXES.reduce((thin, axis) => (cells[axis] <= cells[thin] ? axis : thin));
  const shareOf = (axis: Axis): number =>
    place && axis < rank
      ? (place.position[axis]! - left[axis]!) / (right[axis]! - left[axis]!)
      : 0.5;
  const spansOf = (span: (axis: Axis) => Span): MapFrame['spans'] =>
    otherAxes(normal).map(span) as [Span, Span];
  const whole = spansOf((axis) => {
    const fitting = mesh.levelCells.map((_, level) => mesh.across(level)[axis]);
    const pixels = fitting.findLast((count) => count <= MOST_PIXELS) ?? MOST_PIXELS;
    return { axis, from: 0, to: 1, pixels };
  });
  const cut = shareOf(normal);
  const height = rank === 3 ? left[normal]! + cut * (right[normal]! - left[normal]!) : 0;
  const at = rank === 3 ? ` at ${'xyz'[normal]} = ${Number(height.toPrecision(5))}` : '';
  const frames: MapFrame[] = [
    { title: rank === 3 ? `Slice${at}` : 'The whole domain', spans: whole, normal, cut },
  ];
  const across = mesh.across(place?.level ?? 0);
  if (place && whole.some(({ axis, pixels }) => across[axis] > pixels)) {
    const spans = spansOf((axis) => {
      const count = across[axis];
      const pixels = Math.min(CLOSE_UP_CELLS, count);
      const centred = Math.floor(shareOf(axis) * count - pixels / 2);
      const first = Math.max(0, Math.min(centred, count - pixels));
      return { axis, from: first / count, to: (first + pixels) / count, pixels };
    });
    frames.push({ title: `Around the worst cell${at}`, spans, normal, cut });
  }
  if (rank === 3) {
    frames.push({ title: `Projection: the mean along ${'xyz'[normal]}`, spans: whole, normal });
  }
  return frames;
}

/** Which cell of `count` along the normal a slice cuts. */
export function layerOf(cut: number, count: number): number {
  return Math.min(Math.floor(cut * count), count - 1);
}

export function axisOf({ domain }: Mesh, { axis, from, to }: Omit<Span, 'pixels'>): PlotAxis {
  const [left, right] = [domain.left[axis] ?? 0, domain.right[axis] ?? 1];
  const placeOf = (share: number): number => left + share * (right - left);
  return { name: 'xyz'[axis]!, from: placeOf(from), to: placeOf(to) };
}

/** The edges of the refined grids in a frame, as shares of it. Of too many, the largest. */
export function gridsIn(mesh: Mesh, { spans, normal, cut }: MapFrame): number[] {
  const outlines = mesh.grids.flatMap((grid) => {
    const across = mesh.across(grid.level);
    const layer = cut === undefined ? grid.start[normal] : layerOf(cut, across[normal]);
    if (grid.level === 0 || layer < grid.start[normal] || layer >= endOf(grid, normal)) return [];
    const [[left, right], [bottom, top]] = spans.map(({ axis, from, to }) =>
      [grid.start[axis], endOf(grid, axis)].map((edge) =>
        Math.max(0, Math.min(1, (edge / across[axis] - from) / (to - from))),
      ),
    ) as [[number, number], [number, number]];
    const area = (right - left) * (top - bottom);
    return area > 0 ? [{ area, edges: [left, bottom, right, top] }] : [];
  });
  return outlines
    .sort((a, b) => b.area - a.area)
    .slice(0, MOST_GRIDS)
    .flatMap(({ edges }) => edges);
}
