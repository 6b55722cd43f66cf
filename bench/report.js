// node bench/report.js GOLD NEW: what report.html costs, for two folders with the same runs below them.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { measure, row, scratch } from './measure.js';

const [gold, changed] = process.argv.slice(2);
const names = (changed ? readdirSync(gold, { recursive: true }) : [])
  .filter((file) => path.basename(file) === 'RunFinished' && existsSync(path.join(changed, file)))
  .map((file) => path.dirname(file));
if (names.length === 0) {
  console.error('Name two folders that have the same finished runs of Enzo below them.');
  process.exit(2);
}

const strictness = { tolerance: 13, bitwise: true };
const tasksOf = (folder, more) =>
  names.map((name, index) => ({
    runFolder: path.resolve(folder, name),
    ...more(path.join(scratch, `${index}.h5`)),
  }));
const compare = (answersFile) => ({ compare: { answersFile, strictness } });
const size = ({ bytes, red }) =>
  `${red} of ${names.length} red; the page has ${(bytes / 1e6).toFixed(2)} MB`;

measure(
  'examine',
  tasksOf(gold, (writeAnswersTo) => ({ writeAnswersTo })),
);
row('compare', measure('examine', tasksOf(changed, compare)));
for (const [label, folder] of [
  ['compare, plot and report', changed],
  ['the same for gold itself', gold],
]) {
  const found = measure('report', { tasks: tasksOf(folder, compare), folder: scratch });
  row(label, found, size(found));
}
