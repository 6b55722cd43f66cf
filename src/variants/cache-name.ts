import type { BuildSpec } from '../enzo/build/spec.js';
import { keyOf } from '../store/key.js';
import type { VariantRuns } from './variant-runs.js';

/** Where the findings of a variant are cached: those of its own build, unless another is given. */
export async function cacheName(
  { engine, subject, spec }: VariantRuns,
  { attempt = 1, build = spec.build }: { attempt?: number; build?: BuildSpec } = {},
): Promise<[bundle: string, key: string]> {
  const { selection, shard, 'variant-cycles': cycles, 'variant-ranks': ranks } = engine.policy;
  const { variant, plan } = subject;
  const { tolerances } = plan.test.checks;
  const bundle = { variants: build, processor: spec.launch.processor, selection, shard };
  const program = await engine.program();
  return [
    keyOf(bundle).slice(0, 36),
    keyOf({ variant, run: { ...spec, build }, cycles, ranks, tolerances, attempt, program }),
  ];
}
