import { callsIn } from './calls.js';
import type { Conditions, Term } from './conditions.js';
import { isFortran, nesting, opensBlock, type Source, type Statement } from './statements.js';

/** A condition on parameters, and the code that runs when its terms hold. */
export interface Guard {
  readonly file: string;
  /** The statement with the condition. */
  readonly test: Statement;
  /** The code begins after this statement, or lies in it. */
  readonly opener: Statement;
  readonly isInline: boolean;
  /** The code's last line. After an early exit, that is the function's. */
  readonly last: number;
  readonly terms: readonly Term[];
}

const IF = /^[}\s]*(?:\d+\s+)?(?:else\s*)?if\s*\(/i;
const ELSE = /^[}\s]*else[\s{]*$/i;
const EXIT = /\b(return|continue;|cycle|go\s*to|ENZO_V?FAIL|my_exit)/i;
/** An early exit often says why first. */
const LONGEST_EXIT_BLOCK = 3;

export const negated = (terms: readonly Term[]): Term[] =>
  terms.map(({ parameter, holds, fails }) => ({ parameter, holds: fails, fails: holds }));

export function guardsOf(file: string, { statements }: Source, conditions: Conditions): Guard[] {
  const guards: Guard[] = [];
  /** The last `if` and the last `switch` at each depth of blocks. */
  const ifs: { test: Statement; terms: Term[] }[] = [];
  const switches: Statement[] = [];
  let depth = 0;

  for (const [index, statement] of statements.entries()) {
    const { text } = statement;
    const add = (test: Statement, terms: Term[], isInline = false): void => {
      if (terms.length === 0) return;
      const last = isInline ? statement.last : endOfBranch(file, statements, index);
      guards.push({ file, test, opener: statement, terms, isInline, last });
    };
    const level = Math.max(
      0,
      /^}/.test(text) || (isFortran(file) && /^else/i.test(text)) ? depth - 1 : depth,
    );
    depth = Math.max(0, depth + blocksOpened(file, text));
    const label = /^case\s+(-?\w+)\s*:/.exec(text)?.[1];
    const subject = switches[level - 1];

    if (/^switch\b/.test(text)) switches[level] = statement;
    else if (label && subject)
      add(subject, conditions.termsOf(file, `${conditionOf(subject)} == ${label}`));
    else if (ELSE.test(text) && ifs[level]) add(ifs[level].test, negated(ifs[level].terms));
    else if (IF.test(text)) {
      const terms = conditions.termsOf(file, conditionOf(statement));
      const isInline = !opensBlock(statement);
      ifs[level] = { test: statement, terms };
      add(statement, terms, isInline);
      const length = /(\{|then)$/i.test(text) ? LONGEST_EXIT_BLOCK : 1;
      const block = isInline ? [statement] : statements.slice(index + 1, index + 1 + length);
      const exit = block.find((one) => EXIT.test(one.text));
      if (exit && terms.length > 0)
        guards.push({
          file,
          test: statement,
          opener: exit,
          terms: negated(terms),
          isInline: false,
          last: Infinity,
        });
    }
  }
  return guards;
}

/** The last line of the branch that a statement opens. */
function endOfBranch(file: string, statements: readonly Statement[], opener: number): number {
  const { text } = statements[opener]!;
  const isLabel = /^case\b/.test(text);
  const closes = isFortran(file)
    ? /^(\d+\s+)?(else|end\s*if)/i
    : isLabel
      ? /^(}|case\b|default\b)/
      : /^}/;
  let depth = Number(isFortran(file) || isLabel) + Number(text.endsWith('{'));
  for (let at = opener + 1; at < statements.length; at++) {
    const statement = statements[at]!;
    if (depth === 1 && closes.test(statement.text)) return statements[at - 1]!.last;
    depth += blocksOpened(file, statement.text);
    if (depth <= 0 && !opensBlock(statement)) return statement.last;
  }
  return Infinity;
}

const conditionOf = (statement: Statement): string => callsIn(statement)[0]?.arguments[0] ?? '';

function blocksOpened(file: string, text: string): number {
  if (!isFortran(file)) return nesting(text, '{', '}');
  return /^(\d+\s+)?if\b.*\bthen$/i.test(text) ? 1 : /^(\d+\s+)?end\s*if/i.test(text) ? -1 : 0;
}
