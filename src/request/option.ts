import { UsageError } from '../system/errors.js';
import { didYouMean } from '../system/suggest.js';
import type { Kind } from './kinds.js';

/** The command's flags, or the Action's inputs. */
export type Surface = 'flag' | 'input';

export interface Option<T = unknown> {
  readonly kind: Kind<T>;
  readonly help: string;
  /** Absent from an option that is both a flag and an input. */
  readonly only?: Surface;
  readonly short?: string;
  /** Other spellings of the flag. */
  readonly aliases?: readonly string[];
  /** The default in words, for help and the reference; per surface where they differ. */
  readonly byDefault?: string | Readonly<Record<Surface, string>>;
}

export type OptionTable = Readonly<Record<string, Option>>;
export type OptionText = Readonly<Record<string, string | undefined>>;

/** As an option's text, this takes back what a settings file says. No flag or input can hold it. */
export const UNSET = '\0';

export type OptionValues<Table> = {
  readonly [Name in keyof Table]?: Table[Name] extends Option<infer T> ? T : never;
};

export function optionsOf(table: OptionTable, surface: Surface): [string, Option][] {
  return Object.entries(table).filter(([, option]) => (option.only ?? surface) === surface);
}

export function defaultOf({ byDefault }: Option, surface: Surface): string | undefined {
  return typeof byDefault === 'object' ? byDefault[surface] : byDefault;
}

/** An option's name as its user typed it. */
export function spell(name: string, surface: Surface): string {
  return surface === 'flag' ? `--${name}` : `the input "${name}"`;
}

/** Validates the options that were given. The runner passes an unset input as empty text. */
export function readOptions<Table extends OptionTable>(
  table: Table,
  given: OptionText,
  surface: Surface,
): OptionValues<Table> {
  const values: Record<string, unknown> = {};
  for (const [name, { kind }] of optionsOf(table, surface)) {
    const text = given[name]?.trim();
    if (text === undefined || (text === '' && surface === 'input')) continue;
    values[name] = text === '' ? undefined : kind.read(text);
    if (values[name] !== undefined) continue;
    const suggestion = didYouMean(text, kind.choices ?? []);
    throw new UsageError(
      text === ''
        ? `The value of ${spell(name, surface)} is empty.`
        : `The value of ${spell(name, surface)} must be ${kind.expected}, not ${JSON.stringify(text)}.${suggestion}`,
      'Correct it, or leave it out.',
    );
  }
  return values as OptionValues<Table>;
}
