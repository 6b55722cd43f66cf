import type { Check } from '../compare/check.js';
import type { TestResult } from '../judge/results/results.js';

export type SizedCheck = Check & { readonly field: string; readonly error: number };

/** Fields that diverged in the same output and by about as much, and the worst check among them. */
export interface MovedFields {
  readonly fields: readonly string[];
  readonly worst: SizedCheck;
}

/** Errors within this factor of each other are about as large. */
const SAME_SIZE = 10;

/** A field that differs from gold by some amount. */
export function isMove(check: Check): check is SizedCheck {
  const sized = check.field !== undefined && check.error !== undefined;
  return !check.passed && check.basis === 'gold' && sized;
}

/** A test's changed fields in groups, the largest change first. */
export function movedFields({ checks }: TestResult): MovedFields[] {
  const groups: { fields: string[]; worst: SizedCheck }[] = [];
  const latest = new Map<string | undefined, (typeof groups)[number]>();
  for (const check of checks.filter(isMove).sort((a, b) => b.error - a.error)) {
    let group = latest.get(check.since);
    if (!group || group.worst.error > check.error * SAME_SIZE) {
      group = { fields: [], worst: check };
      groups.push(group);
      latest.set(check.since, group);
    }
    group.fields.push(check.field);
  }
  return groups;
}
