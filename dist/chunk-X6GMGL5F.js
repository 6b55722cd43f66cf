import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DEFAULT_KEYS,
  closedObject,
  definitionsById,
  keysOf,
  numberOf,
  once,
  parameterFilesAmong,
  parseTestKeys,
  parseYaml,
  probeId,
  readTypedText,
  require_dist,
  smokeId
} from "./chunk-IJ7RXSIY.js";
import {
  VARIANTS
} from "./chunk-QDJ4T3YQ.js";
import {
  groupBy
} from "./chunk-LLZ65BVQ.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  exists,
  listFilesThroughLinks
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  _enum,
  array,
  expectedProblem,
  int,
  messageOf,
  number,
  orProblem,
  preprocess,
  record,
  string,
  union
} from "./chunk-QVNYQHTX.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/enzo/catalog/probes-file.ts
var import_yaml = __toESM(require_dist(), 1);
import path from "node:path";
var PROBES_FILE = "run/probes.yml";
var SMOKE_CYCLES = 3;
var NEEDS_VALUE = "give a number, several numbers, or a word with no slash in it";
var NEEDS_COUNT = "give a whole number above 0";
var count = union([number(), string().trim().min(1).transform(Number)], NEEDS_COUNT).pipe(int(NEEDS_COUNT).min(1, NEEDS_COUNT));
var value = union([number(), string(), array(number())], NEEDS_VALUE).transform((typed) => [typed].flat().join(" ").trim()).pipe(string().regex(/^(?!.*\.\.)[\w.=+ \t-]{1,200}$/, NEEDS_VALUE));
var named = (pattern, rule, values) => record(string().regex(pattern), values, {
  error: ({ code }) => code === "invalid_key" ? rule : 'write one "name: value" a line'
});
var probeSchema = closedObject({
  problem: string("name a parameter file under run/").trim().transform((typed) => path.posix.normalize(typed).replace(/^run\//, "")),
  set: named(/^\w+(\[\d+\])*$/, "this is not the name of a parameter", value).nullish(),
  cycles: count.default(SMOKE_CYCLES),
  ranks: count.default(1),
  variants: preprocess(
    (names) => [names ?? []].flat(),
    array(_enum(VARIANTS, `choose from ${VARIANTS.join(", ")}`))
  ).optional(),
  reaches: union([string(), array(string())], "list the names of source files").nullish().transform((files) => [files ?? []].flat())
});
var fileSchema = named(
  /^\w[\w.+-]{0,120}$/,
  "name a probe with letters, digits and _ . + -",
  probeSchema
);
var parsed = /* @__PURE__ */ new Map();
function parseProbes(text) {
  const probes = once(parsed, text, () => parseYaml(text, fileSchema, PROBES_FILE));
  return Object.entries(probes).map(([name, probe]) => ({
    ...probe,
    name,
    set: probe.set ?? {}
  }));
}
function probesText(probes) {
  const entries = probes.map(({ name, problem, set, cycles, ranks, variants, reaches }) => {
    const values = Object.entries(set).map(([key, text]) => [
      key,
      String(Number(text)) === text ? Number(text) : text
    ]);
    const entry = {
      problem,
      set: Object.fromEntries(values),
      cycles,
      ranks: ranks > 1 ? ranks : void 0,
      variants,
      reaches: reaches.length > 0 ? reaches : void 0
    };
    return (0, import_yaml.stringify)({ [name]: entry }, { lineWidth: 0 });
  });
  return entries.join("\n");
}

// src/enzo/catalog/catalog.ts
import path3 from "node:path";

// src/enzo/catalog/smoke.ts
import path2 from "node:path";
var MOST_RANKS = 2;
async function readSmokeTests(root, files, tests) {
  const owners = new Map(tests.map((test) => [`${test.home}/${test.parameterFile}`, test]));
  const problems = parameterFilesAmong(files).map(
    (file2) => problemTest(root, file2, owners.get(file2))
  );
  if (!await exists(path2.join(root, PROBES_FILE))) return problems;
  const probes = await orProblem(
    readTypedText(path2.join(root, PROBES_FILE), PROBES_FILE).then(parseProbes)
  );
  if (Array.isArray(probes))
    return [...problems, ...probes.map((probe) => probeTest(root, probe, problems))];
  const file = problemTest(root, path2.basename(PROBES_FILE));
  return [...problems, { ...file, keys: void 0, problem: probes }];
}
function problemTest(root, file, owner) {
  const { dir: home, base: parameterFile, name: stem } = path2.posix.parse(file);
  const keys = owner?.keys ?? DEFAULT_KEYS;
  return {
    id: smokeId(file),
    name: `smoke/${stem}`,
    home,
    stem,
    parameterFile,
    folder: path2.join(root, "run", home),
    definition: `run/${file}`,
    keys: {
      ...keys,
      nprocs: Math.min(keys.nprocs, MOST_RANKS),
      max_time_minutes: 1,
      runtime: "short",
      answer_testing_script: null,
      hub_download: null,
      problematic: false,
      quicksuite: false,
      pushsuite: false,
      fullsuite: false
    },
    problem: home ? void 0 : {
      message: `${file} is directly in run/, and not in a folder of its own.`,
      remedy: "Give it a folder of its own."
    },
    warnings: [],
    isUnvetted: true,
    smoke: { cycles: SMOKE_CYCLES, problemName: owner?.name ?? stem }
  };
}
function probeTest(root, probe, catalog) {
  const wanted = smokeId(probe.problem);
  const found = catalog.find(({ id }) => id === wanted);
  const test = found ?? {
    ...problemTest(root, path2.posix.basename(probe.problem)),
    problem: {
      message: `The probe ${probe.name} needs run/${probe.problem}, which is not a parameter file.${didYouMean(
        probe.problem,
        catalog.map(({ home, parameterFile }) => `${home}/${parameterFile}`)
      )}`,
      remedy: `Correct its problem in ${PROBES_FILE}.`
    }
  };
  return {
    ...test,
    id: probeId(probe.name),
    name: `smoke/${probe.name}`,
    definition: PROBES_FILE,
    keys: { ...keysOf(test), nprocs: probe.ranks },
    smoke: { ...test.smoke, cycles: probe.cycles, probe }
  };
}
var runsInAnyTree = ({ smoke }) => smoke?.probe !== void 0;
function versionIn(root, catalog, id, like) {
  const probe = like?.smoke?.probe;
  return catalog.find((test) => test.id === id) ?? (probe && probeTest(root, probe, catalog));
}
function smokeOverrides({ smoke }, parameters) {
  if (!smoke) return void 0;
  const own = numberOf(parameters, "StopCycle");
  const cycles = own < smoke.cycles ? own : smoke.cycles;
  const dumps = ["dtDataDump", "CycleSkipDataDump"].some((name) => numberOf(parameters, name) > 0);
  return {
    ...smoke.probe?.set,
    StopCycle: String(cycles),
    ...!dumps && { CycleSkipDataDump: String(smoke.cycles) }
  };
}

// src/enzo/catalog/catalog.ts
async function readCatalog(root) {
  const files = await listFilesThroughLinks(path3.join(root, "run"));
  const definitions = [...definitionsById(files)].sort(([a], [b]) => a < b ? -1 : 1);
  const byFolder = groupBy(files, (file) => path3.posix.dirname(file));
  const innerTests = /* @__PURE__ */ new Map();
  for (const [, { home }] of definitions)
    for (let above = home; above !== "."; )
      once(innerTests, above = path3.posix.dirname(above), () => home);
  const tests = [];
  for (const [id, definition] of definitions) {
    const beside = (byFolder.get(definition.home) ?? []).map((file) => path3.posix.basename(file));
    tests.push(await readTest(root, id, definition, beside, innerTests.get(definition.home)));
  }
  return [...tests, ...await readSmokeTests(root, files, tests)];
}
async function readTest(root, id, { home, stem, siblings }, beside, innerTest) {
  const definition = `run/${home}/${stem}.enzotest`;
  const test = {
    id,
    home,
    stem,
    siblings,
    definition,
    folder: path3.join(root, "run", home),
    parameterFile: `${stem}.enzo`
  };
  let parsed2;
  try {
    parsed2 = parseTestKeys(
      await readTypedText(path3.join(root, definition), definition),
      definition
    );
    checkLayout(home, stem, innerTest);
    if (!beside.includes(test.parameterFile)) throw missingParameterFile(home, stem, beside);
    return { ...test, ...parsed2, name: parsed2.keys.name || stem };
  } catch (error) {
    const problem = expectedProblem(error) ?? {
      message: `${definition} cannot be read: ${messageOf(error)}`
    };
    const name = parsed2?.keys.name || stem;
    return { ...test, name, keys: parsed2?.keys, warnings: parsed2?.warnings ?? [], problem };
  }
}
function checkLayout(home, stem, innerTest) {
  const mistake = [
    home === "." && `${stem}.enzotest is directly in run/, and not in a folder of its own.`,
    innerTest && `run/${home} holds another test, ${innerTest}.`
  ].find(Boolean);
  if (mistake) throw new ExpectedError(mistake, "Give each test a folder of its own under run/.");
}
function missingParameterFile(home, stem, beside) {
  const others = beside.filter((file) => file.endsWith(".enzo"));
  const found = others.length > 0 ? `, only ${others.join(", ")}` : "";
  return new ExpectedError(
    `run/${home} has no parameter file ${stem}.enzo${found}.`,
    "Give the .enzo and .enzotest files the same base name.",
    { fault: "change" }
  );
}

export {
  PROBES_FILE,
  SMOKE_CYCLES,
  parseProbes,
  probesText,
  probeTest,
  runsInAnyTree,
  versionIn,
  smokeOverrides,
  readCatalog
};
