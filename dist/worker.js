import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  checkPositive,
  checkSanity,
  checkSideFilesExist,
  comparePortable,
  compareRuns,
  measureNoise,
  negativeNotes,
  plotRun,
  readSideFiles,
  recordRun
} from "./chunk-HUBM6FTJ.js";
import {
  readAnswers,
  writeAnswers
} from "./chunk-4S5B6YHF.js";
import {
  portableStatistics
} from "./chunk-MF4GUJIR.js";
import {
  summarize
} from "./chunk-6EZLL2R4.js";
import {
  keepPlots
} from "./chunk-T35DV46V.js";
import {
  require_src
} from "./chunk-62AYHMXS.js";
import {
  parameterChanges
} from "./chunk-LZB3SYMF.js";
import "./chunk-S3FSXF2K.js";
import "./chunk-P7L62ND6.js";
import {
  quantity
} from "./chunk-XRV4OMKU.js";
import {
  loadHdf5
} from "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import {
  fromCommonStart,
  listOutputs
} from "./chunk-ELHIO44Z.js";
import {
  ROUND_OFF,
  TABLE_QUANTITIES,
  groupBy
} from "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import {
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  cellAt,
  finite,
  product
} from "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  messageOf,
  problemOf
} from "./chunk-QVNYQHTX.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/execute/workers/worker.ts
var import_workerpool = __toESM(require_src(), 1);

// src/compare/dataset/totals.ts
var ELEMENTS = [
  ["hydrogen", { HI: 1, HII: 1, HM: 1, H2I: 1, H2II: 1 }],
  ["helium", { HeI: 1, HeII: 1, HeIII: 1 }],
  ["deuterium", { DI: 1, DII: 1, HDI: 2 / 3 }]
];
function totalsOf({ fields, particles, domain }) {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const particlesACell = (particles.particle_index ?? 0) / product(domain.cells);
  const scaled = (part, factor) => part && [factor * part[0], factor * part[1]];
  const partOf = (name, means) => {
    const field = byName.get(name);
    return field && scaled(means(field), field.kind === "particle" ? particlesACell : 1);
  };
  const plain = (name) => partOf(name, (one) => [one.volumeMean, one.meanMagnitude]);
  const weighted = (name) => partOf(name, (one) => one.massWeighted);
  const sum = (...parts) => parts.reduce((a, b) => a && b ? [a[0] + b[0], a[1] + b[1]] : a ?? b, void 0);
  const sizeOf = (...parts) => sum(...parts)?.[1] ?? 0;
  const [mass, energy] = [sum(plain("Density"), plain("particle_mass")), weighted("TotalEnergy")];
  const momenta = ["x", "y", "z"].map(
    (axis) => [axis, sum(weighted(`${axis}-velocity`), weighted(`particle_velocity_${axis}`))]
  );
  const motion = sizeOf(...momenta.map(([, part]) => part)) + Math.sqrt(sizeOf(mass) * sizeOf(energy));
  const divergence = plain("DivB");
  const cellWidth = (domain.right[0] - domain.left[0]) / domain.cells[0];
  const gradient = sizeOf(...["Bx", "By", "Bz"].map(plain)) / cellWidth;
  const total = (name, part, quantity2 = name) => part ? [{ name, quantity: quantity2, value: part[0], scale: part[1] }] : [];
  const ofSpecies = (shares) => sum(...Object.entries(shares).map(([name, share]) => scaled(plain(`${name}_Density`), share)));
  return [
    ...total("mass", mass),
    ...total("metals", sum(plain("Metal_Density"), weighted("metallicity_fraction"))),
    ...ELEMENTS.flatMap(([name, shares]) => total(name, ofSpecies(shares))),
    ...momenta.flatMap(
      ([axis, part]) => total("momentum", part && [part[0], motion], `${axis}-momentum`)
    ),
    ...total("energy", energy),
    ...total("div-b", divergence && [divergence[1], gradient], "div B")
  ];
}

// src/compare/checks/conservation.ts
var CONSERVED = { double: 1e-12, single: 1e-6 };
function checkConservation(gold, run, exempt = []) {
  const isSingle = [...gold, ...run].some(
    ({ fields }) => fields.some(({ integer, bytes }) => !integer && bytes <= 4)
  );
  const precision = isSingle ? "single" : "double";
  const [before, after] = [historiesOf(gold), historiesOf(run)];
  const [checks, drift] = [[], []];
  for (const [quantity2, old] of before) {
    const now = after.get(quantity2);
    if (!now || old.drifts.some((one) => one > CONSERVED[precision])) continue;
    drift.push({ quantity: quantity2, gold: old.drifts.at(-1), new: now.drifts.at(-1) });
    const [error, limit] = [now.drifts.reduce((a, b) => Math.max(a, b)), ROUND_OFF[precision]];
    if (error <= limit || exempt.includes(old.name)) continue;
    checks.push({
      name: `conservation of ${quantity2}`,
      passed: false,
      basis: "conservation",
      message: `Gold conserves ${quantity2} to round-off, and here it drifts by ${error.toExponential(1)}.`,
      since: run[now.drifts.findIndex((one) => one > limit)].name
    });
  }
  return { checks, drift };
}
function historiesOf(outputs) {
  const byQuantity = groupBy(outputs.flatMap(totalsOf), ({ quantity: quantity2 }) => quantity2);
  return new Map(
    [...byQuantity].flatMap(([quantity2, totals]) => {
      const [{ name, value: first }] = totals;
      const scale = totals.reduce((most, one) => Math.max(most, one.scale), 0);
      if (outputs.length < 2 || totals.length < outputs.length || scale === 0) return [];
      const drifts = totals.map(({ value }) => finite(Math.abs(value - first) / scale));
      return [[quantity2, { name, drifts }]];
    })
  );
}

// src/compare/checks/solutions.ts
function checkSolution(solution, output) {
  if (solution.kind !== "exact solution") return [checkMaximum(solution, output)];
  return solution.quantities.map((name) => checkExact(solution, name, output));
}
function unmet({ name }, message) {
  return { name, passed: false, basis: "solution", message };
}
function forEachLeaf(output, name, visit) {
  const { mesh } = output;
  return mesh.patches.every((patch) => {
    const { level } = patch;
    const covered = mesh.covered(level, patch);
    const values = quantity(output, patch, name);
    values?.forEach((value, at) => {
      if (!covered[at]) visit({ position: mesh.centre(level, cellAt(patch, at)), level, value });
    });
    return values !== void 0;
  });
}
function checkExact(solution, name, output) {
  const { windows, rtol, atol } = solution;
  const empty = new Set(windows);
  let [cells, beyond] = [0, 0];
  let worst;
  const found = forEachLeaf(output, name, (leaf) => {
    const x = leaf.position[0];
    const around = windows.filter(([from, to]) => x >= from && x <= to);
    if (around.length === 0) return;
    around.forEach((window) => empty.delete(window));
    const exact2 = interpolate(solution, name, x);
    const limit2 = atol + rtol * Math.abs(exact2);
    const apart = Math.abs(leaf.value - exact2);
    const excess = apart === 0 ? 0 : finite(apart / limit2);
    cells++;
    if (!(apart <= limit2)) beyond++;
    if (!worst || excess > worst.excess) worst = { ...leaf, exact: exact2, limit: limit2, excess };
  });
  if (!found) return unmet(solution, `${output.name} lacks the fields that give the ${name}.`);
  if (!worst || empty.size > 0) {
    throw new ExpectedError(
      `The check "${solution.name}" has the window [${[...empty][0]?.join(", ")}], in which ${output.name} has no leaf cell.`,
      "Widen or move that window in the test's checks file."
    );
  }
  const { position, level, value, exact, limit } = worst;
  return {
    name: `${solution.name}: ${name}`,
    ...name === "density" && { field: "Density" },
    ...name === "x-velocity" && { field: name },
    passed: beyond === 0,
    basis: "solution",
    error: finite(Math.abs(value - exact)),
    limit,
    ...beyond > 0 && {
      worst: { position, level, gold: exact, value: finite(value) },
      affected: beyond / cells
    }
  };
}
function interpolate({ columns, table }, name, x) {
  const [positions, values] = [columns[0], columns[1 + TABLE_QUANTITIES.indexOf(name)]];
  let [low, high] = [0, positions.length - 1];
  while (high - low > 1) {
    const middle = low + high >> 1;
    if (positions[middle] <= x) low = middle;
    else high = middle;
  }
  const share = (x - positions[low]) / (positions[high] - positions[low]);
  if (!(share >= -1 && share <= 2)) {
    throw new ExpectedError(
      `${table} does not reach the cell at x = ${x}.`,
      "Extend the table, or narrow the window in the test's checks file."
    );
  }
  return values[low] + Math.min(1, Math.max(0, share)) * (values[high] - values[low]);
}
function checkMaximum(solution, output) {
  const { name, field } = solution;
  const bounded = solution.kind === "maximum below a bound";
  const sizeOf = (value) => finite(bounded ? Math.abs(value) : value);
  let top;
  forEachLeaf(output, field, (leaf) => {
    if (!top || sizeOf(leaf.value) > sizeOf(top.value)) top = leaf;
  });
  if (!top) return { ...unmet(solution, `${output.name} has no cell field ${field}.`), field };
  const gold = bounded ? 0 : solution.value;
  const limit = bounded ? solution.bound : solution.atol + solution.rtol * Math.abs(gold);
  const error = finite(Math.abs(top.value - gold));
  const passed = error <= limit;
  const worst = { ...top, gold, value: finite(top.value) };
  return { name, field, passed, basis: "solution", error, limit, ...!passed && { worst } };
}

// src/execute/workers/plot-keeper.ts
var PlotKeeper = class {
  /** Without a folder of results to keep them beside, it draws nothing. */
  constructor(folder, solutions) {
    this.folder = folder;
    this.solutions = solutions;
  }
  folder;
  solutions;
  drawn = [];
  notes = /* @__PURE__ */ new Set();
  draw(subject) {
    if (this.folder === void 0) return;
    try {
      const plots = plotRun({ ...subject, solutions: this.solutions });
      if (plots) this.drawn.push(plots);
    } catch (error) {
      this.note(error);
    }
  }
  /** A known solution may name an output before the last, which is open only while it is checked. */
  drawEarlier(output, checks) {
    if (this.folder === void 0 || checks.every(({ passed }) => passed)) return;
    const parameters = output.parameters.values;
    const run = { outputs: [summarize(output)], last: output, parameters, sideFiles: /* @__PURE__ */ new Map() };
    this.draw({ run, checks });
  }
  /** What the test's row is to hold. */
  async keep() {
    const { folder, drawn } = this;
    let plots;
    if (folder !== void 0 && drawn.length > 0) {
      plots = await keepPlots(folder, {
        figures: drawn.flatMap(({ figures }) => figures)
      }).catch((error) => this.note(error));
    }
    const accuracy = drawn.flatMap((one) => one.accuracy);
    return { plots, ...accuracy.length > 0 && { accuracy }, notes: [...this.notes] };
  }
  note(error) {
    this.notes.add(`Its plots could not be made: ${messageOf(error)}`);
  }
};

// src/execute/workers/examine.ts
async function examine(task) {
  const { plan, compare } = task;
  const plots = new PlotKeeper(task.plotsBeside, plan.solutions);
  const { run, checks, outputs } = await readAndCheck(task, plots);
  let gold;
  try {
    let compared;
    if (compare) {
      const { strictness, noise, under = plan } = compare;
      if (strictness !== "noise" && "statistics" in compare && compare.statistics)
        compared = comparePortable(compare.statistics, run, under, { strictness, noise });
      else {
        gold = await readReference(compare, task.runFolder, under);
        compared = strictness === "noise" ? measureNoise(gold, run, plan, noise) : compareRuns(gold, run, under, { strictness, noise });
      }
      checks.push(...compared.checks);
    }
    const conserved = gold && compare?.unconserved && checks.every(({ size }) => size !== "not finite") ? checkConservation(gold.outputs, run.outputs, compare.unconserved) : void 0;
    checks.push(...conserved?.checks ?? []);
    if (compare?.strictness !== "noise")
      plots.draw({ gold, run, checks, showsFields: task.showsFields });
    if (task.writeAnswersTo) await writeAnswers(task.writeAnswersTo, run);
    const kept = await plots.keep();
    const tables = [...run.sideFiles].map(([name, columns]) => [name, columns.map(String)]);
    return {
      ...kept,
      checks,
      outputs,
      notes: [
        .../* @__PURE__ */ new Set([
          ...idleParts(plan, run),
          ...negativeNotes(run.outputs),
          ...compared?.notes ?? [],
          ...kept.notes
        ])
      ],
      noise: compared?.noise,
      ...conserved?.drift.length && checks.some(({ passed }) => !passed) && { drift: conserved.drift },
      parameterChanges: gold ? parameterChanges(gold, run) : [],
      fingerprint: digestOfValue([run.outputs, tables])
    };
  } finally {
    for (const record of [gold, run]) record?.last.close();
  }
}
function readReference(reference, ownFolder, { sideFiles }) {
  if ("answersFile" in reference) return readAnswers(reference.answersFile);
  const { runFolder, isUnbroken } = reference;
  const all = listOutputs(runFolder);
  const outputs = isUnbroken ? fromCommonStart(all, listOutputs(ownFolder))[0] : all;
  return recordRun(
    outputs,
    readSideFiles(
      runFolder,
      sideFiles.map(({ name }) => name)
    )
  );
}
async function checkNewest(task) {
  const newest = listOutputs(task.runFolder).at(-1);
  if (!newest || newest.name === task.after) return { name: task.after, checks: [] };
  const { outputs, last } = await recordRun([newest], /* @__PURE__ */ new Map());
  last.close();
  return { name: newest.name, checks: checkSanity(outputs) };
}
async function portableOf(answersFile) {
  const { outputs, last } = await readAnswers(answersFile);
  last.close();
  return portableStatistics(outputs);
}
async function compareAnswers({ files, plan, ...rules }) {
  const records = [];
  try {
    for (const file of files) records.push(await readAnswers(file));
    return compareRuns(records[0], records[1], plan, rules).checks;
  } finally {
    for (const { last } of records) last.close();
  }
}
async function readAndCheck({ runFolder, plan, compare, moreSideFiles = [] }, plots) {
  const names = /* @__PURE__ */ new Set([
    ...(compare?.under ?? plan).sideFiles.map(({ name }) => name),
    ...moreSideFiles
  ]);
  const sideFiles = readSideFiles(runFolder, [...names]);
  const waiting = new Set(plan.solutions);
  const solved = [];
  const outputs = plan.listsOutputs && [];
  const run = await recordRun(listOutputs(runFolder), sideFiles, (output, isLast) => {
    outputs?.push({
      name: output.name,
      cycle: output.parameters.number("InitialCycleNumber", 0),
      parameters: Object.fromEntries(
        [...output.parameters.values].filter(([name]) => plan.listsOutputs?.includes(name))
      )
    });
    for (const solution of waiting) {
      if (solution.output === "last" ? !isLast : solution.output !== output.name) continue;
      const checks2 = checkSolution(solution, output);
      if (!isLast) plots.drawEarlier(output, checks2);
      solved.push(...checks2);
      waiting.delete(solution);
    }
  });
  const checks = [
    ...checkSanity(run.outputs),
    ...plan.requiresPositive ? checkPositive(run.outputs) : [],
    ...checkSideFilesExist(plan.sideFiles, sideFiles),
    ...solved,
    ...[...waiting].map((left) => unmet(left, `The run did not write ${left.output}.`))
  ];
  return { run, checks, outputs };
}
function idleParts(plan, run) {
  const known = /* @__PURE__ */ new Set([
    ...run.outputs.flatMap(({ fields }) => fields.map(({ name }) => name)),
    ...plan.sideFiles.map(({ name }) => name)
  ]);
  return [
    ...plan.tolerances.filter(({ field }) => !known.has(field)).map(
      ({ field }) => `A tolerance is set for ${field}, which the run does not have.${didYouMean(field, known)}`
    ),
    ...plan.sideFiles.filter(({ name, required }) => !required && !run.sideFiles.has(name)).map(({ name }) => `The run did not write ${name}.`)
  ];
}

// src/execute/workers/worker.ts
var replying = (work) => (task) => work(task).then(
  (value) => ({ value }),
  (error) => ({ problem: problemOf(error) })
);
import_workerpool.default.worker({
  warmUp: () => loadHdf5().then(() => void 0),
  examine: replying(examine),
  checkNewest: replying(checkNewest),
  compareAnswers: replying(compareAnswers),
  portableOf: replying(portableOf)
});
