import { expect, test } from '@jest/globals';
import { missingLibraries } from '../../../src/enzo/build/libraries.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

test('a library is missing if it is turned on and linked, and its header is not found', async () => {
  const root = writeFiles(temporaryFolder(), { 'there/grackle.h': '' });
  const missing = async (CONFIG_GRACKLE, LIBS, INCLUDES) => {
    const configuration = { config: { CONFIG_GRACKLE }, flags: { LIBS, INCLUDES } };
    return (await missingLibraries(root, configuration, {})).map(({ title }) => title);
  };
  expect(await missing('yes', '-lgrackle', '-I/nowhere')).toEqual(['Grackle']);
  expect(await missing('yes', '-lgrackle', '-I../../there')).toEqual([]);
  expect(await missing('no', '-lgrackle', '')).toEqual([]);
  expect(await missing('yes', '', '')).toEqual([]);
});
