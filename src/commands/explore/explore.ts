import path from 'node:path';
import type { BuiltChange } from '../../coverage/locate-change.js';
import { readCatalog } from '../../enzo/catalog/catalog.js';
import { probesText } from '../../enzo/catalog/probes-file.js';
import { selectTests } from '../../enzo/catalog/selection.js';
import { readSkips } from '../../enzo/catalog/skips.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { probeId } from '../../enzo/catalog/test-ids.js';
import type { Exploration } from '../../judge/results/exploration.js';
import type { Policy, Request } from '../../request/request.js';
import { keyOf } from '../../store/key.js';
import { short } from '../../store/origin.js';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { Collector } from '../collector.js';
import { baseOfChange, builtChanges } from '../coverage/source-changes.js';
import type { Engine } from '../engine.js';
import type { Host } from '../host.js';
import { aimOf, type Aim } from '../search/aim.js';
import { CandidateRunner, startingPoints } from '../search/candidate-runner.js';
import { namesTaken } from '../search/candidate.js';
import { Candidates } from '../search/candidates.js';
import { Search } from '../search/search.js';
import { SeededRandom } from '../search/seeded-random.js';
import { indicesOf, type SourceMap } from '../search/source-map.js';
import { withCheckout, withSession } from '../session.js';
import { Explorer } from './explorer.js';
import { openLineGauge } from './line-gauge.js';
import { asProbes } from './reduce.js';
import { runSearch } from './run-search.js';
import { readSearchState } from './state.js';

export interface ExploreChoices {
  readonly minutes: number;
  readonly seed: number;
  readonly everywhere: boolean;
}

/** Searches for probes, and leaves the checkout's run/ as it is. Cancelled, it gives what it has. */
export function explore(
  request: Request,
  host: Host,
  choices: ExploreChoices,
): Promise<Exploration> {
  return withCheckout(request, host, async (checkout) => {
    // The search tells its own progress. Its runs are too many to name.
    const collector = new Collector(request, checkout, (event) => {
      if (event.kind !== 'step-started') host.listen(event);
    });
    const doing = `Exploring ${checkout.root}`;
    let found: Exploration | undefined;
    const { results } = await withSession(
      { request: withMaps(request), host, checkout, collector, name: 'explore', doing },
      async (engine) => void (found = await exploreWith(engine, choices)),
    );
    if (found) return found;
    throw ExpectedError.of(results.problem ?? { message: 'Cancelled before the search began.' });
  });
}

async function exploreWith(engine: Engine, choices: ExploreChoices): Promise<Exploration> {
  if (engine.machine.scheduler !== 'local') {
    throw new UsageError(
      'explore makes thousands of short runs, too many for a batch queue.',
      'Run it inside one job, with the machine local.',
    );
  }
  const catalog = await readCatalog(engine.checkout.root);
  const { tests, problems } = await smokeTestsOf(engine.policy, catalog);
  const build = await engine.builds.ofCheckout({ title: 'Enzo' });
  const base =
    choices.everywhere || !engine.checkout.history ? undefined : await baseOfChange(engine);
  const changes = base ? await builtChanges(engine, base, build) : [];
  const gauge = await openLineGauge(engine, build, base, changes);
  const { map } = gauge;
  const aim = base ? aimAt(engine, base, map, changes) : undefined;
  const wanted = aim?.lines ?? map.emptySet().fill(1);

  const stateFile = path.join(engine.folder, 'search.json');
  const key = keyOf({ build: build.spec, aim: aim && indicesOf(aim.lines), seed: choices.seed });
  const state = await readSearchState(stateFile, key);
  state.kept = state.kept.filter(({ problem }) => problems.has(problem));
  const random = new SeededRandom(choices.seed);
  const candidates = new Candidates(map, problems, random, aim?.parameters);
  const search = new Search(map, candidates, random, state);
  const runner = new CandidateRunner(engine, catalog);
  const explorer = new Explorer({ build, gauge, runner, search, candidates, state, wanted });
  await explorer.startFrom(tests, aim && map.filesOf(indicesOf(aim.lines)));
  await runSearch(engine, explorer, { state, stateFile, minutes: choices.minutes });

  const probes = asProbes(explorer.chosen(), map, namesTaken(catalog));
  return {
    probes: probesText(probes),
    probeIds: probes.map(({ name }) => probeId(name)),
    tried: state.tried.length,
    lines: explorer.counts(),
    reachedBy: aim && explorer.reachedBy,
    mishaps: Object.values(state.mishaps),
    stateFile,
  };
}

const withMaps = (request: Request): Request => ({
  ...request,
  policy: { ...request.policy, affected: true },
});

async function smokeTestsOf(
  policy: Policy,
  catalog: readonly TestCase[],
): ReturnType<typeof startingPoints> {
  const unreadable = catalog.find(({ smoke, keys }) => smoke && !keys)?.problem;
  if (unreadable) throw ExpectedError.of(unreadable);
  const found = await startingPoints(
    selectTests(catalog, { ...policy.selection, suites: ['smoke'] }),
    await readSkips(policy.skip, policy['skip-file']),
  );
  if (found.tests.length > 0) return found;
  throw new UsageError(
    'There is no problem to start from.',
    'Select or add a parameter file under run/. `enzo-test list --suite smoke` shows them.',
  );
}

/** Undefined where the checkout changes no code. */
function aimAt(
  { listen }: Engine,
  base: string,
  map: SourceMap,
  changes: readonly BuiltChange[],
): Aim | undefined {
  if (changes.length === 0) {
    const text = `No source has changed since ${short(base)}, so the search is for any line that the smoke suite misses.`;
    return void listen({ kind: 'note', text });
  }
  const aim = aimOf(map, changes);
  if (!aim.lines.includes(1)) {
    throw new UsageError(
      `No line that has changed since ${short(base)} can be executed with these settings.`,
      'Build with settings that compile the change, or search all of Enzo with --everywhere.',
    );
  }
  listen({ kind: 'note', text: `Aiming at the lines that have changed since ${short(base)}.` });
  return aim;
}
