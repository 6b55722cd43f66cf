import type { Figure, TestPlots } from '../../compare/plots/plots.js';
import { plotsOf, type TestResult } from '../../judge/results/results.js';
import type { VariantResult } from '../../judge/results/variants.js';

export type PlotSource = (name: string) => Promise<TestPlots | undefined>;

/** As much of a test's plots as the page holds, and why it lacks any others. */
export interface PagePlots {
  readonly figures: readonly (Figure & { readonly variant?: VariantResult })[];
  readonly absence?: string;
}

const PAGE_BYTES = 10_000_000;
const MISSING = 'Its plot data is missing or damaged.';
const NO_ROOM =
  'To keep this page small, some plots are left out. A run of this test alone has more room.';

/** Each test gets its first figure before any gets its second, in their order, while there is room. */
export async function fitPlots(
  tests: readonly TestResult[],
  source: PlotSource,
): Promise<Map<TestResult, PagePlots>> {
  // All the plots of a large run are too much to hold at once, so they are read twice.
  const shares = [];
  for (const test of tests.filter((one) => plotsOf(one).length > 0)) {
    const figures = (await figuresOf(test, source)) ?? [];
    shares.push({ test, sizes: figures.map((figure) => JSON.stringify(figure).length), count: 0 });
  }
  let room = PAGE_BYTES;
  for (let round = 0; shares.some(({ count }) => count === round); round++) {
    for (const share of shares) {
      const size = share.sizes[round] ?? Infinity;
      if (share.count < round || size > room) continue;
      share.count++;
      room -= size;
    }
  }
  const fitted = new Map<TestResult, PagePlots>();
  for (const { test, sizes, count } of shares) {
    const figures = await figuresOf(test, source);
    const absence = !figures ? MISSING : count < sizes.length ? NO_ROOM : undefined;
    fitted.set(test, { figures: figures?.slice(0, count) ?? [], absence });
  }
  return fitted;
}

/** A test's own figures, and then its variants'. Undefined if any are missing. */
async function figuresOf(
  test: TestResult,
  source: PlotSource,
): Promise<PagePlots['figures'] | undefined> {
  const figures = [];
  for (const variant of [undefined, ...(test.variants ?? [])]) {
    const name = (variant ?? test).plots;
    const plots = name === undefined ? { figures: [] } : await source(name);
    if (!plots) return undefined;
    figures.push(...plots.figures.map((figure) => ({ ...figure, variant })));
  }
  return figures;
}
