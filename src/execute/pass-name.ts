import type { Engine } from '../commands/engine.js';
import { comparisonKey, type Obligation } from '../plan/specs.js';
import { keyOf } from '../store/key.js';

/** The bundle leaves out the tests' own files, so an edit of one test still finds the others. */
export async function passName(engine: Engine, obligation: Obligation): Promise<[string, string]> {
  const { selection, shard, strictness } = engine.policy;
  const { build, launch } = obligation.run;
  const bundle = keyOf({ build, processor: launch.processor, selection, shard, strictness });
  return [bundle.slice(0, 36), comparisonKey(obligation, await engine.program())];
}
