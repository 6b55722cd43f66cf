import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import type { History } from '../../enzo/checkout/checkout.js';
import { exportFolder } from '../../enzo/checkout/export.js';
import { CHANGES_FOLDER } from '../../request/file-names.js';
import { short } from '../../store/origin.js';
import type { Listener } from '../../system/events.js';
import { newDeclarations, readChangeFiles, withNewIds, type ChangeFiles } from './declarations.js';
import { findRenames, listingAt } from './renames.js';

/** A commit whose results may be a test's gold, and the test's id in that commit. */
export interface Reference {
  readonly commit: string;
  readonly id: string;
}

/** A merged declaration with a bound. Gold moves to its commit only if the bound holds. */
export interface Move extends Reference {
  readonly file: string;
  readonly upTo: number;
}

/** Starts at the gold revision, or at a later commit that added the test or declared any change. */
export interface Lineage {
  readonly start: Reference;
  readonly moves: readonly Move[];
}

export const latestOf = ({ start, moves }: Lineage): Reference => moves.at(-1) ?? start;

/** The lineage of each test that `base` has, by its id there. */
export async function findLineages(
  history: History,
  { gold, base }: { gold: string; base: string },
  { scratch, listen }: { scratch: string; listen: Listener },
): Promise<Map<string, Lineage>> {
  const changeFilesAt = async (commit: string): Promise<ChangeFiles> => {
    const root = await mkdtemp(path.join(scratch, 'declared-'));
    await exportFolder(history, commit, root, CHANGES_FOLDER);
    return readChangeFiles(root);
  };
  let before = await listingAt(history, gold);
  let lineages = new Map<string, Lineage>(
    [...before.ids].map((id) => [id, { start: { commit: gold, id }, moves: [] }]),
  );
  const commits = await history.lineOfDescent(gold, base, 'run');
  if (commits.length === 0) return lineages;
  const declaring = await history.lineOfDescent(gold, base, CHANGES_FOLDER);
  let files = await changeFilesAt(gold);
  for (const commit of commits) {
    const now = await listingAt(history, commit);
    const renames = await findRenames(before, now);
    const earlierFiles = files;
    if (declaring.includes(commit)) files = await changeFilesAt(commit);
    for (const [file, { message }] of files.unreadable) {
      const text = `A declaration merged at ${short(commit)} cannot be read, so gold stays at the earlier commit. ${message}`;
      if (!earlierFiles.unreadable.has(file)) listen({ kind: 'warning', text });
    }
    const newIds = new Map([...renames].map(([id, oldId]) => [oldId, id]));
    const declared =
      files === earlierFiles
        ? []
        : newDeclarations(withNewIds(earlierFiles, newIds), withNewIds(files, newIds));
    const earlier = lineages;
    lineages = new Map(
      [...now.ids].map((id): [string, Lineage] => {
        const lineage = earlier.get(renames.get(id) ?? id);
        const change = declared.find((one) => one.id === id);
        if (!lineage || change?.upTo === 'any') return [id, { start: { commit, id }, moves: [] }];
        if (!change) return [id, lineage];
        const move = { commit, id, file: change.file, upTo: change.upTo };
        return [id, { ...lineage, moves: [...lineage.moves, move] }];
      }),
    );
    before = now;
  }
  return lineages;
}
