import { statSync } from 'node:fs';
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, edits, parameterFile } from '../support/demo-project.js';
import { schemaErrors } from '../support/results-schema.js';
import { suiteOn } from '../support/suite.js';

const { tube, blast } = demoTests;
const FILE = 'run/portable-answers.json.gz';

let project, suite, withAnswers;
beforeAll(async () => {
  project = await demoProject();
  suite = suiteOn(project.folder);
  const write = (...flags) =>
    suite.run('--regenerate', '--gold-ref=base', `--portable-file=${project.file(FILE)}`, ...flags);
  const { results } = await write('--name=DemoTube');
  expect(results.warnings).toContainEqual(expect.stringContaining('have no noise'));
  await write('--name=DemoBlast,DemoTubeRefined');
  withAnswers = project.commit('Keep portable answers');
});
beforeEach(() => project.git('checkout', '--force', '-B', 'main', withAnswers));

const verify = (...flags) => suite.run('verify', '--build', ...flags);
const names = ({ checks }) => checks.map(({ name }) => name);
const inBlast = (code) => ({
  file: 'src/enzo/blast-wave.js',
  from: '  fill(grid,',
  to: `  ${code}\n  fill(grid,`,
});

test('round-off passes against portable answers, and a bug fails, also in a rerun', async () => {
  expect(statSync(project.file(FILE)).size).toBeLessThan(30_000);
  project.apply(edits.bugEverywhere(1e-12));
  const near = await verify();
  expect([near.status, near.results.mode, schemaErrors(near.results)]).toEqual([0, 'verify', []]);
  expect(names(near.test(tube))).toEqual(expect.arrayContaining(['Density', 'repeatability']));
  expect(near.stdout).toContain('a difference in a few cells can pass');
  expect(near.results.warnings).toEqual([expect.stringContaining('from different source')]);

  project.apply(edits.bugEverywhere(1e-2));
  const wrong = await verify();
  expect([wrong.status, wrong.test(blast).outcome]).toEqual([1, 'failed']);
  expect(wrong.stdout).toContain('Repeat with: enzo-test verify ');
  const again = await suite.run('--rerun-red');
  expect([again.status, again.results.mode]).toEqual([1, 'verify']);
});

test('a test with no answers gets the checks that need none, and the run says so', async () => {
  project.write({ [parameterFile(tube)]: `${project.read(parameterFile(tube))}StopCycle = 3\n` });
  const changed = await verify();
  expect(changed.results.warnings).toEqual([expect.stringMatching(/lack 1 test.*DemoTube\./)]);

  project.git('rm', FILE);
  const { status, results, test } = await verify();
  expect([status, results.gold]).toEqual([0, undefined]);
  expect(names(test(blast))).toEqual([
    'no NaN or infinity',
    'no negative density, energy or temperature',
    'repeatability',
  ]);
  expect(results.warnings).toEqual([expect.stringContaining('no known solution')]);
});

test('a run that does not repeat fails', async () => {
  project.apply(inBlast('Gamma *= 1 + 1e-9 * Math.random();'));
  const { status, test } = await verify('--name=DemoBlast');
  expect([status, test(blast).message]).toEqual([1, expect.stringContaining('gave other numbers')]);
});

test.each([
  [['verify', '--strict=high'], 'no closer than 1e-6'],
  [['--gold-ref=base', 'verify'], '--gold-ref cannot be used with verify'],
  [['verify', '--suite=smoke'], 'cannot be verified'],
  [['verify', '--portable-file=absent.gz'], 'do not exist'],
  [['verify', '--portable-file=README.md'], 'not gzipped JSON'],
  [['--regenerate', '--portable-file=README.md'], 'not gzipped JSON'],
  [['--portable-file=README.md'], 'has an effect only with'],
])('%j is refused', async (flags, cause) => {
  const { status, output } = await enzoTest(flags, { cwd: project.folder });
  expect([status, output]).toEqual([2, expect.stringContaining(cause)]);
  expect(project.git('status', '--short', 'README.md')).toBe('');
});
