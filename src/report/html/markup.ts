import { shellCommand } from '../../system/shell-words.js';
import { printable } from '../plain-text.js';

/** HTML of our own making. Any plain string that joins it is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const MOST_CHARACTERS = 1500;

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  if (content === false || content === undefined) return '';
  return printable(String(content)).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  const pieces = parts.map((part, at) => part.replace(/\n\s*/g, '\n') + sourceOf(contents[at]));
  return new Markup(pieces.join(''));
}

/** Text of any length, cut to what a reader can use. */
export function clipped(text: string, most = MOST_CHARACTERS): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

export function listMarkup(lines: readonly string[], most: number): Content {
  const rest = lines.length - most;
  const shown = lines.slice(0, most).map((line) => clipped(line, 500));
  if (rest > 0) shown.push(`… and ${rest} more, in results.json.`);
  return lines.length > 0 && markup`<ul>${shown.map((line) => markup`<li>${line}</li>`)}</ul>`;
}

/** `id` is that of the section which the link stands in. */
export function linkTo(id: string): Markup {
  return markup`<a class="anchor" href="#${id}" aria-label="Link to this section">#</a>`;
}

const SUFFIX = '--run-suffix=';

/** A run that is repeated from a page gets a folder of its own, so that the page survives it. */
export function commandMarkup(words: readonly string[]): Markup {
  const suffix = words.find((word) => word.startsWith(SUFFIX)) ?? SUFFIX;
  const line = shellCommand([...words.filter((word) => word !== suffix), `${suffix}-again`]);
  return markup`<pre class="command" tabindex="0">${line}</pre>`;
}
