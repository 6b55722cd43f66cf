import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findRenames,
  isOnDefaultBranch,
  planRun,
  structuredPatch
} from "./chunk-IUCHEJPO.js";
import {
  chooseGold
} from "./chunk-OT6FT36V.js";
import {
  COMPILER_FLAGS,
  beginsBranch,
  endsBlock,
  isCompiledFile,
  isInert,
  make,
  notesOf,
  objectsOf,
  opensBlock,
  parseSource,
  statementsInFunctions,
  withoutComments
} from "./chunk-RO6BPH2G.js";
import {
  requireCommit,
  requireHistory
} from "./chunk-NUOSDFEH.js";
import {
  SOURCE_FOLDER,
  counted,
  crashOf,
  decodeText,
  instrumented,
  isObserved,
  isSound,
  readSourceFile,
  unpackLines
} from "./chunk-TSHHK6Y6.js";
import {
  short
} from "./chunk-GVPNQ5Y2.js";
import {
  exists,
  listFiles,
  remove
} from "./chunk-PNJ2FCIM.js";
import {
  ExpectedError,
  MachineError,
  UsageError
} from "./chunk-GOPPQXR3.js";

// src/commands/coverage/line-counter.ts
var LineCounter = class _LineCounter {
  constructor(engine, build, objects, prepared, notes) {
    this.engine = engine;
    this.build = build;
    this.objects = objects;
    this.prepared = prepared;
    this.notes = notes;
  }
  engine;
  build;
  objects;
  prepared;
  notes;
  /** Builds with counters in these objects, or in all. */
  static async open(engine, build, objects) {
    const gcov = await engine.executor.gcovOf(
      instrumented(build.spec, { instrument: "coverage", counted: objects })
    );
    return new _LineCounter(engine, build, objects, gcov.build, await gcov.notes());
  }
  countTest(plan, counting) {
    const choices = {
      build: this.build,
      folder: this.engine.folder,
      baseline: { kind: "simulate" },
      reuse: "nothing"
    };
    return this.count(planRun(plan, choices, this.engine).obligation, counting);
  }
  /** It throws where the fault is the machine's. */
  async count(original, { seconds, isWorthKeeping = () => true } = {}) {
    const { executor, folder } = this.engine;
    const obligation = {
      ...counted(original, folder, this.objects),
      checks: void 0,
      stopAfter: seconds,
      trusts: isSound
    };
    const countsOf = ({ map, seconds: seconds2, ending }) => map?.executedLines ? { seconds: seconds2, lines: unpackLines(map.executedLines) } : { seconds: seconds2, ending };
    const keeps = (observed) => {
      const counts = countsOf(observed);
      return "lines" in counts && isWorthKeeping(counts);
    };
    const evidence = await executor.known.of(obligation) ?? await executor.run(obligation, keeps);
    await executor.runs.discard(obligation);
    await remove(obligation.folder);
    if (isObserved(evidence)) return countsOf(evidence);
    if (evidence.problem.fault === "machine") throw ExpectedError.of(evidence.problem);
    return { seconds: 0, ending: crashOf(evidence.problem) };
  }
};

// src/coverage/locate-change.ts
import path2 from "node:path";

// src/coverage/objects/preprocessor.ts
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
async function preprocessedLines(root, object, file, context) {
  const product = `${SOURCE_FOLDER}/${object}`;
  const makefile = path.join(root, "preprocess.mk");
  await writeFile(makefile, COMPILER_FLAGS.map((flags) => `${object}: ${flags} += -E
`).join(""));
  await remove(path.join(root, product));
  const options = ["-f", "Makefile", "-f", makefile, object];
  const { succeeded } = await make(root, product, options, { ...context, listen: () => void 0 });
  if (!succeeded)
    throw new MachineError(`The compiler cannot preprocess ${file}.`, "Build with GCC.");
  const kept = [];
  let [isInFile, number] = [false, 0];
  for (const line of (await readFile(path.join(root, product), "latin1")).split("\n")) {
    const [, next, name] = /^# (\d+) "(.*)"/.exec(line) ?? [];
    if (name !== void 0) {
      isInFile = path.resolve(root, SOURCE_FOLDER, name) === path.join(root, file);
      number = Number(next);
      continue;
    }
    if (isInFile && line.trim()) kept.push(number);
    number++;
  }
  return kept;
}

// src/coverage/source/changed-lines.ts
function needsPreprocessor(change, counted2) {
  const { source, added, deletions } = change;
  return [...added.filter((line) => !counted2.has(line)), ...deletions.map(({ line }) => line)].some(
    (line) => {
      const { from, to } = segmentAround(source, line);
      const hasCounter = [...counted2].some((other) => other > from && other < to);
      return from > 0 && to < Infinity && !hasCounter;
    }
  );
}
function changedLinesOf(change, compiled) {
  const { source, added, deletions } = change;
  const isLeftOut = (line) => {
    const { from, to } = segmentAround(source, line);
    const kept = compiled && (compiled.preprocessed ?? [line - 0.5]);
    return !kept?.some((other) => other > from && other < to);
  };
  const countersOf = ({ first, last }) => Array.from({ length: last - first + 1 }, (_, step) => first + step).filter(
    (line) => compiled?.lines.has(line)
  );
  const places = /* @__PURE__ */ new Map();
  const placed = /* @__PURE__ */ new Set();
  for (const line of added) {
    const statement = source.byLine.get(line);
    if (isInert(statement) && statement === source.statements.at(-1)) continue;
    if (compiled?.lines.has(line)) places.set(line, { line, counters: [line] });
    else if (isLeftOut(line) && !isInert(statement)) places.set(line, { line });
    else continue;
    if (places.get(line).counters) placed.add(statement);
  }
  for (const line of added.filter((one) => !places.has(one))) {
    const statement = source.byLine.get(line);
    const counters = countersOf(statement);
    if (placed.has(statement) || counters.length === 0) continue;
    places.set(line, { line, counters });
    placed.add(statement);
  }
  for (const line of added) {
    const statement = source.byLine.get(line);
    if (!isInert(statement) || !beginsBranch(statement) || places.has(line)) continue;
    const next = source.statements.find((one) => one.first > line && !isInert(one));
    if (next && !added.includes(next.first) && !isLeftOut(line))
      places.set(line, { line, counters: countersOf(next) });
  }
  const standsIn = (line) => !isInert(source.byLine.get(line)) && (places.has(line) || placed.has(source.byLine.get(line)));
  for (const deletion of deletions.filter(({ replacedBy }) => !replacedBy.some(standsIn))) {
    const { line } = deletion;
    const place = isLeftOut(line) ? { line } : placeOfDeletion(deletion, source, compiled, countersOf);
    if (place && !places.has(line)) places.set(line, place);
  }
  return [...places.values()].sort((a, b) => a.line - b.line);
}
function segmentAround({ conditionals }, line) {
  return {
    from: conditionals.findLast((one) => one < line) ?? 0,
    to: conditionals.find((one) => one >= line) ?? Infinity
  };
}
function placeOfDeletion({ line, wasBranch }, { statements }, { functions }, countersOf) {
  const owner = functions.find(({ first, last }) => first < line && line <= last);
  if (!owner) return void 0;
  if (wasBranch) return { line, counters: [] };
  const own = statements.filter(({ first, last }) => last >= owner.first && first <= owner.last);
  const isCounted = (one) => countersOf(one).length > 0;
  const next = own.find((one) => one.last >= line && (endsBlock(one) || isCounted(one)));
  if (next && !endsBlock(next)) return { line, counters: countersOf(next) };
  const before = own.findLast((one) => one.last < line && (opensBlock(one) || isCounted(one)));
  const isEmptied = !before || opensBlock(before) && before.first > owner.first;
  return { line, counters: isEmptied ? [] : countersOf(before) };
}

// src/coverage/locate-change.ts
var MOST_WITH_LOOSE_CODE = 20;
var MOST_PREPROCESSED = 3;
function withObjects(changes, build) {
  const all = changes.length > 0 ? objectsOf(build) : [];
  return changes.flatMap((change) => {
    const objects = objectsReading(change.file, all);
    if (objects.length <= MOST_WITH_LOOSE_CODE) return { ...change, objects };
    const inside = [...statementsInFunctions(change.source)];
    const isCode = (line) => inside.some(({ first, last }) => first <= line && line <= last);
    return [...change.added, ...change.deletions.map(({ line }) => line)].some(isCode) ? { ...change, objects } : [];
  });
}
function objectsReading(file, objects) {
  if (!file.startsWith(`${SOURCE_FOLDER}/`)) return [];
  const own = path2.relative(SOURCE_FOLDER, file).replace(/\.[^.]*$/, ".o");
  const readers = objects.filter(({ reads }) => reads.has(path2.basename(file)));
  const isCompiledAlone = !/\.(h|hh|hpp|cuh|inc|def)$/i.test(file);
  const names = readers.map(({ name }) => name);
  return isCompiledAlone && names.length > MOST_WITH_LOOSE_CODE ? [own] : names;
}
async function locateChanges(builder, changes, counter) {
  const places = /* @__PURE__ */ new Map();
  for (const change of changes) {
    const { file, objects } = change;
    const root = counter?.prepared.checkout.root;
    const built = [];
    for (const object of objects)
      if (root && await exists(path2.join(root, SOURCE_FOLDER, notesOf(object))))
        built.push(object);
    const notes = counter?.notes.get(file) ?? { lines: /* @__PURE__ */ new Set(), functions: [] };
    let preprocessed;
    if (root && needsPreprocessor(change, notes.lines)) {
      preprocessed = [...notes.lines];
      for (const object of built.slice(0, MOST_PREPROCESSED))
        preprocessed = preprocessed.concat(await preprocessedLines(root, object, file, builder));
    }
    places.set(
      file,
      changedLinesOf(change, built.length > 0 ? { ...notes, preprocessed } : void 0)
    );
  }
  return places;
}

// src/system/in-parallel.ts
async function repeatInParallel(count, step) {
  let hasFailed = false;
  const lanes = Array.from({ length: count }, async () => {
    try {
      while (!hasFailed && await step()) ;
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}

// src/commands/gold/revisions.ts
async function chooseBase({ checkout, policy, host }, baseRef = host.base ?? policy.base) {
  const history = requireHistory(checkout);
  const { revision } = checkout;
  const ref = policy["gold-ref"] ?? "latest";
  const refs = [baseRef, ref].filter(
    (name) => name !== void 0 && name !== "latest" && name !== "base"
  );
  await history.complete(refs, {
    always: Boolean(host.isUnattended),
    access: host.gitAccess
  });
  const target = baseRef ? await requireCommit(history, baseRef) : await history.forkPoint(revision) ?? await baseWithoutBranch(history, revision, ref);
  const base = await history.commonAncestor(target, revision) ?? target;
  const merged = !baseRef && await history.lastMerged(revision) || base;
  return { history, base, merged };
}
async function chooseRevisions(engine, baseRef) {
  const { history, base, merged } = await chooseBase(engine, baseRef);
  const ref = engine.policy["gold-ref"] ?? "latest";
  const gold = await chooseGold(history, ref, base);
  const why = ref === "latest" && gold.name === "base" ? ", as no gold-standard-vN tag is among its ancestors" : "";
  engine.listen({
    kind: "note",
    text: `Gold is ${gold.name} (${short(gold.commit)})${why}. The base is ${short(base)}.`
  });
  return { history, gold, base, merged };
}
async function baseWithoutBranch(history, revision, ref) {
  const gold = await chooseGold(history, ref, revision);
  if (gold.name !== "base") return gold.commit;
  throw new UsageError(
    "The base is not known: the checkout has no branch main or master.",
    "Name the branch that the change is made against with --base."
  );
}

// src/commands/coverage/source-changes.ts
import { mkdtemp } from "node:fs/promises";
import path3 from "node:path";

// src/coverage/source/file-change.ts
var CONTEXT_LINES = 3;
var MOST_EDITS = 5e3;
function changeOf(file, before, after) {
  const [old, now] = [sideOf(file, before), sideOf(file, after)];
  const patch = (from) => structuredPatch("", "", from, now.compared, "", "", {
    context: CONTEXT_LINES,
    maxEditLength: from ? MOST_EDITS : Infinity
  });
  const diff = [];
  const added = [];
  const deletions = [];
  for (const hunk of (patch(old.compared) ?? patch("")).hunks) {
    let [oldLine, line] = [hunk.oldStart, hunk.newStart];
    let run;
    for (const [index, row] of [...hunk.lines, " "].entries()) {
      const sign = row[0];
      const text = (sign === "-" ? old.lines[oldLine - 1] : now.lines[line - 1]) ?? "";
      if (index < hunk.lines.length) diff.push({ sign, line, text });
      if (sign !== " ") run ??= { line, removed: [], replacedBy: [] };
      if (sign === "-" && old.source.byLine.has(oldLine)) run.removed.push(oldLine);
      if (sign === "+" && now.source.byLine.has(line)) {
        added.push(line);
        run.replacedBy.push(line);
      }
      if (sign === " " && run) {
        const gone = run.removed.map((one) => old.source.byLine.get(one));
        const conditions = now.conditions[run.line - 2] ?? "";
        const wasBranch = losesBranch(gone) || run.removed.some((one) => old.conditions[one - 1] !== conditions);
        if (gone.some((one) => !isInert(one) || beginsBranch(one)))
          deletions.push({ line: run.line, replacedBy: run.replacedBy, wasBranch });
        run = void 0;
      }
      if (sign !== "+") oldLine++;
      if (sign !== "-") line++;
    }
  }
  return { file, source: now.source, added, deletions, diff };
}
function losesBranch(gone) {
  const first = gone.find((one) => beginsBranch(one) || opensBlock(one));
  return first !== void 0 && beginsBranch(first);
}
function sideOf(file, text) {
  const source = parseSource(file, text);
  const code = withoutComments(file, text).replace(/\n$/, "").split("\n");
  const directives = new Set(source.conditionals);
  const open = [];
  const conditions = code.map((line, index) => {
    const directive = directives.has(index + 1) ? line.replace(/\s/g, "") : "";
    if (directive.startsWith("#if")) open.push(directive);
    else if (directive.startsWith("#el")) open.push(`${open.pop()}${directive}`);
    else if (directive) open.pop();
    return open.join("");
  });
  const compared = code.map((line, index) => {
    const isCode = source.byLine.has(index + 1);
    return `${isCode ? conditions[index] : ""} ${line.trim()}
`;
  });
  return { source, conditions, lines: text.split("\n"), compared: text && compared.join("") };
}

// src/commands/coverage/source-changes.ts
async function baseOfChange(engine) {
  const { base, merged } = await chooseBase(engine);
  return isOnDefaultBranch(engine.checkout, merged) ? base : merged;
}
async function sourceChanges(engine, base, { checkout, sources }) {
  const { root } = checkout;
  const oldRoot = await mkdtemp(path3.join(engine.scratch, "source-"));
  await requireHistory(engine.checkout).exportTo(base, oldRoot, "src");
  const read = (folder, file) => readSourceFile(path3.join(folder, file)) ?? Buffer.alloc(0);
  const listing = (folder, files) => ({
    ids: new Set(files.filter((file) => isCompiledFile(file) && read(folder, file).length > 0)),
    parameters: (file) => Promise.resolve(decodeText(read(folder, file)))
  });
  const tracked = new Set(await checkout.workingFiles(["src"]));
  const now = listing(
    root,
    sources.filter((file) => tracked.has(file))
  );
  const oldNames = await findRenames(listing(oldRoot, await listFiles(oldRoot)), now);
  const changes = [...now.ids].flatMap((file) => {
    const [before, after] = [read(oldRoot, oldNames.get(file) ?? file), read(root, file)];
    return before.equals(after) ? [] : changeOf(file, decodeText(before), decodeText(after));
  });
  await remove(oldRoot);
  return changes.filter(({ added, deletions }) => added.length + deletions.length > 0);
}

export {
  withObjects,
  locateChanges,
  repeatInParallel,
  LineCounter,
  chooseRevisions,
  baseOfChange,
  sourceChanges
};
