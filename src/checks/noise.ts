import type { Check, Noise } from '../results/check.js';
import type { Difference, Measure } from './difference.js';
import { NOISE_MULTIPLE } from './limits.js';

/** Limits this wide would let a field be a tenth off everywhere, or a cell be doubled. */
const TOO_WIDE = { overall: 0.1, local: 1 };

/** The largest errors of each field over all outputs, and over the builds measured before. */
export function poolNoise(differences: readonly Difference[], before: Noise = {}): Noise {
  const noise = { ...before };
  for (const { name, measures, mismatch } of differences) {
    const largest = (reach: Measure['reach']): number =>
      measures
        .filter((found) => found.reach === reach)
        .reduce((most, { error }) => Math.max(most, error), before[name]?.[reach] ?? 0);
    const pooled = { overall: largest('overall'), local: largest('local') };
    if (!mismatch && pooled.overall + pooled.local > 0) noise[name] = pooled;
  }
  return noise;
}

/** What noise did to a verdict, and what it hides. */
export function noiseNotes(noise: Noise, checks: readonly Check[]): string[] {
  const decided = checks.filter((check) => check.decidedByNoise).map(({ name }) => name);
  const blind = Object.entries(noise)
    .filter(
      ([, { overall, local }]) =>
        NOISE_MULTIPLE * overall >= TOO_WIDE.overall || NOISE_MULTIPLE * local >= TOO_WIDE.local,
    )
    .map(([name]) => name);
  return [
    ...(decided.length > 0
      ? [
          `Beyond the tolerance, but within ${NOISE_MULTIPLE} times the measured noise: ${decided.join(', ')}.`,
        ]
      : []),
    ...(blind.length > 0 ? [`Too noisy to tell much without --bitwise: ${blind.join(', ')}.`] : []),
  ];
}
