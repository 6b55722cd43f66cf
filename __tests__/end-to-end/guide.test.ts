import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { compiledProject } from '../support/compiled-project.js';
import { demoProject, demoTests, edits, runProgram } from '../support/demo-project.js';
import { blocksOf, commandsOf, folderWithCommand } from '../support/docs.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';

const GUIDE = 'docs/guide.md';

test("the guide's commands do what it says, from setting up to verifying", async () => {
  const project = await demoProject();
  project.git('rm', '-rq', 'run/Hydro/Hydro-1D');
  project.commit('One test is enough');
  project.git('tag', 'gold-standard-v15');
  const home = writeFiles(temporaryFolder(), { '.enzo/enzo-test.yml': 'machine: local_nompi' });
  const env = { HOME: home, PATH: `${folderWithCommand()}:${process.env.PATH}` };
  const lines = [...commandsOf(GUIDE), ...commandsOf('README.md')];
  const untyped = new Set(lines);

  /** Types the guide's command that is `part`, or else the first that contains it. */
  const type = (part, status = 0, folder = project.folder) => {
    const line = lines.includes(part) ? part : lines.find((one) => one.includes(part));
    untyped.delete(line);
    const typed = line.replace('MHDCTOrszagTang', 'DemoBlast').replace('--mhd', '--hydro');
    const ended = runProgram('sh', ['-c', typed], folder, env);
    expect(`${ended.status} from ${line}\n${ended.output}`).toMatch(new RegExp(`^${status} `));
    return ended.output;
  };
  const outcomes = () => {
    const file = `${home}/.cache/enzo-test/output/latest/results.json`;
    const { tests } = JSON.parse(readFileSync(file, 'utf8'));
    return Object.fromEntries(tests.map(({ id, outcome }) => [id, outcome]));
  };

  type('init');
  project.commit('Switch');
  type('doctor');
  expect(type('list')).toContain('DemoBlast');
  cpSync(project.file('src/enzo/Make.mach.demo'), `${home}/.enzo/Make.mach.native`);
  type('regenerate');
  project.commit('Add portable answers');
  type('verify');

  project.git('checkout', '-qb', 'topic');
  project.apply(edits.bugEverywhere());
  type('--profile quick --name', 1);
  expect(outcomes()).toEqual({ [demoTests.blast]: 'failed' });
  expect(type('report')).toContain('report.html');
  type('enzo-test', 1);
  type('enzo-test --rerun-red', 1);
  type('--accept', 1);
  type('enzo-test');
  expect(Object.values(outcomes())).toEqual(['accepted', 'accepted']);

  project.git('checkout', '-qf', 'main');
  project.git('clean', '-qfd', 'run');
  const folder = project.file('run/MyTest');
  cpSync(project.file(`run/${demoTests.blast}/DemoBlast.enzo`), `${folder}/MyTest.enzo`);
  writeFiles(folder, {
    'MyTest.enzotest': blocksOf(GUIDE, 'python')[0],
    'MyTest.checks.yml': blocksOf(GUIDE, 'yaml').find((text) => text.includes('exempt-from')),
  });
  type('check');
  type('--name MyTest');
  expect(outcomes()).toMatchObject({ MyTest: 'new' });

  const compiled = compiledProject();
  compiled.edit('src/enzo/solve_cool.F', '2 *', '3 *');
  type('explore', 0, compiled.folder);
  expect(compiled.read('run/probes.yml')).toContain('solve_cool.F');

  expect([...untyped]).toEqual([]);
});
