import path from 'node:path';
import * as z from 'zod';
import { ExpectedError } from '../../system/errors.js';
import { exists, unlessMissing } from '../../system/files.js';
import { parseColumns } from '../../system/number-table.js';
import { readTypedText } from '../../system/typed-text.js';
import { readYamlFile } from '../../system/yaml-file.js';
import { builtInChecks } from './built-in-checks.js';
import { EMPTY_PLAN, TABLE_QUANTITIES, type CheckPlan, type KnownSolution } from './check-plan.js';
import {
  checksFileSchema,
  exemptionsSchema,
  type Exemptions,
  type SolutionEntry,
} from './checks-schema.js';

interface TestPlace {
  readonly id: string;
  readonly home: string;
  readonly folder: string;
  /** The name of its .enzotest file, without the extension. */
  readonly stem: string;
}

/** A test's built-in checks, with those of its optional `<stem>.checks.yml`. */
export async function readCheckPlan(test: TestPlace): Promise<CheckPlan> {
  const builtIn = builtInChecks(test.id);
  const name = `${test.stem}.checks.yml`;
  const file = path.join(test.folder, name);
  if (await exists(file.replace(/yml$/, 'yaml'))) {
    throw new ExpectedError(
      `run/${test.home}/${test.stem}.checks.yaml would not be read.`,
      `Rename it to ${name}.`,
    );
  }
  const hasFile = await exists(file);
  if (!hasFile && !builtIn.solutions && !builtIn.sideFiles) return EMPTY_PLAN;
  const schema = checksFileSchema(builtIn);
  const typed = hasFile
    ? await readYamlFile(file, schema, `run/${test.home}/${name}`)
    : schema.parse({});

  const solutions: KnownSolution[] = [];
  for (const [name, entry] of Object.entries(typed.solutions)) {
    if (entry.kind !== 'none') solutions.push(await complete(name, entry, test));
  }
  const named = typed['side-files'];
  return {
    solutions,
    sideFiles: [...new Set([...(builtIn.sideFiles ?? []), ...named])].map((name) => ({
      name,
      required: named.includes(name),
    })),
    tolerances: Object.entries(typed.tolerances).map(([field, own]) => ({ field, ...own })),
  };
}

/** These hold for the smoke tests of the same parameter file too. */
export async function readExemptions({ folder, home, stem }: TestPlace): Promise<Exemptions> {
  const name = `${stem}.checks.yml`;
  const file = path.join(folder, name);
  if (!(await exists(file))) return {};
  const schema = z.looseObject({ 'exempt-from': exemptionsSchema });
  return (await readYamlFile(file, schema, `run/${home}/${name}`))['exempt-from'];
}

/** By their text. Several tests share a table, and the base nearly always has the same ones. */
const parsedTables = new Map<string, number[][]>();

async function complete(
  name: string,
  entry: Exclude<SolutionEntry, { kind: 'none' }>,
  test: TestPlace,
): Promise<KnownSolution> {
  if (entry.kind !== 'exact solution') return { name, ...entry };
  const shownAs = `run/${test.home}/${entry.table}`;
  const text = await unlessMissing(readTypedText(path.join(test.folder, entry.table), shownAs));
  if (text === undefined) {
    throw new ExpectedError(
      `The check "${name}" needs ${shownAs}, which is missing.`,
      `Restore the table, or change that check in ${test.stem}.checks.yml.`,
    );
  }
  const columns = parsedTables.get(text) ?? parseColumns(text, shownAs);
  parsedTables.set(text, columns);
  const positions = columns[0]!;
  const rises = positions.length > 1 && positions.every((x, row) => !(x <= positions[row - 1]!));
  const needed = 2 + Math.max(...entry.quantities.map((name) => TABLE_QUANTITIES.indexOf(name)));
  if (
    !rises ||
    columns.length < needed ||
    !columns.every((column) => column.every(Number.isFinite))
  ) {
    throw new ExpectedError(
      `${shownAs} is not a table of an exact solution.`,
      `Give it two or more rows of finite numbers, by rising position: position, ${TABLE_QUANTITIES.join(', ')}.`,
    );
  }
  return { name, ...entry, columns };
}
