/** The size of one check says nothing of its test's, which the row has. */
const SIZE_OF_A_CHECK = /round-off sized|different;|identical/g;

/**
 * A filter hides a test's section along with its row, unless the address links to it. The address
 * also holds the filter, so that it survives Back and can be sent to someone.
 */
export function enableFilters(table: HTMLTableElement): void {
  const form = document.querySelector<HTMLFormElement>('#filters')!;
  const controls = [
    ...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select'),
  ];
  const sections = document.querySelectorAll<HTMLElement>('details.test');
  const tests = [...table.tBodies[0]!.rows].map((row, place) => {
    const section = sections[place]!;
    const parts = section.querySelectorAll(':scope > .message, :scope > ul, figcaption');
    const details = [row, ...parts].map((part) => part.textContent).join(' ');
    const words = `${details.replace(SIZE_OF_A_CHECK, '')} ${row.dataset.size}`;
    return { row, section, words: words.toLowerCase() };
  });
  const apply = (): void => {
    const [text, outcome, size] = controls.map(({ value }) => value) as [string, string, string];
    const wanted = text.toLowerCase().split(/\s+/);
    for (const { row, section, words } of tests) {
      const fits =
        ['', row.dataset.outcome, row.className].includes(outcome) &&
        ['', row.dataset.size].includes(size);
      row.hidden = !fits || !wanted.every((word) => words.includes(word));
      section.hidden = row.hidden && section.id !== location.hash.slice(1);
    }
    const shown = tests.filter(({ row }) => !row.hidden).length;
    form.querySelector('output')!.value = `${shown} of ${tests.length} shown`;
  };
  const readAddress = (): void => {
    const query = new URLSearchParams(location.search);
    for (const control of controls) control.value = query.get(control.name) ?? '';
    apply();
  };
  form.addEventListener('input', () => {
    apply();
    const address = new URL(location.href);
    for (const { name, value } of controls) {
      if (value) address.searchParams.set(name, value);
      else address.searchParams.delete(name);
    }
    history.replaceState(null, '', address);
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  for (const event of ['popstate', 'hashchange', 'pageshow']) addEventListener(event, readAddress);
  form.hidden = false;
  readAddress();
}

export function enableSorting(table: HTMLTableElement): void {
  const headings = [...table.tHead!.rows[0]!.cells];
  const body = table.tBodies[0]!;
  headings.forEach((heading, column) => {
    const button = document.createElement('button');
    button.append(...heading.childNodes);
    heading.append(button);
    // The largest errors and times have the least keys, so that one press brings them to the top.
    const orders =
      body.rows[0]!.cells[column]!.dataset.key && column > 0
        ? ['descending', 'ascending']
        : ['ascending', 'descending'];
    button.addEventListener('click', () => {
      const isReversed = heading.ariaSort === orders[0];
      const rows = [...body.rows].sort((a, b) => compare(a.cells[column]!, b.cells[column]!));
      body.append(...(isReversed ? rows.reverse() : rows));
      for (const other of headings) other.removeAttribute('aria-sort');
      heading.setAttribute('aria-sort', orders[Number(isReversed)]!);
    });
  });
  headings[0]!.setAttribute('aria-sort', 'ascending');
}

function compare(a: HTMLElement, b: HTMLElement): number {
  if (a.dataset.key) return Number(a.dataset.key) - Number(b.dataset.key);
  return a.textContent.localeCompare(b.textContent, 'en', { numeric: true });
}
