import path from 'node:path';
import { readCatalog } from '../../enzo/catalog/catalog.js';
import { parameterText } from '../../enzo/catalog/libraries.js';
import { probesText } from '../../enzo/catalog/probes-file.js';
import { selectTests } from '../../enzo/catalog/selection.js';
import { readSkips, skipOf } from '../../enzo/catalog/skips.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { probeId } from '../../enzo/catalog/test-ids.js';
import type { Exploration } from '../../judge/results/exploration.js';
import type { Policy, Request } from '../../request/request.js';
import { keyOf } from '../../store/key.js';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { Collector } from '../collector.js';
import { LineCounter } from '../coverage/line-counter.js';
import type { Engine } from '../engine.js';
import type { Host } from '../host.js';
import { withCheckout, withSession } from '../session.js';
import { aimOf, type Aim } from './aim.js';
import { CandidateRunner } from './candidate-runner.js';
import { Candidates } from './candidates.js';
import { asProbes, reduce } from './reduce.js';
import { runSearch } from './run-search.js';
import { candidateOf, Search, type UncountedTests } from './search.js';
import { SeededRandom } from './seeded-random.js';
import { SourceMap } from './source-map.js';
import { readSearchState } from './state.js';

const FOLDER_ELSEWHERE = /^\w*(Dir|DirName|DumpName)[ \t]*=[ \t]*(\/(?!\/)|\S*\.\.)/m;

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
      { request, host, checkout, collector, name: 'explore', doing },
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
  const { tests, problems } = await startingPoints(engine.policy, catalog);
  const build = await engine.builds.ofCheckout({ title: 'Enzo' });
  await engine.builds.executable(build.spec);
  const counter = await LineCounter.open(engine, build);
  const map = new SourceMap(counter.prepared, counter.notes);
  const aim = choices.everywhere ? undefined : await aimOf(engine, build, counter);
  const wanted = aim ? map.setOf(aim.lines) : new Uint8Array(map.size).fill(1);

  const stateFile = path.join(engine.folder, 'search.json');
  const state = await readSearchState(
    stateFile,
    keyOf({ build: build.spec, aim, seed: choices.seed }),
  );
  state.kept = state.kept.filter(({ problem }) => problems.has(problem));
  const random = new SeededRandom(choices.seed + state.tried.length);
  const candidates = new Candidates(map, problems, random, state.attempts);
  const trials = new CandidateRunner(engine, build, catalog);
  const parts = { map, counter, trials, candidates, random, state, wanted, isAimed: Boolean(aim) };
  const search = new Search(parts, likelyAndOthers(tests, aim));
  const all = search.reached(wanted);
  await runSearch(engine, search, { state, stateFile, all, minutes: choices.minutes });

  const lacking = wanted.map((flag, index) => flag & ~search.known[index]!);
  const taken = catalog.flatMap(({ smoke }) => smoke?.probe?.name ?? []);
  const probes = asProbes(reduce(search.kept, lacking), map, taken);
  return {
    probes: probesText(probes),
    probeIds: probes.map(({ name }) => probeId(name)),
    tried: state.tried.length,
    lines: {
      all: all + (aim?.unreachable ?? 0),
      before: search.reached(search.known),
      after: search.reached(),
    },
    reachedBy: aim && search.reachedBy,
    mishaps: Object.values(state.mishaps),
    stateFile,
  };
}

/** The smoke tests to start from, and the text of each one's problem. */
async function startingPoints(
  policy: Policy,
  catalog: readonly TestCase[],
): Promise<{ tests: TestCase[]; problems: Map<string, string> }> {
  const unreadable = catalog.find(({ smoke, keys }) => smoke && !keys)?.problem;
  if (unreadable) throw ExpectedError.of(unreadable);
  const skips = await readSkips(policy.skip, policy['skip-file']);
  const tests: TestCase[] = [];
  const problems = new Map<string, string>();
  for (const test of selectTests(catalog, { ...policy.selection, suites: ['smoke'] })) {
    if (test.problem || skipOf(test, skips)) continue;
    const text = await parameterText({ ...test, smoke: undefined });
    // Its candidates would write outside their own folders.
    if (FOLDER_ELSEWHERE.test(text)) continue;
    tests.push(test);
    problems.set(candidateOf(test).problem, text);
  }
  if (tests.length > 0) return { tests, problems };
  throw new UsageError(
    'There is no problem to start from.',
    'Select or add a parameter file under run/. `enzo-test list --suite smoke` shows them.',
  );
}

function likelyAndOthers(tests: readonly TestCase[], aim: Aim | undefined): UncountedTests {
  const files = Object.keys(aim?.lines ?? {}).map((file) => path.basename(file));
  const isLikely = ({ smoke }: TestCase) =>
    smoke!.probe?.reaches.some((one) => files.includes(one));
  return { likely: tests.filter(isLikely), others: tests.filter((test) => !isLikely(test)) };
}
