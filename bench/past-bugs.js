// node bench/past-bugs.js CHECKOUT FIX... [-- FLAG...]: reverts each fix in a clone, and says whether the
// checkout's own settings catch that. A fix is a commit, or a set of past-bugs.tsv: tuning or held-out.
// Give --store one in which the checkout's tip has run with --coverage. --fail-fast saves time, but may
// count a red that would have been withdrawn.
import { readFileSync } from 'node:fs';
import { plantingIn } from './plant.js';

const words = process.argv.slice(2);
const split = words.includes('--') ? words.indexOf('--') : words.length;
const [[checkout, ...named], flags] = [words.slice(0, split), words.slice(split + 1)];
if (named.length === 0) {
  console.error('Name a checkout of Enzo, and some fixes: commits, tuning or held-out.');
  process.exit(2);
}

const listed = readFileSync(new URL('past-bugs.tsv', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => /^\w/.test(line))
  .map((line) => line.split('\t'));
const fixes = named.flatMap((name) => {
  const found = listed.filter(([commit, set]) => commit === name || set === name);
  return found.length > 0 ? found : [[name]];
});

const { git, isCaught } = plantingIn(checkout, flags);
const verdicts = [];
for (const [commit, , label = ''] of fixes) {
  git(['apply', '--reverse', '-C1'], git(['diff', `${commit}^`, commit, '--', 'src/enzo']));
  verdicts.push(await isCaught(`${commit} ${label}`.trim()));
}
const built = verdicts.filter((verdict) => verdict !== undefined);
console.log(`${built.filter(Boolean).length} of ${built.length} were caught`);
