import type { Outcome, Results, TestResult } from '../judge/results/results.js';
import { describeProblem, describeTest } from './details.js';
import { indented, printable } from './plain-text.js';
import { faultLines, LIST_TITLES } from './variant-faults.js';

type Heading = 'passed' | 'failed' | 'errored' | 'were not run';

/** Every red outcome counts as failed or errored, so a script that wants both at 0 stays right. */
const HEADINGS: Record<Outcome, Heading> = {
  passed: 'passed',
  stored: 'passed',
  simulated: 'passed',
  accepted: 'passed',
  new: 'passed',
  skipped: 'were not run',
  unaffected: 'were not run',
  failed: 'failed',
  crashed: 'errored',
  'timed-out': 'errored',
  errored: 'errored',
  'no-gold': 'errored',
  cancelled: 'errored',
};

/** test_results.txt, with the headings that test_runner.py gives it. */
export function testResultsText(results: Results): string {
  const { tests, strictness, problem, warnings, verdict } = results;
  const under = (heading: Heading): TestResult[] =>
    tests.filter(({ outcome }) => HEADINGS[outcome] === heading);
  const list = (heading: Heading): string[] => [
    '',
    `Tests that ${heading}:`,
    ...under(heading).flatMap((test) => [
      `${test.id.replace(/\n/g, ' ')}: ${test.outcome}`,
      ...describeTest(test).map((line) => indented(line)),
    ]),
  ];
  const lines = [
    'Test Summary',
    `Sims Not Finishing: ${tests.filter(({ outcome }) => outcome === 'crashed' || outcome === 'timed-out').length}`,
    `Tests Passed: ${under('passed').length}`,
    `Tests Failed: ${under('failed').length}`,
    `Tests Errored: ${under('errored').length}`,
    `Relative error tolerance: 1e-${strictness.tolerance}`,
    `Bitwise tests ${strictness.bitwise ? 'included' : 'not included'}`,
    `Verdict: ${verdict}`,
    ...(problem
      ? ['', 'The run stopped:', ...describeProblem(problem).map((line) => indented(line))]
      : []),
    ...list('passed'),
    ...list('failed'),
    ...list('errored'),
    ...(under('were not run').length > 0 ? list('were not run') : []),
    ...(['new', 'fixed', 'known'] as const).flatMap((name) => {
      const faults = faultLines(results, name).map((line) => indented(line));
      return faults.length > 0 ? ['', `${LIST_TITLES[name]}:`, ...faults] : [];
    }),
    ...(warnings.length > 0 ? ['', 'Warnings:', ...warnings.map((line) => indented(line))] : []),
  ];
  return printable(`${lines.join('\n')}\n`);
}

export function versionText({ revision, modified, gold, build }: Results): string {
  const lines = [
    `Enzo: ${revision}`,
    ...(modified ? ['With uncommitted changes'] : []),
    ...(gold ? [`Gold: ${gold.name}${gold.revision ? ` (${gold.revision})` : ''}`] : []),
    ...Object.entries({ ...build?.settings, ...build?.toolchain }).map(
      ([name, value]) => `${name}: ${value}`,
    ),
  ];
  return printable(`${lines.join('\n')}\n`);
}
