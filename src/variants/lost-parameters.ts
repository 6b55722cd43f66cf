import path from 'node:path';
import { isState } from '../compare/checks/parameters.js';
import type { Parameters } from '../compare/dataset/parameters.js';
import { readSourceFile, sourceFiles } from '../enzo/build/source.js';
import { assignmentsOf } from '../enzo/catalog/parameter-file.js';
import type { Checkout } from '../enzo/checkout/checkout.js';
import type { VariantCheck } from '../judge/results/variants.js';

const GENERAL_READER = /Read\w*(Parameter|Units)\w*\.C$/;
const READ_NAME = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)/g;
/** These have done their work by the time of a dump, which rightly leaves them out. */
const USED_UP = /^(Initialdt|CosmologyOutputRedshift\w*\[\d+\])$/;
/** These follow from the outputs and the steps, which are compared themselves. */
const FOLLOWING = /^(BoundaryConditionName|dtPhoton)$/;
/** A number is the same if it keeps this share of its value, and only rounded if it keeps the second. */
const CLOSE = { same: 1e-12, rounded: 1e-5 };
const MOST_HINTS = 5;

/** The parameters that Enzo reads at every start. Others only shape the initial conditions. */
export async function parametersReadAtRestart(checkout: Checkout): Promise<Set<string>> {
  const readers = (await sourceFiles(checkout)).filter(
    (file) => file.startsWith('src/enzo/') && GENERAL_READER.test(file),
  );
  const texts = readers.map((file) => readSourceFile(path.join(checkout.root, file)));
  return new Set(
    texts.flatMap((text) => [...String(text).matchAll(READ_NAME)].map(([, name]) => name!)),
  );
}

/** The parameters that the input sets, and that a dump lacks or rounds. With no known readers, all count. */
export function lostOnWriting(
  part: string,
  input: string,
  { values }: Parameters,
  readAtRestart: ReadonlySet<string>,
): VariantCheck[] {
  const matters = (name: string): boolean =>
    readAtRestart.size === 0 || readAtRestart.has(name.replace(/\[.*/, ''));
  return [...assignmentsOf(input)].flatMap(([name, given]) => {
    if (!matters(name) || isState(name) || USED_UP.test(name)) return [];
    const dumped = values.get(name);
    const lead = `${name} is ${given} in the parameter file, and`;
    if (dumped === undefined) return fault(part, name, `${lead} is not written to the dump.`);
    const { error, isRounded } = distance(given, dumped);
    const isLost = error > CLOSE.same && isRounded;
    return isLost ? { ...fault(part, name, `${lead} ${spaced(dumped)} in the dump.`), error } : [];
  });
}

/** Enzo converts some parameters on purpose, so another value in the dump is only a hint. */
export function changedInDump(input: string, { values }: Parameters): string[] {
  const changed = [...assignmentsOf(input)].flatMap(([name, given]) => {
    const dumped = values.get(name);
    const isOurs = name === 'StopCycle' || name === 'CycleSkipDataDump';
    if (dumped === undefined || isOurs || isState(name) || distance(given, dumped).isRounded)
      return [];
    return `${name} is ${given} in the parameter file, and ${spaced(dumped)} in the dump.`;
  });
  return changed.slice(0, MOST_HINTS);
}

/** The parameters whose final values differ between the restarted run and the unbroken one. */
export function lostOnReading(
  part: string,
  { values: unbroken }: Parameters,
  { values: restarted }: Parameters,
): VariantCheck[] {
  return [...unbroken].flatMap(([name, before]) => {
    const after = restarted.get(name);
    if (isState(name) || FOLLOWING.test(name)) return [];
    if (after !== undefined && distance(before, after).error <= CLOSE.rounded) return [];
    const now = after === undefined ? 'is missing' : spaced(after);
    const message = `${name} is ${spaced(before)} in the unbroken run, and ${now} after the restart.`;
    return fault(part, name, message);
  });
}

const spaced = (value: string): string => value.replace(/\s+/g, ' ');

function fault(part: string, name: string, message: string): VariantCheck {
  return { part, name, message, kind: 'parameter', passed: false, basis: 'variant' };
}

/** The largest relative difference of the words that both values have, and whether printing explains it. */
function distance(before: string, after: string): { error: number; isRounded: boolean } {
  const [olds, news] = [before.split(/\s+/), after.split(/\s+/)];
  const pairs = olds.slice(0, news.length).map((word, at) => {
    const [old, now] = [parseFloat(word), parseFloat(news[at]!)];
    if (word === news[at] || old === now) return { error: 0, isRounded: true };
    const error = Math.abs(now - old) / Math.max(Math.abs(old), Math.abs(now)) || 1;
    const decimals = /^-?\d*\.(\d+)$/.exec(news[at]!)?.[1]?.length;
    const isCut = decimals !== undefined && Math.abs(now - old) < 0.51 / 10 ** decimals;
    return { error, isRounded: error <= CLOSE.rounded || isCut };
  });
  return {
    error: Math.max(...pairs.map(({ error }) => error)),
    isRounded: pairs.every(({ isRounded }) => isRounded),
  };
}
