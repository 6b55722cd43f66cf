import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { sampleOutput, writeRun } from './enzo-output.js';
import { temporaryFolder, writeFiles } from './folders.js';

/** A finished run for a script to copy; each `density` gives other numbers. */
export function cannedRun(density = 1, cells = [64]) {
  const output = (time) =>
    sampleOutput({
      cells,
      time,
      fields: { Density: (x, y) => density + Math.sin(time + 99 * x * (1 + y)) / 2 },
    });
  return writeRun(temporaryFolder(), [output(0), output(1)]);
}

/**
 * A checkout whose enzo.exe runs each test's parameter file as a shell script. There, `outputs`
 * copies a canned run, `finish` also writes RunFinished, and `note PID` records a process.
 */
export function scriptedCheckout(scripts, { keys = '', run = cannedRun() } = {}) {
  const folder = path.join(temporaryFolder(), 'enzo');
  const notes = path.join(folder, 'noted');
  const play = (canned) =>
    writeFiles(folder, {
      'src/enzo/enzo.exe': `#!/bin/sh
outputs() { cp -R '${canned}/.' .; }
finish() { outputs && touch RunFinished; }
note() { echo "$1" >> '${notes}'; }
. "./$2"
`,
    });
  const script = (name, text) =>
    writeFiles(folder, {
      [`run/${name}/T.enzo`]: text,
      [`run/${name}/T.enzotest`]: `name = '${name}'\nquicksuite = True\n${keys}`,
    });
  play(run);
  for (const [name, text] of Object.entries(scripts)) script(name, text);
  const noted = () =>
    existsSync(notes) ? readFileSync(notes, 'utf8').split('\n').filter(Boolean) : [];
  return { folder, play, script, noted, survivors: () => noted().filter(isAlive) };
}

function isAlive(pid) {
  try {
    return !execFileSync('ps', ['-o', 'state=', '-p', pid], { encoding: 'utf8' }).includes('Z');
  } catch {
    return false;
  }
}
