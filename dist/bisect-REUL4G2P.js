import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Bisector,
  namedBaselines,
  openNamedAnswers
} from "./chunk-ALZ7KWNB.js";
import {
  writeReports
} from "./chunk-OIINIEAP.js";
import {
  bisectionLines
} from "./chunk-36EPN22J.js";
import {
  Collector,
  admit,
  readTests,
  withCheckout,
  withSession
} from "./chunk-H7AKI37A.js";
import "./chunk-S75FUKE2.js";
import {
  requireCommit,
  requireHistory,
  userRoot
} from "./chunk-TRMKAETW.js";
import "./chunk-3AZQQFS6.js";
import {
  refuseUnsafeFolders
} from "./chunk-OHNT6KPH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-MO4XZ5BF.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-PIXIJWJX.js";
import "./chunk-JUNUHOQD.js";
import "./chunk-HX6NT7IW.js";
import "./chunk-KIEN666O.js";
import "./chunk-LMBGBTDW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-LMN5JV7Z.js";
import {
  lastRedTests
} from "./chunk-HTMJPMDZ.js";
import "./chunk-F5G24NU3.js";
import "./chunk-43MU4PAX.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-T35DV46V.js";
import "./chunk-62AYHMXS.js";
import "./chunk-LZB3SYMF.js";
import "./chunk-S3FSXF2K.js";
import "./chunk-P7L62ND6.js";
import "./chunk-ELHIO44Z.js";
import {
  EXIT,
  complain,
  say,
  whileWatched
} from "./chunk-7BIHKXCU.js";
import {
  readCatalog
} from "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  emptySelection,
  isNarrowed,
  plainPlan,
  readSkips,
  requestOf,
  selectTests,
  skipOf,
  termsOf
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import {
  BISECTION_PREFIX,
  short
} from "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  orProblem
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/commands/bisect/choose-tests.ts
async function testsToBisect(request, checkout) {
  const { root, catalog } = await currentTests(checkout) ?? {
    root: userRoot(checkout),
    catalog: await readCatalog(checkout.root)
  };
  const { tests, which } = await choose(request, catalog, root);
  const skips = await readSkips(request.policy.skip, request.policy["skip-file"]);
  const wanted = tests.filter((test) => !skipOf(test, skips));
  if (wanted.length === 0) throw emptySelection();
  return { root, tests: wanted, which };
}
async function currentTests(checkout) {
  const root = await orProblem(findRoot(void 0));
  if (typeof root !== "string" || root === userRoot(checkout)) return void 0;
  const catalog = await readCatalog(root);
  return catalog.length > 0 ? { root, catalog } : void 0;
}
async function choose({ policy: { selection }, site }, catalog, root) {
  if (selection.suites || isNarrowed(selection))
    return { tests: selectTests(catalog, selection), which: "are selected" };
  const problematic = catalog.filter(({ keys }) => keys?.problematic);
  if (problematic.length > 0) return { tests: problematic, which: "are marked problematic" };
  const last = await lastRedTests(site["output-dir"]);
  const tests = catalog.filter(({ id }) => last?.ids.includes(id));
  if (last && tests.length > 0) return { tests, which: `were red in ${last.folder}` };
  throw new UsageError(
    `There is no test to bisect: none is selected, none in ${root} is marked problematic, and none was red in the last run in ${site["output-dir"]}.`,
    "Select the test that fails with --name."
  );
}

// src/commands/bisect/run-bisection.ts
function runBisection(request, host) {
  const { goal, policy, site } = request;
  return withCheckout(request, host, async (checkout) => {
    const ends = await endsOf(goal, checkout);
    const { root, tests, which } = await testsToBisect(request, checkout);
    await refuseUnsafeFolders(root, site["output-dir"], request);
    const plans = (await readTests(tests, policy)).map(
      (test) => plainPlan(test, termsOf(test, {}, {}, policy).skip)
    );
    const atBadEnd = { ...request, goal: { ...goal, changeset: ends.bad } };
    const collector = new Collector(atBadEnd, { revision: ends.bad, modified: false }, (event) => {
      if (event.kind !== "test-ended") host.listen(event);
    });
    collector.expect(plans);
    const name = `${BISECTION_PREFIX}${short(ends.good)}-${short(ends.bad)}`;
    const doing = `Bisecting ${userRoot(checkout)}`;
    const session = { request, host, checkout, collector, name, doing };
    const { results } = await withSession(session, async (engine) => {
      const note = (text) => engine.listen({ kind: "note", text });
      note([`The tests of ${root} that ${which}:`, ...tests.map(({ id }) => id)].join("\n    "));
      if (checkout.modified) note("Bisection ignores uncommitted changes to the source.");
      const bisector = new Bisector(engine, ends, engine.folder);
      const bisection = await bisector.bisect(
        () => withAnswers(engine, plans, bisector, collector)
      );
      for (const row of bisector.rowsAtBadEnd) collector.add(row);
      collector.describe({ bisection });
      if (bisection.problem) throw ExpectedError.of(bisection.problem);
      if (collector.open().length > 0)
        throw new ExpectedError("Some tests were not run at the bad revision.");
    });
    return results;
  });
}
async function withAnswers(engine, plans, bisector, collector) {
  const { checkout, builds, policy } = engine;
  if (checkout.exportedFrom) await builds.requireCommit(checkout.revision);
  const ready = await admit(engine, plans, (judged) => {
    const { plan, finding } = judged;
    if ("problem" in finding)
      engine.listen({
        kind: "note",
        text: `${plan.test.id} is left out: ${finding.problem.message}`
      });
    collector.record(judged);
  });
  if (!policy["answer-name"]) {
    collector.describe({ gold: { name: "good", revision: bisector.ends.good } });
    return bisector.withGoodAnswers(ready);
  }
  const named = await openNamedAnswers(engine);
  collector.describe({ gold: { name: named.name, revision: named.manifest.revision } });
  return (await namedBaselines(named, ready, "compare")).map(([plan, baseline]) => ({
    plan,
    baseline
  }));
}
async function endsOf(goal, checkout) {
  if (goal.kind !== "bisect")
    throw new UsageError(
      "--good and --bad only apply to a bisection.",
      "Use `enzo-test bisect`, or leave them out."
    );
  if (!goal.good)
    throw new UsageError("A bisection needs --good.", "Name a revision at which the tests pass.");
  const history = requireHistory(checkout);
  const refs = [goal.good, goal.bad ?? checkout.revision];
  await history.complete(refs, { always: false });
  const [good, bad] = [
    await requireCommit(history, refs[0]),
    await requireCommit(history, refs[1])
  ];
  const shared = await history.commonAncestor(good, bad);
  if (shared && shared !== bad) return { good, bad };
  const relation = !shared ? "shares no history with" : good === bad ? "is" : "is older than";
  throw new UsageError(
    `The bad revision ${short(bad)} ${relation} the good revision ${short(good)}.`,
    "Give --good a revision from before the bug, and --bad one from after it."
  );
}

// src/cli/bisect.ts
async function bisect(settings) {
  const { bisection, problem } = await whileWatched(
    settings.verbose ?? false,
    (listen, signal) => runBisection(requestOf(settings), { listen, signal, report: writeReports })
  );
  if (!bisection || bisection.problem) {
    complain(bisection?.problem ?? problem ?? { message: "The bisection was cancelled." });
    return EXIT.couldNotStart;
  }
  say(["", ...bisectionLines(bisection)].join("\n"));
  return bisection.firstBad ? EXIT.pass : EXIT.fail;
}
export {
  bisect
};
