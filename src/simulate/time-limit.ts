import { keysOf, type TestCase } from '../catalog/catalog.js';
import type { Parts } from '../results/origin.js';

/** Enzo's default build is not optimised, and runs several times slower than opt-high. */
const UNOPTIMISED = { levels: ['debug', 'warn', 'cudadebug'], factor: 5 };

export function timeLimitSeconds(test: TestCase, config: Parts, multiplier: number): number {
  const allowance = UNOPTIMISED.levels.includes(config.CONFIG_OPT ?? '') ? UNOPTIMISED.factor : 1;
  return keysOf(test).max_time_minutes * 60 * allowance * multiplier;
}
