import { appendFileSync, readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, enzotestFile } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';

test("the command lines of Enzo's manual work as they are typed there", async () => {
  const project = await demoProject();
  project.build();
  const out = temporaryFolder();
  const type = (line) => enzoTest(line.split(' '), { cwd: project.file('run') });
  const passes = (words) => ({ status: 0, stdout: expect.stringContaining(words) });

  expect(await type('--help')).toMatchObject(passes('--answer-store'));
  expect(
    await type(`--suite=quick -o ${out} --answer-store --answer-name=mine --local`),
  ).toMatchObject(passes('3 stored'));
  expect(readdirSync(out).sort()).toEqual([project.harmlessCommit, 'latest', 'mine'].sort());
  expect(await type(`--suite=quick -o ${out} --answer-name=mine --local --clobber`)).toMatchObject(
    passes('3 passed'),
  );
  expect(readdirSync(`${out}/${project.harmlessCommit}`)).toEqual(
    expect.arrayContaining(['Hydro', 'test_results.txt', 'version.txt']),
  );
  const idle = '--interleave --with-answer-testing --answer-big-data';
  expect(await type(`--pushsuite=True -o ${out} -m local_nompi --sim-only ${idle}`)).toMatchObject(
    passes('Note on --answer-big-data'),
  );

  const elsewhere = `${temporaryFolder()}/other`;
  const { commit } = await project.plantBug();
  project.git('clone', '.', elsewhere);
  appendFileSync(project.file(enzotestFile(demoTests.blast)), 'problematic = True\n');
  const ends = `--good=${project.harmlessCommit.slice(0, 12)} --bad=${commit.slice(0, 12)}`;
  const bisect = `--output-dir=${temporaryFolder()} --repo=${elsewhere} --answer-compare-name=${out}/mine --bisect ${ends} -j 8`;
  expect(await type(bisect)).toMatchObject(passes(`First bad commit: ${commit}`));
});
