import { problemUnlessBug } from '../../system/errors.js';
import type { HealthCheck } from '../../system/health.js';
import { readCheckPlan } from './checks-file.js';
import { initialConditionsOf, unobtainableFiles } from './initial-conditions.js';
import { testFiles } from './inputs.js';
import { parameterText } from './libraries.js';
import type { TestCase } from './test-case.js';
import type { TestKeys } from './test-keys.js';

type Advice = readonly [applies: boolean, detail: string, remedy: string];

/** What keeps a test from running (`lacking`), and its probable mistakes (`limited`). */
export async function reviewTest(
  test: TestCase,
  catalog: readonly TestCase[],
): Promise<HealthCheck[]> {
  const subject = test.id;
  const findings = test.warnings.map((detail): HealthCheck => ({
    subject,
    state: 'limited',
    detail,
  }));
  const problem =
    test.problem ??
    (await Promise.all([readCheckPlan(test), testFiles(test), initialConditionsOf(test)]).then(
      () => undefined,
      problemUnlessBug,
    ));
  if (problem || !test.keys)
    return [
      ...findings,
      { subject, state: 'lacking', detail: problem!.message, remedy: problem!.remedy },
    ];

  if (test.smoke) return findings;

  const namesake = catalog.find((other) => other.name === test.name && other.id !== test.id);
  const missing = test.keys.hub_download ? [] : await unobtainableFiles(test);
  const advice: Advice[] = [
    ...suiteAdvice(test.keys),
    ...parameterAdvice(test.keys, await parameterText(test)),
    [
      namesake !== undefined,
      `${namesake?.id} has the same name`,
      'Choose another; --name selects both.',
    ],
    [
      missing.length > 0,
      `its parameters name ${missing.join(', ')}, which cannot be found`,
      "Put these in the test's folder, or in a folder that data-dir names.",
    ],
  ];
  for (const [applies, detail, remedy] of advice)
    if (applies) findings.push({ subject, state: 'limited', detail, remedy });
  return findings;
}

function suiteAdvice({ quicksuite, pushsuite, fullsuite, runtime }: TestKeys): Advice[] {
  const lengths = 'Under 5 minutes is short, up to 30 is medium, and more is long.';
  return [
    [!quicksuite && !pushsuite && !fullsuite, 'it is in no suite', 'Set fullsuite = True.'],
    [
      quicksuite && !pushsuite,
      'it is in the quick suite but not the push suite',
      'Set pushsuite = True.',
    ],
    [
      pushsuite && !fullsuite,
      'it is in the push suite but not the full suite',
      'Set fullsuite = True.',
    ],
    [
      !['short', 'medium', 'long'].includes(runtime),
      `its runtime is ${JSON.stringify(runtime)}`,
      lengths,
    ],
    [
      quicksuite && (runtime === 'medium' || runtime === 'long'),
      `it is ${runtime}, and the quick suite is for short tests`,
      lengths,
    ],
    [
      pushsuite && runtime === 'long',
      'it is long, and the push suite is for short and medium tests',
      lengths,
    ],
  ];
}

function parameterAdvice({ dimensionality }: TestKeys, text: string): Advice[] {
  const rank = [...text.matchAll(/^TopGridRank[ \t]*=[ \t]*(\d+)/gm)].at(-1)?.[1];
  return [
    [
      rank !== undefined && Number(rank) < dimensionality,
      `its dimensionality is ${dimensionality}, but TopGridRank is ${rank}`,
      'Make them agree.',
    ],
    [
      !/^(StopTime|StopCycle|CosmologyFinalRedshift)[ \t]*=/m.test(text),
      'its parameters do not say when to stop',
      'Set StopTime or StopCycle.',
    ],
  ];
}
