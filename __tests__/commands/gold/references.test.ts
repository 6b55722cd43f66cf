import { expect, test } from '@jest/globals';
import { openCheckout } from '../../../src/enzo/checkout/open.js';
import { chooseGold } from '../../../src/commands/gold/choice.js';
import { findLineages, latestOf } from '../../../src/commands/gold/references.js';
import { temporaryFolder } from '../../support/folders.js';
import { demoProject, demoTests, edits, parameterFile } from '../../support/demo-project.js';

const declaring = (id, name = 'a') => ({
  [`run/answer-changes/${name}.yml`]: `tests: [${id}]\nreason: better\nup-to: any\n`,
});
const historyOf = async (project) => (await openCheckout(project.folder)).history;

test("the latest gold is the highest number among the base's ancestors", async () => {
  const project = await demoProject();
  project.git('tag', 'gold-standard-v10', project.goldCommit);
  project.git('tag', '--annotate', '--message', 'nine', 'gold-standard-v9');
  project.git('tag', 'gold-standard-v12-draft');
  project.git('tag', 'gold-standard-v11', project.commit('later'));
  const history = await historyOf(project);
  expect(await chooseGold(history, 'latest', project.harmlessCommit)).toEqual({
    name: 'gold-standard-v10',
    commit: project.goldCommit,
  });

  project.git('tag', '--delete', ...project.git('tag').split('\n'));
  expect(await chooseGold(history, 'latest', project.harmlessCommit)).toEqual({
    name: 'base',
    commit: project.harmlessCommit,
  });
});

test('a reference moves to the merge that adds or declares a test, and follows a rename', async () => {
  const project = await demoProject();
  const added = project.commit('add', { 'run/New/N.enzotest': '', 'run/New/N.enzo': 'Own = 1' });
  project.git('checkout', '-b', 'topic');
  project.commit('declare', declaring(demoTests.blast));
  project.apply(edits.bug2d);
  project.commit('change');
  project.git('checkout', 'main');
  project.git('merge', '--no-ff', '--message', 'merge', 'topic');
  const merge = project.git('rev-parse', 'HEAD');
  project.git('mv', `run/${demoTests.tube}`, 'run/Moved');
  project.git('rm', '-r', `run/${demoTests.collision}`);
  project.commit('move');
  const base = project.commit('edit an old declaration', declaring(demoTests.refined));

  const lineages = await findLineages(
    await historyOf(project),
    { gold: project.goldCommit, base },
    { scratch: temporaryFolder() },
  );
  const smokeOf = (id) => parameterFile(id).replace('run', 'smoke');
  const atGold = (id) => ({ commit: project.goldCommit, id });
  expect(Object.fromEntries([...lineages].map(([id, one]) => [id, latestOf(one)]))).toEqual({
    New: { commit: added, id: 'New' },
    'smoke/New/N.enzo': { commit: added, id: 'smoke/New/N.enzo' },
    'smoke/Moved/DemoTube.enzo': atGold(smokeOf(demoTests.tube)),
    [smokeOf(demoTests.blast)]: atGold(smokeOf(demoTests.blast)),
    [smokeOf(demoTests.refined)]: atGold(smokeOf(demoTests.refined)),
    Moved: { commit: project.goldCommit, id: demoTests.tube },
    [demoTests.blast]: { commit: merge, id: demoTests.blast },
    [demoTests.refined]: { commit: project.goldCommit, id: demoTests.refined },
  });
});
