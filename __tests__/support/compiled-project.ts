import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { demoGitEnvironment, editedText } from '../../src/cli/demo/project.js';
import { projectRoot, temporaryFolder, writeFiles } from './folders.js';
import { cannedRun } from './scripted-checkout.js';
import { suiteOn } from './suite.js';

/** A small program in C++ and Fortran, laid out as Enzo is, with `files` added. Its one commit is gold. */
export function compiledProject(files = {}) {
  const [folder, canned] = [temporaryFolder(), temporaryFolder()];
  for (let run = 0; run < 7; run++) symlinkSync(cannedRun(run + 1), `${canned}/${run}`);
  cpSync(`${projectRoot}/__tests__/support/compiled-project`, folder, { recursive: true });
  const write = (more) => writeFiles(folder, more);
  const read = (file) => readFileSync(path.join(folder, file), 'utf8');
  const git = (...args) => execFileSync('git', args, { cwd: folder, env: demoGitEnvironment() });
  const commit = () => [git('add', '--all'), git('commit', '--message', 'Work')];
  write({
    '.gitignore': '*.o\n*.exe\nMake.config.*\nDEPEND\nauto_show_*\n',
    'src/enzo/canned.h': `#define CANNED "${canned}"\n`,
    ...files,
  });
  git('init', '-b', 'main');
  commit();
  git('tag', 'gold-standard-v1');

  return {
    folder,
    git,
    commit,
    read,
    write,
    suite: suiteOn(folder),
    edit: (file, from, to) => write({ [file]: editedText(read(file), { file, from, to }) }),
    /** The number of the one line of a file that holds some text. */
    lineOf: (file, text) => read(file).split(text)[0].split('\n').length,
    reset() {
      git('reset', '--hard', 'gold-standard-v1');
      git('clean', '-fdx');
    },
  };
}
