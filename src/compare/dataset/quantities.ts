import type { Patch } from './mesh.js';
import type { Parameters } from './parameters.js';
import { cellValues, type Snapshot } from './snapshot.js';

export type WithParameters = Snapshot & { readonly parameters: Parameters };

const ZEUS = 2;
const VELOCITIES = ['x-velocity', 'y-velocity', 'z-velocity'];
const MAGNETIC = ['Bx', 'By', 'Bz'];

/** A cell field, or `density`, `pressure` or `specific thermal energy`; undefined if not there. */
export function quantity(
  output: WithParameters,
  patch: Patch,
  name: string,
): Float64Array | undefined {
  if (name === 'density') return quantity(output, patch, 'Density');
  if (name === 'specific thermal energy') return thermalEnergy(output, patch);
  if (name === 'pressure') {
    const [density, energy] = [quantity(output, patch, 'Density'), thermalEnergy(output, patch)];
    const gamma = output.parameters.number('Gamma');
    return density && energy?.map((specific, at) => (gamma - 1) * density[at]! * specific);
  }
  return output.fields.get(name)?.kind === 'cell' ? cellValues(output, patch, name) : undefined;
}

function thermalEnergy(output: WithParameters, patch: Patch): Float64Array | undefined {
  const stored = quantity(output, patch, 'GasEnergy');
  if (stored) return stored;
  const total = quantity(output, patch, 'TotalEnergy');
  if (!total || output.parameters.number('HydroMethod', 0) === ZEUS) return total;
  const squared = (names: string[]): Float64Array =>
    names
      .map((name) => cellValues(output, patch, name).map((value) => value * value))
      .reduce((sum, squares) => sum.map((value, at) => value + squares[at]!));
  const [speed, magnetic] = [squared(VELOCITIES), squared(MAGNETIC)];
  const density = cellValues(output, patch, 'Density');
  return total.map(
    (energy, at) => energy - (speed[at]! + (magnetic[at] ? magnetic[at] / density[at]! : 0)) / 2,
  );
}
