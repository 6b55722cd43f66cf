import type { Noise } from '../../store/answers/noise.js';
import type { Check } from '../check.js';
import type { Difference } from './difference.js';
import { NOISE_MULTIPLE, noiseOf, perErrorKind, type PerErrorKind } from './limits.js';

/** Limits this wide would let a field be a tenth off everywhere, or a cell be doubled. */
const TOO_WIDE = { overall: 0.1, local: 1 };

/** The largest errors of each field over all outputs, and over the builds measured before. */
export function poolNoise(differences: readonly Difference[], before: Noise = {}): Noise {
  const noise = { ...before };
  for (const { name, measures, mismatch } of differences) {
    const pooled = perErrorKind((reach) =>
      measures
        .filter((found) => found.reach === reach)
        .reduce((most, { error }) => Math.max(most, error), before[name]?.[reach] ?? 0),
    );
    if (!mismatch && Object.values(pooled).some(Boolean)) noise[name] = pooled;
  }
  return noise;
}

/** Notes on checks that passed only through noise, and on fields whose noise hides changes. */
export function noiseNotes(noise: Noise, checks: readonly Check[]): string[] {
  const named = (isSo: (limits: PerErrorKind) => boolean): string[] =>
    Object.keys(noise).filter((name) =>
      isSo(perErrorKind((reach) => NOISE_MULTIPLE * noiseOf(noise[name]!)[reach])),
    );
  const isWide = ({ overall, local }: PerErrorKind) =>
    overall >= TOO_WIDE.overall || local >= TOO_WIDE.local;
  const lists: [string, string[]][] = [
    [
      `Beyond the tolerance, but within ${NOISE_MULTIPLE} times the measured noise`,
      checks.filter((check) => check.decidedByNoise).map(({ name }) => name),
    ],
    [
      'Round-off noise is so large that only --bitwise catches most changes',
      named((limits) => isWide(limits) && limits.median >= TOO_WIDE.overall),
    ],
    [
      'Round-off noise is so large in these fields that, without --bitwise, a change is caught only if it affects most cells',
      named((limits) => isWide(limits) && limits.median < TOO_WIDE.overall),
    ],
    [
      'The noise was stored by an older enzo-test, so store it again with --noise-store',
      Object.keys(noise).filter((name) => noise[name]!.median === undefined),
    ],
  ];
  return lists.flatMap(([text, names]) =>
    names.length > 0 ? `${text}: ${names.join(', ')}.` : [],
  );
}
