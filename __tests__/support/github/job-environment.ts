import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { mayWriteCache } from './cache-service.js';
import { REPOSITORY } from './services.js';

export const actionFolder = path.resolve(fileURLToPath(new URL('../../..', import.meta.url)));
export const githubScriptFolder = fileURLToPath(new URL('github-script', import.meta.url));

export const readAction = () => parse(readFileSync(path.join(actionFolder, 'action.yml'), 'utf8'));

/** A job's own folders below `parent`. Jobs that are given one `home` share a runner's store. */
export function jobFolders(parent, run, home?) {
  const root = mkdtempSync(path.join(parent, 'job-'));
  const folders = {
    home: home ?? path.join(root, 'home'),
    workspace: path.join(root, 'workspace'),
    temp: path.join(root, 'temp'),
  };
  Object.values(folders).forEach((folder) => mkdirSync(folder, { recursive: true }));
  const eventFile = path.join(root, 'event.json');
  writeFileSync(eventFile, JSON.stringify(run.payload));
  return { root, eventFile, ...folders };
}

export function runVariables(github, run) {
  return {
    GITHUB_SERVER_URL: 'http://github.localhost',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_REF: run.ref,
    GITHUB_RUN_ID: String(run.id),
    GITHUB_RUN_ATTEMPT: String(run.attempt),
  };
}

/** What the runner gives to JavaScript actions alone. `cache` is `v1`, `v2`, or `act` for its own. */
export function serviceVariables(github, run, cache) {
  return {
    ACTIONS_RUNTIME_TOKEN: github.runtimeTokenFor(run),
    ACTIONS_RESULTS_URL: `${github.url}/`,
    ACTIONS_CACHE_MODE: mayWriteCache(run) ? 'write' : 'read',
    ...(cache !== 'act' && { ACTIONS_CACHE_URL: `${github.url}/` }),
    ...(cache === 'v2' && { ACTIONS_CACHE_SERVICE_V2: 'true' }),
  };
}

/** A run has failed once any of its jobs has. */
export function recordConclusion(run, status) {
  if ((run.conclusion ?? 'success') === 'success') run.conclusion = status;
}
