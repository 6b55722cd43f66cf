import { temporaryFolder, writeFiles } from '../folders.js';

/** Each rank signs in, and then runs the parameter file as bash. */
const EXECUTABLE = `#!/bin/bash
rank=\${OMPI_COMM_WORLD_RANK:-\${SLURM_PROCID:-0}}
echo $$ >"rank-$rank"
. "./$2"
`;

export const FINISH = 'echo done >RunFinished';
export const HANG = "trap '' TERM; : >hanging-$rank; while true; do sleep 1; done";

/** A checkout with tests `{ name: bash }` or `{ name: [bash, more .enzotest lines] }`. */
export function scriptedCheckout(tests) {
  const root = writeFiles(`${temporaryFolder()}/it's a checkout`, {
    'src/enzo/enzo.exe': EXECUTABLE,
  });
  for (const [name, test] of Object.entries(tests)) {
    const [code, keys = ''] = [test].flat();
    writeFiles(root, {
      [`run/${name}/${name}.enzo`]: `${code}\n`,
      [`run/${name}/${name}.enzotest`]: `name = '${name}'\nquicksuite = True\n${keys}\n`,
    });
  }
  return root;
}
