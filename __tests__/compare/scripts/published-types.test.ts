import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { projectRoot } from '../../support/folders.js';

// That the implementation keeps to these types is checked by tsc, since it imports them.
test('the examples fit the types that the package ships', () => {
  const { types, files } = JSON.parse(readFileSync(path.join(projectRoot, 'package.json'), 'utf8'));
  expect(files).toContain(path.dirname(types));
  const folder = path.join(projectRoot, 'examples', 'custom-tests');
  const examples = readdirSync(folder).map((name) => path.join(folder, name));
  const program = ts.createProgram(examples, {
    allowJs: true,
    checkJs: true,
    strict: false,
    noEmit: true,
    skipDefaultLibCheck: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    paths: { 'enzo-test-suite': [path.join(projectRoot, types)] },
  });
  expect(examples).toHaveLength(2);
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});
