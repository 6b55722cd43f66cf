import { randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import artifacts from '@actions/artifact';
import { REPORT_FILES } from '../request/file-names.js';
import { listFiles } from '../system/files.js';
import { spellName, type ArtifactName } from './artifact-names.js';
import { runUrl } from './event.js';
import type { WorkflowJob } from './job.js';
import { isNameTaken, upload } from './upload.js';

export interface UploadedResults {
  readonly url: string;
  readonly name: ArtifactName;
  /** Another job of this run has reported under the same name. */
  readonly collided: boolean;
}

function nameFor(
  { name, isShard, inputs, event }: WorkflowJob,
  holds: ArtifactName['holds'],
): ArtifactName {
  const shard = isShard ? inputs.shard : undefined;
  return { check: name, holds, shard, attempt: event.attempt };
}

/** Uploads the reports and their plot data, without the runs that lie in folders beside them. */
export async function uploadResults(job: WorkflowJob, folder: string): Promise<UploadedResults> {
  const plots = await listFiles(path.join(folder, REPORT_FILES.plots));
  const files = [
    ...(await readdir(folder)),
    ...plots.map((file) => `${REPORT_FILES.plots}/${file}`),
  ];
  const send = async (name: ArtifactName) => {
    const retentionDays = job.inputs['retention-days'];
    const id = await upload({ name: spellName(name), folder, files, retentionDays });
    return { url: `${runUrl(job.event)}/artifacts/${id}`, name };
  };
  const name = nameFor(job, 'results');
  try {
    return { ...(await send(name)), collided: false };
  } catch (error) {
    if (!isNameTaken(error)) throw error;
  }
  // The merging job has to see a repeated shard. But the name may also have been taken by a
  // request of our own whose answer was lost, and then no artifact has it.
  const sent = await send({ ...name, copy: randomBytes(3).toString('hex') });
  const listed = (await artifacts.listArtifacts()).artifacts;
  return { ...sent, collided: listed.some((other) => other.name === spellName(name)) };
}

export async function uploadAnswers(
  job: WorkflowJob,
  folder: string,
  copy?: string,
): Promise<void> {
  await upload({
    name: spellName({ ...nameFor(job, 'answers'), copy }),
    folder,
    files: await listFiles(folder),
    retentionDays: job.inputs['retention-days'],
  });
}
