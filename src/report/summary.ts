import { isRed, type Results } from '../judge/results/results.js';
import { groupBy } from '../system/group-by.js';
import { shellCommand } from '../system/shell-words.js';
import {
  coverageAside,
  coverageClause,
  coverageRemarks,
  gapsOf,
  rangesText,
} from './changed-lines.js';
import { describeProblem } from './details.js';
import { countsLine, mainFindingOf, redTests } from './headline.js';
import { isMove } from './moved-fields.js';
import { alignedRows, duration, oneLine, printable } from './plain-text.js';
import { commandFor } from './repeat.js';
import { seekClause } from './seek.js';
import { faultsAside, listFaults, namedTests, variantCounts } from './variant-faults.js';
import { worstCheck } from './worst-check.js';

const MOST_NOTES = 10;
const MOST_FILES = 10;
const MOST_FAULTS = 10;
/** Said again beside the verdict, which they qualify, as they scrolled away long ago. */
const MOST_WARNINGS = 8;

/** What a terminal ends with. Its last line is the verdict. */
export function summaryLines(results: Results): string[] {
  const { tests, problem, verdict } = results;
  const red = problem ? [] : redTests(results);
  const rows = red.map((test) => {
    const worst = worstCheck(test);
    // Any other finding names its output itself.
    const since = worst && isMove(worst) && worst.since;
    const others = test.checks.filter((check) => isMove(check) && check !== worst).length;
    const finding = mainFindingOf(test).split('\n')[0]!;
    return [
      test.outcome,
      test.id,
      `${finding}${since ? `; since ${since}` : ''}${others > 0 ? `; ${others} more changed` : ''}`,
    ];
  });
  const noted = noteRows(tests.filter((test) => !isRed(test)));
  // A test that was cancelled has not passed either.
  const again = commandFor(results, red.length > 0 ? tests.filter(isRed).map(({ id }) => id) : []);
  const time = duration(results.seconds);
  const clause = problem ? '' : coverageClause(results) + seekClause(results);
  const built = results.mode === 'build' ? '; only the build was checked' : '';
  const ending =
    clause && !tests.some(isRed) ? `${clause} (${time})` : ` in ${time}${coverageAside(results)}`;
  const lines = [
    ...results.warnings.slice(0, MOST_WARNINGS).map((text) => `Warning: ${text.slice(0, 300)}`),
    ...variantLines(results),
    ...alignedRows(rows),
    ...alignedRows(noted.slice(0, MOST_NOTES)),
    ...(noted.length > MOST_NOTES
      ? [`… and ${noted.length - MOST_NOTES} more notes, in the reports.`]
      : []),
    ...(again.length > 0 ? [`Repeat with: ${shellCommand(again)}`] : []),
    ...(problem ? describeProblem(problem) : coverageLines(results)),
    `${verdict.toUpperCase()}: ${countsLine(tests) || 'no tests'}${faultsAside(results)}${ending}${built}`,
  ];
  return lines.map(printable);
}

function variantLines(results: Results): string[] {
  const lists = (['known', 'fixed'] as const).flatMap((list) => {
    const faults = listFaults(results, list);
    const rows = faults.map((fault) => [
      list,
      fault.variant,
      `${oneLine(fault.text, 300)} (${namedTests(fault)})`,
    ]);
    const more = faults.length - MOST_FAULTS;
    return [
      ...alignedRows(rows.slice(0, MOST_FAULTS)),
      ...(more > 0 ? [`… and ${more} more ${list} faults, in the reports.`] : []),
    ];
  });
  return [...lists, ...variantCounts(results).map((line) => `Variant ${line}`)];
}

function coverageLines(results: Results): string[] {
  const rows = (results.changedLines ?? []).flatMap((one) => {
    const { notExecuted, notCompiled } = gapsOf(one);
    return Object.entries({ 'not executed': notExecuted, 'not compiled': notCompiled })
      .filter(([, ranges]) => ranges.length > 0)
      .map(([state, ranges]) => [state, `${one.file}:${oneLine(rangesText(ranges), 200)}`]);
  });
  const more = rows.length - MOST_FILES;
  return [
    ...alignedRows(rows.slice(0, MOST_FILES)),
    ...(more > 0 ? [`… and ${more} more, in the reports.`] : []),
    ...coverageRemarks(results),
  ];
}

/** A note that several tests share stands once, so that it does not crowd out the others. */
function noteRows(tests: Results['tests']): string[][] {
  const all = tests.flatMap(({ id, notes = [] }) => notes.map((note) => ({ id, note })));
  return [...groupBy(all, ({ note }) => note)].map(([note, some]) => [
    'note',
    some.length > 1 ? `${some.length} tests` : some[0].id,
    note,
  ]);
}
