import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import pRetry from 'p-retry';
import { UsageError } from '../../system/errors.js';

export interface RepositoryAccess {
  readonly token: string;
  /** Such as https://api.github.com. */
  readonly apiUrl: string;
  /** `owner/name`. */
  readonly repository: string;
}

export interface Client {
  readonly api: Octokit;
  /** The parameters that name the repository in a request. */
  readonly at: { readonly owner: string; readonly repo: string };
}

const RETRIES = 3;
const LONGEST_RATE_LIMIT_SECONDS = 120;
const REQUEST_MILLISECONDS = 60_000;

const RetryingOctokit = Octokit.plugin(retry, throttling);
const silence = (): void => {};

/** A client that retries server errors, spaces its writes and waits out short rate limits. */
export function connect({ token, apiUrl, repository }: RepositoryAccess): Client {
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
  if (!owner || !repo) {
    throw new UsageError(
      `"${repository}" does not name a GitHub repository.`,
      'Write it as owner/name.',
    );
  }
  const waitIfShort = (seconds: number, _request: unknown, _api: unknown, count: number): boolean =>
    seconds <= LONGEST_RATE_LIMIT_SECONDS && count < RETRIES;
  const api = new RetryingOctokit({
    auth: token,
    baseUrl: apiUrl.replace(/\/$/, ''),
    userAgent: 'enzo-test-suite',
    log: { debug: silence, info: silence, warn: silence, error: silence },
    request: {
      fetch: (url: string, request: RequestInit) =>
        fetch(url, { ...request, signal: AbortSignal.timeout(REQUEST_MILLISECONDS) }),
    },
    retry: { retries: RETRIES },
    throttle: { onRateLimit: waitIfShort, onSecondaryRateLimit: waitIfShort },
  });
  return { api, at: { owner, repo } };
}

function statusOf(error: unknown): number | undefined {
  const status = (error as { status?: unknown } | null | undefined)?.status;
  return typeof status === 'number' ? status : undefined;
}

/** The token lacks the permission, as that of a fork's pull request does. */
export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403 && !/rate limit/i.test(String(error));
}

/** For the request that creates something inside `createOnce`. */
export const NO_BLIND_RETRY = { retries: 0 };

/**
 * A request that failed may still have taken effect, so to repeat it could make two comments, or
 * leave a check that never concludes. This repeats `lookThenCreate` as a whole.
 */
export function createOnce<T>(lookThenCreate: () => Promise<T>): Promise<T> {
  return pRetry(lookThenCreate, {
    retries: RETRIES,
    shouldRetry: ({ error }) => {
      const { method } = (error as { request?: { method?: string } }).request ?? {};
      const status = statusOf(error) ?? 0;
      return method === 'POST' && (status === 429 || status >= 500);
    },
  });
}
