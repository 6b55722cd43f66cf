import { NO_MAP, RunMap } from '../../coverage/run-map.js';
import type { Layout } from '../../enzo/code/layout.js';
import type { JudgedRun } from '../../judge/judge.js';
import type { Observed } from '../../plan/evidence.js';
import type { Obligation } from '../../plan/specs.js';
import { once } from '../../system/once.js';

/** One run behind a judgement, which may be a variant's. */
export interface MadeRun {
  /** Such as `Tube (restart)`. */
  readonly name: string;
  readonly obligation: Obligation;
  readonly evidence?: Observed;
}

export function runsOf({ obligation, evidence, variants = [] }: JudgedRun): MadeRun[] {
  const further = variants.flatMap(({ name, evidence: { own } = {} }) =>
    own?.kind === 'findings'
      ? own.runs.map((run) => ({ ...run, name: `${obligation.id} (${name})` }))
      : [],
  );
  return [{ name: obligation.id, obligation, evidence }, ...further];
}

/** Tells by its map whether a run is worth counting: whether it executes code of some objects that no counted run did. */
export class NovelRuns {
  private readonly counted = new Map<Layout, Set<number>>();

  /** A map is of one of the `layouts`: the checkout's, or that of the build whose run stands in. */
  constructor(private readonly layouts: readonly Layout[]) {}

  /** A run without a map may execute anything. */
  isNovel(run: MadeRun, objects: ReadonlySet<string>): boolean {
    const found = this.blocksOf(run, objects);
    return !found || found.blocks.some((block) => !found.counted.has(block));
  }

  noteCounted(run: MadeRun, objects: ReadonlySet<string>): void {
    const found = this.blocksOf(run, objects);
    for (const block of found?.blocks ?? []) found?.counted.add(block);
  }

  private blocksOf(
    { evidence }: MadeRun,
    objects: ReadonlySet<string>,
  ): { blocks: number[]; counted: Set<number> } | undefined {
    for (const layout of this.layouts) {
      const map = RunMap.unpack(evidence?.map ?? NO_MAP, layout);
      if (!map) continue;
      const own = layout.objects.filter(({ name }) => objects.has(name));
      const counted = once(this.counted, layout, () => new Set<number>());
      return { blocks: own.flatMap((object) => map.blocksIn(object)), counted };
    }
    return undefined;
  }
}
