import { UsageError } from '../system/errors.js';
import type { Settings } from './settings.js';
import { PORTABLE } from './strictness.js';

/** These choose other answers, or other work. */
const NOT_FOR_VERIFY = [
  'gold-ref',
  'answer-name',
  'answer-store',
  'noise-store',
  'regenerate',
  'accept',
  'affected',
  'sim-only',
  'test-only',
  'submit-only',
  'build-only',
  'bisect',
  'variants',
  'diff-coverage',
  'seek',
] as const;

/** A settings file chooses these for comparisons with gold, so verify leaves them there. */
export function isForGold(name: string): boolean {
  return [...NOT_FOR_VERIFY, 'suite', 'strict', 'tolerance', 'bitwise'].includes(name);
}

/** The settings of `enzo-test verify`, if they make sense for it. */
export function toVerify(settings: Settings): Settings {
  const other = NOT_FOR_VERIFY.find((name) => settings[name]);
  if (other) throw new UsageError(`--${other} cannot be used with verify.`, 'Leave it out.');
  if (settings.suite?.includes('smoke')) {
    throw new UsageError(
      'The smoke suite cannot be verified, as some of its problems fail on every machine.',
      'Choose the suite quick, push or full.',
    );
  }
  const { bitwise, tolerance } = settings.strictness;
  if (bitwise || tolerance > PORTABLE.tolerance) {
    throw new UsageError(
      `Another toolchain gives other bits, so verify compares no closer than 1e-${PORTABLE.tolerance}.`,
      'Use --strict low or medium. The second run of each test is compared bit for bit in any case.',
    );
  }
  return { ...settings, verify: true };
}
