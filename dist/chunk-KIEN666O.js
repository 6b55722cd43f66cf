import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  TABLE_QUANTITIES
} from "./chunk-LLZ65BVQ.js";

// src/enzo/catalog/built-in-checks.ts
import path from "node:path";
var ALL = TABLE_QUANTITIES;
var STATE = ["density", "pressure", "specific thermal energy"];
function shockTube(table, rtol, quantities, windows) {
  const output = "DD0001/data0001";
  const exact = { kind: "exact solution", output, table, quantities, windows, rtol, atol: 1e-7 };
  return { solutions: { "exact solution": exact } };
}
var DIVERGENCE_FREE = {
  solutions: { "divergence of B": { kind: "maximum below a bound", field: "DivB", bound: 1e-10 } }
};
var BUILT_IN = {
  "Hydro/Hydro-1D/SodShockTube": shockTube("SodShockTube_t=0.25_exact.txt", 0.01, ["density", "specific thermal energy"], [[0.25, 0.4], [0.85, 0.9]]),
  "Hydro/Hydro-1D/Toro-1-ShockTube": shockTube("Toro-1-ShockTube_t=0.2_exact.txt", 0.05, ALL, [[0, 0.25], [0.65, 0.7]]),
  "Hydro/Hydro-1D/Toro-1-ShockTubeAMR": shockTube("Toro-1-ShockTube_t=0.2_exact.txt", 0.03, ALL, [[0, 0.25], [0.65, 0.7]]),
  "Hydro/Hydro-1D/Toro-2-ShockTube": shockTube("Toro-2-ShockTube_t=0.15_exact.txt", 0.1, ["density", "pressure"], [[0.2, 0.3], [0.7, 0.8]]),
  "Hydro/Hydro-1D/Toro-2-ShockTubeAMR": shockTube("Toro-2-ShockTube_t=0.15_exact.txt", 0.01, ALL, [[0.15, 0.4], [0.6, 0.85]]),
  "Hydro/Hydro-1D/Toro-3-ShockTube": shockTube("Toro-3-ShockTube_t=0.012_exact.txt", 0.1, ALL, [[0.1, 0.25], [0.6, 0.7]]),
  "Hydro/Hydro-1D/Toro-3-ShockTubeAMR": shockTube("Toro-3-ShockTube_t=0.012_exact.txt", 1e-3, ALL, [[0.1, 0.25], [0.6, 0.7]]),
  "Hydro/Hydro-1D/Toro-4-ShockTube": shockTube("Toro-4-ShockTube_t=0.035_exact.txt", 0.1, ALL, [[0.5, 0.6], [0.78, 0.8]]),
  "Hydro/Hydro-1D/Toro-4-ShockTubeAMR": shockTube("Toro-4-ShockTube_t=0.035_exact.txt", 0.03, ALL, [[0.5, 0.65], [0.78, 0.8]]),
  "Hydro/Hydro-1D/Toro-5-ShockTube": shockTube("Toro-5-ShockTube_t=0.012_exact.txt", 0.01, STATE, [[0.25, 0.4]]),
  "Hydro/Hydro-1D/Toro-5-ShockTubeAMR": shockTube("Toro-5-ShockTube_t=0.012_exact.txt", 0.01, STATE, [[0.25, 0.4]]),
  "Hydro/Hydro-1D/Toro-6-ShockTube": shockTube("Toro-6-ShockTube_t=2.0_exact.txt", 1e-6, ALL, [[0, 1]]),
  "Hydro/Hydro-1D/Toro-7-ShockTube": shockTube("Toro-7-ShockTube_t=2.0_exact.txt", 1e-3, ALL, [[0, 0.6], [0.8, 1]]),
  "Hydro/Hydro-1D/ShockInABox": {
    solutions: {
      "Mach number": { kind: "maximum near a value", output: "DD0010/data0010", field: "Mach", value: 3, rtol: 0.01 }
    }
  },
  "MHD/2D/MHDCTOrszagTang": DIVERGENCE_FREE,
  "MHD/2D/MHDCTOrszagTangAMR": DIVERGENCE_FREE,
  "GravitySolver/GravityTest": { sideFiles: ["TestGravityCheckResults.out"] }
};
var BUILT_IN_SIDE_FILES = Object.values(BUILT_IN).flatMap(
  ({ sideFiles }) => sideFiles ?? []
);
function builtInChecks(id) {
  const name = path.posix.basename(id);
  return Object.entries(BUILT_IN).find(([home]) => path.posix.basename(home) === name)?.[1] ?? {};
}

export {
  BUILT_IN_SIDE_FILES,
  builtInChecks
};
