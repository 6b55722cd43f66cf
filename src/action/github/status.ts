import { headline } from '../../report/headline.js';
import { oneLine } from '../../report/plain-text.js';
import { statusName } from '../../request/action-inputs.js';
import type { Client } from '../../store/github/client.js';
import type { CheckConclusion, CheckIdentity } from './check-run.js';

const DESCRIPTION_CHARACTERS = 140;

export interface CommitStatus {
  readonly state: 'pending' | 'success' | 'failure' | 'error';
  readonly text: string;
}

export function statusAtEnd({ results, cancelled }: CheckConclusion): CommitStatus {
  const red = cancelled ? 'error' : 'failure';
  return { state: results.verdict === 'pass' ? 'success' : red, text: headline(results) };
}

const runOf = (url: string | null): number => Number(/\/actions\/runs\/(\d+)/.exec(url ?? '')?.[1]);

async function statusesOf({ api, at }: Client, { name, commit }: CheckIdentity) {
  const request = { ...at, ref: commit, per_page: 100 };
  const all = await api.paginate(api.repos.listCommitStatusesForRef, request);
  return all.filter(({ context }) => context === statusName(name));
}

/** GitHub lists the newest first. */
export async function isStatusOpen(client: Client, check: CheckIdentity): Promise<boolean> {
  const [newest] = await statusesOf(client, check);
  return (newest?.state ?? 'pending') === 'pending';
}

/**
 * Sets a commit status. The last one to be set counts, so this returns false, and sets nothing, if
 * a later run has set one.
 */
export async function setStatus(
  client: Client,
  check: CheckIdentity,
  runPage: string,
  { state, text }: CommitStatus,
): Promise<boolean> {
  const earlier = await statusesOf(client, check);
  if (earlier.some(({ target_url }) => runOf(target_url) > runOf(runPage))) return false;
  await client.api.repos.createCommitStatus({
    ...client.at,
    sha: check.commit,
    context: statusName(check.name),
    state,
    // GitHub refuses characters of four bytes here.
    description: oneLine(text.replace(/[^\0-\uffff]/gu, '?'), DESCRIPTION_CHARACTERS),
    target_url: runPage,
  });
  return true;
}
