import type { Results } from '../../judge/results/results.js';
import { headline } from '../../report/headline.js';
import { renderMarkdown } from '../../report/markdown/report.js';
import { createOnce, NO_BLIND_RETRY, type Client } from '../../store/github/client.js';
import { annotationsOf } from './annotations.js';

const SUMMARY_BYTES = 65_535;
const ANNOTATIONS_PER_REQUEST = 50;

export interface CheckIdentity {
  readonly name: string;
  readonly commit: string;
  /** Tells this job's check from others of the same name, so that it can be found again. */
  readonly externalId: string;
}

export interface ListedCheck extends CheckIdentity {
  readonly id: number;
  readonly concluded: boolean;
}

export interface CheckConclusion {
  readonly results: Results;
  readonly cancelled: boolean;
  readonly link?: string;
}

export async function listChecks(
  { api, at }: Client,
  commit: string,
  name?: string,
): Promise<ListedCheck[]> {
  const checks = await api.paginate(api.checks.listForRef, {
    ...at,
    ref: commit,
    check_name: name,
    filter: 'all',
    per_page: 100,
  });
  return checks.map((check) => ({
    id: check.id,
    name: check.name,
    commit,
    externalId: check.external_id ?? '',
    concluded: check.status === 'completed',
  }));
}

/** Shows the check as in progress, unless it is there already. Returns its id. */
export function openCheck(client: Client, check: CheckIdentity): Promise<number> {
  return createOnce(async () => {
    const known = await listChecks(client, check.commit, check.name);
    const own = known.find(({ externalId }) => externalId === check.externalId);
    if (own) return own.id;
    const { data } = await client.api.checks.create({
      ...client.at,
      name: check.name,
      head_sha: check.commit,
      external_id: check.externalId,
      status: 'in_progress',
      request: NO_BLIND_RETRY,
    });
    return data.id;
  });
}

/** Puts news in the title of a check that is still running. */
export async function retitleCheck(
  client: Client,
  check: CheckIdentity,
  title: string,
): Promise<void> {
  const output = { title, summary: 'The other tests are still running.' };
  await client.api.checks.update({
    ...client.at,
    check_run_id: await openCheck(client, check),
    output,
  });
}

/** Never concludes as `neutral` or `skipped`, which would satisfy a required check. */
export async function concludeCheck(
  client: Client,
  check: CheckIdentity,
  { results, cancelled, link }: CheckConclusion,
): Promise<void> {
  const target = { ...client.at, check_run_id: await openCheck(client, check) };
  const output = {
    title: headline(results) || check.name,
    summary: renderMarkdown(results, { title: check.name, link, mostBytes: SUMMARY_BYTES }),
  };
  const red = cancelled ? 'cancelled' : 'failure';
  // The conclusion goes first and alone, so that no annotation can hold it up.
  await client.api.checks.update({
    ...target,
    status: 'completed',
    conclusion: results.verdict === 'pass' ? 'success' : red,
    output,
  });
  const annotations = annotationsOf(results).map(
    ({ file, line, endLine, level, title, message }) => ({
      path: file,
      start_line: line,
      end_line: endLine,
      annotation_level: level,
      title,
      message,
    }),
  );
  for (let start = 0; start < annotations.length; start += ANNOTATIONS_PER_REQUEST) {
    const batch = annotations.slice(start, start + ANNOTATIONS_PER_REQUEST);
    await client.api.checks.update({ ...target, output: { ...output, annotations: batch } });
  }
}
