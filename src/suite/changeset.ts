import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Executable } from '../build/executable.js';
import type { Checkout } from '../checkout/checkout.js';
import { openCheckout, requireCommit, requireHistory } from '../checkout/open.js';
import { plainCheckout } from '../checkout/plain.js';
import type { Settings } from '../options/settings.js';
import { short } from '../results/origin.js';
import type { Problem } from '../results/problem.js';
import { ExpectedError, orProblem } from '../system/errors.js';
import { remove } from '../system/files.js';
import { waysToBuild } from './against-gold/make-gold.js';
import { requestedBuildElsewhere } from './head-build.js';
import type { Run } from './run.js';

/** Works on the user's checkout, or with --changeset on a stand-in with that revision's tests. */
export async function withCheckout<T>(
  { repo, changeset }: Settings,
  work: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  const checkout = await openCheckout(repo);
  if (!changeset) return work(checkout);
  const history = requireHistory(checkout);
  const commit = await requireCommit(history, changeset);
  const root = await mkdtemp(path.join(tmpdir(), 'enzo-test-changeset-'));
  try {
    await history.exportTo(commit, root, 'run');
    return await work({ ...plainCheckout(root, commit), history, exportedFrom: checkout.root });
  } finally {
    await remove(root);
  }
}

/** The executable of --changeset, where that is given. */
export async function changesetExecutable(run: Run): Promise<Executable | undefined> {
  const { exportedFrom, revision } = run.checkout;
  if (!exportedFrom) return undefined;
  const built = await buildRevision(run, revision);
  if ('file' in built) return built;
  const { message, ...details } = built;
  throw new ExpectedError(`At ${short(revision)}: ${message}`, details);
}

/** Builds a commit in the run's scratch folder. Its problem is that of the last way to build it. */
export async function buildRevision(run: Run, commit: string): Promise<Executable | Problem> {
  let failure: Problem | undefined;
  for await (const way of waysToBuild(run, commit, await requestedBuildElsewhere(run))) {
    const built = 'message' in way ? way : await orProblem(way.build(short(commit)));
    if ('file' in built) {
      const text = `${short(commit)} does not build as it stands, so it was built with the current machine file.`;
      if (failure) run.listen({ kind: 'warning', text });
      return built;
    }
    failure = built;
  }
  return failure!;
}
