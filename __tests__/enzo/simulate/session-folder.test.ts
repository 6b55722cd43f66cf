import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { scriptedCheckout } from '../../support/scripted-checkout.js';
import { suiteOn } from '../../support/suite.js';

test('runs that start together do not race for one session folder of mpirun', async () => {
  // As mpirun does, each fails if the folder is there already.
  const script =
    'mkdir "${OMPI_MCA_orte_tmpdir_base:-$TMPDIR}/ompi" || exit 1; echo "$OMPI_MCA_orte_tmpdir_base" >session; finish';
  const run = await suiteOn(scriptedCheckout({ a: script, b: script }).folder).run('--sim-only');
  expect(run.outcomes).toEqual({ a: 'simulated', b: 'simulated' });
  expect(existsSync(readFileSync(`${run.folder}/a/session`, 'utf8').trim())).toBe(false);
});
