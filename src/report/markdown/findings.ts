import type { ParameterChange } from '../../compare/check.js';
import type { TestResult } from '../../judge/results/results.js';
import type { Fault, Problem } from '../../system/errors.js';
import { accuracySentences } from '../accuracy.js';
import { declaredSize, describeCheck, figure } from '../checks.js';
import { isToldByMessage } from '../details.js';
import { driftSentences } from '../drift.js';
import { isMove, movedFields, type MovedFields, type SizedCheck } from '../moved-fields.js';
import { severityOf } from '../worst-check.js';
import { code, logBlock, text } from './escape.js';
import { list, paragraphs, table, words } from './layout.js';

const MOST_LINES = 6;
const MOST_FIELDS = 8;

const FAULTS: Record<Fault, string> = {
  change: 'The cause is in this change.',
  base: 'The cause is in the base branch.',
  gold: 'The cause is in the gold build, not in this change.',
  machine: 'The cause is in the machine, not in this change.',
  settings: 'The cause is in the settings.',
};

export function problemSection({ message, fault, remedy, log }: Partial<Problem>): string {
  return paragraphs(
    words(message && text(message), fault && `**${FAULTS[fault]}**`, remedy && text(remedy)),
    log && logBlock(log),
  );
}

/** Why one test is red: each field's error against its limit, where and since when. */
export function findingsSection(test: TestResult): string {
  const moved = movedFields(test);
  const others = test.checks
    .filter((check) => !check.passed && !isMove(check) && !isToldByMessage(check, test))
    .sort((a, b) => severityOf(b) - severityOf(a));
  const { declared, parameterChanges = [] } = test;
  return paragraphs(
    `#### ${code(test.id)} ${test.outcome}`,
    problemSection(test),
    test.onBase && text(test.onBase),
    list(others, (check) => text(describeCheck(check)), MOST_LINES),
    table(
      ['Fields', 'Relative error', 'Limit', 'Worst at', 'Since'],
      moved,
      movedCells,
      MOST_LINES,
    ),
    text([...accuracySentences(test), ...driftSentences(test)].join(' ')),
    declared && `${code(declared.file)} declares a change of ${declaredSize(declared.upTo)}.`,
    list(parameterChanges, parameterLine, MOST_LINES),
  );
}

function movedCells({ fields, worst }: MovedFields): string[] {
  const more = fields.length - MOST_FIELDS;
  return [
    words(
      fields
        .slice(0, MOST_FIELDS)
        .map((field) => code(field))
        .join(', '),
      more > 0 && `and ${more} more`,
    ),
    words(
      figure(worst.error),
      worst.measure && `<br>${text(worst.measure, 40)}`,
      worst.size === 'round-off sized' && '<br>round-off sized',
    ),
    worst.limit ? figure(worst.limit) : 'same bits',
    placeOf(worst),
    worst.since === undefined ? '' : code(worst.since),
  ];
}

function placeOf({ worst, affected }: SizedCheck): string {
  if (!worst) return '';
  const { position, level, particle, gold, value } = worst;
  return words(
    particle !== undefined && `particle ${text(particle, 40)}`,
    position.length > 0 && `(${position.slice(0, 3).map(figure).join(', ')})`,
    level !== undefined && `level ${level}`,
    `<br>${distinct(gold, value)}`,
    affected !== undefined &&
      `<br>${figure(affected * 100)}% of ${particle === undefined ? 'cells' : 'particles'}`,
  );
}

/** Both values, with enough digits to tell them apart. */
function distinct(gold: number, value: number): string {
  let digits = 4;
  while (digits < 17 && gold.toPrecision(digits) === value.toPrecision(digits)) digits++;
  return `${gold.toPrecision(digits)} → ${value.toPrecision(digits)}`;
}

function parameterLine({ name, gold = '(none)', value = '(none)' }: ParameterChange): string {
  return `Parameter ${code(name)} went from ${code(gold)} to ${code(value)}.`;
}
