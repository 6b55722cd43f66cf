import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  chooseGold
} from "./chunk-RHDVZ2XA.js";
import {
  findRenames,
  isOnDefaultBranch,
  make,
  planRun,
  unpackLines
} from "./chunk-SBBALAYO.js";
import {
  COMPILER_FLAGS,
  objectsReading,
  readFiles,
  textOf
} from "./chunk-QQ3LCPXI.js";
import {
  requireCommit,
  requireHistory
} from "./chunk-TRMKAETW.js";
import {
  SOURCE_FOLDER,
  counted,
  crashOf,
  decodeText,
  instrumented,
  isObserved,
  isSound,
  keyOf,
  once
} from "./chunk-E3CQJ2YX.js";
import {
  partsSchema,
  short
} from "./chunk-KCLYKSQO.js";
import {
  listFiles,
  remove
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  MachineError,
  UsageError
} from "./chunk-QVNYQHTX.js";

// src/commands/coverage/line-counter.ts
var LineCounter = class _LineCounter {
  constructor(engine, build, objects, prepared, root, notes) {
    this.engine = engine;
    this.build = build;
    this.objects = objects;
    this.prepared = prepared;
    this.root = root;
    this.notes = notes;
  }
  engine;
  build;
  objects;
  prepared;
  root;
  notes;
  /** Builds with counters in these objects, or in all. */
  static async open(engine, build, objects) {
    const gcov = await engine.executor.gcovOf(
      instrumented(build.spec, { instrument: "coverage", counted: objects })
    );
    return new _LineCounter(engine, build, objects, gcov.build, gcov.root, await gcov.notes());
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
    const countsOf = ({ lines, seconds: seconds2, ending }) => lines ? { seconds: seconds2, lines: unpackLines(lines) } : { seconds: seconds2, ending };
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

// src/coverage/source/statements.ts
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

// src/coverage/preprocessor.ts
import { readFile } from "node:fs/promises";
import path from "node:path";
async function preprocessedLines(root, object, file, context) {
  const product = `${SOURCE_FOLDER}/${object}`;
  await remove(path.join(root, product));
  const rules = COMPILER_FLAGS.map((flags) => `${flags} += $(if $(filter ${object},$@),-E -dD)`);
  const making = { rules, folder: SOURCE_FOLDER, goals: [object] };
  const { succeeded } = await make(root, object, making, { ...context, listen: () => void 0 });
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

// src/coverage/source/constants.ts
var MACRO = /^[ \t]*#[ \t]*define[ \t]+(\w+)((?:.*\\\r?\n)*.*)/gm;
var DECLARES_CONSTANTS = /^[^=(]*\b(const|constexpr|enum|parameter)\b/i;
var ASSIGNED = /(\w+)\s*(?:\[[^\]]*\]\s*)*=(?!=)/g;
function macrosOf(file, text) {
  const code = withoutComments(file, text);
  let [line, at] = [1, 0];
  return [...code.matchAll(MACRO)].map(({ 0: whole, 1: name = "", 2: body = "", index }) => {
    line += code.slice(at, index).split("\n").length - 1;
    at = index;
    return { name, body, first: line, last: line + whole.split("\n").length - 1 };
  });
}
function changedConstants({ file, source, diff }, text) {
  const added = diff.flatMap(({ sign, line }) => sign === "+" ? line : []);
  const macros = macrosOf(file, text);
  return added.flatMap((line) => {
    const macro = macros.find(({ first: first2, last }) => first2 <= line && line <= last);
    if (macro) return { name: macro.name, line, first: macro.first };
    const { text: statement = "", first = line } = source.byLine.get(line) ?? {};
    const own = DECLARES_CONSTANTS.test(statement) ? text.split("\n")[line - 1] : "";
    return [...(own ?? "").matchAll(ASSIGNED)].map(([, name = ""]) => ({
      name,
      line,
      first,
      ignoresCase: isFortran(file)
    }));
  });
}
function usesOf({ name, ignoresCase }, texts) {
  const mentioning = (pattern) => [...texts].filter(([, text]) => pattern.test(text));
  const names = /* @__PURE__ */ new Set([name]);
  for (const known of names) {
    const word = new RegExp(`\\b${known}\\b`);
    for (const [file, text] of mentioning(word))
      for (const macro of macrosOf(file, text)) if (word.test(macro.body)) names.add(macro.name);
  }
  const any = new RegExp(`\\b(${[...names].join("|")})\\b`, ignoresCase ? "i" : "");
  return new Map(
    mentioning(any).map(([file, text]) => [
      file,
      parseSource(file, text).statements.filter(
        (one) => any.test(one.text.replace(/"(?:\\.|[^"\\])*"/g, ""))
      )
    ])
  );
}

// src/coverage/locate-change.ts
var MOST_WITH_LOOSE_CODE = 20;
var MOST_PREPROCESSED = 3;
var MOST_USERS = 40;
function withObjects(changes, files, contents) {
  return changes.flatMap((change) => {
    const { file, source, added, deletions } = change;
    const readers = objectsReading(contents, file);
    const inside = [...statementsInFunctions(source)];
    const isCode = (line) => inside.some(({ first, last }) => first <= line && line <= last);
    const holdsCode = readers.length <= MOST_WITH_LOOSE_CODE || [...added, ...deletions.map(({ line }) => line)].some(isCode);
    const defined = changedConstants(change, textOf(files, file));
    const seen = Object.keys(defined.length > 0 ? contents.readers : {}).filter(
      (other) => objectsReading(contents, other).some((object) => readers.includes(object))
    );
    const texts = new Map(seen.map((other) => [other, textOf(files, other)]));
    const constants = defined.map((constant) => ({
      ...constant,
      uses: usesOf(constant, texts)
    }));
    const users = constants.flatMap(
      ({ uses }) => [...uses].flatMap(
        ([user, statements]) => statements.length > 0 ? objectsReading(contents, user).filter((one) => readers.includes(one)).slice(0, MOST_PREPROCESSED) : []
      ).slice(0, MOST_USERS)
    );
    const objects = [.../* @__PURE__ */ new Set([...holdsCode ? readers : [], ...users])];
    return holdsCode || users.length > 0 ? { ...change, objects, constants } : [];
  });
}
async function locateChanges(builder, changes, counter) {
  const places = /* @__PURE__ */ new Map();
  for (const change of changes) {
    const { file, objects, constants } = change;
    const notes = counter?.notes.get(file) ?? { lines: /* @__PURE__ */ new Set(), functions: [] };
    let preprocessed;
    if (counter && (constants.length > 0 || needsPreprocessor(change, notes.lines))) {
      preprocessed = [...notes.lines];
      for (const object of objects.slice(0, MOST_PREPROCESSED))
        preprocessed = preprocessed.concat(
          await preprocessedLines(counter.root, object, file, builder)
        );
    }
    const own = changedLinesOf(
      change,
      counter && objects.length > 0 ? { ...notes, preprocessed } : void 0
    );
    const ofConstants = constants.flatMap(({ line, first, uses }) => {
      const counted2 = [...uses].map(([user, statements]) => {
        const lines = [...counter?.notes.get(user)?.lines ?? []];
        return [
          user,
          lines.filter((one) => statements.some((use) => use.first <= one && one <= use.last))
        ];
      });
      const usedAt = counted2.filter(([, lines]) => lines.length > 0);
      if (usedAt.length === 0 || own.some((place) => place.line === line)) return [];
      return preprocessed?.includes(first) ? { line, counters: [], usedAt: Object.fromEntries(usedAt) } : { line };
    });
    const distinct = new Map([...own, ...ofConstants].map((place) => [place.line, place]));
    places.set(
      file,
      [...distinct.values()].sort((a, b) => a.line - b.line)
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
import path2 from "node:path";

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
  addToPath(path3, added, removed, oldPosInc, options) {
    const last = path3.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path3.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path3.oldPos + oldPosInc,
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
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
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
async function builtChanges(engine, base, { spec }) {
  const prepared = await engine.builds.sourceOf(spec);
  if (!prepared) throw new Error("Coverage is measured on a build from source.");
  const changes = await sourceChanges(engine, base, prepared);
  const contents = changes.length > 0 && await engine.builds.contentsOf(spec);
  return contents ? withObjects(changes, prepared.files, contents) : [];
}
async function objectsOfChangedSources(engine, base, prepared) {
  const files = (await sourceChanges(engine, base, prepared)).map(({ file }) => file);
  const objects = [...prepared.recipe.objects].filter(
    ([, { source }]) => files.includes(`${SOURCE_FOLDER}/${source}`)
  );
  return objects.length === files.length ? objects.map(([name]) => name).sort() : [];
}
async function sourceChanges(engine, base, { checkout, files }) {
  const [before, tracked] = await Promise.all([
    digestsAt(engine, base),
    checkout.workingFiles(["src"])
  ]);
  const history = requireHistory(engine.checkout);
  const texts = /* @__PURE__ */ new Map();
  const oldText = (file) => once(
    texts,
    file,
    async () => file in before ? decodeText(await history.bytesAt(base, file)) : ""
  );
  const newText = (file) => textOf(files, file);
  const ids = new Set(
    tracked.filter((file) => isCompiledFile(file) && files.get(file)?.content.length)
  );
  const oldNames = await findRenames(
    { ids: new Set(Object.keys(before)), parameters: (file) => oldText(file).catch(() => "") },
    { ids, parameters: (file) => Promise.resolve(newText(file)) }
  );
  const changes = [];
  for (const file of ids) {
    const old = oldNames.get(file) ?? file;
    if (before[old] === files.get(file)?.digest) continue;
    const change = changeOf(file, await oldText(old), newText(file));
    const edits = [
      ...change.added,
      ...change.deletions,
      ...changedConstants(change, newText(file))
    ];
    if (edits.length > 0) changes.push(change);
  }
  return changes;
}
async function digestsAt({ builds, checkout, scratch }, commit) {
  const { store } = builds.builder;
  const name = `source-${keyOf({ commit })}`;
  const known = await store.findRecord(name, partsSchema);
  if (known) return known;
  const root = await mkdtemp(path2.join(scratch, "source-"));
  await requireHistory(checkout).exportTo(commit, root, "src");
  const files = [...readFiles(root, (await listFiles(root)).filter(isCompiledFile))];
  const digests = Object.fromEntries(
    files.flatMap(([file, { content, digest }]) => content.length > 0 ? [[file, digest]] : [])
  );
  await store.keepRecord(name, digests);
  return digests;
}

export {
  isFortran,
  withoutComments,
  parseSource,
  nesting,
  opensBlock,
  locateChanges,
  repeatInParallel,
  LineCounter,
  chooseRevisions,
  baseOfChange,
  builtChanges,
  objectsOfChangedSources
};
