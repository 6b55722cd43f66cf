import type { Parameter } from '../../coverage/source/parameters.js';
import { assignmentsOf } from '../../enzo/catalog/parameter-file.js';
import { groupBy } from '../../system/group-by.js';
import type { SeededRandom } from './seeded-random.js';
import type { SourceMap } from './source-map.js';

/** The nearer to 1, the likelier. Only a threshold needs the far ones. */
const FACTORS = [0.5, 2, 0.1, 10, 1e-3, 1e3, 1e-6, 1e6];
/** For a number of which nothing is known. */
const MODEST = [0.01, 0.1, 0.5, 1, 2, 10];
const SWITCHES = [0, 1, 2];

/** Values that a physicist might give a parameter: those of other problems, and those near its default. */
export class PlausibleValues {
  private readonly seen: ReadonlyMap<string, readonly (readonly [string, string])[]>;

  constructor(
    private readonly map: SourceMap,
    problems: Iterable<string>,
    private readonly random: SeededRandom,
  ) {
    const assignments = [...problems].flatMap((text) => [...assignmentsOf(text)]);
    this.seen = groupBy(
      assignments.filter(([, value]) => /^[\d.e+\s-]{1,100}$/i.test(value)),
      ([name]) => name,
    );
  }

  /** A value other than the `present` one, and as far as may be within the range of some `allowed` ones. */
  other(parameter: Parameter, present?: string, allowed?: readonly number[]): string | undefined {
    const now =
      present === undefined ? this.map.parameters.defaults.get(parameter) : parseFloat(present);
    const [least, most] = allowed
      ? [Math.min(...allowed), Math.max(...allowed)]
      : [-Infinity, Infinity];
    const seen = new Set(
      this.seen.get(parameter.name)?.map(([, value]) => value.replace(/\s+/g, ' ')),
    );
    const choices = [
      ...[...seen].map((value) => ({ value, weight: 2 / seen.size })),
      ...this.near(parameter, now).map(([value, weight]) => ({
        value: valueText(parameter, value),
        weight,
      })),
    ].filter(
      ({ value }) =>
        parseFloat(value) !== now && least <= parseFloat(value) && parseFloat(value) <= most,
    );
    const fallback = allowed && valueText(parameter, this.random.pick(allowed)!);
    return this.random.pick(choices, ({ weight }) => weight)?.value ?? fallback;
  }

  private near(parameter: Parameter, now = 0): [value: number, weight: number][] {
    if (!parameter.isInteger) {
      if (now <= 0) return MODEST.map((value) => [value, 0.3]);
      return FACTORS.map((factor, at) => [Number((factor * now).toPrecision(3)), 0.8 ** at]);
    }
    const tested = this.map.guards.flatMap(({ terms }) =>
      terms.flatMap((term) => (term.parameter === parameter ? term.holds : [])),
    );
    const all = new Set([...tested, ...(now > 2 ? [Math.ceil(now / 2), 2 * now] : SWITCHES)]);
    return [...all].map((value) => [value, 1]);
  }
}

/** Three numbers are a vector. More are a list, of which the first is enough. */
export function valueText({ count }: Parameter, value: number): string {
  const isLong = Math.abs(value) >= 1e6 && !Number.isSafeInteger(value);
  const text = isLong ? value.toExponential() : String(value);
  return Array<string>(count <= 3 ? count : 1)
    .fill(text)
    .join(' ');
}
