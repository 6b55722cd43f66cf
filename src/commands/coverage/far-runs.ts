import path from 'node:path';
import { unpackLines } from '../../coverage/line-map.js';
import { enclosingRangesIn } from '../../coverage/source/enclosing-ranges.js';
import type { FileChange } from '../../coverage/source/file-change.js';
import { readSourceFile } from '../../enzo/build/source.js';
import type { Build } from '../../enzo/build/spec.js';
import type { Checkout } from '../../enzo/checkout/checkout.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import { ofBuild } from '../../plan/related-runs.js';
import type { Obligation } from '../../plan/specs.js';
import { unlessProblem } from '../../system/errors.js';
import { once } from '../../system/once.js';
import { decodeText } from '../../system/typed-text.js';
import type { Engine } from '../engine.js';
import type { LineCounter } from './line-counter.js';

/** Tells whether the same run of the base, or of gold, came near none of the changed lines. It then needs no counting. */
export function farFromChange(
  { checkout, executor: { known } }: Pick<Engine, 'checkout' | 'executor'>,
  counter: LineCounter,
  changes: readonly FileChange[],
  base: Build | undefined,
): (obligation: Obligation) => Promise<boolean> {
  const byCommit = new Map<string, ReturnType<typeof stretchesAt>>();
  return async (obligation) => {
    for (const {
      spec,
      origin: { revision },
    } of known.mappedBuilds(obligation, base)) {
      const { executedLines } = (await known.mapOf(ofBuild(obligation, spec)))?.map ?? {};
      if (!executedLines) continue;
      const stretches = await once(byCommit, revision, () =>
        stretchesAt(checkout, revision, counter, changes),
      );
      const executed = unpackLines(executedLines);
      return (
        stretches?.every(
          ({ file, first, last }) => !executed[file]?.some((line) => first <= line && line <= last),
        ) ?? false
      );
    }
    return false;
  };
}

/** Undefined where a changed file cannot be found in the commit, and is not new. */
async function stretchesAt(
  checkout: Checkout,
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
    const now = decodeText(
      readSourceFile(path.join(prepared.checkout.root, file)) ?? new Uint8Array(),
    );
    const lines = [...added, ...deletions.map(({ line }) => line)];
    const counted = notes.get(file)?.lines ?? new Set<number>();
    for (const [first, last] of enclosingRangesIn(decodeText(old), now, counted, lines))
      stretches.push({ file, first, last });
  }
  return stretches;
}
