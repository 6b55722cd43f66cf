import { requestedBuild } from '../enzo/build/builds.js';
import { plainRow } from '../report/rows/row.js';
import { repeatCommand, savedPolicy } from '../request/saved-policy.js';
import { orProblem } from '../system/errors.js';
import { shellCommand } from '../system/shell-words.js';
import type { Collector } from './collector.js';
import type { Engine } from './engine.js';
import { buildUnderTest, type Building } from './suite/build-under-test.js';

/** Builds and stops. The build is a row, so that the builds of a matrix merge as shards do. */
export async function buildOnly(
  engine: Pick<Engine, 'machine' | 'signal'> & Building,
  collector: Collector,
): Promise<void> {
  const { request, policy, machine, builds, signal } = engine;
  const asked = requestedBuild(policy, machine);
  const targets = [asked.config, ...(asked.settings ?? [])];
  // `make default` drops the settings before it.
  const lasting = targets.slice(targets.lastIndexOf('default') + 1);
  const name = [asked.machine, ...lasting].filter(Boolean).join('+');
  const began = performance.now();
  const build = await buildUnderTest(engine, true);
  collector.describe({ build: build.origin });
  const built = await orProblem(builds.executable(build.spec).then(() => undefined));
  signal.throwIfAborted();
  const again = `Repeat with: ${shellCommand(repeatCommand(request, savedPolicy(policy)))}`;
  const problem = built && { ...built, remedy: [built.remedy, again].filter(Boolean).join(' ') };
  const seconds = Math.round(performance.now() - began) / 1000;
  // The base was not built, so the row blames nobody for a compile error.
  const row = plainRow(
    { id: `build/${name || 'default'}`, name: name || 'default' },
    problem ? { kind: 'error', problem } : { kind: 'built' },
  );
  collector.add({ ...row, seconds, evidence: 'run' });
}
