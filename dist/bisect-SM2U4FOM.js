import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXIT,
  complain,
  say,
  whileWatched
} from "./chunk-KSRNSMGW.js";
import {
  Bisector,
  Ledger,
  aimAllAt,
  changesetExecutable,
  emptySelection,
  lastRedTests,
  namedAnswers,
  readSkips,
  withCheckout,
  withLastRun,
  withRun
} from "./chunk-XLLKJUYA.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-JJJA5AT3.js";
import {
  refuseUnsafeFolders,
  requireDataFolders,
  writeReports
} from "./chunk-GVFEFBNW.js";
import {
  bisectionLines
} from "./chunk-FBAD2RPO.js";
import "./chunk-V5UJAGWO.js";
import "./chunk-7AQSJVMY.js";
import {
  loadMachine
} from "./chunk-TO4GGDST.js";
import "./chunk-TWJDSX5L.js";
import {
  withLock
} from "./chunk-QW7U4456.js";
import "./chunk-VESU75LX.js";
import {
  findRoot,
  isNarrowed,
  readCatalog,
  requireCommit,
  requireHistory,
  selectTests,
  userRoot
} from "./chunk-Z3GMB6CL.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-RK5Y26CA.js";
import "./chunk-ZAOV42PM.js";
import "./chunk-I5QQ3F3B.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-6SN4YDYJ.js";
import "./chunk-4OXVQSWJ.js";
import "./chunk-YMNML3MK.js";
import "./chunk-62AYHMXS.js";
import "./chunk-KR5NYNNR.js";
import "./chunk-BP4ZMIS4.js";
import {
  short
} from "./chunk-QREJ4YIZ.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-R4IPMUAG.js";
import {
  BISECTION_PREFIX,
  REPORT_FILES
} from "./chunk-EZ2RH6ON.js";
import {
  remove
} from "./chunk-5AF2TWHT.js";
import "./chunk-TAQRQ7KY.js";
import "./chunk-B7M4U42P.js";
import {
  ExpectedError,
  orProblem
} from "./chunk-U4TL3IR4.js";
import "./chunk-LQK3ML4U.js";

// src/suite/bisect/run-bisection.ts
import path from "node:path";

// src/suite/bisect/choose-tests.ts
async function testsToBisect(settings, checkout) {
  const { root, catalog } = await currentTests(checkout) ?? {
    root: userRoot(checkout),
    catalog: await readCatalog(checkout.root)
  };
  const { tests, which } = await choose(settings, catalog, root);
  const { reasons } = await readSkips(catalog, settings.skip, settings["skip-file"]);
  const wanted = tests.filter(({ id }) => !reasons.has(id));
  if (wanted.length === 0) throw emptySelection();
  return { root, catalog, tests: wanted, which };
}
async function currentTests(checkout) {
  const root = await orProblem(findRoot(void 0));
  if (typeof root !== "string" || root === userRoot(checkout)) return void 0;
  const catalog = await readCatalog(root);
  return catalog.length > 0 ? { root, catalog } : void 0;
}
async function choose(settings, catalog, root) {
  const { selection } = settings;
  if (selection.suite || isNarrowed(selection) || settings["rerun-red"])
    return {
      tests: selectTests(catalog, (await withLastRun(settings)).selection),
      which: "are selected"
    };
  const problematic = catalog.filter(({ keys }) => keys?.problematic);
  if (problematic.length > 0) return { tests: problematic, which: "are marked problematic" };
  const last = await lastRedTests(settings["output-dir"]);
  const tests = catalog.filter(({ id }) => last?.ids.includes(id));
  if (last && tests.length > 0) return { tests, which: `were red in ${last.folder}` };
  throw new ExpectedError(
    `There is no test to bisect: none is selected, none in ${root} is marked problematic, and none was red in the last run in ${settings["output-dir"]}.`,
    { fault: "settings", remedy: "Select the test that fails with --name." }
  );
}

// src/suite/bisect/run-bisection.ts
function runBisection(settings, surroundings) {
  return withCheckout(settings, async (checkout) => {
    const ends = await endsOf(settings, checkout);
    const { root, catalog, tests, which } = await testsToBisect(settings, checkout);
    await requireDataFolders(settings["data-dir"]);
    const machine = await loadMachine(settings.machine, { ...settings, root: checkout.root });
    const name = `${BISECTION_PREFIX}${short(ends.good)}-${short(ends.bad)}`;
    const folder = path.join(settings["output-dir"], name + (settings["run-suffix"] ?? ""));
    for (const own of [root, userRoot(checkout)]) await refuseUnsafeFolders(own, folder, settings);
    const atBadEnd = { ...checkout, revision: ends.bad, modified: false };
    const ledger = new Ledger({ ...settings, changeset: ends.bad }, atBadEnd, tests, (event) => {
      if (event.kind !== "test-ended") surroundings.listen(event);
    });
    const { listen } = ledger;
    const note = (text) => listen({ kind: "note", text });
    note(`Bisecting ${userRoot(checkout)}. Output goes to ${folder}.`);
    note([`The tests of ${root} that ${which}:`, ...tests.map(({ id }) => id)].join("\n    "));
    if (checkout.modified) note("Uncommitted changes to the source take no part.");
    const conduct = async () => {
      for (const file of Object.values(REPORT_FILES)) await remove(path.join(folder, file));
      const given = { settings, surroundings, checkout, catalog, machine, folder, listen };
      const bisection = await withRun(given, async (run) => {
        const bisector = new Bisector(run, ends, tests);
        const found = await bisector.bisect(async () => {
          await changesetExecutable(run);
          const yardstick = await chooseAnswers(run, bisector);
          ledger.describe({ gold: yardstick.gold });
          return yardstick;
        });
        for (const row of bisector.rowsAtBadEnd) ledger.record(row);
        return found;
      });
      const unreached = { message: "Some tests were not run at the bad revision." };
      const problem = bisection.problem ?? (ledger.open().length > 0 ? unreached : void 0);
      await surroundings.report({ ...ledger.results(problem), bisection }, folder);
      return { bisection, folder };
    };
    const onWait = () => note(`Waiting for another run that uses ${folder}.`);
    return withLock(folder, conduct, { signal: surroundings.signal, onWait });
  });
}
async function endsOf(settings, checkout) {
  const refuse = (message, remedy) => new ExpectedError(message, { fault: "settings", remedy });
  if (!settings.bisect)
    throw refuse(
      "--good and --bad are the ends of a bisection.",
      "Add --bisect, or leave them out."
    );
  if (!settings.good)
    throw refuse("--bisect needs --good.", "Name a revision at which the tests pass.");
  const history = requireHistory(checkout);
  const refs = [settings.good, settings.bad ?? checkout.revision];
  await history.complete(refs, { always: false });
  const [good, bad] = [
    await requireCommit(history, refs[0]),
    await requireCommit(history, refs[1])
  ];
  const shared = await history.commonAncestor(good, bad);
  if (shared && shared !== bad) return { good, bad };
  const relation = !shared ? "shares no history with" : good === bad ? "is" : "is older than";
  throw refuse(
    `The bad revision ${short(bad)} ${relation} the good revision ${short(good)}.`,
    "Give --good a revision from before the fault, and --bad one from after it."
  );
}
async function chooseAnswers(run, bisector) {
  if (run.settings["answer-name"]) return namedAnswers(run, "compare");
  const database = path.join(run.scratch, "good-answers");
  await bisector.storeGoodAnswers({ mode: "store", database, aims: aimAllAt("store") });
  const settings = { ...run.settings, "answer-name": database };
  const stored = await namedAnswers({ ...run, settings, listen: () => void 0 }, "compare");
  return { ...stored, gold: { ...stored.gold, name: "good" }, declarations: void 0 };
}

// src/cli/bisect.ts
async function bisect(settings) {
  const { bisection } = await whileWatched(
    settings.verbose ?? false,
    (listen, signal) => runBisection(settings, { listen, signal, report: writeReports })
  );
  if (bisection.problem) {
    complain(bisection.problem);
    return EXIT.couldNotStart;
  }
  say(["", ...bisectionLines(bisection)].join("\n"));
  return bisection.firstBad ? EXIT.pass : EXIT.fail;
}
export {
  bisect
};
