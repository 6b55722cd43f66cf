import path from 'node:path';
import * as z from 'zod';
import type { History } from '../checkout/checkout.js';
import type { Check } from '../results/check.js';
import type { TestResult } from '../results/results.js';
import { ExpectedError, expectedProblem } from '../system/errors.js';
import { listFiles } from '../system/files.js';
import { didYouMean } from '../system/suggest.js';
import { decodeText } from '../system/typed-text.js';
import { closedObject, parseYaml, readYamlFile } from '../system/yaml-file.js';

export const CHANGES_FOLDER = 'run/answer-changes';

export type Declaration = NonNullable<TestResult['declared']>;

const NEEDS_REASON = 'say why the answers change';
const NEEDS_SIZE = 'give the largest error to accept, such as 1e-3, or the word any';
const id = z
  .string()
  .trim()
  .min(1)
  .transform((typed) => typed.replace(/^run\/|\/$/g, ''));

const changeSchema = closedObject({
  tests: z.union(
    [id.transform((one) => [one]), z.array(id).min(1, 'list at least one test')],
    'list the ids of the tests that change',
  ),
  reason: z.string(NEEDS_REASON).trim().min(1, NEEDS_REASON),
  'up-to': z.union(
    [
      z.string().trim().toLowerCase().pipe(z.literal('any')),
      z.union([z.number(), z.string().trim().min(1).transform(Number)]).pipe(z.number().min(0)),
    ],
    NEEDS_SIZE,
  ),
});

export function isChangeFile(file: string): boolean {
  return file.startsWith(`${CHANGES_FOLDER}/`) && /(^|\/)[^./][^/]*\.ya?ml$/i.test(file);
}

/** The change files in a working copy, relative to its root. */
export async function changeFilesIn(root: string): Promise<string[]> {
  const files = await listFiles(path.join(root, CHANGES_FOLDER));
  return files.map((file) => `${CHANGES_FOLDER}/${file}`).filter(isChangeFile);
}

/** What these files declare, by test id. */
export async function readDeclarations(
  root: string,
  files: readonly string[],
  knownIds: readonly string[],
): Promise<Map<string, Declaration>> {
  const declared = new Map<string, Declaration>();
  for (const file of files) {
    const refuse = (cause: string, remedy: string): ExpectedError =>
      new ExpectedError(`${file}: ${cause}`, {
        fault: 'change',
        remedy,
        sourceNotes: [{ file, line: 1, message: cause }],
      });
    const change = await readYamlFile(path.join(root, file), changeSchema, file);
    for (const test of new Set(change.tests)) {
      if (!knownIds.includes(test)) {
        const byFolder = knownIds.find((known) => known.endsWith(`/${test}`));
        const suggestion = byFolder ? ` Did you mean "${byFolder}"?` : didYouMean(test, knownIds);
        throw refuse(
          `no test has the id ${JSON.stringify(test)}.${suggestion}`,
          "A test's id is its folder under run/.",
        );
      }
      const earlier = declared.get(test);
      if (earlier)
        throw refuse(`${test} is already declared in ${earlier.file}.`, 'Declare each test once.');
      declared.set(test, { file, reason: change.reason, upTo: change['up-to'] });
    }
  }
  return declared;
}

/** The ids that a merged change file names. History cannot be corrected, so a broken one names none. */
export async function declaredAt(
  history: History,
  commit: string,
  file: string,
): Promise<string[]> {
  try {
    return parseYaml(
      decodeText(Buffer.from(await history.textAt(commit, file))),
      changeSchema,
      file,
    ).tests;
  } catch (error) {
    if (expectedProblem(error)) return [];
    throw error;
  }
}

/** The failed check of a change that takes something from a test, until that is declared. */
export function undeclared(message: string): Check {
  return { name: `declared in ${CHANGES_FOLDER}`, passed: false, basis: 'declaration', message };
}

/** Whether a declaration excuses a failed check. A NaN or a wrong solution never is. */
export function excuses({ upTo }: Declaration, check: Check): boolean {
  if (check.basis === 'declaration') return true;
  return (
    check.basis === 'gold' && (upTo === 'any' || (check.error !== undefined && check.error <= upTo))
  );
}
