import { answersKey, type Obligation } from '../plan/specs.js';
import type { AnswerItem } from '../store/answers/database.js';
import { short, type Parts } from '../store/origin.js';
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

/** The parts of a key that a build's tests share, for people to read. */
export function keyParts({ run: { build, launch }, origin }: Obligation): Parts {
  // Answers may be published, so they hold too little of a variable to guess its value from.
  const variables = Object.entries(launch.environment).map(([name, value]): [string, string] => [
    `$${name}`,
    digestOf(value).slice(0, 4),
  ]);
  return {
    source: short(origin.source),
    ...origin.settings,
    ...origin.toolchain,
    processor: launch.processor,
    ...('headers' in build && { 'outside headers': short(build.headers) }),
    launcher: short(digestOfValue(launch.launcher)),
    ...Object.fromEntries(variables),
  };
}
