import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect } from '@jest/globals';
import { demoProject } from '../demo-project.js';
import { temporaryFolder } from '../folders.js';
import { runJobUnderAct, runWorkflowUnderAct } from './act.js';
import { filesOf } from './artifact-service.js';
import { hostRepository } from './hosted-repository.js';
import { runJob } from './runner.js';
import { startGitHub } from './services.js';

export const MADE = 'a new build';
export const STORE = "the runner's store";
export const CACHE = 'the Actions cache';
export const ARTIFACTS = "the default branch's artifacts";

const started = [];
afterEach(() => started.splice(0).forEach((github) => github.close()));

export function answerChange(tests, upTo, reason = 'A better scheme') {
  return `tests: ${JSON.stringify(tests)}\nreason: ${JSON.stringify(reason)}\nup-to: ${upTo}\n`;
}

/** The demo project on a GitHub of its own. `defaults` are options for each of its jobs. */
export async function story({ act = false, ...defaults } = {}) {
  const folder = temporaryFolder();
  const [project, github] = await Promise.all([demoProject(), startGitHub()]);
  started.push(github);
  const hosted = hostRepository(github, project.folder, folder);

  /** Commits `change()` to a branch, which starts from main if it is new. */
  const commitOn = (branch, change = () => {}) => {
    const isNew = project.git('branch', '--list', branch) === '';
    project.git('checkout', '-q', ...(isNew ? ['-b'] : []), branch);
    change();
    const commit = project.commit(`Work on ${branch}`);
    project.git('checkout', '-q', 'main');
    return commit;
  };

  return {
    project,
    github,
    hosted,
    commitOn,
    pullRequest(branch, change?, options?) {
      commitOn(branch, change);
      return hosted.pullRequest(branch, options);
    },
    merge: (branch) => project.git('merge', '-q', '--no-ff', '-m', `Merge ${branch}`, branch),
    artifactNames: (run) => github.artifacts.filter((it) => it.run === run).map(({ name }) => name),

    async workflow(run, name, options) {
      const ended = await runWorkflowUnderAct(
        github,
        run,
        folder,
        `.github/workflows/${name}`,
        options,
      );
      if (process.env.ENZO_TEST_SHOW_LOGS) process.stderr.write(ended.log);
      expectGoodConduct(github, ended);
      return ended;
    },

    async job(run, options = {}) {
      const inputs = { machine: 'local_nompi', ...defaults.inputs, ...options.inputs };
      const start = act ? runJobUnderAct : runJob;
      const job = await start(github, run, folder, { ...defaults, ...options, inputs });
      if (process.env.ENZO_TEST_SHOW_LOGS) process.stderr.write(`${job.log}${job.summary ?? ''}\n`);
      expectGoodConduct(github, job);
      const reports = job.outputs['results-dir'];
      const results =
        reports && JSON.parse(readFileSync(path.join(reports, 'results.json'), 'utf8'));
      const tests = results ? results.tests : [];
      return {
        ...job,
        results,
        outcomes: Object.fromEntries(tests.map(({ name, outcome }) => [name, outcome])),
        goldFrom: [...new Set(tests.flatMap(({ gold }) => gold?.from ?? []))],
        warnings: job.commands?.filter(({ name }) => name === 'warning').map((it) => it.message),
        check: github.checks.findLast(({ head_sha }) => head_sha === run.headSha),
      };
    },
  };
}

/** What holds after every job of every story. */
function expectGoodConduct(github, { log, summary, secrets = [] }) {
  const invalid = ({ status, injected }) => !injected && [400, 401, 404, 422].includes(status);
  expect(github.requests.filter(invalid)).toEqual([]);
  expect(github.checks.filter((it) => ['neutral', 'skipped'].includes(it.conclusion))).toEqual([]);
  const uploaded = github.artifacts
    .filter(({ blob, digest }) => blob.sealed && digest)
    .flatMap((artifact) => Object.values(filesOf(artifact)));
  const published = [log, summary, JSON.stringify([github.checks, github.comments]), ...uploaded];
  for (const secret of secrets) expect(published.some((it) => it?.includes(secret))).toBe(false);
}
