// node bench/stored-answers.js FOLDER: the size of the answers for the runs below a folder, and the
// time that comparing with them takes beside just reading and hashing the same outputs.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { measure, row, scratch } from './measure.js';

const [folder] = process.argv.slice(2);
const runs = (folder ? readdirSync(folder, { recursive: true }) : [])
  .filter((file) => path.basename(file) === 'RunFinished')
  .map((file, index) => ({
    runFolder: path.resolve(folder, path.dirname(file)),
    answersFile: path.join(scratch, `${index}.h5`),
  }));
if (runs.length === 0) {
  console.error('Name a folder with finished runs of Enzo below it.');
  process.exit(2);
}

const strictness = { tolerance: 13, bitwise: true };
const hashed = measure(
  'hash',
  runs.map(({ runFolder }) => runFolder),
);
const stored = measure(
  'examine',
  runs.map(({ runFolder, answersFile }) => ({ runFolder, writeAnswersTo: answersFile })),
);
const compared = measure(
  'examine',
  runs.map(({ runFolder, answersFile }) => ({ runFolder, compare: { answersFile, strictness } })),
);
const bytes = runs.reduce((sum, { answersFile }) => sum + statSync(answersFile).size, 0);

row('read and hash', hashed, `${hashed.outputs} outputs of ${runs.length} runs`);
row('store', stored, `${(bytes / 1e6).toFixed(1)} MB of answers`);
row(
  'compare, identical',
  compared,
  `${(compared.seconds / hashed.seconds).toFixed(2)} × reading and hashing; ${compared.failed} checks failed`,
);
