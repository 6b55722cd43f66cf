import { link } from 'node:fs/promises';
import path from 'node:path';
import { digestOfFile } from '../../../system/digest.js';
import { UsageError } from '../../../system/errors.js';
import { copyAtomically, unlessMissing } from '../../../system/files.js';
import { once } from '../../../system/once.js';
import { launch } from '../launchers.js';
import type { Machine } from '../machine.js';
import { executableChanged, removeOutputs } from '../run-folder.js';
import type { JobEnd, SimulationJob } from '../scheduler.js';
import { fillTemplate } from '../template.js';
import { BatchScheduler, type BatchSettings, type Handling } from './batch-scheduler.js';
import { ComputeNode } from './compute-node.js';
import type { Dialect } from './dialect.js';
import { readReceipt, readTicket, removeTicket } from './job-files.js';

interface Executable {
  readonly file: string;
  readonly digest: string;
}

export interface BatchRunnerSettings extends BatchSettings {
  /** The revision's folder. */
  readonly folder: string;
  /** On the same file system, and removed when the run ends. */
  readonly scratch: string;
}

/** Whether a folder has a job to be collected. Another scheduler's could write into our run. */
export async function holdsJob(folder: string, machine: Machine): Promise<boolean> {
  const ticket = await readTicket(folder);
  if (!ticket || ticket.scheduler === machine.scheduler) return ticket !== undefined;
  if (ticket.withdrawn || (await readReceipt(folder, ticket.name))) {
    await removeTicket(folder);
    return false;
  }
  throw new UsageError(
    `${folder} belongs to ${ticket.scheduler} job ${ticket.id ?? ticket.name}, which may still run.`,
    `Collect it with the machine ${ticket.machine}, or cancel it and remove the folder.`,
  );
}

/** Simulations as batch jobs, which may outlive the run and the executable that it built. */
export class BatchRunner {
  readonly scheduler: BatchScheduler;
  private readonly node: ComputeNode;
  private readonly copies = new Map<string, Promise<string>>();
  private readonly unfinished: string[] = [];
  private readonly spent: string[] = [];
  private expectedProcessor?: string;
  private sawOtherProcessor = false;

  constructor(
    dialect: Dialect,
    private readonly settings: BatchRunnerSettings,
  ) {
    this.scheduler = new BatchScheduler(dialect, settings);
    this.node = new ComputeNode(settings.machine, settings.folder);
  }

  async processor(maySubmit: boolean): Promise<string> {
    let processor = await this.node.remembered();
    if (!maySubmit) return processor ?? 'unknown';
    await this.scheduler.requirePrograms();
    if (!processor) {
      const text = "Waiting for a small job that finds the compute nodes' processor.";
      this.settings.listen({ kind: 'note', text });
      processor = await this.node.probe(this.scheduler);
    }
    await this.node.remember(processor);
    return (this.expectedProcessor = processor);
  }

  async run(job: SimulationJob, handling: Handling): Promise<JobEnd & { processor?: string }> {
    const { machine, listen } = this.settings;
    const { command } = launch(machine, job);
    const directives = machine.template
      ? fillTemplate(machine.template, machine, job).directives
      : undefined;
    const end = await this.scheduler.run({ ...job, command, directives }, handling);
    const processor = end.receipt && (await this.node.describe(end.receipt));
    if (processor && processor !== (this.expectedProcessor ?? processor)) {
      this.sawOtherProcessor = true;
      listen({
        kind: 'warning',
        text: `Some jobs ran on ${processor}, not on ${this.expectedProcessor}, which can move round-off. Keep to one kind of node with queue or submit-options.`,
      });
    }
    return { ...end, processor };
  }

  /** Gives a run folder an executable of its own. All folders share one copy where they can. */
  async placeExecutable(executable: Executable, target: string): Promise<void> {
    const copy = await once(this.copies, executable.digest, () => this.copy(executable));
    await link(copy, target).catch(() => copyAtomically(copy, target));
  }

  /**
   * Closes a job's ticket. With submit-only a red one stays open until all are in, or each
   * collecting run would submit it again and none would see the end.
   */
  async collected(folder: string, finished: boolean): Promise<void> {
    if (finished || !this.settings.submitOnly) await removeTicket(folder);
    else this.unfinished.push(folder);
  }

  /** With submit-only, the run that collects the last job has to check this one again. */
  async discard(folder: string): Promise<void> {
    if (this.settings.submitOnly) this.spent.push(folder);
    else await removeOutputs(folder);
  }

  async close(): Promise<void> {
    if (this.scheduler.hasLeftJobs || this.settings.signal.aborted) return;
    await Promise.all([...this.unfinished.map(removeTicket), ...this.spent.map(removeOutputs)]);
    // The cluster may have new nodes, so the next run asks again.
    if (this.sawOtherProcessor) await this.node.forget();
  }

  private async copy({ file, digest }: Executable): Promise<string> {
    const copy = path.join(this.settings.scratch, `${digest}.exe`);
    const copied = await unlessMissing(copyAtomically(file, copy).then(() => digestOfFile(copy)));
    if (copied !== digest) throw executableChanged(file);
    return copy;
  }
}
