import type { Build } from '../../enzo/build/spec.js';
import { differencesFrom, show, type Pair, type Showing } from '../../plan/disagreement.js';
import { unsteadinessOf } from '../../plan/steadiness.js';
import type { Steps } from '../../plan/steps.js';
import type { Subject } from '../../plan/variants/trial.js';
import type { Variant } from '../../request/variant-names.js';
import type { OtherCommits } from '../other-commits.js';
import type { Attempt, CandidateRunner } from '../search/candidate-runner.js';
import type { Candidate } from '../search/candidate.js';
import { subjectOf } from '../variants.js';

/** The two builds that a search tells apart. */
export interface Rivals {
  readonly build: Build;
  readonly older: Build;
  /** The base. */
  readonly commit: string;
}

export interface BothSides {
  readonly own: Showing;
  /** Absent where the base was not asked. */
  readonly differences?: readonly string[];
}

/** Runs candidates on the change and on its base. */
export class Trials {
  /** The variants in whose way a candidate may be run. Ranks are a part of any candidate. */
  readonly variants: readonly Variant[];

  constructor(
    private readonly engine: OtherCommits,
    readonly runner: CandidateRunner,
    readonly rivals: Rivals,
  ) {
    this.variants = (engine.policy.variants ?? []).filter((name) => name !== 'ranks');
  }

  /** Runs the change, and the base too if what the change did `isWorthAsking` about. */
  run(
    candidate: Candidate,
    isWorthAsking: (own: Showing) => boolean = () => true,
  ): Promise<BothSides | undefined> {
    const [variant] = candidate.variants ?? [];
    return this.runner.try(candidate, (attempt) => {
      const pair = this.pairOf(attempt);
      return (function* (): Steps<BothSides | undefined> {
        const own =
          variant && attempt.plan.test.exemptions[variant]
            ? undefined
            : yield* show(pair.own, variant);
        if (!own || !isWorthAsking(own)) return own && { own };
        return { own, differences: yield* differencesFrom(own, pair, variant) };
      })();
    });
  }

  /** Whether a candidate's plain runs give one result each, whatever their memory holds and wherever they are. */
  async isSteady(
    candidate: Candidate,
    sides: readonly ('own' | 'base')[] = ['own', 'base'],
  ): Promise<boolean> {
    const hasSanitizer = this.variants.includes('memory');
    const found = await this.runner.try(candidate, (attempt) => {
      const pair = this.pairOf(attempt);
      return (function* (): Steps<boolean> {
        for (const side of sides)
          if (yield* unsteadinessOf(pair[side].own, attempt.folder, hasSanitizer)) return false;
        return true;
      })();
    });
    return found === true;
  }

  private pairOf({ plan, folder, on }: Attempt): Pair {
    const { engine, rivals } = this;
    const subject = (build: Build, name: 'new' | 'old'): Subject => ({
      ...subjectOf(engine, { build, plan, folder }),
      own: on(build, name),
    });
    return {
      own: subject(rivals.build, 'new'),
      base: subject(rivals.older, 'old'),
      limits: engine.policy.strictness,
    };
  }
}
