import path from 'node:path';
import picomatch from 'picomatch';
import { ExpectedError, UsageError } from '../system/errors.js';
import { didYouMean } from '../system/suggest.js';
import type { TestCase } from './catalog.js';
import type { TestKeys } from './test-keys.js';

export interface Selection {
  readonly suite?: 'quick' | 'push' | 'full';
  readonly names?: readonly string[];
  /** Exactly these, where they still exist. The rest then only says what the base selected. */
  readonly ids?: readonly string[];
  readonly keys: Partial<TestKeys>;
}

type Named = Pick<TestCase, 'id' | 'name'>;

/** Whether anything but a suite narrows the selection. */
export function isNarrowed({ names, ids, keys }: Selection): boolean {
  return names !== undefined || ids !== undefined || Object.keys(keys).length > 0;
}

/** A run with no selection takes the quick suite. */
export function orQuickSuite(selection: Selection): Selection {
  return selection.suite || isNarrowed(selection) ? selection : { ...selection, suite: 'quick' };
}

/** Matches a test's name, id or folder name, as they stand or as a pattern. */
export function hasName(test: Named, typed: string): boolean {
  const wanted = typed.replace(/^(\.\/)?(run\/)?/, '').replace(/\/+$/, '');
  const names = [test.name, test.id, path.posix.basename(test.id)];
  if (names.includes(typed) || names.includes(wanted)) return true;
  return wanted !== '' && names.some((name) => picomatch.isMatch(name, wanted));
}

/** A test whose keys cannot be read might belong to any suite, so it is never left out of one. */
export function isSelected(test: TestCase, { suite, names, keys: wanted }: Selection): boolean {
  if (names && !names.some((name) => hasName(test, name))) return false;
  const { keys } = test;
  if (!keys) return true;
  if (suite && !keys[`${suite}suite`]) return false;
  return Object.entries(wanted).every(([key, value]) =>
    key === 'max_time_minutes'
      ? keys.max_time_minutes <= Number(value)
      : keys[key as keyof TestKeys] === value,
  );
}

export function selectTests(catalog: readonly TestCase[], selection: Selection): TestCase[] {
  for (const name of selection.names ?? []) requireTestNamed(catalog, name);
  return catalog.filter((test) => selection.ids?.includes(test.id) ?? isSelected(test, selection));
}

export function emptySelection(): ExpectedError {
  return new UsageError(
    'No test matches the selection.',
    '`enzo-test list` shows every test, and takes the same selection flags.',
  );
}

/** A mistyped name in a list would otherwise drop its test in silence. */
export function requireTestNamed(catalog: readonly Named[], name: string): void {
  if (catalog.some((test) => hasName(test, name))) return;
  throw new UsageError(noTestNamed(catalog, name), '`enzo-test list` shows every test.');
}

export function noTestNamed(catalog: readonly Named[], name: string): string {
  const known = catalog.flatMap((test) => [test.name, test.id]);
  const pattern = `*${name}*`;
  const isPartOfName = catalog.some((test) => hasName(test, pattern));
  const hint = isPartOfName ? ` The pattern ${JSON.stringify(pattern)} matches some.` : '';
  return `No test is named ${JSON.stringify(name)}.${didYouMean(name, known) || hint}`;
}
