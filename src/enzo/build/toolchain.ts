import { realpath } from 'node:fs/promises';
import path from 'node:path';
import type { Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { tryCommand } from '../../system/command.js';
import { digestOfFile } from '../../system/digest.js';
import { exists } from '../../system/files.js';
import { describeCompilers } from './real-compilers.js';
import { COMPILERS } from './recipe.js';

/** Variables that change what a compiler, an MPI wrapper or the loader does. */
const STEERING =
  /^(CPATH|(C|CPLUS)_INCLUDE_PATH|LIBRARY_PATH|LD_PRELOAD|OMPI_(CPP|C|CXX|FC|LD)FLAGS|OMPI_LIBS|CRAY_CPU_TARGET)$/;

/** Linked without being named. A new maths library can move the last bit of any result. */
const IMPLIED_LIBRARIES = ['libm.so.6'];

/** The compilers, MPI and libraries behind a set of `make show-flags` values. */
export async function fingerprintToolchain(
  flags: Parts,
  cwd: string,
  env: Environment,
): Promise<Parts> {
  const answers = new Map<string, Promise<string | undefined>>();
  function ask(tool: string, question: string): Promise<string | undefined> {
    const words = [...tool.split(' '), question];
    const asked =
      answers.get(words.join(' ')) ??
      tryCommand(words, { cwd, env: { ...env, LC_ALL: 'C' } })
        .then(({ exitCode, stdout, stderr }) =>
          exitCode === 0 ? (stdout.trim() || stderr.trim()).split('\n')[0] : undefined,
        )
        .catch(() => undefined);
    answers.set(words.join(' '), asked);
    return asked;
  }

  const tools = [...COMPILERS, 'LD'].flatMap((name) =>
    flags[name] ? [[name, flags[name]] as const] : [],
  );
  const versionOf = async (tool: string) =>
    (await ask(tool, '--version')) ?? (await ask(tool, '-V')) ?? tool;
  const [versions, programs] = await Promise.all([
    Promise.all(tools.map(async ([name, tool]) => [name, await versionOf(tool)] as const)),
    describeCompilers(flags, cwd, env),
  ]);
  const parts: Parts = { ...Object.fromEntries(versions), 'compiler programs': programs };

  const linker = flags.LD ?? '';
  const wrapped = /mpi/.test(path.basename(linker)) ? await ask(linker, '-show') : undefined;
  if (wrapped)
    parts.MPI = (await ask(linker, '--showme:version'))?.replace(/^\S+: /, '') ?? wrapped;

  const words = [flags.LDFLAGS, flags.LIBS, wrapped].join(' ').split(' ');
  const after = (option: string) =>
    words.filter((word) => word.startsWith(option)).map((word) => word.slice(2));
  const folders = [...(env.LD_LIBRARY_PATH?.split(':') ?? []), ...after('-L')].filter(Boolean);
  const libraries = [
    ...after('-l').map((name) => ['so', 'dylib', 'a'].map((ending) => `lib${name}.${ending}`)),
    ...words.filter((word) => /^[^-].*\.(a|so|dylib)$/.test(word)).map((file) => [file]),
    ...IMPLIED_LIBRARIES.map((file) => [file]),
  ];
  for (const names of libraries) {
    const file = await findLibrary(
      names,
      [...folders, '.'].map((folder) => path.resolve(cwd, folder)),
      (name) => (linker ? ask(linker, `-print-file-name=${name}`) : Promise.resolve(undefined)),
    );
    if (file)
      parts[path.basename(names[0]!).split('.')[0]!] =
        `${path.basename(file)} ${(await digestOfFile(file)).slice(0, 12)}`;
  }
  return {
    ...parts,
    ...Object.fromEntries(
      Object.entries(env).filter(([name, value]) => value && STEERING.test(name)),
    ),
  };
}

async function findLibrary(
  names: readonly string[],
  folders: readonly string[],
  askLinker: (name: string) => Promise<string | undefined>,
): Promise<string | undefined> {
  for (const candidate of folders.flatMap((folder) =>
    names.map((name) => path.resolve(folder, name)),
  )) {
    if (await exists(candidate)) return realpath(candidate);
  }
  for (const name of names) {
    const answer = await askLinker(name);
    if (answer && path.isAbsolute(answer) && (await exists(answer))) return realpath(answer);
  }
  return undefined;
}

/** The files that the loader would give an executable now. None where there is no ldd to ask. */
export async function sharedLibraries(executable: string, env: Environment): Promise<string[]> {
  const { stdout } = await tryCommand(['ldd', executable], { env });
  return stdout.match(/(?<=^\s+(?:\S+ => )?)\/.*(?= \(0x)/gm) ?? [];
}

/** The parts of a toolchain's fingerprint that are libraries. */
export function linkedLibraries(toolchain: Parts): Parts {
  return Object.fromEntries(Object.entries(toolchain).filter(([name]) => name.startsWith('lib')));
}
