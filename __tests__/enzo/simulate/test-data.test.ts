import { readdirSync, readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { createServer } from 'node:http';
import { afterAll, describe, expect, test } from '@jest/globals';
import { readCatalog } from '../../../src/enzo/catalog/catalog.js';
import { Girder } from '../../../src/enzo/simulate/girder.js';
import { TestData } from '../../../src/enzo/simulate/test-data.js';
import { Store } from '../../../src/store/store.js';
import { listFiles } from '../../../src/system/files.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { scriptedCheckout } from '../../support/scripted-checkout.js';
import { suiteOn } from '../../support/suite.js';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** A Girder on loopback. A string is a one-file item, an array an item of `[name, text]`, and an object a folder. */
async function startHub(tree, spoil?, topKind = 'folder') {
  const all = [];
  const add = (kind, name, parent, more) =>
    all[all.push({ _id: String(all.length).padStart(24, '0'), kind, name, parent, ...more }) - 1];
  const addEntry = (name, content, parent) => {
    const isItem = typeof content === 'string' || Array.isArray(content);
    const { _id } = add(isItem ? 'item' : parent ? 'folder' : topKind, name, parent);
    if (!isItem) Object.entries(content).forEach(([inner, value]) => addEntry(inner, value, _id));
    else
      for (const [file, text] of Array.isArray(content) ? content : [[name, content]])
        add('file', file, _id, { size: text.length, text });
  };
  addEntry('top', tree);
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    if (spoil?.(request, response)) return;
    const { pathname, searchParams: query } = new URL(request.url, 'http://hub');
    const [kind, id, action] = pathname.split('/').slice(3);
    const found = all.find((entry) => entry._id === id && entry.kind === kind);
    const [wanted, parent] =
      action === 'files' ? ['file', id] : [kind, query.get('parentId') ?? query.get('folderId')];
    const offset = Number(query.get('offset'));
    const page = all
      .filter((entry) => entry.kind === wanted && entry.parent === parent)
      .slice(offset, offset + Number(query.get('limit') ?? 50));
    const parentKind = all.find((entry) => entry._id === parent)?.kind;
    const isAskedRight = id || parentKind === (query.get('parentType') ?? 'folder');
    if ((id && !found) || !isAskedRight) response.writeHead(400).end('{}');
    else
      response.end(
        action === 'download' ? found.text : JSON.stringify(id && !action ? found : page),
      );
  });
  servers.push(server);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}/api/v1`,
    requests,
    idOf: (name) => all.find((entry) => entry.name === name)._id,
  };
}

async function download(hub, id = hub.idOf('top')) {
  const outer = temporaryFolder();
  await new Girder(hub.url, 3, new AbortController().signal, () => {}).download(
    id,
    `${outer}/in/side`,
  );
  return Object.fromEntries(
    (await listFiles(outer)).map((file) => [file, readFileSync(`${outer}/${file}`, 'utf8')]),
  );
}

test('lays out folders and items, over several pages, and never outside its folder', async () => {
  const many = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`f${index}`, '']));
  const hub = await startHub({
    a: '1',
    set: [
      ['x', '2'],
      ['y', '3'],
    ],
    '..': { '../up': '4' },
    many,
  });
  const files = await download(hub);
  expect(files).toMatchObject({
    'in/side/a': '1',
    'in/side/set/x': '2',
    'in/side/set/y': '3',
    'in/side/_../.._up': '4',
  });
  expect(Object.keys(files)).toHaveLength(124);
  expect(await download(hub, hub.idOf('a'))).toEqual({ 'in/side/a': '1' });
});

test('takes the id of a collection', async () => {
  const hub = await startHub({ set: { a: '1' } }, undefined, 'collection');
  expect(await download(hub)).toEqual({ 'in/side/set/a': '1' });
});

describe('on a runner with an empty store', () => {
  const supply = async (hub, cache, ids, retries = 0) => {
    const { folder } = scriptedCheckout({ a: READS_DATA });
    const [bare] = await readCatalog(folder);
    const settings = { folders: [], hubUrl: hub.url, retries, cache, listen: () => {} };
    const data = new TestData({
      ...settings,
      hubIds: [],
      store: new Store([temporaryFolder()], () => {}),
      scratch: temporaryFolder(),
      signal: new AbortController().signal,
    });
    const tests = ids.map((hub_download) => ({ ...bare, keys: { ...bare.keys, hub_download } }));
    const supplied = await Promise.allSettled(tests.map((one) => data.supply(one)));
    return supplied.map(({ value }) => value && readFileSync(value.data.get('Density.0'), 'utf8'));
  };

  test('a download comes from the cache while the hub is down, unless it is damaged there', async () => {
    let isDown = false;
    const hub = await startHub(
      { 'Density.0': 'd' },
      (_, response) => isDown && response.writeHead(503).end(),
    );
    const entry = temporaryFolder();
    const copy = (from, to) => cp(from, to, { recursive: true });
    const cache = { restore: (_, into) => copy(entry, into), save: (_, from) => copy(from, entry) };
    const fetched = () => supply(hub, cache, [hub.idOf('top')]);
    expect(await fetched()).toEqual(['d']);
    isDown = true;
    expect(await fetched()).toEqual(['d']);
    writeFiles(entry, { [(await listFiles(entry))[0]]: 'x' });
    expect(await fetched()).toEqual([undefined]);
  });

  test('an outage is waited out once, and not once for each download', async () => {
    const hub = await startHub({ a: {}, b: {} }, (_, response) => response.writeHead(503).end());
    await supply(hub, undefined, ['top', 'a', 'b'].map(hub.idOf), 1);
    expect(hub.requests).toHaveLength(4);
  });
});

test('tries again after an outage and after a short file', async () => {
  const troubles = [(response) => response.writeHead(503).end(), (response) => response.end('wh')];
  const hub = await startHub(
    { a: 'whole' },
    (request, response) => request.url.endsWith('download') && troubles.shift()?.(response),
  );
  expect(await download(hub)).toEqual({ 'in/side/a': 'whole' });
});

test.each([
  [
    'too long',
    (request, response) => request.url.endsWith('download') && response.end('x'.repeat(99)),
    'longer than the 5 bytes',
  ],
  ['private', (_request, response) => response.writeHead(401).end(), 'answered 401'],
  [
    'unknown',
    (_request, response) => response.writeHead(400).end(),
    'has no collection, folder, item or file',
  ],
  ['not Girder', (_request, response) => response.end('{"_id": "../x"}'), "not Girder's"],
])('a download that is %s says so', async (_what, spoil, words) => {
  await expect(download(await startHub({ a: 'whole' }, spoil))).rejects.toThrow(words);
});

// The scripted enzo.exe stops before the parameter lines.
const READS_DATA =
  'cat Density.0 table.h5 || exit 1; finish; exit\nCosmologySimulationDensityName = Density\ngrackle_data_file = table.h5\n';

test('a test gets its download and further ids once, and nothing is written in the checkout', async () => {
  const hub = await startHub({
    ics: { 'Density.0': 'd', RunFinished: '', 'T.enzo': 'exit 7' },
    tables: { 'table.h5': 't' },
  });
  const checkout = scriptedCheckout(
    { a: READS_DATA },
    { keys: `hub_download = '${hub.idOf('ics')}'` },
  );
  const suite = suiteOn(checkout.folder);
  const flags = ['--hub-url', hub.url, '--hub-ids', hub.idOf('tables')];
  expect((await suite.run('--answer-store', ...flags)).outcomes).toEqual({ a: 'stored' });
  hub.requests.length = 0;
  expect([(await suite.run('--clobber', ...flags)).outcomes, hub.requests]).toEqual([
    { a: 'passed' },
    [],
  ]);
  expect(readdirSync(`${checkout.folder}/run/a`)).toEqual(['T.enzo', 'T.enzotest']);
});

test("data in the test's folder or a data folder needs no hub, and counts among the inputs", async () => {
  const hub = await startHub({}, (_request, response) => response.writeHead(403).end());
  const checkout = scriptedCheckout(
    { a: READS_DATA },
    { keys: `hub_download = '${hub.idOf('top')}'` },
  );
  const data = writeFiles(temporaryFolder(), { 'table.h5': 't' });
  const suite = suiteOn(checkout.folder);
  const run = (...args) => suite.run('--hub-url', hub.url, '--data-dir', data, ...args);
  expect((await run('--answer-store')).test('a')).toMatchObject({
    outcome: 'errored',
    fault: 'machine',
    remedy: expect.stringContaining('data-dir'),
  });

  hub.requests.length = 0;
  writeFiles(checkout.folder, { 'run/a/Density.0': 'd' });
  expect((await run('--answer-store')).outcomes).toEqual({ a: 'stored' });
  writeFiles(data, { 'table.h5': 'other' });
  const changed = await run();
  expect([changed.test('a').reused, changed.results.warnings, hub.requests]).toEqual([
    undefined,
    [expect.stringContaining('different input files')],
    [],
  ]);
});
