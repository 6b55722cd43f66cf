import type { Engine } from '../commands/engine.js';
import { unpackLines } from '../coverage/line-map.js';
import {
  changedObjects,
  type ChangedObject,
  type Sensitivity,
} from '../coverage/objects/changed-objects.js';
import type { BuildSpec } from '../enzo/build/spec.js';
import { keyOf } from '../store/key.js';
import { orProblem, unlessProblem } from '../system/errors.js';
import { findEntryLines, type EntryLines } from './entry-lines.js';

/** What some runs of another build executed. */
export interface Executed {
  readonly executes: string[];
  readonly executedLines?: string;
}

/** Two builds to tell apart. */
export interface BuildChange {
  /** Names the reference, such as `the base 1a2b3c`. */
  readonly title: string;
  readonly reference: BuildSpec;
  readonly head: BuildSpec;
  readonly sensitivity: Sensitivity;
}

const MOST_NAMED = 12;

/** The tests and their variants ask about the same change. */
const compared = new WeakMap<Engine, Map<string, readonly ChangedObject[] | undefined>>();

/** A run that others will rely on leaves nothing out. */
export function mayLeaveOut({ policy, request, host }: Engine): boolean {
  return Boolean(policy.affected) && !(request.site.isShared && host.trusted);
}

/** Each of the maps that the change cannot reach, with the reason. */
export async function outOfReach<Mapped extends Executed>(
  engine: Engine,
  change: BuildChange,
  maps: readonly Mapped[],
): Promise<[Mapped, string][]> {
  if (maps.length === 0) return [];
  const known = compared.get(engine) ?? compared.set(engine, new Map()).get(engine)!;
  const key = keyOf(change);
  if (!known.has(key)) known.set(key, await compareBuilds(engine, change));
  const changed = known.get(key);
  if (!changed) return [];

  const { title, reference, head } = change;
  const entered = changed.filter(({ name }) =>
    maps.some(({ executes }) => executes.includes(name)),
  );
  const [old, now] = [reference, head].map((spec) => engine.builds.prepared(spec)!);
  const entryLines = await unlessProblem(findEntryLines(engine, old!, now!, entered));
  return maps.flatMap((map): [Mapped, string][] => {
    const own = entered.filter(({ name }) => map.executes.includes(name));
    if (own.some(({ name }) => mayReach(map, entryLines?.get(name)))) return [];
    const what = own.length > 0 ? 'line' : 'object';
    const reason =
      changed.length > 0
        ? `It executes no ${what} that changed since ${title}.`
        : `No object changed since ${title}.`;
    return [[map, reason]];
  });
}

/** Undefined if the change may reach any run. */
async function compareBuilds(
  { builds, listen }: Engine,
  { title, reference, head, sensitivity }: BuildChange,
): Promise<readonly ChangedObject[] | undefined> {
  const runAll = (why: string): undefined => {
    const what = sensitivity === 'code' ? 'test' : 'check of memory';
    const text = `No ${what} can be left out by the coverage of ${title}: ${why}.`;
    listen({ kind: 'note', text });
    return undefined;
  };
  const [old, now] = [await builds.sourceOf(reference), builds.prepared(head)];
  // Only the checkout's build is sure to have its objects in its tree.
  if (!old || now?.checkout.root !== builds.checkout.root)
    return runAll('the compiled objects are not in the cache');
  const changes = await orProblem(changedObjects(old, now, builds.builder, sensitivity));
  if ('message' in changes) return runAll(changes.message.replace(/\.$/, ''));
  if ('doubt' in changes) return runAll(changes.doubt);
  if (sensitivity === 'code')
    listen({ kind: 'note', text: `Objects changed since ${title}: ${listed(changes.changed)}.` });
  return changes.changed;
}

function mayReach({ executedLines }: Executed, entryLines: EntryLines | undefined): boolean {
  if (!entryLines || !executedLines) return true;
  const executed = unpackLines(executedLines);
  return [...entryLines].some(([file, lines]) => executed[file]?.some((line) => lines.has(line)));
}

function listed(objects: readonly ChangedObject[]): string {
  const more = objects.length - MOST_NAMED;
  const names = objects.slice(0, MOST_NAMED).map(({ name }) => name);
  return `${names.join(', ') || 'none'}${more > 0 ? ` and ${more} more` : ''}`;
}
