import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  keysOf
} from "./chunk-HPWWEK7W.js";

// src/enzo/catalog/recorded-seconds.json
var recorded_seconds_default = {
  "Cooling/CoolingTest_Cloudy": 48.2,
  "Cooling/CoolingTest_JHW": 36.3,
  "Cooling/OneZoneFreefallTest": 2.8,
  "Cosmology/AMRZeldovichPancake": 0.7,
  "Cosmology/AMRZeldovichPancake_Streaming": 0.6,
  "Cosmology/AdiabaticExpansion": 2.7,
  "Cosmology/MHDAdiabaticExpansion_CT": 5.4,
  "Cosmology/MHDAdiabaticExpansion_Dedner": 7.7,
  "Cosmology/MHDZeldovichPancake": 6.9,
  "Cosmology/MHDZeldovichPancake_2_CT": 6.9,
  "Cosmology/MHDZeldovichPancake_2_Dedner": 5.3,
  "Cosmology/SphericalInfall": 8.7,
  "Cosmology/ZeldovichPancake": 1,
  DrivenTurbulence3D: 195.1,
  "GravitySolver/GravityTest": 0.8,
  "GravitySolver/GravityTestSphere": 2.2,
  "GravitySolver/TestOrbit": 17,
  "Hydro/Hydro-1D/FreeExpansion": 2.2,
  "Hydro/Hydro-1D/InteractingBlastWaves": 2.6,
  "Hydro/Hydro-1D/PressurelessCollapse": 1.2,
  "Hydro/Hydro-1D/ShockInABox": 1,
  "Hydro/Hydro-1D/SodShockTube": 0.7,
  "Hydro/Hydro-1D/Toro-1-ShockTube": 0.9,
  "Hydro/Hydro-1D/Toro-1-ShockTubeAMR": 2,
  "Hydro/Hydro-1D/Toro-2-ShockTube": 0.8,
  "Hydro/Hydro-1D/Toro-2-ShockTubeAMR": 0.9,
  "Hydro/Hydro-1D/Toro-3-ShockTube": 0.7,
  "Hydro/Hydro-1D/Toro-3-ShockTubeAMR": 2.8,
  "Hydro/Hydro-1D/Toro-4-ShockTube": 0.8,
  "Hydro/Hydro-1D/Toro-4-ShockTubeAMR": 1.8,
  "Hydro/Hydro-1D/Toro-5-ShockTube": 0.8,
  "Hydro/Hydro-1D/Toro-5-ShockTubeAMR": 1.8,
  "Hydro/Hydro-1D/Toro-6-ShockTube": 0.8,
  "Hydro/Hydro-1D/Toro-7-ShockTube": 0.9,
  "Hydro/Hydro-1D/WavePool": 1,
  "Hydro/Hydro-2D/AMRShockPool2D": 20,
  "Hydro/Hydro-2D/Athena-RayleighTaylor": 101.9,
  "Hydro/Hydro-2D/DoubleMachReflection": 56.6,
  "Hydro/Hydro-2D/FreeExpansionAMR": 21,
  "Hydro/Hydro-2D/HDMHD2DCheckOddEvenCouplingOfRiemannSolver": 10,
  "Hydro/Hydro-2D/KelvinHelmholtz": 5.3,
  "Hydro/Hydro-2D/KelvinHelmholtzAMR": 27,
  "Hydro/Hydro-2D/NohProblem2D": 7.6,
  "Hydro/Hydro-2D/NohProblem2DAMR": 40.6,
  "Hydro/Hydro-2D/RadiatingShockWave": 22.2,
  "Hydro/Hydro-2D/ShockPool2D": 14,
  "Hydro/Hydro-3D/CollideTest": 40.3,
  "Hydro/Hydro-3D/ExtremeAdvectionTest": 4.9,
  "MHD/1D/BrioWu-MHD-1D": 2.8,
  "MHD/1D/MHD_Metal_Advection_CT": 0.9,
  "MHD/1D/MHD_Metal_Advection_Dedner": 0.8,
  "MHD/2D/MHD2DRotorTest": 24,
  "MHD/2D/MHDCTOrszagTang": 3.2,
  "MHD/2D/MHDCTOrszagTangAMR": 9.5,
  "MHD/2D/SedovBlast-MHD-2D-Fryxell": 84.9,
  "MHD/2D/SedovBlast-MHD-2D-Gardiner": 30,
  "MHD/3D/StochasticForcing": 120.6,
  "RadiationTransport/PhotonShadowing": 36,
  "RadiationTransport/PhotonTest": 19,
  "RadiationTransport/PhotonTestAMR": 118,
  "RadiationTransportFLD/Grey_Enzochem/CosmoIonization_q05z10_enzochem": 20,
  "RadiationTransportFLD/Grey_Enzochem/CosmoIonization_q05z4_enzochem": 19,
  "RadiationTransportFLD/Grey_Enzochem/CosmoIonization_q5z10_enzochem": 35,
  "RadiationTransportFLD/Grey_Enzochem/CosmoIonization_q5z4_enzochem": 16,
  "RadiationTransportFLD/Grey_Enzochem/RHIonization1_enzochem": 32,
  "RadiationTransportFLD/Grey_Enzochem/RHIonization2_enzochem": 38,
  "RadiationTransportFLD/Grey_Split/CosmoIonization_q05z10_sp": 12,
  "RadiationTransportFLD/Grey_Split/CosmoIonization_q05z4_sp": 18,
  "RadiationTransportFLD/Grey_Split/CosmoIonization_q5z10_sp": 13,
  "RadiationTransportFLD/Grey_Split/CosmoIonization_q5z4_sp": 9.6,
  "RadiationTransportFLD/Grey_Split/RHIonization1_sp": 45,
  "RadiationTransportFLD/Grey_Split/RHIonization2_sp": 97.6,
  "RadiationTransportFLD/Grey_Split/RadiatingShockLab_sp": 81.5,
  "RadiationTransportFLD/Grey_Split/TurnerStoneEquil1_sp": 3.4,
  "RadiationTransportFLD/Grey_Split/TurnerStoneEquil2_sp": 3.1
};

// src/enzo/catalog/shards.ts
var TYPICAL_SHARE_OF_LIMIT = 0.1;
var TYPICAL_SMOKE_SECONDS = 1;
function expectedSeconds(test) {
  if (test.smoke) return TYPICAL_SMOKE_SECONDS;
  const recorded = new Map(Object.entries(recorded_seconds_default)).get(test.id);
  return recorded ?? keysOf(test).max_time_minutes * 60 * TYPICAL_SHARE_OF_LIMIT;
}
function testsOfShard(tests, { index, count }) {
  const work = (test) => expectedSeconds(test) * keysOf(test).nprocs;
  const loads = new Array(count).fill(0);
  const mine = /* @__PURE__ */ new Set();
  for (const test of tests.toSorted((a, b) => work(b) - work(a) || (a.id < b.id ? -1 : 1))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += work(test);
    if (lightest === index - 1) mine.add(test);
  }
  return tests.filter((test) => mine.has(test));
}

export {
  expectedSeconds,
  testsOfShard
};
