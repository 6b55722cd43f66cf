/** A filter hides a test's section along with its row. */
export function enableFilters(table: HTMLTableElement): void {
  const form = document.querySelector<HTMLFormElement>('#filters')!;
  const [text, outcome] = [form.querySelector('input')!, form.querySelector('select')!];
  const sections = document.querySelectorAll<HTMLElement>('details.test');
  const tests = [...table.tBodies[0]!.rows].map((row, place) => {
    const section = sections[place]!;
    const parts = section.querySelectorAll(':scope > .message, :scope > ul, figcaption');
    const words = [row, ...parts].map((part) => part.textContent).join(' ');
    return { row, section, words: words.toLowerCase() };
  });
  const apply = (): void => {
    const wanted = text.value.toLowerCase().split(/\s+/);
    for (const { row, section, words } of tests) {
      const fits = ['', row.dataset.outcome, row.className].includes(outcome.value);
      row.hidden = section.hidden = !fits || !wanted.every((word) => words.includes(word));
    }
    const shown = tests.filter(({ row }) => !row.hidden).length;
    form.querySelector('output')!.value = `${shown} of ${tests.length} shown`;
  };
  form.addEventListener('input', apply);
  form.addEventListener('submit', (event) => event.preventDefault());
  form.hidden = false;
  apply();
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
