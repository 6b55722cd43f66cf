import { countOutcomes, isRed, type TestResult } from '../../judge/results/results.js';
import { figure } from '../checks.js';
import { mainFindingOf } from '../headline.js';
import { duration, printable } from '../plain-text.js';
import { countSizes, severityOf, SIZES, sizeOf, worstCheck } from '../worst-check.js';
import { clipped, markup, type Markup } from './markup.js';

const COLUMNS = ['Outcome', 'Test', 'Finding', 'Relative error', 'Size', 'Time'];

export function anchorOf({ id }: TestResult): string {
  return encodeURIComponent(printable(id)).replaceAll('%2F', '/');
}

export function badgeOf(test: TestResult): Markup {
  const hasNotRun = test.outcome === 'skipped' || test.outcome === 'unaffected';
  return markup`<span class="badge ${isRed(test) ? 'red' : hasNotRun ? 'grey' : 'green'}">${test.outcome}</span>`;
}

/** The page's script shows the filters, and makes the headings sort by each cell's `data-key`. */
export function testTableMarkup(tests: readonly TestResult[]): Markup {
  const options = countOutcomes(tests).map(
    ([outcome, count]) => markup`<option value="${outcome}">${outcome} (${count})</option>`,
  );
  const sizes = countSizes(tests).map(
    ([size, count]) => markup`<option value="${size}">${size} (${count})</option>`,
  );
  return markup`<form id="filters" role="search" hidden>
      <label>Find <input type="search" name="text" placeholder="test, field or message" /></label>
      <label>Outcome <select name="outcome">
        <option value="">all (${tests.length})</option>
        <option value="red">any red (${tests.filter(isRed).length})</option>
        ${options}
      </select></label>
      <label>Size <select name="size"><option value="">any</option>${sizes}</select></label>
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
  const [worst, size] = [worstCheck(test), sizeOf(test)];
  const error = worst?.basis === 'gold' ? worst.error : undefined;
  const finding = [mainFindingOf(test), ...(test.notes ?? []).slice(0, 2)]
    .filter(Boolean)
    .join(' · ');
  return markup`<tr data-outcome="${test.outcome}" data-size="${size}" class="${isRed(test) ? 'red' : 'green'}">
    <td data-key="${place}">${badgeOf(test)}</td>
    <td><a href="#test/${anchorOf(test)}">${test.id}</a></td>
    <td>${clipped(finding, 200)}</td>
    <td data-key="${worst ? -severityOf(worst) : 1}">${error !== undefined && figure(error)}${worst?.size === 'not finite' && 'NaN'}</td>
    <td data-key="${size ? SIZES.indexOf(size) : SIZES.length}">${size}</td>
    <td data-key="${-test.seconds}">${duration(test.seconds)}</td>
  </tr>`;
}
