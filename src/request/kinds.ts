/** How an option's text becomes its value. `read` gives undefined for text that is not valid. */
export interface Kind<T> {
  /** Stands for the value in help; absent from a switch. */
  readonly placeholder?: string;
  /** Completes "must be ...". */
  readonly expected: string;
  readonly choices?: readonly string[];
  readonly isList?: boolean;
  /** The flag may be given several times. */
  readonly repeats?: boolean;
  read(text: string): T | undefined;
}

function readTruth(text: string): boolean | undefined {
  if (/^(true|yes|1)$/i.test(text)) return true;
  return /^(false|no|0)$/i.test(text) ? false : undefined;
}

export const onOff: Kind<boolean> = { expected: 'true or false', read: readTruth };

/** A flag such as `--AMR=True`; alone it means true. */
export const truth: Kind<boolean> = { ...onOff, placeholder: '[bool]' };

export function text(placeholder: string): Kind<string> {
  return { placeholder: `<${placeholder}>`, expected: 'text', read: (value) => value };
}

/** Text, or Python's `None`. */
export function textOrNone(placeholder: string): Kind<string | null> {
  return { ...text(placeholder), read: (value) => (value === 'None' ? null : value) };
}

export function matching(placeholder: string, pattern: RegExp, expected: string): Kind<string> {
  return {
    ...text(placeholder),
    expected,
    read: (value) => (pattern.test(value) ? value : undefined),
  };
}

export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  return {
    placeholder: `<${choices.join('|')}>`,
    expected: `one of ${choices.join(', ')}`,
    choices,
    read: (value) => choices.find((choice) => choice.toLowerCase() === value.toLowerCase()),
  };
}

export function integer(least: number, most: number): Kind<number> {
  return {
    placeholder: '<n>',
    expected: `a whole number from ${least} to ${most}`,
    read: (value) =>
      /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most
        ? Number(value)
        : undefined,
  };
}

export const positiveNumber: Kind<number> = {
  placeholder: '<x>',
  expected: 'a number above 0',
  read: (value) =>
    Number.isFinite(Number(value)) && Number(value) > 0 ? Number(value) : undefined,
};

export const percent: Kind<number> = {
  placeholder: '<percent>',
  expected: 'a percentage from 0 to 100',
  read: (value) =>
    /^\d+(\.\d+)? *%?$/.test(value) && parseFloat(value) <= 100 ? parseFloat(value) : undefined,
};

/** Items separated by commas or lines; a comma inside a pattern's braces separates nothing. */
export function listOf<T>(item: Kind<T>, separator = /\n|,(?![^{]*\})/): Kind<T[]> {
  return {
    placeholder: item.placeholder?.replace(/>$/, ',...>'),
    expected: `a list, each item ${item.expected}`,
    choices: item.choices,
    isList: true,
    repeats: true,
    read: (value) => {
      const words = value.split(separator).map((word) => word.trim());
      const items = words.filter(Boolean).map((word) => item.read(word));
      return items.length === 0 || items.includes(undefined) ? undefined : (items as T[]);
    },
  };
}

/** Some of the choices, each once and in their own order. */
export function setOf<T extends string>(item: Kind<T>): Kind<T[]> {
  const list = listOf(item, /[\s,+]/);
  return {
    ...list,
    read: (value) => {
      const chosen = list.read(value);
      return chosen && (item.choices as T[]).filter((choice) => chosen.includes(choice));
    },
  };
}

/** Words that make cannot take for options or variable assignments. */
export function makeWord(placeholder: string): Kind<string> {
  return matching(placeholder, /^\w[\w.+-]*$/, 'a name of letters, digits and . _ + -');
}

export const makeTargets = listOf(makeWord('target'), /[\s,]/);

export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const shard: Kind<Shard> = {
  placeholder: '<i/n>',
  expected: 'of the form i/n, with i from 1 to n and n at most 256',
  read: (value) => {
    const [, index = 0, count = 0] = /^(\d+) *\/ *(\d+)$/.exec(value)?.map(Number) ?? [];
    return index >= 1 && index <= count && count <= 256 ? { index, count } : undefined;
  },
};
