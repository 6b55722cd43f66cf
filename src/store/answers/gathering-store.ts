import { storeAnswers, type AnswerItem } from './database.js';

interface Round {
  readonly items: AnswerItem[];
  readonly stored: Promise<void>;
}

/**
 * Stores tests as they end. Each store writes the whole manifest, so those that end during one
 * share the next, and the time does not grow as the square of their number.
 */
export class GatheringStore {
  private readonly waiting = new Map<string, Round>();
  private latest: Promise<unknown> = Promise.resolve();

  async add(folder: string, item: AnswerItem): Promise<void> {
    const round = this.waiting.get(folder) ?? this.newRound(folder);
    round.items.push(item);
    // One test's damaged file must not keep the others from being stored.
    await round.stored.catch((error: unknown) => {
      if (round.items.length === 1) throw error;
      return storeAnswers(folder, [item]);
    });
  }

  private newRound(folder: string): Round {
    const items: AnswerItem[] = [];
    const stored = this.latest.then(() => {
      this.waiting.delete(folder);
      return storeAnswers(folder, items);
    });
    this.latest = stored.catch(() => undefined);
    this.waiting.set(folder, { items, stored });
    return { items, stored };
  }
}
