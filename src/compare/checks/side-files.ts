import type { SideFile } from '../../enzo/catalog/check-plan.js';
import type { Check } from '../check.js';
import type { SideFiles } from '../dataset/side-files.js';
import { measure, PairTally, type Difference, type Measure } from './difference.js';

export function checkSideFilesExist(wanted: readonly SideFile[], run: SideFiles): Check[] {
  return wanted
    .filter(({ name, required }) => required && !run.has(name))
    .map(({ name }) => ({
      name: `${name} is written`,
      passed: false,
      basis: 'sanity',
      message: `The test's checks name ${name}, and the run did not write it.`,
    }));
}

/** Each column is measured as a field is, on its own scale. */
export function compareSideFile(name: string, gold: SideFiles, run: SideFiles): Difference {
  const [expected, found] = [gold.get(name), run.get(name)];
  const mismatched = (mismatch: string): Difference => {
    return { name, differs: true, measures: [], mismatch };
  };
  if (!expected) return mismatched('The answers do not hold this file. Store them again.');
  if (!found) return mismatched('Gold has this file, and the run did not write it.');
  const shape = (table: readonly Float64Array[]): string =>
    `${table[0]!.length} rows of ${table.length} numbers`;
  if (shape(expected) !== shape(found)) {
    return mismatched(`It has ${shape(found)}; gold has ${shape(expected)}.`);
  }

  const measures: Measure[] = [];
  let worstError = 0;
  let remark: string | undefined;
  for (const [column, goldValues] of expected.entries()) {
    const tally = new PairTally<number>(0);
    let largest = 0;
    for (const [row, goldValue] of goldValues.entries()) {
      const value = found[column]![row]!;
      if (Number.isFinite(goldValue) && Number.isFinite(value)) {
        tally.add(goldValue, value, 1, column, row);
        largest = Math.max(largest, Math.abs(goldValue));
      } else if (!Object.is(goldValue, value)) {
        return mismatched(
          `Row ${row + 1}, column ${column + 1} is ${value}; gold has ${goldValue}.`,
        );
      }
    }
    if (!tally.worst) continue;
    const { at, value, gold: goldValue } = tally.worst;
    const local = measure('worst entry', 'local', tally.largest, largest || tally.largest);
    const size = tally.plainGold || tally.plain;
    measures.push(
      measure(`mean error of column ${column + 1}`, 'overall', tally.plain, size),
      local,
    );
    if (local.error <= worstError) continue;
    worstError = local.error;
    remark = `The worst entry, in row ${at + 1} and column ${column + 1}, is ${value}; gold has ${goldValue}.`;
  }
  return { name, differs: measures.length > 0, measures, remark };
}
