import type { Check } from '../../compare/check.js';
import { isRed, type Results, type TestResult } from '../../judge/results/results.js';
import type { VariantCheck } from '../../judge/results/variants.js';
import { short } from '../../store/origin.js';
import { describeAccuracy } from '../accuracy.js';
import { declaredSize, describeCheck, describeParameterChange, figure } from '../checks.js';
import { driftSentences } from '../drift.js';
import { plural } from '../plain-text.js';
import { commandFor } from '../repeat.js';
import { describeVariants } from '../variant-faults.js';
import { severityOf } from '../worst-check.js';
import {
  clipped,
  commandMarkup,
  linkTo,
  listMarkup,
  markup,
  Markup,
  type Content,
} from './markup.js';
import type { PagePlots } from './plot-room.js';
import { problemMarkup } from './problem.js';
import { anchorOf, badgeOf } from './test-table.js';

interface Showing {
  readonly plots?: PagePlots;
  readonly isOpen: boolean;
  /** The length of any one list. */
  readonly mostLines: number;
}

const EVIDENCE: Record<NonNullable<TestResult['evidence']>, string> = {
  run: 'It was simulated now.',
  'earlier run':
    'It was not simulated again: an earlier run with the same executable, libraries and inputs was checked.',
  'cached pass': 'It was not simulated: the same run passed before.',
  'same as gold': "It was not simulated: its source, settings and inputs are the same as gold's.",
  unreached: 'It was not simulated: it executes none of the changed code.',
  waiver: 'It was not simulated: it is skipped, removed or not selected.',
};

export function testSection(test: TestResult, results: Results, showing: Showing): Markup {
  const { plots, isOpen, mostLines } = showing;
  const { id, checks, declared, gold, ranks } = test;
  const drawn = new Set(plots?.figures.flatMap(({ check, variant }) => (variant ? [] : check)));
  const failed = checks.filter(({ passed, basis }) => !passed && basis !== 'variant');
  const undrawn = failed
    .filter(({ name }) => !drawn.has(name))
    .sort((a, b) => severityOf(b) - severityOf(a));
  const recorded = (test.recorded ?? []).map(({ name, value }) => `${name} = ${value}`);
  const passed = checks.filter((check) => check.passed);
  const notable = passed.filter(({ size }) => size !== 'identical');
  const parameters = (test.parameterChanges ?? []).map(describeParameterChange);
  const facts = [
    test.name !== id.split('/').pop() && `Its name is ${test.name}.`,
    ranks !== undefined && `It ran on ${plural(ranks, 'rank')}.`,
    test.evidence && EVIDENCE[test.evidence],
    gold && `Gold is ${short(gold.revision)}, from ${gold.from}.`,
  ];
  const repeat = isRed(test) ? commandFor(results, [id]) : [];
  return markup`<details class="test" id="test/${anchorOf(test)}" ${isOpen && 'open'}>
    <summary><h2>${badgeOf(test)} ${id}</h2>${linkTo(`test/${anchorOf(test)}`)}</summary>
    ${problemMarkup(test, mostLines)}
    ${declared && markup`<p>${declared.file} declares a change of ${declaredSize(declared.upTo)}: ${clipped(declared.reason)}</p>`}
    ${listMarkup([test.onBase ?? [], driftSentences(test), test.notes ?? []].flat(), mostLines)} ${plots && plotsMarkup(test, plots)}
    ${accuracyTable(test)}
    ${recorded.length > 0 && markup`<h3>Values that will become gold</h3>`}
    ${listMarkup(recorded, mostLines)}
    ${undrawn.length > 0 && markup`<h3>${drawn.size > 0 ? 'Other failed checks' : 'Failed checks'}</h3>`}
    ${listMarkup(undrawn.map(describeCheck), mostLines)}
    ${plots?.absence && markup`<p class="muted">${plots.absence}</p>`}
    ${parameters.length > 0 && markup`<h3>Parameters that differ from gold's</h3>`}
    ${listMarkup(parameters, mostLines)}
    ${listMarkup(describeVariants(test, { withPassed: true }), mostLines)}
    ${
      passed.length > 0 &&
      markup`<details>
      <summary>${plural(passed.length, 'check')} passed, ${passed.length - notable.length} of them identical to gold</summary>
      ${listMarkup(notable.map(describeCheck), mostLines)}
    </details>`
    }
    <p class="muted">${clipped(facts.filter(Boolean).join(' '))}</p>
    ${repeat.length > 0 && commandMarkup(repeat)}
  </details>`;
}

function plotsMarkup(test: TestResult, { figures }: PagePlots): Content {
  if (figures.length === 0) return undefined;
  const shown = figures.map((one) => figureMarkup(test, one));
  return markup`<div class="figures">${shown}</div>`;
}

function figureMarkup(
  test: TestResult,
  { variant, ...drawn }: PagePlots['figures'][number],
): Content {
  const checks: VariantCheck[] | Check[] = (variant ?? test).checks;
  const check = checks.findLast(({ name, passed }) => name === drawn.check && !passed);
  const lead =
    check && 'part' in check
      ? `The variant ${variant?.name}, ${String(check.part)}, with the run that it is compared with as gold. `
      : '';
  const caption = check ? lead + describeCheck(check) : drawn.caption;
  if (!caption) return undefined;
  const { error, limit, output, field, size } = check ?? {};
  const label =
    size === 'not finite'
      ? `${field} · NaN`
      : error
        ? `${drawn.check} · ${figure(error)}`
        : drawn.check;
  const data = { ...drawn, limit, error, reportedIn: output };
  // Nothing in the data can close its element.
  const json = new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
  return markup`<figure data-label="${clipped(label, 80)}">
    <figcaption>${clipped(caption)}</figcaption>
    ${drawn.note && markup`<p class="muted">${clipped(drawn.note)}</p>`}
    <script type="application/json">${json}</script>
  </figure>`;
}

function accuracyTable({ accuracy = [] }: TestResult): Content {
  const rows = accuracy.map(
    (one) =>
      markup`<tr><th scope="row">${one.quantity}</th><td>${figure(one.gold)}</td><td>${figure(one.new)}</td><td>${describeAccuracy(one)}</td></tr>`,
  );
  return (
    rows.length > 0 &&
    markup`<table class="accuracy">
      <caption>Mean distance from the exact solution</caption>
      <thead><tr><td></td><th scope="col">Gold</th><th scope="col">New</th><th scope="col">New is</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>`
  );
}
