import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type { SourcePlace, VariantCheck } from '../judge/results/variants.js';
import { SANITIZER_LOG } from '../plan/variants.js';
import type { SanitizedBuild } from './sanitized-build.js';
import { parseSanitizerLog, type SanitizerLog } from './sanitizer-log.js';
import type { VariantRun } from './variant-runs.js';

const placeKey = (place?: SourcePlace): string => `${place?.file}:${place?.line}`;

/** The logs of all of a run's ranks, as one. */
async function logOf({ folder }: VariantRun): Promise<SanitizerLog> {
  const names = (await readdir(folder)).filter((name) => name.startsWith(`${SANITIZER_LOG}.`));
  const texts = names.sort().map((name) => readFile(path.join(folder, name), 'utf8'));
  return parseSanitizerLog((await Promise.all(texts)).join('\n'));
}

/** Each error once, at its innermost place in Enzo's source. */
export async function memoryErrors(
  part: string,
  build: SanitizedBuild,
  runs: readonly VariantRun[],
): Promise<VariantCheck[]> {
  const errors = (await Promise.all([...new Set(runs)].map(logOf))).flatMap((log) => log.errors);
  const places = await build.locate(errors.map(({ frames }) => frames));
  const faults = errors.map(({ kind: name }, at): [string, VariantCheck] => {
    const place = places[at];
    const message = place ? undefined : `${name}, at no line of Enzo's that could be found.`;
    const fault = { part, name, place, message, passed: false };
    return [`${name} ${placeKey(place)}`, { ...fault, kind: 'memory error', basis: 'variant' }];
  });
  return [...new Map(faults).values()];
}

/** The lines of Enzo that have lost more memory in the long run. Undefined if leaks were not looked for. */
export async function growingLeaks(
  part: string,
  build: SanitizedBuild,
  { short, long, cycles }: { short: VariantRun; long: VariantRun; cycles: number },
): Promise<VariantCheck[] | undefined> {
  const [{ leaks: early }, { leaks: late }] = await Promise.all([logOf(short), logOf(long)]);
  if (!early || !late) return undefined;
  const changes = [...late, ...early.map((leak) => ({ ...leak, bytes: -leak.bytes }))];
  const places = await build.locate(changes.map(({ caller }) => [caller]));
  const growth = new Map<string, { place: SourcePlace; bytes: number }>();
  changes.forEach(({ bytes }, at) => {
    const place = places[at];
    const key = placeKey(place);
    if (place) growth.set(key, { place, bytes: (growth.get(key)?.bytes ?? 0) + bytes });
  });
  return [...growth.values()]
    .filter(({ bytes }) => bytes > 0)
    .map(({ place, bytes }) => ({
      part,
      place,
      name: 'leak',
      kind: 'leak',
      passed: false,
      basis: 'variant',
      error: bytes / cycles,
      measure: 'bytes a cycle',
      message: `${Math.ceil(bytes / cycles)} bytes a cycle.`,
    }));
}
