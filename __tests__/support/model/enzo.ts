import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { plainCheckout } from '../../../src/enzo/checkout/plain.js';
import { ExpectedError } from '../../../src/system/errors.js';
import { examiner } from './examiner.js';
import { hashOf } from './history.js';

// A model of Enzo, its compiler and its machine. A run gives one number, which depends on everything.

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const valueIn = (text, name) => [...text.matchAll(new RegExp(`^${name} = (.*)`, 'gm'))].at(-1)?.[1];
const dice = (value, sides) => parseInt(hashOf(value).slice(0, 8), 16) % sides;

/** Every run executes the solver. The others are for restarts, several ranks, and the problems of B. */
export const UNITS = ['solver', 'restart', 'ranks', 'physics'];

/** What the compiler makes of a source. Its comments leave no trace. */
const compiled = (source, { header, compiler }, opt) => ({
  code: source.replace(/^\/\/.*\n/gm, ''),
  header,
  compiler,
  opt,
});

/** Whether a change of the source shows, and how much, depends on all the rest. */
function simulate({ objects, archive }, machine, { parameters, ranks, env, isRestart }) {
  const { opt, header, compiler, code } = objects.solver;
  const own = parameters.match(/^(problem|gamma) .*/gm).join();
  const isPinned = parameters.includes('UserDefinedRootGridLayout');
  const variables = [env.MODEL_TUNING, env.OMP_NUM_THREADS, env.UNRELATED];
  const { library, processor, launcher } = machine;
  const all = [
    header,
    compiler,
    archive,
    library,
    processor,
    launcher,
    own,
    isPinned ? 1 : ranks,
    variables,
  ];
  const executes = UNITS.filter((_, at) => [true, isRestart, ranks > 1, /B/.test(own)][at]);
  const valuesOf = (name) => executes.map((unit) => valueIn(objects[unit].code, name));
  const sensitivity = [0, 1e-8, 1e-4, 0.1][dice([all, opt], 4)];
  const drift = valuesOf('drift').reduce((sum, one) => sum + Number(one), 0);
  const error = valuesOf('error').reduce((sum, one) => sum + Number(one), 0);
  const roundOff = { high: 0, debug: 1e-9, aggressive: 1e-2 }[opt];
  // The faults of the physics show only in the problem that is no test, and so only in the smoke suite.
  const faults = executes.map((unit, at) =>
    unit !== 'physics' || /another/.test(own) ? valuesOf('fault')[at] : 'none',
  );
  const crash = executes.findIndex(
    (unit, at) => faults[at].startsWith('crash') && (unit !== 'solver' || dice(all, 2) === 0),
  );
  return {
    value: (1 + dice(all, 1000) / 1000) * (1 + sensitivity * drift + roundOff) * (1 + error),
    error,
    seconds: faults.includes('hang') ? Infinity : faults.includes('slow') ? 45 : 5,
    crash: crash < 0 ? undefined : `${faults[crash]} in ${executes[crash]}`,
    isRandom: faults.includes('random'),
    writesSideFile: valueIn(code, 'fault') !== 'no side file',
    executes,
  };
}

/** What a test has to give for a tree of files, worked out without the product. */
export function expectedRun(files, id, { machine, flags }, more = {}) {
  const definition = Object.keys(files).find(
    (name) => name.startsWith(`run/${id}/`) && name.endsWith('.enzotest'),
  );
  const opt = flags['make-settings']?.slice('opt-'.length) ?? 'high';
  const objects = Object.fromEntries(
    UNITS.map((unit) => [unit, compiled(files[`src/enzo/${unit}.C`], machine, opt)]),
  );
  const file = definition?.slice(0, -4) ?? id.replace('smoke', 'run');
  const nprocs = files[`${file}test`] ? valueIn(files[`${file}test`], 'nprocs') : 1;
  return simulate({ objects, archive: machine.archive }, machine, {
    parameters: files[file],
    ranks: Number(flags.ranks ?? nprocs),
    env: { ...machine.env, UNRELATED: undefined },
    ...more,
  });
}

let randomRuns = 0;

/** `accident` strikes the first run that it `hits`, and no other. */
function scheduler(machine, accident) {
  return {
    withRoom: (_ranks, work) => work(),
    async run({ id, folder, parameterFile, restartDump, ranks, env, limitSeconds }) {
      const parameters = read(folder, parameterFile);
      const run = simulate(JSON.parse(read(folder, 'enzo.exe')), machine, {
        parameters,
        ranks,
        env,
        isRestart: Boolean(restartDump),
      });
      if (run.isRandom) run.value *= 2 + ++randomRuns;
      if (accident && !accident.hasStruck && accident.hits({ id, folder })) {
        accident.hasStruck = true;
        if (accident.kind === 'crash') run.crash = 'crash in restart';
        if (accident.kind === 'hang') run.seconds = Infinity;
        if (accident.kind === 'other numbers') run.value *= 1.37;
      }
      const timedOut =
        run.seconds > limitSeconds &&
        (!run.crash || (accident?.kind === 'hang' && run.seconds === Infinity));
      const write = (name, text) => writeFileSync(path.join(folder, name), String(text));
      write('executed', JSON.stringify(run.executes));
      if (run.crash && !timedOut)
        write('estd.out', `Caught fatal exception:\n '${run.crash}'\nat enzo.C:0\n`);
      else if (!timedOut) {
        mkdirSync(path.join(folder, 'DD'), { recursive: true });
        for (const name of [
          'output',
          'RunFinished',
          'DD/dump',
          ...(run.writesSideFile ? ['forces.out'] : []),
        ])
          write(name, run.value);
        write(
          'facts',
          JSON.stringify({
            cycles: ['CycleSkipDataDump', 'StopCycle'].map((name) =>
              Number(valueIn(parameters, name)),
            ),
          }),
        );
      }
      return {
        exit: { code: run.crash ? 1 : 0, signal: null },
        timedOut,
        seconds: timedOut ? limitSeconds : run.crash ? 1 : run.seconds,
      };
    },
  };
}

/** `outside` holds the machine's header and shared library. */
export function modelTools({ machine, history, modified, outside, accident }) {
  const settingsFile = (root) => path.join(root, 'src/enzo/Make.config.override');
  const configuration = (opt) => ({
    machine: 'model',
    override: opt,
    config: { CONFIG_OPT: 'high', CONFIG_USE_MPI: 'yes' },
    flags: { CXXFLAGS: opt, INCLUDES: `-I${outside}` },
  });
  return {
    openCheckout: async (root) => ({ ...plainCheckout(root, history.head), modified, history }),
    loadMachine: async () => ({
      scheduler: 'local',
      launcher: 'other',
      template: machine.launcher,
      env: machine.env,
      declared: [],
      processor: machine.processor,
    }),
    digestProgram: async () => machine.program,
    build: {
      async configure(root, { settings }) {
        writeFileSync(settingsFile(root), settings?.at(-1)?.slice('opt-'.length) ?? 'high');
      },
      readConfiguration: async (root) => configuration(read(settingsFile(root))),
      readRecipe: async (root) => ({
        objects: new Map(
          UNITS.map((unit) => [
            `${unit}.o`,
            { compiler: 'CXX', source: `${unit}.C`, commands: read(settingsFile(root)) },
          ]),
        ),
        ...{ rest: '', compilers: { CXX: 'cc' }, exported: {}, words: [], makefiles: [] },
      }),
      probeCompilers: async () => ({ listsReads: ['CXX'], tellsLines: [] }),
      async readLink(tree, { current }) {
        const objects = [...current].map(([name, { key }]) => ({
          ...{ name, key, sections: [] },
          code: hashOf(read(tree.root, 'src/enzo', name)),
        }));
        const layout = { digest: hashOf(objects.map(({ code }) => code)), objects };
        return { outside: [], code: { layout, addresses: Buffer.alloc(0) } };
      },
      fingerprintToolchain: async () => ({ CXX: machine.compiler, libstatic: machine.archive }),
      sharedLibraries: async () => [path.join(outside, 'libshared.so')],
      // Like make, it trusts an object that is there.
      async make(root) {
        const objects = UNITS.map((unit) => {
          const [source, object] = ['C', 'o'].map((ending) =>
            path.join(root, `src/enzo/${unit}.${ending}`),
          );
          if (valueIn(read(source), 'fault') === 'syntax')
            throw ExpectedError.of({ message: 'Enzo does not compile.', fault: 'change' });
          if (!existsSync(object)) {
            writeFileSync(
              object,
              JSON.stringify(compiled(read(source), machine, read(settingsFile(root)))),
            );
            writeFileSync(`${object}.reads`, `${unit}.o: ${unit}.C ${outside}/outside.h\n`);
          }
          return [unit, JSON.parse(read(object))];
        });
        const linked = { objects: Object.fromEntries(objects), archive: machine.archive };
        writeFileSync(path.join(root, 'src/enzo/enzo.exe'), JSON.stringify(linked));
        return { succeeded: true, output: '' };
      },
    },
    coverage: {
      async compareCode({ layout: old }, { layout: now }) {
        const objects = now.objects.flatMap(({ name, code }, at) =>
          old.objects[at].code === code ? [] : name,
        );
        return {
          objects,
          reaches: (map) => JSON.parse(map).some((unit) => objects.includes(`${unit}.o`)),
        };
      },
      readRunMap: async (folder) => read(folder, 'executed'),
    },
    scheduler: scheduler(machine, accident),
    startExaminer: () => examiner(machine.program),
  };
}
