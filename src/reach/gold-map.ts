import path from 'node:path';
import { unpackLines } from '../answers/line-map.js';
import { readSourceFile } from '../build/source.js';
import { requireHistory } from '../checkout/open.js';
import type { Engine } from '../execute/engine.js';
import type { JudgedRun } from '../pipeline/pipeline.js';
import type { FileChange } from '../source/file-change.js';
import { enclosingRangesIn } from '../source/enclosing-ranges.js';
import { unlessProblem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import { decodeText } from '../system/typed-text.js';
import type { LineCounter } from './line-counter.js';

/**
 * The runs that need no counting: each gives gold's answers from gold's inputs, and gold's run
 * came near none of the changed lines.
 */
export async function runsFarFromChange(
  engine: Engine,
  counter: LineCounter,
  changes: readonly FileChange[],
  runs: readonly JudgedRun[],
): Promise<JudgedRun[]> {
  const mapped = runs.filter(({ row, obligation: { agrees, origin } }) => {
    const gold = agrees?.with;
    const isAlike = gold?.origin.inputs === origin.inputs && gold.origin.ranks === origin.ranks;
    return isAlike && gold.executedLines && ['passed', 'unaffected'].includes(row.outcome);
  });
  const goldOf = ({ obligation }: JudgedRun) => obligation.agrees!.with;
  const far: JudgedRun[] = [];
  for (const [commit, group] of groupBy(mapped, (run) => goldOf(run).origin.revision)) {
    const stretches = await stretchesAt(engine, commit, counter, changes);
    const isFar = (run: JudgedRun): boolean => {
      const executed = unpackLines(goldOf(run).executedLines!);
      return stretches!.every(
        ({ file, first, last }) => !executed[file]?.some((line) => first <= line && line <= last),
      );
    };
    if (stretches) far.push(...group.filter(isFar));
  }
  return far;
}

/** Undefined where a changed file cannot be found in the commit, and is not new. */
async function stretchesAt(
  { checkout }: Engine,
  commit: string,
  { notes, prepared }: LineCounter,
  changes: readonly FileChange[],
): Promise<{ file: string; first: number; last: number }[] | undefined> {
  const stretches = [];
  for (const { file, added, deletions, diff } of changes) {
    const old = await unlessProblem(requireHistory(checkout).bytesAt(commit, file));
    // A new file is entered only from lines that change elsewhere.
    if (!old && diff.every(({ sign }) => sign === '+')) continue;
    if (!old) return undefined;
    const now = decodeText(readSourceFile(path.join(prepared.checkout.root, file))!);
    const lines = [...added, ...deletions.map(({ line }) => line)];
    const counted = notes.get(file)?.lines ?? new Set<number>();
    for (const [first, last] of enclosingRangesIn(decodeText(old), now, counted, lines))
      stretches.push({ file, first, last });
  }
  return stretches;
}
