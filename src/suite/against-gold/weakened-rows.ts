import path from 'node:path';
import type { TestCase } from '../../catalog/catalog.js';
import { isNarrowed, isSelected, type Selection } from '../../catalog/selection.js';
import { readSkips, skippedBy } from '../../catalog/skips.js';
import type { History } from '../../checkout/checkout.js';
import { userRoot } from '../../checkout/open.js';
import { undeclared } from '../../gold/answer-changes.js';
import type { Change } from '../../gold/change.js';
import { weakeningsOf } from '../../gold/weakenings.js';
import type { Check } from '../../results/check.js';
import type { TestResult } from '../../results/results.js';
import { realPathOf } from '../../system/files.js';
import type { Yardstick } from '../aim.js';
import type { Run } from '../run.js';
import { rowOf, settle } from '../test-result.js';

/** A whole suite answers for the whole catalog; a narrower selection only for what it names. */
export async function findWeakenings(
  change: Change,
  selection: Selection,
  newlySkipped: (before: TestCase, after: TestCase) => boolean,
): Promise<Pick<Yardstick, 'weakenings' | 'otherRows'>> {
  const weakenings = new Map<string, Check[]>();
  const otherRows: TestResult[] = [];
  for (const { before, after } of change.tests) {
    const [wasRun, isRun] = [
      isSelected(before, selection),
      after !== undefined && isSelected(after, selection),
    ];
    if (isNarrowed(selection) && !isRun && !wasRun) continue;
    const messages = await weakeningsOf(before, after);
    if (wasRun && !isRun && messages.length === 0)
      messages.push('It no longer matches the selection.');
    if (after && newlySkipped(before, after)) messages.push('It is added to the skip file.');
    if (messages.length === 0) continue;

    const checks = messages.map(undeclared);
    const test = after ?? before;
    if (isRun) weakenings.set(test.id, checks);
    else
      otherRows.push(
        settle({ ...rowOf(test, 'failed'), checks }, change.declarations.get(test.id)),
      );
  }
  return { weakenings, otherRows };
}

/** A skip file in the repository is part of the change, which could otherwise turn off its own red test. */
export async function skippedByChange(
  { settings, checkout, catalog }: Run,
  history: History,
  base: string,
): Promise<(before: TestCase, after: TestCase) => boolean> {
  const typed = settings['skip-file'];
  const file = typed && path.relative(userRoot(checkout), await realPathOf(path.resolve(typed)));
  if (!file || file.startsWith('..')) return () => false;
  const isIn = async (commit: string) => (await history.filesAt(commit, file)).includes(file);
  const wasThere = await isIn(base);
  if (!wasThere && !(await isIn(checkout.revision))) return () => false;
  const wasSkipped = skippedBy(wasThere ? await history.textAt(base, file) : '');
  const { reasons } = await readSkips(catalog, [], typed);
  return (before, after) => reasons.has(after.id) && !wasSkipped(before);
}
