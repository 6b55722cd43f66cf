import type { TestPlots } from '../../results/plots.js';
import type { TestResult } from '../../results/results.js';

export type PlotSource = (name: string) => Promise<TestPlots | undefined>;

/** As much of a test's plots as the page holds, and why it lacks any others. */
export interface PagePlots extends TestPlots {
  readonly absence?: string;
}

const PAGE_BYTES = 10_000_000;
const MISSING = 'Its plot data is missing or damaged.';
const NO_ROOM =
  'To keep this page small, some plots are left out. A run of this test alone has more room.';

/** Shares the page among the tests, in their order. Each has its first figure while there is room. */
export async function fitPlots(
  tests: readonly TestResult[],
  source: PlotSource,
): Promise<Map<TestResult, PagePlots>> {
  const plotted = tests.filter(({ plots }) => plots !== undefined);
  const fitted = new Map<TestResult, PagePlots>();
  let room = PAGE_BYTES;
  for (const [place, test] of plotted.entries()) {
    const plots = await source(test.plots!);
    const reserved = room - room / (plotted.length - place);
    const figures = [];
    for (const figure of plots?.figures ?? []) {
      const bytes = JSON.stringify(figure).length;
      if (room - bytes < (figures.length > 0 ? reserved : 0)) break;
      figures.push(figure);
      room -= bytes;
    }
    const absence = !plots ? MISSING : figures.length < plots.figures.length ? NO_ROOM : undefined;
    fitted.set(test, { figures, accuracy: plots?.accuracy ?? [], absence });
  }
  return fitted;
}
