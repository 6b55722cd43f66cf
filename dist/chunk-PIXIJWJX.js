import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isTestScript
} from "./chunk-HX6NT7IW.js";
import {
  builtInChecks
} from "./chunk-KIEN666O.js";
import {
  checksFileSchema,
  exemptionsSchema
} from "./chunk-LMBGBTDW.js";
import {
  parseColumns
} from "./chunk-P7L62ND6.js";
import {
  PROBES_FILE
} from "./chunk-X6GMGL5F.js";
import {
  readTypedText,
  readYamlFile,
  stemsByFolder
} from "./chunk-IJ7RXSIY.js";
import {
  CHANGES_FOLDER,
  EMPTY_PLAN,
  TABLE_QUANTITIES
} from "./chunk-LLZ65BVQ.js";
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
  looseObject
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
  const text = await unlessMissing(readTypedText(path2.join(test.folder, entry.table), shownAs));
  if (text === void 0) {
    throw new ExpectedError(
      `The check "${name}" needs ${shownAs}, which is missing.`,
      `Restore the table, or change that check in ${test.stem}.checks.yml.`
    );
  }
  const columns = parsedTables.get(text) ?? parseColumns(text, shownAs);
  parsedTables.set(text, columns);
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
