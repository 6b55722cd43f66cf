import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  cellValues
} from "./chunk-EHKDHENF.js";

// src/compare/dataset/quantities.ts
var ZEUS = 2;
var VELOCITIES = ["x-velocity", "y-velocity", "z-velocity"];
var MAGNETIC = ["Bx", "By", "Bz"];
function quantity(output, patch, name) {
  if (name === "density") return quantity(output, patch, "Density");
  if (name === "specific thermal energy") return thermalEnergy(output, patch);
  if (name === "pressure") {
    const [density, energy] = [quantity(output, patch, "Density"), thermalEnergy(output, patch)];
    const gamma = output.parameters.number("Gamma");
    return density && energy?.map((specific, at) => (gamma - 1) * density[at] * specific);
  }
  return output.fields.get(name)?.kind === "cell" ? cellValues(output, patch, name) : void 0;
}
function thermalEnergy(output, patch) {
  const stored = quantity(output, patch, "GasEnergy");
  if (stored) return stored;
  const total = quantity(output, patch, "TotalEnergy");
  if (!total || output.parameters.number("HydroMethod", 0) === ZEUS) return total;
  const squared = (names) => names.map((name) => cellValues(output, patch, name).map((value) => value * value)).reduce((sum, squares) => sum.map((value, at) => value + squares[at]));
  const [speed, magnetic] = [squared(VELOCITIES), squared(MAGNETIC)];
  const density = cellValues(output, patch, "Density");
  return total.map(
    (energy, at) => energy - (speed[at] + (magnetic[at] ? magnetic[at] / density[at] : 0)) / 2
  );
}

export {
  quantity
};
