import { expect, test } from '@jest/globals';
import { explainFailure } from '../../../src/enzo/build/failure.js';

test("finds gfortran's errors, and not its warnings", async () => {
  const output =
    'a.F:3:9:\n\n    3 |  x = 1\n      |  1\nWarning: odd\nb.F:12:7:\n\n   12 |  y =\n      |    1\nError: Invalid character at (1)\n';
  expect((await explainFailure('/enzo', 'enzo', output)).sourceNotes).toEqual([
    { file: 'src/enzo/b.F', line: 12, message: 'Invalid character at (1)' },
  ]);
});

test("a missing library is the machine's fault", async () => {
  const output =
    'Compiling a.C\npreincludes.h:9:10: fatal error: grackle.h: No such file or directory\n';
  expect(await explainFailure('/enzo', 'enzo', output)).toMatchObject({
    fault: 'machine',
    remedy: expect.stringContaining('grackle-no'),
  });
});
