import { readdirSync } from 'node:fs';
import { beforeEach, expect, test } from '@jest/globals';
import { parseProbes } from '../../src/enzo/catalog/probes-file.js';
import { renderMarkdown } from '../../src/report/markdown/report.js';
import { compiledProject } from '../support/compiled-project.js';
import { suiteOn } from '../support/suite.js';

const [EVOLVE, COOL, STARS] = ['Evolve.C', 'solve_cool.F', 'stars/MakeStars.C'].map(
  (name) => `src/enzo/${name}`,
);
const project = compiledProject();
const { edit, suite } = project;
const FLAGS = [
  '--suite=quick,smoke',
  '--gold-ref=base',
  '--strict=high',
  '--affected',
  '--seek=40',
];
const run = (...flags) => suite.run(...FLAGS, ...flags);
const sought = ({ results }) => results.tests.filter(({ id }) => id.startsWith('sought/'));
const lastLine = ({ stdout }) => stdout.trim().split('\n').at(-1);
const inStars = (code) => edit(STARS, '  return value', `  ${code}\n  return value`);
const OVERFLOW =
  'volatile char *cells = new char[StopCycle]; cells[StopCycle] = 1; delete[] cells;';

/** Commits what has been edited, and takes it back as a change against that base. */
function fixOnBranch() {
  project.commit();
  project.git('checkout', '-B', 'work');
  project.git('checkout', 'gold-standard-v1', '--', 'src');
}

beforeEach(() => {
  project.git('checkout', '--force', 'main');
  project.reset();
});

test('a change that no test executes is red with its fewest settings, and --accept leaves a probe that guards it', async () => {
  edit(COOL, '2 *', '3 *');
  expect((await run('--seek=0')).status).toBe(0);
  const found = await run();
  const [row] = sought(found);
  expect([found.status, sought(found).length]).toEqual([1, 1]);
  expect(row).toMatchObject({
    outcome: 'failed',
    fault: 'change',
    message: expect.stringContaining('Differs from the base'),
    probe: { problem: 'Cooling/Cooling.enzo', set: { RadiationShield: '3' }, cycles: 3, ranks: 1 },
  });
  expect(Object.keys(row.probe.set)).toHaveLength(1);
  expect(renderMarkdown(found.results, { title: '', mostBytes: 60_000 })).toContain(
    'RadiationShield: 3',
  );
  expect(
    sought(await suiteOn(project.folder).run(...FLAGS, '--jrun=1')).map(({ probe }) => probe),
  ).toEqual([row.probe]);
  expect(sought(await suite.run('--rerun-red')).map(({ id }) => id)).toEqual([row.id]);
  expect(found.stdout).toMatch(/^Repeat with: .* --suite=quick,smoke --seek=40$/m);

  await run('--accept=Shielding is stronger');
  const accepted = await run();
  expect([accepted.status, accepted.outcomes[row.probe.name], sought(accepted)]).toEqual([
    0,
    'accepted',
    [],
  ]);

  project.commit();
  edit(COOL, '3 *', '2 *');
  expect((await run('--seek=0')).outcomes[row.probe.name]).toBe('failed');
});

test('it passes two switches and a refusal to reach a change, and each cause gets one row', async () => {
  edit(STARS, 'value + 4', 'value + 5');
  edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 2');
  const settings = sought(await run()).map(({ probe }) => probe.set);
  expect(settings).toHaveLength(2);
  expect(settings).toContainEqual({ StarCreation: '8', SelfGravity: '2' });
  expect(settings).toContainEqual({ ProblemType: '31' });
});

test('with no find, the verdict says whether the changed lines ran', async () => {
  edit(STARS, 'value + 4', 'value + 11');
  expect(lastLine(await run())).toMatch(
    /^PASS.*; changed lines ran without effect in \d+ of \d+ generated runs/,
  );

  project.reset();
  project.write({
    [STARS]: `${project.read(STARS)}int Unused(int value)\n{\n  return value + 1;\n}\n`,
  });
  expect(lastLine(await run())).toMatch(/^PASS.*; no way to reach the change was found/);

  project.reset();
  edit(STARS, 'int MakeStars', '// A comment\nint MakeStars');
  expect((await run()).results.seek).toBeUndefined();
});

test('runs that do not repeat are no find', async () => {
  edit(EVOLVE, "fputc('.', runs)", "fputc('+', runs)");
  expect(lastLine(await run())).toMatch(/^PASS.* differed, but not reliably/);
});

test('nor is a run that reads uninitialised memory on both sides', async () => {
  const read = (size) =>
    `volatile int work[${size}]; value += work[0] != work[${size - 1}] ? ${size} : 0;`;
  inStars(
    `volatile unsigned char *heap = new unsigned char[64]; value += heap[40]; delete[] heap; ${read(9)}`,
  );
  project.commit();
  project.git('checkout', '-B', 'work');
  edit(
    STARS,
    read(9),
    read(9).replace('volatile int', 'volatile int padding[7] = {}; volatile int'),
  );
  expect((await run('--variants=memory', '--variant-suite=full')).status).toBe(0);
});

test('a new crash is red and cannot be accepted, and a mended one is saved as a probe', async () => {
  inStars('*(volatile int *) 0 = 1;');
  const crashed = await run('--accept=It is fine');
  expect(sought(crashed)).toMatchObject([
    { outcome: 'crashed', fault: 'change', message: expect.stringContaining(`${STARS}:`) },
  ]);
  expect(readdirSync(`${project.folder}/run`)).not.toContain('answer-changes');

  fixOnBranch();
  expect(sought(await run('--accept=Stars no longer crash'))).toMatchObject([
    {
      outcome: 'failed',
      checks: expect.arrayContaining([
        expect.objectContaining({ message: expect.stringMatching(/^It runs with this change/) }),
      ]),
    },
  ]);
  expect((await run()).status).toBe(0);
});

test('a new refusal is declared by its file, with no probe', async () => {
  inStars('ENZO_FAIL("These stars are no longer supported.");');
  expect(sought(await run('--accept=They never worked'))).toMatchObject([
    { id: 'sought/refusal-in-MakeStars.C', outcome: 'crashed' },
  ]);
  const declared = await run();
  expect([declared.status, sought(declared)[0].outcome]).toEqual([0, 'accepted']);
  expect(readdirSync(`${project.folder}/run`)).not.toContain('probes.yml');
});

test('an overflow that moves nothing is found, and its fix leaves a probe with the variant memory', async () => {
  const flags = ['--variants=memory', '--variant-suite=full'];
  inStars(OVERFLOW);
  expect(sought(await run(...flags))).toMatchObject([
    {
      outcome: 'failed',
      fault: 'change',
      message: expect.stringContaining('heap-buffer-overflow (write) in MakeStars'),
    },
  ]);

  fixOnBranch();
  await run(...flags, '--accept=No more overflow');
  const [probe] = parseProbes(project.read('run/probes.yml'));
  expect(probe.variants).toEqual(['memory']);
  expect((await run(...flags)).status).toBe(0);

  project.commit();
  project.git('checkout', '-B', 'main');
  inStars(OVERFLOW);
  expect((await run(...flags, '--seek=0')).outcomes[probe.name]).toBe('failed');
});

test('a setting that the base does not know is offered as a probe', async () => {
  edit(
    'src/enzo/ReadParameterFile.C',
    '    sscanf(line, "Unstable',
    '    sscanf(line, "CosmicRays = %d", &CosmicRays);\n    sscanf(line, "Unstable',
  );
  edit('src/enzo/ReadParameterFile.C', 'int Unstable,', 'int CosmicRays, Unstable,');
  edit(
    EVOLVE,
    '  if (RadiativeCooling)',
    '  extern int CosmicRays;\n  if (CosmicRays == 2) {\n    value = MakeStars(value);\n  }\n  if (RadiativeCooling)',
  );
  const offered = await run('--accept=Cosmic rays are new');
  expect([offered.status, sought(offered)]).toMatchObject([
    0,
    [{ outcome: 'new', probe: { set: { CosmicRays: '2' } } }],
  ]);
  const kept = await run();
  expect([kept.status, kept.outcomes[sought(offered)[0].probe.name]]).toEqual([0, 'accepted']);
});

test('a setting does not seek for the few tests that a flag names, and a search that is stopped is no pass', async () => {
  project.write({ 'run/enzo-test.yml': 'gold-ref: base\nstrict: high\nseek: 40\n' });
  project.commit();
  edit(COOL, '2 *', '3 *');
  expect((await suite.run('--name=Tube')).results.seek).toBeUndefined();
  expect((await suite.run()).status).toBe(1);

  const { child, ended } = suite.start('--clobber');
  child.stdout.on('data', (text) => String(text).includes('Seeking') && child.kill('SIGINT'));
  expect((await ended).results).toMatchObject({ verdict: 'fail', seek: { stopped: true } });
});
