import { countOutcomes, isRed, type TestResult } from '../../results/results.js';
import { figure } from '../checks.js';
import { findingOf } from '../headline.js';
import { movedFields } from '../moved-fields.js';
import { duration, printable } from '../plain-text.js';
import { clipped, markup, type Markup } from './markup.js';

const COLUMNS = ['Outcome', 'Test', 'Finding', 'Error', 'Time'];

export function anchorOf({ id }: TestResult): string {
  return encodeURIComponent(printable(id)).replaceAll('%2F', '/');
}

export function badgeOf(test: TestResult): Markup {
  return markup`<span class="badge ${isRed(test) ? 'red' : 'green'}">${test.outcome}</span>`;
}

/** The page's script shows the filters, and makes the headings sort by each cell's `data-key`. */
export function testTable(tests: readonly TestResult[]): Markup {
  const options = countOutcomes(tests).map(
    ([outcome, count]) => markup`<option value="${outcome}">${outcome} (${count})</option>`,
  );
  return markup`<form id="filters" role="search" hidden>
      <label>Find <input type="search" name="text" placeholder="test, field or message" /></label>
      <label>Outcome <select name="outcome">
        <option value="">all (${tests.length})</option>
        <option value="red">any red (${tests.filter(isRed).length})</option>
        ${options}
      </select></label>
      <output aria-live="polite"></output>
    </form>
    <div class="scroller">
      <table id="tests">
        <thead><tr>${COLUMNS.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
        <tbody>${tests.map(rowOf)}</tbody>
      </table>
    </div>`;
}

function rowOf(test: TestResult, place: number): Markup {
  const error = movedFields(test)[0]?.worst.error;
  const finding = [findingOf(test), ...(test.notes ?? []).slice(0, 2)].filter(Boolean).join(' · ');
  return markup`<tr data-outcome="${test.outcome}" class="${isRed(test) ? 'red' : 'green'}">
    <td data-key="${place}">${badgeOf(test)}</td>
    <td><a href="#test/${anchorOf(test)}">${test.id}</a></td>
    <td>${clipped(finding, 200)}</td>
    <td data-key="${-(error ?? -1)}">${error !== undefined && figure(error)}</td>
    <td data-key="${-test.seconds}">${duration(test.seconds)}</td>
  </tr>`;
}
