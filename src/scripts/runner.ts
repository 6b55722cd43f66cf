import pLimit from 'p-limit';
import type { Problem } from '../results/problem.js';
import { allowedCores } from '../system/cores.js';
import { launchScript, notRun, type LaunchOptions, type ScriptRun } from './launch.js';
import type { Value } from './protocol.js';
import { pythonProblem } from './python.js';
import type { Script } from './script.js';

/** Runs the scripts of one run, no more at once than there are cores. */
export class ScriptRunner {
  private readonly limit = pLimit(allowedCores());
  private python?: Promise<Problem | undefined>;

  constructor(private readonly options: Omit<LaunchOptions, 'runFolder' | 'gold'>) {}

  /** Python is looked for only once a script needs it. */
  async obstacleTo({ language }: Script): Promise<Problem | undefined> {
    if (language !== 'Python') return undefined;
    return (this.python ??= pythonProblem(this.options.python));
  }

  async run(script: Script, runFolder: string, gold: readonly Value[] = []): Promise<ScriptRun> {
    const obstacle = await this.obstacleTo(script);
    if (obstacle) {
      const message = `${script.file} could not be run. ${obstacle.message}`;
      return notRun(script, { ...obstacle, message });
    }
    return this.limit(() => launchScript(script, { ...this.options, runFolder, gold }));
  }
}
