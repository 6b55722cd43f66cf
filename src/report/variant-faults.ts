import type { SourcePlace } from '../enzo/build/symbols.js';
import type { Results, TestResult } from '../judge/results/results.js';
import type { VariantCheck, VariantResult } from '../judge/results/variants.js';
import { faultsOf } from '../plan/variants/findings.js';
import { VARIANTS, type Variant } from '../request/variant-names.js';
import { groupBy } from '../system/group-by.js';
import { listSome } from '../system/list-some.js';
import { shellCommand } from '../system/shell-words.js';
import { figure } from './checks.js';
import { plural } from './plain-text.js';
import { namesOf } from './repeat.js';

/** A fault as it is reported: once, with all tests that show it. */
export interface ListedFault {
  readonly variant: Variant;
  readonly text: string;
  readonly tests: readonly string[];
  readonly place?: SourcePlace;
  /** Repeats it on the quickest of those tests. */
  readonly command?: readonly string[];
}

export type FaultList = 'new' | 'known' | 'fixed';

export const LIST_TITLES: Record<FaultList, string> = {
  new: 'New faults',
  known: 'Known faults',
  fixed: 'Fixed faults',
};

const MEMBERS: Record<FaultList, (variant: VariantResult) => readonly VariantCheck[]> = {
  new: (variant) => faultsOf(variant).filter(({ known }) => !known),
  known: (variant) => faultsOf(variant).filter(({ known }) => known),
  fixed: ({ fixed = [] }) => fixed,
};

const MOST_TESTS_NAMED = 5;

/** A place in the source or a parameter is one fault however many tests meet it. */
export function listFaults(results: Results, list: FaultList): ListedFault[] {
  const quickestFirst = results.tests.toSorted((a, b) => a.seconds - b.seconds);
  const sightings = quickestFirst.flatMap((test) =>
    (test.variants ?? []).flatMap((variant) =>
      MEMBERS[list](variant).map((fault) => ({ test, variant: variant.name, fault })),
    ),
  );
  const groups = groupBy(sightings, ({ test, variant, fault: { part, kind, name, place } }) => {
    if (place) return [name, place.file, place.line].join(' ');
    if (kind === 'parameter') return `${part} ${name}`;
    // What one restart loses, the others mostly lose too.
    return [variant, test.id, variant !== 'restart' && part].join(' ');
  });
  const listed = [...groups.values()].map((group): ListedFault => {
    const [{ test, variant, fault }] = group;
    const own = group.filter((one) => one.test === test).map((one) => one.fault);
    return {
      variant,
      text: describeFaults(own).join(' '),
      tests: [...new Set(group.map((one) => one.test.id))],
      place: fault.place,
      command: repeatVariant(results, variant, test),
    };
  });
  const rank = ({ variant, place, text, tests }: ListedFault): string =>
    `${VARIANTS.indexOf(variant)} ${place ? text : `~${tests[0]}`}`;
  return listed.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

function repeatVariant(
  { command }: Results,
  variant: Variant,
  { id }: TestResult,
): string[] | undefined {
  const others = command.filter(
    (word) =>
      !/^(regenerate$|--(variants=|repeat$|coverage$|noise-settings=|portable-file=))/.test(word),
  );
  return command[0] ? [...others, `--variants=${variant}`, `--name=${namesOf([id])}`] : undefined;
}

export const namedTests = ({ tests }: ListedFault): string => listSome(tests, MOST_TESTS_NAMED);

/** What the variants covered, such as `restart: 50 passed, 9 known`, a line each. */
export function variantCounts({ tests }: Results): string[] {
  const byName = groupBy(
    tests.flatMap(({ variants = [] }) => variants),
    ({ name }) => name,
  );
  return [...byName].map(([name, all]) => {
    const counts = [...groupBy(all, ({ outcome }) => outcome)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    const outcomes = counts.map(([outcome, some]) => `${some.length} ${outcome}`).join(', ');
    const spared = all.filter(({ unaffected }) => unaffected).length;
    const aside = spared > 0 ? ` (${spared} unaffected by the change, and not run)` : '';
    return `${name}: ${outcomes}${aside}`;
  });
}

/** Qualifies a green headline, as in ` (3 known faults, 1 fixed)`. */
export function faultsAside(results: Results): string {
  const [known, fixed] = [listFaults(results, 'known').length, listFaults(results, 'fixed').length];
  const parts = [known && plural(known, 'known fault'), fixed && `${plural(fixed, 'fault')} fixed`];
  return known + fixed > 0 ? ` (${parts.filter(Boolean).join(', ')})` : '';
}

/** One list as plain lines. */
export function faultLines(results: Results, list: FaultList): string[] {
  return listFaults(results, list).flatMap((fault) => [
    `${fault.variant}: ${fault.text}`,
    `    In ${fault.tests.join(', ')}`,
    ...(fault.command && list !== 'fixed'
      ? [`    Repeat with: ${shellCommand(fault.command)}`]
      : []),
  ]);
}

/** All that one test's variants found, as plain lines. */
export function describeVariants(
  { variants = [] }: TestResult,
  { withPassed = false } = {},
): string[] {
  return variants.flatMap((variant) => {
    const { name, outcome, message, fixed = [], notes = [] } = variant;
    if (outcome === 'passed' && !withPassed && fixed.length === 0) return [];
    const faults = (list: FaultList) => describeFaults(MEMBERS[list](variant));
    const details = [
      ...(faults('new').length > 0
        ? faults('new').map((text) => `FAIL  ${text}`)
        : [message ?? []].flat()),
      ...faults('known').map((text) => `known ${text}`),
      ...fixed.map((fault) => `fixed ${describeFault(fault)}`),
      ...notes,
    ];
    return [`Variant ${name}: ${outcome}`, ...details.map((line) => `  ${line}`)];
  });
}

/** One plain sentence or two on a fault. */
function describeFault({ name, kind, message, error, place, worst, output }: VariantCheck): string {
  if (place) {
    const what = `${name} in ${place.function}, at ${place.file}:${place.line}`;
    return message ? `${what}: ${message}` : `${what}.`;
  }
  if (kind !== 'field') return message ?? name;
  if (error === undefined) return `${name}: ${message}`;
  const where = worst ? `, worst at (${worst.position.map(figure).join(', ')})` : '';
  return `${name} is off by ${error.toExponential(1)}${where}${output ? ` in ${output}` : ''}.`;
}

const MOST_FIELDS = 4;

/** The same for the faults of one variant, with the fields of each part in one sentence. */
export function describeFaults(faults: readonly VariantCheck[]): string[] {
  const fields = faults.filter(({ kind }) => kind === 'field');
  const byPart = [...groupBy(fields, ({ part }) => part)].map(([part, some]) => {
    const [worst, ...others] = some.sort(
      (a, b) => (b.error ?? Number.MAX_VALUE) - (a.error ?? Number.MAX_VALUE),
    );
    const rest =
      others.length > 0
        ? ` Also wrong: ${listSome(
            others.map(({ name }) => name),
            MOST_FIELDS,
          )}.`
        : '';
    return `${part.charAt(0).toUpperCase()}${part.slice(1)}: ${describeFault(worst)}${rest}`;
  });
  return [...faults.filter(({ kind }) => kind !== 'field').map(describeFault), ...byPart];
}
