import { AXES, endOf, touches, triple, type Box } from './box.js';

const FEW = 8;

/** A tree of bounding boxes, which finds a box's neighbours without looking at every other. */
export class BoxIndex<T extends Box> {
  private readonly bounds: Box;
  private readonly halves: BoxIndex<T>[] = [];

  constructor(private readonly boxes: readonly T[]) {
    const start = triple((axis) => boxes.reduce((x, b) => Math.min(x, b.start[axis]), Infinity));
    const size = triple(
      (axis) => boxes.reduce((x, box) => Math.max(x, endOf(box, axis)), 0) - start[axis],
    );
    this.bounds = { start, size };
    if (boxes.length <= FEW) return;
    const longest = AXES.find((axis) => size[axis] === Math.max(...size))!;
    const sorted = boxes.toSorted((a, b) => a.start[longest] - b.start[longest]);
    const middle = sorted.length >> 1;
    this.halves = [new BoxIndex(sorted.slice(0, middle)), new BoxIndex(sorted.slice(middle))];
  }

  touching(box: Box, found: T[] = []): T[] {
    if (!touches(this.bounds, box)) return found;
    if (this.halves.length === 0) found.push(...this.boxes.filter((own) => touches(own, box)));
    for (const half of this.halves) half.touching(box, found);
    return found;
  }
}
