import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { DEFAULT_PYTHON } from '../compare/scripts/python.js';
import { ScriptRunner } from '../compare/scripts/runner.js';
import { Builds, requestedBuild } from '../enzo/build/builds.js';
import type { Checkout } from '../enzo/checkout/checkout.js';
import { describeLauncher } from '../enzo/simulate/launchers.js';
import type { Machine } from '../enzo/simulate/machine.js';
import { Simulator } from '../enzo/simulate/simulator.js';
import { RETRIES, TestData } from '../enzo/simulate/test-data.js';
import { EvidenceStore } from '../execute/evidence-store.js';
import { Executor } from '../execute/executor.js';
import { InputCopies } from '../execute/input-copies.js';
import type { Examiner } from '../execute/workers/workers.js';
import type { SuiteListener } from '../judge/results/events.js';
import type { RunContext } from '../plan/specs.js';
import type { Request } from '../request/request.js';
import { DEFAULT_SCRIPT_MINUTES } from '../request/settings.js';
import { AnswerStore } from '../store/answers/answer-store.js';
import { GatheringStore } from '../store/answers/gathering-store.js';
import { OutsideFiles } from '../store/outside-files.js';
import { Store } from '../store/store.js';
import { allowedCores } from '../system/cores.js';
import { remove } from '../system/files.js';
import { CommittedTests } from './gold/committed-tests.js';
import { toolsOf, type Host } from './host.js';
import { KeptRuns } from './kept-runs.js';

/** What is known before any work starts. */
export interface Session {
  readonly request: Request;
  readonly host: Host;
  readonly checkout: Checkout;
  readonly machine: Machine;
  /** Holds the runs and the reports. */
  readonly folder: string;
  readonly listen: SuiteListener;
}

/** One command's caches and workers. */
export interface Engine extends Session, RunContext {
  readonly machine: Machine;
  readonly signal: AbortSignal;
  /** Removed when the command ends. */
  readonly scratch: string;
  readonly builds: Builds;
  readonly committed: CommittedTests;
  readonly data: TestData;
  readonly inputs: InputCopies;
  readonly simulator: Simulator;
  readonly examiner: Examiner;
  readonly scripts: ScriptRunner;
  readonly answers: AnswerStore;
  readonly executor: Executor;
  readonly evidence: EvidenceStore;
  readonly kept: KeptRuns;
  /** Changes will be made against this commit, so the command leaves nothing out, and prepares for them. */
  readonly willBeBase: boolean;
}

/** The caller holds the folder's lock, so whatever scratch is there was left by a killed run. */
export async function withEngine<T>(
  session: Session,
  work: (engine: Engine) => Promise<T>,
): Promise<T> {
  const { request, host, checkout, machine, folder, listen } = session;
  const { goal, policy, site } = request;
  const { signal, cache, places = [], trusted = true } = host;
  const tools = toolsOf(host);
  const scratch = path.join(folder, '.scratch');
  await remove(scratch);
  await mkdir(scratch, { recursive: true });
  const store = new Store(
    trusted ? [site.store] : [path.join(scratch, 'store'), site.store],
    (text) => listen({ kind: 'warning', text }),
  );
  const common = { store, scratch, signal, listen };
  const libraries = new OutsideFiles();
  const examiner = tools.startExaminer(signal);
  const simulator = new Simulator({
    ...common,
    machine,
    folder,
    jobs: site.jrun,
    timeMultiplier: policy['time-multiplier'],
    submitOnly: site['submit-only'],
    scheduler: tools.scheduler,
  });
  const kept = new KeptRuns(folder, site['remove-passed'] === true);
  let program: Promise<string> | undefined;
  try {
    const processor = await simulator.processor({ maySubmit: !goal['test-only'] });
    const jobs = site.jcompile ?? allowedCores();
    const builder = {
      ...common,
      cache,
      outside: libraries,
      processor,
      jobs,
      env: machine.env,
      tools: tools.build,
    };
    const builds = new Builds(builder, checkout, requestedBuild(policy, machine), folder);
    const inputs = new InputCopies(path.join(scratch, 'inputs'));
    const scripts = new ScriptRunner({
      ...common,
      python: policy.python ?? DEFAULT_PYTHON,
      seconds:
        60 * (policy['script-minutes'] ?? DEFAULT_SCRIPT_MINUTES) * policy['time-multiplier'],
      strictness: policy.strictness,
    });
    const evidence = new EvidenceStore({
      ...{ store, cache, libraries, simulator, listen },
      program: () => (program ??= tools.digestProgram()),
      job: [policy.selection, policy.shard, policy.strictness],
      ignoresEarlier: site.clobber === true || goal.kind === 'regenerate',
    });
    const shared = { ...session, ...common, policy, simulator, examiner, builds, inputs, scripts };
    const requiresMaps = Boolean(
      host.servesLaterRuns ? policy.coverage || policy.affected : policy.coverage && trusted,
    );

    const result = await work({
      ...shared,
      kept,
      evidence,
      willBeBase: host.servesLaterRuns === true || requiresMaps,
      launcher: await describeLauncher(machine),
      processor: { model: processor, instructionSets: machine.instructionSets },
      committed: new CommittedTests(checkout, scratch),
      data: new TestData({
        ...common,
        folders: policy['data-dir'],
        hubUrl: policy['hub-url'],
        hubIds: policy['hub-ids'] ?? [],
        cache,
        retries: host.isUnattended ? RETRIES.unattended : RETRIES.watched,
      }),
      answers: new AnswerStore(store, places, libraries, scratch, listen),
      executor: new Executor({
        ...shared,
        evidence,
        coverage: tools.coverage,
        databases: new GatheringStore(),
        recordsMaps: Boolean(
          policy.coverage || policy.affected || policy['diff-coverage'] || policy.seek,
        ),
        requiresMaps,
      }),
    }).finally(() => (signal.aborted ? undefined : evidence.publish()));
    await simulator.close();

    return result;
  } finally {
    await examiner.close();
    if (trusted && !signal.aborted) await store.shrinkTo(site['store-size'] * 1e9);
    await remove(scratch);
    // A full disk must not hide how the command ended.
    await kept.removeOldest().catch(() => undefined);
  }
}
