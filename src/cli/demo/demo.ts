import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isRed } from '../../judge/results/results.js';
import type { OptionText } from '../../request/option.js';
import { resolveSettings } from '../../request/settings.js';
import { showSuite } from '../run.js';
import { EXIT, say, type ExitStatus } from '../terminal.js';
import { layOutDemoProject, plantBug, RESTART_BUG, withRestartBug } from './project.js';

/** The real pipeline on the miniature project. It succeeds by finding the planted bugs, and no other. */
export async function demo(outputFolder: string | undefined): Promise<ExitStatus> {
  const folder = outputFolder ?? (await mkdtemp(path.join(tmpdir(), 'enzo-test-demo-')));
  const repo = path.join(folder, 'project');
  leaveUsersFilesAlone(folder);
  say(
    "This is not Enzo. It is a miniature hydro solver with Enzo's folders, make targets and output format.",
  );
  const { goldTag } = await layOutDemoProject(repo);
  const bug = await plantBug(repo);
  say(
    `Its history has the tag ${goldTag}, and then a planted bug: "${bug.from}" became "${bug.to}" in ${bug.file}.\n`,
  );

  const flags = {
    repo,
    'output-dir': path.join(folder, 'output'),
    store: path.join(folder, 'store'),
    machine: 'local_nompi',
    'gold-ref': 'latest',
    strict: 'high',
    local: 'true',
  };
  const { results } = await showSuite(resolveSettings(flags, 'flag'));
  if (results.problem) return EXIT.couldNotStart;
  const red = results.tests.filter(isRed);
  const found =
    red.length === bug.failingTests.length &&
    red.every(({ id, outcome }) => outcome === 'failed' && bug.failingTests.includes(id));
  if (!found) {
    say(`\nThe demo went wrong: only ${bug.failingTests.join(', ')} should have failed.`);
    return EXIT.fail;
  }
  const names = red.map(({ name }) => name).join(', ');
  const restartFlags = { ...flags, 'output-dir': path.join(folder, 'restart-output') };
  if (!(await withRestartBug(repo, () => findsRestartBug(restartFlags)))) {
    say('\nThe demo went wrong: only the variant restart should have found the second bug.');
    return EXIT.fail;
  }
  say(
    `\nThe demo worked: it found the planted bug in ${names}, and the other tests passed. The second bug left gold's answers alone, and only a restart showed it.`,
  );
  return EXIT.pass;
}

/** Machine files in ~/.enzo, and git's hooks and ignore rules, are for the user's own projects. */
function leaveUsersFilesAlone(folder: string): void {
  for (const name of Object.keys(process.env))
    if (/^(GIT|XDG_CONFIG)_/.test(name)) delete process.env[name];
  Object.assign(process.env, { HOME: folder, GIT_CONFIG_NOSYSTEM: '1' });
}

async function findsRestartBug(flags: OptionText): Promise<boolean> {
  const { file, from, to } = RESTART_BUG;
  say(
    `\nAnother branch has a bug that gold cannot see: "${from}" became "${to}" in ${file}. This run has --variants restart.\n`,
  );
  const settings = resolveSettings({ ...flags, name: 'DemoTube', variants: 'restart' }, 'flag');
  const [test] = (await showSuite(settings)).results.tests;
  const agreesWithGold = test?.checks.every(({ passed, basis }) => passed || basis === 'variant');
  return Boolean(agreesWithGold && test?.variants?.[0]?.outcome === 'failed');
}
