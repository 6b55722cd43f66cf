import path from 'node:path';
import * as z from 'zod';
import {
  candidateSchema,
  droppedCandidateSchema,
  type DroppedCandidate,
} from '../../judge/results/exploration.js';
import { unsoundChecks, type Observation } from '../../plan/evidence.js';
import { describeCheck } from '../../report/checks.js';
import { describeEnding } from '../../report/rows/findings.js';
import { readRecord } from '../../system/files.js';
import type { Candidate } from '../search/candidate.js';
import { refusalOf } from '../search/search.js';

const stateSchema = z.object({
  /** Of the build and the lines that are wanted. */
  key: z.string(),
  /** How long all searches under this key have taken. */
  seconds: z.number(),
  /** The number of wanted lines that were reached, at each time that it grew. */
  curve: z.array(z.tuple([z.number(), z.number()])),
  mishaps: z.record(z.string(), droppedCandidateSchema),
  /** The candidates that finish, repeat and added lines. */
  kept: z.array(candidateSchema),
  attempts: z.record(z.string(), z.number()),
  tried: z.array(z.string()),
});

/** All that a search needs to go on where it stopped. */
export type SearchState = z.infer<typeof stateSchema>;

export async function readSearchState(file: string, key: string): Promise<SearchState> {
  const saved = await readRecord(file, stateSchema);
  if (saved?.key === key) return saved;
  return { key, seconds: 0, curve: [], mishaps: {}, kept: [], attempts: {}, tried: [] };
}

/** Records a dropped candidate. Those of one kind and `cause` are counted together. */
export function noteDropped(
  state: SearchState,
  cause: string,
  met: Omit<DroppedCandidate, 'times'>,
): void {
  const key = `${met.kind}: ${cause}`;
  const known = state.mishaps[key];
  const size = ({ candidate }: typeof met): number => Object.keys(candidate.set).length;
  const simplest = known && size(known) <= size(met) ? known : met;
  state.mishaps[key] = { ...simplest, times: (known?.times ?? 0) + 1 };
}

/** Records a candidate that crashed, was refused or wrote a NaN. */
export function noteFailure(state: SearchState, candidate: Candidate, seen: Observation): void {
  const { ending } = seen;
  const [wrong] = unsoundChecks(seen);
  if (wrong)
    noteDropped(state, lastSetting(candidate), {
      kind: 'not finite',
      message: describeCheck(wrong),
      candidate,
    });
  if (ending.kind !== 'crashed') return;
  const refusal = refusalOf(ending);
  const cause = refusal
    ? `${path.posix.basename(refusal.file)}:${refusal.line}`
    : lastSetting(candidate);
  const kind = ending.signal && !refusal ? 'crash' : 'refusal';
  noteDropped(state, cause, { kind, message: describeEnding(ending).message, candidate });
}

export const lastSetting = ({ set, problem }: Candidate): string =>
  Object.entries(set).at(-1)?.join(' = ') ?? problem;
