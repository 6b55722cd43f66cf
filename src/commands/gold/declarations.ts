import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { isChangeFile } from '../../enzo/catalog/near-misses.js';
import { isRefusalId } from '../../enzo/catalog/test-ids.js';
import type { Declaration } from '../../plan/plan-tests.js';
import { CHANGES_FOLDER } from '../../request/file-names.js';
import { ExpectedError, orProblem, type Problem } from '../../system/errors.js';
import { exists, listFilesThroughLinks } from '../../system/files.js';
import { didYouMean } from '../../system/suggest.js';
import { closedObject, readYamlFile } from '../../system/yaml-file.js';

/** What one file declares of one test. */
export interface DeclaredChange extends Declaration {
  readonly id: string;
}

/** All that a tree's run/answer-changes/ holds. */
export interface ChangeFiles {
  readonly declared: readonly DeclaredChange[];
  /** By file. */
  readonly unreadable: ReadonlyMap<string, Problem>;
}

const NEEDS_REASON = 'say why the answers change';
const NEEDS_SIZE = 'give the largest error to accept, such as 1e-3, or the word any';
const NEEDS_TESTS = 'list the ids of the tests that change';

const bound = z.union(
  [
    z.string().trim().toLowerCase().pipe(z.literal('any')),
    z.union([z.number(), z.string().trim().min(1).transform(Number)]).pipe(z.number().min(0)),
  ],
  NEEDS_SIZE,
);

/** Reads one id, a list of ids, or `id: bound` lines with or without dashes, into `id: bound` pairs. */
function withBounds(typed: unknown): unknown {
  const items = [typed].flat().map((item) => (typeof item === 'string' ? { [item]: null } : item));
  return items.every((item) => item && typeof item === 'object')
    ? Object.assign({}, ...items)
    : typed;
}

const changeSchema = closedObject({
  tests: z.preprocess(
    withBounds,
    z
      .record(z.string(), bound.nullable(), NEEDS_TESTS)
      .refine((tests) => Object.keys(tests).length > 0, NEEDS_TESTS),
  ),
  reason: z.string(NEEDS_REASON).trim().min(1, NEEDS_REASON),
  'up-to': bound.optional(),
}).refine((change) => 'up-to' in change || !Object.values(change.tests).includes(null), {
  path: ['up-to'],
  message: NEEDS_SIZE,
});

/** `root` is a checkout or the export of a commit, so that both are read in the same way. */
export async function readChangeFiles(root: string): Promise<ChangeFiles> {
  const names = await listFilesThroughLinks(path.join(root, CHANGES_FOLDER));
  const declared: DeclaredChange[] = [];
  const unreadable = new Map<string, Problem>();
  for (const file of names.map((name) => `${CHANGES_FOLDER}/${name}`).filter(isChangeFile)) {
    const change = (await exists(path.join(root, file)))
      ? await orProblem(readYamlFile(path.join(root, file), changeSchema, file))
      : { message: `${file} is a broken symlink.`, remedy: 'Put the file itself there.' };
    if ('message' in change) {
      unreadable.set(file, change);
      continue;
    }
    for (const [typed, own] of Object.entries(change.tests)) {
      const id = typed.trim().replace(/^run\/|\/$/g, '');
      declared.push({ id, file, reason: change.reason, upTo: own ?? change['up-to']! });
    }
  }
  return { declared, unreadable };
}

/** The same files, with each renamed test under its new id. */
export function withNewIds(files: ChangeFiles, newIds: ReadonlyMap<string, string>): ChangeFiles {
  const declared = files.declared.map((one) => ({ ...one, id: newIds.get(one.id) ?? one.id }));
  return { ...files, declared };
}

/** A reason counts as the same one if at most this fraction of its letters change. */
const TOUCH_UP = 0.5;
const LONGEST_COMPARED = 2000;

const wordsOf = ({ reason }: Declaration): string => reason.replace(/\s+/g, ' ');
const sameReason = (a: Declaration, b: Declaration): boolean => wordsOf(a) === wordsOf(b);
const sameClaim = (a: DeclaredChange, b: DeclaredChange): boolean =>
  a.id === b.id && a.upTo === b.upTo;

function isTouchedUp(old: Declaration, now: Declaration): boolean {
  const [a, b] = [old, now].map((one) => wordsOf(one).slice(0, LONGEST_COMPARED)) as [
    string,
    string,
  ];
  return distance(a, b) <= TOUCH_UP * Math.max(a.length, b.length);
}

/** The merged declaration that `change` only copies, moves or touches up, if there is one. */
function predecessorOf(
  change: DeclaredChange,
  before: ChangeFiles,
  after: ChangeFiles,
): DeclaredChange | undefined {
  const isGone = (old: DeclaredChange): boolean =>
    !after.declared.some(
      (now) => now.file === old.file && sameClaim(now, old) && sameReason(now, old),
    );
  return before.declared.find((old) => {
    const [reason, claim] = [sameReason(old, change), sameClaim(old, change)];
    if (old.file === change.file || (reason && claim)) return reason || claim;
    return (reason || (claim && isTouchedUp(old, change))) && isGone(old);
  });
}

/** A declaration is its content: only what `before` does not already say is new. */
export function newDeclarations(before: ChangeFiles, after: ChangeFiles): DeclaredChange[] {
  return after.declared.filter((change) => !predecessorOf(change, before, after));
}

/** What a change itself declares, by test id, and warnings about probable mistakes in its files. */
export function ownDeclarations(
  merged: ChangeFiles,
  present: ChangeFiles,
  knownIds: readonly string[],
): { declarations: Map<string, Declaration>; warnings: string[] } {
  for (const [file, problem] of present.unreadable) {
    if (merged.unreadable.get(file)?.message !== problem.message)
      throw ExpectedError.of({ ...problem, fault: 'change' });
  }
  const declarations = new Map<string, Declaration>();
  const warnings = new Set<string>();
  for (const change of present.declared) {
    const { id, ...declaration } = change;
    const { file, upTo } = declaration;
    const old = predecessorOf(change, merged, present);
    if (old) {
      const isUntouched = merged.declared.some(
        (one) => one.file === file && sameClaim(one, change),
      );
      if (!isUntouched)
        warnings.add(
          `${file} repeats or edits ${old.file}, which is already merged, so it declares nothing. A new declaration needs a new file with its own reason.`,
        );
      continue;
    }
    const refuse = (cause: string, remedy: string): ExpectedError =>
      new ExpectedError(`${file}: ${cause}`, remedy, {
        fault: 'change',
        sourceNotes: [{ file, line: 1, message: cause }],
      });
    if (!knownIds.includes(id) && !isRefusalId(id)) {
      const byFolder = knownIds.find((known) => known.endsWith(`/${id}`));
      const suggestion = byFolder ? ` Did you mean "${byFolder}"?` : didYouMean(id, knownIds);
      throw refuse(
        `no test has the id ${JSON.stringify(id)}.${suggestion}`,
        "`enzo-test list` shows the ids; most are a test's folder under run/.",
      );
    }
    const earlier = declarations.get(id);
    if (earlier && (earlier.file !== file || earlier.upTo !== upTo))
      throw refuse(`${id} is already declared in ${earlier.file}.`, 'Declare each test once.');
    if (upTo !== 'any' && upTo >= 1)
      warnings.add(
        `${file}: up-to is a relative error, so ${upTo} accepts a change of ${+(100 * upTo).toPrecision(3)}%. A change of 0.1% is written 1e-3.`,
      );
    declarations.set(id, declaration);
  }
  return { declarations, warnings: [...warnings] };
}
