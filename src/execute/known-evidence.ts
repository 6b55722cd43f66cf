import type { Check } from '../compare/check.js';
import type { LineMap } from '../coverage/line-map.js';
import { instrumentOf, plainBuild, type Build } from '../enzo/build/spec.js';
import type { Simulator } from '../enzo/simulate/simulator.js';
import { haveSameNumbers, type Observed, type Spared } from '../plan/evidence.js';
import { counted, ofBuild } from '../plan/related-runs.js';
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
  readonly folder: string;
  readonly evidence: EvidenceStore;
  readonly simulator: Pick<Simulator, 'limitFor'>;
}

/** A build whose runs may have line maps. */
export type MappedBuild = Pick<Build, 'spec' | 'origin'>;

/** The evidence that takes no run: gold's, the cache's, and that of a build which a run cannot tell from its own. */
export class KnownEvidence {
  private readonly reaches = new Map<string, Reach>();
  private hasSaidWhy = false;

  constructor(private readonly settings: Settings) {}

  async of(obligation: Obligation): Promise<Observed | undefined> {
    const { trusts, run, seconds } = obligation;
    if (!trusts || !evidenceSpec(obligation)) return undefined;
    const gold = goldOf(obligation);
    if (
      gold &&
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
      } = gold;
      return { kind: 'same as gold', revision, ending: { kind: 'finished' }, seconds, findings };
    }
    const cached = await this.settings.evidence.find(obligation);
    return cached && trusts(cached) ? { ...cached, kind: 'cached pass' } : undefined;
  }

  /** A line map is the evidence of the same run with counters. Gold's may also come with its answers. */
  async mapOf(obligation: Obligation): Promise<{ observed: Observed; map: LineMap } | undefined> {
    const observed = await this.of(obligation);
    if (!observed) return undefined;
    const traced = await this.of(counted(obligation, this.settings.folder));
    const map = traced?.map ?? (observed.kind === 'same as gold' ? goldOf(obligation) : undefined);
    const { executes, executedLines } = map ?? {};
    const tookItsPath = !traced?.map || haveSameNumbers(traced, observed);
    return executes || executedLines
      ? { observed, map: { executes: tookItsPath ? executes : undefined, executedLines } }
      : undefined;
  }

  /** The builds that may have a map of a run, likeliest first. */
  mappedBuilds(obligation: Obligation, base?: MappedBuild): (MappedBuild & Pick<Spared, 'by'>)[] {
    const gold = goldOf(obligation);
    return [
      ...(base ? [{ ...base, by: 'base' } as const] : []),
      ...(gold?.run ? [{ spec: gold.run.build, origin: gold.origin, by: 'gold' } as const] : []),
    ];
  }

  /** The base's evidence, or else gold's, if the runs behind it execute nothing that the checkout changes. */
  async unreached(obligation: Obligation, base?: MappedBuild): Promise<Observed | undefined> {
    const head = plainBuild(obligation.run.build);
    for (const { spec, origin, by } of this.mappedBuilds(obligation, base)) {
      const title = `${by === 'base' ? 'the base' : 'gold'} ${short(origin.revision)}`;
      const spared = async (old: Obligation): Promise<Observed | undefined> => {
        const { observed, map } = (await this.mapOf(old)) ?? {};
        // The sanitizer sees edits that leave the ordinary code as it was, such as a shorter array.
        const sensitivity = instrumentOf(old.run.build) === 'address' ? 'source' : 'code';
        const reach = once(
          this.reaches,
          keyOf({ spec, head, sensitivity }),
          () => new Reach(this.settings, title, [spec, head], sensitivity),
        );
        const how = map && (await reach.spares(map, old.run.initialConditions !== undefined));
        if (!observed || !how) return undefined;
        for (const needed of [old.restartOf, otherRunOf(old)])
          if (needed && !(await spared(needed))) return undefined;
        return {
          ...observed,
          kind: 'unreached',
          revision: origin.revision,
          spared: { by, ...how },
        };
      };
      const old = ofBuild(obligation, spec);
      if ((await this.mapOf(old))?.map.executes) return spared(old);
    }
    const text =
      'Some tests cannot be left out, as it is not known which lines they execute. A run of the base or gold with the coverage option records that.';
    if (goldOf(obligation) && evidenceSpec(obligation) && !this.hasSaidWhy)
      this.settings.listen({ kind: 'note', text });
    this.hasSaidWhy ||= goldOf(obligation) !== undefined;
    return undefined;
  }
}
