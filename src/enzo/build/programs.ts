import path from 'node:path';
import { keyOf } from '../../store/key.js';
import { ExpectedError } from '../../system/errors.js';
import { copyAtomically, exists } from '../../system/files.js';
import type { PreparedBuild } from './build.js';
import { make } from './compile.js';
import type { BuildContext } from './context.js';

/** Enzo's programs that make initial conditions. Each has a folder of its name in src/. */
export type Program = 'inits' | 'ring';

const SHOWN_CHARACTERS = 4000;

/** Builds a program in a private tree, with Enzo's settings, and returns its file. */
export async function buildProgram(
  name: Program,
  { checkout, spec }: PreparedBuild,
  context: BuildContext,
): Promise<string> {
  const { store, listen } = context;
  const product = `src/${name}/${name}.exe`;
  const file = path.join(checkout.root, product);
  if (!(await exists(path.join(path.dirname(file), 'Makefile')))) {
    throw new ExpectedError(
      `The initial conditions need ${name}, and this revision has no src/${name}/Makefile.`,
      'Put them in a folder that data-dir names.',
    );
  }
  const key = `${name}-${keyOf({ program: name, build: spec })}`;
  const kept = await store.find('executables', key);
  if (kept) await copyAtomically(kept, file).catch(() => undefined);
  if (await exists(file)) return file;

  listen({ kind: 'note', text: `Building ${name}.` });
  const quiet = { ...context, listen: () => undefined };
  const { succeeded, output } = await make(checkout.root, product, [], quiet);
  if (!succeeded)
    throw ExpectedError.of({
      message: `${name} does not build.`,
      log: output.slice(-SHOWN_CHARACTERS),
    });
  await store.keep('executables', key, (target) => copyAtomically(file, target));
  return file;
}
