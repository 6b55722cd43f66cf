import type { Check } from '../compare/check.js';
import { NO_MAP } from '../coverage/run-map.js';
import { instrumented, instrumentOf, type Build, type BuildSpec } from '../enzo/build/spec.js';
import type { Simulator } from '../enzo/simulate/simulator.js';
import type { Observed, Spared } from '../plan/evidence.js';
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
      const old = ofBuild(obligation, spec);
      const observed = await this.of(old, true);
      if (!observed?.map) continue;
      const title = `${by === 'base' ? 'the base' : 'gold'} ${short(origin.revision)}`;
      const how = await this.spares(old, obligation.run.build, title);
      return (
        how && { ...observed, kind: 'unreached', revision: origin.revision, spared: { by, ...how } }
      );
    }
    const text =
      'Some tests cannot be left out, as it is not known what they execute. A run of the base or gold with the coverage option records that.';
    if (gold && evidenceSpec(obligation) && !this.hasSaidWhy)
      this.settings.listen({ kind: 'note', text });
    this.hasSaidWhy ||= gold !== undefined;
    return undefined;
  }

  /** The base's evidence as an older commit's own. It is cached, so that no later change has to build that commit. */
  async borrowed(obligation: Obligation, base?: MappedBuild): Promise<Observed | undefined> {
    const { builds, evidence } = this.settings;
    const old = base && ofBuild(obligation, base.spec);
    const observed = old && (await this.of(old, true));
    if (!old || !observed || !(await this.spares(old, obligation.run.build))) return undefined;
    const own = { ...observed, revision: obligation.origin.revision, map: NO_MAP };
    await evidence.keep(
      obligation,
      own,
      (await builds.executable(obligation.run.build))?.libraries ?? {},
    );
    return own;
  }

  /** Undefined if a run, or one that it needs, may go otherwise on the `other` build. With a title, what differs is told. */
  private async spares(
    old: Obligation,
    other: BuildSpec,
    title?: string,
  ): Promise<Omit<Spared, 'by'> | undefined> {
    const { build } = old.run;
    const specs = [build, instrumented(other, { instrument: instrumentOf(build) })] as const;
    const reach = once(this.reaches, keyOf(specs), () => new Reach(this.settings, specs, title));
    const { map } = (await this.of(old, true)) ?? {};
    const how = map ? await reach.spares(map, old.run) : undefined;
    for (const needed of how ? [old.restartOf, otherRunOf(old)] : [])
      if (needed && !(await this.spares(needed, other, title))) return undefined;
    return how;
  }
}
