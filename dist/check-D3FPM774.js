import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  reviewScripts,
  showHealthChecks
} from "./chunk-TTJQUSRM.js";
import {
  findNearMisses,
  readCheckPlan
} from "./chunk-PIXIJWJX.js";
import {
  initialConditionsOf,
  unobtainableFiles
} from "./chunk-JUNUHOQD.js";
import {
  testFiles
} from "./chunk-HX6NT7IW.js";
import "./chunk-KIEN666O.js";
import "./chunk-LMBGBTDW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-P7L62ND6.js";
import "./chunk-7BIHKXCU.js";
import {
  PROBES_FILE,
  readCatalog
} from "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  parameterText,
  selectTests
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import {
  unlessMissing
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  problemUnlessBug
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/check.ts
import { realpath } from "node:fs/promises";
import path from "node:path";

// src/enzo/catalog/advice.ts
async function reviewTest(test, catalog) {
  const subject = test.id;
  const findings = test.warnings.map((detail) => ({
    subject,
    state: "limited",
    detail
  }));
  const problem = test.problem ?? await Promise.all([readCheckPlan(test), testFiles(test), initialConditionsOf(test)]).then(
    () => void 0,
    problemUnlessBug
  );
  if (problem || !test.keys)
    return [
      ...findings,
      { subject, state: "lacking", detail: problem.message, remedy: problem.remedy }
    ];
  if (test.smoke) return findings;
  const namesake = catalog.find((other) => other.name === test.name && other.id !== test.id);
  const missing = test.keys.hub_download ? [] : await unobtainableFiles(test);
  const advice = [
    ...suiteAdvice(test.keys),
    ...parameterAdvice(test.keys, await parameterText(test)),
    [
      namesake !== void 0,
      `${namesake?.id} has the same name`,
      "Choose another; --name selects both."
    ],
    [
      missing.length > 0,
      `its parameters name ${missing.join(", ")}, which cannot be found`,
      "Put these in the test's folder, or in a folder that data-dir names."
    ]
  ];
  for (const [applies, detail, remedy] of advice)
    if (applies) findings.push({ subject, state: "limited", detail, remedy });
  return findings;
}
function suiteAdvice({ quicksuite, pushsuite, fullsuite, runtime }) {
  const lengths = "Under 5 minutes is short, up to 30 is medium, and more is long.";
  return [
    [!quicksuite && !pushsuite && !fullsuite, "it is in no suite", "Set fullsuite = True."],
    [
      quicksuite && !pushsuite,
      "it is in the quick suite but not the push suite",
      "Set pushsuite = True."
    ],
    [
      pushsuite && !fullsuite,
      "it is in the push suite but not the full suite",
      "Set fullsuite = True."
    ],
    [
      !["short", "medium", "long"].includes(runtime),
      `its runtime is ${JSON.stringify(runtime)}`,
      lengths
    ],
    [
      quicksuite && (runtime === "medium" || runtime === "long"),
      `it is ${runtime}, and the quick suite is for short tests`,
      lengths
    ],
    [
      pushsuite && runtime === "long",
      "it is long, and the push suite is for short and medium tests",
      lengths
    ]
  ];
}
function parameterAdvice({ dimensionality }, text) {
  const rank = [...text.matchAll(/^TopGridRank[ \t]*=[ \t]*(\d+)/gm)].at(-1)?.[1];
  return [
    [
      rank !== void 0 && Number(rank) < dimensionality,
      `its dimensionality is ${dimensionality}, but TopGridRank is ${rank}`,
      "Make them agree."
    ],
    [
      !/^(StopTime|StopCycle|CosmologyFinalRedshift)[ \t]*=/m.test(text),
      "its parameters do not say when to stop",
      "Set StopTime or StopCycle."
    ]
  ];
}

// src/cli/check.ts
var WHAT_A_TEST_IS = "A test is a folder under run/ with NAME.enzotest and NAME.enzo.";
async function checkTests(settings, words) {
  const places = await Promise.all(words.map((word) => unlessMissing(realpath(word))));
  const root = await findRoot(settings.repo ?? places.find(Boolean));
  const catalog = (await readCatalog(root)).filter(
    ({ smoke, definition }) => !smoke || definition === PROBES_FILE
  );
  const nearMisses = await findNearMisses(root);
  const isIn = (place, folder) => place !== void 0 && `${path.join(root, "run", folder)}/`.startsWith(`${place}/`);
  const hasNearMiss = (place) => nearMisses.some(({ folder }) => isIn(place, folder));
  const tests = new Set(
    words.length > 0 ? words.flatMap(
      (word, index) => testsFor(catalog, word, places[index], hasNearMiss(places[index]))
    ) : catalog
  );
  const findings = nearMisses.filter(
    ({ folder }) => words.length === 0 || places.some((place) => isIn(place, folder)) || [...tests].some(({ home }) => home === folder)
  ).map(({ folder, text }) => ({
    subject: folder || "run",
    state: "limited",
    detail: text
  }));
  if (tests.size === 0 && findings.length === 0)
    throw new ExpectedError(`${root} holds no test.`, WHAT_A_TEST_IS);
  for (const test of tests) findings.push(...await reviewTest(test, catalog));
  findings.push(...await reviewScripts(tests, settings));
  const checked = `Checked ${tests.size === 1 ? "one test" : `${tests.size} tests`}`;
  return showHealthChecks(
    findings,
    { ok: "ok", limited: "warning", lacking: "error" },
    {
      ok: `${checked}: nothing is wrong.`,
      limited: `${checked}: there are warnings.`,
      lacking: `${checked}: not all can run.`
    }
  );
}
function testsFor(catalog, word, place, mayBeEmpty) {
  if (!place) return selectTests(catalog, { names: [word], keys: {} });
  const tests = catalog.filter(
    ({ folder, smoke }) => smoke ? place.endsWith(`/${PROBES_FILE}`) || path.basename(place) === "run" : `${folder}/`.startsWith(`${place}/`) || folder === path.dirname(place)
  );
  if (tests.length > 0 || mayBeEmpty) return tests;
  throw new ExpectedError(`${word} holds no test.`, WHAT_A_TEST_IS);
}
export {
  checkTests
};
