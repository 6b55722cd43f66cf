import { measure, type Difference } from './difference.js';
import type { OutputPair } from './pairs.js';

export function compareOutputCount(expected: number, found: number): Difference {
  const name = 'number of outputs';
  if (expected === found) return { name, differs: false, measures: [] };
  const mismatch = `The run wrote ${found} outputs, and gold wrote ${expected}.`;
  return { name, differs: true, measures: [], mismatch };
}

export function compareTimes(pairs: readonly OutputPair[]): Difference {
  const moved = pairs.filter(({ gold, run }) => gold.time !== run.time);
  return {
    name: 'output times',
    differs: moved.length > 0,
    firstDiffering: moved[0]?.output,
    measures: moved.map(({ gold, run, output }) => {
      const name = `time ${run.time}, gold ${gold.time}`;
      const scale = Math.abs(gold.time || run.time);
      return { ...measure(name, 'overall', run.time - gold.time, scale), output };
    }),
  };
}
