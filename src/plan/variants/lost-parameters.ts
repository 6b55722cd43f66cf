import type { ParameterChange } from '../../compare/check.js';
import { isState } from '../../compare/checks/parameters.js';
import type { Hint, PartCheck } from './findings.js';

/** These have done their work by the time of a dump, which rightly leaves them out. */
const USED_UP = /^(Initialdt|CosmologyOutputRedshift\w*\[\d+\])$/;
/** These follow from the outputs and the steps, which are compared themselves. */
const FOLLOWING = /^(BoundaryConditionName|dtPhoton)$/;
/** A number is the same if it keeps this share of its value, and only rounded if it keeps the second. */
const CLOSE = { same: 1e-12, rounded: 1e-5 };
const MOST_HINTS = 5;

type Values = ReadonlyMap<string, string>;

/** The parameters that the input sets, and that a dump lacks or rounds. With no known readers, all count. */
export function lostOnWriting(
  part: string,
  given: Values,
  dumped: Values,
  readAtRestart: ReadonlySet<string>,
): PartCheck[] {
  const matters = (name: string): boolean =>
    readAtRestart.size === 0 || readAtRestart.has(name.replace(/\[.*/, ''));
  return [...given].flatMap(([name, before]) => {
    if (!matters(name) || isState(name) || USED_UP.test(name)) return [];
    const after = dumped.get(name);
    const lost = fault(part, name, { on: 'writing', before, after });
    if (after === undefined) return lost;
    const { error, isRounded } = distance(before, after);
    return error > CLOSE.same && isRounded ? { ...lost, error } : [];
  });
}

/** Enzo converts some parameters on purpose, so another value in the dump is only a hint. */
export function convertedInDump(given: Values, dumped: Values): Hint[] {
  const converted = [...given].flatMap(([name, before]): Hint | [] => {
    const after = dumped.get(name) ?? before;
    const isOurs = name === 'StopCycle' || name === 'CycleSkipDataDump';
    return isOurs || isState(name) || distance(before, after).isRounded
      ? []
      : { kind: 'converted', name, before, after };
  });
  return converted.slice(0, MOST_HINTS);
}

/** Takes the parameters whose final values differ between the unbroken run and the restarted one. */
export function lostOnReading(part: string, changes: readonly ParameterChange[]): PartCheck[] {
  return changes.flatMap(({ name, gold: before, value: after }) => {
    if (before === undefined || FOLLOWING.test(name)) return [];
    const isKept = after !== undefined && distance(before, after).error <= CLOSE.rounded;
    return isKept ? [] : fault(part, name, { on: 'reading', before, after });
  });
}

function fault(part: string, name: string, lost: PartCheck['lost']): PartCheck {
  return { part, name, lost, kind: 'parameter', passed: false, basis: 'variant' };
}

/** The largest relative difference of the words that both values have, and whether printing explains it. */
function distance(before: string, after: string): { error: number; isRounded: boolean } {
  const [olds, news] = [before.split(/\s+/), after.split(/\s+/)];
  const pairs = olds.slice(0, news.length).map((word, at) => {
    const written = news[at] ?? '';
    const [old, now] = [parseFloat(word), parseFloat(written)];
    if (word === written || old === now) return { error: 0, isRounded: true };
    const error = Math.abs(now - old) / Math.max(Math.abs(old), Math.abs(now)) || 1;
    const decimals = /^-?\d*\.(\d+)$/.exec(written)?.[1]?.length;
    const isCut = decimals !== undefined && Math.abs(now - old) < 0.51 / 10 ** decimals;
    return { error, isRounded: error <= CLOSE.rounded || isCut };
  });
  return {
    error: Math.max(...pairs.map(({ error }) => error)),
    isRounded: pairs.every(({ isRounded }) => isRounded),
  };
}
