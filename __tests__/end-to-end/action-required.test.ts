import { expect, test } from '@jest/globals';
import { edits } from '../support/demo-project.js';
import { requiredState } from '../support/github/rest-statuses.js';
import { story } from '../support/github/story.js';
import { until } from '../support/suite.js';

const inputs = { name: 'DemoBlast', status: true };
const [CHECK, STATUS] = ['Enzo tests', 'Enzo tests verdict'];
const publishing = { inputs: { mode: 'publish' }, commit: null, timerSpeed: 20 };

test("a branch's own green run does not answer for its red pull request, and a second run can", async () => {
  const { project, github, hosted, commitOn, artifactNames, job } = await story({ inputs });
  const head = commitOn('topic');
  const states = () => [CHECK, STATUS].map((name) => requiredState(github, head, name));
  commitOn('main', () => project.apply(edits.syntaxError));
  const red = hosted.pullRequest('topic');
  await job(red);
  const dispatched = hosted.dispatch('topic');
  expect(await job(dispatched, { isContainer: true })).toMatchObject({
    status: 'success',
    check: { name: 'Enzo tests on workflow_dispatch' },
  });
  expect(artifactNames(dispatched)).toContain('Enzo tests results');
  expect(states()).toEqual(['failure', 'failure']);

  commitOn('main', () => project.git('revert', '--no-commit', 'HEAD'));
  await job(hosted.pullRequest('topic'));
  expect(states()).toEqual(['expected', 'success']);

  // The first run's late word does not replace the second's.
  await job(Object.assign(red, { attempt: 2 }), { inputs: { strict: 'none' } });
  expect(states()[1]).toBe('success');
});

test("a red shows at once, and a step's time limit, which ends the report too, concludes the check", async () => {
  const { project, github, pullRequest, job } = await story({ inputs });
  const run = pullRequest('topic', () => project.apply(edits.hang, edits.bugEverywhere()));
  let waiting;
  const onLine = (_line, { timeOut }) =>
    (waiting ??= until(() => /^Red so far: DemoTube/.test(github.checks[0]?.output?.title)).then(
      timeOut,
    ));
  const { check, outputs } = await job(run, {
    onLine,
    inputs: { name: 'DemoTube,DemoBlast', jrun: 2 },
  });
  expect(github.statuses.map(({ state }) => state)).toEqual(['pending', 'failure', 'error']);
  expect(outputs.verdict).toBe('');
  expect(check.conclusion).toBe('cancelled');
  expect(check.output.summary).toContain('timeout-minutes');
});

test('publishing concludes the open check of a push or a merge queue whose runner was lost', async () => {
  const { github, hosted, commitOn, job } = await story({ inputs });
  commitOn('topic');
  const onLine = (line, { timeOut, kill }) => /^Gold /.test(line) && [kill(), timeOut()];
  const lost = [
    [hosted.mergeGroup('topic'), CHECK],
    [hosted.push('topic'), `${CHECK} on push`],
  ];
  for (const [run, name] of lost) {
    await job(run, { onLine });
    const states = () =>
      [name, `${name} verdict`].map((it) => requiredState(github, run.headSha, it));
    expect(states()).toEqual(['pending', 'pending']);
    await job(hosted.afterRun(Object.assign(run, { conclusion: 'failure' })), publishing);
    expect(states()).toEqual(['failure', 'failure']);
  }
});

test('the builds of a matrix join one check, which is red at the line that one of them refuses', async () => {
  const { project, github, pullRequest, job } = await story();
  const run = pullRequest('topic', () =>
    project.edit(
      'src/enzo/grid.js',
      'const width = ',
      '#ifndef USE_MPI\nconst = 1;\n#endif\nconst width = ',
    ),
  );
  for (const [at, settings] of ['opt-high', 'use-mpi-no'].entries()) {
    const shard = `${at + 1}/2`;
    const inputs = { 'build-only': true, 'make-settings': settings, shard };
    await job(run, { inputs, matrix: { shard, settings } });
  }
  const joined = await job(run, {
    inputs: { mode: 'merge', 'check-name': 'Enzo builds' },
    commit: null,
  });
  expect(joined.outcomes).toEqual({ 'opt-high': 'passed', 'use-mpi-no': 'errored' });
  expect(github.checks).toMatchObject([{ name: 'Enzo builds', conclusion: 'failure' }]);
  const line = project.git('show', 'topic:src/enzo/grid.js').split('\n').indexOf('const = 1;') + 1;
  expect(joined.check.annotations).toMatchObject([{ path: 'src/enzo/grid.js', start_line: line }]);
  expect(joined.check.output.title).toMatch(/^1 of 2 builds red/);
  expect(joined.results.tests[1].remedy).toContain(
    'enzo-test --make-settings=use-mpi-no --build-only',
  );
});
