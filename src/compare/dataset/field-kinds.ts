import { ownName } from './particles.js';
import type { Field } from './snapshot.js';

type Named = Pick<Field, 'name' | 'kind'>;

/** Components of vectors and their derivatives, potentials, and the parts of a wave function. */
const SIGNED =
  /^[xyz]-|_[xyz]$|^[BE][xyz]F?$|^AvgElec|^Phi|Div|Vorticity|Potential|Psi$|Force$|(Accel|Acceleration|Field|Pressure)_?[0-3]$/;
const PHYSICALLY_POSITIVE = /Density|Energy|Temperature|^Pressure$|^particle_mass$/i;

/** Whether a field's zero is a floor, so that its small values say as much as its large ones. */
export function mayBePositive({ name, kind }: Named): boolean {
  return kind === 'cell' && !SIGNED.test(ownName(name));
}

/** A density, an energy, a temperature, a pressure or a mass. */
export function mustBePositive({ name, kind }: Named): boolean {
  const own = ownName(name);
  return kind !== 'restart' && PHYSICALLY_POSITIVE.test(own) && !SIGNED.test(own);
}

/** Whether a field's values are also compared relative to themselves. */
export function isPositive(field: Named & { readonly min: number }): boolean {
  return mayBePositive(field) && (field.min >= 0 || mustBePositive(field));
}

/** Whether a field gives a total that may be conserved, once it is multiplied by the mass. */
export function isPerMass({ name }: Named): boolean {
  return /^([xyz]-velocity|TotalEnergy|particle_velocity_[xyz]|metallicity_fraction)$/.test(name);
}
