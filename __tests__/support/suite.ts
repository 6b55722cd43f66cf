import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { enzoTest, startEnzoTest } from './command.js';
import { temporaryFolder } from './folders.js';

/** Runs the command on one checkout, with an output folder and a store that last between runs. */
export function suiteOn(
  repo,
  { output = temporaryFolder(), store = temporaryFolder(), machine = 'local_nompi', env = {} } = {},
) {
  const words = (args) => [
    '--repo',
    repo,
    '-o',
    output,
    '--store',
    store,
    '-m',
    machine,
    '--local',
    ...args,
  ];
  const withResults = (ended) => {
    const folder = /Output goes to (.*)\.$/m.exec(ended.stdout)?.[1];
    const file = folder && path.join(folder, 'results.json');
    const results = file && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
    const tests = results?.tests ?? [];
    return {
      ...ended,
      folder,
      results,
      test: (id) => tests.find((test) => test.id === id),
      /** By the last part of each id. */
      outcomes: Object.fromEntries(tests.map(({ id, outcome }) => [path.basename(id), outcome])),
    };
  };
  return {
    output,
    store,
    run: async (...args) => withResults(await enzoTest(words(args), { env })),
    runWith: async (env, ...args) => withResults(await enzoTest(words(args), { env })),
    start(...args) {
      const started = startEnzoTest(words(args), { env });
      return { ...started, ended: started.ended.then(withResults) };
    },
    stored: (shelf) =>
      readdirSync(path.join(store, shelf)).map((name) => path.join(store, shelf, name)),
  };
}

export async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 20));
}
