import type { FileChange } from './file-change.js';
import { isFortran, parseSource, withoutComments, type Statement } from './statements.js';

/** A changed line that gives a name a value, and so changes the code wherever that name is used. */
export interface ChangedConstant {
  readonly name: string;
  readonly line: number;
  /** The first line of its definition. */
  readonly first: number;
  readonly ignoresCase?: boolean;
}

const MACRO = /^[ \t]*#[ \t]*define[ \t]+(\w+)((?:.*\\\r?\n)*.*)/gm;
const DECLARES_CONSTANTS = /^[^=(]*\b(const|constexpr|enum|parameter)\b/i;
const ASSIGNED = /(\w+)\s*(?:\[[^\]]*\]\s*)*=(?!=)/g;

interface Definition {
  readonly name: string;
  readonly body: string;
  readonly first: number;
  readonly last: number;
}

function macrosOf(file: string, text: string): Definition[] {
  const code = withoutComments(file, text);
  let [line, at] = [1, 0];
  return [...code.matchAll(MACRO)].map(({ 0: whole, 1: name = '', 2: body = '', index }) => {
    line += code.slice(at, index).split('\n').length - 1;
    at = index;
    return { name, body, first: line, last: line + whole.split('\n').length - 1 };
  });
}

export function changedConstants(
  { file, source, diff }: FileChange,
  text: string,
): ChangedConstant[] {
  const added = diff.flatMap(({ sign, line }) => (sign === '+' ? line : []));
  const macros = macrosOf(file, text);
  return added.flatMap((line) => {
    const macro = macros.find(({ first, last }) => first <= line && line <= last);
    if (macro) return { name: macro.name, line, first: macro.first };
    const { text: statement = '', first = line } = source.byLine.get(line) ?? {};
    const own = DECLARES_CONSTANTS.test(statement) ? text.split('\n')[line - 1] : '';
    return [...(own ?? '').matchAll(ASSIGNED)].map(([, name = '']) => ({
      name,
      line,
      first,
      ignoresCase: isFortran(file),
    }));
  });
}

/** The statements of these files that use a name, if only through a macro. */
export function usesOf(
  { name, ignoresCase }: ChangedConstant,
  texts: ReadonlyMap<string, string>,
): Map<string, Statement[]> {
  const mentioning = (pattern: RegExp) => [...texts].filter(([, text]) => pattern.test(text));
  const names = new Set([name]);
  for (const known of names) {
    const word = new RegExp(`\\b${known}\\b`);
    for (const [file, text] of mentioning(word))
      for (const macro of macrosOf(file, text)) if (word.test(macro.body)) names.add(macro.name);
  }
  const any = new RegExp(`\\b(${[...names].join('|')})\\b`, ignoresCase ? 'i' : '');
  return new Map(
    mentioning(any).map(([file, text]) => [
      file,
      parseSource(file, text).statements.filter((one) =>
        any.test(one.text.replace(/"(?:\\.|[^"\\])*"/g, '')),
      ),
    ]),
  );
}
