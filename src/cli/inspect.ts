import {
  inspectOutput,
  type FieldFigures,
  type Inspection,
} from '../compare/dataset/inspection.js';
import { withOutput } from '../compare/dataset/output.js';
import { findOutputs } from '../compare/dataset/run-folder.js';
import { rounded } from '../report/checks.js';
import { alignedRows } from '../report/plain-text.js';

/** The text of `enzo-test inspect`: an output, or the last one of a run folder. */
export async function inspect(path: string, json: boolean): Promise<string> {
  const inspection = await withOutput(
    findOutputs(path, { mayLackSome: true }).outputs.at(-1)!,
    inspectOutput,
  );
  return json ? JSON.stringify(inspection, null, 2) : describe(inspection);
}

function describe(found: Inspection): string {
  const digits = (value?: number): string => (value === undefined ? '' : rounded(value, 7));
  const section = (title: string, fields: FieldFigures, last = ''): string[][] => [
    [title, 'min', 'max', 'mean', last],
    ...Object.entries(fields).map(([name, { min, max, mean, volumeMean, nonFinite }]) => [
      name,
      ...[min, max, mean, volumeMean].map(digits),
      nonFinite > 0 ? `${nonFinite} NaN or infinite` : '',
    ]),
  ];
  const tables = [
    section('Field', found.fields, 'volume mean'),
    section('Face or edge field', found.staggeredFields, 'volume mean'),
    section('Particle field', found.particleFields),
    section('Restart array', found.restartArrays),
    [
      ['Projection', 'min', 'max', 'area mean', 'pixels'],
      ...found.projections.map(({ field, axis, weight, min, max, areaMean, columns }) => [
        `${field} along ${axis}${weight ? `, weighted by ${weight}` : ''}`,
        ...[min, max, areaMean].map(digits),
        String(columns),
      ]),
    ],
  ].filter((rows) => rows.length > 1);
  const head = [
    ['Output', found.output],
    ['Time', String(found.time)],
    ['Dimensions', String(found.rank)],
    ['Grids', `${found.grids}, down to level ${found.maxLevel}`],
    ['Leaf cells', String(found.leafCells)],
    ['Particles', String(found.particles)],
  ];
  return [head, ...tables].map((rows) => alignedRows(rows).join('\n')).join('\n\n');
}
