import { afterEach } from '@jest/globals';
import { connect } from '../../../src/store/github/client.js';
import { REPOSITORY, startGitHub } from './services.js';

const started = [];
afterEach(() => started.splice(0).forEach((github) => github.close()));

/** The stand-ins, stopped after the test, and a client with the token of a run on `main`. */
export async function gitHubWithClient(permissions?) {
  const github = await startGitHub();
  started.push(github);
  const token = github.tokenFor(github.addRun(), permissions);
  const access = { token, apiUrl: github.apiUrl, repository: REPOSITORY };
  return { github, access, client: connect(access) };
}
