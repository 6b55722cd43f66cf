import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hashOf } from './history.js';

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');

/** The largest error that passes. A later version of the program is stricter. */
export function limitOf({ tolerance, bitwise }, program, own?) {
  return bitwise ? 0 : (own ?? 10 ** -tolerance) * (program === 'first' ? 1 : 1e-2);
}

/** Reads and compares the runs of the model. */
export function examiner(program) {
  const compare = (gold, run, plan, { strictness, noise }) =>
    ['output', ...plan.sideFiles.map(({ name }) => name)]
      .filter((name) => name in gold || name in run)
      .map((name) => {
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
    async examine({ runFolder, plan, writeAnswersTo, moreSideFiles = [], compare: against }) {
      const terms = against?.under ?? plan;
      const names = ['output', ...terms.sideFiles.map(({ name }) => name), ...moreSideFiles];
      const numbersIn = (folder) =>
        Object.fromEntries(
          names
            .filter((name) => existsSync(path.join(folder, name)))
            .map((name) => [name, Number(read(folder, name))]),
        );
      const run = numbersIn(runFolder);
      const gold =
        against &&
        (against.runFolder ? numbersIn(against.runFolder) : JSON.parse(read(against.answersFile)));
      if (writeAnswersTo) writeFileSync(writeAnswersTo, JSON.stringify(run));
      const isNoise = against?.strictness === 'noise';
      const distance = isNoise && Math.abs(run.output / gold.output - 1);
      const { cycles } = JSON.parse(read(runFolder, 'facts'));
      return {
        checks: [
          {
            name: 'written',
            basis: 'sanity',
            passed: plan.sideFiles.every(({ name, required }) => !required || name in run),
          },
          ...plan.solutions.map(({ name, bound }) => ({
            name,
            basis: 'solution',
            passed: run.output < bound,
          })),
          ...(against && !isNoise ? compare(gold, run, terms, against) : []),
        ],
        notes: [],
        parameterChanges: [],
        fingerprint: hashOf(run),
        outputs:
          plan.listsOutputs &&
          cycles.map((cycle) => ({
            name: 'DD/dump',
            cycle,
            parameters: { problem: 'kept', gamma: 'kept' },
          })),
        noise: isNoise ? { output: { overall: distance, local: distance } } : undefined,
      };
    },
  };
}
