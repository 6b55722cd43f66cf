import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn } from '../support/suite.js';

const { tube } = demoTests;
const inSource = (name, from, to) => ({ file: `src/enzo/${name}`, from, to });
const READ = '  file.close();';
const atRestart = (code) => inSource('restart.js', READ, `  ${code}\n${READ}`);
const cellOff = (cell, factor) => atRestart(`grids[0].cells[${cell}][0] *= ${factor};`);
const SEGFAULT = "process.kill(process.pid, 'SIGSEGV');";
const inRestartedCycle = (cycle) =>
  inSource(
    'enzo.js',
    '    cycle++;',
    `    if (parameters.InitialTime > 0 && cycle === ${cycle}) ${SEGFAULT}\n    cycle++;`,
  );

let project, suite;
beforeAll(async () => {
  project = await demoProject();
  suite = suiteOn(project.folder, { machine: 'local' });
});
beforeEach(() => {
  project.git('checkout', '--force', '-B', 'main', project.harmlessCommit);
  project.git('clean', '-fd');
});

function makeGoldWith(...changes) {
  project.apply(...changes);
  project.commit('Gold');
  project.git('tag', '--force', 'gold-standard-v9');
}

const branch = () => project.git('checkout', '-B', 'work');
const run = (...flags) =>
  suite.run('--gold-ref=latest', '--strict=high', '--name=DemoTube', ...flags);
const restart = (...flags) => run('--variants=restart', ...flags);
const gist = ({ status, test }) => [status, test(tube).variants[0].outcome, test(tube).fault];

test('a fault of gold that the base has fixed is not known when a change puts it back', async () => {
  makeGoldWith(cellOff(9, 1.01));
  project.git('checkout', 'HEAD~', 'src');
  project.commit('The fix');
  branch();
  project.apply(cellOff(9, 1.01));
  expect(gist(await restart())).toEqual([1, 'failed', 'change']);
});

test.each([
  ['aborts', 'process.abort();'],
  ['hangs', 'for (;;);'],
])('a variant of gold that %s once excuses nothing', async (_, fault) => {
  const marker = `${temporaryFolder()}/has struck`;
  const once = `if (!existsSync('${marker}') && process.cwd().includes('/.base/')) { writeFileSync('${marker}', ''); ${fault} }`;
  makeGoldWith(
    inSource(
      'restart.js',
      'import { File }',
      "import { existsSync, writeFileSync } from 'node:fs';\nimport { File }",
    ),
    atRestart(once),
  );
  branch();
  project.apply(atRestart(fault));
  const flags = ['--time-multiplier=0.1'];
  const outcome = fault.includes('abort') ? 'crashed' : 'timed-out';
  expect(gist(await restart(...flags))).toEqual([1, outcome, 'change']);
  expect(readFileSync(marker, 'utf8')).toBe('');
  if (outcome === 'crashed')
    expect(gist(await restart(...flags, '--clobber'))).toEqual([1, outcome, 'change']);
});

test('an old crash is known, and a new one that comes sooner is not', async () => {
  makeGoldWith(inRestartedCycle(10));
  branch();
  project.apply(edits.harmless);
  expect(gist(await restart())).toEqual([0, 'known', undefined]);
  project.apply(inRestartedCycle(6));
  expect(gist(await restart())).toEqual([1, 'crashed', 'change']);
});

test('a small new error beside an old one is red, has its place and plots, and can be declared', async () => {
  makeGoldWith(cellOff(9, 1.01));
  branch();
  project.apply(cellOff(60, 1.0001));
  const red = await restart();
  expect(gist(red)).toEqual([1, 'failed', 'change']);
  expect(red.test(tube).message).toMatch(
    /against the base: \S+ is off by \S+, worst at \(.*\) in DD/,
  );
  expect(readFileSync(`${red.folder}/report.html`, 'utf8')).toMatch(
    /<figcaption>The variant restart/,
  );
  await restart('--accept=Meant');
  const accepted = await restart();
  expect([accepted.test(tube).outcome, ...gist(accepted)]).toEqual([
    'accepted',
    0,
    'known',
    undefined,
  ]);
});

test('an old error that comes closer to right is announced', async () => {
  makeGoldWith(cellOff(9, 1.01));
  branch();
  project.edit('src/enzo/restart.js', '1.01', '1.001');
  const closer = await restart();
  expect(gist(closer)).toEqual([0, 'known', undefined]);
  expect(closer.stdout).toMatch(/has come closer to right: .*Density from/);
});

const FINISH = "  writeFileSync('RunFinished'";
const writingTable = (value) =>
  inSource('enzo.js', FINISH, `  writeFileSync('forces.out', \`1 \${${value}}\\n\`);\n${FINISH}`);
const CHECKS = `run/${tube}/DemoTube.checks.yml`;

test('a side file is compared between one rank and two', async () => {
  project.write({ [CHECKS]: 'side-files: [forces.out]\n' });
  makeGoldWith(writingTable('5'));
  branch();
  project.edit('src/enzo/enzo.js', '${5}', "${ranks === '2' ? 6 : 5}");
  const { status, test } = await run('--variants=ranks');
  expect([status, test(tube).message]).toEqual([1, expect.stringContaining('forces.out')]);
  project.write({
    [CHECKS]: '{}\n',
    'run/answer-changes/a.yml': `tests:\n  ${tube}: 0\nreason: Fewer checks\n`,
  });
  expect((await run('--variants=ranks')).test(tube).variants[0].outcome).toBe('failed');
});

test.each([
  [
    'its tolerance',
    CHECKS,
    'side-files: [forces.out]\ntolerances: { forces.out: { tolerance: 0.5, bitwise: false, reason: Chaos } }\n',
  ],
  ['its place among the checks', CHECKS, '{}\n'],
  ["the project's strictness", 'run/enzo-test.yml', 'tolerance: 0\n'],
])(
  'a declared bound is measured as the base would, though the change loosens %s',
  async (_, file, text) => {
    project.write({
      [CHECKS]: 'side-files: [forces.out]\n',
      'run/enzo-test.yml': 'tolerance: 6\n',
    });
    makeGoldWith(writingTable('5'));
    branch();
    const declare = (bound) =>
      project.write({
        'run/answer-changes/a.yml': `tests:\n  ${tube}: ${bound}\nreason: Looser\n`,
      });
    const outcome = async () =>
      (await suite.run('--gold-ref=latest', '--name=DemoTube')).test(tube).outcome;
    writeFileSync(project.file(file), text);
    declare(0);
    expect(await outcome()).toBe('accepted');
    project.edit('src/enzo/enzo.js', '${5}', '${7}');
    expect(await outcome()).toBe('failed');
    declare(0.5);
    expect(await outcome()).toBe('accepted');
  },
);
