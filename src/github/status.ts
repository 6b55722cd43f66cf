import { headline } from '../report/headline.js';
import { oneLine } from '../report/plain-text.js';
import type { CheckIdentity, Ending } from './check-run.js';
import type { Client } from './client.js';

const DESCRIPTION_CHARACTERS = 140;

/** Where a check and a status share a name, requiring that name requires both. */
export const statusName = (check: string): string => `${check} verdict`;

export interface CommitStatus {
  readonly state: 'pending' | 'success' | 'failure' | 'error';
  readonly text: string;
}

export function statusAtEnd({ results, cancelled }: Ending): CommitStatus {
  const red = cancelled ? 'error' : 'failure';
  return { state: results.verdict === 'pass' ? 'success' : red, text: headline(results) };
}

const runOf = (url: string | null): number => Number(/\/actions\/runs\/(\d+)/.exec(url ?? '')?.[1]);

/**
 * Sets a commit status. The last one to be set counts, so this returns false, and sets nothing, if
 * a later run has set one.
 */
export async function setStatus(
  { api, at }: Client,
  { name, commit }: CheckIdentity,
  runPage: string,
  { state, text }: CommitStatus,
): Promise<boolean> {
  const context = statusName(name);
  const request = { ...at, ref: commit, per_page: 100 };
  const earlier = await api.paginate(api.repos.listCommitStatusesForRef, request);
  if (earlier.some((one) => one.context === context && runOf(one.target_url) > runOf(runPage)))
    return false;
  await api.repos.createCommitStatus({
    ...at,
    sha: commit,
    context,
    state,
    // GitHub refuses characters of four bytes here.
    description: oneLine(text.replace(/[^\0-\uffff]/gu, '?'), DESCRIPTION_CHARACTERS),
    target_url: runPage,
  });
  return true;
}
