import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  DEMO_TESTS,
  demoGitEnvironment,
  editedText,
  layOutDemoProject,
  PLANTED_BUG,
  plantBug,
} from '../../src/cli/demo/project.js';
import { testEnvironment } from './command.js';
import { temporaryFolder, writeFiles } from './folders.js';

/** Ids by short name. `collision` has two ranks, and is the only one outside the quick suite. */
export const demoTests = DEMO_TESTS;
export const allTestIds = Object.values(DEMO_TESTS);
export const quickTestIds = allTestIds.filter((id) => id !== DEMO_TESTS.collision);

export const parameterFile = (id) => `run/${id}/${path.basename(id)}.enzo`;
export const enzotestFile = (id) => `${parameterFile(id)}test`;

/** Add this to an environment to change what the compiler's `--version` prints. */
export const upgradedCompiler = { DEMO_COMPILER_VERSION: '2.0.0' };

const change = (name, from, to) => ({ file: `src/enzo/${name}`, from, to });
const inBlastSetUp = (code) => change('blast-wave.js', '  fill(grid,', `  ${code}\n  fill(grid,`);

/** For `project.apply`. Each can be made together with any other. */
export const edits = {
  /** Moves only `blast`. */
  bug2d: PLANTED_BUG,
  /** Moves only `refined`. */
  bugRefined: change('refinement.js', '+= amount /', '+= (1.001 * amount) /'),
  /** Moves every test, by about `size` of each field's scale. Applied again, it adds to the error. */
  bugEverywhere: (size = 1e-2) =>
    change('hydro.js', 'const ratio = ', `const ratio = ${1 + size} * `),
  /** Moves every test, through a file that make does not watch. */
  bugInHeader: change('constants.h', 'COURANT_NUMBER 0.6', 'COURANT_NUMBER 0.5'),
  /** Changes an object, and no answer. */
  harmless: change('enzo.js', 'Successful run', 'Successful  run'),
  syntaxError: change('grid.js', 'const width = ', 'const width = = '),
  undefinedReference: change('shock-tube.js', 'function setUpShockTube', 'function setUpTube'),
  /** `blast` dies of a segmentation fault. */
  crash: inBlastSetUp("process.kill(process.pid, 'SIGSEGV');"),
  /** `blast` never ends, and ignores SIGTERM. */
  hang: inBlastSetUp(
    "process.on('SIGTERM', () => {}); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);",
  ),
  /** Every test exits 0 without RunFinished. */
  noRunFinished: change('enzo.js', "writeFileSync('RunFinished', ", 'console.log('),
  /** `upgradedCompiler` refuses this, unless the machine file has `permissiveFlag`. */
  oldSyntax: change('blast-wave.js', 'const centre', 'var centre'),
  permissiveFlag: change('Make.mach.demo', 'MACH_CXXFLAGS =', 'MACH_CXXFLAGS = -fpermissive'),
};

/** The demo project on `main`, not yet configured or built. It needs the bundle in dist/. */
export async function demoProject(folder = path.join(temporaryFolder(), 'demo project')) {
  const file = (name) => path.join(folder, name);
  const read = (name) => readFileSync(file(name), 'utf8');
  const git = (...args) =>
    execFileSync('git', args, { cwd: folder, env: demoGitEnvironment(), stdio: 'pipe' })
      .toString()
      .trim();
  const apply = (...changes) => {
    for (const edit of changes) writeFileSync(file(edit.file), editedText(read(edit.file), edit));
  };
  const make = (args = [], env = {}) => runProgram('make', args, file('src/enzo'), env);

  return {
    ...(await layOutDemoProject(folder)),
    file,
    read,
    git,
    apply,
    make,
    edit: (name, from, to) => apply({ file: name, from, to }),
    write: (files) => writeFiles(folder, files),
    plantBug: () => plantBug(folder),
    /** Writes `{ path: content }`, commits all that changed, and returns the hash. */
    commit(message, files = {}) {
      writeFiles(folder, files);
      git('add', '--all');
      git('commit', '--allow-empty', '--message', message);
      return git('rev-parse', 'HEAD');
    },
    /** Configures and builds from clean, as a user would, with settings such as 'opt-high'. */
    build(...settings) {
      execFileSync(file('configure'));
      const steps = [make(['machine-demo', ...settings, 'clean']), make(['-j2'])];
      const output = steps.map((step) => step.output).join('');
      if (!output.includes('Success!')) throw new Error(`The build failed:\n${output}`);
      return file('src/enzo/enzo.exe');
    },
  };
}

export function runProgram(program, args, cwd, env = {}) {
  const options = { cwd, env: testEnvironment(env), encoding: 'utf8' } as const;
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, options);
  if (error) throw error;
  return { status, signal, output: stdout + stderr };
}
