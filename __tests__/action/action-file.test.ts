import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { requireValidInputs } from '../../src/action/inputs.js';
import { inputVariable } from '../../src/request/action-inputs.js';
import { parseSettingsFile } from '../../src/request/settings-files.js';
import { resolveSettings } from '../../src/request/settings.js';
import { childEnvironment } from '../../src/system/child-environment.js';
import { projectRoot } from '../support/folders.js';
import { readAction } from '../support/github/job-environment.js';

const action = readAction();

/** What would work under act, and fail or be unsafe on GitHub's runner. */
function trapsIn({ run, uses, with: given = {} }) {
  return [
    /\b(node|npx|npm|enzo-test)\b|dist\//.test(run ?? '') && 'a run step may have no node',
    /ACTIONS_/.test(run ?? '') && 'a run step has no runtime token',
    /\$\{\{/.test(run ?? given.script ?? '') && 'an expression is spliced into a script',
    uses && !/^[\w-]+\/[\w-]+@[0-9a-f]{40}$/.test(uses) && 'an action is not pinned',
  ].filter(Boolean);
}

describe('action.yml', () => {
  test('has no step that needs node or the runtime token in a shell, or splices an input', () => {
    expect(action.runs.using).toBe('composite');
    expect(action.runs.steps.map(trapsIn)).toEqual([[], []]);
  });

  test.each([
    [{ run: 'node "$GITHUB_ACTION_PATH/dist/action.js"' }, /no node/],
    [{ run: 'curl -H "Authorization: $ACTIONS_RUNTIME_TOKEN"' }, /runtime token/],
    [{ run: 'make ${{ inputs.make-settings }}' }, /spliced/],
    [{ ...action.runs.steps[0], with: { script: "run('${{ inputs.name }}')" } }, /spliced/],
    [{ uses: './inner' }, /not pinned/],
  ])('would not pass with the step %j', (step, trap) => {
    expect(trapsIn(step)).toEqual([expect.stringMatching(trap)]);
  });

  test('hands over every input, in a variable that children do not get', () => {
    for (const name of Object.keys(action.inputs)) {
      expect(action.runs.steps[0].env[inputVariable(name)]).toBe(`\${{ inputs.${name} }}`);
    }
    const variables = action.runs.steps.flatMap(({ env }) => Object.keys(env));
    variables.forEach((name) => (process.env[name] = 'given'));
    const passedOn = Object.keys(childEnvironment());
    variables.forEach((name) => delete process.env[name]);
    expect(passedOn.filter((name) => variables.includes(name))).toEqual([]);
  });

  test('reports in a step that always runs', () => {
    expect(action.runs.steps.at(-1)).toMatchObject({ id: 'report', if: 'always()' });
  });

  test('and its reference page are up to date', () => {
    const args = ['scripts/generate-action.js', '--check'];
    const checked = spawnSync(process.execPath, args, { cwd: projectRoot, encoding: 'utf8' });
    expect(checked).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('the workflows to copy', () => {
  const read = (file) => readFileSync(path.join(projectRoot, file), 'utf8');
  const project = parseSettingsFile(read('examples/enzo-test.yml'), 'project', '/');
  const texts = readdirSync(path.join(projectRoot, 'examples/workflows'), { recursive: true })
    .filter((file) => file.endsWith('.yml'))
    .map((file) => [file, read(`examples/workflows/${file}`)]);
  const snippet = /```yaml\n([^]*?)```/.exec(read('README.md'))[1];

  test("the README's keeps gold, and runs no fork's code on a runner that lasts", () => {
    expect(parse(snippet).on.push).toEqual({ branches: ['main'] });
    expect(snippet).not.toContain('self-hosted');
  });

  test.each([...texts, ['README.md', snippet]])(
    '%s has valid inputs and leaves no token',
    (_, text) => {
      const workflow = parse(text);
      const steps = Object.values(workflow.jobs).flatMap((job) => job.steps);
      const ours = steps.filter(({ uses }) => uses === 'enzo/test-suite@v1');
      expect(ours).not.toEqual([]);
      for (const step of ours) {
        const given = Object.entries(step.with).map(([name, value]) => [
          name,
          name === 'shard' ? '1/1' : String(value).replace(/\$\{\{.*?\}\}/g, '1'),
        ]);
        expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
        requireValidInputs(Object.fromEntries(given));
        resolveSettings(Object.fromEntries(given), 'input', { project });
      }
      for (const step of steps.filter(({ uses }) => uses?.startsWith('actions/checkout')))
        expect(step.with['persist-credentials']).toBe(false);
      expect(workflow.permissions).toBeDefined();
      expect(workflow.permissions.contents).not.toBe('write');
    },
  );
});

test('a release moves the major tag with a token that may push workflow files', () => {
  const { jobs } = parse(readFileSync(`${projectRoot}/.github/workflows/release.yml`, 'utf8'));
  expect(jobs['move-major-tag'].steps[0].with.token).toContain('secrets.RELEASE_TOKEN');
});
