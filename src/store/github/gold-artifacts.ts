import path from 'node:path';
import { ExpectedError, messageOf } from '../../system/errors.js';
import type { GoldLabel, RemoteCache } from '../answers/remote-cache.js';
import { downloadArtifact, type Artifact } from './artifacts.js';
import { connect, isForbidden, type Client, type RepositoryAccess } from './client.js';
import { isTrustedRun } from './trust.js';

export const GOLD_PREFIX = 'enzo-gold-';

/** The API finds only whole names, so a prefix is looked for among this many of the newest pages. */
const MOST_PAGES = 10;
const MOST_DOWNLOADS = 16;
/** Of one name: the newest, and one more in case that is damaged. */
const MOST_COPIES = 2;
const LIMITS = { mostBytes: 20 * 2 ** 30 };

/** With no tests, the prefix of every name of the build. */
export function goldName({ build, tests = '' }: { build: string; tests?: string }): string {
  return `${GOLD_PREFIX}${build}-${tests}`;
}

/** Gold as the trusted runs of a repository have uploaded it. Read-only. */
export function goldArtifactCache(access: RepositoryAccess): RemoteCache {
  const client = connect(access);
  const download = async (artifact: Artifact, scratch: string): Promise<string> => {
    const folder = path.join(scratch, `artifact-${artifact.id}`);
    await downloadArtifact(client, artifact, folder, LIMITS);
    return folder;
  };
  return {
    name: "the default branch's artifacts",
    async *fetch(label, scratch) {
      const tried: string[] = [];
      const failures: string[] = [];
      for await (const artifact of goldOfBuild(client, label)) {
        if (tried.filter((name) => name === artifact.name).length >= MOST_COPIES) continue;
        try {
          yield await download(artifact, scratch);
        } catch (error) {
          failures.push(`Artifact ${artifact.id} could not be used: ${messageOf(error)}.`);
        }
        if (tried.push(artifact.name) >= MOST_DOWNLOADS) break;
      }
      if (failures[0]) throw new ExpectedError(failures[0]);
    },
    async newest(scratch) {
      const isGold = (name: string): boolean => name.startsWith(GOLD_PREFIX);
      for await (const artifact of trustedArtifacts(client, isGold)) {
        return download(artifact, scratch);
      }
      return undefined;
    },
  };
}

async function* goldOfBuild(client: Client, label: GoldLabel): AsyncGenerator<Artifact> {
  const [exact, prefix] = [goldName(label), goldName({ build: label.build })];
  yield* trustedArtifacts(client, exact);
  yield* trustedArtifacts(client, (name) => name !== exact && name.startsWith(prefix));
}

/** The artifacts that only people who may push to the repository can have made, newest first. */
export async function* trustedArtifacts(
  { api, at }: Client,
  named: string | ((name: string) => boolean),
): AsyncGenerator<Artifact> {
  let defaultBranch: string | undefined;
  const isTrusted = async ({ workflow_run: run, expired }: Artifact): Promise<boolean> => {
    // A fork's branch can have any name, that of the default branch too.
    if (expired || !run?.id || run.head_repository_id !== run.repository_id) return false;
    defaultBranch ??= (await api.repos.get(at)).data.default_branch;
    const branch = run.head_branch ?? '';
    if (!isTrustedRun({ event: 'push', branch, defaultBranch })) return false;
    const { data } = await api.actions.getWorkflowRun({ ...at, run_id: run.id });
    return isTrustedRun({ event: data.event, branch, defaultBranch });
  };

  const request = { ...at, name: typeof named === 'string' ? named : undefined, per_page: 100 };
  let pages = 0;
  try {
    for await (const { data } of api.paginate.iterator(api.actions.listArtifactsForRepo, request)) {
      for (const artifact of data) {
        const wanted = typeof named === 'string' ? artifact.name === named : named(artifact.name);
        if (wanted && (await isTrusted(artifact))) yield artifact;
      }
      if (++pages === MOST_PAGES) return;
    }
  } catch (error) {
    if (!isForbidden(error)) throw error;
    throw new ExpectedError('The token may not read artifacts; it needs "actions: read".');
  }
}
