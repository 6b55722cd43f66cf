import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  chooseGold
} from "./chunk-RHDVZ2XA.js";
import {
  NO_MAP,
  RunMap,
  findRenames,
  isOnDefaultBranch,
  make,
  ordinaryRun,
  planRun,
  readTests,
  readyTests,
  unpackLines
} from "./chunk-H7AKI37A.js";
import {
  COMPILER_FLAGS,
  INITIALISER,
  objectsReading,
  readFiles,
  textOf
} from "./chunk-S75FUKE2.js";
import {
  requireCommit,
  requireHistory
} from "./chunk-TRMKAETW.js";
import {
  SANITIZED_SLOWER,
  sanitized
} from "./chunk-3AZQQFS6.js";
import {
  OTHER_CONDITIONS,
  TIME_MARGIN,
  attemptOf,
  counted,
  under
} from "./chunk-MO4XZ5BF.js";
import {
  instrumented
} from "./chunk-6RJLHZSC.js";
import {
  SMOKE_CYCLES,
  probeTest
} from "./chunk-X6GMGL5F.js";
import {
  SOURCE_FOLDER,
  assignmentsOf,
  crashOf,
  decodeText,
  holds,
  isObserved,
  isSound,
  keyOf,
  numberOf,
  once,
  parameterText,
  plainPlan,
  skipOf,
  valueOf,
  withOverrides
} from "./chunk-IJ7RXSIY.js";
import {
  runCommand
} from "./chunk-Q45NWJVV.js";
import {
  groupBy,
  partsSchema,
  short
} from "./chunk-LLZ65BVQ.js";
import {
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  listFiles,
  remove
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  MachineError,
  UsageError
} from "./chunk-QVNYQHTX.js";

// src/commands/coverage/source-changes.ts
import { mkdtemp } from "node:fs/promises";
import path2 from "node:path";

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
  addToPath(path8, added, removed, oldPosInc, options) {
    const last = path8.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path8.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path8.oldPos + oldPosInc,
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
  const newText = (file) => decodeText(files.get(file)?.content ?? new Uint8Array());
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

// src/commands/search/source-map.ts
import path3 from "node:path";

// src/coverage/source/calls.ts
function callsIn({ text }) {
  const code = text.replace(/"(?:\\.|[^"\\])*"/g, '""').replace(/\bP?FORTRAN_NAME\s*\(\s*(\w+)\s*\)/g, "$1");
  return [...code.matchAll(/(\w+)\s*\(|\b(?:new|call)\s+(\w+)\s*;?$/gi)].map((match) => ({
    name: calledName(match[1] ?? match[2]),
    arguments: argumentsFrom(code, match.index + match[0].length)
  }));
}
function calledName(compiled) {
  return (/(\w+?)_?(?:\(|<|$)/.exec(compiled)?.[1] ?? compiled).toLowerCase();
}
function argumentsFrom(code, start) {
  const found = [];
  for (let [at, from, depth] = [start, start, 0]; at < code.length && depth >= 0; at++) {
    if ("([".includes(code[at])) depth++;
    if (")]".includes(code[at])) depth--;
    if (depth >= 0 && (depth > 0 || code[at] !== ",")) continue;
    found.push(code.slice(from, at).trim());
    from = at + 1;
  }
  return found;
}

// src/coverage/source/conditions.ts
var FORTRAN_OPERATORS = {
  eq: "==",
  ne: "!=",
  gt: ">",
  ge: ">=",
  lt: "<",
  le: "<=",
  and: "&&",
  or: "||",
  not: "!"
};
var COMPARISON = /(!\s*)?(?:\w+(?:\.|->))*([A-Za-z_]\w*)(?:\[[^\]]*\])*\s*(?:(==|!=|<=|>=|<|>|&(?!&))\s*(-?[\w.]+(?:-\d+)?))?/g;
var MAGNITUDES = [1e-10, 1e-3, 0.5, 10, 1e4, 1e10];
var SMALL_INTEGERS = [0, 1, 2, 3];
var Conditions = class {
  constructor(headers, parameters) {
    this.parameters = parameters;
    for (const [file, text] of headers) this.learn(withoutComments(file, text));
  }
  parameters;
  constants = /* @__PURE__ */ new Map([
    ["TRUE", 1],
    ["FALSE", 0]
  ]);
  macros = /* @__PURE__ */ new Map();
  termsOf(file, condition) {
    const code = condition.replace(/"(?:\\.|[^"\\])*"/g, '""').replace(
      /\.(eq|ne|gt|ge|lt|le|and|or|not)\./gi,
      (_, word) => ` ${FORTRAN_OPERATORS[word.toLowerCase()]} `
    ).replaceAll("/=", "!=").replace(/(\w+)\s*\(\s*(\w+)\s*\)/g, (call, name, value) => {
      const macro = this.macros.get(name);
      return macro?.body.replace(new RegExp(`\\b${macro.argument}\\b`, "g"), value) ?? call;
    }).replace(
      />>\s*\(?\s*(\w+)\s*\)?\s*&\s*1\b/g,
      (_, bit) => `& ${2 ** this.valueOf(bit)}`
    );
    return [...code.matchAll(COMPARISON)].flatMap(([, not, name = "", operator, other = ""]) => [
      ...this.parameters.heldIn(file, name).map((parameter) => {
        const [holds2, fails] = valuesFor(parameter, operator, this.valueOf(other));
        return not ? { parameter, holds: fails, fails: holds2 } : { parameter, holds: holds2, fails };
      }),
      ...this.parameters.heldIn(file, other.replace(/.*\./, "")).map((parameter) => {
        const [holds2, fails] = valuesFor(parameter, operator, NaN);
        return { parameter, holds: holds2, fails };
      })
    ]);
  }
  valueOf(word) {
    return this.constants.get(word) ?? parseFloat(word);
  }
  learn(code) {
    const constants = /(?:#\s*define\s+(\w+)[ \t]+|\b(\w+)\s*=\s*)(-?\d+)[ \t]*(?=[,;}]|$)/gm;
    for (const [, defined, assigned, value] of code.matchAll(constants))
      this.constants.set(defined ?? assigned, Number(value));
    for (const [, list = ""] of code.matchAll(/\benum\b[^{;]*\{([^}]*)\}/g)) {
      let next = 0;
      for (const [, name = "", value] of list.matchAll(/(\w+)\s*(?:=\s*(-?\d+))?/g)) {
        next = Number(value ?? next);
        this.constants.set(name, next++);
      }
    }
    for (const [, name = "", argument = "", body = ""] of code.matchAll(
      /#\s*define\s+(\w+)\(\s*(\w+)\s*\)(.*)/g
    ))
      this.macros.set(name, { argument, body });
  }
};
function valuesFor({ isInteger }, operator, constant) {
  if (!operator && isInteger) return [[1], [0]];
  const any = isInteger ? SMALL_INTEGERS : MAGNITUDES;
  if (!Number.isFinite(constant)) return [any, any];
  const above = isInteger ? [constant + 1] : any.filter((one) => one > constant);
  const below = isInteger ? [constant - 1] : [...any, 0, -1].filter((one) => one < constant);
  const others = any.filter((one) => one !== constant).slice(0, isInteger ? 2 : void 0);
  const sides = {
    "==": [[constant], others],
    "!=": [others, [constant]],
    ">": [above, [constant]],
    ">=": [[constant], below],
    "<": [below, [constant]],
    "<=": [[constant], above],
    "&": [[constant], [0]]
  };
  return sides[operator];
}

// src/coverage/source/guards.ts
var IF = /^[}\s]*(?:\d+\s+)?(?:else\s*)?if\s*\(/i;
var ELSE = /^[}\s]*else[\s{]*$/i;
var EXIT = /\b(return|continue;|cycle|go\s*to|ENZO_V?FAIL|my_exit)/i;
var LONGEST_EXIT_BLOCK = 3;
var negated = (terms) => terms.map(({ parameter, holds: holds2, fails }) => ({ parameter, holds: fails, fails: holds2 }));
function guardsOf(file, { statements }, conditions) {
  const guards = [];
  const ifs = [];
  const switches = [];
  let depth = 0;
  for (const [index, statement] of statements.entries()) {
    const { text } = statement;
    const add = (test, terms, isInline = false) => {
      if (terms.length === 0) return;
      const last = isInline ? statement.last : endOfBranch(file, statements, index);
      guards.push({ file, test, opener: statement, terms, isInline, last });
    };
    const level = Math.max(
      0,
      /^}/.test(text) || isFortran(file) && /^else/i.test(text) ? depth - 1 : depth
    );
    depth = Math.max(0, depth + blocksOpened(file, text));
    const label = /^case\s+(-?\w+)\s*:/.exec(text)?.[1];
    const subject = switches[level - 1];
    if (/^switch\b/.test(text)) switches[level] = statement;
    else if (label && subject)
      add(subject, conditions.termsOf(file, `${conditionOf(subject)} == ${label}`));
    else if (ELSE.test(text) && ifs[level]) add(ifs[level].test, negated(ifs[level].terms));
    else if (IF.test(text)) {
      const terms = conditions.termsOf(file, conditionOf(statement));
      const isInline = !opensBlock(statement);
      ifs[level] = { test: statement, terms };
      add(statement, terms, isInline);
      const length = /(\{|then)$/i.test(text) ? LONGEST_EXIT_BLOCK : 1;
      const block = isInline ? [statement] : statements.slice(index + 1, index + 1 + length);
      const exit = block.find((one) => EXIT.test(one.text));
      if (exit && terms.length > 0)
        guards.push({
          file,
          test: statement,
          opener: exit,
          terms: negated(terms),
          isInline: false,
          last: Infinity
        });
    }
  }
  return guards;
}
function endOfBranch(file, statements, opener) {
  const { text } = statements[opener];
  const isLabel = /^case\b/.test(text);
  const closes = isFortran(file) ? /^(\d+\s+)?(else|end\s*if)/i : isLabel ? /^(}|case\b|default\b)/ : /^}/;
  let depth = Number(isFortran(file) || isLabel) + Number(text.endsWith("{"));
  for (let at = opener + 1; at < statements.length; at++) {
    const statement = statements[at];
    if (depth === 1 && closes.test(statement.text)) return statements[at - 1].last;
    depth += blocksOpened(file, statement.text);
    if (depth <= 0 && !opensBlock(statement)) return statement.last;
  }
  return Infinity;
}
var conditionOf = (statement) => callsIn(statement)[0]?.arguments[0] ?? "";
function blocksOpened(file, text) {
  if (!isFortran(file)) return nesting(text, "{", "}");
  return /^(\d+\s+)?if\b.*\bthen$/i.test(text) ? 1 : /^(\d+\s+)?end\s*if/i.test(text) ? -1 : 0;
}

// src/coverage/source/parameters.ts
var READER = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)\s*(\[%[^\]]*\])?\s*=\s*(%[^,]*),([^;]*?)\)/g;
var LEFT_ALONE = /^(Stop|Resubmit|(Top)?Grid(Dimension|Rank)|Initial(Time|CycleNumber)$|(huge|tiny)_number)|RestartDump/;
var READS_GRIDS = /Grid_[^/]*$|Hierarchy/;
var VARIABLE = /^[&(*\s]*(?:\w+(?:\.|->))*([A-Za-z_]\w*)\s*(?:\[[^\]]*\]|\+\s*\w+)?[)\s]*$/;
var ASSIGNMENT = /^(?:\w+\s+)*(\w+)\s*=([^=;]+);?$/;
var NUMBER_ASSIGNED = /(\w+)(?:\[\w*\])?\s*=\s*(-?[\d.]+(?:e[+-]?\d+)?)\s*;$/i;
var SHORTEST_GLOBAL_NAME = 6;
var MOST_SOURCES = 3;
var LONGEST_CHAIN = 4;
var SourceParameters = class {
  all = [];
  /** The number that the source gives a parameter's variable, where there is one. */
  defaults = /* @__PURE__ */ new Map();
  /** By variable, or by file and variable for one that may be local. */
  held = /* @__PURE__ */ new Map();
  constructor(sources) {
    for (const [file, { statements }] of sources)
      for (const { text } of READS_GRIDS.test(file) ? [] : statements)
        if (text.includes("sscanf")) this.addReaders(file, text);
    for (const [file, { statements }] of sources) {
      for (const { text } of statements) {
        const [, variable, number] = NUMBER_ASSIGNED.exec(text) ?? [];
        for (const parameter of variable ? this.heldIn(file, variable) : [])
          if (/Default/.test(file) || !this.defaults.has(parameter))
            this.defaults.set(parameter, Number(number));
      }
    }
    const copies = copiesIn(sources);
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      for (const [from, to] of copies)
        for (const parameter of this.heldIn(...from)) this.hold(localName(...to), parameter);
    }
  }
  heldIn(file, variable) {
    const global = isFortran(file) ? void 0 : this.held.get(variable);
    const found = global ?? this.held.get(localName(file, variable));
    return found && found.size <= MOST_SOURCES ? [...found] : [];
  }
  /** Those whose variables some code of a file names. */
  namedIn(file, code) {
    return (code.match(/[A-Za-z_]\w*/g) ?? []).flatMap((word) => this.heldIn(file, word));
  }
  addReaders(file, text) {
    for (const [, name = "", index, format = "", targets = ""] of text.matchAll(READER)) {
      if (LEFT_ALONE.test(name) || /%\d*s/.test(format)) continue;
      const typed = index ? `${name}[0]` : name;
      const known = this.all.find((one) => one.name === typed);
      const parameter = known ?? {
        name: typed,
        isInteger: /ISYM|%l*[di]/.test(format),
        count: format.split("%").length - 1
      };
      if (!known) this.all.push(parameter);
      const variable = VARIABLE.exec(targets.split(",")[index ? 1 : 0] ?? "")?.[1] ?? name;
      const isGlobal = variable.length >= SHORTEST_GLOBAL_NAME && !/temp$|^temp[FI]|dummy/i.test(variable);
      this.hold(isGlobal ? variable : localName(file, variable), parameter);
      if (!isGlobal && name.length >= SHORTEST_GLOBAL_NAME) this.hold(name, parameter);
    }
  }
  hold(variable, parameter) {
    this.held.set(variable, (this.held.get(variable) ?? /* @__PURE__ */ new Set()).add(parameter));
  }
};
var localName = (file, variable) => `${file} ${isFortran(file) ? variable.toLowerCase() : variable}`;
function copiesIn(sources) {
  const functions = /* @__PURE__ */ new Map();
  for (const [file, { heads }] of sources) {
    for (const { name, arguments: declared } of heads.flatMap((head) => callsIn(head)[0] ?? [])) {
      const names = declared.map((one) => /(\w+)\s*(?:\[[^\]]*\]\s*)*$/.exec(one)?.[1]);
      functions.set(name, [...functions.get(name) ?? [], { file, names }]);
    }
  }
  const copies = [];
  const add = (file, value, to, name) => {
    const variable = VARIABLE.exec(value)?.[1];
    if (variable && name)
      copies.push([
        [file, variable],
        [to, name]
      ]);
  };
  for (const [file, { statements }] of sources) {
    for (const statement of statements) {
      const [, target, value = ""] = ASSIGNMENT.exec(statement.text) ?? [];
      add(file, value, file, target);
      for (const call of callsIn(statement))
        for (const callee of functions.get(call.name) ?? [])
          call.arguments.forEach((one, at) => add(file, one, callee.file, callee.names[at]));
    }
  }
  return copies;
}

// src/commands/search/source-map.ts
var anyIn = (set, { from, to }) => set.subarray(from, to).includes(1);
function indicesOf(set) {
  const indices = [];
  for (let at = set.indexOf(1); at >= 0; at = set.indexOf(1, at + 1)) indices.push(at);
  return indices;
}
var SourceMap = class {
  lines = [];
  parameters;
  guards = [];
  files = /* @__PURE__ */ new Map();
  /** `removed` is code that a change takes away, which may have read further parameters. */
  constructor(files, notes, removed = "") {
    const sources = /* @__PURE__ */ new Map();
    const named = /* @__PURE__ */ new Map();
    for (const [file, { lines: set, functions }] of [...notes].sort(
      ([a], [b]) => a < b ? -1 : 1
    )) {
      const lines = [...set].sort((a, b) => a - b);
      this.files.set(file, { start: this.lines.length, lines });
      const source = parseSource(file, textOf(files, file).replaceAll("\r", ""));
      const heads = functions.flatMap(
        ({ first }) => source.statements.find(({ last }) => last >= first) ?? []
      );
      sources.set(file, { ...source, heads });
      const routines = functions.map((one) => {
        const routine = { ...this.spanOf(file, one), callers: [], guards: [] };
        once(named, calledName(one.name), () => []).push(routine);
        return routine;
      });
      for (const line of lines) {
        const index = this.lines.length;
        const routine = routines.find(({ from, to }) => from <= index && index < to);
        this.lines.push({ file, line, routine, text: source.byLine.get(line)?.text ?? "" });
      }
    }
    const gone = { ...parseSource("removed.C", removed), heads: [] };
    this.parameters = new SourceParameters(new Map([...sources, ["removed.C", gone]]));
    const headers = [...files.keys()].filter((file) => /^src\/enzo\/.*\.(h|def)$/.test(file));
    const conditions = new Conditions(
      headers.map((file) => [file, textOf(files, file).replaceAll("\r", "")]),
      this.parameters
    );
    for (const [file, source] of sources) {
      for (const statement of source.statements) {
        const calls = source.heads.includes(statement) ? [] : callsIn(statement);
        const called = calls.flatMap(({ name }) => named.get(name) ?? []);
        const { from, to } = this.spanOf(file, statement);
        for (const routine of from < to ? called : []) routine.callers.push(from);
      }
      for (const guard of guardsOf(file, source, conditions)) this.locate(guard);
    }
  }
  emptySet() {
    return new Uint8Array(this.lines.length);
  }
  setOf(lines) {
    const set = this.emptySet();
    for (const [file, numbers] of Object.entries(lines))
      for (const line of numbers) set[this.indexOf(file, line)] = 1;
    return set;
  }
  /** It is -1 for a line without code. */
  indexOf(file, line) {
    const { from, to } = this.spanOf(file, { first: line, last: line });
    return from < to ? from : -1;
  }
  /** If these lines have no code, it is empty, and begins where the next code does. */
  spanOf(file, { first, last }) {
    const { start = 0, lines = [] } = this.files.get(file) ?? {};
    const placeOf = (line) => {
      let [low, high] = [0, lines.length];
      while (low < high) {
        const middle = low + high >> 1;
        if (lines[middle] < line) low = middle + 1;
        else high = middle;
      }
      return start + low;
    };
    return { from: placeOf(first), to: placeOf(last + 1) };
  }
  /** The base names of the files that hold these lines, those with the most first. */
  filesOf(indices) {
    return [...groupBy(indices, (index) => this.lines[index].file)].sort(([, a], [, b]) => b.length - a.length).map(([file]) => path3.basename(file));
  }
  locate(guard) {
    const { file, opener, isInline, last } = guard;
    const isLabel = /^case\b/.test(opener.text);
    const { from, to } = this.spanOf(file, {
      first: isInline || isLabel ? opener.first : opener.last + 1,
      last
    });
    const { routine } = from < to && this.lines[from] || {};
    if (!routine) return;
    const located = { ...guard, guarded: { from, to: Math.min(to, routine.to) } };
    this.guards.push(located);
    routine.guards.push(located);
  }
};

// src/commands/search/aim.ts
var LINES_FOLLOWED = 60;
var FOR_ONE_SIDE = 6;
var HANDLES = /scanf|printf|^\s*[\w.>[\]-]+\s*=\s*[\w.+-]+\s*;/;
function aimOf(map, changes) {
  const lines = map.emptySet();
  const mark = ({ from, to }) => lines.fill(1, from, to);
  for (const { file, source, added: added2, deletions, constants } of changes) {
    const routineAt = (index) => map.lines[index]?.file === file ? map.lines[index].routine : void 0;
    const markNear = (line, { before }) => {
      const { from } = map.spanOf(file, { first: line, last: line });
      if (!routineAt(from) || routineAt(from) !== routineAt(from - 1)) return;
      const isFenced = (first, last) => source.conditionals.some((one) => first <= one && one < last);
      if (!isFenced(map.lines[from - 1].line, line) || !isFenced(line, map.lines[from].line))
        mark({ from: before ? from - 1 : from, to: from + 1 });
    };
    const statements = new Set(added2.map((line) => source.byLine.get(line)));
    const own = [...statements].filter((one) => !isInert(one) || beginsBranch(one));
    for (const statement of own) {
      const span = map.spanOf(file, statement);
      if (span.from < span.to) mark(span);
      else markNear(statement.first, { before: false });
    }
    for (const { line, replacedBy } of deletions)
      if (replacedBy.length === 0) markNear(line, { before: true });
    for (const [user, uses] of constants.flatMap((constant) => [...constant.uses]))
      for (const use of uses) mark(map.spanOf(user, use));
  }
  const namedIn = (sign, kind = /./) => changes.flatMap(
    ({ file, diff }) => diff.filter((one) => one.sign === sign).flatMap(({ text }) => map.parameters.namedIn(file, kind.exec(text) ? text : ""))
  );
  const [added, removed] = [namedIn("+"), namedIn("-")];
  const named = [.../* @__PURE__ */ new Set([...added, ...removed])];
  const isRead = (sign, { name }) => {
    const reader = new RegExp(`sscanf[^"]*"\\s*${name.replace(/\[.*/, "")}\\b`);
    return changes.some(
      ({ diff }) => diff.some((one) => one.sign === sign && reader.test(one.text))
    );
  };
  return {
    lines,
    parameters: named.flatMap(
      (one) => Array(added.includes(one) === removed.includes(one) ? 1 : FOR_ONE_SIDE).fill(one)
    ),
    handled: [...namedIn("+", HANDLES), ...namedIn("-", HANDLES)],
    newParameters: named.filter((one) => isRead("+", one) && !isRead("-", one))
  };
}
function linesAround(map, { lines, handled }) {
  const following = /* @__PURE__ */ new Set();
  for (const index of indicesOf(lines)) {
    const end = Math.min(map.lines[index].routine?.to ?? 0, index + LINES_FOLLOWED);
    for (let at = index; at < end; at++) following.add(at);
  }
  const naming = map.lines.flatMap(
    ({ file, text }, index) => handled.length > 0 && map.parameters.namedIn(file, text).some((one) => handled.includes(one)) ? index : []
  );
  return [...following, ...naming];
}

// src/commands/search/candidate.ts
import path4 from "node:path";
import { isDeepStrictEqual } from "node:util";
var LONGEST_NAME = 100;
var candidateOf = ({ smoke, home, parameterFile, keys }) => ({
  problem: `${home}/${parameterFile}`,
  set: smoke?.probe?.set ?? {},
  cycles: smoke.cycles,
  ranks: keys.nprocs
});
function cellsOf(parameters) {
  const words = (valueOf(parameters, "TopGridDimensions") ?? "").split(/\s+/);
  return words.slice(0, numberOf(parameters, "TopGridRank")).map(Number);
}
var settingsOf = ({ set }) => Object.entries(set).filter(([name]) => name !== "TopGridDimensions");
function simplifications({ set }) {
  const names = settingsOf({ set }).map(([name]) => name);
  return [
    (candidate) => ({ ...candidate, ranks: 1 }),
    (candidate) => ({ ...candidate, cycles: Math.min(candidate.cycles, SMOKE_CYCLES) }),
    ...names.map((name) => (candidate) => ({
      ...candidate,
      set: Object.fromEntries(Object.entries(candidate.set).filter(([other]) => other !== name))
    }))
  ];
}
async function simplest(start, stillServes) {
  let best = start;
  for (const simplify of simplifications(start)) {
    const simpler = simplify(best);
    if (!isDeepStrictEqual(simpler, best) && await stillServes(simpler)) best = simpler;
  }
  return best;
}
function freeName({ problem, set, cycles, variants }, taken) {
  const [setting, value] = settingsOf({ set }).at(-1) ?? ["cycles", String(cycles)];
  const stem = [
    path4.posix.basename(problem, ".enzo"),
    setting,
    value.split(" ")[0],
    ...variants ?? []
  ].join("-").replace(/^\W|[^\w.+-]/g, "_").slice(0, LONGEST_NAME);
  let name = stem;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}.${copy}`;
  taken.add(name.toLowerCase());
  return name;
}
var namesTaken = (catalog) => new Set(catalog.flatMap(({ smoke }) => smoke?.probe?.name.toLowerCase() ?? []));

// src/commands/search/candidate-runner.ts
import path5 from "node:path";
var CANDIDATE_SECONDS = 5;
var FOLDER_ELSEWHERE = /^\w*(Dir|DirName|DumpName)[ \t]*=[ \t]*(\/(?!\/)|\S*\.\.)/m;
async function startingPoints(catalog, skips) {
  const tests = [];
  const problems = /* @__PURE__ */ new Map();
  for (const test of catalog) {
    if (!test.smoke || test.problem || skipOf(test, skips)) continue;
    const text = await parameterText({ ...test, smoke: void 0 });
    if (FOLDER_ELSEWHERE.test(text)) continue;
    tests.push(test);
    problems.set(candidateOf(test).problem, text);
  }
  return { tests, problems };
}
var CandidateRunner = class {
  constructor(engine, catalog) {
    this.engine = engine;
    this.catalog = catalog;
  }
  engine;
  catalog;
  count = 0;
  /** Undefined for one that cannot run, as for want of its data. */
  async ready(candidate, name, id) {
    const { engine } = this;
    const test = probeTest(engine.checkout.root, { ...candidate, name, reaches: [] }, this.catalog);
    const tests = await readTests([id ? { ...test, id, name: id } : test], engine.policy);
    return (await readyTests(
      engine,
      tests.map((one) => plainPlan(one))
    ))[0];
  }
  /** Nothing is left of its runs afterwards. */
  async try(candidate, stepsOf, seconds = CANDIDATE_SECONDS) {
    const { engine } = this;
    const folder = path5.join(engine.scratch, "candidates", String(this.count++).padStart(7, "0"));
    const plan = await this.ready(candidate, "candidate", "candidate");
    if (!plan) return void 0;
    const on = (build, name) => ({
      ...ordinaryRun({ build, plan, folder: path5.join(folder, name) }, engine),
      seconds,
      trusts: ({ map }) => map !== void 0
    });
    try {
      const shown = await engine.executor.follow([{ plan, folder, on }], stepsOf, {});
      return [...shown.values()][0];
    } finally {
      await remove(folder);
    }
  }
};

// src/commands/search/candidates.ts
import path6 from "node:path";

// src/commands/search/ingredients.ts
var REFINED = { StaticHierarchy: "0", MaximumRefinementLevel: "2", RefineBy: "2" };
var INGREDIENTS = [
  // A wrong conversion cannot show while every unit is 1.
  { DensityUnits: "1.67e-24", LengthUnits: "3.086e21", TimeUnits: "3.156e14" },
  { ...REFINED, CellFlaggingMethod: "1", MinimumSlopeForRefinement: "0.05" },
  { ...REFINED, CellFlaggingMethod: "2", MinimumOverDensityForRefinement: "1.1" },
  ...["1", "2", "3"].map((MultiSpecies) => ({ MultiSpecies, RadiativeCooling: "1" })),
  ...["0", "2", "3", "4"].map((HydroMethod) => ({ HydroMethod })),
  { HydroMethod: "6", UseMHDCT: "1" },
  { DualEnergyFormalism: "1" },
  { SelfGravity: "1" },
  { UniformGravity: "1", UniformGravityConstant: "-0.1" },
  { LeftFaceBoundaryCondition: "3 3 3", RightFaceBoundaryCondition: "3 3 3" },
  { LeftFaceBoundaryCondition: "0 1 0", RightFaceBoundaryCondition: "1 0 1" },
  {
    TracerParticleOn: "1",
    TracerParticleCreationSpacing: "0.25",
    TracerParticleCreationLeftEdge: "0.1 0.1 0.1",
    TracerParticleCreationRightEdge: "0.9 0.9 0.9"
  }
];

// src/commands/search/values.ts
var FACTORS = [0.5, 2, 0.1, 10, 1e-3, 1e3, 1e-6, 1e6];
var MODEST = [0.01, 0.1, 0.5, 1, 2, 10];
var SWITCHES = [0, 1, 2];
var PlausibleValues = class {
  constructor(map, problems, random) {
    this.map = map;
    this.random = random;
    const assignments = [...problems].flatMap((text) => [...assignmentsOf(text)]);
    this.seen = groupBy(
      assignments.filter(([, value]) => /^[\d.e+\s-]{1,100}$/i.test(value)),
      ([name]) => name
    );
  }
  map;
  random;
  seen;
  /** A value other than the `present` one, and as far as may be within the range of some `allowed` ones. */
  other(parameter, present, allowed) {
    const now = present === void 0 ? this.map.parameters.defaults.get(parameter) : parseFloat(present);
    const [least, most] = allowed ? [Math.min(...allowed), Math.max(...allowed)] : [-Infinity, Infinity];
    const seen = new Set(
      this.seen.get(parameter.name)?.map(([, value]) => value.replace(/\s+/g, " "))
    );
    const choices = [
      ...[...seen].map((value) => ({ value, weight: 2 / seen.size })),
      ...this.near(parameter, now).map(([value, weight]) => ({
        value: valueText(parameter, value),
        weight
      }))
    ].filter(
      ({ value }) => parseFloat(value) !== now && least <= parseFloat(value) && parseFloat(value) <= most
    );
    const fallback = allowed && valueText(parameter, this.random.pick(allowed));
    return this.random.pick(choices, ({ weight }) => weight)?.value ?? fallback;
  }
  near(parameter, now = 0) {
    if (!parameter.isInteger) {
      if (now <= 0) return MODEST.map((value) => [value, 0.3]);
      return FACTORS.map((factor, at) => [Number((factor * now).toPrecision(3)), 0.8 ** at]);
    }
    const tested = this.map.guards.flatMap(
      ({ terms }) => terms.flatMap((term) => term.parameter === parameter ? term.holds : [])
    );
    const all = /* @__PURE__ */ new Set([...tested, ...now > 2 ? [Math.ceil(now / 2), 2 * now] : SWITCHES]);
    return [...all].map((value) => [value, 1]);
  }
};
function valueText({ count }, value) {
  const isLong = Math.abs(value) >= 1e6 && !Number.isSafeInteger(value);
  const text = isLong ? value.toExponential() : String(value);
  return Array(count <= 3 ? count : 1).fill(text).join(" ");
}

// src/commands/search/candidates.ts
var MOST_SETTINGS = 12;
var MOST_CYCLES = 24;
var SMALL_GRID = [Infinity, 32, 16];
var QUICK_SECONDS = 0.5;
var LINES_TO_REFUSAL = 8;
var NEARBY_LINES = 8;
var LINES_AROUND = { before: 400, after: 40 };
var OF_RANKS = /NumberOfProcessors|MyProcessorNumber|MPI_/;
var Candidates = class {
  constructor(map, problems, random, focus = []) {
    this.map = map;
    this.problems = problems;
    this.random = random;
    this.focus = focus;
    this.values = new PlausibleValues(map, problems.values(), random);
    const names = new Set(map.parameters.all.map(({ name }) => name));
    this.ingredients = INGREDIENTS.filter((one) => names.has(Object.keys(one)[0]));
  }
  map;
  problems;
  random;
  focus;
  values;
  ingredients;
  /**
   * Takes a run that comes near the route's target, and sets the parameters that the guards ahead of it
   * test. Where there are none, or that has been `tried` in vain, it varies what the code there may depend on.
   */
  along(route, parents, tried) {
    const { random } = this;
    const distances = new Map(parents.map((one) => [one, route.distanceOf(one.executed)]));
    const nearest = [...groupBy(parents, (one) => distances.get(one))].filter(([distance2]) => distance2 >= 0).sort(([a], [b]) => a - b);
    const [distance, group] = nearest.find((_, at) => at === nearest.length - 1 || random.chance(0.85)) ?? [];
    let parent = group && this.quickOne(group);
    if (!parent) return void 0;
    const guards = route.guardsAhead(parent.executed);
    const isGuided = guards.length > 0 && (tried === 0 || random.chance(0.85));
    const terms = guards.map(
      (guard) => guard.terms.filter(() => tried === 0 || random.chance(0.8))
    );
    let { candidate } = parent;
    if (Object.keys(candidate.set).length > 0 && tried > 0 && random.chance(distance === 0 ? 0.15 : 0.3)) {
      parent = this.quickOne(parents);
      const own = settingsOf(candidate);
      candidate = this.withSettings(parent.candidate, Object.fromEntries(own));
    }
    if (isGuided) candidate = this.withTerms(candidate, terms);
    const isUnchanged = () => candidate === parent.candidate;
    for (let more = 0.5; isUnchanged() ? random.chance(0.9) : tried > 0 && random.chance(more); more /= 2)
      candidate = this.anyMove(route, distance)(candidate);
    if (parent.seconds > QUICK_SECONDS && random.chance(0.9)) candidate = this.shrunk(candidate);
    return Object.keys(candidate.set).length <= MOST_SETTINGS ? { candidate, parent } : void 0;
  }
  /** Avoids Enzo's error at `file:line` by negating the condition before it, or setting what it names. */
  repaired(candidate, file, line, message) {
    const near = this.map.guards.filter(
      (guard) => path6.basename(guard.file) === path6.basename(file) && guard.test === guard.opener && guard.test.first <= line && line <= guard.test.last + LINES_TO_REFUSAL
    );
    const words = new Set(message.split(/\W+/));
    const named = this.map.parameters.all.filter(({ name }) => words.has(name)).map((parameter) => ({ parameter, holds: [1, 2], fails: [] }));
    const isFree = ({ parameter }) => !(parameter.name in candidate.set);
    const asked = negated(near.at(-1)?.terms ?? []).filter(isFree);
    const term = this.random.pick(asked.length > 0 ? asked : named.filter(isFree));
    return term ? this.withTerms(candidate, [[term]]) : candidate;
  }
  /** The same on a coarser grid of the same shape, if it is large. */
  shrunk(candidate) {
    const cells = cellsOf(this.textOf(candidate));
    let small = cells;
    while (Math.max(...small) > SMALL_GRID[cells.length - 1] && small.every((one) => one >= 8))
      small = small.map((one) => Math.round(one / 2));
    return small === cells ? candidate : this.withSettings(candidate, { TopGridDimensions: small.join(" ") });
  }
  /** How long a candidate should take, by its parent. The clock would have a search go otherwise each time. */
  secondsOf({ candidate, parent }) {
    const workOf = (one) => cellsOf(this.textOf(one)).reduce((work, cells) => work * cells, one.cycles + 1) || 1;
    const seconds = parent && parent.seconds * workOf(candidate) / workOf(parent.candidate);
    return Math.max(seconds ?? 0, QUICK_SECONDS);
  }
  anyMove(route, distance) {
    const { random, map, focus, ingredients } = this;
    const inTheWay = route.approach.slice(0, distance + 2).map((index) => map.lines[index].text);
    return (candidate) => random.oneOf(
      [5, () => this.withOther(candidate, this.parameterNear(route))],
      [focus.length && 6, () => this.withOther(candidate, random.pick(focus))],
      [2, () => this.withSettings(candidate, random.pick(ingredients) ?? {})],
      [1, () => ({ ...candidate, cycles: Math.min(candidate.cycles * 3, MOST_CYCLES) })],
      [OF_RANKS.test(inTheWay.join()) ? 5 : 0.7, () => ({ ...candidate, ranks: 2 })],
      [0.7, () => this.uneven(candidate)]
    );
  }
  parameterNear({ approach, target }) {
    const { lines, parameters } = this.map;
    const end = Math.min(lines[target].routine?.to ?? 0, target + LINES_AROUND.after);
    const after = Array.from({ length: Math.max(0, end - target) }, (_, at) => target + at);
    const named = [approach.slice(0, LINES_AROUND.before), after].flatMap(
      (indices) => indices.flatMap((index, away) => {
        const here = parameters.namedIn(lines[index].file, lines[index].text);
        const weight = 1 / (1 + (away / NEARBY_LINES) ** 2) / Math.sqrt(here.length);
        return here.map((parameter) => ({ parameter, weight }));
      })
    );
    return this.random.pick(named, ({ weight }) => weight)?.parameter;
  }
  /** An index of the wrong axis cannot show on a cube. */
  uneven(candidate) {
    const cells = cellsOf(this.textOf(this.shrunk(candidate)));
    const sizes = cells.map((size, axis) => Math.max(Math.min(size, 8), size - 4 * axis));
    return cells.length > 1 ? this.withSettings(candidate, { TopGridDimensions: sizes.join(" ") }) : candidate;
  }
  /** A run that executes much has more kinds of data, and so meets more conditions that are not on parameters. */
  quickOne(parents) {
    const power = this.random.chance(0.6) ? 4 : 0;
    return this.random.pick(
      parents,
      ({ seconds, lineCount, candidate: { set, ranks, variants = [] } }) => lineCount ** power / (Math.max(seconds, QUICK_SECONDS) * (ranks + variants.length)) ** 2 / (2 + Object.keys(set).length)
    );
  }
  /** Each list has the terms of one guard. Where guards ask for different values, the last has its way. */
  withTerms(candidate, guards) {
    const allowed = /* @__PURE__ */ new Map();
    for (const [parameter, terms] of guards.flatMap((one) => [
      ...groupBy(one, (term) => term.parameter)
    ])) {
      const holds2 = terms.flatMap((term) => term.holds);
      const both = holds2.filter((value) => allowed.get(parameter)?.includes(value));
      if (holds2.length > 0) allowed.set(parameter, both.length > 0 ? both : holds2);
    }
    const text = this.textOf(candidate);
    const settings = [...allowed].map(([parameter, values]) => {
      const present = valueOf(text, parameter.name);
      const now = present ? parseFloat(present) : this.map.parameters.defaults.get(parameter);
      if (!parameter.isInteger)
        return [parameter.name, this.values.other(parameter, present, values)];
      const stays = values.includes(now ?? NaN) && this.random.chance(0.9);
      return [
        parameter.name,
        stays ? present ?? "" : valueText(parameter, this.random.pick(values))
      ];
    });
    return this.withSettings(candidate, Object.fromEntries(settings.filter(([, value]) => value)));
  }
  withOther(candidate, parameter) {
    const value = parameter && this.values.other(parameter, valueOf(this.textOf(candidate), parameter.name));
    return value ? this.withSettings(candidate, { [parameter.name]: value }) : candidate;
  }
  /** It returns the very candidate if that has these values already. */
  withSettings(candidate, settings) {
    const text = this.textOf(candidate);
    const changes = Object.entries(settings).filter(
      ([name, value]) => valueOf(text, name) !== value
    );
    return changes.length > 0 ? { ...candidate, set: { ...candidate.set, ...Object.fromEntries(changes) } } : candidate;
  }
  textOf({ problem, set }) {
    return withOverrides(this.problems.get(problem), set);
  }
};

// src/commands/search/route.ts
var DEEPEST = 14;
var LINES_LOOKED_BACK = 300;
var FOR_A_KNOWN_CALL = 8;
var Route = class {
  /** `executed` is what any run has. */
  constructor(map, target, executed, random) {
    this.map = map;
    this.target = target;
    const routineOf = (index) => map.lines[index].routine;
    this.steps = [target];
    for (const step of this.steps) {
      const { from = step, callers = [] } = routineOf(step) ?? {};
      for (let at = step; at >= Math.max(from, step - LINES_LOOKED_BACK); at--)
        this.approach.push(at);
      const caller = random.pick(
        callers.filter((one) => !this.steps.some((other) => routineOf(other) === routineOf(one))),
        (one) => executed[one] ? FOR_A_KNOWN_CALL : Number(routineOf(one)?.callers.length !== 0) + 0.1
      );
      if (caller !== void 0 && this.steps.length < DEEPEST) this.steps.push(caller);
    }
  }
  map;
  target;
  /** The target, a line that calls its function, a line that calls that one's, and so on. */
  steps;
  /** The lines on the way, backwards from the target. */
  approach = [];
  /** How many lines before the target a run left the way. It is -1 if it never was on it. */
  distanceOf(executed) {
    return this.approach.findIndex((index) => executed[index]);
  }
  /** The guards on the way that a run has not passed, the innermost last. */
  guardsAhead(executed) {
    const ahead = [];
    for (const step of this.steps) {
      const { routine } = this.map.lines[step];
      if (!routine) break;
      const isAhead = ({ guarded: { from, to }, isInline }) => from <= step && step < to && (isInline || !anyIn(executed, { from, to: step + 1 }));
      ahead.unshift(...routine.guards.filter(isAhead));
      if (anyIn(executed, routine)) break;
    }
    return ahead;
  }
};

// src/commands/search/search.ts
var MOST_PROPOSALS = 300;
var DRAWN_TARGETS = 4;
var SHARE_OF_PROBLEMS = 0.3;
var keyOf2 = (candidate) => digestOfValue(candidate).slice(0, 12);
var Search = class {
  constructor(map, candidates, random, memory = { tried: [], attempts: {} }) {
    this.map = map;
    this.candidates = candidates;
    this.random = random;
    this.memory = memory;
    this.executed = map.emptySet();
    this.tried = new Set(memory.tried);
  }
  map;
  candidates;
  random;
  memory;
  /** By any parent. */
  executed;
  parents = [];
  /** The smoke tests of which it is not known what they execute. */
  unmeasured = [];
  waiting = [];
  tried;
  /** Undefined if there is nothing to try, at least until more is learnt. A line may be listed twice, to be aimed at more. */
  next(targets) {
    const { random, memory } = this;
    random.beginStep(memory.tried.length + this.parents.length);
    if (this.waiting.length > 0) return this.waiting.shift();
    if (this.parents.length > 0 && !(this.unmeasured[0] && random.chance(SHARE_OF_PROBLEMS))) {
      for (let count = 0; count < MOST_PROPOSALS && targets.length > 0; count++) {
        const proposal = this.aimAt(targets);
        if (proposal && this.isNew(proposal.candidate)) return proposal;
      }
    }
    const test = this.unmeasured.shift();
    if (!test) return void 0;
    const whole = candidateOf(test);
    const small = this.candidates.shrunk(whole);
    return { candidate: small, test: small === whole ? test : void 0 };
  }
  /** Has a candidate tried before any that the search makes up, unless it has been. */
  suggest(proposal) {
    if (this.isNew(proposal.candidate)) this.waiting.push(proposal);
  }
  /** The same, even if it has. */
  enqueue(proposal) {
    this.waiting.push(proposal);
  }
  /** The lines of a run that no parent has executed. */
  newIn(executed) {
    return indicesOf(executed).filter((index) => !this.executed[index]);
  }
  /** Without its `seconds`, those are estimated. */
  addParent(proposal, {
    executed,
    fingerprint,
    seconds
  }) {
    const indices = indicesOf(executed);
    for (const index of indices) this.executed[index] = 1;
    const parent = {
      ...{ candidate: proposal.candidate, executed, fingerprint, lineCount: indices.length },
      seconds: seconds === void 0 ? this.candidates.secondsOf(proposal) : Math.max(seconds, QUICK_SECONDS / 2)
    };
    this.parents.push(parent);
    this.tried.add(keyOf2(proposal.candidate));
    return parent;
  }
  /** Enzo's error message often tells which other switch is needed. */
  learnFrom({ candidate, parent }, ending) {
    const refusal = parent && refusalOf(ending);
    if (!refusal) return;
    const { file, line, words } = refusal;
    this.suggest({ candidate: this.candidates.repaired(candidate, file, line, words), parent });
  }
  aimAt(targets) {
    const { map, random, executed, memory } = this;
    const placeOf = (index) => {
      const { routine } = map.lines[index];
      const around = routine?.guards.findLast(
        ({ guarded }) => guarded.from <= index && index < guarded.to
      );
      return around?.guarded.from ?? routine?.from ?? index;
    };
    const attemptsAt = (index) => memory.attempts[placeOf(index)] ?? 0;
    const [target] = Array.from({ length: DRAWN_TARGETS }, () => random.pick(targets)).sort(
      (a, b) => attemptsAt(a) * (1 + executed[a]) - attemptsAt(b) * (1 + executed[b])
    );
    const tried = attemptsAt(target);
    memory.attempts[placeOf(target)] = tried + 1;
    return this.candidates.along(new Route(map, target, executed, random), this.parents, tried);
  }
  /** True only the first time that it is asked of a candidate. */
  isNew(candidate) {
    const key = keyOf2(candidate);
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    this.memory.tried.push(key);
    return true;
  }
};
function refusalOf(ending) {
  if (ending.kind !== "crashed") return void 0;
  const [{ file, line, function: name } = {}] = ending.frames;
  return file && line && !name ? { file, line, words: ending.lastWords ?? "" } : void 0;
}

// node_modules/pure-rand/lib/esm/distribution/uniformFloat64.js
var scale26 = 14901161193847656e-24;
var scale53 = 11102230246251565e-32;
var mask1 = 67108863;
var mask2 = 134217727;
function uniformFloat64(rng) {
  const value1 = rng.next() & mask1;
  const value2 = rng.next() & mask2;
  return value1 * scale26 + value2 * scale53;
}

// node_modules/pure-rand/lib/esm/generator/mersenne.js
var N = 624;
var M = 397;
var A = 2567483615;
var F = 1812433253;
var U = 11;
var S = 7;
var B = 2636928640;
var T = 15;
var C = 4022730752;
var L = 18;
var MASK_LOWER = 2147483647;
var MASK_UPPER = 2147483648;
var JUMP_COEFS = "SUSgbA\\W`E[]KN2RUSo8XVU?HKBFRl11E\\KoWOg5B]XEWG;BE;1:oVK[`B^Z9Qd23^XTnhL>]Unda4f[X;_j9H5QD=cN<5H`3bW>9bk1mjoI2fK0obmAAINOV:>Mek_V9dd<hZ\\gC3?Fm7FEk07QH_3PLm^@?^i\\QMkgP<]oLHmFnlecg5F@7U^@4jhZ?WZS0k@GHehmM36:5^9;>Hmm`co>k:KOSkSbIINb1VFf>LXgP>GUAQTD>Ci>XMGkUflLlb?_FaFUk@?5N7i70@;1o68ah@I<HFH7R2^J:G][Gf962ITWID9GWK8ElD2G5=DcHcL]cA]P2n7A=[<bInM;IHDQnJMReRXDWbVldnGEIPij`E08Xdci3@0c:IBbD4:Nk]?lEN9j^;T`0blZX7eiWE8c`<ak7j05FZi>AjUDh?M1B?^??FAXKThf<aBOXZf7jXYGK>R<;NHk3S9YhM7STJ6`:MIE`S@7298X8W>PNK=@;lLX<i\\TXLL<W@X[X54H]in8M;;n?kkQbajgAMY=Tf9b;ZKf0QUB2FHYWfnfkDoU9YkcLd95T>lK6GM1YL\\lid:J>KYS=iJ]Y>QlF>?R5_[5QeYC=66;A32Ac>OHk_ne^0g>bK:g;KFPgbGUcPR_Z=TX3H9d03bKZ2IhEPKBo>LSGWd0iFdV8C<Y:<>T[O6lC\\blaZ>GoAYP4clf^j1IfnZJ]QeDe2X<HE[LJNWnaCg[P]Co^:IRbWPY?97UePBlZNNHY6LOBM8P>=h?Ye:_f_Sb9Ki5GDYBF4dWeMfdg^ccPllNWM7G1\\UMdoYeOOD5^e@foA22G?ADYo5:FVG[bWo96;>3kc_c1Ab30>30;1@4F8g2hY?DJ4[LOL;ZLLKo2]jo>[KMDUcR279N_kF=3WL@Dd620bMTdA\\U9k``ef2iD9JgJ8CZBHS>F^Uk;<laeaeHS<15OSeS`PcSSKBRBFY]aQ=EgUXGNg=?d56`KA@2BejY0^[_DCX`L=CGMT=BW^6S1i@2ATBVk>3_ocRA>2U:4GPQ6o>5jX2HIcV3S@On6KB<[SKB?FC_AAji9agbBFkAi\\;4I\\UJ]c36Ub@[;gQACVGY<V]SDJBUU]La\\_a@JdOO8gm2T0DJMa:8Hf7>E]noQ[1Kambn??QQ]S?1i0oMGOijb\\aGY6lQ^CJ?9bFle8<eH4UUjBINX;n8@VOA5ah^URV49B[A?ONHhHAC1J5;;h0SXYlG^0W=eJdHh^K4SGe=1HZLLam;D<Q3AOdbPcdX``82\\jo0En8jRVGC73WMCF9`d:0heS?80?C188cSn7H9<daZ]MgS4Pb^1HkA:1PU^5>^h_g[RQV@PnYBRI_]`B]Bh@Uk03eXGY`I16L76H28X`R>IROMeNVUdU[:lghLhPCQZ:4a<30YBZCYnXe[?;jc8gKI2QH2MjnWBm4nGCZW`aVU2a;P<AMI25mlW_Nm][2?b6o851X@lAm]YZ`bWRF1g<Ga:T]1NXH5Veja5P9S9>:aNg:Th1Y=5o78K>LQ8hW@5S?I83Lk5Xk;j5@I3o[d:4RjE^oS30:WP9gC\\i8aSI>QRE@4lP:7lDg8g2`Ql[2I8aBU\\BQ?B4_clL9Q]S;^e1Ob5[>3JER2`c7B=o]fPOWO<DGi;Niba1PoWPPE_Q3aX0OB0mZej\\f_M[J4Y6]1`h2MkF[GiW8Q^d3^_=<I1N2Q7]2<2j[iP7V3V821FaI]A`93bC^Z\\G=WJ;^Ih?B97_iIF@\\Dl<eK1je8SNTWo_=XFMZH<<JYLZ^YQMPgYOV45K_:]kSI8^XlO0]GY=VUfe_C_F6TOcoAlVUH:o=WhhT@K`2KFhe<3\\KXQ>W:M?S_4S5d@J^`[AGA7@3]DnGSCO`\\?E8HT75^d9\\:m\\m1egIfk8cd6bD9\\eU8\\n[Pb0Cgd^S0n9kGJHb]i5XodlKHc34Fhi9K>0U5WK`>7Ff2^KL=WC6:kc?e5C^a1T1:4:^S5flXlGNIj08AfO?Dh7T7dWO>E]NI9?ob7B7P_h[4TEP[EU;GllFTnSmg9:\\[N]<SAoKP_kPlG56A:I3T6EG8Hj=XnUE`KT5U@OQ?]7[N^MFN1_NU4KO_3::Le`8IL9[1Z1H1;V3SC\\N3]S@4U[F2mhT5dYM7[4Pg_Na0_8WTH0`bgceQS8]EG;XgD4Ib4iLTP@kE79Mn>AYRJA1U5^Blhgno:aHVYc03c3J0Vc9FjEV^M75Zfd8kVC9>iJDk`AJ[6f7DK2D^DL\\AX:6b5h31XH;RQB\\N<ZSM=J;6L[`UW^eOIFc1Y]6_dfedIe4ARh72mTXC0WND_IDHVCZRDE0eODARCEETQI5TPUQE=jEH5bS?LP[ai`F5ABRYDo2o\\@=]GT?_9;hc4Lm:\\SF9k1T<0E@fX9BG[]g0nY7k[Qmi@la8`PF0j6@Q?Ii7bLkXQ<lLHf]`:DCh@9JY5>hEVLTdhL\\b1EB0lLh<=WaO@F<;8g<d:@e:LA:cFIEdmQh7hNHfSRToW?8N4:Z1K;XEDRO;OIDh<UdVln?bjgL>?VE98[B\\K<BVjkG8LiSX;fb>jf?DUK00Aih<WY6QD6cEnHBZ8iN_fd<G8Ci`11RUW2QlW]IXV:m?;J0GXXHfGNQ>:D`=fLPbO?VOTEYLj^cNj5PM>jKB5HVjJ4U7lXaTQNL9<@\\1`m\\Ug@VQHd7>jW=ca0`miF7;N0F=GjoQ`RFchKMGTmn8cF@Oh4GGCm7m2`U9j93Tb>=kSERjE_J939F01I1;`<ijk_=_Vn=7RVAI6fnQI5KlF:C44bN<<8K=Z<2TP<1]5?<dB>^LA=ebloE2Y2:9lkh0\\<YKbHD97iE`<C5oj^1>X:??`H6BXF2hG1Q[dF0Q=>W=J?7C\\k1T?<;R44oW?1hY^G8Zm]ZKnfOf0eCFYo6?=D8?<`6HU5SXh1;=:23LmV_FSi;OJfV<^?GkIDPISeHg1LaGE:V3Y3K3H<QJfbY?=;ldZRhnhQT_mGXDLFXXhSONE6Do_0iNZagB:BPGOTH;VhHUTd6LhQm^[;dO]5Hlkg<R:F<Kn\\:I:EGojgWZ2X@SYO_dlH;G8S<>oEKabY`:oU;=JW7ig?S?EYb86b7n8ce\\]IRa]koiWY<RfO;5kUI;7lVeC?[@ZaXDiF04B8R]bg@>O<mQDoUcBLcf^f>m2kMBUloD>Ze@NN^Z11TM`inXYhE_I=kA`:ZF4d\\>`L@;ZP[`ENU5cL[BV6\\Z?Di76:jg3hE6oG6jFc8kP=[GS1;WSedYQW1:U4\\OF32GgmMC<AjO]872bdBb`bKAA?8j78b>T3VfcUB2m4J^CPRU;8dScI]LU]^bBYA5_3:Y0N5i^?200000";
var MersenneTwister = class MersenneTwister2 {
  constructor(states, index) {
    this.states = states;
    this.index = index;
  }
  clone() {
    return new MersenneTwister2(this.states.slice(), this.index);
  }
  next() {
    let y = this.states[this.index];
    y ^= y >>> U;
    y ^= y << S & B;
    y ^= y << T & C;
    y ^= y >>> L;
    this.index = twistedNext(this.states, this.index);
    return y;
  }
  getState() {
    return [this.index, ...this.states];
  }
  jump() {
    const originalStates = this.states.slice();
    const originalIndex = this.index;
    this.index = twistedNext(this.states, this.index);
    for (let i = 19932; i > 0; --i) {
      if (JUMP_COEFS.charCodeAt(i / 6 | 0) - 48 & 1 << i % 6) addState(this.states, this.index, originalStates, originalIndex);
      this.index = twistedNext(this.states, this.index);
    }
    addState(this.states, this.index, originalStates, originalIndex);
  }
};
function addState(mt, idx, originalMt, originalIdx) {
  let i = 0;
  if (originalIdx >= idx) {
    for (; i < N - originalIdx; i++) mt[i + idx] ^= originalMt[i + originalIdx];
    for (; i < N - idx; i++) mt[i + idx] ^= originalMt[i + originalIdx - N];
    for (; i < N; i++) mt[i + idx - N] ^= originalMt[i + originalIdx - N];
  } else {
    for (; i < N - idx; i++) mt[i + idx] ^= originalMt[i + originalIdx];
    for (; i < N - originalIdx; i++) mt[i + idx - N] ^= originalMt[i + originalIdx];
    for (; i < N; i++) mt[i + idx - N] ^= originalMt[i + originalIdx - N];
  }
}
function twistedNext(mt, idx) {
  if (idx < N - M) {
    const y = mt[idx] & MASK_UPPER | mt[idx + 1] & MASK_LOWER;
    mt[idx] = mt[idx + M] ^ y >>> 1 ^ -(y & 1) & A;
    return idx + 1;
  } else if (idx < N - 1) {
    const y = mt[idx] & MASK_UPPER | mt[idx + 1] & MASK_LOWER;
    mt[idx] = mt[idx + M - N] ^ y >>> 1 ^ -(y & 1) & A;
    return idx + 1;
  } else {
    const y = mt[idx] & MASK_UPPER | mt[0] & MASK_LOWER;
    mt[idx] = mt[M - 1] ^ y >>> 1 ^ -(y & 1) & A;
    return 0;
  }
}
function twist(mt) {
  for (let idx = 0; idx !== N; ++idx) twistedNext(mt, idx);
}
function mersenne(seed) {
  const out = [seed | 0];
  for (let idx = 1; idx !== N; ++idx) {
    const xored = out[idx - 1] ^ out[idx - 1] >>> 30;
    out.push(Math.imul(F, xored) + idx | 0);
  }
  twist(out);
  return new MersenneTwister(out, 0);
}

// src/commands/search/seeded-random.ts
var SeededRandom = class {
  constructor(seed) {
    this.seed = seed;
    this.generator = mersenne(seed);
  }
  seed;
  generator;
  /** Each step of a search has numbers of its own, so one run that goes otherwise does not alter all later ones. */
  beginStep(step) {
    this.generator = mersenne(this.seed + Math.imul(step, 2654435761));
  }
  /** Does one of several things, each as often as its weight says. */
  oneOf(...ways) {
    return this.pick(ways, ([weight]) => weight)[1]();
  }
  chance(probability) {
    return uniformFloat64(this.generator) < probability;
  }
  /** Undefined only where there is nothing to choose from. */
  pick(items, weightOf) {
    if (!weightOf) return items[Math.floor(uniformFloat64(this.generator) * items.length)];
    const weights = items.map(weightOf);
    let left = uniformFloat64(this.generator) * weights.reduce((sum, one) => sum + one, 0);
    return items.find((_, index) => (left -= weights[index]) < 0);
  }
};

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
  async count(original, { seconds } = {}) {
    const { executor, folder } = this.engine;
    const obligation = {
      ...counted(original, folder, this.objects),
      checks: void 0,
      stopAfter: seconds,
      trusts: isSound
    };
    const countsOf = ({ lines, seconds: seconds2, ending }) => lines ? { seconds: seconds2, lines: unpackLines(lines) } : { seconds: seconds2, ending };
    const evidence = await executor.known.of(obligation) ?? await executor.run(obligation);
    await executor.runs.discard(obligation);
    await remove(obligation.folder);
    if (isObserved(evidence)) return countsOf(evidence);
    if (evidence.problem.fault === "machine") throw ExpectedError.of(evidence.problem);
    return { seconds: 0, ending: crashOf(evidence.problem) };
  }
};

// src/coverage/line-table.ts
import { readFile as readFile2 } from "node:fs/promises";
import path7 from "node:path";
var HEADING_OR_ROW = /^(?:(?:CU: )?(.*):|(\S+) +(\d+) +0x([\da-f]+).*)$/gm;
var FUNCTION = /^([\da-f]+) ([\da-f]+) [TtWw] (.*)$/gm;
async function readLineTable({ file, blocksFile }, files, env) {
  const options = { env: { ...env, LC_ALL: "C" } };
  const [decoded, symbols, blocks] = await Promise.all([
    runCommand(["readelf", "--wide", "--debug-dump=decodedline", file], options),
    runCommand(["nm", "--demangle", "--print-size", "--numeric-sort", file], options),
    readFile2(blocksFile)
  ]);
  const starts = new Uint32Array(new Uint8Array(blocks).buffer);
  const all = rowsOf(decoded, files).sort((a, b) => a.address - b.address);
  const functions = functionsOf(symbols, all).filter(({ name }) => !INITIALISER.test(name));
  let block = 0;
  const rows = functions.flatMap((one) => one.rows).map(({ file: file2, line, address }) => {
    while (starts[block + 1] <= address) block++;
    return { file: file2, line, block };
  });
  const notes = /* @__PURE__ */ new Map();
  for (const { file: file2, line } of rows)
    once(notes, file2, () => ({ lines: /* @__PURE__ */ new Set(), functions: [] })).lines.add(line);
  const whole = functions.filter(({ name }) => !/\.(cold|part)/.test(name)).map(extentOf);
  for (const [file2, some] of groupBy(whole, (one) => one.file)) {
    const sorted = [...new Map(some.map((one) => [one.first, one])).values()].sort(
      (a, b) => a.first - b.first
    );
    for (const [at, { name, first, last }] of sorted.entries())
      notes.get(file2).functions.push({
        name,
        first,
        last: Math.min(last, (sorted[at + 1]?.first ?? Infinity) - 1)
      });
  }
  return { notes, rows };
}
function rowsOf(decoded, files) {
  const namesakes = groupBy(files, (file) => path7.basename(file));
  const rows = [];
  let folder = "";
  for (const [, heading, name = "", line, address = ""] of decoded.matchAll(HEADING_OR_ROW)) {
    if (heading) folder = `/${path7.basename(path7.dirname(heading))}/`;
    const some = namesakes.get(name);
    const file = some && (some.find((one) => one.endsWith(folder + name)) ?? some[0]);
    if (file && line !== "0")
      rows.push({ file, line: Number(line), address: parseInt(address, 16) });
  }
  return rows;
}
function functionsOf(symbols, rows) {
  let at = 0;
  const skipTo = (address) => {
    while (at < rows.length && rows[at].address < address) at++;
    return at;
  };
  return [...symbols.matchAll(FUNCTION)].flatMap(([, address = "", size = "", name = ""]) => {
    const start = parseInt(address, 16);
    const own = rows.slice(skipTo(start), skipTo(start + parseInt(size, 16)));
    return own.length > 0 ? { name, rows: own } : [];
  });
}
function extentOf({ name, rows }) {
  const { file, line: first } = rows[0];
  const last = rows.reduce(
    (most, row) => row.file === file ? Math.max(most, row.line) : most,
    first
  );
  return { name, file, first, last };
}

// src/commands/search/executed-lines.ts
var ExecutedLines = class _ExecutedLines {
  constructor(builds, map, files, changes) {
    this.builds = builds;
    this.map = map;
    this.files = files;
    this.changes = changes;
  }
  builds;
  map;
  files;
  changes;
  readers = /* @__PURE__ */ new Map();
  readOwn;
  /** Undefined where runs have no maps, or the compiler tells no lines. */
  static async open(builds, { spec }, changes) {
    const [{ files } = {}, { product } = {}] = [
      await builds.sourceOf(spec),
      await builds.executable(spec)
    ];
    const { layout } = await product?.contents() ?? {};
    if (!files || !product || !layout) return void 0;
    const table = await readLineTable(product, ownFiles(files), builds.builder.env);
    if (table.rows.length === 0) return void 0;
    const lines = new _ExecutedLines(
      builds,
      new SourceMap(files, table.notes, removedCode(changes)),
      files,
      changes
    );
    lines.readOwn = lines.readerOf(table, layout, []);
    lines.readers.set(layout.digest, Promise.resolve(lines.readOwn));
    return lines;
  }
  /** What some runs of the checkout's own build executed, as far as they have maps. */
  ofOwn(runs) {
    return this.readOwn(runs.flatMap(({ map }) => map || []));
  }
  /** Undefined for a run without a map, or of an executable that this command has not needed. */
  async of(packed = NO_MAP) {
    const [digest = ""] = packed.split(":", 1);
    const read = digest && await once(this.readers, digest, () => this.ofOlder(digest));
    return read ? read([packed]) : void 0;
  }
  async ofOlder(digest) {
    const { executables, builder } = this.builds;
    const { product, layout } = (await executables.mapped()).find((one) => one.layout.digest === digest) ?? {};
    if (!product || !layout || product.sanitizer) return void 0;
    return this.readerOf(
      await readLineTable(product, ownFiles(this.files), builder.env),
      layout,
      this.changes
    );
  }
  readerOf({ rows }, layout, since) {
    const diffs = new Map(since.map(({ file, diff }) => [file, diff]));
    const blocks = Int32Array.from(rows, ({ block }) => block);
    const indices = Int32Array.from(
      rows,
      ({ file, line }) => this.map.indexOf(file, lineAfter(diffs.get(file) ?? [], line))
    );
    return (maps) => {
      const executed = this.map.emptySet();
      for (const run of maps.flatMap((packed) => RunMap.unpack(packed, layout) ?? []))
        for (let row = 0; row < blocks.length; row++)
          if (run.has(blocks[row])) executed[indices[row]] = 1;
      return executed;
    };
  }
};
var ownFiles = (files) => [...files.keys()].filter((file) => file.startsWith(`${SOURCE_FOLDER}/`));
var removedCode = (changes) => changes.flatMap(({ diff }) => diff.flatMap(({ sign, text }) => sign === "-" ? text : [])).join("\n");
function lineAfter(diff, old) {
  let shift = 0;
  for (const { sign, line } of diff) {
    if (line - shift > old) break;
    if (sign === "-" && line - shift === old) return 0;
    shift += sign === "+" ? 1 : sign === "-" ? -1 : 0;
  }
  return old + shift;
}

// src/commands/search/in-order.ts
async function workInOrder(width, begin, take) {
  const begun = [];
  try {
    for (; ; ) {
      for (let job; begun.length < width && (job = begin()); ) {
        job.catch(() => void 0);
        begun.push(job);
      }
      if (begun.length === 0) return;
      await take(await begun.shift());
    }
  } finally {
    await Promise.allSettled(begun);
  }
}

// src/plan/steadiness.ts
var ATTEMPTS_ON_RANKS = 3;
var SAME_BUT_FOR_ROUNDING = { tolerance: 8, bitwise: false };
var resultOf = (evidence) => isObserved(evidence) && isSound(evidence) ? evidence.findings?.fingerprint : void 0;
function sanitizedRun(own, heap = "NaN") {
  const seconds = SANITIZED_SLOWER.seconds + 3 * own.seconds;
  return { ...own, run: sanitized(heap)(own.run), folder: `${own.folder}~sanitized`, seconds };
}
function* unsteadinessOf(first, root, hasSanitizer) {
  const result = resultOf(yield first);
  const own = { ...first, seconds: TIME_MARGIN * first.seconds };
  for (let attempt = 1; attempt <= (own.run.ranks > 1 ? ATTEMPTS_ON_RANKS : 1); attempt++)
    for (const conditions of OTHER_CONDITIONS)
      if (resultOf(yield attemptOf(under(own, conditions, root), attempt)) !== result)
        return "does not repeat";
  if (!hasSanitizer) return void 0;
  const filled = sanitizedRun(first);
  const evidence = yield filled;
  if (evidence.kind === "error" && evidence.problem.fault === "machine")
    throw ExpectedError.of(evidence.problem);
  if (evidence.kind === "unsupported" || resultOf(evidence) === result) return void 0;
  if (!result)
    return isObserved(evidence) && evidence.memory?.errors.length ? void 0 : "stray memory";
  if (!resultOf(evidence)) return "stray memory";
  const compared = yield { ...filled, agrees: { with: own, limits: SAME_BUT_FOR_ROUNDING } };
  return isObserved(compared) && holds(compared) ? void 0 : "stray memory";
}

export {
  locateChanges,
  LineCounter,
  chooseRevisions,
  baseOfChange,
  builtChanges,
  objectsOfChangedSources,
  indicesOf,
  SourceMap,
  aimOf,
  linesAround,
  candidateOf,
  simplest,
  freeName,
  namesTaken,
  CANDIDATE_SECONDS,
  startingPoints,
  CandidateRunner,
  QUICK_SECONDS,
  Candidates,
  ExecutedLines,
  workInOrder,
  Search,
  refusalOf,
  SeededRandom,
  resultOf,
  sanitizedRun,
  unsteadinessOf
};
