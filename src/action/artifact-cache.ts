import type { GoldLabel, WritableCache } from '../store/answers/remote-cache.js';
import { goldArtifactCache, goldName, trustedArtifacts } from '../store/github/gold-artifacts.js';
import { listFiles } from '../system/files.js';
import type { WorkflowJob } from './job.js';
import { isNameTaken, upload } from './upload.js';

/** An artifact with less time left than this is uploaded again. */
const RENEWAL_MILLISECONDS = 14 * 24 * 3600_000;

export function artifactCache({ access, client }: WorkflowJob): WritableCache {
  return {
    ...goldArtifactCache(access),
    keep,
    async holds(label) {
      for await (const { expires_at: expiry } of trustedArtifacts(client, goldName(label))) {
        return Date.parse(expiry ?? '') - Date.now() > RENEWAL_MILLISECONDS;
      }
      return false;
    },
  };
}

async function keep(label: GoldLabel, database: string): Promise<void> {
  try {
    await upload({ name: goldName(label), folder: database, files: await listFiles(database) });
  } catch (error) {
    // Another job of the matrix has already uploaded the same gold.
    if (!isNameTaken(error)) throw error;
  }
}
