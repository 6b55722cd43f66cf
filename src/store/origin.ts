import * as z from 'zod';

/** Named parts of a key, kept readable so that a run can say which part changed. */
export const partsSchema = z.record(z.string(), z.string());
export type Parts = z.infer<typeof partsSchema>;

export const buildOriginSchema = z.object({
  revision: z.string(),
  /** Digest of the source and build files. */
  source: z.string(),
  /** The build settings that were asked for. */
  settings: partsSchema,
  /** Compilers, MPI, linked libraries and the processor. */
  toolchain: partsSchema,
});
export type BuildOrigin = z.infer<typeof buildOriginSchema>;

/** The source of an executable that we did not build is unknown, and its own digest stands in. */
export const sourceOfExecutable = (digest: string): string => `executable ${digest}`;

export function hasKnownSource({ source }: BuildOrigin): boolean {
  return !source.startsWith(sourceOfExecutable(''));
}

/** All that one test's answers are a function of. */
export const originSchema = buildOriginSchema.extend({
  /** Digest of the files that the simulation is given. */
  inputs: z.string(),
  ranks: z.number(),
});
export type Origin = z.infer<typeof originSchema>;

/** Describes each part that differs, such as `CXX: g++ 12.2 → g++ 13.1`. */
export function changedParts(before: Parts, after: Parts): string[] {
  return Object.keys({ ...before, ...after })
    .filter((name) => before[name] !== after[name])
    .map((name) => `${name}: ${before[name] ?? '(none)'} → ${after[name] ?? '(none)'}`);
}

/** A commit or a digest as people are shown it. */
export const short = (hash: string): string => hash.slice(0, 12);
