import { expect, test } from '@jest/globals';
import { settle, withFaultFor } from '../../src/suite/test-result.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn } from '../support/suite.js';

const notFinite = (field, message) => ({
  name: field,
  field,
  passed: false,
  basis: 'sanity',
  message,
});
const settled = (...checks) =>
  settle({ id: 'a', name: 'a', outcome: 'stored', seconds: 0, checks });

test('a NaN is never stored, and is the fault of a change only against sound answers', async () => {
  const checkout = scriptedCheckout({ a: 'finish' });
  const suite = suiteOn(checkout.folder);
  await suite.run('--answer-store');

  checkout.play(cannedRun(NaN));
  const storing = (await suite.run('--answer-store')).test('a');
  expect(storing).toMatchObject({ outcome: 'failed', remedy: expect.stringContaining('skip it') });
  expect(storing.message).toBe('Density: 64 values are NaN or infinite.');
  expect(storing.fault).toBeUndefined();
  expect((await suite.run()).test('a')).toMatchObject({ outcome: 'failed', fault: 'change' });
});

test("a test that is as wrong at gold stays red, as gold's fault", () => {
  const problem = { message: 'Gold is itself wrong.', fault: 'gold', remedy: 'Skip it.' };
  const aim = { kind: 'no-gold', id: 'a', broken: true, problem };
  expect(withFaultFor(aim, settled(notFinite('Density', 'NaN.')))).toMatchObject({
    outcome: 'failed',
    message: 'Density: NaN.',
    fault: 'gold',
    remedy: 'Skip it.',
    notes: ['Gold is itself wrong.'],
  });
});

test('what is true of many fields is said once', () => {
  const checks = [
    notFinite('HI', '9 NaN.'),
    notFinite('Energy', '2 NaN.'),
    notFinite('HII', '9 NaN.'),
  ];
  expect(settled(...checks).message).toBe('HI, HII: 9 NaN. Energy: 2 NaN.');
});
