import path from 'node:path';
import picomatch from 'picomatch';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { once } from '../../system/once.js';
import { didYouMean } from '../../system/suggest.js';
import type { TestCase } from './test-case.js';
import { isSmokeId } from './test-ids.js';
import type { TestKeys } from './test-keys.js';

export interface Selection {
  readonly suites?: readonly ('quick' | 'push' | 'full' | 'smoke')[];
  readonly names?: readonly string[];
  /** Exactly these, where they still exist. The rest then only says what the base selected. */
  readonly ids?: readonly string[];
  readonly keys: Partial<TestKeys>;
}

/** Whether anything but a suite narrows the selection. */
export function isNarrowed({ names, ids, keys }: Selection): boolean {
  return names !== undefined || ids !== undefined || Object.keys(keys).length > 0;
}

/** A run with no selection takes the quick suite. */
export function orQuickSuite(selection: Selection): Selection {
  return selection.suites || isNarrowed(selection)
    ? selection
    : { ...selection, suites: ['quick'] };
}

/** Matches a test's name, id or folder, as they stand or as a pattern. A smoke test has its problem's too. */
export function hasName(test: TestCase, typed: string): boolean {
  const wanted = typed.replace(/^(\.\/)?(run\/)?/, '').replace(/\/+$/, '');
  const { name, id, home, smoke } = test;
  const paths = [id, home].flatMap((one) => [one, path.posix.basename(one)]);
  const names = [...new Set([name, smoke?.problemName ?? name, ...paths])];
  if (names.includes(typed) || names.includes(wanted)) return true;
  return (
    wanted !== '' && names.some((name) => once(matchers, wanted, () => picomatch(wanted))(name))
  );
}

/** A run tries each pattern on thousands of names. */
const matchers = new Map<string, picomatch.Matcher>();

/** Outside the smoke suite, only a name that begins with `smoke/` selects a smoke test. */
function isNamed(test: TestCase, name: string, { suites }: Selection): boolean {
  const mayMatch = !test.smoke || suites?.includes('smoke') || isSmokeId(name);
  return Boolean(mayMatch) && hasName(test, name);
}

const inAnyCase = (value: unknown): unknown =>
  typeof value === 'string' ? value.toLowerCase() : value;

/** A test whose keys cannot be read might belong to any suite, so it is never left out of one. */
export function isSelected(test: TestCase, selection: Selection): boolean {
  const { suites, names, keys: wanted } = selection;
  const { keys, smoke } = test;
  if (names && !names.some((name) => isNamed(test, name, selection))) return false;
  const isInSuite = smoke
    ? names || suites?.includes('smoke')
    : !suites || suites.some((suite) => suite !== 'smoke' && (!keys || keys[`${suite}suite`]));
  if (!isInSuite) return false;
  if (!keys) return true;
  return Object.entries(wanted).every(([key, value]) =>
    key === 'max_time_minutes'
      ? keys.max_time_minutes <= Number(value)
      : inAnyCase(keys[key as keyof TestKeys]) === inAnyCase(value),
  );
}

/** A run of a whole suite is responsible for every test of that kind; a narrower run only for those that it names. */
export function isInScope(test: TestCase, selection: Selection): boolean {
  return isSelected(test, test.smoke ? selection : { ...selection, suites: undefined });
}

export function selectTests(catalog: readonly TestCase[], selection: Selection): TestCase[] {
  requireNamedTests(catalog, selection);
  return catalog.filter((test) => selection.ids?.includes(test.id) ?? isSelected(test, selection));
}

export function emptySelection(): ExpectedError {
  return new UsageError(
    'No test matches the selection.',
    '`enzo-test list` shows every test, and takes the same selection flags.',
  );
}

/** A mistyped name in a list would otherwise drop its test in silence. */
export function requireNamedTests(catalog: readonly TestCase[], selection: Selection): void {
  for (const name of selection.names ?? []) {
    if (catalog.some((test) => isNamed(test, name, selection))) continue;
    const smoke = catalog.find((test) => hasName(test, name));
    if (smoke)
      throw new UsageError(
        `Only smoke tests are named ${JSON.stringify(name)}.`,
        `Add --suite smoke, or give a whole id, such as ${smoke.id}.`,
      );
    throw new UsageError(noTestNamed(catalog, name), '`enzo-test list` shows every test.');
  }
}

export function noTestNamed(catalog: readonly TestCase[], name: string): string {
  const alike = catalog.filter(({ smoke }) => Boolean(smoke) === isSmokeId(name));
  const known = alike.flatMap((test) => [test.name, test.id]);
  const pattern = `*${name}*`;
  const isPartOfName = alike.some((test) => hasName(test, pattern));
  const hint = isPartOfName ? ` The pattern ${JSON.stringify(pattern)} matches some.` : '';
  return `No test is named ${JSON.stringify(name)}.${didYouMean(name, known) || hint}`;
}
