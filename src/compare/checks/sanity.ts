import type { Check } from '../check.js';
import { mustBePositive } from '../dataset/field-kinds.js';
import type { FieldSummary, OutputSummary } from '../dataset/summary.js';

const values = (count: number): string => (count === 1 ? '1 value is' : `${count} values are`);

/** Each field that matches in some output, with the first such output. */
function firstOfEach(
  outputs: readonly OutputSummary[],
  isSo: (field: FieldSummary) => boolean,
): { field: FieldSummary; output: OutputSummary }[] {
  const found = new Map<string, { field: FieldSummary; output: OutputSummary }>();
  for (const output of outputs) {
    for (const field of output.fields)
      if (isSo(field) && !found.has(field.name)) found.set(field.name, { field, output });
  }
  return [...found.values()];
}

/** No field of any output holds a NaN or an infinity, and there is a field to look at. */
export function checkSanity(outputs: readonly OutputSummary[]): Check[] {
  const last = outputs.at(-1)!;
  if (last.fields.length === 0) {
    const message = `${last.name} holds no field and no particle, so there is nothing to check.`;
    return [{ name: 'data', passed: false, basis: 'sanity', message }];
  }
  const failures = firstOfEach(outputs, ({ nonFinite }) => nonFinite > 0).map(
    ({ field: { name, nonFinite, firstNonFinite }, output }): Check => ({
      name: `${name} is finite`,
      field: name,
      passed: false,
      basis: 'sanity',
      size: 'not finite',
      message: `${values(nonFinite)} NaN or infinite.${firstNonFinite ? ` The first is ${firstNonFinite}.` : ''}`,
      since: output.name,
    }),
  );
  return failures.length > 0
    ? failures
    : [{ name: 'no NaN or infinity', passed: true, basis: 'sanity' }];
}

const isNegative = (field: FieldSummary): boolean => mustBePositive(field) && field.min < 0;

function describeNegative({ signature, min }: FieldSummary): string {
  return `${signature ? values(signature.negative) : 'Some values are'} negative, down to ${Number(min.toPrecision(3))}.`;
}

/** Points out each density, energy or temperature that is negative. */
export function negativeNotes(outputs: readonly OutputSummary[]): string[] {
  return firstOfEach(outputs, isNegative).map(
    ({ field, output }) => `${field.name} in ${output.name}: ${describeNegative(field)}`,
  );
}

/** Fails negative densities, energies and temperatures, for a run that has no answers to compare with. */
export function checkPositive(outputs: readonly OutputSummary[]): Check[] {
  // With dual energy, Enzo takes the temperature from GasEnergy, and lets TotalEnergy lose it.
  const hasDualEnergy = outputs.at(-1)!.fields.some(({ name }) => name === 'GasEnergy');
  const isWrong = (field: FieldSummary): boolean =>
    isNegative(field) && !(hasDualEnergy && field.name === 'TotalEnergy');
  const failures = firstOfEach(outputs, isWrong).map(({ field, output }): Check => ({
    name: `${field.name} is positive`,
    field: field.name,
    passed: false,
    basis: 'sanity',
    message: describeNegative(field),
    since: output.name,
  }));
  const name = 'no negative density, energy or temperature';
  return failures.length > 0 ? failures : [{ name, passed: true, basis: 'sanity' }];
}
