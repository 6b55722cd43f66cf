import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

export const scratch = mkdtempSync(path.join(tmpdir(), 'enzo-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// The jobs look for the package's files beside their bundle.
for (const folder of ['dist', 'machines']) {
  symlinkSync(fileURLToPath(new URL(`../${folder}`, import.meta.url)), path.join(scratch, folder));
}

const jobs = path.join(scratch, 'jobs.mjs');
buildSync({
  entryPoints: [fileURLToPath(new URL('comparison-jobs.js', import.meta.url))],
  outfile: jobs,
  bundle: true,
  format: 'esm',
  platform: 'node',
  define: { __filename: 'import.meta.filename' },
  banner: { js: `const require = (await import('node:module')).createRequire(import.meta.url);` },
});

/** Runs one of comparison-jobs.js in a process of its own, for its processor time and peak memory. */
export function measure(job, task) {
  const stdio = ['pipe', 'pipe', 'inherit'];
  return JSON.parse(
    execFileSync(process.execPath, [jobs, job], { input: JSON.stringify(task), stdio }),
  );
}

export function row(label, { seconds, megabytes }, remark = '') {
  const figures = `${seconds.toFixed(1).padStart(7)} s ${megabytes.toFixed(0).padStart(6)} MB`;
  console.log(`${label.padEnd(44)}${figures}  ${remark}`.trimEnd());
}
