import pLimit from 'p-limit';
import { describeScripts } from '../compare/scripts/test-scripts.js';
import { EMPTY_PLAN } from '../enzo/catalog/check-plan.js';
import { readCheckPlan, readExemptions } from '../enzo/catalog/checks-file.js';
import { librariesNeededBy } from '../enzo/catalog/libraries.js';
import type { TestCase } from '../enzo/catalog/test-case.js';
import type { Test } from '../plan/terms.js';
import type { Policy } from '../request/request.js';
import { problemOf } from '../system/errors.js';

const TESTS_AT_ONCE = 8;

/** A test of which only the catalog's entry is known. */
export function unreadTest(test: TestCase): Test {
  return {
    ...test,
    checks: EMPTY_PLAN,
    scripts: { toRun: [], covered: [], warnings: [] },
    libraries: [],
    exemptions: {},
  };
}

export function readTests(tests: readonly TestCase[], policy: Policy): Promise<Test[]> {
  return pLimit(TESTS_AT_ONCE).map(tests, async (entry) => {
    let test = unreadTest(entry);
    try {
      if (test.problem) return test;
      // First, as a test that is skipped for its library need not be readable.
      test = { ...test, libraries: await librariesNeededBy(test) };
      test = { ...test, exemptions: await readExemptions(test) };
      if (test.smoke) return test;
      const scripts = await describeScripts(test, policy['all-scripts']);
      return { ...test, scripts, checks: await readCheckPlan(test) };
    } catch (error) {
      return { ...test, problem: problemOf(error) };
    }
  });
}
