import { cpSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { marked } from 'marked';
import { demoTests, edits, enzotestFile, parameterFile } from '../support/demo-project.js';
import { answerChange, CACHE, story } from '../support/github/story.js';

const { tube, refined, blast } = demoTests;

test('a new test is new, and guards its answers once it has merged', async () => {
  const { project, hosted, pullRequest, merge, job } = await story({ inputs: { name: 'Second*' } });
  const added = await job(
    pullRequest('add', () =>
      project.write({
        [parameterFile('Hydro/SecondBlast')]: `${project.read(parameterFile(blast))}Gamma = 1.5\n`,
        [enzotestFile('Hydro/SecondBlast')]: "name = 'SecondBlast'\nquicksuite = True\n",
      }),
    ),
  );
  expect(added).toMatchObject({ status: 'success', outcomes: { SecondBlast: 'new' } });

  merge('add');
  expect((await job(hosted.push())).status).toBe('success');
  const bug = await job(pullRequest('bug', () => project.apply(edits.bug2d)));
  expect(bug).toMatchObject({
    status: 'failure',
    outcomes: { SecondBlast: 'failed' },
    goldFrom: [CACHE],
  });
  expect(bug.results.tests[0].gold.revision).toBe(project.git('rev-parse', 'main'));
});

test('a test that is cut short, deleted or taken out of the suite is red until that is declared', async () => {
  const { project, pullRequest, job } = await story();
  const red = await job(
    pullRequest('topic', () => {
      project.edit(parameterFile(tube), 'StopTime ', 'StopCycle = 3\nStopTime ');
      project.git('rm', '-rq', `run/${refined}`);
      project.edit(enzotestFile(blast), 'quicksuite = True', 'quicksuite = False');
    }),
  );
  expect(red.outcomes).toEqual({
    DemoTube: 'failed',
    DemoTubeRefined: 'failed',
    DemoBlast: 'failed',
  });
  expect(red.check.conclusion).toBe('failure');

  const declaration = {
    'run/answer-changes/less.yml': answerChange([tube, refined, blast], 'any'),
  };
  const green = await job(pullRequest('topic', () => project.write(declaration)));
  expect(Object.values(green.outcomes)).toEqual(['accepted', 'accepted', 'accepted']);
  expect(green.check.conclusion).toBe('success');
});

test('a renamed test keeps its gold, so a bug cannot hide behind the new name', async () => {
  const { project, pullRequest, job } = await story();
  const renamed = await job(
    pullRequest('topic', () => {
      for (const id of [tube, blast]) {
        cpSync(project.file(`run/${id}`), project.file(`run/${id}Moved`), { recursive: true });
        project.git('rm', '-rq', `run/${id}`);
      }
      project.apply(edits.bug2d);
    }),
  );
  expect(Object.fromEntries(renamed.results.tests.map(({ id, outcome }) => [id, outcome]))).toEqual(
    {
      [`${tube}Moved`]: 'passed',
      [refined]: 'passed',
      [`${blast}Moved`]: 'failed',
    },
  );
});

test('turning a library off is red, unless the workflow goes without it', async () => {
  const inputs = { name: 'DemoTube,DemoBlast', 'make-config': 'test-suite' };
  const { project, commitOn, pullRequest, job } = await story({ inputs });
  const needsGrackle = () =>
    project.edit(parameterFile(tube), 'StopTime ', 'use_grackle = 1\nStopTime ');
  project.git('tag', 'gold-standard-v2', commitOn('main', needsGrackle));
  const run = pullRequest('topic', () =>
    project.edit('src/enzo/Make.settings.test-suite', 'GRACKLE = yes', 'GRACKLE = no'),
  );
  const red = await job(run);
  expect(red).toMatchObject({ status: 'failure', outcomes: { DemoBlast: 'passed' } });
  expect(red.check.output.title).toMatch(/1 of 2 tests red\. DemoTube .*grackle/i);

  const excused = await job(pullRequest('topic'), { inputs: { without: 'grackle' } });
  expect(excused).toMatchObject({ status: 'success', outcomes: { DemoTube: 'skipped' } });
});

test('a change is accepted test by test and up to a size, and is gold once it has merged', async () => {
  const inputs = { name: 'DemoTube,DemoBlast' };
  const { project, github, hosted, pullRequest, merge, job } = await story({ inputs });
  const declare = (name, text) => project.write({ [`run/answer-changes/${name}.yml`]: text });
  const comment = () => github.comments[0].body;
  const waiting = pullRequest('waiting', () => project.apply(edits.harmless));

  const half = await job(
    pullRequest('topic', () => {
      project.apply(edits.bugEverywhere(1e-6));
      declare('tube', answerChange([tube], 1e-3, 'A longer step'));
    }),
  );
  expect(half.outcomes).toEqual({ DemoTube: 'accepted', DemoBlast: 'failed' });
  expect(half.check.conclusion).toBe('failure');
  expect(half.check.annotations.map(({ path }) => path)).toEqual([enzotestFile(blast)]);

  const offered = marked.lexer(comment()).find(({ lang }) => lang === 'yaml').text;
  const withReason = offered.replace(/^reason:.*$/m, 'reason: The same step');
  const whole = await job(pullRequest('topic', () => declare('blast', withReason)));
  expect(whole.outcomes).toEqual({ DemoTube: 'accepted', DemoBlast: 'accepted' });
  expect(whole.check.conclusion).toBe('success');
  expect(comment()).toMatch(/DemoTube.*off by .*up to 1e-3.*A longer step/);

  const accepted = project.git('rev-parse', 'topic');
  const larger = await job(pullRequest('topic', () => project.apply(edits.bugEverywhere(0.05))));
  expect(larger.outcomes).toEqual({ DemoTube: 'failed', DemoBlast: 'failed' });

  merge(accepted);
  expect((await job(hosted.push())).status).toBe('success');
  // This pull request is older than the merge, and its event still names the old base.
  const next = hosted.pullRequest('waiting');
  expect(next.payload.pull_request.base.sha).toBe(waiting.payload.pull_request.base.sha);
  expect(await job(next)).toMatchObject({
    outcomes: { DemoTube: 'passed', DemoBlast: 'passed' },
    goldFrom: [CACHE],
  });
});
