import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from '@jest/globals';
import { parseProbes } from '../../src/enzo/catalog/probes-file.js';
import { compiledProject } from '../support/compiled-project.js';

const project = compiledProject();
const { edit, suite } = project;
const probes = () => parseProbes(project.read('run/probes.yml'));
const state = () => JSON.parse(readFileSync(`${suite.output}/explore/search.json`, 'utf8'));

beforeEach(() => project.reset());

test('finds probes behind switches, pairs and refusals, and keeps none that is unsound', async () => {
  project.write({ 'run/probes.yml': '# Ours\nown:\n  problem: Tube/Tube.enzo\n  cycles: 5\n' });
  const { status, stdout } = await suite.run('explore');
  expect(status).toBe(0);
  expect(project.read('run/probes.yml')).toMatch(/^# Ours\nown:/);
  const settings = probes().map(({ set }) => set);
  for (const found of [
    { ProblemType: '31' },
    { RadiationShield: '3' },
    { StarCreation: '8', SelfGravity: '2' },
  ])
    expect(settings).toContainEqual(expect.objectContaining(found));
  expect(settings.length).toBeLessThanOrEqual(4);
  expect(
    settings.filter((set) => set.Unstable === '1' || ['1', '2'].includes(set.NoisyRuns)),
  ).toEqual([]);

  const { mishaps, tried } = state();
  const met = Object.values(mishaps).map(({ kind, candidate }) => ({ kind, ...candidate.set }));
  for (const mishap of [
    { kind: 'crash', Unstable: '1' },
    { kind: 'refusal', ProblemType: '30' },
    { kind: 'does not repeat', NoisyRuns: '1' },
  ])
    expect(met).toContainEqual(expect.objectContaining(mishap));
  expect(stdout).toMatch(/^Crashes.*\n.*Unstable = 1/m);
  const smoke = await suite.run('--suite=smoke', '--gold-ref=latest', '--strict=high', '--clobber');
  expect(new Set(Object.values(smoke.outcomes))).toEqual(new Set(['passed']));

  const written = project.read('run/probes.yml');
  await suite.run('explore');
  expect(project.read('run/probes.yml')).toBe(written);
  expect(state().tried.slice(0, tried.length)).toEqual(tried);
});

test('for a change it prints the probe that reaches the lines, with which the change is red', async () => {
  edit('src/enzo/solve_cool.F', '2 *', '3 *');
  const smoke = () => suite.run('--suite=smoke', '--gold-ref=latest', '--strict=high');
  expect((await smoke()).status).toBe(0);
  const { status, stdout } = await suite.run('explore');
  expect([status, probes()]).toMatchObject([
    0,
    [{ set: { RadiationShield: '3' }, reaches: ['solve_cool.F'] }],
  ]);
  expect(stdout).toContain('RadiationShield: 3');
  const printed = /enzo-test (--gold-ref=base .*)/.exec(stdout)[1].split(' ');
  expect((await suite.run(...printed, '--strict=high')).outcomes).toEqual({
    [probes()[0].name]: 'failed',
  });
});

test('a change that a probe already reaches gets no second one, though a smaller grid would do', async () => {
  const own = `own:
  problem: Cooling/Cooling.enzo
  set: { RadiationShield: 3, TopGridRank: 2, TopGridDimensions: 64 64 }
  reaches: [solve_cool.F]
`;
  project.write({ 'run/probes.yml': own });
  edit('src/enzo/solve_cool.F', '2 *', '3 *');
  const { status, stdout } = await suite.run('explore');
  expect([status, project.read('run/probes.yml')]).toEqual([0, own]);
  expect(stdout).toContain('smoke/probes/own already executes');
});

test('a change that no sound run reaches exits 1, and one that is not compiled exits 2', async () => {
  edit('src/enzo/Evolve.C', 'raise(SIGSEGV)', 'raise(SIGBUS)');
  expect((await suite.run('explore', '--minutes=0.02')).status).toBe(1);
  project.reset();
  edit('src/enzo/Evolve.C', 'floor = 7', 'floor = 8');
  const { status, stderr } = await suite.run('explore');
  expect([status, stderr]).toEqual([2, expect.stringContaining('--everywhere')]);
});
