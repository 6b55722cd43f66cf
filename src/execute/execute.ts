import type { Engine } from '../commands/engine.js';
import type { Tree } from '../enzo/build/builds.js';
import type { Evidence } from '../plan/evidence.js';
import { hasGoldsSpec, type Obligation } from '../plan/specs.js';
import { storeAnswers, type AnswerItem } from '../store/answers/database.js';
import { groupBy } from '../system/group-by.js';
import { runBatch } from './batch.js';
import { observe } from './observe.js';
import { passName } from './pass-name.js';
import { describeAnswers } from './record.js';
import { firstToRun, reachingChange } from './start-order.js';
import { findUnreached } from './unreached.js';

export interface Batch {
  readonly title: string;
  /** Orders the runs whose answers have no run time. */
  readonly expectedSeconds: (obligation: Obligation) => number;
  /** If false, nothing is built or run, and only cached results are returned. */
  readonly mayRun?: boolean;
  /** The base's build, whose coverage shows which tests can be left out. It is not compiled. */
  readonly baseTree?: () => Promise<Tree | undefined>;
}

/** Finds or makes the evidence for each obligation. A failed build is thrown. */
export async function execute(
  engine: Engine,
  obligations: readonly Obligation[],
  { title, expectedSeconds, mayRun = true, baseTree }: Batch,
  take: (obligation: Obligation, evidence: Evidence) => Promise<void>,
): Promise<void> {
  const known = new Map<Obligation, Evidence>();
  const open = (): Obligation[] => obligations.filter((one) => !known.has(one));
  for (const obligation of obligations) {
    const evidence = await knownEvidence(engine, obligation);
    if (evidence) known.set(obligation, evidence);
  }
  await recordGoldAsOwn(known);
  if (mayRun) {
    if (open().some(({ checks }) => checks)) engine.examiner.warmUp();
    for (const one of open()) await engine.builds.executable(one.run.build);
    const spared = open().filter((one) => mayBeSpared(one) && fitsInTime(engine, one));
    for (const [one, evidence] of await findUnreached(engine, spared, baseTree))
      known.set(one, evidence);
  }
  for (const [obligation, evidence] of known) await take(obligation, evidence);
  if (!mayRun) return;

  const secondsOf = (one: Obligation): number => one.agrees?.with.seconds || expectedSeconds(one);
  const run = async (obligation: Obligation): Promise<void> => {
    const evidence = await observe(engine, obligation);
    if (!evidence) return;
    await cachePass(engine, obligation, evidence);
    await take(obligation, evidence);
  };
  // If all can run at once, the order does not matter.
  const mustWait = open().length > engine.simulator.slots;
  const reaching = await reachingChange(engine, mustWait ? open() : []);
  const first = firstToRun(open(), secondsOf, (one) => reaching.has(one));
  await runBatch(engine.listen, title, open(), secondsOf, run, first);
  if (!engine.signal.aborted) await engine.passes.publish();
}

/** A script may read any file, so its results cannot be cached. */
export function isCacheable({ run, agrees, scripts, earlierScripts }: Obligation): boolean {
  const hasScripts = scripts.length + earlierScripts.length > 0;
  return agrees?.with.run !== undefined && 'source' in run.build && !hasScripts;
}

const mayBeSpared = (one: Obligation): boolean => one.reuse === 'any evidence' && isCacheable(one);

function fitsInTime(
  { simulator }: Engine,
  { run, seconds, agrees }: Obligation,
  taken = agrees?.with.seconds ?? Infinity,
): boolean {
  return taken <= simulator.limitFor(seconds, run.ranks);
}

async function knownEvidence(
  engine: Engine,
  obligation: Obligation,
): Promise<Evidence | undefined> {
  if (!mayBeSpared(obligation)) return undefined;
  if (hasGoldsSpec(obligation) && fitsInTime(engine, obligation)) return { kind: 'same as gold' };
  const pass = await engine.passes.find(...(await passName(engine, obligation)));
  return pass && fitsInTime(engine, obligation, pass.seconds)
    ? { kind: 'cached pass', pass }
    : undefined;
}

async function cachePass(
  engine: Engine,
  obligation: Obligation,
  evidence: Evidence,
): Promise<void> {
  if (evidence.kind !== 'run' || !isCacheable(obligation)) return;
  const { findings, simulation } = evidence;
  const { run, origin } = obligation;
  const [bundle, key] = await passName(engine, obligation);
  if (!findings?.checks.every(({ passed }) => passed)) return engine.passes.forget(key);
  if ((simulation.processor ?? run.launch.processor) !== run.launch.processor) return;
  await engine.passes.keep(bundle, key, {
    revision: origin.revision,
    seconds: simulation.seconds,
    libraries: (await engine.builds.executable(run.build))!.libraries,
    checks: [...findings.checks],
    notes: [...findings.notes],
    parameterChanges: [...findings.parameterChanges],
  });
}

/** Where a test is known to give the same bits as gold, gold's file serves as this run's answers. */
async function recordGoldAsOwn(known: ReadonlyMap<Obligation, Evidence>): Promise<void> {
  const copies = [...known].flatMap(([obligation, evidence]) => {
    const { agrees, record } = obligation;
    const gold = agrees!.with;
    const pass = evidence.kind === 'cached pass' ? evidence.pass : undefined;
    const isBitwise = agrees!.limits !== 'noise' && agrees!.limits.bitwise;
    const isIdentical = (pass?.checks ?? []).every(
      ({ basis, size = 'identical' }) => basis !== 'gold' || size === 'identical',
    );
    if (!record?.database || !isIdentical || (pass && !isBitwise)) return [];
    const own = describeAnswers(obligation, {
      ...gold.made!,
      ...(pass && { libraries: pass.libraries }),
    });
    const item: AnswerItem = { ...gold, ...own, executes: undefined, executedLines: undefined };
    return { database: record.database, item };
  });
  for (const [database, group] of groupBy(copies, (copy) => copy.database))
    await storeAnswers(
      database,
      group.map(({ item }) => item),
    );
}
