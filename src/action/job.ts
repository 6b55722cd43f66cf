import path from 'node:path';
import { setSecret } from '@actions/core';
import { STEP_VARIABLES } from '../request/action-inputs.js';
import type { OptionText } from '../request/option.js';
import { connect, type Client, type RepositoryAccess } from '../store/github/client.js';
import { checkName, checkSuffix } from './check-name.js';
import { readEvent, runnerVariable, type RunEvent } from './event.js';
import type { CheckIdentity } from './github/check-run.js';
import { inputText, usableInputs, type ReportingInputs } from './inputs.js';
import { jobFolderName } from './job-state.js';

/** All that the runner tells a step, read once. */
export interface WorkflowJob {
  readonly event: RunEvent;
  readonly given: OptionText;
  readonly inputs: ReportingInputs;
  /** The name of its artifacts and its check. A branch's run adds a suffix to the check's. */
  readonly name: string;
  readonly check: CheckIdentity;
  /** A shard leaves the check and the comment to the job that merges. */
  readonly isShard: boolean;
  readonly access: RepositoryAccess;
  readonly client: Client;
  readonly workspace: string;
  /** A private folder of this step, inside the one that the runner empties after the job. */
  readonly folder: string;
  /** In the second step, how the first ended. */
  readonly firstStepOutcome?: string;
  readonly cacheIsReadOnly: boolean;
}

/** What the ids of all checks that one attempt at a run posts begin with. */
export function checkIdPrefix(runId: number | string, attempt: number): string {
  return `enzo-test/${runId}/${attempt}/`;
}

export async function readJob(environment: NodeJS.ProcessEnv): Promise<WorkflowJob> {
  const event = await readEvent(environment);
  const given = inputText(environment);
  const inputs = usableInputs(given);
  if (inputs.token) setSecret(inputs.token);
  const access = { token: inputs.token ?? '', apiUrl: event.apiUrl, repository: event.repository };
  const folder =
    environment[STEP_VARIABLES.jobFolder] ||
    path.join(runnerVariable(environment, 'RUNNER_TEMP'), jobFolderName());
  const name = checkName(inputs, JSON.parse(environment[STEP_VARIABLES.matrix] || 'null'));
  return {
    event,
    given,
    inputs,
    name,
    check: {
      name: name + checkSuffix(event.name, event.ref === `refs/heads/${event.defaultBranch}`),
      commit: event.checkedCommit,
      externalId: checkIdPrefix(event.runId, event.attempt) + path.basename(folder),
    },
    isShard: (inputs.mode ?? 'test') === 'test' && inputs.shard !== undefined,
    access,
    client: connect(access),
    workspace: runnerVariable(environment, 'GITHUB_WORKSPACE'),
    folder,
    firstStepOutcome: environment[STEP_VARIABLES.outcome],
    cacheIsReadOnly: ['read', 'none'].includes(environment.ACTIONS_CACHE_MODE ?? ''),
  };
}
