import { oneLine, UNPRINTABLE } from '../plain-text.js';

const LONGEST_BLOCK = 3000;
/** Invisible, and enough to keep GitHub from seeing a mention, a reference, a link or an emoji. */
const WORD_JOINER = '\u2060';

/** Escapes untrusted text for Markdown, tables included. */
export function text(words: string, longest?: number): string {
  return oneLine(words, longest)
    .replace(/@|[#:$](?=\S)|\bGH(?=-\d)|www(?=\.)/gi, `$&${WORD_JOINER}`)
    .replace(/[&<>\\`*_[\]|~$]|^[-+#=]|(?<=^\d+)[.)]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function code(words: string, longest = 200): string {
  const line = oneLine(words, longest);
  return /^[\w ./+=,:()-]+$/.test(line) ? `\`${line}\`` : `<code>${text(line, longest)}</code>`;
}

/** A fenced block that its content cannot close. */
export function block(content: string, language = 'text'): string {
  const printable = content.replace(UNPRINTABLE, '').trimEnd();
  const longestRun = Math.max(2, ...(printable.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${printable}\n${fence}`;
}

/** The end of another program's output, where its last words are. */
export function logBlock(log: string): string {
  return block(log.length > LONGEST_BLOCK ? `…${log.slice(-LONGEST_BLOCK)}` : log);
}
