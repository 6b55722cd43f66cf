import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Bisector,
  namedBaselines,
  openNamedAnswers
} from "./chunk-WRM6FPFL.js";
import {
  writeReports
} from "./chunk-FMIN4ANV.js";
import {
  bisectionLines
} from "./chunk-Q4JZ3VKH.js";
import {
  Collector,
  judgeUnrun,
  plainPlan,
  readSkips,
  readTests,
  readyTests,
  skipOf,
  termsOf,
  withCheckout,
  withSession
} from "./chunk-2SLSPUYW.js";
import "./chunk-QOU3X7OC.js";
import {
  refuseUnsafeFolders
} from "./chunk-TVVOWXRM.js";
import "./chunk-TLAZO77V.js";
import "./chunk-7LQD32BA.js";
import "./chunk-WNTFZTLP.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-WF4G6HQ7.js";
import "./chunk-UZM5JD5P.js";
import {
  requireCommit,
  requireHistory,
  userRoot
} from "./chunk-H7RFRIXU.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-EA33JCA3.js";
import "./chunk-OWC7LDHN.js";
import "./chunk-FOKOIQGK.js";
import {
  lastRedTests
} from "./chunk-K4YGTSAV.js";
import "./chunk-3FVJZPG4.js";
import "./chunk-4OFTA4MS.js";
import "./chunk-ZKF5UGWW.js";
import "./chunk-34MHXQD5.js";
import "./chunk-7WKQQYMX.js";
import "./chunk-OY5CW3RV.js";
import "./chunk-KRNG7QGE.js";
import "./chunk-62AYHMXS.js";
import "./chunk-H6KISJ6E.js";
import "./chunk-P7SJNCKW.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-EBOWJ5NS.js";
import "./chunk-AMXJGKTF.js";
import {
  EXIT,
  complain,
  say,
  whileWatched
} from "./chunk-AOS27LO3.js";
import "./chunk-N2D4NPVF.js";
import {
  emptySelection,
  isNarrowed,
  selectTests
} from "./chunk-ZZZKR4GQ.js";
import {
  readCatalog
} from "./chunk-HPWWEK7W.js";
import {
  findRoot
} from "./chunk-TCFCU726.js";
import "./chunk-GBPEZVTY.js";
import "./chunk-JIV5ZZWW.js";
import {
  requestOf
} from "./chunk-WEZY7U25.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-YMNML3MK.js";
import {
  BISECTION_PREFIX,
  short
} from "./chunk-64R5IQNN.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-PNJ2FCIM.js";
import {
  ExpectedError,
  UsageError,
  orProblem
} from "./chunk-GOPPQXR3.js";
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
    const plans = (await readTests(tests, policy)).map(plainPlan);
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
      for (const row of bisector.rowsAtBadEnd) collector.record(row);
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
  const wanted = plans.filter((plan) => {
    const { skip } = termsOf(plan.test, {}, {}, policy);
    if (skip) collector.record(judgeUnrun({ ...plan, task: "skip", skipReason: skip.reason }));
    return !skip;
  });
  const ready = await readyTests(engine, wanted, (plan, problem) => {
    engine.listen({ kind: "note", text: `${plan.test.id} is left out: ${problem.message}` });
    collector.record(judgeUnrun(plan, problem));
  });
  if (!policy["answer-name"]) {
    collector.describe({ gold: { name: "good", revision: bisector.ends.good } });
    return bisector.withGoodAnswers(ready);
  }
  const named = await openNamedAnswers(engine);
  collector.describe({ gold: { name: named.name, revision: named.manifest.revision } });
  const baselines = await namedBaselines(named, ready, "compare");
  return ready.map((plan) => ({ plan, baseline: baselines.get(plan.test.id) }));
}
async function endsOf(goal, checkout) {
  if (goal.kind !== "bisect")
    throw new UsageError(
      "--good and --bad only apply to a bisection.",
      "Add --bisect, or leave them out."
    );
  if (!goal.good)
    throw new UsageError("--bisect needs --good.", "Name a revision at which the tests pass.");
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
