import * as z from 'zod';
import type { GridEntry } from './hierarchy-files.js';
import type { Parameters } from './parameters.js';

/** Named facts. A number is compared within the tolerance, and a text exactly. */
const factsSchema = z.record(z.string(), z.union([z.number(), z.string()]));
export type Facts = z.infer<typeof factsSchema>;

export const TOPICS = ['units', 'field labels', 'hierarchy', 'restart files'] as const;
export type Topic = (typeof TOPICS)[number];

/** What an output says about its numbers: without it they cannot be read, or restarted from. */
export const meaningSchema = z.partialRecord(z.enum(TOPICS), factsSchema);
export type Meaning = z.infer<typeof meaningSchema>;

/** Those in comments are for yt and other readers. */
const UNIT = /^#?(\w+Units|DataUnits\[\d+\]|DataCGSConversionFactor\[\d+\])$/;
/** In a cosmological run, the units follow from these. */
const COSMOLOGY =
  /^(ComovingCoordinates|Cosmology(CurrentRedshift|InitialRedshift|HubbleConstantNow|ComovingBoxSize|Omega(Matter|Lambda|Radiation)Now))$/;
const LABEL = /^DataLabel\[(\d+)\]$/;

function factOf(text: string): number | string {
  const number = Number(text);
  return text !== '' && Number.isFinite(number) ? number : text.replace(/\s+/g, ' ');
}

/** A field's unit goes by its label, so that the order of the fields does not matter. */
export function unitsOf({ values, comments }: Parameters): Facts {
  const labelled = (name: string): string =>
    name.replace(/\[(\d+)\]$/, (all, at) => ` of ${values.get(`DataLabel[${at}]`) ?? all}`);
  return Object.fromEntries(
    [...values, ...comments]
      .filter(([name]) => UNIT.test(name) || COSMOLOGY.test(name))
      .map(([name, text]) => [labelled(name), factOf(text)]),
  );
}

/** Each label, and the number by which Enzo knows that field in the grids that hold it. */
export function labelsOf({ values }: Parameters, entries: readonly GridEntry[]): Facts {
  const lists = new Set(entries.map(({ facts }) => facts.values.get('FieldType') ?? ''));
  const types = [...lists].map((list) => list.split(/\s+/));
  const facts: Facts = {};
  for (const [name, label] of values) {
    const at = LABEL.exec(name)?.[1];
    if (at === undefined) continue;
    facts[`The label ${label}`] = 'given';
    const own = [...new Set(types.map((list) => list[Number(at)]).filter(Boolean))];
    if (own.length > 0) facts[`The FieldType of ${label}`] = own.sort().join(' or ');
  }
  return facts;
}
