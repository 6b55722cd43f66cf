import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { ExpectedError } from '../../system/errors.js';
import { decodeText } from '../../system/typed-text.js';
import { missingDataFiles, namedDataFiles } from './data-files.js';
import { parameterText } from './libraries.js';
import { numberOf, valueOf, type Overrides } from './parameter-file.js';
import { keysOf, type TestCase } from './test-case.js';

/** The programs that make a run's initial conditions, in its folder and before Enzo starts. */
export interface InitialConditions {
  /** The parameter file of `inits`. */
  readonly inits: string;
  readonly overrides?: Overrides;
  /** The arguments of `ring`, which distributes the particles among the ranks. */
  readonly ring?: readonly string[];
}

/** The files that `ring` takes, by the letter that names each in its first argument. */
const PARTICLE_FILES = { p: 'Position', v: 'Velocity', m: 'Mass', t: 'Type' };

/** Undefined for a test that neither asks for `inits` nor lacks inputs beside an .inits file. */
export async function initialConditionsOf(test: TestCase): Promise<InitialConditions | undefined> {
  const inits = await chooseInitsFile(test);
  if (!inits) return undefined;
  const text = await parameterText(test);
  const grid = test.smoke?.probe?.set.TopGridDimensions;
  const needsRing = keysOf(test).ring ?? numberOf(text, 'ParallelParticleIO') > 0;
  return {
    inits,
    overrides: grid ? { GridDims: grid, ParticleDims: grid, MaxDims: grid } : undefined,
    ring: needsRing ? ringArguments(text) : undefined,
  };
}

/** The files that a test's parameters name, that it does not have, and that `inits` will not make. */
export async function unobtainableFiles(test: TestCase): Promise<string[]> {
  const missing = await missingDataFiles(test);
  const inits = await chooseInitsFile(test).catch(() => undefined);
  if (!inits) return missing;
  const words = decodeText(await readFile(path.join(test.folder, inits))).split(/[\s=]+/);
  return missing.filter((file) => !words.includes(file));
}

async function chooseInitsFile(test: TestCase): Promise<string | undefined> {
  const asked = keysOf(test).inits;
  if (asked === false) return undefined;
  const names = await readdir(test.folder);
  const present = names.filter((name) => /^[^.].*\.inits$/.test(name));
  const wanted = typeof asked === 'string' ? asked : `${test.stem}.inits`;
  const isLone = typeof asked !== 'string' && present.length === 1;
  const found = isLone ? present[0] : names.find((name) => name === wanted);
  if (asked === null) return found && (await lacksInitialConditions(test)) ? found : undefined;
  if (found) return found;
  throw new ExpectedError(
    `run/${test.home} has no file ${wanted}, which its test asks inits to read.`,
    "Name a file of the test's folder, as in inits = 'NAME.inits'.",
  );
}

async function lacksInitialConditions(test: TestCase): Promise<boolean> {
  const missing = await missingDataFiles(test);
  const named = await namedDataFiles(test);
  return named.some(({ file, isTable }) => !isTable && missing.includes(file));
}

function ringArguments(parameters: string): string[] | undefined {
  const files = Object.entries(PARTICLE_FILES).flatMap(([letter, kind]) => {
    const file = valueOf(parameters, `CosmologySimulationParticle${kind}Name`);
    return file ? { letter, file } : [];
  });
  if (files.length === 0) return undefined;
  return [files.map(({ letter }) => letter).join(''), ...files.map(({ file }) => file)];
}
