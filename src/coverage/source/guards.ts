import { callsIn } from './calls.js';
import type { Conditions, Term } from './conditions.js';
import { isFortran, nesting, opensBlock, type Source, type Statement } from './statements.js';

/** A condition on parameters, and the code that runs when its terms hold. */
export interface Guard {
  readonly file: string;
  /** A run has to reach this statement for the condition to be evaluated. */
  readonly test: Statement;
  /** The code begins after this statement, or lies in it. */
  readonly opener: Statement;
  readonly isInline: boolean;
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
  const add = (test: Statement, opener: Statement, terms: Term[], isInline = false): void => {
    if (terms.length > 0) guards.push({ file, test, opener, terms, isInline });
  };
  /** The last `if` and the last `switch` at each depth of blocks. */
  const ifs: { test: Statement; terms: Term[] }[] = [];
  const switches: Statement[] = [];
  let depth = 0;

  for (const [index, statement] of statements.entries()) {
    const { text } = statement;
    const level = Math.max(
      0,
      /^}/.test(text) || (isFortran(file) && /^else/i.test(text)) ? depth - 1 : depth,
    );
    depth = Math.max(0, depth + blocksOpened(file, text));
    const label = /^case\s+(-?\w+)\s*:/.exec(text)?.[1];
    const subject = switches[level - 1];

    if (/^switch\b/.test(text)) switches[level] = statement;
    else if (label && subject)
      add(subject, statement, conditions.termsOf(file, `${conditionOf(subject)} == ${label}`));
    else if (ELSE.test(text) && ifs[level])
      add(ifs[level].test, statement, negated(ifs[level].terms));
    else if (IF.test(text)) {
      const terms = conditions.termsOf(file, conditionOf(statement));
      const isInline = !opensBlock(statement);
      ifs[level] = { test: statement, terms };
      add(statement, statement, terms, isInline);
      const length = /(\{|then)$/i.test(text) ? LONGEST_EXIT_BLOCK : 1;
      const block = isInline ? [statement] : statements.slice(index + 1, index + 1 + length);
      const exit = block.find((one) => EXIT.test(one.text));
      if (exit) add(statement, exit, negated(terms));
    }
  }
  return guards;
}

const conditionOf = (statement: Statement): string => callsIn(statement)[0]?.arguments[0] ?? '';

function blocksOpened(file: string, text: string): number {
  if (!isFortran(file)) return nesting(text, '{', '}');
  return /^(\d+\s+)?if\b.*\bthen$/i.test(text) ? 1 : /^(\d+\s+)?end\s*if/i.test(text) ? -1 : 0;
}
