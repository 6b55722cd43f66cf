import { expect, test } from '@jest/globals';
import { diagnoseCrash, diagnoseSeparateCopies } from '../../../src/enzo/simulate/diagnosis.js';
import { Slots } from '../../../src/enzo/simulate/slots.js';

const BACKTRACE = `Backtrace:\n${'BT symbol: ./enzo.exe(+0x1) [0x2]\n'.repeat(40)}[host:1] *** Process received signal ***\n[host:1] Signal: Aborted (6)\n`;
const fatal = (message, before = '') =>
  `${before}Caught fatal exception:\n\n   '${message}\n'\nat Some.C:49\n\n${BACKTRACE}`;

test.each([
  [
    fatal('IO Problem', "unable to open file: name = 'GridDensity', errno = 2, error\n"),
    134,
    'The file GridDensity is missing',
    'input file',
  ],
  [
    fatal("must be compiled with 'make grackle-yes'"),
    134,
    "Enzo stopped at Some.C:49: must be compiled with 'make grackle-yes'",
    'without: grackle',
  ],
  [
    fatal('Error: cannot use RadiativeTransferFLD without HYPRE.'),
    134,
    'without HYPRE',
    'hypre-yes',
  ],
  [
    fatal('Error in InitializeRateData.', 'Error opening cool_rates.in\n'),
    134,
    'InitializeRateData',
    'input file',
  ],
  [
    'mpirun has detected an attempt to run as root.\n',
    1,
    'The MPI launcher refused',
    'local_nompi',
  ],
  [
    `terminate called after throwing an instance of 'std::bad_alloc'\n${BACKTRACE}`,
    134,
    'out of memory',
    'jrun',
  ],
  [
    'mpirun noticed that process rank 1 exited on signal 9 (Killed).\n',
    137,
    'Killed (9)',
    'memory',
  ],
  [
    './enzo.exe: error while loading shared libraries: libHYPRE.so\n',
    127,
    'libHYPRE.so',
    'LD_LIBRARY_PATH',
  ],
  [
    "HDF5: errno = 28, error message = 'No space left on device'\n",
    1,
    'The disk is full',
    'Free some space',
  ],
])('%j is explained', (log, code, cause, remedy) => {
  const problem = diagnoseCrash(log, { code, signal: null });
  expect(problem).toMatchObject({
    message: expect.stringContaining(cause),
    remedy: expect.stringContaining(remedy),
  });
  expect(problem.log.split('BT symbol').length - 1).toBeLessThanOrEqual(12);
});

test.each([
  ['=== ENZO ERROR ===   cool.F: 309   node 0', 'Enzo stopped at cool.F:309, with an error in its'],
  ['Cycle 3', 'Enzo exited with status 255, after: Cycle 3'],
])("an exit after %j is summed up by that, and not by mpirun's words", (last, message) => {
  const rule = '-'.repeat(74);
  const tagged = '[node1:24455] ORTE_ERROR_LOG: Out of resource\n[warn] Epoll MOD(1) failed.';
  const log = `${last}\n=====\n${tagged}\n${rule}\nMPI_ABORT was invoked\n${rule}\n`;
  expect(diagnoseCrash(log, { code: 255, signal: null }).message).toContain(message);
});

test('an optional file that was missing long before is not blamed', () => {
  const log = fatal('negative density', `Error opening optional.in\n${'cycle\n'.repeat(20)}`);
  expect(diagnoseCrash(log, { code: 134, signal: null }).remedy).toBeUndefined();
});

test('a test takes a slot for each rank, and one that is too wide takes them all', async () => {
  const slots = new Slots(4);
  let busy = 0;
  const seen = [];
  const job = (ranks) =>
    slots.with(ranks, async () => {
      busy += ranks;
      seen.push(busy);
      await new Promise(setImmediate);
      busy -= ranks;
    });
  await Promise.all([3, 16, 1].map(job));
  expect(seen).toEqual([3, 4, 16]);
});

test('ranks that each ran alone are told from one run', () => {
  const start = (ranks) => `MPI_Init: NumberOfProcessors = ${ranks}\n`;
  expect(diagnoseSeparateCopies(start(1) + start(1)).message).toContain('2 separate copies');
  expect(diagnoseSeparateCopies(start(2))).toBeUndefined();
});

test("a crash's excerpt goes on to the signal and the top of the backtrace", () => {
  const frames = Array.from({ length: 20 }, (_, at) => `[vm:1] [${at}] ./enzo.exe(+0x${at})`);
  const log = [
    'Last words',
    '[vm:1] *** Process received signal ***',
    '[vm:1] Signal: Bus error (7)',
  ];
  const problem = diagnoseCrash([...log, ...frames].join('\n'), { code: 135, signal: null });
  expect(problem.log.split('\n')).toEqual([log[0], log[2], ...frames.slice(0, 12)]);
});
