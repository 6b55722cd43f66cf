import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { isReplacedByBuiltIns } from '../../../src/compare/scripts/covered.js';
import { readScripts } from '../../../src/compare/scripts/script.js';
import { runScript } from '../../support/custom-tests.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

async function digestOf(files) {
  const folder = writeFiles(temporaryFolder(), files);
  return (await readScripts(folder, ['test_a.py'], Object.keys(files)))[0].digest;
}

test("a script's digest follows its text and its modules, and not its line ends", async () => {
  const files = { 'test_a.py': 'a\nb\n', 'shared.py': 'c\n', 'notes.txt': 'd' };
  const digest = await digestOf(files);
  expect(await digestOf({ ...files, 'test_a.py': '\ufeffa\r\nb\r\n', 'notes.txt': '' })).toBe(
    digest,
  );
  expect(await digestOf({ ...files, 'test_a.py': 'a\n b\n' })).not.toBe(digest);
  expect(await digestOf({ ...files, 'shared.py': 'e\n' })).not.toBe(digest);
});

test('a script in another language is a problem', async () => {
  const { problem } = await runScript(temporaryFolder(), 'true', { file: 'check.sh' });
  expect(problem.message).toBe('check.sh is neither a JavaScript nor a Python script.');
});

test("one of Enzo's scripts is covered only in its own test, and only unedited", () => {
  const sod = /'SodShockTube', '(\w+)'/.exec(
    readFileSync('src/compare/scripts/covered.ts', 'utf8'),
  )[1];
  expect(isReplacedByBuiltIns('SodShockTube', sod)).toBe(true);
  expect(isReplacedByBuiltIns('MyTube', sod)).toBe(false);
  expect(isReplacedByBuiltIns('SodShockTube', '0'.repeat(64))).toBe(false);
});
