import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import * as z from 'zod';
import { ExpectedError, messageOf } from './errors.js';
import { didYouMean } from './suggest.js';
import { readTypedText } from './typed-text.js';

/** A truth value in any of the ways people write one. */
export const typedBoolean = z.union([
  z.boolean(),
  z.stringbool({ truthy: ['true', 'yes'], falsy: ['false', 'no'] }),
]);

/** An object that refuses unknown keys, and lists the valid ones when it does. */
export function closedObject<Shape extends z.ZodRawShape>(
  shape: Shape,
  explain?: (key: string) => string | undefined,
): z.ZodObject<Shape, z.core.$strict> {
  const valid = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const key = issue.keys[0] ?? '';
      const unknown = `unknown key "${key}".${didYouMean(key, valid)} Valid keys: ${valid.join(', ')}`;
      return explain?.(key) ?? unknown;
    },
  });
}

/** Reads a YAML file that a person typed. Any error names the file and the line. */
export async function readYamlFile<T>(
  file: string,
  schema: z.ZodType<T>,
  shownAs = file,
): Promise<T> {
  return parseYaml(await readTypedText(file, shownAs), schema, shownAs);
}

/** With `allText`, 0022 and 2.0 stay as they are typed. */
export function parseYaml<T>(
  text: string,
  schema: z.ZodType<T>,
  shownAs: string,
  { allText = false } = {},
): T {
  const lineCounter = new LineCounter();
  const refuse = (offset: number, cause: string): ExpectedError => {
    const line = Math.max(1, lineCounter.linePos(offset).line);
    return new ExpectedError(`${shownAs}:${line}: ${cause}`, 'Correct that line.', {
      sourceNotes: [{ file: shownAs, line, message: cause }],
    });
  };

  // Editors indent with tabs, and text copied from a web page brings its fence and its spaces.
  const spaced = text
    .replaceAll('\u00a0', ' ')
    .replace(/^```\w* *$/gm, '')
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '    '));
  const document = parseDocument(spaced, {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
    schema: allText ? 'failsafe' : 'core',
  });
  const [syntaxError] = [...document.errors, ...document.warnings];
  if (syntaxError) {
    const mixesIndents = /^ *\t/m.test(text) && /^ /m.test(text);
    const hint = mixesIndents
      ? '. The file is indented with both tabs and spaces; use only spaces'
      : '';
    throw refuse(syntaxError.pos[0], syntaxError.message + hint);
  }

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: 100 });
  } catch (error) {
    throw refuse(0, messageOf(error));
  }
  const parsed = schema.safeParse(data ?? {}, {
    error: (issue) => (issue.input === undefined ? 'this key is required' : undefined),
  });
  if (parsed.success) return parsed.data;
  // A misspelt key also makes the right one missing; the misspelling is the better clue.
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  const where = issue.path.length > 0 ? `${issue.path.join('.')}: ` : '';
  throw refuse(offsetOf(document, issue), `${where}${issue.message}`);
}

function offsetOf(document: Document, issue: z.core.$ZodIssue): number {
  for (let depth = issue.path.length; depth >= 0; depth--) {
    const node = document.getIn(issue.path.slice(0, depth), true);
    if (issue.code === 'unrecognized_keys' && isMap(node)) {
      const key = node.items
        .map((pair) => pair.key)
        .find((candidate) => isScalar(candidate) && String(candidate.value) === issue.keys[0]);
      if (isNode(key) && key.range) return key.range[0];
    }
    if (isNode(node) && node.range) return node.range[0];
  }
  return 0;
}
