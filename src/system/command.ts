import path from 'node:path';
import { getExecOutput } from '@actions/exec';
import which from 'which';
import { childEnvironment, type Environment } from './child-environment.js';
import { ExpectedError, MachineError } from './errors.js';
import { shellCommand } from './shell-words.js';

export interface CommandOptions {
  readonly cwd?: string;
  /** The whole environment. Defaults to `childEnvironment()`. */
  readonly env?: Environment;
  /** Its standard input. */
  readonly input?: string;
  /** Receives the standard output as bytes. */
  readonly onBytes?: (chunk: Buffer) => void;
}

export interface CommandOutput {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** The shell's status for a program that is not there. */
export const NOT_FOUND = 127;

/** Where a program is on the environment's PATH. */
export async function findProgram(
  name: string,
  { cwd = '.', env = childEnvironment() }: CommandOptions = {},
): Promise<string | undefined> {
  const wanted = name.includes('/') ? path.resolve(cwd, name) : name;
  const found = await which(wanted, { path: env.PATH ?? '', nothrow: true });
  return found ? path.resolve(found) : undefined;
}

/** Runs a short command, without a shell, and returns how it went. */
export async function tryCommand(
  [program = '', ...args]: readonly string[],
  { cwd, env = childEnvironment(), input, onBytes }: CommandOptions = {},
): Promise<CommandOutput> {
  const found = await findProgram(program, { cwd, env });
  if (!found) return { exitCode: NOT_FOUND, stdout: '', stderr: `${program}: command not found` };
  // @actions/exec splits its first argument into words unless it is quoted.
  const output = await getExecOutput(`"${found.replaceAll('"', '\\"')}"`, args, {
    cwd,
    env,
    input: input === undefined ? undefined : Buffer.from(input),
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: onBytes },
  });
  // The status is null after a signal.
  return { ...output, exitCode: output.exitCode ?? 1 };
}

/** The output of a short command that has to succeed. */
export async function runCommand(
  words: readonly string[],
  options: CommandOptions = {},
): Promise<string> {
  const { exitCode, stdout, stderr } = await tryCommand(words, options);
  if (exitCode === 0) return stdout;
  const message = `\`${shellCommand(words)}\` failed with status ${exitCode}.`;
  const log = `${stdout}${stderr}`.trim().slice(-4000);
  throw exitCode === NOT_FOUND
    ? new MachineError(message, 'Install the missing program, or put it on PATH.', { log })
    : ExpectedError.of({ message, log });
}

/** The same, for output that is a file's content. */
export async function bytesOfCommand(
  words: readonly string[],
  options: CommandOptions,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  await runCommand(words, { ...options, onBytes: (chunk) => chunks.push(chunk) });
  return Buffer.concat(chunks);
}
