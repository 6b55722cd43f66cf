import * as z from 'zod';
import { ExpectedError, expectedProblem } from '../system/errors.js';
import { exists } from '../system/files.js';
import { decodeText } from '../system/typed-text.js';
import { parseYaml, readYamlFile } from '../system/yaml-file.js';
import type { TestCase } from './catalog.js';
import { hasName, noTestNamed } from './selection.js';

const NEEDS_REASON = 'say why this test is skipped, as "name: reason"';
const skipFileSchema = z.record(z.string(), z.string(NEEDS_REASON).trim().min(1, NEEDS_REASON), {
  error: 'each line must have the form "name: reason"',
});

export interface Skips {
  /** By test id. */
  readonly reasons: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

/** A name that matches nothing only warns: no test is lost by it, and a list may outlive a test. */
export async function readSkips(
  catalog: readonly TestCase[],
  names: readonly string[] = [],
  file?: string,
): Promise<Skips> {
  const entries = [
    ...names.map((name) => [name, 'Skipped on request.'] as const),
    ...Object.entries(file ? await readSkipFile(file) : {}),
  ];
  const reasons = new Map<string, string>();
  const warnings: string[] = [];
  for (const [name, reason] of entries) {
    const tests = catalog.filter((test) => hasName(test, name));
    if (tests.length === 0) warnings.push(`Nothing to skip: ${noTestNamed(catalog, name)}`);
    for (const test of tests) reasons.set(test.id, reason);
  }
  return { reasons, warnings };
}

async function readSkipFile(file: string): Promise<Record<string, string>> {
  if (await exists(file)) return readYamlFile(file, skipFileSchema);
  throw new ExpectedError(`The skip file ${file} does not exist.`, {
    fault: 'settings',
    remedy: 'Correct its path, which is relative to the current folder.',
  });
}

/** Which tests an earlier version of a skip file names. One that was broken named none. */
export function skippedBy(text: string): (test: TestCase) => boolean {
  try {
    const names = Object.keys(
      parseYaml(decodeText(Buffer.from(text)), skipFileSchema, 'the skip file'),
    );
    return (test) => names.some((name) => hasName(test, name));
  } catch (error) {
    if (expectedProblem(error)) return () => false;
    throw error;
  }
}
