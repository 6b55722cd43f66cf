import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ownName
} from "./chunk-EHKDHENF.js";

// src/compare/dataset/field-kinds.ts
var SIGNED = /^[xyz]-|_[xyz]$|^[BE][xyz]F?$|^AvgElec|^Phi|Div|Vorticity|Potential|Psi$|Force$|(Accel|Acceleration|Field|Pressure)_?[0-3]$/;
var PHYSICALLY_POSITIVE = /Density|Energy|Temperature|^Pressure$|^particle_mass$/i;
function mayBePositive({ name, kind }) {
  return kind === "cell" && !SIGNED.test(ownName(name));
}
function mustBePositive({ name, kind }) {
  const own = ownName(name);
  return kind !== "restart" && PHYSICALLY_POSITIVE.test(own) && !SIGNED.test(own);
}
function isPositive(field) {
  return mayBePositive(field) && (field.min >= 0 || mustBePositive(field));
}
function isPerMass({ name }) {
  return /^([xyz]-velocity|TotalEnergy|particle_velocity_[xyz]|metallicity_fraction)$/.test(name);
}

export {
  mayBePositive,
  mustBePositive,
  isPositive,
  isPerMass
};
