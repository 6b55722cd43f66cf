import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import type { Baseline } from '../../plan/baseline.js';
import { observationSchema } from '../../plan/evidence.js';
import type { ReadyTest } from '../../plan/plan-run.js';
import type { TestSet } from '../../plan/plan-tests.js';
import { goldOf, type Obligation } from '../../plan/specs.js';
import { CHANGES_FOLDER } from '../../request/file-names.js';
import { readManifest, verifiedAnswers, type Manifest } from '../../store/answers/database.js';
import { changedParts, hasKnownSource, short, type Origin } from '../../store/origin.js';
import { orProblem, UsageError } from '../../system/errors.js';
import type { Listener } from '../../system/events.js';
import { exists } from '../../system/files.js';
import type { Session } from '../engine.js';
import { namedDatabase } from '../folders.js';
import type { Baselines } from './baselines.js';
import { readChange, type ChangeReader } from './change.js';

/** Answers that the user stored. They are used as they are. */
export interface NamedAnswers {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export async function againstNamedAnswers(
  engine: ChangeReader,
  head: TestSet,
  mode: 'compare' | 'noise',
): Promise<Baselines> {
  const { root, history, revision } = engine.checkout;
  const named = await openNamedAnswers(engine);
  const merged = (await history?.lastMerged(revision)) ?? revision;
  const mayDeclare =
    mode === 'compare' && history && (await exists(path.join(root, CHANGES_FOLDER)));
  const change = mayDeclare && (await readChange(engine, head, { base: merged, merged }));
  return {
    mode,
    gold: { name: named.name, revision: named.manifest.revision },
    database: mode === 'noise' ? named.folder : undefined,
    change: { head, bases: [], declarations: change ? change.declarations : new Map() },
    of: (tests) => namedBaselines(named, tests, mode),
    baseOf: ({ origin, agrees }) => {
      const stored = goldOf({ agrees })?.origin;
      const parts = ({ settings, toolchain, ranks }: Origin) => [settings, toolchain, ranks];
      // The answers can stand in for a run of the base if they were stored from it, and only the code or inputs differ.
      const isBase =
        stored &&
        [revision, merged].includes(stored.revision) &&
        isDeepStrictEqual(parts(stored), parts(origin)) &&
        (stored.source !== origin.source || stored.inputs !== origin.inputs);
      return { kind: isBase ? 'green' : 'unknown' };
    },
  };
}

export async function namedBaselines(
  named: NamedAnswers,
  tests: readonly ReadyTest[],
  kind: 'compare' | 'noise',
): Promise<[ReadyTest, Baseline][]> {
  const baselines: [ReadyTest, Baseline][] = [];
  for (const plan of tests) baselines.push([plan, await namedBaseline(named, plan.test.id, kind)]);
  return baselines;
}

export async function openNamedAnswers({
  request,
  listen,
}: Pick<Session, 'request' | 'listen'>): Promise<NamedAnswers> {
  const { name, folder } = namedDatabase(request);
  const manifest = await readManifest(folder);
  listen({ kind: 'note', text: `Answers: ${folder}, stored from ${short(manifest.revision)}.` });
  return { name, folder, manifest };
}

async function namedBaseline(
  { folder, manifest: { tests, cannotRun, failures, revision: commit } }: NamedAnswers,
  id: string,
  kind: 'compare' | 'noise',
): Promise<Baseline> {
  const entry = Object.hasOwn(tests, id) ? tests[id] : undefined;
  const stored = entry ? undefined : z.array(observationSchema).safeParse(failures?.[id]).data;
  if (stored) {
    const [first, ...others] = stored;
    return {
      kind: 'missing',
      commit,
      lack: first
        ? { kind: 'failures', failures: [first, ...others] }
        : { kind: 'random', checks: [] },
    };
  }
  if (!entry) {
    const message = `The answers in ${folder} do not hold this test.`;
    const remedy = 'Store it from a good revision with --answer-store; the other answers are kept.';
    const problem = { message, fault: 'settings', remedy } as const;
    return {
      kind: 'missing',
      commit,
      lack: { kind: 'absent', problem, cannotRun: cannotRun?.[id] },
    };
  }
  const file = await orProblem(verifiedAnswers(folder, id, entry));
  if (typeof file !== 'string')
    return { kind: 'missing', commit, lack: { kind: 'absent', problem: file } };
  return { kind, answers: { ...entry, id, file, from: folder }, isNamed: true };
}

/** Warns if a run's toolchain, inputs or ranks differ from its answers'. Noise from other code or inputs is refused. */
export function checkOrigins(listen: Listener, { id, origin, agrees }: Obligation): void {
  if (!agrees) return;
  const stored = agrees.with.origin;
  const isNoise = agrees.limits === 'noise';
  const isKnown = hasKnownSource(origin) && hasKnownSource(stored);
  const other = [
    isKnown && stored.source !== origin.source && 'source',
    stored.inputs !== origin.inputs && 'inputs',
  ].find(Boolean);
  if (isNoise && other) {
    throw new UsageError(
      `The answers for ${id} were made from other ${other}, at ${short(stored.revision)}. A real change would be stored as noise.`,
      'Check out that revision, and change only the build: with --make-settings, or in ~/.enzo/Make.mach.NAME.',
    );
  }
  const toolchain = changedParts(stored.toolchain, origin.toolchain);
  const warnings = [
    isNoise &&
      !isKnown &&
      'enzo-test did not build both executables, so it cannot tell that they have the same source. If they do not, a real change is stored as noise.',
    toolchain.length > 0 &&
      `The answers were made with another toolchain (${toolchain.join('; ')}).`,
    stored.inputs !== origin.inputs &&
      `The answers for ${id} were made from different input files.`,
    stored.ranks !== origin.ranks &&
      `The answers were made on ${stored.ranks} ranks for tests that now ran on ${origin.ranks}.`,
  ];
  for (const text of warnings) if (text) listen({ kind: 'warning', text });
}
