import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import { tryCommand } from '../../system/command.js';
import { readHead } from '../../system/files.js';
import { packageFile } from '../../system/package-files.js';
import type { Machine } from './machine.js';
import type { SimulationJob } from './scheduler.js';

const LIBRARY = '.stack-trace.so';

/** Has a local run print its stack when a signal ends it, which only Open MPI would do otherwise. */
export class StackTraces {
  private library?: Promise<string | undefined>;

  constructor(
    private readonly machine: Machine,
    private readonly scratch: string,
  ) {}

  /** The job as it is, where the library cannot be built or loaded. */
  async enable(job: SimulationJob): Promise<SimulationJob> {
    if (process.platform !== 'linux' || this.machine.template || job.env?.LD_PRELOAD) return job;
    const isCompiled = (await readHead(path.join(job.folder, 'enzo.exe'), 4)) === '\x7fELF';
    const library = isCompiled && (await (this.library ??= this.build()));
    if (!library) return job;
    // The loader would split a longer path at a space.
    await copyFile(library, path.join(job.folder, LIBRARY));
    return { ...job, variables: { ...job.variables, LD_PRELOAD: `./${LIBRARY}` } };
  }

  private async build(): Promise<string | undefined> {
    const [source, file] = [packageFile('dist', 'stack-trace.c'), path.join(this.scratch, LIBRARY)];
    const command = ['cc', '-shared', '-fPIC', '-Wl,-z,now', '-o', file, source];
    return (await tryCommand(command, { env: this.machine.env })).exitCode === 0 ? file : undefined;
  }
}
