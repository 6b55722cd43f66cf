import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { keepObjects, restoreObjects } from '../../../src/enzo/build/kept-objects.js';
import { Store } from '../../../src/store/store.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

test('an object is kept together with its Fortran modules, or not at all', async () => {
  const store = new Store([temporaryFolder()], () => {});
  const objects = [
    { name: 'a.o', key: 'a'.repeat(64), modules: ['ma.mod'] },
    { name: 'b.o', key: 'b'.repeat(64), modules: ['unwritten.mod'] },
  ];
  const built = writeFiles(temporaryFolder(), { 'a.o': 'code', 'ma.mod': 'module', 'b.o': 'more' });
  await keepObjects(built, objects, store);
  const fresh = temporaryFolder();
  expect(await restoreObjects(fresh, objects, store)).toEqual([objects[1]]);
  const contents = readdirSync(fresh).map((name) => readFileSync(`${fresh}/${name}`, 'utf8'));
  expect(contents).toEqual(['code', 'module']);
});
