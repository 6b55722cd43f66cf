// node bench/random-edits.js CHECKOUT bugs|harmless COUNT SEED [FLAG...]: plants one-line edits anywhere in
// the compiled source, and says how many the checkout's own settings make red. A bug swaps an operator.
// A harmless edit changes an object and its stack frame, and no answer. Give --store one in which the
// checkout's tip has run with --coverage.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { HARMLESS, OPERATORS } from './edits.js';
import { plantingIn } from './plant.js';

const [checkout, kind, count, seed, ...flags] = process.argv.slice(2);
const shapes = { bugs: OPERATORS, harmless: HARMLESS }[kind];
if (!shapes || !seed) {
  console.error('Name a checkout of Enzo, bugs or harmless, a number of edits and a seed.');
  process.exit(2);
}
/** Every third harmless edit is in one of these, which nearly every test executes. */
const COMMON =
  /\/(enzo|EvolveHierarchy|EvolveLevel|ReadParameterFile|SetBoundaryConditions|Grid_ComputeTimeStep|Grid_SolveHydroEquations|RebuildHierarchy|CheckForOutput|InitializeNew)\.C$/;

const { clone, git, isCaught } = plantingIn(checkout, flags);
const read = (file) => readFileSync(path.join(clone, file), 'latin1');
const listed = new Set(
  read('src/enzo/Make.config.objects')
    .replace(/#.*/g, '')
    .match(/[\w/]+(?=\.o\b)/g),
);
const files = String(git(['ls-files', 'src/enzo']))
  .split('\n')
  .filter((file) => listed.has(file.replace(/^src\/enzo\/|\.\w+$/g, '')));
const places = files
  .flatMap((file) =>
    shapes
      .filter(([, language]) => language.test(file))
      .flatMap(([, , pattern, replacement]) =>
        read(file)
          .split('\n')
          .flatMap((line, at) =>
            pattern.test(line) ? { file, at, edited: line.replace(pattern, replacement) } : [],
          ),
      ),
  )
  .map((place) => ({
    ...place,
    rank: createHash('sha256').update(`${seed} ${place.file} ${place.at}`).digest('hex'),
  }))
  .sort((a, b) => (a.rank < b.rank ? -1 : 1));

const verdicts = [];
while (verdicts.length < Number(count)) {
  const isCommon = kind === 'harmless' && verdicts.length % 3 === 0;
  const [{ file, at, edited }] = places.splice(
    places.findIndex((one) => !isCommon || COMMON.test(one.file)),
    1,
  );
  writeFileSync(
    path.join(clone, file),
    read(file).split('\n').with(at, edited).join('\n'),
    'latin1',
  );
  const verdict = await isCaught(`${file}:${at + 1}`, { needsNewCode: true });
  if (verdict !== undefined) verdicts.push(verdict);
}
console.log(`${verdicts.filter(Boolean).length} of ${verdicts.length} were red`);
