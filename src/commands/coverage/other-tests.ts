import path from 'node:path';
import type { BuiltChange } from '../../coverage/locate-change.js';
import type { CoverageTally } from '../../coverage/tally.js';
import { isSelected, orQuickSuite } from '../../enzo/catalog/selection.js';
import { expectedSeconds } from '../../enzo/catalog/shards.js';
import { skipOf } from '../../enzo/catalog/skips.js';
import { keysOf, type TestCase } from '../../enzo/catalog/test-case.js';
import { unreadTest } from '../../execute/read-tests.js';
import { readyTests, type Readying } from '../../execute/ready-tests.js';
import { plainPlan, type TestSet } from '../../plan/plan-tests.js';
import { unlessProblem } from '../../system/errors.js';
import { repeatInParallel } from '../../system/in-parallel.js';
import type { Engine } from '../engine.js';
import type { LineCounter } from './line-counter.js';

/** The time that goes to tests which are known to reach a changed file, and to any others. */
const SECONDS = { likely: 15, blind: 2 };

/** Tries tests outside the selection on the lines that are left. Only what one executes is said of it. */
export async function findOtherTests(
  engine: Readying & Pick<Engine, 'policy' | 'machine' | 'answers' | 'simulator' | 'listen'>,
  counter: LineCounter,
  tally: CoverageTally,
  changes: readonly BuiltChange[],
  { tests, skips }: TestSet,
): Promise<{ test: string; file: string; lines: number[] }[]> {
  const { policy, machine, answers, simulator } = engine;
  const open = changes.filter(({ file }) => tally.open().has(file));
  // This hint is not worth a wait in a batch queue, and one shard can give it for all.
  if (open.length === 0 || machine.scheduler !== 'local' || (policy.shard?.index ?? 1) > 1)
    return [];
  const selection = orQuickSuite(policy.selection);
  const selected = tests.filter((test) => isSelected(test, selection));
  const isShorterRun = ({ smoke, home, stem }: TestCase) =>
    smoke && !smoke.probe && selected.some((one) => one.home === home && one.stem === stem);
  const others = tests.filter(
    (test) =>
      !(selected.includes(test) || isShorterRun(test)) &&
      !(test.problem || keysOf(test).hub_download || skipOf(test, skips)),
  );

  const maps = await answers.maps(others.map(({ id }) => id));
  const isLikely = ({ id, smoke }: TestCase): boolean =>
    open.some(
      ({ file, objects }) =>
        smoke?.probe?.reaches.includes(path.basename(file)) ||
        objects.some((object) => maps.get(id)?.includes(object)),
    );
  const byTime = others.sort((a, b) => expectedSeconds(a) - expectedSeconds(b));
  const rounds = [
    [SECONDS.likely, byTime.filter(isLikely)],
    [SECONDS.blind, byTime.filter((test) => !isLikely(test) && !maps.has(test.id))],
  ] as const;

  const found: { test: string; file: string; lines: number[] }[] = [];
  for (const [budget, queue] of rounds) {
    const end = performance.now() + 1000 * budget;
    await repeatInParallel(simulator.slots, async () => {
      const seconds = (end - performance.now()) / 1000;
      const test = seconds > 0 && tally.open().size > 0 && queue.shift();
      if (!test) return false;
      const [plan] = await readyTests(engine, [plainPlan(unreadTest(test))]);
      const counts = plan && (await unlessProblem(counter.countTest(plan, { seconds })));
      engine.listen({ kind: 'progress', name: test.id, work: 0 });
      if (counts && 'lines' in counts)
        found.push(...tally.add(counts.lines).map((hit) => ({ test: test.id, ...hit })));
      return true;
    });
  }
  return found;
}
