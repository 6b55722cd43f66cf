import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { RestEndpointMethodTypes } from '@octokit/rest';
import pRetry, { AbortError } from 'p-retry';
import { digestOfFile } from '../../system/digest.js';
import { remove, temporaryName } from '../../system/files.js';
import type { Client } from './client.js';
import { unzip, type UnzipLimits } from './unzip.js';

export type Artifact = RestEndpointMethodTypes['actions']['getArtifact']['response']['data'];

export async function artifactsOfRun({ api, at }: Client, runId: number): Promise<Artifact[]> {
  const request = { ...at, run_id: runId, per_page: 100 };
  const artifacts = await api.paginate(api.actions.listWorkflowRunArtifacts, request);
  return artifacts.filter(({ expired }) => !expired);
}

/** Downloads and unpacks any run's artifact. Throws if it is too large or not what was uploaded. */
export async function downloadArtifact(
  client: Client,
  artifact: Artifact,
  into: string,
  limits: UnzipLimits & { readonly mostPackedBytes?: number },
): Promise<void> {
  const { mostPackedBytes = limits.mostBytes } = limits;
  if (artifact.size_in_bytes > mostPackedBytes) {
    throw new Error(`it is larger than ${mostPackedBytes} bytes`);
  }
  await mkdir(into, { recursive: true });
  const archive = temporaryName(into);
  try {
    await pRetry(() => fetchArchive(client, artifact.id, archive), { retries: 3 });
    if (artifact.digest && artifact.digest !== `sha256:${await digestOfFile(archive)}`) {
      throw new Error('it does not match its checksum');
    }
    await unzip(archive, into, limits);
  } finally {
    await remove(archive);
  }
}

/** The signed address lasts a minute, so each attempt asks for a new one. It needs no token. */
async function fetchArchive({ api, at }: Client, id: number, file: string): Promise<void> {
  const { headers } = await api.actions
    .downloadArtifact({
      ...at,
      artifact_id: id,
      archive_format: 'zip',
      request: { redirect: 'manual' },
    })
    .catch((error: Error) => {
      // The client has done its own retries.
      throw new AbortError(error);
    });
  const response = await fetch(headers.location ?? '');
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`the artifact store answered ${response.status}`);
  }
  await pipeline(Readable.fromWeb(response.body), createWriteStream(file));
}
