import path from 'node:path';
import * as z from 'zod';
import { checkSchema, parameterChangeSchema } from '../compare/check.js';
import { variantFindingsSchema } from '../judge/results/variants.js';
import type { Listener } from '../system/events.js';
import { readRecord, writeJson } from '../system/files.js';
import { transfer, type FolderCache } from './folder-cache.js';
import type { LibraryDigests } from './libraries.js';
import { partsSchema } from './origin.js';
import type { Store } from './store.js';

const passSchema = z.object({
  revision: z.string(),
  seconds: z.number(),
  libraries: partsSchema,
  checks: z.array(checkSchema),
  notes: z.array(z.string()),
  parameterChanges: z.array(parameterChangeSchema),
  /** The objects and lines that the run executes, where they were counted. */
  executes: z.array(z.string()).optional(),
  executedLines: z.string().optional(),
  /** In place of the checks. Faults are cached too, as those of a reference commit are known ones. */
  variant: variantFindingsSchema.optional(),
});

/** What was found of a run whose every check held. Nothing red is cached, so it is always run. */
export type Pass = z.infer<typeof passSchema>;

const BUNDLE_FILE = 'results.json';

/** Keeps passes in the store. They travel to other runners in bundles, which the caller names. */
export class PassStore {
  private readonly bundles = new Map<string, Map<string, Pass>>();
  private readonly restored = new Set<string>();
  private readonly grown = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly cache: FolderCache | undefined,
    private readonly libraries: LibraryDigests,
    private readonly listen: Listener,
  ) {}

  async find(bundle: string, key: string): Promise<Pass | undefined> {
    const entry = await this.store.find('records', `result-${key}`);
    const local = entry ? await readRecord(entry, passSchema) : undefined;
    if (local) this.passesOf(bundle).set(key, local);
    else await this.restore(bundle);
    const pass = this.passesOf(bundle).get(key);
    return pass && (await this.libraries.changed(pass.libraries)).length === 0 ? pass : undefined;
  }

  async keep(bundle: string, key: string, pass: Pass): Promise<void> {
    this.passesOf(bundle).set(key, pass);
    this.grown.add(bundle);
    await this.store.keep('records', `result-${key}`, (file) => writeJson(file, pass));
  }

  /** Removes a cached pass when a later run of the same test fails. */
  forget(key: string): Promise<void> {
    for (const passes of this.bundles.values()) passes.delete(key);
    return this.store.forget('records', `result-${key}`);
  }

  async publish(): Promise<void> {
    for (const bundle of this.cache?.save ? this.grown : []) {
      await transfer('Results could not be saved to the cache', this.listen, async (folder) => {
        await writeJson(path.join(folder, BUNDLE_FILE), Object.fromEntries(this.passesOf(bundle)));
        await this.cache!.save!(`results-${bundle}`, folder);
      });
    }
    this.grown.clear();
  }

  private passesOf(bundle: string): Map<string, Pass> {
    if (!this.bundles.has(bundle)) this.bundles.set(bundle, new Map());
    return this.bundles.get(bundle)!;
  }

  private async restore(bundle: string): Promise<void> {
    const { cache, listen } = this;
    if (!cache || this.restored.has(bundle)) return;
    this.restored.add(bundle);
    await transfer('Earlier results could not be read from the cache', listen, async (folder) => {
      await cache.restore(`results-${bundle}`, folder);
      const file = path.join(folder, BUNDLE_FILE);
      const passes = await readRecord(file, z.record(z.string(), passSchema));
      for (const [key, pass] of Object.entries(passes ?? {})) this.passesOf(bundle).set(key, pass);
    });
  }
}
