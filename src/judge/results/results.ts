import * as z from 'zod';
import {
  accuracySchema,
  checkSchema,
  driftSchema,
  parameterChangeSchema,
} from '../../compare/check.js';
import { changedLinesSchema, diffCoverageSchema } from '../../coverage/changed-lines.js';
import { declarationSchema } from '../../plan/plan-tests.js';
import { policySchema } from '../../request/saved-policy.js';
import { strictnessSchema } from '../../request/strictness.js';
import { buildOriginSchema, partsSchema } from '../../store/origin.js';
import { problemSchema } from '../../system/errors.js';
import { candidateSchema } from './exploration.js';
import { seekSchema } from './seek.js';
import { plotsNameSchema, variantResultSchema } from './variants.js';

export const GREEN_OUTCOMES = [
  'passed',
  'stored',
  'simulated',
  'accepted',
  'new',
  'skipped',
  'unaffected',
] as const;

export const RED_OUTCOMES = [
  'failed',
  'crashed',
  'timed-out',
  'errored',
  'no-gold',
  'cancelled',
] as const;

export const OUTCOMES = [...RED_OUTCOMES, ...GREEN_OUTCOMES] as const;

export type Outcome = (typeof OUTCOMES)[number];
export type Verdict = 'pass' | 'fail';

interface HasOutcome {
  readonly outcome: Outcome;
}

export function isRed({ outcome }: HasOutcome): boolean {
  return !(GREEN_OUTCOMES as readonly Outcome[]).includes(outcome);
}

/** The outcomes that occur and how often, red ones first. */
export function countOutcomes(tests: readonly HasOutcome[]): [Outcome, number][] {
  return OUTCOMES.map((outcome): [Outcome, number] => [
    outcome,
    tests.filter((test) => test.outcome === outcome).length,
  ]).filter(([, count]) => count > 0);
}

export const RESULTS_FORMAT_VERSION = 1;

const testResultSchema = z.object({
  /** For most tests, their folder under run/. */
  id: z.string(),
  name: z.string(),
  outcome: z.enum(OUTCOMES),
  /** How long the simulation ran. */
  seconds: z.number(),
  checks: z.array(checkSchema),
  ...problemSchema.partial().shape,
  /** The .enzotest file, relative to the checkout's root. */
  definition: z.string().optional(),
  ranks: z.number().optional(),
  /** What its outcome rests on. Absent where nothing was found out. */
  evidence: z
    .enum(['run', 'earlier run', 'cached pass', 'same as gold', 'unreached', 'waiver'])
    .optional(),
  /** An earlier run of the same executable and inputs stood in for a new one. */
  reused: z.boolean().optional(),
  /** The answers that it was compared with: their commit, where they were found, their run time. */
  gold: z.object({ revision: z.string(), from: z.string(), seconds: z.number() }).optional(),
  /** The entry of run/answer-changes/ that names this test, whether or not it sufficed. */
  declared: declarationSchema.optional(),
  /** Of a red test: how it does on the base, where that is not plain from `fault`. */
  onBase: z.string().optional(),
  parameterChanges: z.array(parameterChangeSchema).optional(),
  /** Of a test that moved and has an exact solution. The new run is closer where `new` is less. */
  accuracy: z.array(accuracySchema).optional(),
  /** Of a test that moved: each total that gold conserves. */
  drift: z.array(driftSchema).optional(),
  /** Of a sought run: the probe that --accept saves. */
  probe: candidateSchema.extend({ name: z.string() }).optional(),
  /** Of a new test: what its scripts recorded, as JSON that may be cut short. */
  recorded: z.array(z.object({ name: z.string(), value: z.string() })).optional(),
  /** One for each variant that the run asked for. The row is red if one of them is. */
  variants: z.array(variantResultSchema).optional(),
  /** Advice that has no part in the verdict. */
  notes: z.array(z.string()).optional(),
  plots: plotsNameSchema.optional(),
});
export type TestResult = z.infer<typeof testResultSchema>;

const hashSchema = z.string().regex(/^[0-9a-f]{40,64}$/);
const commitSchema = z.object({ commit: hashSchema, subject: z.string() });

/** A search for the commit that broke some tests. It has no part in the verdict. */
export const bisectionSchema = z.object({
  good: hashSchema,
  bad: hashSchema,
  /** The ids of the tests that it followed. A commit is bad when any of them is red. */
  tests: z.array(z.string()),
  /** The commits that were tried, in order. `message` says why one is not good. */
  steps: z.array(
    commitSchema.extend({
      mark: z.enum(['good', 'bad', 'skipped']),
      message: z.string().optional(),
    }),
  ),
  /** A bad commit whose parents were all tried and are good, and the tests that are red there. */
  firstBad: commitSchema
    .extend({ parents: z.array(hashSchema), tests: z.array(testResultSchema) })
    .optional(),
  /** Where skipped commits hide the answer, those among which it lies. */
  suspects: z.array(commitSchema).optional(),
  /** Why it ended with neither. */
  problem: problemSchema.optional(),
});
export type Bisection = z.infer<typeof bisectionSchema>;

export const resultsSchema = z.object({
  formatVersion: z.literal(RESULTS_FORMAT_VERSION),
  verdict: z.enum(['pass', 'fail']),
  mode: z.enum(['compare', 'store', 'noise', 'simulate', 'verify', 'build']),
  revision: z.string(),
  /** The checkout had uncommitted changes. */
  modified: z.boolean(),
  strictness: strictnessSchema,
  /** The whole run's wall time. */
  seconds: z.number(),
  build: buildOriginSchema.optional(),
  /** The gold revision or the named answers. */
  gold: z.object({ name: z.string(), revision: z.string().optional() }).optional(),
  /** This run's share of the selection; `selected` holds the ids of all shards. */
  shard: z
    .object({ index: z.number(), count: z.number(), selected: z.array(z.string()) })
    .optional(),
  /** Of a shard of a modified checkout: a digest of the tracked files in run/. */
  testFiles: z.string().optional(),
  /** Of a shard: a short digest of each environment variable that its runs were given. */
  environment: partsSchema.optional(),
  /** Every option that can change a verdict, by its flag's name. One at its default is left out. */
  policy: policySchema.optional(),
  /** The command that repeats this run, less its suite and names, word by word. */
  command: z.array(z.string()),
  /** Why the run as a whole is red, such as a failed build or a missing shard. */
  problem: problemSchema.optional(),
  bisection: bisectionSchema.optional(),
  changedLines: z.array(changedLinesSchema).optional(),
  diffCoverage: diffCoverageSchema.optional(),
  seek: seekSchema.optional(),
  warnings: z.array(z.string()),
  tests: z.array(testResultSchema),
});
export type Results = z.infer<typeof resultsSchema>;

/** The names of a row's plot data: its own, and its variants'. */
export const plotsOf = (test: TestResult): string[] =>
  [test, ...(test.variants ?? [])].flatMap(({ plots }) => plots ?? []);
