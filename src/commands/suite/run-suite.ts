import { readCatalog } from '../../enzo/catalog/catalog.js';
import { findNearMisses } from '../../enzo/catalog/near-misses.js';
import {
  emptySelection,
  isSelected,
  orQuickSuite,
  selectTests,
} from '../../enzo/catalog/selection.js';
import { idleSkips, readSkips } from '../../enzo/catalog/skips.js';
import { userRoot } from '../../enzo/checkout/open.js';
import { unreadTest } from '../../execute/read-tests.js';
import { NOT_BEGUN } from '../../judge/results/seek.js';
import { plainPlan } from '../../plan/plan-tests.js';
import { termsOf } from '../../plan/terms.js';
import type { Request } from '../../request/request.js';
import { short } from '../../store/origin.js';
import { bisectRedTests } from '../bisect/red-run.js';
import { buildOnly } from '../build-only.js';
import { Collector } from '../collector.js';
import { buildCountersEarly, measureDiffCoverage } from '../coverage/diff-coverage.js';
import type { Host } from '../host.js';
import { regenerate } from '../regenerate/regenerate.js';
import { isSeeking, seek } from '../seek/seek.js';
import { withCheckout, withSession, type SuiteRun } from '../session.js';
import { verify } from '../verify.js';
import { chooseBaselines, readSelected } from './choose-baselines.js';
import { stoppingAtRed } from './fail-fast.js';
import { testCheckout } from './test-checkout.js';

const NOT_COUNTED = 'The run stopped before coverage was measured.';

/** The whole job. It throws only for bad usage; otherwise `results.problem` says what stopped it. */
export function runSuite(request: Request, caller: Host): Promise<SuiteRun> {
  const { goal, policy, site } = request;
  const host = site['fail-fast'] ? stoppingAtRed(caller) : caller;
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
    // These get a row if the run stops before its tests are planned.
    const selected = catalog.filter(
      (test) =>
        policy.selection.ids?.includes(test.id) ?? isSelected(test, orQuickSuite(policy.selection)),
    );
    collector.expect(
      selected
        .map(unreadTest)
        .map((test) => plainPlan(test, termsOf(test, skips, {}, policy).skip)),
    );

    return withSession({ ...session, doing: `Testing ${subject}` }, async (engine) => {
      // Of every test, as a mistyped key may be just what keeps one out of the selection.
      const warnings = [
        ...idleSkips(catalog, skips),
        ...nearMisses.map(({ text }) => text),
        ...catalog.flatMap((test) => test.warnings),
      ];
      for (const text of warnings) engine.listen({ kind: 'warning', text });
      if (goal.kind === 'regenerate' || goal.kind === 'verify') {
        const head = await readSelected(catalog, skips, policy);
        return (goal.kind === 'verify' ? verify : regenerate)(engine, head, collector);
      }
      // Until the lines are counted, a run that is cancelled must not meet the requirement.
      const required = policy['require-coverage'];
      if (required) collector.describe({ diffCoverage: { required, unknown: NOT_COUNTED } });
      // Make can answer while the tests are read. A failure shows once the build is needed.
      const isBuilt = policy['gold-ref'] && !checkout.exportedFrom && !goal['test-only'];
      const preparing = isBuilt && engine.builds.prepareCheckout().catch(() => undefined);
      const baselines = await chooseBaselines(engine, catalog, skips).finally(() => preparing);
      const base = baselines.base?.commit;
      const seeks = isSeeking(engine, baselines);
      if (seeks) collector.describe({ seek: { ...NOT_BEGUN, stopped: true } });
      const counting =
        isBuilt &&
        base &&
        policy['diff-coverage'] &&
        buildCountersEarly(engine, base).catch(() => undefined);
      const { build, runs } = await testCheckout(engine, baselines, collector).finally(
        () => counting,
      );
      if (seeks) {
        const { rows = [], summary } = (await seek(engine, baselines, { build, runs })) ?? {};
        for (const row of rows) collector.record(row);
        collector.describe({ seek: summary });
      }
      if (policy['diff-coverage'])
        collector.describe(
          await measureDiffCoverage(engine, {
            build,
            runs,
            head: baselines.change.head,
            base,
          }),
        );
      if (host.bisect && base) await bisectRedTests(engine, base, runs, collector);
    });
  });
}
