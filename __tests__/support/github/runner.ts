import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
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

const SUMMARY_LIMIT = 1024 * 1024;

/**
 * Runs action.yml's steps as GitHub's runner would, in a fresh shallow checkout below `folder`.
 * Options: `inputs`, `matrix`, `permissions`, `cache` (v1 or v2), `home`, `env`, `commit` (to check
 * out; null for none), `timerSpeed`, and `onLine(line, job)`, where `job` has `cancel`, `kill` and
 * `timeOut`, which is the step's timeout-minutes. With `isContainer`, the checkout has another owner.
 */
export async function runJob(github, run, folder, options = {}) {
  const { inputs = {}, matrix = null, cache = 'v2' } = options;
  const action = readAction();
  const folders = jobFolders(folder, run, options.home);
  if (options.commit !== null) checkOut(run, folders.workspace, options.commit);
  if (options.isContainer) execFileSync('chown', ['-R', '1001', folders.workspace]);

  const token = github.tokenFor(run, options.permissions);
  const services = serviceVariables(github, run, cache);
  const context = { github: { token, action_path: actionFolder }, matrix, inputs: {}, steps: {} };
  for (const name of Object.keys({ ...action.inputs, ...inputs })) {
    if (!action.inputs[name]) throw new Error(`Unexpected input ${name}`);
    context.inputs[name] = String(inputs[name] ?? fill(action.inputs[name].default ?? '', context));
  }
  const environment = {
    ...{ PATH: process.env.PATH, HOME: folders.home, CI: 'true', GITHUB_ACTIONS: 'true' },
    ...runVariables(github, run),
    ...services,
    GITHUB_EVENT_NAME: run.event,
    GITHUB_EVENT_PATH: folders.eventFile,
    GITHUB_SHA: run.sha,
    GITHUB_WORKSPACE: folders.workspace,
    RUNNER_TEMP: folders.temp,
    RUNNER_TRACKING_ID: `github_${run.id}`,
    ...options.env,
  };

  const job = {
    ...folders,
    ...{ status: 'success', log: '', summary: '', commands: [], outputs: {} },
    secrets: [token, services.ACTIONS_RUNTIME_TOKEN],
  };
  for (const step of action.runs.steps) {
    if (![undefined, 'always()'].includes(step.if)) throw new Error(`Cannot judge ${step.if}`);
    if (!step.uses?.startsWith('actions/github-script@')) throw new Error('Cannot run the step');
    if (job.isPastDeadline || (job.status !== 'success' && !step.if)) continue;
    const env = {
      ...environment,
      ...fillAll(step.env, context),
      INPUT_SCRIPT: fill(step.with.script, context),
      // A step that runs no simulation has no time limit that a fast clock would upset.
      STAND_IN_TIMER_SPEED: String(options.timerSpeed ?? (step.if ? 20 : 1)),
    };
    const { outputs, outcome } = await runStep(step, env, job, options.onLine);
    context.steps[step.id] = { outputs, outcome };
  }
  const values = Object.entries(action.outputs).map(([name, { value }]) => [name, value]);
  job.outputs = fillAll(Object.fromEntries(values), context);
  recordConclusion(run, job.status);
  return job;
}

async function runStep(step, env, job, onLine) {
  const [outputFile, summaryFile] = ['output', 'summary'].map((kind) => {
    const file = path.join(job.root, `${step.id}-${kind}`);
    writeFileSync(file, '');
    return file;
  });
  const child = spawn(process.execPath, [path.join(githubScriptFolder, 'index.cjs')], {
    cwd: job.workspace,
    env: { ...env, GITHUB_OUTPUT: outputFile, GITHUB_STEP_SUMMARY: summaryFile },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const timers = [];
  let cancelled = false;
  const controls = {
    kill: () => child.kill('SIGKILL'),
    timeOut() {
      job.isPastDeadline = true;
      controls.cancel();
    },
    cancel() {
      if (cancelled || step.if) return;
      cancelled = true;
      child.kill('SIGINT');
      timers.push(setTimeout(() => child.kill('SIGTERM'), 7500));
      timers.push(setTimeout(() => child.kill('SIGKILL'), 10_000));
    },
  };
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => {
      const command = commandIn(line);
      if (command) job.commands.push(command);
      if (!['debug', 'add-mask'].includes(command?.name)) job.log += `${line}\n`;
      onLine?.(line, controls);
    });
  }
  const [exitCode] = await once(child, 'close');
  timers.forEach(clearTimeout);

  const outcome = cancelled ? 'cancelled' : exitCode === 0 ? 'success' : 'failure';
  if (job.status === 'success') job.status = outcome;
  const summary = readFileSync(summaryFile);
  if (summary.length <= SUMMARY_LIMIT) job.summary += summary.toString();
  const entries = readFileSync(outputFile, 'utf8').matchAll(/^(.+?)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...entries].map(([, name, , value]) => [name, value]));
  return { outputs, outcome };
}

/** The workflow command that the runner would find in a line of the log. */
export function commandIn(line) {
  const match =
    /^[\s\u0085]*::([\w-]+)(?: (.*?))?::(.*)/s.exec(line) ??
    /##\[([\w-]+)(?: (.*?))?\](.*)/s.exec(line);
  return match ? { name: match[1], properties: match[2] ?? '', message: match[3] } : undefined;
}

function fill(text, context) {
  return String(text).replace(/\$\{\{ (.*?) \}\}/g, (_all, expression) => {
    const [, asJson, name] = /^(toJSON\()?([\w.-]+)\)?$/.exec(expression);
    const value = name.split('.').reduce((part, key) => part?.[key], context);
    return asJson ? JSON.stringify(value, null, 2) : (value ?? '');
  });
}

function fillAll(values, context) {
  return Object.fromEntries(Object.entries(values).map(([key, it]) => [key, fill(it, context)]));
}
