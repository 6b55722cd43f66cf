//#include "constants.h"
/* global GHOST_ZONES, REFINE_BY */
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { File } from 'hdf5';

/** `type` is the field's number in Enzo's format. A field exists from `rank` dimensions up. */
const allFields = [
  { name: 'Density', type: 0, rank: 1, of: (cell) => cell[0] },
  { name: 'TotalEnergy', type: 1, rank: 1, of: (cell) => cell[4] / cell[0] },
  { name: 'x-velocity', type: 4, rank: 1, of: (cell) => cell[1] / cell[0] },
  { name: 'y-velocity', type: 5, rank: 2, of: (cell) => cell[2] / cell[0] },
  { name: 'z-velocity', type: 6, rank: 3, of: (cell) => cell[3] / cell[0] },
];

const padded = (number, digits) => String(number).padStart(digits, '0');

export function writeOutput(grids, parameters, { time, cycle, number }) {
  const { rank } = grids[0];
  const folder = `./DD${padded(number, 4)}`;
  const name = `${folder}/data${padded(number, 4)}`;
  const fields = allFields.filter((field) => field.rank <= rank);
  const output = { grids, fields, time, cycle, number, dataFile: `${name}.cpu0000` };

  mkdirSync(folder, { recursive: true });
  writeFileSync(name, assignments(parameterDump(output, parameters), rank));
  writeFileSync(`${name}.hierarchy`, hierarchy(output));
  writeFields(output);
  appendFileSync('OutputLog', `DATASET WRITTEN ${name} ${cycle} ${time} ${process.uptime()} 0\n`);
  console.log(`DATA dump: ${name}`);
}

/** Lines of `name = value`. An array has one value for each axis. */
function assignments(values, rank) {
  const text = (value) => (Array.isArray(value) ? value.slice(0, rank).join(' ') : value);
  return Object.entries(values)
    .map(([name, value]) => `${name.padEnd(17)} = ${text(value)}\n`)
    .join('');
}

function parameterDump({ grids, fields, time, cycle, number }, parameters) {
  const isUsed = ([name]) => grids.length > 1 || !name.startsWith('StaticRefineRegion');
  return {
    ...Object.fromEntries(Object.entries(parameters).filter(isUsed)),
    InitialCycleNumber: cycle,
    InitialTime: time,
    DataDumpNumber: number + 1,
    DataDumpName: 'data',
    DataDumpDir: 'DD',
    HierarchyFileOutputFormat: 1,
    NumberOfGhostZones: GHOST_ZONES,
    WriteGhostZones: 0,
    NumberOfParticles: 0,
    RefineBy: REFINE_BY,
    MaximumRefinementLevel: grids.length - 1,
    HydroMethod: 0,
    DualEnergyFormalism: 0,
    MultiSpecies: 0,
    ComovingCoordinates: 0,
    ...Object.fromEntries(fields.map(({ name }, n) => [`DataLabel[${n}]`, name])),
    MassUnits: 1,
    DensityUnits: 1,
    TimeUnits: 1,
    LengthUnits: 1,
    CurrentTimeIdentifier: Math.floor(Date.now() / 1000),
    VersionNumber: 2.6,
  };
}

function hierarchy({ grids, fields, time, dataFile }) {
  const entries = grids.map(({ rank, size, left, right }, level) => {
    const id = level + 1;
    const values = {
      Task: 0,
      GridRank: rank,
      GridDimension: size.map((cells) => cells + 2 * GHOST_ZONES),
      GridStartIndex: size.map(() => GHOST_ZONES),
      GridEndIndex: size.map((cells) => cells + GHOST_ZONES - 1),
      GridLeftEdge: left,
      GridRightEdge: right,
      Time: time,
      SubgridsAreStatic: 0,
      NumberOfBaryonFields: fields.length,
      FieldType: fields.map(({ type }) => type).join(' '),
      BaryonFileName: dataFile,
      NumberOfParticles: 0,
      [`Pointer: Grid[${id}]->NextGridThisLevel`]: 0,
      [`Pointer: Grid[${id}]->NextGridNextLevel`]: id < grids.length ? id + 1 : 0,
    };
    return `\nGrid = ${id}\n${assignments(values, rank)}`;
  });
  return entries.join('');
}

function writeFields({ grids, fields, dataFile }) {
  const file = new File(resolve(dataFile), 'w');
  grids.forEach(({ rank, size, cells }, level) => {
    const group = file.create_group(`Grid${padded(level + 1, 8)}`);
    const shape = size.slice(0, rank).reverse();
    for (const { name, of } of fields) {
      group.create_dataset({ name, shape, data: Float64Array.from(cells, of) });
    }
  });
  file.close();
}
