import * as z from 'zod';
import { keyOf } from '../../store/key.js';
import { readRecord, writeJson } from '../../system/files.js';
import type { PreparedBuild } from './build.js';
import type { Configuration } from './configuration.js';
import type { BuildContext, BuildRequest } from './context.js';

/** All in which a commit's build differs from the checkout's. */
const recordSchema = z.object({ source: z.string(), variables: z.array(z.string()) });

type KnownBuild = Pick<PreparedBuild, 'spec' | 'origin' | 'variables'> &
  Pick<Configuration, 'config'>;

const apartFromSource = ({ spec }: PreparedBuild): object => ({ ...spec, source: undefined });

/**
 * Remembers the commits that were found to build with the same settings, toolchain and outside
 * headers as the checkout. While the checkout keeps those, such a commit's gold can be looked up
 * without exporting and configuring its source.
 */
export class KnownCommits {
  constructor(
    private readonly own: PreparedBuild,
    private readonly context: BuildContext,
  ) {}

  async keep(prepared: PreparedBuild, request: BuildRequest): Promise<void> {
    if (keyOf(apartFromSource(prepared)) !== keyOf(apartFromSource(this.own))) return;
    const { checkout, spec, variables } = prepared;
    await this.context.store.keep('records', this.nameOf(checkout.revision, request), (target) =>
      writeJson(target, { source: spec.source, variables }),
    );
  }

  async find(commit: string, request: BuildRequest): Promise<KnownBuild | undefined> {
    const entry = await this.context.store.find('records', this.nameOf(commit, request));
    const record = entry && (await readRecord(entry, recordSchema));
    if (!record) return undefined;
    const { source, variables } = record;
    const { spec, origin, configuration } = this.own;
    return {
      spec: { ...spec, source },
      origin: { ...origin, revision: commit, source },
      config: configuration.config,
      variables,
    };
  }

  private nameOf(commit: string, request: BuildRequest): string {
    const variables = Object.keys(this.context.env).sort();
    return `commit-${keyOf({ commit, request, variables, like: apartFromSource(this.own) })}`;
  }
}
