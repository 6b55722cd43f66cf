import { expect, test } from '@jest/globals';
import { temporaryFolder } from '../../support/folders.js';
import { firstWorld } from '../../support/model/edits.js';
import { layOut } from '../../support/model/history.js';
import { runIn } from '../../support/model/property.js';

/** A checkout of the model, whose runs say how often they exported gold's source. */
function editedCheckout() {
  const [place, outside] = [temporaryFolder(), temporaryFolder()];
  const world = firstWorld();
  world.files['src/enzo/solver.C'] += '// edited\n';
  async function run(flags = {}) {
    const exported = [];
    layOut(outside, { 'outside.h': String(world.machine.header), 'libshared.so': '' });
    const watched = { ...world, onExport: (what) => exported.push(what) };
    const { verdict } = await runIn(place, watched, outside, { 'gold-ref': 'latest' }, flags);
    return [verdict, exported.filter((what) => what === 'everything').length];
  }
  return { world, run };
}

test("gold's source is not exported again while its answers are in the store", async () => {
  const { world, run } = editedCheckout();
  expect([await run(), await run()]).toEqual([
    ['pass', 1],
    ['pass', 0],
  ]);
  world.files['src/enzo/solver.C'] = world.files['src/enzo/solver.C'].replace('= 0', '= 1');
  expect(await run({ strict: 'high' })).toEqual(['fail', 0]);
});

test.each([
  ['another compiler', { compiler: 'cc 2' }],
  ['another header outside the source', { header: 1 }],
  ['another variable', { env: { MODEL_TUNING: '1' } }],
  ['another launcher, for which gold has to run', { launcher: 'other' }],
])('it is exported with %s', async (_what, change) => {
  const { world, run } = editedCheckout();
  await run();
  Object.assign(world.machine, change);
  expect(await run()).toEqual(['pass', 1]);
});
