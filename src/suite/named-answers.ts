import path from 'node:path';
import { readManifest, verifiedAnswers, type Manifest } from '../answers/database.js';
import type { TestCase } from '../catalog/catalog.js';
import { changeFilesIn } from '../gold/answer-changes.js';
import { readChange } from '../gold/change.js';
import { short } from '../results/origin.js';
import { orProblem } from '../system/errors.js';
import type { Aim, Yardstick } from './aim.js';
import { namedDatabase } from './folders.js';
import type { Run } from './run.js';

/** Answers that the user stored are used as they are. */
export async function namedAnswers(run: Run, mode: 'compare' | 'noise'): Promise<Yardstick> {
  const { name, folder } = namedDatabase(run.settings);
  const manifest = await readManifest(folder);
  run.listen({
    kind: 'note',
    text: `Answers: ${folder}, stored from ${short(manifest.revision)}.`,
  });
  return {
    mode,
    gold: { name, revision: manifest.revision },
    database: mode === 'noise' ? folder : undefined,
    declarations: mode === 'compare' ? await ownDeclarations(run) : undefined,
    aims: async (tests) => {
      const aims = new Map<string, Aim>();
      for (const test of tests) aims.set(test.id, await aimOf(test, manifest, folder, mode));
      return aims;
    },
  };
}

async function aimOf(
  { id }: TestCase,
  { tests }: Manifest,
  folder: string,
  kind: 'compare' | 'noise',
): Promise<Aim> {
  const entry = Object.hasOwn(tests, id) ? tests[id] : undefined;
  if (!entry) {
    const remedy = 'Store it from a good revision with --answer-store; the other answers are kept.';
    return {
      kind: 'no-gold',
      id,
      problem: {
        message: `The answers in ${folder} do not hold this test.`,
        fault: 'settings',
        remedy,
      },
    };
  }
  const file = await orProblem(verifiedAnswers(folder, id, entry));
  if (typeof file !== 'string') return { kind: 'no-gold', id, problem: file };
  return { kind, gold: { ...entry, id, file, from: folder } };
}

async function ownDeclarations({
  checkout,
  catalog,
  scratch,
}: Run): Promise<Yardstick['declarations']> {
  const { root, history, revision } = checkout;
  if (!history || (await changeFilesIn(root)).length === 0) return undefined;
  return (
    await readChange(
      root,
      catalog,
      history,
      (await history.forkPoint(revision)) ?? revision,
      path.join(scratch, 'base'),
    )
  ).declarations;
}
