import type { Engine } from '../execute/engine.js';
import type { Base } from '../gold/baselines.js';
import type { Build } from '../plan/specs.js';
import { short } from '../results/origin.js';
import { ExpectedError, expectedProblem } from '../system/errors.js';

/** Against gold it is always built from the source. Otherwise an executable that is there serves. */
export async function buildUnderTest(engine: Engine, isAgainstGold: boolean): Promise<Build> {
  const { builds, checkout, policy, request, host } = engine;
  if (checkout.exportedFrom) return builds.requireCommit(checkout.revision);
  if (request.goal['test-only']) return (await builds.existing()) ?? builds.absent();
  const isAsked =
    isAgainstGold ||
    policy.build ||
    policy.affected ||
    policy['make-machine'] ||
    policy['make-config'] ||
    policy['make-settings'];
  const existing = !isAsked && (await builds.existing());
  // The default branch's objects serve every pull request, so they are kept up to date.
  const offer = host.trusted ? 'any' : 'many';
  return existing || builds.ofCheckout({ title: 'Enzo', offer, withObjects: policy.affected });
}

/** Does work that builds the checkout. If that fails, the change is blamed only if the base builds. */
export async function blamingBuild<T>(
  { checkout, listen }: Engine,
  base: Base | undefined,
  build: () => Build | undefined,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const problem = expectedProblem(error);
    if (problem?.fault !== 'change') throw error;
    if (!base)
      throw ExpectedError.of({ ...problem, fault: checkout.modified ? 'change' : undefined });
    listen({ kind: 'note', text: `${problem.message}\nTrying whether the base builds.` });
    const fault = await base.blameBuild(build());
    if (fault !== 'base') throw ExpectedError.of({ ...problem, fault });
    const message = `The build is already red on the base, ${short(base.commit)}. ${problem.message}`;
    throw ExpectedError.of({
      ...problem,
      message,
      fault,
      remedy: 'Fix it on the base branch first.',
    });
  }
}
