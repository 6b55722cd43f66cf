// The process in which one JavaScript test runs. Its argument is the job's file.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import type { CustomTest, TestRun } from '../../../types/custom-test.js';
import { messageOf } from '../../system/errors.js';
import { didYouMean } from '../../system/suggest.js';
import { Output } from '../dataset/output.js';
import { listOutputs } from '../dataset/run-folder.js';
import { viewOf } from './output-view.js';
import type { ScriptJob, ScriptReport } from './protocol.js';
import { recorder } from './recorder.js';

const job = JSON.parse(readFileSync(process.argv[2]!, 'utf8')) as ScriptJob;
const report: ScriptReport = { assertions: [], values: [], notes: [] };
let hasReturned = false;

function finish(): void {
  writeFileSync(job.reportFile, JSON.stringify(report));
  process.exit(0);
}

function fail(error: unknown): void {
  report.thrown = { message: messageOf(error), trace: inspect(error) };
  finish();
}

async function runScript(): Promise<void> {
  const paths = listOutputs(job.runFolder);
  const outputNames = paths.map(({ name }) => name);
  let opened: Output | undefined;
  const output: TestRun['output'] = async (name) => {
    const found = paths.find((candidate) => candidate.name === name);
    if (!found) throw new Error(`The run has no output ${name}.${didYouMean(name, outputNames)}`);
    // A closed output opens its files again when it is read.
    opened?.close();
    opened = await Output.open(found);
    return viewOf(opened, opened);
  };
  const last = await output(outputNames.at(-1)!);
  const module = (await import(pathToFileURL(job.script).href)) as { default?: CustomTest };
  const test = module.default;
  if (typeof test !== 'function') throw new Error('Its default export is not a function.');
  await test({ folder: job.runFolder, outputNames, last, output, ...recorder(job, report) });
  hasReturned = true;
}

process.on('uncaughtException', fail);
process.on('unhandledRejection', fail);
// Not sooner, so that work which the script did not await can still fail.
process.on('beforeExit', () =>
  hasReturned ? finish() : fail('It waits for a promise that never settles.'),
);
runScript().catch(fail);
