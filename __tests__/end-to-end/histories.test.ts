import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { openCheckout } from '../../src/enzo/checkout/open.js';
import { edits } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { versionedProject } from '../support/histories.js';
import { suiteOn } from '../support/suite.js';

test.each(['git', 'hg'])('a %s checkout answers for its history', async (kind) => {
  const project = await versionedProject(kind);
  const { first } = project;
  const odd = 'run/é [1] %d.txt';
  const aside = project.commit('Aside é\n\nWhy', { [odd]: Buffer.from([0xff, 0xfe, 0xe9, 0]) });
  project.moveTo(first);
  const elsewhere = project.commit('Elsewhere', { notes: '' });
  project.merge(aside);
  const merged = project.commit('Merge');
  project.tag('gold-standard-v7', aside);
  project.write({ 'src/new.C': '', 'src/ignored.o': '' });

  const { history, workingFiles, ...checkout } = await openCheckout(project.folder);
  expect(checkout).toMatchObject({ revision: merged, modified: false });
  const working = await workingFiles(['src', 'configure', 'absent']);
  expect(working.filter((file) => !file.startsWith('src/enzo/'))).toEqual([
    'configure',
    'src/new.C',
  ]);
  expect(await history.resolve('gold-standard-v7')).toBe(aside);
  for (const ref of ['nowhere', 'null', 'all()', '--help'])
    expect(await history.resolve(ref)).toBeUndefined();
  expect(await history.commonAncestor(aside, elsewhere)).toBe(first);
  expect(await history.tagsAmongAncestors(merged)).toContain('gold-standard-v7');
  expect(await history.tagsAmongAncestors(elsewhere)).not.toContain('gold-standard-v7');
  expect(await history.lineOfDescent(first, merged)).toEqual([elsewhere, merged]);
  expect(await history.lineOfDescent(aside, merged, 'run')).toEqual([merged]);
  expect(await history.commitsBetween(aside, merged)).toEqual([
    { hash: elsewhere, parents: [first] },
    { hash: merged, parents: [elsewhere, aside] },
  ]);
  expect(await history.filesAt(aside, 'run')).toContain(odd);
  expect(await history.filesAt(aside, 'absent')).toEqual([]);
  expect(await history.bytesAt(aside, odd)).toEqual(Buffer.from([0xff, 0xfe, 0xe9, 0]));
  expect(await history.subjectOf(aside)).toBe('Aside é');

  const [whole, part] = [path.join(temporaryFolder(), '100%d'), temporaryFolder()];
  await history.exportTo(aside, whole);
  expect(statSync(path.join(whole, 'configure')).mode & 0o100).toBe(0o100);
  await history.exportTo(aside, part, 'absent');
  await history.exportTo(aside, part, 'run');
  expect(readdirSync(part)).toEqual(['run']);
});

test('in Mercurial, gold is made from where the work left the public history', async () => {
  const project = await versionedProject('hg');
  project.hg('phase', '--public', '.');
  project.apply(edits.bug2d);
  project.commit('Bug');
  const ended = await suiteOn(project.folder).run('--gold-ref=base', '--name=DemoBlast,DemoTube');
  expect(ended.outcomes).toEqual({ DemoBlast: 'failed', DemoTube: 'passed' });
  expect(ended.results.gold.revision).toBe(project.first);
});
