import path from 'node:path';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import {
  demoProject,
  demoTests,
  edits,
  enzotestFile,
  parameterFile,
} from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { plantHistory, undone, versionedProject } from '../support/histories.js';
import { suiteOn, until } from '../support/suite.js';

const BLAST = ['--name', 'DemoBlast'];
const store = temporaryFolder();

const lastLines = ({ stdout }) => stdout.trimEnd().split('\n').reverse();
const marksOf = ({ results }) =>
  Object.fromEntries(results.bisection.steps.map(({ commit, mark }) => [commit, mark]));

test.each(['git', 'hg'])(
  'in %s it finds the planted commit, past a merge and a commit that does not build',
  async (kind) => {
    const project = await versionedProject(kind);
    const { broken, mended, bug, merged } = plantHistory(project);
    project.apply(edits.syntaxError);
    const before = project.state();
    const ended = await suiteOn(project.folder, { store }).run(
      ...['--bisect', '--good', project.first, '--bad', merged, '-j', '2', ...BLAST],
    );
    expect(lastLines(ended)[0]).toBe(`First bad commit: ${bug}`);
    expect(ended.stdout).toMatch(/Tidy the predictor\nfailed .*DemoBlast\n +y-velocity: .*error/);
    expect(ended.status).toBe(0);
    expect(marksOf(ended)).toMatchObject({ [broken]: 'skipped', [mended]: 'good', [bug]: 'bad' });
    expect(project.state()).toBe(before);
  },
);

test('it takes the tests that were red last, resumes, and holds their inputs fixed', async () => {
  const project = await demoProject();
  const good = project.harmlessCommit;
  project.edit(parameterFile(demoTests.blast), 'StopTime          = 0.1', 'StopTime = 0.05');
  project.commit('Stop at another time');
  project.apply(edits.crash);
  const crash = project.commit('Crash');
  const suite = suiteOn(project.folder, { store });
  await suite.run('--sim-only', '--name', 'DemoBlast,DemoTube');

  const first = suite.start('-b', '--good', good);
  await until(() => /is good:/.test(first.seen.stdout) || first.child.exitCode !== null);
  first.child.kill('SIGINT');
  expect(await first.ended).toMatchObject({ status: 2, stderr: expect.stringContaining('resume') });

  const ended = await suite.run('-b', '--good', good);
  expect(ended.stdout).toMatch(/that were red in .*:\n +\S+DemoBlast\n\S/);
  expect(ended.stdout).toMatch(/Verifying the good.*\n.*already built.*\n.*\nReused earlier runs/);
  expect(lastLines(ended).slice(0, 2)).toEqual([
    `First bad commit: ${crash}`,
    expect.stringContaining('SIGSEGV'),
  ]);
});

test('problematic tests come from the current checkout, and skipped commits hide the answer', async () => {
  const [project, here] = [await demoProject(), await demoProject()];
  const definition = enzotestFile(demoTests.blast);
  here.write({ [definition]: `${here.read(definition)}problematic = True\n` });
  project.apply(edits.syntaxError);
  const broken = project.commit('Broken');
  project.apply(undone(edits.syntaxError), edits.bug2d);
  const bug = project.commit('Bug');
  const suite = suiteOn(project.folder, { store });
  await suite.run('--changeset=HEAD~2', '--answer-store', '--answer-name=named', ...BLAST);

  const ended = await enzoTest(
    [
      ...[`--output-dir=${suite.output}`, `--repo=${project.folder}`, `--store=${store}`],
      ...['-m', 'local_nompi', `--answer-compare-name=${path.join(suite.output, 'named')}`],
      ...['--bisect', '--good=HEAD~2', `--bad=${bug}`],
    ],
    { cwd: here.file('run') },
  );
  expect(ended.stdout).toContain(`${here.folder} that are marked problematic`);
  expect(ended.stdout).not.toContain('First bad commit');
  expect(lastLines(ended).slice(0, 2)).toEqual([`    ${bug} Bug`, `    ${broken} Broken`]);
  expect(ended.status).toBe(1);
});

test('ends that do not verify, and trouble of the machine, stop it with status 2', async () => {
  const project = await demoProject();
  const { commit: bug } = await project.plantBug();
  const later = project.commit('Later');
  const suite = suiteOn(project.folder, { store });
  const bisect = async (good, bad, ...more) => {
    const ended = await suite.run('-b', `--good=${good}`, `--bad=${bad}`, ...BLAST, ...more);
    expect(ended.status).toBe(2);
    expect(ended.stdout).not.toContain('First bad commit');
    return ended;
  };
  expect((await bisect(bug, later)).stderr).toContain('No test fails at the bad revision');
  await suite.run('--changeset=main', '--answer-store', '--answer-name=named', ...BLAST);
  const named = await bisect(bug, later, '--answer-name=named');
  expect(named.stderr).toContain('The tests do not pass at the good revision');

  const refusal = "console.log('There are not enough slots available'); process.exit(1);";
  project.edit('src/enzo/blast-wave.js', '  fill(grid,', `  ${refusal}\n  fill(grid,`);
  const refused = await bisect('main', project.commit('Refused'), '--answer-name=named');
  expect(refused.results.bisection).toMatchObject({ steps: [], problem: { fault: 'machine' } });
});
