import { printable } from '../../report/plain-text.js';
import { BUILDS_CHECK_NAME, DEFAULT_CHECK_NAME, statusName } from '../../request/action-inputs.js';
import { findRoot } from '../../request/find-root.js';
import { PROJECT_FILE, USER_FILE } from '../../request/settings-files.js';
import { EXIT, say, type ExitStatus } from '../terminal.js';
import { writeSetUp } from './init.js';
import { surveyCheckout, type Survey } from './survey.js';

export async function init(repo: string | undefined, isSelfHosted: boolean): Promise<ExitStatus> {
  const root = await findRoot(repo);
  const survey = await surveyCheckout(root);
  const files = await writeSetUp(root, survey, isSelfHosted);
  const keptSettings = files.some(({ file, isKept }) => isKept && file === PROJECT_FILE);
  const steps = [
    keptSettings &&
      `See that ${PROJECT_FILE} has the profiles that the workflows name: gold, and full for the full suite.`,
    ...stepsLeft(survey, isSelfHosted),
  ].filter((step) => step !== false);
  const lines = [
    ...files.map(({ file, isKept }) => (isKept ? `Kept ${file} as it is.` : `Wrote ${file}.`)),
    '',
    'What is left to do:',
    ...steps.map((step, at) => `${at + 1}. ${step}`),
  ];
  say(printable(lines.join('\n')));
  return EXIT.pass;
}

function stepsLeft(survey: Survey, isSelfHosted: boolean): (string | false)[] {
  const { defaultBranch, libraries, tables, builds } = survey;
  const checks = [DEFAULT_CHECK_NAME, ...(builds.length > 0 ? [BUILDS_CHECK_NAME] : [])];
  const required = checks.map((name) => `"${statusName(name)}"`).join(' and ');
  const where = isSelfHosted ? 'here and on each runner' : 'here';
  return [
    libraries.includes('grackle') &&
      tables.length > 0 &&
      `To run Grackle's tests ${where}, name the folder with ${tables.join(' and ')} as data-dir in ${USER_FILE}.`,
    'To try it here, run `enzo-test --profile quick`. A bare `enzo-test` checks all that the workflows check, and needs over half an hour on two cores the first time.',
    isSelfHosted &&
      'Give each runner (2.327.1 or later) what `enzo-test doctor` asks for. Make it ephemeral, and require approval for the workflows of all outside contributors: their code runs on it.',
    `Commit these files and merge them into ${defaultBranch}. Forks get their checks only after that.`,
    `Under Actions, run "Enzo gold" once, and wait for it and for the run on ${defaultBranch}.`,
    `In the rules for ${defaultBranch}, require ${required}.`,
    'Remove the jobs that these replace from any other CI service. The docs build stays there.',
  ];
}
