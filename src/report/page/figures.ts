import { select } from 'd3-selection';
import type { Figure } from '../../compare/plots/plots.js';
import { drawHistory, type ReportedError } from './history.js';
import { drawMap } from './map.js';
import { chartSize, type Holder } from './panel.js';
import { drawProfile } from './profile.js';
import { drawScatter } from './scatter.js';

/** Gives each of a test's figures a button, and draws one when it is first chosen. */
export function showFigures(holder: HTMLElement): void {
  holder.classList.add('shown');
  const figures = [...holder.querySelectorAll('figure')];
  const bar = select(holder).insert('div', 'figure').attr('class', 'choices');
  const buttons = bar
    .attr('role', 'group')
    .attr('aria-label', 'What to plot')
    .selectAll('button')
    .data(figures)
    .join('button')
    .text((figure) => figure.dataset.label!)
    .on('click', (_, figure) => choose(figure));
  const choose = (chosen: HTMLElement): void => {
    buttons.attr('aria-pressed', (figure) => figure === chosen);
    for (const figure of figures) figure.hidden = figure !== chosen;
    draw(chosen);
  };
  if (figures[0]) choose(figures[0]);
  addEventListener('resize', () => figures.filter(({ hidden }) => !hidden).forEach(draw));
}

function draw(element: HTMLElement): void {
  const width = String(chartSize().width);
  if (element.dataset.drawnAt === width) return;
  element.dataset.drawnAt = width;
  select(element).selectAll('h3, .panels').remove();
  const figure = JSON.parse(element.querySelector('script')!.textContent) as Figure & ReportedError;
  const row = (title: string): Holder => {
    select(element).append('h3').text(title);
    return select(element).append('div').attr('class', 'panels');
  };
  let last: Holder | undefined;
  for (const view of figure.views) {
    last = row(view.kind === 'profile' ? figure.output : `${view.title} · ${figure.output}`);
    if (view.kind === 'profile') drawProfile(last, view, figure.check);
    else if (view.kind === 'map') drawMap(last, view);
    else drawScatter(last, view);
  }
  if (!figure.history) return;
  const holder = figure.views[0]?.kind === 'profile' ? last! : row('Over the outputs');
  drawHistory(holder, figure.history, figure);
}
