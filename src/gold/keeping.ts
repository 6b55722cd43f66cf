import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import {
  readManifest,
  storeAnswers,
  verifiedAnswers,
  type AnswerItem,
} from '../answers/database.js';
import type { AnswerPlace } from '../answers/place.js';
import type { Listener } from '../results/events.js';
import type { Origin } from '../results/origin.js';
import { digestOf } from '../system/digest.js';
import { messageOf } from '../system/errors.js';
import { copyAtomically } from '../system/files.js';
import type { Store } from '../system/store.js';
import { answerKey, labelOf } from './keys.js';

export interface WantedAnswers {
  readonly id: string;
  readonly origin: Origin;
}

/** Verified answers, in a file that this run alone uses. */
export type Gold = AnswerItem & { readonly from: string };

const IN_STORE = "the runner's store";

const shelfPrefix = (id: string): string => `${digestOf(id).slice(0, 12)}-`;
const shelfName = ({ id, origin }: WantedAnswers): string => shelfPrefix(id) + answerKey(origin);

/** Finds and keeps gold: in the store, then in each place beyond this machine. */
export class GoldKeeper {
  constructor(
    private readonly store: Store,
    private readonly places: readonly AnswerPlace[],
    private readonly scratch: string,
    private readonly listen: Listener,
  ) {}

  /** The answers, all of one build, that exist already. */
  async find(wanted: readonly WantedAnswers[]): Promise<Gold[]> {
    const found: Gold[] = [];
    const missing = (): WantedAnswers[] =>
      wanted.filter(({ id }) => !found.some((gold) => gold.id === id));
    for (const one of wanted) {
      const folder = await this.store.find('answers', shelfName(one));
      if (folder) found.push(...(await this.take(folder, [one], IN_STORE)));
    }
    for (const place of this.places) {
      if (missing().length === 0) break;
      await this.warnOnError(`Gold could not be read from ${place.name}`, async () => {
        for await (const folder of place.fetch(
          labelOf(wanted[0]!.origin, wanted),
          await this.newFolder(),
        )) {
          const taken = await this.take(folder, missing(), place.name);
          found.push(...taken);
          await this.shelve(taken);
          if (missing().length === 0) break;
        }
      });
    }
    return found;
  }

  /** The answers that were last kept for these tests, whatever their build. They are never gold. */
  async previous(ids: readonly string[]): Promise<Gold[]> {
    const found: Gold[] = [];
    const takeAny = async (folder: string, from: string): Promise<void> => {
      const { tests } = await readManifest(folder);
      const lacking = ids.filter(
        (id) => Object.hasOwn(tests, id) && !found.some((gold) => gold.id === id),
      );
      found.push(
        ...(await this.take(
          folder,
          lacking.map((id) => ({ id, origin: tests[id]!.origin })),
          from,
        )),
      );
    };
    for (const id of ids) {
      const [folder] = await this.store.findAll('answers', shelfPrefix(id));
      if (folder) await takeAny(folder, IN_STORE).catch(() => undefined);
    }
    for (const place of this.places) {
      if (found.length > 0) break;
      const folder = await place.newest?.(await this.newFolder()).catch(() => undefined);
      if (folder) await takeAny(folder, place.name).catch(() => undefined);
    }
    return found;
  }

  async shelve(answers: readonly AnswerItem[]): Promise<void> {
    for (const item of answers) {
      await this.store.keep('answers', shelfName(item), (folder) => storeAnswers(folder, [item]));
    }
  }

  /** Answers that are there already may have noise or coverage, which these lack. */
  async shelveIfAbsent(answers: readonly AnswerItem[]): Promise<void> {
    for (const item of answers)
      if (!(await this.store.find('answers', shelfName(item)))) await this.shelve([item]);
  }

  /** Offers the answers of one build to each place that did not supply them all. */
  async publish(answers: readonly Gold[]): Promise<void> {
    const lacking = this.places.filter(
      (place) => place.keep && answers.some(({ from }) => from !== place.name),
    );
    if (lacking.length === 0) return;
    const folder = await this.newFolder();
    await storeAnswers(folder, answers);
    for (const place of lacking) {
      await this.warnOnError(`Gold could not be saved to ${place.name}`, () =>
        place.keep!(labelOf(answers[0]!.origin, answers), folder),
      );
    }
  }

  /** Whatever a database is called, only a test whose own key and digest hold is taken from it. */
  private async take(
    folder: string,
    wanted: readonly WantedAnswers[],
    from: string,
  ): Promise<Gold[]> {
    const taken: Gold[] = [];
    await this.warnOnError(`Answers in ${from} are unusable, and count as missing`, async () => {
      const { tests } = await readManifest(folder);
      for (const one of wanted) {
        const entry = Object.hasOwn(tests, one.id) ? tests[one.id] : undefined;
        if (!entry || answerKey(entry.origin) !== answerKey(one.origin)) continue;
        await this.warnOnError(`Answers in ${from} count as missing`, async () => {
          const file = path.join(this.scratch, `${entry.sha256}.h5`);
          await copyAtomically(await verifiedAnswers(folder, one.id, entry), file);
          taken.push({ ...entry, ...one, file, from });
        });
      }
    });
    return taken;
  }

  private newFolder(): Promise<string> {
    return mkdtemp(path.join(this.scratch, 'answers-'));
  }

  /** Gold can always be made again, so trouble in keeping it costs time and never the verdict. */
  private async warnOnError(what: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.listen({ kind: 'warning', text: `${what}: ${messageOf(error)}` });
    }
  }
}
