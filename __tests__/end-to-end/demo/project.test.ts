import { readdirSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { layOutDemoProject } from '../../../src/cli/demo/project.js';
import { allTestIds, demoProject, enzotestFile } from '../../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const environment = { ...process.env };
afterEach(() => (process.env = { ...environment }));

test('the history is gold, a harmless commit, and a one-line bug on a branch', async () => {
  const { git, goldTag, goldCommit, harmlessCommit, plantBug } = await demoProject();
  const bug = await plantBug();
  expect(git('rev-list', 'HEAD').split('\n')).toEqual([bug.commit, harmlessCommit, goldCommit]);
  expect(git('rev-parse', goldTag, 'main')).toBe(`${goldCommit}\n${harmlessCommit}`);
  expect(git('rev-parse', '--abbrev-ref', 'HEAD')).toBe(bug.branch);
  expect(git('diff', '--numstat', 'main')).toBe(`1\t1\t${bug.file}`);
  expect(git('ls-files', '*.enzotest').split('\n')).toEqual(allTestIds.map(enzotestFile));
});

test("the user's git configuration and repository play no part", async () => {
  const home = writeFiles(temporaryFolder(), {
    '.gitconfig': '[commit]\ngpgsign = true\n[gpg]\nprogram = false\n',
    '.config/git/ignore': '*.enzo\n',
  });
  Object.assign(process.env, { HOME: home, GIT_DIR: path.join(home, 'other.git') });
  const { git } = await demoProject();
  expect(git('ls-files', '*.enzo').split('\n')).toHaveLength(allTestIds.length);
  expect(readdirSync(home).sort()).toEqual(['.config', '.gitconfig']);
});

test('a folder that holds something is refused and left alone', async () => {
  const folder = writeFiles(temporaryFolder(), { 'README.md': 'mine' });
  await expect(layOutDemoProject(folder)).rejects.toThrow('is not empty');
  expect(readdirSync(folder)).toEqual(['README.md']);
});
