import path from 'node:path';
import * as z from 'zod';
import { keyOf } from '../../../store/key.js';
import { tryCommand } from '../../../system/command.js';
import { ExpectedError } from '../../../system/errors.js';
import { readRecord, readTail, remove, writeJson } from '../../../system/files.js';
import type { Machine } from '../machine.js';
import { LOG_FILE } from '../scheduler.js';
import { fillTemplate } from '../template.js';
import type { BatchScheduler } from './batch-scheduler.js';
import { removeTicket, type Receipt } from './job-files.js';
import { Uncollected } from './uncollected.js';

const PROBE = { id: 'probe', ranks: 1, limitSeconds: 60 };
/** Nothing can be built before the probe has run, so even submit-only waits a while for it. */
const STAY_SECONDS = 300;

const memorySchema = z.object({ processor: z.string() });

/** What a batch machine's jobs run on, learnt from one small job and then remembered. */
export class ComputeNode {
  private readonly probeFolder: string;
  /** For this revision, whose queued jobs were built for it, and for later ones. */
  private readonly memories: string[];
  private hostLibc?: Promise<string>;

  /** `folder` is the revision's. */
  constructor(
    private readonly machine: Machine,
    folder: string,
  ) {
    const { scheduler, queue, resources, template, 'submit-options': options } = machine;
    const key = keyOf({ scheduler, queue, resources, template, options }).slice(0, 16);
    this.probeFolder = path.join(folder, '.probe', key);
    this.memories = [folder, path.dirname(folder)].map((place) =>
      path.join(place, '.processors', `${key}.json`),
    );
  }

  async remembered(): Promise<string | undefined> {
    const memories = await Promise.all(this.memories.map((file) => readRecord(file, memorySchema)));
    return memories.find(Boolean)?.processor;
  }

  async remember(processor: string): Promise<void> {
    await Promise.all(this.memories.map((file) => writeJson(file, { processor })));
  }

  async forget(): Promise<void> {
    await Promise.all(this.memories.map(remove));
  }

  async probe(scheduler: BatchScheduler): Promise<string> {
    const { machine, probeFolder: folder } = this;
    const job = { ...PROBE, folder, parameterFile: 'none', usesMpi: false };
    const directives = machine.template
      ? fillTemplate(machine.template, machine, job).directives
      : undefined;
    const { receipt, problem, exit } = await scheduler
      .run(
        { ...job, directives, command: ['true'] },
        { prepare: () => remove(folder), resume: true, staySeconds: STAY_SECONDS },
      )
      .catch((error: unknown) => {
        if (!(error instanceof Uncollected)) throw error;
        throw new Uncollected(`Waiting for a job that finds the processor. ${error.message}`);
      });
    if (receipt && exit.code === 0) return remove(folder).then(() => this.describe(receipt));
    await removeTicket(folder);
    const cause = problem ?? {
      message: "The machine's set-up does not work on the compute node.",
      remedy: 'Correct its modules or its setup.',
      log: await readTail(path.join(folder, LOG_FILE), 4000),
    };
    const message = `A small trial job failed. ${cause.message}`;
    throw ExpectedError.of({ ...cause, message, fault: 'machine' });
  }

  /** This host's C library is in the toolchain already; a node's own brings another libm. */
  async describe({ processor, libc }: Receipt): Promise<string> {
    this.hostLibc ??= tryCommand(['getconf', 'GNU_LIBC_VERSION']).then(({ stdout }) =>
      stdout.trim(),
    );
    return !libc || libc === (await this.hostLibc) ? processor : `${processor} with ${libc}`;
  }
}
