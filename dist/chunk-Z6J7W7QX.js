import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  chooseGold
} from "./chunk-BLIND627.js";
import {
  Gcov,
  LOG_FILE,
  NEEDS_GCC,
  findRenames,
  isOnDefaultBranch,
  observe,
  planRun
} from "./chunk-5F54FE7W.js";
import {
  COMPILER_FLAGS,
  keyOf,
  make,
  notesOf,
  objectsOf,
  readSourceFile
} from "./chunk-XCQ2XEQQ.js";
import {
  SOURCE_FOLDER
} from "./chunk-IAQ7FNOB.js";
import {
  decodeText,
  requireCommit,
  requireHistory
} from "./chunk-YM3ELS2E.js";
import {
  short
} from "./chunk-SDKOTQ2U.js";
import {
  ExpectedError,
  MachineError,
  UsageError,
  array,
  exists,
  listFiles,
  number,
  object,
  orProblem,
  readRecord,
  readTail,
  record,
  remove,
  string
} from "./chunk-J5N57AH7.js";

// src/reach/line-counter.ts
import { writeFile } from "node:fs/promises";
import path from "node:path";
var countsSchema = object({
  seconds: number(),
  lines: record(string(), array(number()))
});
var LOG_BYTES = 16 * 1024;
var SLOWED_BY_COUNTING = 2;
var LineCounter = class _LineCounter {
  constructor(engine, tree, gcov, prepared, notes) {
    this.engine = engine;
    this.tree = tree;
    this.gcov = gcov;
    this.prepared = prepared;
    this.notes = notes;
  }
  engine;
  tree;
  gcov;
  prepared;
  notes;
  /** Builds with counters in these objects, or in all. */
  static async open(engine, spec, objects) {
    const tree = await engine.builds.counting(spec, objects);
    const built = await orProblem(engine.builds.executable(tree.spec));
    if (built && "message" in built) {
      const message = `Enzo does not build with line counters. ${built.message}`;
      throw new ExpectedError(message, NEEDS_GCC, { fault: "machine", log: built.log });
    }
    const prepared = engine.builds.prepared(tree.spec);
    const gcov = new Gcov(prepared, engine.machine.env);
    return new _LineCounter(engine, tree, gcov, prepared, await gcov.notes());
  }
  /** It throws where the fault is the machine's. */
  async count(plan, counting = {}) {
    const { engine, tree: build } = this;
    const { store } = engine.builds.builder;
    const folder = path.join(engine.folder, ".counting");
    const choices = { build, folder, baseline: { kind: "simulate" }, reuse: "nothing" };
    const { obligation } = planRun(plan, choices, engine);
    const name = `counts-${keyOf({ counts: obligation.run })}`;
    const entry = engine.request.site.clobber ? void 0 : await store.find("records", name);
    const kept = entry && await readRecord(entry, countsSchema);
    if (kept) return kept;
    const seconds = counting.seconds ?? obligation.seconds * SLOWED_BY_COUNTING;
    const evidence = await observe(engine, { ...obligation, seconds });
    engine.signal.throwIfAborted();
    if (evidence?.kind !== "run") {
      const { problem } = evidence;
      if (problem.fault === "machine") throw ExpectedError.of(problem);
      return { ending: "crashed", seconds: 0, problem, log: "" };
    }
    try {
      const { simulation } = evidence;
      if (simulation.ending !== "finished") {
        const log = await readTail(path.join(obligation.folder, LOG_FILE), LOG_BYTES);
        return { ...simulation, log };
      }
      const { lines } = await this.gcov.counts(obligation.folder);
      const counts = { seconds: simulation.seconds, lines };
      if (counting.isWorthKeeping?.(counts) ?? true)
        await store.keep("records", name, (file) => writeFile(file, JSON.stringify(counts)));
      return counts;
    } finally {
      await remove(obligation.folder);
    }
  }
};

// src/gold/revisions.ts
async function chooseBase({ checkout, policy, host, request }, baseRef = host.base ?? policy.base) {
  const history = requireHistory(checkout);
  const { revision } = checkout;
  const ref = policy["gold-ref"] ?? "latest";
  const refs = [baseRef, ref].filter(
    (name) => name !== void 0 && name !== "latest" && name !== "base"
  );
  await history.complete(refs, {
    always: request.site.isShared,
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

// src/reach/lanes.ts
async function inLanes(count, step) {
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

// src/source/statements.ts
var COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|inc|f|for|f\d\d|def)$/i;
var FIXED_FORM = /\.(f|for|def)$/i;
var FREE_FORM = /\.f\d\d$/i;
var isCompiledFile = (file) => COMPILED.test(file);
var isFortran = (file) => FIXED_FORM.test(file) || FREE_FORM.test(file);
var C_STRING_OR_COMMENT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*[^]*?\*\/|\/\/.*/g;
var FORTRAN_STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|!.*/g;
var DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
var FORTRAN_DIRECTIVE = /^#(?:.*\\\n)*.*/gm;
var LONGEST_STATEMENT = 8e3;
var blanked = (text) => text.replace(/[^\n]/g, "");
var unlessString = (text) => /^["']/.test(text) ? text : blanked(text);
function withoutComments(file, text) {
  if (!isFortran(file)) return text.replace(C_STRING_OR_COMMENT, unlessString);
  const marked = FIXED_FORM.test(file) ? text.replace(/^[cC*].*/gm, "").replace(/^ {5}!/gm, "     &") : text;
  return marked.replace(FORTRAN_STRING_OR_COMMENT, unlessString).replace(/\/\*[^]*?\*\//g, blanked);
}
function parseSource(file, text) {
  const code = withoutComments(file, text);
  const conditionals = code.split("\n").flatMap((line, index) => /^\s*#\s*(if|el|endif)/.test(line) ? index + 1 : []);
  const lines = code.replace(isFortran(file) ? FORTRAN_DIRECTIVE : DIRECTIVE, blanked).split("\n");
  const byLine = /* @__PURE__ */ new Map();
  const statements = [];
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const open = statements.at(-1);
    const mayGoOn = open && open.text.length < LONGEST_STATEMENT;
    const more = mayGoOn ? continuation(file, open.text, line) : void 0;
    if (open && more !== void 0)
      Object.assign(open, { last: index + 1, text: `${open.text.replace(/&$/, "")} ${more}` });
    else statements.push({ first: index + 1, last: index + 1, text: line.trim() });
    if (more !== "{") byLine.set(index + 1, statements.at(-1));
  }
  return { byLine, statements, conditionals };
}
function continuation(file, before, line) {
  if (FIXED_FORM.test(file)) return /^(?: {5}[^\s0]|\t[1-9&])(.*)/.exec(line)?.[1].trim();
  if (FREE_FORM.test(file)) return before.endsWith("&") ? line.trim().replace(/^&/, "") : void 0;
  const isBalanced = () => nesting(before, "(", ")") <= 0;
  const isHeader = /^[}\s]*(else\b\s*)?((if|for|while|switch)\s*\(.*\)|do)?$/.test(before);
  const isWhole = /^for\b/.test(before) ? isBalanced() && /[;{})]$/.test(before) : /[;{}]$|^(case\b.*|\w+\s*):$/.test(before) || isHeader && isBalanced();
  return isWhole || line.trim().startsWith("}") ? void 0 : line.trim();
}
function nesting(code, open, close) {
  const bare = code.replace(C_STRING_OR_COMMENT, "");
  return bare.split(open).length - bare.split(close).length;
}
function isInert({ text }) {
  return /^([\s{};]*(else[\s{]*)?|(\d+\s+)?(continue|end(\s*(if|do|select)|\s+\w.*)?))$/i.test(
    text
  );
}
function beginsBranch({ text }) {
  return /^[}\s]*(else|elseif|case|default)\b/i.test(text);
}
function endsBlock({ text }) {
  return /^(}|else\b|elseif\b|case\b|default\b|end(if|do|select)?\b|\d+\s+continue)/i.test(text);
}
function opensBlock({ text }) {
  return /[{:]$|\bthen$|^(else|do\b[^;]*|case\b.*)$|^(} *)?(else )?(if|for|while) *\([^;]*\)$/i.test(
    text
  );
}
function statementsInFunctions({ statements }) {
  const inside = /* @__PURE__ */ new Set();
  let depth = 0;
  for (const statement of statements) {
    const body = depth > 0 ? statement.text : /\)\s*(?:const\s*)?(\{.*)/.exec(statement.text)?.[1];
    if (body === void 0) continue;
    inside.add(statement);
    depth = Math.max(0, depth + nesting(body, "{", "}"));
  }
  return inside;
}

// src/reach/locate-change.ts
import path3 from "node:path";

// src/build/reach/preprocessor.ts
import { readFile, writeFile as writeFile2 } from "node:fs/promises";
import path2 from "node:path";
async function preprocessedLines(root, object2, file, context) {
  const product = `${SOURCE_FOLDER}/${object2}`;
  const makefile = path2.join(root, "preprocess.mk");
  await writeFile2(makefile, COMPILER_FLAGS.map((flags) => `${object2}: ${flags} += -E
`).join(""));
  await remove(path2.join(root, product));
  const options = ["-f", "Makefile", "-f", makefile, object2];
  const { succeeded } = await make(root, product, options, { ...context, listen: () => void 0 });
  if (!succeeded)
    throw new MachineError(`The compiler cannot preprocess ${file}.`, "Build with GCC.");
  const kept = [];
  let [isInFile, number2] = [false, 0];
  for (const line of (await readFile(path2.join(root, product), "latin1")).split("\n")) {
    const [, next, name] = /^# (\d+) "(.*)"/.exec(line) ?? [];
    if (name !== void 0) {
      isInFile = path2.resolve(root, SOURCE_FOLDER, name) === path2.join(root, file);
      number2 = Number(next);
      continue;
    }
    if (isInFile && line.trim()) kept.push(number2);
    number2++;
  }
  return kept;
}

// src/source/changed-places.ts
function needsPreprocessor(change, counted) {
  const { source, added, deletions } = change;
  return [...added.filter((line) => !counted.has(line)), ...deletions.map(({ line }) => line)].some(
    (line) => {
      const { from, to } = segmentAround(source, line);
      const hasCounter = [...counted].some((other) => other > from && other < to);
      return from > 0 && to < Infinity && !hasCounter;
    }
  );
}
function placesOf(change, compiled) {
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

// src/reach/locate-change.ts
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
  const own = path3.relative(SOURCE_FOLDER, file).replace(/\.[^.]*$/, ".o");
  const readers = objects.filter(({ reads }) => reads.has(path3.basename(file)));
  const isCompiledAlone = !/\.(h|hh|hpp|cuh|inc|def)$/i.test(file);
  const names = readers.map(({ name }) => name);
  return isCompiledAlone && names.length > MOST_WITH_LOOSE_CODE ? [own] : names;
}
async function locateChanges({ builds }, changes, counter) {
  const places = /* @__PURE__ */ new Map();
  for (const change of changes) {
    const { file, objects } = change;
    const root = counter?.prepared.checkout.root;
    const built = [];
    for (const object2 of root ? objects : [])
      if (await exists(path3.join(root, SOURCE_FOLDER, notesOf(object2)))) built.push(object2);
    const notes = counter?.notes.get(file) ?? { lines: /* @__PURE__ */ new Set(), functions: [] };
    let preprocessed;
    if (root && needsPreprocessor(change, notes.lines)) {
      preprocessed = [...notes.lines];
      for (const object2 of built.slice(0, MOST_PREPROCESSED))
        preprocessed = preprocessed.concat(
          await preprocessedLines(root, object2, file, builds.builder)
        );
    }
    places.set(file, placesOf(change, built.length > 0 ? { ...notes, preprocessed } : void 0));
  }
  return places;
}

// src/reach/source-changes.ts
import { mkdtemp } from "node:fs/promises";
import path4 from "node:path";

// node_modules/diff/libesm/util/yield.js
var enqueueTaskCalls = 0;
var lastSetTimeoutTime = 0;
function enqueueTask(callback) {
  if (++enqueueTaskCalls % 10 == 0 && Date.now() - lastSetTimeoutTime >= 50) {
    lastSetTimeoutTime = Date.now();
    setTimeout(callback, 0);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(void 0);
}

// node_modules/diff/libesm/diff/base.js
var Diff = class _Diff {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (lastComponent) => {
      let components = [];
      for (let component = lastComponent; component; ) {
        const previous = component.previousComponent;
        delete component.previousComponent;
        components.push(component);
        component = previous;
      }
      components.reverse();
      if (plan) {
        components = this.expandDiscarded(components, plan, options);
      }
      let value = this.buildValues(components, newTokens, oldTokens);
      value = this.postProcess(value, options);
      if (callback) {
        enqueueTask(function() {
          callback(value);
        });
        return void 0;
      } else {
        return value;
      }
    };
    let editLength = 1;
    let maxEditLength = oldTokens.length + newTokens.length;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const oldNormalizedAll = oldTokens.map((token) => this.normalizeToken(token, options)), newNormalizedAll = newTokens.map((token) => this.normalizeToken(token, options));
    const plan = this.buildDiscardPlan(oldTokens, newTokens, oldNormalizedAll, newNormalizedAll, options);
    const oldNormalized = plan ? plan.discard.oldSkNorm : oldNormalizedAll;
    const newNormalized = plan ? plan.discard.newSkNorm : newNormalizedAll;
    const newLen = newNormalized.length, oldLen = oldNormalized.length;
    if (plan) {
      maxEditLength -= plan.discard.discardedOld + plan.discard.discardedNew;
    }
    if (maxEditLength < 0) {
      if (callback) {
        enqueueTask(function() {
          callback(void 0);
        });
      }
      return void 0;
    }
    const initialPath = { oldPos: -1, lastComponent: void 0 };
    let newPos = this.extractCommon(initialPath, newNormalized, oldNormalized, 0, options);
    if (initialPath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(initialPath.lastComponent);
    }
    const offset = newLen + 1;
    const bestPath = new Array(oldLen + newLen + 3);
    bestPath[offset] = initialPath;
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    if (initialPath.oldPos + 1 >= oldLen) {
      maxDiagonalToConsider = -1;
    }
    if (newPos + 1 >= newLen) {
      minDiagonalToConsider = 1;
    }
    const execEditLength = () => {
      for (let k = Math.max(minDiagonalToConsider, -editLength); k <= Math.min(maxDiagonalToConsider, editLength); k += 2) {
        let basePath;
        const removePath = bestPath[offset + k - 1], addPath = bestPath[offset + k + 1];
        if (removePath) {
          bestPath[offset + k - 1] = void 0;
        }
        const canAdd = addPath && addPath.oldPos - k < newLen;
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[offset + k] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newNormalized, oldNormalized, k, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(basePath.lastComponent) || true;
        } else {
          bestPath[offset + k] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, k - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, k + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        enqueueTask(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        });
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path5, added, removed, oldPosInc, options) {
    const last = path5.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path5.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path5.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, k, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - k, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  // Receives tokens that have already been through normalizeToken().
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right;
    }
  }
  // Maps a token to the form it should be compared in (e.g. lowercased). Called once per token up
  // front, rather than on every call to equals(), which the diff loop makes many times per token.
  // Subclasses that override this should build on super.normalizeToken() so that ignoreCase keeps
  // working.
  normalizeToken(token, options) {
    if (options.ignoreCase && typeof token === "string") {
      return token.toLowerCase();
    }
    return token;
  }
  /**
   * Builds a DiscardPlan by first cutting the maximal common prefix, then collecting the distinct
   * (normalized) token values on both sides of the rump and dropping every token whose value
   * does not occur on the other side, unless a custom comparator was passed or equals was
   * overridden. NaN is a special case that is dropped.
   *
   * (Note that our default equals() method just uses `===`, which is ALMOST an equivalence
   * relation except when one operand is NaN, in which case it always returns false, and is also
   * identical to the notion of equality used by `Set`s for all values except NaN. Thus under our
   * default notion of token equality, NaN tokens are never equal to anything, including other NaN
   * tokens, so ALWAYS represent insertions or deletions. Really this is a fairly silly special
   * case that is unlikely to come up, but we handle it just in case somebody calls diffArrays with
   * an array with NaN in it.)
   *
   * Returns undefined - and leaves the caller running the plain, unoptimised algorithm - if a
   * custom `comparator` was passed or `equals` is overridden by a subclass, since then we can't
   * collect each side's items in a Set to determine which items are unique to one side (as the
   * set's notion of equality may differ from the comparator's).
   */
  buildDiscardPlan(oldTokens, newTokens, oldNormalized, newNormalized, options) {
    if (options.comparator) {
      return void 0;
    }
    if (this.equals !== _Diff.prototype.equals) {
      return void 0;
    }
    const minLen = Math.min(oldNormalized.length, newNormalized.length);
    let prefixLen = 0;
    while (prefixLen < minLen && oldNormalized[prefixLen] === newNormalized[prefixLen]) {
      prefixLen++;
    }
    const oldValues = /* @__PURE__ */ new Set();
    for (let i = prefixLen; i < oldNormalized.length; i++) {
      oldValues.add(oldNormalized[i]);
    }
    const newValues = /* @__PURE__ */ new Set();
    for (let i = prefixLen; i < newNormalized.length; i++) {
      newValues.add(newNormalized[i]);
    }
    function buildSkeleton(norm, otherValues) {
      const skNorm = [];
      const skToOrig = [];
      for (let i = prefixLen; i < norm.length; i++) {
        if (!Number.isNaN(norm[i]) && otherValues.has(norm[i])) {
          skNorm.push(norm[i]);
          skToOrig.push(i);
        }
      }
      return { skNorm, skToOrig };
    }
    const oldS = buildSkeleton(oldNormalized, newValues);
    const newS = buildSkeleton(newNormalized, oldValues);
    return {
      prefixLen,
      discard: {
        oldSkNorm: oldS.skNorm,
        newSkNorm: newS.skNorm,
        oldSkToOrig: oldS.skToOrig,
        newSkToOrig: newS.skToOrig,
        discardedOld: oldNormalized.length - prefixLen - oldS.skNorm.length,
        discardedNew: newNormalized.length - prefixLen - newS.skNorm.length
      }
    };
  }
  /**
   * Reinstates both the common prefix and unique-to-one-side tokens dropped by buildDiscardPlan
   * into the main loop's output. Both `components` and the return value are in output order.
   */
  expandDiscarded(components, plan, options) {
    const { prefixLen, discard } = plan;
    const endOld = prefixLen + discard.discardedOld + discard.oldSkNorm.length;
    const endNew = prefixLen + discard.discardedNew + discard.newSkNorm.length;
    const out = [];
    function emit(count, added, removed) {
      if (options.oneChangePerToken) {
        for (let i = 0; i < count; i++) {
          out.push({ added, removed, count: 1 });
        }
      } else if (count) {
        out.push({ added, removed, count });
      }
    }
    emit(prefixLen, false, false);
    let skOld = 0, skNew = 0;
    let oldGapStart = prefixLen, newGapStart = prefixLen;
    for (const component of components) {
      if (component.added) {
        skNew += component.count;
      } else if (component.removed) {
        skOld += component.count;
      } else {
        let equalCount = 0;
        for (let i = 0; i < component.count; i++) {
          const oldGapEnd = discard.oldSkToOrig[skOld++];
          const newGapEnd = discard.newSkToOrig[skNew++];
          if (oldGapEnd !== oldGapStart || newGapEnd !== newGapStart) {
            emit(equalCount, false, false);
            equalCount = 0;
            emit(oldGapEnd - oldGapStart, false, true);
            emit(newGapEnd - newGapStart, true, false);
          }
          equalCount++;
          oldGapStart = oldGapEnd + 1;
          newGapStart = newGapEnd + 1;
        }
        emit(equalCount, false, false);
      }
    }
    emit(endOld - oldGapStart, false, true);
    emit(endNew - newGapStart, true, false);
    return out;
  }
  removeEmpty(array2) {
    const ret = [];
    for (let i = 0; i < array2.length; i++) {
      if (array2[i]) {
        ret.push(array2[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(components, newTokens, oldTokens) {
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  normalizeToken(token, options) {
    token = super.normalizeToken(token, options);
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !token.includes("\n")) {
        token = token.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (token.endsWith("\n")) {
        token = token.slice(0, -1);
      }
    }
    return token;
  }
};
var lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, "\n");
  }
  if (options.newlineIsToken) {
    const tokens = value.split(/(\n|\r\n)/);
    if (!tokens[tokens.length - 1]) {
      tokens.pop();
    }
    return tokens;
  }
  return value.match(/.*?\n|.+$/gs) || [];
}

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// node_modules/diff/libesm/patch/create.js
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  const { context = 4 } = optionsObj;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, {
      ...optionsObj,
      callback: (diff) => {
        const patch = diffLinesResultToPatch(diff);
        callback(patch);
      }
    });
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i = 0; i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i = 0; i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith("\n")) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function splitLines(text) {
  const hasTrailingNl = text.endsWith("\n");
  const result = text.split("\n").map((line) => line + "\n");
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}

// src/source/file-change.ts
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

// src/reach/source-changes.ts
async function baseOfChange(engine) {
  const { base, merged } = await chooseBase(engine);
  return isOnDefaultBranch(engine.checkout, merged) ? base : merged;
}
async function sourceChanges(engine, base, { checkout, sources }) {
  const { root } = checkout;
  const oldRoot = await mkdtemp(path4.join(engine.scratch, "source-"));
  await requireHistory(engine.checkout).exportTo(base, oldRoot, "src");
  const read = (folder, file) => readSourceFile(path4.join(folder, file)) ?? Buffer.alloc(0);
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
  chooseRevisions,
  diffArrays,
  inLanes,
  LineCounter,
  isFortran,
  withoutComments,
  parseSource,
  nesting,
  opensBlock,
  withObjects,
  locateChanges,
  baseOfChange,
  sourceChanges
};
