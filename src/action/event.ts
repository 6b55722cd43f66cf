import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { MachineError } from '../system/errors.js';

const repositorySchema = z.object({ full_name: z.string() });
const sideSchema = z.object({ sha: z.string(), repo: repositorySchema.nullish() });

const workflowRunSchema = z.object({
  id: z.number(),
  run_attempt: z.number().default(1),
  event: z.string(),
  conclusion: z.string().nullish(),
  head_sha: z.string(),
  head_branch: z.string().nullish(),
  head_repository: repositorySchema.nullish(),
});
export type WorkflowRun = z.infer<typeof workflowRunSchema>;

const payloadSchema = z.object({
  repository: z.object({ default_branch: z.string().optional() }).optional(),
  before: z.string().optional(),
  forced: z.boolean().optional(),
  pull_request: z.object({ number: z.number(), head: sideSchema, base: sideSchema }).optional(),
  merge_group: z.object({ base_sha: z.string() }).optional(),
  workflow_run: workflowRunSchema.optional(),
});

/** What started this workflow run. */
export interface RunEvent {
  readonly name: string;
  readonly payload: z.infer<typeof payloadSchema>;
  readonly ref: string;
  /** The ref's short name; it may be a tag's. */
  readonly branch: string;
  readonly defaultBranch: string;
  /** What actions/checkout takes: for a pull request, the merge commit. */
  readonly sha: string;
  /** Where a required check is looked for. */
  readonly checkedCommit: string;
  /** GitHub gives it a read-only token, whatever the workflow asks for. */
  readonly isFromOutside: boolean;
  readonly runId: string;
  readonly attempt: number;
  readonly repository: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
}

export function runnerVariable(environment: NodeJS.ProcessEnv, name: string): string {
  const value = environment[name];
  if (value) return value;
  throw new MachineError(
    `The runner did not set ${name}.`,
    'Outside GitHub Actions, use the enzo-test command.',
  );
}

export async function readEvent(environment: NodeJS.ProcessEnv): Promise<RunEvent> {
  const variable = (name: string): string => runnerVariable(environment, `GITHUB_${name}`);
  const payload = payloadSchema.parse(JSON.parse(await readFile(variable('EVENT_PATH'), 'utf8')));
  const [name, ref, sha] = [variable('EVENT_NAME'), variable('REF'), variable('SHA')];
  const branch = ref.replace(/^refs\/(heads|tags)\//, '');
  const repository = variable('REPOSITORY');
  const isFork = payload.pull_request && payload.pull_request.head.repo?.full_name !== repository;
  return {
    name,
    payload,
    ref,
    branch,
    // A scheduled run is always on the default branch, and its payload may not name it.
    defaultBranch: payload.repository?.default_branch ?? (name === 'schedule' ? branch : ''),
    sha,
    checkedCommit: payload.pull_request?.head.sha ?? sha,
    isFromOutside: isFork || environment.GITHUB_ACTOR === 'dependabot[bot]',
    runId: variable('RUN_ID'),
    attempt: Number(environment.GITHUB_RUN_ATTEMPT ?? 1),
    repository,
    serverUrl: variable('SERVER_URL'),
    apiUrl: variable('API_URL'),
  };
}

export function runUrl(
  { serverUrl, repository, runId }: RunEvent,
  id: number | string = runId,
): string {
  return `${serverUrl}/${repository}/actions/runs/${id}`;
}
