import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { marked } from 'marked';
import { demoTests, edits, enzotestFile } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { filesOf } from '../support/github/artifact-service.js';
import { addComment } from '../support/github/rest-pulls.js';
import { answerChange, story } from '../support/github/story.js';

const inputs = { name: 'DemoBlast' };

test('the check is on the right commit for a merge queue, a branch and a head checkout', async () => {
  const { project, github, hosted, commitOn, job } = await story({ inputs });
  commitOn('topic', () => project.apply(edits.bug2d));
  const queued = hosted.mergeGroup('topic');
  expect((await job(queued)).check).toMatchObject({ head_sha: queued.sha, conclusion: 'failure' });

  // Without a gold tag the base is gold, and a branch's own previous commit has the bug too.
  project.git('tag', '-d', project.goldTag);
  const head = commitOn('topic');
  commitOn('main', () => project.apply(edits.harmless));
  const pushed = await job(hosted.push('topic'));
  expect(pushed.check).toMatchObject({
    name: 'Enzo tests on push',
    head_sha: head,
    conclusion: 'failure',
  });
  expect(pushed.results.gold.revision).toBe(project.harmlessCommit);
  expect(github.comments).toEqual([]);

  const atHead = await job(hosted.pullRequest('topic'), { commit: head });
  expect(atHead.outcomes).toEqual({ DemoBlast: 'failed' });
});

describe('the check concludes', () => {
  test("after a failed build, with the compiler's error at its line", async () => {
    const { project, github, pullRequest, job } = await story({ inputs });
    const { file, from } = edits.syntaxError;
    const line =
      project
        .read(file)
        .split('\n')
        .findIndex((text) => text.includes(from)) + 1;
    const failed = await job(pullRequest('topic', () => project.apply(edits.syntaxError)));
    expect(failed).toMatchObject({ status: 'failure', check: { conclusion: 'failure' } });
    expect(failed.check.annotations).toMatchObject([{ path: file, start_line: line }]);
    expect(github.comments[0].body).toContain(path.basename(file));
  });

  test.each([
    [{ inputs: { strict: 'hihg' } }, /"strict" must be one of low, medium, high.*mean "high"/],
    [{ inputs: { mode: 'tset', shard: '4/3' } }, /"mode" must be one of/],
    [{ inputs: { name: 'DemoBlats' } }, /DemoBlats/],
    [{ inputs: { regenerate: true } }, /would test nothing/],
    [{ commit: 'main' }, /The checkout is at \w+, but this run reports on/],
    [{ commit: null }, /not in an Enzo checkout/],
  ])('when the workflow is wrong: %j', async (options, cause) => {
    const { pullRequest, job } = await story();
    const refused = await job(pullRequest('topic'), options);
    expect(refused).toMatchObject({ status: 'failure', outputs: { verdict: 'fail' } });
    expect(refused.check).toMatchObject({
      conclusion: 'failure',
      output: { title: expect.stringMatching(cause) },
    });
    expect(refused.log).not.toMatch(/^\s+at /m);
  });

  test('after SIGINT in mid-run, with the tests that had ended and no process left', async () => {
    const { project, pullRequest, job } = await story();
    const pidFile = path.join(temporaryFolder(), 'pid');
    const sign = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));`;
    const run = pullRequest('topic', () => {
      project.apply({
        ...edits.hang,
        to: edits.hang.to.replace('Atomics.wait', `${sign} Atomics.wait`),
      });
    });
    let watch;
    const onLine = (line, { cancel }) => {
      if (/passed.*DemoTube\b/.test(line))
        watch ??= setInterval(() => existsSync(pidFile) && cancel(), 50);
    };
    const cancelled = await job(run, { inputs: { name: 'DemoTube,DemoBlast', jrun: 2 }, onLine });
    clearInterval(watch);
    expect(cancelled.status).toBe('cancelled');
    expect(cancelled.outcomes).toEqual({ DemoTube: 'passed', DemoBlast: 'cancelled' });
    expect([...new Set(cancelled.check.history)]).toEqual(['in_progress', 'cancelled']);
    expect(() => process.kill(Number(readFileSync(pidFile, 'utf8')), 0)).toThrow('ESRCH');
  });

  test('after the Action is killed, whatever an earlier run left in the output folder', async () => {
    const { hosted, job } = await story({ inputs: { ...inputs, 'output-dir': temporaryFolder() } });
    expect((await job(hosted.dispatch())).status).toBe('success');
    const onLine = (line, { kill }) => /^Gold /.test(line) && kill();
    const killed = await job(hosted.dispatch(), { onLine });
    expect(killed).toMatchObject({ status: 'failure', outputs: { verdict: 'fail' } });
    expect(killed.check.history).toEqual(['in_progress', 'failure']);
    expect(killed.check.output.title).toBe('The Action stopped before it finished.');
  });
});

test('500 red tests fit every limit, and the comment is found on page 3', async () => {
  const { project, github, pullRequest, job } = await story({ inputs: { name: 'Broken/**' } });
  const ids = Array.from({ length: 500 }, (_none, index) => `Broken/${'雪'.repeat(20)}${index}`);
  const files = ids.map((id) => [enzotestFile(id), 'quicksuite = True\n']);
  const run = pullRequest('topic', () => project.write(Object.fromEntries(files)));
  for (let count = 0; count < 250; count++) addComment(github, 1, 'Looks good');

  const red = await job(run);
  expect(red.outputs).toMatchObject({ verdict: 'fail', red: '500' });
  expect(red.check.annotations).toHaveLength(500);
  expect(ids.filter((id) => !red.summary.includes(`${id}<`))).toEqual([]);
  expect(github.comments.at(-1).body).toMatch(/500 of 500 tests red[^]*… and \d+ more/);

  await job(pullRequest('topic'), { inputs: { strict: 'none' } });
  expect(github.comments.slice(250)).toMatchObject([{ edits: 1 }]);
});

test("names, reasons and Enzo's output stay text, and no token reaches make or Enzo", async () => {
  const { project, github, pullRequest, job } = await story({
    inputs: { name: 'Hydro/**/Demo{Blast,Tube}' },
  });
  const words = '<img src=x> @someone [a](b) ##[warning]typed $(touch typed)';
  const seen = temporaryFolder();
  const run = pullRequest('topic', () => {
    project.edit(enzotestFile(demoTests.blast), "'DemoBlast'", `'::warning::typed ${words}'`);
    project.edit(
      'src/enzo/Makefile',
      'all: enzo.exe',
      `all: enzo.exe\n\t@env > ${seen}/make\n\t@cd ${seen}/out/*[0-9a-f]/ && ln -s ${seen}/make link`,
    );
    const lastWords = JSON.stringify(`\`\`\`\n::warning::typed\n${words}`);
    const leak = `process.getBuiltinModule('fs').writeFileSync('${seen}/enzo', JSON.stringify(process.env));`;
    project.apply(edits.bugEverywhere(), {
      ...edits.crash,
      to: `${leak} console.error(${lastWords});${edits.crash.to}`,
    });
    const reason = `one\n::warning::typed\n${words}`;
    project.write({ 'run/answer-changes/a.yml': answerChange([demoTests.tube], 'any', reason) });
  });
  const ended = await job(run, { inputs: { verbose: true, 'output-dir': `${seen}/out` } });
  expect(Object.values(ended.outcomes).sort()).toEqual(['accepted', 'crashed']);
  expect(ended.log).toContain('typed');
  expect(ended.warnings).toEqual([]);
  for (const markdown of [github.comments[0].body, ended.check.output.summary, ended.summary]) {
    const html = marked.parse(markdown).replace(/<pre>[^]*?<\/pre>/g, '');
    expect(html).toContain('someone');
    expect(html).not.toMatch(/<img|@someone|href="b"/);
  }
  expect(existsSync(path.join(ended.outputs['results-dir'], 'link'))).toBe(true);
  expect(Object.keys(filesOf(github.artifacts[0]))).not.toContain('link');
  for (const child of ['make', 'enzo']) {
    const environment = readFileSync(path.join(seen, child), 'utf8');
    expect(environment).toContain('RUNNER_TRACKING_ID');
    expect(ended.secrets.filter((secret) => environment.includes(secret))).toEqual([]);
  }
});

test('the check says unasked which changed lines did not run, and stays green', async () => {
  const { project, pullRequest, job } = await story({ inputs: { name: 'DemoTube' } });
  const change = () => project.write({ 'src/tool/Main.C': 'int main() {\n  return 1;\n}\n' });
  const { check } = await job(pullRequest('tool', change));
  expect(check).toMatchObject({
    conclusion: 'success',
    output: { title: expect.stringMatching(/^1 passed, but the 2 changed lines of Main.C/) },
  });
  expect(check.annotations).toMatchObject([
    { path: 'src/tool/Main.C', start_line: 1, end_line: 2, annotation_level: 'warning' },
  ]);
});
