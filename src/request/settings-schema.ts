import * as z from 'zod';
import { didYouMean } from '../system/suggest.js';
import { closedObject } from '../system/yaml-file.js';
import { onOff, type Kind } from './kinds.js';
import { UNSET, type OptionText } from './option.js';
import { IDLE_OPTIONS, OPTIONS, type OptionName } from './table.js';

export type Owner = 'project' | 'user';

/** These say what one run is to do. In a file, they would turn every run into something else. */
const OF_ONE_RUN = [
  'profile',
  'repo',
  'shard',
  'rerun-red',
  'answer-store',
  'noise-store',
  'accept',
  'regenerate',
  'sim-only',
  'test-only',
  'build-only',
  'changeset',
  'bisect',
  'good',
  'bad',
  ...(Object.keys(IDLE_OPTIONS) as (keyof typeof IDLE_OPTIONS)[]),
] as const;

/** The Action has no such inputs, or with them a change could choose what it is compared with. */
const OF_THE_USER = [
  'base',
  'answer-name',
  'local',
  'run-suffix',
  'pdb',
  'quicksuite',
  'pushsuite',
  'fullsuite',
] as const;

export type ProjectOption = Exclude<OptionName, (typeof OF_ONE_RUN | typeof OF_THE_USER)[number]>;

/** How YAML spells "nothing", which takes back the value of a layer below. */
const NOTHING = /^(|~|null|Null|NULL)$/;

export function optionsOfFile(owner: Owner): OptionName[] {
  const barred: readonly string[] = [...OF_ONE_RUN, ...(owner === 'project' ? OF_THE_USER : [])];
  return (Object.keys(OPTIONS) as OptionName[]).filter((name) => !barred.includes(name));
}

function whyBarred(key: string): string | undefined {
  if ((OF_THE_USER as readonly string[]).includes(key))
    return `"${key}" is for each user to choose. Move it to ~/.enzo/enzo-test.yml`;
  return key in OPTIONS ? `"${key}" is for one run. Give it as a flag or an input` : undefined;
}

function valueSchema(kind: Kind<unknown>): z.ZodType<string> {
  const shapes = [z.string(), z.null(), ...(kind.isList ? [z.array(z.string())] : [])];
  return z.union(shapes, `must be ${kind.expected}`).transform((value, context) => {
    const text = [value].flat().join('\n').trim();
    if (NOTHING.test(text)) return UNSET;
    if (kind.read(text) !== undefined) return text;
    const suggestion = didYouMean(text, kind.choices ?? []);
    context.addIssue(`must be ${kind.expected}, not ${JSON.stringify(value)}.${suggestion}`);
    return z.NEVER;
  });
}

/** For a file whose scalars are all read as text, as a flag's value is. */
export function settingsSchema(
  owner: Owner,
): z.ZodType<{ values: OptionText; profiles: Map<string, OptionText> }> {
  const shape = Object.fromEntries(
    optionsOfFile(owner).map((name) => [name, valueSchema(OPTIONS[name].kind).optional()]),
  );
  const orEmpty = <T>(schema: z.ZodType<T>) => z.preprocess((value) => value || {}, schema);
  const name = z.string().refine((text) => OPTIONS.profile.kind.read(text) !== undefined);
  const profiles = z.record(name, orEmpty(closedObject(shape, whyBarred)), {
    error: ({ code }) =>
      code === 'invalid_key'
        ? `a profile needs ${OPTIONS.profile.kind.expected}`
        : 'must hold a set of settings under each name',
  });
  const file = closedObject({ ...shape, profiles: orEmpty(profiles) }, whyBarred);
  return orEmpty(file).transform(({ profiles: sets, ...values }) => ({
    values,
    profiles: new Map(Object.entries(sets)),
  }));
}

/** For editors. It describes the user's file, which takes all that the project's does. */
export function settingsJsonSchema(): object {
  const settings = Object.fromEntries(
    optionsOfFile('user').map((name) => {
      const { help, kind } = OPTIONS[name];
      return [name, { description: `${help}.`, anyOf: [...typesOf(kind), { type: 'null' }] }];
    }),
  );
  const closed = { type: ['object', 'null'], additionalProperties: false };
  const references = Object.keys(settings).map((name) => [name, { $ref: `#/properties/${name}` }]);
  const profiles = {
    description:
      'Named sets of settings, which --profile or the input "profile" applies on top of the others.',
    type: ['object', 'null'],
    additionalProperties: { ...closed, properties: Object.fromEntries(references) as object },
  };
  return { ...closed, properties: { ...settings, profiles } };
}

function typesOf(kind: Kind<unknown>): object[] {
  if (kind.expected === onOff.expected) return [{ type: 'boolean' }, { enum: ['yes', 'no'] }];
  const one = kind.choices ? { enum: kind.choices } : { type: 'string' };
  if (kind.isList) return [{ type: 'array', items: one }, { type: 'string' }];
  if (typeof kind.read('2') !== 'number') return [one];
  const words = ['all'].filter((word) => kind.read(word));
  return [
    { type: kind.read('2.5') ? 'number' : 'integer', minimum: 0 },
    ...(words.length > 0 ? [{ enum: words }] : []),
  ];
}
