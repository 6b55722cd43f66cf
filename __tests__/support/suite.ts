import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { startEnzoTest } from './command.js';
import { temporaryFolder } from './folders.js';

/** The run folders that hold a results.json, each with a stamp that changes when it is written again. */
function resultFiles(output) {
  const entries = statSync(output, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(output)
    : [];
  // Shortest first, so that a run without a suffix finds its own folder before one with.
  return entries
    .filter((name) => name !== 'latest')
    .sort((a, b) => a.length - b.length)
    .flatMap((name) => {
      const file = path.join(output, name, 'results.json');
      const status = existsSync(file) && statSync(file, { bigint: true, throwIfNoEntry: false });
      return status ? { folder: path.join(output, name), stamp: `${name} ${status.mtimeNs}` } : [];
    });
}

const valueOf = (args, flag) =>
  args.includes(flag)
    ? args[args.indexOf(flag) + 1]
    : args.find((word) => word.startsWith(`${flag}=`))?.slice(flag.length + 1);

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
  /** Call this before the run starts, and what it returns when the run has ended. */
  const watch = (args) => {
    const before = resultFiles(output);
    return (ended) => {
      const suffix = valueOf(args, '--run-suffix') ?? '';
      const written = resultFiles(output).filter(
        ({ stamp }) => !before.some((old) => old.stamp === stamp),
      );
      return withResults(ended, written.find(({ folder }) => folder.endsWith(suffix))?.folder);
    };
  };
  const withResults = (ended, folder) => {
    const results = folder && JSON.parse(readFileSync(path.join(folder, 'results.json'), 'utf8'));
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
  const start = (env, args, ulimit?) => {
    const readResults = watch(args);
    const started = startEnzoTest(words(args), { env, ulimit });
    return { ...started, ended: started.ended.then(readResults) };
  };
  return {
    output,
    store,
    run: (...args) => start(env, args).ended,
    runWith: (env, ...args) => start(env, args).ended,
    runUnder: (ulimit, ...args) => start(env, args, ulimit).ended,
    start: (...args) => start(env, args),
    stored: (shelf) =>
      readdirSync(path.join(store, shelf)).map((name) => path.join(store, shelf, name)),
  };
}

export async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 20));
}
