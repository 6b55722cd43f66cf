import { pythonProblem } from '../../compare/scripts/python.js';
import { describeScripts } from '../../compare/scripts/test-scripts.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { Settings } from '../../request/settings.js';
import { orProblem } from '../../system/errors.js';
import type { HealthCheck } from '../../system/health.js';

/** What is wrong with these tests' scripts, and whether Python is there if one of them needs it. */
export async function reviewScripts(
  tests: Iterable<TestCase>,
  settings: Settings,
): Promise<HealthCheck[]> {
  const findings: HealthCheck[] = [];
  const needingPython: string[] = [];
  for (const test of tests) {
    const described = await orProblem(describeScripts(test, settings['all-scripts']));
    // A folder that cannot be read is reported with the test's files.
    if ('message' in described) continue;
    const subject = test.id;
    findings.push(
      ...described.warnings.map((detail): HealthCheck => ({ subject, state: 'limited', detail })),
    );
    for (const { file, language } of described.toRun) {
      if (language === 'Python') needingPython.push(`${subject}/${file}`);
      if (language) continue;
      findings.push({
        subject,
        state: 'lacking',
        detail: `its script ${file} cannot be run`,
        remedy: 'Name a .js, .mjs or .py file.',
      });
    }
  }
  const problem = needingPython.length > 0 ? await pythonProblem(settings.python) : undefined;
  if (!problem) return findings;
  const detail = `${problem.message} It is needed by ${needingPython.join(', ')}.`;
  return [...findings, { subject: 'Python', state: 'limited', detail, remedy: problem.remedy }];
}
