// The script of report.html, bundled as dist/page.js.
import { enableCopying } from './commands.js';
import { showFigures } from './figures.js';
import { enableFilters, enableSorting } from './table.js';

function openLinked(hash: string): void {
  const section = document.getElementById(hash.slice(1));
  if (!(section instanceof HTMLDetailsElement)) return;
  section.open = true;
  section.scrollIntoView();
}

for (const section of document.querySelectorAll<HTMLDetailsElement>('details.test')) {
  const show = (): void => {
    const figures = section.querySelector<HTMLElement>('.figures:not(.shown)');
    if (section.open && figures) showFigures(figures);
  };
  section.addEventListener('toggle', show);
  show();
}

const table = document.querySelector<HTMLTableElement>('#tests');
if (table) {
  enableFilters(table);
  enableSorting(table);
}
enableCopying();
// A link to the present place changes no hash, and its section may have been closed since.
for (const link of document.querySelectorAll('a'))
  link.addEventListener('click', () => openLinked(link.hash));
addEventListener('hashchange', () => openLinked(location.hash));
openLinked(location.hash);
