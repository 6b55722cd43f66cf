// node bench/mutations.js CHECKOUT STORE COUNT SEED [FLAG...]: plants one-line bugs in lines that some
// test executes, each in another file. For each it times the first red, and then runs the tests that
// --affected left out, which must all pass. A first run records in STORE what the tests execute.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createHash } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { cloneOf, median, timeCommand } from './command.js';

const [checkout, store, count, seed, ...flags] = process.argv.slice(2);
if (!seed) {
  console.error('Name a checkout of Enzo, a store, a number of bugs and a seed.');
  process.exit(2);
}
/** Of ten bugs, six are in C++, three in Fortran, and one in a header. */
const KINDS = [...'CFCCFhCFCC'].map((kind) => new RegExp(`\\.${kind}(90)?$`));
const ASSIGNMENT =
  /^(?!\s*(?:for|do|if|while|else|write|parameter)\b|.*\b(?:new|sizeof|\w+_cast)\b)(\s+[a-z_][^=;"'!/]*[^=!<>/]=[^=;"'!/]*?[\w)\]](?<!\d\.?[de]) *)([-+*])(?![-+*>=/)])/i;
const SWAPPED = { '+': '-', '-': '+', '*': '/' };

const clone = cloneOf(checkout);
const read = (file) => readFileSync(path.join(clone, file), 'latin1');
const write = (file, text) => writeFileSync(path.join(clone, file), text, 'latin1');
const shuffled = (items) => {
  const rank = (item) => createHash('sha256').update(`${seed} ${item}`).digest('hex');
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

function executedLines() {
  const lines = new Map();
  const records = path.join(store, 'records');
  for (const name of readdirSync(records).filter((one) => one.startsWith('result-'))) {
    const packed = JSON.parse(readFileSync(path.join(records, name))).map?.executedLines;
    if (!packed) continue;
    const map = JSON.parse(inflateSync(Buffer.from(packed, 'base64')));
    for (const [file, numbers] of Object.entries(map))
      lines.set(file, new Set([...(lines.get(file) ?? []), ...numbers]));
  }
  return lines;
}

function* bugsIn(executed) {
  const candidates = shuffled([...executed.keys()]).flatMap((file) => {
    const lines = read(file).split('\n');
    const line = shuffled([...executed.get(file)]).find((at) => ASSIGNMENT.test(lines[at - 1]));
    if (!line) return [];
    lines[line - 1] = lines[line - 1].replace(
      ASSIGNMENT,
      (_, start, sign) => start + SWAPPED[sign],
    );
    return { file, line, text: lines.join('\n') };
  });
  for (let at = 0; at < count && candidates.length > 0; at++) {
    const ofKind = candidates.findIndex(({ file }) => KINDS[at % KINDS.length].test(file));
    yield candidates.splice(Math.max(0, ofKind), 1)[0];
  }
}

const { results: sound } = await run(['--coverage', ...flags]);
const ids = withOutcome(sound, (outcome) => outcome === 'passed').map(({ id }) => id);
const untilRed = [];
let missed = 0;
for (const { file, line, text } of bugsIn(executedLines())) {
  const original = read(file);
  write(file, text);
  const times = {};
  const tried = await run(['--affected', '--fail-fast', ...flags], (said) => {
    if (/^(Objects changed|No test can be left out)/.test(said)) times.linked ??= performance.now();
    if (/^(failed|crashed|timed-out) /.test(said)) times.red ??= performance.now();
  }).catch((error) => {
    if (!error.message.includes('does not compile')) throw error;
  });
  if (!tried) {
    console.log(`${file}:${line}: does not compile`);
    write(file, original);
    continue;
  }
  const { results } = tried;
  const leftOut = withOutcome(results, (outcome) => outcome === 'unaffected');
  const others = flags.filter((flag) => !flag.startsWith('--name='));
  const names = `--name=${leftOut.map(({ id }) => id).join(',')}`;
  const misses =
    leftOut.length > 0 ? withOutcome((await run([names, ...others])).results, isRed) : [];
  missed += misses.length;
  const seconds = (times.red - times.linked) / 1000;
  if (seconds) untilRed.push(seconds);
  const verdict =
    results.problem?.message ?? (seconds ? `red after ${seconds.toFixed(1)} s` : 'green');
  const missing = misses.map(({ id }) => id).join(', ') || 'none';
  console.log(
    `${file}:${line}: ${verdict}; ${leftOut.length} of ${ids.length} left out; missed: ${missing}`,
  );
  write(file, original);
}
console.log(
  `${missed} missed. ${untilRed.length} red, after a median of ${median(untilRed).toFixed(1)} s`,
);
process.exitCode = missed > 0 ? 1 : 0;
