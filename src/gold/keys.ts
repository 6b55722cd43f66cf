import type { GoldLabel } from '../answers/place.js';
import type { BuildOrigin, Origin } from '../results/origin.js';
import { digestOfValue } from '../system/digest.js';

/** The revision is no part of a key: two commits with the same source give the same answers. */
export function buildKey({ source, settings, toolchain }: BuildOrigin): string {
  return digestOfValue({ source, settings, toolchain }).slice(0, 24);
}

export function answerKey(origin: Origin): string {
  return digestOfValue([buildKey(origin), origin.inputs, origin.ranks]).slice(0, 24);
}

export function labelOf(
  build: BuildOrigin,
  tests: readonly { id: string; origin: Origin }[],
): GoldLabel {
  const keys = tests.map(({ id, origin }) => `${id} ${answerKey(origin)}`).sort();
  return { build: buildKey(build), tests: digestOfValue(keys).slice(0, 12) };
}
