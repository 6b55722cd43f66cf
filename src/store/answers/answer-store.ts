import { link, mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { digestOf } from '../../system/digest.js';
import { messageOf, unlessProblem } from '../../system/errors.js';
import type { Listener } from '../../system/events.js';
import { copyAtomically, exists } from '../../system/files.js';
import { keyOf } from '../key.js';
import type { OutsideFiles } from '../outside-files.js';
import type { Store } from '../store.js';
import {
  readManifest,
  storeAnswers,
  verifiedAnswers,
  type AnswerEntry,
  type AnswerItem,
  type Answers,
} from './database.js';
import type { GoldLabel, RemoteCache } from './remote-cache.js';

export interface WantedAnswers {
  readonly id: string;
  readonly key: string;
  /** Whether they hold all that is needed of them. If none do, the first with the key is returned. */
  readonly suffice?: (answers: Answers) => boolean;
}

const IN_STORE = "the runner's store";

const shelfPrefix = (id: string): string => `${digestOf(id).slice(0, 12)}-`;

function labelOf(build: object, tests: readonly Pick<WantedAnswers, 'id' | 'key'>[]): GoldLabel {
  const keys = tests.map(({ id, key }) => `${id} ${key}`).sort();
  return { build: keyOf(build).slice(0, 24), tests: keyOf(keys).slice(0, 12) };
}

/** Finds and keeps gold: in the store, then in each remote cache. */
export class AnswerStore {
  constructor(
    private readonly store: Store,
    private readonly places: readonly RemoteCache[],
    private readonly libraries: OutsideFiles,
    private readonly scratch: string,
    private readonly listen: Listener,
  ) {}

  /** The answers, all of one `build`, that exist already, by test id. */
  async find(build: object, wanted: readonly WantedAnswers[]): Promise<Map<string, Answers>> {
    const found = new Map<string, Answers>();
    const missing = (): WantedAnswers[] =>
      wanted.filter(({ id, suffice = () => true }) => !found.has(id) || !suffice(found.get(id)!));
    const takeFrom = async (folder: string, from: string, tests: WantedAnswers[]) => {
      const fits = async (id: string, { made }: AnswerEntry): Promise<boolean> =>
        tests.some((one) => one.id === id && one.key === made?.key) &&
        (await this.libraries.changed(made!.libraries)).length === 0;
      const better = (await this.take(folder, from, fits)).filter(
        (answers) =>
          !found.has(answers.id) || tests.find(({ id }) => id === answers.id)!.suffice?.(answers),
      );
      for (const answers of better) found.set(answers.id, answers);
      return better;
    };
    for (const one of wanted) {
      const folder = await this.store.find('answers', shelfPrefix(one.id) + one.key);
      if (folder) await takeFrom(folder, IN_STORE, [one]);
    }
    for (const place of this.places) {
      if (missing().length === 0) break;
      await this.warnOnError(`Gold could not be read from ${place.name}`, async () => {
        for await (const folder of place.fetch(labelOf(build, wanted), await this.newFolder())) {
          await this.keep(await takeFrom(folder, place.name, missing()));
          if (missing().length === 0) break;
        }
      });
    }
    return found;
  }

  /** The answers that were last kept for these tests, whatever their key. They are never gold. */
  async previous(ids: readonly string[]): Promise<Answers[]> {
    const found: Answers[] = [];
    const isAsked = (id: string) => Promise.resolve(ids.includes(id));
    for (const id of ids) {
      const [folder] = await this.store.findAll('answers', shelfPrefix(id));
      if (folder) found.push(...(await this.take(folder, IN_STORE, isAsked, false)));
    }
    for (const place of this.places) {
      if (found.length > 0 || ids.length === 0) break;
      const folder = await place.newest?.(await this.newFolder()).catch(() => undefined);
      if (folder) found.push(...(await this.take(folder, place.name, isAsked, false)));
    }
    return found;
  }

  /** The objects that tests executed when their answers were last kept here, where that is known. */
  async maps(ids: readonly string[]): Promise<Map<string, string[]>> {
    const maps = new Map<string, string[]>();
    for (const id of ids) {
      const [folder] = await this.store.findAll('answers', shelfPrefix(id));
      const entry = folder ? (await unlessProblem(readManifest(folder)))?.tests[id] : undefined;
      const map = entry?.executes;
      if (map) maps.set(id, map);
    }
    return maps;
  }

  /** Answers that are there already may have noise or coverage, so `replace` can be turned off. */
  async keep(answers: readonly AnswerItem[], { replace = true } = {}): Promise<void> {
    for (const item of answers) {
      const name = shelfPrefix(item.id) + item.made!.key;
      if (replace || !(await this.store.find('answers', name)))
        await this.store.keep('answers', name, (folder) => storeAnswers(folder, [item]));
    }
  }

  /** Saves the answers of one build in each remote cache that did not supply them all. */
  async publish(build: object, answers: readonly Answers[]): Promise<void> {
    const lacking = this.places.filter(
      (place) => place.keep && answers.some(({ from }) => from !== place.name),
    );
    if (lacking.length === 0) return;
    const folder = await this.newFolder();
    await storeAnswers(folder, answers);
    const keys = answers.map(({ id, made }) => ({ id, key: made!.key }));
    for (const place of lacking) {
      await this.warnOnError(`Gold could not be saved to ${place.name}`, () =>
        place.keep!(labelOf(build, keys), folder),
      );
    }
  }

  /** Whatever a database is called, only a test that `fits` and matches its digest is taken. */
  private async take(
    folder: string,
    from: string,
    fits: (id: string, entry: AnswerEntry) => Promise<boolean>,
    warns = true,
  ): Promise<Answers[]> {
    const taken: Answers[] = [];
    const attempt = (work: () => Promise<void>): Promise<void> =>
      this.warnOnError(warns ? `Answers in ${from} cannot be used` : undefined, work);
    await attempt(async () => {
      for (const [id, entry] of Object.entries((await readManifest(folder)).tests)) {
        if (!(await fits(id, entry))) continue;
        await attempt(async () => {
          const file = path.join(this.scratch, `${entry.sha256}.h5`);
          const stored = await verifiedAnswers(folder, id, entry);
          // The store may drop its entry meanwhile. A link takes no room, where the file system allows one.
          if (!(await exists(file)))
            await link(stored, file).catch(() => copyAtomically(stored, file));
          taken.push({ ...entry, id, file, from });
        });
      }
    });
    return taken;
  }

  private newFolder(): Promise<string> {
    return mkdtemp(path.join(this.scratch, 'answers-'));
  }

  /** Gold can always be made again, so trouble in keeping it costs time and never the verdict. */
  private async warnOnError(what: string | undefined, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (what) this.listen({ kind: 'warning', text: `${what}: ${messageOf(error)}` });
    }
  }
}
