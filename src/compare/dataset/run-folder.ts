import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { listFiles } from '../../system/files.js';
import { Parameters } from './parameters.js';
import { readOutputText, unreadable } from './unreadable.js';

export interface OutputPath {
  /** Within its run, such as `DD0001/data0001`. */
  readonly name: string;
  /** The parameter dump, after which the output's other files are named. */
  readonly dump: string;
}

const BESIDE_DUMP = /\.(hierarchy(\.hdf5)?|boundary(\.hdf)?|cpu\d+)$/;

/** The outputs that a run's OutputLog lists, in the order they were written. Never none. */
export function listOutputs(runFolder: string): OutputPath[] {
  return loggedOutputs(runFolder).map((written) => {
    const output = inRunFolder(runFolder, written);
    if (output) return output;
    if (!whereWritten(runFolder, written)) throw missingOutput(runFolder, written);
    // Gold's run and the change's would overwrite each other there.
    throw new ExpectedError(
      `The run wrote ${written}, which is outside its folder.`,
      'Take GlobalDir and LocalDir out of the parameter file, or make them ".".',
      { fault: 'settings' },
    );
  });
}

/** The paths in a run's OutputLog. */
function loggedOutputs(runFolder: string): string[] {
  const log = path.join(runFolder, 'OutputLog');
  const names = new Map<string, string>();
  for (const [index, line] of (existsSync(log) ? readOutputText(log) : '').split('\n').entries()) {
    if (line.trim() === '') continue;
    const [, , written, ...numbers] = line.trim().split(/\s+/);
    if (!line.startsWith('DATASET WRITTEN ') || !written) {
      throw unreadable(log, `line ${index + 1} names no output`);
    }
    // A path may hold spaces; the cycle and three times follow it.
    const file = [written, ...numbers.slice(0, -4)].join(' ');
    const name = inRunFolder(runFolder, file)?.name ?? file;
    // A restarted run writes some outputs again.
    names.delete(name);
    names.set(name, file);
  }
  if (names.size === 0) {
    throw new ExpectedError(
      `The run wrote no outputs: ${log} is missing or empty.`,
      'Have the parameter file ask for outputs, for example with dtDataDump.',
    );
  }
  return [...names.values()];
}

/** All files of one output, relative to its run's folder. */
export async function filesOfOutput(runFolder: string, name: string): Promise<string[]> {
  const folder = path.posix.dirname(name);
  const files = await listFiles(path.join(runFolder, folder));
  return folder === '.'
    ? files.filter((file) => file.startsWith(name))
    : files.map((file) => `${folder}/${file}`);
}

/** Two runs' outputs, less those from before the later run began, as after a restart. */
export function fromCommonStart(
  first: readonly OutputPath[],
  second: readonly OutputPath[],
): [OutputPath[], OutputPath[]] {
  const timeOf = ({ dump }: OutputPath): number => Parameters.read(dump).number('InitialTime');
  const start = Math.max(timeOf(first[0]!), timeOf(second[0]!));
  const from = (outputs: readonly OutputPath[]): OutputPath[] => {
    const isNearer = (output: OutputPath, than: OutputPath): boolean =>
      Math.abs(timeOf(output) - start) < Math.abs(timeOf(than) - start);
    let nearest = 0;
    for (let at = 1; at < outputs.length && timeOf(outputs[at - 1]!) < start; at++)
      if (isNearer(outputs[at]!, outputs[nearest]!)) nearest = at;
    return outputs.slice(nearest);
  };
  return [from(first), from(second)];
}

/** The longest ending of a logged path that lies in the run folder, which may have been moved. */
function inRunFolder(runFolder: string, written: string): OutputPath | undefined {
  const parts = path.posix
    .normalize(written)
    .split('/')
    .filter((part) => part !== '' && part !== '..');
  const endings = parts.map((_, from) => parts.slice(from).join('/'));
  const name = endings.find((ending) => isFile(path.join(runFolder, ending)));
  return name === undefined ? undefined : { name, dump: path.join(runFolder, name) };
}

function whereWritten(runFolder: string, written: string): OutputPath | undefined {
  const dump = path.resolve(runFolder, written);
  return isFile(dump) ? named(dump) : undefined;
}

function missingOutput(runFolder: string, written: string): ExpectedError {
  const file = path.join(runFolder, ...written.split('/').slice(-2));
  return unreadable(file, 'OutputLog lists it, and it is missing');
}

const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile();

const named = (dump: string): OutputPath => ({
  name: dump.split(path.sep).slice(-2).join('/'),
  dump,
});

/** A user's own run may write anywhere. With `mayLackSome`, they may also have deleted outputs. */
function outputsOfUsersRun(runFolder: string, mayLackSome: boolean): OutputPath[] {
  const logged = loggedOutputs(runFolder);
  const found = logged.map((one) => inRunFolder(runFolder, one) ?? whereWritten(runFolder, one));
  const present = found.filter((output) => output !== undefined);
  if (present.length === found.length || (mayLackSome && found.at(-1))) return present;
  throw missingOutput(runFolder, logged[found.lastIndexOf(undefined)]!);
}

/** What a user means by a path: a run's outputs, or one output by its folder or any of its files. */
export function findOutputs(
  given: string,
  { mayLackSome = false } = {},
): { outputs: OutputPath[]; runFolder?: string } {
  const target = path.resolve(given);
  if (existsSync(path.join(target, 'OutputLog'))) {
    return { outputs: outputsOfUsersRun(target, mayLackSome), runFolder: target };
  }
  const status = statSync(target, { throwIfNoEntry: false });
  if (status?.isDirectory()) {
    const own = dumpsIn(target);
    const dumps = own.length > 0 ? own : foldersIn(target).flatMap(dumpsIn);
    const times = new Map(dumps.map((dump) => [dump, Parameters.read(dump).number('InitialTime')]));
    const outputs = dumps.sort((a, b) => times.get(a)! - times.get(b)!).map(named);
    if (outputs.length > 0) return { outputs, runFolder: own.length > 0 ? undefined : target };
  } else if (status) {
    const dump = target.replace(BESIDE_DUMP, '');
    if (dump !== target || dumpsIn(path.dirname(dump)).includes(dump)) {
      return { outputs: [named(dump)] };
    }
  }
  throw new UsageError(
    status
      ? `${given} is neither an Enzo output nor a run that holds one.`
      : `${given} is missing.`,
    'Name a run folder, or an output such as DD0001/data0001.',
  );
}

function dumpsIn(folder: string): string[] {
  const hierarchies = readdirSync(folder).filter((name) => /\.hierarchy(\.hdf5)?$/.test(name));
  return [...new Set(hierarchies.map((name) => path.join(folder, name.replace(BESIDE_DUMP, ''))))];
}

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => path.join(folder, entry.name));
}
