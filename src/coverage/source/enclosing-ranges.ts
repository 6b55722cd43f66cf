import { diffArrays } from 'diff';

/**
 * For each of some lines of a file, the stretch of an older version that a run has to pass through
 * to get there: from the nearest line before it to the nearest after it that both versions have
 * and that is `counted`.
 */
export function enclosingRangesIn(
  old: string,
  now: string,
  counted: ReadonlySet<number>,
  lines: readonly number[],
): [first: number, last: number][] {
  const shared: [now: number, old: number][] = [];
  let [oldLine, line] = [1, 1];
  for (const { added, removed, count } of diffArrays(old.split('\n'), now.split('\n'))) {
    for (let step = 0; step < count && !added && !removed; step++)
      if (counted.has(line + step)) shared.push([line + step, oldLine + step]);
    if (!removed) line += count;
    if (!added) oldLine += count;
  }
  return lines.map((wanted) => [
    shared.findLast(([one]) => one < wanted)?.[1] ?? 1,
    shared.find(([one]) => one > wanted)?.[1] ?? Infinity,
  ]);
}
