import pLimit from 'p-limit';
import { allowedCores } from '../../system/cores.js';
import type { Problem } from '../../system/errors.js';
import { unlessMissing } from '../../system/files.js';
import { launchScript, notRun, type LaunchOptions, type ScriptRun } from './launch.js';
import type { Value } from './protocol.js';
import { pythonProblem } from './python.js';
import { digestWithModules, type Script } from './script.js';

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
    const ran = await this.limit(() => launchScript(script, { ...this.options, runFolder, gold }));
    // It runs where it lies, so that it can import what lies around it.
    if ((await unlessMissing(digestWithModules(script))) === script.digest) return ran;
    const message = `${script.file} changed while the tests ran.`;
    return notRun(script, { message, fault: 'settings', remedy: 'Run again.' });
  }
}
