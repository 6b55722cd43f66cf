// node bench/mutations.js CHECKOUT STORE COUNT SEED [FLAG...]: plants edits of many shapes, each in a file
// that some test executes. For each it times the first red, and then runs the tests that --affected left
// out, which must all pass. A first run records in STORE what the tests execute.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cloneOf, median, timeCommand } from './command.js';
import { SHAPES } from './edits.js';

const [checkout, store, count, seed, ...flags] = process.argv.slice(2);
if (!seed) {
  console.error('Name a checkout of Enzo, a store, a number of edits and a seed.');
  process.exit(2);
}
/** An edit of a header that more objects read would spend the time on compiling. */
const MOST_READERS = 30;

const clone = cloneOf(checkout);
const read = (file) => readFileSync(path.join(clone, file), 'latin1');
const write = (file, text) => writeFileSync(path.join(clone, file), text, 'latin1');
const shuffled = (items, salt) => {
  const rank = (item) => createHash('sha256').update(`${seed} ${salt} ${item}`).digest('hex');
  return items
    .map((item) => [rank(item), item])
    .sort()
    .map(([, item]) => item);
};
const run = (args, onLine) =>
  timeCommand(
    clone,
    ['--gold-ref=HEAD', '--base=HEAD', '--strict=high', `--store=${store}`, ...args],
    { mayFail: true, onLine },
  );
const withOutcome = ({ tests }, test) => tests.filter(({ outcome }) => test(outcome));
const isRed = (outcome) => !['passed', 'skipped', 'unaffected', 'cancelled'].includes(outcome);
const recordsIn = (shelf, name) =>
  readdirSync(path.join(store, shelf), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => JSON.parse(readFileSync(path.join(store, shelf, entry.name, name))));

/** The files from which the objects that these tests execute are made. */
function executedFiles(ids) {
  const answers = recordsIn('answers', 'manifest.json');
  const executed = new Set(
    answers.flatMap(({ tests }) => ids.flatMap((id) => tests[id]?.executes ?? [])),
  );
  const { readers, objects } = recordsIn('executables', 'contents.json').find(
    ({ layout }) => layout,
  );
  return Object.keys(readers).filter(
    (file) =>
      !file.includes('auto_show') &&
      readers[file].length <= MOST_READERS &&
      readers[file].some((index) => executed.has(objects[index])),
  );
}

function* editsOf(files) {
  for (let turn = 0; ; turn++) {
    const [shape, kind, pattern, replacement] = SHAPES[turn % SHAPES.length];
    for (const file of shuffled(
      files.filter((one) => kind.test(one)),
      turn,
    )) {
      const lines = read(file).split('\n');
      const at = shuffled([...lines.keys()], turn).find((index) => pattern.test(lines[index]));
      if (at === undefined) continue;
      lines[at] = lines[at].replace(pattern, replacement);
      yield { place: `${file}:${at + 1}, ${shape}`, file, text: lines.join('\n') };
      break;
    }
  }
}

const { results: sound } = await run(['--coverage', ...flags]);
const ids = withOutcome(sound, (outcome) => outcome === 'passed').map(({ id }) => id);
const untilRed = [];
let [tried, missed, spared] = [0, 0, 0];
for (const { place, file, text } of editsOf(executedFiles(ids))) {
  const original = read(file);
  write(file, text);
  const times = {};
  const { results } = await run(['--affected', '--fail-fast', ...flags], (said) => {
    if (/^(Objects changed|No test can be left out)/.test(said)) times.linked ??= performance.now();
    if (/^(failed|crashed|timed-out) /.test(said)) times.red ??= performance.now();
  }).catch((error) => {
    if (!/does not (compile|link)/.test(error.message)) throw error;
    return {};
  });
  if (!results) {
    console.log(`${place}: does not build, and is not counted`);
    write(file, original);
    continue;
  }
  const leftOut = withOutcome(results, (outcome) => outcome === 'unaffected');
  const others = flags.filter((flag) => !flag.startsWith('--name='));
  const names = `--name=${leftOut.map(({ id }) => id).join(',')}`;
  const misses =
    leftOut.length > 0
      ? withOutcome((await run([names, '--no-affected', ...others])).results, isRed)
      : [];
  missed += misses.length;
  spared += leftOut.length;
  const seconds = (times.red - times.linked) / 1000;
  if (seconds) untilRed.push(seconds);
  const verdict =
    results.problem?.message ?? (seconds ? `red after ${seconds.toFixed(1)} s` : 'green');
  const missing = misses.map(({ id }) => id).join(', ') || 'none';
  console.log(
    `${place}: ${verdict}; ${leftOut.length} of ${ids.length} left out; missed: ${missing}`,
  );
  write(file, original);
  if (++tried === Number(count)) break;
}
console.log(
  `${tried} edits: ${spared} runs left out, and ${missed} of them fail. ${untilRed.length} edits were red, after a median of ${median(untilRed).toFixed(1)} s`,
);
process.exitCode = missed > 0 ? 1 : 0;
