import { readCatalog } from '../../enzo/catalog/catalog.js';
import { findNearMisses } from '../../enzo/catalog/near-misses.js';
import { emptySelection, orQuickSuite, selectTests } from '../../enzo/catalog/selection.js';
import { idleSkips, readSkips } from '../../enzo/catalog/skips.js';
import { userRoot } from '../../enzo/checkout/open.js';
import { unreadTest } from '../../execute/read-tests.js';
import { planTests, type TestPlan, type TestSet } from '../../plan/plan-tests.js';
import type { Request } from '../../request/request.js';
import { short } from '../../store/origin.js';
import { bisectRedTests } from '../bisect/red-run.js';
import { buildOnly } from '../build-only.js';
import { Collector } from '../collector.js';
import { measureDiffCoverage } from '../coverage/diff-coverage.js';
import { recordMaps, recordsMaps } from '../coverage/record-maps.js';
import type { Host } from '../host.js';
import { regenerate } from '../regenerate.js';
import { withCheckout, withSession, type SuiteRun } from '../session.js';
import { verify } from '../verify.js';
import { buildUnderTest } from './build-under-test.js';
import { readSelected } from './choose-baselines.js';
import { stoppingAtRed } from './fail-fast.js';
import { testCheckout } from './test-checkout.js';
import { addVariants, addVariantsOfGold } from './variants-of-suite.js';

const NOT_COUNTED = 'The run stopped before coverage was measured.';

/** The whole job. It throws only for bad usage; otherwise `results.problem` says what stopped it. */
export function runSuite(request: Request, caller: Host): Promise<SuiteRun> {
  const { goal, policy, site } = request;
  const host = site['fail-fast'] ? stoppingAtRed(caller) : caller;
  const planAlone = (head: TestSet): TestPlan[] =>
    planTests({ head, bases: [], declarations: new Map() }, policy);

  return withCheckout(request, host, async (checkout) => {
    const { root, revision, exportedFrom, modified } = checkout;
    const collector = new Collector(request, checkout, host.listen);
    const subject = `${exportedFrom ? `revision ${short(revision)} of ` : ''}${userRoot(checkout)}${modified ? ', with its uncommitted changes' : ''}`;
    const session = { request, host, checkout, collector, name: revision };
    if (goal.kind === 'build') {
      collector.describe({ mode: 'build' });
      const building = { ...session, name: `${revision}-build`, doing: `Building ${subject}` };
      return withSession(building, (engine) => buildOnly(engine, collector));
    }

    const [catalog, nearMisses] = await Promise.all([readCatalog(root), findNearMisses(root)]);
    // Against gold, the answer may be that this change took the tests away.
    const knowsTheBase = policy['gold-ref'] && goal.kind === 'compare';
    if (!knowsTheBase && selectTests(catalog, orQuickSuite(policy.selection)).length === 0)
      throw emptySelection();
    const skips = await readSkips(policy.skip, policy['skip-file']);
    collector.expect(planAlone({ tests: catalog.map(unreadTest), skips }));

    return withSession({ ...session, doing: `Testing ${subject}` }, async (engine) => {
      // Of every test, as a mistyped key may be just what keeps one out of the selection.
      const warnings = [
        ...idleSkips(catalog, skips),
        ...nearMisses.map(({ text }) => text),
        ...catalog.flatMap((test) => test.warnings),
      ];
      for (const text of warnings) engine.listen({ kind: 'warning', text });
      if (goal.kind === 'regenerate') {
        const plans = planAlone(await readSelected(catalog, skips, policy));
        const made = await regenerate(engine, collector.expect(plans), collector);
        return addVariantsOfGold(engine, made, collector);
      }
      if (goal.kind === 'verify') {
        const head = await readSelected(catalog, skips, policy);
        return verify(engine, head, () => buildUnderTest(engine, false), collector);
      }
      // Until the lines are counted, a run that is cancelled must not meet the requirement.
      const required = policy['require-coverage'];
      if (required) collector.describe({ diffCoverage: { required, unknown: NOT_COUNTED } });
      const tested = await testCheckout(engine, { catalog, skips }, collector);
      await addVariants(engine, tested, collector);
      const { baselines, runs, build } = tested;
      if (!build) collector.describe({ diffCoverage: undefined });
      else if (policy['diff-coverage'] && !engine.signal.aborted) {
        const { change, base } = baselines;
        const measured = { build: build.spec, runs, head: change.head, base };
        collector.describe(await measureDiffCoverage(engine, measured));
      }
      if (build && recordsMaps(engine) && !engine.signal.aborted)
        await recordMaps(engine, build, runs);
      if (host.bisect && baselines.base)
        await bisectRedTests(engine, baselines.base.commit, runs, collector);
    });
  });
}
