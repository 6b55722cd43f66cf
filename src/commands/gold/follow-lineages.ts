import { excuses } from '../../judge/excuses.js';
import { isBroken, isMissing, type MissingAnswers } from '../../plan/baseline.js';
import type { TestPlan } from '../../plan/plan-tests.js';
import type { Gold } from '../../plan/specs.js';
import { describeMissing, sizesOf } from '../../report/rows/findings.js';
import { short } from '../../store/origin.js';
import type { Engine } from '../engine.js';
import { obtainGold, type GoldMaker, type GoldOptions } from './obtain-gold.js';
import { needOf } from './plan-gold.js';
import type { Lineage, Move, Reference } from './references.js';

export interface TestGold {
  readonly reference: Reference;
  readonly gold: Gold | MissingAnswers;
}

/** Each test's gold, by id: the last in its lineage that was reached by a bound which holds. */
export async function followLineages(
  engine: GoldMaker & Pick<Engine, 'examiner' | 'scripts'>,
  tests: readonly (readonly [TestPlan, Lineage])[],
  making: GoldOptions,
): Promise<Map<string, TestGold>> {
  const needs = [];
  for (const [plan, { start, moves }] of tests)
    for (const reference of [start, ...moves]) needs.push(await needOf(engine, plan, reference));
  const goldAt = await obtainGold(engine, needs, making);

  const found = new Map<string, TestGold>();
  for (const [plan, { start, moves }] of tests) {
    let current: TestGold = { reference: start, gold: goldAt(start) };
    for (const move of moves) {
      const [gold, next] = [current.gold, goldAt(move)];
      if (isMissing(gold)) break;
      const beyond = isMissing(next)
        ? isBroken(next) && describeMissing(next).message
        : await beyondBound(engine, plan, gold, next, move);
      if (!beyond) current = { reference: move, gold: next };
      else {
        const text = `Gold for ${plan.test.id} does not move to ${short(move.commit)}, whose ${move.file} declares a change of up to ${move.upTo}. ${beyond}`;
        engine.listen({ kind: 'warning', text });
      }
    }
    found.set(plan.test.id, current);
  }
  return found;
}

async function beyondBound(
  { examiner, policy }: Pick<Engine, 'examiner' | 'policy'>,
  { test, before = test }: TestPlan,
  gold: Gold,
  next: Gold,
  move: Move,
): Promise<string | undefined> {
  // A bound that was measured at one strictness has to serve runs at any other.
  const tolerance = Math.min(policy.strictness.tolerance, -Math.log10(move.upTo));
  const checks = await examiner.compareAnswers({
    files: [gold.file, next.file],
    // The commit that declares the bound may have loosened the tolerances too.
    plan: { ...before.checks, tolerances: (gold.checks ?? before.checks).tolerances },
    strictness: { tolerance, bitwise: false },
    noise: gold.noise,
  });
  const sizes = sizesOf(checks.filter((check) => !excuses(move, check)));
  return sizes ? `That commit changed ${sizes}.` : undefined;
}
