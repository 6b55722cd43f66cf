import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  FAULTS,
  LIST_TITLES,
  SIZES,
  commandFor,
  countSizes,
  countsLine,
  coverageRemarks,
  describeAccuracy,
  describeProblem,
  describeVariants,
  driftSentences,
  headline,
  listFaults,
  mainFindingOf,
  redTests,
  severityOf,
  sizeOf,
  variantCounts,
  worstCheck
} from "./chunk-LNV4JN4D.js";
import {
  countOutcomes,
  isRed,
  plotsOf
} from "./chunk-IJ7RXSIY.js";
import {
  declaredSize,
  describeCheck,
  describeParameterChange,
  duration,
  figure,
  indented,
  plural,
  printable
} from "./chunk-2LS5ECSO.js";
import {
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  short
} from "./chunk-LLZ65BVQ.js";
import {
  writeAtomically
} from "./chunk-IXUSC5PU.js";

// src/report/bisection.ts
function remarksOn({ firstBad, tests }) {
  if (!firstBad) return [];
  const explained = new Set(firstBad.tests.map(({ id }) => id));
  const others = tests.filter((id) => !explained.has(id));
  return [
    ...firstBad.parents.length > 1 ? ["It is a merge, and each of its parents is good."] : [],
    ...others.length > 0 ? [`It does not explain the failure of ${others.join(", ")}.`] : []
  ];
}
var HIDDEN = "Some commits could not be tested, so the first bad commit is one of these:";
function bisectionLines(bisection) {
  const { firstBad, suspects, problem } = bisection;
  const lines = problem ? describeProblem(problem) : [];
  if (suspects)
    lines.push(HIDDEN, ...suspects.map(({ commit, subject }) => indented(`${commit} ${subject}`)));
  if (firstBad) {
    lines.push(`${short(firstBad.commit)} ${firstBad.subject}`, ...remarksOn(bisection));
    for (const { id, outcome, checks, message } of firstBad.tests) {
      const failed = checks.filter(({ passed }) => !passed).map(describeCheck);
      const findings = failed.length > 0 ? failed : describeProblem({ message });
      lines.push(`${outcome} ${id}`, ...findings.map((line) => indented(line)));
    }
    lines.push(`First bad commit: ${firstBad.commit}`);
  }
  return lines.map(printable);
}

// src/report/html/file.ts
import { readFile } from "node:fs/promises";

// src/report/html/page.ts
import { createHash } from "node:crypto";

// src/report/html/markup.ts
var Markup = class {
  constructor(source) {
    this.source = source;
  }
  source;
};
var MOST_CHARACTERS = 1500;
function sourceOf(content) {
  if (content instanceof Markup) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  if (content === false || content === void 0) return "";
  return printable(String(content)).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
function markup(parts, ...contents) {
  const pieces = parts.map((part, at) => part.replace(/\n\s*/g, "\n") + sourceOf(contents[at]));
  return new Markup(pieces.join(""));
}
function clipped(text, most = MOST_CHARACTERS) {
  return text.length > most ? `${text.slice(0, most)}\u2026` : text;
}
function listMarkup(lines, most) {
  const rest = lines.length - most;
  const shown = lines.slice(0, most).map((line) => clipped(line, 500));
  if (rest > 0) shown.push(`\u2026 and ${rest} more, in results.json.`);
  return lines.length > 0 && markup`<ul>${shown.map((line) => markup`<li>${line}</li>`)}</ul>`;
}
function linkTo(id) {
  return markup`<a class="anchor" href="#${id}" aria-label="Link to this section">#</a>`;
}
var SUFFIX = "--run-suffix=";
function commandMarkup(words) {
  const suffix = words.find((word) => word.startsWith(SUFFIX)) ?? SUFFIX;
  const line = shellCommand([...words.filter((word) => word !== suffix), `${suffix}-again`]);
  return markup`<pre class="command" tabindex="0">${line}</pre>`;
}

// src/report/html/changed-lines.ts
var MARKS = { executed: "executed", notExecuted: "not executed", notCompiled: "not compiled" };
var MOST_FILES = 200;
var MOST_REMARKS = 10;
function changedLinesMarkup(results) {
  const { changedLines = [], diffCoverage } = results;
  if (!diffCoverage) return void 0;
  const files = changedLines.slice(0, MOST_FILES).map((one) => {
    const diff = diffCoverage.diffs?.find(({ file }) => file === one.file)?.lines;
    const all = one.executed.length + one.notExecuted.length + one.notCompiled.length;
    return markup`<details ${one.executed.length < all && "open"}>
      <summary>${clipped(one.file, 200)}: ${one.executed.length} of ${all} executed</summary>
      ${diff ? diffTable(one, diff) : markup`<p>The change is too long to show. Its lines are in results.json.</p>`}
    </details>`;
  });
  return markup`<section class="changed-lines" id="changed-lines">
    <h2>Changed lines</h2>${linkTo("changed-lines")}
    ${listMarkup(coverageRemarks(results), MOST_REMARKS)} ${files}
  </section>`;
}
function diffTable(lines, diff) {
  const states = Object.keys(MARKS);
  const added = new Set(diff.filter(({ sign }) => sign === "+").map(({ line }) => line));
  const rows = diff.map(({ sign, line, text }, index) => {
    const isMarked = sign === "+" || sign === "-" && !added.has(line);
    const state = isMarked ? states.find((one) => lines[one].includes(line)) : void 0;
    const isApart = line > (diff[index - 1]?.line ?? line) + 1;
    return markup`<tr class="${state}${isApart && " apart"}"><td>${sign !== "-" && line}</td><td>${state && MARKS[state]}</td><td>${sign} ${clipped(text, 300)}</td></tr>`;
  });
  return markup`<div class="diff" tabindex="0"><table>${rows}</table></div>`;
}

// src/report/html/problem.ts
function problemMarkup(problem, mostLines) {
  const { message, fault, remedy, log, sourceNotes = [] } = problem;
  const advice = [fault && `The cause is in ${FAULTS[fault]}.`, remedy].filter(Boolean).join(" ");
  const places = sourceNotes.map(({ file, line, message: message2 }) => `${file}:${line}: ${message2}`);
  const room = 200 * mostLines;
  return markup`${message && markup`<p class="message">${clipped(message)}</p>`}
  ${advice && markup`<p class="muted">${clipped(advice)}</p>`} ${listMarkup(places, mostLines)}
  ${log && markup`<pre class="log" tabindex="0">${log.length > room && "\u2026"}${log.slice(-room)}</pre>`}`;
}

// src/report/html/overview.ts
var MOST_LINES = 100;
var MOST_UNFOLDED = 4;
function overview(results) {
  const { verdict, revision, modified, gold, strictness, build, shard, problem, warnings } = results;
  const { seconds } = results;
  const lead = headline(results);
  const named = gold?.revision && gold.revision !== gold.name ? ` (${gold.revision})` : "";
  const listed = (parts = {}) => Object.entries(parts).map((part) => part.join(": ")).join(" \xB7 ");
  const facts = {
    Tested: revision + (modified ? ", with uncommitted changes" : ""),
    Gold: gold && gold.name + named,
    Strictness: gold && (strictness.bitwise ? "bit for bit" : `tolerance 1e-${strictness.tolerance}`),
    Sizes: countSizes(results.tests).map(([size, count]) => `${count} ${size}`).join(", "),
    Shard: shard && `${shard.index} of ${shard.count}`,
    Outcomes: (countsLine(results.tests) || "no tests") + (seconds > 0 ? ` in ${duration(seconds)}` : "")
  };
  const built = { Toolchain: listed(build?.toolchain), Build: listed(build?.settings) };
  return markup`<header>
    <h1><span class="badge ${verdict === "pass" ? "green" : "red"}">${verdict.toUpperCase()}</span> ${lead}</h1>
    ${definitions(facts)}
    ${build && markup`<details><summary>How Enzo was built</summary>${definitions(built)}</details>`}
    ${problem && problemMarkup(problem.message === lead ? { ...problem, message: "" } : problem, MOST_LINES)}
    ${warnings.length > 0 && markup`<details ${warnings.length <= MOST_UNFOLDED && "open"}><summary>${plural(warnings.length, "warning")}</summary>${listMarkup(warnings, MOST_LINES)}</details>`}
    ${bisectionMarkup(results)}
  </header>`;
}
function definitions(facts) {
  const rows = Object.entries(facts).map(
    ([name, value]) => value && markup`<dt>${name}</dt><dd>${clipped(value)}</dd>`
  );
  return markup`<dl>${rows}</dl>`;
}
function bisectionMarkup({ bisection }) {
  if (!bisection) return void 0;
  const { good, bad, firstBad, suspects, problem, steps } = bisection;
  const named = ({ commit, subject }) => `${short(commit)} ${clipped(subject, 200)}`;
  const tried = steps.map(
    (step) => `${step.mark}: ${named(step)}${step.message ? ` (${step.message})` : ""}`
  );
  return markup`<section id="bisection"><h2>Bisection</h2>${linkTo("bisection")}
    ${firstBad && markup`<p>The first bad commit is <strong>${named(firstBad)}</strong></p>`}
    ${listMarkup(remarksOn(bisection), MOST_LINES)}
    ${suspects && markup`<p>${HIDDEN}</p>${listMarkup(suspects.map(named), MOST_LINES)}`}
    ${problem && problemMarkup(problem, MOST_LINES)}
    <details>
      <summary>The commits tried between ${short(good)} and ${short(bad)}</summary>
      ${listMarkup(tried, MOST_LINES)}
    </details></section>`;
}

// src/report/html/plot-room.ts
var PAGE_BYTES = 1e7;
var MISSING = "Its plot data is missing or damaged.";
var NO_ROOM = "To keep this page small, some plots are left out. A run of this test alone has more room.";
async function fitPlots(tests, source) {
  const shares = [];
  for (const test of tests.filter((one) => plotsOf(one).length > 0)) {
    const figures = await figuresOf(test, source) ?? [];
    shares.push({ test, sizes: figures.map((figure2) => JSON.stringify(figure2).length), count: 0 });
  }
  let room = PAGE_BYTES;
  for (let round = 0; shares.some(({ count }) => count === round); round++) {
    for (const share of shares) {
      const size = share.sizes[round] ?? Infinity;
      if (share.count < round || size > room) continue;
      share.count++;
      room -= size;
    }
  }
  const fitted = /* @__PURE__ */ new Map();
  for (const { test, sizes, count } of shares) {
    const figures = await figuresOf(test, source);
    const absence = !figures ? MISSING : count < sizes.length ? NO_ROOM : void 0;
    fitted.set(test, { figures: figures?.slice(0, count) ?? [], absence });
  }
  return fitted;
}
async function figuresOf(test, source) {
  const figures = [];
  for (const variant of [void 0, ...test.variants ?? []]) {
    const name = (variant ?? test).plots;
    const plots = name === void 0 ? { figures: [] } : await source(name);
    if (!plots) return void 0;
    figures.push(...plots.figures.map((figure2) => ({ ...figure2, variant })));
  }
  return figures;
}

// src/report/html/test-table.ts
var COLUMNS = ["Outcome", "Test", "Finding", "Relative error", "Size", "Time"];
function anchorOf({ id }) {
  return encodeURIComponent(printable(id)).replaceAll("%2F", "/");
}
function badgeOf(test) {
  const hasNotRun = test.outcome === "skipped" || test.outcome === "unaffected";
  return markup`<span class="badge ${isRed(test) ? "red" : hasNotRun ? "grey" : "green"}">${test.outcome}</span>`;
}
function testTableMarkup(tests) {
  const options = countOutcomes(tests).map(
    ([outcome, count]) => markup`<option value="${outcome}">${outcome} (${count})</option>`
  );
  const sizes = countSizes(tests).map(
    ([size, count]) => markup`<option value="${size}">${size} (${count})</option>`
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
function rowOf(test, place) {
  const [worst, size] = [worstCheck(test), sizeOf(test)];
  const error = worst?.basis === "gold" ? worst.error : void 0;
  const finding = [mainFindingOf(test), ...(test.notes ?? []).slice(0, 2)].filter(Boolean).join(" \xB7 ");
  return markup`<tr data-outcome="${test.outcome}" data-size="${size}" class="${isRed(test) ? "red" : "green"}">
    <td data-key="${place}">${badgeOf(test)}</td>
    <td><a href="#test/${anchorOf(test)}">${test.id}</a></td>
    <td>${clipped(finding, 200)}</td>
    <td data-key="${worst ? -severityOf(worst) : 1}">${error !== void 0 && figure(error)}${worst?.size === "not finite" && "NaN"}</td>
    <td data-key="${size ? SIZES.indexOf(size) : SIZES.length}">${size}</td>
    <td data-key="${-test.seconds}">${duration(test.seconds)}</td>
  </tr>`;
}

// src/report/html/test-section.ts
var EVIDENCE = {
  run: "It was simulated now.",
  "earlier run": "It was not simulated again: an earlier run with the same executable, libraries and inputs was checked.",
  "cached pass": "It was not simulated: the same run passed before.",
  "same as gold": "It was not simulated: its source, settings and inputs are the same as gold's.",
  unreached: "It was not simulated: it executes none of the changed code.",
  waiver: "It was not simulated: it is skipped, removed or not selected."
};
function testSection(test, results, showing) {
  const { plots, isOpen, mostLines } = showing;
  const { id, checks, declared, gold, ranks } = test;
  const drawn = new Set(plots?.figures.flatMap(({ check, variant }) => variant ? [] : check));
  const failed = checks.filter(({ passed: passed2, basis }) => !passed2 && basis !== "variant");
  const undrawn = failed.filter(({ name }) => !drawn.has(name)).sort((a, b) => severityOf(b) - severityOf(a));
  const recorded = (test.recorded ?? []).map(({ name, value }) => `${name} = ${value}`);
  const passed = checks.filter((check) => check.passed);
  const notable = passed.filter(({ size }) => size !== "identical");
  const parameters = (test.parameterChanges ?? []).map(describeParameterChange);
  const facts = [
    test.name !== id.split("/").pop() && `Its name is ${test.name}.`,
    ranks !== void 0 && `It ran on ${plural(ranks, "rank")}.`,
    test.evidence && EVIDENCE[test.evidence],
    gold && `Gold is ${short(gold.revision)}, from ${gold.from}.`
  ];
  const repeat = isRed(test) ? commandFor(results, [id]) : [];
  return markup`<details class="test" id="test/${anchorOf(test)}" ${isOpen && "open"}>
    <summary><h2>${badgeOf(test)} ${id}</h2>${linkTo(`test/${anchorOf(test)}`)}</summary>
    ${problemMarkup(test, mostLines)}
    ${declared && markup`<p>${declared.file} declares a change of ${declaredSize(declared.upTo)}: ${clipped(declared.reason)}</p>`}
    ${listMarkup([test.onBase ?? [], driftSentences(test), test.notes ?? []].flat(), mostLines)} ${plots && plotsMarkup(test, plots)}
    ${accuracyTable(test)}
    ${recorded.length > 0 && markup`<h3>Values that will become gold</h3>`}
    ${listMarkup(recorded, mostLines)}
    ${undrawn.length > 0 && markup`<h3>${drawn.size > 0 ? "Other failed checks" : "Failed checks"}</h3>`}
    ${listMarkup(undrawn.map(describeCheck), mostLines)}
    ${plots?.absence && markup`<p class="muted">${plots.absence}</p>`}
    ${parameters.length > 0 && markup`<h3>Parameters that differ from gold's</h3>`}
    ${listMarkup(parameters, mostLines)}
    ${listMarkup(describeVariants(test, { withPassed: true }), mostLines)}
    ${passed.length > 0 && markup`<details>
      <summary>${plural(passed.length, "check")} passed, ${passed.length - notable.length} of them identical to gold</summary>
      ${listMarkup(notable.map(describeCheck), mostLines)}
    </details>`}
    <p class="muted">${clipped(facts.filter(Boolean).join(" "))}</p>
    ${repeat.length > 0 && commandMarkup(repeat)}
  </details>`;
}
function plotsMarkup(test, { figures }) {
  if (figures.length === 0) return void 0;
  const shown = figures.map((one) => figureMarkup(test, one));
  return markup`<div class="figures">${shown}</div>`;
}
function figureMarkup(test, { variant, ...drawn }) {
  const checks = (variant ?? test).checks;
  const check = checks.findLast(({ name, passed }) => name === drawn.check && !passed);
  const lead = check && "part" in check ? `The variant ${variant?.name}, ${String(check.part)}, with the run that it is compared with as gold. ` : "";
  const caption = check ? lead + describeCheck(check) : drawn.caption;
  if (!caption) return void 0;
  const { error, limit, output, field, size } = check ?? {};
  const label = size === "not finite" ? `${field} \xB7 NaN` : error ? `${drawn.check} \xB7 ${figure(error)}` : drawn.check;
  const data = { ...drawn, limit, error, reportedIn: output };
  const json = new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));
  return markup`<figure data-label="${clipped(label, 80)}">
    <figcaption>${clipped(caption)}</figcaption>
    ${drawn.note && markup`<p class="muted">${clipped(drawn.note)}</p>`}
    <script type="application/json">${json}</script>
  </figure>`;
}
function accuracyTable({ accuracy = [] }) {
  const rows = accuracy.map(
    (one) => markup`<tr><th scope="row">${one.quantity}</th><td>${figure(one.gold)}</td><td>${figure(one.new)}</td><td>${describeAccuracy(one)}</td></tr>`
  );
  return rows.length > 0 && markup`<table class="accuracy">
      <caption>Mean distance from the exact solution</caption>
      <thead><tr><td></td><th scope="col">Gold</th><th scope="col">New</th><th scope="col">New is</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
}

// src/report/html/variants.ts
var MOST_FAULTS = 500;
function variantsMarkup(results) {
  const counts = variantCounts(results);
  const lists = ["new", "fixed", "known"].map((list) => faultsMarkup(results, list));
  return counts.length > 0 && markup`<section class="variants" id="variants"><h2>Variants</h2>${linkTo("variants")}${listMarkup(counts, counts.length)} ${lists}</section>`;
}
function faultsMarkup(results, list) {
  const faults = listFaults(results, list);
  const items = faults.slice(0, MOST_FAULTS).map(
    ({ variant, text, tests, command }) => markup`<li>
      <p>${variant}: ${clipped(text)}</p>
      <p class="muted">In ${clipped(tests.join(", "))}</p>
      ${command && list !== "fixed" && commandMarkup(command)}
    </li>`
  );
  return faults.length > 0 && markup`<details ${list !== "known" && "open"}>
      <summary>${LIST_TITLES[list]}: ${faults.length}</summary>
      <ul>${items}</ul>
      ${faults.length > MOST_FAULTS && markup`<p>The others are in results.json.</p>`}
    </details>`;
}

// src/report/html/page.ts
var MOST_OPEN = 5;
var PAGE_LINES = 3e3;
async function renderPage(results, source, { script, styles }) {
  const tests = inOrder(results);
  const plots = await fitPlots(tests, source);
  const needsAttention = (test) => isRed(test) || ["accepted", "new"].includes(test.outcome);
  const shareAmong = (count) => Math.max(3, Math.min(200, Math.floor(PAGE_LINES / count)));
  const [muchRoom, littleRoom] = [
    shareAmong(tests.filter(needsAttention).length),
    shareAmong(tests.length)
  ];
  const sections = tests.map(
    (test, place) => testSection(test, results, {
      plots: plots.get(test),
      isOpen: place < MOST_OPEN && needsAttention(test),
      mostLines: needsAttention(test) ? muchRoom : littleRoom
    })
  );
  const allow = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const policy = `default-src 'none'; script-src ${allow(script)}; style-src ${allow(styles)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return markup`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${results.verdict.toUpperCase()}: ${headline(results)}</title>
        ${new Markup(`<style>${styles}</style>`)}
      </head>
      <body>
        ${overview(results)}
        <main>
          <noscript><p>The plots need JavaScript. If a server forbids it, download this file and open it.</p></noscript>
          ${variantsMarkup(results)} ${changedLinesMarkup(results)} ${tests.length > 0 && testTableMarkup(tests)} ${sections}
        </main>
        ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`.source;
}
function inOrder(results) {
  const { tests } = results;
  return [
    .../* @__PURE__ */ new Set([
      ...redTests(results),
      ...tests.filter(isRed),
      ...tests.filter(({ outcome }) => outcome === "accepted"),
      ...tests.filter(({ outcome }) => outcome === "new"),
      ...tests.filter(({ notes }) => notes?.length),
      ...tests
    ])
  ];
}

// src/report/html/file.ts
async function writePage(file, results, source) {
  const bundled = (name) => readFile(packageFile("dist", name), "utf8");
  const assets = { script: await bundled("page.js"), styles: await bundled("page.css") };
  await writeAtomically(file, await renderPage(results, source, assets));
}

export {
  remarksOn,
  HIDDEN,
  bisectionLines,
  writePage
};
