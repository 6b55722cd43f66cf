import type { SuiteEvent, SuiteListener } from '../judge/results/events.js';
import { isRed, type TestResult } from '../judge/results/results.js';
import { isRedVariant } from '../judge/results/variants.js';
import { groupBy } from '../system/group-by.js';
import { accuracySentences } from './accuracy.js';
import { describeProblem, describeTest } from './details.js';
import { driftSentences } from './drift.js';
import { duration, indented, printable } from './plain-text.js';
import { Progress } from './progress.js';
import { describeVariants } from './variant-faults.js';

/** CI services end a job that is silent for too long. */
const LONGEST_SILENCE_MILLISECONDS = 30_000;

export interface Log {
  readonly listen: SuiteListener;
  stop(): void;
}

/** The plain text that an event adds to a log, if any. */
export function eventText(event: SuiteEvent, verbose: boolean): string | undefined {
  const text = rawText(event, verbose);
  return text && printable(text);
}

function rawText(event: SuiteEvent, verbose: boolean): string | undefined {
  switch (event.kind) {
    case 'note':
      return event.text;
    case 'detail':
      return verbose ? event.text : undefined;
    case 'warning':
      return `Warning: ${event.text}`;
    case 'phase':
      return `${event.title} (${event.steps} to do)`;
    case 'step-started':
    case 'step-paused':
    case 'progress':
      return undefined;
    case 'test-ended':
      return testText(event.result, verbose);
    case 'variants-ended':
      return event.results.flatMap((test) => variantsText(test, verbose)).join('\n') || undefined;
    case 'blamed':
      return blameText(event.results);
  }
}

/** Tests with the same message are logged together. */
function blameText(tests: readonly TestResult[]): string | undefined {
  const adviceOf = ({ fault, remedy, onBase }: TestResult): string =>
    describeProblem({ message: onBase, fault, remedy }).join('\n');
  const groups = [...groupBy(tests, adviceOf)].filter(([advice]) => advice);
  const paragraphs = groups.map(
    ([advice, alike]) => `${alike.map(({ name }) => name).join(', ')}:\n${indented(advice)}`,
  );
  return paragraphs.join('\n') || undefined;
}

/** Known faults are left to the summary, which has each of them once. */
function variantsText(test: TestResult, verbose: boolean): string[] {
  const { variants = [] } = test;
  const red = variants.filter(isRedVariant);
  if (!verbose && red.length === 0) return [];
  const details = [
    ...describeVariants({ ...test, variants: verbose ? variants : red }, { withPassed: true }),
    ...red.flatMap((variant) => describeProblem({ ...variant, message: undefined })),
  ];
  return [`${test.outcome.padEnd(10)} ${test.id}`, ...details.map((line) => indented(line))];
}

function testText(test: TestResult, verbose: boolean): string {
  const time = test.reused
    ? ' (result reused)'
    : test.seconds > 0
      ? ` (${duration(test.seconds)})`
      : '';
  const details =
    verbose || isRed(test)
      ? describeTest(test, { passedChecks: verbose })
      : [
          test.message ?? [],
          accuracySentences(test),
          driftSentences(test),
          test.notes ?? [],
        ].flat();
  return [
    `${test.outcome.padEnd(10)} ${test.id}${time}`,
    ...details.map((line) => indented(line)),
  ].join('\n');
}

/** Writes events as plain text, and the progress whenever there has been nothing else to say. */
export function startLog(write: (text: string) => void, verbose: boolean): Log {
  const progress = new Progress();
  const heartbeat = setInterval(
    () => write(printable(progress.line(Date.now()))),
    LONGEST_SILENCE_MILLISECONDS,
  ).unref();
  return {
    listen: (event) => {
      progress.see(event, Date.now());
      const text = eventText(event, verbose);
      if (text === undefined) return;
      write(text);
      heartbeat.refresh();
    },
    stop: () => clearInterval(heartbeat),
  };
}
