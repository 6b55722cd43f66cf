import { isFeatureAvailable } from '@actions/cache';
import type { RemoteCache, WritableCache } from '../store/answers/remote-cache.js';
import type { FolderCache } from '../store/folder-cache.js';
import { actionsCache } from './actions-cache.js';
import { artifactCache } from './artifact-cache.js';
import { folderCache } from './cache-entries.js';
import type { WorkflowJob } from './job.js';
import type { RunTrust } from './run-trust.js';

/** Where this run looks for gold, in order, each writable only if the run may write there. */
export function goldCaches(
  job: WorkflowJob,
  trust: RunTrust,
  regenerating: boolean,
): RemoteCache[] {
  const offer = (place: WritableCache, mayWrite: boolean): RemoteCache => {
    if (!mayWrite) return { ...place, keep: undefined };
    return regenerating ? place : sparing(place);
  };
  const artifacts = offer(artifactCache(job), trust.trusted);
  if (!isFeatureAvailable()) return [artifacts];
  return [offer(actionsCache(job.workspace), mayWriteCache(job, trust)), artifacts];
}

export function cacheOf(job: WorkflowJob, trust: RunTrust): FolderCache | undefined {
  return isFeatureAvailable() ? folderCache(job.workspace, mayWriteCache(job, trust)) : undefined;
}

function mayWriteCache(job: WorkflowJob, trust: RunTrust): boolean {
  return trust.mayWriteCache && !job.cacheIsReadOnly;
}

/** Skips the upload if the cache lists this gold, unless a download of it turned out incomplete. */
function sparing(place: WritableCache): RemoteCache {
  const asked = new Set<string>();
  return {
    ...place,
    fetch(label, scratch) {
      asked.add(label.build);
      return place.fetch(label, scratch);
    },
    async keep(label, database) {
      const isHeld = !asked.has(label.build) && (await place.holds(label).catch(() => false));
      if (!isHeld) await place.keep(label, database);
    },
  };
}
