import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Environment } from '../../system/child-environment.js';
import { runCommand } from '../../system/command.js';
import { ExpectedError } from '../../system/errors.js';
import { listFiles } from '../../system/files.js';
import { packageFile } from '../../system/package-files.js';
import { shellWord } from '../../system/shell-words.js';

export const DEMO_TESTS = {
  collision: 'Hydro/Hydro-1D/DemoCollision',
  tube: 'Hydro/Hydro-1D/DemoTube',
  refined: 'Hydro/Hydro-1D/DemoTubeRefined',
  blast: 'Hydro/Hydro-2D/DemoBlast',
} as const;

export interface SourceEdit {
  readonly file: string;
  readonly from: string;
  readonly to: string;
}

/** The wrong slope for the velocity across a sweep. In one dimension both slopes are zero. */
export const PLANTED_BUG: SourceEdit = {
  file: 'src/enzo/hydro.js',
  from: 'u * dv,',
  to: 'u * dw,',
};

/** A restart gives every cell the first one's velocity. No run that starts from its parameter file comes here. */
export const RESTART_BUG: SourceEdit = {
  file: 'src/enzo/restart.js',
  from: 'velocity?.[n]',
  to: 'velocity?.[0]',
};

const HARMLESS_EDIT: SourceEdit = {
  file: 'src/enzo/output.js',
  from: 'DATA dump: ${name}',
  to: 'DATA dump: ${name} (cycle ${cycle})',
};

export interface DemoProject {
  readonly folder: string;
  /** The make machine that builds it. */
  readonly makeMachine: string;
  readonly goldTag: string;
  readonly goldCommit: string;
  /** The tip of `main`: one commit after gold, with the same answers. */
  readonly harmlessCommit: string;
}

export interface PlantedBug extends SourceEdit {
  readonly branch: string;
  readonly commit: string;
  readonly failingTests: readonly string[];
}

// npm leaves files named .gitignore out of a package.
const IGNORED = `*.o
/src/enzo/enzo.exe
/src/enzo/out.compile
/src/enzo/auto_show.txt
/src/enzo/DEPEND
/src/enzo/Make.config.machine
/src/enzo/Make.config.override
`;

/** Makes an empty folder a git repository of the miniature project, not yet configured or built. */
export async function layOutDemoProject(folder: string): Promise<DemoProject> {
  await mkdir(folder, { recursive: true });
  if ((await readdir(folder)).length > 0) {
    throw new ExpectedError(
      `The demo needs an empty folder, and ${folder} is not empty.`,
      'Name a new folder.',
    );
  }
  await copyProject(folder);
  await writeFile(path.join(folder, '.gitignore'), IGNORED);
  await writeFile(path.join(folder, 'src/enzo/Make.mach.demo'), machineFile());

  const goldTag = 'gold-standard-v1';
  await git(folder, 'init', '--quiet', '--template=');
  await git(folder, 'symbolic-ref', 'HEAD', 'refs/heads/main');
  await git(folder, 'add', '--all');
  const goldCommit = await commit(folder, 'Add a miniature hydro solver and its tests');
  await git(folder, 'tag', goldTag);
  await applyEdit(folder, HARMLESS_EDIT);
  const harmlessCommit = await commit(folder, 'Log the cycle of each output');
  return { folder, makeMachine: 'demo', goldTag, goldCommit, harmlessCommit };
}

/** Commits a one-line bug on a new branch, and leaves that branch checked out. */
export async function plantBug(folder: string): Promise<PlantedBug> {
  const branch = 'tidy-predictor';
  await git(folder, 'checkout', '--quiet', '-b', branch);
  await applyEdit(folder, PLANTED_BUG);
  const hash = await commit(folder, 'Tidy the predictor step');
  return { ...PLANTED_BUG, branch, commit: hash, failingTests: [DEMO_TESTS.blast] };
}

/** Does some work with the restart bug checked out, on a branch of its own from main. */
export async function withRestartBug<T>(folder: string, work: () => Promise<T>): Promise<T> {
  await git(folder, 'checkout', '--quiet', '-b', 'tidy-restart', 'main');
  await applyEdit(folder, RESTART_BUG);
  await commit(folder, 'Tidy the reading of outputs');
  try {
    return await work();
  } finally {
    await git(folder, 'checkout', '--quiet', '-');
  }
}

/** With no home folder, git finds none of the user's identity, hooks, signing or ignore rules. */
export function demoGitEnvironment(): Environment {
  const [name, email] = ['enzo-test demo', 'demo@example.invalid'];
  return {
    PATH: process.env.PATH ?? '',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
}

/** The text with the edit made. Throws unless it applies in exactly one place. */
export function editedText(text: string, { file, from, to }: SourceEdit): string {
  const parts = text.split(from);
  if (parts.length !== 2) throw new Error(`${file} has "${from}" ${parts.length - 1} times.`);
  return parts.join(to);
}

async function applyEdit(folder: string, edit: SourceEdit): Promise<void> {
  const file = path.join(folder, edit.file);
  await writeFile(file, editedText(await readFile(file, 'utf8'), edit));
}

/** Sets the modes afresh: an installed package may be read-only, or have lost them. */
async function copyProject(folder: string): Promise<void> {
  const original = packageFile('examples', 'demo');
  for (const name of await listFiles(original)) {
    const text = await readFile(path.join(original, name), 'utf8');
    const copy = path.join(folder, name);
    await mkdir(path.dirname(copy), { recursive: true });
    await writeFile(copy, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

function machineFile(): string {
  const forMake = (text: string): string => text.replaceAll('$', '$$$$').replaceAll('#', '\\#');
  return `# Where this computer keeps Node and the HDF5 library.
MACH_TEXT = The demo project (not Enzo)
export DEMO_NODE = ${forMake(process.execPath)}
MACH_CXX = ../../tools/democc
MACH_LD = ../../tools/democc
MACH_CXXFLAGS =
MACH_LIBS = -lhdf5=${forMake(shellWord(packageFile('dist', 'demo-hdf5.js')))}
`;
}

async function commit(folder: string, message: string): Promise<string> {
  await git(folder, 'commit', '--quiet', '--all', '--message', message);
  return (await git(folder, 'rev-parse', 'HEAD')).trim();
}

function git(folder: string, ...args: string[]): Promise<string> {
  return runCommand(['git', ...args], { cwd: folder, env: demoGitEnvironment() });
}
