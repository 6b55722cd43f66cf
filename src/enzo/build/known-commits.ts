import * as z from 'zod';
import { keyOf } from '../../store/key.js';
import type { BuildContext, BuildRequest } from './context.js';
import type { PreparedBuild } from './prepared-build.js';
import type { Build } from './spec.js';

/** All in which a commit's build differs from the checkout's. */
const recordSchema = z.object({
  source: z.string(),
  objects: z.string(),
  variables: z.array(z.string()),
  readAtRestart: z.array(z.string()),
});

type KnownBuild = Build & Pick<PreparedBuild, 'spec'>;

const apartFromSource = ({ spec }: PreparedBuild): object => ({
  ...spec,
  source: undefined,
  objects: undefined,
});

/**
 * Remembers the commits that were found to build with the same settings, toolchain and
 * commands as the checkout. While the checkout keeps those, such a commit's gold can be looked up
 * without exporting and configuring its source.
 */
export class KnownCommits {
  constructor(
    private readonly own: PreparedBuild,
    private readonly context: BuildContext,
  ) {}

  async keep(prepared: PreparedBuild, request: BuildRequest): Promise<void> {
    if (keyOf(apartFromSource(prepared)) !== keyOf(apartFromSource(this.own))) return;
    const { checkout, spec, variables, readAtRestart } = prepared;
    const record = { source: spec.source, objects: spec.objects, variables, readAtRestart };
    await this.context.store.keepRecord(this.nameOf(checkout.revision, request), record);
  }

  async find(commit: string, request: BuildRequest): Promise<KnownBuild | undefined> {
    const record = await this.context.store.findRecord(this.nameOf(commit, request), recordSchema);
    if (!record) return undefined;
    const { source, objects, ...facts } = record;
    const { spec, origin, config } = this.own;
    return {
      spec: { ...spec, source, objects },
      origin: { ...origin, revision: commit, source },
      config,
      ...facts,
    };
  }

  private nameOf(commit: string, request: BuildRequest): string {
    return `commit-${keyOf({ commit, request, like: apartFromSource(this.own) })}`;
  }
}
