import type { ChangeCoverage, ChangedLines, DiffLine } from '../../coverage/changed-lines.js';
import { coverageRemarks } from '../changed-lines.js';
import { clipped, linkTo, listMarkup, markup, type Content } from './markup.js';

const MARKS = { executed: 'executed', notExecuted: 'not executed', notCompiled: 'not compiled' };
const MOST_FILES = 200;
const MOST_REMARKS = 10;

/** The diff, with a mark at each line that can be executed. */
export function changedLinesMarkup(results: ChangeCoverage): Content {
  const { changedLines = [], diffCoverage } = results;
  if (!diffCoverage) return undefined;
  const files = changedLines.slice(0, MOST_FILES).map((one) => {
    const diff = diffCoverage.diffs?.find(({ file }) => file === one.file)?.lines;
    const all = one.executed.length + one.notExecuted.length + one.notCompiled.length;
    return markup`<details ${one.executed.length < all && 'open'}>
      <summary>${clipped(one.file, 200)}: ${one.executed.length} of ${all} executed</summary>
      ${diff ? diffTable(one, diff) : markup`<p>The change is too long to show. Its lines are in results.json.</p>`}
    </details>`;
  });
  return markup`<section class="changed-lines" id="changed-lines">
    <h2>Changed lines</h2>${linkTo('changed-lines')}
    ${listMarkup(coverageRemarks(results), MOST_REMARKS)} ${files}
  </section>`;
}

function diffTable(lines: ChangedLines, diff: readonly DiffLine[]): Content {
  const states = Object.keys(MARKS) as (keyof typeof MARKS)[];
  const added = new Set(diff.filter(({ sign }) => sign === '+').map(({ line }) => line));
  const rows = diff.map(({ sign, line, text }, index) => {
    // A deletion has its mark on the lines that are gone.
    const isMarked = sign === '+' || (sign === '-' && !added.has(line));
    const state = isMarked ? states.find((one) => lines[one].includes(line)) : undefined;
    const isApart = line > (diff[index - 1]?.line ?? line) + 1;
    return markup`<tr class="${state}${isApart && ' apart'}"><td>${sign !== '-' && line}</td><td>${state && MARKS[state]}</td><td>${sign} ${clipped(text, 300)}</td></tr>`;
  });
  return markup`<div class="diff" tabindex="0"><table>${rows}</table></div>`;
}
