import { readFile } from 'node:fs/promises';
import { unlessMissing } from './files.js';

/** glibc's maths library picks the code of exp, pow, sin and the like by these alone. */
const CHOSEN_BY = ['avx', 'avx2', 'fma', 'fma4'];

/** Undefined except on x86-64 Linux, where alone we know what the maths library chooses by. */
export async function instructionSets(cpuinfo = '/proc/cpuinfo'): Promise<string | undefined> {
  const text = await unlessMissing(readFile(cpuinfo, 'utf8'));
  const present = /^flags\s*:(.*)$/m.exec(text ?? '')?.[1]?.split(' ');
  if (!present?.includes('lm')) return undefined;
  const sets = CHOSEN_BY.filter((name) => present.includes(name));
  return `any x86-64 with ${sets.join(' ') || 'no avx'}`;
}
