import * as z from 'zod';
import { unlessProblem, UsageError } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import { decodeText } from '../../system/typed-text.js';
import { parseYaml, readYamlFile } from '../../system/yaml-file.js';
import type { History } from '../checkout/checkout.js';
import { hasName, noTestNamed } from './selection.js';
import type { TestCase } from './test-case.js';

const NEEDS_REASON = 'say why this test is skipped, as "name: reason"';
const skipFileSchema = z.record(z.string(), z.string(NEEDS_REASON).trim().min(1, NEEDS_REASON), {
  error: 'each line must have the form "name: reason"',
});

/** Reasons, by a test's name, id or pattern. */
export type Skips = Readonly<Record<string, string>>;

export function requestedSkips(names: readonly string[] = []): Skips {
  return Object.fromEntries(names.map((name) => [name, 'Skipped on request.']));
}

export async function readSkips(names?: readonly string[], file?: string): Promise<Skips> {
  if (file && !(await exists(file))) {
    throw new UsageError(
      `The skip file ${file} does not exist.`,
      'Correct its path, which is relative to the current folder.',
    );
  }
  return { ...requestedSkips(names), ...(file && (await readYamlFile(file, skipFileSchema))) };
}

/** The last entry that names a test. */
export function skipOf(test: TestCase, skips: Skips): [name: string, reason: string] | undefined {
  return Object.entries(skips).findLast(([name]) => hasName(test, name));
}

/** A name that matches nothing only warns: no test is lost by it, and a list may outlive a test. */
export function idleSkips(catalog: readonly TestCase[], skips: Skips): string[] {
  return Object.keys(skips)
    .filter((name) => !catalog.some((test) => hasName(test, name)))
    .map((name) => `Nothing to skip: ${noTestNamed(catalog, name)}`);
}

/** A commit's version of a skip file. Undefined if it has none that can be read. */
export function committedSkips(
  history: History,
  commit: string,
  file: string,
): Promise<Skips | undefined> {
  const parse = (bytes: Uint8Array) => parseYaml(decodeText(bytes), skipFileSchema, file);
  return unlessProblem(history.bytesAt(commit, file).then(parse));
}
