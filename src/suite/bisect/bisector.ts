import type { TestCase } from '../../catalog/catalog.js';
import type { History } from '../../checkout/checkout.js';
import { requireHistory } from '../../checkout/open.js';
import { short } from '../../results/origin.js';
import type { Outcome } from '../../results/outcome.js';
import type { Problem } from '../../results/problem.js';
import type { Bisection, TestResult } from '../../results/results.js';
import { ExpectedError, problemOf } from '../../system/errors.js';
import type { Yardstick } from '../aim.js';
import type { Run } from '../run.js';
import { attemptCommit } from './attempt.js';
import { searchCommits, type Finding, type Mark } from './search.js';

export interface Ends {
  readonly good: string;
  readonly bad: string;
}

const GOOD: readonly Outcome[] = ['passed', 'accepted', 'stored'];
export const BAD: readonly Outcome[] = ['failed', 'crashed', 'timed-out'];

const isGood = ({ outcome }: TestResult): boolean => GOOD.includes(outcome);
const told = ({ id, outcome, message }: TestResult): string =>
  `${id} ${outcome}${message ? `: ${message}` : '.'}`;

/** One search for the first bad commit, with the same tests and answers at every commit. */
export class Bisector {
  /** The outcomes at the bad end, once it has been tried. */
  rowsAtBadEnd: readonly TestResult[] = [];
  private readonly history: History;
  private readonly steps: Bisection['steps'] = [];
  private readonly redRows = new Map<string, TestResult[]>();

  constructor(
    private readonly run: Run,
    private readonly ends: Ends,
    private tests: readonly TestCase[],
  ) {
    this.history = requireHistory(run.checkout);
  }

  /** Whatever stops it becomes its `problem`. */
  async bisect(chooseYardstick: () => Promise<Yardstick>): Promise<Bisection> {
    const ending = await this.search(chooseYardstick).catch((error: unknown) => ({
      problem: this.run.signal.aborted
        ? { message: 'The bisection was cancelled.', remedy: 'Start it again to resume.' }
        : problemOf(error),
    }));
    return { ...this.ends, tests: this.tests.map(({ id }) => id), steps: this.steps, ...ending };
  }

  /** Stores the good end's answers. The tests that it cannot run are left out from then on. */
  async storeGoodAnswers(yardstick: Yardstick): Promise<void> {
    this.keepGood(await this.attemptEnd('good', yardstick));
  }

  private async search(chooseYardstick: () => Promise<Yardstick>): Promise<Partial<Bisection>> {
    const { good, bad } = this.ends;
    const yardstick = await chooseYardstick();
    this.rowsAtBadEnd = await this.attemptEnd('bad', yardstick);
    await this.judge(bad, this.rowsAtBadEnd);
    this.keepOnly(this.rowsAtBadEnd, (row) => this.isBad(row), {
      message: `No test fails at the bad revision ${short(bad)}.`,
      remedy:
        'Check the revisions, and that the tests and the strictness are those of the red run.',
    });
    const rows = await this.attemptEnd('good', yardstick);
    await this.judge(good, rows.some(isGood) ? rows.filter(isGood) : rows);
    this.keepGood(rows);

    const commits = await this.history.commitsBetween(good, bad);
    return this.describe(
      await searchCommits(commits, good, async (commit, suspects) => {
        this.note(
          suspects > 1
            ? `${suspects} commits remain. Trying ${short(commit)}.`
            : `Trying ${short(commit)}, a parent of the commit that remains.`,
        );
        return this.judge(commit, await attemptCommit(this.run, commit, this.tests, yardstick));
      }),
    );
  }

  private async attemptEnd(end: keyof Ends, yardstick: Yardstick): Promise<TestResult[]> {
    const commit = this.ends[end];
    const doing = yardstick.mode === 'store' ? 'Making the answers of' : 'Verifying';
    this.note(`${doing} the ${end} revision ${short(commit)}.`);
    const rows = await attemptCommit(this.run, commit, this.tests, yardstick);
    if (Array.isArray(rows)) return rows;
    throw new ExpectedError(
      `The ${end} revision ${short(commit)} does not build. ${rows.message}`,
      {
        remedy: rows.fault === 'change' ? 'Choose one that builds.' : rows.remedy,
        log: rows.log,
      },
    );
  }

  private keepGood(rows: readonly TestResult[]): void {
    const { good } = this.ends;
    for (const row of rows.some(isGood) ? rows.filter((one) => !isGood(one)) : [])
      this.note(`Left out, as it does not pass at the good revision either: ${told(row)}`);
    this.keepOnly(rows, isGood, {
      message: `The tests do not pass at the good revision ${short(good)}.`,
      remedy:
        "The fault is older, or lies in the tests' own files, or their results do not repeat.",
    });
  }

  private keepOnly(
    rows: readonly TestResult[],
    isKept: (row: TestResult) => boolean,
    { message, remedy }: Problem,
  ): void {
    const kept = rows.filter(isKept).map(({ id }) => id);
    if (kept.length === 0)
      throw new ExpectedError(message, { remedy, log: rows.map(told).join('\n') });
    this.tests = this.tests.filter(({ id }) => kept.includes(id));
  }

  /** A run that cannot be read says nothing, unless that is the very fault that is sought. */
  private isBad({ id, outcome }: TestResult): boolean {
    const atBadEnd = this.rowsAtBadEnd.find((row) => row.id === id)?.outcome;
    return BAD.includes(outcome) || (outcome === 'errored' && atBadEnd === outcome);
  }

  private async judge(commit: string, rows: readonly TestResult[] | Problem): Promise<Mark> {
    let mark: Mark = 'skipped';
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

  private async describe(finding: Finding): Promise<Partial<Bisection>> {
    switch (finding.kind) {
      case 'found': {
        const { hash, parents } = finding.commit;
        const isFollowed = (row: TestResult) => this.tests.some(({ id }) => id === row.id);
        const tests = this.redRows.get(hash)!.filter(isFollowed);
        return { firstBad: { ...(await this.named(hash)), parents: [...parents], tests } };
      }
      case 'hidden': {
        const suspects = [];
        for (const commit of finding.suspects) suspects.push(await this.named(commit));
        return { suspects };
      }
      case 'mended':
        throw new ExpectedError(
          `${short(finding.commit)} is bad, though a later commit is good: the fault was mended there, and not on the way to ${short(this.ends.bad)}.`,
          {
            remedy: `Bring in that mend, or bisect from a good revision before ${short(finding.commit)}.`,
          },
        );
    }
  }

  private async named(commit: string): Promise<{ commit: string; subject: string }> {
    return { commit, subject: await this.history.subjectOf(commit) };
  }

  private note(text: string): void {
    this.run.listen({ kind: 'note', text });
  }
}
