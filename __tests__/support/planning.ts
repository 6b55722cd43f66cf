import { DEFAULT_KEYS } from '../../src/enzo/catalog/test-keys.js';
import { planRun } from '../../src/plan/plan-run.js';
import { plainPlan } from '../../src/plan/plan-tests.js';
import { requestOf } from '../../src/request/request.js';
import { resolveSettings } from '../../src/request/settings.js';
import { EMPTY_PLAN } from '../../src/enzo/catalog/check-plan.js';

export const policyOf = (flags = {}) => requestOf(resolveSettings(flags, 'flag')).policy;

/** A test of the quick suite, as the plan sees it. */
export function testOf(id, { keys = {}, checks = {}, scripts = [], ...more } = {}) {
  return {
    id,
    name: id,
    home: id,
    parameterFile: 'T.enzo',
    keys: { ...DEFAULT_KEYS, quicksuite: true, pushsuite: true, ...keys },
    checks: { ...EMPTY_PLAN, ...checks },
    scripts: { toRun: scripts, covered: [] },
    libraries: [],
    exemptions: {},
    ...more,
  };
}

export const ORIGIN = { revision: 'a'.repeat(40), source: 's', settings: {}, toolchain: {} };
export const GOLD = { origin: { ...ORIGIN, inputs: 'i', ranks: 1 }, seconds: 1, from: 'the store' };

export function plannedRun({
  test = testOf('Sod'),
  plan = {},
  baseline = { kind: 'compare', answers: GOLD },
  build = {},
  machine = {},
  flags = {},
  processor = { model: 'Xeon' },
} = {}) {
  return planRun(
    { ...plainPlan(test), inputs: {}, inputsDigest: 'i', variables: [], ...plan },
    {
      build: { spec: {}, origin: ORIGIN, config: {}, variables: [], ...build },
      baseline,
      folder: '/out',
    },
    {
      policy: policyOf(flags),
      processor,
      machine: { launcher: 'mpirun', env: {}, declared: [], ...machine },
    },
  );
}
