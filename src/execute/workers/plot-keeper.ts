import type { Accuracy, Check } from '../../compare/check.js';
import type { Output } from '../../compare/dataset/output.js';
import { summarize } from '../../compare/dataset/summary.js';
import { keepPlots } from '../../compare/plots/plot-files.js';
import { plotRun, type PlotSubject, type Plotted } from '../../compare/plots/plot-run.js';
import type { KnownSolution } from '../../enzo/catalog/check-plan.js';
import { messageOf } from '../../system/errors.js';

/** Gathers one test's plots. Whatever goes wrong with them is a note, and never its outcome. */
export class PlotKeeper {
  private readonly drawn: Plotted[] = [];
  private readonly notes = new Set<string>();

  /** Without a folder of results to keep them beside, it draws nothing. */
  constructor(
    private readonly folder: string | undefined,
    private readonly solutions: readonly KnownSolution[],
  ) {}

  draw(subject: PlotSubject): void {
    if (this.folder === undefined) return;
    try {
      const plots = plotRun({ ...subject, solutions: this.solutions });
      if (plots) this.drawn.push(plots);
    } catch (error) {
      this.note(error);
    }
  }

  /** A known solution may name an output before the last, which is open only while it is checked. */
  drawEarlier(output: Output, checks: readonly Check[]): void {
    if (this.folder === undefined || checks.every(({ passed }) => passed)) return;
    const parameters = output.parameters.values;
    const run = { outputs: [summarize(output)], last: output, parameters, sideFiles: new Map() };
    this.draw({ run, checks });
  }

  /** What the test's row is to hold. */
  async keep(): Promise<{ plots?: string; accuracy?: Accuracy[]; notes: string[] }> {
    const { folder, drawn } = this;
    let plots;
    if (folder !== undefined && drawn.length > 0) {
      plots = await keepPlots(folder, {
        figures: drawn.flatMap(({ figures }) => figures),
      }).catch((error: unknown) => this.note(error));
    }
    const accuracy = drawn.flatMap((one) => one.accuracy);
    return { plots, ...(accuracy.length > 0 && { accuracy }), notes: [...this.notes] };
  }

  private note(error: unknown): undefined {
    this.notes.add(`Its plots could not be made: ${messageOf(error)}`);
  }
}
