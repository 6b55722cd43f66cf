import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import {
  readRecord,
  remove,
  statIfThere,
  unlessMissing,
  writeJson,
} from '../../../system/files.js';

/** In a run's folder: all that passes between us and its job. */
const JOB_FOLDER = '.enzo-test-job';
export const SCHEDULER_LOG = `${JOB_FOLDER}/scheduler.log`;
const TICKET_FILE = `${JOB_FOLDER}/ticket.json`;

const ticketSchema = z.object({
  /** Written before the submission, so that a job is found even if we never learn its id. */
  name: z.string(),
  id: z.string().optional(),
  scheduler: z.string(),
  machine: z.string(),
  attempt: z.number(),
  /** We cancelled it ourselves. */
  withdrawn: z.boolean().optional(),
});

/** A job that has not been collected. */
export type Ticket = z.infer<typeof ticketSchema>;

export function readTicket(folder: string): Promise<Ticket | undefined> {
  return readRecord(path.join(folder, TICKET_FILE), ticketSchema);
}

export function writeTicket(folder: string, ticket: Ticket): Promise<void> {
  return writeJson(path.join(folder, TICKET_FILE), ticket);
}

export function removeTicket(folder: string): Promise<void> {
  return remove(path.join(folder, TICKET_FILE));
}

/** Relative to the run's folder. They carry the job's name, so no other job's can be mistaken for them. */
export function filesOf(name: string): Record<'script' | 'claim' | 'logged' | 'receipt', string> {
  const stem = `${JOB_FOLDER}/${name}`;
  return {
    script: `${stem}.sh`,
    claim: `${stem}.started`,
    logged: `${stem}.logged`,
    receipt: `${stem}.ended`,
  };
}

/** What a job writes last. */
export interface Receipt {
  /** `stopped` is by the scheduler; `overtime` is by the job's own clock. */
  readonly how: 'exited' | 'overtime' | 'stopped';
  readonly status: number;
  readonly seconds: number;
  readonly processor: string;
  readonly libc: string;
  /** The bytes in each file, as the compute node saw them. */
  readonly sizes: readonly (readonly [string, number])[];
}

export async function readReceipt(folder: string, name: string): Promise<Receipt | undefined> {
  const file = path.join(folder, filesOf(name).receipt);
  const text = (await lookAfresh(file)) && (await unlessMissing(readFile(file, 'utf8')));
  if (!text || !text.endsWith('\nend\n')) return undefined;
  const value = (key: string): string => new RegExp(`^${key}=(.*)`, 'm').exec(text)?.[1] ?? '';
  const time = (key: string): number => Number(value(key).replace(',', '.'));
  return {
    how: value('how') as Receipt['how'],
    status: Number(value('status')),
    seconds: Math.round(1000 * (time('ended') - time('began'))) / 1000,
    processor: value('processor').trim() || 'unknown',
    libc: value('libc'),
    sizes: [...text.matchAll(/^ *(\d+) \.\/(.+)$/gm)].map(([, size, name]) => [
      name!,
      Number(size),
    ]),
  };
}

export async function hasStarted(folder: string, name: string): Promise<boolean> {
  return (await lookAfresh(path.join(folder, filesOf(name).claim))) !== undefined;
}

/** A file that the job wrote, and that has not reached this host in full. */
export async function lateFile(folder: string, { sizes }: Receipt): Promise<string | undefined> {
  for (const [name, size] of sizes) {
    const file = path.join(folder, name);
    const isWhole = ((await statIfThere(file))?.size ?? -1) >= size;
    if (!isWhole && ((await lookAfresh(file))?.size ?? -1) < size) return name;
  }
  return undefined;
}

/** NFS remembers that a file was missing until its folder is read again. */
async function lookAfresh(file: string): ReturnType<typeof statIfThere> {
  await unlessMissing(readdir(path.dirname(file)));
  return statIfThere(file);
}
