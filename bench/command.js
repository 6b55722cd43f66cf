import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { scratch } from './measure.js';

/** BENCH_CLI names the dist/cli.js of another release, to compare with. */
const CLI = process.env.BENCH_CLI ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** Has the command say what it used itself, threads included, as it exits. */
const REPORT_USAGE = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));`;

/**
 * Runs the bundled command on a checkout, and requires a pass unless it `mayFail`. `seconds` is wall
 * time. Commands that run at once each need an `outputName` of their own.
 */
export async function timeCommand(
  checkout,
  args,
  { outputName = 'output', mayFail = false, onLine } = {},
) {
  const outputDir = path.join(scratch, outputName);
  const places = ['--repo', checkout, '-o', outputDir, '--store', path.join(scratch, 'store')];
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const began = performance.now();
  const child = spawn(process.execPath, [preload, CLI, ...places, '--local', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = [];
  createInterface(child.stdout).on('line', (line) => {
    lines.push(line);
    onLine?.(line);
  });
  const [status] = await once(child, 'close');
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0 && !(mayFail && status === 1))
    throw new Error(`The run did not pass:\n${lines.slice(-40).join('\n')}`);
  const usage = JSON.parse(lines.at(-1));
  const folder = lastFolderIn(outputDir);
  return {
    seconds,
    folder,
    processorSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
    results: JSON.parse(readFileSync(path.join(folder, 'results.json'), 'utf8')),
  };
}

/** Earlier releases keep no link to it. */
function lastFolderIn(outputDir) {
  const writtenAt = (folder) =>
    statSync(path.join(folder, 'results.json'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return readdirSync(outputDir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => path.join(outputDir, name))
    .sort((a, b) => writtenAt(b) - writtenAt(a))[0];
}

export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

/** A fresh clone of a checkout, as a runner has. */
export function cloneOf(checkout) {
  const folder = mkdtempSync(path.join(scratch, 'clone'));
  execFileSync('git', ['clone', '--quiet', '--shared', checkout, folder]);
  return folder;
}

export function ratio(label, seconds, against, remark = '') {
  console.log(
    `${label}: ${seconds.toFixed(1)} s / ${against.toFixed(1)} s = ${(seconds / against).toFixed(2)}  ${remark}`.trimEnd(),
  );
}
