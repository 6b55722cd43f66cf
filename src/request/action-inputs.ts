import { integer, matching, oneOf, onOff, text } from './kinds.js';
import type { OptionTable } from './option.js';

export const DEFAULT_CHECK_NAME = 'Enzo tests';
/** A run that only builds must not post under the name of the tests' check. */
export const BUILDS_CHECK_NAME = 'Enzo builds';

/** Where a check and a status share a name, requiring that name requires both. */
export const statusName = (check: string): string => `${check} verdict`;

const shortLine = (placeholder: string) =>
  matching(placeholder, /^[^\p{C}]{1,60}$/u, 'one line of at most 60 characters');

/** The inputs that only the Action has. */
export const ACTION_INPUTS = {
  mode: {
    kind: oneOf('test', 'merge', 'publish'),
    help: "Run the tests, merge this run's shards or builds, or publish the results of the run that a workflow_run event names",
    byDefault: 'test',
  },
  token: {
    kind: text('token'),
    help: "The workflow's token or a GitHub App's, for the check, the comment, artifacts and history",
    byDefault: "the workflow's",
  },
  'check-name': {
    kind: shortLine('name'),
    help: 'The name of the check, which also names the comment and the artifacts',
    byDefault: `${DEFAULT_CHECK_NAME}, or ${BUILDS_CHECK_NAME} with build-only`,
  },
  label: {
    kind: shortLine('text'),
    help: 'Distinguishes the jobs of a matrix; shown in brackets after the name of the check',
    byDefault: "the matrix's values, without the shard",
  },
  check: { kind: onOff, help: 'Post a check', byDefault: 'true' },
  status: {
    kind: onOff,
    help: 'Also set a commit status, named like the check plus the word verdict; it is the safer one to require',
    byDefault: 'false',
  },
  comment: { kind: onOff, help: 'Keep one comment on the pull request', byDefault: 'true' },
  bisect: {
    kind: onOff,
    help: "After a red run, find which of the change's commits broke the tests; the verdict stays as it is",
    byDefault: 'false',
  },
  'retention-days': {
    kind: integer(1, 400),
    help: "How long this run's report and answers are kept; gold is kept as long as the repository allows",
    byDefault: "the repository's setting",
  },
} as const satisfies OptionTable;

export const ACTION_OUTPUTS = {
  verdict: 'pass or fail',
  total: 'The number of tests',
  passed: 'The number of tests whose outcome is passed',
  red: 'The number of tests with a red outcome',
  counts: 'A JSON object with the number of tests of every outcome',
  'results-dir': 'The folder with results.json and the other reports',
  'answers-dir': "This run's answer database, if it made one",
  'artifact-url': 'The address of the uploaded reports, if the upload succeeded',
} as const;

/** The variable that carries an input into the Action's steps. Child processes never see it. */
export function inputVariable(name: string): string {
  return `ENZO_TEST_INPUT_${name.toUpperCase().replaceAll('-', '_')}`;
}

/** What action.yml passes beside the inputs. */
export const STEP_VARIABLES = {
  actionPath: 'ENZO_TEST_INPUT__ACTION_PATH',
  matrix: 'ENZO_TEST_INPUT__MATRIX',
  jobFolder: 'ENZO_TEST_INPUT__JOB_FOLDER',
  outcome: 'ENZO_TEST_INPUT__OUTCOME',
} as const;
