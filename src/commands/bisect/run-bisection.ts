import type { Checkout } from '../../enzo/checkout/checkout.js';
import { requireCommit, requireHistory, userRoot } from '../../enzo/checkout/open.js';
import { readTests } from '../../execute/read-tests.js';
import type { Results } from '../../judge/results/results.js';
import { plainPlan, type TestPlan } from '../../plan/plan-tests.js';
import { termsOf } from '../../plan/terms.js';
import { BISECTION_PREFIX } from '../../request/file-names.js';
import type { Goal, Request } from '../../request/request.js';
import { short } from '../../store/origin.js';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { Collector } from '../collector.js';
import { refuseUnsafeFolders } from '../folders.js';
import { namedBaselines, openNamedAnswers } from '../gold/named-answers.js';
import type { Host } from '../host.js';
import { admit } from '../pipeline.js';
import { withCheckout, withSession } from '../session.js';
import type { BisectedTest, Bisecting } from './attempt.js';
import { Bisector, type BisectionRange } from './bisector.js';
import { testsToBisect } from './choose-tests.js';

/** The whole job of `enzo-test bisect`. Its results are those of the bad end, with the bisection. */
export function runBisection(request: Request, host: Host): Promise<Results> {
  const { goal, policy, site } = request;
  return withCheckout(request, host, async (checkout) => {
    const ends = await endsOf(goal, checkout);
    const { root, tests, which } = await testsToBisect(request, checkout);
    await refuseUnsafeFolders(root, site['output-dir'], request);
    const plans = (await readTests(tests, policy)).map((test) =>
      plainPlan(test, termsOf(test, {}, {}, policy).skip),
    );
    const atBadEnd = { ...request, goal: { ...goal, changeset: ends.bad } };
    // Each step has already logged its outcome, so the collector must not log it again.
    const collector = new Collector(atBadEnd, { revision: ends.bad, modified: false }, (event) => {
      if (event.kind !== 'test-ended') host.listen(event);
    });
    collector.expect(plans);
    const name = `${BISECTION_PREFIX}${short(ends.good)}-${short(ends.bad)}`;
    const doing = `Bisecting ${userRoot(checkout)}`;
    const session = { request, host, checkout, collector, name, doing };
    const { results } = await withSession(session, async (engine) => {
      const note = (text: string): void => engine.listen({ kind: 'note', text });
      note([`The tests of ${root} that ${which}:`, ...tests.map(({ id }) => id)].join('\n    '));
      if (checkout.modified) note('Bisection ignores uncommitted changes to the source.');
      const bisector = new Bisector(engine, ends, engine.folder);
      const bisection = await bisector.bisect(() =>
        withAnswers(engine, plans, bisector, collector),
      );
      for (const row of bisector.rowsAtBadEnd) collector.add(row);
      collector.describe({ bisection });
      if (bisection.problem) throw ExpectedError.of(bisection.problem);
      if (collector.open().length > 0)
        throw new ExpectedError('Some tests were not run at the bad revision.');
    });
    return results;
  });
}

/** The named answers, or else those that the good end gives for the same inputs. */
async function withAnswers(
  engine: Bisecting,
  plans: readonly TestPlan[],
  bisector: Bisector,
  collector: Collector,
): Promise<readonly BisectedTest[]> {
  const { checkout, builds, policy } = engine;
  if (checkout.exportedFrom) await builds.requireCommit(checkout.revision);
  const ready = await admit(engine, plans, (judged) => {
    const { plan, finding } = judged;
    if ('problem' in finding)
      engine.listen({
        kind: 'note',
        text: `${plan.test.id} is left out: ${finding.problem.message}`,
      });
    collector.record(judged);
  });
  if (!policy['answer-name']) {
    collector.describe({ gold: { name: 'good', revision: bisector.ends.good } });
    return bisector.withGoodAnswers(ready);
  }
  const named = await openNamedAnswers(engine);
  collector.describe({ gold: { name: named.name, revision: named.manifest.revision } });
  return (await namedBaselines(named, ready, 'compare')).map(([plan, baseline]) => ({
    plan,
    baseline,
  }));
}

async function endsOf(goal: Goal, checkout: Checkout): Promise<BisectionRange> {
  if (goal.kind !== 'bisect')
    throw new UsageError(
      '--good and --bad only apply to a bisection.',
      'Use `enzo-test bisect`, or leave them out.',
    );
  if (!goal.good)
    throw new UsageError('A bisection needs --good.', 'Name a revision at which the tests pass.');
  const history = requireHistory(checkout);
  const refs = [goal.good, goal.bad ?? checkout.revision] as const;
  await history.complete(refs, { always: false });
  const [good, bad] = [
    await requireCommit(history, refs[0]),
    await requireCommit(history, refs[1]),
  ];
  const shared = await history.commonAncestor(good, bad);
  if (shared && shared !== bad) return { good, bad };
  const relation = !shared ? 'shares no history with' : good === bad ? 'is' : 'is older than';
  throw new UsageError(
    `The bad revision ${short(bad)} ${relation} the good revision ${short(good)}.`,
    'Give --good a revision from before the bug, and --bad one from after it.',
  );
}
