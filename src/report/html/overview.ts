import type { Results } from '../../judge/results/results.js';
import { short } from '../../store/origin.js';
import { HIDDEN, remarksOn } from '../bisection.js';
import { countsLine, headline } from '../headline.js';
import { duration, plural } from '../plain-text.js';
import { countSizes } from '../worst-check.js';
import { clipped, linkTo, listMarkup, markup, type Content, type Markup } from './markup.js';
import { problemMarkup } from './problem.js';

const MOST_LINES = 100;
const MOST_UNFOLDED = 4;

/** The top of the page: the verdict, what was compared with what, and what concerns the whole run. */
export function overview(results: Results): Markup {
  const { verdict, revision, modified, gold, strictness, build, shard, problem, warnings } =
    results;
  const { seconds } = results;
  const lead = headline(results);
  const named = gold?.revision && gold.revision !== gold.name ? ` (${gold.revision})` : '';
  const listed = (parts = {}): string =>
    Object.entries(parts)
      .map((part) => part.join(': '))
      .join(' · ');
  const facts = {
    Tested: revision + (modified ? ', with uncommitted changes' : ''),
    Gold: gold && gold.name + named,
    Strictness:
      gold && (strictness.bitwise ? 'bit for bit' : `tolerance 1e-${strictness.tolerance}`),
    Sizes: countSizes(results.tests)
      .map(([size, count]) => `${count} ${size}`)
      .join(', '),
    Shard: shard && `${shard.index} of ${shard.count}`,
    Outcomes:
      (countsLine(results.tests) || 'no tests') + (seconds > 0 ? ` in ${duration(seconds)}` : ''),
  };
  const built = { Toolchain: listed(build?.toolchain), Build: listed(build?.settings) };
  return markup`<header>
    <h1><span class="badge ${verdict === 'pass' ? 'green' : 'red'}">${verdict.toUpperCase()}</span> ${lead}</h1>
    ${definitions(facts)}
    ${build && markup`<details><summary>How Enzo was built</summary>${definitions(built)}</details>`}
    ${problem && problemMarkup(problem.message === lead ? { ...problem, message: '' } : problem, MOST_LINES)}
    ${warnings.length > 0 && markup`<details ${warnings.length <= MOST_UNFOLDED && 'open'}><summary>${plural(warnings.length, 'warning')}</summary>${listMarkup(warnings, MOST_LINES)}</details>`}
    ${bisectionMarkup(results)}
  </header>`;
}

function definitions(facts: Record<string, string | undefined>): Markup {
  const rows = Object.entries(facts).map(
    ([name, value]) => value && markup`<dt>${name}</dt><dd>${clipped(value)}</dd>`,
  );
  return markup`<dl>${rows}</dl>`;
}

function bisectionMarkup({ bisection }: Results): Content {
  if (!bisection) return undefined;
  const { good, bad, firstBad, suspects, problem, steps } = bisection;
  const named = ({ commit, subject }: { commit: string; subject: string }): string =>
    `${short(commit)} ${clipped(subject, 200)}`;
  const tried = steps.map(
    (step) => `${step.mark}: ${named(step)}${step.message ? ` (${step.message})` : ''}`,
  );
  return markup`<section id="bisection"><h2>Bisection</h2>${linkTo('bisection')}
    ${firstBad && markup`<p>The first bad commit is <strong>${named(firstBad)}</strong></p>`}
    ${listMarkup(remarksOn(bisection), MOST_LINES)}
    ${suspects && markup`<p>${HIDDEN}</p>${listMarkup(suspects.map(named), MOST_LINES)}`}
    ${problem && problemMarkup(problem, MOST_LINES)}
    <details>
      <summary>The commits tried between ${short(good)} and ${short(bad)}</summary>
      ${listMarkup(tried, MOST_LINES)}
    </details></section>`;
}
