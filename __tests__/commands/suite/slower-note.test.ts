import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { demoProject, demoTests } from '../../support/demo-project.js';
import { suiteOn } from '../../support/suite.js';

function editJson(file, edit) {
  const value = JSON.parse(readFileSync(file, 'utf8'));
  edit(value);
  writeFileSync(file, JSON.stringify(value));
}

test('a test that is much slower than gold on the same processor is noted, and passes', async () => {
  const project = await demoProject();
  project.build();
  const id = demoTests.tube;
  const suite = suiteOn(project.file('.'));
  const { folder } = await suite.run('--answer-store', '--answer-name=g', `--name=${id}`);

  // The stored run is reused with the times that are written here, so no clock has a part.
  const compare = async (seconds, processor) => {
    editJson(path.join(folder, id, '.enzo-test-run.json'), (record) => (record.seconds = seconds));
    editJson(path.join(suite.output, 'g', 'manifest.json'), ({ tests }) => {
      tests[id].seconds = 20;
      if (processor) tests[id].origin.toolchain.processor = processor;
    });
    return suite.run('--answer-name=g', `--name=${id}`);
  };
  const slow = await compare(60);
  const note = 'It took 60.0 s, 3.0 times as long as gold on the same kind of processor.';
  expect([slow.status, slow.test(id).notes]).toEqual([0, [note]]);
  expect(slow.stdout.split('\n\n').at(-1)).toContain(note);
  expect(readFileSync(path.join(folder, 'report.html'), 'utf8')).toContain(note);
  expect((await compare(30)).test(id).notes).toBeUndefined();
  expect((await compare(60, 'another')).test(id).notes).toBeUndefined();
});
