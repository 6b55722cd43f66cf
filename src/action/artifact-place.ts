import type { GoldLabel, WritablePlace } from '../answers/place.js';
import { goldArtifactPlace, goldName, trustedArtifacts } from '../github/gold-artifacts.js';
import { listFiles } from '../system/files.js';
import type { Job } from './job.js';
import { isNameTaken, upload } from './upload.js';

/** An artifact with less time left than this is uploaded again. */
const RENEWAL_MILLISECONDS = 14 * 24 * 3600_000;

export function artifactPlace({ access, client }: Job): WritablePlace {
  return {
    ...goldArtifactPlace(access),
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
    // Another job of a matrix has the same gold, and was first.
    if (!isNameTaken(error)) throw error;
  }
}
