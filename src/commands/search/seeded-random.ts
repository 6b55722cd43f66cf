import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

/** A seeded random number generator. */
export class SeededRandom {
  private generator;

  constructor(private readonly seed: number) {
    this.generator = mersenne(seed);
  }

  /** Each step of a search has numbers of its own, so one run that goes otherwise does not alter all later ones. */
  beginStep(step: number): void {
    this.generator = mersenne(this.seed + Math.imul(step, 0x9e3779b1));
  }

  /** Does one of several things, each as often as its weight says. */
  oneOf<Result>(...ways: [weight: number, way: () => Result][]): Result {
    return this.pick(ways, ([weight]) => weight)![1]();
  }

  chance(probability: number): boolean {
    return uniformFloat64(this.generator) < probability;
  }

  /** Undefined only where there is nothing to choose from. */
  pick<Item>(items: readonly Item[], weightOf?: (item: Item) => number): Item | undefined {
    if (!weightOf) return items[Math.floor(uniformFloat64(this.generator) * items.length)];
    const weights = items.map(weightOf);
    let left = uniformFloat64(this.generator) * weights.reduce((sum, one) => sum + one, 0);
    return items.find((_, index) => (left -= weights[index]!) < 0);
  }
}
