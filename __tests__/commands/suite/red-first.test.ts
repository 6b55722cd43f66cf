import { expect, test } from '@jest/globals';
import { firstToRun } from '../../../src/execute/start-order.js';
import { LocalScheduler } from '../../../src/enzo/simulate/local-scheduler.js';
import { loadMachine } from '../../../src/enzo/simulate/machine.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { GOLD, plannedRun, testOf } from '../../support/planning.js';
import { cannedRun, scriptedCheckout } from '../../support/scripted-checkout.js';
import { suiteOn } from '../../support/suite.js';

test('the cheapest runs that reach the change go first, for a tenth of the time', () => {
  const first = (mayFail) => firstToRun([60, 3, 30, 1, 4, 2], (seconds) => seconds, mayFail);
  expect(first(() => true)).toEqual([1, 2, 3, 4]);
  expect(first((seconds) => seconds > 20)).toEqual([30]);
  expect(first(() => false)).toEqual([]);
});

test("gold's time limits a run of the same problem, unless the change is declared", () => {
  const limit = (answers, plan) =>
    plannedRun({
      test: testOf('Sod', { keys: { max_time_minutes: 5 } }),
      baseline: { kind: 'compare', answers: { ...GOLD, run: {}, seconds: 10, ...answers } },
      plan,
    }).obligation.seconds;
  expect([limit({}), limit({ seconds: 100 }), limit({ run: undefined })]).toEqual([70, 300, 300]);
  expect(limit({}, { inputsDigest: 'other' })).toBe(300);
  expect(limit({}, { declaration: { upTo: 0 } })).toBe(300);
});

test('a run that floods its log with NaN is stopped once it is overdue, and one that prints a few is not', async () => {
  const limits = { secondsWithNans: 0.2, limitSeconds: 200, ranks: 1, usesMpi: false };
  const machine = await loadMachine('local_nompi', { root: temporaryFolder() });
  const scheduler = new LocalScheduler(machine, 1, new AbortController().signal, () => {});
  const endOf = (count, seconds) => {
    const script = `#!/bin/sh\nyes 'dt NaN' | head -n ${count}; exec sleep ${seconds}\n`;
    const folder = writeFiles(temporaryFolder(), { 'enzo.exe': script });
    return scheduler.run({ ...limits, id: 'a', folder, parameterFile: 'a.enzo', env: process.env });
  };
  expect(await endOf(20_000, 100)).toMatchObject({ timedOut: true, printedNans: true });
  expect(await endOf(100, 0.5)).toMatchObject({ timedOut: false, exit: { code: 0 } });
  const gold = { ...GOLD, run: {}, seconds: 10 };
  const planned = [{ kind: 'compare', answers: gold }, { kind: 'store' }].map(
    (baseline) => plannedRun({ test: testOf('Sod'), baseline }).obligation.secondsWithNans,
  );
  expect(planned).toEqual([17.5, undefined]);
});

test('--fail-fast ends the other runs at the first red', async () => {
  const checkout = scriptedCheckout({ a: 'exit 1', b: 'note $$; exec sleep 600' });
  const run = await suiteOn(checkout.folder).run('--sim-only', '--fail-fast', '--jrun=2');
  expect([run.status, run.outcomes]).toEqual([1, { a: 'crashed', b: 'cancelled' }]);
  expect(checkout.survivors()).toEqual([]);
});

test('a run that has written a NaN is stopped, and fails for that', async () => {
  const checkout = scriptedCheckout({ a: 'outputs; exec sleep 600' }, { run: cannedRun(NaN) });
  const run = await suiteOn(checkout.folder).run('--answer-store');
  expect(run.test('a')).toMatchObject({
    outcome: 'failed',
    checks: [{ field: 'Density', size: 'not finite' }],
    notes: [expect.stringContaining('stopped')],
  });
});
