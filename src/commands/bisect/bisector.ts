import type { History } from '../../enzo/checkout/checkout.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import { isBadStep, isGoodStep as isGood } from '../../judge/bisection.js';
import type { JudgedRun } from '../../judge/judge.js';
import type { Bisection, TestResult } from '../../judge/results/results.js';
import type { ReadyTest } from '../../plan/plan-run.js';
import { rowOf } from '../../report/rows/row.js';
import { short } from '../../store/origin.js';
import { ExpectedError, problemOf, type Problem } from '../../system/errors.js';
import { attemptCommit, type BisectedTest, type Bisecting } from './attempt.js';
import { searchCommits, type CommitMark, type SearchResult } from './search.js';

export interface BisectionRange {
  readonly good: string;
  readonly bad: string;
}

const rowsOf = (runs: readonly JudgedRun[]): TestResult[] => runs.map(rowOf);
const told = ({ id, outcome, message }: TestResult): string =>
  `${id} ${outcome}${message ? `: ${message}` : '.'}`;

/** One search for the first bad commit, with the same tests and answers at every commit. */
export class Bisector {
  /** The outcomes at the bad end, once it has been tried. */
  rowsAtBadEnd: readonly TestResult[] = [];
  private readonly history: History;
  private readonly steps: Bisection['steps'] = [];
  private readonly redRows = new Map<string, TestResult[]>();

  private tests: readonly BisectedTest[] = [];

  /** `folder` gets a folder of runs for each commit that is tried. */
  constructor(
    private readonly engine: Bisecting,
    readonly ends: BisectionRange,
    private readonly folder: string,
  ) {
    this.history = requireHistory(engine.checkout);
  }

  /** Any error is returned as the bisection's `problem`. */
  async bisect(chooseTests: () => Promise<readonly BisectedTest[]>): Promise<Bisection> {
    const ending = await this.search(chooseTests).catch((error: unknown) => ({
      problem: this.engine.signal.aborted
        ? { message: 'The bisection was cancelled.', remedy: 'Start it again to resume.' }
        : problemOf(error),
    }));
    const tests = this.tests.map(({ plan }) => plan.test.id);
    return { ...this.ends, tests, steps: this.steps, ...ending };
  }

  /** The tests with the answers that the good end gives. Those that it cannot run are left out. */
  async withGoodAnswers(ready: readonly ReadyTest[]): Promise<BisectedTest[]> {
    this.tests = ready.map((plan) => ({ plan, baseline: { kind: 'store' } }));
    const runs = await this.attemptEnd('good', 'Generating answers from');
    this.keepGood(rowsOf(runs));
    return runs.flatMap(({ plan, evidence }) => {
      const answers = evidence?.answers;
      return answers ? { plan, baseline: { kind: 'compare', answers, isNamed: true } } : [];
    });
  }

  private async search(
    chooseTests: () => Promise<readonly BisectedTest[]>,
  ): Promise<Partial<Bisection>> {
    const { good, bad } = this.ends;
    this.tests = await chooseTests();
    this.rowsAtBadEnd = rowsOf(await this.attemptEnd('bad'));
    await this.judge(bad, this.rowsAtBadEnd);
    this.keepOnly(this.rowsAtBadEnd, (row) => this.isBad(row), {
      message: `No test fails at the bad revision ${short(bad)}.`,
      remedy:
        'Check the revisions, and that the tests and the strictness are those of the red run.',
    });
    const rows = rowsOf(await this.attemptEnd('good'));
    await this.judge(good, rows.some(isGood) ? rows.filter(isGood) : rows);
    this.keepGood(rows);

    const commits = await this.history.commitsBetween(good, bad);
    return this.describe(
      await searchCommits(commits, good, async (commit, suspects) => {
        this.note(
          suspects > 1
            ? `${suspects} commits remain. Trying ${short(commit)}.`
            : `Trying ${short(commit)}, a parent of the last candidate.`,
        );
        const runs = await this.attempt(commit);
        return this.judge(commit, 'message' in runs ? runs : rowsOf(runs));
      }),
    );
  }

  private attempt(commit: string): Promise<JudgedRun[] | Problem> {
    return attemptCommit(this.engine, commit, this.tests, { ...this.ends, folder: this.folder });
  }

  private async attemptEnd(end: keyof BisectionRange, doing = 'Verifying'): Promise<JudgedRun[]> {
    const commit = this.ends[end];
    this.note(`${doing} the ${end} revision ${short(commit)}.`);
    const rows = await this.attempt(commit);
    if (Array.isArray(rows)) return rows;
    throw new ExpectedError(
      `The ${end} revision ${short(commit)} does not build. ${rows.message}`,
      rows.fault === 'change' ? 'Choose one that builds.' : rows.remedy,
      { log: rows.log },
    );
  }

  private keepGood(rows: readonly TestResult[]): void {
    const { good } = this.ends;
    for (const row of rows.some(isGood) ? rows.filter((one) => !isGood(one)) : [])
      this.note(`Left out, as it does not pass at the good revision either: ${told(row)}`);
    this.keepOnly(rows, isGood, {
      message: `The tests do not pass at the good revision ${short(good)}.`,
      remedy:
        "The bug is older or is in the tests' own files, or their results change from run to run.",
    });
  }

  private keepOnly(
    rows: readonly TestResult[],
    isKept: (row: TestResult) => boolean,
    { message, remedy }: Problem,
  ): void {
    const kept = rows.filter(isKept).map(({ id }) => id);
    if (kept.length === 0)
      throw new ExpectedError(message, remedy, { log: rows.map(told).join('\n') });
    this.tests = this.tests.filter(({ plan }) => kept.includes(plan.test.id));
  }

  private isBad(row: TestResult): boolean {
    return isBadStep(
      row,
      this.rowsAtBadEnd.find(({ id }) => id === row.id),
    );
  }

  private async judge(commit: string, rows: readonly TestResult[] | Problem): Promise<CommitMark> {
    let mark: CommitMark = 'skipped';
    let message;
    if ('message' in rows) {
      message = rows.message;
    } else {
      const red = rows.filter((row) => this.isBad(row));
      const telling = red[0] ?? rows.find((row) => !isGood(row));
      mark = red.length > 0 ? 'bad' : telling ? 'skipped' : 'good';
      message = telling && told(telling);
      this.redRows.set(commit, red);
    }
    const step = { ...(await this.named(commit)), mark, message };
    this.steps.push(step);
    this.note(`${short(commit)} is ${mark}: ${step.subject}${message ? `\n    ${message}` : ''}`);
    return mark;
  }

  private async describe(finding: SearchResult): Promise<Partial<Bisection>> {
    switch (finding.kind) {
      case 'found': {
        const { hash, parents } = finding.commit;
        const isFollowed = (row: TestResult) =>
          this.tests.some(({ plan }) => plan.test.id === row.id);
        const tests = this.redRows.get(hash)?.filter(isFollowed) ?? [];
        return { firstBad: { ...(await this.named(hash)), parents: [...parents], tests } };
      }
      case 'hidden': {
        const suspects = [];
        for (const commit of finding.suspects) suspects.push(await this.named(commit));
        return { suspects };
      }
      case 'mended':
        throw new ExpectedError(
          `${short(finding.commit)} is bad, though a later commit is good: the bug was fixed there, but that fix is not in ${short(this.ends.bad)}.`,
          `Merge that fix, or bisect from a good revision before ${short(finding.commit)}.`,
        );
    }
  }

  private async named(commit: string): Promise<{ commit: string; subject: string }> {
    return { commit, subject: await this.history.subjectOf(commit) };
  }

  private note(text: string): void {
    this.engine.listen({ kind: 'note', text });
  }
}
