import type { BuildRequest } from '../../build/context.js';
import type { Gold, WantedAnswers } from '../../gold/keeping.js';
import { buildKey } from '../../gold/keys.js';
import type { Reference } from '../../gold/references.js';
import { changedParts, short, type Origin, type Parts } from '../../results/origin.js';
import type { Problem } from '../../results/problem.js';
import { holdsAll } from '../../scripts/kept-values.js';
import { ExpectedError, orProblem } from '../../system/errors.js';
import { groupBy } from '../../system/group-by.js';
import { requestedBuildElsewhere } from '../head-build.js';
import type { Run } from '../run.js';
import { carryOver, type ScriptedReference, type ScriptsOf } from './gold-values.js';
import { isGold, runGold, unbuildable, wantedOf, waysToBuild, type NoGold } from './make-gold.js';
import { MENDED, type ReferenceBuild } from './reference-build.js';

export type GoldOf = (reference: Reference) => Gold | NoGold;

export function groupByCommit(references: readonly Reference[]): [string, string[]][] {
  return [...groupBy(references, ({ commit }) => commit)].map(([commit, group]) => [
    commit,
    [...new Set(group.map(({ id }) => id))],
  ]);
}

interface Making {
  readonly mayBuild: boolean;
  readonly beforeBuilding?: () => Promise<unknown>;
}

/** Finds the answers of each reference, and makes those that are missing if it may. */
export async function obtainGold(
  run: Run,
  references: readonly ScriptedReference[],
  making: Making = { mayBuild: true },
): Promise<GoldOf> {
  const request = await requestedBuildElsewhere(run);
  const obtained = new Map<string, Gold | NoGold>();
  for (const [commit, ids] of groupByCommit(references)) {
    const scriptsOf: ScriptsOf = (id) =>
      references
        .filter((one) => one.commit === commit && one.id === id)
        .flatMap(({ scripts }) => scripts ?? []);
    const answers = await obtainFromCommit(run, commit, ids, request, making, scriptsOf);
    for (const one of answers) obtained.set(`${commit} ${one.id}`, one);
    await announceAndPublish(run, commit, answers.filter(isGold));
  }
  return ({ commit, id }) => obtained.get(`${commit} ${id}`)!;
}

async function obtainFromCommit(
  run: Run,
  commit: string,
  ids: readonly string[],
  request: BuildRequest,
  { mayBuild, beforeBuilding }: Making,
  scriptsOf: ScriptsOf,
): Promise<(Gold | NoGold)[]> {
  const settled: (Gold | NoGold)[] = [];
  const open = (): string[] => ids.filter((id) => !settled.some((one) => one.id === id));
  const builds: [ReferenceBuild, WantedAnswers[]][] = [];
  const lackingValues: Gold[] = [];
  let failure: Problem | undefined;

  for await (const build of waysToBuild(run, commit, request)) {
    if ('message' in build) {
      failure ??= build;
      continue;
    }
    const { wanted, unfit } = await wantedOf(build, open());
    describeKey(run, build);
    settled.push(...unfit);
    for (const gold of await run.keeper.find(wanted)) {
      const serves = !mayBuild || holdsAll(gold.values, scriptsOf(gold.id));
      (serves ? settled : lackingValues).push(gold);
    }
    if (open().length === 0) return settled;
    builds.push([build, wanted]);
  }
  const stillWanted = (wanted: WantedAnswers[]) => wanted.filter(({ id }) => open().includes(id));
  for (const { id } of lackingValues)
    run.listen({ kind: 'note', text: `Gold runs ${id} again, for a new or edited script.` });
  const missing = stillWanted(builds[0]?.[1] ?? []).filter(
    ({ id }) => !lackingValues.some((gold) => gold.id === id),
  );
  if (missing.length > 0) await explainMiss(run, missing);
  if (!mayBuild) throw noGoldHere(open().length);
  await beforeBuilding?.();

  for (const [build, wanted] of builds) {
    const executable = await orProblem(build.build(`gold ${short(commit)}`));
    if ('message' in executable) {
      failure ??= executable;
      continue;
    }
    const reuse = !run.settings.clobber;
    const fresh = await runGold(run, build, executable, stillWanted(wanted), reuse, scriptsOf);
    const made = fresh.map((one) => (isGold(one) ? carryOver(one, lackingValues) : one));
    await run.keeper.shelve(made.filter(isGold));
    return [...settled, ...made];
  }
  return [...settled, ...open().map((id) => ({ id, problem: unbuildable(commit, failure!) }))];
}

function describeKey(run: Run, { prepared: { origin } }: ReferenceBuild): void {
  const parts = Object.entries({
    source: short(origin.source),
    ...origin.settings,
    ...origin.toolchain,
  });
  const lines = parts.map(([name, value]) => `  ${name}: ${value}`);
  const text = [
    `Gold ${short(origin.revision)} has the key ${buildKey(origin)}, with each test's inputs and ranks:`,
    ...lines,
  ];
  run.listen({ kind: 'note', text: text.join('\n') });
}

async function explainMiss(run: Run, wanted: readonly WantedAnswers[]): Promise<void> {
  const parts = ({ source, settings, toolchain }: Origin): Parts => ({
    source: short(source),
    ...settings,
    ...toolchain,
  });
  const changes = new Set<string>();
  for (const previous of await run.keeper.previous(wanted.map(({ id }) => id))) {
    const { origin } = wanted.find(({ id }) => id === previous.id)!;
    changedParts(parts(previous.origin), parts(origin)).forEach((change) => changes.add(change));
    if (previous.origin.inputs !== origin.inputs) changes.add(`the inputs of ${previous.id}`);
    if (previous.origin.ranks !== origin.ranks) changes.add(`the ranks of ${previous.id}`);
  }
  const why =
    changes.size > 0
      ? ['Changed since answers were last kept:', ...changes].join('\n  ')
      : 'No earlier ones were found.';
  run.listen({ kind: 'note', text: `Gold is missing for ${wanted.length} of the tests. ${why}` });
}

export async function announceAndPublish(
  run: Run,
  commit: string,
  answers: readonly Gold[],
): Promise<void> {
  const sources = [...new Set(answers.map(({ from }) => from))];
  const counts = sources.map(
    (source) => `${answers.filter(({ from }) => from === source).length} from ${source}`,
  );
  if (counts.length > 0)
    run.listen({ kind: 'note', text: `Gold ${short(commit)}: ${counts.join(', ')}.` });
  if (answers.some(({ origin }) => MENDED in origin.settings)) {
    const text = `Gold ${short(commit)} does not build as it stands, so it was built with the current machine file.`;
    run.listen({ kind: 'warning', text });
  }
  await run.keeper.publish(answers);
}

function noGoldHere(count: number): ExpectedError {
  return new ExpectedError(
    `No gold answers that fit this machine were found for ${count} of the tests.`,
    {
      fault: 'settings',
      remedy:
        "Make them here with --gold-ref latest, or store your own with --answer-store. With GITHUB_TOKEN set and without --local, the repository's artifacts are searched too.",
    },
  );
}
