import { lacksCoverage } from '../coverage/changed-lines.js';
import { isRed, type Results, type TestResult } from '../judge/results/results.js';
import { describeProblem, describeTest } from './details.js';
import { headline } from './headline.js';
import { printable } from './plain-text.js';

type Element = 'failure' | 'error' | 'skipped' | 'system-out';

interface Case {
  readonly classname: string;
  readonly name: string;
  readonly seconds: number;
  readonly element: Element;
  readonly type: string;
  readonly message: string;
  readonly body: string;
}

const escape = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function attributes(values: Record<string, string | number>): string {
  const quoted = ([name, value]: [string, string | number]) =>
    ` ${name}="${escape(String(value)).replaceAll('\n', '&#10;')}"`;
  return Object.entries(values).map(quoted).join('');
}

function elementOf(test: TestResult): Element {
  if (isRed(test)) return test.outcome === 'failed' ? 'failure' : 'error';
  return test.outcome === 'skipped' || test.outcome === 'unaffected' ? 'skipped' : 'system-out';
}

/** Consumers tell cases apart by class and name, so both come from the id: names are not unique. */
function caseOf(test: TestResult): Case {
  const folders = test.id.split('/');
  return {
    name: folders.pop()!,
    classname: ['enzo', ...folders].join('.'),
    seconds: test.seconds,
    element: elementOf(test),
    type: test.outcome,
    message: test.message ?? test.outcome,
    body: describeTest(test).join('\n'),
  };
}

/** A red verdict that no single test explains still has to show as red. */
function casesOfTheRun(results: Results): Case[] {
  const { verdict, problem, tests } = results;
  if (verdict === 'pass' || (!problem && tests.some(isRed))) return [];
  const message =
    problem?.message ?? (lacksCoverage(results) ? headline(results) : 'No test was judged.');
  const body = describeProblem(problem ?? { message }).join('\n');
  return [
    {
      classname: 'enzo',
      name: 'the whole run',
      seconds: 0,
      element: 'error',
      type: 'errored',
      message,
      body,
    },
  ];
}

function caseXml({ classname, name, seconds, element, type, message, body }: Case): string {
  // GitLab shows an element's text, and not its message.
  const text = escape(body || message);
  const inner = {
    failure: `<failure${attributes({ type, message })}>${text}</failure>`,
    error: `<error${attributes({ type, message })}>${text}</error>`,
    skipped: `<skipped${attributes({ message })}>${text}</skipped>`,
    'system-out': body && `<system-out>${escape(body)}</system-out>`,
  }[element];
  return `    <testcase${attributes({ classname, name, time: seconds.toFixed(3) })}>${inner}</testcase>`;
}

export function junitXml(results: Results): string {
  const cases = [...casesOfTheRun(results), ...results.tests.map(caseOf)];
  const count = (element: Element): number => cases.filter((one) => one.element === element).length;
  const totals = {
    name: 'enzo-test',
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    time: results.seconds.toFixed(3),
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totals)}>`,
    `  <testsuite${attributes({ ...totals, skipped: count('skipped') })}>`,
    ...cases.map(caseXml),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
