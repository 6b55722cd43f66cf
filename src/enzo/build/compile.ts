import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { Parts } from '../../store/origin.js';
import { ExpectedError } from '../../system/errors.js';
import { exists, remove } from '../../system/files.js';
import { runLongCommand } from '../../system/long-command.js';
import { shellCommand } from '../../system/shell-words.js';
import { EXECUTABLE, makeEnvironment, SOURCE_FOLDER, type BuildContext } from './context.js';
import { explainFailure } from './failure.js';
import { headerShortcuts } from './header-shortcuts.js';
import type { ObjectFile } from './object-keys.js';

const MOST_OUTPUT_KEPT = 4_000_000;

/** Runs the tree's own makefile, with any further `rules`, for the missing objects and the link. */
export async function compile(
  root: string,
  {
    missing,
    toolchain,
    rules,
  }: { missing: readonly ObjectFile[]; toolchain: Parts; rules: readonly string[] },
  context: BuildContext,
): Promise<void> {
  const scratch = await mkdtemp(path.join(tmpdir(), 'enzo-test-make-'));
  const makeWith = async (lines: readonly string[]): ReturnType<typeof make> => {
    const makefile = path.join(scratch, 'additions.mk');
    await writeFile(makefile, `${lines.join('\n')}\n`);
    return make(
      root,
      EXECUTABLE,
      lines.length > 0 ? ['-f', 'Makefile', '-f', makefile] : [],
      context,
    );
  };
  try {
    const shortcuts = await headerShortcuts(
      scratch,
      path.join(root, SOURCE_FOLDER),
      missing,
      toolchain,
    );
    if ((await makeWith([...rules, ...shortcuts])).succeeded) return;
    // Only a failure of plain make, without our shortcuts, shows that the source is broken.
    const { succeeded, output } = await makeWith(rules);
    if (succeeded) return;
    throw ExpectedError.of(await explainFailure(root, output));
  } finally {
    await remove(scratch);
  }
}

/** Runs make in the folder of `product`, which is relative to `root` and is removed on a failure. */
export async function make(
  root: string,
  product: string,
  options: readonly string[],
  { env, jobs, signal, listen }: BuildContext,
): Promise<{ succeeded: boolean; output: string }> {
  const command = ['make', `-j${jobs}`, ...options];
  const cwd = path.join(root, path.dirname(product));
  listen({ kind: 'detail', text: `In ${cwd}: ${shellCommand(command)}` });
  const decoder = new StringDecoder();
  let output = '';
  let unfinished = '';
  const { code } = await runLongCommand(command, {
    cwd,
    // Enzo asks git for its revision, and an exported tree may lie inside some other repository.
    env: { ...makeEnvironment(env), GIT_CEILING_DIRECTORIES: path.dirname(root), LC_ALL: 'C' },
    signal,
    onOutput: (chunk) => {
      const text = decoder.write(chunk);
      output = (output + text).slice(-MOST_OUTPUT_KEPT);
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop()!.slice(0, 1000);
      for (const line of lines.filter((candidate) => candidate.startsWith('Compiling '))) {
        listen({ kind: 'progress', name: line.slice('Compiling '.length), work: 1 });
      }
    },
  });
  const succeeded =
    code === 0 &&
    !signal.aborted &&
    !/^Failed!/m.test(output) &&
    (await exists(path.join(root, product)));
  if (!succeeded) await remove(path.join(root, product));
  signal.throwIfAborted();
  return { succeeded, output };
}
