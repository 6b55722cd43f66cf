import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { exists, remove } from '../../system/files.js';
import { runLongCommand } from '../../system/long-command.js';
import { shellCommand } from '../../system/shell-words.js';
import { makeEnvironment, type BuildContext } from './context.js';
import { isPreamble } from './precompiled.js';
import { GOAL, WITHOUT_MAKEDEPEND } from './recipe.js';

const MOST_OUTPUT_KEPT = 4_000_000;
const ADDITIONS = 'enzo-test.mk';

export interface Making {
  /** Where make runs, relative to the tree's root. */
  readonly folder: string;
  /** Makefile lines, to be read after the tree's own. */
  readonly rules: readonly string[];
  readonly goals: readonly string[];
}

/** Runs the tree's own makefile for a file, which is removed on a failure. */
export async function make(
  root: string,
  product: string,
  { folder, rules, goals }: Making,
  { env, jobs, signal, listen }: BuildContext,
): Promise<{ succeeded: boolean; output: string }> {
  const cwd = path.join(root, folder);
  await writeFile(path.join(cwd, ADDITIONS), `${rules.join('\n')}\n${GOAL}: ${goals.join(' ')}\n`);
  const makefiles = ['-f', 'Makefile', '-f', ADDITIONS];
  const command = ['make', `-j${jobs}`, ...WITHOUT_MAKEDEPEND, ...makefiles, GOAL];
  listen({ kind: 'detail', text: `In ${cwd}: ${shellCommand(command)}` });

  const decoder = new StringDecoder();
  let output = '';
  let unfinished = '';
  const { code } = await runLongCommand(command, {
    cwd,
    env: makeEnvironment(root, env),
    signal,
    onOutput: (chunk) => {
      const text = decoder.write(chunk);
      output = (output + text).slice(-MOST_OUTPUT_KEPT);
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop()!.slice(0, 1000);
      for (const line of lines.filter(
        (candidate) => candidate.startsWith('Compiling ') && !isPreamble(candidate),
      )) {
        listen({ kind: 'progress', name: line.slice('Compiling '.length), work: 1 });
      }
    },
  });
  const succeeded =
    code === 0 &&
    !signal.aborted &&
    !/^Failed!/m.test(output) &&
    (await exists(path.join(cwd, product)));
  if (!succeeded) await remove(path.join(cwd, product));
  signal.throwIfAborted();
  return { succeeded, output };
}
