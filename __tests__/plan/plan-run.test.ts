import { expect, test } from '@jest/globals';
import { unhashedEnvironment } from '../../src/plan/environment.js';
import { variablesNamedIn } from '../../src/system/child-environment.js';
import { plannedRun, testOf } from '../support/planning.js';

const wide = testOf('Sod', { keys: { nprocs: 4, max_time_minutes: 2 } });

test.each([
  [{}, 4],
  [{ flags: { ranks: '2' } }, 2],
  [{ flags: { ranks: '2' }, machine: { launcher: 'none' } }, 1],
  [{ build: { config: { CONFIG_USE_MPI: 'no' } } }, 1],
])('%j runs on %d ranks', (choices, ranks) => {
  expect(plannedRun({ test: wide, ...choices }).obligation.run.ranks).toBe(ranks);
});

test('an unoptimised build gets more time', () => {
  const limit = (CONFIG_OPT) =>
    plannedRun({ test: wide, build: { config: { CONFIG_OPT } } }).obligation.seconds;
  expect([limit('high'), limit(undefined), limit('debug')]).toEqual([120, 120, 600]);
});

test('a variable is in the key, on the list of those that are not, or withheld', () => {
  const names = [
    'OMP_NUM_THREADS',
    'LD_LIBRARY_PATH',
    'I_MPI_PIN',
    'OF_MACHINE',
    'OF_SOURCE',
    'PATH',
    'SLURM_JOB_ID',
    'GITHUB_RUN_ID',
  ];
  const env = Object.fromEntries(names.map((name) => [name, '1']));
  const { launch } = plannedRun({
    machine: { env, declared: ['OF_MACHINE', 'PATH'] },
    build: { variables: variablesNamedIn('getenv("OF_SOURCE"); // not GITHUB_RUN_ID', env) },
  }).obligation.run;
  expect(Object.keys(launch.environment)).toEqual(names.slice(0, 5));
  expect(Object.keys(unhashedEnvironment(env))).toEqual(['PATH', 'SLURM_JOB_ID']);
});
