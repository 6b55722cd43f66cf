import path from 'node:path';
import * as z from 'zod';
import { plainBuild } from '../enzo/build/spec.js';
import type { Simulator } from '../enzo/simulate/simulator.js';
import { observationSchema, type Observation } from '../plan/evidence.js';
import { evidenceSpec, secondsOf, type Obligation, type RunSpec } from '../plan/specs.js';
import { transfer, type FolderCache } from '../store/folder-cache.js';
import { keyOf } from '../store/key.js';
import { partsSchema, type Parts } from '../store/origin.js';
import type { OutsideFiles } from '../store/outside-files.js';
import type { Store } from '../store/store.js';
import { resourceLimits } from '../system/address-space.js';
import type { Listener } from '../system/events.js';
import { readRecord, writeJson } from '../system/files.js';
import { groupBy } from '../system/group-by.js';
import { once } from '../system/once.js';

const recordSchema = observationSchema.extend({
  libraries: partsSchema,
  /** The limits under which it happened: the seconds that it was given, and those of `ulimit`. */
  limits: z.object({ seconds: z.number(), resources: z.string() }),
});

type EvidenceRecord = z.infer<typeof recordSchema>;

const BUNDLE_FILE = 'results.json';

/** Begins the name of every record of a run, whatever that was compared with. */
const prefixOf = (run: RunSpec): string => keyOf(run).slice(0, 12);

interface Settings {
  readonly store: Store;
  readonly cache?: FolderCache;
  readonly libraries: OutsideFiles;
  readonly simulator: Pick<Simulator, 'limitFor'>;
  readonly listen: Listener;
  /** A digest of this program, since any change to it may change what is found. */
  readonly program: () => Promise<string>;
  /** What tells this command's bundles from those of other jobs with the same build. */
  readonly job: object;
  /** Only what this command has observed is found. */
  readonly ignoresEarlier: boolean;
}

/** Caches what was observed of each obligation. It travels to other runners in one bundle for each build. */
export class EvidenceStore {
  private readonly bundles = new Map<string, Map<string, EvidenceRecord>>();
  private readonly restoring = new Map<string, Promise<void>>();
  private readonly grown = new Set<string>();
  private readonly resources = resourceLimits();

  constructor(private readonly settings: Settings) {}

  /** What a new run would show again, given the libraries and the limits of today. */
  async find(obligation: Obligation): Promise<Observation | undefined> {
    const { libraries, simulator } = this.settings;
    const record = await this.recordOf(obligation);
    if (!record || (await libraries.changed(record.libraries)).length > 0) return undefined;
    const { ending, seconds, limits } = record;
    const fits =
      ending.kind === 'timed-out'
        ? limits.seconds >= this.secondsGiven(obligation)
        : seconds <= simulator.limitFor(obligation.seconds, obligation.run.ranks);
    return fits && (ending.kind === 'finished' || limits.resources === (await this.resources))
      ? record
      : undefined;
  }

  async keep(obligation: Obligation, observation: Observation, libraries: Parts): Promise<void> {
    const name = await this.nameOf(obligation);
    const { ending, memory } = observation;
    // The leak check fails for causes that are in no key, such as a debugger.
    if (!name || ending.kind === 'not-started' || (memory && !memory.leaks)) return;
    const limits = { seconds: this.secondsGiven(obligation), resources: await this.resources };
    const record = recordSchema.parse({ ...observation, libraries, limits });
    this.recordsOf(name.bundle).set(name.key, record);
    this.grown.add(name.bundle);
    await this.settings.store.keepRecord(name.key, record);
  }

  /** Looks up what any earlier command saw of a run. That may be out of date, so it only steers a search. */
  async glimpses(): Promise<(run: RunSpec) => Promise<Observation | undefined>> {
    const { store } = this.settings;
    const names = (await store.findAll('records', '')).map((file) => path.basename(file));
    const byRun = groupBy(names, (name) => name.split('-')[0]);
    return async (run) => {
      for (const name of byRun.get(prefixOf(run)) ?? []) {
        const record = await store.findRecord(name, recordSchema);
        if (record?.map) return record;
      }
      return undefined;
    };
  }

  async publish(): Promise<void> {
    const { cache, listen } = this.settings;
    for (const bundle of cache?.save ? this.grown : []) {
      await transfer('Results could not be saved to the cache', listen, async (folder) => {
        await writeJson(path.join(folder, BUNDLE_FILE), Object.fromEntries(this.recordsOf(bundle)));
        await cache?.save?.(bundle, folder);
      });
    }
  }

  private secondsGiven(obligation: Obligation): number {
    return this.settings.simulator.limitFor(secondsOf(obligation), obligation.run.ranks);
  }

  /** The bundle leaves out the tests' own files, so an edit of one test still finds the others. */
  private async nameOf(
    obligation: Obligation,
  ): Promise<{ bundle: string; key: string } | undefined> {
    const { job, program } = this.settings;
    const [spec, { build, launch }] = [evidenceSpec(obligation), obligation.run];
    const bundle = `results-${keyOf({ build: plainBuild(build), processor: launch.processor, job }).slice(0, 36)}`;
    return (
      spec && {
        bundle,
        key: `${prefixOf(obligation.run)}-${keyOf({ ...spec, program: await program() })}`,
      }
    );
  }

  private async recordOf(obligation: Obligation): Promise<EvidenceRecord | undefined> {
    const name = await this.nameOf(obligation);
    if (!name) return undefined;
    const records = this.recordsOf(name.bundle);
    if (!records.has(name.key) && !this.settings.ignoresEarlier) {
      const local = await this.settings.store.findRecord(name.key, recordSchema);
      if (local) records.set(name.key, local);
      else await once(this.restoring, name.bundle, () => this.restore(name.bundle));
    }
    return records.get(name.key);
  }

  private recordsOf(bundle: string): Map<string, EvidenceRecord> {
    return once(this.bundles, bundle, () => new Map<string, EvidenceRecord>());
  }

  private async restore(bundle: string): Promise<void> {
    const { cache, listen } = this.settings;
    if (!cache) return;
    await transfer('Earlier results could not be read from the cache', listen, async (folder) => {
      await cache.restore(bundle, folder);
      const records = await readRecord(
        path.join(folder, BUNDLE_FILE),
        z.record(z.string(), recordSchema),
      );
      for (const [key, record] of Object.entries(records ?? {}))
        once(this.recordsOf(bundle), key, () => record);
    });
  }
}
