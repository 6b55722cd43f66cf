import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  childEnvironment,
  runCommand,
  tryCommand
} from "./chunk-4OXVQSWJ.js";
import {
  exists,
  listFiles,
  listFilesThroughLinks,
  remove,
  statIfThere
} from "./chunk-5AF2TWHT.js";
import {
  didYouMean
} from "./chunk-TAQRQ7KY.js";
import {
  _null,
  boolean,
  int,
  literal,
  number,
  object,
  string,
  stringbool,
  union
} from "./chunk-B7M4U42P.js";
import {
  ExpectedError,
  expectedProblem,
  messageOf
} from "./chunk-U4TL3IR4.js";
import {
  __commonJS,
  __toESM
} from "./chunk-LQK3ML4U.js";

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path6, { windows } = {}) => {
      const segs = path6.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal3 = normalizeSimpleBranch(branch);
        if (literal3 && literal3.length === 1) {
          safeChars.push(literal3);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal3 = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal3;
          open.output = safeOutput || utils.escapeRegex(literal3);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
                if (posix) {
                  prev.value = pre + posix;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex = isState ? picomatch2.compileRe(glob, options) : picomatch2.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex, options, { glob, posix });
        const result = { glob, state, regex, posix, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch2.test = (input, regex, options, { glob, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob, options, posix = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch2.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan(input, options);
    picomatch2.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants;
    module.exports = picomatch2;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch2(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module.exports = picomatch2;
  }
});

// src/checkout/open.ts
import { realpath } from "node:fs/promises";
import path3 from "node:path";

// src/checkout/git.ts
import { mkdir } from "node:fs/promises";
import path from "node:path";

// src/checkout/listing.ts
var lines = (text2) => text2.split("\n").filter(Boolean);
var entries = (text2) => text2.split("\0").filter(Boolean);
function commitOf(line) {
  const [hash = "", ...parents] = line.trim().split(" ");
  return { hash, parents: parents.filter((parent) => !/^0+$/.test(parent)) };
}

// src/checkout/git.ts
var DEFAULT_BRANCHES = ["upstream", "origin"].flatMap((remote) => ["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`)).concat("refs/heads/main", "refs/heads/master");
var GOLD_TAGS = "+refs/tags/gold-standard-v*:refs/tags/gold-standard-v*";
async function openGitCheckout(root) {
  const git = new Git(root);
  const [revision, status] = await Promise.all([
    git.resolve("HEAD"),
    git.run(["status", "--porcelain", "--untracked-files=no"])
  ]);
  return {
    root,
    revision: revision ?? "uncommitted",
    modified: status !== "",
    history: revision ? git : void 0,
    workingFiles: async (paths) => {
      const listed = await git.run([
        "ls-files",
        "-z",
        "--cached",
        "--others",
        "--exclude-standard",
        "--",
        ...paths
      ]);
      return [...new Set(entries(listed))].sort();
    }
  };
}
var Git = class {
  constructor(root) {
    this.root = root;
  }
  root;
  run(args, additions = {}) {
    return runCommand(["git", ...args], this.options(additions));
  }
  async attempt(args) {
    const { exitCode, stdout } = await tryCommand(["git", ...args], this.options());
    return exitCode === 0 ? stdout.trim() : void 0;
  }
  options(additions = {}) {
    const env = childEnvironment({ GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" });
    for (const name of ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"]) delete env[name];
    return { cwd: this.root, env: { ...env, ...additions } };
  }
  async resolve(ref) {
    const commit = (name) => this.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`]);
    return await commit(ref) ?? await commit(`refs/remotes/origin/${ref}`);
  }
  async complete(refs, { always, access }) {
    const shallow = await this.attempt(["rev-parse", "--is-shallow-repository"]) === "true";
    const hasOrigin = await this.attempt(["remote", "get-url", "origin"]) !== void 0;
    if (!shallow && !(always && hasOrigin)) return;
    const fetch = (...args) => tryCommand(
      ["git", "fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...args],
      this.options(credentials(access))
    );
    const head = shallow ? ["--unshallow", "origin", await this.resolve("HEAD")] : ["origin", "HEAD"];
    let fetched = await fetch(...head, GOLD_TAGS);
    if (fetched.exitCode !== 0 && shallow)
      fetched = await fetch("--unshallow", "origin", "HEAD", GOLD_TAGS);
    if (fetched.exitCode !== 0) {
      throw new ExpectedError(
        "The history and tags that choose gold could not be fetched from the remote 'origin'.",
        {
          fault: "settings",
          remedy: "Allow the fetch (contents: read), or check out with fetch-depth: 0.",
          log: fetched.stderr.trim()
        }
      );
    }
    for (const ref of refs) {
      for (const refspec of [
        `refs/tags/${ref}:refs/tags/${ref}`,
        `refs/heads/${ref}:refs/remotes/origin/${ref}`,
        ref
      ]) {
        if (ref.includes(":") || await this.resolve(ref)) break;
        await fetch("--", "origin", refspec);
      }
    }
  }
  /** A fork's own main may hold the change already, so upstream's comes first. */
  async forkPoint(commit) {
    for (const branch of DEFAULT_BRANCHES) {
      const point = await this.commonAncestor(commit, branch);
      if (point) return point;
    }
    return void 0;
  }
  commonAncestor(one, other) {
    return this.attempt(["merge-base", one, other]);
  }
  async tagsAmongAncestors(commit) {
    return lines(
      await this.run([
        "for-each-ref",
        "--format=%(refname:strip=2)",
        "--merged",
        commit,
        "refs/tags"
      ])
    );
  }
  async lineOfDescent(from, to, folder) {
    const list = async (...args) => lines(await this.run(["rev-list", "--reverse", `${from}..${to}`, ...args]));
    const descendants = new Set(await list("--ancestry-path"));
    const line = (await list("--first-parent")).filter((commit) => descendants.has(commit));
    if (!folder) return line;
    const touching = new Set(await list("--first-parent", "--", folder));
    return line.filter((commit, index) => index === 0 || touching.has(commit));
  }
  async commitsBetween(from, to) {
    const order = ["--topo-order", "--reverse", "--parents"];
    return lines(await this.run(["rev-list", ...order, `${from}..${to}`, "--"])).map(commitOf);
  }
  async filesAt(commit, folder) {
    return entries(await this.run(["ls-tree", "-r", "-z", "--name-only", commit, "--", folder]));
  }
  textAt(commit, file) {
    return this.run(["cat-file", "blob", `${commit}:./${file}`]);
  }
  /** Goes through an index of its own, so the files are what a checkout of that commit would give. */
  async exportTo(commit, destination, folder = "") {
    await mkdir(destination, { recursive: true });
    const index = { GIT_INDEX_FILE: path.join(destination, ".export-index") };
    const gitDir = (await this.run(["rev-parse", "--absolute-git-dir"])).trim();
    const inside = (await this.run(["rev-parse", "--show-prefix"])).trim();
    const git = [
      "-C",
      destination,
      `--git-dir=${gitDir}`,
      "--work-tree=.",
      "-c",
      "core.sparseCheckout=false",
      "-c",
      "core.splitIndex=false"
    ];
    if (folder && (await this.filesAt(commit, folder)).length === 0) return;
    const prefix = folder ? [`--prefix=${folder}/`] : [];
    await this.run([...git, "read-tree", ...prefix, `${commit}:${inside}${folder}`], index);
    await this.run([...git, "checkout-index", "--force", "--all"], index);
    await remove(index.GIT_INDEX_FILE);
  }
  async remoteAddress() {
    const address = (remote) => this.attempt(["remote", "get-url", remote]);
    return await address("upstream") ?? await address("origin");
  }
  async subjectOf(commit) {
    return (await this.run(["log", "-1", "--format=%s", "--no-show-signature", commit])).trim();
  }
};
function credentials(access) {
  if (!access) return {};
  const key = `http.${access.server.replace(/\/*$/, "/")}.extraheader`;
  const basic = Buffer.from(`x-access-token:${access.token}`).toString("base64");
  return {
    GIT_CONFIG_COUNT: "2",
    // An empty value drops the header that actions/checkout may have left.
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: "",
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${basic}`
  };
}

// src/checkout/mercurial.ts
import { mkdir as mkdir2 } from "node:fs/promises";
var HASHES = ["--template", "{node}\\n"];
var literal2 = (file) => `path:${file}`;
async function openMercurialCheckout(root) {
  const hg = new Mercurial(root);
  const status = await hg.run(["status", "--modified", "--added", "--removed", "--deleted"]);
  const revision = await hg.resolve(".");
  return {
    root,
    revision: revision ?? "uncommitted",
    modified: status !== "",
    history: revision ? hg : void 0,
    workingFiles: async (paths) => {
      const kinds = ["--modified", "--added", "--clean", "--unknown"];
      const wanted = paths.flatMap((file) => ["--include", literal2(file)]);
      return entries(
        await hg.run(["status", "--no-status", "--print0", ...kinds, ...wanted])
      ).sort();
    }
  };
}
var Mercurial = class {
  options;
  constructor(root) {
    const env = childEnvironment({ HGPLAIN: "1", HGENCODING: "utf-8" });
    delete env.HGPLAINEXCEPT;
    this.options = { cwd: root, env };
  }
  run(args) {
    return runCommand(["hg", ...args], this.options);
  }
  async attempt(args) {
    const { exitCode, stdout } = await tryCommand(["hg", ...args], this.options);
    return exitCode === 0 ? stdout.trim() : void 0;
  }
  async select(revisions) {
    return lines(await this.run(["log", `--rev=${revisions}`, ...HASHES]));
  }
  /** Takes any expression that names exactly one commit, such as `tip~2`. */
  async resolve(ref) {
    const found = await this.attempt(["log", `--rev=${ref}`, "--limit=2", ...HASHES]);
    return found && /^(?!0+$|f+$)\w+$/.test(found) ? found : void 0;
  }
  /** A Mercurial clone has all of its history. */
  complete() {
    return Promise.resolve();
  }
  /** Work that is not yet pushed may be on the default branch too, so its public part comes first. */
  async forkPoint(commit) {
    const shared = `::${commit} and branch('re:^default$')`;
    const [point] = await this.select(`max(${shared} and public()) or max(${shared})`);
    return point;
  }
  commonAncestor(one, other) {
    return this.resolve(`ancestor(${one}, ${other})`);
  }
  async tagsAmongAncestors(commit) {
    const template = "{tags % '{tag}\\n'}";
    const tags = await this.run(["log", `--rev=::${commit} and tag()`, "--template", template]);
    return lines(tags).filter((tag) => tag !== "tip");
  }
  async lineOfDescent(from, to, folder) {
    const descendants = `(${from}::${to}) - ${from}`;
    const firstParents = new Map(
      (await this.commits(descendants)).map(({ hash, parents }) => [hash, parents[0]])
    );
    const line = [];
    for (let at = to; firstParents.has(at); at = firstParents.get(at)) line.unshift(at);
    if (!folder) return line;
    const touches = `merge() or file(${JSON.stringify(literal2(folder))})`;
    const touching = new Set(await this.select(`(${descendants}) and (${touches})`));
    return line.filter((commit) => touching.has(commit));
  }
  commitsBetween(from, to) {
    return this.commits(`only(${to}, ${from})`);
  }
  /** Revision numbers put parents first. */
  async commits(revisions) {
    const template = "{node} {p1node} {p2node}\\n";
    const listed = await this.run(["log", `--rev=sort(${revisions}, rev)`, "--template", template]);
    return lines(listed).map(commitOf);
  }
  /** `hg files` would exit 1 for a folder that is not there, as it does for some errors. */
  async filesAt(commit, folder) {
    const sinceNothing = ["--rev=null", `--rev=${commit}`, "--include", literal2(folder)];
    return entries(await this.run(["status", "--no-status", "--print0", ...sinceNothing]));
  }
  textAt(commit, file) {
    return this.run(["cat", `--rev=${commit}`, literal2(file)]);
  }
  async exportTo(commit, destination, folder) {
    await mkdir2(destination, { recursive: true });
    if (folder && (await this.filesAt(commit, folder)).length === 0) return;
    await this.run([
      "archive",
      `--rev=${commit}`,
      "--type=files",
      "--config=ui.archivemeta=false",
      ...folder ? ["--include", literal2(folder)] : [],
      // The destination is a format string.
      destination.replaceAll("%", "%%")
    ]);
  }
  async remoteAddress() {
    return await this.attempt(["paths", "upstream"]) ?? this.attempt(["paths", "default"]);
  }
  subjectOf(commit) {
    return this.run(["log", `--rev=${commit}`, "--template", "{desc|firstline}"]);
  }
};

// src/checkout/plain.ts
import path2 from "node:path";
var BUILD_PRODUCT = /(\.(o|mod|exe|so)|~)$|\/(DEPEND(\.bak)?|TAGS|out\.(compile|make\.DEPEND)|auto_show_\w+\.\w+|temp\.show-\w+|Make\.config\.(machine|override))$/;
function plainCheckout(root, revision = "unversioned") {
  async function filesBelow(start) {
    const status = await statIfThere(path2.join(root, start));
    if (!status?.isDirectory()) return status ? [start] : [];
    return (await listFiles(path2.join(root, start))).map((file) => `${start}/${file}`);
  }
  return {
    root,
    revision,
    modified: false,
    workingFiles: async (paths) => (await Promise.all(paths.map(filesBelow))).flat().sort()
  };
}
function isBuildProduct(file) {
  return BUILD_PRODUCT.test(file);
}

// src/checkout/open.ts
async function findRoot(repo) {
  const start = path3.resolve(repo ?? ".");
  const remedy = "Start from inside an Enzo checkout, or name one with --repo. In a workflow, use actions/checkout first.";
  if (!await exists(start))
    throw new ExpectedError(`${start} does not exist.`, { fault: "settings", remedy });
  const holds = async (folder, name) => (await statIfThere(path3.join(folder, name)))?.isDirectory();
  for (let folder = start; folder !== path3.dirname(folder); folder = path3.dirname(folder)) {
    if (!await holds(folder, "run")) continue;
    if (folder === start || await holds(folder, "src/enzo")) return realpath(folder);
  }
  throw new ExpectedError(`${start} is not in an Enzo checkout: no run/ folder was found.`, {
    fault: "settings",
    remedy
  });
}
async function openCheckout(repo) {
  const root = await findRoot(repo);
  if (await exists(path3.join(root, ".git"))) return openGitCheckout(root);
  if (await exists(path3.join(root, ".hg"))) return openMercurialCheckout(root);
  const tracked = await tryCommand(["git", "ls-files", "--", "run"], { cwd: root });
  return tracked.exitCode === 0 && tracked.stdout !== "" ? openGitCheckout(root) : plainCheckout(root);
}
function userRoot({ exportedFrom, root }) {
  return exportedFrom ?? root;
}
function requireHistory({ history, root }) {
  if (history) return history;
  throw new ExpectedError(`${root} has no history to take another revision from.`, {
    fault: "settings",
    remedy: "Use a clone, or store answers with --answer-store and compare with --answer-name."
  });
}
async function requireCommit(history, ref) {
  const commit = await history.resolve(ref);
  if (commit) return commit;
  throw new ExpectedError(`The checkout has no revision named ${JSON.stringify(ref)}.`, {
    fault: "settings",
    remedy: "Check its spelling, and fetch it if it is only on a remote."
  });
}

// src/catalog/enzotest-syntax.ts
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
  return new ExpectedError(`${file}:${line}: ${cause}`, {
    fault: "change",
    remedy,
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
    let value = "";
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
      value += isEscape ? ESCAPES[piece.slice(1)] ?? piece : piece;
    }
    this.at += quote.length;
    return value;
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

// src/catalog/test-keys.ts
var truth = union([
  boolean(),
  literal([0, 1]).transform(Boolean),
  stringbool({ truthy: ["true"], falsy: ["false"] })
]).default(false).describe("True or False");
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
  for (const { key, value, line } of assignments) {
    if (!Object.hasOwn(DEFAULT_KEYS, key)) {
      warnings.push(
        `${file}:${line}: unknown key "${key}".${didYouMean(key, Object.keys(DEFAULT_KEYS))}`
      );
      continue;
    }
    const schema = keysSchema.shape[key];
    const parsed = schema.safeParse(value);
    if (!parsed.success) {
      const shown = value === null ? "None" : JSON.stringify(value).slice(0, 80);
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

// src/catalog/catalog.ts
import path4 from "node:path";

// src/system/typed-text.ts
import { readFile, stat } from "node:fs/promises";
var TYPED_FILE_LIMIT = 256 * 1024;
function decodeText(bytes) {
  return decode(bytes).replace(/\r\n?/g, "\n");
}
function decode(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 254 && bytes[1] === 255) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191;
    return Buffer.from(bytes.subarray(hasMark ? 3 : 0)).toString("latin1");
  }
}
async function readTypedText(file, shownAs = file) {
  const status = await stat(file);
  if (!status.isFile()) {
    throw new ExpectedError(`${shownAs} is not a regular file.`, { remedy: "Name a text file." });
  }
  if (status.size > TYPED_FILE_LIMIT) {
    throw new ExpectedError(
      `${shownAs} has ${status.size} bytes; the limit for such a file is ${TYPED_FILE_LIMIT}.`,
      { remedy: "Check that it is the right file, and shorten it." }
    );
  }
  return decodeText(await readFile(file));
}

// src/catalog/catalog.ts
function keysOf(test) {
  return test.keys ?? DEFAULT_KEYS;
}
function definitionsById(files) {
  const definitions = /* @__PURE__ */ new Map();
  for (const file of files) {
    const name = path4.posix.basename(file);
    if (!name.endsWith(".enzotest") || name.startsWith(".")) continue;
    const id = path4.posix.dirname(file);
    definitions.set(id, [...definitions.get(id) ?? [], name]);
  }
  return definitions;
}
async function readCatalog(root) {
  const files = await listFilesThroughLinks(path4.join(root, "run"));
  const definitions = [...definitionsById(files)].sort(([a], [b]) => a < b ? -1 : 1);
  const ids = definitions.map(([id]) => id);
  const tests = [];
  for (const [id, names] of definitions) {
    const beside = files.filter((file) => path4.posix.dirname(file) === id).map((file) => path4.posix.basename(file));
    const inner = ids.find((other) => other.startsWith(`${id}/`));
    tests.push(await readTest(root, id, names, beside, inner));
  }
  return tests;
}
async function readTest(root, id, definitions, beside, innerTest) {
  const stem = path4.basename(definitions[0], ".enzotest");
  const definition = `run/${id}/${stem}.enzotest`;
  const test = {
    id,
    stem,
    definition,
    folder: path4.join(root, "run", id),
    parameterFile: `${stem}.enzo`
  };
  let parsed;
  try {
    parsed = parseTestKeys(
      await readTypedText(path4.join(root, definition), definition),
      definition
    );
    checkLayout(id, definitions, innerTest);
    if (!beside.includes(test.parameterFile)) throw missingParameterFile(id, stem, beside);
    return { ...test, ...parsed, name: parsed.keys.name || stem };
  } catch (error) {
    const problem = expectedProblem(error) ?? {
      message: `${definition} cannot be read: ${messageOf(error)}`
    };
    const name = parsed?.keys.name || stem;
    return { ...test, name, keys: parsed?.keys, warnings: parsed?.warnings ?? [], problem };
  }
}
function checkLayout(id, definitions, innerTest) {
  const details = {
    fault: "change",
    remedy: "Give each test a folder of its own under run/."
  };
  if (id === ".") throw new ExpectedError(`${definitions[0]} lies directly in run/.`, details);
  if (definitions.length > 1) {
    throw new ExpectedError(`run/${id} defines several tests: ${definitions.join(", ")}.`, details);
  }
  if (innerTest) throw new ExpectedError(`run/${id} holds another test, ${innerTest}.`, details);
}
function missingParameterFile(id, stem, beside) {
  const others = beside.filter((file) => file.endsWith(".enzo"));
  const found = others.length > 0 ? `, only ${others.join(", ")}` : "";
  return new ExpectedError(`run/${id} has no parameter file ${stem}.enzo${found}.`, {
    fault: "change",
    remedy: "Give the .enzo and .enzotest files the same base name."
  });
}

// src/catalog/selection.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
import path5 from "node:path";
function isNarrowed({ names, ids, keys }) {
  return names !== void 0 || ids !== void 0 || Object.keys(keys).length > 0;
}
function orQuickSuite(selection) {
  return selection.suite || isNarrowed(selection) ? selection : { ...selection, suite: "quick" };
}
function hasName(test, typed) {
  const wanted = typed.replace(/^(\.\/)?(run\/)?/, "").replace(/\/+$/, "");
  const names = [test.name, test.id, path5.posix.basename(test.id)];
  if (names.includes(typed) || names.includes(wanted)) return true;
  return wanted !== "" && names.some((name) => import_picomatch.default.isMatch(name, wanted));
}
function isSelected(test, { suite, names, ids, keys: wanted }) {
  if (names && !names.some((name) => hasName(test, name))) return false;
  if (ids && !ids.includes(test.id)) return false;
  const { keys } = test;
  if (!keys) return true;
  if (suite && !keys[`${suite}suite`]) return false;
  return Object.entries(wanted).every(
    ([key, value]) => key === "max_time_minutes" ? keys.max_time_minutes <= Number(value) : keys[key] === value
  );
}
function selectTests(catalog, selection) {
  for (const name of selection.names ?? []) requireTestNamed(catalog, name);
  return catalog.filter((test) => isSelected(test, selection));
}
function requireTestNamed(catalog, name) {
  if (catalog.some((test) => hasName(test, name))) return;
  throw new ExpectedError(noTestNamed(catalog, name), {
    fault: "settings",
    remedy: "`enzo-test list` shows every test."
  });
}
function noTestNamed(catalog, name) {
  const known = catalog.flatMap((test) => [test.name, test.id]);
  const pattern = `*${name}*`;
  const isPartOfName = catalog.some((test) => hasName(test, pattern));
  const hint = isPartOfName ? ` The pattern ${JSON.stringify(pattern)} matches some.` : "";
  return `No test is named ${JSON.stringify(name)}.${didYouMean(name, known) || hint}`;
}

export {
  plainCheckout,
  isBuildProduct,
  findRoot,
  openCheckout,
  userRoot,
  requireHistory,
  requireCommit,
  decodeText,
  readTypedText,
  suitesOf,
  keysOf,
  definitionsById,
  readCatalog,
  isNarrowed,
  orQuickSuite,
  hasName,
  isSelected,
  selectTests,
  requireTestNamed,
  noTestNamed
};
