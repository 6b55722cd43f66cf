import { isDeepStrictEqual } from 'node:util';
import type {
  CodeChange,
  compareCode,
  Doubt,
  LinkedProgram,
} from '../coverage/code/code-change.js';
import type { Gcov } from '../coverage/gcov.js';
import type { readRunMap } from '../coverage/run-map.js';
import type { Builds } from '../enzo/build/builds.js';
import type { Program } from '../enzo/build/context.js';
import type { PreparedBuild } from '../enzo/build/prepared-build.js';
import { instrumentOf, type BuildSpec } from '../enzo/build/spec.js';
import type { Spared } from '../plan/evidence.js';
import type { RunSpec } from '../plan/specs.js';
import { changedParts } from '../store/origin.js';
import type { Environment } from '../system/child-environment.js';
import { orProblem, unlessProblem } from '../system/errors.js';
import type { Listener } from '../system/events.js';
import { listSome } from '../system/list-some.js';
import { once } from '../system/once.js';

const MOST_NAMED = 12;

/** What reads the compiler's output, and a run's record of it. */
export interface CoverageTools {
  readonly compareCode: typeof compareCode;
  readonly readRunMap: typeof readRunMap;
  readonly openGcov: (build: PreparedBuild, root: string, env: Environment) => Gcov;
}

export interface ReachSettings {
  readonly coverage: CoverageTools;
  readonly builds: Builds;
  /** Makes an executable at a moment when that disturbs no run. */
  readonly build: (spec: BuildSpec) => Promise<unknown> | undefined;
  readonly listen: Listener;
}

/** Tells by the map of another build's run whether that run can reach what the checkout changes. */
export class Reach {
  private change?: Promise<CodeChange | undefined>;
  private readonly programs = new Map<Program, Promise<boolean>>();

  constructor(
    private readonly settings: ReachSettings,
    private readonly specs: readonly [reference: BuildSpec, head: BuildSpec],
    /** Names the reference, such as `the base 1a2b3c`. Without it, nothing is told. */
    private readonly title?: string,
  ) {}

  /** Undefined if the run may reach the change. */
  async spares(
    map: string,
    { initialConditions }: RunSpec,
  ): Promise<Omit<Spared, 'by'> | undefined> {
    const change = await (this.change ??= this.compare());
    if (!change || change.reaches(map)) return undefined;
    if (initialConditions && !(await this.isSame('inits'))) return undefined;
    if (initialConditions?.ring && !(await this.isSame('ring'))) return undefined;
    return { hasCodeChanged: change.objects.length > 0 };
  }

  private async compare(): Promise<CodeChange | undefined> {
    const { title, specs, settings } = this;
    const isSanitized = instrumentOf(specs[1]) === 'address';
    const compared = await orProblem(this.compareExecutables());
    if (!title) return 'reaches' in compared ? compared : undefined;
    if ('reaches' in compared) {
      const text = `Objects changed since ${title}: ${listSome(compared.objects, MOST_NAMED) || 'none'}.`;
      settings.listen({ kind: isSanitized ? 'detail' : 'note', text });
      return compared;
    }
    const why = 'doubt' in compared ? compared.doubt : compared.message.replace(/\.$/, '');
    const text = `No ${isSanitized ? 'check of memory' : 'test'} can be left out by the maps of ${title}: ${why}.`;
    return void settings.listen({ kind: 'note', text });
  }

  private async compareExecutables(): Promise<CodeChange | Doubt> {
    const { builds, coverage, build } = this.settings;
    const programOf = async (spec: BuildSpec): Promise<LinkedProgram | undefined> => {
      await build(spec);
      const { product } = (await builds.executable(spec)) ?? {};
      const { layout } = (await product?.contents()) ?? {};
      if (!product || !layout || !('source' in spec)) return undefined;
      return {
        file: product.file,
        layout,
        bytesOf: (object) => builds.executables.bytesOf(spec, object),
      };
    };
    const [reference, head] = this.specs;
    const [other] =
      'source' in reference && 'source' in head
        ? changedParts(
            { ...reference.settings, ...reference.toolchain },
            { ...head.settings, ...head.toolchain },
          )
        : [];
    if (other) return { doubt: `it was built differently (${other})` };
    const [now, old] = [await programOf(head), await programOf(reference)];
    const loaded = await Promise.all(
      this.specs.map(async (spec) => (await builds.executable(spec))?.spec.libraries),
    );
    if (!isDeepStrictEqual(loaded[0], loaded[1])) return { doubt: 'it loads other libraries' };
    return old && now
      ? coverage.compareCode(old, now)
      : { doubt: 'the linker did not say what it linked' };
  }

  /** These programs have no maps, so any difference counts. */
  private isSame(name: Program): Promise<boolean> {
    const digestOf = async (spec: BuildSpec) =>
      (await unlessProblem(this.settings.builds.program(spec, name)))?.digest;
    return once(this.programs, name, async () => {
      const [old, now] = [await digestOf(this.specs[0]), await digestOf(this.specs[1])];
      return old !== undefined && old === now;
    });
  }
}
