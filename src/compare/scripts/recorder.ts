import * as z from 'zod';
import type { TestRun } from '../../../types/custom-test.js';
import type { Strictness } from '../../request/strictness.js';
import { finite } from '../dataset/tally.js';
import type { ScriptAssertion, ScriptJob, ScriptReport } from './protocol.js';

/** The half of the JavaScript API that fills a report. */
export function recorder(
  { gold, strictness }: Pick<ScriptJob, 'gold' | 'strictness'>,
  report: ScriptReport,
): Pick<TestRun, 'record' | 'assert' | 'assertClose'> {
  const names = new Set<string>();
  const claim = (name: unknown): void => {
    if (typeof name !== 'string' || name.trim() === '')
      throw new TypeError('The first argument of an assertion or a record is its name.');
    if (names.has(name)) throw new Error(`The name "${name}" is used twice.`);
    names.add(name);
  };
  return {
    assert(name, holds, detail) {
      claim(name);
      // A promise or an array would always count as true.
      if (typeof holds !== 'boolean') throw new TypeError(`"${name}" is neither true nor false.`);
      const message = holds ? undefined : String(detail ?? 'It does not hold.');
      report.assertions.push({ name, passed: holds, message });
    },
    assertClose(name, actual, expected, tolerance) {
      claim(name);
      const limit = (tolerance?.atol ?? 0) + (tolerance?.rtol ?? 0) * Math.abs(expected);
      if (typeof actual !== 'number' || !Number.isFinite(expected) || !Number.isFinite(limit))
        throw new TypeError(`"${name}" needs a number, a finite number and finite tolerances.`);
      const error = Math.abs(actual - expected);
      const passed = error <= limit;
      const message = passed ? undefined : `It is ${actual}, and should be ${expected} ± ${limit}.`;
      report.assertions.push({ name, passed, message, error: finite(error), limit });
    },
    record(name, value, { scale = 0 } = {}) {
      claim(name);
      const data = typeof value === 'number' ? [value] : Array.from(value ?? []);
      if (data.length === 0 || data.some((entry) => typeof entry !== 'number'))
        throw new TypeError(`"${name}" is neither a number nor a list of one or more numbers.`);
      if (!(scale >= 0 && Number.isFinite(scale)))
        throw new RangeError(`The scale of "${name}" is not a finite number of 0 or more.`);
      const unsound = data.find((entry) => !Number.isFinite(entry));
      if (unsound !== undefined) {
        report.assertions.push({ name, passed: false, message: `It holds ${unsound}.` });
        return;
      }
      const kept = gold.find((candidate) => candidate.name === name);
      const comparison = kept && compare(data, kept.data, scale, strictness);
      report.values.push({ name, data, comparison });
    },
  };
}

function compare(
  found: number[],
  kept: unknown,
  scale: number,
  strictness: Strictness,
): ScriptAssertion {
  const gold = z.array(z.number()).safeParse(kept).data;
  if (gold?.length !== found.length) {
    const message = `It has ${found.length} numbers; gold has ${gold?.length ?? 'none'}.`;
    return { passed: false, message };
  }
  const apart = found.map((value, at) => Math.abs(value - gold[at]!));
  const worst = apart.reduce((best, next, at) => (next > apart[best]! ? at : best), 0);
  const limit = strictness.bitwise ? 0 : 1 / 10 ** strictness.tolerance;
  if (apart[worst] === 0) return { passed: true, error: 0, limit };
  const size = gold.reduce((most, value) => Math.max(most, Math.abs(value)), scale);
  const error = finite(apart[worst]! / (size || apart[worst]!));
  const which = found.length > 1 ? `Entry ${worst}` : 'It';
  const message = `${which} is ${found[worst]}; gold has ${gold[worst]}.`;
  return { passed: !strictness.bitwise && error <= limit, error, limit, message };
}
