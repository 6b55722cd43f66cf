import { once } from 'node:events';
import path from 'node:path';
import repl from 'node:repl';
import type { SuiteRun } from '../commands/session.js';
import { readAnswers } from '../compare/answers/read-answers.js';
import { Output } from '../compare/dataset/output.js';
import { Parameters } from '../compare/dataset/parameters.js';
import { listOutputs } from '../compare/dataset/run-folder.js';
import type { Snapshot } from '../compare/dataset/snapshot.js';
import { viewOf } from '../compare/scripts/output-view.js';
import { GOLD_COPY } from '../execute/gold-copy.js';
import { isRed, type TestResult } from '../judge/results/results.js';
import { printable } from '../report/plain-text.js';
import { messageOf } from '../system/errors.js';
import { exists } from '../system/files.js';

export interface Terminal {
  readonly input: NodeJS.ReadableStream & { isTTY?: boolean };
  readonly output: NodeJS.WritableStream & { isTTY?: boolean };
}

const MEANINGS: Readonly<Record<string, string>> = {
  findings: 'the checks that failed',
  result: "the test's whole row of results.json",
  folder: "the run's folder",
  run: "its last output: try run.cellFields, or run.cells('Density')",
  output: 'any of them: await output(outputNames[0])',
  outputNames: "the run's outputs",
  gold: "gold's last output, with the same methods",
};

/** Opens a REPL on each test that ran and is red. The reports are written by then. */
export async function debugFailures(
  { results, folder }: SuiteRun,
  terminal: Terminal = { input: process.stdin, output: process.stdout },
): Promise<void> {
  const say = (text: string): void => void terminal.output.write(printable(`${text}\n`));
  const red = results.tests.filter((test) => isRed(test) && test.outcome !== 'cancelled');
  if (red.length === 0) return;
  if (!terminal.input.isTTY || !terminal.output.isTTY)
    return say('--pdb needs a terminal, so no debugger is opened.');

  for (const result of red) {
    say(`\n${result.id} ${result.outcome}. ${result.message ?? ''}`);
    const opened: Snapshot[] = [];
    const scope = await scopeOf(result, path.join(folder, result.id), opened, say);
    for (const name of Object.keys(scope)) say(`  ${name.padEnd(12)} ${MEANINGS[name]}`);
    say('Ctrl-D goes on to the next test, and .quit ends debugging.');
    const server = repl.start({ ...terminal, prompt: 'enzo-test> ' });
    Object.assign(server.context, scope);
    let hasQuit = false;
    server.defineCommand('quit', {
      help: 'Leave out the remaining tests',
      action: () => {
        hasQuit = true;
        server.close();
      },
    });
    await once(server, 'exit');
    opened.forEach((snapshot) => snapshot.close());
    if (hasQuit) return;
  }
}

/** As much as can be read: a run that crashed may have no output, and a new test has no gold. */
async function scopeOf(
  result: TestResult,
  folder: string,
  opened: Snapshot[],
  say: (text: string) => void,
): Promise<Record<string, unknown>> {
  const scope = { findings: result.checks.filter(({ passed }) => !passed), result, folder };
  const sides = { run: readRun, gold: readGold };
  for (const [side, read] of Object.entries(sides)) {
    try {
      // Only a row with `ranks` was started; any other's folder is an earlier run's.
      if (result.ranks) Object.assign(scope, await read(folder, opened));
    } catch (error) {
      say(`There is no ${side} to look at. ${messageOf(error)}`);
    }
  }
  return scope;
}

async function readRun(folder: string, opened: Snapshot[]): Promise<object> {
  const paths = listOutputs(folder);
  const outputNames = paths.map(({ name }) => name);
  const output = async (name: string) => {
    if (!outputNames.includes(name)) throw new Error(`${name} is not among outputNames.`);
    const one = await Output.open(paths[outputNames.indexOf(name)]!);
    opened.push(one);
    return viewOf(one, one);
  };
  return { run: await output(outputNames.at(-1)!), outputNames, output };
}

async function readGold(folder: string, opened: Snapshot[]): Promise<object> {
  const file = path.join(folder, GOLD_COPY);
  if (!(await exists(file))) throw new Error('The test has no answers.');
  const { last, outputs, parameters } = await readAnswers(file);
  opened.push(last);
  const source = Object.assign(last, { parameters: Parameters.of(parameters, file) });
  return { gold: viewOf(source, outputs.at(-1)!) };
}
