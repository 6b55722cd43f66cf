import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

/** A seeded random number generator. */
export class SeededRandom {
  private readonly generator;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  chance(probability: number): boolean {
    return uniformFloat64(this.generator) < probability;
  }

  /** Undefined only where there is nothing to choose from. */
  pick<Item>(items: readonly Item[], weightOf: (item: Item) => number = () => 1): Item | undefined {
    const weights = items.map(weightOf);
    let left = uniformFloat64(this.generator) * weights.reduce((sum, one) => sum + one, 0);
    return items.find((_, index) => (left -= weights[index]!) < 0);
  }
}
