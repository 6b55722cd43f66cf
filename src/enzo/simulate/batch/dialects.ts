import { pbs } from './pbs.js';
import { slurm } from './slurm.js';

export const DIALECTS = { slurm, pbs };
