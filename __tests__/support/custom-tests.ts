import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ScriptRunner } from '../../src/compare/scripts/runner.js';
import { readScripts } from '../../src/compare/scripts/script.js';
import { STRICTNESS } from '../../src/request/strictness.js';
import { enzotestFile } from './demo-project.js';
import { projectRoot, temporaryFolder, writeFiles } from './folders.js';

export const exampleScript = (name) =>
  readFileSync(path.join(projectRoot, 'examples', 'custom-tests', name), 'utf8');

/** A JavaScript test whose body has the API in `run`. */
export const testModule = (body) => `export default async function (run) {\n${body}\n}\n`;

/** Writes a script into a test of the demo project, and has the test name it. */
export function nameScript(project, id, file, text) {
  const keys = project
    .read(enzotestFile(id))
    .replace(/(answer_testing_script =).*/, `$1 '${file}'`);
  project.write({ [enzotestFile(id)]: keys, [`run/${id}/${file}`]: text });
}

/** Runs one script on a run folder, in a real process. */
export async function runScript(runFolder, text, options = {}) {
  const { file = 'own.mjs', gold, strict = 'low', beside = {}, ...rest } = options;
  const folder = writeFiles(temporaryFolder(), { [file]: text, ...beside });
  const [script] = await readScripts(folder, [file], [file, ...Object.keys(beside)]);
  const runner = new ScriptRunner({
    python: 'python3',
    seconds: 150,
    strictness: STRICTNESS[strict],
    scratch: temporaryFolder(),
    signal: new AbortController().signal,
    ...rest,
  });
  return runner.run(script, runFolder, gold);
}
