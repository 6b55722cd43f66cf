import { existsSync, statSync } from 'node:fs';
import { Hdf5Reader, type Hdf5Library } from '../../system/hdf5.js';
import { unitsOf, type Facts } from './meaning.js';
import { Parameters } from './parameters.js';
import { finite } from './tally.js';
import { RUN_AGAIN } from './unreadable.js';

/** What Enzo reads at a restart, beside the dump, the hierarchy and the grids. */
const ENDINGS = ['.boundary', '.boundary.hdf', '.rtmodule', '.radiation', '.forcing', '.mt'];
const INFLOW = 2;

/** Which of these files an output has, the boundary conditions, and the radiation solver's units. */
export function restartFacts(library: Hdf5Library, dump: string): Facts {
  const facts: Facts = {};
  for (const ending of ENDINGS.filter((one) => existsSync(dump + one))) {
    const file = dump + ending;
    const isEmpty = statSync(file).size === 0;
    facts[`The ${ending} file`] = isEmpty ? 'empty' : 'written';
    for (const [name, value] of Object.entries(isEmpty ? {} : contentOf(library, file)))
      facts[`${name} in the ${ending} file`] = value;
  }
  return facts;
}

function contentOf(library: Hdf5Library, file: string): Facts {
  if (file.endsWith('.rtmodule')) return unitsOf(Parameters.read(file));
  if (file.endsWith('.boundary.hdf')) return boundaryFaces(library, file);
  if (!file.endsWith('.boundary')) return {};
  const { values } = Parameters.read(file);
  const rank = Number(values.get('BoundaryRank'));
  const meant = (name: string, words: string[]): string[] =>
    // For the axes that a problem lacks, Enzo writes uninitialised memory.
    name.startsWith('MagneticBoundaryType') ? words.filter((_, at) => at % 3 < rank) : words;
  return Object.fromEntries(
    [...values]
      .filter(([name]) => !name.endsWith('FileName'))
      .map(([name, text]) => [name, meant(name, text.split(/\s+/)).join(' ')]),
  );
}

/** For each array of conditions or inflow values, a sum in which every place has its own weight. */
function boundaryFaces(library: Hdf5Library, file: string): Facts {
  const reader = new Hdf5Reader(library, file, RUN_AGAIN);
  try {
    const arrays = new Map(
      reader.names('/').map((name) => [name, reader.numbers(reader.describe(`/${name}`)).values]),
    );
    return Object.fromEntries(
      [...arrays].map(([name, values]) => {
        // Where a face has no inflow, Enzo can write uninitialised memory as its values.
        const types = name.includes('Value')
          ? arrays.get(name.replace('Value', 'Type'))
          : undefined;
        let sum = 0;
        for (let at = 0; at < values.length; at++)
          if (!types || types[at] === INFLOW) sum += values[at]! * (at + values.length);
        const total = finite(sum / values.length);
        // A condition is a whole number, and any change of it counts.
        return [`The weighted sum of ${name}`, name.includes('Type') ? String(total) : total];
      }),
    );
  } finally {
    reader.close();
  }
}
