import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { resolveSettings } from '../../request/settings.js';
import { isRed } from '../../results/results.js';
import { showSuite } from '../run.js';
import { EXIT, say, type ExitStatus } from '../terminal.js';
import { layOutDemoProject, plantBug } from './project.js';

/** The real pipeline on the miniature project. It succeeds by finding the planted bug, and no other. */
export async function demo(outputFolder: string | undefined): Promise<ExitStatus> {
  const folder = outputFolder ?? (await mkdtemp(path.join(tmpdir(), 'enzo-test-demo-')));
  const repo = path.join(folder, 'project');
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
  say(
    found
      ? `\nThe demo worked: it found the planted bug in ${red.map(({ name }) => name).join(', ')}, and the other tests passed.`
      : `\nThe demo went wrong: only ${bug.failingTests.join(', ')} should have failed.`,
  );
  return found ? EXIT.pass : EXIT.fail;
}
