import type { Problem } from '../../system/errors.js';
import { FAULTS } from '../details.js';
import { clipped, markup, listMarkup, type Markup } from './markup.js';

/** A diagnosis: what happened, whose fault it is, the remedy, and the end of the log. */
export function problemMarkup(problem: Partial<Problem>, mostLines: number): Markup {
  const { message, fault, remedy, log, sourceNotes = [] } = problem;
  const advice = [fault && `The cause is in ${FAULTS[fault]}.`, remedy].filter(Boolean).join(' ');
  const places = sourceNotes.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  const room = 200 * mostLines;
  return markup`${message && markup`<p class="message">${clipped(message)}</p>`}
  ${advice && markup`<p class="muted">${clipped(advice)}</p>`} ${listMarkup(places, mostLines)}
  ${log && markup`<pre class="log" tabindex="0">${log.length > room && '…'}${log.slice(-room)}</pre>`}`;
}
