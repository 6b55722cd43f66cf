import { beforeAll, expect, test } from '@jest/globals';
import { allTestIds, demoProject, demoTests, edits } from '../../support/demo-project.js';
import { simulate } from './simulation.js';

const { tube, refined, blast } = demoTests;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const densities = (project) =>
  allTestIds.map((id) => simulate(project, id).field('Density').values);

let project, gold;
beforeAll(async () => {
  project = await demoProject();
  project.git('checkout', project.goldTag);
  project.build();
  gold = densities(project);
});

/** The largest change of density in each test that has one. */
function changesFromGold(changed, ...settings) {
  changed.build(...settings);
  const changes = densities(changed).map((values, n) => [
    allTestIds[n],
    Math.max(...values.map((value, cell) => Math.abs(value - gold[n][cell]))),
  ]);
  return Object.fromEntries(changes.filter(([, change]) => change !== 0));
}

/** The exact solution at t = 0.2, from the star state in table 4.3 of Toro's "Riemann Solvers". */
function sodDensity(x) {
  const [speed, sound, contact] = [(x - 0.5) / 0.2, Math.sqrt(1.4), 0.92745];
  if (speed < -sound) return 1;
  if (speed < 1.2 * contact - sound) return (5 / 6 - speed / (6 * sound)) ** 5;
  if (speed < contact) return 0.42632;
  return speed < 1.75216 ? 0.26557 : 0.125;
}

function sodError({ values }, left, right) {
  const centre = (i) => left + ((right - left) * (i + 0.5)) / values.length;
  return mean(values.map((value, i) => Math.abs(value - sodDensity(centre(i)))));
}

test('the shock tube is close to the exact solution, and closer with more cells', () => {
  const error = (extra) => sodError(simulate(project, tube, { extra }).field('Density'), 0, 1);
  const standard = error('');
  expect(standard).toBeLessThan(0.01);
  expect(error('TopGridDimensions = 200')).toBeLessThan(0.65 * standard);
});

test('the refined grid is in the hierarchy, and improves the solution', () => {
  const run = simulate(project, refined);
  expect(run.read('DD0002/data0002.hierarchy')).toMatch(
    /NextGridNextLevel = 2\n\nGrid = 2\n[^]*GridEndIndex += 42\nGridLeftEdge += 0.4\nGridRightEdge += 0.9\n/,
  );
  const unrefined = simulate(project, refined, { extra: 'StaticRefineRegionLevel[0] = -1' });
  const covered = { values: unrefined.field('Density').values.slice(16, 36) };
  expect(sodError(run.field('Density', 2), 0.4, 0.9)).toBeLessThan(sodError(covered, 0.4, 0.9));
});

test.each([
  ['periodic', '', [20, 24]],
  ['reflecting', 'LeftFaceBoundaryCondition = 0 0\nRightFaceBoundaryCondition = 0 0', [20, 24]],
  ['three-dimensional', 'TopGridRank = 3\nTopGridDimensions = 10 8 6', [6, 8, 10]],
])('a blast in a %s box keeps its mass', (_, extra, expectedShape) => {
  const { values, shape } = simulate(project, blast, { extra }).field('Density');
  expect(shape).toEqual(expectedShape);
  expect(Math.min(...values)).toBeLessThan(0.8);
  expect(mean(values)).toBeCloseTo(1, 13);
});

test('outputs come at the times asked for, and at StopCycle', () => {
  const log = (extra) => simulate(project, tube, { extra }).read('OutputLog').trim().split('\n');
  expect(log('').map((line) => line.split(' ')[4])).toEqual(['0', '0.1', '0.2']);
  expect(log('StopCycle = 3').map((line) => line.split(' ')[3])).toEqual(['0', '3']);
});

test('another build, of the harmless commit, gives the same numbers', async () => {
  expect(changesFromGold(await demoProject(), 'opt-high')).toEqual({});
});

test('opt-aggressive moves every test by round-off', async () => {
  const changes = changesFromGold(await demoProject(), 'opt-aggressive');
  expect(Object.keys(changes)).toEqual(allTestIds);
  expect(Math.max(...Object.values(changes))).toBeLessThan(1e-13);
});

test('the planted bug moves the tests that it names, and no other', async () => {
  const changed = await demoProject();
  const { failingTests } = await changed.plantBug();
  const changes = changesFromGold(changed);
  expect(Object.keys(changes)).toEqual(failingTests);
  expect(changes[blast]).toBeGreaterThan(1e-3);
});

test.each([
  ['bugRefined', edits.bugRefined, [refined], 1e-4, 0.1],
  ['bugInHeader', edits.bugInHeader, allTestIds, 1e-4, 0.1],
  ['bugEverywhere', edits.bugEverywhere(1e-8), allTestIds, 1e-9, 1e-6],
])('%s moves what it says', async (_, edit, ids, least, most) => {
  const changed = await demoProject();
  changed.apply(edit, edits.harmless);
  const changes = changesFromGold(changed);
  expect(Object.keys(changes)).toEqual(ids);
  expect(Math.min(...Object.values(changes))).toBeGreaterThan(least);
  expect(Math.max(...Object.values(changes))).toBeLessThan(most);
});

test.each(['OMPI_COMM_WORLD_RANK', 'PMIX_RANK', 'PMI_RANK', 'SLURM_PROCID'])(
  'a rank with %s=1 does nothing',
  (name) => {
    const run = simulate(project, tube, { env: { [name]: '1' } });
    expect(run).toMatchObject({ status: 0, finished: false, output: '' });
  },
);

test('an unknown parameter only warns', () => {
  const run = simulate(project, tube, { extra: 'Colour = 3' });
  expect(run).toMatchObject({ status: 0, finished: true });
  expect(run.output).toContain('was not interpreted:\nColour = 3');
});

test.each([
  ['use_grackle = 1', "compiled with 'make grackle-yes'"],
  ['RadiativeTransferFLD = 1', 'without HYPRE'],
  ['Gamma = high', 'Gamma must be given numbers'],
  ['ProblemType = 99', 'type 99 is not known'],
  ['CourantSafetyNumber = 5', 'not positive'],
  ['CourantSafetyNumber = 0', 'time step'],
])('%s is fatal', (extra, message) => {
  const run = simulate(project, tube, { extra });
  expect(run).toMatchObject({ status: 1, finished: false });
  expect(run.output).toMatch(/Caught fatal exception:\n\n {3}'[^]*'\nat (?!fatal)\w+\.js:\d+\n/);
  expect(run.output).toContain(message);
});
