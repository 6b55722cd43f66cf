import type { Commit } from './checkout.js';

export const lines = (text: string): string[] => text.split('\n').filter(Boolean);

export const entries = (text: string): string[] => text.split('\0').filter(Boolean);

/** Reads a hash and its parents' hashes. Mercurial writes a parent that is not there as zeros. */
export function commitOf(line: string): Commit {
  const [hash = '', ...parents] = line.trim().split(' ');
  return { hash, parents: parents.filter((parent) => !/^0+$/.test(parent)) };
}
