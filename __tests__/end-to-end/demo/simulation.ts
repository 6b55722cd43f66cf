import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { File, ready } from 'h5wasm/node';
import { parameterFile, runProgram } from '../../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

await ready;

/** Runs a copy of the project's executable on one test, with any further parameter lines. */
export function simulate(project, id, { extra = '', env = {} } = {}) {
  const folder = writeFiles(temporaryFolder(), {
    'test.enzo': `${project.read(parameterFile(id))}${extra}\n`,
    // Node must not take the executable for a module of a package around it.
    'package.json': '{ "type": "module" }',
  });
  copyFileSync(project.file('src/enzo/enzo.exe'), path.join(folder, 'enzo.exe'));
  const read = (name) => readFileSync(path.join(folder, name), 'utf8');
  return {
    ...runProgram('./enzo.exe', ['-d', 'test.enzo'], folder, { PATH: '', ...env }),
    finished: existsSync(path.join(folder, 'RunFinished')),
    read,
    /** A field of the last output. */
    field(name, grid = 1) {
      const output = read('OutputLog').trim().split('\n').at(-1).split(' ')[2];
      const file = new File(path.join(folder, `${output}.cpu0000`), 'r');
      const { value, shape } = file.get(`Grid0000000${grid}/${name}`);
      file.close();
      return { values: Array.from(value), shape };
    },
  };
}
