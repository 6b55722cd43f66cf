import { expect, test } from '@jest/globals';
import { pbs } from '../../../../src/enzo/simulate/batch/pbs.js';
import { slurm } from '../../../../src/enzo/simulate/batch/slurm.js';
import { loadMachine } from '../../../../src/enzo/simulate/machine.js';
import { nodeLayoutOf, wallTime } from '../../../../src/enzo/simulate/placeholders.js';

test.each([
  ['slurm', slurm, undefined, '--ntasks=14 --time=25:02:00 --partition=q --account=TG-1'],
  ['slurm', slurm, 8, '--ntasks=14 --time=25:02:00 --nodes=2 '],
  ['pbs', pbs, 8, '-l walltime=25:02:00,nodes=2:ppn=7 -q q -A TG-1'],
  ['nics-kraken', pbs, 12, '-l walltime=25:02:00,size=24 '],
])('%s asks for what 14 ranks need', async (name, dialect, cores, words) => {
  const machine = { ...(await loadMachine(name, { queue: 'q', account: 'TG-1' })), cores };
  const needs = { layout: nodeLayoutOf(14, cores), wallTime: wallTime(25 * 3600) };
  const request = { name: 'n', script: 's', log: 'l', options: [], needs };
  expect(dialect.submit(machine, request).join(' ')).toContain(words);
});

test("an id is found among a site's own remarks", () => {
  expect(slurm.submittedId('sbatch: 12 hours remain\n345;west')).toBe('345');
  expect(pbs.submittedId('Charging 2 nodes\n345.pbs-1.example')).toBe('345.pbs-1.example');
});

test.each([
  ['job_state = Q', 'queued'],
  ['job_state = H', 'held'],
  ['job_state = E', 'running'],
  ['job_state = C\n    exit_status = 1', 'ended'],
  ['job_state = C\n    exit_status = -11', 'time-limit'],
  ['job_state = F\n    Exit_status = -11', 'lost'],
  ['job_state = F\n    Exit_status = -26', 'out-of-memory'],
  ['job_state = F\n    Exit_status = -27', 'out-of-memory'],
  ['job_state = F\n    Exit_status = -28', 'time-limit'],
  ['job_state = F\n    Exit_status = -29', 'time-limit'],
  ['job_state = C\n    exit_status = 271', 'cancelled'],
  ['job_state = F\n    Exit_status = -14', 'lost'],
])('qstat: %j is %s', (lines, state) => {
  const output = `qstat: Unknown Job Id 6.server\nJob Id: 7.server\n    Job_Name = n\n    ${lines}\n`;
  expect(pbs.entries(output, 153)).toMatchObject([{ id: '7.server', name: 'n', state }]);
});

test('a command that failed has not shown an empty queue', () => {
  expect(pbs.entries('cannot connect to server', 1)).toBeUndefined();
  expect(slurm.entries('', null)).toBeUndefined();
});
