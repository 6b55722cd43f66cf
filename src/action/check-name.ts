import { oneLine } from '../report/plain-text.js';
import { BUILDS_CHECK_NAME, DEFAULT_CHECK_NAME } from '../request/action-inputs.js';
import type { Shard } from '../request/kinds.js';
import { digestOf } from '../system/digest.js';
import type { ReportingInputs } from './inputs.js';

const LONGEST_LABEL = 60;

/** The name of a job's check, which the shards of one run share and matrix jobs do not. */
export function checkName(inputs: ReportingInputs, matrix: unknown): string {
  const name =
    inputs['check-name'] ?? (inputs['build-only'] ? BUILDS_CHECK_NAME : DEFAULT_CHECK_NAME);
  // The builds of a matrix differ in their settings, but report to one check.
  const isJoined = inputs['build-only'] && inputs.shard;
  const label = inputs.label ?? (isJoined ? '' : matrixLabel(matrix, inputs.shard));
  return label ? `${name} (${label})` : name;
}

/**
 * What follows the name of a run's check. A branch's own run lands on the commit of its pull
 * request, but has not tested the merge, and so must not post under the required name.
 */
export function checkSuffix(event: string, isOfDefaultBranch: boolean): string {
  return isOfDefaultBranch || ['pull_request', 'merge_group'].includes(event) ? '' : ` on ${event}`;
}

/** Whether `name` is `plain`, with or without a label. */
export function isVariantOf(plain: string, name: string): boolean {
  if (!name.startsWith(plain)) return false;
  return new RegExp(`^( \\(\\P{C}{1,${LONGEST_LABEL}}\\))?$`, 'u').test(name.slice(plain.length));
}

function matrixLabel(matrix: unknown, shard: Shard | undefined): string {
  // Runners differ in the order of the keys.
  const entries = Object.entries<unknown>({ ...(matrix as object) }).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const label = withoutShard(entries, shard)
    .map(([, value]) => (typeof value === 'string' ? value : JSON.stringify(value)))
    .join(', ');
  const printable = oneLine(label).replace(/\p{C}/gu, '');
  if (printable === label && label.length <= LONGEST_LABEL) return label;
  return `${oneLine(printable, LONGEST_LABEL - 7)} ${digestOf(label).slice(0, 6)}`;
}

/** The shard's key is known by its name, or else by its value. */
function withoutShard(entries: [string, unknown][], shard: Shard | undefined): [string, unknown][] {
  if (!shard) return entries;
  const unnamed = entries.filter(([key]) => !/shard/i.test(key));
  if (unnamed.length < entries.length) return unnamed;
  const own = [`${shard.index}`, `${shard.index}/${shard.count}`];
  return entries.filter(([, value]) => !own.includes(String(value)));
}
