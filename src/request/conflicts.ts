import { UsageError } from '../system/errors.js';
import { spell, type OptionValues, type Surface } from './option.js';
import type { OPTIONS, OptionName } from './table.js';

type Values = OptionValues<typeof OPTIONS>;
type Row = readonly [OptionName, ...OptionName[]];

/** Each option on the left excludes those on its right. */
const CONFLICTS: readonly Row[] = [
  ['sim-only', 'test-only', 'answer-store', 'noise-store', 'regenerate', 'accept'],
  ['test-only', 'build', 'regenerate'],
  ['answer-store', 'noise-store', 'gold-ref', 'regenerate', 'accept'],
  ['noise-store', 'gold-ref', 'regenerate', 'accept'],
  ['answer-name', 'gold-ref', 'regenerate'],
  ['affected', 'answer-name', 'answer-store', 'noise-store', 'sim-only', 'test-only'],
  ['seek', 'answer-name', 'answer-store', 'noise-store', 'sim-only', 'test-only', 'bisect'],
  ['regenerate', 'accept'],
  ['changeset', 'regenerate', 'accept'],
  ['bisect', 'sim-only', 'test-only', 'answer-store', 'noise-store'],
  ['bisect', 'gold-ref', 'regenerate', 'accept', 'shard'],
  ['diff-coverage', 'test-only', 'bisect'],
  ['require-coverage', 'test-only', 'bisect'],
  ['variants', 'test-only', 'noise-store'],
  ['submit-only', 'test-only', 'regenerate', 'accept', 'bisect'],
  ['build-only', 'sim-only', 'test-only', 'answer-store', 'noise-store', 'regenerate'],
  ['build-only', 'accept', 'bisect', 'rerun-red', 'require-coverage'],
];

/** Those on the right have an effect only with the one on the left. */
const DEPENDENTS: readonly Row[] = [
  ['regenerate', 'repeat', 'noise-settings'],
  ['variants', 'variant-cycles', 'variant-ranks', 'variant-suite'],
];

export function excludedBy(name: string): OptionName[] {
  return CONFLICTS.flatMap(([first, ...others]) => {
    if (first === name) return others;
    return (others as string[]).includes(name) ? [first] : [];
  });
}

export function refuseConflicts(values: Values, nameOf: (name: OptionName) => string): void {
  for (const [name, ...excluded] of CONFLICTS) {
    const other = values[name] && excluded.find((candidate) => values[candidate]);
    if (!other) continue;
    throw new UsageError(
      `${nameOf(name)} cannot be used with ${nameOf(other)}.`,
      'Leave one of them out.',
    );
  }
}

/** One workflow or settings file serves many runs, so an option without effect is an error only as a flag. */
export function refuseIdleFlags(values: Values, given: object, surface: Surface): void {
  for (const [needed, ...dependents] of surface === 'flag' ? DEPENDENTS : []) {
    const idle = !values[needed] && dependents.find((name) => values[name] && name in given);
    // A rerun takes what it is not given from the earlier run.
    if (!idle || (values['rerun-red'] && needed === 'variants')) continue;
    throw new UsageError(
      `${spell(idle, surface)} has an effect only with --${needed}.`,
      'Add that, or leave it out.',
    );
  }
}
