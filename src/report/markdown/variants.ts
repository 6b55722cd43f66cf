import type { Results } from '../../judge/results/results.js';
import { shellCommand } from '../../system/shell-words.js';
import { plural } from '../plain-text.js';
import {
  LIST_TITLES,
  listFaults,
  namedTests,
  variantCounts,
  type ListedFault,
} from '../variant-faults.js';
import { code, text } from './escape.js';
import { folded, paragraphs, table, type Part } from './layout.js';

/** A command is of use only whole. */
const LONGEST_COMMAND = 2000;

const cells = (fault: ListedFault): string[] => [
  fault.variant,
  text(fault.text),
  text(namedTests(fault)),
];

function knownCells(fault: ListedFault): string[] {
  const command = shellCommand(fault.command ?? []);
  return [...cells(fault), command.length <= LONGEST_COMMAND ? code(command, LONGEST_COMMAND) : ''];
}

/** What the variants covered and found, given how many faults of each list there is room for. */
export function variantsSection(results: Results): (most: number, mostKnown: number) => Part {
  const counts = variantCounts(results);
  const open = (['new', 'fixed'] as const).map(
    (list) => [list, listFaults(results, list)] as const,
  );
  const known = listFaults(results, 'known');
  const headings = ['Variant', 'Fault', 'Tests'];
  return (most, mostKnown) =>
    counts.length > 0 &&
    paragraphs(
      '#### Variants',
      counts.join(' · '),
      ...open.map(
        ([list, faults]) =>
          faults.length > 0 &&
          paragraphs(`**${LIST_TITLES[list]}**`, table(headings, faults, cells, most)),
      ),
      known.length > 0 &&
        folded(
          `${plural(known.length, 'known fault')}, which gold and the base have too`,
          table([...headings, 'Command'], known, knownCells, mostKnown),
        ),
    );
}
