import type { TestPlots } from '../../compare/plots/plots.js';
import type { TestResult } from '../../judge/results/results.js';

export type PlotSource = (name: string) => Promise<TestPlots | undefined>;

/** As much of a test's plots as the page holds, and why it lacks any others. */
export interface PagePlots extends TestPlots {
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
  for (const test of tests.filter(({ plots }) => plots !== undefined)) {
    const figures = (await source(test.plots!))?.figures ?? [];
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
    const plots = await source(test.plots!);
    const absence = !plots ? MISSING : count < sizes.length ? NO_ROOM : undefined;
    const figures = plots?.figures.slice(0, count) ?? [];
    fitted.set(test, { figures, absence });
  }
  return fitted;
}
