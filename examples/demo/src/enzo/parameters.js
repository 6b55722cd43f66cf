//#include "constants.h"
/* global DEFAULT_COURANT_NUMBER */
import { existsSync, readFileSync } from 'node:fs';
import { fail } from './fatal.js';

const defaults = {
  InitialCycleNumber: 0,
  InitialTime: 0,
  DataDumpNumber: 0,
  ProblemType: 1,
  TopGridRank: 1,
  TopGridDimensions: [100, 1, 1],
  DomainLeftEdge: [0, 0, 0],
  DomainRightEdge: [1, 1, 1],
  LeftFaceBoundaryCondition: [0, 0, 0],
  RightFaceBoundaryCondition: [0, 0, 0],
  StopTime: 0,
  StopCycle: 100000,
  dtDataDump: 0,
  CycleSkipDataDump: 0,
  Gamma: 5 / 3,
  CourantSafetyNumber: DEFAULT_COURANT_NUMBER,
  'StaticRefineRegionLevel[0]': -99999,
  'StaticRefineRegionLeftEdge[0]': [0, 0, 0],
  'StaticRefineRegionRightEdge[0]': [1, 1, 1],
  use_grackle: 0,
  RadiativeTransferFLD: 0,
  HydroShockTubesInitialDiscontinuity: 0.5,
  HydroShockTubesLeftDensity: 1,
  HydroShockTubesLeftVelocityX: 0,
  HydroShockTubesLeftPressure: 1,
  HydroShockTubesRightDensity: 1,
  HydroShockTubesRightVelocityX: 0,
  HydroShockTubesRightPressure: 1,
  BlastWaveRadius: 0.15,
  BlastWavePressure: 10,
};

/** A dump also holds lines that are there only for other programs. */
export function readParameters(file, isDump) {
  if (!existsSync(file ?? '')) fail(`Error opening parameter file ${file ?? '(none given)'}.`);
  const parameters = { ...defaults };
  for (const line of readFileSync(file, 'utf8').split(/\r?\n/)) {
    const [, name, text] = /^\s*([^\s=]+)\s*=(.*)/.exec(line.replace(/(#|\/\/).*/, '')) ?? [];
    if (Object.hasOwn(defaults, name)) parameters[name] = parseValue(name, text);
    else if (name && !isDump)
      console.error(`warning: the following parameter line was not interpreted:\n${line}`);
  }
  checkLibraries(parameters);
  return parameters;
}

function parseValue(name, text) {
  const numbers = text.trim().split(/\s+/).map(parseFloat);
  if (!numbers.every(Number.isFinite)) fail(`${name} must be given numbers.`);
  const standard = defaults[name];
  return Array.isArray(standard)
    ? standard.map((value, axis) => numbers[axis] ?? value)
    : numbers[0];
}

/** The libraries do nothing here, but a run that asks for one needs a build that has it. */
function checkLibraries({ use_grackle, RadiativeTransferFLD }) {
  //#ifndef USE_GRACKLE
  if (use_grackle) {
    fail("Error: Enzo must be compiled with 'make grackle-yes' to run with use_grackle = 1.\n");
  }
  //#endif
  //#ifndef USE_HYPRE
  if (RadiativeTransferFLD) fail('Error: cannot use RadiativeTransferFLD without HYPRE.');
  //#endif
}
