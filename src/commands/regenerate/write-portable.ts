import { addToPortable, type PortableTests } from '../../compare/answers/portable.js';
import type { Gold } from '../../plan/specs.js';
import type { Engine } from '../engine.js';

/** Keeps the statistics and noise of new gold in a file that serves on any toolchain. */
export async function writePortable(
  { examiner, policy, listen }: Pick<Engine, 'examiner' | 'policy' | 'listen'>,
  file: string,
  golds: readonly Gold[],
): Promise<void> {
  const tests: PortableTests = {};
  for (const { id, origin, noise, values, file: answers } of golds)
    tests[id] = { origin, noise, values, statistics: await examiner.portableOf(answers) };
  const kilobytes = Math.ceil((await addToPortable(file, tests)) / 1000);
  listen({ kind: 'note', text: `Wrote ${golds.length} tests to ${file} (${kilobytes} kB).` });
  if (policy['noise-settings'] || golds.some(({ noise }) => noise)) return;
  listen({
    kind: 'warning',
    text: 'The portable answers have no noise, so round-off alone will fail a few tests on another compiler. Add noise-settings.',
  });
}
