import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { readManifest, storeAnswers, verifiedAnswers } from '../../src/store/answers/database.js';
import { readAnswers } from '../../src/compare/answers/read-answers.js';
import { projectRoot, temporaryFolder, writeFiles } from '../support/folders.js';

const ORIGIN = {
  revision: 'abc',
  source: 's',
  settings: { opt: 'high' },
  toolchain: {},
  inputs: 'i',
  ranks: 1,
};
const item = (id, content, more) => {
  const file = path.join(writeFiles(temporaryFolder(), { 'a.h5': content }), 'a.h5');
  return { id, file, origin: ORIGIN, seconds: 1, ...more };
};
const database = async (...items) => {
  const folder = path.join(temporaryFolder(), 'gold');
  await storeAnswers(folder, items);
  return folder;
};
async function contents(folder) {
  const found = {};
  for (const [id, entry] of Object.entries((await readManifest(folder)).tests)) {
    found[id] = readFileSync(await verifiedAnswers(folder, id, entry), 'utf8');
  }
  return found;
}

describe('storing', () => {
  test('keeps the other tests, clears its own orphans, and can be moved', async () => {
    const noise = { Density: { overall: 1, local: 1 } };
    const folder = await database(
      item('A/Same', 'a', { noise }),
      item('B/Same', 'b', { values: [1] }),
    );
    writeFiles(folder, { 'notes.h5': 'mine', 'answers.0123456789ab.tmp': 'left by a kill' });
    await storeAnswers(folder, [item('A/Same', 'new')]);
    renameSync(folder, `${folder}2`);
    expect(await contents(`${folder}2`)).toEqual({ 'A/Same': 'new', 'B/Same': 'b' });
    const { tests, build } = await readManifest(`${folder}2`);
    expect([tests['A/Same'].noise, tests['B/Same'].values, build]).toEqual([
      undefined,
      [1],
      ORIGIN.settings,
    ]);
    const expected = ['manifest.json', 'notes.h5', ...Object.values(tests).map(({ file }) => file)];
    expect(readdirSync(`${folder}2`).sort()).toEqual(expected.sort());
  });

  test('takes its own entry back with noise, unless the file has changed', async () => {
    const folder = await database(item('A', 'a'));
    const entry = (await readManifest(folder)).tests.A;
    const noise = { Density: { overall: 1e-9, local: 1e-8 } };
    const again = { ...entry, id: 'A', file: path.join(folder, entry.file), noise };
    await storeAnswers(folder, [again]);
    expect((await readManifest(folder)).tests.A).toEqual({ ...entry, noise });
    writeFileSync(again.file, 'b');
    await expect(storeAnswers(folder, [again])).rejects.toThrow('does not match its checksum');
  });

  test('stores that run at once lose nothing', async () => {
    const folder = temporaryFolder();
    await Promise.all([...'abcde'].map((id) => storeAnswers(folder, [item(id, id)])));
    expect(Object.values(await contents(folder))).toEqual([...'abcde']);
  });

  test('a reader follows answers that were made again, but not other answers', async () => {
    const folder = await database(item('A', 'a'));
    const entry = (await readManifest(folder)).tests.A;
    await storeAnswers(folder, [item('A', 'again')]);
    expect(readFileSync(await verifiedAnswers(folder, 'A', entry), 'utf8')).toBe('again');
    await storeAnswers(folder, [item('A', 'other', { origin: { ...ORIGIN, source: 't' } })]);
    await expect(verifiedAnswers(folder, 'A', entry)).rejects.toThrow('replaced during this run');
  });

  test('a store that is killed leaves the old database or the new one', async () => {
    const versions = ['1', '2'].map((text) => ['A', 'B'].map((id) => item(id, text)));
    const folder = await database(...versions[0]);
    const outfile = path.join(temporaryFolder(), 'store.cjs');
    const contentsOfScript = `import { storeAnswers } from './src/store/answers/database.ts';
      const [folder, versions] = ${JSON.stringify([folder, versions])};
      (async () => { for (let n = 0; ; n++) { await storeAnswers(folder, versions[n % 2]); console.log(n); } })();`;
    await build({
      stdin: { contents: contentsOfScript, resolveDir: projectRoot },
      bundle: true,
      platform: 'node',
      outfile,
    });
    for (const delay of [2, 5, 9, 14]) {
      const child = spawn(process.execPath, [outfile]);
      await once(child.stdout, 'data');
      await sleep(delay);
      child.kill('SIGKILL');
      await once(child, 'exit');
      expect(['11', '22']).toContain(Object.values(await contents(folder)).join(''));
    }
    await storeAnswers(folder, versions[0]);
    expect(readdirSync(folder)).toHaveLength(3);
  });
});

describe('refusals', () => {
  const problemOf = (work) =>
    work.then(
      () => undefined,
      (error) => error.problem,
    );

  test.each([
    [/is damaged: it is not JSON/, (text) => text.slice(0, 50)],
    [/newer format 2/, () => '{"formatVersion": 2}'],
    [/tests.A.file is not valid/, (text) => text.replace('"A.', '"../A.')],
    [/tests.A.bytes is not valid/, (text) => text.replace('"bytes": 1', '"bytes": -1')],
  ])('%s', async (message, change) => {
    const folder = await database(item('A', 'a'));
    const file = path.join(folder, 'manifest.json');
    writeFileSync(file, change(readFileSync(file, 'utf8')));
    const expected = { message: expect.stringMatching(message), remedy: expect.any(String) };
    expect(await problemOf(readManifest(folder))).toMatchObject(expected);
    expect(await problemOf(storeAnswers(folder, [item('B', 'b')]))).toMatchObject(expected);
  });

  test.each([
    [/does not match its checksum/, (file) => writeFileSync(file, 'b')],
    [/is missing/, () => {}],
    [/does not match its checksum/, (file) => symlinkSync(item('A', 'a').file, file)],
  ])('a file that %s', async (message, putInItsPlace) => {
    const folder = await database(item('A', 'a'));
    const file = path.join(folder, (await readManifest(folder)).tests.A.file);
    rmSync(file);
    putInItsPlace(file);
    await expect(contents(folder)).rejects.toThrow(message);
  });

  test.each(['gold', 'gold.db', 'gold/gold.dat', 'gold/gold'])('%s is a shelve', async (name) => {
    const folder = path.join(writeFiles(temporaryFolder(), { [name]: 'pickles' }), 'gold');
    await expect(readManifest(folder)).rejects.toThrow('Python shelve');
    await expect(storeAnswers(folder, [item('A', 'a')])).rejects.toThrow('Python shelve');
  });

  test('no answers, or a file that holds none', async () => {
    await expect(readManifest(temporaryFolder())).rejects.toThrow('There are no answers in');
    await expect(readAnswers(item('A', 'text').file)).rejects.toThrow(/Cannot read .*a\.h5/);
  });
});
