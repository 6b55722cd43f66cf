import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Checkout } from '../enzo/checkout/checkout.js';
import { exportFolder } from '../enzo/checkout/export.js';
import { requireCommit, requireHistory, userRoot } from '../enzo/checkout/open.js';
import { plainCheckout } from '../enzo/checkout/plain.js';
import { Uncollected } from '../enzo/simulate/batch/uncollected.js';
import type { Results } from '../judge/results/results.js';
import { REPORT_FILES } from '../request/file-names.js';
import type { Request } from '../request/request.js';
import { digestOfFile, digestOfValue } from '../system/digest.js';
import { problemOf, type Problem } from '../system/errors.js';
import { exists, remove } from '../system/files.js';
import { withLock } from '../system/lock.js';
import type { Collector } from './collector.js';
import { withEngine, type Engine } from './engine.js';
import { linkAsLatest, ownAnswers, refuseUnsafeFolders, requireDataFolders } from './folders.js';
import { toolsOf, type Host } from './host.js';

export interface SuiteRun {
  readonly results: Results;
  /** Holds the reports and each test's run. */
  readonly folder: string;
  /** The database of this run's own answers, where it made one. */
  readonly answers?: string;
}

/** Works on the user's checkout, or with --changeset on a stand-in with that revision's tests. */
export async function withCheckout<T>(
  { goal, site }: Request,
  host: Host,
  work: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  const checkout = await toolsOf(host).openCheckout(site.repo);
  if (!goal.changeset) return work(checkout);
  const history = requireHistory(checkout);
  const commit = await requireCommit(history, goal.changeset);
  const root = await mkdtemp(path.join(tmpdir(), 'enzo-test-changeset-'));
  try {
    await exportFolder(history, commit, root, 'run');
    return await work({ ...plainCheckout(root, commit), history, exportedFrom: checkout.root });
  } finally {
    await remove(root);
  }
}

interface SessionChoices {
  readonly request: Request;
  readonly host: Host;
  readonly checkout: Checkout;
  readonly collector: Collector;
  /** Of its folder in the output folder. */
  readonly name: string;
  /** Begins its first note. */
  readonly doing: string;
}

/**
 * Does some work in a locked folder. It throws only for bad usage: once it has the folder, it
 * reports whatever happens, and `results.problem` says what stopped it.
 */
export async function withSession(
  { request, host, checkout, collector, name, doing }: SessionChoices,
  work: (engine: Engine) => Promise<void>,
): Promise<SuiteRun> {
  const { policy, site } = request;
  const { listen } = collector;
  const { signal } = host;
  await requireDataFolders(policy['data-dir']);
  const choices = { ...policy, ...site, root: checkout.root };
  const machine = await toolsOf(host).loadMachine(policy.machine, choices);
  const folder = path.join(site['output-dir'], name + (site['run-suffix'] ?? ''));
  await refuseUnsafeFolders(userRoot(checkout), folder, request);
  listen({ kind: 'note', text: `${doing}. Output goes to ${folder}.` });
  const answers = ownAnswers(folder);

  const conduct = async (): Promise<SuiteRun> => {
    // An earlier run's green report must not outlive this one, even if we are killed.
    const reports = Object.values(REPORT_FILES).map((file) => path.join(folder, file));
    await Promise.all([...reports, answers].map(remove));
    if (!host.isUnattended) await linkAsLatest(folder, request);
    let problem: Problem | undefined;
    try {
      if (policy.shard) collector.describe({ testFiles: await digestOfEditedTests(checkout) });
      await withEngine({ request, host, checkout, machine, folder, listen }, work);
    } catch (error) {
      if (error instanceof Uncollected) collector.postpone(error.problem);
      else if (!signal.aborted) problem = problemOf(error);
    }
    const results = collector.results(problem);
    await host.report(results, folder);
    return { results, folder, answers: (await exists(answers)) ? answers : undefined };
  };
  const onWait = (): void =>
    listen({ kind: 'note', text: `Waiting for another run that uses ${folder}.` });
  return withLock(folder, conduct, { signal, onWait });
}

/** Shards of one revision may still differ in what is not committed. */
async function digestOfEditedTests(checkout: Checkout): Promise<string | undefined> {
  const { root, history, revision, modified } = checkout;
  if (!history || !modified) return undefined;
  const digests = [];
  for (const file of await history.filesAt(revision, 'run'))
    digests.push(await digestOfFile(path.join(root, file)).catch(() => 'no file'));
  return digestOfValue(digests);
}
