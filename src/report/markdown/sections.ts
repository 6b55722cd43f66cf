import { PROBES_FILE } from '../../enzo/catalog/probes-file.js';
import { isRed, type Outcome, type Results, type TestResult } from '../../judge/results/results.js';
import { shellCommand } from '../../system/shell-words.js';
import { answerChangeFor, soughtProbesOf } from '../answer-change.js';
import { declaredSize } from '../checks.js';
import { driftsOf } from '../drift.js';
import { countsLine, mainFindingOf, wasNotReached } from '../headline.js';
import { duration } from '../plain-text.js';
import { commandFor } from '../repeat.js';
import { block, code, text } from './escape.js';
import { folded, list, paragraphs, table, words, type Part } from './layout.js';

const MOST_WARNINGS = 8;
/** What is to be copied is shown whole or not at all. */
const MOST_COPIED_BYTES = 6000;

const MARKS: Record<Outcome, string> = {
  failed: '❌',
  crashed: '💥',
  'timed-out': '⏱️',
  errored: '❌',
  'no-gold': '❌',
  cancelled: '🚫',
  passed: '✅',
  stored: '✅',
  simulated: '✅',
  accepted: '☑️',
  new: '🆕',
  skipped: '⏭️',
  unaffected: '⏭️',
};

export function factsLine(results: Results, link: string | undefined): string {
  const { revision, modified, gold, strictness, tests, seconds } = results;
  const commit = (hash: string): string => code(hash.replace(/^([\da-f]{10})[\da-f]{30}$/, '$1'));
  const facts = [
    revision && words(`Commit ${commit(revision)}`, modified && 'with local changes'),
    gold && `gold ${commit(gold.name)}`,
    gold && `tolerance 1e-${strictness.tolerance}${strictness.bitwise ? ', bitwise' : ''}`,
    countsLine(tests),
    seconds > 0 && duration(seconds),
    link && `[Full report](${link})`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function testTable(tests: readonly TestResult[], most: number): string {
  const cells = (test: TestResult): string[] => [
    code(test.id),
    `${MARKS[test.outcome]} ${test.outcome}`,
    text(words(mainFindingOf(test), ...(test.notes ?? []).slice(0, 2)), 200),
    duration(test.seconds),
  ];
  return table(['Test', 'Outcome', 'Finding', 'Time'], tests, cells, most);
}

export function acceptedSection({ tests }: Results, most: number): Part {
  const accepted = tests.filter(({ outcome }) => outcome === 'accepted');
  const cells = (test: TestResult): string[] => [
    code(test.id),
    text(mainFindingOf(test), 200),
    test.declared ? `${declaredSize(test.declared.upTo)}, in ${code(test.declared.file)}` : '',
    text(test.declared?.reason ?? ''),
    text(driftsOf(test)),
  ];
  const rows = table(
    ['Test', 'Change', 'Declared', 'Reason', 'Drift of conserved totals'],
    accepted,
    cells,
    most,
  );
  return accepted.length > 0 && paragraphs('#### Accepted changes', rows);
}

/** The rows that need no attention: green tests, and those that the run did not reach. */
export function foldedSection(results: Results, most: number): Part {
  const rest = results.tests
    .filter((test) => (isRed(test) ? wasNotReached(test, results) : test.outcome !== 'accepted'))
    .sort((a, b) => Number(a.outcome === 'passed') - Number(b.outcome === 'passed'));
  return rest.length > 0 && folded(countsLine(rest), testTable(rest, most));
}

export function reproduceSection(results: Results, red: readonly TestResult[]): Part {
  // Any one test is enough to meet a failed build.
  const errored = results.tests.filter(({ outcome }) => outcome === 'errored');
  const chosen = red.length > 0 ? results.tests.filter(isRed) : errored.slice(0, 1);
  const words = commandFor(
    results,
    chosen.map(({ id }) => id),
  );
  const shown = words.length > 0 && copyable(shellCommand(words), 'sh');
  return shown && paragraphs('To reproduce this, in a checkout of the change:', shown);
}

export function answerChangeSection(results: Results): Part {
  const [file, probes] = [answerChangeFor(results), soughtProbesOf(results)];
  if (file === undefined) return undefined;
  const why =
    results.verdict === 'pass'
      ? 'To test the new setting from now on,'
      : 'If the change is intended,';
  const lead = `**${why}** declare it in a new file in \`run/answer-changes/\``;
  const [shown, added] = [copyable(file, 'yaml'), probes && copyable(probes, 'yaml')];
  return shown && added !== false
    ? paragraphs(
        `${lead}, with your reason:`,
        shown,
        added && `And add this to \`${PROBES_FILE}\`:`,
        added,
      )
    : `${lead}. The file is too long to show; the command writes it when given \`--accept REASON\`.`;
}

function copyable(content: string, language: string): Part {
  const fenced = block(content, language);
  return Buffer.byteLength(fenced) <= MOST_COPIED_BYTES && fenced;
}

export function warningsSection({ warnings }: Results, most: number): string {
  return list(warnings, (warning) => `⚠️ ${text(warning)}`, Math.min(most, MOST_WARNINGS));
}
