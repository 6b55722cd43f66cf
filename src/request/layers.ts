import { UsageError } from '../system/errors.js';
import { didYouMean } from '../system/suggest.js';
import { excludedBy } from './conflicts.js';
import { onOff } from './kinds.js';
import { UNSET, type OptionText, type Surface } from './option.js';
import { OPTIONS, type OptionName } from './table.js';

export interface SettingsFile {
  readonly shownAs: string;
  readonly values: OptionText;
  readonly profiles: ReadonlyMap<string, OptionText>;
}

export interface SettingsFiles {
  readonly project?: SettingsFile;
  readonly user?: SettingsFile;
}

export interface Layered {
  readonly text: OptionText;
  /** For each value that comes from a file, which one. */
  readonly sources: Readonly<Record<string, string>>;
  /** The options that the project's file sets, with its part of the profile. */
  readonly ofProject: readonly string[];
}

const WHOLE_SELECTIONS = ['suite', 'name', 'quicksuite', 'pushsuite', 'fullsuite'];

/** Giving one of the first options also drops the second from the layers below. */
const REPLACED: readonly (readonly [string[], string[]])[] = [
  [WHOLE_SELECTIONS, ['suite', 'name']],
  [['strict'], ['tolerance', 'bitwise']],
  [['machine'], ['queue', 'account']],
  [
    ['bisect', 'sim-only', 'test-only'],
    ['gold-ref', 'variants', 'diff-coverage'],
  ],
  [
    ['answer-name', 'answer-store', 'noise-store'],
    ['variants', 'diff-coverage'],
  ],
];

/** Flags and inputs win, then the profile, the project and the user. */
export function layer(given: OptionText, files: SettingsFiles, surface: Surface): Layered {
  const present = [files.project, files.user].filter((file) => file !== undefined);
  const profile = given.profile?.trim();
  const profiles = profile && profile !== UNSET ? profileLayers(profile, present) : [];
  const layers: [string | undefined, OptionText][] = [
    [undefined, given],
    ...profiles,
    ...present.map(({ shownAs, values }): [string, OptionText] => [shownAs, values]),
  ];
  const text: Record<string, string> = {};
  const sources: Record<string, string> = {};
  const settled = new Set<string>();
  for (const [source, values] of layers) {
    const own = Object.entries(values).flatMap(([name, value]) =>
      // The runner passes an unset input as empty text.
      value === undefined || (surface === 'input' && !value.trim()) || settled.has(name)
        ? []
        : [[name, value] as const],
    );
    for (const [name, value] of own) {
      for (const other of [name, ...displacedBy(name, value)]) settled.add(other);
      if (value === UNSET) continue;
      text[name] = value;
      if (source) sources[name] = source;
    }
  }
  const projects = { ...files.project?.values, ...files.project?.profiles.get(profile ?? '') };
  const ofProject = Object.entries(projects).flatMap(([name, value]) =>
    value === UNSET ? [] : name,
  );
  return { text, sources, ofProject };
}

/** A file's option is dropped if it conflicts with one of higher priority. */
function displacedBy(name: string, value: string): string[] {
  const isOff =
    value === UNSET || (OPTIONS[name as OptionName]?.kind === onOff && !onOff.read(value.trim()));
  if (name === 'diff-coverage') return isOff ? ['require-coverage'] : excludedBy(name);
  if (isOff || (name === 'seek' && Number(value) === 0)) return [];
  const replaced = REPLACED.flatMap(([names, others]) => (names.includes(name) ? others : []));
  return [...replaced, ...excludedBy(name)];
}

function profileLayers(name: string, files: readonly SettingsFile[]): [string, OptionText][] {
  const found = files.flatMap(({ shownAs, profiles }): [string, OptionText][] => {
    const values = profiles.get(name);
    return values ? [[`the profile ${name} of ${shownAs}`, values]] : [];
  });
  if (found.length > 0) return found;
  const known = [...new Set(files.flatMap(({ profiles }) => [...profiles.keys()]))];
  throw new UsageError(
    `No settings file has a profile named ${JSON.stringify(name)}.${didYouMean(name, known)}`,
    known.length > 0
      ? `The profiles are ${known.join(', ')}.`
      : 'Add it under "profiles" in run/enzo-test.yml, or leave the profile out.',
  );
}

/** The files with only those options that `takes` lets through. */
export function narrowed(files: SettingsFiles, takes: (name: string) => boolean): SettingsFiles {
  const part = (values: OptionText): OptionText =>
    Object.fromEntries(Object.entries(values).filter(([name]) => takes(name)));
  const narrow = (file?: SettingsFile): SettingsFile | undefined =>
    file && {
      ...file,
      values: part(file.values),
      profiles: new Map([...file.profiles].map(([name, values]) => [name, part(values)])),
    };
  return { project: narrow(files.project), user: narrow(files.user) };
}
