import path from 'node:path';
import { ExpectedError, expectedProblem, messageOf, type Problem } from '../system/errors.js';
import { listFilesThroughLinks } from '../system/files.js';
import { readTypedText } from '../system/typed-text.js';
import { DEFAULT_KEYS, parseTestKeys, type TestKeys } from './test-keys.js';

export interface TestCase {
  /** Its folder under run/. */
  readonly id: string;
  readonly name: string;
  readonly folder: string;
  /** The .enzotest file's base name. */
  readonly stem: string;
  /** The .enzotest file, relative to the checkout's root. */
  readonly definition: string;
  readonly parameterFile: string;
  /** Undefined where the .enzotest file cannot be read. */
  readonly keys: TestKeys | undefined;
  /** Why it cannot run. It fails this test, and not the listing. */
  readonly problem?: Problem;
  readonly warnings: readonly string[];
  /** Inputs from outside the repository: where each is, by its name in the run's folder. */
  readonly data?: ReadonlyMap<string, string>;
}

export function keysOf(test: TestCase): TestKeys {
  return test.keys ?? DEFAULT_KEYS;
}

/** Groups the .enzotest files among paths relative to run/ by their test's id. */
export function definitionsById(files: readonly string[]): Map<string, string[]> {
  const definitions = new Map<string, string[]>();
  for (const file of files) {
    const name = path.posix.basename(file);
    // macOS and editors leave hidden companions such as ._Sod.enzotest.
    if (!name.endsWith('.enzotest') || name.startsWith('.')) continue;
    const id = path.posix.dirname(file);
    definitions.set(id, [...(definitions.get(id) ?? []), name]);
  }
  return definitions;
}

/** Every test below `root`/run, in the order of their ids. */
export async function readCatalog(root: string): Promise<TestCase[]> {
  const files = await listFilesThroughLinks(path.join(root, 'run'));
  const definitions = [...definitionsById(files)].sort(([a], [b]) => (a < b ? -1 : 1));
  const ids = definitions.map(([id]) => id);
  const tests: TestCase[] = [];
  for (const [id, names] of definitions) {
    const beside = files
      .filter((file) => path.posix.dirname(file) === id)
      .map((file) => path.posix.basename(file));
    const inner = ids.find((other) => other.startsWith(`${id}/`));
    tests.push(await readTest(root, id, names, beside, inner));
  }
  return tests;
}

async function readTest(
  root: string,
  id: string,
  definitions: string[],
  beside: string[],
  innerTest: string | undefined,
): Promise<TestCase> {
  const stem = path.basename(definitions[0]!, '.enzotest');
  const definition = `run/${id}/${stem}.enzotest`;
  const test = {
    id,
    stem,
    definition,
    folder: path.join(root, 'run', id),
    parameterFile: `${stem}.enzo`,
  };
  let parsed;
  try {
    parsed = parseTestKeys(
      await readTypedText(path.join(root, definition), definition),
      definition,
    );
    checkLayout(id, definitions, innerTest);
    if (!beside.includes(test.parameterFile)) throw missingParameterFile(id, stem, beside);
    return { ...test, ...parsed, name: parsed.keys.name || stem };
  } catch (error) {
    const problem = expectedProblem(error) ?? {
      message: `${definition} cannot be read: ${messageOf(error)}`,
    };
    const name = parsed?.keys.name || stem;
    return { ...test, name, keys: parsed?.keys, warnings: parsed?.warnings ?? [], problem };
  }
}

function checkLayout(id: string, definitions: string[], innerTest: string | undefined): void {
  const mistake = [
    id === '.' && `${definitions[0]} lies directly in run/.`,
    definitions.length > 1 && `run/${id} defines several tests: ${definitions.join(', ')}.`,
    innerTest && `run/${id} holds another test, ${innerTest}.`,
  ].find(Boolean);
  if (mistake) throw new ExpectedError(mistake, 'Give each test a folder of its own under run/.');
}

function missingParameterFile(id: string, stem: string, beside: string[]): ExpectedError {
  const others = beside.filter((file) => file.endsWith('.enzo'));
  const found = others.length > 0 ? `, only ${others.join(', ')}` : '';
  return new ExpectedError(
    `run/${id} has no parameter file ${stem}.enzo${found}.`,
    'Give the .enzo and .enzotest files the same base name.',
    { fault: 'change' },
  );
}
