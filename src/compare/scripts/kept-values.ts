import * as z from 'zod';
import type { ScriptRun } from './launch.js';
import { valueSchema } from './protocol.js';
import type { Script } from './script.js';

const keptSchema = z.array(
  z.object({ file: z.string(), digest: z.string(), values: z.array(valueSchema) }),
);

/** The `values` of a test's answers: what each script recorded on that run, newest first. */
export type KeptValues = z.infer<typeof keptSchema>;

/** Gold serves the base and open changes at once, so it keeps a few earlier scripts' values too. */
const MOST_EARLIER = 3;

/** What is damaged counts as missing, which is red. */
export function readKept(values: unknown): KeptValues {
  return keptSchema.safeParse(values).data ?? [];
}

export function holdsAll(values: unknown, scripts: readonly Script[]): boolean {
  const kept = readKept(values);
  return scripts.every((script) => kept.some(({ digest }) => digest === script.digest));
}

/** A script that did not run to its end leaves nothing, so that it is tried again. */
export function keptOf(runs: readonly ScriptRun[]): KeptValues | undefined {
  const kept = runs
    .filter(({ problem }) => !problem)
    .map(({ script: { file, digest }, values }) => ({
      file,
      digest,
      values: values.map(({ name, data }) => ({ name, data })),
    }));
  return kept.length > 0 ? kept : undefined;
}

const SHOWN = { values: 50, characters: 300 };

/** For a reviewer to see before they become gold. */
export function shownValues(kept: KeptValues): { name: string; value: string }[] {
  const all = kept.flatMap(({ file, values }) => values.map((value) => ({ file, ...value })));
  return all.slice(0, SHOWN.values).map(({ file, name, data }) => {
    const text = JSON.stringify(data ?? null);
    const value = text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}…` : text;
    return { name: `${file}: ${name}`, value };
  });
}

export function mergeKept(newer: unknown, older: unknown): KeptValues {
  const kept = readKept(newer);
  const others = readKept(older).filter(({ digest }) => !kept.some((one) => one.digest === digest));
  return [...kept, ...others.slice(0, MOST_EARLIER)];
}
