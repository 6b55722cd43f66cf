import path from 'node:path';
import artifacts, { type Artifact } from '@actions/artifact';
import { mergeResults } from '../commands/merge.js';
import { writeReports } from '../report/files.js';
import { ExpectedError, MachineError, messageOf } from '../system/errors.js';
import { remove } from '../system/files.js';
import { latestResults, spellName } from './artifact-names.js';
import type { JobState } from './job-state.js';
import type { WorkflowJob } from './job.js';
import { orWarn } from './log.js';

/** Joins the shards that this run's jobs have uploaded under the same check name. */
export async function runMergeMode(job: WorkflowJob): Promise<JobState> {
  const all = (await artifacts.listArtifacts().catch(unavailable)).artifacts;
  const shards = latestResults(all).filter(({ shard }) => shard);
  const own = shards.filter(({ check }) => check === job.name);
  if (own.length === 0) {
    const others = [...new Set(shards.map(({ check }) => `"${check}"`))].join(', ');
    throw new ExpectedError(
      `No shard of "${job.name}" uploaded any results.`,
      others
        ? `This run has shards of ${others}. Give this job the check-name and label of its shards.`
        : 'List the job of the shards under "needs" in this job, and check their logs.',
    );
  }
  const folders: string[] = [];
  for (const shard of own) {
    const folder = path.join(job.folder, 'shards', String(shard.artifact.id));
    await download(shard.artifact, folder).catch(unavailable);
    const answers = all.find(({ name }) => name === spellName({ ...shard, holds: 'answers' }));
    if (answers) {
      await orWarn(`"${answers.name}" was not merged`, download(answers, `${folder}/answers`));
    }
    folders.push(folder);
  }
  const folder = path.join(job.folder, 'merged');
  const { results, answers } = await mergeResults(folders, folder);
  await writeReports(results, folder);
  return { folder, answers };
}

async function download({ id, name, digest }: Artifact, folder: string): Promise<void> {
  const options = { path: folder, expectedHash: digest };
  if (!(await artifacts.downloadArtifact(id, options)).digestMismatch) return;
  await remove(folder);
  throw new Error(`"${name}" does not match its checksum.`);
}

function unavailable(error: unknown): never {
  throw new MachineError(
    `The shards' results could not be fetched: ${messageOf(error)}`,
    'Run this job again.',
  );
}
