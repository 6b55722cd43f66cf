import { renderMarkdown } from '../../report/markdown/report.js';
import { createOnce, NO_BLIND_RETRY, type Client } from '../../store/github/client.js';
import { digestOf } from '../../system/digest.js';
import type { CheckConclusion, CheckIdentity } from './check-run.js';

/** GitHub counts characters; no text has more of those than bytes. */
const COMMENT_BYTES = 65_536;

/**
 * Writes the check's one comment on a pull request, in place where it exists. Returns false, and
 * writes nothing, if the pull request has moved on to another commit.
 */
export function writeComment(
  client: Client,
  pull: number,
  { name, commit }: CheckIdentity,
  { results, link }: CheckConclusion,
): Promise<boolean> {
  const { api, at } = client;
  const marker = `<!-- enzo-test ${digestOf(name).slice(0, 16)} -->\n`;
  const mostBytes = COMMENT_BYTES - marker.length;
  const body = marker + renderMarkdown(results, { title: name, link, mostBytes });
  return createOnce(async () => {
    const earlier = await findOwnComment(client, pull, marker);
    const { data } = await api.pulls.get({ ...at, pull_number: pull });
    if (data.head.sha !== commit) return false;
    await (earlier === undefined
      ? api.issues.createComment({ ...at, issue_number: pull, body, request: NO_BLIND_RETRY })
      : api.issues.updateComment({ ...at, comment_id: earlier, body }));
    return true;
  });
}

/** Anyone can copy the marker into a comment of their own, so the author counts too. */
async function findOwnComment(
  { api, at }: Client,
  pull: number,
  marker: string,
): Promise<number | undefined> {
  const request = { ...at, issue_number: pull, per_page: 100 };
  const comments = await api.paginate(api.issues.listComments, request);
  return comments.find(({ body, user }) => body?.startsWith(marker) && user?.type === 'Bot')?.id;
}

export interface PullHead {
  /** `owner/name` of the repository that holds the branch. */
  readonly repository: string;
  readonly branch: string;
  readonly commit: string;
}

/** The open pull requests that are at this commit. GitHub names none in the event of a fork's run. */
export async function pullRequestsAt({ api, at }: Client, head: PullHead): Promise<number[]> {
  const pulls = await api.paginate(api.pulls.list, {
    ...at,
    state: 'open',
    head: `${head.repository.split('/')[0]}:${head.branch}`,
    per_page: 100,
  });
  return pulls.filter((pull) => pull.head.sha === head.commit).map(({ number }) => number);
}
