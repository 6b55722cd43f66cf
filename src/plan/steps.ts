import type { Evidence } from './evidence.js';
import type { Obligation } from './specs.js';

/**
 * A plan whose later obligations depend on the evidence for earlier ones. It yields an obligation,
 * is given its evidence, and ends with what it has shown.
 */
export type Steps<Shown> = Generator<Obligation, Shown, Evidence>;
