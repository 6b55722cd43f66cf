import type { Check } from '../compare/check.js';
import { instrumented, instrumentOf, type Build } from '../enzo/build/spec.js';
import type { Simulator } from '../enzo/simulate/simulator.js';
import type { Observed } from '../plan/evidence.js';
import { ofBuild } from '../plan/related-runs.js';
import { evidenceSpec, goldOf, hasGoldsSpec, otherRunOf, type Obligation } from '../plan/specs.js';
import { keyOf } from '../store/key.js';
import { short } from '../store/origin.js';
import { once } from '../system/once.js';
import type { EvidenceStore } from './evidence-store.js';
import { Reach, type ReachSettings } from './reach.js';

const SAME_AS_GOLD: Check[] = [
  { name: "gold's own checks", passed: true, basis: 'sanity' },
  { name: 'same run as gold', passed: true, basis: 'gold' },
];

interface Settings extends ReachSettings {
  /** Evidence without a map is not taken, so that later changes can leave its run out. */
  readonly requiresMaps: boolean;
  readonly evidence: EvidenceStore;
  readonly simulator: Pick<Simulator, 'limitFor'>;
}

/** A build whose runs may have maps. */
export type MappedBuild = Pick<Build, 'spec' | 'origin'>;

/** The evidence that takes no run: gold's, the cache's, and that of a build which a run cannot tell from its own. */
export class KnownEvidence {
  private readonly reaches = new Map<string, Reach>();
  private hasSaidWhy = false;

  constructor(private readonly settings: Settings) {}

  async of(
    obligation: Obligation,
    requiresMaps = this.settings.requiresMaps,
  ): Promise<Observed | undefined> {
    const { trusts, run, seconds } = obligation;
    if (!trusts || !evidenceSpec(obligation)) return undefined;
    const gold = goldOf(obligation);

    if (
      gold &&
      (gold.executedBlocks || !requiresMaps) &&
      hasGoldsSpec(obligation) &&
      gold.seconds <= this.settings.simulator.limitFor(seconds, run.ranks)
    ) {
      const findings = {
        checks: SAME_AS_GOLD,
        notes: [],
        parameterChanges: [],
        fingerprint: gold.made?.fingerprint,
      };
      const {
        origin: { revision },
        seconds,
        executedBlocks: map,
      } = gold;
      return {
        kind: 'same as gold',
        revision,
        ending: { kind: 'finished' },
        seconds,
        findings,
        map,
      };
    }
    const cached = await this.settings.evidence.find(obligation);
    return cached && trusts(cached) && (cached.map !== undefined || !requiresMaps)
      ? { ...cached, kind: 'cached pass' }
      : undefined;
  }

  /** The base's evidence, or else gold's, if the runs behind it execute nothing that the checkout changes. */
  async unreached(obligation: Obligation, base?: MappedBuild): Promise<Observed | undefined> {
    const gold = goldOf(obligation);
    const references = [
      ...(base ? [{ ...base, by: 'base' } as const] : []),
      ...(gold?.run ? [{ spec: gold.run.build, origin: gold.origin, by: 'gold' } as const] : []),
    ];
    for (const { spec, origin, by } of references) {
      const title = `${by === 'base' ? 'the base' : 'gold'} ${short(origin.revision)}`;
      const spared = async (
        old: Obligation,
        observed?: Observed,
      ): Promise<Observed | undefined> => {
        const { build } = old.run;
        const head = instrumented(obligation.run.build, { instrument: instrumentOf(build) });
        const reach = once(
          this.reaches,
          keyOf([build, head]),
          () => new Reach(this.settings, title, [build, head]),
        );
        const how = observed?.map && (await reach.spares(observed.map, old.run));
        if (!observed || !how) return undefined;
        for (const needed of [old.restartOf, otherRunOf(old)])
          if (needed && !(await spared(needed, await this.of(needed, true)))) return undefined;
        return {
          ...observed,
          kind: 'unreached',
          revision: origin.revision,
          spared: { by, ...how },
        };
      };
      const old = ofBuild(obligation, spec);
      const observed = await this.of(old, true);
      if (observed?.map) return spared(old, observed);
    }
    const text =
      'Some tests cannot be left out, as it is not known what they execute. A run of the base or gold with the coverage option records that.';
    if (gold && evidenceSpec(obligation) && !this.hasSaidWhy)
      this.settings.listen({ kind: 'note', text });
    this.hasSaidWhy ||= gold !== undefined;
    return undefined;
  }
}
