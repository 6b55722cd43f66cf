import { BUILDS_CHECK_NAME, DEFAULT_CHECK_NAME } from '../../request/action-inputs.js';
import {
  CHECK_OUT,
  HOSTED,
  hostedRunners,
  selfHostedRunners,
  type Runners,
} from './runner-steps.js';
import type { Survey } from './survey.js';
import { expression, indented, lines, type TextLines } from './text.js';

const TESTS_WORKFLOW = 'Enzo';
const FULL_SHARDS = 8;
const READS = ['contents: read', 'actions: read'];
const POSTS = ['checks: write', 'statuses: write', 'pull-requests: write'];

/** The workflows by their files' names. The full suite outlasts a hosted job. */
export function workflowFiles(survey: Survey, isSelfHosted: boolean): Record<string, string> {
  const runners = (isSelfHosted ? selfHostedRunners : hostedRunners)(survey);
  return {
    'enzo-tests.yml': testsWorkflow(survey, runners),
    'enzo-publish.yml': publishWorkflow(survey),
    'enzo-gold.yml': goldWorkflow(runners),
    ...(isSelfHosted && { 'enzo-full.yml': fullWorkflow(runners) }),
  };
}

const action = (...inputs: TextLines[]): TextLines => [
  '- uses: enzo/test-suite@v1',
  '  with:',
  indented(4, inputs),
];

interface Job {
  readonly first?: TextLines;
  readonly runsOn: string;
  readonly minutes: number;
  readonly permissions: readonly string[];
  readonly strategy?: TextLines;
  readonly steps: TextLines;
}

function job(id: string, { first, runsOn, minutes, permissions, strategy, steps }: Job): TextLines {
  return indented(
    2,
    `${id}:`,
    indented(
      2,
      first,
      `runs-on: ${runsOn}`,
      `timeout-minutes: ${minutes}`,
      ['permissions:', indented(2, permissions)],
      strategy && ['strategy:', indented(2, 'fail-fast: false', strategy)],
      ['steps:', indented(2, steps)],
    ),
  );
}

function mergeJob(id: string, needs: string, ...inputs: TextLines[]): TextLines {
  return job(id, {
    first: [
      `needs: ${needs}`,
      '# Otherwise a red job would skip this one, and no check would be posted.',
      'if: always()',
    ],
    runsOn: HOSTED,
    minutes: 30,
    permissions: POSTS,
    steps: action('mode: merge', inputs),
  });
}

function testsWorkflow({ defaultBranch, builds }: Survey, runners: Runners): string {
  const matrix = builds.map(
    (settings, at) =>
      `    - { shard: ${at + 1}/${builds.length}, settings: '${settings.join(', ')}' }`,
  );
  return lines(
    '# The required checks. run/enzo-test.yml says what is tested.',
    '# Runs on the default branch keep the gold and the objects that pull requests use.',
    `name: ${TESTS_WORKFLOW}`,
    '',
    'on:',
    '  pull_request:',
    '  merge_group:',
    '  push:',
    `    branches: ['${defaultBranch.replaceAll("'", "''")}']`,
    '  workflow_dispatch:',
    '',
    'permissions: {}',
    '',
    'concurrency:',
    `  group: ${expression('github.workflow')}-${expression('github.event.pull_request.number || github.run_id')}`,
    '  cancel-in-progress: true',
    '',
    'jobs:',
    job('test', {
      runsOn: runners.label,
      minutes: 300,
      permissions: [...READS, ...POSTS],
      steps: [CHECK_OUT, runners.forTests, action('status: true', runners.inputs)],
    }),
    builds.length > 0 && [
      '',
      job('build', {
        runsOn: runners.label,
        minutes: 60,
        permissions: READS,
        strategy: ['matrix:', '  include:', matrix],
        steps: [
          CHECK_OUT,
          runners.forBuilds,
          action(
            `check-name: ${BUILDS_CHECK_NAME}`,
            'build-only: true',
            `make-settings: default, ${expression('matrix.settings')}`,
            `shard: ${expression('matrix.shard')}`,
          ),
        ],
      }),
      '',
      mergeJob('join-builds', 'build', `check-name: ${BUILDS_CHECK_NAME}`, 'status: true'),
    ],
  );
}

function publishWorkflow({ builds }: Survey): string {
  const publish = (name: string): TextLines => [
    action('mode: publish', `check-name: ${name}`, 'status: true'),
    name !== DEFAULT_CHECK_NAME && '  if: always()',
  ];
  return lines(
    "# Posts what a run could not: a fork's results, and the end of a run whose runner was lost.",
    "# It checks nothing out, and runs none of a fork's code.",
    'name: Publish Enzo results',
    '',
    'on:',
    '  workflow_run:',
    `    workflows: [${TESTS_WORKFLOW}]`,
    '    types: [completed]',
    '',
    'permissions: {}',
    '',
    'jobs:',
    job('publish', {
      runsOn: HOSTED,
      minutes: 15,
      permissions: ['actions: read', ...POSTS],
      steps: [publish(DEFAULT_CHECK_NAME), builds.length > 0 && publish(BUILDS_CHECK_NAME)],
    }),
  );
}

function goldWorkflow(runners: Runners): string {
  return lines(
    '# Makes gold afresh, proves that it repeats, and publishes it for pull requests.',
    '# GitHub stops the schedule after 60 days without activity. Enable it again under Actions.',
    'name: Enzo gold',
    '',
    'on:',
    '  schedule:',
    "    - cron: '17 3 * * 1'",
    '  push:',
    "    tags: ['gold-standard-v*']",
    '  workflow_dispatch:',
    '',
    'permissions: {}',
    '',
    'jobs:',
    job('regenerate', {
      runsOn: runners.label,
      minutes: 350,
      permissions: READS,
      steps: [
        CHECK_OUT,
        runners.forTests,
        action(
          'regenerate: true',
          'profile: gold',
          'check-name: Enzo gold',
          'check: false',
          runners.inputs,
        ),
      ],
    }),
  );
}

function fullWorkflow(runners: Runners): string {
  const name = 'check-name: Enzo full suite';
  const shards = Array.from({ length: FULL_SHARDS }, (_, at) => at + 1);
  return lines(
    "# The full suite, in shards because a job's token lasts 24 hours. Shards make it no faster",
    '# unless there are several runners.',
    'name: Enzo full suite',
    '',
    'on:',
    '  workflow_dispatch:',
    '',
    'permissions: {}',
    '',
    'jobs:',
    job('shard', {
      runsOn: runners.label,
      minutes: 1380,
      permissions: READS,
      strategy: [
        '# Set this to your number of runners. A job that waits a day for one is cancelled.',
        'max-parallel: 1',
        'matrix:',
        `  shard: [${shards.join(', ')}]`,
      ],
      steps: [
        CHECK_OUT,
        runners.forTests,
        action(name, 'profile: full', `shard: ${expression('matrix.shard')}/${FULL_SHARDS}`),
      ],
    }),
    '',
    mergeJob('merge', 'shard', name),
  );
}
