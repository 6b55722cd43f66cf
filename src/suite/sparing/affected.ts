import type { PreparedBuild } from '../../build/build.js';
import { changedObjects, type ObjectChanges } from '../../build/reach/changed-objects.js';
import { buildKey } from '../../gold/keys.js';
import { short } from '../../results/origin.js';
import type { TestResult } from '../../results/results.js';
import { orProblem } from '../../system/errors.js';
import { ReferenceBuild } from '../against-gold/reference-build.js';
import { requestedBuildElsewhere } from '../head-build.js';
import type { Run } from '../run.js';
import type { Trial } from '../run-test.js';
import { rowOf } from '../test-result.js';
import { hasGoldsChecks } from './kept-results.js';

const MOST_NAMED = 12;

/** Whether this run may leave out tests. One that others will rely on never does. */
export function selectsByReach({ settings, surroundings }: Run): boolean {
  return Boolean(settings.affected) && !(settings.surface === 'input' && surroundings.trusted);
}

/** Rows for the tests that execute no object which differs from their gold's. */
export async function findUnaffected(
  run: Run,
  head: PreparedBuild,
  trials: readonly Trial[],
): Promise<Map<string, TestResult>> {
  const changesByBuild = new Map<string, ObjectChanges>();
  const rows = new Map<string, TestResult>();
  let unmapped = 0;
  for (const trial of trials) {
    if (trial.aim.kind !== 'compare') continue;
    const { executes, origin } = trial.aim.gold;
    if (!executes) unmapped++;
    if (
      !executes ||
      origin.inputs !== trial.origin.inputs ||
      origin.ranks !== trial.origin.ranks ||
      !hasGoldsChecks(trial)
    )
      continue;

    const changes =
      changesByBuild.get(buildKey(origin)) ??
      (await changesSince(run, origin.revision, buildKey(origin), head));
    changesByBuild.set(buildKey(origin), changes);
    if ('doubt' in changes || changes.changed.some((object) => executes.includes(object))) continue;
    const since = `since gold ${short(origin.revision)}`;
    const message =
      changes.changed.length > 0
        ? `It executes no object that changed ${since}.`
        : `No object changed ${since}.`;
    rows.set(trial.id, rowOf(trial.test, 'unaffected', { message }));
  }
  if (unmapped > 0) {
    const text = `Gold has no map of what ${unmapped} of the tests execute, so they run. Regenerating with coverage records it.`;
    run.listen({ kind: 'note', text });
  }
  return rows;
}

async function changesSince(
  run: Run,
  commit: string,
  key: string,
  head: PreparedBuild,
): Promise<ObjectChanges> {
  const compare = async (): Promise<ObjectChanges> => {
    const { prepared } = await ReferenceBuild.prepare(
      run,
      commit,
      await requestedBuildElsewhere(run),
    );
    if (buildKey(prepared.origin) !== key) return { doubt: 'the map is of another build' };
    return changedObjects(prepared, head, run);
  };
  const found = await orProblem(compare());
  const changes = 'message' in found ? { doubt: found.message.replace(/\.$/, '') } : found;
  const text =
    'doubt' in changes
      ? `Every test of gold ${short(commit)} runs: ${changes.doubt}.`
      : `Objects changed since gold ${short(commit)}: ${listed(changes.changed)}.`;
  run.listen({ kind: 'note', text });
  return changes;
}

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return `${names.slice(0, MOST_NAMED).join(', ') || 'none'}${more > 0 ? ` and ${more} more` : ''}`;
}
