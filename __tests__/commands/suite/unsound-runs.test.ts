import { expect, test } from '@jest/globals';
import { cannedRun, scriptedCheckout } from '../../support/scripted-checkout.js';
import { suiteOn } from '../../support/suite.js';

test('a NaN is never stored, and is the fault of a change only against sound answers', async () => {
  const checkout = scriptedCheckout({ a: 'finish' });
  const suite = suiteOn(checkout.folder);
  await suite.run('--answer-store');

  checkout.play(cannedRun(NaN));
  const storing = (await suite.run('--answer-store')).test('a');
  expect(storing).toMatchObject({ outcome: 'failed', remedy: expect.stringContaining('skip it') });
  expect(storing.message).toBe(
    'Density: 64 values are NaN or infinite. The first is at (0.0078125) on level 0.',
  );
  expect(storing.fault).toBeUndefined();
  expect((await suite.run()).test('a')).toMatchObject({ outcome: 'failed', fault: 'change' });
});
