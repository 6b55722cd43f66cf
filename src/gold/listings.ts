import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { definitionsById, type TestCase } from '../catalog/catalog.js';
import type { History } from '../checkout/checkout.js';
import { unlessMissing } from '../system/files.js';
import { isChangeFile } from './answer-changes.js';
import type { TestListing } from './renames.js';

export interface CommitListing extends TestListing {
  readonly changeFiles: readonly string[];
}

export async function listingAt(history: History, commit: string): Promise<CommitListing> {
  const files = await history.filesAt(commit, 'run');
  const definitions = definitionsById(files.map((file) => file.slice('run/'.length)));
  return {
    ids: new Set(definitions.keys()),
    changeFiles: files.filter(isChangeFile),
    parameters: async (id) => {
      const file = `run/${id}/${definitions.get(id)![0]!.replace(/\.enzotest$/, '.enzo')}`;
      return files.includes(file) ? history.textAt(commit, file) : '';
    },
  };
}

export function listingOf(catalog: readonly TestCase[]): TestListing {
  const tests = new Map(catalog.map((test) => [test.id, test]));
  return {
    ids: new Set(tests.keys()),
    parameters: async (id) => {
      const { folder, parameterFile } = tests.get(id)!;
      return (await unlessMissing(readFile(path.join(folder, parameterFile), 'utf8'))) ?? '';
    },
  };
}
