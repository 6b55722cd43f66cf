import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { projectRoot } from './support/folders.js';

const source = path.join(projectRoot, 'src');

/** Each file's imports, those of types too. */
const imports = readdirSync(source, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    ts
      .preProcessFile(readFileSync(path.join(source, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
      .map(({ fileName }) => [file, path.join(path.dirname(file), fileName).replace(/js$/, 'ts')]),
  );

/** What remains when edges from a start or to an end are taken away again and again. */
function edgesOnCycles(edges) {
  const [starts, ends] = [0, 1].map((side) => new Set(edges.map((edge) => edge[side])));
  const inner = edges.filter(([from, to]) => ends.has(from) && starts.has(to));
  return inner.length === edges.length ? edges : edgesOnCycles(inner);
}

test('no file of src/ imports itself, however indirectly', () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(edgesOnCycles(imports)).toEqual([]);
});

test('nor does any folder', () => {
  const folders = imports.map((edge) => edge.map((file) => file.split('/')[0]));
  expect(edgesOnCycles(folders.filter(([from, to]) => from !== to))).toEqual([]);
});
