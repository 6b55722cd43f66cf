import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  closedObject,
  parseYaml,
  readTypedText,
  require_dist
} from "./chunk-TCFCU726.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  exists,
  listFilesThroughLinks
} from "./chunk-PNJ2FCIM.js";
import {
  ExpectedError,
  _null,
  array,
  boolean,
  expectedProblem,
  int,
  literal,
  messageOf,
  number,
  object,
  orProblem,
  record,
  string,
  stringbool,
  union
} from "./chunk-GOPPQXR3.js";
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
  reaches: union([string(), array(string())], "list the names of source files").nullish().transform((files) => [files ?? []].flat())
});
var fileSchema = named(
  /^\w[\w.+-]{0,120}$/,
  "name a probe with letters, digits and _ . + -",
  probeSchema
);
function parseProbes(text2) {
  return Object.entries(parseYaml(text2, fileSchema, PROBES_FILE)).map(([name, probe]) => ({
    ...probe,
    name,
    set: probe.set ?? {}
  }));
}
function probesText(probes) {
  const entries = probes.map(({ name, problem, set, cycles, ranks, reaches }) => {
    const values = Object.entries(set).map(([key, text2]) => [
      key,
      String(Number(text2)) === text2 ? Number(text2) : text2
    ]);
    const entry = {
      problem,
      set: Object.fromEntries(values),
      cycles,
      ranks: ranks > 1 ? ranks : void 0,
      reaches
    };
    return (0, import_yaml.stringify)({ [name]: entry }, { lineWidth: 0 });
  });
  return entries.join("\n");
}

// src/enzo/catalog/enzotest-syntax.ts
var NAME = /[A-Za-z_]\w*/y;
var NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\w.])/y;
var WORDS = { true: true, false: false, none: null };
var ESCAPES = {
  n: "\n",
  t: "	",
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"'
};
function definitionError(file, line, cause, remedy) {
  return new ExpectedError(`${file}:${line}: ${cause}`, remedy, {
    fault: "change",
    sourceNotes: [{ file, line, message: cause }]
  });
}
function parseAssignments(text2, file) {
  const reader = new Reader(text2, file);
  const assignments = [];
  while (reader.skipToStatement()) {
    const line = reader.line;
    if (reader.string() === void 0) {
      const key = reader.take(NAME) ?? reader.refuse();
      if (!reader.take(/[ \t\u00a0]*=[ \t\u00a0]*/y)) reader.refuse();
      assignments.push({ key, value: reader.literal(), line });
    }
    if (reader.take(/[ \t\u00a0]*(?:;|(?=[#\n])|$)/y) === void 0) reader.refuse();
  }
  return assignments;
}
var Reader = class {
  constructor(text2, file) {
    this.text = text2;
    this.file = file;
  }
  text;
  file;
  line = 1;
  at = 0;
  take(pattern) {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    if (taken === void 0) return void 0;
    this.at += taken.length;
    this.line += taken.split("\n").length - 1;
    return taken;
  }
  skipToStatement() {
    while (this.take(/\s+|#[^\n]*/y)) ;
    return this.at < this.text.length;
  }
  literal() {
    const string2 = this.string();
    if (string2 !== void 0) return string2;
    const number3 = this.take(NUMBER);
    if (number3 !== void 0) return Number(number3);
    const word = this.take(NAME)?.toLowerCase() ?? "";
    return Object.hasOwn(WORDS, word) ? WORDS[word] : this.refuse();
  }
  string() {
    const opening = this.take(/[ru]?(?:'''|"""|'|")/iy);
    if (opening === void 0) return void 0;
    const quote = opening.replace(/^[ru]/i, "");
    const openedAt = this.line;
    let value2 = "";
    while (!this.text.startsWith(quote, this.at)) {
      const piece = this.take(/\\[^]|[^\\'"\n]+|['"\n]/y);
      if (piece === void 0 || piece === "\n" && quote.length === 1) {
        throw definitionError(
          this.file,
          openedAt,
          "this string is never closed.",
          `End it with ${quote}.`
        );
      }
      const isEscape = piece.startsWith("\\") && !/^r/i.test(opening);
      value2 += isEscape ? ESCAPES[piece.slice(1)] ?? piece : piece;
    }
    this.at += quote.length;
    return value2;
  }
  refuse() {
    const shown = this.text.split("\n")[this.line - 1]?.trim().slice(0, 80) ?? "";
    throw definitionError(
      this.file,
      this.line,
      `${JSON.stringify(shown)} is not a plain assignment.`,
      "Write key = value, where the value is a number, a 'quoted' string, True, False or None. The file is never run as Python."
    );
  }
};

// src/enzo/catalog/test-keys.ts
var typedTruth = union([
  boolean(),
  literal([0, 1]).transform(Boolean),
  stringbool({ truthy: ["true"], falsy: ["false"] })
]);
var truth = typedTruth.default(false).describe("True or False");
var number2 = union([number(), string().trim().min(1).transform(Number)]);
var text = (byDefault) => string().default(byDefault).describe("a quoted string");
var textOrNone = union([_null(), literal(["None", "", false]).transform(() => null), string()]).default(null).describe("a quoted string or None");
var keysSchema = object({
  name: text(""),
  author: union([string(), _null().transform(() => "")]).default("").describe("a quoted string"),
  runtime: text("short"),
  nprocs: number2.pipe(int().min(1)).default(1).describe("a whole number above 0"),
  dimensionality: number2.pipe(int().min(1).max(3)).default(1).describe("1, 2 or 3"),
  max_time_minutes: number2.pipe(number().positive()).default(1).describe("a number above 0"),
  answer_testing_script: textOrNone,
  radiation: textOrNone,
  hub_download: textOrNone,
  /** For both, None leaves the choice to the test's files. */
  inits: union([typedTruth, textOrNone]).default(null).describe("a quoted file name, True, False or None"),
  ring: typedTruth.nullable().default(null).describe("True, False or None"),
  hydro: truth,
  mhd: truth,
  gravity: truth,
  cosmology: truth,
  cosmology_simulation: truth,
  chemistry: truth,
  cooling: truth,
  AMR: truth,
  problematic: truth,
  quicksuite: truth,
  pushsuite: truth,
  fullsuite: truth
});
var DEFAULT_KEYS = keysSchema.parse({});
function suitesOf(keys) {
  return ["quick", "push", "full"].filter((suite) => keys[`${suite}suite`]);
}
function parseTestKeys(source, file) {
  const keys = { ...DEFAULT_KEYS };
  const warnings = [];
  const assignments = parseAssignments(source, file);
  if (assignments.length === 0) warnings.push(`${file} sets no key, so its test is in no suite.`);
  for (const { key, value: value2, line } of assignments) {
    if (!Object.hasOwn(DEFAULT_KEYS, key)) {
      warnings.push(
        `${file}:${line}: unknown key "${key}".${didYouMean(key, Object.keys(DEFAULT_KEYS))}`
      );
      continue;
    }
    const schema = keysSchema.shape[key];
    const parsed = schema.safeParse(value2);
    if (!parsed.success) {
      const shown = value2 === null ? "None" : JSON.stringify(value2).slice(0, 80);
      throw definitionError(
        file,
        line,
        `${key} cannot be ${shown}.`,
        `Make it ${schema.description}.`
      );
    }
    keys[key] = parsed.data;
  }
  return { keys, warnings };
}

// src/enzo/catalog/test-case.ts
function keysOf(test) {
  return test.keys ?? DEFAULT_KEYS;
}

// src/enzo/catalog/catalog.ts
import path4 from "node:path";

// src/enzo/catalog/smoke.ts
import path3 from "node:path";

// src/enzo/catalog/parameter-file.ts
var END_OF_PARAMETERS = /^[^]*?""".*\n[^]*?(?=^.*""")/m;
function assignmentsOf(text2) {
  const lines = text2.matchAll(/^([\w[\]]+)[ \t]*=[ \t]*(.*?)[ \t]*(?:(?:#|\/\/).*)?$/gm);
  return new Map([...lines].map(([, name, value2]) => [name, value2]));
}
function valueOf(text2, name) {
  return assignmentsOf(text2).get(name);
}
function numberOf(text2, name) {
  return parseFloat(valueOf(text2, name) ?? "");
}
function withOverrides(text2, overrides) {
  const lines = Object.entries(overrides).map(([name, value2]) => `${name} = ${value2}
`);
  const end = END_OF_PARAMETERS.exec(text2)?.[0].length ?? text2.length;
  return `${text2.slice(0, end)}
${lines.join("")}${text2.slice(end)}`;
}

// src/enzo/catalog/test-ids.ts
import path2 from "node:path";
var SMOKE_PREFIX = "smoke/";
var withEnding = (files, ending) => files.filter((file) => file.endsWith(ending) && !path2.posix.basename(file).startsWith("."));
function stemsByFolder(files) {
  const stems = /* @__PURE__ */ new Map();
  for (const file of withEnding(files, ".enzotest")) {
    const home = path2.posix.dirname(file);
    stems.set(home, [...stems.get(home) ?? [], path2.posix.basename(file, ".enzotest")]);
  }
  return stems;
}
function definitionsById(files) {
  const definitions = /* @__PURE__ */ new Map();
  for (const [home, stems] of stemsByFolder(files)) {
    for (const stem of stems) {
      const siblings = stems.filter((other) => other !== stem);
      const isMain = siblings.length === 0 || stem === path2.posix.basename(home);
      definitions.set(isMain ? home : `${home}+${stem}`, { home, stem, siblings });
    }
  }
  return definitions;
}
var parameterFilesAmong = (files) => withEnding(files, ".enzo");
var smokeId = (parameterFile) => SMOKE_PREFIX + parameterFile;
var probeId = (name) => `${SMOKE_PREFIX}probes/${name}`;
var isSmokeId = (id) => id.startsWith(SMOKE_PREFIX);

// src/enzo/catalog/smoke.ts
var MOST_RANKS = 2;
async function readSmokeTests(root, files, tests) {
  const problems = parameterFilesAmong(files).map((file2) => problemTest(root, file2, tests));
  if (!await exists(path3.join(root, PROBES_FILE))) return problems;
  const probes = await orProblem(
    readTypedText(path3.join(root, PROBES_FILE), PROBES_FILE).then(parseProbes)
  );
  if (Array.isArray(probes))
    return [...problems, ...probes.map((probe) => probeTest(root, probe, problems))];
  const file = problemTest(root, path3.basename(PROBES_FILE), []);
  return [...problems, { ...file, keys: void 0, problem: probes }];
}
function problemTest(root, file, tests) {
  const { dir: home, base: parameterFile, name: stem } = path3.posix.parse(file);
  const owner = tests.find((test) => test.home === home && test.stem === stem);
  const keys = owner?.keys ?? DEFAULT_KEYS;
  return {
    id: smokeId(file),
    name: `smoke/${stem}`,
    home,
    stem,
    parameterFile,
    folder: path3.join(root, "run", home),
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
    smoke: { cycles: SMOKE_CYCLES, problemName: owner?.name ?? stem }
  };
}
function probeTest(root, probe, catalog) {
  const found = catalog.find(({ id }) => id === smokeId(probe.problem));
  const test = found ?? {
    ...problemTest(root, path3.posix.basename(probe.problem), []),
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
  const files = await listFilesThroughLinks(path4.join(root, "run"));
  const definitions = [...definitionsById(files)].sort(([a], [b]) => a < b ? -1 : 1);
  const homes = definitions.map(([, { home }]) => home);
  const tests = [];
  for (const [id, definition] of definitions) {
    const beside = files.filter((file) => path4.posix.dirname(file) === definition.home).map((file) => path4.posix.basename(file));
    const inner = homes.find((other) => other.startsWith(`${definition.home}/`));
    tests.push(await readTest(root, id, definition, beside, inner));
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
    folder: path4.join(root, "run", home),
    parameterFile: `${stem}.enzo`
  };
  let parsed;
  try {
    parsed = parseTestKeys(
      await readTypedText(path4.join(root, definition), definition),
      definition
    );
    checkLayout(home, stem, innerTest);
    if (!beside.includes(test.parameterFile)) throw missingParameterFile(home, stem, beside);
    return { ...test, ...parsed, name: parsed.keys.name || stem };
  } catch (error) {
    const problem = expectedProblem(error) ?? {
      message: `${definition} cannot be read: ${messageOf(error)}`
    };
    const name = parsed?.keys.name || stem;
    return { ...test, name, keys: parsed?.keys, warnings: parsed?.warnings ?? [], problem };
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
  assignmentsOf,
  valueOf,
  numberOf,
  withOverrides,
  PROBES_FILE,
  parseProbes,
  probesText,
  suitesOf,
  keysOf,
  stemsByFolder,
  definitionsById,
  parameterFilesAmong,
  smokeId,
  probeId,
  isSmokeId,
  probeTest,
  smokeOverrides,
  readCatalog
};
