import { readOutputText, unreadable } from './unreadable.js';

/** The `Name = value` lines of a parameter dump, or of one grid in a hierarchy. */
export class Parameters {
  readonly values = new Map<string, string>();
  /** The lines of that form which start with `#`. */
  readonly comments = new Map<string, string>();

  /** `source` names the text in errors. */
  constructor(
    text: string,
    readonly source: string,
  ) {
    for (const line of text.split('\n')) {
      const equals = line.indexOf('=');
      if (equals < 1) continue;
      const lines = line.startsWith('#') ? this.comments : this.values;
      lines.set(line.slice(0, equals).trim(), line.slice(equals + 1).trim());
    }
  }

  static of(values: ReadonlyMap<string, string>, source: string): Parameters {
    const parameters = new Parameters('', source);
    for (const [name, value] of values) parameters.values.set(name, value);
    return parameters;
  }

  static read(file: string): Parameters {
    return new Parameters(readOutputText(file), file);
  }

  /** The first `count` numbers of a parameter, which may be absent only if it has a `fallback`. */
  numbers(name: string, count: number, fallback?: number): number[] {
    const text = this.values.get(name);
    if (text === undefined) {
      if (fallback === undefined) throw unreadable(this.source, `it has no ${name}`);
      return Array<number>(count).fill(fallback);
    }
    const numbers = (text.match(/\S+/g) ?? []).slice(0, count).map(Number);
    if (numbers.length < count || !numbers.every(Number.isFinite)) {
      const wanted = count === 1 ? 'a finite number' : `${count} finite numbers`;
      throw unreadable(this.source, `${name} is "${text.slice(0, 80)}", and not ${wanted}`);
    }
    return numbers;
  }

  number(name: string, fallback?: number): number {
    return this.numbers(name, 1, fallback)[0]!;
  }
}
