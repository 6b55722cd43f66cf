import { isFeatureAvailable } from '@actions/cache';
import type { AnswerPlace, WritablePlace } from '../answers/place.js';
import type { FolderCache } from '../store/folder-cache.js';
import { artifactPlace } from './artifact-place.js';
import { folderCache } from './cache-entries.js';
import { cachePlace } from './cache-place.js';
import type { Job } from './job.js';
import type { Standing } from './standing.js';

/** Where this run looks for gold, in order, each writable only if the run may write there. */
export function goldPlaces(job: Job, standing: Standing, regenerating: boolean): AnswerPlace[] {
  const offer = (place: WritablePlace, mayWrite: boolean): AnswerPlace => {
    if (!mayWrite) return { ...place, keep: undefined };
    return regenerating ? place : sparing(place);
  };
  const artifacts = offer(artifactPlace(job), standing.trusted);
  if (!isFeatureAvailable()) return [artifacts];
  return [offer(cachePlace(job.workspace), mayWriteCache(job, standing)), artifacts];
}

export function cacheOf(job: Job, standing: Standing): FolderCache | undefined {
  return isFeatureAvailable()
    ? folderCache(job.workspace, mayWriteCache(job, standing))
    : undefined;
}

function mayWriteCache(job: Job, standing: Standing): boolean {
  return standing.mayWriteCache && !job.cacheIsReadOnly;
}

/** Does not upload what the place has already, unless it was asked for that and fell short. */
function sparing(place: WritablePlace): AnswerPlace {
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
