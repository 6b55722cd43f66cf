import type { Parameter, SourceParameters } from './parameters.js';
import { withoutComments } from './statements.js';

/** The values of one parameter that may make a condition true, and those that may make it false. */
export interface Term {
  readonly parameter: Parameter;
  readonly holds: readonly number[];
  readonly fails: readonly number[];
}

const FORTRAN_OPERATORS: Record<string, string> = {
  eq: '==',
  ne: '!=',
  gt: '>',
  ge: '>=',
  lt: '<',
  le: '<=',
  and: '&&',
  or: '||',
  not: '!',
};
const COMPARISON =
  /(!\s*)?(?:\w+(?:\.|->))*([A-Za-z_]\w*)(?:\[[^\]]*\])*\s*(?:(==|!=|<=|>=|<|>|&(?!&))\s*(-?[\w.]+(?:-\d+)?))?/g;
/** For a threshold that is compared with data, in units that we do not know. */
const MAGNITUDES = [1e-10, 1e-3, 0.5, 10, 1e4, 1e10];
const SMALL_INTEGERS = [0, 1, 2, 3];

/** Reads conditions with the constants and macros of a tree's headers. */
export class Conditions {
  private readonly constants = new Map<string, number>([
    ['TRUE', 1],
    ['FALSE', 0],
  ]);
  private readonly macros = new Map<string, { argument: string; body: string }>();

  constructor(
    headers: Iterable<readonly [file: string, text: string]>,
    private readonly parameters: SourceParameters,
  ) {
    for (const [file, text] of headers) this.learn(withoutComments(file, text));
  }

  termsOf(file: string, condition: string): Term[] {
    const code = condition
      .replace(/"(?:\\.|[^"\\])*"/g, '""')
      .replace(
        /\.(eq|ne|gt|ge|lt|le|and|or|not)\./gi,
        (_, word: string) => ` ${FORTRAN_OPERATORS[word.toLowerCase()]} `,
      )
      .replaceAll('/=', '!=')
      .replace(/(\w+)\s*\(\s*(\w+)\s*\)/g, (call, name: string, value: string) => {
        const macro = this.macros.get(name);
        return macro?.body.replace(new RegExp(`\\b${macro.argument}\\b`, 'g'), value) ?? call;
      })
      .replace(
        />>\s*\(?\s*(\w+)\s*\)?\s*&\s*1\b/g,
        (_, bit: string) => `& ${2 ** this.valueOf(bit)}`,
      );

    return [...code.matchAll(COMPARISON)].flatMap(([, not, name = '', operator, other = '']) => [
      ...this.parameters.heldIn(file, name).map((parameter) => {
        const [holds, fails] = valuesFor(parameter, operator, this.valueOf(other));
        return not ? { parameter, holds: fails, fails: holds } : { parameter, holds, fails };
      }),
      ...this.parameters.heldIn(file, other.replace(/.*\./, '')).map((parameter) => {
        const [holds, fails] = valuesFor(parameter, operator, NaN);
        return { parameter, holds, fails };
      }),
    ]);
  }

  private valueOf(word: string): number {
    return this.constants.get(word) ?? parseFloat(word);
  }

  private learn(code: string): void {
    const constants = /(?:#\s*define\s+(\w+)[ \t]+|\b(\w+)\s*=\s*)(-?\d+)[ \t]*(?=[,;}]|$)/gm;
    for (const [, defined, assigned, value] of code.matchAll(constants))
      this.constants.set(defined ?? assigned!, Number(value));
    for (const [, list = ''] of code.matchAll(/\benum\b[^{;]*\{([^}]*)\}/g)) {
      let next = 0;
      for (const [, name = '', value] of list.matchAll(/(\w+)\s*(?:=\s*(-?\d+))?/g)) {
        next = Number(value ?? next);
        this.constants.set(name, next++);
      }
    }
    for (const [, name = '', argument = '', body = ''] of code.matchAll(
      /#\s*define\s+(\w+)\(\s*(\w+)\s*\)(.*)/g,
    ))
      this.macros.set(name, { argument, body });
  }
}

/** `constant` is NaN where the parameter is compared with something that we cannot tell. */
function valuesFor(
  { isInteger }: Parameter,
  operator: string | undefined,
  constant: number,
): [holds: readonly number[], fails: readonly number[]] {
  if (!operator && isInteger) return [[1], [0]];
  const any = isInteger ? SMALL_INTEGERS : MAGNITUDES;
  if (!Number.isFinite(constant)) return [any, any];
  const above = isInteger ? [constant + 1] : any.filter((one) => one > constant);
  const below = isInteger ? [constant - 1] : [...any, 0, -1].filter((one) => one < constant);
  const others = any.filter((one) => one !== constant).slice(0, isInteger ? 2 : undefined);
  const sides: Record<string, [number[], number[]]> = {
    '==': [[constant], others],
    '!=': [others, [constant]],
    '>': [above, [constant]],
    '>=': [[constant], below],
    '<': [below, [constant]],
    '<=': [[constant], above],
    '&': [[constant], [0]],
  };
  return sides[operator!]!;
}
