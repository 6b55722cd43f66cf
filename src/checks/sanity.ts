import type { OutputSummary } from '../dataset/summary.js';
import type { Check } from '../results/check.js';

/** No field of any output holds a NaN or an infinity, and there is a field to look at. */
export function checkSanity(outputs: readonly OutputSummary[]): Check[] {
  const last = outputs.at(-1)!;
  if (last.fields.length === 0) {
    const message = `${last.name} holds no field and no particle, so there is nothing to check.`;
    return [{ name: 'data', passed: false, basis: 'sanity', message }];
  }
  const failures = new Map<string, Check>();
  for (const output of outputs) {
    for (const { name, nonFinite } of output.fields) {
      if (nonFinite === 0 || failures.has(name)) continue;
      failures.set(name, {
        name: `${name} is finite`,
        field: name,
        passed: false,
        basis: 'sanity',
        message: `${nonFinite === 1 ? '1 value is' : `${nonFinite} values are`} NaN or infinite.`,
        since: output.name,
      });
    }
  }
  if (failures.size > 0) return [...failures.values()];
  return [{ name: 'no NaN or infinity', passed: true, basis: 'sanity' }];
}
