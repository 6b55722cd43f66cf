import type { Results } from '../../judge/results/results.js';
import { headline, redTests } from '../headline.js';
import { plural } from '../plain-text.js';
import { bisectionSection } from './bisection.js';
import { changedLinesSection } from './changed-lines.js';
import { text } from './escape.js';
import { findingsSection, problemSection } from './findings.js';
import { paragraphs } from './layout.js';
import {
  acceptedSection,
  answerChangeSection,
  factsLine,
  foldedSection,
  reproduceSection,
  testTable,
  warningsSection,
} from './sections.js';
import { variantsSection } from './variants.js';

export interface MarkdownOptions {
  /** The check's name. */
  readonly title: string;
  /** Where the full report is. Ours, and so not escaped. */
  readonly link?: string;
  readonly mostBytes: number;
}

/** How many of each kind of item to show. */
interface Room {
  readonly red: number;
  readonly findings: number;
  readonly accepted: number;
  readonly folded: number;
  readonly known: number;
  readonly warnings: number;
}

/** What to cut when the text is too long, in order, and down to how many items. */
const SACRIFICES: readonly [keyof Room, number][] = [
  ['folded', 0],
  ['known', 20],
  ['findings', 3],
  ['known', 0],
  ['accepted', 10],
  ['red', 20],
  ['findings', 0],
  ['accepted', 0],
  ['warnings', 0],
  ['red', 0],
];

/** The text of the comment, the check and the job summary. */
export function renderMarkdown(results: Results, options: MarkdownOptions): string {
  const render = renderer(results, options);
  const fits = (room: Room): boolean => Buffer.byteLength(render(room)) <= options.mostBytes;
  // No item takes less than this, which spares rendering what could never fit.
  const checks = results.tests.flatMap(({ variants = [] }) =>
    variants.flatMap((one) => [...one.checks, ...(one.fixed ?? [])]),
  );
  const all = Math.min(
    results.tests.length + results.warnings.length + checks.length,
    options.mostBytes >> 5,
  );
  let room: Room = {
    red: all,
    findings: all,
    accepted: all,
    folded: all,
    known: all,
    warnings: all,
  };
  for (const [kind, least] of SACRIFICES) {
    if (fits(room)) break;
    let [low, high] = [Math.min(least, room[kind]), room[kind]];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (fits({ ...room, [kind]: middle })) low = middle;
      else high = middle - 1;
    }
    room = { ...room, [kind]: low };
  }
  return render(room);
}

function renderer(results: Results, { title, link }: MarkdownOptions): (room: Room) => string {
  const red = redTests(results);
  const lead = headline(results);
  const { problem, verdict } = results;
  const opening = paragraphs(
    `### ${verdict === 'pass' ? '✅' : '❌'} ${text(title)}: ${text(lead)}`,
    factsLine(results, link),
    problem && problemSection(problem.message === lead ? { ...problem, message: '' } : problem),
    results.bisection && bisectionSection(results.bisection),
  );
  const advice = paragraphs(
    reproduceSection(results, red),
    answerChangeSection(results),
    changedLinesSection(results),
  );
  const variants = variantsSection(results);
  const findings: string[] = [];
  return (room) =>
    paragraphs(
      opening,
      testTable(red, room.red),
      ...red
        .slice(0, room.findings)
        .map((test, index) => (findings[index] ??= findingsSection(test))),
      red.length > room.findings &&
        `The full report explains ${plural(red.length - room.findings, 'more red test')}.`,
      variants(room.red, room.known),
      advice,
      acceptedSection(results, room.accepted),
      warningsSection(results, room.warnings),
      foldedSection(results, room.folded),
    );
}
