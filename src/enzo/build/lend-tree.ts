import path from 'node:path';
import { withLock } from '../../system/lock.js';
import { BuildTree } from './build-tree.js';
import type { BuildContext } from './context.js';

/** Lends a tree that no other job uses. Each kind has its own, so that its objects stay in place. */
export async function withTree<T>(
  kind: string,
  { store, scratch, signal }: Pick<BuildContext, 'store' | 'scratch' | 'signal'>,
  work: (tree: BuildTree) => Promise<T>,
): Promise<T> {
  const trees = (await store.workFolder('trees')) ?? scratch;
  for (let number = 1; ; number++) {
    // Several users may share a store, and cannot write to each other's trees.
    const folder = path.join(trees, `${kind}-${process.getuid?.()}-${number}`);
    const busy = new AbortController();
    const options = { signal: AbortSignal.any([signal, busy.signal]), onWait: () => busy.abort() };
    try {
      return await withLock(folder, async () => work(await BuildTree.open(folder)), options);
    } catch (error) {
      if (!busy.signal.aborted) throw error;
    }
  }
}
