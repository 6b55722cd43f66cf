import { mkdtemp, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Problem } from '../../system/errors.js';
import { readRecord, remove, statIfThere } from '../../system/files.js';
import { runLongCommand, timerMilliseconds } from '../../system/long-command.js';
import { packageFile } from '../../system/package-files.js';
import { scriptReportSchema, VALUES_LIMIT, type ScriptJob, type ScriptReport } from './protocol.js';
import { bridgeCommand, scriptEnvironment } from './python.js';
import type { Script } from './script.js';

export interface LaunchOptions extends Omit<ScriptJob, 'script' | 'reportFile'> {
  readonly python: string;
  readonly seconds: number;
  /** On the run folder's disk, since scripts move files from one to the other. */
  readonly scratch: string;
  readonly signal: AbortSignal;
}

export interface ScriptRun extends Omit<ScriptReport, 'thrown'> {
  readonly script: Script;
  /** The end of what it printed. */
  readonly output: string;
  /** Why it did not do its whole job. What it found until then still stands. */
  readonly problem?: Problem;
}

const OUTPUT_KEPT = 4000;

export function notRun(script: Script, problem: Problem, output = ''): ScriptRun {
  return { script, assertions: [], values: [], notes: [], output, problem };
}

/** Runs a script in a process of its own, and leaves nothing of it behind. */
export async function launchScript(script: Script, options: LaunchOptions): Promise<ScriptRun> {
  const { runFolder, strictness, gold, python, seconds, signal } = options;
  if (!script.language) {
    return notRun(script, {
      message: `${script.file} is neither a JavaScript nor a Python script.`,
      remedy: 'Have answer_testing_script name a file that ends in .mjs, .cjs, .js or .py.',
    });
  }
  const folder = await mkdtemp(path.join(options.scratch, 'script-'));
  try {
    const [jobFile, reportFile] = [path.join(folder, 'job.json'), path.join(folder, 'report.json')];
    const job: ScriptJob = { script: script.path, runFolder, strictness, gold, reportFile };
    await writeFile(jobFile, JSON.stringify(job));
    const host = packageFile('dist', 'javascript-host.js');
    const command =
      script.language === 'Python'
        ? bridgeCommand(python, jobFile)
        : [process.execPath, '--experimental-detect-module', '--no-warnings', host, jobFile];

    let output = '';
    const limit = AbortSignal.timeout(timerMilliseconds(seconds));
    const exit = await runLongCommand(command, {
      cwd: runFolder,
      env: scriptEnvironment(),
      signal: AbortSignal.any([signal, limit]),
      onOutput: (chunk) => (output = (output + chunk.toString()).slice(-OUTPUT_KEPT)),
    });
    signal.throwIfAborted();
    const broken = (what: string, remedy: string): ScriptRun =>
      notRun(
        script,
        { message: `${script.file} ${what}.`, remedy, log: output || undefined },
        output,
      );

    const tooLarge = `recorded more than ${VALUES_LIMIT} bytes`;
    const recordLess = 'Record sums or profiles. Whole fields are compared already.';
    if (((await statIfThere(reportFile))?.size ?? 0) > 4 * VALUES_LIMIT)
      return broken(tooLarge, recordLess);
    const report = exit.code === 0 ? await readRecord(reportFile, scriptReportSchema) : undefined;
    if (!report && limit.aborted)
      return broken(`timed out after ${+seconds.toPrecision(3)} s`, 'Raise script-minutes.');
    if (!report) {
      const how = exit.signal ?? `status ${exit.code}`;
      return broken(`ended early, with ${how}`, 'Make the script return instead of exiting.');
    }
    if (JSON.stringify(report.values).length > VALUES_LIMIT) return broken(tooLarge, recordLess);
    const { thrown, ...found } = report;
    if (thrown) {
      const message = `${script.file} threw: ${thrown.message.slice(0, 500)}`;
      const log = `${output}${thrown.trace.slice(-OUTPUT_KEPT)}`;
      return { ...found, script, output, problem: { message, log } };
    }
    if (found.assertions.length + found.values.length > 0) return { ...found, script, output };
    const remedy =
      script.language === 'Python'
        ? 'Give it a function whose name starts with test_, and that is not skipped.'
        : 'Have it call record, assert or assertClose.';
    return broken('tested nothing', remedy);
  } finally {
    await remove(folder);
  }
}
