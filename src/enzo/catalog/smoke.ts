import path from 'node:path';
import { orProblem } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import { didYouMean } from '../../system/suggest.js';
import { readTypedText } from '../../system/typed-text.js';
import { numberOf, type Overrides } from './parameter-file.js';
import { parseProbes, PROBES_FILE, SMOKE_CYCLES } from './probes-file.js';
import { keysOf, type Probe, type TestCase } from './test-case.js';
import { parameterFilesAmong, probeId, smokeId } from './test-ids.js';
import { DEFAULT_KEYS } from './test-keys.js';

/** Two ranks reach the code for several, and more would only wait for cores. */
const MOST_RANKS = 2;

/** A smoke test for each parameter file among `files`, and one for each probe. */
export async function readSmokeTests(
  root: string,
  files: readonly string[],
  tests: readonly TestCase[],
): Promise<TestCase[]> {
  const owners = new Map(tests.map((test) => [`${test.home}/${test.parameterFile}`, test]));
  const problems = parameterFilesAmong(files).map((file) =>
    problemTest(root, file, owners.get(file)),
  );
  if (!(await exists(path.join(root, PROBES_FILE)))) return problems;
  const probes = await orProblem(
    readTypedText(path.join(root, PROBES_FILE), PROBES_FILE).then(parseProbes),
  );
  if (Array.isArray(probes))
    return [...problems, ...probes.map((probe) => probeTest(root, probe, problems))];
  const file = problemTest(root, path.basename(PROBES_FILE));
  return [...problems, { ...file, keys: undefined, problem: probes }];
}

function problemTest(root: string, file: string, owner?: TestCase): TestCase {
  const { dir: home, base: parameterFile, name: stem } = path.posix.parse(file);

  const keys = owner?.keys ?? DEFAULT_KEYS;
  return {
    id: smokeId(file),
    name: `smoke/${stem}`,
    home,
    stem,
    parameterFile,
    folder: path.join(root, 'run', home),
    definition: `run/${file}`,
    keys: {
      ...keys,
      nprocs: Math.min(keys.nprocs, MOST_RANKS),
      max_time_minutes: 1,
      runtime: 'short',
      answer_testing_script: null,
      hub_download: null,
      problematic: false,
      quicksuite: false,
      pushsuite: false,
      fullsuite: false,
    },
    problem: home
      ? undefined
      : {
          message: `${file} is directly in run/, and not in a folder of its own.`,
          remedy: 'Give it a folder of its own.',
        },
    warnings: [],
    isUnvetted: true,
    smoke: { cycles: SMOKE_CYCLES, problemName: owner?.name ?? stem },
  };
}

/** `catalog` holds the smoke test of the probe's problem, unless that file is missing. */
export function probeTest(root: string, probe: Probe, catalog: readonly TestCase[]): TestCase {
  const wanted = smokeId(probe.problem);
  const found = catalog.find(({ id }) => id === wanted);
  const test = found ?? {
    ...problemTest(root, path.posix.basename(probe.problem)),
    problem: {
      message: `The probe ${probe.name} needs run/${probe.problem}, which is not a parameter file.${didYouMean(
        probe.problem,
        catalog.map(({ home, parameterFile }) => `${home}/${parameterFile}`),
      )}`,
      remedy: `Correct its problem in ${PROBES_FILE}.`,
    },
  };
  return {
    ...test,
    id: probeId(probe.name),
    name: `smoke/${probe.name}`,
    definition: PROBES_FILE,
    keys: { ...keysOf(test), nprocs: probe.ranks },
    smoke: { ...test.smoke!, cycles: probe.cycles, probe },
  };
}

/** A probe needs only its problem, so it can run in a tree that does not list it. */
export const runsInAnyTree = ({ smoke }: TestCase): boolean => smoke?.probe !== undefined;

/** A tree's own version of a test. `like` is another tree's. */
export function versionIn(
  root: string,
  catalog: readonly TestCase[],
  id: string,
  like?: TestCase,
): TestCase | undefined {
  const probe = like?.smoke?.probe;
  return catalog.find((test) => test.id === id) ?? (probe && probeTest(root, probe, catalog));
}

/** What is appended to a smoke test's parameters, so that it stops early and writes its last state. */
export function smokeOverrides({ smoke }: TestCase, parameters: string): Overrides | undefined {
  if (!smoke) return undefined;
  const own = numberOf(parameters, 'StopCycle');
  const cycles = own < smoke.cycles ? own : smoke.cycles;
  const dumps = ['dtDataDump', 'CycleSkipDataDump'].some((name) => numberOf(parameters, name) > 0);
  return {
    ...smoke.probe?.set,
    StopCycle: String(cycles),
    ...(!dumps && { CycleSkipDataDump: String(smoke.cycles) }),
  };
}
