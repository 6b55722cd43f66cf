import { storeAnswers } from '../../answers/database.js';
import type { BuildRequest } from '../../build/context.js';
import type { Executable } from '../../build/executable.js';
import type { TestCase } from '../../catalog/catalog.js';
import type { Gold } from '../../gold/keeping.js';
import { findReferences } from '../../gold/references.js';
import { short } from '../../results/origin.js';
import { isRed } from '../../results/outcome.js';
import type { Problem } from '../../results/problem.js';
import type { TestResult } from '../../results/results.js';
import type { Script } from '../../scripts/script.js';
import { ExpectedError, orProblem, unlessProblem } from '../../system/errors.js';
import { ownAnswers } from '../folders.js';
import { requestedBuildElsewhere } from '../head-build.js';
import type { Ledger } from '../ledger.js';
import type { Run } from '../run.js';
import { lackingLibrary } from '../skipping.js';
import { rowOf } from '../test-result.js';
import {
  compareWithPrevious,
  measureNoise,
  proveRepeatable,
  recordCoverage,
  type Candidate,
} from './gold-trials.js';
import { scriptsForGold } from './gold-values.js';
import { isGold, runGold, unbuildable, wantedOf, waysToBuild } from './make-gold.js';
import { announceAndPublish, groupByCommit } from './obtain-gold.js';
import { MENDED, ReferenceBuild } from './reference-build.js';
import { chooseRevisions } from './revisions.js';

/** Makes afresh the gold that changes against this commit need. Unless all is well, none is kept. */
export async function regenerate(run: Run, ledger: Ledger): Promise<void> {
  ledger.requireTests();
  const { history, base, gold } = await chooseRevisions(run, run.checkout.revision);
  ledger.describe({ mode: 'store', gold: { name: gold.name, revision: gold.commit } });
  const references = await findReferences(history, gold.commit, base);
  const request = await requestedBuildElsewhere(run);

  const tests = ledger.open();
  const rows: TestResult[] = [];
  const made: [string, Gold[]][] = [];
  for (const test of tests.filter(({ id }) => !references.has(id))) {
    rows.push(
      rowOf(test, 'skipped', { message: `It is not in ${gold.name} or the history since.` }),
    );
  }
  for (const [commit, ids] of groupByCommit(tests.flatMap(({ id }) => references.get(id) ?? []))) {
    const testOf = (id: string): TestCase =>
      tests.find(
        (test) => references.get(test.id)?.commit === commit && references.get(test.id)?.id === id,
      )!;
    const { build, executable } = await buildAfresh(run, commit, request);
    ledger.describe({ build: executable.origin });
    // First, so that no data is downloaded for a test that will not run.
    const runnable = [];
    const scripts = new Map<string, Script[]>();
    for (const id of ids) {
      const lacking = async () => lackingLibrary(run, build.test(id), executable.config);
      const message = await unlessProblem(lacking());
      if (message) {
        rows.push(rowOf(testOf(id), 'skipped', { message }));
        continue;
      }
      runnable.push(id);
      scripts.set(id, await scriptsForGold(run, testOf(id)));
    }
    const { wanted, unfit } = await wantedOf(build, runnable);

    const candidates: Candidate[] = [];
    const ran = await runGold(run, build, executable, wanted, false, (id) => scripts.get(id)!);
    for (const one of [...unfit, ...ran]) {
      if (isGold(one))
        candidates.push({
          id: one.id,
          gold: one,
          row: { ...rowOf(testOf(one.id), 'stored'), seconds: one.seconds },
        });
      else rows.push(rowOf(testOf(one.id), 'no-gold', one.problem));
    }
    await compareWithPrevious(run, build, executable, candidates);
    if (run.settings.repeat) await proveRepeatable(run, build, executable, candidates);
    if (run.settings.coverage) {
      const isMended = MENDED in executable.origin.settings;
      await recordCoverage(
        run,
        await ReferenceBuild.prepare(run, commit, request, isMended),
        candidates,
      );
    }
    const noiseSettings = run.settings['noise-settings'];
    if (noiseSettings) {
      const other = await buildAfresh(run, commit, {
        ...request,
        settings: [...(request.settings ?? []), ...noiseSettings],
      });
      await measureNoise(run, other.build, other.executable, candidates);
    }
    rows.push(...candidates.map(({ row }) => row));
    made.push([commit, candidates.map((candidate) => candidate.gold)]);
  }

  if (rows.some(isRed)) {
    run.listen({
      kind: 'warning',
      text: 'Regeneration failed, so nothing was kept and the old gold stays in place.',
    });
    for (const row of rows)
      ledger.record(row.outcome === 'stored' ? { ...row, outcome: 'simulated' } : row);
    return;
  }
  for (const [commit, answers] of made) {
    await run.keeper.shelve(answers);
    await storeAnswers(ownAnswers(run), answers);
    await announceAndPublish(run, commit, answers);
  }
  for (const row of rows) ledger.record(row);
}

async function buildAfresh(
  run: Run,
  commit: string,
  request: BuildRequest,
): Promise<{ build: ReferenceBuild; executable: Executable }> {
  let failure: Problem | undefined;
  for await (const build of waysToBuild(run, commit, request)) {
    if ('message' in build) {
      failure ??= build;
      continue;
    }
    const executable = await orProblem(build.build(`gold ${short(commit)}`, true));
    if (!('message' in executable)) return { build, executable };
    failure ??= executable;
  }
  const { message, ...details } = unbuildable(commit, failure!);
  throw new ExpectedError(`${message} The old gold stays in place.`, details);
}
