import path from 'node:path';
import { isTestScript, testFiles } from '../../enzo/catalog/inputs.js';
import { keysOf, type TestCase } from '../../enzo/catalog/test-case.js';
import type { WorkEvent } from '../../system/events.js';
import { readScripts, type Script } from './script.js';

export interface TestScripts {
  readonly toRun: readonly Script[];
  /** Enzo's own scripts, which the built-in checks replace. */
  readonly covered: readonly Script[];
  readonly warnings: readonly string[];
}

/** The script that a test names, and the Python tests beside it. `all` runs covered ones too. */
export async function describeScripts(test: TestCase, all = false): Promise<TestScripts> {
  const typed = keysOf(test).answer_testing_script;
  const named = typed && path.posix.normalize(typed);
  const files = await testFiles(test);
  const isAnothers = (file: string) => test.siblings?.some((stem) => file.startsWith(`${stem}__`));
  const own = files.filter((file) => file === named || (isTestScript(file) && !isAnothers(file)));
  const scripts = await readScripts(
    test.folder,
    own,
    files,
    test.folder.slice(0, -test.home.length - 1),
  );
  const isMissing = named && !files.includes(named);
  return {
    toRun: scripts.filter(({ covered }) => all || !covered),
    covered: scripts.filter(({ covered }) => !all && covered),
    warnings: isMissing
      ? [`${test.definition}: answer_testing_script names no file of the test: ${typed}.`]
      : [],
  };
}

/** What a run says once about the scripts that it leaves out, as Enzo has dozens of each kind. */
export function scriptEvents(tests: readonly (TestCase & { scripts: TestScripts })[]): WorkEvent[] {
  const covered = tests.flatMap(({ home, scripts }) =>
    scripts.covered.map(({ file }) => `run/${home}/${file}`),
  );
  const missing = tests
    .filter(({ scripts }) => scripts.warnings.length > 0)
    .map((test) => `${test.name} (${keysOf(test).answer_testing_script})`);
  const events: WorkEvent[] = [];
  if (covered.length > 0) {
    const text = `The built-in checks replace ${covered.length} of Enzo's own scripts. The option all-scripts runs them too.`;
    events.push({ kind: 'detail', text: [text, ...covered].join('\n') });
  }
  if (missing.length > 0) {
    const text = `answer_testing_script names no file in the folder of ${missing.join(', ')}.`;
    events.push({ kind: 'detail', text });
  }
  return events;
}
