import type { Observed } from '../plan/evidence.js';
import { answersKey, goldOf, type Obligation } from '../plan/specs.js';
import type { AnswerItem } from '../store/answers/database.js';
import { short, type Parts } from '../store/origin.js';
import type { Environment } from '../system/child-environment.js';
import { digestOf, digestOfValue } from '../system/digest.js';

type Made = NonNullable<AnswerItem['made']>;

/** What an answer database says about where a run's answers come from. */
export function describeAnswers(
  obligation: Obligation,
  { fingerprint, libraries, sideFiles }: Omit<Made, 'key' | 'parts'>,
): Pick<AnswerItem, 'id' | 'origin' | 'plan' | 'made'> {
  const { id, origin, checks } = obligation;
  const key = answersKey(obligation);
  const made = { key, parts: keyParts(obligation), fingerprint, libraries, sideFiles };
  return { id, origin, plan: digestOfValue(checks), made };
}

/** Answers and results may be published, so they hold too little of a variable to guess its value from. */
export function shortDigests(environment: Environment): Parts {
  return Object.fromEntries(
    Object.entries(environment).map(([name, value]) => [name, digestOf(value).slice(0, 4)]),
  );
}

/** The parts of a key that a build's tests share, for people to read. */
export function keyParts({ run: { build, launch }, origin }: Obligation): Parts {
  return {
    source: short(origin.source),
    ...origin.settings,
    ...origin.toolchain,
    processor: launch.processor,
    ...('recipe' in build && { 'make commands': short(build.recipe) }),
    launcher: short(digestOfValue(launch.launcher)),
    ...Object.fromEntries(
      Object.entries(shortDigests(launch.environment)).map(([name, value]) => [`$${name}`, value]),
    ),
  };
}

/** Where a run is known to give the same bits as gold, gold's file serves as its own answers. */
export function goldAsOwn(
  obligation: Obligation,
  known: Observed,
): { database: string; answers: AnswerItem }[] {
  const [gold, database] = [goldOf(obligation), obligation.record?.database];
  if (!database || !gold?.made || known.findings?.fingerprint !== gold.made.fingerprint) return [];
  const own = describeAnswers(obligation, {
    ...gold.made,
    libraries: known.libraries ?? gold.made.libraries,
  });
  return [
    { database, answers: { ...gold, ...own, executes: undefined, executedBlocks: undefined } },
  ];
}
