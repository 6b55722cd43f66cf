import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseColumns } from '../../system/number-table.js';
import { readOutputText, unreadable } from './unreadable.js';

/** The columns of each table, by its name in the run folder. */
export type SideFiles = ReadonlyMap<string, readonly Float64Array[]>;

const SIDE_FILE_LIMIT = 64 * 1024 * 1024;

/** Reads those of the named tables that the run wrote. */
export function readSideFiles(runFolder: string, names: readonly string[]): SideFiles {
  const tables = new Map<string, Float64Array[]>();
  for (const name of names) {
    const file = path.join(runFolder, name);
    const parts = existsSync(file) ? [file] : partsByRank(file);
    if (parts.length === 0) continue;
    if (parts.reduce((bytes, part) => bytes + statSync(part).size, 0) > SIDE_FILE_LIMIT) {
      throw unreadable(file, `the limit for a side file is ${SIDE_FILE_LIMIT} bytes`);
    }
    const columns = parseColumns(parts.map(readOutputText).join(''), parts.join(' + '));
    tables.set(
      name,
      columns.map((column) => Float64Array.from(column)),
    );
  }
  return tables;
}

/** On several ranks, each writes its own rows to a file whose name ends in its number. */
function partsByRank(file: string): string[] {
  const parts: string[] = [];
  const next = (): string => file + String(parts.length).padStart(4, '0');
  while (existsSync(next())) parts.push(next());
  return parts;
}
