// A model of Enzo, its compiler and its machine. A run gives one number, which depends on everything.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { plainCheckout } from '../../../src/enzo/checkout/plain.js';
import { ExpectedError } from '../../../src/system/errors.js';
import { hashOf } from './history.js';

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const valueIn = (text, name) => new RegExp(`^${name} = (.*)`, 'm').exec(text)?.[1];
const dice = (value, sides) => parseInt(hashOf(value).slice(0, 8), 16) % sides;

/** What the compiler makes of a source. Its comments leave no trace. */
const compiled = (source, { header, compiler }, opt) => ({
  code: source.replace(/^\/\/.*\n/gm, ''),
  header,
  compiler,
  opt,
});

/** Whether a change of the source shows, and how much, depends on all the rest. */
function simulate({ code, opt, ...built }, conditions) {
  const all = [built, conditions];
  const sensitivity = [0, 1e-8, 1e-4, 0.1][dice([all, opt], 4)];
  const drift = Number(valueIn(code, 'drift'));
  const roundOff = { high: 0, debug: 1e-9, aggressive: 1e-2 }[opt];
  return {
    value: (1 + dice(all, 1000) / 1000) * (1 + sensitivity * drift + roundOff),
    seconds: valueIn(code, 'fault') === 'slow' ? 45 : 5,
    crashes: valueIn(code, 'fault') === 'crash' && dice(all, 2) === 0,
    writesSideFile: valueIn(code, 'fault') !== 'no side file',
  };
}

const conditionsOf = ({ library, processor, launcher }, parameters, ranks, env) => ({
  library,
  processor,
  launcher,
  parameters: parameters.replace(/^#.*\n/gm, ''),
  ranks,
  variables: [env.MODEL_TUNING, env.OMP_NUM_THREADS, env.UNRELATED],
});

/** The number that a test has to give for a tree of files, worked out without the product. */
export function expectedValue(files, id, { machine, flags }) {
  const definition = Object.keys(files).find(
    (name) => name.startsWith(`run/${id}/`) && name.endsWith('.enzotest'),
  );
  const ranks = Number(flags.ranks ?? valueIn(files[definition], 'nprocs'));
  const opt = flags['make-settings']?.slice('opt-'.length) ?? 'high';
  const built = { ...compiled(files['src/enzo/solver.C'], machine, opt), archive: machine.archive };
  const env = { ...machine.env, UNRELATED: undefined };
  return simulate(built, conditionsOf(machine, files[definition.slice(0, -4)], ranks, env)).value;
}

/** `outside` holds the machine's header and shared library. */
export function modelTools({ machine, history, modified, outside }) {
  const configuration = (opt) => ({
    machine: 'model',
    override: '',
    config: { CONFIG_OPT: 'high', CONFIG_USE_MPI: 'yes' },
    flags: { CXXFLAGS: opt, INCLUDES: `-I${outside}` },
  });
  const optimisations = new Map();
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
        optimisations.set(root, settings.at(-1)?.slice('opt-'.length) ?? 'high');
        return configuration(optimisations.get(root));
      },
      readConfiguration: async () => configuration('high'),
      fingerprintToolchain: async () => ({ CXX: machine.compiler, libstatic: machine.archive }),
      sharedLibraries: async () => [path.join(outside, 'libshared.so')],
      // Like make, it trusts an object that is there.
      async compile(root) {
        const [source, object] = ['solver.C', 'solver.o'].map((name) =>
          path.join(root, 'src/enzo', name),
        );
        if (valueIn(read(source), 'fault') === 'syntax')
          throw ExpectedError.of({ message: 'Enzo does not compile.', fault: 'change' });
        if (!existsSync(object))
          writeFileSync(
            object,
            JSON.stringify(compiled(read(source), machine, optimisations.get(root))),
          );
        const linked = { ...JSON.parse(read(object)), archive: machine.archive };
        writeFileSync(path.join(root, 'src/enzo/enzo.exe'), JSON.stringify(linked));
      },
    },
    scheduler: {
      withRoom: (_ranks, work) => work(),
      async run({ folder, parameterFile, ranks, env, limitSeconds }) {
        const conditions = conditionsOf(machine, read(folder, parameterFile), ranks, env);
        const { value, seconds, crashes, writesSideFile } = simulate(
          JSON.parse(read(folder, 'enzo.exe')),
          conditions,
        );
        const timedOut = seconds > limitSeconds;
        const written = ['output', 'RunFinished', ...(writesSideFile ? ['forces.out'] : [])];
        for (const name of timedOut || crashes ? [] : written)
          writeFileSync(path.join(folder, name), String(value));
        return { exit: { code: crashes ? 1 : 0, signal: null }, timedOut, seconds };
      },
    },
    startExaminer: () => examiner(machine.program),
  };
}

/** The largest error that passes. A later version of the program is stricter. */
export function limitOf({ tolerance, bitwise }, program, own?) {
  return bitwise ? 0 : (own ?? 10 ** -tolerance) * (program === 'first' ? 1 : 1e-2);
}

function examiner(program) {
  const compare = (gold, run, plan, { strictness, noise }) =>
    ['output', ...plan.sideFiles.map(({ name }) => name)].map((name) => {
      const error = Math.abs(run[name] / gold[name] - 1);
      const limit = limitOf(strictness, program, plan.tolerances[0]?.tolerance);
      const passed =
        error <= Math.max(limit, strictness.bitwise ? 0 : 20 * (noise?.output.overall ?? 0));
      const size = error === 0 ? 'identical' : 'different';
      return { name, basis: 'gold', passed, size, ...(error >= 0 && { error }) };
    });
  return {
    warmUp() {},
    close: async () => {},
    compareAnswers: async ({ files, plan, ...rules }) =>
      compare(JSON.parse(read(files[0])), JSON.parse(read(files[1])), plan, rules),
    async examine({
      runFolder,
      plan,
      writeAnswersTo,
      moreSideFiles = [],
      compare: against,
      measureNoiseAgainst,
    }) {
      const names = ['output', ...plan.sideFiles.map(({ name }) => name), ...moreSideFiles];
      const run = Object.fromEntries(
        names
          .filter((name) => existsSync(path.join(runFolder, name)))
          .map((name) => [name, Number(read(runFolder, name))]),
      );
      const gold = JSON.parse(
        against || measureNoiseAgainst ? read((against ?? measureNoiseAgainst).answersFile) : '{}',
      );
      if (writeAnswersTo) writeFileSync(writeAnswersTo, JSON.stringify(run));
      const distance = Math.abs(run.output / gold.output - 1);
      return {
        checks: [
          {
            name: 'written',
            basis: 'sanity',
            passed: plan.sideFiles.every(({ name }) => name in run),
          },
          ...plan.solutions.map(({ name, bound }) => ({
            name,
            basis: 'solution',
            passed: run.output < bound,
          })),
          ...(against ? compare(gold, run, plan, against) : []),
        ],
        notes: [],
        parameterChanges: [],
        fingerprint: hashOf(run),
        noise: measureNoiseAgainst && { output: { overall: distance, local: distance } },
      };
    },
  };
}
