import * as z from 'zod';
import {
  checkSchema,
  parameterChangeSchema,
  type Accuracy,
  type Check,
  type Drift,
} from '../compare/check.js';
import { sanitizerSupportSchema } from '../enzo/build/sanitizer.js';
import { endingSchema } from '../enzo/simulate/ending.js';
import { memorySchema } from '../enzo/simulate/sanitizer-log.js';
import type { Answers } from '../store/answers/database.js';
import type { Noise } from '../store/answers/noise.js';
import type { Parts } from '../store/origin.js';
import { problemSchema, type Problem } from '../system/errors.js';

/** What was read from a finished run. */
const findingsSchema = z.object({
  checks: z.array(checkSchema),
  notes: z.array(z.string()),
  parameterChanges: z.array(parameterChangeSchema),
  /** A digest of its numbers. */
  fingerprint: z.string().optional(),
  /** Each with the parameters that the obligation asked for. */
  outputs: z
    .array(
      z.object({
        name: z.string(),
        cycle: z.number(),
        parameters: z.record(z.string(), z.string()),
      }),
    )
    .optional(),
  /** Its outputs cannot be read, or a script did not do its whole job. */
  problem: problemSchema.optional(),
});

/** All that is cached of one obligation. */
export const observationSchema = z.object({
  revision: z.string(),
  ending: endingSchema,
  seconds: z.number(),
  findings: findingsSchema.optional(),
  /** Of a build with AddressSanitizer. */
  memory: memorySchema.extend(sanitizerSupportSchema.shape).optional(),
  /** The blocks of machine code that it executed, packed. See run-map.ts. */
  map: z.string().optional(),
  /** Of a build with counters: the lines that it executed, packed. */
  lines: z.string().optional(),
});

export type Observation = z.infer<typeof observationSchema>;

export interface Findings extends z.infer<typeof findingsSchema> {
  readonly plots?: string;
  readonly accuracy?: Accuracy[];
  readonly drift?: Drift[];
  readonly recorded?: { name: string; value: string }[];
  readonly noise?: Noise;
  /** What to do about a script's value that the answers lack. */
  readonly remedy?: string;
}

export interface Observed extends Observation {
  readonly kind: 'run' | 'earlier run' | 'cached pass' | 'same as gold' | 'unreached';
  readonly findings?: Findings;
  /** Those of an earlier run, which need not be the ones asked for now. */
  readonly ranks?: number;
  /** Only of a sound run, where they were asked for. */
  readonly answers?: Answers;
  /** Of one from the cache: the shared libraries that it loaded. */
  readonly libraries?: Parts;
  readonly spared?: Spared;
}

/** Of an `unreached` run: whose observation it has. */
export interface Spared {
  readonly by: 'base' | 'gold';
  readonly hasCodeChanged: boolean;
}

/** Why nothing was observed. A `pending` batch job is left for a later run to collect. */
export interface Unobserved {
  readonly kind: 'error' | 'pending' | 'unsupported';
  readonly problem: Problem;
}

/** What was found for one obligation. An obligation with no evidence is red. */
export type Evidence = Observed | Unobserved;

export const isObserved = (evidence: Evidence): evidence is Observed => 'ending' in evidence;

export const failedChecks = ({ findings }: Observation): Check[] =>
  findings?.checks.filter(({ passed }) => !passed) ?? [];

/** The failed checks that need no other run, such as for a NaN or a wrong solution. */
export const unsoundChecks = (observation: Observation): Check[] =>
  failedChecks(observation).filter(
    ({ basis }) => !['gold', 'conservation', 'declaration'].includes(basis),
  );

/** Only a sound run can become an answer. */
export function isSound(observation: Observation): boolean {
  const { ending, findings } = observation;
  return (
    ending.kind === 'finished' && !findings?.problem && unsoundChecks(observation).length === 0
  );
}

export const holds = (observation: Observation): boolean =>
  isSound(observation) && failedChecks(observation).length === 0;

export function haveSameNumbers(one?: Observation, other?: Observation): boolean {
  const fingerprint = one?.findings?.fingerprint;
  return fingerprint !== undefined && fingerprint === other?.findings?.fingerprint;
}
