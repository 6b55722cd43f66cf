import { TOPICS, type Facts, type Topic } from '../dataset/meaning.js';
import { measure, type Difference, type Measure } from './difference.js';
import type { OutputPair } from './pairs.js';

/** These are near zero by chance, so their errors are taken against 1. */
const DIMENSIONLESS = /Redshift|Omega/;

/** One difference for each topic of which gold has facts. A fact that only the run has is not a difference. */
export function compareMeaning(pairs: readonly OutputPair[]): Difference[] {
  return TOPICS.filter((topic) =>
    pairs.some(({ gold }) => Object.keys(gold.meaning?.[topic] ?? {}).length > 0),
  ).map((topic) => compareTopic(topic, pairs));
}

function compareTopic(name: Topic, pairs: readonly OutputPair[]): Difference {
  const measures: Measure[] = [];
  let firstDiffering: number | undefined;
  for (const { gold, run, output } of pairs) {
    const found: Facts = run.meaning?.[name] ?? {};
    for (const [fact, expected] of Object.entries(gold.meaning?.[name] ?? {})) {
      const value = found[fact];
      // A run that is correct where gold is not does not fail.
      if (value === expected || (expected === 'no' && value === 'yes')) continue;
      firstDiffering ??= output;
      if (typeof value !== 'number' || typeof expected !== 'number') {
        const mismatch =
          value === undefined
            ? `${fact} is missing from ${run.name}, and gold has it.`
            : `${fact} is "${value}" in ${run.name}, and "${expected}" in gold.`;
        return { name, differs: true, measures, firstDiffering, mismatch };
      }
      const scale =
        name === 'hierarchy' || DIMENSIONLESS.test(fact)
          ? Math.max(1, Math.abs(expected))
          : Math.abs(expected || value);
      const title = `${fact} is ${value}, gold ${expected}`;
      measures.push({ ...measure(title, 'overall', value - expected, scale), output });
    }
  }
  return { name, differs: firstDiffering !== undefined, measures, firstDiffering };
}
