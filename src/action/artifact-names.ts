import type { Shard } from '../request/kinds.js';

/** What a job's artifact is called, such as `Enzo tests (opt-high) results, shard 2 of 3`. */
export interface ArtifactName {
  readonly check: string;
  readonly holds: 'results' | 'answers';
  readonly shard?: Shard;
  readonly attempt: number;
  /** Added to the name when another job has already used it. */
  readonly copy?: string;
}

export type Named<T> = ArtifactName & { readonly artifact: T };

const ESCAPED = /[%"<>|*?:/\\]/g;
const NAME =
  /^(.+) (results|answers)(?:, shard (\d+) of (\d+))?(?:, attempt (\d+))?(?:, copy (\w+))?$/;

export function spellName({ check, holds, shard, attempt, copy }: ArtifactName): string {
  const safe = check.replace(ESCAPED, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return [
    `${safe} ${holds}`,
    shard && `shard ${shard.index} of ${shard.count}`,
    attempt > 1 && `attempt ${attempt}`,
    copy && `copy ${copy}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function parseName(name: string): ArtifactName | undefined {
  const [, safe, holds, index, count, attempt = 1, copy] = NAME.exec(name) ?? [];
  if (safe === undefined) return undefined;
  return {
    check: safe.replace(/%([\da-f]{2})/g, (_all, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
    holds: holds as ArtifactName['holds'],
    shard: index === undefined ? undefined : { index: Number(index), count: Number(count) },
    attempt: Number(attempt),
    copy,
  };
}

/**
 * The results among a run's artifacts, each job's from its last attempt. A re-run may repeat only
 * some jobs, and the artifacts of all attempts stay.
 */
export function latestResults<T extends { readonly name: string }>(
  artifacts: readonly T[],
): Named<T>[] {
  const results = artifacts.flatMap((artifact) => {
    const name = parseName(artifact.name);
    return name?.holds === 'results' ? [{ ...name, artifact }] : [];
  });
  const jobOf = ({ check, shard }: ArtifactName): string => `${shard?.index} ${check}`;
  return results.filter(
    (one) => !results.some((other) => jobOf(other) === jobOf(one) && other.attempt > one.attempt),
  );
}
