import path from 'node:path';
import { unpackLines } from '../../coverage/line-map.js';
import { enclosingRangesIn } from '../../coverage/source/enclosing-ranges.js';
import type { FileChange } from '../../coverage/source/file-change.js';
import type { Tree } from '../../enzo/build/builds.js';
import { readSourceFile } from '../../enzo/build/source.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import { isCacheable } from '../../execute/execute.js';
import { mapOfBase } from '../../execute/unreached.js';
import { unlessProblem } from '../../system/errors.js';
import { groupBy } from '../../system/group-by.js';
import { decodeText } from '../../system/typed-text.js';
import type { Engine } from '../engine.js';
import type { JudgedRun } from '../pipeline.js';
import type { LineCounter } from './line-counter.js';

interface MappedRun {
  readonly run: JudgedRun;
  readonly commit: string;
  readonly executedLines: string;
}

/**
 * The runs that need no counting: each gives gold's answers, and the same run of the base or of
 * gold came near none of the changed lines.
 */
export async function runsFarFromChange(
  engine: Engine,
  counter: LineCounter,
  changes: readonly FileChange[],
  runs: readonly JudgedRun[],
  base: Tree | undefined,
): Promise<JudgedRun[]> {
  const mapped: MappedRun[] = [];
  for (const run of runs.filter(({ row }) => ['passed', 'unaffected'].includes(row.outcome))) {
    const map = await mapOf(engine, run, base);
    if (map) mapped.push(map);
  }
  const far: JudgedRun[] = [];
  for (const [commit, group] of groupBy(mapped, (map) => map.commit)) {
    const stretches = await stretchesAt(engine, commit, counter, changes);
    const isFar = ({ executedLines }: MappedRun): boolean => {
      const executed = unpackLines(executedLines);
      return stretches!.every(
        ({ file, first, last }) => !executed[file]?.some((line) => first <= line && line <= last),
      );
    };
    if (stretches) far.push(...group.filter(isFar).map(({ run }) => run));
  }
  return far;
}

async function mapOf(
  engine: Engine,
  run: JudgedRun,
  base: Tree | undefined,
): Promise<MappedRun | undefined> {
  const { obligation } = run;
  const ofBase = base && isCacheable(obligation) && (await mapOfBase(engine, obligation, base));
  if (ofBase && ofBase.executedLines)
    return { run, commit: base.origin.revision, executedLines: ofBase.executedLines };
  const { origin, executedLines } = obligation.agrees?.with ?? {};
  const isAlike =
    origin?.inputs === obligation.origin.inputs && origin.ranks === obligation.origin.ranks;
  return isAlike && executedLines ? { run, commit: origin.revision, executedLines } : undefined;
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
