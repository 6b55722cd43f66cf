import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { scratch } from './measure.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** Has the command say what it used itself, threads included, as it exits. */
const REPORT_USAGE = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));`;

/**
 * Runs the bundled command on a checkout, and requires a pass unless it `mayFail`. `seconds` is wall
 * time. Commands that run at once each need an `outputName` of their own.
 */
export async function timeCommand(checkout, args, { outputName = 'output', mayFail = false } = {}) {
  const outputDir = path.join(scratch, outputName);
  const places = ['--repo', checkout, '-o', outputDir, '--store', path.join(scratch, 'store')];
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const began = performance.now();
  const child = spawn(process.execPath, [preload, CLI, ...places, '--local', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0 && !(mayFail && status === 1))
    throw new Error(`The run did not pass:\n${output.slice(-3000)}`);
  const usage = JSON.parse(output.trim().split('\n').at(-1));
  const folder = realpathSync(path.join(outputDir, 'latest'));
  return {
    seconds,
    folder,
    processorSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
    results: JSON.parse(readFileSync(path.join(folder, 'results.json'), 'utf8')),
  };
}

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
