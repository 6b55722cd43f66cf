import { writeFileSync } from 'node:fs';
import { setUpBlastWave } from './blast-wave.js';
import { fail } from './fatal.js';
import { makeTopGrid } from './grid.js';
import { stableTimeStep, sweep } from './hydro.js';
import { writeOutput } from './output.js';
import { readParameters } from './parameters.js';
import { averageOntoParent, makeSubgrid } from './refinement.js';
import { readOutput } from './restart.js';
import { setUpShockTube } from './shock-tube.js';

/** By ProblemType. */
const problems = { 1: setUpShockTube, 7: setUpBlastWave };

export function main(args) {
  const { OMPI_COMM_WORLD_RANK, PMIX_RANK, PMI_RANK, SLURM_PROCID } = process.env;
  if (Number(OMPI_COMM_WORLD_RANK ?? PMIX_RANK ?? PMI_RANK ?? SLURM_PROCID ?? 0) !== 0) return;
  //#ifdef USE_MPI
  const { OMPI_COMM_WORLD_SIZE, PMI_SIZE, SLURM_STEP_NUM_TASKS } = process.env;
  const ranks = OMPI_COMM_WORLD_SIZE ?? PMI_SIZE ?? SLURM_STEP_NUM_TASKS ?? 1;
  console.log(`MPI_Init: NumberOfProcessors = ${ranks}`);
  //#endif

  const file = args.find((arg) => !arg.startsWith('-'));
  const isRestart = args.includes('-r');
  const parameters = readParameters(file, isRestart);
  const grids = setUp(parameters);
  if (isRestart) readOutput(grids, file);
  const cycles = evolve(grids, parameters, args.includes('-d'));
  writeFileSync('RunFinished', `Finished on cycle ${cycles}\n`);
  console.log('Successful run, exiting.');
}

/** The top grid, then the refined one if there is one. */
function setUp(parameters) {
  const setUpProblem = problems[parameters.ProblemType];
  if (!setUpProblem) fail(`Problem type ${parameters.ProblemType} is not known.`);
  const grids = [makeTopGrid(parameters)];
  if (parameters['StaticRefineRegionLevel[0]'] === 0) grids.push(makeSubgrid(grids[0], parameters));
  for (const grid of grids) setUpProblem(grid, parameters);
  if (grids[1]) averageOntoParent(grids[1]);
  return grids;
}

function evolve(grids, parameters, verbose) {
  const { StopTime, StopCycle, dtDataDump, CycleSkipDataDump } = parameters;
  let { InitialTime: time, InitialCycleNumber: cycle, DataDumpNumber: outputs } = parameters;
  let intervals = dtDataDump > 0 ? Math.floor(time / dtDataDump + 1e-12) : 0;
  const output = () => writeOutput(grids, parameters, { time, cycle, number: outputs++ });
  const isOver = () => time >= StopTime || cycle >= StopCycle;

  if (outputs === 0) output();
  while (!isOver()) {
    const nextOutput = dtDataDump > 0 ? Math.min((intervals + 1) * dtDataDump, StopTime) : StopTime;
    const stable = Math.min(...grids.map((grid) => stableTimeStep(grid, parameters)));
    if (!(stable > 0)) fail('The time step is not positive.');
    const dt = Math.min(stable, nextOutput - time);
    if (verbose) console.log(`TopGrid dt = ${dt}     time = ${time}    cycle = ${cycle}`);
    advance(grids, dt, cycle, parameters);
    time = dt < stable ? nextOutput : time + dt;
    cycle++;
    if (time >= nextOutput) intervals++;
    if (time >= nextOutput || cycle % CycleSkipDataDump === 0 || isOver()) output();
  }
  return cycle;
}

/** All grids take the same step. The order of the axes alternates, so that none is favoured. */
function advance([top, subgrid], dt, cycle, { Gamma }) {
  for (let turn = 0; turn < top.rank; turn++) {
    const axis = cycle % 2 === 0 ? turn : top.rank - 1 - turn;
    // The subgrid goes first, as it takes its boundary from the top grid's old values.
    if (subgrid) sweep(subgrid, axis, dt, Gamma);
    sweep(top, axis, dt, Gamma);
    if (subgrid) averageOntoParent(subgrid);
  }
}
