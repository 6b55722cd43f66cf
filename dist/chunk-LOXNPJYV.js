import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isTestScript
} from "./chunk-KOJE3DQK.js";
import {
  builtInChecks
} from "./chunk-BX64K6PK.js";
import {
  parseColumns
} from "./chunk-P7L62ND6.js";
import {
  PROBES_FILE
} from "./chunk-3HANR6XS.js";
import {
  closedObject,
  readTypedText,
  readYamlFile,
  stemsByFolder,
  typedBoolean
} from "./chunk-E3CQJ2YX.js";
import {
  CHANGES_FOLDER,
  EMPTY_PLAN,
  TABLE_QUANTITIES
} from "./chunk-KCLYKSQO.js";
import {
  require_mod
} from "./chunk-HZGOF57Q.js";
import {
  exists,
  listFilesThroughLinks,
  unlessMissing
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  _enum,
  array,
  discriminatedUnion,
  literal,
  looseObject,
  number,
  preprocess,
  record,
  string,
  tuple
} from "./chunk-QVNYQHTX.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/enzo/catalog/near-misses.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
import path from "node:path";
var MOST_TYPOS = 2;
var BACKUP = /(~|\.(bak|orig|rej|swp))$/;
var isNear = (name, ours) => (0, import_fastest_levenshtein.distance)(name.toLowerCase(), ours.toLowerCase()) <= MOST_TYPOS;
function isChangeFile(file) {
  return file.startsWith(`${CHANGES_FOLDER}/`) && /(^|\/)[^./][^/]*\.ya?ml$/i.test(file);
}
async function findNearMisses(root) {
  const files = await listFilesThroughLinks(path.join(root, "run"));
  const stems = stemsByFolder(files);
  return files.flatMap((file) => {
    const { dir: folder, base: name } = path.posix.parse(file);
    if (name.startsWith(".") || BACKUP.test(name)) return [];
    const meant = (stems.get(folder) ?? [void 0]).map(
      (stem) => meantChangeFile(`run/${file}`) ?? meantProbesFile(file) ?? meantTestFile(name, stem)
    );
    if (!meant[0] || meant.includes(name)) return [];
    return { folder, text: `run/${file} is not read. Did you mean "${meant[0]}"?` };
  });
}
function meantChangeFile(file) {
  const [, top = "", ...below] = file.split("/");
  const looksLikeOurs = isNear(`run/${top.replace(/\.ya?ml$/i, "")}`, CHANGES_FOLDER);
  const name = below.at(-1) ?? top;
  if (!looksLikeOurs || isChangeFile(file) || /^readme|\.(md|rst)$/i.test(name)) return void 0;
  return `${CHANGES_FOLDER}/${name.replace(/\..*/, "")}.yml`;
}
function meantProbesFile(file) {
  return isNear(`run/${file}`, PROBES_FILE) ? path.posix.basename(PROBES_FILE) : void 0;
}
function meantTestFile(name, stem) {
  const [, start = "", ending = ""] = /^(.*?)(\.[^.]+(?:\.(?:txt|py|ya?ml))?)$/.exec(name) ?? [];
  if (isNear(ending.replace(/(?<=.)\.\w+$/, ""), ".enzotest")) return `${start}.enzotest`;
  if (stem === void 0) return void 0;
  const words = name.toLowerCase().split(/[._-]/);
  const isYaml = words.slice(1).some((word) => /^(ya?ml|ylm|json)$/.test(word));
  const namesChecks = words.some((word) => (0, import_fastest_levenshtein.distance)(word, "checks") <= MOST_TYPOS);
  if (isYaml && namesChecks || isNear(name, `${stem}.checks`)) return `${stem}.checks.yml`;
  const isScript = /(^|[_-])tests?([_-].*)?\.py$/i.test(name);
  return isScript && !isTestScript(name) ? "test_NAME.py" : void 0;
}

// src/enzo/catalog/checks-file.ts
import path2 from "node:path";

// src/enzo/catalog/checks-schema.ts
var number2 = preprocess(
  (value) => typeof value === "string" && value.trim() !== "" ? Number(value) : value,
  number({ error: ({ input }) => input === void 0 ? void 0 : "expected a number" })
);
var amount = number2.refine((value) => value >= 0, "expected a number that is not negative");
var NEEDS_TEXT = "expected some text";
var text = string({ error: ({ input }) => input === void 0 ? void 0 : NEEDS_TEXT }).trim().min(1, NEEDS_TEXT);
var fileName = text.refine(
  (name) => !name.startsWith("/") && !name.split("/").includes(".."),
  "expected a path inside the test's folder"
);
var window = tuple([number2, number2]).refine(([from, to]) => from < to, "a window is [from, to], with from below to");
var common = {
  output: text.transform((name) => name.replace(/^\.\//, "")).default("last"),
  reason: text.optional()
};
var solutionSchema = discriminatedUnion(
  "kind",
  [
    closedObject({
      kind: literal("exact solution"),
      table: fileName,
      quantities: array(_enum(TABLE_QUANTITIES)).min(1),
      windows: array(window).min(1),
      rtol: amount,
      atol: amount.default(0),
      ...common
    }),
    closedObject({
      kind: literal("maximum near a value"),
      field: text,
      value: number2,
      rtol: amount,
      atol: amount.default(0),
      ...common
    }),
    closedObject({
      kind: literal("maximum below a bound"),
      field: text,
      bound: amount,
      ...common
    }),
    closedObject({ kind: literal("none"), reason: text })
  ],
  {
    error: 'a check that is not built in needs a kind: "exact solution", "maximum near a value" or "maximum below a bound"'
  }
);
var toleranceSchema = closedObject({
  tolerance: amount.refine(
    (tolerance) => tolerance < 1,
    "expected a relative error below 1, such as 1e-2, and not a power of ten"
  ),
  reason: text,
  bitwise: typedBoolean.default(true)
});
var exemptionsSchema = preprocess(
  (reasons) => reasons ?? {},
  closedObject({ restart: text.optional(), ranks: text.optional(), memory: text.optional() })
);
var entries = record(string(), looseObject({}));
function checksFileSchema(builtIn) {
  const overBuiltIn = entries.nullish().transform((typed, context) => {
    const merged = { ...builtIn.solutions, ...typed };
    for (const [name, own] of Object.entries(builtIn.solutions ?? {})) {
      const entry = typed?.[name];
      if (!entry) continue;
      if (entry.reason === void 0) {
        const message = "a change to a built-in check needs a reason";
        context.addIssue({ code: "custom", path: [name], message });
      }
      if (entry.kind === void 0 || entry.kind === own.kind) merged[name] = { ...own, ...entry };
    }
    for (const [name, { kind }] of Object.entries(typed ?? {})) {
      if (kind !== "none" || builtIn.solutions?.[name]) continue;
      const known = Object.keys(builtIn.solutions ?? {}).join(", ") || "none";
      const message = `there is no built-in check of this name to turn off; this test has: ${known}`;
      context.addIssue({ code: "custom", path: [name], message });
    }
    return merged;
  });
  return closedObject({
    solutions: preprocess(
      (typed) => typed ?? {},
      overBuiltIn.pipe(record(string(), solutionSchema))
    ),
    "side-files": preprocess((names) => names ?? [], array(fileName)),
    tolerances: preprocess((fields) => fields ?? {}, record(string(), toleranceSchema)),
    "exempt-from": exemptionsSchema
  });
}

// src/enzo/catalog/checks-file.ts
async function readCheckPlan(test) {
  const builtIn = builtInChecks(test.id);
  const name = `${test.stem}.checks.yml`;
  const file = path2.join(test.folder, name);
  if (await exists(file.replace(/yml$/, "yaml"))) {
    throw new ExpectedError(
      `run/${test.home}/${test.stem}.checks.yaml would not be read.`,
      `Rename it to ${name}.`
    );
  }
  const hasFile = await exists(file);
  if (!hasFile && !builtIn.solutions && !builtIn.sideFiles) return EMPTY_PLAN;
  const schema = checksFileSchema(builtIn);
  const typed = hasFile ? await readYamlFile(file, schema, `run/${test.home}/${name}`) : schema.parse({});
  const solutions = [];
  for (const [name2, entry] of Object.entries(typed.solutions)) {
    if (entry.kind !== "none") solutions.push(await complete(name2, entry, test));
  }
  const named = typed["side-files"];
  return {
    solutions,
    sideFiles: [.../* @__PURE__ */ new Set([...builtIn.sideFiles ?? [], ...named])].map((name2) => ({
      name: name2,
      required: named.includes(name2)
    })),
    tolerances: Object.entries(typed.tolerances).map(([field, own]) => ({ field, ...own }))
  };
}
async function readExemptions({ folder, home, stem }) {
  const name = `${stem}.checks.yml`;
  const file = path2.join(folder, name);
  if (!await exists(file)) return {};
  const schema = looseObject({ "exempt-from": exemptionsSchema });
  return (await readYamlFile(file, schema, `run/${home}/${name}`))["exempt-from"];
}
var parsedTables = /* @__PURE__ */ new Map();
async function complete(name, entry, test) {
  if (entry.kind !== "exact solution") return { name, ...entry };
  const shownAs = `run/${test.home}/${entry.table}`;
  const text2 = await unlessMissing(readTypedText(path2.join(test.folder, entry.table), shownAs));
  if (text2 === void 0) {
    throw new ExpectedError(
      `The check "${name}" needs ${shownAs}, which is missing.`,
      `Restore the table, or change that check in ${test.stem}.checks.yml.`
    );
  }
  const columns = parsedTables.get(text2) ?? parseColumns(text2, shownAs);
  parsedTables.set(text2, columns);
  const positions = columns[0];
  const rises = positions.length > 1 && positions.every((x, row) => !(x <= positions[row - 1]));
  const needed = 2 + Math.max(...entry.quantities.map((name2) => TABLE_QUANTITIES.indexOf(name2)));
  if (!rises || columns.length < needed || !columns.every((column) => column.every(Number.isFinite))) {
    throw new ExpectedError(
      `${shownAs} is not a table of an exact solution.`,
      `Give it two or more rows of finite numbers, by rising position: position, ${TABLE_QUANTITIES.join(", ")}.`
    );
  }
  return { name, ...entry, columns };
}

export {
  readCheckPlan,
  readExemptions,
  isChangeFile,
  findNearMisses
};
