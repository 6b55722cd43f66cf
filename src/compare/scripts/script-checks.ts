import type { Check } from '../check.js';
import type { ScriptRun } from './launch.js';
import type { Value } from './protocol.js';

export function assertionChecks({ script, assertions }: ScriptRun): Check[] {
  return assertions.map(({ name, message, ...finding }) => ({
    ...finding,
    name: `${script.file}: ${name}`,
    basis: 'script',
    message: message && `${script.file}: ${name}: ${message}`,
  }));
}

/** A failed check without a size, for a value that only one side has. */
export function oneSided(file: string, name: string, message: string): Check {
  return { name: `${file}: ${name}`, passed: false, basis: 'gold', size: 'different', message };
}

/** `whyLacking` is said of each value that gold does not have. */
export function valueChecks(run: ScriptRun, gold: readonly Value[], whyLacking: string): Check[] {
  const { file } = run.script;
  const compared = run.values.map(({ name, comparison }): Check => {
    if (!comparison) return oneSided(file, name, whyLacking);
    const { error, passed } = comparison;
    return {
      ...comparison,
      name: `${file}: ${name}`,
      basis: 'gold',
      ...(passed && error === 0 ? { size: 'identical' } : { measure: 'worst entry' }),
    };
  });
  // A value that is a NaN has failed as an assertion already.
  const told = [...run.values, ...run.assertions.filter(({ passed }) => !passed)];
  const made = new Set(told.map(({ name }) => name));
  const vanished = gold
    .filter(({ name }) => !run.problem && !made.has(name))
    .map(({ name }) => oneSided(file, name, 'Gold has this value, and the run did not record it.'));
  return [...compared, ...vanished];
}

/** The checks that an earlier script made and the current ones do not, when all ran on the same outputs. */
export function lossesOf(earlier: ScriptRun, present: readonly ScriptRun[]): string[] {
  const was = `${earlier.script.file}, as the base has it,`;
  const asserted = present.flatMap(({ assertions }) => assertions);
  const recorded = present.flatMap(({ values }) => values);
  const lackedBy = (now: { name: string }[]) => (then: { name: string }) =>
    !now.some(({ name }) => name === then.name);
  const lost = [
    ...earlier.assertions.filter(lackedBy(asserted)),
    ...earlier.values.filter(lackedBy(recorded)),
  ];
  const eased = earlier.assertions.filter(
    ({ name, passed }) => !passed && asserted.some((now) => now.name === name && now.passed),
  );
  const list = (items: { name: string }[]): string => items.map(({ name }) => name).join(', ');
  return [
    earlier.problem &&
      `${was} does not run, so it is not known whether the new version checks less. ${earlier.problem.message}`,
    lost.length > 0 && `${was} made checks that no script makes now: ${list(lost)}.`,
    eased.length > 0 && `${was} fails on this run: ${list(eased)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
