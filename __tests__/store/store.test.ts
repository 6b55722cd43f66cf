import { readdirSync, utimesSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { Store } from '../../src/store/store.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';

const [a, b, c] = ['a', 'b', 'c'].map((digit) => digit.repeat(64));
const keep = (store, name) =>
  store.keep('objects', name, (file) => writeFile(file, 'x'.repeat(100)));

test('shrinks by what was used longest ago, and spares what it did not write', async () => {
  const root = writeFiles(temporaryFolder(), { 'objects/mine.dat': 'x'.repeat(999) });
  const store = new Store([root], console.warn);
  for (const [age, name] of [c, b, a].entries()) {
    await keep(store, name);
    utimesSync(`${root}/objects/${name}`, 1000 - age, 1000 - age);
  }
  await store.find('objects', a);
  await store.shrinkTo(250);
  expect(readdirSync(`${root}/objects`)).toEqual([a, c, 'mine.dat']);
});

test('reads a second root and never writes to it', async () => {
  const shared = writeFiles(temporaryFolder(), { [`objects/${a}`]: '' });
  const store = new Store([temporaryFolder(), shared], console.warn);
  await keep(store, b);
  await store.shrinkTo(0);
  expect(await store.find('objects', a)).toBe(`${shared}/objects/${a}`);
  expect(readdirSync(`${shared}/objects`)).toEqual([a]);
});

test('one that cannot be written warns once', async () => {
  const warnings = [];
  const store = new Store([`${writeFiles(temporaryFolder(), { file: '' })}/file`], (text) =>
    warnings.push(text),
  );
  await keep(store, a);
  await keep(store, b);
  expect(warnings).toEqual([expect.stringContaining('The store cannot be written')]);
});
