import type { Results } from '../../judge/results/results.js';
import { LIST_TITLES, listFaults, variantCounts, type FaultList } from '../variant-faults.js';
import { clipped, commandMarkup, linkTo, listMarkup, markup, type Content } from './markup.js';

const MOST_FAULTS = 500;

/** What the variants covered, and each fault once. */
export function variantsMarkup(results: Results): Content {
  const counts = variantCounts(results);
  const lists = (['new', 'fixed', 'known'] as const).map((list) => faultsMarkup(results, list));
  return (
    counts.length > 0 &&
    markup`<section class="variants" id="variants"><h2>Variants</h2>${linkTo('variants')}${listMarkup(counts, counts.length)} ${lists}</section>`
  );
}

function faultsMarkup(results: Results, list: FaultList): Content {
  const faults = listFaults(results, list);
  const items = faults.slice(0, MOST_FAULTS).map(
    ({ variant, text, tests, command }) => markup`<li>
      <p>${variant}: ${clipped(text)}</p>
      <p class="muted">In ${clipped(tests.join(', '))}</p>
      ${command && list !== 'fixed' && commandMarkup(command)}
    </li>`,
  );
  return (
    faults.length > 0 &&
    markup`<details ${list !== 'known' && 'open'}>
      <summary>${LIST_TITLES[list]}: ${faults.length}</summary>
      <ul>${items}</ul>
      ${faults.length > MOST_FAULTS && markup`<p>The others are in results.json.</p>`}
    </details>`
  );
}
