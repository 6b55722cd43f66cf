import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { resultsOf, testResult } from '../support/results.js';

const folder = writeFiles(temporaryFolder(), {
  'results.json': JSON.stringify(resultsOf([testResult('a', 'crashed')])),
  'terminal.cjs': 'process.stdout.isTTY = true;',
});
const terminal = { NODE_OPTIONS: `--require "${folder}/terminal.cjs"` };

test.each([
  ['a terminal', terminal, true],
  ['a terminal with an empty NO_COLOR', { ...terminal, NO_COLOR: '' }, true],
  ['a terminal with NO_COLOR', { ...terminal, NO_COLOR: '1' }, false],
  ['a dumb terminal', { ...terminal, TERM: 'dumb' }, false],
  ['a pipe', {}, false],
])('colour in %s', async (_where, env, coloured) => {
  const { stdout } = await enzoTest(['merge', folder, '-o', temporaryFolder()], { env });
  expect([stdout.includes('FAIL: 1 crashed'), stdout.includes('\u001b[')]).toEqual([
    true,
    coloured,
  ]);
});
