import path from 'node:path';
import { ExpectedError, expectedProblem, messageOf } from '../../system/errors.js';
import { listFilesThroughLinks } from '../../system/files.js';
import { groupBy } from '../../system/group-by.js';
import { once } from '../../system/once.js';
import { readTypedText } from '../../system/typed-text.js';
import { readSmokeTests } from './smoke.js';
import type { TestCase } from './test-case.js';
import { definitionsById, type Definition } from './test-ids.js';
import { parseTestKeys } from './test-keys.js';

/** Every test below `root`/run in the order of their ids, and then the smoke tests. */
export async function readCatalog(root: string): Promise<TestCase[]> {
  const files = await listFilesThroughLinks(path.join(root, 'run'));
  const definitions = [...definitionsById(files)].sort(([a], [b]) => (a < b ? -1 : 1));
  const byFolder = groupBy(files, (file) => path.posix.dirname(file));
  const innerTests = new Map<string, string>();
  for (const [, { home }] of definitions)
    for (let above = home; above !== '.';)
      once(innerTests, (above = path.posix.dirname(above)), () => home);
  const tests: TestCase[] = [];
  for (const [id, definition] of definitions) {
    const beside = (byFolder.get(definition.home) ?? []).map((file) => path.posix.basename(file));
    tests.push(await readTest(root, id, definition, beside, innerTests.get(definition.home)));
  }
  return [...tests, ...(await readSmokeTests(root, files, tests))];
}

async function readTest(
  root: string,
  id: string,
  { home, stem, siblings }: Definition,
  beside: string[],
  innerTest: string | undefined,
): Promise<TestCase> {
  const definition = `run/${home}/${stem}.enzotest`;
  const test = {
    id,
    home,
    stem,
    siblings,
    definition,
    folder: path.join(root, 'run', home),
    parameterFile: `${stem}.enzo`,
  };
  let parsed;
  try {
    parsed = parseTestKeys(
      await readTypedText(path.join(root, definition), definition),
      definition,
    );
    checkLayout(home, stem, innerTest);
    if (!beside.includes(test.parameterFile)) throw missingParameterFile(home, stem, beside);
    return { ...test, ...parsed, name: parsed.keys.name || stem };
  } catch (error) {
    const problem = expectedProblem(error) ?? {
      message: `${definition} cannot be read: ${messageOf(error)}`,
    };
    const name = parsed?.keys.name || stem;
    return { ...test, name, keys: parsed?.keys, warnings: parsed?.warnings ?? [], problem };
  }
}

function checkLayout(home: string, stem: string, innerTest: string | undefined): void {
  const mistake = [
    home === '.' && `${stem}.enzotest is directly in run/, and not in a folder of its own.`,
    innerTest && `run/${home} holds another test, ${innerTest}.`,
  ].find(Boolean);
  if (mistake) throw new ExpectedError(mistake, 'Give each test a folder of its own under run/.');
}

function missingParameterFile(home: string, stem: string, beside: string[]): ExpectedError {
  const others = beside.filter((file) => file.endsWith('.enzo'));
  const found = others.length > 0 ? `, only ${others.join(', ')}` : '';
  return new ExpectedError(
    `run/${home} has no parameter file ${stem}.enzo${found}.`,
    'Give the .enzo and .enzotest files the same base name.',
    { fault: 'change' },
  );
}
