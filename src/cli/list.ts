import { readCatalog } from '../enzo/catalog/catalog.js';
import { selectTests } from '../enzo/catalog/selection.js';
import { testsOfShard } from '../enzo/catalog/shards.js';
import { keysOf, type TestCase } from '../enzo/catalog/test-case.js';
import { suitesOf } from '../enzo/catalog/test-keys.js';
import { alignedRows, printable } from '../report/plain-text.js';
import { findRoot } from '../request/find-root.js';
import type { Settings } from '../request/settings.js';
import { EXIT, say, warn, type ExitStatus } from './terminal.js';

export async function listTests(settings: Settings, json: boolean): Promise<ExitStatus> {
  const selected = selectTests(
    await readCatalog(await findRoot(settings.repo)),
    settings.selection,
  );
  const tests = settings.shard ? testsOfShard(selected, settings.shard) : selected;
  for (const { warnings, problem } of tests)
    [...warnings, ...(problem ? [problem.message] : [])].forEach(warn);
  if (json) say(JSON.stringify(tests.map(asJson), null, 2));
  else if (tests.length === 0) warn('No test matches the selection.');
  else say(printable(alignedRows(tests.map(asRow)).join('\n')));
  return EXIT.pass;
}

function asJson(test: TestCase): object {
  const { id, name, parameterFile, problem } = test;
  return { id, ...keysOf(test), name, parameterFile, error: problem?.message };
}

function asRow(test: TestCase): string[] {
  const keys = keysOf(test);
  return [
    test.id,
    test.name,
    `${keys.dimensionality}D`,
    keys.runtime,
    test.problem ? 'cannot run' : test.smoke ? 'smoke' : suitesOf(keys).join(','),
  ];
}
