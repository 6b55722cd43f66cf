import { TOTALS } from '../../enzo/catalog/checks-schema.js';
import { LIBRARIES } from '../../enzo/catalog/libraries.js';
import type { Skip, Weakening } from '../../plan/weakening.js';
import { PROJECT_FILE } from '../../request/settings-files.js';
import { describeValue } from '../../request/settings.js';

export function describeSkip(skip: Skip): string {
  if ('reason' in skip) return skip.reason;
  return 'library' in skip
    ? `It needs ${LIBRARIES[skip.library].title}, which this build does not have.`
    : `It is not in ${skip.notInGold} or the history since.`;
}

const shown = (value: unknown, absent = 'the default'): string => describeValue(value) || absent;
const fromTo = ({ from, to }: Weakening, absent?: string): string =>
  `from ${shown(from, absent)} to ${shown(to, absent)}`;

function skipped({ skip }: Weakening): string {
  if (!skip || !('name' in skip))
    return `It is now skipped. ${skip && describeSkip(skip).slice(0, -1)}`;
  return skip.isListed
    ? 'It is added to the skip file'
    : `It is now skipped, as it matches "${skip.name}"`;
}

/** Those with a subject continue a sentence that begins with it. */
const WORDS: Record<Weakening['kind'], (loss: Weakening) => string> = {
  removed: () => 'The test is removed',
  unreadable: ({ problem }) => `It can no longer run: ${problem?.message.replace(/\.$/, '')}`,
  'skipped with an edited script': () =>
    'Its script is edited, but the test is skipped, so it is not known whether the script checks less',
  skipped,
  suite: ({ name }) => `The test is taken out of the ${name} suite`,
  selection: () => 'It no longer matches the selection',
  ranks: (loss) => `Its ranks drop ${fromTo(loss)}`,
  minutes: (loss) => `Its time limit rises ${fromTo(loss)} minutes`,
  script: ({ name }) => `It no longer has the script ${name}`,
  library: ({ name }) => `It now needs ${name}, so a build without that skips it`,
  exemption: ({ name }) =>
    `It is now exempt from ${TOTALS.some((total) => total === name) ? 'conserving' : 'the variant'} ${name}`,
  'side file': ({ name }) => `The side file ${name} is no longer compared`,
  'field tolerance': (loss) => `The tolerance of ${loss.name} goes ${fromTo(loss, "the run's")}`,
  'field bitwise': ({ name }) => `${name} is no longer compared bitwise`,
  gone: () => 'is removed',
  changed: (loss) => `changes ${loss.name} ${fromTo(loss)}`,
  widened: (loss) => `widens ${loss.name} ${fromTo(loss)}`,
  raised: (loss) => `raises ${loss.name} ${fromTo(loss)}`,
  lowered: (loss) => `lowers ${loss.name}${loss.to === undefined ? '' : ` ${fromTo(loss)}`}`,
  narrowed: ({ name, to }) => `narrows ${name} to ${shown(to)}`,
  uncovered: ({ name, from, to }) =>
    `no longer covers ${name ? `the ${name}` : `all of [${shown([from, to])}]`}`,
  'other table': ({ name }) => `has other numbers in its table, ${name}`,
  'turned off': ({ name }) => `turns off ${name}`,
  'turned on': ({ name }) => `turns on ${name}`,
  without: ({ to }) => `builds without ${shown(to)}`,
  bitwise: () => 'no longer compares bitwise',
  variant: ({ from }) => `drops the variant ${shown(from)}`,
  unselected: () => 'no longer selects it',
  'now skips': () => 'now skips it',
};

export function describeWeakening(loss: Weakening): string {
  const { subject } = loss;
  const words = `${WORDS[loss.kind](loss)}.`;
  if (!subject) return words;
  if ('solution' in subject) return `The check "${subject.solution}" ${words}`;
  return `${subject.profile ? `The profile ${subject.profile} of ` : ''}${PROJECT_FILE} ${words}`;
}
