import type { Build } from '../../enzo/build/spec.js';
import { needsSource } from '../../plan/variants/variants.js';
import type { Engine } from '../engine.js';

export type Building = Pick<Engine, 'builds' | 'checkout' | 'policy' | 'request' | 'host'>;

/** Unless it has to be built from the source, as against gold, an executable that is there serves. */
export async function buildUnderTest(engine: Building, isFromSource: boolean): Promise<Build> {
  const { builds, checkout, policy, request, host } = engine;
  if (checkout.exportedFrom) return builds.requireCommit(checkout.revision);
  if (request.goal['test-only']) return builds.ofEarlierRuns();
  const isAsked =
    isFromSource ||
    policy['gold-ref'] ||
    policy.build ||
    policy.affected ||
    policy['diff-coverage'] ||
    policy.variants?.some(needsSource) ||
    policy['make-machine'] ||
    policy['make-config'] ||
    policy['make-settings'];
  const existing = !isAsked && (await builds.ofUser());
  // The default branch's objects serve every pull request, so they are kept up to date.
  const offer = host.trusted ? 'any' : 'many';
  return existing || builds.ofCheckout({ title: 'Enzo', offer });
}
