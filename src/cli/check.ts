import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { reviewTest } from '../enzo/catalog/advice.js';
import { readCatalog } from '../enzo/catalog/catalog.js';
import { findNearMisses } from '../enzo/catalog/near-misses.js';
import { PROBES_FILE } from '../enzo/catalog/probes-file.js';
import { selectTests } from '../enzo/catalog/selection.js';
import type { TestCase } from '../enzo/catalog/test-case.js';
import { findRoot } from '../request/find-root.js';
import type { Settings } from '../request/settings.js';
import { ExpectedError } from '../system/errors.js';
import { unlessMissing } from '../system/files.js';
import type { HealthCheck } from '../system/health.js';
import { reviewScripts } from './doctor/scripts.js';
import { showHealthChecks } from './health-checks.js';
import type { ExitStatus } from './terminal.js';

const WHAT_A_TEST_IS = 'A test is a folder under run/ with NAME.enzotest and NAME.enzo.';

/** `enzo-test check`: each word is a folder that holds tests, or a test's name. */
export async function checkTests(
  settings: Settings,
  words: readonly string[],
): Promise<ExitStatus> {
  const places = await Promise.all(words.map((word) => unlessMissing(realpath(word))));
  const root = await findRoot(settings.repo ?? places.find(Boolean));
  // A parameter file's own smoke test has no file to make mistakes in.
  const catalog = (await readCatalog(root)).filter(
    ({ smoke, definition }) => !smoke || definition === PROBES_FILE,
  );
  const nearMisses = await findNearMisses(root);
  const isIn = (place: string | undefined, folder: string): boolean =>
    place !== undefined && `${path.join(root, 'run', folder)}/`.startsWith(`${place}/`);
  // A folder with a misnamed .enzotest file holds no test, so warn about that file.
  const hasNearMiss = (place?: string) => nearMisses.some(({ folder }) => isIn(place, folder));
  const tests = new Set(
    words.length > 0
      ? words.flatMap((word, index) =>
          testsFor(catalog, word, places[index], hasNearMiss(places[index])),
        )
      : catalog,
  );
  const findings = nearMisses
    .filter(
      ({ folder }) =>
        words.length === 0 ||
        places.some((place) => isIn(place, folder)) ||
        [...tests].some(({ home }) => home === folder),
    )
    .map(({ folder, text }): HealthCheck => ({
      subject: folder || 'run',
      state: 'limited',
      detail: text,
    }));
  if (tests.size === 0 && findings.length === 0)
    throw new ExpectedError(`${root} holds no test.`, WHAT_A_TEST_IS);
  for (const test of tests) findings.push(...(await reviewTest(test, catalog)));
  findings.push(...(await reviewScripts(tests, settings)));
  const checked = `Checked ${tests.size === 1 ? 'one test' : `${tests.size} tests`}`;
  return showHealthChecks(
    findings,
    { ok: 'ok', limited: 'warning', lacking: 'error' },
    {
      ok: `${checked}: nothing is wrong.`,
      limited: `${checked}: there are warnings.`,
      lacking: `${checked}: not all can run.`,
    },
  );
}

function testsFor(
  catalog: readonly TestCase[],
  word: string,
  place: string | undefined,
  mayBeEmpty: boolean,
): TestCase[] {
  if (!place) return selectTests(catalog, { names: [word], keys: {} });
  const tests = catalog.filter(({ folder, smoke }) =>
    smoke
      ? place.endsWith(`/${PROBES_FILE}`) || path.basename(place) === 'run'
      : `${folder}/`.startsWith(`${place}/`) || folder === path.dirname(place),
  );
  if (tests.length > 0 || mayBeEmpty) return tests;
  throw new ExpectedError(`${word} holds no test.`, WHAT_A_TEST_IS);
}
