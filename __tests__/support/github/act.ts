import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';
import { writeFiles } from '../folders.js';
import { checkOut } from './hosted-repository.js';
import {
  actionFolder,
  githubScriptFolder,
  jobFolders,
  readAction,
  recordConclusion,
  runVariables,
  serviceVariables,
} from './job-environment.js';

const ACTION = 'enzo/test-suite@v1';
const INSIDE_NAMESPACE = fileURLToPath(new URL('inside-namespace.js', import.meta.url));

/**
 * Runs one job of the Action under act, which is on PATH or named by ENZO_TEST_ACT. act reaches for
 * the network when it starts, so it runs in a namespace that has only loopback.
 * Options: `inputs`, `permissions`, `home`, `env`, `onLine(line)`, and `cache`: `act` for
 * act's own server, which keeps its entries in `folder`, or `v1` or `v2` for the stand-in.
 */
export async function runJobUnderAct(github, run, folder, options = {}) {
  const textOf = (folders) => stringify(workflow(run, options.inputs ?? {}, folders));
  const ended = await runAct(github, run, folder, textOf, options);
  const inJob = (name) => path.join(ended.root, name);
  if (!existsSync(inJob('outputs'))) throw new Error(`act did not run the job:\n${ended.log}`);
  const outputs = JSON.parse(readFileSync(inJob('outputs'), 'utf8'));
  if (outputs['results-dir']) outputs['results-dir'] = inJob('results');
  return { ...ended, outputs };
}

/** Runs all jobs of a workflow that the run's commit holds. Nothing is installed, and Grackle is cached. */
export function runWorkflowUnderAct(github, run, folder, file, options = {}) {
  const textOf = ({ workspace }) => readFileSync(path.join(workspace, file), 'utf8');
  return runAct(github, run, folder, textOf, options);
}

const composite = (script, more = {}) =>
  stringify({ ...more, runs: { using: 'composite', steps: [{ shell: 'bash', run: script }] } });

async function runAct(github, run, folder, textOf, options) {
  const { cache = 'act' } = options;
  const folders = jobFolders(folder, run, options.home);
  const inJob = (name) => path.join(folders.root, name);
  checkOut(run, folders.workspace);
  writeFiles(folders.root, {
    'bin/sudo': '#!/bin/sh\necho "Not run: $*"\n',
    'checkout/action.yml': composite('cp -a "$STAND_IN_CHECKOUT/." .'),
    'cache/restore/action.yml': composite('true', { outputs: { 'cache-hit': { value: 'true' } } }),
    'cache/save/action.yml': composite('exit 1'),
  });
  // act copies an action's whole folder, so it gets only what a release holds.
  for (const part of ['action.yml', 'package.json', 'dist', 'machines']) {
    cpSync(path.join(actionFolder, part), inJob(`action/${part}`), { recursive: true });
  }
  writeFileSync(inJob('workflow.yml'), textOf(folders));

  const variables = {
    ...runVariables(github, run),
    ...serviceVariables(github, run, cache),
    SHA_REF: run.sha,
    STAND_IN_CHECKOUT: folders.workspace,
    ...options.env,
  };
  const act = [
    ...[process.env.ENZO_TEST_ACT ?? 'act', run.event, '--eventpath', folders.eventFile],
    ...['--workflows', inJob('workflow.yml'), '--directory', folders.workspace],
    ...['self-hosted', 'ubuntu-24.04'].flatMap((label) => ['--platform', `${label}=-self-hosted`]),
    ...['--container-daemon-socket', '-', '--no-skip-checkout'],
    ...['--local-repository', `actions/checkout@v5=${inJob('checkout')}`],
    ...['--local-repository', `actions/cache@v4=${inJob('cache')}`],
    ...['--action-offline-mode', '--action-cache-path', inJob('act')],
    ...['--cache-server-addr', '127.0.0.1', '--cache-server-path', path.join(folder, 'act-cache')],
    ...['--artifact-server-addr', '127.0.0.1'],
    ...['--local-repository', `${ACTION}=${inJob('action')}`],
    ...['--local-repository', `${readAction().runs.steps[0].uses}=${githubScriptFolder}`],
    ...['--secret', `GITHUB_TOKEN=${github.tokenFor(run, options.permissions)}`],
    ...Object.entries(variables).flatMap(([name, value]) => ['--env', `${name}=${value}`]),
  ];

  const bridge = createServer((socket) => github.server.emit('connection', socket));
  await once(bridge.listen(inJob('socket')), 'listening');
  const namespace = process.getuid() === 0 ? ['--net'] : ['--net', '--map-root-user'];
  const inside = [process.execPath, INSIDE_NAMESPACE, inJob('socket'), new URL(github.url).port];
  const child = spawn('unshare', [...namespace, ...inside, ...act], {
    cwd: folders.workspace,
    env: {
      PATH: [inJob('bin'), path.dirname(process.execPath), process.env.PATH, '/usr/sbin'].join(
        path.delimiter,
      ),
      HOME: folders.home,
      ACT_DISABLE_VERSION_CHECK: '1',
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => {
      log += `${line}\n`;
      options.onLine?.(line);
    });
  }
  const [exitCode] = await once(child, 'close').finally(() => bridge.close());
  const status = exitCode === 0 ? 'success' : 'failure';
  recordConclusion(run, status);
  return { ...folders, status, log };
}

/** act has a workspace of its own, and removes it and the job's temporary folder at the end. */
function workflow(run, inputs, { root, workspace }) {
  const checkOutStep = { env: { FROM: workspace }, run: 'cp -a "$FROM/." .' };
  const keepStep = {
    if: 'always()',
    env: {
      TO: root,
      OUTPUTS: '${{ toJSON(steps.enzo.outputs) }}',
      RESULTS: '${{ steps.enzo.outputs.results-dir }}',
    },
    run: 'printf %s "$OUTPUTS" > "$TO/outputs"; [ -z "$RESULTS" ] || cp -a "$RESULTS" "$TO/results"',
  };
  const job = {
    'runs-on': 'self-hosted',
    steps: [checkOutStep, { id: 'enzo', uses: ACTION, with: inputs }, keepStep],
  };
  return { name: 'Enzo', on: run.event, jobs: { test: job } };
}
