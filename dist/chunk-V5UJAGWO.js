import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  builtInChecks
} from "./chunk-7AQSJVMY.js";
import {
  closedObject,
  readYamlFile,
  typedBoolean
} from "./chunk-VESU75LX.js";
import {
  readTypedText
} from "./chunk-Z3GMB6CL.js";
import {
  TABLE_QUANTITIES,
  parseColumns
} from "./chunk-BP4ZMIS4.js";
import {
  STRICTNESS
} from "./chunk-R4IPMUAG.js";
import {
  exists,
  unlessMissing
} from "./chunk-5AF2TWHT.js";
import {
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
} from "./chunk-B7M4U42P.js";
import {
  ExpectedError
} from "./chunk-U4TL3IR4.js";

// src/catalog/checks-file.ts
import path from "node:path";

// src/catalog/checks-schema.ts
var number2 = preprocess(
  (value) => typeof value === "string" && value.trim() !== "" ? Number(value) : value,
  number({ error: ({ input }) => input === void 0 ? void 0 : "expected a number" })
);
var amount = number2.refine((value) => value >= 0, "expected a number that is not negative");
var text = string().trim().min(1);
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
    tolerances: preprocess((fields) => fields ?? {}, record(string(), toleranceSchema))
  });
}

// src/catalog/loosenings.ts
import { isDeepStrictEqual } from "node:util";
function loosenings(before, after) {
  const fields = new Set([...before.tolerances, ...after.tolerances].map(({ field }) => field));
  const toleranceIn = (plan, field) => plan.tolerances.find((own) => own.field === field);
  return [
    ...before.solutions.flatMap((solution) => lostOfSolution(solution, after.solutions)),
    ...before.sideFiles.filter(({ name }) => !after.sideFiles.some((kept) => kept.name === name)).map(({ name }) => `The side file ${name} is no longer compared.`),
    ...[...fields].flatMap(
      (field) => lostOfTolerance(field, toleranceIn(before, field), toleranceIn(after, field))
    )
  ];
}
function lostOfSolution(before, after) {
  if (after.some((other) => weakenings(before, other).length === 0)) return [];
  const namesake = after.find(({ name }) => name === before.name);
  const ways = namesake ? weakenings(before, namesake) : ["is no longer made"];
  return ways.map((way) => `The check "${before.name}" ${way}.`);
}
function weakenings(before, after) {
  if (before.kind !== after.kind) return [`is now of the kind "${after.kind}"`];
  const old = { ...before };
  const now = { ...after };
  const change = (key) => `${key}, from ${String(old[key])} to ${String(now[key])}`;
  return [
    ...["output", "field", "value"].filter((key) => old[key] !== now[key]).map((key) => `changes its ${change(key)}`),
    ...["rtol", "atol", "bound"].filter((key) => Number(now[key]) > Number(old[key])).map((key) => `widens its ${change(key)}`),
    ...before.kind === "exact solution" ? lostOfExact(before, after) : []
  ];
}
function lostOfExact(before, after) {
  const windows = after.windows.toSorted(([a], [b]) => a - b);
  const reachFrom = (start) => windows.reduce((reach, [from, to]) => from <= reach ? Math.max(reach, to) : reach, start);
  return [
    ...isDeepStrictEqual(before.columns, after.columns) ? [] : [`has other numbers in its table, ${after.table}`],
    ...before.quantities.filter((quantity) => !after.quantities.includes(quantity)).map((quantity) => `no longer covers the ${quantity}`),
    ...before.windows.filter(([from, to]) => reachFrom(from) < to).map((window2) => `no longer covers all of [${window2.join(", ")}]`)
  ];
}
function lostOfTolerance(field, before, after) {
  const lost = [];
  const narrowest = before?.tolerance ?? 1 / 10 ** STRICTNESS.high.tolerance;
  const widest = after?.tolerance ?? 1 / 10 ** STRICTNESS.low.tolerance;
  if (widest > narrowest) {
    const [from, to] = [before, after].map((own) => own?.tolerance ?? "the run's");
    lost.push(`The tolerance of ${field} goes from ${from} to ${to}.`);
  }
  if ((before?.bitwise ?? true) && after?.bitwise === false) {
    lost.push(`${field} is no longer compared bitwise.`);
  }
  return lost;
}

// src/catalog/checks-file.ts
async function readCheckPlan(test) {
  const builtIn = builtInChecks(test.id);
  const schema = checksFileSchema(builtIn);
  const name = `${test.stem}.checks.yml`;
  const file = path.join(test.folder, name);
  if (await exists(file.replace(/yml$/, "yaml"))) {
    throw new ExpectedError(`run/${test.id}/${test.stem}.checks.yaml would not be read.`, {
      remedy: `Rename it to ${name}.`
    });
  }
  const typed = await exists(file) ? await readYamlFile(file, schema, `run/${test.id}/${name}`) : schema.parse({});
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
async function complete(name, entry, test) {
  if (entry.kind !== "exact solution") return { name, ...entry };
  const shownAs = `run/${test.id}/${entry.table}`;
  const text2 = await unlessMissing(readTypedText(path.join(test.folder, entry.table), shownAs));
  if (text2 === void 0) {
    throw new ExpectedError(`The check "${name}" needs ${shownAs}, which is missing.`, {
      remedy: `Restore the table, or change that check in ${test.stem}.checks.yml.`
    });
  }
  const columns = parseColumns(text2, shownAs);
  const positions = columns[0];
  const rises = positions.length > 1 && positions.every((x, row) => !(x <= positions[row - 1]));
  const needed = 2 + Math.max(...entry.quantities.map((name2) => TABLE_QUANTITIES.indexOf(name2)));
  if (!rises || columns.length < needed || !columns.flat().every(Number.isFinite)) {
    throw new ExpectedError(`${shownAs} is not a table of an exact solution.`, {
      remedy: `Give it two or more rows of finite numbers, by rising position: position, ${TABLE_QUANTITIES.join(", ")}.`
    });
  }
  return { name, ...entry, columns };
}

export {
  loosenings,
  readCheckPlan
};
