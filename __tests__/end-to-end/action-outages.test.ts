import { expect, test } from '@jest/globals';
import { edits } from '../support/demo-project.js';
import { ARTIFACTS, CACHE, MADE, story } from '../support/github/story.js';

// The fast clock shortens the waits between attempts, and the multiplier undoes that for the runs.
const options = { inputs: { name: 'DemoBlast', 'time-multiplier': 100 }, timerSpeed: 100 };
const STATUSES = [403, 429, 502];

const injected = ({ requests }, service) =>
  requests.filter((request) => request.injected && request.service === service);

test.each(STATUSES)(
  '%i from every service costs warnings, and never the verdict',
  async (status) => {
    const { project, github, hosted, pullRequest, job } = await story(options);
    const services = ['rest', 'cache', 'artifact'];
    github.faults.push(...services.map((service) => ({ service, status })));

    const green = await job(hosted.push());
    expect(green).toMatchObject({ status: 'success', goldFrom: [MADE] });
    expect(green.summary).toContain('1 test passed');
    for (const subject of [/Actions cache/, /reports were not uploaded/, /check/]) {
      expect(green.warnings).toContainEqual(expect.stringMatching(subject));
    }
    for (const service of services) expect(injected(github, service)).not.toEqual([]);

    const red = await job(
      pullRequest('topic', () => project.apply(edits.bug2d)),
      { cache: 'v1' },
    );
    expect(red).toMatchObject({ status: 'failure', outcomes: { DemoBlast: 'failed' } });
  },
);

test('an outage of the cache falls back on artifacts, and one of their store on a build', async () => {
  const { github, hosted, pullRequest, job } = await story(options);
  await job(hosted.push());
  github.faults.push({ service: 'cache', status: 502 });
  const fromArtifacts = await job(pullRequest('topic'));
  expect(fromArtifacts).toMatchObject({ goldFrom: [ARTIFACTS], check: { conclusion: 'success' } });

  github.faults = [{ service: 'blob', status: 403 }];
  const built = await job(pullRequest('topic'));
  expect(built).toMatchObject({ goldFrom: [MADE], check: { conclusion: 'success' } });
});

test('failures that pass are retried, and nothing is posted twice', async () => {
  const { github, hosted, pullRequest, job } = await story(options);
  await job(hosted.push());
  const limited = {
    message: 'You have exceeded a secondary rate limit.',
    headers: { 'retry-after': '1' },
  };
  github.faults.push(
    { service: 'rest', route: /^POST \/check-runs/, status: 502, times: 1, afterwards: true },
    { service: 'rest', route: /^PATCH \/check-runs/, status: 403, times: 2, ...limited },
    { service: 'rest', route: /^POST \/issues/, status: 429, times: 1, ...limited },
    { service: 'rest', route: /^GET \/pulls/, status: 502, times: 2 },
    { service: 'cache', status: 502, times: 2 },
    { service: 'artifact', route: /CreateArtifact/, status: 502, times: 1, afterwards: true },
    { service: 'artifact', route: /FinalizeArtifact/, status: 429, times: 2 },
    { service: 'blob', route: /^PUT/, status: 503, times: 1 },
  );
  const ended = await job(pullRequest('topic'));
  expect(github.faults.filter(({ times }) => times > 0)).toEqual([]);
  expect(ended).toMatchObject({ status: 'success', goldFrom: [CACHE], warnings: [] });
  expect(ended.outputs['artifact-url']).toMatch(/artifacts\/\d+$/);
  expect(github.checks.map(({ conclusion }) => conclusion)).toEqual(['success', 'success']);
  expect(github.comments).toHaveLength(1);
});
