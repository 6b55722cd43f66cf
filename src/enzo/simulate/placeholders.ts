import { didYouMean } from '../../system/suggest.js';

const PLACEHOLDER = /\$\{(\w+)\}/g;

export const LAYOUT_NAMES = ['N_PROCS', 'N_NODES', 'PROCS_PER_NODE', 'N_CORES'] as const;
export type NodeLayout = Record<(typeof LAYOUT_NAMES)[number], number>;

/** The fewest nodes that hold the ranks. Where a node's cores are not known, that is one. */
export function nodeLayoutOf(ranks: number, coresPerNode = ranks): NodeLayout {
  const nodes = Math.ceil(ranks / coresPerNode);
  return {
    N_PROCS: ranks,
    N_NODES: nodes,
    PROCS_PER_NODE: Math.ceil(ranks / nodes),
    N_CORES: nodes * coresPerNode,
  };
}

/** In one pass, so that no value is read as a placeholder. Other names are left to the shell. */
export function fill(text: string, values: Readonly<Record<string, string | number>>): string {
  return text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** A complaint about the first placeholder that is not one of `names`. */
export function unknownPlaceholder(text: string, names: readonly string[]): string | undefined {
  const unknown = [...text.matchAll(PLACEHOLDER)].find(([, name]) => !names.includes(name!));
  return (
    unknown &&
    `unknown placeholder ${unknown[0]}.${didYouMean(unknown[1]!, names)} Valid ones: ${names.join(', ')}`
  );
}

/** For setting up, and for ending a job that passes its limit, before the scheduler steps in. */
const MARGIN_SECONDS = 120;

/** The time that a job asks its scheduler for, as HH:MM:SS. */
export function wallTime(limitSeconds: number): string {
  const minutes = Math.ceil((limitSeconds + MARGIN_SECONDS) / 60);
  return [Math.floor(minutes / 60), minutes % 60, 0]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
