import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Progress,
  eventText,
  startLog,
  untilInterrupted
} from "./chunk-Z5K5MNPU.js";
import {
  commandFor,
  countsLine,
  coverageAside,
  coverageClause,
  coverageRemarks,
  describeProblem,
  faultsAside,
  gapsOf,
  isMove,
  listFaults,
  mainFindingOf,
  namedTests,
  rangesText,
  redTests,
  seekClause,
  variantCounts,
  worstCheck
} from "./chunk-LNV4JN4D.js";
import {
  isRed
} from "./chunk-IJ7RXSIY.js";
import {
  alignedRows,
  duration,
  oneLine,
  printable,
  withoutCommands
} from "./chunk-2LS5ECSO.js";
import {
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  REPORT_FILES,
  groupBy
} from "./chunk-LLZ65BVQ.js";
import {
  ExpectedError
} from "./chunk-QVNYQHTX.js";
import {
  __commonJS,
  __toESM
} from "./chunk-LQK3ML4U.js";

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors();
    module.exports.createColors = createColors;
  }
});

// src/cli/terminal.ts
var import_picocolors = __toESM(require_picocolors(), 1);
import path from "node:path";

// src/report/summary.ts
var MOST_NOTES = 10;
var MOST_FILES = 10;
var MOST_FAULTS = 10;
var MOST_WARNINGS = 8;
function summaryLines(results) {
  const { tests, problem, verdict } = results;
  const red = problem ? [] : redTests(results);
  const rows = red.map((test) => {
    const worst = worstCheck(test);
    const since = worst && isMove(worst) && worst.since;
    const others = test.checks.filter((check) => isMove(check) && check !== worst).length;
    const finding = mainFindingOf(test).split("\n")[0];
    return [
      test.outcome,
      test.id,
      `${finding}${since ? `; since ${since}` : ""}${others > 0 ? `; ${others} more changed` : ""}`
    ];
  });
  const noted = noteRows(tests.filter((test) => !isRed(test)));
  const again = commandFor(results, red.length > 0 ? tests.filter(isRed).map(({ id }) => id) : []);
  const time = duration(results.seconds);
  const clause = problem ? "" : coverageClause(results) + seekClause(results);
  const built = results.mode === "build" ? "; only the build was checked" : "";
  const ending = clause && !tests.some(isRed) ? `${clause} (${time})` : ` in ${time}${coverageAside(results)}`;
  const lines = [
    ...results.warnings.slice(0, MOST_WARNINGS).map((text) => `Warning: ${text.slice(0, 300)}`),
    ...variantLines(results),
    ...alignedRows(rows),
    ...alignedRows(noted.slice(0, MOST_NOTES)),
    ...noted.length > MOST_NOTES ? [`\u2026 and ${noted.length - MOST_NOTES} more notes, in the reports.`] : [],
    ...again.length > 0 ? [`Repeat with: ${shellCommand(again)}`] : [],
    ...problem ? describeProblem(problem) : coverageLines(results),
    `${verdict.toUpperCase()}: ${countsLine(tests) || "no tests"}${faultsAside(results)}${ending}${built}`
  ];
  return lines.map(printable);
}
function variantLines(results) {
  const lists = ["known", "fixed"].flatMap((list) => {
    const faults = listFaults(results, list);
    const rows = faults.map((fault) => [
      list,
      fault.variant,
      `${oneLine(fault.text, 300)} (${namedTests(fault)})`
    ]);
    const more = faults.length - MOST_FAULTS;
    return [
      ...alignedRows(rows.slice(0, MOST_FAULTS)),
      ...more > 0 ? [`\u2026 and ${more} more ${list} faults, in the reports.`] : []
    ];
  });
  return [...lists, ...variantCounts(results).map((line) => `Variant ${line}`)];
}
function coverageLines(results) {
  const rows = (results.changedLines ?? []).flatMap((one) => {
    const { notExecuted, notCompiled } = gapsOf(one);
    return Object.entries({ "not executed": notExecuted, "not compiled": notCompiled }).filter(([, ranges]) => ranges.length > 0).map(([state, ranges]) => [state, `${one.file}:${oneLine(rangesText(ranges), 200)}`]);
  });
  const more = rows.length - MOST_FILES;
  return [
    ...alignedRows(rows.slice(0, MOST_FILES)),
    ...more > 0 ? [`\u2026 and ${more} more, in the reports.`] : [],
    ...coverageRemarks(results)
  ];
}
function noteRows(tests) {
  const all = tests.flatMap(({ id, notes = [] }) => notes.map((note) => ({ id, note })));
  return [...groupBy(all, ({ note }) => note)].map(([note, some]) => [
    "note",
    some.length > 1 ? `${some.length} tests` : some[0].id,
    note
  ]);
}

// src/cli/terminal.ts
var EXIT = { pass: 0, fail: 1, couldNotStart: 2 };
var REDRAW_MILLISECONDS = 200;
var ERASE_LINE = "\r\x1B[2K";
var isLive = process.stdout.isTTY && process.env.TERM !== "dumb";
var colours = import_picocolors.default.createColors(Boolean(isLive) && !process.env.NO_COLOR);
var forTheLog = (text) => process.env.GITHUB_ACTIONS ? withoutCommands(text) : text;
function say(text) {
  process.stdout.write(`${forTheLog(text)}
`);
}
function complain(problem) {
  const { message, remedy, log } = problem;
  writeError(
    printable(`${describeProblem({ message: `enzo-test: ${message}`, remedy, log }).join("\n")}
`)
  );
}
function warn(text) {
  writeError(printable(`Warning: ${text}
`));
}
function whileWatched(verbose, work) {
  const log = watch(verbose);
  return untilInterrupted(
    (signal) => work(log.listen, signal).catch((error) => {
      throw signal.aborted ? new ExpectedError("Cancelled before the run began.") : error;
    })
  ).finally(() => log.stop());
}
function watch(verbose) {
  if (!isLive) return startLog(say, verbose);
  const progress = new Progress();
  const redraw = () => {
    const line = printable(progress.line(Date.now())).replace(/\s/g, " ").slice(0, (process.stdout.columns || 80) - 1);
    process.stdout.write(ERASE_LINE + colours.dim(line));
  };
  const timer = setInterval(redraw, REDRAW_MILLISECONDS).unref();
  return {
    listen: (event) => {
      progress.see(event, Date.now());
      const text = eventText(event, verbose);
      if (text !== void 0) say(ERASE_LINE + text.replace(/^\S+/, colourOf(event)));
    },
    stop: () => {
      clearInterval(timer);
      process.stdout.write(ERASE_LINE);
    }
  };
}
function colourOf(event) {
  if (event.kind === "test-ended") return isRed(event.result) ? colours.red : colours.green;
  return event.kind === "warning" ? colours.yellow : String;
}
function showResults(results, folder) {
  const lines = summaryLines(results);
  const verdict = (results.verdict === "pass" ? colours.green : colours.red)(lines.pop());
  const reports = `Reports: ${printable(path.join(folder, REPORT_FILES.html))}, and the files beside it`;
  say(["", ...lines, reports, colours.bold(verdict)].join("\n"));
}
function writeError(text) {
  process.stderr.write(forTheLog(text));
}

export {
  EXIT,
  say,
  complain,
  warn,
  whileWatched,
  showResults
};
